#include "geometry/curve/subpath.h"

/* A segment under this fraction of both its neighbours must not break an arc in two. It is a
 * judgement. */
static const double sliver_fraction = 0.005;

static double size_of(const Bezier *segment)
{
    return box_extent(bezier_hull(segment));
}

bool subpath_is_sliver(const Subpath *subpath, int index)
{
    index %= subpath->count;
    if (subpath->count < 3 || (!subpath->closed && (index == 0 || index + 1 == subpath->count)))
        return false;
    const double size = size_of(&subpath->segments[index]) / sliver_fraction;
    return size < size_of(subpath_segment(subpath, index + 1)) &&
           size < size_of(subpath_segment(subpath, index + subpath->count - 1));
}

bool subpath_run_is_closed(const Subpath *subpath, SubpathRun run)
{
    return subpath->closed &&
           run.count + subpath_is_sliver(subpath, run.first + run.count) >= subpath->count;
}

Contour subpath_sample(const Subpath *subpath, SubpathRun run, int most)
{
    const int count = run.count < most ? run.count : most;
    Contour contour = {.closed = subpath_run_is_closed(subpath, run)};
    for (long long k = 0; k < count; k++) {
        const int index = run.first + (k > 0 ? (int)(k * (run.count - 1) / (count - 1)) : 0);
        if (run.count == 1 || !subpath_is_sliver(subpath, index))
            contour_append(&contour, subpath_segment(subpath, index));
    }
    return contour;
}

Contour subpath_contour(const Subpath *subpath, SubpathRun run)
{
    return subpath_sample(subpath, run, run.count);
}

double subpath_own_rounding(const Subpath *subpath)
{
    const Axes axes = affine_axes(&subpath->frame);
    return subpath->rounding / numeric_max(axes.along, axes.across);
}
