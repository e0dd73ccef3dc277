/* The drift is ϑ(u) − hu, where ϑ is the angle of w(u). It shrinks as h³ while its two terms shrink
 * as h, so for small angles their linear parts are cancelled on paper. */
#include "geometry/symmetric/drift.h"

static const double SMALL_TANGENT = 0.125;

/* atan x − x, for x up to SMALL_TANGENT in size. */
static double atan_excess(double x)
{
    const double y = x * x;
    const double y2 = y * y;
    const double y4 = y2 * y2;
    const double head = (y * (1.0 / 5) - 1.0 / 3) + y2 * (y * (1.0 / 9) - 1.0 / 7);
    const double tail = (y * (1.0 / 13) - 1.0 / 11) + y2 * (y * (1.0 / 17) - 1.0 / 15);
    return x * y * (head + y4 * (tail - y4 * (1.0 / 19)));
}

/* ϑ = 2 atan(Tu) and h = 2 atan T. */
static double exact_drift(const UnitForm *form, double u)
{
    const double T = form_quarter_tangent(form);
    if (T <= SMALL_TANGENT)
        return 2 * (atan_excess(T * u) - u * atan_excess(T));
    return 2 * (atan(T * u) - u * atan(T));
}

/* ϑ = atan(uY/X) and h = atan r, where r is Y/X at the ends. Y − rX has no constant term. */
static double small_drift(const UnitForm *form, double t, Point position)
{
    const double u = 2 * t - 1;
    const double omega = omega_of_t(t);
    const double r = form->end.y / form->end.x;
    double lead = 0;
    for (int k = form->degree / 2; k > 0; k--)
        lead = (lead + form->position[k].y - r * form->position[k].x) * omega;
    lead /= position.x;
    return u * lead + (atan_excess(u * (r + lead)) - u * atan_excess(r));
}

static bool is_small(Point point)
{
    return fabs(point.y) < SMALL_TANGENT * point.x;
}

/* Whether the middle has passed through the centre, so that the curve goes round the wrong way. */
static bool is_reversed(const UnitForm *form)
{
    return form->degree == 3 && form->position[0].x + form->position[1].x < 0;
}

double drift_at(const UnitForm *form, int segment, double t, Point position)
{
    const double u = 2 * t - 1;
    if (form->exact)
        return exact_drift(form, u);

    const int lost_turns = is_reversed(form) ? segment + (u > 0) : 0;
    double drift = 0;
    if (t == 0 || t == 1) {
        drift = 0;
    } else if (is_small(form->end) && is_small(position)) {
        drift = small_drift(form, t, position);
    } else {
        /* In the second half, or its mirror image, ϑ stays between −90° and 270°. */
        const double side = u > 0 ? 1 : -1;
        double angle = atan2(side * position.y, position.x);
        if (angle < 0 && position.x < 0)
            angle += 2 * M_PI;
        drift = side * angle - form->h * u;
    }
    return drift - 2 * M_PI * lost_turns;
}

bool drift_goes_round(const UnitForm *form)
{
    return form->degree != 3 || form->position[0].x + form->position[1].x > 0;
}
