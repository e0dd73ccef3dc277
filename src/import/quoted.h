/* Values in quotes, as HTML, style sheets, programs and word processors write them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The length of the quote that opens a value here, or 0. */
size_t quoted_opener(const char *text);

/* The value that opens at the cursor, as quoted_decode() gives it. The cursor moves past it, or to
 * the end of the text if it is not `closed`. The caller frees it. */
char *quoted_take(const char **cursor, bool *closed);

/* With entities such as &#10; and escapes such as \n resolved, and with plain spaces and minus
 * signs for typeset ones. The caller frees it. */
char *quoted_decode(const char *text, size_t length);
