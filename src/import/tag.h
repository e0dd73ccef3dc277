/* One tag, as HTML, JSX and templates allow it: in any case, and with values that lack quotes. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returned by value. */
typedef struct {
    char text[32];
} TagName;

/* Of the tag whose < or </ ends just before `text`: as SVG spells it, and without a prefix. Empty
 * if no name stands there. */
TagName tag_name(const char *text);

typedef struct {
    bool empty;       /* it ends with /> */
    bool damaged;     /* a quote in it is not closed */
    TagName computed; /* an attribute of geometry that a program works out, and that is left out */
} Tag;

/* Appends the attributes at the cursor as XML. The cursor moves past the tag's end, if it has one.
 */
Tag tag_take_attributes(const char **cursor, GString *xml);

/* Appends text, escaped for XML and on one line. */
void tag_append_text(GString *xml, const char *text);
