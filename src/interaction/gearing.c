#include "interaction/gearing.h"

/* In ems: the movement of the hand that takes the error from 0 to the edge of its plot. A geared
 * drag has the first, and a ring that follows the pointer the second. */
static const double geared_travel = 9;
static const double direct_travel = 4;

/* In travels from the anchor: where a plain drag starts to speed up, and where it has caught up. */
static const Range speeding_up = {1.4, 2.4};

/* An exercise's band is to take a good part of the travel, however wide its scale is. */
static const double most_targets_to_a_travel = 2;

/* A point that moves in the plane has further to go than the error's steepest descent suggests. */
static const double free_point_detour = 3;

/* Shift slows a ring at least this much: one that follows the pointer, and one that is geared. */
static const double fine_reduction = 10;
static const double geared_fine_reduction = 3;

/* Less than this is lost in the rounding of a control point. */
static const double least_error_step = 1e-15;

/* How much e changes, at radius 1, as the ring moves by a unit of the canvas. */
static double error_change(PanelId panel, const Press *press, Grip grip, DragStep step)
{
    const Scene scene = panel_drag(panel, press, &(GripDrag){.grip = grip}, step);
    g_auto(Study) moved = study_copy(press->study);
    study_update(&moved, &scene);
    if (moved.solution.subject == NULL)
        return 0;
    const Range before = press->study->solution.errors[QUANTITY_RADIAL];
    const Range after = moved.solution.errors[QUANTITY_RADIAL];
    return fmax(fabs(after.low - before.low), fabs(after.high - before.high));
}

static double sensitivity_of(PanelId panel, const Press *press, Grip grip, bool alone)
{
    /* So small a gear keeps the trial steps from being rounded. */
    DragStep across = {.by = {1, 0}, .gear = 1e-3, .alone = alone};
    DragStep down = across;
    down.by = (Point){0, 1};
    return hypot(error_change(panel, press, grip, across), error_change(panel, press, grip, down));
}

/* The |e| that one travel should span. The error must be able to reach 0 before the drag speeds up,
 * even from off the scale. */
static double locked_span(const Study *study, Grip grip, double present)
{
    double span = study->scales.half_range[QUANTITY_RADIAL];
    if (study_target(study) > 0)
        span = fmin(span, most_targets_to_a_travel * study_target(study));
    const bool is_free_point = grip.kind == GRIP_POINT && study->solution.arc.method == METHOD_FREE;
    return fmax(span, present * (is_free_point ? free_point_detour : 1) / speeding_up.low);
}

Gearing gearing_new(PanelId panel, const Press *press, Grip grip, bool fine, bool alone)
{
    const Study *study = press->study;
    const double em = press->theme->em;
    const double present = range_peak(study->solution.errors[QUANTITY_RADIAL]);
    Gearing gearing = {press->point, fine ? 1 / fine_reduction : 1, geared_travel * em, 2 * present,
                       fine};
    const double sensitivity =
        grip.kind != GRIP_ARC_END ? sensitivity_of(panel, press, grip, alone) : 0;
    if (!(sensitivity > 0 && isfinite(sensitivity)))
        return gearing;

    const double direct_span = sensitivity * direct_travel * em;
    const double span_at_full_gear = sensitivity * gearing.travel;
    const double span = locked_span(study, grip, present);
    if (study->scene.locked_radial > 0 && span < direct_span)
        gearing.gear = span / span_at_full_gear / (fine ? geared_fine_reduction : 1);
    if (fine && present > 0)
        gearing.gear = fmin(gearing.gear, gearing.room / span_at_full_gear);
    gearing.gear = CLAMP(least_error_step / sensitivity, gearing.gear, 1);
    gearing.room = fmax(gearing.room, gearing.gear * direct_span);
    return gearing;
}

double gearing_at(const Gearing *gearing, Point pointer)
{
    const double travels = point_distance(pointer, gearing->anchor) / gearing->travel;
    const double rise =
        CLAMP((travels - speeding_up.low) / (speeding_up.high - speeding_up.low), 0, 1);
    return gearing->fine ? gearing->gear : pow(gearing->gear, 1 - rise);
}

static Point offset_at(const Gearing *gearing, Point pointer)
{
    return point_scale(point_sub(pointer, gearing->anchor), gearing_at(gearing, pointer));
}

Point gearing_move(const Gearing *gearing, Point from, Point to)
{
    return point_sub(offset_at(gearing, to), offset_at(gearing, from));
}
