#include "study/origin.h"

#include "geometry/methods/method.h"

static bool has_own_rho(const Arc *arc)
{
    return arc->method == METHOD_SCALED && !isnan(arc->rho);
}

Origin origin_of(const Scene *scene, MethodId last)
{
    const Arc *arc = &scene->arc;
    const bool own = method_get(arc->method)->family == FAMILY_OWN;
    const bool left = own || has_own_rho(arc);
    return (Origin){own ? last : arc->method, arc->segments, NAN, scene->fewest, left, left};
}

/* Weights that land on the circle make `rational`, although the viewer did not choose it. */
static bool is_shaped_into_rational(const Scene *before, const Scene *after)
{
    return after->arc.method == METHOD_RATIONAL &&
           (before->arc.method == METHOD_RATIONAL ||
            !bezier_equal(&before->arc.free, &after->arc.free));
}

Origin origin_after_edit(Origin present, Origin at_start, const Scene *before, const Scene *after)
{
    Origin fresh = origin_of(after, at_start.method);
    fresh.given = fresh.left && at_start.given;
    if (!fresh.left && !(present.left && is_shaped_into_rational(before, after)))
        return fresh;
    const bool newly_scaled = has_own_rho(&after->arc) && at_start.method != METHOD_SCALED;
    if (newly_scaled || !source_same_arc(&before->source, &after->source))
        return fresh;
    at_start.left = true;
    return at_start;
}

Scene origin_restored(Origin origin, const Scene *scene)
{
    Scene restored = *scene;
    restored.arc.method = origin.method;
    restored.arc.segments = origin.segments;
    restored.arc.alpha = isnan(origin.alpha) ? scene->arc.alpha : origin.alpha;
    restored.arc.rho = NAN;
    restored.fewest = origin.fewest;
    return restored;
}
