#include "import/drawing-load.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/file-types.h"
#include "files/load.h"
#include "import/import-limits.h"
#include "import/path-data.h"
#include "import/svg.h"
#include "text/error.h"
#include "text/text.h"

static Drawing *read_named(GBytes *bytes, const char *name, const Progress *progress,
                           GError **error)
{
    g_autoptr(GError) cause = NULL;
    Drawing *drawing = svg_read(bytes, progress, &cause);
    if (drawing == NULL)
        /* Translators: a file's name, and a reason such as "it is not SVG". */
        g_set_error(error, cause->domain, cause->code, _("Cannot read %s: %s"), name,
                    cause->message);
    return drawing;
}

Drawing *drawing_load(const char *path, const Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = load_bytes(path, IMPORT_MAX_BYTES + 1, error);
    if (bytes == NULL || !file_check_not_foreign(bytes, path, error))
        return NULL;
    Drawing *drawing = read_named(bytes, text_excerpt_path(path).text, progress, error);
    if (drawing != NULL)
        drawing->name = g_filename_display_basename(path);
    return drawing;
}

Drawing *drawing_from_text(const char *text, const Progress *progress, GError **error)
{
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    char *start = text_trim(copy);
    if (*start != '<')
        return path_data_read(text_unquote(g_str_has_prefix(start, "d=") ? start + 2 : start),
                              error);

    const bool whole = strstr(start, "<svg") != NULL || strstr(start, ":svg") != NULL;
    char *document = g_strconcat(whole ? "" : "<svg>", start, whole ? "" : "</svg>", NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(document, strlen(document));
    /* Translators: it follows "Cannot read". */
    return read_named(bytes, _("the text"), progress, error);
}
