/* The lines of a key file. GKeyFile itself would merge a section or a key that comes twice, and
 * cannot say on which line a value stood. */
#pragma once

#include <glib.h>

typedef enum { KEY_LINE_SECTION, KEY_LINE_ENTRY, KEY_LINE_MALFORMED } KeyLineKind;

typedef struct {
    KeyLineKind kind;
    int number;        /* from 1 */
    const char *name;  /* of the section or key; for a malformed line, all of it */
    const char *value; /* of an entry, trimmed but otherwise as written */
} KeyLine;

/* An array of KeyLine, without blank lines and comments. It points into `text`, which is valid
 * UTF-8 and is cut up in place. */
GArray *key_lines_split(char *text);

/* A copy of the value without a comment at its end. Not for prose, where # is text. */
char *key_line_bare_value(const KeyLine *line);
