#include "study/camera.h"

#include "text/round-number.h"

/* The gap at the worst point takes this fraction of the view. */
static const double gap_fraction = 0.25;

/* A view narrower than this fraction of the coordinates' size would show a double's last digits. */
static const double finest_view = 2e-12;

double camera_deepest_zoom(const Study *study)
{
    const double deepest =
        box_extent(study->scales.bounds) / (finest_view * fmax(1, study->solution.truth.ratio));
    return CLAMP(round_step_down(deepest), 1, SCENE_MAX_ZOOM);
}

static bool looks_at_worst(const Study *study)
{
    return study->scene.look == LOOK_WORST && study->solution.subject != NULL &&
           scene_shows_circle(&study->scene);
}

double camera_zoom(const Study *study)
{
    double zoom = study->scene.zoom > 0 ? study->scene.zoom : 1;
    if (study->scene.zoom == 0 && looks_at_worst(study)) {
        const double wanted = gap_fraction * box_extent(study->scales.bounds) /
                              study->solution.subject->analysis.max_radial;
        zoom = fmax(1, round_step_down(fmin(wanted, SCENE_MAX_ZOOM)));
    }
    return fmin(zoom, camera_deepest_zoom(study));
}

Point camera_centre(const Study *study)
{
    if (study->scene.look == LOOK_AT)
        return study->scene.look_at;
    if (!looks_at_worst(study) || (study->scene.zoom == 0 && camera_zoom(study) == 1))
        return box_centre(study->scales.bounds);
    const Sample worst =
        subject_sample_along(study->solution.subject, study->solution.subject->analysis.worst_t);
    return point_lerp(worst.foot, worst.position, 0.5);
}

double camera_gain(const Study *study)
{
    if (looks_at_worst(study) || !(study->scene.layers & LAYER_ERROR) ||
        !scene_shows_circle(&study->scene))
        return 1;
    if (study->scene.gain > 0)
        return study->scene.gain;
    /* The gain gives way as the zoom takes over, until the gap is seen at its true size. */
    return fmax(1, round_step_down(study->scales.fitted_gain * fmin(1, 4 / camera_zoom(study))));
}
