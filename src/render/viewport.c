#include "render/viewport.h"

#include "render/axis.h"

/* The gap at the worst point takes this share of the view. */
static const double gap_share = 0.25;

/* A view narrower than this share of the coordinates' size would show a double's last digits. */
static const double finest_view = 2e-12;

static double bounds_size(const Study *study)
{
    return fmax(rect_width(study->bounds), rect_height(study->bounds));
}

static double deepest_zoom(const Study *study)
{
    const double deepest = bounds_size(study) / (finest_view * fmax(1, study->arc.ratio));
    return CLAMP(axis_round_step(deepest), 1, SCENE_MAX_ZOOM);
}

static bool looks_at_worst(const Study *study)
{
    return study->scene.look == LOOK_WORST && study->subject.solved;
}

double viewport_zoom(const Study *study)
{
    double zoom = study->scene.zoom > 0 ? study->scene.zoom : 1;
    if (study->scene.zoom == 0 && looks_at_worst(study)) {
        const double wanted = gap_share * bounds_size(study) / study->subject.analysis.max_radial;
        zoom = fmax(1, axis_round_step(fmin(wanted, SCENE_MAX_ZOOM)));
    }
    return fmin(zoom, deepest_zoom(study));
}

Point viewport_centre(const Study *study)
{
    if (study->scene.look == LOOK_AT)
        return study->scene.centre;
    if (!looks_at_worst(study) || (study->scene.zoom == 0 && viewport_zoom(study) == 1))
        return rect_centre(study->bounds);
    const Sample worst =
        sample_along(&study->subject.approximation, study->subject.analysis.worst_t);
    return point_lerp(worst.foot, worst.position, 0.5);
}

double viewport_gain(const Study *study)
{
    if (looks_at_worst(study) || !(study->scene.layers & LAYER_ERROR))
        return 1;
    if (study->scene.gain > 0)
        return study->scene.gain;
    /* The gain gives way as the zoom takes over, until the gap is seen at its true size. */
    return fmax(1, axis_round_step(study->fitted_gain * fmin(1, 4 / viewport_zoom(study))));
}

Viewport viewport_new(const Study *study, const Theme *theme, Rect area)
{
    const double em = theme->em;
    int legend_rows = 0;
    for (int i = 0; i < study->scene.compared_count; i++)
        legend_rows += study->scene.compared[i] != study->arc.method;
    legend_rows += legend_rows > 0;

    Viewport viewport = {.stage = area, .zoom = viewport_zoom(study)};
    viewport.stage.top += 2 * em;
    viewport.stage.bottom =
        fmax(viewport.stage.top + 1, area.bottom - (1.8 + 1.3 * legend_rows) * em);
    viewport.shares = viewport.stage;
    if (study->scene.layers & LAYER_BERNSTEIN)
        viewport.stage.bottom -= fmin(7.5 * em, 0.3 * rect_height(viewport.stage));
    viewport.shares.top = viewport.stage.bottom;

    const bool labelled =
        study->scene.layers & LAYER_LABELS || study->arc.method == METHOD_RATIONAL;
    const double margin = (labelled ? 3.6 : 1.2) * em;
    const double sides = study->arc.method == METHOD_RATIONAL ? 9 * em : margin + em;
    const double fit =
        fmin(fmax(1, rect_width(viewport.stage) - sides) / rect_width(study->bounds),
             fmax(1, rect_height(viewport.stage) - margin) / rect_height(study->bounds));
    viewport.scale = fit * viewport.zoom;
    viewport.centre = viewport_centre(study);
    viewport.gain = viewport_gain(study);
    return viewport;
}

Point viewport_from_canvas(const Viewport *viewport, Point point)
{
    return point_along(viewport->centre,
                       viewport_direction(point_sub(point, rect_centre(viewport->stage))),
                       1 / viewport->scale);
}

Point viewport_magnified(const Viewport *viewport, const Sample *sample)
{
    if (viewport->gain == 1)
        return viewport_to_canvas(viewport, sample->position);
    /* Too much gain stops at the centre, and short of where doubles lose the way. */
    const double depth = point_dot(sample->foot, sample->normal);
    const double offset = CLAMP(viewport->gain * sample->e, -depth, 1e3);
    return viewport_to_canvas(viewport, point_along(sample->foot, sample->normal, offset));
}

/* The centre stays where something can be seen from, so that the curve is never lost. */
static Scene looking_at(const Study *study, Point centre, double zoom)
{
    const Rect limits = rect_grow(study->bounds, bounds_size(study));
    Scene scene = study->scene;
    scene.look = LOOK_AT;
    scene.zoom = zoom;
    scene.centre = (Point){CLAMP(centre.x, limits.left, limits.right),
                           CLAMP(centre.y, limits.top, limits.bottom)};
    return scene;
}

Scene viewport_zoomed(const Viewport *viewport, const Study *study, Point about, double factor)
{
    const double zoom = CLAMP(viewport->zoom * factor, SCENE_MIN_ZOOM, deepest_zoom(study));
    if (zoom <= 1 + 1e-9) {
        /* Zooming out pauses at the fitted view. */
        Scene scene = study->scene;
        scene.look = LOOK_FIT;
        scene.zoom = viewport->zoom > 1 || zoom > 1 - 1e-9 ? 0 : zoom;
        return scene;
    }
    const Point fixed = viewport_from_canvas(viewport, about);
    return looking_at(
        study, point_along(fixed, point_sub(viewport->centre, fixed), viewport->zoom / zoom), zoom);
}

Scene viewport_panned(const Viewport *viewport, const Study *study, Point shift)
{
    return looking_at(
        study, viewport_from_canvas(viewport, point_sub(rect_centre(viewport->stage), shift)),
        viewport->zoom);
}

static double distance_at(const Solution *solution, double t, Point target)
{
    return point_distance(sample_along(&solution->approximation, t).position, target);
}

double viewport_nearest(const Viewport *viewport, const Solution *solution, Point point,
                        double *distance)
{
    const Point target = viewport_from_canvas(viewport, point);
    const int segments = solution->approximation.arc.segments;
    const int steps = CLAMP(32 * segments, 96, 256);
    double step = (double)segments / steps;
    double best = 0;
    double least = INFINITY;
    for (int i = 0; i <= steps; i++) {
        const double gap = distance_at(solution, i * step, target);
        best = gap < least ? i * step : best;
        least = fmin(least, gap);
    }
    /* Halving down to a double's last digit serves the deepest zoom. */
    for (int i = 0; i < 48; i++) {
        step /= 2;
        const double around = best;
        for (int side = -1; side <= 1; side += 2) {
            double t = around + side * step;
            if (arc_is_closed(&solution->approximation.arc))
                t -= segments * floor(t / segments);
            t = CLAMP(t, 0, segments);
            const double gap = distance_at(solution, t, target);
            best = gap < least ? t : best;
            least = fmin(least, gap);
        }
    }
    *distance = least * viewport->scale;
    return best;
}
