#include "render/pages/readout.h"

#include <glib/gi18n.h>
#include <string.h>

#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"
#include "geometry/methods/zero-sets.h"
#include "render/canvas/typeset.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/exercise.h"
#include "scene/scene-motion.h"
#include "study/motion-words.h"
#include "study/snap.h"
#include "text/notation.h"

/* Items are left out in this order. A minor one goes before the type shrinks, and the rest only at
 * the least type. */
typedef enum { RANK_MINOR, RANK_DETAIL, RANK_FINDING, RANK_ERROR, RANK_TARGET } Rank;

typedef struct {
    ReadoutItem id;
    const char *name;
    Phrase value;
    Rank rank;
} Item;

typedef struct {
    int count;
    Item items[16];
} Items;

static void add(Items *list, ReadoutItem id, const char *name, Phrase value, Rank rank)
{
    list->items[list->count++] = (Item){id, name, value, rank};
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
        add(list, ITEM_ERROR, _("the curve"), phrase("%s", _("has not moved")), RANK_FINDING);
    else
        /* Translators: how far a curve has moved, at equal t. */
        add(list, ITEM_ERROR, _("moved by"), phrase_take(describe_error(earlier->distance)),
            RANK_FINDING);
}

static void add_shaping(Items *list, const Study *study)
{
    const Arc *arc = &study->solution.arc;
    const Arc named = arc->method == METHOD_ZEROS ? zeros_name(arc) : *arc;
    const int contact = zeros_count_of(&arc->zeros, 0);
    if (named.method != arc->method) {
        add(list, ITEM_STANDING, "=", phrase_take(describe_method(&named)), RANK_FINDING);
    } else if (method_get(arc->method)->family == FAMILY_OWN) {
        const Phrase standing =
            study->solution.subject->analysis.exact ? (Phrase){0} : against_best(study);
        if (standing.text[0] != '\0')
            add(list, ITEM_STANDING, "=", standing,
                arc->method == METHOD_CUSTOM || study_target(study) > 0 ? RANK_MINOR
                                                                        : RANK_FINDING);
    }
    if (arc->method == METHOD_ZEROS)
        /* Translators: how closely the ends meet the circle. */
        add(list, ITEM_CONTACT, _("contact"),
            contact < ENDS_COUNT ? phrase("%s", describe_contact((Ends)contact))
                                 : phrase("×%d", contact),
            RANK_DETAIL);
    if (arc->method == METHOD_SCALED)
        add(list, ITEM_RHO, "ρ",
            phrase("%s", notation_fixed(study->solution.subject->prototype.points[0].x, 8).text),
            RANK_DETAIL);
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
    const Phrase standing =
        phrase(met && scene_outspends_solution(&study->scene) ? _("%s ✓ reached, but less will do")
               : met                                          ? _("%s ✓ reached")
               : study->off_limits ? _("%s: only with the scene’s own controls")
                                   : _("%s: not yet"),
               goal.text);
    add(list, ITEM_TARGET, _("target"), standing, RANK_TARGET);
}

static Items items_of_drawn(const Study *study)
{
    const DrawnArc *arc = &study->solution.measurement.arc;
    Items list = {0};
    if (study->solution.kind == CURVE_NONE) {
        add(&list, ITEM_ERROR, "", study->solution.problem, RANK_ERROR);
        return list;
    }
    add(&list, ITEM_CENTRE, _("centre"), describe_centre(arc), RANK_DETAIL);
    add(&list, ITEM_RADIUS, true_arc_is_circular(&arc->truth) ? _("radius") : _("radii"),
        describe_radii(arc), RANK_FINDING);
    if (!study->solution.original->analysis.exact) {
        add(&list, ITEM_DEVIATION, _("deviation"), describe_straying(arc, drawn_arc_deviation(arc)),
            RANK_ERROR);
        if (!isnan(arc->roundness))
            add(&list, ITEM_ROUNDNESS, _("roundness"), describe_straying(arc, arc->roundness),
                RANK_FINDING);
    }
    add_target(&list, study);
    if (!isnan(arc->maker.handle))
        add(&list, ITEM_HANDLE, "L", describe_handles(&arc->maker), RANK_FINDING);
    add(&list, ITEM_MAKER, _("drawn as"), describe_maker(arc), RANK_MINOR);
    if (!study->solution.original->analysis.exact)
        add(&list, ITEM_JOINS, _("joins"),
            phrase_take(describe_joins(&study->solution.original->analysis.joins)), RANK_MINOR);
    return list;
}

static Phrase against_drawing(const Study *study)
{
    const DrawnArc *arc = &study->solution.measurement.arc;
    const Phrase own = describe_straying(arc, drawn_arc_deviation(arc));
    const double ratio = drawn_arc_max_radial(arc) / study->solution.subject->analysis.max_radial;
    if (!(ratio > 0 && isfinite(ratio)) || subject_is_on_circle(study->solution.subject))
        return own;
    return phrase("%s (%s)", own.text, describe_ratio(ratio).text);
}

static Items all_items_of(const Study *study)
{
    if (!curve_has_method(study->solution.kind))
        return items_of_drawn(study);
    Items list = {0};
    if (study->solution.subject == NULL) {
        add(&list, ITEM_ERROR, _("max |e|"), phrase("%s", _("out of reach")), RANK_ERROR);
        return list;
    }

    const Analysis *analysis = &study->solution.subject->analysis;
    add(&list, ITEM_ERROR, _("max |e|"),
        phrase_take(describe_error_of(study->solution.subject, analysis->max_radial)), RANK_ERROR);
    add_shaping(&list, study);
    if (!analysis->covers)
        add(&list, ITEM_ERROR, _("the curve"), phrase("%s", _("does not cover the arc")),
            RANK_ERROR);
    if (!subject_is_on_circle(study->solution.subject))
        add(&list, ITEM_MEAN, _("mean |e|"),
            phrase_take(describe_error_of(study->solution.subject, analysis->mean_radial)),
            RANK_MINOR);
    if ((scene_lists_items(&study->scene) || study->solution.truth.radius != 1 ||
         study_has_drawn_arc(study) || study->scene.unit != UNIT_NONE) &&
        !analysis->exact)
        add(&list, ITEM_DEVIATION, _("deviation"),
            describe_deviation(&study->scene, study->solution.subject), RANK_FINDING);
    add_target(&list, study);
    if (study->solution.kind == CURVE_REPLACEMENT)
        /* Translators: the drawing's deviation, beside that of our own curve. */
        add(&list, ITEM_DEVIATION, _("the drawing’s"), against_drawing(study), RANK_FINDING);
    if (study->solution.arc.grid > 0)
        add(&list, ITEM_GRID, _("grid"),
            describe_with_unit(&study->scene, notation_short(study->solution.arc.grid, 6).text),
            RANK_DETAIL);
    if (!isnan(study->solution.subject->handle))
        add(&list, ITEM_HANDLE, "L", handle_text(study), RANK_DETAIL);
    /* Translators: the places where two segments meet. */
    add(&list, ITEM_JOINS, _("joins"), phrase_take(describe_joins(&analysis->joins)),
        study->scene.target.smooth ? RANK_FINDING : RANK_DETAIL);
    if (analysis->order > 0)
        /* Translators: the order of convergence. */
        add(&list, ITEM_ORDER, _("order"), phrase("%d", analysis->order), RANK_MINOR);
    return list;
}

static Items items_of(const Study *study)
{
    const Items all = all_items_of(study);
    const unsigned shown = scene_readout_items(&study->scene);
    Items list = {0};
    for (const Item *item = all.items; item < all.items + all.count; item++)
        if (shown & 1U << item->id || study->solution.subject == NULL)
            list.items[list.count++] = *item;
    return list;
}

/* In ems of the items' type. */
static const double name_gap = 0.45;
static const double item_gap = 1.7;
static const double row_pitch = 1.4;

/* In the theme's ems. */
static const double margin = 1.1;
static const double two_row_height = 3;

static Font name_font(const Theme *theme, double size)
{
    return (Font){theme->dim, size, false};
}

static Font value_font(const Theme *theme, double size)
{
    return (Font){theme->ink, size, true};
}

static double item_width(const Theme *theme, const Item *item, double size)
{
    return typeset_width(theme, name_font(theme, size), item->name) + name_gap * size +
           typeset_width(theme, value_font(theme, size), item->value.text);
}

/* Where the row that starts with item `first` ends. */
static int row_end(const Canvas *canvas, const Items *list, int first, double size)
{
    const Theme *theme = canvas->theme;
    double x = margin * theme->em;
    for (int i = first; i < list->count; i++) {
        x += item_width(theme, &list->items[i], size) + item_gap * size;
        if (x > rect_width(canvas->area))
            return i;
    }
    return list->count;
}

static bool fits(const Canvas *canvas, const Items *list, double size, int rows)
{
    int end = 0;
    for (int row = 0; row < rows; row++)
        end = row_end(canvas, list, end, size);
    return end == list->count;
}

/* The last of the items of the lowest rank. */
static int least_item(const Items *list)
{
    int least = 0;
    for (int i = 1; i < list->count; i++)
        least = list->items[i].rank <= list->items[least].rank ? i : least;
    return least;
}

static void leave_out(Items *list, int index)
{
    list->count--;
    for (int i = index; i < list->count; i++)
        list->items[i] = list->items[i + 1];
}

/* Leaves in the list what there is room for, and returns the size of its type. */
static double fit_items(const Canvas *canvas, Items *list)
{
    const Theme *theme = canvas->theme;
    double size = 1.1 * theme->em;
    if (fits(canvas, list, size, 1))
        return size;
    const int rows = rect_height(canvas->area) >= two_row_height * theme->em ? 2 : 1;
    size = rows == 2 ? theme->em : size;
    if (fits(canvas, list, size, rows))
        return size;
    while (list->count > 1 && list->items[least_item(list)].rank == RANK_MINOR)
        leave_out(list, least_item(list));
    for (int i = 0; i < 12 && size > theme->least_type && !fits(canvas, list, size, rows); i++)
        size = fmax(0.92 * size, theme->least_type);
    while (list->count > 1 && !fits(canvas, list, size, rows))
        leave_out(list, least_item(list));
    return size;
}

static void draw_row(Canvas *canvas, const Study *study, const Item *items, int count, double size,
                     double y)
{
    const Theme *theme = canvas->theme;
    const Spotlight spotlight = scene_spotlight(&study->scene);
    const bool reached = study_meets_target(study);
    Point at = {canvas->area.left + margin * theme->em, y};
    for (const Item *item = items; item < items + count; item++) {
        Font name = name_font(theme, size);
        Font value = value_font(theme, size);
        if (reached) {
            name.colour = value.colour = theme->paper;
        } else if (spotlight.items & 1U << item->id) {
            const Point end = {at.x + item_width(theme, item, size), y};
            canvas_line(canvas, at, end, (Pen){theme->spotlight, 1.5 * size, DASH_NONE});
        } else if (spotlight_is_on(spotlight) && item->id != ITEM_TARGET) {
            value.colour = theme->dim;
        }
        at.x += canvas_text(canvas, at, ALIGN_LEFT, name, item->name) + name_gap * size;
        at.x += canvas_text(canvas, at, ALIGN_LEFT, value, item->value.text) + item_gap * size;
    }
}

/* An item that is too long for a row even by itself, such as the reason why there is no curve. */
static void draw_wrapped(Canvas *canvas, const Item *item, double size)
{
    const Theme *theme = canvas->theme;
    const Rect area = canvas->area;
    const Font font = value_font(theme, size);
    const double width = rect_width(area) - 2 * margin * theme->em;
    const Phrase text = phrase("%s%s%s", item->name, *item->name ? " " : "", item->value.text);
    Point at = {area.left + margin * theme->em, rect_centre(area).y};
    const char *rest = text.text;
    if (rect_height(area) >= two_row_height * theme->em) {
        const Phrase line = label_first_line(theme, font, text.text, width);
        canvas_text(canvas, (Point){at.x, at.y - row_pitch * size / 2}, ALIGN_LEFT, font,
                    line.text);
        rest += strlen(line.text);
        rest += strspn(rest, " ");
        at.y += row_pitch * size / 2;
    }
    const Fitted last = label_fit(theme, font, rest, width);
    canvas_text(canvas, at, ALIGN_LEFT, last.font, last.text.text);
}

void readout_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const Rect area = canvas->area;
    Items list = items_of(study);
    const double size = fit_items(canvas, &list);
    canvas_rule(canvas, (Point){area.left, area.top + 1}, (Point){area.right, area.top + 1},
                theme_pen(theme, theme->grid, 0.8));
    const int end = row_end(canvas, &list, 0, size);
    if (end == 0 && list.count > 0) {
        draw_wrapped(canvas, &list.items[0], size);
        return;
    }
    /* The whole band turns, so that the back of a hall sees it. */
    if (study_meets_target(study))
        canvas_rect(canvas, area, theme->construction);
    const double rise = end < list.count ? row_pitch * size / 2 : 0;
    draw_row(canvas, study, list.items, end, size, rect_centre(area).y - rise);
    draw_row(canvas, study, list.items + end, list.count - end, size, rect_centre(area).y + rise);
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

/* A number that moves keeps its length, so that the words after it stand still. */
static Numeral setup_numeral(const Scene *scene, const char *setting, double value, int digits)
{
    return scene_moves(scene, setting) && !isnan(scene_motion_fraction(scene))
               ? notation_fixed(value, motion_decimals(scene) + 1)
               : notation_short(value, digits);
}

Phrase readout_setup(const Study *study)
{
    const Scene *scene = &study->scene;
    const Arc *arc = &study->solution.arc;
    if (study->solution.kind == CURVE_NONE)
        return phrase("%s", _("Drawing"));
    if (!scene_shows_circle(scene) && study->solution.subject != NULL)
        return phrase(_("Bézier curve of degree %d"), study->solution.subject->degree);
    const Numeral alpha = study_has_drawn_arc(study)
                              ? notation_short(arc->alpha, 5)
                              : setup_numeral(scene, "alpha", scene->arc.alpha, 12);
    /* The method's full name holds ρ, which a motion gives beside its slider. */
    const Phrase name = scene_moves(scene, "rho") && curve_has_method(study->solution.kind)
                            ? phrase("%s", _(method_get(arc->method)->name))
                            : study_name(study);
    Phrase text = phrase("%s · α = %s° · n = %d", name.text, alpha.text, arc->segments);
    if (!arc_is_circular(arc) || scene_moves(scene, "ratio"))
        /* Translators: an ellipse's y radius over its x radius. */
        text =
            phrase("%s · %s", text.text,
                   phrase(_("ratio %s"), setup_numeral(scene, "ratio", arc->ratio, 6).text).text);
    if (arc->radius != 1 || scene_moves(scene, "radius")) {
        const Numeral radius = setup_numeral(scene, "radius", arc->radius, 8);
        text = phrase("%s · %s", text.text,
                      phrase(_("radius %s"), describe_with_unit(scene, radius.text).text).text);
    }
    return text;
}
