#include "export/report-text.h"

#include <glib/gi18n.h>

#include "geometry/measure/subject.h"
#include "geometry/methods/method.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "text/columns.h"
#include "text/notation.h"

enum { INPUT_DIGITS = 15, HANDLE_DIGITS = 12, SAMPLE_DIGITS = 7, PARAMETER_DIGITS = 6 };

/* Takes the value over. */
static void add_row(GString *cells, const char *label, char *value)
{
    g_string_append_printf(cells, "%s\t%s\n", label, value);
    g_free(value);
}

static char *number(double value)
{
    return g_strdup(notation_short(value, INPUT_DIGITS).text);
}

static char *angle(double degrees)
{
    return g_strdup(notation_degrees(degrees, INPUT_DIGITS).text);
}

static char *length(const Scene *scene, double value)
{
    return g_strdup(describe_with_unit(scene, notation_short(value, INPUT_DIGITS).text).text);
}

static void add_maker(GString *cells, const Scene *scene, const Measurement *measurement,
                      const Arc *arc)
{
    const DrawnArc *drawn = &measurement->arc;
    if (curve_has_drawn_arc(measurement->kind)) {
        add_row(cells, _("Drawing"), g_strdup(describe_choice(&scene->source, measurement).text));
        add_row(cells, _("Drawn as"), g_strdup(describe_maker(drawn).text));
        if (maker_is_ambiguous(&drawn->maker))
            add_row(cells, _("Methods that fit"),
                    g_strdup(describe_candidates(&drawn->maker).text));
        if (!isnan(drawn->maker.handle))
            add_row(cells, _("Its handle L"), g_strdup(describe_handles(&drawn->maker).text));
        add_row(cells, _("Its deviation"),
                g_strdup(describe_straying(drawn, drawn_arc_deviation(drawn)).text));
        if (!isnan(drawn->roundness))
            add_row(cells, _("Its roundness"),
                    g_strdup(describe_straying(drawn, drawn->roundness).text));
    }
    if (measurement->kind == CURVE_OF_DRAWING)
        return;
    add_row(cells, _("Method"), describe_method(arc));
    add_row(cells, _("Formula"), g_strdup(describe_formula(arc)));
    add_row(cells, _("Source"), g_strdup(_(method_full_source(method_get(arc->method)))));
}

static void add_placement(GString *cells, const Scene *scene, const Arc *arc)
{
    if (arc->radius != 1 || scene_unit(scene) != UNIT_NONE)
        add_row(cells, _("Radius"), length(scene, arc->radius));
    if (arc->start != 0)
        add_row(cells, _("Start"), angle(arc->start));
    if (!arc_is_circular(arc))
        add_row(cells, _("Ratio"), number(arc->ratio));
    const Point polar = {true_arc_stretch_angle(arc->start, arc->ratio),
                         true_arc_stretch_angle(arc->start + arc->alpha, arc->ratio)};
    if (!arc_is_closed(arc) && (polar.x != arc->start || polar.y != arc->start + arc->alpha))
        add_row(cells, _("True angles"),
                g_strdup_printf(_("from %s to %s; α and the start are parametric"),
                                notation_degrees(polar.x, 4).text,
                                notation_degrees(polar.y, 4).text));
    if (arc->rotation != 0)
        add_row(cells, _("Rotation"), angle(arc->rotation));
    if (arc->centre.x != 0 || arc->centre.y != 0)
        add_row(cells, _("Centre"),
                g_strdup_printf(_("(%s, %s)"), notation_short(arc->centre.x, INPUT_DIGITS).text,
                                notation_short(arc->centre.y, INPUT_DIGITS).text));
}

static void add_arc(GString *cells, const Scene *scene, const Measurement *measurement,
                    const Arc *arc, const Subject *subject)
{
    const bool drawn = measurement->kind == CURVE_OF_DRAWING;
    add_maker(cells, scene, measurement, arc);
    add_row(cells, _("Arc α"), angle(arc->alpha));
    add_row(cells, _("Segments"), g_strdup_printf("%d", subject_segments(subject)));
    if (!drawn)
        add_row(cells, _("Each segment spans"), angle(arc_span(arc)));
    add_placement(cells, scene, arc);
    if (arc->grid > 0 && !drawn)
        add_row(cells, _("Grid"), length(scene, arc->grid));
    if (scene->fewest && !drawn)
        add_row(cells, _("Tolerance"), length(scene, scene_tolerance(scene, measurement)));
    if (!isnan(subject->handle))
        add_row(cells, _("Handle L"),
                g_strdup(notation_general(subject->handle, HANDLE_DIGITS).text));
}

static char *list_parameters(const Parameters *places)
{
    if (places->count == 0)
        return g_strdup(C_("places", "none"));
    GString *list = g_string_new(NULL);
    for (int i = 0; i < places->count; i++)
        g_string_append_printf(list, "%s%s", i > 0 ? "  " : "",
                               notation_short(places->t[i], PARAMETER_DIGITS).text);
    return g_string_free(list, FALSE);
}

static void add_analysis(GString *cells, const Scene *scene, const Subject *subject)
{
    const Analysis analysis = subject->analysis;
    const double radius = subject->truth.radius;
    if (!analysis.covers)
        add_row(cells, _("Coverage"), g_strdup(_("The curve does not cover the arc")));
    add_row(cells, _("Joins"), describe_joins(&analysis.joins));
    if (analysis.order > 0)
        add_row(cells, _("Order of convergence"), g_strdup_printf("%d", analysis.order));
    if (radius != 1 || scene->fewest || scene_unit(scene) != UNIT_NONE)
        add_row(cells, _("Deviation at this radius"),
                g_strdup(describe_deviation(scene, subject).text));

    g_string_append_printf(cells, "\n%s\n", _("Errors at radius 1"));
    add_row(cells, _("Maximum |φ|"), describe_error_of(subject, analysis.max_phi));
    add_row(cells, _("Maximum |e|"), describe_error_of(subject, analysis.max_radial));
    add_row(cells, _("Mean |e|"), describe_error_of(subject, analysis.mean_radial));
    add_row(cells, _("Maximum curvature error"),
            describe_error_of(subject, analysis.max_curvature_error));

    g_string_append_printf(cells, "\n%s\n", _("The first segment"));
    if (!analysis.exact) {
        add_row(cells, _("Extrema of φ at t"), list_parameters(&analysis.first.extrema));
        add_row(cells, _("Zeros of φ at t"), list_parameters(&analysis.first.zeros));
    }
}

static char *list_samples(const Subject *subject, int samples)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    g_string_append_printf(cells, "\nt\t x\t y\t φ\t e\t κ\t %s\n", _("curvature error"));
    for (int i = 0; i <= samples; i++) {
        const double t = (double)i / samples;
        const Sample sample = subject_sample(subject, 0, t);
        const Point at = true_arc_place(&subject->truth, sample.position);
        const double values[] = {
            at.x, at.y, sample.phi, sample.e, sample.curvature, sample.curvature_error,
        };
        g_string_append(cells, notation_short(t, PARAMETER_DIGITS).text);
        for (size_t k = 0; k < G_N_ELEMENTS(values); k++)
            g_string_append_printf(cells, "\t%s%s", values[k] < 0 ? "" : " ",
                                   notation_general(values[k], SAMPLE_DIGITS).text);
        g_string_append_c(cells, '\n');
    }
    return columns_align(cells->str);
}

char *report_text(const Scene *scene, const Measurement *measurement, const Arc *arc,
                  const Subject *subject, int samples)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    add_arc(cells, scene, measurement, arc, subject);
    add_analysis(cells, scene, subject);

    g_autofree char *figures = columns_align(cells->str);
    g_autofree char *numbers = describe_numbers(subject, 0);
    g_autofree char *rows = samples > 0 ? list_samples(subject, samples) : g_strdup("");
    return g_strconcat(figures, "\n", numbers, "\n", rows, NULL);
}
