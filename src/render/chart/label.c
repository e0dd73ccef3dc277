#include "render/chart/label.h"

#include <string.h>

#include "render/canvas/typeset.h"

/* In ems of the text beside it. */
static const double key_length = 1.5;
static const double key_gap = 0.5;

/* In ems of the text: what a plate adds to its width. */
static const double plate_ends = 2;

Font label_shrink(const Theme *theme, Font font, const char *text, double width)
{
    /* Widths are not quite in proportion to the size, so try until it fits. */
    for (int i = 0; (i < 16 || theme->least_type > 0) && font.size > theme->least_type &&
                    typeset_width(theme, font, text) > width;
         i++)
        font.size *= 0.94;
    return font_legible(theme, font);
}

bool label_fits(const Theme *theme, Font font, const char *text, double width)
{
    return theme->least_type == 0 ||
           typeset_width(theme, label_shrink(theme, font, text, width), text) <= width;
}

/* Whether the word that holds `at` has a figure in it. Only a plain space ends a word. */
static bool is_in_number(const char *text, const char *at)
{
    while (at > text && at[-1] != ' ')
        at--;
    for (; *at != '\0' && *at != ' '; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        if (g_unichar_isdigit(c) || g_unichar_type(c) == G_UNICODE_OTHER_NUMBER)
            return true;
    }
    return false;
}

/* A text may end after a whole word that leads to no value, or after some letters of one. */
static bool may_end_at(const char *text, const char *end)
{
    enum { LEAST_LETTERS = 3 };
    if (*end == ' ')
        return strchr(" =:,;", end[-1]) == NULL && end[1] != '=';
    const char *at = end;
    for (int i = 0; i < LEAST_LETTERS; i++) {
        at = g_utf8_find_prev_char(text, at);
        if (at == NULL || !g_unichar_isalpha(g_utf8_get_char(at)))
            return false;
    }
    return !is_in_number(text, at);
}

/* A wide space parts items that are whole by themselves. An ellipsis that touched a number would
 * stand for more digits. */
static const char *cut_mark(const char *text, const char *end)
{
    if (g_str_has_prefix(end, "  "))
        return "";
    return is_in_number(text, g_utf8_prev_char(end)) ? " …" : "…";
}

static Phrase elide(const Theme *theme, Font font, const char *text, double width)
{
    /* Setting text is slow, so the search starts a little past the part that should fit. */
    const long length = g_utf8_strlen(text, -1);
    const long guess = lround((double)length * width / typeset_width(theme, font, text)) + 1;
    for (const char *end = g_utf8_offset_to_pointer(text, MAX(0, MIN(guess, length - 1)));
         end > text; end = g_utf8_prev_char(end)) {
        if (!may_end_at(text, end))
            continue;
        const Phrase cut = phrase("%.*s%s", (int)(end - text), text, cut_mark(text, end));
        if (typeset_width(theme, font, cut.text) <= width)
            return cut;
    }
    return (Phrase){0};
}

Fitted label_fit(const Theme *theme, Font font, const char *text, double width)
{
    font = label_shrink(theme, font, text, width);
    const bool whole =
        font.size > theme->least_type || *text == '\0' || typeset_width(theme, font, text) <= width;
    return (Fitted){font, whole ? phrase("%s", text) : elide(theme, font, text, width)};
}

Phrase label_first_line(const Theme *theme, Font font, const char *text, double width)
{
    Phrase line = phrase("%s", text);
    while (line.text[0] != '\0' && typeset_width(theme, font, line.text) > width) {
        char *space = strrchr(line.text, ' ');
        *(space != NULL ? space : line.text) = '\0';
    }
    return line;
}

bool label_has_room(const Canvas *canvas, Rect box)
{
    if (!rect_encloses(canvas->clip, box))
        return false;
    const double gap = rect_height(box);
    const Rect padded = {box.left - 0.3 * gap, box.top - 0.05 * gap, box.right + 0.3 * gap,
                         box.bottom + 0.05 * gap};
    for (int i = 0; i < canvas->label_count; i++) {
        if (rect_overlaps(padded, canvas->labels[i]))
            return false;
    }
    return true;
}

bool label_try(Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    if (!label_has_room(canvas, canvas_text_box(canvas, anchor, align, font, text)))
        return false;
    canvas_text(canvas, anchor, align, font, text);
    return true;
}

bool label_beside(Canvas *canvas, Point point, Point direction, double distance, Font font,
                  const char *text)
{
    static const int eighths[] = {0, 1, -1, 2, -2, 3, -3, 4};
    font = font_legible(canvas->theme, font);
    const double half_width = typeset_width(canvas->theme, font, text) / 2;
    for (size_t i = 0; i < G_N_ELEMENTS(eighths); i++) {
        const double angle = atan2(direction.y, direction.x) + eighths[i] * G_PI / 4;
        const Point away = {cos(angle), sin(angle)};
        const Point centre = {point.x + away.x * distance + CLAMP(1.5 * away.x, -1, 1) * half_width,
                              point.y + away.y * distance +
                                  CLAMP(1.5 * away.y, -1, 1) * font.size / 2};
        if (label_has_room(canvas, rect_around(centre, half_width, font.size / 2))) {
            canvas_rect(canvas, rect_around(centre, half_width + 1, font.size / 2),
                        canvas->theme->paper);
            canvas_text(canvas, centre, ALIGN_CENTRE, font, text);
            return true;
        }
    }
    return false;
}

void label_plate(Canvas *canvas, Point centre, Font font, Colour plate, const char *text)
{
    const Rect clip = canvas->clip;
    const Fitted fitted =
        label_fit(canvas->theme, font, text, rect_width(clip) - plate_ends * font.size);
    if (fitted.text.text[0] == '\0')
        return;
    font = fitted.font;
    const double half_text = typeset_width(canvas->theme, font, fitted.text.text) / 2;
    const double radius = 0.85 * font.size;
    const double half_width = half_text + 0.7 * radius;
    centre.x = fmax(clip.left + half_width, fmin(centre.x, clip.right - half_width));
    centre.y = fmax(clip.top + radius, fmin(centre.y, clip.bottom - radius));
    const Point half = {fmax(0, half_width - radius), 0};
    canvas_line(canvas, point_sub(centre, half), point_add(centre, half),
                (Pen){plate, 2 * radius, DASH_NONE});
    canvas_text(canvas, centre, ALIGN_CENTRE, font, fitted.text.text);
}

bool label_plate_fits(const Theme *theme, Font font, const char *text, double width)
{
    return label_fits(theme, font, text, width - plate_ends * font.size);
}

static Font callout_font(const Theme *theme)
{
    return (Font){theme->paper, 0.94 * theme->em, true};
}

double label_callout_width(const Theme *theme, const char *text)
{
    return typeset_width(theme, callout_font(theme), text) + 2.6 * theme->em;
}

bool label_callout_fits(const Theme *theme, double left, double right, const char *text)
{
    return label_plate_fits(theme, callout_font(theme), text, right - left - 0.5 * theme->em);
}

void label_callout(Canvas *canvas, double left, double right, const char *text)
{
    const Theme *theme = canvas->theme;
    const Rect row = {left + 0.5 * theme->em, canvas->area.top, right,
                      canvas->area.top + 1.8 * theme->em};
    if (rect_width(row) < 3 * theme->em)
        return;
    canvas_clip(canvas, row);
    canvas_rect(canvas, row, theme->paper);
    label_plate(canvas, (Point){row.left, row.top + theme->em}, callout_font(theme), theme->ink,
                text);
    canvas_clip(canvas, canvas->area);
}

double label_key_width(const Theme *theme, Font font, const char *text)
{
    return (key_length + key_gap) * font.size + typeset_width(theme, font, text);
}

double label_key(Canvas *canvas, Point start, Pen pen, Font font, const char *text)
{
    const double end = start.x + key_length * font.size;
    canvas_line(canvas, (Point){start.x + pen.width / 2, start.y},
                (Point){end - pen.width / 2, start.y}, pen);
    canvas_text(canvas, (Point){end + key_gap * font.size, start.y}, ALIGN_LEFT, font, text);
    return label_key_width(canvas->theme, font, text);
}

void label_key_end(Canvas *canvas, Point start, Pen pen, Font font)
{
    const double length = key_length * font.size;
    canvas_line(canvas, (Point){start.x + length / 2, start.y},
                (Point){start.x + length - pen.width / 2, start.y}, pen);
}

void label_notice(Canvas *canvas, Rect box, const char *text)
{
    const Theme *theme = canvas->theme;
    const Font font = font_coloured(theme->body, theme->dim);
    if (typeset_width(theme, font, text) < rect_width(box) - 2 * theme->em) {
        label_plate(canvas, rect_centre(box), font, theme->paper, text);
        return;
    }
    box = rect_grow(box, -theme->em / 2);
    box.top = fmax(box.top, rect_centre(box).y - 2 * theme->em);
    canvas_paragraph(canvas, box, ALIGN_CENTRE, theme->small, text, NULL);
}
