/* The selectors of CSS that drawings use: types, ids, classes, attributes, `:first-child`, and the
 * child and descendant combinators. */
#pragma once

#include "import/xml.h"

typedef struct Selector Selector;

/* NULL for one that is not understood. */
Selector *selector_parse(const char *text);
void selector_free(Selector *selector);

int selector_specificity(const Selector *selector);

/* Counts its steps in `work`, and fails once they pass IMPORT_MAX_MATCHES. */
bool selector_matches(const Selector *selector, const xmlNode *node, gint64 *work);
