/* Writing HTML. */
#pragma once

#include <glib.h>

/* Print is always on white. */
#define HTML_IN_THE_DARK "@media screen and (prefers-color-scheme: dark)"

/* Every argument is escaped, so that text stays text, in an element or an attribute. */
G_GNUC_PRINTF(2, 3) void html_append(GString *html, const char *format, ...);

/* A file of data/web, as it is. */
void html_append_file(GString *html, const char *name);

/* Gzipped and in base 64, within an element that a script finds by this class. */
void html_append_packed(GString *html, const char *class_name, const char *text);

/* All up to the end of the shared styles. The caller adds its own, and closes style and head. */
void html_begin(GString *html, const char *title);
