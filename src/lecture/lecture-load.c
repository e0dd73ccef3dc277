#include "lecture/lecture-load.h"

#include "lecture/lecture-read.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "scene/text.h"

/* Stops just past the limit, so that a huge or endless file is refused at once. */
static GBytes *read_start(const char *path, int *failure)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        *failure = errno;
        return NULL;
    }
    g_autofree char *data = g_malloc(LECTURE_MAX_BYTES + 1);
    const size_t size = fread(data, 1, LECTURE_MAX_BYTES + 1, file);
    *failure = errno;
    const bool failed = ferror(file);
    fclose(file);
    return failed ? NULL : g_bytes_new_take(g_steal_pointer(&data), size);
}

Lecture *lecture_load(const char *path, GPtrArray *warnings, GError **error)
{
    int failure;
    g_autoptr(GBytes) bytes = read_start(path, &failure);
    if (bytes)
        return lecture_parse(bytes, path, warnings, error);
    /* Translators: a file's name, and the system's reason. */
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure), _("Cannot read %s: %s"),
                text_excerpt_path(path).text, g_strerror(failure));
    return NULL;
}
