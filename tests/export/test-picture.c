/* Figures and handouts. */
#include <string.h>

#include "export/handout.h"
#include "export/picture.h"
#include "support.h"
#include "text/error.h"

#define CAPTION "a < b & <b>"

static void save_figure(const char *path)
{
    const Scene scene = scene_default();
    const Figure figure = {&scene, "Wobble", CAPTION, PALETTE_PRINT, 960, 540, NULL, NULL, false};
    g_autoptr(GError) error = NULL;
    picture_save(&figure, path, &error);
    g_assert_no_error(error);
}

static double brightness(cairo_surface_t *image, int left, int top, int side)
{
    int sum = 0;
    for (int y = top; y < top + side; y++) {
        const guint32 *row = (const void *)(cairo_image_surface_get_data(image) +
                                            (ptrdiff_t)y * cairo_image_surface_get_stride(image));
        for (int x = left; x < left + side; x++)
            sum += (int)(row[x] >> 8 & 0xFF);
    }
    return sum / 255.0 / side / side;
}

/* Hinting moves a letter along its line, by up to the length of a short word in a long one. */
enum { SPOT = 4, SLACK_X = 12, SLACK_Y = 4 };

static double ink(cairo_surface_t *image, int left, int top, int slack_x, int slack_y)
{
    double sum = 0;
    for (int y = top - slack_y; y <= top + slack_y; y += SPOT)
        for (int x = left - slack_x; x <= left + slack_x; x += SPOT)
            sum += (1 - brightness(image, x, y, SPOT)) * SPOT * SPOT;
    return sum;
}

/* How many spots of ink in one picture have less than half as much near them in the other.  */
static int count_lost(cairo_surface_t *from, cairo_surface_t *in)
{
    int lost = 0;
    for (int y = SLACK_Y; y + SPOT + SLACK_Y <= 540; y += SPOT) {
        for (int x = SLACK_X; x + SPOT + SLACK_X <= 960; x += SPOT) {
            const double wanted = ink(from, x, y, 0, 0);
            lost += wanted > 2 && ink(in, x, y, SLACK_X, SLACK_Y) < wanted / 2;
        }
    }
    return lost;
}

/* Tile by tile, since each renderer smooths text in its own way. */
static void assert_looks_like_png(const char *path)
{
    enum { TILE = 60 };
    save_figure("direct.PNG");
    cairo_surface_t *direct = cairo_image_surface_create_from_png("direct.PNG");
    cairo_surface_t *other = cairo_image_surface_create_from_png(path);
    g_assert_cmpint(cairo_image_surface_get_width(other), ==, 960);
    g_assert_cmpint(cairo_image_surface_get_height(other), ==, 540);
    double darkest = 1;
    for (int y = 0; y < 540; y += TILE) {
        for (int x = 0; x < 960; x += TILE) {
            const double expected = brightness(direct, x, y, TILE);
            g_assert_cmpfloat_with_epsilon(brightness(other, x, y, TILE), expected, 0.03);
            darkest = fmin(darkest, expected);
        }
    }
    g_assert_cmpfloat(darkest, <, 0.95);
    g_assert_cmpint(count_lost(direct, other), ==, 0);
    g_assert_cmpint(count_lost(other, direct), ==, 0);

    /* The smallest label there is, a figure on the t axis, would be missed. */
    cairo_t *cr = cairo_create(other);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_rectangle(cr, 700, 494, 30, 16);
    cairo_fill(cr);
    cairo_destroy(cr);
    g_assert_cmpint(count_lost(direct, other), >, 0);
    cairo_surface_destroy(direct);
    cairo_surface_destroy(other);
}

static void test_svg(void)
{
    if (!have_tool("rsvg-convert"))
        return;
    save_figure("figure.svg");
    g_free(output_of("rsvg-convert -o figure.png figure.svg"));
    assert_looks_like_png("figure.png");
}

static void test_pdf(void)
{
    if (!have_tool("pdftoppm"))
        return;
    save_figure("figure.pdf");
    g_free(output_of("pdftoppm -png -singlefile -r 144 figure.pdf large"));
    cairo_surface_t *large = cairo_image_surface_create_from_png("large.png");
    cairo_surface_t *small = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 960, 540);
    cairo_t *cr = cairo_create(small);
    cairo_scale(cr, 0.5, 0.5);
    cairo_set_source_surface(cr, large, 0, 0);
    cairo_paint(cr);
    cairo_surface_write_to_png(small, "figure.png");
    cairo_destroy(cr);
    cairo_surface_destroy(small);
    cairo_surface_destroy(large);
    assert_looks_like_png("figure.png");

    g_autofree char *text = output_of("pdftotext figure.pdf -");
    assert_contains(text, "Wobble");
    assert_contains(text, CAPTION);
    g_autofree char *images = output_of("pdfimages -list figure.pdf | tail -n +3");
    g_assert_cmpstr(images, ==, "");
}

static void assert_refused(const char *path, double width, double height, const char *why)
{
    write_file(path, "old");
    const Scene scene = scene_default();
    const Figure figure = {.scene = &scene, .width = width, .height = height};
    g_autoptr(GError) error = NULL;
    g_assert_false(picture_save(&figure, path, &error));
    g_assert_error(error, INPUT_ERROR, INPUT_ERROR_INVALID);
    assert_contains(error->message, why);
    g_autofree char *kept = read_file(path);
    g_assert_cmpstr(kept, ==, "old");
}

static void test_refusals(void)
{
    assert_refused("figure.jpg", 640, 480, ".svg, .pdf or .png");
    assert_refused("figure.svg", 63, 480, "64 to 16384");
    assert_refused("figure.pdf", 640, (double)NAN, "64 to 16384");
    assert_refused("figure.png", 8193, 8192, "8192×8192");
}

static Lecture *sample_lecture(void)
{
    const Scene plain = scene_default();
    const Scene out_of_reach = scene_of("method=rational segments=1");
    Lecture *lecture = lecture_new("Größe");
    lecture_insert(lecture, 0, "Opening", CAPTION, &plain);
    lecture_insert(lecture, 1, "", "", &out_of_reach);
    lecture_insert(lecture, 2, "Closing", "", &plain);
    return lecture;
}

static void count_pages(int pages_done, int pages, void *calls)
{
    *(int *)calls += 1;
    g_assert_cmpint(pages_done, ==, *(int *)calls);
    g_assert_cmpint(pages, ==, 3);
}

static void test_handout(void)
{
    if (!have_tool("pdfinfo"))
        return;
    g_autoptr(Lecture) lecture = sample_lecture();
    int calls = 0;
    g_assert_true(
        handout_save(lecture, "handout.pdf", &(Progress){NULL, count_pages, &calls}, NULL));
    g_assert_cmpint(calls, ==, 3);

    g_autofree char *info = output_of("pdfinfo -enc UTF-8 handout.pdf | tr -s ' '");
    assert_contains(info, "Title: Größe");
    assert_contains(info, "Pages: 3");
    assert_contains(info, "PDF version: 1.5");
    assert_contains(info, "841.89 x 595.276 pts (A4)");
    g_autofree char *first = output_of("pdftotext -l 1 handout.pdf -");
    g_autofree char *last = output_of("pdftotext -f 3 handout.pdf -");
    assert_contains(first, CAPTION);
    assert_contains(last, "Closing");
    assert_lacks(last, "Opening");

    /* The lowest 45 points of a page hold its footer. */
    g_autofree char *footers =
        output_of("pdftotext -layout -y 550 -W 842 -H 45 handout.pdf - | tr -d ' \\n'");
    g_assert_cmpstr(footers, ==, "Größe1/3\fGröße2/3\fGröße3/3\f");
}

static void cancel(int pages_done, int pages G_GNUC_UNUSED, void *cancellable)
{
    g_assert_cmpint(pages_done, ==, 1);
    g_cancellable_cancel(cancellable);
}

static void test_handout_cancelled(void)
{
    write_file("handout.pdf", "old");
    g_autoptr(Lecture) lecture = sample_lecture();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(handout_save(lecture, "handout.pdf",
                                &(Progress){cancellable, cancel, cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_autofree char *kept = read_file("handout.pdf");
    g_assert_cmpstr(kept, ==, "old");
}

static char *drawn_text(const Figure *figure)
{
    g_assert_true(picture_save(figure, "figure.pdf", NULL));
    return output_of("pdftotext figure.pdf -");
}

static void test_words_that_do_not_fit(void)
{
    if (!have_tool("pdftotext"))
        return;
    g_autoptr(Lecture) lecture = sample_lecture();
    g_autoptr(GString) lines = g_string_new(NULL);
    for (int i = 1; i <= 20; i++)
        g_string_append_printf(lines, "Line %d\n", i);
    const Scene scene = scene_default();
    lecture_insert(lecture, 1, "", lines->str, &scene);
    lecture_insert(lecture, 4, "\U0010FFF0", "", &scene);

    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    handout_check(lecture, warnings);
    g_assert_cmpuint(warnings->len, ==, 2);
    assert_contains(warnings->pdata[0], "Scene 2: the caption is too long");
    assert_contains(warnings->pdata[1], "Scene 5: no installed font");

    g_autofree char *text = drawn_text(
        &(Figure){&scene, NULL, lines->str, PALETTE_PRINT, 1920, 1080, NULL, NULL, false});
    assert_contains(text, "Line 9\n");
    assert_contains(text, "…");
    assert_lacks(text, "Line 20");
}

static void test_missing_folder_is_found_first(void)
{
    g_autoptr(Lecture) lecture = sample_lecture();
    g_autoptr(GError) error = NULL;
    int pages = 0;
    g_assert_false(handout_save(lecture, "absent/handout.pdf",
                                &(Progress){NULL, count_pages, &pages}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
    g_assert_cmpint(pages, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test_in_folder("/picture/svg", test_svg);
    add_test_in_folder("/picture/pdf", test_pdf);
    add_test_in_folder("/picture/refusals", test_refusals);
    add_test_in_folder("/handout/pages", test_handout);
    add_test_in_folder("/handout/cancelled", test_handout_cancelled);
    add_test_in_folder("/picture/words-that-do-not-fit", test_words_that_do_not_fit);
    add_test_in_folder("/picture/missing-folder-is-found-first",
                       test_missing_folder_is_found_first);
    return g_test_run();
}
