/* Whether a run of a subpath is an arc, and of which circle or ellipse. */
#pragma once

#include "geometry/curve/subpath.h"
#include "geometry/measure/reference-fit.h"

typedef enum { KIND_AUTO, KIND_CIRCLE, KIND_ELLIPSE } ArcKind;

typedef struct {
    FitRule fit;
    ArcKind kind;
    double within; /* how far an arc may stray, as a fraction of its radius; 0 for the two below */
    double rounding; /* in place of the subpaths' own; 0 leaves them theirs */
} Criteria;

#define ARC_USUAL_WITHIN 0.03
#define CORNER_USUAL_WITHIN 0.1

/* The subpath with the rounding that the criteria give it. */
static inline Subpath criteria_subpath(const Criteria *criteria, const Subpath *subpath)
{
    Subpath rounded = *subpath;
    rounded.rounding = criteria->rounding > 0 ? criteria->rounding : subpath->rounding;
    return rounded;
}

/* Whether the run is an arc by the criteria. If so, `meant` is its ellipse. */
bool arc_reference_find(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                        TrueArc *meant);

/* The same, but false unless it is a corner. */
bool arc_reference_of_corner(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                             TrueArc *meant);

/* The same by the rules that lecture format 1 counts arcs by: no corner has more room, and one
 * segment may be any ellipse. */
bool arc_reference_of_format_1(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                               TrueArc *meant);

typedef enum {
    EXACT_NOT,     /* it has other curves, or pieces of ellipses that differ */
    EXACT_ROUNDED, /* its pieces are of one ellipse, but for the file's rounding */
    EXACT_WHOLLY,  /* the ellipse of its pieces is the reference */
} Exactness;

/* How a run stands to the kind of ellipse in `truth`. */
Exactness arc_reference_exactness(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                                  const TrueArc *truth);
