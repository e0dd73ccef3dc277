/* Each format, read by a program that it is meant for. */
#include <cairo.h>

#include "export/path.h"
#include "support.h"

static const char *const radii[] = {"1e-12", "1", "195631", "1e12"};

/* A quarter circle from (r, 0): up and left if counter-clockwise, down and left if not. */
static void save_quarter(const char *path, PathFormat format, int alpha, const char *radius)
{
    g_autofree char *settings = g_strdup_printf("segments=2 alpha=%d radius=%s", alpha, radius);
    const Scene scene = scene_of(settings);
    g_autoptr(Subject) subject = solve_subject(&scene.arc);
    g_autofree char *text = path_write(&scene, NO_DRAWING, subject, format, 0, NULL, NULL);
    write_file(path, text);
}

/* All ink lies on the circle about the left corner that is the centre, and there is enough of it.
 */
static void assert_shows_quarter(const char *path, int alpha)
{
    cairo_surface_t *image = cairo_image_surface_create_from_png(path);
    g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
    const int side = cairo_image_surface_get_width(image);
    g_assert_cmpint(cairo_image_surface_get_height(image), ==, side);

    const double radius = side / 1.1;
    const double margin = (side - radius) / 2;
    const Point centre = {margin, alpha > 0 ? side - margin : margin};
    int ink = 0;
    for (int y = 0; y < side; y++) {
        const guint32 *row = (const void *)(cairo_image_surface_get_data(image) +
                                            (ptrdiff_t)y * cairo_image_surface_get_stride(image));
        for (int x = 0; x < side; x++) {
            if ((row[x] & 0xFF) > 127)
                continue;
            g_assert_cmpfloat_with_epsilon(point_distance((Point){x + 0.5, y + 0.5}, centre),
                                           radius, 2);
            ink++;
        }
    }
    g_assert_cmpfloat(ink, >, 0.8 * radius * G_PI / 2);
    cairo_surface_destroy(image);
}

static void check_renderer(PathFormat format, const char *command)
{
    for (size_t i = 0; i < G_N_ELEMENTS(radii); i++) {
        for (int alpha = -90; alpha <= 90; alpha += 180) {
            save_quarter("path", format, alpha, radii[i]);
            g_free(output_of(command));
            assert_shows_quarter("path.png", alpha);
        }
    }
}

static void test_svg(void)
{
    if (have_tool("rsvg-convert"))
        check_renderer(PATH_SVG, "rsvg-convert --background-color=white -o path.png path");
}

static void test_postscript(void)
{
    if (have_tool("gs"))
        check_renderer(PATH_POSTSCRIPT, "gs -q -dSAFER -dEPSCrop -sDEVICE=png16m -o path.png path");
}

static void test_cairo(void)
{
    if (!have_tool("cc") || !have_tool("pkg-config"))
        return;
    save_quarter("path.c", PATH_CAIRO, -90, "100");
    write_file("main.c",
               "#include \"path.c\"\n"
               "int main(void) {\n"
               "  cairo_surface_t *s = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);\n"
               "  cairo_t *cr = cairo_create(s);\n"
               "  arcscope_path(cr);\n"
               "  cairo_line_to(cr, 0, 0);\n"
               "  return !cairo_in_fill(cr, 70, -70) || cairo_in_fill(cr, 71.5, -71.5);\n"
               "}\n");
    g_free(output_of("cc -std=c99 -pedantic -Wall -Wextra -Wmissing-prototypes -Werror main.c "
                     "$(pkg-config --cflags --libs cairo) -o main && ./main"));
}

static void test_tikz(void)
{
    if (!have_tool("pdflatex") || !have_tool("pdftoppm"))
        return;
    static const char *const sizes[] = {"0.02", "1", "38.1", "15000"};
    write_file(
        "page.tex",
        "\\documentclass{article}\\usepackage{tikz,graphicx}\\begin{document}\n"
        "\\pdfpagewidth=440pt\\pdfpageheight=440pt\\pdfhorigin=20pt\\pdfvorigin=20pt\n"
        "\\tikzset{every path/.style={line width=0pt}}\n"
        "\\shipout\\hbox{\\resizebox{400pt}{400pt}{\\input{path}\\unskip}}\\end{document}\n");
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        save_quarter("path.tex", PATH_TIKZ, 90, sizes[i]);
        g_free(output_of(
            "pdflatex -halt-on-error page && "
            "pdftoppm -png -singlefile -aaVector no -r 72.27 -W 440 -H 440 page.pdf path"));
        assert_shows_quarter("path.png", 90);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test_in_folder("/consumers/svg", test_svg);
    add_test_in_folder("/consumers/postscript", test_postscript);
    add_test_in_folder("/consumers/cairo", test_cairo);

    add_test_in_folder("/consumers/tikz", test_tikz);
    return g_test_run();
}
