#include "render/curve/legend.h"

#include <glib/gi18n.h>

#include "render/canvas/typeset.h"
#include "render/chart/axis.h"
#include "render/curve/hull.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/scene-motion.h"
#include "study/motion-words.h"

/* In ems. */
static const double margin = 1.1;
static const double row_height = 1.3;

/* In ems of a compared method's row. */
static const double cell_gap = 0.9;
static const double key_width = 2;
static const double least_name = 7;

static Phrase heading_text(const CurveContext *view)
{
    const Study *study = view->study;
    if (study->solution.subject == NULL)
        return phrase("%s", _("Out of reach"));
    const bool never_magnifies = !(study->scene.layers & LAYER_ERROR) ||
                                 (study->scene.gain == 1 && !scene_moves(&study->scene, "gain"));
    /* A scene with a focus may come before its viewers have heard of a gain. */
    if (!curve_shows_circle(view) || (scene_lists_items(&study->scene) && never_magnifies &&
                                      study->solution.subject->analysis.covers))
        return phrase("%s", C_("heading", "Bézier curve"));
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

/* For a row with no room for the heading's words. */
static Phrase brief_heading(const CurveContext *view)
{
    const Study *study = view->study;
    if (study->solution.subject == NULL || view->viewport.gain == 1)
        return heading_text(view);
    if (study->solution.subject->analysis.exact && study_peak(study, QUANTITY_RADIAL) == 0)
        return phrase("%s", _("exact"));
    /* Translators: short for "Error magnified ×500". */
    return phrase(_("Error ×%s"), phrase_factor(view->viewport.gain).text);
}

static Fitted heading_in(const CurveContext *view, double width)
{
    const Theme *theme = view->theme;
    const Phrase full = heading_text(view);
    return label_fit(theme, theme->title,
                     label_fits(theme, theme->title, full.text, width) ? full.text
                                                                       : brief_heading(view).text,
                     width);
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
    const Fitted heading = heading_in(view, rect_width(row));
    const double used = canvas_text(view->canvas, (Point){row.left, y}, ALIGN_LEFT, heading.font,
                                    heading.text.text);
    const double needed = typeset_width(theme, theme->body, _("outside")) +
                          typeset_width(theme, theme->body, _("inside")) + 4 * theme->em;
    if (study->solution.subject == NULL || study->solution.subject->analysis.exact ||
        !(study->scene.layers & LAYER_ERROR) || !curve_shows_circle(view) ||
        used + needed > rect_width(row))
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

    const Point end = {left - 0.5 * theme->em, right.y};
    const double room = end.x - view->canvas->area.left;
    Phrase text = describe_with_unit(&view->study->scene, notation_short(length, 1).text);
    if (view->viewport.zoom != 1) {
        const Phrase zoomed = phrase(
            "%s  ·  %s",
            phrase(_("zoom ×%s"), motion_zoom_text(&view->study->scene, view->viewport.zoom).text)
                .text,
            text.text);
        text = label_fits(theme, theme->small, zoomed.text, room) ? zoomed : text;
    }
    const Fitted fitted = label_fit(theme, theme->small, text.text, room);
    return end.x - canvas_text(view->canvas, end, ALIGN_RIGHT, fitted.font, fitted.text.text);
}

static void draw_key(const CurveContext *view, double comb_gain, bool has_methods)
{
    const Theme *theme = view->theme;
    const Rect area = view->canvas->area;
    Point at = {area.left + margin * theme->em, area.bottom - 0.85 * theme->em};
    const bool circle = curve_shows_circle(view);
    const bool has_curve = view->study->solution.subject != NULL;
    /* A scene with a focus does without a scale that would only say that the radius is 1. */
    const bool scaled =
        view->viewport.zoom != 1 || (circle && (!scene_lists_items(&view->study->scene) ||
                                                view->study->solution.truth.radius != 1));
    const Point corner = {area.right - margin * theme->em, at.y};
    const double limit = scaled ? draw_scale_bar(view, corner) : corner.x;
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
        {has_curve && view->study->scene.layers & LAYER_HULL, hull_pen(theme), _("convex hull")},
        {has_curve && circle && (!has_methods || view->viewport.gain > 1),
         theme_pen(theme, theme->curve, 3),
         has_methods ? _("curve at true scale") : _("Bézier curve")},
        {circle, theme_pen(theme, theme->truth, 1.2),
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

typedef enum { COLUMN_NAME, COLUMN_HANDLE, COLUMN_ERROR, COLUMN_RATIO, COLUMN_COUNT } Column;

typedef struct {
    Pen pen;
    Phrase cells[COLUMN_COUNT];
} MethodRow;

/* The subject's own row comes first. */
typedef struct {
    int count;
    MethodRow rows[1 + SCENE_MAX_COMPARED];
    Font font;
    double widths[COLUMN_COUNT]; /* each with the gap before it; 0 for one that is left out */
} MethodRows;

static MethodRow method_row(const Study *study, MethodId method, const Subject *subject, Pen pen)
{
    const bool own = method == study->solution.arc.method;
    const Arc arc = study_arc_with(study, method);
    MethodRow row = {.pen = pen};
    row.cells[COLUMN_NAME] = own ? study_name(study) : phrase_take(describe_method(&arc));
    if (!scene_shows_circle(&study->scene) && subject != NULL)
        return row;
    if (subject != NULL && !isnan(subject->handle))
        row.cells[COLUMN_HANDLE] = phrase("L = %s", notation_general(subject->handle, 7).text);
    row.cells[COLUMN_ERROR] =
        subject != NULL ? phrase_take(describe_error_of(subject, subject->analysis.max_radial))
                        : phrase("%s", _("out of reach"));
    row.cells[COLUMN_RATIO] = own && scene_shows_circle(&study->scene)
                                  ? phrase("← %s", _("max |e|"))
                                  : ratio_text(study, subject);
    return row;
}

static double column_width(const Theme *theme, const MethodRows *list, Column column)
{
    double width = 0;
    for (int i = 0; i < list->count; i++)
        width = fmax(width, typeset_width(theme, list->font, list->rows[i].cells[column].text));
    return width > 0 ? width + cell_gap * list->font.size : 0;
}

/* The names get what the figures leave. If that is too little, L goes, and then the ratio. */
static void share_width(const Theme *theme, MethodRows *list, double width)
{
    bool handles = false;
    for (int i = 0; i < list->count; i++)
        handles = handles || list->rows[i].cells[COLUMN_HANDLE].text[0] != '\0';
    list->font = font_legible(
        theme, (Font){theme->ink, fmin(theme->small.size, width / (handles ? 34 : 27)), false});
    const double size = list->font.size;
    double *widths = list->widths;
    for (Column column = 0; column < COLUMN_COUNT; column++)
        widths[column] = column_width(theme, list, column);
    /* With room to spare, the figures stay in place as the ratios change. */
    if (size > theme->least_type)
        widths[COLUMN_RATIO] = fmax(widths[COLUMN_RATIO], 9 * size);

    const double least = key_width * size + fmin(widths[COLUMN_NAME], least_name * size);
    double room = fmin(width, (handles ? 40 : 33) * size) - widths[COLUMN_HANDLE] -
                  widths[COLUMN_ERROR] - widths[COLUMN_RATIO];
    static const Column spare[] = {COLUMN_HANDLE, COLUMN_RATIO};
    for (size_t i = 0; i < G_N_ELEMENTS(spare) && room < least && theme->least_type > 0; i++) {
        room += widths[spare[i]];
        widths[spare[i]] = 0;
    }
    widths[COLUMN_NAME] = room;
}

static void draw_method_row(const CurveContext *view, const MethodRows *list, const MethodRow *row,
                            Point start)
{
    const Theme *theme = view->theme;
    const Font font = list->font;
    const double *widths = list->widths;
    const double errors =
        start.x + widths[COLUMN_NAME] + widths[COLUMN_HANDLE] + widths[COLUMN_ERROR];
    canvas_text(view->canvas, (Point){errors, start.y}, ALIGN_RIGHT, font,
                row->cells[COLUMN_ERROR].text);
    if (widths[COLUMN_RATIO] > 0)
        canvas_text(view->canvas, (Point){errors + cell_gap * font.size, start.y}, ALIGN_LEFT,
                    font_coloured(font, theme->dim), row->cells[COLUMN_RATIO].text);
    const bool has_handle = widths[COLUMN_HANDLE] > 0 && row->cells[COLUMN_HANDLE].text[0] != '\0';
    if (has_handle)
        canvas_text(view->canvas, (Point){errors - widths[COLUMN_ERROR], start.y}, ALIGN_RIGHT,
                    font, row->cells[COLUMN_HANDLE].text);

    const double room = widths[COLUMN_NAME] + (has_handle ? 0 : widths[COLUMN_HANDLE]);
    const Fitted name =
        label_fit(theme, font, row->cells[COLUMN_NAME].text, room - key_width * font.size);
    label_key(view->canvas, start, row->pen, name.font, name.text.text);
    /* The subject's magnified line changes its colour with its side. */
    if (row->pen.colour == theme->outside)
        label_key_end(view->canvas, start, (Pen){theme->inside, row->pen.width, DASH_NONE},
                      name.font);
}

/* Each key is that of the line at the heading's gain. An exact curve has only its own. */
static Pen own_pen(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Subject *subject = view->study->solution.subject;
    return view->viewport.gain > 1 && subject != NULL && subject->analysis.max_radial > 0
               ? theme_pen(theme, theme->outside, 2)
               : theme_pen(theme, theme->curve, 3);
}

/* False if no method is compared. */
static bool draw_methods(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    MethodRows list = {.count = 1};
    for (int i = 0; i < study->scene.compared_count; i++) {
        if (study->scene.compared[i] != study->solution.arc.method)
            list.rows[list.count++] =
                method_row(study, study->scene.compared[i], study->solution.compared[i],
                           theme_compared_pen(theme, i));
    }
    if (list.count == 1)
        return false;
    list.rows[0] =
        method_row(study, study->solution.arc.method, study->solution.subject, own_pen(view));
    const Rect inner = rect_grow(view->canvas->area, -margin * theme->em);
    share_width(theme, &list, rect_width(inner));
    for (int i = 0; i < list.count; i++)
        draw_method_row(
            view, &list, &list.rows[i],
            (Point){inner.left, view->viewport.basis.bottom + (0.85 + i * row_height) * theme->em});
    return true;
}

/* Covers the heading with a brief one if that leaves room for the text beside it, and otherwise
 * with nothing. Returns where that room starts. */
static double make_way(const CurveContext *view, const char *text, double right)
{
    const Theme *theme = view->theme;
    const Rect area = view->canvas->area;
    const Point start = {area.left + margin * theme->em, area.top + theme->em};
    const Phrase brief = brief_heading(view);
    const double end = start.x + typeset_width(theme, theme->title, brief.text);
    canvas_rect(view->canvas, (Rect){area.left, area.top, area.right, area.top + 1.8 * theme->em},
                theme->paper);
    if (!label_callout_fits(theme, end, right, text))
        return area.left;
    canvas_text(view->canvas, start, ALIGN_LEFT, theme->title, brief.text);
    return end;
}

void legend_draw_position(const CurveContext *view, const char *parameter, const char *place)
{
    const Theme *theme = view->theme;
    const Rect area = view->canvas->area;
    const double start = area.left + margin * theme->em;
    const double right = area.right - 0.5 * theme->em;
    Phrase text = place != NULL ? phrase("%s   %s", parameter, place) : phrase("%s", parameter);
    double left = start + typeset_width(theme, theme->title, heading_text(view).text);
    if (!label_callout_fits(theme, left, right, text.text)) {
        const double brief = start + typeset_width(theme, theme->title, brief_heading(view).text);
        if (!label_callout_fits(theme, brief, right, text.text))
            text = phrase("%s", parameter);
        if (!label_callout_fits(theme, left, right, text.text))
            left = make_way(view, text.text, right);
    }
    label_callout(view->canvas, left, right, text.text);
}

void legend_draw(const CurveContext *view, double comb_gain)
{
    draw_heading(view);
    draw_key(view, comb_gain, draw_methods(view));
}
