#include "import/css-index.h"

#include <string.h>

#include "import/import-limits.h"

/* A search of the ancestors costs about as much as trying this many rules. */
enum { ANCESTOR_COST = 8 };

/* Each rule is filed once, under a word that the element or one of its ancestors must have. */
struct RuleIndex {
    GHashTable *by_own_word; /* both hold arrays of rules */
    GHashTable *by_ancestor_word;
    GPtrArray *wordless;
    GHashTable *attributes; /* the names of those that the words come from */
};

static GHashTable *table_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
}

RuleIndex *rule_index_new(void)
{
    RuleIndex *index = g_new(RuleIndex, 1);
    *index = (RuleIndex){table_new(), table_new(), g_ptr_array_new(),
                         g_hash_table_new(g_str_hash, g_str_equal)};
    return index;
}

void rule_index_free(RuleIndex *index)
{
    g_hash_table_unref(index->by_own_word);
    g_hash_table_unref(index->by_ancestor_word);
    g_ptr_array_unref(index->wordless);
    g_hash_table_unref(index->attributes);
    g_free(index);
}

static GHashTable *table_for(const RuleIndex *index, const SelectorKey *key)
{
    return key->of_ancestor ? index->by_ancestor_word : index->by_own_word;
}

static guint cost_of(const RuleIndex *index, const SelectorKey *key)
{
    const GPtrArray *rules = g_hash_table_lookup(table_for(index, key), key->word);
    return (rules != NULL ? rules->len : 0) + (key->of_ancestor ? ANCESTOR_COST : 0);
}

/* Under the word that has the fewest rules so far, so that “.a1 path”, “.a2 path” and so on do not
 * all pile up under “path”. */
void rule_index_add(RuleIndex *index, const Selector *selector, void *rule)
{
    SelectorKey keys[SELECTOR_MAX_TESTS];
    const int count = selector_keys(selector, keys);
    if (count == 0) {
        g_ptr_array_add(index->wordless, rule);
        return;
    }
    const SelectorKey *best = &keys[0];
    for (int i = 1; i < count; i++)
        if (cost_of(index, &keys[i]) < cost_of(index, best))
            best = &keys[i];

    GPtrArray *rules = g_hash_table_lookup(table_for(index, best), best->word);
    if (rules == NULL) {
        rules = g_ptr_array_new();
        g_hash_table_insert(table_for(index, best), (char *)best->word, rules);
    }
    g_ptr_array_add(rules, rule);
    if (best->attribute != NULL)
        g_hash_table_add(index->attributes, (char *)best->attribute);
}

typedef struct {
    GFunc visit;
    void *data;
    gint64 *work;
} Search;

static void visit_word(const Search *search, GHashTable *table, const char *word)
{
    GPtrArray *rules = g_hash_table_lookup(table, word);
    if (++*search->work <= IMPORT_MAX_MATCHES && rules != NULL)
        g_ptr_array_foreach(rules, search->visit, search->data);
}

static void visit_words(const Search *search, const RuleIndex *index, GHashTable *table,
                        const xmlNode *node)
{
    visit_word(search, table, xml_svg_name(node));
    for (const xmlAttr *attribute = node->properties; attribute != NULL;
         attribute = attribute->next) {
        const char *name = (const char *)attribute->name;
        const char *value =
            g_hash_table_contains(index->attributes, name) ? xml_attribute(node, name) : NULL;
        if (value == NULL)
            continue;
        *search->work += (gint64)strlen(value) / 8;
        g_autofree char *words = g_strdup(value);
        char *rest = NULL;
        for (const char *word = strtok_r(words, SELECTOR_SPACE, &rest); word != NULL;
             word = strtok_r(NULL, SELECTOR_SPACE, &rest))
            visit_word(search, table, word);
    }
}

void rule_index_visit(const RuleIndex *index, const xmlNode *node, GFunc visit, void *data,
                      gint64 *work)
{
    const Search search = {visit, data, work};
    ++*work;
    g_ptr_array_foreach(index->wordless, visit, data);
    if (g_hash_table_size(index->by_own_word) > 0)
        visit_words(&search, index, index->by_own_word, node);
    if (g_hash_table_size(index->by_ancestor_word) == 0)
        return;
    for (node = node->parent;
         node != NULL && node->type == XML_ELEMENT_NODE && *work <= IMPORT_MAX_MATCHES;
         node = node->parent)
        visit_words(&search, index, index->by_ancestor_word, node);
}
