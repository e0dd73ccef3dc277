#include "render/curve/formula.h"

#include <float.h>
#include <glib/gi18n.h>

#include "geometry/curve/bernstein.h"
#include "geometry/curve/bezier-calculus.h"
#include "study/motion-words.h"
#include "study/probe.h"
#include "text/decimal-mark.h"

/* Of a number near 1. */
enum { DECIMALS = 3 };

/* The sum W is written out up to this degree. */
enum { MOST_SPELLED_DEGREE = 3 };

/* How to write numbers that stay within a range. */
typedef struct {
    int decimals;
    Numeral widest;
} Digits;

typedef struct {
    const Theme *theme;
    const Scene *scene;
    Bezier curve; /* in its own coordinates */
    double t;     /* within it */
    const char *variable;
    Digits coordinates;
    bool spelled; /* the form is FORMULA_TERMS */
} Terms;

static Numeral numeral_of(const char *text)
{
    Numeral numeral;
    g_strlcpy(numeral.text, text, sizeof numeral.text);
    return numeral;
}

/* Enough for differences of the size `unit`, but none that a double lacks. */
static Digits digits_for(double unit, double low, double high)
{
    const double greatest = fmax(fabs(low), fabs(high));
    const double decimals =
        fmin(DECIMALS - floor(log10(2 * unit)), DBL_DIG - 2 - ceil(log10(greatest)));
    Digits digits = {.decimals = (int)CLAMP(decimals, 0, DBL_DIG)};
    const bool signed_values = low <= -0.5 * pow(10, -digits.decimals);
    digits.widest = notation_fixed(signed_values ? -greatest : greatest, digits.decimals);
    return digits;
}

/* The same for all segments, so that the columns also stay in place from one to the next. */
static Digits coordinate_digits(const Subject *subject)
{
    Box box = BOX_EMPTY;
    for (int k = 0; k < subject_segments(subject); k++) {
        const Bezier *segment = &subject->contour.segments[k];
        box = box_union(box, bezier_hull(segment));
        if (!bezier_is_within_hull(segment))
            box = bezier_widen_bounds(box, segment);
    }
    const Point low = true_arc_place(&subject->truth, box.low);
    const Point high = true_arc_place(&subject->truth, box.high);
    return digits_for(subject->truth.radius * CLAMP(box_extent(box), 1e-6, 1), fmin(low.x, low.y),
                      fmax(high.x, high.y));
}

static void add(Formula *formula, const Terms *terms, FormulaColumn column)
{
    if (column.widest.text[0] == '\0')
        column.widest = column.value;
    if (!terms->spelled)
        column.symbol = (Numeral){0};
    formula->columns[formula->count++] = column;
}

static void add_sign(Formula *formula, const Terms *terms, const char *sign, bool breaks)
{
    add(formula, terms,
        (FormulaColumn){numeral_of(sign), numeral_of(sign), .colour = terms->theme->ink,
                        .is_sign = true, .breaks = breaks});
}

static FormulaColumn vector_column(const Terms *terms, Point point, Colour colour)
{
    return (FormulaColumn){.value = notation_fixed(point.x, terms->coordinates.decimals),
                           .lower = notation_fixed(point.y, terms->coordinates.decimals),
                           .widest = terms->coordinates.widest,
                           .colour = colour};
}

static Phrase power_text(const char *base, int exponent)
{
    return phrase("%s%s", exponent > 0 ? base : "",
                  exponent > 1 ? notation_superscript(exponent).text : "");
}

Phrase formula_factor(int degree, int index, const char *variable)
{
    const double binomial = bernstein_binomial(degree, index);
    return phrase("%s%s%s", binomial > 1 ? notation_whole(binomial).text : "",
                  power_text(phrase("(1−%s)", variable).text, degree - index).text,
                  power_text(variable, index).text);
}

static Phrase basis_text(const Terms *terms, int index)
{
    return formula_factor(terms->curve.degree, index, terms->variable);
}

static Phrase sum_text(const Terms *terms)
{
    const int degree = terms->curve.degree;
    return phrase("Σ C(%d, i) (1−%s)%s⁻ⁱ %sⁱ%s", degree, terms->variable,
                  notation_superscript(degree).text, terms->variable,
                  bezier_is_rational(&terms->curve) ? " wᵢ" : "");
}

static void add_term(Formula *formula, const Terms *terms, int index)
{
    const Bezier *curve = &terms->curve;
    const Colour colour = theme_point_colour(terms->theme, index);
    const Numeral number = notation_subscript(index);
    add(formula, terms,
        (FormulaColumn){numeral_of(basis_text(terms, index).text),
                        notation_fixed(bernstein_basis(curve->degree, index, terms->t), DECIMALS),
                        .widest = notation_fixed(0, DECIMALS), .colour = colour});
    if (bezier_is_rational(curve)) {
        const double weight = curve->weights[index];
        const Phrase factor = phrase(weight < 0 ? "· (%s)" : "· %s",
                                     motion_weight_numeral(terms->scene, weight).text);
        add(formula, terms,
            (FormulaColumn){numeral_of(phrase("w%s", number.text).text), numeral_of(factor.text),
                            .colour = colour});
    }
    const Numeral name = numeral_of(phrase("P%s", number.text).text);
    FormulaColumn point = terms->spelled ? vector_column(terms, curve->points[index], colour)
                                         : (FormulaColumn){.value = name, .colour = colour};
    point.symbol = name;
    add(formula, terms, point);
}

static void add_divisor(Formula *formula, const Terms *terms)
{
    const Bezier *curve = &terms->curve;
    double total = 0;
    double greatest = 0;
    for (int i = 0; i <= curve->degree; i++) {
        total += curve->weights[i] * bernstein_basis(curve->degree, i, terms->t);
        greatest = fmax(greatest, fabs(curve->weights[i]));
    }
    /* Without a pole, the sum keeps its sign. */
    const double least_end = fmin(fabs(curve->weights[0]), fabs(curve->weights[curve->degree]));
    const Digits digits = digits_for(least_end, copysign(greatest, total), 0);
    add_sign(formula, terms, ") /", false);
    add(formula, terms,
        (FormulaColumn){numeral_of("W"), notation_fixed(total, digits.decimals),
                        .widest = digits.widest, .colour = terms->theme->ink});
}

static void add_terms(Formula *formula, const Terms *terms)
{
    const bool rational = bezier_is_rational(&terms->curve);
    add_sign(formula, terms, rational ? "= (" : "=", false);
    for (int i = 0; i <= terms->curve.degree; i++) {
        if (i > 0)
            add_sign(formula, terms, "+", true);
        add_term(formula, terms, i);
    }
    if (rational)
        add_divisor(formula, terms);
}

static Numeral pair_of(const char *x, const char *y)
{
    return numeral_of(
        phrase("(%s%s %s)", x, g_str_equal(decimal_mark().text, ",") ? ";" : ",", y).text);
}

static void add_result(Formula *formula, const Terms *terms)
{
    const Colour ink = terms->theme->ink;
    FormulaColumn result = vector_column(terms, bezier_point(&terms->curve, terms->t), ink);
    if (!terms->spelled)
        result = (FormulaColumn){.value = pair_of(result.value.text, result.lower.text),
                                 .widest = pair_of(result.widest.text, result.widest.text),
                                 .colour = ink};
    add_sign(formula, terms, "=", true);
    /* The line of symbols has ended. */
    formula->columns[formula->count - 1].symbol = (Numeral){0};
    add(formula, terms, result);
}

static Phrase divisor_text(const Terms *terms)
{
    if (terms->curve.degree > MOST_SPELLED_DEGREE || !terms->spelled)
        return phrase("W = %s", sum_text(terms).text);
    Phrase text = phrase("W =");
    for (int i = 0; i <= terms->curve.degree; i++)
        text = phrase("%s %s%s w%s", text.text, i > 0 ? "+ " : "", basis_text(terms, i).text,
                      notation_subscript(i).text);
    return text;
}

static Phrase note_text(const Terms *terms, int segment, int segments)
{
    const Phrase divisor = bezier_is_rational(&terms->curve) ? divisor_text(terms) : (Phrase){0};
    if (segments == 1)
        return divisor;
    /* Translators: u runs from 0 to 1 in each segment, while t runs along all of them. */
    const Phrase local = phrase(_("u = t − %d in segment %d"), segment, segment + 1);
    return phrase("%s%s%s", divisor.text, divisor.text[0] != '\0' ? "      " : "", local.text);
}

Formula formula_at(const CurveContext *view, FormulaForm form, double t)
{
    const Subject *subject = view->study->solution.subject;
    const int segments = subject_segments(subject);
    Terms terms = {.theme = view->theme,
                   .scene = &view->study->scene,
                   .variable = segments > 1 ? "u" : "t",
                   .coordinates = coordinate_digits(subject),
                   .spelled = form == FORMULA_TERMS};
    const int segment = contour_locate(&subject->contour, t, &terms.t);
    terms.t = probe_round(view->study, terms.t);
    terms.curve = subject_placed_segment(subject, segment);

    /* With no room for a note on u, the parameter is that of the whole curve. */
    const bool whole = form == FORMULA_POINT;
    const int decimals = probe_decimals(view->study);
    Formula formula = {0};
    add(&formula, &terms,
        (FormulaColumn){
            numeral_of(phrase("p(%s)", terms.variable).text),
            numeral_of(
                phrase("p(%s)", notation_fixed(terms.t + whole * segment, decimals).text).text),
            .widest =
                numeral_of(phrase("p(%s)", notation_fixed(whole * segments, decimals).text).text),
            .colour = view->theme->ink});
    if (!whole) {
        add_terms(&formula, &terms);
        formula.note = note_text(&terms, segment, segments);
    }
    if (form == FORMULA_SUM)
        formula.heading = phrase("p(%s) = %s Pᵢ%s", terms.variable, sum_text(&terms).text,
                                 bezier_is_rational(&terms.curve) ? " / W" : "");
    add_result(&formula, &terms);
    return formula;
}
