#include "import/svg-values.h"

#include <glib.h>
#include <string.h>

#include "geometry/curve/angle.h"

bool svg_length(const char *text, const Measures *measures, Direction direction, double *length)
{
    Scanner scanner = {.at = text != NULL ? text : ""};
    double value;
    scanner_skip_space(&scanner);
    if (!css_quantity(&scanner, CSS_NUMBER | CSS_DISTANCE, measures, direction, &value) ||
        *scanner.at != '\0' || !isfinite(value))
        return false;
    *length = value;
    return true;
}

/* The scanner must have passed something other than space. */
static bool follows_comma(const Scanner *scanner)
{
    const char *last = scanner->at - 1;
    while (g_ascii_isspace(*last))
        last--;
    return *last == ',';
}

/* Returns their count, or 0. */
static int read_arguments(Scanner *scanner, double *values, int most)
{
    scanner_skip_space(scanner);
    if (!scanner_word(scanner, "("))
        return 0;
    scanner_skip_space(scanner);
    int count = 0;
    while (count < most && scanner_number(scanner, &values[count]))
        count++;
    return !follows_comma(scanner) && scanner_word(scanner, ")") ? count : 0;
}

static Affine rotation_about(double degrees, Point centre)
{
    const Point axis = angle_direction(degrees);
    return affine_compose((Affine){axis, point_perpendicular(axis), centre},
                          affine_shift(point_scale(centre, -1)));
}

static bool read_function(Scanner *scanner, Affine *map)
{
    enum { MATRIX, TRANSLATE, SCALE, ROTATE, SKEW_X, SKEW_Y, COUNT };
    static const char *const names[] = {"matrix", "translate", "scale", "rotate", "skewX", "skewY"};
    int kind = 0;
    while (kind < COUNT && strncmp(scanner->at, names[kind], strlen(names[kind])) != 0)
        kind++;
    if (kind == COUNT)
        return false;
    scanner->at += strlen(names[kind]);
    double v[6] = {0};
    const int count = read_arguments(scanner, v, 6);
    const Point skew = angle_direction(v[0]);
    const Affine maps[] = {
        [MATRIX] = {{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}},
        [TRANSLATE] = affine_shift((Point){v[0], v[1]}),
        [SCALE] = {{v[0], 0}, {0, v[count > 1]}, {0, 0}},
        [ROTATE] = rotation_about(v[0], (Point){v[1], v[2]}),
        [SKEW_X] = {{1, 0}, {skew.y / skew.x, 1}, {0, 0}},
        [SKEW_Y] = {{1, skew.y / skew.x}, {0, 1}, {0, 0}},
    };
    const int longer = kind == ROTATE ? 3 : kind == TRANSLATE || kind == SCALE ? 2 : 1;
    if (kind == MATRIX ? count != 6 : count != 1 && count != longer)
        return false;
    *map = maps[kind];
    return true;
}

bool svg_transform(const char *text, Affine *transform)
{
    Scanner scanner = {.at = css_is_keyword(text, "none") ? "" : text};
    *transform = AFFINE_IDENTITY;
    for (scanner_skip_space(&scanner); *scanner.at != '\0';) {
        Affine next;
        if (!read_function(&scanner, &next))
            return false;
        *transform = affine_compose(*transform, next);
        scanner_skip_separator(&scanner);
        if (*scanner.at == '\0' && follows_comma(&scanner))
            return false;
    }
    return true;
}

bool svg_view_box(const char *text, Box *box)
{
    Scanner scanner = {.at = text != NULL ? text : ""};
    double v[4];
    scanner_skip_space(&scanner);
    for (int i = 0; i < 4; i++)
        if (!scanner_number(&scanner, &v[i]) || (i >= 2 && v[i] < 0))
            return false;
    *box = (Box){{v[0], v[1]}, {v[0] + v[2], v[1] + v[3]}};
    return true;
}

static double alignment(const char *aspect, const char *start, const char *end)
{
    return strstr(aspect, start) != NULL ? 0 : strstr(aspect, end) != NULL ? 1 : 0.5;
}

Affine svg_fit_view_box(Box view_box, Point size, const char *aspect)
{
    aspect = aspect != NULL ? aspect : "";
    const Point inner = box_size(view_box);
    Point scale = {size.x / inner.x, size.y / inner.y};
    if (strstr(aspect, "none") == NULL)
        scale.x = scale.y = (strstr(aspect, "slice") != NULL ? fmax : fmin)(scale.x, scale.y);
    return (Affine){{scale.x, 0},
                    {0, scale.y},
                    {(size.x - scale.x * inner.x) * alignment(aspect, "xMin", "xMax") -
                         scale.x * view_box.low.x,
                     (size.y - scale.y * inner.y) * alignment(aspect, "YMin", "YMax") -
                         scale.y * view_box.low.y}};
}
