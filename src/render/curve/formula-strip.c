#include "render/curve/formula-strip.h"

#include "render/canvas/typeset.h"
#include "render/curve/formula.h"

/* In ems. */
static const double side_margin = 0.8;
static const double note_height = 1.5;
static const double greatest_type = 1.6;

/* In ems: type that would be smaller gives way to a briefer form. */
static const double least_types[FORMULA_FORM_COUNT] = {
    [FORMULA_TERMS] = 0.9, [FORMULA_SUM] = 0.8, [FORMULA_POINT] = 0.5};

/* The rest are in sizes of the formula's own type. */
static const double text_row = 1.5;
static const double vector_row = 2.9;
static const double vector_pitch = 1.2;
static const double column_gap = 0.3;
static const double sign_room = 0.4;
static const double bracket_room = 0.4;

/* A line that starts with a sign is set in by the width of p(t), so that the signs line up. */
typedef struct {
    double size; /* of the type */
    double widths[FORMULA_MAX_COLUMNS];
    double lefts[FORMULA_MAX_COLUMNS];
    int lines[FORMULA_MAX_COLUMNS];
    double line_height;
    Point extent; /* of the heading and the columns */
} Typeset;

static bool is_vector(const FormulaColumn *column)
{
    return column->lower.text[0] != '\0';
}

static bool has_symbols(const Formula *formula)
{
    return formula->columns[0].symbol.text[0] != '\0';
}

static double heading_height(const Formula *formula, double size)
{
    return formula->heading.text[0] != '\0' ? text_row * size : 0;
}

static double column_width(const Theme *theme, const FormulaColumn *column, double size)
{
    const Font font = {.size = size};
    const double room = is_vector(column) ? 2 * bracket_room : column->is_sign * sign_room;
    return fmax(typeset_width(theme, font, column->symbol.text),
                typeset_width(theme, font, column->widest.text) + room * size);
}

/* The width from a column up to the next at which a line may start. */
static double unbroken_width(const Formula *formula, const Typeset *set, int first)
{
    double width = set->widths[first];
    for (int i = first + 1; i < formula->count && !formula->columns[i].breaks; i++)
        width += column_gap * set->size + set->widths[i];
    return width;
}

/* The text is measured in type of the size `measured`, and scaled from there. */
static Typeset set_in(const Theme *theme, const Formula *formula, double size, double measured,
                      double room)
{
    const double scale = size / measured;
    Typeset set = {.size = size,
                   .line_height = (text_row + has_symbols(formula) * vector_row) * size};
    for (int i = 0; i < formula->count; i++)
        set.widths[i] = scale * column_width(theme, &formula->columns[i], measured);
    set.extent.x = scale * typeset_width(theme, (Font){.size = measured}, formula->heading.text);

    double left = 0;
    int line = 0;
    for (int i = 0; i < formula->count; i++) {
        const double width = unbroken_width(formula, &set, i);
        if (formula->columns[i].breaks && left + width > room) {
            left = CLAMP(room - width, 0, set.widths[0] + column_gap * size);
            line++;
        }
        set.lefts[i] = left;
        set.lines[i] = line;
        set.extent.x = fmax(set.extent.x, left + set.widths[i]);
        left += set.widths[i] + column_gap * size;
    }
    set.extent.y = heading_height(formula, size) + (line + 1) * set.line_height;
    return set;
}

static bool fits(const Typeset *set, Rect box)
{
    return set->extent.x <= rect_width(box) && set->extent.y <= rect_height(box);
}

/* In the largest type that fits. Typeset text is slow, so a size is first judged by scaling. */
static bool find_size(const Theme *theme, const Formula *formula, Rect box, double least,
                      Typeset *set)
{
    enum { STEPS = 16 };
    for (int step = STEPS; step >= 0; step--) {
        const double size = least + (greatest_type * theme->em - least) * step / STEPS;
        *set = set_in(theme, formula, size, theme->em, rect_width(box));
        if (!fits(set, box))
            continue;
        *set = set_in(theme, formula, size, size, rect_width(box));
        if (fits(set, box))
            return true;
    }
    return false;
}

/* The figures end at one place, so that a minus sign moves none of them. */
static void draw_vector(const CurveContext *view, const FormulaColumn *column, Font font, Rect box)
{
    const double middle = rect_centre(box).y;
    const double right = box.right - bracket_room * font.size;
    const double half = vector_pitch * font.size / 2;
    canvas_text(view->canvas, (Point){right, middle - half}, ALIGN_RIGHT, font, column->value.text);
    canvas_text(view->canvas, (Point){right, middle + half}, ALIGN_RIGHT, font, column->lower.text);

    const Pen pen = {font.colour, font.size / 15, DASH_NONE};
    for (int side = -1; side <= 1; side += 2) {
        const double x = rect_centre(box).x + side * (rect_width(box) / 2 - 0.1 * font.size);
        const Point ends[] = {{x, middle - 2 * half}, {x, middle + 2 * half}};
        canvas_rule(view->canvas, ends[0], ends[1], pen);
        for (int end = 0; end < 2; end++)
            canvas_rule(view->canvas, ends[end], (Point){x - side * 0.2 * font.size, ends[end].y},
                        pen);
    }
}

static void draw_column(const CurveContext *view, const FormulaColumn *column, Font font, Rect box,
                        bool has_symbol_row)
{
    if (has_symbol_row) {
        canvas_text(view->canvas, (Point){rect_centre(box).x, box.top + text_row * font.size / 2},
                    ALIGN_CENTRE, font, column->symbol.text);
        box.top += text_row * font.size;
    }
    const double half = typeset_width(view->theme, font, column->widest.text) / 2;
    if (is_vector(column))
        draw_vector(view, column, font, box);
    else
        canvas_text(view->canvas, point_add(rect_centre(box), (Point){half, 0}), ALIGN_RIGHT, font,
                    column->value.text);
}

static void draw_formula(const CurveContext *view, const Formula *formula, const Typeset *set,
                         Rect box)
{
    const Theme *theme = view->theme;
    const Font font = {theme->ink, set->size, false};
    Point corner = point_along(rect_centre(box), set->extent, -0.5);
    canvas_text(view->canvas, (Point){corner.x, corner.y + text_row * font.size / 2}, ALIGN_LEFT,
                font, formula->heading.text);
    corner.y += heading_height(formula, font.size);
    for (int i = 0; i < formula->count; i++) {
        const FormulaColumn *column = &formula->columns[i];
        const double left = corner.x + set->lefts[i];
        const double top = corner.y + set->lines[i] * set->line_height;
        draw_column(view, column, font_coloured(font, column->colour),
                    (Rect){left, top, left + set->widths[i], top + set->line_height},
                    has_symbols(formula));
    }
}

/* False, and nothing is drawn, if there is no room for all of it. */
static bool try_form(const CurveContext *view, FormulaForm form, double t)
{
    const Theme *theme = view->theme;
    const Formula formula = formula_at(view, form, t);
    Rect box = view->viewport.formula;
    box.left += side_margin * theme->em;
    box.right -= side_margin * theme->em;
    const Point note = {rect_centre(box).x, box.bottom - note_height * theme->em / 2};
    if (formula.note.text[0] != '\0')
        box.bottom -= note_height * theme->em;

    const double least = fmax(least_types[form] * theme->em, theme->least_type);
    Typeset set;
    if (!label_fits(theme, theme->body, formula.note.text, rect_width(box)) ||
        !find_size(theme, &formula, box, least, &set))
        return false;
    draw_formula(view, &formula, &set, box);
    canvas_text(view->canvas, note, ALIGN_CENTRE,
                label_shrink(theme, theme->body, formula.note.text, rect_width(box)),
                formula.note.text);
    return true;
}

void formula_strip_draw(const CurveContext *view, double t)
{
    for (FormulaForm form = 0; form < FORMULA_FORM_COUNT; form++)
        if (try_form(view, form, t))
            return;
}
