#include "geometry/curve/convex-hull.h"

static Point leftmost(const Bezier *curve)
{
    Point best = curve->points[0];
    for (int i = 1; i <= curve->degree; i++) {
        const Point point = curve->points[i];
        if (point.x < best.x || (point.x == best.x && point.y < best.y))
            best = point;
    }
    return best;
}

/* The furthest point that has no other to its right, as seen from a corner. */
static Point corner_after(const Bezier *curve, Point corner)
{
    Point best = corner;
    for (int i = 0; i <= curve->degree; i++) {
        const Point edge = point_sub(best, corner);
        const Point other = point_sub(curve->points[i], corner);
        const double turn = point_cross(edge, other);
        if (turn < 0 || (turn == 0 && point_dot(other, other) > point_dot(edge, edge)))
            best = curve->points[i];
    }
    return best;
}

static bool has_corner(const ConvexHull *hull, Point point)
{
    for (int i = 0; i < hull->count; i++)
        if (hull->corners[i].x == point.x && hull->corners[i].y == point.y)
            return true;
    return false;
}

/* Jarvis's march. */
ConvexHull convex_hull_of(const Bezier *curve)
{
    ConvexHull hull = {0};
    for (Point corner = leftmost(curve); hull.count <= curve->degree && !has_corner(&hull, corner);
         corner = corner_after(curve, corner))
        hull.corners[hull.count++] = corner;
    return hull;
}
