/* Short translated phrases that the window, the figures and the reports share. The caller frees
 * each one that is not const. */
#pragma once

#include "geometry/measure/convergence.h"
#include "geometry/measure/subject.h"
#include "text/phrase.h"

/* "Equioscillating", or "Best (degree 5, tangent)". */
char *describe_method(const Arc *arc);

/* "Tangent" */
const char *describe_ends(Ends ends);

/* "tangent", to stand inside a phrase. */
const char *describe_contact(Ends ends);

/* The method's, as far as they hold for this arc. */
const char *describe_formula(const Arc *arc);
const char *describe_summary(const Arc *arc);

/* "C¹ G²", "C⁰, corner 0.0021°", "C¹ (stops), corner 90°", "gap 0.0125", or "none" for one open
 * segment. */
char *describe_joins(const Joins *joins);

/* "1.961×10⁻⁴", "3.479", or "exact" for zero. */
char *describe_error(double error);

/* As describe_error(), for one of a curve's errors, which is "exact" only if the curve is: a point
 * that rests on the circle has no error either. */
char *describe_error_of(const Subject *subject, double error);

/* "1.39× larger", "289 000× smaller" or "the same", of one error over another. */
Phrase describe_ratio(double ratio);

/* "none is enough; 72 come closest", for when no count meets the tolerance. */
char *describe_shortfall(const FewestSegments *fewest);

/* The control points, weights and power-basis coefficients of one placed segment, at full
 * precision, as lines of aligned columns for a fixed-width font. */
char *describe_numbers(const Subject *subject, int segment);

/* "256t⁸ − 1024t⁷ + … + 0.0078125": φ of a polynomial segment, and |p|² − w² of a rational one. */
char *describe_phi(const Subject *subject, int segment);

/* The zeros and extrema of one segment's φ, and its polynomial, in lines as describe_numbers() has.
 */
char *describe_landmarks(const Subject *subject, int segment);

/* For a row or a line among others: "Best (5)". */
Phrase describe_briefly(const Arc *arc);
