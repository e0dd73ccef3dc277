#include "render/pages/signal-marks.h"

#include "geometry/methods/method.h"
#include "geometry/methods/zero-sets.h"
#include "render/pages/signal-levelling.h"
#include "scene/exercise.h"
#include "study/reshape.h"

/* In line widths. */
static const double zero_radius = 4.2;
static const double extremum_radius = 3.6;

typedef struct {
    double t;
    double error;
    bool zero;
} Mark;

static Mark mark_at(const SignalPlot *plot, int segment, const Parameters *breakpoints, int index)
{
    const Subject *subject = plot->study->solution.subject;
    const Quantity quantity = plot->quantity;
    Mark mark = {.t = breakpoints->t[index]};
    mark.error = quantity_read(subject, quantity, segment, mark.t).error;
    mark.zero = quantity_is_zero(subject, quantity, segment, mark.t);

    const Landmarks *landmarks = subject_landmarks(subject, segment);
    const bool stretched = quantity == QUANTITY_RADIAL && !true_arc_is_circular(&subject->truth);
    if (stretched && !mark.zero && parameters_hold(&landmarks->extrema, mark.t)) {
        const NumericValue top =
            quantity_extremum(subject, quantity, segment, &breakpoints->t[index - 1]);
        mark = (Mark){top.x, top.y, false};
    }
    return mark;
}

static bool has_zero_set(const SignalPlot *plot)
{
    return plot->study->solution.zeros.count > 0 && quantity_has_sides(plot->quantity);
}

/* Where the zeros are the topic. The rival quartics differ in nothing else, and on a log scale a
 * double zero looks much like a simple one. */
static bool counts_zeros(const SignalPlot *plot)
{
    const MethodId method = plot->study->solution.arc.method;
    const bool rival = method_get(method)->family == FAMILY_QUARTICS;
    return has_zero_set(plot) && (method == METHOD_ZEROS || (rival && plot->chart.y.logarithmic));
}

/* A zero has no place on a log scale, and is marked on the floor under its dip. */
static Point point_of(const SignalPlot *plot, int segment, Mark mark)
{
    const bool sunk = mark.zero && plot->chart.y.logarithmic && counts_zeros(plot);
    return signal_plot_point(plot, segment + mark.t,
                             (Reading){0, sunk ? plot->chart.y.low : mark.error});
}

static bool is_tall(const Theme *theme, const SignalPlot *plot, double peak)
{
    return plot->chart.y.logarithmic ||
           peak / plot->chart.y.high * rect_height(plot->chart.frame) >= 0.7 * theme->em;
}

bool signal_marks_shown(const Theme *theme, const SignalPlot *plot)
{
    const Study *study = plot->study;
    /* On an ellipse κ turns with the ellipse, and not where its error does. */
    const bool stretched =
        plot->quantity == QUANTITY_CURVATURE && !true_arc_is_circular(&study->solution.truth);
    const double peak = range_peak(study->solution.errors[plot->quantity]);
    if (study->solution.subject == NULL || quantity_is_parametric(plot->quantity) || peak == 0 ||
        stretched)
        return false;

    /* Zeros that are being dragged stay in sight however they crowd, or their swings shrink. */
    const bool shaped =
        study->solution.arc.method == METHOD_ZEROS && quantity_has_sides(plot->quantity);
    return signal_plot_swing(plot, study->solution.subject) >=
               (shaped ? 0.6 : 1) * SIGNAL_CROWDED_SWING * theme->em &&
           (shaped || is_tall(theme, plot, peak));
}

static bool offers_rings(const SignalPlot *plot)
{
    return has_zero_set(plot) && !plot->chart.y.logarithmic &&
           study_offers_grip(plot->study, (Grip){.kind = GRIP_ZERO});
}

void signal_marks_draw(Canvas *canvas, const SignalPlot *plot, int segment)
{
    const Theme *theme = canvas->theme;
    const Parameters breakpoints =
        quantity_breakpoints(plot->study->solution.subject, plot->quantity, segment);
    /* Where the segments differ, one may be flat beside the others. */
    double peak = 0;
    const bool alike = quantity_period(plot->study->solution.subject, plot->quantity) == 1;
    for (int i = 0; i < breakpoints.count && !alike; i++)
        peak = fmax(peak, fabs(mark_at(plot, segment, &breakpoints, i).error));
    if (!alike && !has_zero_set(plot) && !is_tall(theme, plot, peak))
        return;

    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < breakpoints.count; i++) {
            const Mark mark = mark_at(plot, segment, &breakpoints, i);
            const Point at = point_of(plot, segment, mark);
            const Colour side = mark.error > 0 ? theme->outside : theme->inside;
            if (mark.zero != (pass == 1) || !rect_contains(rect_grow(plot->chart.frame, 1), at))
                continue;
            if (!mark.zero)
                canvas_dot(canvas, at, extremum_radius * theme->line,
                           plot->quantity == QUANTITY_CURVATURE ? theme->curve : side);
            else if (offers_rings(plot))
                ring_draw(canvas, at, zero_radius * theme->line, theme->ink);
            else
                canvas_diamond(canvas, at, extremum_radius * theme->line, theme->ink);
        }
    }
}

/* What the axis reads there. */
static Phrase value_text(const SignalPlot *plot, double error)
{
    const int digits = fabs(error) < 1e-3 ? 4 : 5;
    const int ideal = plot->study->solution.truth.sweep < 0 ? -1 : 1;
    if (plot->quantity != QUANTITY_CURVATURE || plot->offsets || plot->chart.y.logarithmic)
        return phrase("%s",
                      notation_short(plot->chart.y.logarithmic ? fabs(error) : error, digits).text);
    if (fabs(error) >= 1e-3)
        return phrase("%s", notation_short(ideal + error, 6).text);
    return phrase("%s %s %s", notation_short(ideal, 1).text, error < 0 ? "−" : "+",
                  notation_short(fabs(error), digits).text);
}

static Phrase text_of(const SignalPlot *plot, Mark mark, bool values)
{
    const int multiplicity = mark.zero && (offers_rings(plot) || counts_zeros(plot))
                                 ? subject_multiplicity(plot->study->solution.subject, mark.t)
                                 : 0;
    const Phrase times = multiplicity > 1 ? phrase("×%d", multiplicity) : (Phrase){0};
    if (!values || (mark.zero && (mark.t == 0 || mark.t == 1)))
        return times;
    if (!mark.zero)
        return value_text(plot, mark.error);
    return phrase(multiplicity > 1 ? "t=%s (%s)" : "t=%s%s", notation_short(mark.t, 5).text,
                  times.text);
}

/* A label beside two marks that are less than an em apart could belong to either, as with an end
 * and a peak just inside it, so only the greater error is labelled. A dot that a zero hides gets no
 * label.
 */
static bool yields_label(const Theme *theme, const SignalPlot *plot, Mark mark, Mark neighbour)
{
    if (mark.zero)
        return false;
    const double distance =
        point_distance(point_of(plot, plot->first, mark), point_of(plot, plot->first, neighbour));
    if (neighbour.zero)
        return distance < zero_radius * theme->line;
    return distance < theme->em && fabs(neighbour.error) > fabs(mark.error);
}

/* Away from the axis; but a dip between two peaks has its room toward the axis. */
static Point label_direction(Mark before, Mark mark, Mark after)
{
    if (mark.zero)
        return (Point){0, 1};
    const double side = copysign(1, mark.error);
    const bool dip =
        side * before.error > side * mark.error && side * after.error > side * mark.error;
    return (Point){0, dip ? side : -side};
}

/* Where the segments repeat, a label that finds no room in one goes to the same point of the next.
 */
static void draw_value(Canvas *canvas, const SignalPlot *plot, Mark mark, Point away, int index,
                       bool values)
{
    const Theme *theme = canvas->theme;
    const int copies = values && quantity_period(plot->study->solution.subject, plot->quantity) == 1
                           ? plot->count
                           : 1;
    const Phrase text = text_of(plot, mark, values);
    /* Multiplicities alone are few and short, and can be large. */
    const Font font = {theme->ink, values ? 0.9 * theme->small.size : theme->body.size, !values};
    for (int k = 0; k < copies && text.text[0] != '\0'; k++) {
        const Point at = point_of(plot, plot->first + (index + k) % copies, mark);
        if (!rect_contains(rect_grow(plot->chart.frame, 1), at) ||
            label_beside(canvas, at, away, 0.5 * theme->em, font, text.text))
            break;
    }
}

/* Earlier labels take the room of later ones. They are set from both ends inward, so that the two
 * halves of a symmetric curve keep the same ones. */
static void draw_values(Canvas *canvas, const SignalPlot *plot, bool values)
{
    const Parameters breakpoints =
        quantity_breakpoints(plot->study->solution.subject, plot->quantity, plot->first);
    const int last = breakpoints.count - 1;
    Mark marks[MAX_PARAMETERS] = {{0}};
    for (int i = 0; i <= last; i++)
        marks[i] = mark_at(plot, plot->first, &breakpoints, i);

    for (int turn = 0; turn <= last; turn++) {
        const int i = turn % 2 == 0 ? turn / 2 : last - turn / 2;
        const Mark before = marks[MAX(i - 1, 0)];
        const Mark after = marks[MIN(i + 1, last)];
        if (!yields_label(canvas->theme, plot, marks[i], before) &&
            !yields_label(canvas->theme, plot, marks[i], after))
            draw_value(canvas, plot, marks[i], label_direction(before, marks[i], after), i, values);
    }
}

void signal_marks_annotate(Canvas *canvas, const SignalPlot *plot)
{
    const Study *study = plot->study;
    if (!signal_marks_shown(canvas->theme, plot))
        return;
    canvas_clip(canvas, rect_grow(plot->chart.frame, 0.25 * canvas->theme->em));
    signal_levelling_draw(canvas, plot);
    /* In an exercise the band is what counts, and values that move with it only distract. */
    const bool values = study->scene.layers & LAYER_LABELS &&
                        !(scene_sets_exercise(&study->scene) && study_limits_controls(study));
    if (values || counts_zeros(plot))
        draw_values(canvas, plot, values);
    canvas_clip(canvas, canvas->area);
}

static void add_spot(const Theme *theme, const SignalPlot *plot, double t, Spots *spots)
{
    const Subject *subject = plot->study->solution.subject;
    const int segment = CLAMP((int)t, plot->first, plot->first + plot->count - 1);
    const Point at =
        signal_plot_point(plot, t, quantity_read(subject, plot->quantity, segment, t - segment));
    if (rect_contains(rect_grow(plot->chart.frame, 1), at))
        spots_add(spots, theme, at);
}

void signal_marks_list_spots(const Theme *theme, const SignalPlot *plot, Spots *spots)
{
    const Subject *subject = plot->study->solution.subject;
    const Spotlight spotlight = scene_spotlight(&plot->study->scene);
    const int last = plot->first + plot->count;
    const bool roomy = signal_plot_swing(plot, subject) > 2 * theme->em;
    for (int t = plot->first; t <= MIN(last, plot->first + SPOTS_MAX); t++) {
        const bool end = t == 0 || t == subject_segments(subject);
        if ((end && spotlight.marks & 1U << MARK_ENDS) ||
            (spotlight.items & 1U << ITEM_JOINS && (!end || subject->contour.closed)))
            add_spot(theme, plot, t, spots);
    }
    const Parameters worst = spots_worst(subject, spotlight);
    for (int i = 0; i < worst.count && quantity_has_sides(plot->quantity); i++)
        add_spot(theme, plot, plot->count == 1 ? plot->first + fmod(worst.t[i], 1) : worst.t[i],
                 spots);

    for (int segment = plot->first; segment < (roomy ? last : plot->first + 1); segment++) {
        if (spotlight.marks & 1U << MARK_MIDDLE)
            add_spot(theme, plot, segment + 0.5, spots);
        const Parameters breakpoints = quantity_breakpoints(subject, plot->quantity, segment);
        for (int i = 0; i < breakpoints.count && signal_marks_shown(theme, plot); i++) {
            const Mark mark = mark_at(plot, segment, &breakpoints, i);
            if (spotlight.marks & 1U << (mark.zero ? MARK_ZEROS : MARK_PEAKS))
                add_spot(theme, plot, segment + mark.t, spots);
        }
    }
}

/* Of merged zeros one ring takes one. A zero that was only brought to an end is not drawn there. */
void signal_marks_list(const Theme *theme, const SignalPlot *plot, GArray *rings)
{
    const Zeros *zeros = &plot->study->solution.zeros;
    if (!offers_rings(plot) || !signal_marks_shown(theme, plot))
        return;
    const bool chosen = plot->study->solution.arc.method == METHOD_ZEROS;
    for (int i = 0; i < zeros->count; i++) {
        const double t = zeros->t[i];
        if ((i > 0 && zeros->t[i - 1] == t) ||
            !(chosen || quantity_is_zero(plot->study->solution.subject, QUANTITY_PHI, 0, t)))
            continue;
        for (int segment = plot->first; segment < plot->first + plot->count; segment++) {
            if (t < 0.5 && (t > 0 || segment + 1 == plot->first + plot->count))
                rings_add(rings, (Grip){GRIP_ZERO, segment, i, true},
                          point_of(plot, segment, (Mark){1 - t, 0, true}));
            rings_add(rings, (Grip){GRIP_ZERO, segment, i, false},
                      point_of(plot, segment, (Mark){t, 0, true}));
        }
    }
}

static void draw_toward(double t, double target, double *snap_distance, double *result)
{
    if (fabs(t - target) < *snap_distance) {
        *snap_distance = fabs(t - target);
        *result = target;
    }
}

/* To an end, the middle or another zero; and where that would complete a named method, to its zero.
 */
static double snapped(const Study *study, const Zeros *others, double t, double snap_distance)
{
    double result = t;
    for (int i = -2; i < others->count; i++)
        draw_toward(t, i < 0 ? (i + 2) / 2.0 : others->t[i], &snap_distance, &result);

    for (MethodId method = 0; method < METHOD_COUNT && others->count <= 3; method++) {
        const Method *named = method_get(method);
        const Arc arc = study_arc_with(study, method);
        if (named->tuned ||
            !(others->count == 2 ? named->has_handle : named->family == FAMILY_QUARTICS))
            continue;
        const Zeros zeros = zeros_of_method(&arc);
        for (int i = 0; i < zeros.count; i++) {
            Zeros rest = zeros;
            zeros_remove(&rest, i);
            if (zeros_equal(&rest, others))
                draw_toward(t, zeros.t[i], &snap_distance, &result);
        }
    }
    return result;
}

Scene signal_marks_drag(const Press *press, const SignalPlot *plot, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    if (!drag->begun) {
        drag->others = study->solution.zeros;
        if (drag->grip.index >= drag->others.count)
            return study->scene;
        drag->value.x = drag->others.t[drag->grip.index];
        zeros_remove(&drag->others, drag->grip.index);
    }
    if (drag->others.count + 1 != study->solution.zeros.count)
        return study->scene;

    const double pixel = plot->count / rect_width(plot->chart.frame);
    drag->value.x += (drag->grip.mirrored ? -pixel : pixel) * step.by.x;

    /* To as many decimals as the pointer can tell apart. */
    const double steps = pow(10, ceil(-log10(step.gear * pixel)));
    const double t =
        snapped(study, &drag->others, round(steps * fabs(remainder(drag->value.x, 1))) / steps,
                drag_snap_distance(step) * pixel);
    Zeros zeros = drag->others;
    zeros_insert(&zeros, t);
    drag->grip.index = 0;
    while (zeros.t[drag->grip.index] != t)
        drag->grip.index++;

    Scene scene;
    reshape_zeros(study, &zeros, &scene);
    return scene;
}
