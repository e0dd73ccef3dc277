/* Reads XML as editors save it, within the limits, and without loading anything else. */
#pragma once

#include <libxml/tree.h>

#include "import/sketch.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)

/* It may be packed with gzip. What is skipped is noted in the sketch. */
xmlDoc *xml_read(GBytes *bytes, Sketch *sketch, GError **error);

/* An element's name without its prefix; "" for one of another language than SVG, and for text. */
const char *xml_svg_name(const xmlNode *node);

/* NULL if it is absent. Only `href` may have a prefix. The document owns the text. */
const char *xml_attribute(const xmlNode *node, const char *name);

/* The element after this one in the document, or NULL. */
xmlNode *xml_next(xmlNode *node);
