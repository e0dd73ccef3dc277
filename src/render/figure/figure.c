#include "render/figure/figure.h"

#include "render/figure/layout.h"
#include "render/figure/painting.h"
#include "render/pages/readout.h"
#include "study/probe.h"

/* The title, the caption, what is drawn and what is wrong with it. Returns the height taken. */
static double draw_head(Canvas *canvas, const Figure *figure, const Study *study)
{
    const Theme *theme = canvas->theme;
    const double em = theme->em;
    const struct {
        const char *text;
        Font font;
        double most;
    } blocks[] = {
        {figure->title, {theme->ink, 1.5 * em, true}, 0.12 * figure->height},
        {figure->caption, {theme->ink, 1.1 * em, false}, 0.3 * figure->height},
        {study->problem.text, {theme->outside, em, true}, 3 * em},
    };
    /* The panels bring their own paper, and paint over what the words leave of this. */
    double most = 4 * em;
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++)
        most += blocks[i].text != NULL && blocks[i].text[0] != '\0' ? blocks[i].most + 2 * em : 0;
    canvas_rect(canvas, (Rect){0, 0, figure->width, canvas->density > 0 ? most : figure->height},
                theme->paper);
    Rect box = {1.1 * em, 0.6 * em, figure->width - 1.1 * em, 0};
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++) {
        box.bottom = box.top + blocks[i].most;
        if (blocks[i].text != NULL && blocks[i].text[0] != '\0')
            box.top += canvas_paragraph(canvas, box, ALIGN_LEFT, blocks[i].font, blocks[i].text) +
                       0.4 * em;
    }
    const Phrase setup = readout_setup(study);
    canvas_text(
        canvas, (Point){box.left, box.top + 0.6 * em}, ALIGN_LEFT,
        label_fit(theme, font_coloured(theme->body, theme->dim), setup.text, rect_width(box)),
        setup.text);
    const double bottom = round(box.top + 1.8 * em);
    canvas_rule(canvas, (Point){0, bottom - 2}, (Point){figure->width, bottom - 2},
                theme_pen(theme, theme->grid, 0.8));
    return bottom;
}

void figure_draw(cairo_t *cr, const Figure *figure)
{
    const Appearance appearance = {
        .palette = figure->palette, .text_scale = 1, .density = canvas_density(cr)};
    const Theme theme = theme_new(&appearance, figure->width, figure->height);
    g_auto(Study) study = {0};
    if (figure->subject != NULL)
        study_show(&study, figure->scene, figure->subject);
    else
        study_update(&study, figure->scene);

    Canvas canvas;
    Rect area = {0, 0, figure->width, figure->height};
    canvas_begin(&canvas, cr, &theme, area);
    area.top = draw_head(&canvas, figure, &study);
    canvas_end(&canvas);

    const Layout layout = layout_of(figure->scene, &theme, area);
    Painting paintings[PANEL_READOUT + 1];
    int count = 0;
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++)
        if (layout.shown[panel])
            paintings[count++] = (Painting){panel, cr, layout.areas[panel]};
    paintings_draw(paintings, count, &study, &theme);

    for (int i = 0; i < count; i++) {
        canvas_begin(&canvas, cr, &theme, paintings[i].area);
        panel_draw_probe(paintings[i].panel, &canvas, &study, probe_shown(&study, NAN));
        canvas_end(&canvas);
    }
}
