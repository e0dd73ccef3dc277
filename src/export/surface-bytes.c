#include "export/surface-bytes.h"

#include <cairo-pdf.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

#include "config.h"
#include "render/canvas/glyph-lock.h"

cairo_status_t surface_bytes_append(void *array, const unsigned char *data, unsigned length)
{
    GByteArray *bytes = array;
    if (length > G_MAXINT - bytes->len)
        return CAIRO_STATUS_NO_MEMORY;
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

cairo_surface_t *surface_bytes_pdf(cairo_write_func_t write, void *closure, double width,
                                   double height, const char *title)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(write, closure, width, height);
    /* From 1.18 cairo writes version 1.7, which pdfTeX will not include without a warning. */
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR,
                                   "Arcscope " PACKAGE_VERSION);
    if (title && *title)
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    return surface;
}

bool surface_bytes_finish(cairo_t *cr, GByteArray *png, GError **error)
{
    cairo_surface_t *surface = cairo_surface_reference(cairo_get_target(cr));
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (status == CAIRO_STATUS_SUCCESS && png)
        status = cairo_surface_write_to_png_stream(surface, surface_bytes_append, png);
    glyph_lock();
    cairo_surface_finish(surface);
    glyph_unlock();
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);

    if (status != CAIRO_STATUS_SUCCESS)
        /* Translators: the placeholder is cairo's reason. */
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("Cannot draw the figure: %s"),
                    cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}
