#include "render/pages/method-tables.h"

#include <glib/gi18n.h>

#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"
#include "render/chart/chart.h"
#include "render/chart/table.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "study/listed-methods.h"
#include "study/workers.h"

/* The segment counts of Table 1 in Dokken et al. */
static const int table_counts[] = {4, 8, 16, 32};

enum { HEAD_ROWS = 1 };

static void name_method(Table *table, int row, const Study *study, const Arc *arc)
{
    table_set(table, row, 0, describe_briefly(arc).text);
    if (arc->method == study->solution.arc.method)
        table->marked_row = row;
}

bool method_table_pick(const Press *press, Scene *scene)
{
    const ListedMethods listed = listed_methods_of(press->study);
    int marked_row = 0;
    for (int i = 0; i < listed.count; i++)
        if (listed.methods[i] == press->study->solution.arc.method)
            marked_row = HEAD_ROWS + i;
    const int row = table_pick(press, HEAD_ROWS + listed.count, HEAD_ROWS, marked_row);
    if (row >= HEAD_ROWS)
        scene->arc.method = listed.methods[row - HEAD_ROWS];
    return row >= HEAD_ROWS;
}

static Phrase short_error(double error)
{
    return error == 0 ? phrase_take(describe_error(0))
                      : phrase("%s", notation_scientific(error, 3).text);
}

/* On an ellipse the means are the greater part of the frame, so idle threads take some rows. */
typedef struct {
    const Study *study;
    ListedMethods listed;
    int counts;
    double greatest[METHOD_COUNT][G_N_ELEMENTS(table_counts)];
    double means[METHOD_COUNT][G_N_ELEMENTS(table_counts)];
} Errors;

static void measure_row(int row, void *data)
{
    Errors *errors = data;
    const Arc arc = study_arc_with(errors->study, errors->listed.methods[row]);
    for (int i = 0; i < errors->counts; i++) {
        errors->greatest[row][i] = convergence_error(&arc, table_counts[i]);
        errors->means[row][i] = convergence_mean(&arc, table_counts[i]);
    }
}

static void fill_errors(Table *table, int row, const Errors *errors)
{
    for (int i = 0; i < errors->counts; i++) {
        table_set(table, HEAD_ROWS + row, 2 * i + 1, short_error(errors->greatest[row][i]).text);
        table_set(table, HEAD_ROWS + row, 2 * i + 2, short_error(errors->means[row][i]).text);
        table->faint[HEAD_ROWS + row][2 * i + 2] = true;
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
        table.spare[2 * i + 2] = true;
    }

    const ListedMethods listed = listed_methods_of(study);
    Errors errors = {.study = study, .listed = listed, .counts = counts};
    workers_run(listed.count, measure_row, &errors);
    for (int i = 0; i < listed.count; i++) {
        const Arc arc = study_arc_with(study, listed.methods[i]);
        name_method(&table, HEAD_ROWS + i, study, &arc);
        fill_errors(&table, i, &errors);
    }
    table_draw_panel(
        canvas, &table,
        (Heading){_("|e| by method and n"),
                  study->solution.arc.grid > 0 ? _("rounded to the grid")
                                               : _("after Table 1 of Dokken et al."),
                  phrase("α = %s°", notation_short(study->solution.truth.sweep, 6).text).text});
}

/* With a grid each row tries many counts, so idle threads take some rows here too. */
typedef struct {
    const Study *study;
    ListedMethods listed;
    FewestSegments rows[METHOD_COUNT];
} FewestRows;

static void find_fewest_row(int row, void *data)
{
    FewestRows *found = data;
    const Arc arc = study_arc_with(found->study, found->listed.methods[row]);
    found->rows[row] = convergence_fewest(&arc, study_tolerance(found->study));
}

static void fill_fewest(Table *table, int row, FewestSegments fewest, double tolerance)
{
    if (!isfinite(fewest.deviation)) {
        table_set(table, row, 1, _("out of reach"));
        table->faint[row][1] = true;
        return;
    }
    const Phrase deviation = phrase_take(describe_error(fewest.deviation));
    if (fewest.segments == 0) {
        table_set(table, row, 1, phrase_take(describe_shortfall(&fewest)).text);
        table->faint[row][1] = table->faint[row][2] = true;
    } else {
        table_set(table, row, 1, notation_fixed(fewest.segments, 0).text);
        table_set(table, row, 3,
                  phrase("%s %%", notation_fixed(100 * fewest.deviation / tolerance, 1).text).text);
        table->faint[row][3] = true;
    }
    table_set(table, row, 2, deviation.text);
}

void fewest_table_draw(Canvas *canvas, const Study *study)
{
    const char *const heads[] = {_("Method"), _("Segments"), _("Deviation"), _("Of the tolerance")};
    Table table = {.head_rows = HEAD_ROWS, .spare[3] = true};
    for (int i = 0; i < (int)G_N_ELEMENTS(heads); i++)
        table_set(&table, 0, i, heads[i]);
    if (scene_unit(&study->scene) != UNIT_NONE)
        table_set(&table, 0, 2,
                  phrase("%s (%s)", heads[2], unit_symbol(scene_unit(&study->scene))).text);
    const ListedMethods listed = listed_methods_of(study);
    FewestRows found = {.study = study, .listed = listed};
    workers_run(listed.count, find_fewest_row, &found);
    for (int i = 0; i < listed.count; i++) {
        const Arc arc = study_arc_with(study, listed.methods[i]);
        name_method(&table, HEAD_ROWS + i, study, &arc);
        fill_fewest(&table, HEAD_ROWS + i, found.rows[i], study_tolerance(study));
    }
    const Phrase terms = phrase(
        _("radius %s, tolerance %s"),
        describe_with_unit(&study->scene, notation_short(study->solution.truth.radius, 8).text)
            .text,
        describe_with_unit(&study->scene, notation_short(study_tolerance(study), 8).text).text);
    table_draw_panel(canvas, &table, (Heading){_("Fewest segments"), NULL, terms.text});
}
