#include "files/load.h"

#include <glib/gi18n.h>

#include "files/failure.h"
#include "text/text.h"

GBytes *load_bytes(const char *path, size_t most, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, &cause);
    g_autoptr(GByteArray) room = g_byte_array_sized_new((guint)most);
    size_t size = 0;
    if (stream != NULL &&
        g_input_stream_read_all(G_INPUT_STREAM(stream), room->data, most, &size, NULL, &cause))
        return g_bytes_new(room->data, size);

    /* Translators: a file's name, and the system's reason. */
    g_set_error(error, cause->domain, cause->code, _("Cannot read %s: %s"),
                text_excerpt_path(path).text, failure_reason(cause));
    return NULL;
}
