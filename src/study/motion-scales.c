#include "study/motion-scales.h"

#include "scene/scene-motion.h"

/* Errors and bounds change smoothly, and each axis has headroom for what lies between. */
enum { MOST_STEPS_SEEN = 12 };

static void widen(Scales *scales, const Scales *other)
{
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        scales->half_range[quantity] =
            fmax(scales->half_range[quantity], other->half_range[quantity]);
        scales->least_peak[quantity] =
            fmin(scales->least_peak[quantity], other->least_peak[quantity]);
    }
    scales->fitted_gain = fmin(scales->fitted_gain, other->fitted_gain);
    scales->bounds = box_union(scales->bounds, other->bounds);
    scales->valley_width = fmax(scales->valley_width, other->valley_width);
    scales->coefficient_peak = fmax(scales->coefficient_peak, other->coefficient_peak);
    lift_bounds_widen(&scales->lift_bounds, &other->lift_bounds);
}

/* An exact curve has no error to fit an axis or the gain to, and so asks for none. */
static Scales wanted_by(const Scene *scene, const Solution *solution)
{
    Scales scales = {0};
    scales_fit(&scales, scene, solution);
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (!(solution->peaks[quantity].high > 0) && scales_locked_peak(scene, quantity) == 0)
            scales.half_range[quantity] = 0;
    if (scales.half_range[QUANTITY_RADIAL] == 0)
        scales.fitted_gain = INFINITY;
    return scales;
}

/* False if there is a curve nowhere along it. */
static bool survey(const Scene *start, Scales *scales)
{
    const int steps = scene_motion_steps(start);
    const int seen = steps > 0 ? MIN(steps, MOST_STEPS_SEEN) : MOST_STEPS_SEEN;
    bool found = false;
    Solution solution = {0};
    Scene before = {0};
    for (int step = 0; step <= seen; step++) {
        Scene scene = *start;
        if (!scene_move_to(&scene, (double)step / seen, NULL))
            continue;
        solution_update(&solution, &before, &scene);
        before = scene;
        if (solution.subject == NULL)
            continue;
        const Scales wanted = wanted_by(&scene, &solution);
        if (found)
            widen(scales, &wanted);
        else
            *scales = wanted;
        found = true;
    }
    solution_clear(&solution);
    return found;
}

void motion_scales_apply(MotionScales *self, const Scene *scene, const Solution *solution,
                         Scales *scales)
{
    Scene start = *scene;
    if (!scene_has_motion(scene) || scene_moves(scene, "probe") || scales->held != HOLD_NOTHING ||
        scales->released != GRIP_NONE || !scene_move_to(&start, 0, NULL))
        return;
    start.probe = NAN;
    if (!self->known || !scene_equal(&start, &self->start) ||
        !zeros_equal(&start.staging.motion.unlevelled, &self->start.staging.motion.unlevelled)) {
        self->start = start;
        self->known = survey(&start, &self->scales);
    }
    if (!self->known)
        return;

    Scales still = self->scales;
    if (solution->subject != NULL && isnan(scene_motion_fraction(scene))) {
        const Scales wanted = wanted_by(scene, solution);
        widen(&still, &wanted);
    }
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (still.half_range[quantity] == 0)
            still.half_range[quantity] = scales->half_range[quantity];
    if (isinf(still.fitted_gain))
        still.fitted_gain = scales->fitted_gain;
    *scales = still;
}
