#include "render/pages/signal-heading.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "render/canvas/typeset.h"
#include "scene/describe.h"
#include "scene/pages.h"
#include "study/probe.h"

static const char *curvature_error_symbol(const TrueArc *truth)
{
    if (!true_arc_is_circular(truth))
        return "Δκ";
    return truth->sweep < 0 ? "κ + 1" : "κ − 1";
}

Phrase signal_heading_figure(const Study *study, Quantity quantity)
{
    const Subject *subject = study->solution.subject;
    if (subject == NULL)
        return phrase("%s", _("out of reach"));
    if (quantity_is_exact(subject, quantity))
        return phrase_take(describe_error(0));
    if (quantity == QUANTITY_SPEED && !true_arc_is_circular(&study->solution.truth))
        return (Phrase){0};
    const Range range = study->solution.errors[quantity];

    if (quantity == QUANTITY_DRIFT)
        /* Translators: the greatest size of an angle. */
        return phrase(_("max %s"), notation_degrees(range_peak(range), 4).text);
    if (quantity == QUANTITY_SPEED) {
        if (range_peak(range) < 1e-10)
            return (Phrase){0};
        /* Translators: how far a speed strays from a steady one. */
        return phrase(_("up to %s %% off"), notation_general(100 * range_peak(range), 3).text);
    }
    const char *const symbols[] = {"φ", "e", curvature_error_symbol(&study->solution.truth)};
    /* Translators: the greatest size of a quantity, as in "max |e| = 1.961×10⁻⁴". */
    return phrase(_("max |%s| = %s"), symbols[quantity],
                  phrase_take(describe_error_of(study->solution.subject, range_peak(range))).text);
}

static bool magnifies_gap(const SignalPlot *plot)
{
    const Subject *subject = plot->study->solution.subject;
    return plot->gain > 1 && subject != NULL && !subject->analysis.exact;
}

static Phrase title_of(const SignalPlot *plot)
{
    /* A scene's own few plots are read from the back of a hall. */
    const bool plain = scene_lists_items(&plot->study->scene);
    /* Translators: the angle reached at t, less that of a steady turn. */
    const char *const titles[] = {"φ(t)", "e(t)", "κ(t)", _("angle(t) − θt"),
                                  plain ? _("Speed") : "|p′(t)| / θ"};
    const bool clockwise =
        plot->quantity == QUANTITY_CURVATURE && plot->study->solution.truth.sweep < 0;
    /* The plot would mislead without this, so it is no detail that could be left out. */
    if (magnifies_gap(plot))
        /* Translators: a plot's title, such as κ(t), and how many times too large it draws the gap
         * between the curve's curvature and the ellipse's. Keep it short. */
        return phrase(_("%s, gap ×%s"), titles[plot->quantity], phrase_factor(plot->gain).text);
    if (plot->offsets)
        return phrase("%s %s 1", titles[plot->quantity], clockwise ? "+" : "−");
    if (!plot->chart.y.logarithmic)
        return phrase("%s", titles[plot->quantity]);
    return phrase("|%s|", plot->quantity == QUANTITY_CURVATURE
                              ? curvature_error_symbol(&plot->study->solution.truth)
                              : titles[plot->quantity]);
}

/* In the coordinates that the probe shows. */
static Phrase phi_formula(const TrueArc *truth)
{
    const bool moved = truth->rotation != 0 || truth->centre.x != 0 || truth->centre.y != 0;
    if (moved)
        return phrase("%s",
                      true_arc_is_circular(truth) ? "|p − c|²/r² − 1" : "(u/a)² + (v/b)² − 1");

    const Numeral a = notation_short(truth->radius, 8);
    const Numeral b = notation_short(truth->radius * truth->ratio, 8);
    return phrase("%s + %s − 1", truth->radius == 1 ? "x²" : phrase("(x/%s)²", a.text).text,
                  truth->radius * truth->ratio == 1 ? "y²" : phrase("(y/%s)²", b.text).text);
}

Phrase signal_heading_detail(const SignalPlot *plot)
{
    const Study *study = plot->study;
    const bool logarithmic = plot->chart.y.logarithmic;
    const char *const details[] = {
        [QUANTITY_RADIAL] = true_arc_is_circular(&study->solution.truth)
                                ? _("radial error")
                                : _("distance from the ellipse"),
        [QUANTITY_CURVATURE] = logarithmic ? _("curvature error") : _("signed curvature"),
        [QUANTITY_DRIFT] = _("degrees ahead of a steady turn"),
        [QUANTITY_SPEED] = scene_lists_items(&study->scene) ? _("against a steady turn")
                                                            : _("speed, against a steady turn"),
    };
    Phrase detail =
        plot->quantity == QUANTITY_PHI
            ? phrase(logarithmic ? "= |%s|" : "= %s", phi_formula(&study->solution.truth).text)
            : phrase("%s", details[plot->quantity]);
    if (magnifies_gap(plot))
        /* Translators: a plot shows the curve's curvature over that of the ellipse. */
        detail = phrase("%s", _("over the ellipse’s own"));
    if (study->solution.truth.radius != 1 && plot->quantity != QUANTITY_PHI &&
        plot->quantity != QUANTITY_DRIFT)
        /* Translators: what a plot shows, such as "radial error". */
        detail = phrase(_("%s, at radius 1"), detail.text);
    /* Translators: what a plot shows, such as "radial error". */
    return logarithmic ? phrase(_("%s, log scale"), detail.text) : detail;
}

void signal_heading_draw(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const Study *study = plot->study;
    const bool keys = plot->keys != KEYS_NONE;
    const Phrase title = title_of(plot);
    const Phrase detail = signal_heading_detail(plot);
    chart_heading(canvas, plot->chart.frame.left,
                  (Heading){title.text, plot->keys == KEYS_IN_HEADING ? NULL : detail.text,
                            signal_heading_figure(study, plot->quantity).text});
    Point at = {plot->chart.frame.left + typeset_width(theme, theme->title, title.text),
                canvas->area.top + theme->em};
    if (plot->keys == KEYS_IN_OWN_ROW)
        at = (Point){canvas->area.left, at.y + SIGNAL_KEY_ROW * theme->em};
    for (int i = -1; keys && i < SCENE_MAX_COMPARED; i++) {
        const Subject *subject = i < 0 ? study->solution.subject : study->solution.compared[i];
        if (subject == NULL)
            continue;
        const Phrase own = study_name(study);
        const char *name =
            i < 0 && study->solution.kind == CURVE_OF_DRAWING
                ? own.text
                : _(method_get(i < 0 ? study->solution.arc.method : study->scene.compared[i])
                        ->name);
        const Pen pen = i < 0 ? theme_pen(theme, theme->curve, 2.2) : theme_compared_pen(theme, i);
        at.x += theme->em;
        const double half = label_key_width(theme, theme->small, name) / 2;
        if (label_has_room(canvas, rect_around((Point){at.x + half, at.y}, half, theme->em / 2)))
            at.x += label_key(canvas, at, pen, theme->small, name);
    }
}

static Phrase probe_text(const SignalPlot *plot, const Sample *sample, double t)
{
    const Subject *subject = plot->study->solution.subject;
    if (plot->quantity == QUANTITY_SPEED) {
        const Numeral pace = notation_fixed(
            sample->speed / subject_span(subject, MIN((int)t, subject_segments(subject) - 1)), 4);
        return scene_lists_items(&plot->study->scene)
                   ? phrase("%s", pace.text)
                   : phrase("%s  (|p′| = %s)", pace.text, notation_general(sample->speed, 5).text);
    }

    const double errors[] = {sample->phi, sample->e, sample->curvature_error, sample->drift};
    /* At a zero, what is left is the rounding of t. */
    const double noise = 1e-10 * fmin(1, range_peak(plot->study->solution.errors[plot->quantity]));
    const double error = fabs(errors[plot->quantity]) < noise ? 0 : errors[plot->quantity];
    if (plot->quantity == QUANTITY_DRIFT)
        return phrase("%s", notation_degrees(error, 4).text);
    /* As the axis of so large an error is, and in one form all along it. */
    const bool decimal = scene_lists_items(&plot->study->scene) &&
                         range_peak(plot->study->solution.errors[plot->quantity]) > 0.02;
    if (plot->quantity != QUANTITY_CURVATURE)
        return phrase("%s = %s", plot->quantity == QUANTITY_PHI ? "φ" : "e",
                      (decimal ? notation_fixed : notation_scientific)(error, 4).text);

    const Numeral ideal = notation_short(sample->true_curvature, 6);
    if (subject->analysis.exact || error == 0)
        return phrase("κ = %s", ideal.text);
    if (fabs(error) > 0.01)
        return phrase("κ = %s", notation_general(sample->curvature, 5).text);
    return phrase("κ = %s %s %s", ideal.text, error < 0 ? "−" : "+",
                  notation_scientific(fabs(error), 4).text);
}

void signal_heading_draw_probe(Canvas *canvas, const SignalPlot *plot, const Sample *sample,
                               double t)
{
    const Theme *theme = canvas->theme;
    const Study *study = plot->study;
    const Quantity quantity = plot->quantity;
    const Rect frame = plot->chart.frame;
    /* Of the heading, the detail gives way first, and then the figure. */
    Phrase text = probe_text(plot, sample, t);
    if (!study_shows(study, PANEL_CURVE))
        text = phrase("t = %s   %s", probe_numeral(study, t).text, text.text);
    double left = frame.left + typeset_width(theme, theme->title, title_of(plot).text);
    const double right =
        frame.right -
        typeset_width(theme, theme->body, signal_heading_figure(study, quantity).text) - 1;
    const double detail =
        theme->em + typeset_width(theme, theme->body, signal_heading_detail(plot).text);
    /* Room for the longest value, so that the plate does not hop as the probe moves. */
    if (plot->keys != KEYS_IN_HEADING && left + detail + 13 * theme->em < right)
        left += detail;
    label_callout(canvas, left,
                  left + label_callout_width(theme, text.text) < right ? right : canvas->area.right,
                  text.text);
}
