#include "export/report-text.h"

#include <glib/gi18n.h>

#include "geometry/measure/subject.h"
#include "geometry/methods/method.h"
#include "scene/columns.h"
#include "scene/describe.h"
#include "scene/notation.h"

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

static void add_arc(GString *cells, const Scene *scene, const Arc *arc, const Subject *subject)
{
    const Method *method = method_get(arc->method);
    add_row(cells, _("Method"), describe_method(arc));
    add_row(cells, _("Formula"), g_strdup(describe_formula(arc)));
    add_row(cells, _("Source"), g_strdup(_(method->source)));
    add_row(cells, _("Arc α"), angle(arc->alpha));
    add_row(cells, _("Segments"), g_strdup_printf("%d", subject_segments(subject)));
    add_row(cells, _("Each segment spans"), angle(arc_span(arc)));
    if (arc->radius != 1)
        add_row(cells, _("Radius"), number(arc->radius));
    if (arc->start != 0)
        add_row(cells, _("Start"), angle(arc->start));
    if (!arc_is_circular(arc))
        add_row(cells, _("Ratio"), number(arc->ratio));
    if (scene->fewest)
        add_row(cells, _("Tolerance"), number(scene->tolerance));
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
    if (radius != 1 || scene->fewest)
        add_row(cells, _("Deviation at this radius"),
                describe_error_of(subject, analysis.max_radial * radius));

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

char *report_text(const Scene *scene, const Arc *arc, const Subject *subject, int samples)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    add_arc(cells, scene, arc, subject);
    add_analysis(cells, scene, subject);

    g_autofree char *figures = columns_align(cells->str);
    g_autofree char *numbers = describe_numbers(subject, 0);
    g_autofree char *rows = samples > 0 ? list_samples(subject, samples) : g_strdup("");
    return g_strconcat(figures, "\n", numbers, "\n", rows, NULL);
}
