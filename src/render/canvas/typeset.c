#include "render/canvas/typeset.h"

#include "render/canvas/glyph-lock.h"

#define FAMILY "Inter, Cantarell, DejaVu Sans, sans-serif"

/* Labels that are not used while this many others are set are forgotten. */
enum { GENERATION = 256 };

typedef struct {
    int size; /* Pango units */
    bool bold;
    bool on_pixels;
    const char *text;
} LabelKey;

typedef struct {
    LabelKey key; /* its text is the layout's */
    PangoLayout *layout;
    double width;
    bool shown;
} Label;

typedef struct {
    PangoContext *contexts[2]; /* for vectors, and for pixels */
    GHashTable *recent;
    GHashTable *older;
    GHashTable *fonts; /* cairo's, for keep_font() */
} Typesetter;

static guint key_hash(const void *data)
{
    const LabelKey *key = data;
    return g_str_hash(key->text) + key->size * 4U + key->bold * 2U + key->on_pixels;
}

static gboolean key_equal(const void *first, const void *second)
{
    const LabelKey *a = first;
    const LabelKey *b = second;
    return a->size == b->size && a->bold == b->bold && a->on_pixels == b->on_pixels &&
           g_str_equal(a->text, b->text);
}

static void label_free(void *data)
{
    Label *label = data;
    g_object_unref(label->layout);
    g_free(label);
}

/* Pango would free the thread's font map by itself, but outside the lock. */
static void typesetter_free(void *data)
{
    Typesetter *typesetter = data;
    glyph_lock();
    g_hash_table_unref(typesetter->recent);
    g_hash_table_unref(typesetter->older);
    g_hash_table_unref(typesetter->fonts);
    g_object_unref(typesetter->contexts[0]);
    g_object_unref(typesetter->contexts[1]);
    pango_cairo_font_map_set_default(NULL);
    glyph_unlock();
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
        *typesetter = (Typesetter){
            {context_new(false), context_new(true)},
            g_hash_table_new_full(key_hash, key_equal, label_free, NULL),
            g_hash_table_new_full(key_hash, key_equal, label_free, NULL),
            g_hash_table_new_full(NULL, NULL, (GDestroyNotify)cairo_scaled_font_destroy, NULL)};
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

/* Pango shapes each span of one style apart, so a number is quicker to set as one span. */
static bool is_within_number(const char *text, const char *at)
{
    return at > text && g_ascii_isdigit(at[-1]) && g_ascii_isdigit(*g_utf8_next_char(at)) &&
           (*at == '.' || *at == ',' || g_str_has_prefix(at, "×"));
}

static void style_figures(PangoLayout *layout, int size)
{
    const char *text = pango_layout_get_text(layout);
    g_autoptr(PangoAttrList) list = pango_attr_list_new();
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const guint from = (guint)(at - text);
        const guint to = (guint)(g_utf8_next_char(at) - text);
        if (g_ascii_isdigit(*at) || is_within_number(text, at)) {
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

static PangoLayout *layout_new(const LabelKey *key)
{
    PangoLayout *layout = pango_layout_new(typesetter_get()->contexts[key->on_pixels]);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, FAMILY);
    pango_font_description_set_absolute_size(font, key->size);
    pango_font_description_set_weight(font,
                                      key->bold ? PANGO_WEIGHT_SEMIBOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_text(layout, key->text, -1);
    return layout;
}

/* cairo shares its fonts between threads, and 1.16 aborts if one thread lets the last reference go
 * just as another takes the font up. So those for pixels, whose sizes are few, are never let go. */
static void keep_font(cairo_scaled_font_t *font)
{
    GHashTable *fonts = typesetter_get()->fonts;
    if (font != NULL && !g_hash_table_contains(fonts, font))
        g_hash_table_add(fonts, cairo_scaled_font_reference(font));
}

/* Pango's own, and with a context those that cairo makes of them for its surface. */
static void keep_fonts(PangoLayout *layout, cairo_t *cr)
{
    for (const GSList *run = pango_layout_get_line_readonly(layout, 0)->runs; run != NULL;
         run = run->next) {
        PangoFont *font = ((PangoGlyphItem *)run->data)->item->analysis.font;
        cairo_scaled_font_t *scaled =
            font != NULL ? pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(font)) : NULL;
        keep_font(scaled);
        if (scaled != NULL && cr != NULL) {
            cairo_set_scaled_font(cr, scaled);
            keep_font(cairo_get_scaled_font(cr));
        }
    }
}

static Label *label_new(const LabelKey *key)
{
    Label *label = g_new(Label, 1);
    *label = (Label){*key, layout_new(key), 0, false};
    label->key.text = pango_layout_get_text(label->layout);
    pango_layout_set_single_paragraph_mode(label->layout, TRUE);
    style_figures(label->layout, key->size);

    glyph_lock();
    for (const GSList *run = pango_layout_get_line_readonly(label->layout, 0)->runs; run != NULL;
         run = run->next)
        label->width += pango_units_to_double(
            pango_glyph_string_get_width(((PangoGlyphItem *)run->data)->glyphs));
    if (key->on_pixels)
        keep_fonts(label->layout, NULL);
    glyph_unlock();
    return label;
}

/* On pixels a label is set at its size there, so that hinting can place its letters. Half-pixel
 * sizes keep a window that is being resized from loading a font for each frame. */
static Label *label_get(const Theme *theme, Font font, const char *text)
{
    const bool on_pixels = theme->density > 0;
    const double size = on_pixels ? fmax(1, round(2 * font.size * theme->density) / 2) : font.size;
    const LabelKey key = {pango_units_from_double(size), font.bold, on_pixels, text};
    Typesetter *typesetter = typesetter_get();
    void *label = g_hash_table_lookup(typesetter->recent, &key);
    if (label != NULL)
        return label;

    if (!g_hash_table_steal_extended(typesetter->older, &key, &label, NULL))
        label = label_new(&key);
    if (g_hash_table_size(typesetter->recent) == GENERATION) {
        GHashTable *emptied = typesetter->older;
        glyph_lock();
        g_hash_table_remove_all(emptied);
        glyph_unlock();
        typesetter->older = typesetter->recent;
        typesetter->recent = emptied;
    }
    g_hash_table_add(typesetter->recent, label);
    return label;
}

double typeset_width(const Theme *theme, Font font, const char *text)
{
    return label_get(theme, font, text)->width / (theme->density > 0 ? theme->density : 1);
}

void typeset_show(cairo_t *cr, const Theme *theme, Point start, Font font, const char *text)
{
    Label *label = label_get(theme, font, text);
    cairo_save(cr);
    cairo_move_to(cr, start.x, start.y);
    if (theme->density > 0)
        cairo_scale(cr, 1 / theme->density, 1 / theme->density);
    glyph_lock();
    if (theme->density > 0 && !label->shown)
        keep_fonts(label->layout, cr);
    label->shown = true;
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(label->layout, 0));
    cairo_restore(cr);
    glyph_unlock();
    cairo_new_path(cr);
}

/* The caller holds the glyph lock until it has freed the layout. */
static PangoLayout *paragraph_new(Font font, const char *text, double width, double height)
{
    PangoLayout *layout =
        layout_new(&(LabelKey){pango_units_from_double(font.size), font.bold, false, text});
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_width(layout, pango_units_from_double(fmax(width, 1)));
    pango_layout_set_height(layout, pango_units_from_double(fmax(height, 0)));

    /* Pango marks a cut within a paragraph, but drops whole paragraphs in silence. */
    const GSList *last = g_slist_last(pango_layout_get_lines_readonly(layout));
    const PangoLayoutLine *line = last->data;
    const char *rest = text + line->start_index + line->length;
    if (rest[strspn(rest, "\n ")] != '\0' && !pango_layout_is_ellipsized(layout)) {
        g_autofree char *cut = g_strdup_printf("%.*s …", (int)(rest - text), text);
        pango_layout_set_text(layout, cut, -1);
    }
    return layout;
}

double typeset_paragraph(cairo_t *cr, Rect box, PangoAlignment alignment, Font font,
                         const char *text, PangoAttrList *colours)
{
    glyph_lock();
    PangoLayout *layout = paragraph_new(font, text, rect_width(box), rect_height(box));
    if (colours != NULL) {
        g_autoptr(PangoAttrList) attributes = pango_attr_list_copy(colours);
        if (pango_layout_get_attributes(layout) != NULL)
            pango_attr_list_splice(attributes, pango_layout_get_attributes(layout), 0, 0);
        pango_layout_set_attributes(layout, attributes);
    }
    pango_layout_set_alignment(layout, alignment);
    cairo_move_to(cr, box.left, box.top);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
    int height;
    pango_layout_get_size(layout, NULL, &height);
    g_object_unref(layout);
    glyph_unlock();
    return pango_units_to_double(height);
}

ParagraphFaults typeset_paragraph_faults(Font font, const char *text, double width, double height)
{
    glyph_lock();
    PangoLayout *layout = paragraph_new(font, text, width, height);
    const ParagraphFaults faults = {.cut = pango_layout_is_ellipsized(layout) ||
                                           !g_str_equal(pango_layout_get_text(layout), text),
                                    .missing_glyphs =
                                        pango_layout_get_unknown_glyphs_count(layout) > 0};
    g_object_unref(layout);
    glyph_unlock();
    return faults;
}
