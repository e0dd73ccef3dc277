/* The selectors of CSS that drawings use: types, ids, classes, attributes, `:first-child`, `:root`,
 * and the child and descendant combinators. */
#pragma once

#include "import/xml.h"

enum { SELECTOR_MAX_TESTS = 32 };

/* What parts the words of an attribute such as `class`. */
#define SELECTOR_SPACE " \t\r\n"

typedef struct Selector Selector;

/* NULL for one that is not understood. */
Selector *selector_parse(const char *text);
void selector_free(Selector *selector);

int selector_specificity(const Selector *selector);

/* A word without which a selector cannot match. The selector owns the texts. */
typedef struct {
    const char *word;
    const char *attribute; /* that holds the word; NULL if it is an element's name */
    bool of_ancestor;
} SelectorKey;

/* Fills in at most SELECTOR_MAX_TESTS, and returns their count. */
int selector_keys(const Selector *selector, SelectorKey *keys);

/* Counts its steps in `work`, and fails once they pass IMPORT_MAX_MATCHES. */
bool selector_matches(const Selector *selector, const xmlNode *node, gint64 *work);
