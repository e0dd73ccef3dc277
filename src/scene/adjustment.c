#include "scene/adjustment.h"

#include "geometry/methods/free-curve.h"
#include "geometry/methods/zero-sets.h"

Scene adjustment_prepared(const Scene *scene, const Setting *setting)
{
    Scene prepared = *scene;
    if (setting->methods == 0 || setting->methods & 1U << scene->arc.method)
        return prepared;

    Arc *arc = &prepared.arc;
    arc->method = (MethodId)g_bit_nth_lsf(setting->methods, -1);
    g_auto(Measurement) measurement = source_measure(&scene->source);
    Arc solved;
    g_autoptr(Subject) subject = scene_solve(scene, &measurement, &solved, NULL);
    if (subject == NULL || !curve_has_method(measurement.kind))
        return prepared;
    if (arc->method == METHOD_CUSTOM && subject->handle <= ARC_MAX_HANDLE)
        arc->handle = subject->handle;
    else if (arc->method == METHOD_SCALED && scene->arc.method == METHOD_MIDPOINT)
        arc->rho = 1;
    else if (arc->method == METHOD_ZEROS && zeros_of_method(&solved).count > 0)
        arc->zeros = zeros_of_method(&solved);
    else if (arc->method == METHOD_FREE &&
             box_extent(bezier_hull(&subject->prototype)) < ARC_MAX_COORDINATE)
        arc->free = subject->prototype;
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
