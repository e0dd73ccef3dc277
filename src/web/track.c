#include "web/track.h"

#include "interaction/motion.h"
#include "interaction/sliders.h"
#include "render/figure/panel.h"
#include "scene/exercise.h"
#include "scene/scene-motion.h"
#include "scene/settings.h"
#include "study/motion-words.h"
#include "study/probe.h"
#include "study/setting-labels.h"
#include "text/notation.h"
#include "web/track-private.h"

/* The first is a multiple of ten, since writers put values that matter at tenths of the way. */
enum { MOTION_GAPS = 100, GLIDE_GAPS = 45, TYPED_DIGITS = 8, MOST_PROBED_SEGMENTS = 2000 };

static int append(Track *track, const Scene *scene, double place)
{
    g_array_append_vals(track->steps, &(Step){*scene, place}, 1);
    return (int)track->steps->len - 1;
}

/* `saved` is the fraction at which the scene stands, which gets a stop of its own; or NAN. */
static void follow_motion(Track *track, const Scene *scene, const Motion *motion, double saved)
{
    const int whole_steps = scene_motion_steps(scene);
    const int gaps = whole_steps > 0 ? MIN(whole_steps, MOTION_GAPS) : MOTION_GAPS;
    /* Half of the thousandths by which a motion moves. */
    const double near = 5e-4;
    for (int i = 0; i <= gaps; i++) {
        const double fraction = (double)i / gaps;
        if (track->still < 0 && saved <= fraction + near) {
            track->still = append(track, scene, saved);
            if (saved >= fraction - near)
                continue;
        }
        const Scene moved = motion_at(motion, scene, fraction);
        append(track, &moved, fraction);
    }
    track->seconds = motion->seconds;
    track->sliders[track->slider_count++] = (TrackSlider){
        motion->kind == MOTION_OWN ? CONTROL_MOTION : CONTROL_PROBE, (int)track->steps->len};
}

static void add_glide(Track *track, const Study *study, const Scene *solved)
{
    const Motion motion = motion_of_answer(study, solved);
    track->glide = (int)track->steps->len;
    track->glide_seconds = motion.seconds;
    for (int i = 1; i <= GLIDE_GAPS; i++) {
        const double fraction = (double)i / GLIDE_GAPS;
        const Scene scene = motion_at(&motion, &study->scene, motion_eased(fraction));
        track->solved = append(track, &scene, fraction);
    }
}

/* Each step draws the whole outline again, which for a large drawing takes a minute in all. */
static bool probe_is_worth_steps(const Study *study)
{
    const Drawing *drawing = study->scene.source.drawing;
    return !study->scene.staging.lists_controls && panels_show_probe(study) &&
           !(study_shows(study, PANEL_OUTLINE) && drawing->segments.count > MOST_PROBED_SEGMENTS);
}

Track track_of(const Study *study)
{
    const Scene *scene = &study->scene;
    Track track = {g_array_new(FALSE, FALSE, sizeof(Step)), .still = -1, .solved = -1, .glide = -1};
    const bool controlled = (scene_sets_exercise(scene) || !scene_has_motion(scene)) &&
                            track_follow_controls(&track, study);
    /* A page of the window can show a probe that the scene does not set. */
    Scene shown = *scene;
    shown.probe = probe_shown(study, NAN);
    if (!controlled && scene_has_motion(scene)) {
        const Motion motion = motion_of_scene(scene);
        follow_motion(&track, scene, &motion, scene_motion_fraction(&shown));
    } else if (!controlled && probe_is_worth_steps(study)) {
        const Motion motion = motion_of_probe(study);
        const double saved = (shown.probe - motion.probe.first) / motion.probe.length;
        follow_motion(&track, scene, &motion, saved >= 0 ? saved : NAN);
    }
    if (track.still < 0)
        track.still = append(&track, scene, 0);

    Scene solved = *scene;
    if (track.solved < 0 && scene_apply_solution(&solved, NULL))
        add_glide(&track, study, &solved);
    return track;
}

void track_clear(Track *track)
{
    g_clear_pointer(&track->steps, g_array_unref);
}

static const char *slider_setting(const Track *track, int slider, const Scene *scene)
{
    const Control control = track->sliders[slider].control;
    return control == CONTROL_MOTION ? scene_moved_setting(scene) : track_control_setting(control);
}

bool track_lacks_controls(const Track *track, const Scene *scene)
{
    guint64 lacking = scene->staging.lists_controls ? scene->staging.controls : 0;
    for (int i = 0; i < track->slider_count; i++)
        lacking &= ~((guint64)1 << settings_find(slider_setting(track, i, scene)));
    return lacking != 0 || (scene_has_motion(scene) && track->seconds == 0);
}

bool track_reaches_target(const Track *track)
{
    g_auto(Study) study = {0};
    bool reached = false;
    for (int i = 0; !reached && i < (int)track->steps->len; i++) {
        study_update(&study, &track_step(track, i)->scene);
        reached = study_meets_target(&study);
    }
    return reached;
}

Phrase track_slider_name(const Track *track, int slider, const Study *study)
{
    const Control control = track->sliders[slider].control;
    if (control == CONTROL_MOTION)
        return motion_words(study).name;
    return phrase("%s",
                  control == CONTROL_CONIC ? "w₁" : setting_label(track_control_setting(control)));
}

Phrase track_slider_value(const Track *track, int slider, const Study *study)
{
    const Control control = track->sliders[slider].control;
    if (track->typed)
        return phrase("%s",
                      notation_short(track_control_number(study, control), TYPED_DIGITS).text);
    return slider_of(control)->speak(study);
}
