#include "cli/terminal.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#define PROGRESS_DELAY (G_TIME_SPAN_SECOND / 2)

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

PageCounter page_counter_start(void)
{
    return (PageCounter){.started = g_get_monotonic_time()};
}

void page_counter_update(int pages_done, int pages, void *data)
{
    PageCounter *counter = data;
    /* This is GLib's way to ask whether it is a terminal. */
    if (!g_log_writer_supports_color(fileno(stderr)) ||
        g_get_monotonic_time() - counter->started < PROGRESS_DELAY)
        return;
    fputc('\r', stderr);
    fprintf(stderr, _("Page %d of %d"), pages_done, pages);
    counter->shown = true;
}

void page_counter_end(const PageCounter *counter)
{
    if (counter->shown)
        fputc('\n', stderr);
}
