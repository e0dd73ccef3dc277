/* The lesson on what a Bézier curve is. */
#include "claims.h"

void claims_bezier(Quote *lesson)
{
    Quote *q = &lesson[1];
    const Point *ends = q->solved.curve.unit.points;
    holds(q, "from 0 to 1",
          point_distance(sample(q, 0).position, ends[0]) +
                  point_distance(sample(q, 1).position, ends[1]) <
              1e-15);
    exactly(q, "t = 0.3", q->scene.probe);
    exactly(q, "30%",
            point_distance(sample(q, q->scene.probe).position, ends[0]) /
                point_distance(ends[1], ends[0]));
    holds(&lesson[2], "a quadratic", lesson[2].solved.curve.unit.degree == 2);

    q = &lesson[3];
    static const char *const weights[] = {"0.34", "0.44", "0.19", "0.03"};
    double sum = 0;
    exactly(q, "four control points", q->solved.curve.unit.degree + 1);
    exactly(q, "t = 0.3", q->scene.probe);
    for (int i = 0; i < 4; i++) {
        rounded(q, weights[i], bezier_basis(&q->solved.curve.unit, i, q->scene.probe));
        sum += bezier_basis(&q->solved.curve.unit, i, 0.77);
    }
    exactly(q, "add up to 1", sum);

    q = &lesson[4];
    exactly(q, "Four chords", q->arc.segments);
    rounded(q, "29%", -q->solved.analysis.radial.low);

    q = &lesson[5];
    holds(q, "the same axes", same_axes(q, &lesson[4]));
    exactly(q, "four quadratics", q->arc.segments);
    rounded(q, "6.1%", q->solved.analysis.radial.high);
    holds(q, "the corners are gone", q->solved.analysis.joins.corner == 0);

    q = &lesson[6];
    holds(q, "the same axes", same_axes(q, &lesson[4]));
    exactly(q, "four cubics", q->arc.segments);
    rounded(q, "0.027%", worst(q));

    holds(&lesson[7], "about 0.55", passes(&lesson[7], "points=1.0,0;1.0,0.55;0.55,1;0.0,1"));
}
