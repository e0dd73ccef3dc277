/* The extremes of e for a method's curve on an ellipse. */
#pragma once

#include "geometry/curve/range.h"
#include "geometry/methods/arc.h"
#include "geometry/symmetric/form.h"

typedef struct {
    Range range;
    double worst_t;
} EllipseRadial;

/* Over all the arc's segments. */
EllipseRadial ellipse_radial(const Arc *arc, const UnitForm *form);

/* A quick lower bound on max |e|. */
double ellipse_radial_at_least(const Arc *arc, const UnitForm *form);
