/* SVG that is written as HTML or JSX allows, made into XML. */
#pragma once

#include "import/tag.h"

typedef struct {
    GString *xml;     /* one <svg> element, with each tag on the line that it had */
    bool damaged;     /* an end tag or a quote is missing, so that shapes may be too */
    bool has_use;     /* it may need what another SVG of the page defines */
    TagName computed; /* as in a Tag */
} Markup;

void markup_clear(Markup *markup);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Markup, markup_clear)

/* The <svg> element at the cursor, which moves past it. */
Markup markup_take_svg(const char **cursor);

/* Shapes and groups that have no <svg> round them. `text` is valid UTF-8, here and above. */
Markup markup_of_shapes(const char *text);

/* Whether a shape, or what holds or copies one, has this name. */
bool markup_is_drawn(const char *name);

/* Where the comment, declaration or script that starts here ends; `text` if none starts. */
const char *markup_skip_aside(const char *text);
