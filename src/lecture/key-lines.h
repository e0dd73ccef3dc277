/* The lines of a key file. GKeyFile itself would merge a section or a key that comes twice, and
 * cannot say on which line a value stood. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum { KEY_LINE_SECTION, KEY_LINE_ENTRY, KEY_LINE_COMMENT, KEY_LINE_MALFORMED } KeyLineKind;

typedef struct {
    KeyLineKind kind;
    int number;        /* from 1 */
    const char *name;  /* of the section or key; for any other line, all of it */
    const char *value; /* of an entry, trimmed but otherwise as written; a section's comment */
} KeyLine;

/* An array of KeyLine, without blank lines. It points into `text`, which is valid
 * UTF-8 and is cut up in place. */
GArray *key_lines_split(char *text);

/* A copy of the value without a comment at its end. Not for prose, where # is text. */
char *key_line_bare_value(const KeyLine *line);

/* The comment that this leaves out, or "". */
const char *key_line_comment(const KeyLine *line);

/* For any line of the array but the first. */
bool key_line_follows_blank(const KeyLine *line);

/* Where the comments that introduce a section start; `header` itself if there are none. Those that
 * touch the section before, and not this one, are that section's. `header` is not the array's first
 * section. */
const KeyLine *key_line_introduction(const KeyLine *header);

/* Writes the line, with its line end, so that it reads back the same. */
void key_line_append(GString *text, const KeyLine *line);
