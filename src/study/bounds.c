#include "study/bounds.h"

#include "scene/focus.h"

/* So many of a curve's congruent segments, spread along it, find its extent well enough. */
enum { MAX_SEGMENTS_SEEN = 16 };

/* Control points further from the curve than this many times its size are left out of view. */
static const double farthest_polygon = 1.6;

/* The length of the comb's teeth, and the most room that a chosen gain gets, in swings. */
static const double comb_room = 2.6;
static const double most_room = 5;

/* Round a curve without its circle, as a fraction of its size; and the least size that counts. */
static const double lone_margin = 0.02;
static const double least_extent = 1e-9;

static Box include_subject(Box bounds, const Subject *subject, bool polygon)
{
    if (subject == NULL)
        return bounds;

    const int segments = subject_segments(subject);
    const int seen = subject->congruent ? MIN(segments, MAX_SEGMENTS_SEEN) : segments;
    Box hulls = BOX_EMPTY;
    for (int k = 0; k < seen; k++) {
        const Bezier *segment = &subject->contour.segments[k * segments / seen];
        bounds = bezier_widen_bounds(bounds, segment);
        hulls = box_union(hulls, bezier_hull(segment));
    }
    if (!polygon)
        return bounds;

    /* A rational curve's middle point runs off to infinity; the curve must stay in sight. */
    const Box limits = box_grow(bounds, farthest_polygon * box_extent(bounds));
    return box_union(bounds, (Box){box_clamp(limits, hulls.low), box_clamp(limits, hulls.high)});
}

/* A large arc is seen on its whole circle, so that the view holds still as α changes; a small one
 * fills the view. Between the two the view glides. */
static Box true_bounds(const Framing *framing)
{
    const TrueArc *truth = framing->truth;
    const Box part = true_arc_bounds(truth, truth->start, truth->start + truth->sweep);
    const Box whole = true_arc_bounds(truth, 0, ARC_FULL_TURN);
    const double rise = CLAMP((fabs(truth->sweep) - 90) / 180, 0, 1);
    const double glide = framing->subject != NULL ? rise * rise * (3 - 2 * rise) : 1;
    return (Box){point_lerp(part.low, whole.low, glide), point_lerp(part.high, whole.high, glide)};
}

static Box circle_bounds(const Framing *framing)
{
    const Scene *scene = framing->scene;
    const double swing = framing->swing;
    double margin = scene->layers & LAYER_ERROR ? swing : swing / 3;
    if (scene->layers & LAYER_ERROR && scene->gain > 1)
        margin = CLAMP(scene->gain * framing->peak, swing, most_room * swing);
    if (scene->layers & LAYER_COMB)
        margin = fmax(margin, comb_room * swing);

    Box bounds = box_grow(true_bounds(framing), margin);
    /* The label of α stands at the centre. */
    if (scene->layers & LAYER_LABELS && fabs(framing->truth->sweep) >= 45)
        bounds = box_include(bounds, (Point){0, 0});
    return bounds;
}

Box bounds_of(const Framing *framing)
{
    const unsigned layers = framing->scene->layers;
    const bool circle = scene_shows_circle(framing->scene) || framing->subject == NULL;
    Box bounds =
        include_subject(circle ? circle_bounds(framing) : BOX_EMPTY, framing->subject,
                        layers & (LAYER_POLYGON | LAYER_CASTELJAU | LAYER_HULL | LAYER_SPLIT));
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        bounds = include_subject(bounds, framing->compared[i], false);
    if (circle)
        return bounds;

    /* A level line has no height of its own, and a curve that stays at one point has no size. */
    const double margin =
        lone_margin * (box_extent(bounds) > least_extent ? box_extent(bounds) : 1);
    return box_grow(bounds,
                    layers & LAYER_COMB ? fmax(margin, comb_room * framing->swing) : margin);
}
