#include "render/chart/spots.h"

/* In ems. */
static const double point_radius = 1.15;
static const double line_radius = 0.6;

static const double veil_opacity = 0.25;

enum { HALF_TURN_STEPS = 20 };

static void add(Spots *spots, Spot spot)
{
    if (spots->count < SPOTS_MAX && isfinite(spot.from.x + spot.from.y + spot.to.x + spot.to.y))
        spots->spots[spots->count++] = spot;
}

void spots_add(Spots *spots, const Theme *theme, Point at)
{
    add(spots, (Spot){at, at, point_radius * theme->em});
}

void spots_add_line(Spots *spots, const Theme *theme, Point from, Point to)
{
    add(spots, (Spot){from, to, line_radius * theme->em});
}

Parameters spots_worst(const Subject *subject, Spotlight spotlight)
{
    if (!(spotlight.marks & 1U << MARK_WORST) || subject->analysis.exact)
        return (Parameters){0};
    double t;
    const int segment = contour_locate(&subject->contour, subject->analysis.worst_t, &t);
    const bool twinned = fabs(t - 0.5) > 1e-3 && fabs(subject_sample(subject, segment, 1 - t).e) >
                                                     (1 - 1e-6) * subject->analysis.max_radial;
    return (Parameters){.count = 1 + twinned, .t = {segment + t, segment + 1 - t}};
}

static void add_outline(Polyline *outline, const Spot *spot)
{
    const double heading = atan2(spot->to.y - spot->from.y, spot->to.x - spot->from.x);
    polyline_lift(outline);
    for (int end = 0; end < 2; end++) {
        for (int i = 0; i <= HALF_TURN_STEPS; i++) {
            const double angle = heading + G_PI * (end - 0.5 + (double)i / HALF_TURN_STEPS);
            polyline_add(outline, point_along(end == 0 ? spot->to : spot->from,
                                              (Point){cos(angle), sin(angle)}, spot->radius));
        }
    }
}

void spots_draw(Canvas *canvas, const Spots *spots, Rect box)
{
    const Rect clip = canvas->clip;
    g_auto(Polyline) outlines = {0};
    for (const Spot *spot = spots->spots; spot < spots->spots + spots->count; spot++) {
        g_auto(Polyline) outline = {0};
        add_outline(&outline, spot);
        add_outline(&outlines, spot);
        canvas_clip_out(canvas, &outline);
    }
    canvas_rect(canvas, box, colour_at_opacity(canvas->theme->paper, veil_opacity));
    canvas_clip(canvas, clip);
    canvas_highlight(canvas, &outlines);
}

void spots_draw_frame(Canvas *canvas)
{
    const double width = 0.3 * canvas->theme->em;
    const Rect edge = rect_grow(canvas->area, -width / 2);
    g_auto(Polyline) outlines = {0};
    const Point corners[] = {{edge.left, edge.top},
                             {edge.right, edge.top},
                             {edge.right, edge.bottom},
                             {edge.left, edge.bottom}};
    for (int i = 0; i < 4; i++)
        add_outline(&outlines, &(Spot){corners[i], corners[(i + 1) % 4], width / 2});
    canvas_highlight(canvas, &outlines);
}
