/* What a section of a lecture file holds that Arcscope does not use: comments, unknown keys and
 * unknown sections. Each is tied to a line that is used, and is saved again with that line. */
#pragma once

#include "lecture/key-lines.h"
#include "scene/settings.h"

/* An anchor is a row of the settings table, or one of these. */
enum {
    ANCHOR_TITLE = SETTINGS_COUNT,
    ANCHOR_CAPTION,
    ANCHOR_ANSWER,
    ANCHOR_FORMAT,
    ANCHOR_HEADER,
    ANCHOR_DRAWING_KEYS, /* all the keys of a drawing's section */
    ANCHOR_SECTION_END,
    ANCHOR_FILE_END, /* the unknown sections */
    ANCHOR_COUNT,
};

/* Only the reader changes them, so copies of a lecture share them. NULL stands for none. */
typedef struct Notes Notes;

Notes *notes_new(void);
Notes *notes_ref(Notes *notes);
void notes_unref(Notes *notes);

/* Puts the lines from `first` up to, but without, `end` above an anchor. */
void notes_keep(Notes *notes, int anchor, const KeyLine *first, const KeyLine *end);

/* Puts one line above an anchor. */
void notes_keep_line(Notes *notes, int anchor, const KeyLine *line);

/* Puts a line that a later one overrides above an anchor, as a comment. */
void notes_keep_overridden(Notes *notes, int anchor, const KeyLine *line);

/* Adds an unknown section's header, with the comments from `first` on. Its other lines are then
 * kept at ANCHOR_FILE_END. */
void notes_keep_section(Notes *notes, const KeyLine *first, const KeyLine *header);

/* Sets the comment at the end of an anchor's own line; "" for none. */
void notes_set_beside(Notes *notes, int anchor, const char *comment);

/* The same for text that starts with a semicolon. It is kept as a # comment, which no later value
 * can take for its own. */
void notes_set_semicolon_comment(Notes *notes, int anchor, const char *semicolon);

/* A setting's value that makes no sense. It is saved again as it was. NULL if there is none. */
void notes_set_unread(Notes *notes, int row, const char *value);
const char *notes_unread(const Notes *notes, int row);

/* Whole lines, and one comment. Each is "" if there is none. */
const char *notes_above(const Notes *notes, int anchor);
const char *notes_beside(const Notes *notes, int anchor);

/* A lecture's notes own those of each drawing's section, and hold no reference to the drawing. The
 * first makes them if need be; the second gives NULL then. */
Notes *notes_open_drawing(Notes *notes, const Drawing *drawing);
const Notes *notes_of_drawing(const Notes *notes, const Drawing *drawing);
