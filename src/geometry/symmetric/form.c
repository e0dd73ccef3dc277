#include "geometry/symmetric/form.h"

#include "geometry/curve/angle.h"

UnitForm form_begin(int degree, double span)
{
    const Point end = angle_direction(span / 2);
    return (UnitForm){
        .degree = degree,
        .h = span / 2 * ANGLE_RADIANS_PER_DEGREE,
        .end = end,
        .end_radius = 1,
        .handle = NAN,
        .position = {end},
        .plain_from = INFINITY,
    };
}

/* With a dot for d/dω: x′ = −2uẊ and y′ = Y − 2(1 − ω)Ẏ. */
void form_differentiate(UnitForm *form)
{
    const int last = form->degree / 2;
    for (int k = 0; k <= last; k++) {
        const Point next = k < last ? form->position[k + 1] : (Point){0, 0};
        form->velocity[k] = (Point){-2 * (k + 1) * next.x,
                                    (2 * k + 1) * form->position[k].y - 2 * (k + 1) * next.y};
    }
}

/* X and Y are polynomials in (iu)² = ω − 1. */
void form_set_series(UnitForm *form, const double a[BEZIER_MAX_POINTS])
{
    const int last = form->degree / 2;
    for (int k = 0; k <= form->degree; k += 2)
        form->position[k / 2] = (Point){a[k], a[k + 1]};
    for (int pass = 0; pass < last; pass++)
        for (int m = last - 1; m >= pass; m--)
            form->position[m] = point_sub(form->position[m], form->position[m + 1]);

    /* Near the centre, 1 + φ would cancel. */
    const double phi = error_shape_at(&form->phi, 0);
    form->end_radius = phi > -0.5 ? sqrt(1 + phi) : point_length(form->position[0]);
    form->position[0] = point_scale(form->end, form->end_radius);
    form_differentiate(form);
}

double form_quarter_tangent(const UnitForm *form)
{
    const Point end = form->end;
    return end.x >= 0 ? end.y / (1 + end.x) : (1 - end.x) / end.y;
}

/* The rational quadratic is at the angle ϑ = 2 atan(Tu), where T = tan(θ/4). */
static CircleJet exact_point(const UnitForm *form, double u)
{
    const double T = form_quarter_tangent(form);
    const double reciprocal = 1 / (1 + T * u * T * u);
    const Point position = {(1 - T * u) * (1 + T * u) * reciprocal, 2 * T * u * reciprocal};
    const Point forward = point_perpendicular(position);
    const double rate = 2 * T * reciprocal;
    return (CircleJet){
        .position = position,
        .velocity = point_scale(forward, rate),
        .acceleration = point_scale(point_along(position, forward, T * u), -rate * rate),
    };
}

static inline Point polynomial_position(const UnitForm *form, double u, double omega)
{
    Point sum = form->position[form->degree / 2];
    for (int k = form->degree / 2 - 1; k >= 0; k--)
        sum = point_along(form->position[k], sum, omega);
    return (Point){sum.x, u * sum.y};
}

Point form_position(const UnitForm *form, double t)
{
    if (form->exact)
        return exact_point(form, 2 * t - 1).position;
    return polynomial_position(form, 2 * t - 1, omega_of_t(t));
}

double form_phi(const UnitForm *form, double t)
{
    const double omega = omega_of_t(t);
    if (omega <= form->plain_from)
        return error_shape_at(&form->phi, omega);
    const Point position = form_position(form, t);
    return point_dot(position, position) - 1;
}

CircleJet form_jet(const UnitForm *form, double t)
{
    const double u = 2 * t - 1;
    if (form->exact)
        return exact_point(form, u);

    const double omega = omega_of_t(t);
    Point velocity = form->velocity[form->degree / 2];
    Point rate = {0, 0};
    for (int k = form->degree / 2 - 1; k >= 0; k--) {
        rate = point_along(velocity, rate, omega);
        velocity = point_along(form->velocity[k], velocity, omega);
    }
    const ErrorJet phi = error_shape_jet(&form->phi, omega);
    return (CircleJet){
        .position = polynomial_position(form, u, omega),
        .velocity = {u * velocity.x, velocity.y},
        .acceleration = {velocity.x - 2 * u * u * rate.x, -2 * u * rate.y},
        .phi = omega <= form->plain_from ? phi.value : form_phi(form, t),
        .g = -u * phi.first,
        .g_slope = 2 * u * u * phi.second - phi.first,
    };
}

/* |w| stands for √(1 + φ), which would lose half its digits near the centre. */
double form_radial(const UnitForm *form, double t)
{
    return form_phi(form, t) / (1 + point_length(form_position(form, t)));
}

/* Horner's rule can run on Bézier coefficients: multiplying them by ω = 4t(1 − t) raises their
 * degree by two. */
static void times_omega(Point *points, int degree)
{
    const double scale = 4.0 / ((degree + 1) * (degree + 2));
    points[degree + 2] = (Point){0, 0};
    for (int i = degree + 1; i > 0; i--)
        points[i] = point_scale(points[i - 1], scale * i * (degree + 2 - i));
    points[0] = (Point){0, 0};
}

static void symmetric_points(const UnitForm *form, Point result[FORM_MAX_TERMS])
{
    const int last = form->degree / 2;
    const int even = 2 * last;
    Point points[BEZIER_MAX_POINTS] = {form->position[last]};
    for (int k = last - 1; k >= 0; k--) {
        const int degree = 2 * (last - k);
        times_omega(points, degree - 2);
        for (int i = 0; i <= degree; i++)
            points[i] = point_add(points[i], form->position[k]);
    }

    /* (X, u·Y), of one degree more than X and Y. */
    for (int i = 0; i <= last; i++) {
        const Point before = points[i > 0 ? i - 1 : 0];
        result[i] = point_lerp((Point){points[i].x, -points[i].y}, before, (double)i / (even + 1));
    }
    if (form->degree > even)
        return;

    /* An even degree has no term in that top power: undo the raise. */
    for (int i = 1; i <= last; i++)
        result[i] =
            point_along(result[i], point_sub(result[i], result[i - 1]), (double)i / (even + 1 - i));
    result[last].y = 0;
}

void form_leading_points(const UnitForm *form, Point points[FORM_MAX_TERMS])
{
    if (isnan(form->handle)) {
        symmetric_points(form, points);
        for (int i = 1; i <= form->degree / 2; i++)
            points[i] = angle_turn(points[i], form->end);
        if (error_shape_jet(&form->phi, 0).first == 0)
            points[1].x = form->end_radius;
    } else {
        points[1] = (Point){form->end_radius, form->end_radius * form->handle};
    }
    points[0] = (Point){form->end_radius, 0};
}
