#include "web/artwork.h"

#include <cairo-svg.h>
#include <string.h>

#include "export/surface-bytes.h"
#include "web/html.h"
#include "web/svg-numbers.h"
#include "web/svg-tree.h"

typedef struct {
    int number;
    const char *name;
    char *rest; /* of the element, after its name and its id */
    bool in_still;
} Definition;

struct Artwork {
    GPtrArray *definitions;
    GHashTable *definition_of; /* by its name and its rest */
    GHashTable *class_of;      /* the number of each light paint, from 1 */
    GString *light_styles;
    GString *dark_styles;
};

/* The writing of one picture. */
typedef struct {
    Artwork *artwork;
    const SvgTree *tree;
    bool still;
    GHashTable *defined; /* the Definition of each node that has been referred to */
} Writing;

static void definition_free(void *data)
{
    g_autofree Definition *definition = data;
    g_free(definition->rest);
}

Artwork *artwork_new(void)
{
    Artwork *self = g_new(Artwork, 1);
    *self = (Artwork){g_ptr_array_new_with_free_func(definition_free),
                      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                      g_string_new(NULL), g_string_new(NULL)};
    return self;
}

void artwork_free(Artwork *self)
{
    g_ptr_array_unref(self->definitions);
    g_hash_table_unref(self->definition_of);
    g_hash_table_unref(self->class_of);
    g_string_free(self->light_styles, TRUE);
    g_string_free(self->dark_styles, TRUE);
    g_free(self);
}

static SvgTree *draw_tree(const Commission *commission, Palette palette, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        surface_bytes_append, bytes, commission->width, commission->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    commission->paint(cr, palette, commission->data);
    if (!surface_bytes_finish(cr, NULL, error))
        return NULL;
    g_autoptr(GBytes) document = g_bytes_new_static(bytes->data, bytes->len);
    return svg_tree_parse(document, error);
}

/* Before 1.18 cairo writes a style, and from then on an attribute for each property. */
static bool is_paint(const char *attribute)
{
    return g_str_equal(attribute, "style") || g_str_has_prefix(attribute, "fill") ||
           g_str_has_prefix(attribute, "stroke");
}

/* As CSS, for the caller to free. It is empty for an element that only groups or clips. */
static char *paint_of(const SvgNode *node)
{
    GString *paint = g_string_new(NULL);
    for (const char **pair = node->attributes; *pair != NULL; pair += 2) {
        if (g_str_equal(pair[0], "style"))
            g_string_append(paint, pair[1]);
        else if (is_paint(pair[0]))
            g_string_append_printf(paint, "%s:%s;", pair[0], pair[1]);
    }
    return g_string_free(paint, FALSE);
}

static void list_paints(const SvgNode *first, GPtrArray *paints)
{
    for (const SvgNode *node = first; node != NULL; node = node->next) {
        g_autofree char *paint = paint_of(node);
        if (*paint != '\0')
            g_ptr_array_add(paints, g_steal_pointer(&paint));
        list_paints(node->first_child, paints);
    }
}

static GPtrArray *paints_of(const SvgTree *tree)
{
    GPtrArray *paints = g_ptr_array_new_with_free_func(g_free);
    list_paints(svg_tree_first_mark(tree), paints);
    return paints;
}

static int class_of(Artwork *self, const char *light, const char *dark)
{
    int number = GPOINTER_TO_INT(g_hash_table_lookup(self->class_of, light));
    if (number == 0) {
        number = (int)g_hash_table_size(self->class_of) + 1;
        g_hash_table_insert(self->class_of, g_strdup(light), GINT_TO_POINTER(number));
        g_string_append_printf(self->light_styles, ".p%d{%s}\n", number, light);
        g_string_append_printf(self->dark_styles, ".p%d{%s}\n", number, dark);
    }
    return number;
}

/* The picture is drawn in the dark too only if it has a paint that is new to the page. */
static bool learn_paints(Artwork *self, const Commission *commission, const SvgTree *tree,
                         GError **error)
{
    g_autoptr(GPtrArray) light = paints_of(tree);
    bool known = true;
    for (guint i = 0; i < light->len; i++)
        known = known && g_hash_table_contains(self->class_of, light->pdata[i]);
    if (known)
        return true;

    g_autoptr(SvgTree) dark_tree = draw_tree(commission, PALETTE_DARK, error);
    if (dark_tree == NULL)
        return false;
    g_autoptr(GPtrArray) dark = paints_of(dark_tree);
    g_warn_if_fail(dark->len == light->len);
    for (guint i = 0; i < MIN(light->len, dark->len); i++)
        class_of(self, light->pdata[i], dark->pdata[i]);
    return true;
}

static void write_rest(Writing *writing, GString *svg, const SvgNode *node, Point origin);

static int define(Writing *writing, const char *id, size_t length)
{
    g_autofree char *own_id = g_strndup(id, length);
    const SvgNode *node = svg_tree_find(writing->tree, own_id);
    g_return_val_if_fail(node != NULL, -1);
    Definition *definition = g_hash_table_lookup(writing->defined, node);
    if (definition != NULL)
        return definition->number;

    /* cairo wraps a glyph's one path in a symbol or a group, which is slower to show. */
    const bool wrapper = (g_str_equal(node->name, "symbol") || g_str_equal(node->name, "g")) &&
                         node->first_child != NULL && node->first_child->next == NULL &&
                         g_str_equal(node->first_child->name, "path") &&
                         svg_node_attribute(node, "transform") == NULL &&
                         svg_node_attribute(node, "clip-path") == NULL;
    const SvgNode *plain = wrapper ? node->first_child : node;

    Artwork *artwork = writing->artwork;
    g_autoptr(GString) key = g_string_new(plain->name);
    write_rest(writing, key, plain, (Point){0, 0});
    definition = g_hash_table_lookup(artwork->definition_of, key->str);
    if (definition == NULL) {
        definition = g_new(Definition, 1);
        *definition = (Definition){(int)artwork->definitions->len, g_intern_string(plain->name),
                                   g_strdup(key->str + strlen(plain->name)), false};
        g_ptr_array_add(artwork->definitions, definition);
        g_hash_table_insert(artwork->definition_of, g_strdup(key->str), definition);
    }
    definition->in_still = definition->in_still || writing->still;
    g_hash_table_insert(writing->defined, (void *)node, definition);
    return definition->number;
}

static void write_attribute(Writing *writing, GString *svg, const char *name, const char *value,
                            Point origin)
{
    static const char url[] = "url(#";
    const bool link = g_str_equal(name, "xlink:href");
    const bool place = g_str_equal(name, "x") || g_str_equal(name, "y");
    const double offset =
        place ? g_ascii_strtod(value, NULL) - (*name == 'x' ? origin.x : origin.y) : 0;
    if (is_paint(name) || g_str_equal(name, "id") || (place && fabs(offset) < 0.005))
        return;
    g_string_append_c(svg, ' ');
    g_string_append(svg, link ? "href" : name);
    g_string_append(svg, "='");
    if (place)
        svg_append_number(svg, offset);
    else if (g_str_equal(name, "d"))
        svg_append_path(svg, value);
    else if (link && *value == '#')
        g_string_append_printf(svg, "#d%d", define(writing, value + 1, strlen(value + 1)));
    else if (g_str_has_prefix(value, url))
        g_string_append_printf(
            svg, "url(#d%d)",
            define(writing, value + strlen(url), strcspn(value + strlen(url), ")")));
    else
        html_append(svg, "%s", value);
    g_string_append_c(svg, '\'');
}

/* Where a group of glyphs starts. False for anything else. */
static bool find_label_origin(const SvgNode *node, Point *origin)
{
    bool glyphs = node->first_child != NULL && svg_node_attribute(node, "transform") == NULL &&
                  svg_node_attribute(node, "clip-path") == NULL &&
                  svg_node_attribute(node, "mask") == NULL;
    for (const SvgNode *child = node->first_child; glyphs && child != NULL; child = child->next)
        glyphs = g_str_equal(child->name, "use") && svg_node_attribute(child, "x") != NULL &&
                 svg_node_attribute(child, "y") != NULL;
    if (glyphs)
        *origin = (Point){g_ascii_strtod(svg_node_attribute(node->first_child, "x"), NULL),
                          g_ascii_strtod(svg_node_attribute(node->first_child, "y"), NULL)};
    return glyphs;
}

static void write_element(Writing *writing, GString *svg, const SvgNode *node, Point origin)
{
    g_string_append_c(svg, '<');
    g_string_append(svg, node->name);
    write_rest(writing, svg, node, origin);
}

static void write_rest(Writing *writing, GString *svg, const SvgNode *node, Point origin)
{
    g_autofree char *paint = paint_of(node);
    if (*paint != '\0')
        g_string_append_printf(svg, " class='p%d'", class_of(writing->artwork, paint, paint));
    for (const char **pair = node->attributes; *pair != NULL; pair += 2)
        write_attribute(writing, svg, pair[0], pair[1], origin);

    /* Glyphs are placed from their label's start, so that a label that has moved packs well. */
    Point label = {0, 0};
    if (find_label_origin(node, &label)) {
        g_string_append(svg, " transform='translate(");
        svg_append_number(svg, label.x);
        g_string_append_c(svg, ' ');
        svg_append_number(svg, label.y);
        g_string_append(svg, ")'");
    }
    g_string_append(svg, node->first_child == NULL ? "/>" : ">");
    for (const SvgNode *child = node->first_child; child != NULL; child = child->next)
        write_element(writing, svg, child, label);
    if (node->first_child != NULL)
        g_string_append_printf(svg, "</%s>", node->name);
}

GPtrArray *artwork_draw(Artwork *self, const Commission *commission, GError **error)
{
    g_autoptr(SvgTree) tree = draw_tree(commission, PALETTE_LIGHT, error);
    if (tree == NULL || !learn_paints(self, commission, tree, error))
        return NULL;
    g_autoptr(GHashTable) defined = g_hash_table_new(NULL, NULL);
    Writing writing = {self, tree, commission->still, defined};
    GPtrArray *marks = g_ptr_array_new_with_free_func(g_free);
    for (const SvgNode *node = svg_tree_first_mark(tree); node != NULL; node = node->next) {
        GString *mark = g_string_new(NULL);
        write_element(&writing, mark, node, (Point){0, 0});
        g_ptr_array_add(marks, g_string_free(mark, FALSE));
    }
    return marks;
}

void artwork_append_styles(const Artwork *self, GString *html)
{
    g_string_append_printf(html, "%s" HTML_IN_THE_DARK "{\n%s}\n", self->light_styles->str,
                           self->dark_styles->str);
}

/* Those that only a script will need are packed. */
void artwork_append_definitions(const Artwork *self, GString *html)
{
    g_autoptr(GString) later = g_string_new(NULL);
    g_string_append(html, "<svg class=\"definitions\" aria-hidden=\"true\"><defs>\n");
    for (guint i = 0; i < self->definitions->len; i++) {
        const Definition *definition = self->definitions->pdata[i];
        g_string_append_printf(definition->in_still ? html : later, "<%s id='d%d'%s\n",
                               definition->name, definition->number, definition->rest);
    }
    g_string_append(html, "</defs></svg>\n");
    if (later->len > 0)
        html_append_packed(html, "later-definitions", later->str);
}
