#include "render/curve/clear-side.h"

#include <glib.h>

enum { CURVE_STEPS = 96, LEG_STEPS = 48, DIRECTIONS = 16 };

/* Away from the legs that meet at the point, or across them if they run straight on. */
static Point away_from_legs(const Bezier *curve, int index)
{
    const Point at = curve->points[index];
    const Point before = point_unit(point_sub(at, curve->points[MAX(index - 1, 0)]));
    const Point after = point_unit(point_sub(at, curve->points[MIN(index + 1, curve->degree)]));
    const Point sum = point_add(before, after);
    return point_length(sum) > 1e-6 ? sum : point_perpendicular(after);
}

static double clearance(const Bezier *curve, Box label)
{
    double least = INFINITY;
    for (int step = 0; step <= CURVE_STEPS; step++)
        least = fmin(least, box_distance(label, bezier_point(curve, (double)step / CURVE_STEPS)));
    for (int i = 0; i < curve->degree; i++)
        for (int step = 0; step <= LEG_STEPS; step++)
            least =
                fmin(least, box_distance(label, point_lerp(curve->points[i], curve->points[i + 1],
                                                           (double)step / LEG_STEPS)));
    return least;
}

Point clear_side(const Bezier *curve, int index, double distance, Point half_size)
{
    const Point natural = away_from_legs(curve, index);
    Point best = natural;
    double most = -1;
    for (int i = 0; i < DIRECTIONS && most < 0.6 * distance; i++) {
        const int steps = (i + 1) / 2 * (i % 2 == 0 ? 1 : -1);
        const double angle = atan2(natural.y, natural.x) + 2 * G_PI * steps / DIRECTIONS;
        const Point side = {cos(angle), sin(angle)};
        const Point centre = point_add(point_along(curve->points[index], side, distance),
                                       (Point){side.x * half_size.x, side.y * half_size.y});
        const double room =
            clearance(curve, (Box){point_sub(centre, half_size), point_add(centre, half_size)});
        if (room > most) {
            most = room;
            best = side;
        }
    }
    return best;
}
