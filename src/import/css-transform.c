#include "import/css-transform.h"

#include <glib.h>
#include <string.h>

#include "geometry/curve/angle.h"

enum { MAX_ARGUMENTS = 16 };

static const Affine unknown = {{NAN, NAN}, {NAN, NAN}, {NAN, NAN}};

static Affine scaling(double x, double y)
{
    return (Affine){{x, 0}, {0, y}, {0, 0}};
}

static Affine skewing(double x_degrees, double y_degrees)
{
    const Point x = angle_direction(x_degrees);
    const Point y = angle_direction(y_degrees);
    return (Affine){{1, y.y / y.x}, {x.y / x.x, 1}, {0, 0}};
}

/* Half a turn about an axis in the plane is a reflection, and so stays flat. */
static Affine turning(Point axis, double axis_z, double degrees)
{
    const Point turn = angle_direction(axis_z < 0 ? -degrees : degrees);
    const double square = point_dot(axis, axis);
    if ((square == 0 && axis_z == 0) || (turn.x == 1 && turn.y == 0))
        return AFFINE_IDENTITY;
    if (square == 0)
        return (Affine){turn, point_perpendicular(turn), {0, 0}};
    if (axis_z != 0 || turn.y != 0)
        return unknown;
    const Point mirror = {(axis.x * axis.x - axis.y * axis.y) / square,
                          2 * axis.x * axis.y / square};
    return (Affine){mirror, {mirror.y, -mirror.x}, {0, 0}};
}

/* Without perspective, a depth that does not mix with x and y does not show. */
static Affine flattened(const double *m)
{
    const bool flat = m[2] == 0 && m[3] == 0 && m[6] == 0 && m[7] == 0 && m[8] == 0 && m[9] == 0 &&
                      m[11] == 0 && m[15] == 1;
    return flat ? (Affine){{m[0], m[1]}, {m[4], m[5]}, {m[12], m[13]}} : unknown;
}

/* `kinds` has a letter for each argument: a distance along x or y, a length, an angle, a factor or
 * a number. Returns how many there were, or 0 for a comma that leads to none. */
static int read_arguments(Scanner *scanner, const char *kinds, bool commas,
                          const Measures *measures, double *values)
{
    static const char letters[] = "xylafn";
    static const CssKinds meanings[] = {CSS_DISTANCE, CSS_DISTANCE, CSS_LENGTH,
                                        CSS_ANGLE,    CSS_FACTOR,   CSS_NUMBER};
    int count = 0;
    for (; kinds[count] != '\0'; count++) {
        if (commas && count > 0 && !scanner_word(scanner, ","))
            break;
        scanner_skip_space(scanner);
        if (!css_quantity(scanner, meanings[strchr(letters, kinds[count]) - letters], measures,
                          kinds[count] == 'y' ? ALONG_Y : ALONG_X, &values[count]))
            return commas ? 0 : count;
    }
    return count;
}

typedef enum {
    MATRIX,
    MATRIX_3D,
    TRANSLATE,
    TRANSLATE_Y,
    SCALE,
    SCALE_X,
    SCALE_Y,
    DEPTH,
    ROTATE,
    ROTATE_X,
    ROTATE_Y,
    ROTATE_3D,
    SKEW,
    SKEW_Y,
    PERSPECTIVE
} Operation;

static Affine map_of(Operation operation, const double *v, int count)
{
    for (int i = 0; i < count; i++)
        if (!isfinite(v[i]))
            return unknown;
    switch (operation) {
    case MATRIX:
        return (Affine){{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}};
    case MATRIX_3D:
        return flattened(v);
    case TRANSLATE:
        return affine_shift((Point){v[0], v[1]});
    case TRANSLATE_Y:
        return affine_shift((Point){0, v[0]});
    case SCALE:
        return scaling(v[0], v[count > 1]);
    case SCALE_X:
        return scaling(v[0], 1);
    case SCALE_Y:
        return scaling(1, v[0]);
    case DEPTH:
        return AFFINE_IDENTITY;
    case ROTATE:
        return turning((Point){0, 0}, 1, v[0]);
    case ROTATE_X:
        return turning((Point){1, 0}, 0, v[0]);
    case ROTATE_Y:
        return turning((Point){0, 1}, 0, v[0]);
    case ROTATE_3D:
        return turning((Point){v[0], v[1]}, v[2], v[3]);
    case SKEW:
        return skewing(v[0], v[1]);
    case SKEW_Y:
        return skewing(0, v[0]);
    case PERSPECTIVE:
        break;
    }
    return unknown;
}

static bool read_function(Scanner *scanner, const Measures *measures, Affine *map)
{
    static const struct {
        const char *start;
        const char *arguments;
        int least;
        Operation operation;
    } functions[] = {
        {"matrix(", "nnnnnn", 6, MATRIX},
        {"matrix3d(", "nnnnnnnnnnnnnnnn", 16, MATRIX_3D},
        {"translate(", "xy", 1, TRANSLATE},
        {"translate3d(", "xyl", 3, TRANSLATE},
        {"translateX(", "x", 1, TRANSLATE},
        {"translateY(", "y", 1, TRANSLATE_Y},
        {"translateZ(", "l", 1, DEPTH},
        {"scale(", "ff", 1, SCALE},
        {"scale3d(", "fff", 3, SCALE},
        {"scaleX(", "f", 1, SCALE_X},
        {"scaleY(", "f", 1, SCALE_Y},
        {"scaleZ(", "f", 1, DEPTH},
        {"rotate(", "a", 1, ROTATE},
        {"rotate3d(", "nnna", 4, ROTATE_3D},
        {"rotateX(", "a", 1, ROTATE_X},
        {"rotateY(", "a", 1, ROTATE_Y},
        {"rotateZ(", "a", 1, ROTATE},
        {"skew(", "aa", 1, SKEW},
        {"skewX(", "a", 1, SKEW},
        {"skewY(", "a", 1, SKEW_Y},
        {"perspective(", "l", 1, PERSPECTIVE},
    };
    *map = AFFINE_IDENTITY;
    if (scanner_word(scanner, "perspective(none)"))
        return true;
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++) {
        if (!scanner_word(scanner, functions[i].start))
            continue;
        double values[MAX_ARGUMENTS] = {0};
        const int count = read_arguments(scanner, functions[i].arguments, true, measures, values);
        *map = map_of(functions[i].operation, values, count);
        /* The end of the text closes all brackets. */
        return count >= functions[i].least && (scanner_word(scanner, ")") || *scanner->at == '\0');
    }
    return false;
}

/* For the values that are the same in each of the properties. */
static bool read_common(const char *text, Affine *map)
{
    const bool variable = css_has_variable(text);
    *map = variable ? unknown : AFFINE_IDENTITY;
    return variable || css_is_keyword(text, "none");
}

bool css_transform(const char *text, const Measures *measures, Affine *map)
{
    if (read_common(text, map))
        return true;
    Scanner scanner = {.at = text};
    do {
        Affine next;
        if (!read_function(&scanner, measures, &next))
            return false;
        *map = affine_compose(*map, next);
        scanner_skip_space(&scanner);
    } while (*scanner.at != '\0');
    return true;
}

static bool read_property(const char *text, const char *kinds, Operation operation,
                          const Measures *measures, Affine *map)
{
    if (read_common(text, map))
        return true;
    Scanner scanner = {.at = text};
    double values[MAX_ARGUMENTS] = {0};
    const int count = read_arguments(&scanner, kinds, false, measures, values);
    *map = map_of(operation, values, count);
    return count > 0 && *scanner.at == '\0';
}

bool css_translate(const char *text, const Measures *measures, Affine *map)
{
    return read_property(text, "xyl", TRANSLATE, measures, map);
}

bool css_scale(const char *text, const Measures *measures, Affine *map)
{
    return read_property(text, "fff", SCALE, measures, map);
}

static bool read_axis(Scanner *scanner, const Measures *measures, double *axis)
{
    Scanner ahead = *scanner;
    double v[3] = {0};
    const int named = css_keyword(&ahead, "x")   ? 0
                      : css_keyword(&ahead, "y") ? 1
                      : css_keyword(&ahead, "z") ? 2
                                                 : -1;
    if (named >= 0)
        v[named] = 1;
    else if (read_arguments(&ahead, "nnn", false, measures, v) < 3)
        return false;
    memcpy(axis, v, sizeof v);
    *scanner = ahead;
    return true;
}

/* The axis may stand before the angle or after it. */
bool css_rotate(const char *text, const Measures *measures, Affine *map)
{
    if (read_common(text, map))
        return true;
    Scanner scanner = {.at = text};
    double values[MAX_ARGUMENTS] = {0, 0, 1};
    const bool axis_first = read_axis(&scanner, measures, values);
    if (!css_quantity(&scanner, CSS_ANGLE, measures, ALONG_X, &values[3]))
        return false;
    if (!axis_first)
        read_axis(&scanner, measures, values);
    *map = map_of(ROTATE_3D, values, 4);
    return *scanner.at == '\0';
}

/* One of the two values of an origin, which only a keyword ties to a direction. */
typedef struct {
    Point along; /* what it means for x, and for y */
    bool fits_x;
    bool fits_y;
    bool is_keyword;
} Position;

static bool read_position(Scanner *scanner, CssKinds kinds, const Measures *measures,
                          Position *position)
{
    static const struct {
        const char *name;
        double fraction;
        bool fits_x;
        bool fits_y;
    } words[] = {{"left", 0, true, false},
                 {"right", 1, true, false},
                 {"top", 0, false, true},
                 {"bottom", 1, false, true},
                 {"center", 0.5, true, true}};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (css_keyword(scanner, words[i].name)) {
            *position = (Position){point_scale(box_size(measures->viewport), words[i].fraction),
                                   words[i].fits_x, words[i].fits_y, true};
            return true;
        }
    }
    Scanner again = *scanner;
    *position = (Position){.fits_x = true, .fits_y = true};
    return css_quantity(scanner, kinds, measures, ALONG_X, &position->along.x) &&
           css_quantity(&again, kinds, measures, ALONG_Y, &position->along.y);
}

bool css_transform_origin(const char *text, bool is_attribute, const Measures *measures,
                          Point *origin)
{
    *origin = unknown.origin;
    if (css_has_variable(text))
        return true;
    const CssKinds bare = is_attribute ? CSS_NUMBER : 0;
    Scanner scanner = {.at = text};
    Position first;
    Position second = {point_scale(box_size(measures->viewport), 0.5), true, true, true};
    double depth;
    scanner_skip_space(&scanner);
    if (!read_position(&scanner, bare | CSS_DISTANCE, measures, &first) ||
        (*scanner.at != '\0' && !read_position(&scanner, bare | CSS_DISTANCE, measures, &second)))
        return false;
    css_quantity(&scanner, bare | CSS_LENGTH, measures, ALONG_X, &depth);

    const bool in_order = first.fits_x && second.fits_y;
    const bool swapped = first.is_keyword && second.is_keyword && first.fits_y && second.fits_x;
    *origin =
        in_order ? (Point){first.along.x, second.along.y} : (Point){second.along.x, first.along.y};
    return (in_order || swapped) && *scanner.at == '\0';
}
