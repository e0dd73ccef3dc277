#include "web/illustration.h"

#include <glib/gi18n.h>
#include <string.h>

#include "render/figure/figure.h"
#include "render/figure/symbol-colours.h"
#include "render/pages/readout.h"
#include "text/notation.h"
#include "web/html.h"

/* In CSS pixels, at the size that an article and a common phone show them. */
static const struct {
    const char *name;
    double width;
    double em;
} shapes[SHAPE_COUNT] = {[SHAPE_WIDE] = {"wide", 1040, 16}, [SHAPE_NARROW] = {"narrow", 364, 13}};
static const double wide_height = 500;
static const double least_type = 10;

typedef struct {
    const Study *study;
    Shape shape;
    Layout layout;
    double height;
} Plate;

const char *shape_name(Shape shape)
{
    return shapes[shape].name;
}

static Theme theme_of(Shape shape, Palette palette)
{
    return theme_sized(&(Appearance){.palette = palette}, shapes[shape].em, least_type);
}

static Plate plate_of(const Study *study, Shape shape)
{
    const Theme theme = theme_of(shape, PALETTE_LIGHT);
    Plate plate = {study, shape, .height = wide_height};
    if (shape == SHAPE_NARROW)
        plate.height = layout_stacked(study, &theme, shapes[shape].width, &plate.layout);
    else
        plate.layout = layout_of(study, &theme, (Rect){0, 0, shapes[shape].width, plate.height});
    return plate;
}

static void paint(cairo_t *cr, Palette palette, const void *data)
{
    const Plate *plate = data;
    const Theme theme = theme_of(plate->shape, palette);
    figure_draw_panels(cr, plate->study, &theme, &plate->layout);
}

GPtrArray *illustration_draw(Artwork *artwork, const Study *study, Shape shape, bool still,
                             GError **error)
{
    const Plate plate = plate_of(study, shape);
    return artwork_draw(
        artwork, &(Commission){shapes[shape].width, plate.height, paint, &plate, still}, error);
}

bool illustration_append_still(GString *html, Artwork *artwork, const Study *study, GError **error)
{
    g_autofree char *description = illustration_describe(study);
    html_append(html, "<div class=\"picture\" role=\"img\" aria-label=\"%s\">\n", description);
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
        g_autoptr(GPtrArray) marks = illustration_draw(artwork, study, shape, true, error);
        if (marks == NULL)
            return false;
        const int width = (int)shapes[shape].width;
        const int height = (int)plate_of(study, shape).height;
        html_append(html,
                    "<svg class=\"%s\" viewBox=\"0 0 %d %d\" style=\"--width:%d;--height:%d\" "
                    "aria-hidden=\"true\">",
                    shapes[shape].name, width, height, width, height);
        for (guint i = 0; i < marks->len; i++)
            g_string_append(html, marks->pdata[i]);
        g_string_append(html, "</svg>\n");
    }
    g_string_append(html, "</div>\n");
    return true;
}

static void add_sentence(GString *text, const char *sentence)
{
    if (*sentence != '\0')
        g_string_append_printf(text, "%s%s%s", text->len > 0 ? " " : "", sentence,
                               g_str_has_suffix(sentence, ".") ? "" : ".");
}

/* Two panels' names speak of a circle, which not every scene shows. */
static const char *name_in(const Study *study, PanelId panel)
{
    const bool circle = scene_shows_circle(&study->scene);
    if (panel == PANEL_CURVE && !(circle && true_arc_is_circular(&study->solution.truth)))
        return _("Bézier curve");
    return panel == PANEL_CONE && !circle ? _("The lift") : panel_name(panel);
}

/* Without a circle there is no error to tell of, and the shape is all there is. */
static void add_control_points(GString *text, const Subject *subject)
{
    const Bezier curve = subject_placed_segment(subject, 0);
    for (int i = 0; i <= curve.degree; i++)
        add_sentence(text, phrase("P%s = (%s; %s)", notation_subscript(i).text,
                                  notation_fixed(curve.points[i].x, 2).text,
                                  notation_fixed(curve.points[i].y, 2).text)
                               .text);
}

char *illustration_describe(const Study *study)
{
    const Plate plate = plate_of(study, SHAPE_WIDE);
    GString *text = g_string_new(NULL);
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++) {
        if (!plate.layout.shown[panel])
            continue;
        add_sentence(text, name_in(study, panel));
        /* Several panels leave their figures to the readout, which is said once. */
        const Phrase figures = panel_describe(panel, study);
        if (strstr(text->str, figures.text) == NULL)
            add_sentence(text, figures.text);
    }
    if (!scene_shows_circle(&study->scene) && study->solution.subject != NULL)
        add_control_points(text, study->solution.subject);
    const Phrase readout = readout_text(study);
    if (strstr(text->str, readout.text) == NULL)
        add_sentence(text, readout.text);
    return g_string_free(text, FALSE);
}

/* Text needs more contrast with the paper than a line does, so it is taken towards the ink. */
static Colour text_colour(const PangoAttribute *attribute, const Theme *theme)
{
    const PangoColor colour = ((const PangoAttrColor *)attribute)->color;
    const Theme on_ink = {.paper = theme->ink};
    return theme_fade(&on_ink,
                      (colour.red >> 8) << 16 | (colour.green >> 8) << 8 | colour.blue >> 8, 0.85);
}

static GSList *symbols_in(const char *caption, const Study *study, const Theme *theme)
{
    g_autoptr(PangoAttrList) list = symbol_colours(caption, study, theme);
    return pango_attr_list_get_attributes(list);
}

static void append_part(GString *html, const char *text, size_t length)
{
    g_autofree char *escaped = g_markup_escape_text(text, (gssize)length);
    g_string_append(html, escaped);
}

void illustration_append_caption(GString *html, const Study *study, const char *caption)
{
    const Theme light = theme_of(SHAPE_WIDE, PALETTE_LIGHT);
    const Theme dark = theme_of(SHAPE_WIDE, PALETTE_DARK);
    g_autoslist(PangoAttribute) in_light = symbols_in(caption, study, &light);
    g_autoslist(PangoAttribute) in_dark = symbols_in(caption, study, &dark);
    size_t done = 0;
    for (const GSList *a = in_light, *b = in_dark; a != NULL; a = a->next, b = b->next) {
        const PangoAttribute *symbol = a->data;
        append_part(html, caption + done, symbol->start_index - done);
        html_append(html, "<span class=\"symbol\" style=\"--light:#%06x;--dark:#%06x\">",
                    text_colour(symbol, &light), text_colour(b->data, &dark));
        append_part(html, caption + symbol->start_index, symbol->end_index - symbol->start_index);
        g_string_append(html, "</span>");
        done = symbol->end_index;
    }
    append_part(html, caption + done, strlen(caption + done));
}
