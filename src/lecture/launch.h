/* What the command line asks the window to open on. */
#pragma once

#include "lecture/lecture.h"

typedef struct {
    Scene scene;         /* holds a reference to its drawing */
    bool scene_given;    /* by a file or an option; otherwise the last scene comes back */
    Lecture *lecture;    /* NULL without a file */
    char *path;          /* the lecture's file, or the drawing's */
    GPtrArray *warnings; /* of strings, from reading it; may be NULL */
    char *failure;       /* why the file could not be read, for the window to say; may be NULL */
    int slide;           /* from 0 */
    bool from_drawing;   /* the file was a drawing, and not a lecture */
    bool present;
    bool off_limits; /* the options change the lecture's exercise in a way that it does not offer */
} Launch;
