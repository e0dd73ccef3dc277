/* The method table. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/methods/reach.h"

typedef enum { FAMILY_CUBICS, FAMILY_QUARTICS, FAMILY_OTHERS, FAMILY_OWN, FAMILY_COUNT } Family;

/* The texts are message ids: pass them through gettext. */
typedef struct {
    const char *id;               /* as in options and files; never translated */
    const char *name;             /* "Equioscillating" */
    const char *formula;          /* one short line of plain Unicode */
    const char *summary;          /* what it does, in one sentence of at most 80 characters */
    const char *source;           /* who found it: "Dokken et al., 1990" */
    const char *qualified_source; /* the same with a caveat; NULL if there is none */
    Family family;
    bool has_handle; /* a cubic whose ends are on the circle, so that L describes it */
    bool exact;      /* its curve is the circle itself */
    bool tuned;      /* the viewer sets its curve, which then suits only one θ */
} Method;

const Method *method_get(MethodId id);

/* A message id: the source with any caveat, for a report that may be cited. */
const char *method_full_source(const Method *method);

/* A message id. */
const char *method_family_name(Family family);

/* The slider's stops: by family, and within one mostly from the worst method to the best. */
MethodId method_at_stop(int stop);
int method_stop(MethodId id);

/* Whether its curve is given by control points that are not solved for. */
bool method_is_general(const Arc *arc);

/* The order of convergence: max |e| shrinks as θ to this power. 0 where there is none. */
int method_order(const Arc *arc);

/* How large a θ the arc's method can span. */
Reach method_reach(const Arc *arc);

bool method_reaches(const Arc *arc);

/* The fewest segments that bring the arc within reach, or 0 if no count does. */
int method_fewest_segments(const Arc *arc);
