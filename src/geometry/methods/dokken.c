#include "geometry/methods/dokken.h"

#include <math.h>

double dokken_a(double alpha, double L)
{
    return (3 * L * L + 2 * L * sin(alpha) - 2 * (1 - cos(alpha))) / 5;
}

double dokken_b(double alpha, double L)
{
    return (-9 * L * L * cos(alpha) + 18 * L * sin(alpha) - 10 * (1 - cos(alpha))) / 10;
}

double dokken_phi(double a, double b, double t)
{
    return 15 * a * pow(1 - t, 4) * pow(t, 2) + 20 * b * pow(1 - t, 3) * pow(t, 3) +
           15 * a * pow(1 - t, 2) * pow(t, 4);
}

double dokken_L_1(double alpha)
{
    return 4.0 / 3 * tan(alpha / 4);
}

double dokken_epsilon_1(double alpha)
{
    return 4.0 / 27 * pow(sin(alpha / 4), 6) / pow(cos(alpha / 4), 2);
}

double dokken_rho(double epsilon_1)
{
    return sqrt(2 / (2 + epsilon_1));
}

double dokken_epsilon_2(double epsilon_1)
{
    return epsilon_1 / (2 + epsilon_1);
}

double dokken_K_3(void)
{
    return 0.5 - cbrt(3 - 2 * M_SQRT2) - cbrt(3 + 2 * M_SQRT2);
}

double dokken_L_3(double alpha)
{
    const double K_3 = dokken_K_3();
    const double root = sqrt(pow((9 - 2 * K_3) * sin(alpha), 2) -
                             6 * (2 * K_3 + 3 * cos(alpha)) * (5 - 2 * K_3) * (1 - cos(alpha)));
    return ((9 - 2 * K_3) * sin(alpha) - root) / (3 * (2 * K_3 + 3 * cos(alpha)));
}
