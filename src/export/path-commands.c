#include "export/path-commands.h"

#include <glib/gi18n.h>

#include "scene/settings.h"
#include "text/error.h"
#include "text/notation.h"

#define MARGIN 0.05 /* of the longer side */

enum { BOX_STEPS = 64 };

static void append_command(GString *text, const char *pattern, const Point *points,
                           NumberWriter number, const Affine *map)
{
    int taken = 0;
    for (const char *c = pattern; *c; c++) {
        if (*c == '#') {
            const Point point = affine_point(map, points[taken / 2]);
            number(text, taken % 2 == 0 ? point.x : point.y);
            taken++;
        } else {
            g_string_append_c(text, *c);
        }
    }
}

void path_append_commands(GString *text, const Subject *subject, const PathSyntax *syntax,
                          const Affine *map)
{
    const bool gaps = subject->analysis.joins.gap > 0;
    for (int i = 0; i < subject_segments(subject); i++) {
        Bezier curve = subject_placed_segment(subject, i);
        while (curve.degree < 3)
            curve = bezier_raise(&curve);
        if (i == 0 || (gaps && subject_join(subject, i).gap > 0))
            append_command(text, i == 0 ? syntax->move : syntax->jump, curve.points, syntax->number,
                           map);
        append_command(text, syntax->curve, curve.points + 1, syntax->number, map);
    }
    if (subject->contour.closed && !gaps)
        g_string_append(text, syntax->close);
}

void path_append_number(GString *text, double value)
{
    g_string_append(text, notation_exact(value + 0.0).text);
}

/* Sampling misses far less than the margin adds. */
Box path_box(const Subject *subject)
{
    Box box = BOX_EMPTY;
    for (int i = 0; i < subject_segments(subject); i++) {
        const Bezier curve = subject_placed_segment(subject, i);
        for (int step = 0; step <= BOX_STEPS; step++)
            box = box_include(box, bezier_point(&curve, (double)step / BOX_STEPS));
    }
    /* A closed cubic with L = 0 is a single point, and still needs a box. */
    const double least = subject->truth.radius * 1e-7;
    const double extent = box_extent(box);
    const double margin = MARGIN * (extent > least ? extent : subject->truth.radius);
    return box_grow(box, margin);
}

bool path_refuse_true_size(const char *format, GError **error)
{
    return refuse_input(error,
                        _("%s cannot draw this curve at its true size: leave out the radius’s "
                          "unit, or use the format svg"),
                        format);
}

static void append_setting(GString *text, const Scene *scene, const char *name)
{
    g_autofree char *value = settings_format(scene, name);
    g_string_append_printf(text, " %s=%s", name, value);
}

char *path_describe(const PathRequest *request)
{
    const Arc *arc = request->arc;
    const Subject *subject = request->subject;
    const bool drawn = request->measurement->kind == CURVE_OF_DRAWING;
    static const char *const own[] = {"degree", "ends", "handle", "rho", "zeros", "points"};
    static const char *const common[] = {"alpha", "segments", "radius", "start", "ratio"};
    Scene scene = scene_default();
    scene.arc = *arc;
    scene.unit = scene_unit(request->scene);

    GString *text = g_string_new("Arcscope:");
    if (drawn)
        g_string_append(text, " from a drawing,");
    else
        append_setting(text, &scene, "method");
    for (size_t i = 0; i < G_N_ELEMENTS(own) && !drawn; i++) {
        const bool idle = g_str_equal(own[i], "rho") && isnan(arc->rho);
        if (!idle && settings_applies(settings_find(own[i]), arc->method))
            append_setting(text, &scene, own[i]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(common); i++)
        append_setting(text, &scene, common[i]);
    if (arc->rotation != 0)
        append_setting(text, &scene, "rotation");
    if (arc->centre.x != 0 || arc->centre.y != 0)
        append_setting(text, &scene, "centre");
    if (arc->grid > 0 && !drawn)
        append_setting(text, &scene, "grid");
    if (subject->degree == 1)
        g_string_append(text, " (lines, raised exactly to cubics)");
    if (subject->degree == 2)
        g_string_append(text, " (quadratics, raised exactly to cubics)");
    return g_string_free(text, FALSE);
}
