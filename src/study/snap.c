#include "study/snap.h"

#include "geometry/measure/handle.h"
#include "geometry/methods/method.h"
#include "scene/exercise.h"

double snap_reach(const Scene *scene, double usual)
{
    return scene_sets_exercise(scene) ? 0 : usual;
}

static MethodId nearest_method(const Arc *arc, double handle, double snap_distance)
{
    MethodId nearest = METHOD_CUSTOM;
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        if (method_get(method)->tuned)
            continue;
        const double distance = fabs(handle_of_method(arc, method) - handle);
        if (distance < snap_distance || (distance == snap_distance && nearest == METHOD_CUSTOM)) {
            snap_distance = distance;
            nearest = method;
        }
    }
    return nearest;
}

void snap_handle(Scene *scene, const Arc *arc, double handle, double snap_distance)
{
    const MethodId method = nearest_method(arc, handle, snap_reach(scene, snap_distance));
    scene->arc.method = METHOD_CUSTOM;
    scene->arc.handle = method == METHOD_CUSTOM
                            ? CLAMP(handle, -ARC_MAX_HANDLE, ARC_MAX_HANDLE)
                            : fmin(handle_of_method(arc, method), ARC_MAX_HANDLE);
    /* One L suits only one count of segments, so a tolerance can no longer choose it. */
    scene->arc.segments = arc->segments;
    scene->fewest = false;
}

MethodId snap_method(const Arc *arc)
{
    if (arc->method != METHOD_CUSTOM)
        return METHOD_CUSTOM;
    return isnan(arc->handle) ? METHOD_MIDPOINT : nearest_method(arc, arc->handle, 0);
}
