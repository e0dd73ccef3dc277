#include "scene/scene.h"

#include <glib/gi18n.h>
#include <string.h>

#include "geometry/measure/convergence.h"
#include "geometry/measure/solve.h"
#include "geometry/methods/method.h"
#include "scene/describe.h"
#include "text/error.h"
#include "text/notation.h"

Scene scene_default(void)
{
    return (Scene){
        .arc = arc_default(),
        .source = source_default(),
        .tolerance = 0.001,
        .layers = LAYER_ERROR | LAYER_POLYGON,
        .look = LOOK_FIT,
        .page = PAGE_ERRORS,
        .panel = PANEL_ALL,
        .turn = {25, 20},
        .probe = (double)NAN,
    };
}

void scene_ref_drawing(const Scene *scene)
{
    drawing_ref(scene->source.drawing);
}

void scene_unref_drawing(const Scene *scene)
{
    drawing_unref(scene->source.drawing);
}

void scene_store(Scene *kept, const Scene *scene)
{
    scene_ref_drawing(scene);
    scene_unref_drawing(kept);
    *kept = *scene;
}

static bool same_look(const Scene *a, const Scene *b)
{
    return a->look == b->look &&
           (a->look != LOOK_AT || (a->look_at.x == b->look_at.x && a->look_at.y == b->look_at.y));
}

static bool same_compared(const Scene *a, const Scene *b)
{
    return a->compared_count == b->compared_count &&
           memcmp(a->compared, b->compared, a->compared_count * sizeof a->compared[0]) == 0;
}

static bool same_panels(const Scene *a, const Scene *b)
{
    return a->panel == b->panel && a->focus_lifted == b->focus_lifted &&
           (a->panel != PANEL_LISTED ||
            (a->listed.count == b->listed.count &&
             memcmp(a->listed.panels, b->listed.panels, a->listed.count * sizeof(PanelId)) == 0));
}

bool scene_same_curve(const Scene *a, const Scene *b)
{
    return arc_equal(&a->arc, &b->arc) && a->unit == b->unit && a->polar == b->polar &&
           a->tolerance == b->tolerance && a->tolerance_unit == b->tolerance_unit &&
           a->fewest == b->fewest && source_equal(&a->source, &b->source);
}

bool scene_equal(const Scene *a, const Scene *b)
{
    return scene_same_curve(a, b) && a->layers == b->layers &&
           a->comb_magnified == b->comb_magnified && a->gain == b->gain && a->zoom == b->zoom &&
           same_look(a, b) && a->page == b->page && same_panels(a, b) && same_compared(a, b) &&
           staging_equal(&a->staging, &b->staging) && a->target.deviation == b->target.deviation &&
           a->target.smooth == b->target.smooth && a->alone == b->alone &&
           a->all_methods == b->all_methods && a->turn.x == b->turn.x && a->turn.y == b->turn.y &&
           a->one_segment == b->one_segment && a->logarithmic == b->logarithmic &&
           a->locked_radial == b->locked_radial && a->locked_curvature == b->locked_curvature &&
           (a->probe == b->probe || (isnan(a->probe) && isnan(b->probe)));
}

Arc scene_arc(const Scene *scene, const Measurement *measurement)
{
    Arc arc = scene->arc;
    if (curve_has_drawn_arc(measurement->kind))
        return drawn_arc_place(&measurement->arc, arc);
    if (!scene->polar || arc_is_circular(&arc))
        return arc;
    arc.start = true_arc_stretch_angle(scene->arc.start, 1 / arc.ratio);
    const double sweep =
        true_arc_stretch_angle(scene->arc.start + arc.alpha, 1 / arc.ratio) - arc.start;
    if (!arc_is_closed(&arc))
        arc.alpha = copysign(CLAMP(fabs(sweep), ARC_MIN_ALPHA, ARC_FULL_TURN), arc.alpha);
    return arc;
}

void scene_set_sweep(Scene *scene, const Measurement *measurement, double sweep)
{
    const Arc arc = scene_arc(scene, measurement);
    if (scene->polar && fabs(sweep) < ARC_FULL_TURN)
        sweep = true_arc_stretch_angle(arc.start + sweep, arc.ratio) - scene->arc.start;
    if (fabs(sweep) >= ARC_MIN_ALPHA)
        scene->arc.alpha = CLAMP(sweep, -ARC_FULL_TURN, ARC_FULL_TURN);
}

Unit scene_unit(const Scene *scene)
{
    return scene->source.drawing != NULL ? UNIT_NONE : scene->unit;
}

/* A file's width over its viewBox may miss the unit that was meant in its last digits. */
double scene_unit_millimetres(const Scene *scene)
{
    const Drawing *drawing = scene->source.drawing;
    const Unit unit = drawing != NULL ? unit_of_size(drawing->mm_per_unit) : scene->unit;
    return drawing != NULL && unit == UNIT_NONE ? drawing->mm_per_unit : unit_millimetres(unit);
}

bool scene_tolerance_at(const Scene *scene, double radius, double *tolerance, GError **error)
{
    const Drawing *drawing = scene->source.drawing;
    const Unit unit = scene->tolerance_unit;
    *tolerance = scene->tolerance;
    if (unit == UNIT_PERCENT)
        *tolerance *= radius / 100;
    else if (unit != UNIT_NONE)
        *tolerance *= unit_millimetres(unit) /
                      (drawing != NULL ? drawing->mm_per_unit : unit_millimetres(scene->unit));
    return !isnan(*tolerance) ||
           refuse_input(
               error,
               drawing != NULL
                   ? _("The tolerance is in %s, but a font’s units have no size: leave the unit "
                       "out")
                   : _("The tolerance is in %s, but the radius has no unit: give it one too"),
               unit_symbol(unit));
}

double scene_tolerance(const Scene *scene, const Measurement *measurement)
{
    double tolerance;
    scene_tolerance_at(scene, scene_arc(scene, measurement).radius, &tolerance, NULL);
    return tolerance;
}

bool scene_meets_target(const Scene *scene, const Subject *subject)
{
    const Analysis *analysis = &subject->analysis;
    const bool smooth = !analysis->joins.present || analysis->joins.geometric >= 1;
    return scene->target.deviation > 0 && analysis->covers &&
           analysis->max_radial <= scene->target.deviation / subject->truth.radius &&
           (smooth || !scene->target.smooth);
}

static void explain_degree(const Arc *arc, GError **error)
{
    Arc higher = *arc;
    while (higher.degree < ARC_MAX_DEGREE && method_reach(&higher).span == 0)
        higher.degree++;
    g_set_error(error, INPUT_ERROR, INPUT_ERROR_OUT_OF_REACH,
                /* Translators: the word in quotes is a kind of ends, such as "Curvature". */
                _("Degree %d is too low for “%s” ends: use degree %d or higher, or freer ends"),
                arc->degree, describe_ends(arc->ends), higher.degree);
}

/* Enough significant digits to tell two different numbers apart. */
static int digits_to_differ(double a, double b, int digits)
{
    while (a != b && digits < DBL_DECIMAL_DIG &&
           g_str_equal(notation_short(a, digits).text, notation_short(b, digits).text))
        digits++;
    return digits;
}

static void explain_reach(const Arc *arc, GError **error)
{
    const Reach reach = method_reach(arc);
    const int digits = digits_to_differ(reach.span, arc_span(arc), 5);
    const int fewest = method_fewest_segments(arc);
    g_autofree char *method = describe_method(arc);
    g_set_error(
        error, INPUT_ERROR, INPUT_ERROR_OUT_OF_REACH,
        reach.inclusive
            /* Translators: the angle asked for, a method's name, its limit, and a count. */
            ? ngettext(
                  "Each segment spans %s°, but %s reaches at most %s°: use at least %d segment",
                  "Each segment spans %s°, but %s reaches at most %s°: use at least %d segments",
                  fewest)
            /* Translators: the angle asked for, a method's name, its limit, and a count. */
            : ngettext(
                  "Each segment spans %s°, but %s needs less than %s°: use at least %d segment",
                  "Each segment spans %s°, but %s needs less than %s°: use at least %d segments",
                  fewest),
        notation_short(arc_span(arc), digits).text, method, notation_short(reach.span, digits).text,
        fewest);
}

static void explain_tolerance(const Arc *arc, double tolerance, double deviation, GError **error)
{
    const int digits = digits_to_differ(tolerance, deviation, 4);
    g_autofree char *method = describe_method(arc);
    if (isnan(deviation)) {
        g_set_error(error, INPUT_ERROR, INPUT_ERROR_TOLERANCE,
                    _("%s does not cover the arc with any number of segments: change the curve, or "
                      "use another method"),
                    method);
        return;
    }
    g_set_error(error, INPUT_ERROR, INPUT_ERROR_TOLERANCE,
                /* Translators: a method's name, two distances, and the count that comes closest. */
                ngettext("%s cannot meet the tolerance %s, as it deviates by %s at best, with %d "
                         "segment: use a larger tolerance or another method",
                         "%s cannot meet the tolerance %s, as it deviates by %s at best, with %d "
                         "segments: use a larger tolerance or another method",
                         arc->segments),
                method, notation_short(tolerance, digits).text,
                notation_short(deviation, digits).text, arc->segments);
}

bool scene_resolve(const Scene *scene, const Measurement *measurement, Arc *arc, GError **error)
{
    *arc = scene_arc(scene, measurement);
    if (!measurement_check(measurement, error))
        return false;
    if (measurement->kind == CURVE_OF_DRAWING) {
        arc->segments = measurement->arc.segments;
        return true;
    }
    double tolerance = 0;
    if (scene->fewest && !scene_tolerance_at(scene, arc->radius, &tolerance, error))
        return false;
    if (scene->fewest && !method_is_general(arc))
        arc->segments = ARC_MAX_SEGMENTS;

    const int fewest_in_reach = method_fewest_segments(arc);
    if (fewest_in_reach == 0) {
        explain_degree(arc, error);
        return false;
    }
    if (scene->fewest) {
        const FewestSegments count = convergence_fewest(arc, tolerance);
        arc->segments = count.best;
        if (count.segments == 0) {
            explain_tolerance(arc, tolerance, count.deviation, error);
            return false;
        }
    }
    if (arc->segments < fewest_in_reach) {
        explain_reach(arc, error);
        return false;
    }
    return true;
}

Subject *scene_solve(const Scene *scene, const Measurement *measurement, Arc *arc, GError **error)
{
    if (!scene_resolve(scene, measurement, arc, error))
        return NULL;
    return measurement->kind == CURVE_OF_DRAWING ? source_subject(&scene->source, &measurement->arc)
                                                 : solve_subject(arc);
}
