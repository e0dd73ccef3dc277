#include "render/curve/viewport.h"

#include "geometry/methods/method.h"
#include "scene/scene-motion.h"

/* Too much gain stops short of the centre, and short of where doubles lose the way. Off a held
 * scale the curve is cut flat much sooner, as an oscilloscope's is. */
static const Range widest_swing = {-0.8, 1e3};
static const double held_swings = 2.2;

/* It goes by the count of terms and not by their digits, so that no drag moves the stage. */
static double formula_height(const Study *study, double em, double width)
{
    const Subject *subject = study->solution.subject;
    if (subject == NULL || !(study->scene.layers & LAYER_FORMULA))
        return 0;
    const double length = 10 + (subject->degree + 1) * (subject->rational ? 12.5 : 9.5);
    const double lines = ceil(length * em / width);
    const bool has_note = subject->rational || subject_segments(subject) > 1;
    return (fmax(7.2, 5 * lines) + 1.5 * has_note) * em;
}

Viewport viewport_new(const Study *study, const Theme *theme, Rect area)
{
    const double em = theme->em;
    const Source *source = &study->scene.source;
    int legend_rows = 0;
    for (int i = 0; i < study->scene.compared_count; i++)
        legend_rows += study->scene.compared[i] != study->solution.arc.method;
    legend_rows += legend_rows > 0;

    Viewport viewport = {
        .stage = area, .up = source_y_down(source) ? -1 : 1, .zoom = camera_zoom(study)};
    viewport.stage.top += 2 * em;
    viewport.stage.bottom =
        fmax(viewport.stage.top + 1, area.bottom - (1.8 + 1.3 * legend_rows) * em);
    viewport.basis = viewport.stage;
    if (study->scene.layers & LAYER_BERNSTEIN)
        viewport.stage.bottom -= fmin((scene_shows_circle(&study->scene) ? 9 : 20) * em,
                                      0.36 * rect_height(viewport.stage));
    viewport.basis.top = viewport.stage.bottom;
    viewport.formula = viewport.stage;
    viewport.stage.bottom -=
        fmin(formula_height(study, em, rect_width(area)), 0.42 * rect_height(viewport.stage));
    viewport.formula.top = viewport.stage.bottom;

    const bool weighted =
        study->solution.subject != NULL
            ? study->solution.subject->rational || scene_moves(&study->scene, "weights")
            : method_get(study->solution.arc.method)->exact;
    const bool labelled =
        study->scene.layers & (LAYER_LABELS | LAYER_BERNSTEIN | LAYER_FORMULA | LAYER_JOINS) ||
        weighted;
    const double margin = (labelled ? (scene_shows_circle(&study->scene) ? 3.6 : 5.4) : 1.2) * em;
    const double sides = weighted ? 9 * em : margin + em;
    const double fit =
        fmin(fmax(1, rect_width(viewport.stage) - sides) / box_size(study->scales.bounds).x,
             fmax(1, rect_height(viewport.stage) - margin) / box_size(study->scales.bounds).y);
    viewport.scale = fit * viewport.zoom;
    viewport.centre = camera_centre(study);
    viewport.gain = camera_gain(study);
    viewport.swing = widest_swing;
    if (study_is_off_scale(study, QUANTITY_RADIAL)) {
        const double room = fmax(held_swings * scales_swing(&study->solution.truth),
                                 viewport.gain * study->scales.half_range[QUANTITY_RADIAL]);
        viewport.swing = (Range){fmax(widest_swing.low, -room), room};
    }
    return viewport;
}

Point viewport_from_canvas(const Viewport *viewport, Point point)
{
    return point_along(viewport->centre,
                       viewport_direction(viewport, point_sub(point, rect_centre(viewport->stage))),
                       1 / viewport->scale);
}

Point viewport_magnified(const Viewport *viewport, const Sample *sample)
{
    if (viewport->gain == 1)
        return viewport_to_canvas(viewport, sample->position);
    const double depth =
        fmax(-viewport->swing.low * point_dot(sample->foot, sample->normal), -sample->e);
    const double offset =
        CLAMP(viewport->gain * sample->e, -depth, fmax(viewport->swing.high, sample->e));
    return viewport_to_canvas(viewport, point_along(sample->foot, sample->normal, offset));
}

/* The centre stays where something can be seen from, so that the curve is never lost. */
static Scene looking_at(const Study *study, Point centre, double zoom)
{
    const Box limits = box_grow(study->scales.bounds, box_extent(study->scales.bounds));
    Scene scene = study->scene;
    scene.look = LOOK_AT;
    scene.zoom = zoom;
    scene.look_at = box_clamp(limits, centre);
    return scene;
}

Scene viewport_zoomed(const Viewport *viewport, const Study *study, Point about, double factor)
{
    const double zoom = CLAMP(viewport->zoom * factor, SCENE_MIN_ZOOM, camera_deepest_zoom(study));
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

double viewport_nearest(const Viewport *viewport, const Subject *subject, Point point,
                        double *distance)
{
    const Nearest nearest =
        contour_nearest(&subject->contour, viewport_from_canvas(viewport, point));
    *distance = nearest.distance * viewport->scale;
    return nearest.t;
}
