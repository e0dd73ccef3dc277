/* The formula, the hull and the two halves, and the curve without its circle. */
#include "render/curve/formula.h"
#include "render/figure/panel.h"
#include "support.h"
#include "transcript.h"

enum { WIDTH = 1024, HEIGHT = 440 };

static const Rect area = {0, 0, WIDTH, HEIGHT};

#define FREE "method=free alpha=90 segments=1 "
#define ARCH FREE "circle=no points=0.0,0;1,2;4,2;5,0 "

typedef struct {
    Study study;
    Theme theme;
    Viewport viewport;
    cairo_surface_t *image;
    GArray *texts;
} Picture;

static void picture_clear(Picture *picture)
{
    study_clear(&picture->study);
    cairo_surface_destroy(picture->image);
    g_array_unref(picture->texts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, picture_clear)

static Picture picture_of(const char *settings, double t)
{
    Picture picture = {.theme =
                           theme_new(&(Appearance){.text_scale = 1.2, .density = 1}, WIDTH, HEIGHT),
                       .image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT),
                       .texts = g_array_new(FALSE, FALSE, sizeof(Text))};
    const Scene scene = scene_of(settings);
    study_update(&picture.study, &scene);
    picture.viewport = viewport_new(&picture.study, &picture.theme, area);

    cairo_t *cr = cairo_create(picture.image);
    Canvas canvas;
    canvas_begin(&canvas, cr, &picture.theme, area);
    canvas_rect(&canvas, area, picture.theme.paper);
    transcript_record(picture.texts);
    panel_draw(PANEL_CURVE, &canvas, &picture.study);
    panel_draw_probe(PANEL_CURVE, &canvas, &picture.study, t);
    transcript_record(NULL);
    canvas_end(&canvas);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(picture.image);
    return picture;
}

/* At a point of the curve's own plane. */
static Colour colour_at(const Picture *picture, Point point)
{
    const Point at = viewport_to_canvas(&picture->viewport, point);
    g_assert_true(rect_contains(picture->viewport.stage, at));
    const guint32 *pixels = (const void *)cairo_image_surface_get_data(picture->image);
    return pixels[(int)at.y * WIDTH + (int)at.x] & 0xffffff;
}

static char *words_in(const Picture *picture, Rect part)
{
    GString *words = g_string_new("");
    for (guint i = 0; i < picture->texts->len; i++) {
        const Text *text = &g_array_index(picture->texts, Text, i);
        if (rect_contains(part, rect_centre(text->box)))
            g_string_append_printf(words, "%s%s", words->len > 0 ? " " : "", text->text.text);
    }
    return g_string_free(words, FALSE);
}

/* Its symbols, its numbers and its note, each on a line. */
static char *formula_text(const char *settings, FormulaForm form, double t)
{
    g_auto(Picture) picture = picture_of(settings, t);
    const CurveContext view = {NULL, &picture.theme, &picture.study, picture.viewport};
    const Formula formula = formula_at(&view, form, t);
    g_autoptr(GString) symbols = g_string_new(formula.heading.text);
    g_autoptr(GString) numbers = g_string_new("");
    for (int i = 0; i < formula.count; i++) {
        const FormulaColumn *column = &formula.columns[i];
        g_string_append(symbols, column->symbol.text);
        if (column->lower.text[0] != '\0')
            g_string_append_printf(numbers, "[%s %s]", column->value.text, column->lower.text);
        else
            g_string_append(numbers, column->value.text);
    }
    return g_strjoin("\n", symbols->str, numbers->str, formula.note.text, NULL);
}

static void test_formula_of_a_cubic(void)
{
    g_autofree char *terms = formula_text(ARCH "layers=formula", FORMULA_TERMS, 0.3);
    g_assert_cmpstr(terms, ==,
                    "p(t)=(1−t)³P₀+3(1−t)²tP₁+3(1−t)t²P₂+t³P₃\n"
                    "p(0.300)=0.343[0.000 0.000]+0.441[1.000 2.000]+0.189[4.000 2.000]"
                    "+0.027[5.000 0.000]=[1.332 1.260]\n");
    g_autofree char *sum = formula_text(ARCH "layers=formula", FORMULA_SUM, 0.3);
    g_assert_cmpstr(sum, ==,
                    "p(t) = Σ C(3, i) (1−t)³⁻ⁱ tⁱ Pᵢ\n"
                    "p(0.300)=0.343P₀+0.441P₁+0.189P₂+0.027P₃=(1.332, 1.260)\n");
}

/* The middle of the second quarter of a circle of radius 2 about (1, 0). */
static void test_formula_of_a_weighted_segment(void)
{
    g_autofree char *text =
        formula_text("method=rational radius=2 centre=1,0 layers=formula", FORMULA_TERMS, 1.5);
    g_assert_cmpstr(text, ==,
                    "p(u)= ((1−u)²w₀P₀+2(1−u)uw₁P₁+u²w₂P₂) /W\n"
                    "p(0.500)= (0.250· 1[1.000 2.000]+0.500· 0.7071[−1.000 2.000]"
                    "+0.250· 1[−1.000 0.000]) /0.854=[−0.414 1.414]\n"
                    "W = (1−u)² w₀ + 2(1−u)u w₁ + u² w₂      u = t − 1 in segment 2");
}

static void test_terms_have_their_points_colours(void)
{
    static const char *const factors[] = {"0.343", "0.441", "0.189", "0.027"};
    g_auto(Picture) picture = picture_of(ARCH "layers=polygon,formula", 0.3);
    for (int k = 0; k < 4; k++) {
        const Phrase name = phrase("P%s", notation_subscript(k).text);
        int count = 0;
        for (guint i = 0; i < picture.texts->len; i++) {
            const Text *text = &g_array_index(picture.texts, Text, i);
            count += (g_str_equal(text->text.text, factors[k]) ||
                      g_str_equal(text->text.text, name.text)) &&
                     text->font.colour == theme_point_colour(&picture.theme, k);
        }
        /* The factor, and the name both in the formula and at the point. */
        g_assert_cmpint(count, ==, 3);
    }
}

static GArray *formula_texts(const char *settings, double t)
{
    g_auto(Picture) picture = picture_of(settings, t);
    GArray *texts = g_array_new(FALSE, FALSE, sizeof(Text));
    for (guint i = 0; i < picture.texts->len; i++) {
        const Text *text = &g_array_index(picture.texts, Text, i);
        if (!rect_contains(picture.viewport.formula, rect_centre(text->box)))
            continue;
        g_assert_true(rect_encloses(picture.viewport.formula, text->box));
        g_array_append_val(texts, *text);
    }
    return texts;
}

/* Every term is there, and each piece of it ends in one place for all t. */
static void check_holds_still(const char *settings, int degree, int segments)
{
    enum { STEPS = 7 };
    g_autoptr(GArray) first = formula_texts(settings, 0);
    int signs = 0;
    for (guint i = 0; i < first->len; i++)
        signs += g_str_equal(g_array_index(first, Text, i).text.text, "+");
    g_assert_cmpint(signs, >=, degree);
    for (int step = 1; step <= STEPS; step++) {
        g_autoptr(GArray) texts = formula_texts(settings, (double)segments * step / STEPS);
        g_assert_cmpuint(texts->len, ==, first->len);
        for (guint i = 0; i < texts->len; i++) {
            const Text *now = &g_array_index(texts, Text, i);
            const Text *before = &g_array_index(first, Text, i);
            g_assert_cmpfloat(now->font.size, ==, before->font.size);
            g_assert_cmpfloat_with_epsilon(now->box.right, before->box.right, 0.01);
            g_assert_cmpfloat_with_epsilon(now->box.top, before->box.top, 0.01);
        }
    }
}

static void test_formula_holds_still(void)
{
    check_holds_still("method=chords layers=formula", 1, 4);
    check_holds_still("method=rational layers=formula", 2, 4);
    check_holds_still(ARCH "weights=1,12,0.25,1 layers=formula", 3, 1);
    for (int degree = 2; degree <= BEZIER_MAX_DEGREE; degree++)
        check_holds_still(phrase("method=best degree=%d segments=3 layers=formula", degree).text,
                          degree, 3);
}

/* P₂ lies inside the triangle of the others. */
static void test_hull_is_shaded(void)
{
    g_auto(Picture) picture =
        picture_of(FREE "circle=no points=0,0;1,2;2,0.5;5,0 layers=polygon,hull", 0);
    const Colour shade = colour_at(&picture, (Point){2.5, 0.2});
    g_assert_cmphex(shade, !=, picture.theme.paper);
    g_assert_cmphex(colour_at(&picture, (Point){2.5, 1.1}), ==, shade);
    g_assert_cmphex(colour_at(&picture, (Point){2.5, 1.4}), ==, picture.theme.paper);

    g_auto(Picture) unbound = picture_of(ARCH "weights=1,-0.1,1,1 layers=polygon,hull", 0);
    g_assert_cmphex(colour_at(&unbound, (Point){2.5, 0.2}), ==, unbound.theme.paper);
}

static void test_halves_have_their_points(void)
{
    g_auto(Picture) picture = picture_of(ARCH "layers=split", 0.5);
    static const Point first[] = {{0.5, 1}, {1.5, 1.5}, {1.0625, 1.125}};
    for (size_t i = 0; i < G_N_ELEMENTS(first); i++) {
        g_assert_cmphex(colour_at(&picture, first[i]), ==, picture.theme.outside);
        g_assert_cmphex(colour_at(&picture, (Point){5 - first[i].x, first[i].y}), ==,
                        picture.theme.inside);
    }
}

static void test_nothing_of_the_circle(void)
{
    g_auto(Picture) picture = picture_of(ARCH "layers=error,polygon,labels gain=50", 0);
    g_autofree char *words = words_in(&picture, area);
    assert_contains(words, "P₀ P₁ P₂ P₃ Bézier curve");
    static const char *const absent[] = {"α", "circle", "rror", "side", "arc", "×"};
    for (size_t i = 0; i < G_N_ELEMENTS(absent); i++)
        assert_lacks(words, absent[i]);
    g_assert_cmpfloat(picture.viewport.gain, ==, 1);
    g_assert_cmpfloat(point_distance(picture.viewport.centre, (Point){2.5, 1}), <, 1e-9);
    for (int degrees = 0; degrees <= 30; degrees++) {
        const double angle = degrees * G_PI / 180;
        g_assert_cmphex(colour_at(&picture, (Point){cos(angle), sin(angle)}), ==,
                        picture.theme.paper);
    }
}

/* A level line, and a curve that stays at one point. */
static void test_flat_curves_are_framed(void)
{
    g_auto(Picture) line = picture_of(FREE "circle=no points=7,3;9,3 layers=hull,split", 0.5);
    g_assert_cmpfloat(2 * line.viewport.scale, >, 0.8 * WIDTH);
    g_assert_cmphex(colour_at(&line, (Point){7.5, 3}), ==, line.theme.outside);
    g_auto(Picture) dot = picture_of(FREE "circle=no points=7,3;7,3 layers=hull,formula", 0.5);
    g_assert_cmphex(colour_at(&dot, (Point){7, 3}), !=, dot.theme.paper);
}

/* The middle of a quarter's chord is at (½, ½). */
static void test_error_is_a_bar_at_true_scale(void)
{
    const char *settings = "method=chords alpha=90 segments=1 layers=error gain=1";
    g_auto(Picture) probed = picture_of(settings, 0.5);
    g_auto(Picture) elsewhere = picture_of(settings, 0.1);
    g_assert_cmphex(colour_at(&probed, (Point){0.6, 0.6}), <, 0x808080);
    g_assert_cmphex(colour_at(&elsewhere, (Point){0.6, 0.6}), >, 0xc0c0c0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/constructions/formula/cubic", test_formula_of_a_cubic);
    g_test_add_func("/constructions/formula/weighted-segment", test_formula_of_a_weighted_segment);
    g_test_add_func("/constructions/formula/colours", test_terms_have_their_points_colours);
    g_test_add_func("/constructions/formula/holds-still", test_formula_holds_still);
    g_test_add_func("/constructions/hull", test_hull_is_shaded);
    g_test_add_func("/constructions/split", test_halves_have_their_points);
    g_test_add_func("/constructions/error-bar", test_error_is_a_bar_at_true_scale);
    g_test_add_func("/constructions/no-circle/nothing-of-it", test_nothing_of_the_circle);
    g_test_add_func("/constructions/no-circle/flat-curves", test_flat_curves_are_framed);
    return g_test_run();
}
