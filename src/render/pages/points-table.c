#include "render/pages/points-table.h"

#include <glib/gi18n.h>

#include "render/chart/table.h"

void points_table_draw(Canvas *canvas, const Study *study)
{
    const Heading heading = {_("Control points"), _("of the first segment"), NULL};
    if (study->solution.subject == NULL) {
        chart_heading(canvas, canvas->area.left + canvas->theme->em, heading);
        label_notice(canvas, canvas->area, _("No curve to measure"));
        return;
    }
    const Bezier curve = subject_placed_segment(study->solution.subject, 0);
    const PowerBasis basis = subject_power_basis(study->solution.subject, 0);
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
            table_set(&table, row, 1, notation_full(rows[part].x).text);
            table_set(&table, row, 2, notation_full(rows[part].y).text);
            if (rational)
                table_set(&table, row, 3, notation_full(weights[part]).text);
        }
    }
    table_draw_panel(
        canvas, &table,
        (Heading){heading.title, _("and power-basis coefficients, first segment"), NULL});
}
