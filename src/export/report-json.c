#include "export/report-json.h"

#include "export/inspection.h"
#include "export/json.h"
#include "geometry/measure/subject.h"
#include "geometry/methods/method.h"
#include "scene/settings.h"

static void put_arc(Json *json, const Scene *scene, const Measurement *measurement, const Arc *arc,
                    const Subject *subject)
{
    const bool drawn = measurement->kind == CURVE_OF_DRAWING;
    json_put_word(json, "method", drawn ? NULL : method_get(arc->method)->id);
    json_put_number(json, "alpha", arc->alpha);
    json_put_number(json, "segments", subject_segments(subject));
    json_put_number(json, "degree", subject->degree);
    if (arc->method == METHOD_BEST && !drawn) {
        g_autofree char *ends = settings_format(scene, "ends");
        json_put_string(json, "ends", ends);
    } else {
        json_put_null(json, "ends");
    }
    json_put_number(json, "handle", subject->handle);
    json_put_number(json, "rho",
                    arc->method == METHOD_SCALED && !drawn ? subject->prototype.points[0].x
                                                           : (double)NAN);
    json_put_placement(json, arc);
    json_put_word(json, "unit", unit_id(scene_unit(scene)));
    const double polar_start = true_arc_stretch_angle(arc->start, arc->ratio);
    json_put_number(json, "polar_start", polar_start);
    json_put_number(json, "polar_alpha",
                    arc_is_circular(arc) || arc_is_closed(arc)
                        ? arc->alpha
                        : true_arc_stretch_angle(arc->start + arc->alpha, arc->ratio) -
                              polar_start);
    json_put_number(json, "tolerance",
                    scene->fewest && !drawn ? scene_tolerance(scene, measurement) : (double)NAN);
    json_put_bool(json, "closed", subject->contour.closed);
}

static void put_joins(Json *json, const Joins *joins)
{
    if (!joins->present) {
        json_put_null(json, "joins");
        return;
    }
    json_open_object(json, "joins");
    json_put_number(json, "parametric", joins->parametric);
    json_put_number(json, "geometric", joins->geometric);
    json_put_number(json, "corner", joins->corner);
    json_put_number(json, "gap", joins->gap);
    json_close_object(json);
}

static void put_parameters(Json *json, const char *key, const Parameters *parameters)
{
    json_open_array(json, key);
    for (int i = 0; i < parameters->count; i++)
        json_put_number(json, NULL, parameters->t[i]);
    json_close_array(json);
}

static void put_analysis(Json *json, const Subject *subject)
{
    const Analysis analysis = subject->analysis;
    json_put_bool(json, "covers", analysis.covers);
    json_put_number(json, "max_phi", analysis.max_phi);
    json_put_number(json, "max_radial", analysis.max_radial);
    json_put_number(json, "mean_radial", analysis.mean_radial);
    json_put_number(json, "max_curvature_error", analysis.max_curvature_error);
    json_put_number(json, "deviation", analysis.max_radial * subject->truth.radius);
    json_put_positive(json, "order", analysis.order);
    put_joins(json, &analysis.joins);
    put_parameters(json, "extrema", &analysis.first.extrema);
    put_parameters(json, "zeros", &analysis.first.zeros);
}

static void add_curve(Json *json, const Bezier *curve)
{
    json_open_object(json, NULL);
    json_open_array(json, "points");
    for (int i = 0; i <= curve->degree; i++)
        json_put_pair(json, NULL, curve->points[i]);
    json_close_array(json);
    json_open_array(json, "weights");
    for (int i = 0; i <= curve->degree; i++)
        json_put_number(json, NULL, curve->weights[i]);
    json_close_array(json);
    json_close_object(json);
}

static void add_sample(Json *json, const Subject *subject, double t)
{
    const Sample sample = subject_sample(subject, 0, t);
    const Point position = true_arc_place(&subject->truth, sample.position);
    json_open_object(json, NULL);
    json_put_number(json, "t", t);
    json_put_number(json, "x", position.x);
    json_put_number(json, "y", position.y);
    json_put_number(json, "phi", sample.phi);
    json_put_number(json, "e", sample.e);
    json_put_number(json, "curvature", sample.curvature);
    json_put_number(json, "curvature_error", sample.curvature_error);
    json_close_object(json);
}

char *report_json(const Scene *scene, const Measurement *measurement, const Arc *arc,
                  const Subject *subject, int samples, bool off_limits)
{
    Json document = json_start(2);
    Json *json = &document;
    json_open_object(json, NULL);
    put_arc(json, scene, measurement, arc, subject);
    put_analysis(json, subject);
    if (scene->target.deviation > 0)
        json_put_bool(json, "reached", !off_limits && scene_meets_target(scene, subject));
    else
        json_put_null(json, "reached");
    if (curve_has_drawn_arc(measurement->kind)) {
        json_open_object(json, "drawing");
        inspection_put_arc(json, scene->source.drawing, &measurement->arc);
        json_close_object(json);
    }

    json_open_array(json, "curves");
    for (int i = 0; i < subject_segments(subject); i++) {
        const Bezier curve = subject_placed_segment(subject, i);
        add_curve(json, &curve);
    }
    json_close_array(json);

    json_open_array(json, "samples");
    for (int i = 0; samples > 0 && i <= samples; i++)
        add_sample(json, subject, (double)i / samples);
    json_close_array(json);

    json_close_object(json);
    return json_finish(json);
}
