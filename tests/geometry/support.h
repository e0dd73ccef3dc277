/* What the geometry tests share. */
#pragma once

#include <glib.h>

#include "geometry/curve/bezier-calculus.h"
#include "geometry/measure/solve.h"
#include "geometry/measure/symmetric-analysis.h"
#include "geometry/measure/symmetric-joins.h"
#include "geometry/measure/symmetric-sample.h"
#include "geometry/methods/method.h"
#include "geometry/methods/power-basis.h"

/* A failure names the arc that was last solved or noted. Equal infinities are near. */
#define assert_near(actual, expected, tolerance)                                                   \
    check_near((actual), (expected), (tolerance), #actual, G_STRLOC)
#define assert_relative(actual, expected, tolerance)                                               \
    check_near((actual), (expected), fabs((double)(expected)) * (tolerance), #actual, G_STRLOC)
#define assert_that(condition) check_near((condition) ? 1 : 0, 1, 0, #condition, G_STRLOC)
#define assert_same_point(a, b) assert_that(same_bits((a).x, (b).x) && same_bits((a).y, (b).y))

void check_near(double actual, double expected, double tolerance, const char *text,
                const char *place);
bool same_bits(double a, double b);

Arc arc_of(MethodId method, double alpha, int segments);
Arc best_arc(int degree, Ends ends, double alpha, int segments);
Arc custom_arc(double handle, double alpha, int segments);

/* Names this arc in the next failure. */
void note_arc(Arc arc);

/* Fails if the arc is out of reach. */
Approximation solved(Arc arc);
Analysis analysed(Arc arc);

/* The first ten methods, with `best` once for each degree and ends that go together. */
enum { PLAIN_VARIANTS = METHOD_CUSTOM, VARIANT_COUNT = PLAIN_VARIANTS + 31 };
Arc variant(int index, double alpha, int segments);

/* Evenly spread in the logarithm. */
double random_size(GRand *random, double low, double high);

/* Any variant at any angle, count and start within its reach; `custom` gets a handle. */
Arc random_arc(GRand *random, int max_segments);

/* With t along the whole arc. */
Sample sample_along(const Approximation *approximation, double t);

/* Of the arc's circle or ellipse, at radius 1. */
Point true_point(const Arc *arc, double degrees);

/* Of any degree but the highest, within the square from −1 to 1. */
Bezier random_curve(GRand *random, bool rational);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Subject, subject_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Contour, contour_clear)
