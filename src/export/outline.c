#include "export/outline.h"

#include "scene/notation.h"
#include "scene/settings.h"

#define MARGIN 0.05 /* of the longer side */

enum { BOX_STEPS = 64 };

static void append_command(GString *text, const char *pattern, const Point *points,
                           NumberWriter number)
{
    int taken = 0;
    for (const char *c = pattern; *c; c++) {
        if (*c == '#') {
            number(text, taken % 2 == 0 ? points[taken / 2].x : points[taken / 2].y);
            taken++;
        } else {
            g_string_append_c(text, *c);
        }
    }
}

void outline_append(GString *text, const Approximation *approximation, const OutlineSyntax *syntax)
{
    for (int i = 0; i < approximation->arc.segments; i++) {
        Bezier curve = approximation_segment(approximation, i);
        if (curve.degree == 2)
            curve = bezier_raise(&curve);
        if (i == 0)
            append_command(text, syntax->move, curve.points, syntax->number);
        append_command(text, syntax->curve, curve.points + 1, syntax->number);
    }
    if (arc_is_closed(&approximation->arc))
        g_string_append(text, syntax->close);
}

void outline_number(GString *text, double value)
{
    g_string_append(text, notation_exact(value + 0.0).text);
}

void outline_include(OutlineBox *box, Point point)
{
    box->low = (Point){fmin(box->low.x, point.x), fmin(box->low.y, point.y)};
    box->high = (Point){fmax(box->high.x, point.x), fmax(box->high.y, point.y)};
}

/* Sampling misses far less than the margin adds. */
OutlineBox outline_box(const Approximation *approximation)
{
    const Point first = approximation_segment(approximation, 0).points[0];
    OutlineBox box = {first, first};
    for (int i = 0; i < approximation->arc.segments; i++) {
        const Bezier curve = approximation_segment(approximation, i);
        for (int step = 1; step <= BOX_STEPS; step++)
            outline_include(&box, bezier_point(&curve, (double)step / BOX_STEPS));
    }
    /* A closed cubic with L = 0 is a single point, and still needs a box. */
    const double least = approximation->arc.radius * 1e-7;
    const double extent = outline_extent(box);
    const double margin = MARGIN * (extent > least ? extent : approximation->arc.radius);
    return (OutlineBox){point_sub(box.low, (Point){margin, margin}),
                        point_add(box.high, (Point){margin, margin})};
}

double outline_extent(OutlineBox box)
{
    return fmax(box.high.x - box.low.x, box.high.y - box.low.y);
}

static void append_setting(GString *text, const Scene *scene, const char *name)
{
    g_autofree char *value = settings_format(scene, name);
    g_string_append_printf(text, " %s=%s", name, value);
}

char *outline_describe(const Approximation *approximation)
{
    static const char *const common[] = {"alpha", "segments", "radius", "start", "ratio"};
    Scene scene = scene_default();
    scene.arc = approximation->arc;

    GString *text = g_string_new("Arcscope:");
    append_setting(text, &scene, "method");
    if (scene.arc.method == METHOD_BEST) {
        append_setting(text, &scene, "degree");
        append_setting(text, &scene, "ends");
    }
    if (scene.arc.method == METHOD_CUSTOM)
        append_setting(text, &scene, "handle");
    for (size_t i = 0; i < G_N_ELEMENTS(common); i++)
        append_setting(text, &scene, common[i]);
    if (approximation->unit.degree == 2)
        g_string_append(text, " (quadratics, raised exactly to cubics)");
    return g_string_free(text, FALSE);
}
