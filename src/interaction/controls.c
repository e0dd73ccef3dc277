#include "interaction/controls.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/scene-motion.h"
#include "scene/settings.h"
#include "study/camera.h"
#include "study/edits.h"
#include "study/reshape.h"
#include "text/notation.h"
#include "text/round-number.h"

typedef enum {
    ALWAYS,
    WITH_ARC,     /* not for a drawing that has no arc to show */
    WITH_DRAWING, /* only while one is open */
    FREELY_PLACED,
    WITH_POINTS,  /* only while the points can be dragged */
    WITH_CONIC,   /* only while the points can be dragged and make a quadratic */
    WITH_METHODS, /* only for the methods that its row lists */
    WITH_MOTION,
} Condition;

/* Significant digits: of a drawing's arc, of an angle and of any other number that has no
 * short form, and of one that has. */
enum { MEASURED_DIGITS = 5, ANGLE_DIGITS = 6, NUMBER_DIGITS = 8, FIELD_DIGITS = 10 };

#define FOR(method) (1U << METHOD_##method)

static const struct {
    const char *setting; /* that a scene offers it by */
    const char *unit;    /* of its field; NULL if it has no field */
    Condition condition;
    unsigned methods;
} controls[CONTROL_COUNT] = {
    [CONTROL_ALPHA] = {"alpha", "°", .condition = FREELY_PLACED},
    [CONTROL_SEGMENTS] = {"segments", "", .condition = WITH_ARC},
    [CONTROL_METHOD] = {"method", .condition = WITH_ARC},
    [CONTROL_DEGREE] = {"degree", .condition = WITH_METHODS, .methods = FOR(BEST) | FOR(SPLINE)},
    [CONTROL_ENDS] = {"ends", .condition = WITH_METHODS, .methods = FOR(BEST)},
    [CONTROL_HANDLE] = {"handle", "", .condition = WITH_METHODS, .methods = FOR(CUSTOM)},
    [CONTROL_RHO] = {"rho", "", .condition = WITH_METHODS, .methods = FOR(SCALED)},
    [CONTROL_RATIO] = {"ratio", "", .condition = FREELY_PLACED},
    [CONTROL_CONIC] = {"weights", .condition = WITH_CONIC},
    [CONTROL_FIT] = {"fit", .condition = WITH_DRAWING},
    [CONTROL_KIND] = {"kind", .condition = WITH_DRAWING},
    [CONTROL_UNIT] = {"radius", .condition = FREELY_PLACED},
    [CONTROL_TOLERANCE_UNIT] = {"tolerance", .condition = ALWAYS},
    [CONTROL_GRID] = {"grid", "", .condition = ALWAYS},
    [CONTROL_GAIN] = {"gain", "", .condition = ALWAYS},
    [CONTROL_PROBE] = {"probe", .condition = WITH_ARC},
    [CONTROL_MOTION] = {.condition = WITH_MOTION},
    [CONTROL_RADIUS] = {"radius", "", .condition = FREELY_PLACED},
    [CONTROL_START] = {"start", "°", .condition = FREELY_PLACED},
    [CONTROL_ROTATION] = {"rotation", "°", .condition = FREELY_PLACED},
    [CONTROL_CENTRE] = {"centre", "", .condition = FREELY_PLACED},
    [CONTROL_TOLERANCE] = {"tolerance", "", .condition = ALWAYS},
    [CONTROL_WITHIN] = {"within", "", .condition = WITH_DRAWING},
    [CONTROL_WEIGHTS] = {"weights", "", .condition = WITH_POINTS},
    [CONTROL_POINT_TOOLS] = {"method", .condition = WITH_METHODS, .methods = FOR(FREE)},
    [CONTROL_ZERO_TOOLS] = {"method", .condition = WITH_METHODS, .methods = FOR(ZEROS)},
};

static const char *unless_for_this_curve(bool applies)
{
    return applies ? NULL : _("That does not apply to this curve");
}

static const char *unless_points_are_draggable(const Study *study)
{
    if (study_has_draggable_points(study))
        return NULL;
    if (study->solution.subject == NULL)
        return _("There is no curve to reshape");
    return study->solution.kind == CURVE_OF_DRAWING
               ? _("The original’s points cannot be dragged, but a replacement’s can")
               : _("Points on a grid cannot be dragged: turn the grid off under Options ▸ Shape");
}

/* A scene that offers L has no slider for the method, so any cubic with an L will do. */
static bool suits_method(const Study *study, Control control)
{
    const MethodId method = study->scene.arc.method;
    return controls[control].methods & 1U << method ||
           (control == CONTROL_HANDLE && study_limits_controls(study) &&
            method_get(method)->has_handle);
}

const char *control_misfit(const Study *study, Control control)
{
    switch (controls[control].condition) {
    case WITH_ARC:
        return study->solution.kind == CURVE_NONE ? _("No arc of the drawing is chosen") : NULL;
    case WITH_DRAWING:
        return study_has_drawing(study) ? NULL : _("No drawing is open");
    case FREELY_PLACED:
        return study_has_drawing(study) ? _("A drawing’s arc has its own place, size and angles")
                                        : NULL;
    case WITH_POINTS:
        return unless_points_are_draggable(study);
    case WITH_CONIC:
        return unless_for_this_curve(study_has_draggable_points(study) &&
                                     study->solution.subject->degree == 2);
    case WITH_METHODS:
        return unless_for_this_curve(curve_has_method(study->solution.kind) &&
                                     suits_method(study, control));
    case WITH_MOTION:
        return scene_has_motion(&study->scene) ? NULL : _("The scene has no motion");
    case ALWAYS:
        break;
    }
    return NULL;
}

const char *setting_withheld(const Study *study, const char *setting)
{
    return setting == NULL || study_offers(study, setting)
               ? NULL
               /* Translators: “Show All” is a button. */
               : _("This scene leaves that out: “Show All” brings it back");
}

const char *control_obstacle(const Study *study, Control control)
{
    const char *withheld = setting_withheld(study, controls[control].setting);
    return withheld != NULL ? withheld : control_misfit(study, control);
}

bool control_is_shown(const Study *study, Control control)
{
    const Condition condition = controls[control].condition;
    if (condition != WITH_MOTION && study_limits_controls(study))
        return study_offers(study, controls[control].setting);
    const bool hides =
        condition == WITH_METHODS || condition == WITH_CONIC || condition == WITH_MOTION;
    return !hides || control_misfit(study, control) == NULL;
}

const char *control_setting(Control control)
{
    return controls[control].unit != NULL ? controls[control].setting : NULL;
}

Scene control_scene(const Study *study, Control control)
{
    Scene scene = study->scene;
    if (control == CONTROL_WEIGHTS)
        reshape_free(study, &scene);
    return control == CONTROL_HANDLE ? edit_method(study, METHOD_CUSTOM) : scene;
}

/* What a fit leaves past the last digit that counts beside the radius is noise. */
static double without_noise(double value, double size)
{
    const double step = pow(10, round_decade(size) + 1 - MEASURED_DIGITS);
    return step * round(value / step) + 0.0;
}

static Arc as_measured(const Study *study, Arc arc)
{
    arc = drawn_arc_place(&study->solution.measurement.arc, arc);
    arc.alpha = without_noise(arc.alpha, ARC_FULL_TURN);
    arc.start = without_noise(arc.start, ARC_FULL_TURN);
    arc.rotation = without_noise(arc.rotation, ARC_FULL_TURN);
    arc.centre =
        (Point){without_noise(arc.centre.x, arc.radius), without_noise(arc.centre.y, arc.radius)};
    arc.ratio = without_noise(arc.ratio, arc.ratio);
    arc.radius = without_noise(arc.radius, arc.radius);
    return arc;
}

static Scene with_choices_made(const Study *study, Scene scene)
{
    if (study_has_drawn_arc(study))
        scene.arc = as_measured(study, scene.arc);
    scene.unit = UNIT_NONE;
    scene.tolerance_unit = UNIT_NONE;
    scene.arc.segments = study_segments(study);
    scene.arc.rho = isnan(scene.arc.rho) ? edit_theorem_rho(study) : scene.arc.rho;
    scene.arc.handle = isnan(scene.arc.handle) ? edit_present_handle(study) : scene.arc.handle;
    scene.gain = scene.gain > 0 ? scene.gain : camera_gain(study);
    return scene;
}

/* With the locale's decimal mark and a true minus, which the settings read too. */
static Phrase number_text(double value, bool is_angle)
{
    const bool endless = strcmp(phrase("%.*g", FIELD_DIGITS, value).text,
                                phrase("%.*g", FIELD_DIGITS + 3, value).text) != 0;
    const int cut = is_angle ? ANGLE_DIGITS : NUMBER_DIGITS;
    if (fabs(value) >= pow(10, endless ? cut : FIELD_DIGITS))
        return phrase("%s", notation_short(value, cut).text);
    return phrase("%s%.*g", value < 0 ? "−" : "", endless ? cut : FIELD_DIGITS, fabs(value));
}

Phrase control_text(const Study *study, Control control)
{
    const Condition condition = controls[control].condition;
    if (study->solution.kind == CURVE_NONE && (condition == WITH_ARC || condition == FREELY_PLACED))
        return (Phrase){0};
    const Scene scene = with_choices_made(study, control_scene(study, control));
    const char *unit = controls[control].unit;
    g_autofree char *exact = settings_format(&scene, controls[control].setting);
    g_auto(GStrv) numbers = g_strsplit(exact, " ", -1);
    Phrase text = {0};
    for (char **number = numbers; *number != NULL; number++) {
        char *rest;
        const double value = g_ascii_strtod(*number, &rest);
        text = rest == *number ? phrase("%s", rest)
                               : phrase("%s%s%s%s%s", text.text, number > numbers ? " " : "",
                                        number_text(value, *unit != '\0').text, rest, unit);
    }
    return text;
}

/* A curve of the viewer's own has no source to credit, and its summary asks for a drag. */
static Phrase summary_of(const Study *study)
{
    const Arc *arc = &study->solution.arc;
    const Method *method = method_get(arc->method);
    if (method->family != FAMILY_OWN)
        return phrase("%s  —  %s", describe_summary(arc), _(method->source));
    const char *obstacle = unless_points_are_draggable(study);
    return phrase("%s", obstacle != NULL ? obstacle : describe_summary(arc));
}

static Phrase summary_of_drawn(const Maker *maker)
{
    if (maker_is_ambiguous(maker))
        /* Translators: the placeholder is a list of methods. */
        return phrase(_("%s all round to this curve. Choose a method to see a replacement for it."),
                      describe_candidates(maker).text);
    return phrase("%s", _("This is the drawing’s own curve. Choose a method or a "
                          "segment count to see a replacement for it."));
}

ControlWords controls_describe(const Study *study)
{
    const Arc *arc = &study->solution.arc;
    if (study->solution.kind == CURVE_NONE)
        return (ControlWords){
            .method = _("No arc"),
            .summary = phrase(
                "%s", _("Click the outline, or drag along it, to measure any of its curves."))};
    if (study->solution.kind == CURVE_OF_DRAWING)
        return (ControlWords){/* Translators: it stands in the place of a method's name. */
                              .method = _("As drawn"),
                              .span = phrase("%s", _("as in the drawing")),
                              .formula = describe_maker(&study->solution.measurement.arc),
                              .summary = summary_of_drawn(&study->solution.measurement.arc.maker)};

    const bool clockwise = arc->alpha < 0 && !study_has_drawing(study);
    return (ControlWords){
        .method = _(method_get(arc->method)->name),
        .span = phrase(clockwise ? _("each segment spans θ = %s, clockwise")
                                 : _("each segment spans θ = %s"),
                       notation_degrees(arc_span(arc),
                                        study_has_drawing(study) ? MEASURED_DIGITS : ANGLE_DIGITS)
                           .text),
        .formula = phrase("%s", describe_formula(arc)),
        .summary = summary_of(study)};
}
