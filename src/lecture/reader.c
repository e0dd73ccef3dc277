#include "lecture/reader.h"

#include <glib/gi18n.h>

#include "text/error.h"

static char *locate(const Reader *reader, const KeyLine *header, const KeyLine *line,
                    const char *message)
{
    if (!header)
        /* Translators: a file's name, a line number and a message. */
        return g_strdup_printf(_("%s, line %d: %s"), reader->name.text, line->number, message);
    /* Translators: a file's name, a line number, a section such as "Scene 2", and a message. */
    return g_strdup_printf(_("%s, line %d, [%s]: %s"), reader->name.text, line->number,
                           text_excerpt(header->name).text, message);
}

void reader_warn(Reader *reader, const KeyLine *header, const KeyLine *line, char *message)
{
    if (reader->warning_count++ < READER_MAX_WARNINGS)
        g_ptr_array_add(reader->warnings, locate(reader, header, line, message));
    g_free(message);
}

bool reader_refuse(const Reader *reader, const KeyLine *header, const KeyLine *line, char *message,
                   GError **error)
{
    g_autofree char *located = locate(reader, header, line, message);
    g_free(message);
    return refuse_input(error, "%s", located);
}

void reader_warn_of_key(Reader *reader, const KeyLine *header, const KeyLine *line)
{
    reader_warn(
        reader, header, line,
        g_strdup_printf(_("The unknown key “%s” is ignored"), text_excerpt(line->name).text));
}
