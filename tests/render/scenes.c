#include "scenes.h"

#include "geometry/curve/angle.h"
#include "geometry/curve/bezier-calculus.h"
#include "geometry/methods/zero-sets.h"
#include "scene/settings.h"
#include "support.h"

#define PICK(random, choices) (choices)[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))]

static Zeros zeros_at_random(GRand *random)
{
    Zeros zeros = {0};
    double t = 0;
    for (int left = g_rand_int_range(random, ARC_MIN_DEGREE, ARC_MAX_DEGREE + 1); left > 0;
         left--) {
        const double places[] = {
            0, 0.5, t, fmin(t + 1e-7, 0.5), g_rand_double(random) / 2, g_rand_double(random) / 2};
        t = PICK(random, places);
        zeros_insert(&zeros, t);
    }
    return zeros;
}

/* Near the circle or far from it: with loops, cusps, coincident points and negative weights. */
static Bezier points_at_random(GRand *random, double span)
{
    const double spreads[] = {0, 1e-6, 0.01, 0.3, 3, 1e3};
    const double weights[] = {1, 1, 1, 0.5, 4, -0.1, 0, 1e-3};
    const double spread = PICK(random, spreads);
    const bool weighted = g_rand_int_range(random, 0, 3) == 0;
    Bezier curve = {.degree = g_rand_int_range(random, 1, BEZIER_MAX_POINTS)};
    for (int i = 0; i <= curve.degree; i++) {
        curve.points[i] = angle_direction(span * i / curve.degree);
        curve.points[i].x += spread * g_rand_double_range(random, -1, 1);
        curve.points[i].y += spread * g_rand_double_range(random, -1, 1);
        if (i > 0 && g_rand_int_range(random, 0, 6) == 0)
            curve.points[i] = curve.points[i - 1];
        curve.weights[i] = weighted ? PICK(random, weights) : 1;
    }
    return bezier_has_pole(&curve) ? arc_default().free : curve;
}

static Arc arc_at_random(GRand *random)
{
    const double any_angle = g_rand_double_range(random, 1, 360);
    const double alphas[] = {360, 360, 359.9999999, 340, 180, 90, 1, 0.001, any_angle, any_angle};
    const int counts[] = {1, 1, 2, 3, 4, 4, 7, 16, 64, 1024};
    const double handles[] = {NAN, NAN, 0, 0.55, -0.5, 2, 1e-9, 30};
    const double ratios[] = {1, 1, 1, 1, 0.05, 0.6, 20};
    const double radii[] = {1, 1, 1, 38.1, ARC_MIN_RADIUS, ARC_MAX_RADIUS};
    const double grids[] = {1e-6, 0.01, 0.5, 30};
    const double rhos[] = {NAN, NAN, 1, 0.9999, ARC_MIN_RHO, ARC_MAX_RHO};
    Arc arc = arc_default();
    arc.method = g_rand_int_range(random, 0, METHOD_COUNT + 4);
    if (arc.method >= METHOD_COUNT)
        arc.method = arc.method == METHOD_COUNT ? METHOD_ZEROS : METHOD_FREE;
    arc.alpha = PICK(random, alphas);
    arc.alpha *= g_rand_int_range(random, 0, 5) == 0 ? -1 : 1;
    arc.segments = PICK(random, counts);
    arc.degree = g_rand_int_range(random, ARC_MIN_DEGREE, ARC_MAX_DEGREE + 1);
    arc.ends = g_rand_int_range(random, 0, ENDS_COUNT);
    arc.handle = PICK(random, handles);
    arc.radius = PICK(random, radii);
    arc.start = g_rand_boolean(random) ? 0 : any_angle;
    arc.ratio = PICK(random, ratios);
    arc.rho = PICK(random, rhos);
    arc.rotation = g_rand_int_range(random, 0, 6) == 0 ? any_angle : 0;
    if (g_rand_int_range(random, 0, 12) == 0 && arc.segments <= 64)
        arc.grid = arc.radius * PICK(random, grids);
    arc.zeros = zeros_at_random(random);
    arc.free = points_at_random(random, arc_span(&arc));
    return arc;
}

static Source source_at_random(GRand *random)
{
    static const char *const paths[] = {
        "M30 20C30 25.52 25.52 30 20 30S10 25.52 10 20 14.48 10 20 10 30 14.48 30 20z",
        "M0 0A4 3 30 1 0 5 1h2q3 0 4 2t0 4c-1 2-9 1-2-3z",
        "M4 0C4 1.657 2.209 3 0 3S-4 1.657-4 0M0 0h1v1",
        "M0 0h1v1h-1",
    };
    Source source = source_of(drawing_pool_read(lasting_pool(), PICK(random, paths), NULL));
    source.y_up = g_rand_boolean(random);
    source.overlay = g_rand_boolean(random);
    source.criteria.fit = g_rand_int_range(random, FIT_MEANT, FIT_SQUARES + 1);
    source.criteria.kind = g_rand_int_range(random, KIND_AUTO, KIND_ELLIPSE + 1);
    if (g_rand_boolean(random)) {
        source.run.first = g_rand_int_range(random, 1, source.drawing->segments.count + 1);
        source.run.last = g_rand_int_range(random, 1, source.drawing->segments.count + 1);
    }
    return source;
}

Scene scene_at_random(GRand *random)
{
    const double gains[] = {0, 0, 0, 1, 1e4, SCENE_MAX_GAIN};
    const double zooms[] = {0, 0, 0, 0, SCENE_MIN_ZOOM, 30, SCENE_MAX_ZOOM};
    const Look appearance[] = {LOOK_FIT, LOOK_FIT, LOOK_WORST, LOOK_AT};
    const double locks[] = {0, 0, 0, 0, 1e-30, 1e-3};
    Scene scene = scene_default();
    scene.arc = arc_at_random(random);
    scene.layers = g_rand_int_range(random, 0, 2 * LAYER_FORMULA);
    scene.all_methods = g_rand_int_range(random, 0, 4) == 0;
    scene.turn.x = g_rand_double_range(random, -180, 180);
    scene.turn.y = g_rand_double_range(random, -80, 80);
    scene.target.deviation = g_rand_int_range(random, 0, 6) == 0 ? 1e-3 : 0;
    scene.polar = g_rand_int_range(random, 0, 4) == 0;
    if (g_rand_int_range(random, 0, 8) == 0)
        scene.source = source_at_random(random);
    scene.comb_magnified = g_rand_boolean(random);
    scene.gain = PICK(random, gains);
    scene.zoom = PICK(random, zooms);
    scene.look = PICK(random, appearance);
    const TrueArc truth = true_arc_of(&scene.arc);
    scene.look_at = true_arc_point(&truth, truth.start);
    scene.page =
        g_rand_boolean(random) ? PAGE_ERRORS : (Page)g_rand_int_range(random, 0, PAGE_COUNT);
    if (g_rand_int_range(random, 0, 6) == 0)
        scene.panel = g_rand_int_range(random, 0, PANEL_PAGE + 1);
    scene.compared_count = MAX(0, g_rand_int_range(random, -3, SCENE_MAX_COMPARED + 1));
    for (int i = 0, method = g_rand_int_range(random, 0, METHOD_COUNT); i < scene.compared_count;
         i++)
        scene.compared[i] = (method + 3 * i) % METHOD_COUNT;
    scene.one_segment = g_rand_boolean(random);
    scene.logarithmic = g_rand_int_range(random, 0, 3) == 0;
    scene.locked_radial = scene.locked_curvature = PICK(random, locks);
    scene.probe = g_rand_boolean(random) ? NAN : g_rand_int_range(random, 0, 9) / 4.0;
    return scene;
}

char *scene_as_options(const Scene *scene)
{
    const Scene plain = scene_default();
    GString *options = g_string_new(NULL);
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        g_autofree char *value = settings_format(scene, settings_name(row));
        g_autofree char *usual = settings_format(&plain, settings_name(row));
        if (!g_str_equal(value, usual))
            g_string_append_printf(options, " --%s='%s'", settings_name(row), value);
    }
    return g_string_free(options, FALSE);
}
