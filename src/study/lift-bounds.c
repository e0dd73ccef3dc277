#include "study/lift-bounds.h"

enum { STEPS = 32 };

/* In radii. A point that is all but at infinity is left out of view. */
static const double farthest = 5;

Point lift_heading(const Subject *subject)
{
    const double half = subject_span(subject, 0) / 2;
    return (Point){cos(half), sin(half)};
}

/* On the ray through a point of the plane, at the height w. */
static Point in_frame(Point heading, Point point, double w)
{
    const Point turned = {point_dot(heading, point), point_cross(heading, point)};
    const double limit = farthest * fmax(1, fabs(w));
    return box_clamp((Box){{-limit, -limit}, {limit, limit}}, point_scale(turned, w));
}

LiftBounds lift_bounds_of(const Subject *subject)
{
    const Bezier *curve = &subject->prototype;
    const Point heading = lift_heading(subject);
    LiftBounds bounds = {.plane = {{-1, -1}, {1, 1}}, .cone = {0, 1}};
    Bezier heights = {.degree = curve->degree};
    for (int i = 0; i <= curve->degree; i++) {
        const double w = curve->weights[i];
        bounds.plane = box_include(bounds.plane, in_frame(heading, curve->points[i], 1));
        bounds.lowest[i] = bounds.highest[i] = (Lifted){in_frame(heading, curve->points[i], w), w};
        heights.points[i].y = w;
        heights.weights[i] = 1;
    }
    for (int step = 0; step <= STEPS; step++) {
        const double t = (double)step / STEPS;
        bounds.cone = range_include(bounds.cone, bezier_point(&heights, t).y);
        /* With a negative weight the curve leaves the hull of its points. */
        bounds.plane = box_include(bounds.plane, in_frame(heading, bezier_point(curve, t), 1));
    }
    return bounds;
}

void lift_bounds_widen(LiftBounds *bounds, const LiftBounds *other)
{
    bounds->plane = box_union(bounds->plane, other->plane);
    bounds->cone = range_union(bounds->cone, other->cone);
    for (int i = 0; i < BEZIER_MAX_POINTS; i++) {
        if (other->lowest[i].w < bounds->lowest[i].w)
            bounds->lowest[i] = other->lowest[i];
        if (other->highest[i].w > bounds->highest[i].w)
            bounds->highest[i] = other->highest[i];
    }
}
