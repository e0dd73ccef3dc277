#include "app/panels/grip-drag.h"

#include "scene/round-number.h"
#include "study/edits.h"
#include "study/snap.h"

/* How near the pointer must come to a named value, in pixels. */
static const double snap_reach = 4;

/* In a fine drag, half the valley of L takes this many pixels. */
static const double fine_valley = 250;

GripDrag grip_drag_begin(const Study *study, Grip grip)
{
    return (GripDrag){grip,
                      grip.kind == GRIP_ARC_END ? study->arc.alpha : edit_present_handle(study)};
}

static double angle_at(const Study *study, const Viewport *viewport, Point point)
{
    return true_arc_angle(&study->truth, viewport_from_canvas(viewport, point));
}

static Scene move_end(GripDrag *drag, const Study *study, const Viewport *viewport, Point from,
                      Point to, bool fine)
{
    const double gearing = fine ? 0.1 : 1;
    const double turn =
        remainder(angle_at(study, viewport, to) - angle_at(study, viewport, from), ARC_FULL_TURN);
    drag->value = CLAMP(drag->value + gearing * turn, -ARC_FULL_TURN, ARC_FULL_TURN);

    const double pixel = gearing * 180 / G_PI / viewport->scale;
    const double steps = 1 / fmin(1, round_step_down(4 * pixel));
    const double usual = 15 * round(drag->value / 15);
    double alpha = round(drag->value * steps) / round(steps);
    if (usual != 0 && fabs(drag->value - usual) < snap_reach * pixel)
        alpha = usual;
    Scene scene = study->scene;
    if (fabs(alpha) >= ARC_MIN_ALPHA)
        scene.arc.alpha = alpha;
    return scene;
}

static Scene move_handle(GripDrag *drag, const Study *study, const Viewport *viewport, Point from,
                         Point to, bool fine)
{
    if (study->subject == NULL)
        return study->scene;

    /* The handle runs along the tangent at its own end of the segment. */
    const Arc *arc = &study->arc;
    const int join = drag->grip.segment + drag->grip.index - 1;
    const double quarter = copysign(90, arc->alpha) * (drag->grip.index == 1 ? 1 : -1);
    const Point along = viewport_direction(
        true_arc_point(&study->truth, subject_steady_angle(study->subject, join) + quarter));

    double pixel = 1 / (viewport->scale * point_length(along));
    if (fine)
        pixel = study->valley_width > 0 ? fmin(pixel / 10, study->valley_width / fine_valley)
                                        : pixel / 10;
    drag->value += pixel * point_dot(point_sub(to, from), point_unit(along));
    Scene scene = study->scene;
    snap_handle(&scene, arc, drag->value, snap_reach * pixel);
    return scene;
}

Scene grip_drag_move(GripDrag *drag, const Study *study, const Viewport *viewport, Point from,
                     Point to, bool fine)
{
    return (drag->grip.kind == GRIP_ARC_END ? move_end : move_handle)(drag, study, viewport, from,
                                                                      to, fine);
}
