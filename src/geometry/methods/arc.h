/* What to approximate, and how. */
#pragma once

#include <stdbool.h>

#include "geometry/curve/point.h"

/* In slider order. */
typedef enum {
    METHOD_OSCULATING,
    METHOD_MIDPOINT,
    METHOD_BALANCED,
    METHOD_EQUIOSCILLATING,
    METHOD_MINIMAX,
    METHOD_SCALED,
    METHOD_QUARTIC,
    METHOD_BEST,
    METHOD_RATIONAL,
    METHOD_CUSTOM,
    METHOD_COUNT,
} MethodId;

/* Each value is the order of φ's zero at both ends of a segment. */
typedef enum { ENDS_FREE, ENDS_POSITION, ENDS_TANGENT, ENDS_CURVATURE, ENDS_COUNT } Ends;

enum { ARC_MAX_SEGMENTS = 1024, ARC_MIN_DEGREE = 2, ARC_MAX_DEGREE = 9 };

#define ARC_MIN_ALPHA 0.001
#define ARC_FULL_TURN 360.0
#define ARC_MIN_RATIO 0.05
#define ARC_MAX_RATIO 20.0
#define ARC_MIN_RADIUS 1e-12
#define ARC_MAX_RADIUS 1e12
#define ARC_MAX_HANDLE 1e6 /* in size: L may be zero or negative */

typedef struct {
    MethodId method;
    int segments;
    double alpha;  /* degrees; negative is clockwise */
    int degree;    /* for `best` */
    Ends ends;     /* for `best` */
    double handle; /* L for `custom`; NAN follows `midpoint`, and has its reach */
    double radius;
    double start; /* degrees */
    double ratio; /* y radius over x radius, applied after the turn by `start` */
} Arc;

Arc arc_default(void);
bool arc_equal(const Arc *a, const Arc *b);
bool arc_is_closed(const Arc *arc);
bool arc_is_circular(const Arc *arc);

/* θ, the size of one segment's angle, in degrees. */
double arc_span(const Arc *arc);

/* Segments are counted counter-clockwise, so a clockwise arc is worked on as its mirror image in
 * the x axis. This is that image's angle in degrees, `position` segments along it. */
double arc_forward_angle(const Arc *arc, double position);

/* (cos, sin) of that angle at a joint. A full turn's last joint is its first, bit for bit. */
Point arc_forward_joint(const Arc *arc, int joint);
