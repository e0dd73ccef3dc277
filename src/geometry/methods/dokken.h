/* The formulas of Dokken, Dæhlen, Lyche and Mørken (1990), as that paper prints them. Its α is one
 * segment's angle, in radians.
 *
 * Those with 1 − cos α lose their digits as α shrinks. The solvers in cubic.c find the same values
 * in a way that does not. */
#pragma once

/* Equations (8) and (9): φ has the Bézier coefficients (0, 0, a, b, a, 0, 0). */
double dokken_a(double alpha, double L);
double dokken_b(double alpha, double L);

/* Equation (7). */
double dokken_phi(double a, double b, double t);

/* Theorem 1: the handle that makes φ(½) zero, and the greatest φ that is left. */
double dokken_L_1(double alpha);
double dokken_epsilon_1(double alpha);

/* Theorem 2: the factor that pulls Theorem 1's curve in, and the greatest |φ| after that. */
double dokken_rho(double epsilon_1);
double dokken_epsilon_2(double epsilon_1);

/* Lemma 3, equation (14): the K = b/a at which φ equioscillates. */
double dokken_K_3(void);

/* Theorem 4, equation (15): the handle that gives that K. */
double dokken_L_3(double alpha);
