/* Samples against the control points, and the analysis against dense samples. */
#include "support.h"

static void check_against_points(const Approximation *approximation, int index, double t)
{
    const Arc *arc = &approximation->arc;
    const Bezier curve = approximation_unit_segment(approximation, index);
    const Sample sample = symmetric_sample(approximation, index, t);
    const Point velocity = bezier_jet(&curve, t).velocity;
    const double rounding =
        1e-13 * MAX(1, arc->ratio) * point_length(approximation->unit.points[1]);
    assert_near(point_distance(sample.position, bezier_point(&curve, t)), 0, rounding);
    assert_near(point_distance(point_scale(sample.tangent, sample.speed), velocity), 0, rounding);
    assert_near(point_distance(point_along(sample.foot, sample.normal, sample.e), sample.position),
                0, rounding);
    assert_near(point_length(sample.normal), 1, 1e-15);

    const double scale = fabs(sample.curvature) + fabs(sample.true_curvature);
    assert_near(sample.curvature - sample.true_curvature, sample.curvature_error, 1e-11 * scale);
    if (!bezier_is_rational(&curve) && arc->method != METHOD_RATIONAL)
        assert_near(sample.curvature, bezier_curvature(&curve, t),
                    10 * rounding * (1 / sample.speed + scale) / sample.speed);

    const double angle = approximation->theta * t + sample.drift * G_PI / 180;
    assert_near(point_cross((Point){cos(angle), sin(angle)}, bezier_point(&approximation->unit, t)),
                0, rounding);
}

static void test_agree_with_control_points(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 4000; round++) {
        Arc arc = random_arc(random, 64);
        arc.ratio = round % 2 ? 1 : random_size(random, ARC_MIN_RATIO, ARC_MAX_RATIO);
        const Approximation approximation = solved(arc);
        const int index = g_rand_int_range(random, 0, arc.segments);
        check_against_points(&approximation, index, g_rand_double(random));
        check_against_points(&approximation, index, g_rand_int_range(random, 0, 2));
    }
}

enum { STEPS = 2000 };

typedef struct {
    Range range;
    int turns;
    int crossings;
    double mean_size;
} Trace;

static Trace trace_of(const double *values)
{
    Trace trace = {.range = {values[0], values[0]}};
    for (int i = 1; i <= STEPS; i++) {
        trace.range.low = MIN(trace.range.low, values[i]);
        trace.range.high = MAX(trace.range.high, values[i]);
        trace.mean_size += (fabs(values[i - 1]) + fabs(values[i])) / (2 * STEPS);
        if (i > 1 && i < STEPS)
            trace.crossings += (values[i] < 0) != (values[i - 1] < 0);
        if (i < STEPS)
            trace.turns += (values[i] > values[i - 1]) != (values[i + 1] > values[i]);
    }
    return trace;
}

static void check_range(Range range, Range sampled)
{
    const double size = MAX(fabs(range.low), fabs(range.high));
    assert_that(range.low <= sampled.low + 1e-12 * size);
    assert_that(range.high >= sampled.high - 1e-12 * size);
    assert_near(range.low, sampled.low, 1e-3 * size);
    assert_near(range.high, sampled.high, 1e-3 * size);
}

static void check_against_samples(Arc arc)
{
    const Approximation approximation = solved(arc);
    const Analysis analysis = symmetric_analysis(&approximation);
    double errors[STEPS + 1];
    double bends[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
        const Sample sample = symmetric_sample(&approximation, 0, (double)i / STEPS);
        errors[i] = sample.e;
        bends[i] = sample.curvature_error;
    }

    const Trace radial = trace_of(errors);
    const Trace bend = trace_of(bends);
    check_range(analysis.radial, radial.range);
    check_range(analysis.curvature_error, bend.range);
    assert_relative(analysis.mean_radial, radial.mean_size, 1e-4);
    assert_near(analysis.first.extrema.count, radial.turns, 0);
    assert_near(analysis.first.curvature_extrema.count, bend.turns, 0);
    assert_near(analysis.first.curvature_zeros.count, bend.crossings, 0);
    for (int i = 0; i < analysis.first.zeros.count; i++)
        assert_near(symmetric_sample(&approximation, 0, analysis.first.zeros.t[i]).e, 0,
                    1e-12 * analysis.max_radial);
    for (int i = 0; i < analysis.first.curvature_zeros.count; i++)
        assert_near(symmetric_sample(&approximation, 0, analysis.first.curvature_zeros.t[i])
                        .curvature_error,
                    0, 1e-12 * analysis.max_curvature_error);

    assert_near(symmetric_max_radial(&approximation), analysis.max_radial, 0);
    assert_relative(fabs(sample_along(&approximation, analysis.worst_t).e), analysis.max_radial,
                    1e-11);
}

static void test_analysis_agrees_with_samples(void)
{
    static const double angles[] = {0.001, -2, 45, 90, 150, -179, 222, 260, 300, 330, 360};
    for (int index = 0; index < VARIANT_COUNT; index++) {
        for (guint i = 0; i < G_N_ELEMENTS(angles); i++) {
            const Arc arc = variant(index, angles[i], i == 0 ? ARC_MAX_SEGMENTS : 1);
            if (method_fewest_segments(&arc) == 1 && arc.method != METHOD_RATIONAL)
                check_against_samples(arc);
        }
    }
    static const double handles[] = {-3, -0.4, 0.2, 0.5, 0.549, 0.553, 0.6, 1, 1.5, 4};
    for (guint i = 0; i < G_N_ELEMENTS(handles); i++)
        check_against_samples(custom_arc(handles[i], 90, 1));
}

static void test_zeros_that_touch(void)
{
    const Analysis midpoint = analysed(arc_of(METHOD_MIDPOINT, 1, 1));
    assert_that(midpoint.first.zeros.count == 1 && midpoint.first.zeros.t[0] == 0.5);
    assert_near(midpoint.worst_t, (3 - sqrt(3)) / 6, 1e-15);
    assert_near(analysed(arc_of(METHOD_OSCULATING, 1, 1)).first.zeros.count, 0, 0);
    assert_near(analysed(arc_of(METHOD_SCALED, 1, 1)).first.zeros.count, 4, 0);
}

/* For small angles the drift is θ³ times a fixed shape, so it must scale as that far below the
 * rounding of θ·t. */
static void test_drift_keeps_its_precision(void)
{
    for (int index = 0; index < VARIANT_COUNT; index++) {
        const Approximation small = solved(variant(index, 0.001, 1));
        const Approximation tiny = solved(variant(index, 0.001, 1024));
        const double drift = symmetric_sample(&small, 0, 0.3).drift;
        assert_that(drift != 0);
        assert_relative(symmetric_sample(&tiny, 5, 0.3).drift * 0x1p30, drift, 1e-9);
        assert_that(symmetric_sample(&tiny, 0, 0).drift == 0 &&
                    symmetric_sample(&tiny, 0, 1).drift == 0);
    }

    /* 2 atan(Tu) − hu tends to h³(u − u³)/12. */
    const Approximation rational = solved(arc_of(METHOD_RATIONAL, 0.001, 1));
    assert_relative(symmetric_sample(&rational, 0, 0.75).drift * G_PI / 180,
                    pow(rational.theta / 2, 3) / 32, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/samples/agree-with-control-points", test_agree_with_control_points);
    g_test_add_func("/samples/analysis-agrees-with-samples", test_analysis_agrees_with_samples);
    g_test_add_func("/samples/zeros-that-touch", test_zeros_that_touch);
    g_test_add_func("/samples/drift-keeps-its-precision", test_drift_keeps_its_precision);
    return g_test_run();
}
