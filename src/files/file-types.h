/* The kinds of file that Arcscope opens, and those that are often taken for one. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum { FILE_UNKNOWN, FILE_LECTURE, FILE_SVG, FILE_FONT, FILE_PICTURE } FileType;

/* By the ending of its name. */
FileType file_type_of(const char *path);

/* Those of every type that can be opened: without dots, and ending with NULL. */
GStrv file_type_extensions(void);

typedef enum {
    FONT_NONE,
    FONT_OPENTYPE,
    FONT_WOFF,
    FONT_WOFF2,
    FONT_TYPE_1,
    FONT_BITMAP
} FontFormat;

/* By its first bytes. TrueType and collections count as OpenType. */
FontFormat file_font_format(GBytes *bytes);

/* False, with an error that says what the file is, if it starts as a picture or a PDF does. */
bool file_check_not_foreign(GBytes *bytes, const char *path, GError **error);
