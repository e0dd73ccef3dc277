#include "cli/help.h"

#include <glib/gi18n.h>

#include "text/columns.h"

enum { LINE_WIDTH = 79, TERM_INDENT = 2, TEXT_INDENT = 24 };

/* Fills lines from `column` on, which the text has already reached. */
static void append_wrapped(GString *text, const char *prose, int column)
{
    g_auto(GStrv) words = g_strsplit(prose, " ", -1);
    int used = column;
    for (char **word = words; *word; word++) {
        const int width = columns_width(*word);
        if (used > column && used + 1 + width > LINE_WIDTH) {
            g_string_append_printf(text, "\n%*s", column, "");
            used = column;
        }
        g_string_append_printf(text, "%s%s", used > column ? " " : "", *word);
        used += width + (used > column);
    }
    g_string_append_c(text, '\n');
}

static void append_entry(GString *text, const char *term, const char *prose)
{
    const int gap = TEXT_INDENT - TERM_INDENT - columns_width(term);
    g_string_append_printf(text, "%*s%s%s%*s", TERM_INDENT, "", term, gap > 0 ? "" : "\n",
                           gap > 0 ? gap : TEXT_INDENT, "");
    append_wrapped(text, prose, TEXT_INDENT);
}

static void append_option(GString *text, const char *name, const char *placeholder,
                          const char *prose)
{
    g_autofree char *term = g_strdup_printf("--%s %s", name, placeholder);
    append_entry(text, term, prose);
}

static void append_usage(GString *text, CommandId id)
{
    const Command *command = command_get(id);
    g_string_append_printf(text, "  arcscope %s%s%s\n", command->name, *command->name ? " " : "",
                           _(command->synopsis));
    g_string_append_printf(text, "      %s\n", _(command->summary));
}

static void append_settings(GString *text, CommandId command)
{
    g_string_append_c(text, '\n');
    if (command_takes_scene(command))
        append_wrapped(text,
                       _("SCENE is a lecture file, FILE.arcscope, or a DRAWING, or any of these "
                         "options. The options override the file."),
                       0);
    append_wrapped(text,
                   _("DRAWING is a file that holds SVG or path data, - for standard input, --path, "
                     "or a font file or --font with --glyph."),
                   0);
    const Scene scene = scene_default();
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        if (!command_takes_setting(command, row))
            continue;
        g_autofree char *allowed = settings_allowed(row);
        g_autofree char *value = settings_format(&scene, settings_name(row));
        const bool checks = command == COMMAND_INSPECT && row == settings_find("tolerance");
        /* Translators: what an option does, the values allowed, and its default. */
        g_autofree char *prose = g_strdup_printf(
            _("%s: %s (default: %s)"),
            checks ? _("The greatest deviation that an arc may have") : settings_summary(row),
            allowed, checks ? "none" : value);
        append_option(text, settings_name(row), settings_placeholder(row), prose);
    }
}

char *help_text(CommandId command)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "%s\n", _("Usage:"));
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        if (command == COMMAND_WINDOW || command == id)
            append_usage(text, id);

    g_string_append_printf(text, "\n%s\n", _("Options:"));
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = option_get(id);
        if (command == COMMAND_WINDOW || command_takes_option(command, id))
            append_option(text, option->name, option->placeholder ? _(option->placeholder) : "",
                          _(option->summary));
    }
    if (command != COMMAND_METHODS)
        append_settings(text, command);

    g_string_append_c(text, '\n');
    append_wrapped(text,
                   _("The exit status is 0 on success, 1 after a failure to read or write, 2 for "
                     "bad input or an arc out of the method’s reach, and 3 if “inspect” finds an "
                     "arc outside the tolerance."),
                   0);
    return g_string_free(text, FALSE);
}
