#include "geometry/curve/circle-jet.h"

/* With N = |w|² = 1 + φ, S = |w′|², g = w·w′, A = w × w′ and C = w′ × w″, the curvature is
 * κ = C/S^1.5. Resolving w′ and w″ along w and across it gives
 *
 *     NS = A² + g²   and   NC = AS + G,   where G = gA′ − Ag′.
 *
 * These turn κ − 1 and κ′ into sums in which every term holds φ or a derivative of it. */

/* κ − 1 = (G/S − (φNS + g²)/(A + N√S)) / (N√S) */
Curvature circle_jet_curvature(const CircleJet *point)
{
    const double S = point_dot(point->velocity, point->velocity);
    const double speed = sqrt(S);
    const double cube = S * speed;
    if (cube == 0)
        return (Curvature){NAN, NAN};

    const double C = point_cross(point->velocity, point->acceleration);
    const double A = point_cross(point->position, point->velocity);
    if (!(fabs(C - cube) < cube / 8 && A > 0 && circle_is_near(point->phi)))
        return (Curvature){C / cube, C / cube - 1};

    const double N = 1 + point->phi;
    const double g = point->g;
    const double G = g * point_cross(point->position, point->acceleration) - A * point->g_slope;
    const double sum = A + N * speed;
    const double excess = (G * sum - S * (point->phi * N * S + g * g)) / (N * cube * sum);
    return (Curvature){1 + excess, excess};
}
