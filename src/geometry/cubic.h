/* The cubics of Dokken, Dæhlen, Lyche and Mørken (1990), under that paper's symbols. */
#pragma once

/* φ has the Bézier coefficients (0, 0, a, b, a, 0, 0). */
typedef struct {
    double a;
    double b;
    double K; /* b/a; infinite where a = 0 */
} CubicCoefficients;
