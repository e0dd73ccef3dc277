/* The subcommands, their options, and the reading of both. The scene's options are the settings. */
#pragma once

#include "scene/settings.h"

typedef enum {
    COMMAND_WINDOW,
    COMMAND_METHODS,
    COMMAND_REPORT,
    COMMAND_TABLE,
    COMMAND_PATH,
    COMMAND_EXPORT,
    COMMAND_INSPECT,
    COMMAND_COUNT,
} CommandId;

typedef struct {
    const char *name;     /* empty for the window */
    const char *synopsis; /* what follows the name; a message id */
    const char *summary;  /* a message id */
} Command;

typedef enum {
    OPTION_PRESENT,
    OPTION_DIALOGS,
    OPTION_JSON,
    OPTION_FORMAT,
    OPTION_SAMPLES,
    OPTION_OUTPUT,
    OPTION_FIGURE,
    OPTION_SIZE,
    OPTION_STYLE,
    OPTION_NO_CAPTION,
    OPTION_SECONDS,
    OPTION_FPS,
    OPTION_FRAMES,
    OPTION_LOOP,
    OPTION_HANDOUT,
    OPTION_COURSE,
    OPTION_SCENE,
    OPTION_AT,
    OPTION_SOLVED,
    OPTION_FONT,
    OPTION_GLYPH,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} OptionId;

typedef struct {
    const char *name;
    const char *placeholder; /* a message id; NULL if it takes no value */
    const char *summary;     /* a message id */
    unsigned commands;       /* a bit for each CommandId that takes it */
} Option;

/* The words as given, each NULL if it is absent. An option without a value holds its own name. */
typedef struct {
    CommandId command;
    const char *file; /* the first */
    GPtrArray *files; /* all of them, of which only `inspect` takes several */
    const char *options[OPTION_COUNT];
    const char *settings[SETTINGS_COUNT];
} Request;

void request_clear(Request *request);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

const Command *command_get(CommandId id);
bool command_takes_option(CommandId command, OptionId option);
bool command_takes_scene(CommandId command);
bool command_takes_setting(CommandId command, int row);
const Option *option_get(OptionId id);

/* Checks which options go together, but not their values. The request points into `arguments`. */
bool request_parse(Request *request, char *const *arguments, GError **error);

/* The value given for a setting, or NULL. */
const char *request_setting(const Request *request, const char *name);

/* The name of the first setting that is given, or NULL. */
const char *request_first_setting(const Request *request);
