#include "render/curve/legend.h"

#include <glib/gi18n.h>

#include "render/canvas/typeset.h"
#include "render/chart/axis.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"

/* In ems. */
static const double margin = 1.1;
static const double row_height = 1.3;

static Phrase heading_text(const CurveContext *view)
{
    const Study *study = view->study;
    if (study->solution.subject == NULL)
        return phrase("%s", _("Out of reach"));
    if (!study->solution.subject->analysis.covers)
        return phrase("%s", view->viewport.gain == 1
                                ? _("The curve does not cover the arc")
                                : phrase(_("Does not cover the arc; error ×%s"),
                                         phrase_factor(view->viewport.gain).text)
                                      .text);
    if (study->solution.subject->analysis.exact && study_peak(study, QUANTITY_RADIAL) == 0)
        return phrase("%s", _("Exact: no error to magnify"));
    if (view->viewport.gain == 1)
        return phrase("%s", _("True scale"));
    const Range errors = study->solution.errors[QUANTITY_RADIAL];
    if (view->viewport.gain * errors.low < view->viewport.swing.low ||
        view->viewport.gain * errors.high > view->viewport.swing.high)
        return phrase(_("Error ×%s, cut off"), phrase_factor(view->viewport.gain).text);
    return phrase(_("Error magnified ×%s"), phrase_factor(view->viewport.gain).text);
}

/* A swatch and its name, ending at `right` if there is room. Returns where it starts. */
static double draw_swatch(const CurveContext *view, Point right, Colour colour, const char *text)
{
    const Theme *theme = view->theme;
    const double radius = 0.38 * theme->em;
    const Font font = font_coloured(theme->body, colour);
    const double left = right.x - canvas_text(view->canvas, right, ALIGN_RIGHT, font, text);
    const Rect swatch = rect_around((Point){left - 1.9 * radius, right.y}, radius, radius);
    canvas_rect(view->canvas, swatch, colour);
    canvas_rect(view->canvas, rect_grow(swatch, -1.5 * theme->line),
                theme_fade(theme, colour, theme->tint));
    return left - 3 * radius;
}

static void draw_heading(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const Rect row = rect_grow(view->canvas->area, -margin * theme->em);
    const double y = view->canvas->area.top + theme->em;
    const Phrase text = heading_text(view);
    const double used =
        canvas_text(view->canvas, (Point){row.left, y}, ALIGN_LEFT,
                    label_shrink(theme, theme->title, text.text, rect_width(row)), text.text);
    const double needed = typeset_width(theme, theme->body, _("outside")) +
                          typeset_width(theme, theme->body, _("inside")) + 4 * theme->em;
    if (study->solution.subject == NULL || study->solution.subject->analysis.exact ||
        !(study->scene.layers & LAYER_ERROR) || used + needed > rect_width(row))
        return;
    const double left = draw_swatch(view, (Point){row.right, y}, theme->inside, _("inside"));
    draw_swatch(view, (Point){left - 0.8 * theme->em, y}, theme->outside, _("outside"));
}

/* Returns where it starts. */
static double draw_scale_bar(const CurveContext *view, Point right)
{
    const Theme *theme = view->theme;
    const double units = view->study->solution.truth.radius / view->viewport.scale;
    const double length = round_step_down(5 * theme->em * units);
    const Pen pen = theme_pen(theme, theme->dim, 1.2);
    const double left = right.x - length / units;
    const double arm = 0.25 * theme->em;
    canvas_rule(view->canvas, (Point){left, right.y}, right, pen);
    canvas_rule(view->canvas, (Point){left, right.y - arm}, (Point){left, right.y + arm}, pen);
    canvas_rule(view->canvas, (Point){right.x, right.y - arm}, (Point){right.x, right.y + arm},
                pen);

    Phrase text = describe_with_unit(&view->study->scene, notation_short(length, 1).text);
    if (view->viewport.zoom != 1)
        text =
            phrase("%s  ·  %s", phrase(_("zoom ×%s"), phrase_factor(view->viewport.zoom).text).text,
                   text.text);
    const Point end = {left - 0.5 * theme->em, right.y};
    const double room = end.x - view->canvas->area.left;
    return end.x - canvas_text(view->canvas, end, ALIGN_RIGHT,
                               label_shrink(theme, theme->small, text.text, room), text.text);
}

static void draw_key(const CurveContext *view, double comb_gain, bool has_methods)
{
    const Theme *theme = view->theme;
    const Rect area = view->canvas->area;
    Point at = {area.left + margin * theme->em, area.bottom - 0.85 * theme->em};
    const double limit = draw_scale_bar(view, (Point){area.right - margin * theme->em, at.y});
    /* Translators: the comb draws the curvature's error this many times too large. */
    const Phrase magnified = phrase(_("κ, its error ×%s"), phrase_factor(comb_gain).text);
    const struct {
        bool shown;
        Pen pen;
        const char *text;
    } keys[] = {
        {view->study->solution.earlier.subject != NULL, theme_earlier_pen(theme),
         view->study->solution.earlier.derivation == DERIVED_FROM_DRAWING ? _("the drawing")
                                                                          : _("before")},
        {comb_gain > 0, theme_pen(theme, theme->construction, 1.7),
         comb_gain > 1 ? magnified.text : _("curvature")},
        {view->study->solution.subject != NULL && (!has_methods || view->viewport.gain > 1),
         theme_pen(theme, theme->curve, 3),
         has_methods ? _("curve at true scale") : _("Bézier curve")},
        {true, theme_pen(theme, theme->truth, 1.2),
         true_arc_is_circular(&view->study->solution.truth) ? _("true circle") : _("true ellipse")},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        const double width = label_key_width(theme, theme->small, keys[i].text) + theme->em;
        if (keys[i].shown && at.x + width < limit)
            at.x +=
                label_key(view->canvas, at, keys[i].pen, theme->small, keys[i].text) + theme->em;
    }
}

static Phrase ratio_text(const Study *study, const Subject *subject)
{
    const Subject *own = study->solution.subject;
    /* What is left of an error on the circle is rounding, and so is any ratio to it. */
    if (own == NULL || subject == NULL || subject_is_on_circle(own) ||
        subject_is_on_circle(subject) || own->analysis.max_radial == 0 ||
        subject->analysis.max_radial == 0)
        return (Phrase){0};
    return describe_ratio(subject->analysis.max_radial / own->analysis.max_radial);
}

static bool compares_handles(const Study *study)
{
    bool any = !isnan(study_handle(study));
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        any = any ||
              (study->solution.compared[i] != NULL && !isnan(study->solution.compared[i]->handle));
    return any;
}

static void draw_method_row(const CurveContext *view, MethodId method, const Subject *subject,
                            Pen pen, double y)
{
    const Theme *theme = view->theme;
    const Rect row = rect_grow(view->canvas->area, -margin * theme->em);
    const bool lengths = compares_handles(view->study);
    const Font font = {theme->ink, fmin(theme->small.size, rect_width(row) / (lengths ? 34 : 27)),
                       false};
    const double right = fmin(row.right, row.left + (lengths ? 38 : 31) * font.size);
    const Phrase error = subject != NULL
                             ? phrase_take(describe_error_of(subject, subject->analysis.max_radial))
                             : phrase("%s", _("out of reach"));
    const Phrase ratio = method == view->study->solution.arc.method
                             ? phrase("← %s", _("max |e|"))
                             : ratio_text(view->study, subject);
    const double errors = right - 9 * font.size;
    canvas_text(view->canvas, (Point){errors + font.size, y}, ALIGN_LEFT,
                label_shrink(theme, font_coloured(font, theme->dim), ratio.text, 8 * font.size),
                ratio.text);
    double taken = canvas_text(view->canvas, (Point){errors, y}, ALIGN_RIGHT, font, error.text);
    if (subject != NULL && !isnan(subject->handle)) {
        const Phrase length = phrase("L = %s", notation_general(subject->handle, 7).text);
        taken = fmax(taken + 0.7 * font.size, 6.7 * font.size);
        taken += canvas_text(view->canvas, (Point){errors - taken, y}, ALIGN_RIGHT,
                             label_shrink(theme, font, length.text, 8.5 * font.size), length.text);
    }

    const Arc arc = study_arc_with(view->study, method);
    const Phrase name = method == view->study->solution.arc.method
                            ? study_name(view->study)
                            : phrase_take(describe_method(&arc));
    const Font shrunk =
        label_shrink(theme, font, name.text, errors - taken - row.left - 2.6 * font.size);
    label_key(view->canvas, (Point){row.left, y}, pen, shrunk, name.text);
    /* The subject's magnified line changes its colour with its side. */
    if (pen.colour == theme->outside)
        label_key_end(view->canvas, (Point){row.left, y},
                      (Pen){theme->inside, pen.width, DASH_NONE}, shrunk);
}

/* False if no method is compared. */
static bool draw_methods(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const double top = view->viewport.basis.bottom + 0.85 * theme->em;
    int rows = 0;
    for (int i = 0; i < study->scene.compared_count; i++) {
        if (study->scene.compared[i] != study->solution.arc.method)
            draw_method_row(view, study->scene.compared[i], study->solution.compared[i],
                            theme_compared_pen(theme, i), top + ++rows * row_height * theme->em);
    }
    /* Each key is that of the line at the heading's gain. An exact curve has only its own. */
    const bool magnified = view->viewport.gain > 1 && study->solution.subject != NULL &&
                           study->solution.subject->analysis.max_radial > 0;
    if (rows > 0)
        draw_method_row(view, study->solution.arc.method, study->solution.subject,
                        magnified ? theme_pen(theme, theme->outside, 2)
                                  : theme_pen(theme, theme->curve, 3),
                        top);
    return rows > 0;
}

void legend_draw_position(const CurveContext *view, const char *text)
{
    const Theme *theme = view->theme;
    const Rect row = rect_grow(view->canvas->area, -margin * theme->em);
    const double title = typeset_width(theme, theme->title, heading_text(view).text);
    label_callout(view->canvas, row.left + title, view->canvas->area.right - 0.5 * theme->em, text);
}

void legend_draw(const CurveContext *view, double comb_gain)
{
    draw_heading(view);
    draw_key(view, comb_gain, draw_methods(view));
}
