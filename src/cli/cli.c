#include "cli/cli.h"

#include <glib/gi18n.h>
#include <signal.h>

#include "cli/export-command.h"
#include "cli/help.h"
#include "cli/print-commands.h"
#include "cli/terminal.h"
#include "cli/values.h"
#include "config.h"
#include "lecture/lecture-load.h"
#include "scene/error.h"
#include "scene/phrase.h"

enum { STATUS_SUCCESS, STATUS_IO_FAILURE, STATUS_BAD_INPUT };

typedef bool (*CommandRunner)(const Request *request, const Launch *launch, GError **error);

static const CommandRunner runners[COMMAND_COUNT] = {
    [COMMAND_METHODS] = command_methods, [COMMAND_REPORT] = command_report,
    [COMMAND_TABLE] = command_table,     [COMMAND_PATH] = command_path,
    [COMMAND_EXPORT] = command_export,
};

static void launch_clear(Launch *launch)
{
    g_clear_pointer(&launch->lecture, lecture_free);
    g_clear_pointer(&launch->path, g_free);
    g_clear_pointer(&launch->failure, g_free);
    g_clear_pointer(&launch->warnings, g_ptr_array_unref);
}

static bool load_file(const Request *request, Launch *launch, GError **error)
{
    launch->path = g_strdup(request->file);
    launch->warnings = g_ptr_array_new_with_free_func(g_free);
    launch->lecture = lecture_load(request->file, launch->warnings, error);
    if (!launch->lecture && request->options[OPTION_DIALOGS]) {
        /* Started from a desktop, the program has no terminal for anyone to read. */
        launch->failure = g_strdup((*error)->message);
        g_clear_error(error);
        return true;
    }
    int number = 1;
    if (!launch->lecture ||
        !request_count(request, OPTION_SCENE, lecture_length(launch->lecture), &number, error))
        return false;

    launch->slide = number - 1;
    launch->scene = lecture_slide(launch->lecture, launch->slide)->scene;
    for (guint i = 0; i < launch->warnings->len; i++)
        terminal_warn(launch->warnings->pdata[i]);
    return true;
}

static bool fill_launch(const Request *request, Launch *launch, GError **error)
{
    launch->scene = scene_default();
    launch->scene_given = request->file || request_first_setting(request);
    launch->present = request->options[OPTION_PRESENT] != NULL;
    if (request->file && !load_file(request, launch, error))
        return false;
    for (int row = 0; row < SETTINGS_COUNT; row++)
        if (request->settings[row] &&
            !settings_parse(&launch->scene, settings_name(row), request->settings[row], error))
            return false;
    return true;
}

/* `table` lists every method. A report or a path is of one curve, whatever else the scene shows. */
static void warn_of_idle_options(const Request *request, Scene scene)
{
    if (request->command == COMMAND_REPORT || request->command == COMMAND_PATH) {
        const Arc arc = scene.arc;
        scene = scene_default();
        scene.arc = arc;
    }
    for (int row = 0; row < SETTINGS_COUNT && request->command != COMMAND_TABLE; row++) {
        const char *method = request->settings[row] ? settings_needed_method(row, &scene) : NULL;
        if (method)
            terminal_warn(
                phrase(_("--%s has no effect without --method %s"), settings_name(row), method)
                    .text);
    }
}

/* `status` is set only by the window. */
static bool run(char *const *arguments, WindowRunner run_window, Launch *launch, int *status,
                GError **error)
{
    Request request;
    if (!request_parse(&request, arguments, error))
        return false;
    if (request.options[OPTION_HELP])
        return terminal_print(help_text(request.command), error);
    if (request.options[OPTION_VERSION])
        return terminal_print(g_strdup("arcscope " PACKAGE_VERSION "\n"), error);
    if (!fill_launch(&request, launch, error))
        return false;
    /* The warnings come last, so that a refusal stays the only line on standard error. */
    if (request.command != COMMAND_WINDOW && !runners[request.command](&request, launch, error))
        return false;
    warn_of_idle_options(&request, launch->scene);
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
        status = error->domain == SCENE_ERROR ? STATUS_BAD_INPUT : STATUS_IO_FAILURE;
    }
    launch_clear(&launch);
    return status;
}
