/* The circle or ellipse that a curve is held against, and the part of it that is meant.
 *
 * Pictures and errors are "at radius 1": measured from the centre, in units of the radius. */
#pragma once

#include "geometry/curve/affine.h"
#include "geometry/curve/box.h"
#include "geometry/methods/arc.h"

/* The angles are in degrees. */
typedef struct {
    Point centre;
    double radius;   /* along the first axis */
    double ratio;    /* the second radius over the first */
    double rotation; /* of the first axis */
    double start;    /* parametric, from the first axis */
    double sweep;    /* parametric; negative is clockwise */
} TrueArc;

TrueArc true_arc_of(const Arc *arc);

/* The ellipse that a map makes of the unit circle, with no start or sweep; and such a map. */
TrueArc true_arc_of_map(const Affine *map);
Affine true_arc_map(const TrueArc *truth);

static inline bool true_arc_is_circular(const TrueArc *truth)
{
    return truth->ratio == 1;
}

/* At radius 1, at a parametric angle. The point a quarter turn on is its derivative. */
Point true_arc_point(const TrueArc *truth, double degrees);

/* The parametric angle of a point at radius 1, from −180° to 180°. */
double true_arc_angle(const TrueArc *truth, Point point);

/* A point at radius 1 in the curve's own coordinates, and back. */
Point true_arc_place(const TrueArc *truth, Point point);
Point true_arc_unplace(const TrueArc *truth, Point point);

/* At radius 1, between two parametric angles. */
Box true_arc_bounds(const TrueArc *truth, double from, double to);

/* The angle of a direction once its y is multiplied by `ratio`, in the same quarter turn. That
 * takes a parametric angle to the true, polar one. */
double true_arc_stretch_angle(double degrees, double ratio);
