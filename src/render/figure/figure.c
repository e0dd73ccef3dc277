#include "render/figure/figure.h"

#include <glib/gi18n.h>

#include "render/canvas/typeset.h"
#include "render/figure/painting.h"
#include "render/figure/symbol-colours.h"
#include "render/pages/readout.h"
#include "scene/scene-motion.h"
#include "study/motion-words.h"
#include "study/probe.h"

/* At the sides of the words, in ems. */
static const double margin = 1.1;

typedef struct {
    const char *text; /* may be NULL */
    Font font;
    double most; /* height */
} Block;

static Block title_of(const Figure *figure, const Theme *theme)
{
    return (Block){figure->title, {theme->ink, 1.5 * theme->em, true}, 0.12 * figure->height};
}

static Block caption_of(const Figure *figure, const Theme *theme)
{
    return (Block){figure->caption, {theme->ink, 1.1 * theme->em, false}, 0.3 * figure->height};
}

static Block answer_of(const Figure *figure, const Theme *theme)
{
    return (Block){
        figure->answer, {theme->construction, 1.1 * theme->em, true}, 0.12 * figure->height};
}

static Theme theme_of(const Figure *figure, double density)
{
    const Appearance appearance = {.palette = figure->palette, .text_scale = 1, .density = density};
    return theme_new(&appearance, figure->width, figure->height);
}

void figure_check(const Figure *figure, int scene, GPtrArray *warnings)
{
    const Theme theme = theme_of(figure, 0);
    const Block blocks[] = {title_of(figure, &theme), caption_of(figure, &theme),
                            answer_of(figure, &theme)};

    bool boxes = false;
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++) {
        if (blocks[i].text == NULL)
            continue;
        const ParagraphFaults faults = typeset_paragraph_faults(
            blocks[i].font, blocks[i].text, figure->width - 2 * margin * theme.em, blocks[i].most);
        boxes = boxes || faults.missing_glyphs;
        if (faults.cut)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(i == 0 ? _("Scene %d: the title is too long, and is cut at “…”")
                                : i == 1 ? _("Scene %d: the caption is too long, and is cut at “…”")
                                         : _("Scene %d: the answer is too long, and is cut at “…”"),
                                scene));
    }
    if (boxes)
        g_ptr_array_add(
            warnings,
            g_strdup_printf(
                _("Scene %d: no installed font has some of its letters, which show as boxes"),
                scene));
}

Phrase figure_setup(const Study *study)
{
    /* A scene without a readout keeps its figures to itself, and may be asking for them. */
    return scene_readout_items(&study->scene) != 0 ? readout_setup(study) : (Phrase){0};
}

/* A figure has no slider, so this line gives the value of what moves. */
static Phrase setup_with_motion(const Study *study)
{
    static const char *const stated[] = {"alpha", "segments", "method", "ratio", "radius", NULL};
    const Phrase setup = figure_setup(study);
    const MotionWords words = motion_words(study);
    const bool empty = setup.text[0] == '\0';
    if (words.value.text[0] == '\0' ||
        (!empty && scene_shows_circle(&study->scene) &&
         g_strv_contains(stated, scene_moved_setting(&study->scene))))
        return setup;
    return phrase("%s%s%s = %s", setup.text, empty ? "" : " · ", words.name.text, words.value.text);
}

/* The title, the caption, what is drawn and what is wrong with it. Returns the height taken. */
static double draw_head(Canvas *canvas, const Figure *figure, const Study *study)
{
    const Theme *theme = canvas->theme;
    const double em = theme->em;
    /* Along a motion a problem comes and goes, so it takes a line that is always there. */
    const bool moves = scene_has_motion(&study->scene);
    const char *problem = study->solution.problem.text;
    const Font problem_font = {theme->outside, em, true};
    const Block blocks[] = {title_of(figure, theme),
                            caption_of(figure, theme),
                            answer_of(figure, theme),
                            {moves ? NULL : problem, problem_font, 3 * em}};
    /* The panels bring their own paper, and paint over what the words leave of this. */
    double most = 4 * em;
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++)
        most += blocks[i].text != NULL && blocks[i].text[0] != '\0' ? blocks[i].most + 2 * em : 0;
    canvas_rect(canvas, (Rect){0, 0, figure->width, canvas->density > 0 ? most : figure->height},
                theme->paper);
    Rect box = {margin * em, 0.6 * em, figure->width - margin * em, 0};
    for (size_t i = 0; i < G_N_ELEMENTS(blocks); i++) {
        box.bottom = box.top + blocks[i].most;
        if (blocks[i].text == NULL || blocks[i].text[0] == '\0')
            continue;
        g_autoptr(PangoAttrList) colours =
            blocks[i].text == figure->caption ? symbol_colours(blocks[i].text, study, theme) : NULL;
        box.top +=
            canvas_paragraph(canvas, box, ALIGN_LEFT, blocks[i].font, blocks[i].text, colours) +
            0.4 * em;
    }
    const Phrase setup = setup_with_motion(study);
    Point at = {box.left, box.top + 0.6 * em};
    at.x += canvas_text(
        canvas, at, ALIGN_LEFT,
        label_shrink(theme, font_coloured(theme->body, theme->dim), setup.text, rect_width(box)),
        setup.text);
    if (moves && *problem != '\0') {
        at.x += setup.text[0] != '\0' ? em : 0;
        const Fitted fitted = label_fit(theme, problem_font, problem, box.right - at.x);
        canvas_text(canvas, at, ALIGN_LEFT, fitted.font, fitted.text.text);
    }
    const double bottom = round(box.top + (moves || setup.text[0] != '\0' ? 1.8 : 0.3) * em);
    canvas_rule(canvas, (Point){0, bottom - 2}, (Point){figure->width, bottom - 2},
                theme_pen(theme, theme->grid, 0.8));
    return bottom;
}

void figure_update_study(const Figure *figure, Study *study)
{
    if (figure->subject != NULL)
        study_show(study, figure->scene, figure->subject);
    else
        study_update(study, figure->scene);
    study->off_limits = figure->off_limits;
    /* With no arc to show, the outline is all that there is to see. */
    if (study->solution.kind == CURVE_NONE)
        study->scene.panel = PANEL_OUTLINE;
}

void figure_draw_panels(cairo_t *cr, const Study *study, const Theme *theme, const Layout *layout)
{
    Painting paintings[PANEL_READOUT + 1];
    int count = 0;
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++)
        if (layout->shown[panel])
            paintings[count++] = (Painting){panel, cr, layout->areas[panel]};
    paintings_draw(paintings, count, study, theme);

    for (int i = 0; i < count; i++) {
        Canvas canvas;
        canvas_begin(&canvas, cr, theme, paintings[i].area);
        panel_draw_probe(paintings[i].panel, &canvas, study, probe_shown(study, NAN));
        canvas_end(&canvas);
    }
}

void figure_draw_study(cairo_t *cr, const Figure *figure, const Study *study)
{
    const Theme theme = theme_of(figure, canvas_density(cr));
    Canvas canvas;
    Rect area = {0, 0, figure->width, figure->height};
    canvas_begin(&canvas, cr, &theme, area);
    area.top = draw_head(&canvas, figure, study);
    canvas_end(&canvas);

    const Layout layout = layout_of(study, &theme, area);
    figure_draw_panels(cr, study, &theme, &layout);
}

void figure_draw(cairo_t *cr, const Figure *figure)
{
    g_auto(Study) study = {0};
    figure_update_study(figure, &study);
    figure_draw_study(cr, figure, &study);
}
