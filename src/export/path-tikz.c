#include "export/path-tikz.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#include "export/path-commands.h"
#include "text/error.h"
#include "text/notation.h"

/* TeX computes in fixed point, below 16384 and in steps of 2⁻¹⁶. That holds for a coordinate as it
 * is written, and again for the length in points that it becomes. */
#define MAX_COORDINATE 16383.0
#define MIN_EXTENT 0.01 /* some 650 of TeX's steps */

/* On the page, in cm. TeX's longest length is 575 cm, and TikZ subtracts one from another. */
#define MAX_DISTANCE 280.0
#define MAX_SIZE 15.0
#define GOOD_SIZE 1.0
#define MIN_SIZE 0.1
#define MIN_UNIT 0.01 /* a shorter one would itself be rounded by more than 10⁻⁴ */

/* The digits that path_append_number() writes, with the exponent spelled out in zeros. */
static void plain_number(GString *text, double value)
{
    Numeral exact = notation_exact(fabs(value));
    if (value < 0)
        g_string_append_c(text, '-');
    char *mark = strchr(exact.text, 'e');
    if (!mark) {
        g_string_append(text, exact.text);
        return;
    }
    /* Within TeX's range, only small numbers have an exponent. */
    g_string_append(text, "0.");
    for (long zeros = -strtol(mark + 1, NULL, 10) - 1; zeros > 0; zeros--)
        g_string_append_c(text, '0');
    for (const char *c = exact.text; c < mark; c++)
        if (*c != '.')
            g_string_append_c(text, *c);
}

/* Round the control points, which is the room that TikZ gives a picture. */
static Box control_box(const Subject *subject)
{
    Box box = BOX_EMPTY;
    for (int i = 0; i < subject_segments(subject); i++) {
        const Bezier curve = subject_placed_segment(subject, i);
        box = box_union(box, bezier_hull(&curve));
    }
    return box;
}

/* The length of one unit in cm: the power of ten nearest 1 that puts the picture on a page. */
static double unit_for(double extent, double largest)
{
    int power = 0;
    while (extent * pow(10, power) < GOOD_SIZE)
        power++;
    while (extent * pow(10, power) > MAX_SIZE || largest * pow(10, power) > MAX_DISTANCE)
        power--;
    return pow(10, power);
}

/* The curve's point p is written as (p − origin) × factor, in units of `unit` cm. */
typedef struct {
    Point origin;
    double factor;
    double unit;
} Placing;

static double farthest(Box room, Point origin)
{
    const Point low = point_sub(origin, room.low);
    const Point high = point_sub(room.high, origin);
    return fmax(fmax(low.x, low.y), fmax(high.x, high.y));
}

static bool tex_holds(Placing placing, Box room, double extent)
{
    const double largest = farthest(room, placing.origin) * placing.factor;
    return placing.unit >= MIN_UNIT && largest <= MAX_COORDINATE &&
           largest * placing.unit <= MAX_DISTANCE && extent * placing.factor >= MIN_EXTENT;
}

/* In the curve's own coordinates if TeX can hold them; or else in mm, and if need be from its
 * middle. False if it has no true size, or one that TeX cannot hold. */
static bool place_at_true_size(double millimetres, Box room, double extent, Placing *placing)
{
    const Placing choices[] = {{{0, 0}, 1, millimetres / 10},
                               {{0, 0}, millimetres, 0.1},
                               {box_centre(room), millimetres, 0.1}};
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++) {
        *placing = choices[i];
        if (tex_holds(*placing, room, extent))
            return true;
    }
    return false;
}

/* For a curve that is scaled to a page, in its own coordinates. */
static bool check_on_page(Placing placing, Box room, double extent, GError **error)
{
    const double largest = farthest(room, placing.origin);
    if (extent * placing.unit < MIN_SIZE)
        return refuse_input(error, _("TikZ cannot draw an arc this short so far from its centre: "
                                     "use a larger alpha, or the format svg"));
    if (largest > MAX_COORDINATE)
        return refuse_input(error,
                            _("TikZ holds coordinates up to %s, and this curve needs %s: use a "
                              "smaller radius, or the format svg"),
                            notation_short(MAX_COORDINATE, 6).text,
                            notation_short(largest, 6).text);
    if (extent < MIN_EXTENT)
        return refuse_input(error,
                            _("TikZ keeps only five decimals, too few for a curve %s across: use a "
                              "larger radius, or the format svg"),
                            notation_short(extent, 2).text);
    return true;
}

/* A drawing's size and place cannot be changed by an option, so its arc is never refused. */
static bool place(const Scene *scene, Box room, double extent, Placing *placing, GString *remarks,
                  GError **error)
{
    const double millimetres = scene_unit_millimetres(scene);
    const bool drawn = scene->source.drawing != NULL;
    if (place_at_true_size(millimetres, room, extent, placing))
        return true;
    if (!isnan(millimetres) && !drawn)
        return path_refuse_true_size("TikZ", error);
    if (!isnan(millimetres))
        g_string_append(remarks, "% Scaled to fit a page, and not at its true size.\n");

    const double size = fmax(extent, box_extent(room));
    *placing = (Placing){{0, 0}, 1, unit_for(size, farthest(room, (Point){0, 0}))};
    if (check_on_page(*placing, room, extent, drawn ? NULL : error))
        return true;
    *placing = (Placing){box_centre(room), unit_for(size, 0), 1};
    return drawn;
}

bool path_write_tikz(const PathRequest *request, GString *text, GError **error)
{
    static const PathSyntax syntax = {
        "  \\draw (#, #)", "\n    (#, #)", "\n    .. controls (#, #) and (#, #)\n    .. (#, #)",
        "\n    -- cycle",  plain_number,
    };
    g_autofree char *description = path_describe(request);
    g_string_append_printf(
        text,
        "%% %s\n"
        "%% Needs \\usepackage{tikz}. TeX rounds each number to five decimals.\n",
        description);
    Placing placing;
    if (!place(request->scene, control_box(request->subject),
               box_extent(path_box(request->subject)), &placing, text, error))
        return false;

    const Affine map = {
        {placing.factor, 0}, {0, placing.factor}, point_scale(placing.origin, -placing.factor)};
    if (!affine_is_identity(&map))
        g_string_append_printf(
            text, "%% For TeX's sake, each point p is written as (p - (%s, %s)) * %s.\n",
            notation_exact(placing.origin.x).text, notation_exact(placing.origin.y).text,
            notation_exact(placing.factor).text);
    const Numeral centimetres = notation_exact(placing.unit);
    g_string_append_printf(text, "\\begin{tikzpicture}[x=%scm, y=%s%scm]\n", centimetres.text,
                           source_y_down(&request->scene->source) ? "-" : "", centimetres.text);
    path_append_commands(text, request->subject, &syntax, &map);
    g_string_append(text, ";\n\\end{tikzpicture}\n");
    return true;
}
