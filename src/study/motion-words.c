#include "study/motion-words.h"

#include <glib/gi18n.h>

#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/scene-motion.h"
#include "study/camera.h"
#include "study/probe.h"
#include "study/setting-labels.h"
#include "text/notation.h"

enum { DIGITS = 4, MOST_DECIMALS = 10 };

int motion_decimals(const Scene *scene)
{
    const SceneMotion *motion = &scene->staging.motion;
    const double way = fabs(g_ascii_strtod(motion->to, NULL) - g_ascii_strtod(motion->from, NULL));
    return way > 0 ? (int)CLAMP(ceil(2 - log10(way) + 1e-9), 0, MOST_DECIMALS) : DIGITS;
}

static Phrase along_path(const Study *study, double value)
{
    return isnan(value) ? (Phrase){0}
                        : phrase("%s", notation_fixed(value, motion_decimals(&study->scene)).text);
}

/* The one weight that the motion changes, or −1. */
static int moved_weight(const Scene *scene)
{
    const SceneMotion *motion = &scene->staging.motion;
    g_auto(GStrv) first = g_strsplit(motion->from, " ", -1);
    g_auto(GStrv) last = g_strsplit(motion->to, " ", -1);
    int moved = -1;
    int count = 0;
    for (int i = 0; first[i] != NULL && last[i] != NULL; i++) {
        if (!g_str_equal(first[i], last[i])) {
            moved = i;
            count++;
        }
    }
    return count == 1 ? moved : -1;
}

Numeral motion_weight_numeral(const Scene *scene, double weight)
{
    const bool moves = scene_moves(scene, "weights") || scene_moves(scene, "alpha");
    return moves && weight != 1 && fabs(weight) > 1e-3 ? notation_fixed(weight, DIGITS)
                                                       : notation_short(weight, DIGITS);
}

Phrase motion_zoom_text(const Scene *scene, double zoom)
{
    return scene_moves(scene, "zoom") && zoom < 100 ? phrase("%s", notation_general(zoom, 3).text)
                                                    : phrase_factor(zoom);
}

static Phrase length_text(const Study *study, double length)
{
    return describe_with_unit(&study->scene, notation_short(length, DIGITS - 1).text);
}

static Phrase view_value_text(const Study *study, const char *setting)
{
    const double probe = probe_shown(study, NAN);
    if (g_str_equal(setting, "probe") && !isnan(probe))
        return phrase("%s", probe_numeral(study, probe).text);
    if (g_str_equal(setting, "gain") || g_str_equal(setting, "zoom")) {
        const double factor =
            g_str_equal(setting, "gain") ? camera_gain(study) : camera_zoom(study);
        return phrase("×%s", phrase_factor(factor).text);
    }
    return (Phrase){0};
}

Phrase motion_value_text(const Study *study, const char *setting)
{
    const Arc *arc = &study->scene.arc;
    const Subject *subject = study->solution.subject;
    const struct {
        const char *setting;
        double value;
        const char *unit;
    } numbers[] = {
        {"alpha", arc->alpha, "°"},
        {"start", arc->start, "°"},
        {"rotation", arc->rotation, "°"},
        {"ratio", arc->ratio, ""},
        {"handle", study_handle(study), ""},
        {"radius", arc->radius, unit_symbol(scene_unit(&study->scene))},
        {"rho", subject != NULL ? subject->prototype.points[0].x : NAN, ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        if (g_str_equal(setting, numbers[i].setting))
            return phrase("%s%s%s", along_path(study, numbers[i].value).text,
                          g_ascii_isalpha(*numbers[i].unit) ? " " : "", numbers[i].unit);
    if (g_str_equal(setting, "segments"))
        return phrase("%d", study_segments(study));
    if (g_str_equal(setting, "degree"))
        return phrase("%d", arc->degree);
    if (g_str_equal(setting, "method"))
        return study_name(study);
    if (g_str_equal(setting, "ends"))
        return phrase("%s", describe_ends(arc->ends));
    if (g_str_equal(setting, "grid") && arc->grid > 0)
        return length_text(study, arc->grid);
    if (g_str_equal(setting, "tolerance") && !isnan(study_tolerance(study)))
        return length_text(study, study_tolerance(study));
    return view_value_text(study, setting);
}

MotionWords motion_words(const Study *study)
{
    const Scene *scene = &study->scene;
    if (!scene_has_motion(scene))
        return (MotionWords){0};
    if (scene->staging.motion.kind == MOVES_TO_LEVEL) {
        const int steps = scene_motion_steps(scene);
        /* Translators: one step of Remez's exchange. */
        return (MotionWords){
            phrase("%s", _("Step")),
            phrase("%.0f / %d", fmax(0, scene_motion_fraction(scene)) * steps, steps)};
    }
    const char *setting = scene_moved_setting(scene);
    const int weight = g_str_equal(setting, "weights") ? moved_weight(scene) : -1;
    if (weight >= 0 && study->solution.subject != NULL)
        return (MotionWords){
            phrase("w%s", notation_subscript(weight).text),
            phrase(
                "%s",
                notation_fixed(study->solution.subject->prototype.weights[weight], DIGITS).text)};
    return (MotionWords){phrase("%s", setting_label(setting)), motion_value_text(study, setting)};
}
