/* The tables: errors by method and n, segments for a tolerance, and the control points. */
#include <glib/gi18n.h>

#include "geometry/convergence.h"
#include "geometry/method.h"
#include "render/pages.h"
#include "render/table.h"
#include "scene/describe.h"

/* Those of Table 1 in Dokken et al. */
static const int table_counts[] = {4, 8, 16, 32};

/* `custom` has one L for every n, so a row for it would say nothing about a method. */
enum { METHOD_ROWS = METHOD_CUSTOM, HEAD_ROWS = 1 };

static void draw_with_heading(Canvas *canvas, const Table *table, Heading heading)
{
    chart_heading(canvas, canvas->area.left + 1.1 * canvas->theme->em, heading);
    table_draw(canvas, table, table_box(canvas->theme, canvas->area));
}

static void name_method(Table *table, const Study *study, const Arc *arc)
{
    const int row = table->head_rows + (int)arc->method;
    const char *name = _(method_get(arc->method)->name);
    table_set(table, row, 0,
              arc->method == METHOD_BEST ? phrase("%s (%d)", name, arc->degree).text : name);
    if (arc->method == study->arc.method)
        table->marked_row = row;
}

bool method_table_pick(const Press *press, Scene *scene)
{
    const int row = table_row_at(press->theme, table_box(press->theme, press->area),
                                 HEAD_ROWS + METHOD_ROWS, press->point.y);
    if (row >= HEAD_ROWS)
        scene->arc.method = (MethodId)(row - HEAD_ROWS);
    return row >= HEAD_ROWS;
}

static Phrase short_error(double error)
{
    return error == 0 ? phrase_take(describe_error(0))
                      : phrase("%s", notation_scientific(error, 3).text);
}

static void fill_errors(Table *table, int row, Arc arc, int counts)
{
    for (int i = 0; i < counts; i++) {
        Approximation approximation;
        arc.segments = table_counts[i];
        const bool solved = approximation_solve(&arc, &approximation);
        table_set(table, row, 2 * i + 1,
                  solved ? short_error(analysis_max_radial(&approximation)).text : "–");
        table_set(table, row, 2 * i + 2,
                  solved ? short_error(analysis_mean_radial(&approximation)).text : "–");
        table->faint[row][2 * i + 2] = true;
    }
}

void errors_table_draw(Canvas *canvas, const Study *study)
{
    Table table = {.head_rows = HEAD_ROWS};
    /* Fewer columns serve a narrow panel better than smaller type. */
    const double room = (rect_width(canvas->area) / canvas->theme->em - 6) / 9.5;
    const int counts = (int)CLAMP(room, 1, (int)G_N_ELEMENTS(table_counts));
    table_set(&table, 0, 0, _("Method"));
    for (int i = 0; i < counts; i++) {
        table_set(&table, 0,
                  2 * i + 1, /* Translators: heads a column of greatest errors; keep it short. */
                  phrase(_("max, n = %d"), table_counts[i]).text);
        table_set(&table, 0, 2 * i + 2, C_("error", "mean"));
    }
    for (int method = 0; method < METHOD_ROWS; method++) {
        const Arc arc = study_arc_with(study, method);
        name_method(&table, study, &arc);
        fill_errors(&table, HEAD_ROWS + method, arc, counts);
    }
    draw_with_heading(canvas, &table,
                      (Heading){_("|e| by method and n"), _("after Table 1 of Dokken et al."),
                                phrase("α = %s°", notation_short(study->arc.alpha, 6).text).text});
}

static void fill_fit(Table *table, int row, const Arc *arc, double tolerance)
{
    const Fit fit = convergence_fit(arc, tolerance);
    if (!isfinite(fit.deviation)) {
        table_set(table, row, 1, _("out of reach"));
        table->faint[row][1] = true;
        return;
    }
    const Phrase deviation = phrase_take(describe_error(fit.deviation));
    if (fit.segments == 0) {
        /* Translators: a count of segments. */
        table_set(table, row, 1, phrase(_("%d are not enough"), ARC_MAX_SEGMENTS).text);
        table->faint[row][1] = table->faint[row][2] = true;
    } else {
        table_set(table, row, 1, notation_fixed(fit.segments, 0).text);
        table_set(table, row, 3,
                  phrase("%s %%", notation_fixed(100 * fit.deviation / tolerance, 1).text).text);
        table->faint[row][3] = true;
    }
    table_set(table, row, 2, deviation.text);
}

void fits_table_draw(Canvas *canvas, const Study *study)
{
    const char *const heads[] = {_("Method"), _("Segments"), _("Deviation"), _("Of the tolerance")};
    Table table = {.head_rows = HEAD_ROWS};
    for (int i = 0; i < (int)G_N_ELEMENTS(heads); i++)
        table_set(&table, 0, i, heads[i]);
    for (int method = 0; method < METHOD_ROWS; method++) {
        const Arc arc = study_arc_with(study, method);
        name_method(&table, study, &arc);
        fill_fit(&table, HEAD_ROWS + method, &arc, study->scene.tolerance);
    }
    const Phrase terms =
        phrase(_("radius %s, tolerance %s"), notation_short(study->arc.radius, 8).text,
               notation_short(study->scene.tolerance, 8).text);
    draw_with_heading(canvas, &table, (Heading){_("Fewest segments"), NULL, terms.text});
}

void points_table_draw(Canvas *canvas, const Study *study)
{
    const Heading heading = {_("Control points"), _("of the first segment"), NULL};
    if (!study->subject.solved) {
        chart_heading(canvas, canvas->area.left + canvas->theme->em, heading);
        label_notice(canvas, canvas->area, _("No curve to measure"));
        return;
    }
    const Bezier curve = approximation_segment(&study->subject.approximation, 0);
    const PowerBasis basis = approximation_power_basis(&study->subject.approximation, 0);
    const bool rational = bezier_is_rational(&curve);
    Table table = {.head_rows = 1};
    table_set(&table, 0, 1, "x");
    table_set(&table, 0, 2, "y");
    if (rational)
        table_set(&table, 0, 3, _("weight"));
    for (int i = 0; i <= curve.degree; i++) {
        const Point rows[] = {curve.points[i], basis.numerator[i]};
        const double weights[] = {curve.weights[i], basis.denominator[i]};
        for (int part = 0; part < 2; part++) {
            const int row = 1 + i + part * (curve.degree + 1);
            table_set(&table, row, 0,
                      part == 0 ? phrase("P%s", notation_subscript(i).text).text
                                : phrase("t%s", notation_superscript(i).text).text);
            table_set(&table, row, 1, notation_exact(rows[part].x).text);
            table_set(&table, row, 2, notation_exact(rows[part].y).text);
            if (rational)
                table_set(&table, row, 3, notation_exact(weights[part]).text);
        }
    }
    draw_with_heading(
        canvas, &table,
        (Heading){heading.title, _("and power-basis coefficients, first segment"), NULL});
}
