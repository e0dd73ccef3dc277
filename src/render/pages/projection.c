#include "render/pages/projection.h"

#include "geometry/curve/angle.h"

enum { SIDES_TRIED = 36 };

/* The cone reaches this many times as far as the lift does past the apex or the plane, so that as a
 * rule its rim is the circle. The plane reaches this far past its points. */
static const double overshoot = 1.12;
static const double plane_margin = 0.2;

/* The first segment starts on the x axis, which points at the viewer when the turn is 0. */
static void look_from(Projection *projection, Point turn, double scale)
{
    const Point around = angle_direction(turn.x);
    const Point above = angle_direction(turn.y);
    projection->axes[0] = (Point){-scale * around.y, scale * around.x * above.y};
    projection->axes[1] = (Point){scale * around.x, scale * around.y * above.y};
    projection->axes[2] = (Point){0, -scale * above.x};
}

static Box image_of_rim(const Projection *projection, double w)
{
    const Point centre = projection_apply(projection, (Point){0, 0}, w);
    const Point *axes = projection->axes;
    const Point half =
        point_scale((Point){hypot(axes[0].x, axes[1].x), hypot(axes[0].y, axes[1].y)}, fabs(w));
    return (Box){point_sub(centre, half), point_add(centre, half)};
}

static Box image_of_all(const Projection *projection, const LiftBounds *lift, Point heading)
{
    Box box = box_union(image_of_rim(projection, projection->cone.low),
                        image_of_rim(projection, projection->cone.high));
    for (int i = 0; i < 4; i++)
        box = box_include(box, projection_apply(projection, projection->corners[i], 1));
    for (int i = 0; i < 2 * BEZIER_MAX_POINTS; i++) {
        const Lifted point = i % 2 == 0 ? lift->lowest[i / 2] : lift->highest[i / 2];
        box = box_include(box,
                          projection_apply(projection, angle_turn(point.ground, heading), point.w));
    }
    return box;
}

Projection projection_new(const Study *study, Rect stage)
{
    const LiftBounds *lift = &study->scales.lift_bounds;
    const Point heading = lift_heading(study->solution.subject);
    const Box plane = box_grow(lift->plane, plane_margin);
    Projection projection = {
        .cone = {overshoot * lift->cone.low, 1 + overshoot * (lift->cone.high - 1)}};
    for (int i = 0; i < 4; i++)
        projection.corners[i] = angle_turn(
            (Point){i % 3 == 0 ? plane.low.x : plane.high.x, i < 2 ? plane.low.y : plane.high.y},
            heading);

    double scale = INFINITY;
    for (int side = 0; side < SIDES_TRIED; side++) {
        look_from(&projection, (Point){ARC_FULL_TURN * side / SIDES_TRIED, study->scene.turn.y}, 1);
        const Point size = box_size(image_of_all(&projection, lift, heading));
        scale = fmin(scale, fmin(rect_width(stage) / size.x, rect_height(stage) / size.y));
    }
    look_from(&projection, study->scene.turn, fmax(1e-9, scale));
    projection.origin =
        point_sub(rect_centre(stage), box_centre(image_of_all(&projection, lift, heading)));
    return projection;
}
