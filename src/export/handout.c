#include "export/handout.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#include "export/surface-bytes.h"
#include "files/save.h"
#include "render/canvas/canvas.h"
#include "render/canvas/glyph-lock.h"
#include "render/figure/figure.h"
#include "text/error.h"

/* Landscape A4, with a margin that printers can reach. */
#define MILLIMETRE (72 / 25.4)
#define PAGE_WIDTH (297 * MILLIMETRE)
#define PAGE_HEIGHT (210 * MILLIMETRE)
#define PAGE_MARGIN (10 * MILLIMETRE)

/* A page is laid out as a window this wide would be, which gives type of a size for reading. */
#define FIGURE_WIDTH 1280.0
#define FIGURE_SCALE ((PAGE_WIDTH - 2 * PAGE_MARGIN) / FIGURE_WIDTH)
#define FOOTER_HEIGHT 28.0
#define FOOTER_TYPE 13.0
#define FOOTER_NUMBER_WIDTH (9 * FOOTER_TYPE)

static void add_bookmark(cairo_t *cr, const Slide *slide, int page)
{
    g_autofree char *name =
        *slide->title ? g_strdup(slide->title) : g_strdup_printf(_("Scene %d"), page);
    g_autofree char *target = g_strdup_printf("page=%d", page);
    cairo_pdf_surface_add_outline(cairo_get_target(cr), CAIRO_PDF_OUTLINE_ROOT, name, target, 0);
}

/* The lecture's title on one line, cut short where the page's number needs the room. */
static void draw_footer(cairo_t *cr, const Figure *figure, const Lecture *lecture, int page)
{
    const Appearance appearance = {.palette = figure->palette, .text_scale = 1};
    const Theme theme = theme_new(&appearance, figure->width, figure->height);
    const Font font = {.colour = theme.dim, .size = FOOTER_TYPE};
    const Rect area = {0, figure->height, figure->width, figure->height + FOOTER_HEIGHT};
    g_autofree char *number = g_strdup_printf("%d / %d", page, lecture_length(lecture));
    g_autofree char *title = g_strdelimit(g_strdup(lecture->title), "\r\n\t", ' ');

    Canvas canvas;
    canvas_begin(&canvas, cr, &theme, area);
    /* A box without height holds one line. */
    const double top = area.top + FOOTER_TYPE / 2;
    Rect line = {1.1 * theme.em, top, area.right - 1.1 * theme.em, top};
    canvas_paragraph(&canvas, line, ALIGN_RIGHT, font, number, NULL);
    line.right -= FOOTER_NUMBER_WIDTH;
    canvas_paragraph(&canvas, line, ALIGN_LEFT, font, title, NULL);
    canvas_end(&canvas);
}

static Figure figure_of(const Slide *slide)
{
    return (Figure){
        .scene = &slide->scene,
        .title = *slide->title ? slide->title : NULL,
        .caption = *slide->caption ? slide->caption : NULL,
        .answer = *slide->answer ? slide->answer : NULL,
        .palette = PALETTE_PRINT,
        .width = FIGURE_WIDTH,
        .height = (PAGE_HEIGHT - 2 * PAGE_MARGIN) / FIGURE_SCALE - FOOTER_HEIGHT,
    };
}

void handout_check(const Lecture *lecture, GPtrArray *warnings)
{
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Figure figure = figure_of(lecture_slide(lecture, i));
        figure_check(&figure, i + 1, warnings);
    }
}

static void draw_page(cairo_t *cr, const Lecture *lecture, int index)
{
    const Figure figure = figure_of(lecture_slide(lecture, index));
    cairo_save(cr);
    cairo_translate(cr, PAGE_MARGIN, PAGE_MARGIN);
    cairo_scale(cr, FIGURE_SCALE, FIGURE_SCALE);
    draw_footer(cr, &figure, lecture, index + 1);
    cairo_rectangle(cr, 0, 0, figure.width, figure.height);
    cairo_clip(cr);
    figure_draw(cr, &figure);
    cairo_restore(cr);
    glyph_lock();
    cairo_show_page(cr);
    glyph_unlock();
}

bool handout_save(const Lecture *lecture, const char *path, const Progress *progress,
                  GError **error)
{
    const int pages = lecture_length(lecture);
    if (pages == 0)
        return refuse_input(error, _("A handout needs a lecture with at least one scene"));

    if (!save_check(path, error))
        return false;

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        surface_bytes_pdf(surface_bytes_append, bytes, PAGE_WIDTH, PAGE_HEIGHT, lecture->title);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    for (int i = 0; i < pages && progress_check(progress, NULL); i++) {
        draw_page(cr, lecture, i);
        add_bookmark(cr, lecture_slide(lecture, i), i + 1);
        progress_step(progress, i + 1, pages, NULL);
    }
    return surface_bytes_finish(cr, NULL, error) && progress_check(progress, error) &&
           save_bytes(path, bytes->data, bytes->len, error);
}
