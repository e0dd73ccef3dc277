#include "files/scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <unistd.h>

#include "text/text.h"

bool scratch_fail(int number, GError **error)
{
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(number),
                /* Translators: a folder's name, and the system's reason. */
                _("Cannot write to the temporary folder %s: %s"),
                text_excerpt_path(g_get_tmp_dir()).text, g_strerror(number));
    return false;
}

Scratch scratch_open(GError **error)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "arcscope-XXXXXX", NULL);
    const Scratch scratch = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);
    if (scratch < 0)
        scratch_fail(errno, error);
    else
        unlink(path);
    return scratch;
}

void scratch_close(Scratch scratch)
{
    close(scratch);
}

bool scratch_append(Scratch scratch, const void *data, size_t size, GError **error)
{
    for (size_t done = 0; done < size;) {
        const ssize_t count = write(scratch, (const char *)data + done, size - done);
        if (count < 0 && errno != EINTR)
            return scratch_fail(errno, error);
        done += MAX(count, 0);
    }
    return true;
}
