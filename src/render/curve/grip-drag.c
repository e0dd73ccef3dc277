#include "render/curve/grip-drag.h"

#include "geometry/curve/angle.h"
#include "geometry/methods/method.h"
#include "render/curve/viewport.h"
#include "study/edits.h"
#include "study/reshape.h"
#include "study/snap.h"
#include "text/round-number.h"

/* α is drawn to the multiples of this many degrees. */
static const double usual_angle = 15;

static Scene move_end(const Press *press, const Viewport *viewport, GripDrag *drag, DragStep step)
{
    const TrueArc *truth = &press->study->solution.truth;
    const double turn =
        remainder(true_arc_angle(truth, viewport_from_canvas(viewport, press->point)) -
                      true_arc_angle(truth, viewport_from_canvas(viewport, step.from)),
                  ARC_FULL_TURN);
    const double before = drag->begun ? drag->value.x : truth->sweep;
    drag->value.x = CLAMP(before + step.gear * turn, -ARC_FULL_TURN, ARC_FULL_TURN);

    const double pixel = 180 / G_PI / viewport->scale;
    const double steps = 1 / fmin(1, round_step_down(4 * step.gear * pixel));
    const double usual = usual_angle * round(drag->value.x / usual_angle);
    double alpha = round(drag->value.x * steps) / round(steps);
    if (usual != 0 && fabs(drag->value.x - usual) < drag_snap_distance(step) * pixel)
        alpha = usual;

    Scene scene = press->study->scene;
    scene_set_sweep(&scene, &press->study->solution.measurement, alpha);
    return scene;
}

/* The step as the first segment on the unit circle would have it, in units of the canvas. */
static Point shift_of(const Press *press, const GripDrag *drag, DragStep step)
{
    const Arc *arc = &press->study->solution.arc;
    const Viewport viewport = viewport_new(press->study, press->theme, press->area);
    const Point shift =
        angle_turn(viewport_direction(&viewport, step.by), angle_direction(-arc->rotation));
    const Point joint = arc_forward_joint(arc, drag->grip.segment);
    return angle_turn((Point){shift.x, shift.y / copysign(arc->ratio, arc->alpha)},
                      (Point){joint.x, -joint.y});
}

/* The handle runs along the tangent at its own end of the segment. */
static Scene move_handle(const Press *press, double pixel, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    const Point along =
        angle_direction(drag->grip.index == 1 ? 90 : arc_span(&study->solution.arc) - 90);
    drag->value.x = (drag->begun ? drag->value.x : edit_present_handle(study)) +
                    pixel * point_dot(shift_of(press, drag, step), along);

    Scene scene = study->scene;
    snap_handle(&scene, &study->solution.arc, drag->value.x, drag_snap_distance(step) * pixel);
    return scene;
}

/* Geared so that it is the magnified curve that follows the pointer. */
static Scene move_rho(const Press *press, double pixel, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    const Point outward =
        angle_direction(drag->grip.index == 0 ? 0 : arc_span(&study->solution.arc));
    pixel /= camera_gain(study);
    drag->value.x = (drag->begun ? drag->value.x : study->solution.subject->prototype.points[0].x) +
                    pixel * point_dot(shift_of(press, drag, step), outward);
    return edit_rho(study, drag->value.x, drag_snap_distance(step) * pixel);
}

/* An end is drawn to where it meets its neighbour, and the point beside an end to the tangent
 * there. */
static Point snapped(const Bezier *curve, double span, int index, Point to, double snap_distance)
{
    const int last = curve->degree;
    if (index == 0 || index == last) {
        const Point joint =
            angle_turn(curve->points[last - index], angle_direction(index == 0 ? -span : span));
        const Point on_circle = angle_direction(index == 0 ? 0 : span);
        return point_distance(to, on_circle) < snap_distance ? on_circle
               : point_distance(to, joint) < snap_distance   ? joint
                                                             : to;
    }
    for (int end = 0; end <= last; end += last) {
        const Point radius = angle_direction(end == 0 ? 0 : span);
        const double off = point_dot(point_sub(to, curve->points[end]), radius);
        if (abs(index - end) == 1 && fabs(off) < snap_distance)
            to = point_along(curve->points[end], point_perpendicular(radius),
                             point_cross(radius, point_sub(to, curve->points[end])));
    }
    return to;
}

static Scene move_point(const Press *press, double pixel, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    const Bezier *curve = &study->solution.subject->prototype;
    const int index = MIN(drag->grip.index, curve->degree);
    drag->value = point_along(drag->begun ? drag->value : curve->points[index],
                              shift_of(press, drag, step), pixel);

    Scene scene;
    reshape_point(study, index,
                  snapped(curve, arc_span(&study->solution.arc), index, drag->value,
                          drag_snap_distance(step) * pixel),
                  step.alone, &scene);
    return scene;
}

PointRole point_role(const Study *study, int index, bool alone)
{
    const MethodId method = study->solution.arc.method;
    if (alone)
        return POINT_FREE;
    if (index % study->solution.subject->degree == 0)
        return method == METHOD_SCALED ? POINT_SETS_RHO : POINT_FREE;
    return method_get(method)->has_handle ? POINT_SETS_HANDLE : POINT_FREE;
}

Scene grip_drag_step(const Press *press, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    const Viewport viewport = viewport_new(study, press->theme, press->area);
    if (drag->grip.kind == GRIP_ARC_END)
        return move_end(press, &viewport, drag, step);
    if (study->solution.subject == NULL)
        return study->scene;

    const PointRole role = point_role(study, drag->grip.index, step.alone);
    const double pixel = 1 / viewport.scale;
    if (role == POINT_SETS_HANDLE)
        return move_handle(press, pixel, drag, step);
    if (role == POINT_SETS_RHO)
        return move_rho(press, pixel, drag, step);

    /* Freed in the middle of a drag, it starts from where it is. */
    drag->begun = drag->begun && study->solution.arc.method == METHOD_FREE;
    return move_point(press, pixel, drag, step);
}
