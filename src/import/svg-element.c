#include "import/svg-element.h"

#include <glib/gi18n.h>

#include "import/css-transform.h"
#include "text/text.h"

void svg_note_unknown(const SvgElement *element, const char *name, const char *value)
{
    const int line = (int)xmlGetLineNo(element->node);
    if (g_str_equal(name, "transform"))
        sketch_note(element->sketch,
                    _("Line %d: the transform “%s” is not understood, and is left out"), line,
                    text_excerpt(value).text);
    else
        /* Translators: a line's number, and the name and the value of an attribute or property. */
        sketch_note(element->sketch, _("Line %d: “%s: %s” is not understood, and is left out"),
                    line, name, text_excerpt(value).text);
}

/* Browsers do not agree on whether a style can place or size these. */
static bool has_styled_geometry(const xmlNode *node)
{
    static const char *const doubtful[] = {"svg", "symbol", "use", NULL};
    return !g_strv_contains(doubtful, xml_svg_name(node));
}

double svg_length_of(const SvgElement *element, const char *name, Direction direction,
                     double absent)
{
    const Property property = property_named(name);
    const char *styled = property < PROPERTY_COUNT ? element->style->values[property] : NULL;
    double length = absent;
    if (styled != NULL) {
        if (has_styled_geometry(element->node) &&
            (css_is_keyword(styled, "auto") ||
             svg_length(styled, element->measures, direction, &length)))
            return length;
        svg_note_unknown(element, name, styled);
    }
    const char *text = xml_attribute(element->node, name);
    if (text != NULL && !svg_length(text, element->measures, direction, &length) && *text != '\0' &&
        !css_is_keyword(text, "auto"))
        svg_note_unknown(element, name, text);
    return length;
}

Point svg_pair_of(const SvgElement *element, const char *x, const char *y, double absent)
{
    const double along_x = svg_length_of(element, x, ALONG_X, absent);
    return (Point){along_x, svg_length_of(element, y, ALONG_Y, absent)};
}

bool svg_is_transformed(const Style *style)
{
    for (Property property = PROPERTY_TRANSFORM; property <= PROPERTY_TRANSLATE; property++)
        if (style->values[property] != NULL && !css_is_keyword(style->values[property], "none"))
            return true;
    return false;
}

bool svg_needs_own_box(const Style *style)
{
    const char *box = style->values[PROPERTY_TRANSFORM_BOX];
    return box != NULL && !css_is_keyword(box, "view-box") && !css_has_variable(box) &&
           svg_is_transformed(style);
}

static bool is_finite(Point point)
{
    return isfinite(point.x) && isfinite(point.y);
}

static Affine map_of(const SvgElement *element, Property property, const Measures *measures)
{
    static CssTransformReader *const readers[] = {[PROPERTY_TRANSFORM] = css_transform,
                                                  [PROPERTY_SCALE] = css_scale,
                                                  [PROPERTY_ROTATE] = css_rotate,
                                                  [PROPERTY_TRANSLATE] = css_translate};
    const char *text = element->style->values[property];
    Affine map;
    if (text == NULL)
        return AFFINE_IDENTITY;
    if ((element->style->from_attribute[property] ? svg_transform(text, &map)
                                                  : readers[property](text, measures, &map)) &&
        is_finite(map.x) && is_finite(map.y) && is_finite(map.origin))
        return map;
    svg_note_unknown(element, property_name(property), text);
    return AFFINE_IDENTITY;
}

static Point origin_of(const SvgElement *element, const Measures *measures, Point usual)
{
    const char *text = element->style->values[PROPERTY_TRANSFORM_ORIGIN];
    Point origin;
    if (text == NULL)
        return usual;
    if (css_transform_origin(text, element->style->from_attribute[PROPERTY_TRANSFORM_ORIGIN],
                             measures, &origin) &&
        is_finite(origin))
        return origin;
    svg_note_unknown(element, property_name(PROPERTY_TRANSFORM_ORIGIN), text);
    return usual;
}

Affine svg_own_transform(const SvgElement *element, Box box, Point usual_origin)
{
    if (!svg_is_transformed(element->style))
        return AFFINE_IDENTITY;
    const char *kind_of_box = element->style->values[PROPERTY_TRANSFORM_BOX];
    if (kind_of_box != NULL && css_has_variable(kind_of_box))
        svg_note_unknown(element, property_name(PROPERTY_TRANSFORM_BOX), kind_of_box);

    Measures measures = *element->measures;
    measures.viewport = box;
    Affine map = AFFINE_IDENTITY;
    for (Property property = PROPERTY_TRANSFORM; property <= PROPERTY_TRANSLATE; property++)
        map = affine_compose(map_of(element, property, &measures), map);
    const Point origin = point_add(box.low, origin_of(element, &measures, usual_origin));
    map.origin = point_add(map.origin, point_sub(origin, affine_vector(&map, origin)));
    return map;
}
