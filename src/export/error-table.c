#include "export/error-table.h"

#include <glib/gi18n.h>

#include "export/json.h"
#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/settings.h"
#include "text/columns.h"
#include "text/notation.h"
#include "text/phrase.h"

#define OUT_OF_REACH "–"

enum { DOUBLINGS = 5, MAX_COUNTS = DOUBLINGS + 2, INPUT_DIGITS = 15 };

typedef enum { MEASURE_MAX, MEASURE_MEAN, MEASURE_COUNT } Measure;

typedef struct {
    Arc arc;
    double errors[MEASURE_COUNT][MAX_COUNTS]; /* NAN out of reach */
    FewestSegments fewest;
} Row;

typedef struct {
    int count;
    int segments[MAX_COUNTS];
    Row rows[METHOD_COUNT];
} ErrorTable;

/* The powers of two up to 32, and the scene's own count. */
/* With parametric angles, and the tolerance in the radius's unit. */
static Scene in_plain_terms(const Scene *scene, const Measurement *measurement)
{
    Scene plain = *scene;
    plain.arc = scene_arc(scene, measurement);
    plain.tolerance = scene_tolerance(scene, measurement);
    return plain;
}

static void choose_counts(const Scene *scene, ErrorTable *table)
{
    for (int n = 1; n <= ARC_MAX_SEGMENTS; n++) {
        const bool doubling = n <= 1 << DOUBLINGS && (n & (n - 1)) == 0;
        if (doubling || (n == scene->arc.segments && !scene->fewest))
            table->segments[table->count++] = n;
    }
}

static Row row_of(const Scene *scene, const ErrorTable *table, MethodId method)
{
    Row row = {.arc = scene->arc, .fewest = {0, (double)NAN, 0}};
    row.arc.method = method;
    for (int i = 0; i < table->count; i++) {
        row.errors[MEASURE_MAX][i] = convergence_error(&row.arc, table->segments[i]);
        row.errors[MEASURE_MEAN][i] = convergence_mean(&row.arc, table->segments[i]);
    }
    if (scene->fewest && method_fewest_segments(&row.arc) > 0)
        row.fewest = convergence_fewest(&row.arc, scene->tolerance);
    return row;
}

static ErrorTable table_of(const Scene *scene)
{
    ErrorTable table = {0};
    choose_counts(scene, &table);
    for (MethodId method = 0; method < METHOD_COUNT; method++)
        table.rows[method] = row_of(scene, &table, method);
    return table;
}

static void append_error(GString *cells, double error)
{
    g_autofree char *text = isnan(error) ? g_strdup(OUT_OF_REACH) : describe_error(error);
    g_string_append_printf(cells, "\t%s", text);
}

static void append_measure(GString *cells, const ErrorTable *table, Measure measure)
{
    g_string_append_printf(cells, "\n%s",
                           measure == MEASURE_MAX ? _("Maximum |e|") : _("Mean |e|"));
    for (int i = 0; i < table->count; i++)
        g_string_append_printf(cells, "\tn = %d", table->segments[i]);
    if (measure == MEASURE_MAX)
        g_string_append_printf(cells, "\t%s", _("order"));

    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        const Row *row = &table->rows[method];
        g_string_append_printf(cells, "\n%s", method_get(method)->id);
        for (int i = 0; i < table->count; i++)
            append_error(cells, row->errors[measure][i]);
        if (measure == MEASURE_MAX && method_order(&row->arc) > 0)
            g_string_append_printf(cells, "\t%d", method_order(&row->arc));
    }
    g_string_append_c(cells, '\n');
}

static char *errors_text(const Scene *scene, const ErrorTable *table)
{
    const Arc *arc = &scene->arc;
    g_autoptr(GString) cells = g_string_new(NULL);
    g_string_append_printf(cells, _("Errors at radius 1 for α = %s°"),
                           notation_short(arc->alpha, INPUT_DIGITS).text);
    g_string_append_c(cells, '\n');
    if (!arc_is_circular(arc)) {
        g_string_append_printf(cells, _("On an ellipse of ratio %s, starting at %s"),
                               notation_short(arc->ratio, INPUT_DIGITS).text,
                               notation_degrees(arc->start, INPUT_DIGITS).text);
        g_string_append_c(cells, '\n');
    }
    append_measure(cells, table, MEASURE_MAX);
    append_measure(cells, table, MEASURE_MEAN);
    return columns_align(cells->str);
}

static char *fewest_text(const Scene *scene, const ErrorTable *table)
{
    if (!scene->fewest)
        return g_strdup("");

    g_autoptr(GString) cells = g_string_new("\n");
    g_string_append_printf(
        cells, _("Fewest segments for a tolerance of %s at radius %s"),
        describe_with_unit(scene, notation_short(scene->tolerance, INPUT_DIGITS).text).text,
        describe_with_unit(scene, notation_short(scene->arc.radius, INPUT_DIGITS).text).text);
    g_string_append_printf(cells, "\n\n%s\t%s\t%s\n", _("Method"), _("Segments"), _("Deviation"));
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        const FewestSegments *fewest = &table->rows[method].fewest;
        g_string_append_printf(cells, "%s\t", method_get(method)->id);
        if (fewest->segments > 0)
            g_string_append_printf(cells, "%d", fewest->segments);
        else if (isnan(fewest->deviation))
            g_string_append(cells, OUT_OF_REACH);
        else
            g_string_append(cells, phrase_take(describe_shortfall(fewest)).text);
        append_error(cells, fewest->deviation);
        g_string_append_c(cells, '\n');
    }
    return columns_align(cells->str);
}

static char *key_text(const Scene *scene, const ErrorTable *table)
{
    g_autofree char *best = describe_method(&table->rows[METHOD_BEST].arc);
    g_autofree char *custom =
        isnan(scene->arc.handle)
            ? g_strdup(_("L follows “midpoint”"))
            : g_strdup_printf("L = %s", notation_short(scene->arc.handle, INPUT_DIGITS).text);
    g_autofree char *scaled = describe_method(&table->rows[METHOD_SCALED].arc);
    g_autofree char *spline = describe_method(&table->rows[METHOD_SPLINE].arc);
    g_autofree char *zeros = settings_format(scene, "zeros");
    g_autofree char *points = arc_has_own_points(&scene->arc)
                                  ? settings_format(scene, "points")
                                  : g_strdup(_("The points follow “midpoint”"));
    const char *const keys[METHOD_COUNT] = {
        [METHOD_SCALED] = isnan(scene->arc.rho) ? NULL : scaled,
        [METHOD_BEST] = best,
        [METHOD_CUSTOM] = custom,
        [METHOD_FREE] = points,
        [METHOD_ZEROS] = zeros,
        [METHOD_SPLINE] = spline,
        [METHOD_KIM_AHN] = _(method_full_source(method_get(METHOD_KIM_AHN))),
        [METHOD_KIM_AHN_ALTERNATING] =
            _(method_full_source(method_get(METHOD_KIM_AHN_ALTERNATING)))};

    g_autoptr(GString) cells = g_string_new("\n");
    for (MethodId method = 0; method < METHOD_COUNT; method++)
        if (keys[method])
            g_string_append_printf(cells, "%s\t%s\n", method_get(method)->id, keys[method]);
    const bool given = !isnan(scene->arc.handle) || arc_has_own_points(&scene->arc);
    g_string_append_printf(cells, "%s\t%s\n", OUT_OF_REACH,
                           given ? _("Out of the method’s reach, or does not cover the arc")
                                 : _("Out of the method’s reach"));
    return columns_align(cells->str);
}

char *error_table_text(const Scene *scene, const Measurement *measurement)
{
    const Scene plain = in_plain_terms(scene, measurement);
    scene = &plain;
    const ErrorTable table = table_of(scene);
    g_autofree char *errors = errors_text(scene, &table);
    g_autofree char *counts = fewest_text(scene, &table);
    g_autofree char *key = key_text(scene, &table);
    return g_strconcat(errors, counts, key, NULL);
}

static void add_row(Json *json, const Scene *scene, const ErrorTable *table, const Row *row)
{
    json_open_object(json, NULL);
    json_put_string(json, "method", method_get(row->arc.method)->id);
    json_put_positive(json, "order", method_order(&row->arc));
    json_open_array(json, "errors");
    for (int i = 0; i < table->count; i++) {
        json_open_object(json, NULL);
        json_put_number(json, "segments", table->segments[i]);
        json_put_number(json, "max_radial", row->errors[MEASURE_MAX][i]);
        json_put_number(json, "mean_radial", row->errors[MEASURE_MEAN][i]);
        json_close_object(json);
    }
    json_close_array(json);

    if (scene->fewest) {
        json_open_object(json, "fit");
        json_put_positive(json, "segments", row->fewest.segments);
        json_put_number(json, "deviation", row->fewest.deviation);
        json_put_positive(json, "best", isnan(row->fewest.deviation) ? 0 : row->fewest.best);
        json_close_object(json);
    } else {
        json_put_null(json, "fit");
    }
    json_close_object(json);
}

char *error_table_json(const Scene *scene, const Measurement *measurement)
{
    const Scene plain = in_plain_terms(scene, measurement);
    scene = &plain;
    const ErrorTable table = table_of(scene);
    g_autofree char *ends = settings_format(scene, "ends");
    Json document = json_start(4);
    Json *json = &document;
    json_open_object(json, NULL);
    json_put_number(json, "alpha", scene->arc.alpha);
    json_put_number(json, "degree", scene->arc.degree);
    json_put_string(json, "ends", ends);
    json_put_number(json, "handle", scene->arc.handle);
    json_put_number(json, "rho", scene->arc.rho);
    json_open_array(json, "zeros");
    for (int i = 0; i < scene->arc.zeros.count; i++)
        json_put_number(json, NULL, scene->arc.zeros.t[i]);
    json_close_array(json);
    json_put_placement(json, &scene->arc);
    json_put_word(json, "unit", unit_id(scene_unit(scene)));
    json_put_number(json, "tolerance", scene->fewest ? scene->tolerance : (double)NAN);
    json_open_array(json, "methods");
    for (MethodId method = 0; method < METHOD_COUNT; method++)
        add_row(json, scene, &table, &table.rows[method]);
    json_close_array(json);
    json_close_object(json);
    return json_finish(json);
}
