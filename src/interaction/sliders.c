#include "interaction/sliders.h"

#include <float.h>

#include "geometry/measure/handle.h"
#include "geometry/methods/method.h"
#include "interaction/motion.h"
#include "render/pages/cone-view.h"
#include "scene/describe.h"
#include "scene/scene-motion.h"
#include "study/camera.h"
#include "study/edits.h"
#include "study/motion-words.h"
#include "study/probe.h"
#include "study/reshape.h"
#include "study/snap.h"
#include "text/notation.h"
#include "text/round-number.h"

static double alpha_position(const Study *study)
{
    return fabs(edit_present_alpha(study));
}

static Scene alpha_edit(const Study *study, double position)
{
    return edit_alpha_size(study,
                           position >= 10 ? round(position) : fmax(1, round(10 * position)) / 10);
}

static Phrase alpha_speak(const Study *study)
{
    return phrase("%s°", notation_short(edit_present_alpha(study), 10).text);
}

static double segments_position(const Study *study)
{
    return study_segments(study);
}

static Scene segments_edit(const Study *study, double position)
{
    return edit_segments(study, (int)lround(position));
}

static Phrase segments_speak(const Study *study)
{
    return phrase("%d", study_segments(study));
}

static double method_position(const Study *study)
{
    return method_stop(study->scene.arc.method);
}

static Scene method_edit(const Study *study, double position)
{
    return edit_method(study, method_at_stop((int)lround(position)));
}

static Phrase method_speak(const Study *study)
{
    return study_name(study);
}

static double degree_position(const Study *study)
{
    return study->solution.arc.degree;
}

static Scene degree_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.arc.degree = (int)lround(position);
    return scene;
}

static Phrase degree_speak(const Study *study)
{
    return phrase("%d", study->solution.arc.degree);
}

static double ends_position(const Study *study)
{
    return study->scene.arc.ends;
}

static Scene ends_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.arc.ends = (Ends)lround(position);
    return scene;
}

static Phrase ends_speak(const Study *study)
{
    return phrase("%s", describe_ends(study->scene.arc.ends));
}

/* L = centre + width · sinh(rate · position): from −L₁ to 3 L₁ at the ends, and in the middle
 * fine enough to tell the named methods apart. */
typedef struct {
    double centre;
    double width;
    double rate;
} HandleScale;

static HandleScale handle_scale(const Study *study)
{
    const double midpoint = handle_of_method(&study->solution.arc, METHOD_MIDPOINT);
    const double centre = midpoint < 1e3 ? midpoint : 4;
    const double gap = fabs(handle_of_method(&study->solution.arc, METHOD_BALANCED) - centre);
    const double width = isnan(gap) ? centre / 4 : CLAMP(gap, 1e-12 * centre, centre);
    return (HandleScale){centre, width, asinh(2 * centre / width)};
}

static double handle_position(const Study *study)
{
    const HandleScale scale = handle_scale(study);
    return asinh((edit_present_handle(study) - scale.centre) / scale.width) / scale.rate;
}

static Scene handle_edit(const Study *study, double position)
{
    /* Less than half a key's step, so that a key can always leave a named value. */
    const double snap_distance = 0.008;
    const HandleScale scale = handle_scale(study);
    const double x = scale.rate * position;
    Scene scene = study->scene;
    snap_handle(&scene, &study->solution.arc, scale.centre + scale.width * sinh(x),
                snap_distance * scale.rate * scale.width * cosh(x));
    return scene;
}

static Phrase handle_speak(const Study *study)
{
    return phrase("%s", notation_general(edit_present_handle(study), 9).text);
}

static double ratio_position(const Study *study)
{
    return log10(study->solution.arc.ratio);
}

static Scene ratio_edit(const Study *study, double position)
{
    const double ratio = pow(10, position);
    const double steps = ratio < 0.3 ? 1000 : ratio < 3 ? 100 : 10;
    Scene scene = study->scene;
    scene.arc.ratio = CLAMP(round(ratio * steps) / steps, ARC_MIN_RATIO, ARC_MAX_RATIO);
    return scene;
}

static Phrase ratio_speak(const Study *study)
{
    return phrase("%s", notation_short(study->solution.arc.ratio, 6).text);
}

/* 1 − ρ in units of Theorem 2's own, negated so that ρ grows to the right. */
static double rho_unit(const Study *study)
{
    return fmax(1 - edit_theorem_rho(study), DBL_EPSILON);
}

static double rho_position(const Study *study)
{
    return isnan(study->solution.arc.rho) ? -1 : (study->solution.arc.rho - 1) / rho_unit(study);
}

static Scene rho_edit(const Study *study, double position)
{
    /* Less than half a key's step. */
    const double snap_distance = 0.04;
    return edit_rho(study, 1 + position * rho_unit(study), snap_distance * rho_unit(study));
}

static Phrase rho_speak(const Study *study)
{
    return phrase("%s", notation_general(1 + rho_position(study) * rho_unit(study), 9).text);
}

static double conic_position(const Study *study)
{
    return study->solution.subject != NULL && study->solution.subject->degree == 2
               ? study->solution.subject->prototype.weights[1]
               : 1;
}

static Scene conic_edit(const Study *study, double position)
{
    /* Together less than half a key's step. */
    const double step = 0.002;
    const double snap_steps = 11;
    Scene scene;
    reshape_weight(study, 1, reshape_snap_weight(study, 1, position, step, snap_steps), false,
                   &scene);
    return scene;
}

static Phrase conic_speak(const Study *study)
{
    return study->solution.subject != NULL
               ? phrase("%s, %s", notation_short(conic_position(study), 4).text,
                        cone_verdict(study).text)
               : (Phrase){0};
}

static double fit_position(const Study *study)
{
    return study->scene.source.criteria.fit;
}

static Scene fit_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.source.criteria.fit = (int)lround(position);
    return scene;
}

static double kind_position(const Study *study)
{
    return study->scene.source.criteria.kind;
}

static Scene kind_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.source.criteria.kind = (int)lround(position);
    return scene;
}

static double unit_position(const Study *study)
{
    return scene_unit(&study->scene);
}

/* The number stays as it is: the list says what it means, and converts nothing. */
static Scene unit_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.unit = (Unit)lround(position);
    if (scene.unit == UNIT_NONE && scene.tolerance_unit != UNIT_PERCENT)
        scene.tolerance_unit = UNIT_NONE;
    return scene;
}

static double tolerance_unit_position(const Study *study)
{
    return study->scene.tolerance_unit;
}

/* A tolerance in millimetres means nothing for a radius that has no unit, so it gets the same. */
static Scene tolerance_unit_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.tolerance_unit = (Unit)lround(position);
    if (scene.unit == UNIT_NONE && scene.tolerance_unit != UNIT_PERCENT &&
        !study_has_drawing(study))
        scene.unit = scene.tolerance_unit;
    return scene;
}

enum { GRID_DECIMALS = 6, GAIN_DECADES = 6 };

static double grid_position(const Study *study)
{
    return study->scene.arc.grid > 0 ? -log10(study->scene.arc.grid) : GRID_DECIMALS;
}

static Scene grid_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.arc.grid = 1 / pow(10, round(position));
    return scene;
}

static Phrase grid_speak(const Study *study)
{
    return control_text(study, CONTROL_GRID);
}

static double gain_position(const Study *study)
{
    return log10(camera_gain(study));
}

static Scene gain_edit(const Study *study, double position)
{
    /* Half of the least step from one round gain to the next. */
    const double half_step = 0.15;
    Scene scene = study->scene;
    scene.gain = round_step_down(pow(10, position + half_step));
    scene.layers |= LAYER_ERROR;
    return scene;
}

static Phrase gain_speak(const Study *study)
{
    return control_text(study, CONTROL_GAIN);
}

static double probe_position(const Study *study)
{
    return fmax(0, probe_shown(study, NAN) / study_segments(study));
}

static Scene probe_edit(const Study *study, double position)
{
    Scene scene = study->scene;
    scene.probe = probe_round(study, position * study_segments(study));
    return scene;
}

static Phrase probe_speak(const Study *study)
{
    return motion_value_text(study, "probe");
}

static double motion_position(const Study *study)
{
    Scene scene = study->scene;
    scene.probe = probe_shown(study, NAN);
    return fmax(0, scene_motion_fraction(&scene));
}

static Scene motion_edit(const Study *study, double position)
{
    const Motion motion = motion_of_scene(&study->scene);
    return motion_at(&motion, &study->scene, position);
}

static Phrase motion_speak(const Study *study)
{
    return motion_words(study).value;
}

/* So that a writer can put a value that matters at a place that the hand can find. */
static const double motion_marks[] = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, NAN};

static int motion_stops(const Study *study)
{
    return scene_motion_steps(&study->scene);
}

/* More segments than this can be typed. */
enum { MOST_SLID_SEGMENTS = 64 };

/* The logarithm of ARC_MAX_RATIO, rounded up. */
#define RATIO_DECADES 1.30103

#define FUNCTIONS(name) .position = name##_position, .edit = name##_edit, .speak = name##_speak

const Slider *slider_of(Control control)
{
    static const double usual_angles[] = {30, 45, 60, 90, 120, 180, 270, 360, NAN};
    static const double circle[] = {0, NAN};
    static const Slider sliders[CONTROL_SLIDER_COUNT] = {
        [CONTROL_ALPHA] = {{0, ARC_FULL_TURN}, 1, 15, FUNCTIONS(alpha), .marks = usual_angles},
        [CONTROL_SEGMENTS] = {{1, MOST_SLID_SEGMENTS}, 1, 4, FUNCTIONS(segments)},
        [CONTROL_METHOD] = {{0, METHOD_COUNT - 1}, 1, 1, FUNCTIONS(method)},
        [CONTROL_DEGREE] = {{ARC_MIN_DEGREE, ARC_MAX_DEGREE}, 1, 1, FUNCTIONS(degree)},
        [CONTROL_ENDS] = {{0, ENDS_COUNT - 1}, 1, 1, FUNCTIONS(ends)},
        [CONTROL_HANDLE] = {{-1, 1}, 0.02, 0.1, FUNCTIONS(handle)},
        [CONTROL_RHO] = {{-3, 1}, 0.1, 0.5, FUNCTIONS(rho)},
        [CONTROL_RATIO] =
            {{-RATIO_DECADES, RATIO_DECADES}, 0.02, 0.1, FUNCTIONS(ratio), .marks = circle},
        [CONTROL_CONIC] = {{-0.95, 3}, 0.05, 0.25, FUNCTIONS(conic)},
        [CONTROL_FIT] = {{FIT_MEANT, FIT_SQUARES}, .position = fit_position, .edit = fit_edit},
        [CONTROL_KIND] = {{KIND_AUTO, KIND_ELLIPSE}, .position = kind_position, .edit = kind_edit},
        [CONTROL_UNIT] = {{UNIT_NONE, UNIT_PX}, .position = unit_position, .edit = unit_edit},
        [CONTROL_TOLERANCE_UNIT] = {{UNIT_NONE, UNIT_PERCENT},
                                    .position = tolerance_unit_position,
                                    .edit = tolerance_unit_edit},
        [CONTROL_GRID] = {{0, GRID_DECIMALS}, 1, 1, FUNCTIONS(grid)},
        [CONTROL_GAIN] = {{0, GAIN_DECADES}, 0.35, 1, FUNCTIONS(gain)},
        [CONTROL_PROBE] = {{0, 1}, 0.01, 0.1, FUNCTIONS(probe)},
        [CONTROL_MOTION] =
            {{0, 1}, 0.01, 0.1, FUNCTIONS(motion), .marks = motion_marks, .stops = motion_stops},
    };
    return &sliders[control];
}
