#include "render/chart/rings.h"

/* In line widths. */
static const double grab_radius = 11;
static const double halo_radius = 10;
static const double lit_radius = 12.5;

void rings_add(GArray *rings, Grip grip, Point at)
{
    const Ring ring = {grip, at};
    g_array_append_val(rings, ring);
}

Ring rings_nearest(const GArray *rings, const Press *press)
{
    Ring nearest = {0};
    double least = grab_radius * press->theme->line;
    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = &g_array_index(rings, Ring, i);
        if (point_distance(ring->at, press->point) <= least + 0.5) {
            least = point_distance(ring->at, press->point);
            nearest = *ring;
        }
    }
    return nearest;
}

void ring_draw(Canvas *canvas, Point at, double radius, Colour colour)
{
    canvas_circle(canvas, at, radius, canvas->theme->paper,
                  (Pen){colour, 0.38 * radius, DASH_NONE});
}

void rings_draw_selection(Canvas *canvas, const GArray *rings, Grip selected)
{
    const Theme *theme = canvas->theme;
    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = &g_array_index(rings, Ring, i);
        if (grip_equal(ring->grip, selected))
            canvas_dot(canvas, ring->at, halo_radius * theme->line,
                       colour_at_opacity(theme->curve, 0.3));
    }
}

void ring_draw_lit(Canvas *canvas, Point at, Point pointer)
{
    const Theme *theme = canvas->theme;
    const double radius = lit_radius * theme->line;
    if (point_distance(at, pointer) > radius)
        canvas_line(canvas, point_along(at, point_unit(point_sub(pointer, at)), radius), pointer,
                    (Pen){theme->curve, 1.4 * theme->line, DASH_DOTS});
    canvas_circle(canvas, at, radius, colour_at_opacity(theme->curve, 0.22),
                  theme_pen(theme, theme->curve, 1.6));
}
