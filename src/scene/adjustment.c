#include "scene/adjustment.h"

#include "geometry/methods/free-curve.h"
#include "geometry/methods/zero-sets.h"

static bool leaves_values_open(const Arc *arc)
{
    return (arc->method == METHOD_CUSTOM && isnan(arc->handle)) ||
           (arc->method == METHOD_SCALED && isnan(arc->rho)) ||
           (arc->method == METHOD_FREE && !arc_has_own_points(arc));
}

Scene adjustment_prepared(const Scene *scene, const Setting *setting)
{
    Scene prepared = *scene;
    Arc *arc = &prepared.arc;
    const bool reads = setting->methods & 1U << arc->method;
    if (setting->methods == 0 || (reads && !leaves_values_open(arc)))
        return prepared;

    arc->method = reads ? arc->method : (MethodId)g_bit_nth_lsf(setting->methods, -1);
    g_auto(Measurement) measurement = source_measure(&scene->source);
    Arc solved;
    g_autoptr(Subject) subject = scene_solve(scene, &measurement, &solved, NULL);
    if (subject == NULL || !curve_has_method(measurement.kind))
        return prepared;
    const Bezier *curve = &subject->prototype;
    if (arc->method == METHOD_CUSTOM && subject->handle <= ARC_MAX_HANDLE)
        arc->handle = subject->handle;
    else if (arc->method == METHOD_SCALED && (reads || scene->arc.method == METHOD_MIDPOINT))
        arc->rho = CLAMP(curve->points[0].x, ARC_MIN_RHO, ARC_MAX_RHO);
    else if (arc->method == METHOD_ZEROS && zeros_of_method(&solved).count > 0)
        arc->zeros = zeros_of_method(&solved);
    else if (arc->method == METHOD_FREE && box_extent(bezier_hull(curve)) < ARC_MAX_COORDINATE)
        arc->free = *curve;
    return prepared;
}

bool adjustment_apply(Scene *scene, const Setting *setting, const char *text, GError **error)
{
    Scene adjusted = adjustment_prepared(scene, setting);
    if (!setting_read(setting, text, &adjusted, error))
        return false;
    Arc *arc = &adjusted.arc;
    if (arc_has_own_points(arc) && adjusted.source.drawing == NULL &&
        arc_span(arc) != arc_span(&scene->arc))
        arc->free = free_curve_respanned(&arc->free, arc_span(&scene->arc), arc_span(arc));
    *scene = adjusted;
    return true;
}
