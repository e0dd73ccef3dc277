#include "geometry/methods/arc.h"

#include "geometry/curve/angle.h"

Arc arc_default(void)
{
    return (Arc){
        .method = METHOD_EQUIOSCILLATING,
        .alpha = ARC_FULL_TURN,
        .segments = 4,
        .degree = 5,
        .ends = ENDS_TANGENT,
        .handle = NAN,
        .rho = NAN,
        .zeros = {4, {0, 0, 0.25, 0.5}},
        .free = {3, {{NAN, NAN}}, {1, 1, 1, 1}},
        .radius = 1,
        .start = 0,
        .ratio = 1,
    };
}

bool zeros_equal(const Zeros *a, const Zeros *b)
{
    bool equal = a->count == b->count;
    for (int i = 0; equal && i < a->count; i++)
        equal = a->t[i] == b->t[i];
    return equal;
}

bool arc_equal(const Arc *a, const Arc *b)
{
    return a->method == b->method && a->alpha == b->alpha && a->segments == b->segments &&
           a->degree == b->degree && a->ends == b->ends && numeric_same(a->handle, b->handle) &&
           numeric_same(a->rho, b->rho) && zeros_equal(&a->zeros, &b->zeros) &&
           bezier_equal(&a->free, &b->free) && a->radius == b->radius && a->start == b->start &&
           a->ratio == b->ratio && a->rotation == b->rotation && a->centre.x == b->centre.x &&
           a->centre.y == b->centre.y && a->grid == b->grid;
}

bool arc_has_own_points(const Arc *arc)
{
    return !isnan(arc->free.points[0].x);
}

bool arc_is_closed(const Arc *arc)
{
    return fabs(arc->alpha) >= ARC_FULL_TURN;
}

bool arc_is_circular(const Arc *arc)
{
    return arc->ratio == 1;
}

static double sweep(const Arc *arc)
{
    return arc_is_closed(arc) ? ARC_FULL_TURN : fabs(arc->alpha);
}

double arc_span(const Arc *arc)
{
    return sweep(arc) / arc->segments;
}

double arc_forward_angle(const Arc *arc, double position)
{
    const double start = fabs(arc->start) <= ARC_FULL_TURN ? arc->start : fmod(arc->start, 360);
    const double along =
        position == arc->segments ? sweep(arc) : sweep(arc) * position / arc->segments;
    return (arc->alpha < 0 ? -start : start) + along;
}

Point arc_forward_joint(const Arc *arc, int joint)
{
    const bool closes = joint == arc->segments && arc_is_closed(arc);
    return angle_direction(arc_forward_angle(arc, closes ? 0 : joint));
}
