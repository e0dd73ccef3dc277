#include "import/svg-walk.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/import-limits.h"
#include "import/svg-motion.h"
#include "import/svg-shapes.h"
#include "text/error.h"
#include "text/text.h"

static bool draw_element(Walk *walk, const xmlNode *node, const Context *outer);

Walk walk_new(xmlNode *root, Sheet *sheet, const Progress *progress, GError **error)
{
    Walk walk = {.sketch = sheet->sketch,
                 .sheet = sheet,
                 .ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                 .boxes = g_array_new(FALSE, FALSE, sizeof(Extent)),
                 .progress = progress,
                 .error = error};
    for (xmlNode *node = root; node != NULL; node = xml_next(node), walk.element_count++) {
        const char *id = xml_attribute(node, "id");
        if (id != NULL && !g_hash_table_contains(walk.ids, id))
            g_hash_table_insert(walk.ids, g_strdup(id), node);
    }
    return walk;
}

void walk_clear(Walk *walk)
{
    g_hash_table_unref(walk->ids);
    g_array_unref(walk->boxes);
}

static char *address_of(const xmlNode *node)
{
    const char *href = xml_attribute(node, "href");
    return g_strstrip(g_strdup(href != NULL ? href : ""));
}

const xmlNode *walk_target_of(const Walk *walk, const xmlNode *node)
{
    g_autofree char *address = address_of(node);
    return *address == '#' ? g_hash_table_lookup(walk->ids, address + 1) : NULL;
}

static void inherit(Context *context)
{
    const char *visibility = context->style.values[PROPERTY_VISIBILITY];
    if (css_is_keyword(visibility, "hidden") || css_is_keyword(visibility, "collapse") ||
        css_is_keyword(visibility, "visible"))
        context->hidden = !css_is_keyword(visibility, "visible");

    const char *font_size = context->style.values[PROPERTY_FONT_SIZE];
    if (font_size != NULL)
        css_font_size(font_size, &context->measures, &context->measures.font_size);
}

Context walk_enter(Walk *walk, const xmlNode *node, const Context *outer)
{
    const Context page = {
        .depth = -1,
        .transform = AFFINE_IDENTITY,
        .measures = {{{NAN, NAN}, {NAN, NAN}}, CSS_USUAL_FONT_SIZE, CSS_USUAL_FONT_SIZE}};
    Context context = outer != NULL ? *outer : page;
    context.outer = outer;
    context.node = node;
    context.depth++;
    context.style = sheet_style(walk->sheet, node, &context.style);
    inherit(&context);
    if (outer == NULL)
        context.measures.root_font_size = context.measures.font_size;
    return context;
}

static Effort *effort_of(Walk *walk, const Context *context)
{
    return context->extent != NULL ? &walk->measuring : &walk->drawing;
}

bool walk_keeps_limits(Walk *walk, const Context *context)
{
    Effort *effort = effort_of(walk, context);
    for (const xmlAttr *attribute = context->node->properties;
         attribute != NULL && context->use != NULL; attribute = attribute->next)
        effort->reread +=
            attribute->children != NULL ? xmlStrlen(attribute->children->content) + 1 : 1;
    if (context->depth > IMPORT_MAX_DEPTH)
        return refuse_input(walk->error, _("its elements nest more than %d deep"),
                            IMPORT_MAX_DEPTH);
    if (++effort->visited > IMPORT_MAX_ELEMENTS || effort->reread > IMPORT_MAX_BYTES)
        return refuse_input(walk->error,
                            _("it expands through <use> to more than %d elements or %d MiB"),
                            IMPORT_MAX_ELEMENTS, IMPORT_MAX_MEBIBYTES);
    if (walk->sheet->work > IMPORT_MAX_MATCHES)
        return refuse_input(walk->error, _("its style sheet takes more than %d comparisons"),
                            IMPORT_MAX_MATCHES);
    if (walk->sketch->full)
        return refuse_input(walk->error, _("it has more than %d segments"), IMPORT_MAX_SEGMENTS);
    return progress_step(walk->progress, MIN(walk->drawing.visited, walk->element_count),
                         walk->element_count, walk->error);
}

/* As for a reader of English who has no extensions. */
static bool meets_conditions(const xmlNode *node)
{
    const char *languages = xml_attribute(node, "systemLanguage");
    const char *features = xml_attribute(node, "requiredFeatures");
    return xml_attribute(node, "requiredExtensions") == NULL &&
           (features == NULL || strstr(features, "/SVG11/feature#") != NULL) &&
           (languages == NULL || g_regex_match_simple("(^|,)\\s*en\\s*(-|,|$)", languages, 0, 0));
}

static bool is_graphic(const char *name)
{
    static const char *const names[] = {"g",    "a",     "svg",           "use",      "switch",
                                        "text", "image", "foreignObject", "flowRoot", NULL};
    return svg_is_shape(name) || g_strv_contains(names, name);
}

bool walk_children(Walk *walk, const Context *context)
{
    const bool only_one = g_str_equal(xml_svg_name(context->node), "switch");
    for (const xmlNode *child = context->node->children; child != NULL; child = child->next) {
        effort_of(walk, context)->reread += context->use != NULL;
        if (!is_graphic(xml_svg_name(child)) || !meets_conditions(child))
            continue;
        if (!draw_element(walk, child, context))
            return false;
        if (only_one)
            break;
    }
    return true;
}

/* Gives the context its new viewport, and returns the map from that to the one outside. A `use`
 * that gives a size overrides the element's own. */
static Affine enter_viewport(const Walk *walk, Context *context)
{
    const SvgElement element = walk_element(walk, context);
    const SvgElement sources[] = {element, context->outer->node == context->use
                                               ? walk_element(walk, context->outer)
                                               : element};
    Box *viewport = &context->measures.viewport;
    Point size = box_size(*viewport);
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++) {
        size.x = svg_length_of(&sources[i], "width", ALONG_X, size.x);
        size.y = svg_length_of(&sources[i], "height", ALONG_Y, size.y);
    }
    const Affine shift = affine_shift(svg_pair_of(&element, "x", "y", 0));

    *viewport = (Box){{0, 0}, size};
    if (fmin(size.x, size.y) <= 0 ||
        !svg_view_box(xml_attribute(context->node, "viewBox"), viewport))
        return shift;
    return affine_compose(
        shift,
        svg_fit_view_box(*viewport, size, xml_attribute(context->node, "preserveAspectRatio")));
}

static bool draw_target(Walk *walk, const Context *context)
{
    const xmlNode *target = walk_target_of(walk, context->node);
    bool loops = false;
    for (const Context *outer = context; outer != NULL; outer = outer->outer)
        loops = loops || outer->node == target;
    if (target == NULL || loops) {
        g_autofree char *address = address_of(context->node);
        sketch_note(walk->sketch,
                    loops ? _("Skipped: a <use> of “%s”, which holds that <use> itself")
                          : _("Skipped: a <use> of “%s”, which is not in this file"),
                    text_excerpt(address).text);
        return true;
    }
    const char *name = xml_svg_name(target);
    return !(is_graphic(name) || g_str_equal(name, "symbol")) || !meets_conditions(target) ||
           draw_element(walk, target, context);
}

static void draw_leaf(Walk *walk, const Context *context)
{
    const char *name = xml_svg_name(context->node);
    if (svg_is_shape(name)) {
        sketch_begin_element(walk->sketch, context->id, context->transform);
        const SvgElement shape = walk_element(walk, context);
        svg_shape_draw(&shape);
    } else if (g_str_equal(name, "image")) {
        sketch_note(walk->sketch, "%s", _("Skipped: images"));
    } else if (g_str_equal(name, "foreignObject")) {
        sketch_note(walk->sketch, "%s", _("Skipped: <foreignObject>"));
    } else {
        sketch_note(walk->sketch, "%s",
                    _("Skipped: text, which is measured only if it is turned into paths"));
    }
}

/* One that is hidden counts too. */
static Extent extent_of_leaf(const SvgElement *leaf)
{
    const char *name = xml_svg_name(leaf->node);
    if (svg_is_shape(name))
        return (Extent){svg_shape_bounds(*leaf), false};
    if (g_str_equal(name, "image") || g_str_equal(name, "foreignObject")) {
        const Point corner = svg_pair_of(leaf, "x", "y", 0);
        const Point size = svg_pair_of(leaf, "width", "height", 0);
        if (fmin(size.x, size.y) > 0)
            return (Extent){{corner, point_add(corner, size)}, false};
    }
    return (Extent){BOX_EMPTY, true};
}

static bool draw_content(Walk *walk, const Context *context)
{
    static const char *const groups[] = {"g", "a", "switch", "svg", "symbol", NULL};
    const char *name = xml_svg_name(context->node);
    const SvgElement element = walk_element(walk, context);
    if (g_str_equal(name, "use"))
        return draw_target(walk, context);
    if (g_strv_contains(groups, name))
        return walk_children(walk, context);
    if (context->extent != NULL)
        *context->extent = extent_of_leaf(&element);
    else if (!context->hidden && affine_determinant(&context->transform) != 0)
        draw_leaf(walk, context);
    return true;
}

bool walk_measure(Walk *walk, const Context *context, Extent *extent)
{
    Context measuring = *context;
    measuring.extent = extent;
    *extent = (Extent){BOX_EMPTY, false};
    return draw_content(walk, &measuring);
}

static bool find_extent(Walk *walk, const Context *context, bool needs_box, Extent *extent)
{
    const bool measuring = context->extent != NULL;
    if (!needs_box)
        return !measuring || walk_measure(walk, context, extent);
    if (measuring || walk->boxes_taken == walk->boxes->len) {
        /* Its place comes before those of the elements within it. */
        const guint place = walk->boxes->len;
        g_array_set_size(walk->boxes, place + 1);
        if (!walk_measure(walk, context, extent))
            return false;
        g_array_index(walk->boxes, Extent, place) = *extent;
    }
    if (!measuring)
        *extent = g_array_index(walk->boxes, Extent, walk->boxes_taken++);
    return true;
}

/* As in Chromium, a group's box is round its members' boxes, even where those are turned. */
static void add_extent(Extent *whole, const Extent *part, const Affine *map)
{
    const Box box = part->box;
    whole->partial = whole->partial || part->partial;
    for (int i = 0; i < 4 && box.low.x <= box.high.x; i++) {
        const Point corner = {i & 1 ? box.high.x : box.low.x, i & 2 ? box.high.y : box.low.y};
        whole->box = box_include(whole->box, affine_point(map, corner));
    }
}

static Box own_box(const SvgElement *element, const Extent *extent)
{
    const char *kind = element->style->values[PROPERTY_TRANSFORM_BOX];
    const int line = (int)xmlGetLineNo(element->node);
    if (extent->box.low.x > extent->box.high.x)
        return (Box){{0, 0}, {0, 0}};
    if (css_is_keyword(kind, "stroke-box") || css_is_keyword(kind, "border-box"))
        sketch_note(element->sketch,
                    _("Line %d: “transform-box: %s” is taken without any stroke, so shapes may lie "
                      "elsewhere"),
                    line, kind);
    if (extent->partial)
        sketch_note(element->sketch,
                    _("Line %d: “transform-box: %s” is taken without text and images of unknown "
                      "size, so shapes may lie elsewhere"),
                    line, kind);
    return extent->box;
}

static void note_skipped_style(const Walk *walk, const SvgElement *element)
{
    const char *const *values = element->style->values;
    for (Property property = PROPERTY_DISPLAY; property <= PROPERTY_VISIBILITY; property++)
        if (values[property] != NULL && css_has_variable(values[property]))
            svg_note_unknown(element, property_name(property), values[property]);
    for (Property property = PROPERTY_CLIP_PATH; property <= PROPERTY_MASK; property++)
        if (values[property] != NULL && !css_is_keyword(values[property], "none"))
            sketch_note(walk->sketch, "%s",
                        _("Skipped: clipping and masks, so their shapes are measured whole"));
    svg_note_styled_motion(element, walk->sheet);
}

/* In SVG 1.1 a symbol has no transform of its own, though some browsers give it one. */
static void drop_transforms(const SvgElement *symbol, Style *style)
{
    for (Property property = PROPERTY_TRANSFORM; property <= PROPERTY_TRANSLATE; property++) {
        if (style->values[property] != NULL && !css_is_keyword(style->values[property], "none"))
            svg_note_unknown(symbol, property_name(property), style->values[property]);
        style->values[property] = NULL;
    }
}

static bool draw_element(Walk *walk, const xmlNode *node, const Context *outer)
{
    const char *name = xml_svg_name(node);
    const bool is_symbol = g_str_equal(name, "symbol");
    Context context = walk_enter(walk, node, outer);
    if (!walk_keeps_limits(walk, &context))
        return false;
    if (css_is_keyword(context.style.values[PROPERTY_DISPLAY], "none") && !is_symbol)
        return true;
    const SvgElement element = walk_element(walk, &context);
    note_skipped_style(walk, &element);
    if (is_symbol)
        drop_transforms(&element, &context.style);
    /* Copies are told apart by the ids of their `use` elements. */
    if (context.id == NULL && (svg_is_shape(name) || g_str_equal(name, "use")))
        context.id = xml_attribute(node, "id");

    /* Its own box is that of its content before this map, as in Chromium. */
    Affine inner = AFFINE_IDENTITY;
    if (g_str_equal(name, "use")) {
        inner = affine_shift(svg_pair_of(&element, "x", "y", 0));
        context.use = node;
    } else if (is_symbol || g_str_equal(name, "svg")) {
        inner = enter_viewport(walk, &context);
        const Point size = box_size(context.measures.viewport);
        if (fmin(size.x, size.y) <= 0)
            return true;
    }

    const bool needs_box = svg_needs_own_box(&context.style);
    Extent extent = {BOX_EMPTY, false};
    if (!find_extent(walk, &context, needs_box, &extent))
        return false;
    /* The box of a viewport starts at the origin, wherever its viewBox does. */
    const Box box =
        needs_box ? own_box(&element, &extent) : (Box){{0, 0}, box_size(outer->measures.viewport)};
    const Affine own = svg_own_transform(&element, box, (Point){0, 0});
    if (context.extent != NULL) {
        const Affine to_outer = affine_compose(own, inner);
        add_extent(context.extent, &extent, &to_outer);
        return true;
    }
    context.transform = affine_compose(affine_compose(context.transform, own), inner);
    return draw_content(walk, &context);
}
