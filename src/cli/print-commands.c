#include "cli/print-commands.h"

#include <glib/gi18n.h>

#include "cli/terminal.h"
#include "cli/values.h"
#include "export/catalogue.h"
#include "export/error-table.h"
#include "export/path.h"
#include "export/report-json.h"
#include "export/report-text.h"
#include "geometry/methods/method.h"
#include "text/error.h"

enum { REPORT_MAX_SAMPLES = 100000 };

bool command_methods(const Request *request, const Launch *launch G_GNUC_UNUSED,
                     const Measurement *measurement G_GNUC_UNUSED, GError **error)
{
    return terminal_print(request->options[OPTION_JSON] ? catalogue_json() : catalogue_text(),
                          error);
}

bool command_report(const Request *request, const Launch *launch, const Measurement *measurement,
                    GError **error)
{
    int samples = 0;
    if (!request_count(request, OPTION_SAMPLES, REPORT_MAX_SAMPLES, &samples, error))
        return false;

    Arc arc;
    g_autoptr(Subject) subject = scene_solve(&launch->scene, measurement, &arc, error);
    if (!subject)
        return false;
    char *text =
        request->options[OPTION_JSON]
            ? report_json(&launch->scene, measurement, &arc, subject, samples, launch->off_limits)
            : report_text(&launch->scene, measurement, &arc, subject, samples);
    return terminal_print(text, error);
}

bool command_table(const Request *request, const Launch *launch, const Measurement *measurement,
                   GError **error)
{
    const Scene *scene = &launch->scene;
    double tolerance;
    if (!measurement_check(measurement, error) || !scene_tolerance_at(scene, 1, &tolerance, error))
        return false;
    return terminal_print(request->options[OPTION_JSON] ? error_table_json(scene, measurement)
                                                        : error_table_text(scene, measurement),
                          error);
}

static bool read_format(const Request *request, PathFormat *format, GError **error)
{
    if (!request->options[OPTION_FORMAT])
        return refuse_input(
            error, _("“path” needs --format: svg, postscript, tikz, cairo, csv, data or spliced"));

    const char *ids[PATH_FORMAT_COUNT + 1] = {0};
    for (PathFormat i = 0; i < PATH_FORMAT_COUNT; i++)
        ids[i] = path_format_id(i);
    int index = 0;
    if (!request_choice(request, OPTION_FORMAT, ids, &index, error))
        return false;
    *format = (PathFormat)index;
    if (request->options[OPTION_SAMPLES] && *format != PATH_CSV)
        return refuse_input(error, _("--samples needs --format csv"));
    return true;
}

bool command_path(const Request *request, const Launch *launch, const Measurement *measurement,
                  GError **error)
{
    PathFormat format = PATH_SVG;
    int samples = 0;
    if (!read_format(request, &format, error) ||
        !request_count(request, OPTION_SAMPLES, PATH_MAX_STEPS, &samples, error))
        return false;

    Arc arc;
    g_autoptr(Subject) subject = scene_solve(&launch->scene, measurement, &arc, error);
    if (!subject)
        return false;
    Phrase warning;
    char *text = path_write(&launch->scene, measurement, subject, format, samples, &warning, error);
    if (warning.text[0] != '\0')
        terminal_warn(warning.text);
    return terminal_print(text, error);
}
