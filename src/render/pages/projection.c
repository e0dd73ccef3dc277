#include "render/pages/projection.h"

#include "geometry/curve/angle.h"

Projection projection_new(const Study *study, Rect stage)
{
    const Box bounds = study->scales.lift_bounds;
    const Point around = angle_direction(study->scene.turn.x);
    const Point above = angle_direction(study->scene.turn.y);

    const double rim = PROJECTION_OVERSHOOT * bounds.high.y;
    const double lift_radius = fmax(bounds.high.x, rim);
    const double radius = fmax(lift_radius, PROJECTION_PLANE_RADIUS);
    const double depth = lift_radius * fabs(above.y);
    const double plane_depth = PROJECTION_PLANE_RADIUS * fabs(above.y);
    const double top = fmax(rim * above.x + depth, above.x + plane_depth);
    const double bottom =
        fmin(bounds.low.y * above.x - (bounds.low.y < 0 ? -bounds.low.y * 2 * fabs(above.y) : 0),
             fmin(bounds.high.y * above.x - depth, above.x - plane_depth));
    const double low = fmin(0, bottom);
    const double scale =
        fmax(1e-9, fmin(rect_width(stage) / (2 * radius), rect_height(stage) / (top - low)));

    /* The first segment starts on the x axis, which points at the viewer when the turn is 0. */
    const Point centre = rect_centre(stage);
    return (Projection){
        {centre.x, centre.y + scale * (top + low) / 2},
        {{-scale * around.y, scale * around.x * above.y},
         {scale * around.x, scale * around.y * above.y},
         {0, -scale * above.x}},
    };
}
