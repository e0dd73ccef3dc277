#include "cli/drawing-options.h"

#include <glib/gi18n.h>

#include "cli/terminal.h"
#include "export/path.h"
#include "files/load.h"
#include "import/drawing-load.h"
#include "import/file-content.h"
#include "import/glyph.h"
#include "import/import-limits.h"
#include "study/drawing-edits.h"
#include "text/error.h"
#include "text/text.h"

bool request_names_drawing(const Request *request, const char *file)
{
    return request->options[OPTION_FONT] || request->options[OPTION_GLYPH] ||
           (file && (request->command == COMMAND_INSPECT || file_type_of(file) == FILE_SVG ||
                     file_type_of(file) == FILE_FONT));
}

static bool check_options(const Request *request, const char *file, GError **error)
{
    const char *font = request->options[OPTION_FONT];
    const char *glyph = request->options[OPTION_GLYPH];
    if ((file != NULL) + (font != NULL) + (request_setting(request, "path") != NULL) > 1)
        return refuse_input(error, _("Give only one drawing: a file, --font or --path"));
    if (request->options[OPTION_SCENE])
        return refuse_input(error, _("--scene needs a lecture file"));
    if (glyph && !font && (!file || file_type_of(file) == FILE_SVG))
        return refuse_input(error, _("--glyph needs a font file, or --font"));
    return true;
}

static bool is_font_file(const char *font)
{
    return file_content_peek(font) == FILE_FONT || load_is_standard_input(font) ||
           g_path_is_absolute(font) || g_str_has_prefix(font, "./");
}

static const Drawing *refuse_without_glyph(GError **error)
{
    (void)refuse_input(error, _("A font needs --glyph: the character to measure"));
    return NULL;
}

const Drawing *request_read_drawing(const Request *request, const char *file, GBytes *bytes,
                                    GError **error)
{
    if (!check_options(request, file, error))
        return NULL;
    return file_font_format(bytes) != FONT_NONE ? refuse_without_glyph(error)
                                                : drawing_from_bytes(bytes, file, NULL, error);
}

const Drawing *request_load_drawing(const Request *request, const char *file, GError **error)
{
    const char *font = request->options[OPTION_FONT];
    const char *glyph = request->options[OPTION_GLYPH];
    if (!check_options(request, file, error))
        return NULL;
    if (glyph)
        return font && !is_font_file(font) ? glyph_from_font(font, glyph, error)
                                           : glyph_from_file(font ? font : file, glyph, error);
    if (font || file_type_of(file) == FILE_FONT)
        return refuse_without_glyph(error);
    g_autoptr(GBytes) bytes = load_bytes(file, IMPORT_MAX_BYTES + 1, error);
    return bytes ? request_read_drawing(request, file, bytes, error) : NULL;
}

void drawing_warn(const Drawing *drawing, const char *file)
{
    for (guint i = 0; i < drawing->notes->len; i++) {
        g_autofree char *message = g_strconcat(file ? text_excerpt_path(load_name(file)).text : "",
                                               file ? ": " : "", drawing->notes->pdata[i], NULL);
        terminal_warn(message);
    }
}

void request_finish_drawing(const Request *request, bool from_file, Scene *scene)
{
    static const char *const ours[] = {"method", "segments", "tolerance", "grid"};
    if (!scene->source.drawing)
        return;
    const bool fresh = request_setting(request, "path") || from_file;
    if (fresh && request->command == COMMAND_WINDOW && !request_setting(request, "arc") &&
        !request_setting(request, "run"))
        scene->source = source_at_worst(scene->source);
    if (!request_setting(request, "segments") && (fresh || !scene->source.overlay))
        *scene = edit_matching_segments(scene);
    for (size_t i = 0; i < G_N_ELEMENTS(ours) && !request_setting(request, "overlay"); i++)
        scene->source.overlay = scene->source.overlay || request_setting(request, ours[i]);
    /* There is nothing to splice in but a replacement. */
    const char *format = request->options[OPTION_FORMAT];
    if (format && !request_setting(request, "overlay") &&
        g_ascii_strcasecmp(format, path_format_id(PATH_SPLICED)) == 0)
        scene->source.overlay = true;
}
