#include "render/pages/readout.h"

#include <glib/gi18n.h>

#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"
#include "geometry/methods/zero-sets.h"
#include "render/canvas/typeset.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "study/snap.h"
#include "text/notation.h"

typedef struct {
    const char *name;
    Phrase value;
    bool optional; /* left out where there is no room */
    bool praised;
} Item;

typedef struct {
    int count;
    Item items[16];
} Items;

static void add(Items *list, const char *name, Phrase value, bool optional)
{
    list->items[list->count++] = (Item){name, value, optional, false};
}

static Phrase handle_text(const Study *study)
{
    const double handle = study->solution.subject->handle;
    const Numeral value = fabs(handle) >= 0.001 || handle == 0 ? notation_fixed(handle, 8)
                                                               : notation_scientific(handle, 8);
    const MethodId snapped = snap_method(&study->solution.arc);
    if (snapped == METHOD_CUSTOM)
        return phrase("%s", value.text);
    return phrase("%s = %s", value.text, _(method_get(snapped)->name));
}

static Phrase against_best(const Study *study)
{
    if (subject_is_on_circle(study->solution.subject))
        return phrase("%s", _("exact, but for rounding"));
    const bool by_handle = study->solution.arc.method == METHOD_CUSTOM;
    Arc best = study_arc_with(study, by_handle ? METHOD_MINIMAX : METHOD_BEST);
    best.degree = study->solution.subject->degree;
    best.ends = ENDS_FREE;
    const double ratio =
        study->solution.subject->analysis.max_radial / convergence_error(&best, best.segments);
    if (!isfinite(ratio) || !study->solution.subject->analysis.covers)
        return (Phrase){0};
    if (by_handle)
        return phrase(_("%s× that of the best L"), phrase_ratio(ratio).text);
    /* Translators: a ratio of errors, and a degree. The best is that of curves without weights. */
    return phrase(study->solution.subject->rational ? _("%s× the best polynomial of degree %d")
                                                    : _("%s× the best of degree %d"),
                  phrase_ratio(ratio).text, best.degree);
}

static void add_movement(Items *list, const Earlier *earlier)
{
    const double rounding = 1e-13 * fmax(1, box_extent(bezier_hull(&earlier->subject->prototype)));
    if (earlier->distance < rounding)
        /* Translators: follows "the curve", after its degree has been lowered. */
        add(list, _("the curve"), phrase("%s", _("has not moved")), false);
    else
        /* Translators: how far a curve has moved, at equal t. */
        add(list, _("moved by"), phrase_take(describe_error(earlier->distance)), false);
}

static void add_shaping(Items *list, const Study *study)
{
    const Arc *arc = &study->solution.arc;
    const Arc named = arc->method == METHOD_ZEROS ? zeros_name(arc) : *arc;
    const int contact = zeros_count_of(&arc->zeros, 0);
    if (named.method != arc->method) {
        add(list, "=", phrase_take(describe_method(&named)), false);
    } else if (method_get(arc->method)->family == FAMILY_OWN) {
        const Phrase standing =
            study->solution.subject->analysis.exact ? (Phrase){0} : against_best(study);
        if (standing.text[0] != '\0')
            add(list, "=", standing, arc->method == METHOD_CUSTOM || study_target(study) > 0);
    }
    if (arc->method == METHOD_ZEROS)
        /* Translators: how closely the ends meet the circle. */
        add(list, _("contact"),
            contact < ENDS_COUNT ? phrase("%s", describe_contact((Ends)contact))
                                 : phrase("×%d", contact),
            false);
    if (arc->method == METHOD_SCALED)
        add(list, "ρ",
            phrase("%s", notation_fixed(study->solution.subject->prototype.points[0].x, 8).text),
            false);
    if (study->solution.earlier.subject != NULL &&
        study->solution.earlier.derivation == DERIVED_BY_LOWERING)
        add_movement(list, &study->solution.earlier);
}

static void add_target(Items *list, const Study *study)
{
    const Scene *scene = &study->scene;
    if (scene->target.deviation == 0)
        return;
    const bool met = study_meets_target(study);
    Phrase goal = phrase(
        "≤ %s", describe_with_unit(scene, notation_short(scene->target.deviation, 4).text).text);
    if (scene->target.smooth)
        goal = phrase(_("%s, no corner"), goal.text);
    /* Translators: the placeholder is what an exercise asks for, such as "≤ 0.001 mm". */
    add(list, _("target"), phrase(met ? _("%s ✓ reached") : _("%s: not yet"), goal.text), false);
    list->items[list->count - 1].praised = met;
}

static Items items_of_drawn(const Study *study)
{
    const DrawnArc *arc = &study->solution.measurement.arc;
    Items list = {0};
    if (study->solution.kind == CURVE_NONE) {
        add(&list, "", study->solution.problem, false);
        return list;
    }
    add(&list, _("centre"), describe_centre(arc), false);
    add(&list, true_arc_is_circular(&arc->truth) ? _("radius") : _("radii"), describe_radii(arc),
        false);
    if (!study->solution.original->analysis.exact) {
        add(&list, _("deviation"), describe_straying(arc, drawn_arc_deviation(arc)), false);
        if (!isnan(arc->roundness))
            add(&list, _("roundness"), describe_straying(arc, arc->roundness), false);
    }
    add_target(&list, study);
    add(&list, _("drawn as"), describe_maker(arc), false);
    if (!study->solution.original->analysis.exact)
        add(&list, _("joins"),
            phrase_take(describe_joins(&study->solution.original->analysis.joins)), true);
    return list;
}

static Phrase against_drawing(const Study *study)
{
    const DrawnArc *arc = &study->solution.measurement.arc;
    const Phrase own = describe_straying(arc, drawn_arc_deviation(arc));
    const double ratio = drawn_arc_max_radial(arc) / study->solution.subject->analysis.max_radial;
    if (!(ratio > 0 && isfinite(ratio)) || subject_is_on_circle(study->solution.subject))
        return own;
    return phrase("%s, %s", own.text, describe_ratio(ratio).text);
}

static Items items_of(const Study *study)
{
    if (!curve_has_method(study->solution.kind))
        return items_of_drawn(study);
    Items list = {0};
    if (study->solution.subject == NULL) {
        add(&list, _("max |e|"), phrase("%s", _("out of reach")), false);
        return list;
    }

    const Analysis *analysis = &study->solution.subject->analysis;
    add(&list, _("max |e|"),
        phrase_take(describe_error_of(study->solution.subject, analysis->max_radial)), false);
    add_shaping(&list, study);
    if (!analysis->covers)
        add(&list, _("the curve"), phrase("%s", _("does not cover the arc")), false);
    if (!analysis->exact)
        add(&list, _("mean |e|"),
            phrase_take(describe_error_of(study->solution.subject, analysis->mean_radial)), true);
    if ((study->solution.truth.radius != 1 || study_has_drawn_arc(study) ||
         study->scene.unit != UNIT_NONE) &&
        !analysis->exact)
        add(&list, _("deviation"), describe_deviation(&study->scene, study->solution.subject),
            false);
    add_target(&list, study);
    if (study->solution.kind == CURVE_REPLACEMENT)
        /* Translators: the drawing's deviation, beside that of our own curve. */
        add(&list, _("the drawing’s"), against_drawing(study), false);
    if (study->solution.arc.grid > 0)
        add(&list, _("grid"),
            describe_with_unit(&study->scene, notation_short(study->solution.arc.grid, 6).text),
            false);
    if (!isnan(study->solution.subject->handle))
        add(&list, "L", handle_text(study), false);
    /* Translators: the places where two segments meet. */
    add(&list, _("joins"), phrase_take(describe_joins(&analysis->joins)), false);
    if (analysis->order > 0)
        /* Translators: the order of convergence. */
        add(&list, _("order"), phrase("%d", analysis->order), true);
    return list;
}

/* Sets the items in a row, or only measures them if `draw` is false. Returns the width. */
static double set_items(Canvas *canvas, const Items *list, double size, bool all, bool draw)
{
    const Theme *theme = canvas->theme;

    const double gaps[] = {0.45 * size, 1.7 * size};
    Point at = {canvas->area.left + 1.1 * theme->em, rect_centre(canvas->area).y};
    for (int i = 0; i < list->count; i++) {
        const Font fonts[] = {
            {theme->dim, size, false},
            {list->items[i].praised ? theme->construction : theme->ink, size, true}};
        const char *const parts[] = {list->items[i].name, list->items[i].value.text};
        for (int part = 0; part < 2 && (all || !list->items[i].optional); part++)
            at.x +=
                gaps[part] + (draw ? canvas_text(canvas, at, ALIGN_LEFT, fonts[part], parts[part])
                                   : typeset_width(theme, fonts[part], parts[part]));
    }
    return at.x - canvas->area.left;
}

void readout_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const Rect area = canvas->area;
    const Items list = items_of(study);
    double size = 1.1 * theme->em;
    const bool all = set_items(canvas, &list, size, true, false) < rect_width(area);
    for (int i = 0; i < 12 && set_items(canvas, &list, size, all, false) > rect_width(area); i++)
        size *= 0.92;
    canvas_rule(canvas, (Point){area.left, area.top + 1}, (Point){area.right, area.top + 1},
                theme_pen(theme, theme->grid, 0.8));
    set_items(canvas, &list, size, all, true);
}

Phrase readout_text(const Study *study)
{
    const Items list = items_of(study);
    Phrase text = {0};
    for (int i = 0; i < list.count; i++)
        text = phrase("%s%s%s %s", text.text, i > 0 ? " · " : "", list.items[i].name,
                      list.items[i].value.text);
    return text;
}

Phrase readout_setup(const Study *study)
{
    const Arc *arc = &study->solution.arc;
    if (study->solution.kind == CURVE_NONE)
        return phrase("%s", _("Drawing"));
    Phrase text =
        phrase("%s · α = %s° · n = %d", study_name(study).text,
               notation_short(study_has_drawn_arc(study) ? arc->alpha : study->scene.arc.alpha,
                              study_has_drawn_arc(study) ? 5 : 12)
                   .text,
               arc->segments);
    if (!arc_is_circular(arc))
        /* Translators: an ellipse's y radius over its x radius. */
        text = phrase("%s · %s", text.text,
                      phrase(_("ratio %s"), notation_short(arc->ratio, 6).text).text);
    if (arc->radius != 1)
        text = phrase(
            "%s · %s", text.text,
            phrase(_("radius %s"),
                   describe_with_unit(&study->scene, notation_short(arc->radius, 8).text).text)
                .text);
    return text;
}
