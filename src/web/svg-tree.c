#include "web/svg-tree.h"

typedef struct {
    SvgNode *node;
    SvgNode *last_child;
} OpenElement;

struct SvgTree {
    SvgNode document;
    GStringChunk *strings;
    GPtrArray *blocks; /* the nodes, each with its attributes behind it */
    GHashTable *by_id;
    GArray *open; /* of OpenElement, while it is parsed */
};

static void on_start(GMarkupParseContext *context G_GNUC_UNUSED, const char *name,
                     const char **names, const char **values, void *data,
                     GError **error G_GNUC_UNUSED)
{
    SvgTree *tree = data;
    const size_t count = g_strv_length((char **)names);
    SvgNode *node = g_malloc0(sizeof *node + (2 * count + 1) * sizeof(char *));
    g_ptr_array_add(tree->blocks, node);
    node->name = g_string_chunk_insert(tree->strings, name);
    node->attributes = (const char **)(node + 1);
    for (size_t i = 0; i < count; i++) {
        node->attributes[2 * i] = g_string_chunk_insert(tree->strings, names[i]);
        node->attributes[2 * i + 1] = g_string_chunk_insert(tree->strings, values[i]);
    }
    if (svg_node_attribute(node, "id") != NULL)
        g_hash_table_insert(tree->by_id, (char *)svg_node_attribute(node, "id"), node);

    OpenElement *parent = &g_array_index(tree->open, OpenElement, tree->open->len - 1);
    *(parent->last_child != NULL ? &parent->last_child->next : &parent->node->first_child) = node;
    parent->last_child = node;
    g_array_append_vals(tree->open, &(OpenElement){node, NULL}, 1);
}

static void on_end(GMarkupParseContext *context G_GNUC_UNUSED, const char *name G_GNUC_UNUSED,
                   void *data, GError **error G_GNUC_UNUSED)
{
    SvgTree *tree = data;
    g_array_set_size(tree->open, tree->open->len - 1);
}

SvgTree *svg_tree_parse(GBytes *document, GError **error)
{
    static const GMarkupParser parser = {.start_element = on_start, .end_element = on_end};
    g_autoptr(SvgTree) tree = g_new(SvgTree, 1);
    *tree = (SvgTree){.strings = g_string_chunk_new(g_bytes_get_size(document)),
                      .blocks = g_ptr_array_new_with_free_func(g_free),
                      .by_id = g_hash_table_new(g_str_hash, g_str_equal),
                      .open = g_array_new(FALSE, FALSE, sizeof(OpenElement))};
    g_array_append_vals(tree->open, &(OpenElement){&tree->document, NULL}, 1);
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, tree, NULL);
    if (!g_markup_parse_context_parse(context, g_bytes_get_data(document, NULL),
                                      (gssize)g_bytes_get_size(document), error) ||
        !g_markup_parse_context_end_parse(context, error))
        return NULL;
    return g_steal_pointer(&tree);
}

void svg_tree_free(SvgTree *tree)
{
    g_string_chunk_free(tree->strings);
    g_ptr_array_unref(tree->blocks);
    g_hash_table_unref(tree->by_id);
    g_array_unref(tree->open);
    g_free(tree);
}

/* Before 1.18, cairo puts all the marks into one group, which has an id. */
const SvgNode *svg_tree_first_mark(const SvgTree *tree)
{
    const SvgNode *first = tree->document.first_child->first_child;
    if (first != NULL && g_str_equal(first->name, "defs"))
        first = first->next;
    return first != NULL && svg_node_attribute(first, "id") != NULL ? first->first_child : first;
}

const SvgNode *svg_tree_find(const SvgTree *tree, const char *id)
{
    return g_hash_table_lookup(tree->by_id, id);
}

const char *svg_node_attribute(const SvgNode *node, const char *name)
{
    for (const char **pair = node->attributes; *pair != NULL; pair += 2)
        if (g_str_equal(pair[0], name))
            return pair[1];
    return NULL;
}
