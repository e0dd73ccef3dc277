#include "import/gzip.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "import/import-limits.h"
#include "text/error.h"

bool gzip_is_packed(GBytes *bytes)
{
    size_t size;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    return size > 2 && data[0] == 0x1f && data[1] == 0x8b;
}

static GBytes *unpack(GBytes *packed, GError **error)
{
    g_autoptr(GInputStream) source = g_memory_input_stream_new_from_bytes(packed);
    g_autoptr(GZlibDecompressor) gzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    g_autoptr(GInputStream) stream = g_converter_input_stream_new(source, G_CONVERTER(gzip));
    g_autoptr(GByteArray) text = g_byte_array_new();
    guint8 block[1 << 14];
    gssize size;
    while ((size = g_input_stream_read(stream, block, sizeof block, NULL, NULL)) > 0 &&
           text->len <= IMPORT_MAX_BYTES)
        g_byte_array_append(text, block, (guint)size);
    if (size < 0)
        (void)refuse_input(error, "%s", _("its gzip packing is damaged or cut short"));
    else if (text->len > IMPORT_MAX_BYTES)
        (void)refuse_input(error, _("it unpacks to more than %d MiB"), IMPORT_MAX_MEBIBYTES);
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&text));
    return NULL;
}

GBytes *gzip_unpack(GBytes *bytes, GError **error)
{
    if (g_bytes_get_size(bytes) <= IMPORT_MAX_BYTES)
        return gzip_is_packed(bytes) ? unpack(bytes, error) : g_bytes_ref(bytes);
    (void)refuse_input(error, _("it is larger than %d MiB"), IMPORT_MAX_MEBIBYTES);
    return NULL;
}
