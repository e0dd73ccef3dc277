#include "geometry/curve/angle.h"

/* For at most 45° either way. */
static Point small_direction(double degrees)
{
    if (fabs(degrees) == 45)
        return (Point){M_SQRT1_2, copysign(M_SQRT1_2, degrees)};
    if (fabs(degrees) == 30)
        return (Point){sqrt(3) / 2, copysign(0.5, degrees)};
    const double radians = degrees * ANGLE_RADIANS_PER_DEGREE;
    return (Point){cos(radians), sin(radians)};
}

Point angle_direction(double degrees)
{
    if (!isfinite(degrees))
        return (Point){1, 0};
    if (fabs(degrees) > 1e6)
        degrees = fmod(degrees, 360);

    /* Taking off whole quarter turns is exact. Adding to zero turns −0 into 0. */
    const int quarters = (int)(degrees * (1.0 / 90) + copysign(0.5, degrees));
    const Point rest = small_direction(degrees - 90.0 * quarters);
    switch ((unsigned)quarters % 4) {
    case 0:
        return (Point){rest.x, 0 + rest.y};
    case 1:
        return (Point){0 - rest.y, rest.x};
    case 2:
        return (Point){-rest.x, 0 - rest.y};
    default:
        return (Point){0 + rest.y, -rest.x};
    }
}
