/* An SVG document that cairo has written, read back as elements. */
#pragma once

#include <glib.h>

typedef struct SvgNode SvgNode;

struct SvgNode {
    const char *name;
    const char **attributes; /* a name and its value in turn, ending with NULL */
    SvgNode *first_child;
    SvgNode *next;
};

typedef struct SvgTree SvgTree;

SvgTree *svg_tree_parse(GBytes *document, GError **error);
void svg_tree_free(SvgTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SvgTree, svg_tree_free)

/* The first of the elements that are drawn, each of which is one mark. NULL for a blank picture. */
const SvgNode *svg_tree_first_mark(const SvgTree *tree);

/* Each is NULL if there is none. */
const SvgNode *svg_tree_find(const SvgTree *tree, const char *id);
const char *svg_node_attribute(const SvgNode *node, const char *name);
