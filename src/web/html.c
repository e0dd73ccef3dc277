#include "web/html.h"

#include <glib/gi18n.h>
#include <string.h>

#include "config.h"
#include "data/web-resources.h"
#include "render/canvas/theme.h"

void html_append(GString *html, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(html, text);
}

void html_append_file(GString *html, const char *name)
{
    g_autofree char *path = g_strconcat("/org/arcscope/Arcscope/web/", name, NULL);
    g_autoptr(GBytes) bytes =
        g_resource_lookup_data(web_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_string_append_len(html, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
}

void html_append_packed(GString *html, const char *class_name, const char *text)
{
    g_autoptr(GZlibCompressor) gzip = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GOutputStream) stream = g_converter_output_stream_new(memory, G_CONVERTER(gzip));
    g_output_stream_write_all(stream, text, strlen(text), NULL, NULL, NULL);
    g_output_stream_close(stream, NULL, NULL);
    g_autofree char *digits =
        g_base64_encode(g_memory_output_stream_get_data(G_MEMORY_OUTPUT_STREAM(memory)),
                        g_memory_output_stream_get_data_size(G_MEMORY_OUTPUT_STREAM(memory)));
    g_string_append_printf(html, "<script type=\"text/plain\" class=\"%s\">%s</script>\n",
                           class_name, digits);
}

/* The page takes its colours from the pictures, so that no edge shows between them. */
static void append_colours(GString *html, Palette palette)
{
    const Theme theme = theme_sized(&(Appearance){.palette = palette}, 1, 0);
    g_string_append_printf(html,
                           ":root{color-scheme:%s;--paper:#%06x;--ink:#%06x;--dim:#%06x;"
                           "--rule:#%06x;--accent:#%06x;--answer:#%06x}",
                           palette == PALETTE_DARK ? "dark" : "light", theme.paper, theme.ink,
                           theme.dim, theme.grid, theme.curve, theme.construction);
}

void html_begin(GString *html, const char *title)
{
    html_append(html,
                "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                "style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">\n"
                "<meta name=\"generator\" content=\"Arcscope " PACKAGE_VERSION "\">\n"
                "<link rel=\"icon\" href=\"data:,\">\n<title>%s</title>\n<style>\n",
                /* Translators: the code of your language, as a web page names it: de, pt-BR. */
                C_("language", "en"), title);
    append_colours(html, PALETTE_LIGHT);
    g_string_append(html, "\n" HTML_IN_THE_DARK "{");
    append_colours(html, PALETTE_DARK);
    g_string_append(html, "}\n");
    html_append_file(html, "article.css");
}
