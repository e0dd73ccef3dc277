/* The method table. */
#pragma once

#include "geometry/arc.h"
#include "geometry/form.h"

/* The texts are message ids: pass them through gettext. */
typedef struct {
    const char *id;      /* as in options and files; never translated */
    const char *name;    /* "Equioscillating" */
    const char *formula; /* one short line of plain Unicode */
    const char *summary; /* what it does, in one sentence of at most 80 characters */
    const char *source;  /* who found it: "Dokken et al., 1990" */
    bool has_handle;     /* a cubic whose ends are on the circle, so that L describes it */
} Method;

const Method *method_get(MethodId id);

/* The order of convergence: max |e| shrinks as θ to this power. 0 where there is none. */
int method_order(const Arc *arc);

typedef struct {
    double span;    /* degrees; 0 where the degree is too low for the ends */
    bool inclusive; /* θ may equal it */
} Reach;

/* How large a θ the arc's method can span. */
Reach method_reach(const Arc *arc);

/* The fewest segments that bring the arc within reach, or 0 if no count does. */
int method_fewest_segments(const Arc *arc);

/* Solves one segment. False if the arc is out of reach. */
bool method_solve(const Arc *arc, UnitForm *form);
