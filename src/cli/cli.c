#include "cli/cli.h"

#include <glib/gi18n.h>
#include <signal.h>

#include "cli/drawing-options.h"
#include "cli/export-command.h"
#include "cli/help.h"
#include "cli/inspect-command.h"
#include "cli/print-commands.h"
#include "cli/status.h"
#include "cli/terminal.h"
#include "cli/values.h"
#include "config.h"
#include "files/load.h"
#include "import/file-content.h"
#include "import/import-limits.h"
#include "lecture/lecture-read.h"
#include "scene/exercise.h"
#include "text/error.h"
#include "text/phrase.h"

typedef bool (*CommandRunner)(const Request *request, const Launch *launch,
                              const Measurement *measurement, GError **error);

static const CommandRunner runners[COMMAND_COUNT] = {
    [COMMAND_METHODS] = command_methods, [COMMAND_REPORT] = command_report,
    [COMMAND_TABLE] = command_table,     [COMMAND_PATH] = command_path,
    [COMMAND_EXPORT] = command_export,
};

static void launch_clear(Launch *launch)
{
    scene_unref_drawing(&launch->scene);
    g_clear_pointer(&launch->lecture, lecture_free);
    g_clear_pointer(&launch->path, g_free);
    g_clear_pointer(&launch->failure, g_free);
    g_clear_pointer(&launch->warnings, g_ptr_array_unref);
}

/* Started from a desktop, the program has no terminal for anyone to read. */
static bool defer_failure(const Request *request, Launch *launch, GError **error)
{
    if (!request->options[OPTION_DIALOGS])
        return false;
    launch->failure = g_strdup((*error)->message);
    g_clear_error(error);
    return true;
}

/* What came through a pipe has no file to be saved to, or to be opened from again. */
static char *lasting_path(const char *file)
{
    return file && !load_is_standard_input(file) && g_file_test(file, G_FILE_TEST_IS_REGULAR)
               ? g_strdup(file)
               : NULL;
}

/* Takes over the reference. NULL is a failure, for which the error is set. */
static bool take_drawing(const Request *request, const Drawing *drawing, Launch *launch,
                         GError **error)
{
    launch->from_drawing = true;
    if (!drawing)
        return defer_failure(request, launch, error);
    launch->scene.source = source_of(drawing);
    launch->path = lasting_path(request->file);
    return true;
}

static bool read_lecture(const Request *request, GBytes *bytes, Launch *launch, GError **error)
{
    const char *name = load_name(request->file);
    launch->path = lasting_path(request->file);
    launch->warnings = g_ptr_array_new_with_free_func(g_free);
    if (file_check_not_foreign(bytes, name, error))
        launch->lecture = lecture_parse(bytes, name, launch->warnings, error);
    if (!launch->lecture)
        return defer_failure(request, launch, error);
    int number = 1;
    if (!request_count(request, OPTION_SCENE, lecture_length(launch->lecture), &number, error))
        return false;

    launch->slide = number - 1;
    scene_store(&launch->scene, &lecture_slide(launch->lecture, launch->slide)->scene);
    for (guint i = 0; i < launch->warnings->len; i++)
        terminal_warn(launch->warnings->pdata[i]);
    return true;
}

/* It may be a pipe, so it is read once, before it is known what it holds. */
static bool load_file(const Request *request, Launch *launch, GError **error)
{
    const char *file = request->file;
    g_autoptr(GBytes) bytes =
        load_bytes(file, MAX((size_t)IMPORT_MAX_BYTES, (size_t)LECTURE_MAX_BYTES) + 1, error);
    if (!bytes)
        return defer_failure(request, launch, error);
    const FileType type = file_content_type(file, bytes);
    if (type == FILE_SVG || type == FILE_FONT ||
        (type == FILE_UNKNOWN && load_is_standard_input(file)))
        return take_drawing(request, request_read_drawing(request, file, bytes, error), launch,
                            error);
    return read_lecture(request, bytes, launch, error);
}

static bool fill_launch(const Request *request, Launch *launch, GError **error)
{
    launch->scene = scene_default();
    const bool drawing = request_names_drawing(request, request->file);
    launch->scene_given = request->file || drawing || request_first_setting(request);
    launch->present = request->options[OPTION_PRESENT] != NULL;
    if (drawing ? !take_drawing(request, request_load_drawing(request, request->file, error),
                                launch, error)
                : request->file && !load_file(request, launch, error))
        return false;
    if (!request_apply_settings(request, &launch->scene, error))
        return false;
    request_finish_drawing(request, launch->from_drawing, &launch->scene);
    launch->off_limits =
        launch->lecture && !request_setting(request, "controls") &&
        !exercise_allows(&lecture_slide(launch->lecture, launch->slide)->scene, &launch->scene);
    return request_apply_staging(request, &launch->scene, error);
}

/* A drawing's arc has its own place, size and angles; and some settings are only for a drawing. */
static void warn_of_drawing(const Request *request, const Launch *launch)
{
    static const char *const placing[] = {"alpha",    "radius", "start", "ratio",
                                          "rotation", "centre", "angles"};
    static const char *const choosing[] = {"axis", "arc",    "run",    "fit",
                                           "kind", "within", "overlay"};
    G_STATIC_ASSERT(G_N_ELEMENTS(placing) == G_N_ELEMENTS(choosing));
    const Drawing *drawing = launch->scene.source.drawing;
    if (drawing && request->options[OPTION_GLYPH] && request->command != COMMAND_WINDOW)
        /* Translators: the placeholder is such as "“O” in Inter Bold". */
        terminal_tell(phrase(_("the glyph is %s"), drawing->name).text);
    if (drawing)
        drawing_warn(drawing, request->file);
    for (size_t i = 0; i < G_N_ELEMENTS(placing); i++) {
        const char *name = drawing ? placing[i] : choosing[i];
        if (request_setting(request, name))
            terminal_warn(phrase(drawing ? _("--%s has no effect with a drawing")
                                         : _("--%s has no effect without a drawing"),
                                 name)
                              .text);
    }
}

/* `table` lists every method. A report or a path is of one curve, whatever else the scene shows. */
static void warn_of_idle_options(const Request *request, Scene scene, CurveKind kind)
{
    if (request->command == COMMAND_REPORT || request->command == COMMAND_PATH) {
        const Arc arc = scene.arc;
        scene = scene_default();
        scene.arc = arc;
        kind = CURVE_OF_METHOD;
    }
    for (int row = 0; row < SETTINGS_COUNT && request->command != COMMAND_TABLE; row++) {
        const char *method =
            request->settings[row] ? settings_needed_method(row, &scene, kind) : NULL;
        if (method)
            terminal_warn(
                phrase(_("--%s has no effect without --method %s"), settings_name(row), method)
                    .text);
    }
}

/* `status` is set only by the window and by `inspect`. */
static bool run(char *const *arguments, WindowRunner run_window, Launch *launch, int *status,
                GError **error)
{
    g_auto(Request) request = {0};
    if (!request_parse(&request, arguments, error))
        return false;
    if (request.options[OPTION_HELP])
        return terminal_print(help_text(request.command), error);
    if (request.options[OPTION_VERSION])
        return terminal_print(g_strdup("arcscope " PACKAGE_VERSION "\n"), error);
    if (request.command == COMMAND_INSPECT)
        return command_inspect(&request, status, error);
    if (!fill_launch(&request, launch, error))
        return false;
    g_auto(Measurement) measurement = source_measure(&launch->scene.source);
    /* The warnings come last, so that a refusal stays the only line on standard error. */
    if (request.command != COMMAND_WINDOW &&
        !runners[request.command](&request, launch, &measurement, error))
        return false;
    warn_of_drawing(&request, launch);
    warn_of_idle_options(&request, launch->scene, measurement.kind);
    if (request.command == COMMAND_WINDOW)
        *status = run_window(launch);
    return true;
}

int cli_run(char *const *arguments, WindowRunner run_window)
{
#ifdef SIGXFSZ
    /* Past a limit on file size, a write should fail and say so, not end the process. */
    signal(SIGXFSZ, SIG_IGN);
#endif

    Launch launch = {0};
    int status = STATUS_SUCCESS;
    g_autoptr(GError) error = NULL;
    if (!run(arguments, run_window, &launch, &status, &error)) {
        terminal_fail(error->message);
        status = (int)status_of(error);
    }
    launch_clear(&launch);
    return status;
}
