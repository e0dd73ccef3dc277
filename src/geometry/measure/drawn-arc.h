/* A run of a drawing's segments, measured against a circle or ellipse in the drawing's own units.
 */
#pragma once

#include "geometry/measure/arc-reference.h"
#include "geometry/measure/recognise.h"
#include "geometry/measure/subject.h"

typedef struct {
    int subpath;
    SubpathRun run;
    int segments; /* those of the run that are no slivers */
    int degree;   /* theirs; 0 if they differ, or have weights */
    bool exact;
    bool closed;
    TrueArc truth;
    double outside;
    double inside;
    double roundness; /* the width of the narrowest zone; NAN for an ellipse */
    double rounding;
    Maker maker;
} DrawnArc;

static inline double drawn_arc_deviation(const DrawnArc *arc)
{
    return numeric_max(arc->outside, arc->inside);
}

static inline double drawn_arc_max_radial(const DrawnArc *arc)
{
    return drawn_arc_deviation(arc) / arc->truth.radius;
}

/* Any run, round or not, against `meant` if that is given. False if it settles no circle. */
bool drawn_arc_measure(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                       const TrueArc *meant, DrawnArc *arc);

Subject *drawn_arc_subject(const Subpath *subpath, const DrawnArc *arc);

/* `arc` with the drawn one's place, size and angles. */
Arc drawn_arc_place(const DrawnArc *drawn, Arc arc);
