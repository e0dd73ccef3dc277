#include "cli/drawing-options.h"

#include <glib/gi18n.h>

#include "cli/terminal.h"
#include "files/file-types.h"
#include "import/drawing-load.h"
#include "import/glyph.h"
#include "study/drawing-edits.h"
#include "text/error.h"
#include "text/text.h"

bool request_names_drawing(const Request *request, const char *file)
{
    return request->options[OPTION_FONT] || request->options[OPTION_GLYPH] ||
           (file && (request->command == COMMAND_INSPECT || file_type_of(file) == FILE_SVG ||
                     file_type_of(file) == FILE_FONT));
}

static bool check_drawing(const Request *request, const char *file, GError **error)
{
    const char *font = request->options[OPTION_FONT];
    const char *glyph = request->options[OPTION_GLYPH];
    if ((file != NULL) + (font != NULL) + (request_setting(request, "path") != NULL) > 1)
        return refuse_input(error, _("Give only one drawing: a file, --font or --path"));
    if (request->options[OPTION_SCENE])
        return refuse_input(error, _("--scene needs a lecture file"));
    if (!glyph && (font || file_type_of(file) == FILE_FONT))
        return refuse_input(error, _("A font needs --glyph: the character to measure"));
    if (glyph && !font && (!file || file_type_of(file) == FILE_SVG))
        return refuse_input(error, _("--glyph needs a font file, or --font"));
    return true;
}

const Drawing *request_load_drawing(const Request *request, const char *file, GError **error)
{
    const char *font = request->options[OPTION_FONT];
    const char *glyph = request->options[OPTION_GLYPH];
    if (!check_drawing(request, file, error))
        return NULL;
    if (font && file_type_of(font) != FILE_FONT)
        return glyph_from_font(font, glyph, error);
    return glyph ? glyph_from_file(font ? font : file, glyph, error)
                 : drawing_load(file, NULL, error);
}

void drawing_warn(const Drawing *drawing, const char *file)
{
    for (guint i = 0; i < drawing->notes->len; i++) {
        g_autofree char *message = g_strconcat(file ? text_excerpt_path(file).text : "",
                                               file ? ": " : "", drawing->notes->pdata[i], NULL);
        terminal_warn(message);
    }
}

void request_finish_drawing(const Request *request, Scene *scene)
{
    static const char *const ours[] = {"method", "segments", "tolerance", "grid"};
    if (!scene->source.drawing)
        return;
    if (!request_setting(request, "segments") &&
        (request_setting(request, "path") || request_names_drawing(request, request->file) ||
         !scene->source.overlay))
        *scene = edit_matching_segments(scene);
    for (size_t i = 0; i < G_N_ELEMENTS(ours) && !request_setting(request, "overlay"); i++)
        scene->source.overlay = scene->source.overlay || request_setting(request, ours[i]);
}
