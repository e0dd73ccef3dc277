/* GOptionContext would convert the arguments and its messages to the locale's character set, and so
 * refuse 90° and 3π/4 under LANG=C. */
#include "cli/options.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/load.h"
#include "text/error.h"
#include "text/text.h"

#define FOR(command) (1U << COMMAND_##command)
#define FOR_ALL ((1U << COMMAND_COUNT) - 1)

static const Command commands[COMMAND_COUNT] = {
    /* Translators: in these usage lines, translate only the words in capitals. */
    [COMMAND_WINDOW] = {"", N_("[SCENE] [--present]"), N_("Open the window")},
    [COMMAND_METHODS] = {"methods", "[--json]", N_("List the methods")},
    [COMMAND_REPORT] = {"report", N_("[SCENE] [--json] [--samples N]"),
                        N_("Print one curve’s errors and control points")},
    [COMMAND_TABLE] = {"table", N_("[SCENE] [--json]"),
                       N_("Print the errors by method and segment count")},
    [COMMAND_PATH] = {"path", N_("[SCENE] --format FORMAT [--samples N]"),
                      N_("Print the curve’s geometry for another program")},
    [COMMAND_EXPORT] = {"export", N_("[SCENE] --output FILE [--figure NAME] [--size WxH]"),
                        N_("Save a figure, a film, a web page or a handout")},
    [COMMAND_INSPECT] = {"inspect", N_("DRAWING… [--json] [--tolerance DISTANCE]"),
                         N_("List a drawing’s arcs and round outlines, and exit with 3 if one is "
                            "outside the tolerance")},
};

static const Option options[OPTION_COUNT] = {
    [OPTION_PRESENT] = {"present", NULL, N_("Start in presentation mode"), FOR(WINDOW)},
    [OPTION_DIALOGS] = {"dialogs", NULL,
                        N_("If the lecture file cannot be read, say why in the window"),
                        FOR(WINDOW)},
    [OPTION_JSON] = {"json", NULL, N_("Print JSON"),
                     FOR(METHODS) | FOR(REPORT) | FOR(TABLE) | FOR(INSPECT)},
    [OPTION_FORMAT] = {"format", N_("FORMAT"),
                       N_("One of svg, postscript, tikz, cairo, csv, data, spliced"), FOR(PATH)},
    [OPTION_SAMPLES] = {"samples", "N",
                        N_("Sample the curve in N steps a segment: the first segment in a report, "
                           "all of them in csv"),
                        FOR(REPORT) | FOR(PATH)},
    [OPTION_OUTPUT] = {"output", N_("FILE"),
                       N_("The file to write: a figure (.svg, .pdf, .png), a film (.mp4, .webm, "
                          ".gif) or a web page (.html)"),
                       FOR(EXPORT)},
    [OPTION_FIGURE] =
        {"figure", N_("NAME"),
         N_("What to draw: a panel’s id, a page’s id, or all (default: what the scene "
            "shows)"),
         FOR(EXPORT)},
    /* Translators: width by height; the x stays. */
    [OPTION_SIZE] = {"size", N_("WxH"), N_("In pixels, or points for PDF (default: 1920x1080)"),
                     FOR(EXPORT)},
    [OPTION_STYLE] = {"style", N_("STYLE"), N_("One of print, light, dark (default: print)"),
                      FOR(EXPORT)},
    [OPTION_NO_CAPTION] = {"no-caption", NULL,
                           N_("Leave the scene’s title and caption out of a figure or a film"),
                           FOR(EXPORT)},
    [OPTION_SECONDS] = {"seconds", "S", N_("A film’s length (default: as the window plays it)"),
                        FOR(EXPORT)},
    [OPTION_FPS] = {"fps", "N", N_("A film’s frames a second (default: 30, and 25 for GIF)"),
                    FOR(EXPORT)},
    [OPTION_FRAMES] = {"frames", "N",
                       N_("Save the scene’s motion as a PDF with N pages, one for each frame"),
                       FOR(EXPORT)},
    [OPTION_LOOP] = {"loop", NULL, N_("Let a film run there and back, so that it can repeat"),
                     FOR(EXPORT)},
    [OPTION_HANDOUT] = {"handout", NULL,
                        N_("Save the whole lecture as a PDF, with an A4 page for each scene"),
                        FOR(EXPORT)},
    [OPTION_COURSE] = {"course", NULL,
                       N_("Save every lesson as a web page, with a table of contents, in the "
                          "folder that --output names"),
                       FOR(EXPORT)},
    [OPTION_SCENE] = {"scene", "K", N_("Which scene of the lecture file (default: 1)"),
                      FOR_ALL & ~FOR(METHODS) & ~FOR(INSPECT)},
    [OPTION_AT] = {"at", "F", N_("Take the scene at this fraction of its motion, from 0 to 1"),
                   FOR_ALL & ~FOR(METHODS) & ~FOR(INSPECT)},
    [OPTION_SOLVED] = {"solved", NULL, N_("Apply the scene’s solution"),
                       FOR_ALL & ~FOR(METHODS) & ~FOR(INSPECT)},
    [OPTION_FONT] =
        {"font", N_("NAME"),
         N_("An installed font, such as Inter-Bold, or a font file, to take the glyph from"),
         FOR_ALL & ~FOR(METHODS)},
    [OPTION_GLYPH] = {"glyph", N_("CHARACTER"),
                      N_("The character whose outline is the drawing, or its code, as in U+25CF"),
                      FOR_ALL & ~FOR(METHODS)},
    [OPTION_HELP] = {"help", NULL, N_("Show this help"), FOR_ALL},
    [OPTION_VERSION] = {"version", NULL, N_("Show the version"), FOR_ALL},
};

const Command *command_get(CommandId id)
{
    return &commands[id];
}

bool command_takes_option(CommandId command, OptionId option)
{
    return options[option].commands & 1U << command;
}

bool command_takes_scene(CommandId command)
{
    return command_takes_option(command, OPTION_SCENE);
}

bool command_takes_setting(CommandId command, int row)
{
    static const char *const inspected[] = {"path",     "fit",       "kind", "within",
                                            "rounding", "tolerance", NULL};
    return command == COMMAND_INSPECT ? g_strv_contains(inspected, settings_name(row))
                                      : command_takes_scene(command);
}

void request_clear(Request *request)
{
    g_clear_pointer(&request->files, g_ptr_array_unref);
}

const char *request_setting(const Request *request, const char *name)
{
    return request->settings[settings_find(name)];
}

const Option *option_get(OptionId id)
{
    return &options[id];
}

const char *request_first_setting(const Request *request)
{
    for (int row = 0; row < SETTINGS_COUNT; row++)
        if (request->settings[row])
            return settings_name(row);
    return NULL;
}

/* Where the option's value goes, or NULL if there is no such option. */
static const char **find_slot(Request *request, const char *name, bool *takes_value)
{
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (g_ascii_strcasecmp(name, options[id].name) == 0) {
            *takes_value = options[id].placeholder != NULL;
            return &request->options[id];
        }
    }
    const int row = settings_find(name);
    *takes_value = true;
    return row < 0 ? NULL : &request->settings[row];
}

/* Moves the cursor on to the value, if that is a word of its own. */
static bool take_option(Request *request, char *const **cursor, GError **error)
{
    const char *word = g_str_equal(**cursor, "-h") ? "--help" : **cursor;
    const char *equals = strchr(word, '=');
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    bool takes_value = false;
    const char **slot = name[1] == '-' ? find_slot(request, name + 2, &takes_value) : NULL;
    if (!slot)
        return refuse_input(error, _("Unknown option “%s”: see arcscope --help"),
                            text_excerpt(name).text);

    if (!takes_value) {
        *slot = word;
        return !equals || refuse_input(error, _("%s takes no value"), name);
    }
    if (equals) {
        *slot = equals + 1;
        return true;
    }
    /* A value may start with one dash, as a negative number does. */
    const char *next = (*cursor)[1];
    if (!next || g_str_has_prefix(next, "--"))
        return refuse_input(error, _("%s needs a value"), name);
    *slot = *++*cursor;
    return true;
}

/* A drawing's own text, where a file's name is expected. */
static bool is_pasted(const char *word)
{
    return (*word == '<' || g_str_has_prefix(word, "data:") || g_str_has_prefix(word, "d=")) &&
           !g_file_test(word, G_FILE_TEST_EXISTS);
}

static bool take_file(Request *request, const char *word, GError **error)
{
    if (is_pasted(word) && !request->file && !request_setting(request, "path")) {
        request->settings[settings_find("path")] = word;
        return true;
    }
    if (request->file && request->command != COMMAND_INSPECT)
        return refuse_input(error,
                            _("Unexpected argument “%s”: give at most one lecture file or drawing"),
                            text_excerpt(word).text);
    g_ptr_array_add(request->files, g_strdup(word));
    request->file = request->files->pdata[0];
    return true;
}

static bool take_word(Request *request, const char *word, GError **error)
{
    if (request->command != COMMAND_WINDOW || request->file)
        return take_file(request, word, error);

    g_autoptr(GString) names = g_string_new(NULL);
    for (CommandId id = COMMAND_WINDOW + 1; id < COMMAND_COUNT; id++) {
        if (g_ascii_strcasecmp(word, commands[id].name) == 0) {
            request->command = id;
            return true;
        }
        g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", commands[id].name);
    }
    if (strpbrk(word, "./") || load_is_standard_input(word) || is_pasted(word) ||
        g_file_test(word, G_FILE_TEST_EXISTS))
        return take_file(request, word, error);
    /* Translators: the last placeholder is the list of subcommands. */
    return refuse_input(error, _("Unknown command “%s”: expected a lecture file, or one of %s"),
                        text_excerpt(word).text, names->str);
}

static bool refuse_misplaced(const Request *request, const char *option, GError **error)
{
    if (request->command == COMMAND_WINDOW)
        return refuse_input(error, _("--%s needs a subcommand: see arcscope --help"), option);
    const char *name = commands[request->command].name;
    /* Translators: an option, and twice a subcommand. */
    return refuse_input(error, _("--%s is not an option of “%s”: see arcscope %s --help"), option,
                        name, name);
}

static bool check_combination(const Request *request, GError **error)
{
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (request->options[id] && !command_takes_option(request->command, id))
            return refuse_misplaced(request, options[id].name, error);

    for (int row = 0; row < SETTINGS_COUNT; row++)
        if (request->settings[row] && !command_takes_setting(request->command, row))
            return refuse_misplaced(request, settings_name(row), error);
    if (request->file && request->command == COMMAND_METHODS)
        return refuse_input(error, _("Unexpected argument “%s”: “%s” reads no file"),
                            text_excerpt(request->file).text, commands[request->command].name);
    if (request->options[OPTION_SCENE] && !request->file)
        return refuse_input(error, _("--scene needs a lecture file"));
    if (request_setting(request, "segments") && request_setting(request, "tolerance"))
        return refuse_input(error, _("--segments and --tolerance both set the number of segments: "
                                     "give only one"));
    return true;
}

bool request_parse(Request *request, char *const *arguments, GError **error)
{
    *request =
        (Request){.command = COMMAND_WINDOW, .files = g_ptr_array_new_with_free_func(g_free)};
    bool only_files = false;
    for (char *const *cursor = arguments; *cursor; cursor++) {
        const char *word = *cursor;
        bool taken = true;
        if (only_files)
            taken = take_file(request, word, error);
        else if (g_str_equal(word, "--"))
            only_files = true;
        else if (word[0] == '-' && !load_is_standard_input(word))
            taken = take_option(request, &cursor, error);
        else
            taken = take_word(request, word, error);
        if (!taken)
            return false;
    }
    const char **path = &request->settings[settings_find("path")];
    if (*path && load_is_standard_input(*path) && !take_file(request, g_steal_pointer(path), error))
        return false;
    return request->options[OPTION_HELP] || request->options[OPTION_VERSION] ||
           check_combination(request, error);
}
