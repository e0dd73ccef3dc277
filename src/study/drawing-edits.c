#include "study/drawing-edits.h"

#include "geometry/methods/method.h"

Scene edit_matching_segments(const Scene *scene)
{
    Scene matched = *scene;
    g_auto(Measurement) measurement = source_measure(&scene->source);
    if (!curve_has_drawn_arc(measurement.kind))
        return matched;
    const Arc arc = scene_arc(scene, &measurement);
    /* A polygon needs many sides, and a curve only one segment for each quarter turn. */
    const int own = measurement.arc.degree == 1 ? (int)ceil(fabs(arc.alpha) / 90 - 1e-6)
                                                : measurement.arc.segments;
    matched.arc.segments = CLAMP(own, MAX(1, method_fewest_segments(&arc)), ARC_MAX_SEGMENTS);
    return matched;
}

static Scene looking_afresh(Scene scene)
{
    scene.look = LOOK_FIT;
    scene.zoom = 0;
    scene.probe = NAN;
    return edit_matching_segments(&scene);
}

static void choose_item(Source *source, const ArcList *arcs, int index)
{
    const bool outline = arc_list_is_outline(arcs, index);
    source->arc = outline ? 0 : index + 1;
    source->run =
        outline ? source_range_of(source, arc_list_get(arcs, index)) : (SegmentRange){0, 0};
}

Source source_at_worst(Source source)
{
    source.arc = 0;
    source.run = (SegmentRange){0, 0};
    g_autoptr(ArcList) arcs = drawing_find_arcs(source.drawing, &source.criteria, NULL, NULL);
    if (arc_list_length(arcs) > 0 && arc_list_ranked(arcs, 0) != arc_list_worst_arc(arcs))
        choose_item(&source, arcs, arc_list_ranked(arcs, 0));
    return source;
}

Scene edit_drawing(const Scene *scene, const Drawing *drawing)
{
    Scene opened = scene_default();
    opened.layers = scene->layers;
    opened.source = source_of(drawing);
    return edit_worst(&opened);
}

Scene edit_worst(const Scene *scene)
{
    Scene chosen = *scene;
    chosen.source = source_at_worst(scene->source);
    return looking_afresh(chosen);
}

Scene edit_arc(const Scene *scene, int index)
{
    Scene chosen = *scene;
    g_auto(Measurement) measurement = source_measure(&scene->source);
    if (measurement.index == index)
        return chosen;
    choose_item(&chosen.source, measurement.arcs, index);
    return looking_afresh(chosen);
}

Scene edit_run(const Scene *scene, SegmentRange run)
{
    Scene chosen = *scene;
    chosen.source.arc = 0;
    chosen.source.run = run;
    return looking_afresh(chosen);
}

Scene edit_step_arc(const Study *study, int steps)
{
    const ArcList *arcs = study_arcs(study);
    if (!study_has_drawing(study) || arc_list_length(arcs) == 0)
        return study->scene;
    const int index = study->solution.measurement.index;
    const int rank = index < 0 ? 0 : arc_list_rank_of(arcs, index) + steps;
    return edit_arc(&study->scene,
                    arc_list_ranked(arcs, CLAMP(rank, 0, arc_list_length(arcs) - 1)));
}

static int same_arc_in(const Source *source, const DrawnArc *arc)
{
    const Subpath *subpath = &drawing_outline(source->drawing, arc->subpath)->path;
    g_autoptr(ArcList) arcs = drawing_find_arcs(source->drawing, &source->criteria, NULL, NULL);
    const int index = arc_list_index_at(arcs, arc->subpath, subpath, arc->run.first);
    return arc_list_is_outline(arcs, index) ? 0 : index + 1;
}

Scene edit_following_drawing(const Study *study, const Scene *edited)
{
    Scene scene = *edited;
    const Source *before = &study->scene.source;
    if (!study_has_drawing(study) || scene.source.drawing != before->drawing)
        return scene;
    if (!criteria_equal(&before->criteria, &scene.source.criteria) && scene.source.run.first == 0)
        scene.source.arc = study_has_drawn_arc(study)
                               ? same_arc_in(&scene.source, &study->solution.measurement.arc)
                               : 0;
    else if (source_equal(before, &scene.source) && !scene_same_curve(&study->scene, &scene))
        scene.source.overlay = true;
    return scene;
}
