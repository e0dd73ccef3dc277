#include "render/text.h"

#include <string.h>

#define FAMILY "Inter, Cantarell, DejaVu Sans, sans-serif"

/* Past this many pieces the cache starts afresh, which bounds its memory. */
enum { MAX_PIECES = 1500 };

typedef struct {
    int size; /* Pango units */
    bool bold;
    bool on_pixels;
    int length;
    const char *text;
} PieceKey;

/* Part of a line. On pixels each figure is a piece of its own, so that numbers which change with
 * every frame are never shaped again. */
typedef struct {
    PieceKey key;
    char *text;
    PangoLayout *layout;
    double advance;
    PixelBox ink; /* from the left end of the baseline */
    cairo_surface_t *mask;
} Piece;

typedef struct {
    PangoContext *contexts[2]; /* for vectors, and for pixels */
    GHashTable *pieces;
} Typesetter;

static guint key_hash(const void *data)
{
    const PieceKey *key = data;
    guint hash = key->size * 4u + key->bold * 2u + key->on_pixels;
    for (int i = 0; i < key->length; i++)
        hash = hash * 33 + (guchar)key->text[i];
    return hash;
}

static gboolean key_equal(const void *first, const void *second)
{
    const PieceKey *a = first;
    const PieceKey *b = second;
    return a->size == b->size && a->bold == b->bold && a->on_pixels == b->on_pixels &&
           a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

static void piece_free(void *data)
{
    Piece *piece = data;
    g_object_unref(piece->layout);
    g_clear_pointer(&piece->mask, cairo_surface_destroy);
    g_free(piece->text);
    g_free(piece);
}

static void typesetter_free(void *data)
{
    Typesetter *typesetter = data;
    g_hash_table_unref(typesetter->pieces);
    g_object_unref(typesetter->contexts[0]);
    g_object_unref(typesetter->contexts[1]);
    g_free(typesetter);
}

static PangoContext *context_new(bool on_pixels)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options,
                                      on_pixels ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options,
                                        on_pixels ? CAIRO_HINT_METRICS_ON : CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, on_pixels);
    cairo_font_options_destroy(options);
    return context;
}

/* One for each thread, as Pango's own font map is. */
static Typesetter *typesetter_get(void)
{
    static GPrivate key = G_PRIVATE_INIT(typesetter_free);
    Typesetter *typesetter = g_private_get(&key);
    if (typesetter == NULL) {
        typesetter = g_new(Typesetter, 1);
        *typesetter = (Typesetter){{context_new(false), context_new(true)},
                                   g_hash_table_new_full(key_hash, key_equal, NULL, piece_free)};
        g_private_set(&key, typesetter);
    }
    return typesetter;
}

static void add_attribute(PangoAttrList *list, PangoAttribute *attribute, guint from, guint to)
{
    attribute->start_index = from;
    attribute->end_index = to;
    pango_attr_list_change(list, attribute);
}

static void style_figures(PangoLayout *layout, int size)
{
    const char *text = pango_layout_get_text(layout);
    g_autoptr(PangoAttrList) list = pango_attr_list_new();
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const guint from = (guint)(at - text);
        const guint to = (guint)(g_utf8_next_char(at) - text);
        if (g_ascii_isdigit(*at)) {
            /* Figures of one width keep a changing number still. */
            add_attribute(list, pango_attr_font_features_new("tnum"), from, to);
        } else if (g_utf8_strchr("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", -1, g_utf8_get_char(at)) != NULL) {
            /* The exponent matters most, and the font's own is too small for a hall. */
            add_attribute(list, pango_attr_scale_new(1.22), from, to);
            add_attribute(list, pango_attr_rise_new(-size / 9), from, to);
        }
    }
    pango_layout_set_attributes(layout, list);
}

static PangoLayout *layout_new(const PieceKey *key)
{
    PangoLayout *layout = pango_layout_new(typesetter_get()->contexts[key->on_pixels]);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, FAMILY);
    pango_font_description_set_absolute_size(font, key->size);
    pango_font_description_set_weight(font,
                                      key->bold ? PANGO_WEIGHT_SEMIBOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_text(layout, key->text, key->length);
    return layout;
}

static Piece *piece_get(const PieceKey *key)
{
    GHashTable *pieces = typesetter_get()->pieces;
    Piece *piece = g_hash_table_lookup(pieces, key);
    if (piece != NULL)
        return piece;
    if (g_hash_table_size(pieces) >= MAX_PIECES)
        g_hash_table_remove_all(pieces);

    piece = g_new0(Piece, 1);
    piece->key = *key;
    piece->key.text = piece->text = g_strndup(key->text, key->length);
    piece->layout = layout_new(key);
    style_figures(piece->layout, key->size);
    PangoRectangle ink;
    PangoRectangle logical;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(piece->layout, 0), &ink, &logical);
    pango_extents_to_pixels(&ink, NULL);
    piece->advance = pango_units_to_double(logical.width);
    /* Whole groups of four pixels blend fastest. */
    piece->ink = (PixelBox){ink.x - 1, ink.y - 1, ink.x - 1 + (ink.width + 5) / 4 * 4,
                            ink.y + ink.height + 1};
    g_hash_table_insert(pieces, &piece->key, piece);
    return piece;
}

static bool is_figure(const char *text)
{
    const gunichar letter = g_utf8_get_char(text);
    return g_ascii_isdigit(*text) ||
           (letter > 0x7f && g_unichar_type(letter) == G_UNICODE_OTHER_NUMBER);
}

/* Takes the next piece off the front of `*text`. */
static Piece *take_piece(const char **text, Font font, double density)
{
    const char *start = *text;
    const char *end = start + strlen(start);
    if (density > 0 && is_figure(start)) {
        end = g_utf8_next_char(start);
    } else if (density > 0) {
        for (end = start; *end != '\0' && !is_figure(end);)
            end = g_utf8_next_char(end);
    }
    *text = end;
    /* Half-pixel sizes keep a window that is being resized from loading a font for each frame. */
    const double size = density > 0 ? fmax(1, round(2 * font.size * density) / 2) : font.size;
    return piece_get(&(PieceKey){pango_units_from_double(size), font.bold, density > 0,
                                 (int)(end - start), start});
}

double text_width(const Theme *theme, Font font, const char *text)
{
    double width = 0;
    while (*text != '\0')
        width += take_piece(&text, font, theme->density)->advance;
    return theme->density > 0 ? width / theme->density : width;
}

static cairo_surface_t *piece_mask(Piece *piece)
{
    if (piece->mask == NULL) {
        const PixelBox ink = piece->ink;
        piece->mask =
            cairo_image_surface_create(CAIRO_FORMAT_A8, ink.right - ink.left, ink.bottom - ink.top);
        cairo_t *cr = cairo_create(piece->mask);
        cairo_move_to(cr, -ink.left, -ink.top);
        pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(piece->layout, 0));
        cairo_destroy(cr);
        cairo_surface_flush(piece->mask);
    }
    return piece->mask;
}

void text_paint(const Raster *raster, Point start, Font font, const char *text)
{
    const Point device = raster_to_device(raster, start);
    int x = (int)lround(device.x);
    const int y = (int)lround(device.y);
    while (*text != '\0') {
        Piece *piece = take_piece(&text, font, raster->scale);
        cairo_surface_t *mask = piece_mask(piece);
        const PixelBox ink = piece->ink;
        if (cairo_surface_status(mask) == CAIRO_STATUS_SUCCESS)
            raster_mask(
                raster, cairo_image_surface_get_data(mask), cairo_image_surface_get_stride(mask),
                (PixelBox){x + ink.left, y + ink.top, x + ink.right, y + ink.bottom}, font.colour);
        x += (int)lround(piece->advance);
    }
}

void text_show(cairo_t *cr, Point start, Font font, const char *text)
{
    const Piece *piece = take_piece(&text, font, 0);
    cairo_move_to(cr, start.x, start.y);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(piece->layout, 0));
    cairo_new_path(cr);
}

PangoLayout *text_paragraph(Font font, const char *text, double width, double height)
{
    PangoLayout *layout =
        layout_new(&(PieceKey){pango_units_from_double(font.size), font.bold, false, -1, text});
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_width(layout, pango_units_from_double(fmax(width, 1)));
    pango_layout_set_height(layout, pango_units_from_double(fmax(height, 0)));
    return layout;
}
