#include "files/file-types.h"

#include <glib/gi18n.h>
#include <string.h>

#include "text/error.h"
#include "text/text.h"

/* What an HTML file is, its content tells. */
static const struct {
    FileType type;
    bool offered;
    const char *extensions[11];
} types[] = {
    {FILE_LECTURE, true, {"arcscope"}},
    {FILE_SVG, true, {"svg", "svgz"}},
    {FILE_UNKNOWN, true, {"html", "htm"}},
    {FILE_FONT, true, {"ttf", "otf", "ttc", "otc"}},
    {FILE_FONT, false, {"woff", "woff2", "pfb", "pfa", "t1", "otb", "pcf", "bdf"}},
    {FILE_PICTURE,
     false,
     {"png", "jpg", "jpeg", "gif", "webp", "bmp", "tif", "tiff", "avif", "heic"}},
};

typedef struct {
    const char *format;
    const char *bytes;
    size_t length;
    size_t offset;
} Signature;

#define SIGNATURE(format, offset, bytes)                                                           \
    {                                                                                              \
        format, bytes, sizeof(bytes) - 1, offset                                                   \
    }

#define START(bytes) SIGNATURE(NULL, 0, bytes)

static const Signature pictures[] = {
    SIGNATURE("PNG", 0, "\x89PNG"),   SIGNATURE("JPEG", 0, "\xff\xd8\xff"),
    SIGNATURE("GIF", 0, "GIF87a"),    SIGNATURE("GIF", 0, "GIF89a"),
    SIGNATURE("WebP", 8, "WEBPVP8"),  SIGNATURE("TIFF", 0, "II*\0"),
    SIGNATURE("TIFF", 0, "MM\0*"),    SIGNATURE("AVIF", 4, "ftypavif"),
    SIGNATURE("HEIC", 4, "ftypheic"),
};

/* BMP's two letters could start a text, so the zeros that follow its size must be there too. */
static const Signature bmp[] = {SIGNATURE("BMP", 0, "BM"), SIGNATURE("BMP", 6, "\0\0\0\0")};
static const Signature pdf = SIGNATURE("PDF", 0, "%PDF-");

static const struct {
    FontFormat format;
    Signature signature;
} fonts[] = {
    {FONT_OPENTYPE, START("\0\1\0\0")},
    {FONT_OPENTYPE, START("true\0")},
    {FONT_OPENTYPE, START("OTTO\0")},
    {FONT_OPENTYPE, START("ttcf\0")},
    {FONT_WOFF, START("wOFF")},
    {FONT_WOFF2, START("wOF2")},
    {FONT_TYPE_1, START("%!PS-AdobeFont")},
    {FONT_TYPE_1, START("%!FontType1")},
    {FONT_TYPE_1, START("\x80\1")},
    {FONT_BITMAP, START("\1fcp")},
    {FONT_BITMAP, START("STARTFONT")},
};

FileType file_type_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot != NULL && i < G_N_ELEMENTS(types); i++)
        for (const char *const *extension = types[i].extensions; *extension != NULL; extension++)
            if (g_ascii_strcasecmp(dot + 1, *extension) == 0)
                return types[i].type;
    return FILE_UNKNOWN;
}

GStrv file_type_extensions(void)
{
    g_autoptr(GStrvBuilder) extensions = g_strv_builder_new();
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++)
        if (types[i].offered)
            g_strv_builder_addv(extensions, (const char **)types[i].extensions);
    return g_strv_builder_end(extensions);
}

static bool bears(GBytes *bytes, const Signature *signature)
{
    const void *part = g_bytes_get_region(bytes, 1, signature->offset, signature->length);
    return part != NULL && memcmp(part, signature->bytes, signature->length) == 0;
}

FontFormat file_font_format(GBytes *bytes)
{
    for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++)
        if (bears(bytes, &fonts[i].signature))
            return fonts[i].format;
    return FONT_NONE;
}

/* NULL if it is no picture. */
static const char *picture_format(GBytes *bytes)
{
    for (size_t i = 0; i < G_N_ELEMENTS(pictures); i++)
        if (bears(bytes, &pictures[i]))
            return pictures[i].format;
    return bears(bytes, &bmp[0]) && bears(bytes, &bmp[1]) ? bmp[0].format : NULL;
}

bool file_check_not_foreign(GBytes *bytes, const char *path, GError **error)
{
    const char *format = picture_format(bytes);
    if (format != NULL)
        return refuse_input(error,
                            /* Translators: a file's name, and a format such as PNG. */
                            _("%s is a %s picture. It is made of pixels, and has no curves to "
                              "measure: open the SVG file that it was made from"),
                            text_excerpt_path(path).text, format);
    return !bears(bytes, &pdf) ||
           refuse_input(error, _("%s is a PDF document. To measure its curves, convert it to SVG"),
                        text_excerpt_path(path).text);
}
