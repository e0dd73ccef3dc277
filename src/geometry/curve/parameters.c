#include "geometry/curve/parameters.h"

Parameters parameters_span(const Parameters *a, const Parameters *b, double least_step)
{
    Parameters all = {.count = 1};
    for (int i = 0, j = 0; (i < a->count || j < b->count) && all.count < MAX_PARAMETERS - 1;) {
        const bool from_a = j == b->count || (i < a->count && a->t[i] < b->t[j]);
        const double t = from_a ? a->t[i++] : b->t[j++];
        if (t > all.t[all.count - 1] + least_step)
            parameters_add(&all, t);
    }
    parameters_add(&all, 1);
    return all;
}
