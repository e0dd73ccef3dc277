#include "scene/describe.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "text/columns.h"
#include "text/notation.h"
#include "text/round-number.h"

const char *describe_contact(Ends ends)
{
    /* Translators: in "Best (degree 5, tangent)": what matches the circle at a segment's ends. */
    static const char *const names[ENDS_COUNT] = {
        NC_("ends", "free"),
        NC_("ends", "position"),
        NC_("ends", "tangent"),
        NC_("ends", "curvature"),
    };
    return g_dpgettext2(NULL, "ends", names[ends]);
}

static bool has_own_rho(const Arc *arc)
{
    return arc->method == METHOD_SCALED && !isnan(arc->rho);
}

const char *describe_formula(const Arc *arc)
{
    return has_own_rho(arc) ? _("ρ · the midpoint curve") : _(method_get(arc->method)->formula);
}

const char *describe_summary(const Arc *arc)
{
    return has_own_rho(arc) ? _("The midpoint curve, ends and all, scaled by a ρ of your own.")
                            : _(method_get(arc->method)->summary);
}

char *describe_method(const Arc *arc)
{
    const char *name = _(method_get(arc->method)->name);
    if (arc->method == METHOD_SPLINE || arc->method == METHOD_ZEROS || arc->method == METHOD_FREE)
        /* Translators: as in "Spline (degree 5)". */
        return g_strdup_printf(_("%s (degree %d)"), name,
                               arc->method == METHOD_SPLINE  ? arc->degree
                               : arc->method == METHOD_ZEROS ? arc->zeros.count
                                                             : arc->free.degree);
    if (has_own_rho(arc))
        return g_strdup_printf("%s (ρ = %s)", name, notation_short(arc->rho, 8).text);
    if (arc->method != METHOD_BEST)
        return g_strdup(name);
    /* Translators: as in "Best (degree 5, tangent)". */
    return g_strdup_printf(_("%s (degree %d, %s)"), name, arc->degree, describe_contact(arc->ends));
}

const char *describe_ends(Ends ends)
{
    /* Translators: what matches the circle at a segment's ends. */
    static const char *const names[ENDS_COUNT] = {
        NC_("ends", "Free"),
        NC_("ends", "Position"),
        NC_("ends", "Tangent"),
        NC_("ends", "Curvature"),
    };
    return g_dpgettext2(NULL, "ends", names[ends]);
}

char *describe_joins(const Joins *joins)
{
    if (!joins->present)
        return g_strdup(C_("joins", "none"));
    if (joins->gap > 0)
        /* Translators: the distance from one segment's end to the start of the next. */
        return g_strdup_printf(_("gap %s"), notation_general(joins->gap, 3).text);

    const Numeral parametric = notation_superscript(joins->parametric);
    const Numeral corner = notation_degrees(joins->corner, 3);
    if (joins->corner > 0 && joins->parametric > 0)
        /* Translators: as in "C¹ (stops), corner 67.5°": the curve comes to rest at each join, and
         * sets off in another direction. Keep it short. */
        return g_strdup_printf(_("C%s (stops), corner %s"), parametric.text, corner.text);
    if (joins->corner > 0)
        /* Translators: as in "C⁰, corner 0.0021°": the continuity and the angle at a join. */
        return g_strdup_printf(_("C%s, corner %s"), parametric.text, corner.text);
    if (joins->geometric == 0)
        return g_strdup_printf("C%s", parametric.text);
    return g_strdup_printf("C%s G%s", parametric.text, notation_superscript(joins->geometric).text);
}

char *describe_error(double error)
{
    if (error == 0)
        return g_strdup(_("exact"));
    return g_strdup((error < 0.1 ? notation_scientific : notation_general)(error, 4).text);
}

char *describe_error_of(const Subject *subject, double error)
{
    return error == 0 && !subject->analysis.exact ? g_strdup("0") : describe_error(error);
}

Phrase describe_ratio(double ratio)
{
    const double factor = fmax(ratio, 1 / ratio);
    if (factor < 1.00001)
        /* Translators: said of one error beside another; keep it short. */
        return phrase("%s", _("the same"));
    /* Enough digits to tell nearly equal errors apart. Zeros stay, or the word after them would
     * hop. */
    const int digits = factor < 1.01 ? 2 - round_decade(factor - 1) : 3;
    const Phrase times =
        factor < 100 ? phrase("%s", notation_general(factor, digits).text) : phrase_ratio(factor);
    /* Translators: how many times larger or smaller one error is than another; keep it short. */
    return phrase(ratio >= 1 ? _("%s× larger") : _("%s× smaller"), times.text);
}

char *describe_shortfall(const FewestSegments *fewest)
{
    if (fewest->best == ARC_MAX_SEGMENTS)
        /* Translators: the placeholder is the greatest segment count, 1024. */
        return g_strdup_printf(_("%d are not enough"), ARC_MAX_SEGMENTS);
    /* Translators: no count of segments meets the tolerance, and this one comes closest. */
    return g_strdup_printf(_("none; %d is closest"), fewest->best);
}

/* A space stands in for the missing sign, so that the first digits line up. */
static void append_cell(GString *cells, double value)
{
    g_string_append_printf(cells, "\t%s%s", value < 0 ? "" : " ", notation_exact(value + 0.0).text);
}

char *describe_numbers(const Subject *subject, int segment)
{
    const Bezier curve = subject_placed_segment(subject, segment);
    const PowerBasis power = subject_power_basis(subject, segment);
    const bool rational = bezier_is_rational(&curve);
    g_autoptr(GString) cells = g_string_new(NULL);

    g_string_append_printf(cells, "%s\n\t x\t y\t %s", _("Control points"), _("weight"));
    for (int i = 0; i <= curve.degree; i++) {
        g_string_append_printf(cells, "\nP%s", notation_subscript(i).text);
        append_cell(cells, curve.points[i].x);
        append_cell(cells, curve.points[i].y);
        append_cell(cells, curve.weights[i]);
    }

    g_string_append_printf(cells, "\n\n%s\n\t x\t y\t", _("Power-basis coefficients"));
    if (rational)
        g_string_append_printf(cells, " %s", _("denominator"));
    for (int k = 0; k <= curve.degree; k++) {
        g_string_append_printf(cells, "\nt%s", notation_superscript(k).text);
        append_cell(cells, power.numerator[k].x);
        append_cell(cells, power.numerator[k].y);
        if (rational)
            append_cell(cells, power.denominator[k]);
    }
    return columns_align(cells->str);
}

char *describe_phi(const Subject *subject, int segment)
{
    enum { DIGITS = 12, TERMS_TO_A_LINE = 3 };
    const WideBernstein phi = subject_phi_numerator(subject, segment);
    GString *text = g_string_new(NULL);
    for (int k = phi.degree, terms = 0; k >= 0; k--) {
        const double coefficient = wide_bernstein_power(&phi, k);
        if (coefficient == 0)
            continue;
        const Numeral size = notation_short(fabs(coefficient), DIGITS);
        if (terms > 0)
            g_string_append_printf(text, "%s%s ", terms % TERMS_TO_A_LINE == 0 ? "\n" : " ",
                                   coefficient < 0 ? "−" : "+");
        else if (coefficient < 0)
            g_string_append(text, "−");
        if (k == 0 || !g_str_equal(size.text, "1"))
            g_string_append_printf(text, "%s%s", size.text,
                                   k > 0 && strstr(size.text, "×") ? " " : "");
        g_string_append_printf(text, "%s%s", k > 0 ? "t" : "",
                               k > 1 ? notation_superscript(k).text : "");
        terms++;
    }
    if (text->len == 0)
        g_string_append_c(text, '0');
    return g_string_free(text, FALSE);
}

char *describe_landmarks(const Subject *subject, int segment)
{
    enum { DIGITS = 12 };
    const Landmarks *marks = subject_landmarks(subject, segment);
    const Parameters all = parameters_span(&marks->zeros, &marks->extrema, 0);
    g_autoptr(GString) cells = g_string_new(NULL);
    if (!subject->analysis.exact)
        g_string_append_printf(cells, "%s\n\tt\t φ\t e\n", _("Zeros and extrema"));
    for (int i = 0; i < all.count && !subject->analysis.exact; i++) {
        const Sample sample = subject_sample(subject, segment, all.t[i]);
        const bool zero = sample.phi == 0 || parameters_hold(&marks->zeros, all.t[i]);
        const char *kind = zero                           ? _("zero")
                           : i == 0 || i + 1 == all.count ? _("end")
                                                          : _("extremum");
        g_string_append_printf(cells, "%s\t%s", kind, notation_short(all.t[i], DIGITS).text);
        for (int k = 0; k < 2; k++) {
            const double value = zero ? 0 : k == 0 ? sample.phi : sample.e;
            g_string_append_printf(cells, "\t%s%s", value < 0 ? "" : " ",
                                   notation_short(value, DIGITS - 2).text);
        }
        g_string_append_c(cells, '\n');
    }

    g_autofree char *phi = describe_phi(subject, segment);
    g_string_append_printf(cells, "%s%s =\n%s", cells->len > 0 ? "\n" : "",
                           subject->rational ? "φ(t)·w(t)²" : "φ(t)", phi);
    return columns_align(cells->str);
}

Phrase describe_briefly(const Arc *arc)
{
    const char *name = _(method_get(arc->method)->name);
    if (arc->method == METHOD_BEST || arc->method == METHOD_SPLINE)
        return phrase("%s (%d)", name, arc->degree);
    return has_own_rho(arc) ? phrase_take(describe_method(arc)) : phrase("%s", name);
}
