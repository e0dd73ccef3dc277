#include "geometry/measure/arc-reference.h"

#include <stddef.h>

#include "geometry/curve/angle.h"
#include "geometry/measure/corner.h"
#include "geometry/measure/reference-distance.h"

/* The thresholds here are judgements, and not derived. Each says what it guards against. */

/* Any short curve is near some circle, so an arc must sweep this many degrees. A whole circle may
 * overlap itself by as much. */
static const double least_sweep = 5;

/* About cos 20°. A curve that heads further from its circle's tangent wiggles or doubles back,
 * however near it stays. */
static const double least_alignment = 0.94;

/* About cos 40°, for a corner, which may stray further. */
static const double least_corner_alignment = 0.77;

/* A shallow curve could stray by more than it bulges. So the allowance is scaled by this multiple
 * of the sagitta at radius 1, until that product is 1, at a sweep of 74°. */
static const double bulge_factor = 5;

/* In degrees. The narrowest zone of a shorter curve can lie almost anywhere. */
static const double least_zone_sweep = 150;

/* A curve that is more allowances than this from its meant circle is no circle, whatever its zone.
 * That also spares it the search for one. */
static const double most_allowances_for_zone = 3;

/* Nearly any convex curve is near some ellipse. So unless it sweeps the first of these angles, in
 * degrees, it is called one only if it sweeps the second and is this close, as a fraction of the
 * lesser radius. */
static const double clear_ellipse_sweep = 270;
static const double least_ellipse_sweep = 60;
static const double clear_ellipse_error = 0.003;

/* The least and the most, in radii, that a joint may miss an ellipse by and still be on it. */
static const Range touching = {0.001, 0.005};

/* Several segments this near to their meant circle, in radii, need no corner to explain them. */
static const double clear_circle_error = 0.005;

/* Exact pieces are of one ellipse if they agree to this fraction of its radius. The first allows
 * for the arithmetic alone, and the second for a file whose numbers were rounded. */
static const double same_exactly = 1e-9;
static const double same_as_rounded = 0.01;

/* In degrees. Three diameters settle an ellipse about a given centre, so three are compared. */
enum { DIAMETER_STEP = 180 / 3 };

/* A longer run is first tried by so many of its segments, which turns most away quickly. */
enum { SAMPLED_SEGMENTS = 24 };

static TrueArc exact_ellipse(const Subpath *subpath, int index)
{
    return true_arc_of_map(&subpath->ellipses[index % subpath->count]);
}

/* How far the ellipses of its pieces are from the first one's, in radii; ∞ unless all are exact. It
 * stops at the first piece that is of another ellipse. */
static double exact_spread(const Subpath *subpath, SubpathRun run)
{
    if (!bezier_is_rational(subpath_segment(subpath, run.first)))
        return INFINITY;
    const TrueArc first = exact_ellipse(subpath, run.first);
    const ReferenceEllipse reference = reference_ellipse_of(&first);
    double spread = 0;
    for (int i = run.first + 1;
         i < run.first + run.count && spread <= same_as_rounded * first.radius; i++) {
        if (subpath_is_sliver(subpath, i))
            continue;
        if (!bezier_is_rational(subpath_segment(subpath, i)))
            return INFINITY;
        const Affine *ellipse = &subpath->ellipses[i % subpath->count];
        spread = numeric_max(spread, point_distance(ellipse->origin, first.centre));
        for (int degrees = 0; degrees < 180; degrees += DIAMETER_STEP) {
            const Point away = affine_vector(ellipse, angle_direction(degrees));
            spread = numeric_max(
                spread, fabs(reference_offset(&reference, point_add(first.centre, away)).distance));
        }
    }
    return spread / first.radius;
}

static double deviation_from(const TrueArc *truth, const Contour *contour)
{
    const ReferenceEllipse reference = reference_ellipse_of(truth);
    return range_peak(reference_distances(&reference, contour, NULL, NULL));
}

/* A run that is being judged. */
typedef struct {
    const Subpath *subpath;
    SubpathRun run;
    const Contour *contour; /* its segments, or a sample of them */
    Criteria criteria;
} Trial;

/* How far the curve may stray from the ellipse, whose angles this sets; −1 if it does not follow
 * it. */
static double allowance(const Trial *trial, TrueArc *meant, bool corner)
{
    const double alignment = reference_set_angles(meant, trial->contour);
    const double sweep = fabs(meant->sweep);
    if (alignment < (corner ? least_corner_alignment : least_alignment) || sweep < least_sweep ||
        sweep > ARC_FULL_TURN + least_sweep)
        return -1;
    const double usual = corner ? CORNER_USUAL_WITHIN : ARC_USUAL_WITHIN;
    const double bulge = 1 - cos(numeric_min(sweep, 180) * ANGLE_RADIANS_PER_DEGREE / 2);
    return (trial->criteria.within > 0 ? trial->criteria.within : usual) * meant->radius *
           (corner ? 1 : numeric_max(1, meant->ratio)) * numeric_min(1, bulge_factor * bulge);
}

/* Joints at the extremes of a wobble put the meant ellipse at the edge of the narrowest zone. The
 * curve may stray to either side of the zone's middle, so the zone may be two allowances wide. */
static bool zone_is_narrow(const Contour *contour, TrueArc meant, double allowed)
{
    return fabs(meant.sweep) >= least_zone_sweep && allowed > 0 &&
           reference_narrow_zone(contour, &meant) <= 2 * allowed;
}

static bool is_clearly_ellipse(const Contour *contour, const TrueArc *meant)
{
    return fabs(meant->sweep) >= clear_ellipse_sweep ||
           (fabs(meant->sweep) >= least_ellipse_sweep &&
            deviation_from(meant, contour) <=
                clear_ellipse_error * meant->radius * numeric_min(1, meant->ratio));
}

typedef bool (*Rule)(const Trial *trial, TrueArc *meant);

static bool fit_any_ellipse(const Trial *trial, TrueArc *meant)
{
    return trial->criteria.kind != KIND_CIRCLE && reference_meant_ellipse(trial->contour, meant);
}

/* The ends and the middle of one segment settle some turned ellipse, however bad a corner it is. So
 * that must lie along the segment's own end tangents, or along its element's axes. */
static bool fit_likely_ellipse(const Trial *trial, TrueArc *meant)
{
    if (trial->contour->count > 1 || trial->criteria.kind != KIND_AUTO)
        return fit_any_ellipse(trial, meant);
    return corner_turned_reference(trial->contour, meant) ||
           reference_upright_ellipse(trial->contour, &trial->subpath->frame, meant);
}

static bool is_near_enough(const Trial *trial, Rule fit_ellipse, TrueArc *meant)
{
    const Contour *contour = trial->contour;
    const bool only_ellipses = trial->criteria.kind == KIND_ELLIPSE;
    TrueArc circle = {.ratio = 1};
    const double for_circle = !only_ellipses && reference_meant_circle(contour, &circle)
                                  ? allowance(trial, &circle, false)
                                  : -1;
    *meant = circle;
    const double deviation = for_circle > 0 ? deviation_from(&circle, contour) : INFINITY;
    if (deviation <= for_circle)
        return true;
    const bool nearly = deviation <= most_allowances_for_zone * for_circle;
    /* A whole ellipse that a circle's zone can hold is a circle that is out of round. */
    if (contour->closed && nearly && zone_is_narrow(contour, circle, for_circle))
        return true;

    const double for_ellipse = fit_ellipse(trial, meant) ? allowance(trial, meant, false) : -1;
    if (for_ellipse > 0 && (only_ellipses || is_clearly_ellipse(contour, meant)) &&
        (deviation_from(meant, contour) <= for_ellipse ||
         zone_is_narrow(contour, *meant, for_ellipse)))
        return true;
    *meant = circle;
    return !contour->closed && nearly && zone_is_narrow(contour, circle, for_circle);
}

/* In radii; ∞ if it is more than a corner may have. */
static double corner_error(const Trial *trial, TrueArc *meant)
{
    const double allowed = allowance(trial, meant, true);
    const double deviation = allowed > 0 ? deviation_from(meant, trial->contour) : INFINITY;
    return deviation <= allowed ? deviation / meant->radius : INFINITY;
}

static bool touches_joints(const Trial *trial, const TrueArc *meant)
{
    const double step = trial->subpath->rounding / meant->radius;
    return reference_touches_joints(meant, trial->contour,
                                    range_clamp(step, touching) * meant->radius);
}

/* Several segments can show that another circle or a turned ellipse was meant, where their ends
 * happen to make a corner. */
static bool has_better_reference(const Trial *trial, const TrueArc *corner, double error)
{
    const Contour *contour = trial->contour;
    TrueArc other;
    if (reference_meant_circle(contour, &other) &&
        deviation_from(&other, contour) <= numeric_min(clear_circle_error, error) * other.radius)
        return true;
    return error > (true_arc_is_circular(corner) ? ARC_USUAL_WITHIN : clear_ellipse_error) &&
           fit_any_ellipse(trial, &other) && allowance(trial, &other, false) > 0 &&
           is_clearly_ellipse(contour, &other);
}

/* Corners of one circle that follow each other are one arc, with a corner's room. */
static bool is_corner(const Trial *trial, TrueArc *meant)
{
    const bool several = trial->contour->count > 1;
    if (several && trial->criteria.kind == KIND_ELLIPSE)
        return false;
    if (several && reference_meant_circle(trial->contour, meant) && touches_joints(trial, meant))
        return isfinite(corner_error(trial, meant));
    if (!corner_reference(trial->subpath, trial->run, trial->contour, meant) ||
        (trial->criteria.kind == KIND_CIRCLE && !true_arc_is_circular(meant)))
        return false;
    const double error = corner_error(trial, meant);
    return isfinite(error) && !(several && has_better_reference(trial, meant, error));
}

/* The same holds for corners of one upright ellipse. */
static bool is_corners_of_ellipse(const Trial *trial, TrueArc *meant)
{
    return trial->contour->count > 1 && trial->criteria.kind != KIND_CIRCLE &&
           reference_upright_ellipse(trial->contour, &trial->subpath->frame, meant) &&
           touches_joints(trial, meant) && isfinite(corner_error(trial, meant)) &&
           fabs(meant->sweep) >= least_zone_sweep;
}

static bool is_arc(const Trial *trial, TrueArc *meant)
{
    return is_corner(trial, meant) || is_near_enough(trial, fit_likely_ellipse, meant) ||
           is_corners_of_ellipse(trial, meant);
}

static bool is_near_any_ellipse(const Trial *trial, TrueArc *meant)
{
    return is_near_enough(trial, fit_any_ellipse, meant);
}

/* An exact ellipse is held against a circle only if that kind is asked for. */
static bool is_own_reference(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                             double spread)
{
    return spread <= same_exactly &&
           (criteria->kind != KIND_CIRCLE || exact_ellipse(subpath, run.first).ratio == 1);
}

static bool sample_meets(Rule rule, Trial trial, int most, TrueArc *meant)
{
    Contour contour = subpath_sample(trial.subpath, trial.run, most);
    trial.contour = &contour;
    const bool met = contour.count > 0 && rule(&trial, meant);
    contour_clear(&contour);
    return met;
}

static bool is_exact_arc(const Subpath *subpath, SubpathRun run, TrueArc *meant)
{
    Contour contour = subpath_contour(subpath, run);
    *meant = exact_ellipse(subpath, run.first);
    reference_set_angles(meant, &contour);
    contour_clear(&contour);
    return fabs(meant->sweep) <= ARC_FULL_TURN + least_sweep;
}

static bool run_meets(Rule rule, const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                      TrueArc *meant)
{
    const double spread = exact_spread(subpath, run);
    if (isfinite(spread) && spread > same_as_rounded)
        return false;
    if (is_own_reference(subpath, run, criteria, spread))
        return is_exact_arc(subpath, run, meant);

    Trial trial = {.subpath = subpath, .run = run, .criteria = *criteria};
    if (isfinite(spread) && criteria->kind == KIND_AUTO)
        trial.criteria.kind =
            exact_ellipse(subpath, run.first).ratio == 1 ? KIND_CIRCLE : KIND_ELLIPSE;
    const bool sampled = rule != is_near_any_ellipse && run.count > 2 * SAMPLED_SEGMENTS;
    return (!sampled || sample_meets(rule, trial, SAMPLED_SEGMENTS, meant)) &&
           sample_meets(rule, trial, run.count, meant);
}

bool arc_reference_find(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                        TrueArc *meant)
{
    return run_meets(is_arc, subpath, run, criteria, meant);
}

bool arc_reference_of_corner(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                             TrueArc *meant)
{
    return run_meets(is_corner, subpath, run, criteria, meant);
}

bool arc_reference_of_format_1(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                               TrueArc *meant)
{
    return run.count <= ARC_MAX_SEGMENTS &&
           run_meets(is_near_any_ellipse, subpath, run, criteria, meant);
}

Exactness arc_reference_exactness(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                                  const TrueArc *truth)
{
    const double spread = exact_spread(subpath, run);
    if (!(spread <= same_as_rounded) ||
        true_arc_is_circular(truth) != (exact_ellipse(subpath, run.first).ratio == 1))
        return EXACT_NOT;
    return is_own_reference(subpath, run, criteria, spread) ? EXACT_WHOLLY : EXACT_ROUNDED;
}
