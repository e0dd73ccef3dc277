#include "import/svg-shapes.h"

#include <glib/gi18n.h>

#include "geometry/curve/angle.h"
#include "import/path-data.h"
#include "text/text.h"

/* One that is absent or negative follows the other. */
static Point radii_of(const SvgElement *shape)
{
    const Point radii = svg_pair_of(shape, "rx", "ry", -1);
    return (Point){fmax(0, radii.x < 0 ? radii.y : radii.x),
                   fmax(0, radii.y < 0 ? radii.x : radii.y)};
}

static void draw_whole_ellipse(const SvgElement *shape, Point radii)
{
    if (radii.x <= 0 || radii.y <= 0)
        return;
    const Affine ellipse = {{radii.x, 0}, {0, radii.y}, svg_pair_of(shape, "cx", "cy", 0)};
    sketch_move(shape->sketch, point_add(ellipse.origin, ellipse.x));
    sketch_ellipse(shape->sketch, &ellipse, 0, 360, shape->sketch->at);
    sketch_close(shape->sketch);
}

static void draw_circle(const SvgElement *shape)
{
    const double radius = svg_length_of(shape, "r", ALONG_DIAGONAL, 0);
    draw_whole_ellipse(shape, (Point){radius, radius});
}

static void draw_ellipse(const SvgElement *shape)
{
    draw_whole_ellipse(shape, radii_of(shape));
}

static void draw_rect(const SvgElement *shape)
{
    const Point low = svg_pair_of(shape, "x", "y", 0);
    const Point size = svg_pair_of(shape, "width", "height", 0);
    Point radii = radii_of(shape);
    if (size.x <= 0 || size.y <= 0)
        return;
    radii = radii.x > 0 && radii.y > 0
                ? (Point){fmin(radii.x, size.x / 2), fmin(radii.y, size.y / 2)}
                : (Point){0, 0};

    const Box centres = {point_add(low, radii), point_sub(point_add(low, size), radii)};
    sketch_move(shape->sketch, (Point){centres.low.x, low.y});
    for (int corner = 0; corner < 4; corner++) {
        const Point centre = {corner < 2 ? centres.high.x : centres.low.x,
                              corner % 3 == 0 ? centres.low.y : centres.high.y};
        const Affine ellipse = {{radii.x, 0}, {0, radii.y}, centre};
        const double from = 90 * (corner - 1);
        sketch_line(shape->sketch, affine_point(&ellipse, angle_direction(from)));
        sketch_ellipse(shape->sketch, &ellipse, from, 90,
                       affine_point(&ellipse, angle_direction(from + 90)));
    }
    sketch_close(shape->sketch);
}

static void draw_line(const SvgElement *shape)
{
    sketch_move(shape->sketch, svg_pair_of(shape, "x1", "y1", 0));
    sketch_line(shape->sketch, svg_pair_of(shape, "x2", "y2", 0));
}

static void note_fault(const SvgElement *shape, const char *fault)
{
    /* Translators: a line's number, an element's name, and a place with a cause. */
    sketch_note(shape->sketch, _("Line %d: the <%s> is read only up to a fault: %s"),
                (int)xmlGetLineNo(shape->node), xml_svg_name(shape->node), fault);
}

static void draw_polyline(const SvgElement *shape)
{
    const char *points = xml_attribute(shape->node, "points");
    Scanner scanner = {.at = points != NULL ? points : ""};
    scanner_skip_space(&scanner);
    for (int count = 0; *scanner.at != '\0' && !shape->sketch->full; count++) {
        Point to;
        if (!scanner_number(&scanner, &to.x) || !scanner_number(&scanner, &to.y)) {
            note_fault(shape, phrase(_("point %d is not two numbers"), count + 1).text);
            return;
        }
        (count == 0 ? sketch_move : sketch_line)(shape->sketch, to);
    }
}

static void draw_polygon(const SvgElement *shape)
{
    draw_polyline(shape);
    sketch_close(shape->sketch);
}

static const struct {
    const char *name;
    void (*draw)(const SvgElement *shape);
} shapes[] = {{"circle", draw_circle}, {"ellipse", draw_ellipse},   {"rect", draw_rect},
              {"line", draw_line},     {"polyline", draw_polyline}, {"polygon", draw_polygon}};

bool svg_is_shape(const char *name)
{
    bool found = g_str_equal(name, "path");
    for (size_t i = 0; i < G_N_ELEMENTS(shapes) && !found; i++)
        found = g_str_equal(name, shapes[i].name);
    return found;
}

static void draw_path(const SvgElement *shape)
{
    const char *styled = shape->style->values[PROPERTY_D];
    g_autofree char *styled_data = styled != NULL ? property_path_data(styled) : NULL;
    const char *data = styled_data != NULL ? styled_data : xml_attribute(shape->node, "d");
    if (css_is_keyword(styled, "none") || css_is_keyword(styled, "auto"))
        return;
    if (styled != NULL && styled_data == NULL)
        svg_note_unknown(shape, "d", styled);
    const Phrase fault =
        path_data_draw(shape->sketch, data != NULL && !g_str_equal(data, "none") ? data : "");
    if (fault.text[0] != '\0')
        note_fault(shape, fault.text);
}

void svg_shape_draw(const SvgElement *shape)
{
    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        if (g_str_equal(xml_svg_name(shape->node), shapes[i].name)) {
            shapes[i].draw(shape);
            sketch_end_element(shape->sketch, 0);
            return;
        }
    }
    draw_path(shape);
}

Box svg_shape_bounds(SvgElement shape)
{
    g_auto(Sketch) scratch = sketch_new();
    shape.sketch = &scratch;
    svg_shape_draw(&shape);
    g_autoptr(Drawing) drawing = sketch_finish(&scratch, NULL);
    return drawing != NULL ? drawing->bounds : BOX_EMPTY;
}
