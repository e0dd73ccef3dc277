#include "cli/terminal.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

bool terminal_print(char *text, GError **error)
{
    if (!text)
        return false;
    const bool written = fputs(text, stdout) != EOF && fflush(stdout) == 0;
    const int failure = errno;
    g_free(text);
    if (!written)
        /* Translators: the placeholder is the system's reason. */
        g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure),
                    _("Cannot write to standard output: %s"), g_strerror(failure));
    return written;
}

void terminal_tell(const char *message)
{
    /* Translators: it starts a line on standard error, as "warning" does. */
    fprintf(stderr, "arcscope: %s: %s\n", _("note"), message);
}

void terminal_warn(const char *message)
{
    fprintf(stderr, "arcscope: %s: %s\n", _("warning"), message);
}

void terminal_fail(const char *message)
{
    fprintf(stderr, "arcscope: %s\n", message);
}
