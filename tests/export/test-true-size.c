/* A drawing's arc is exported at its own size and the right way up, as each format's reader sees
 * it. */
#include <cairo.h>

#include "export/path.h"
#include "import/drawing-load.h"
#include "support.h"

/* Pictures are made at 254 dpi. */
enum { PIXELS_PER_MM = 10 };

/* A quarter of radius 20 that bulges toward +x and +y, about (x, x), in units of so many mm. */
static Drawing *quarter(double x, double millimetres)
{
    g_autofree char *data = g_strdup_printf("M%g %gm20 0c0 11.046-8.954 20-20 20", x, x);
    Drawing *drawing = drawing_from_text(data, NULL, NULL);
    drawing->mm_per_unit = millimetres;
    return drawing;
}

static char *text_of(const Scene *scene, PathFormat format)
{
    g_auto(Measurement) measurement = source_measure(&scene->source);
    Arc arc;
    g_autoptr(Subject) subject = scene_solve(scene, &measurement, &arc, NULL);
    g_autoptr(GError) error = NULL;
    char *text = path_write(scene, &measurement, subject, format, 0, NULL, &error);
    g_assert_no_error(error);
    return text;
}

typedef struct {
    double width;    /* in mm */
    bool bulges_low; /* toward the foot of the page */
} Ink;

static Ink render(const Scene *scene, PathFormat format, const char *command)
{
    g_autofree char *text = text_of(scene, format);
    write_file("path.txt", text);
    g_free(output_of(command));
    cairo_surface_t *image = cairo_image_surface_create_from_png("path.png");
    g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
    Box box = BOX_EMPTY;
    double sum = 0;
    int count = 0;
    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        const guint32 *row = (const void *)(cairo_image_surface_get_data(image) +
                                            (ptrdiff_t)y * cairo_image_surface_get_stride(image));
        for (int x = 0; x < cairo_image_surface_get_width(image); x++) {
            if ((row[x] & 0xFF) > 200)
                continue;
            box = box_include(box, (Point){x, y});
            sum += y;
            count++;
        }
    }
    cairo_surface_destroy(image);
    g_assert_cmpint(count, >, 0);
    return (Ink){box_size(box).x / PIXELS_PER_MM, sum / count > box_centre(box).y};
}

static void check_format(PathFormat format, const char *command)
{
    static const struct {
        double centre;
        double millimetres;
        bool y_up;
    } cases[] = {{30, 1, false}, {30, 0.4, true}, {30000, 25.4 / 96, false}, {30, NAN, true}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Drawing) drawing = quarter(cases[i].centre, cases[i].millimetres);
        Scene scene = scene_default();
        scene.source = source_of(drawing);
        scene.source.y_up = cases[i].y_up;
        const Ink ink = render(&scene, format, command);
        g_assert_cmpint(ink.bulges_low, ==, !cases[i].y_up);
        if (!isnan(cases[i].millimetres))
            g_assert_cmpfloat_with_epsilon(ink.width, 20 * cases[i].millimetres, 0.35);
    }
}

static void test_svg(void)
{
    if (have_tool("rsvg-convert"))
        check_format(PATH_SVG, "rsvg-convert -d 96 -p 96 -z 2.64583 -b white -o path.png path.txt");
}

static void test_postscript(void)
{
    if (have_tool("gs"))
        check_format(PATH_POSTSCRIPT,
                     "gs -q -dSAFER -dEPSCrop -r254 -sDEVICE=png16m -o path.png path.txt");
}

static void test_tikz(void)
{
    static const char command[] =
        "pdflatex -halt-on-error page && pdftoppm -png -singlefile -r 254 page.pdf path";
    if (!have_tool("pdflatex") || !have_tool("pdftoppm"))
        return;
    write_file("page.tex", "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n"
                           "\\pdfpagewidth=10cm\\pdfpageheight=10cm\n"
                           "\\shipout\\hbox{\\input{path.txt}}\\end{document}\n");
    check_format(PATH_TIKZ, command);

    static const char *const five_millimetres[] = {"radius=5000um", "radius=0.005m",
                                                   "radius=5mm centre=9000,-9000"};
    for (size_t i = 0; i < G_N_ELEMENTS(five_millimetres); i++) {
        const Scene scene = scene_of(five_millimetres[i]);
        g_assert_cmpfloat_with_epsilon(render(&scene, PATH_TIKZ, command).width, 10, 0.35);
    }
}

/* The function keeps the drawing's units, and the caller's matrix. */
static void test_cairo(void)
{
    if (!have_tool("cc") || !have_tool("pkg-config"))
        return;
    write_file("main.c",
               "#include \"path.c\"\n"
               "#include <stdio.h>\n"
               "int main(void) {\n"
               "  cairo_t *cr = cairo_create(cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1));\n"
               "  double x, y, one = 1;\n"
               "  arcscope_path(cr);\n"
               "  cairo_get_current_point(cr, &x, &y);\n"
               "  cairo_user_to_device_distance(cr, &x, &one);\n"
               "  return printf(\"%g %g %g\", x, y, one) < 0;\n"
               "}\n");
    g_autoptr(Drawing) drawing = quarter(30, 0.5);
    Scene scene = scene_default();
    scene.source = source_of(drawing);
    for (int up = 0; up < 2; up++) {
        scene.source.y_up = up;
        g_autofree char *text = text_of(&scene, PATH_CAIRO);
        assert_contains(text, "One unit is 0.5 mm.");
        write_file("path.c", text);
        g_autofree char *end = output_of(
            "cc -Wall -Werror main.c $(pkg-config --cflags --libs cairo) -o main && ./main");
        g_assert_cmpstr(end, ==, up ? "30 -50 1" : "30 50 1");
    }
}

static void test_too_large_for_a_page(void)
{
    g_autoptr(Drawing) drawing = quarter(1e5, 1e6);
    Scene scene = scene_default();
    scene.source = source_of(drawing);
    for (PathFormat format = PATH_POSTSCRIPT; format <= PATH_TIKZ; format++) {
        g_autofree char *text = text_of(&scene, format);
        assert_contains(text, "not at its true size");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test_in_folder("/true-size/svg", test_svg);
    add_test_in_folder("/true-size/postscript", test_postscript);
    add_test_in_folder("/true-size/tikz", test_tikz);
    add_test_in_folder("/true-size/cairo", test_cairo);
    g_test_add_func("/true-size/too-large-for-a-page", test_too_large_for_a_page);
    return g_test_run();
}
