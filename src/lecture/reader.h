/* The state of reading one lecture file, and its messages. Private to the reading. */
#pragma once

#include "lecture/notes.h"
#include "text/text.h"

enum { READER_MAX_WARNINGS = 20 };

typedef struct {
    int number;                         /* the K of [Scene K] */
    const KeyLine *lines[ANCHOR_COUNT]; /* its header and keys; NULL for one that it lacks */
    const char *title;                  /* from the header; may be NULL */
    Notes *notes;
} Section;

typedef struct {
    Excerpt name;
    GPtrArray *warnings;
    int warning_count;
    int format;             /* 0 if the file does not say */
    Section head;           /* [Lecture] */
    GArray *scenes;         /* of Section */
    GArray *stored;         /* the [Drawing K] sections, for drawing-references.c */
    const KeyLine *waiting; /* the first line that is neither used nor kept as a note yet */
    DrawingPool *drawings;  /* so that scenes with one path share one drawing */
} Reader;

/* Both take the message over, and put its file, line and section in front. `header` may be NULL. */
void reader_warn(Reader *reader, const KeyLine *header, const KeyLine *line, char *message);
bool reader_refuse(const Reader *reader, const KeyLine *header, const KeyLine *line, char *message,
                   GError **error);

/* That the line's key is unknown. */
void reader_warn_of_key(Reader *reader, const KeyLine *header, const KeyLine *line);
