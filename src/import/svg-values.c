#include "import/svg-values.h"

#include <glib.h>
#include <string.h>

#include "geometry/curve/angle.h"

static bool read_length(Scanner *scanner, const Measures *measures, Direction direction,
                        double *length)
{
    const Point size = box_size(measures->viewport);
    const double wholes[] = {size.x, size.y, point_length(size) / G_SQRT2};
    const struct {
        const char *name;
        double size;
    } units[] = {{"px", 1},
                 {"pt", 96 / 72.0},
                 {"pc", 16},
                 {"mm", 96 / 25.4},
                 {"cm", 96 / 2.54},
                 {"in", 96},
                 {"q", 96 / 101.6},
                 {"em", measures->font_size},
                 {"ex", measures->font_size / 2},
                 {"ch", measures->font_size / 2},
                 {"rem", 16},
                 {"%", wholes[direction] / 100}};
    if (!scanner_number(scanner, length))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (scanner_word(scanner, units[i].name)) {
            *length *= units[i].size;
            break;
        }
    }
    scanner_skip_separator(scanner);
    return isfinite(*length);
}

bool svg_length(const char *text, const Measures *measures, Direction direction, double *length)
{
    Scanner scanner = {.at = text != NULL ? text : ""};
    double value;
    scanner_skip_space(&scanner);
    if (!read_length(&scanner, measures, direction, &value) || *scanner.at != '\0')
        return false;
    *length = value;
    return true;
}

/* With the units that a style sheet gives them. Returns their count, or 0. */
static int read_arguments(Scanner *scanner, double *values, int most)
{
    scanner_skip_space(scanner);
    if (!scanner_word(scanner, "("))
        return 0;
    scanner_skip_space(scanner);
    int count = 0;
    for (; count < most && scanner_number(scanner, &values[count]); count++) {
        if (scanner_word(scanner, "rad"))
            values[count] /= ANGLE_RADIANS_PER_DEGREE;
        else if (scanner_word(scanner, "turn"))
            values[count] *= 360;
        else if (!scanner_word(scanner, "deg"))
            scanner_word(scanner, "px");
        scanner_skip_separator(scanner);
    }
    return scanner_word(scanner, ")") ? count : 0;
}

static Affine rotation_about(double degrees, Point centre)
{
    const Point axis = angle_direction(degrees);
    return affine_compose((Affine){axis, point_perpendicular(axis), centre},
                          affine_shift(point_scale(centre, -1)));
}

static bool read_function(Scanner *scanner, Affine *map)
{
    /* A name comes before those that start it. */
    enum {
        MATRIX,
        TRANSLATE_X,
        TRANSLATE_Y,
        TRANSLATE,
        SCALE_X,
        SCALE_Y,
        SCALE,
        ROTATE,
        SKEW_X,
        SKEW_Y,
        COUNT
    };
    static const char *const names[] = {"matrix", "translateX", "translateY", "translate", "scaleX",
                                        "scaleY", "scale",      "rotate",     "skewX",     "skewY"};
    int kind = 0;
    while (kind < COUNT && !scanner_word(scanner, names[kind]))
        kind++;
    double v[6] = {0};
    const int count = kind < COUNT ? read_arguments(scanner, v, 6) : 0;
    const Point skew = angle_direction(v[0]);
    const Affine maps[] = {
        [MATRIX] = {{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}},
        [TRANSLATE_X] = affine_shift((Point){v[0], 0}),
        [TRANSLATE_Y] = affine_shift((Point){0, v[0]}),
        [TRANSLATE] = affine_shift((Point){v[0], v[1]}),
        [SCALE_X] = {{v[0], 0}, {0, 1}, {0, 0}},
        [SCALE_Y] = {{1, 0}, {0, v[0]}, {0, 0}},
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
    Scanner scanner = {.at = text};
    Affine whole = AFFINE_IDENTITY;
    scanner_skip_space(&scanner);
    scanner_word(&scanner, "none");
    for (scanner_skip_space(&scanner); *scanner.at != '\0'; scanner_skip_separator(&scanner)) {
        Affine next;
        if (!read_function(&scanner, &next))
            return false;
        whole = affine_compose(whole, next);
    }
    *transform = whole;
    return true;
}

Point svg_transform_origin(const char *text, const Measures *measures)
{
    if (text == NULL)
        return (Point){0, 0};
    const Point size = box_size(measures->viewport);
    Point origin = point_scale(size, 0.5);
    Scanner scanner = {.at = text};
    for (Direction direction = ALONG_X; direction <= ALONG_Y; direction++) {
        scanner_skip_space(&scanner);
        if (scanner_word(&scanner, "left"))
            origin.x = 0;
        else if (scanner_word(&scanner, "right"))
            origin.x = size.x;
        else if (scanner_word(&scanner, "top"))
            origin.y = 0;
        else if (scanner_word(&scanner, "bottom"))
            origin.y = size.y;
        else if (!scanner_word(&scanner, "center"))
            read_length(&scanner, measures, direction,
                        direction == ALONG_X ? &origin.x : &origin.y);
    }
    return origin;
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
