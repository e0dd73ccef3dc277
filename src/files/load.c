#include "files/load.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "files/failure.h"
#include "text/text.h"

bool load_is_standard_input(const char *path)
{
    return g_str_equal(path, "-");
}

const char *load_name(const char *path)
{
    /* Translators: it stands where a file's name would, as after "Cannot read". */
    return load_is_standard_input(path) ? _("standard input") : path;
}

static bool read_standard_input(guint8 *room, size_t most, size_t *size, GError **error)
{
    *size = fread(room, 1, most, stdin);
    const int failure = errno;
    if (!ferror(stdin))
        return true;
    g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(failure), g_strerror(failure));
    return false;
}

static bool read_file(const char *path, guint8 *room, size_t most, size_t *size, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);
    return stream != NULL &&
           g_input_stream_read_all(G_INPUT_STREAM(stream), room, most, size, NULL, error);
}

GBytes *load_bytes(const char *path, size_t most, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GByteArray) room = g_byte_array_sized_new((guint)most);
    size_t size = 0;
    if (load_is_standard_input(path) ? read_standard_input(room->data, most, &size, &cause)
                                     : read_file(path, room->data, most, &size, &cause))
        return g_bytes_new(room->data, size);

    /* Translators: a file's name, and the system's reason. */
    g_set_error(error, cause->domain, cause->code, _("Cannot read %s: %s"),
                text_excerpt_path(load_name(path)).text, failure_reason(cause));
    return NULL;
}
