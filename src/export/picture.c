#include "export/picture.h"

#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <string.h>

#include "export/surface-bytes.h"
#include "files/save.h"
#include "text/error.h"
#include "text/notation.h"
#include "text/text.h"

bool picture_format_of(const char *path, PictureFormat *format, GError **error)
{
    static const char *const endings[] = {
        [PICTURE_SVG] = ".svg",
        [PICTURE_PDF] = ".pdf",
        [PICTURE_PNG] = ".png",
    };
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < G_N_ELEMENTS(endings); i++) {
        if (g_ascii_strcasecmp(ending, endings[i]) == 0) {
            *format = (PictureFormat)i;
            return true;
        }
    }
    return refuse_input(error,
                        _("Invalid output “%s”: expected a name ending in .svg, .pdf or .png"),
                        text_excerpt_path(path).text);
}

static bool side_allowed(double side)
{
    return side >= PICTURE_MIN_SIDE && side <= PICTURE_MAX_SIDE;
}

static bool check_size(const Figure *figure, PictureFormat format, GError **error)
{
    const Numeral width = notation_short(figure->width, 6);
    const Numeral height = notation_short(figure->height, 6);
    if (!side_allowed(figure->width) || !side_allowed(figure->height))
        return refuse_input(error, _("Invalid size %s×%s: expected sides from %d to %d"),
                            width.text, height.text, PICTURE_MIN_SIDE, PICTURE_MAX_SIDE);

    const int square = (int)sqrt(PICTURE_MAX_PIXELS);
    if (format == PICTURE_PNG && ceil(figure->width) * ceil(figure->height) > PICTURE_MAX_PIXELS)
        return refuse_input(error,
                            _("The size %s×%s is too large for PNG, which holds as many pixels as "
                              "%d×%d: use a smaller size, SVG or PDF"),
                            width.text, height.text, square, square);
    return true;
}

static cairo_surface_t *surface_for(const Figure *figure, PictureFormat format, GByteArray *bytes)
{
    if (format == PICTURE_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceil(figure->width),
                                          (int)ceil(figure->height));
    if (format == PICTURE_PDF)
        return surface_bytes_pdf(surface_bytes_append, bytes, figure->width, figure->height,
                                 figure->title);

    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(surface_bytes_append, bytes,
                                                                   figure->width, figure->height);
    /* The default differs between cairo's versions. */
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    return surface;
}

GBytes *picture_render(const Figure *figure, PictureFormat format, GError **error)
{
    if (!check_size(figure, format, error))
        return NULL;

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = surface_for(figure, format, bytes);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    if (cairo_status(cr) == CAIRO_STATUS_SUCCESS)
        figure_draw(cr, figure);
    if (!surface_bytes_finish(cr, format == PICTURE_PNG ? bytes : NULL, error))
        return NULL;
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

bool picture_save(const Figure *figure, const char *path, GError **error)
{
    PictureFormat format;
    if (!picture_format_of(path, &format, error) || !check_size(figure, format, error) ||
        !save_check(path, error))
        return false;
    g_autoptr(GBytes) bytes = picture_render(figure, format, error);
    return bytes && save_bytes(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
