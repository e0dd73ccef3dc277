/* Finds the few rules of a style sheet that may match an element, without trying all. */
#pragma once

#include "import/css-selector.h"

typedef struct RuleIndex RuleIndex;

RuleIndex *rule_index_new(void);
void rule_index_free(RuleIndex *index);

/* The selector and the rule must outlive the index. */
void rule_index_add(RuleIndex *index, const Selector *selector, void *rule);

/* Calls `visit` at least once with each rule that matches, and with some that do not. Counts its
 * steps in `work`, and stops once they pass IMPORT_MAX_MATCHES. */
void rule_index_visit(const RuleIndex *index, const xmlNode *node, GFunc visit, void *data,
                      gint64 *work);
