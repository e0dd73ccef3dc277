#include "import/svg-motion.h"

#include <glib/gi18n.h>

#include "import/svg-shapes.h"
#include "text/text.h"

static void note_at_rest(Sketch *sketch, const char *animation)
{
    /* Translators: the placeholder is an element such as <animate>, or a piece of CSS. */
    sketch_note(sketch, _("Skipped: the animation “%s”, so its shapes are measured without it"),
                text_excerpt(animation).text);
}

void svg_note_styled_motion(const SvgElement *element, const Sheet *sheet)
{
    const char *path = element->style->values[PROPERTY_OFFSET_PATH];
    if (path != NULL && !css_is_keyword(path, "none"))
        svg_note_unknown(element, property_name(PROPERTY_OFFSET_PATH), path);
    if (sheet_animates(sheet, element->style))
        note_at_rest(element->sketch, element->style->values[PROPERTY_ANIMATION]);
}

static bool changes_geometry(const char *attribute)
{
    static const char *const others[] = {
        "x1",   "y1",         "x2",    "y2",      "points",     "viewBox", "preserveAspectRatio",
        "href", "xlink:href", "class", "display", "visibility", NULL};
    return property_moves(property_named(attribute)) || g_strv_contains(others, attribute);
}

void svg_note_animation(Sketch *sketch, const xmlNode *node, const xmlNode *target)
{
    static const char *const changers[] = {"animate", "animateTransform", "set", NULL};
    static const char *const holders[] = {"g", "a", "svg", "use", "switch", "symbol", NULL};
    const char *name = xml_svg_name(node);
    const char *attribute =
        g_strv_contains(changers, name) ? xml_attribute(node, "attributeName") : NULL;
    const bool moves =
        attribute != NULL ? changes_geometry(attribute) : g_str_equal(name, "animateMotion");
    if (!moves || target == NULL ||
        !(svg_is_shape(xml_svg_name(target)) || g_strv_contains(holders, xml_svg_name(target))))
        return;
    g_autofree char *tag = attribute != NULL ? g_strdup_printf("<%s> %s", name, attribute)
                                             : g_strdup_printf("<%s>", name);
    note_at_rest(sketch, tag);
}
