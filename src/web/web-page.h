/* A lecture as one HTML file that needs no other. */
#pragma once

#include "import/progress.h"
#include "lecture/lecture.h"

enum { WEB_PAGE_MAX_SCENES = 300, WEB_PAGE_MAX_MEBIBYTES = 200 };

/* Another file of the same folder. {0} is none. */
typedef struct {
    const char *file;
    const char *title;
} PageLink;

/* {0} for a lecture that stands alone. */
typedef struct {
    int number; /* from 1 */
    PageLink contents;
    PageLink previous;
    PageLink next;
} PlaceInCourse;

/* By its ending, in any letter case. */
bool web_page_is_named_by(const char *path);

/* Its text, for the caller to free. `path` is where it will be saved, and gives the lecture's file
 * its name. It may run on any thread, and reports each scene that is done. */
char *web_page_write(const Lecture *lecture, const char *path, const PlaceInCourse *place,
                     const Progress *progress, GError **error);

/* The same, for a lecture that stands alone. A failure leaves an existing file as it was. */
bool web_page_save(const Lecture *lecture, const char *path, const Progress *progress,
                   GError **error);
