/* What to approximate, and how. */
#pragma once

#include <stdbool.h>

#include "geometry/curve/bezier.h"

/* In the order that the command line lists them. New ones go last. */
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
    METHOD_FREE,
    METHOD_ZEROS,
    METHOD_SPLINE,
    METHOD_CHORDS,
    METHOD_AHN_KIM,
    METHOD_AHN_KIM_SHIN,
    METHOD_KIM_AHN,
    METHOD_KIM_AHN_ALTERNATING,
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

#define ARC_MAX_COORDINATE 1e6 /* of a free point, in size */
#define ARC_MAX_WEIGHT 1e6     /* in size */
#define ARC_MIN_RHO 0.01
#define ARC_MAX_RHO 100.0

/* Where φ is zero: rising values of t from 0 to ½, each standing for its mirror image too. Their
 * count is the curve's degree. */
typedef struct {
    int count;
    double t[ARC_MAX_DEGREE];
} Zeros;

typedef struct {
    MethodId method;
    int segments;
    double alpha;  /* degrees; negative is clockwise */
    int degree;    /* for `best` and `spline` */
    Ends ends;     /* for `best` */
    double handle; /* L for `custom`; NAN follows `midpoint`, and has its reach */
    double rho;    /* for `scaled`; NAN is Theorem 2's */
    Zeros zeros;   /* for `zeros` */
    /* For `free`: the segment from angle 0 to θ, on the unit circle, and without a pole. A first x
     * of NAN stands for `midpoint`'s points. */
    Bezier free;
    double radius;
    double start;    /* degrees */
    double ratio;    /* y radius over x radius, applied after the turn by `start` */
    double rotation; /* degrees; of the whole ellipse, after that */
    Point centre;
    double grid; /* the placed control points are rounded to multiples of it; 0 for none */
} Arc;

bool zeros_equal(const Zeros *a, const Zeros *b);

Arc arc_default(void);
bool arc_equal(const Arc *a, const Arc *b);
bool arc_has_own_points(const Arc *arc);
bool arc_is_closed(const Arc *arc);
bool arc_is_circular(const Arc *arc);

/* θ, the size of one segment's angle, in degrees. */
double arc_span(const Arc *arc);

/* Segments are counted counter-clockwise, so a clockwise arc is worked on as its mirror image in
 * the x axis. This is that image's angle in degrees, `position` segments along it. */
double arc_forward_angle(const Arc *arc, double position);

/* (cos, sin) of that angle at a joint. A full turn's last joint is its first, bit for bit. */
Point arc_forward_joint(const Arc *arc, int joint);
