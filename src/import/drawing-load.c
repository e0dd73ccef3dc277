#include "import/drawing-load.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/encoding.h"
#include "files/load.h"
#include "import/embedded.h"
#include "import/file-content.h"
#include "import/gzip.h"
#include "import/import-limits.h"
#include "import/snippet.h"
#include "import/svg.h"
#include "text/error.h"
#include "text/text.h"

/* Whether a text that could not be read as an SVG file was meant to be one, so that the fault
 * stands. One that is only written as HTML allows gets a second try, unless it is `named_svg`. */
static bool is_faulty_file(const char *text, bool named_svg)
{
    if (*text == '\0' || strstr(text, "<!ENTITY") != NULL)
        return true;
    const SnippetKind kind = snippet_kind(text);
    if (kind != SNIPPET_DOCUMENT)
        return kind == SNIPPET_NONE && named_svg;
    const char *at = embedded_find(text);
    g_auto(Markup) markup = markup_take_svg(&at);
    return named_svg || markup.damaged;
}

static Drawing *read_any(GBytes *packed, bool named_svg, const Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = gzip_unpack(packed, error);
    g_autoptr(GError) cause = NULL;
    Drawing *drawing = bytes != NULL ? svg_read(bytes, progress, &cause) : NULL;
    if (cause == NULL)
        return drawing;

    g_auto(Guesses) guesses = {0};
    g_autofree char *decoded =
        cause->domain == INPUT_ERROR ? encoding_decode(bytes, &guesses) : NULL;
    const char *text = decoded != NULL ? text_trim(decoded) : "";
    if (file_content_is_lecture(text))
        (void)refuse_input(error, "%s", _("it is a lecture, and not a drawing"));
    else if (is_faulty_file(text, named_svg))
        g_propagate_error(error, g_steal_pointer(&cause));
    else
        return snippet_read(text, progress, error);
    return NULL;
}

static Drawing *read_named(GBytes *bytes, const char *name, const Progress *progress,
                           GError **error)
{
    g_autoptr(GError) cause = NULL;
    Drawing *drawing = read_any(bytes, file_type_of(name) == FILE_SVG, progress, &cause);
    if (drawing == NULL)
        /* Translators: a file's name, and a reason such as "it is not SVG". */
        g_set_error(error, cause->domain, cause->code, _("Cannot read %s: %s"),
                    text_excerpt_path(name).text, cause->message);
    return drawing;
}

Drawing *drawing_from_bytes(GBytes *bytes, const char *path, const Progress *progress,
                            GError **error)
{
    if (!file_check_not_foreign(bytes, load_name(path), error))
        return NULL;
    Drawing *drawing = read_named(bytes, load_name(path), progress, error);
    if (drawing != NULL && !load_is_standard_input(path))
        drawing->name = g_filename_display_basename(path);
    return drawing;
}

Drawing *drawing_load(const char *path, const Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = load_bytes(path, IMPORT_MAX_BYTES + 1, error);
    return bytes != NULL ? drawing_from_bytes(bytes, path, progress, error) : NULL;
}

/* What is nothing else is taken for path data, whose reader says where it goes wrong. */
Drawing *drawing_from_text(const char *text, const Progress *progress, GError **error)
{
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    const char *start = text_trim(copy);
    const SnippetKind kind = snippet_kind(start);
    if (kind == SNIPPET_PATH_DATA || (kind == SNIPPET_NONE && *start != '<'))
        return snippet_read_path_data(start, error);

    g_autoptr(GBytes) bytes = g_bytes_new_static(start, strlen(start));
    /* Translators: it follows "Cannot read". */
    return read_named(bytes, _("the text"), progress, error);
}
