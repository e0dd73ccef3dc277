#include "export/path-cubic.h"

#include "export/path-commands.h"
#include "text/notation.h"
#include "text/phrase.h"

enum {
    SVG_SIDE = 800,        /* px */
    SVG_STROKE = 2,        /* px */
    POSTSCRIPT_SIDE = 432, /* pt: fits both A4 and Letter */
    POSTSCRIPT_MARGIN = 72,
    POSTSCRIPT_MAX_SIDE = 1000000,
};

#define WIDEST_STROKE 0.05 /* of the longer side, which the margin has room for */

/* A side of so many pixels, at its true size if it has one. SVG knows neither m nor µm. */
static Phrase svg_side(double pixels, double scale, double millimetres)
{
    if (isnan(millimetres))
        return phrase("%s", notation_exact(pixels).text);
    const Unit unit = unit_of_size(millimetres);
    const Unit written = unit == UNIT_NONE || unit == UNIT_M || unit == UNIT_UM ? UNIT_MM : unit;
    char size[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(size, sizeof size, "%.12g",
                    pixels / scale * (millimetres / unit_millimetres(written)));
    return phrase("%s%s", size, unit_id(written));
}

/* In the curve's units. An icon's arc is a few pixels across, and needs a wider line to be seen. */
static double svg_stroke(const Scene *scene, double scale)
{
    const double pixel = unit_millimetres(UNIT_PX) / scene_unit_millimetres(scene);
    return scene->source.drawing == NULL || isnan(pixel)
               ? SVG_STROKE / scale
               : CLAMP(pixel, SVG_STROKE / scale, WIDEST_STROKE * SVG_SIDE / scale);
}

bool path_write_svg(const PathRequest *request, GString *text, GError **error G_GNUC_UNUSED)
{
    static const PathSyntax syntax = {"M # #", "\n       M # #", "\n       C # # # # # #",
                                      "\n       Z", path_append_number};
    g_autofree char *description = path_describe(request);
    const Box box = path_box(request->subject);
    const double scale = SVG_SIDE / box_extent(box);
    const double unit = scene_unit_millimetres(request->scene);
    const Point size = point_scale(box_size(box), scale);
    const Point view = isnan(unit) ? (Point){round(size.x), round(size.y)} : size;
    const bool y_down = source_y_down(&request->scene->source);

    /* The viewBox is in pixels, because librsvg draws nothing in one under 1/256 across. */
    g_string_append_printf(text,
                           "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                           "<svg xmlns=\"http://www.w3.org/2000/svg\"\n"
                           "  width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\">\n"
                           "  <desc>%s</desc>\n",
                           svg_side(view.x, scale, unit).text, svg_side(view.y, scale, unit).text,
                           notation_exact(view.x).text, notation_exact(view.y).text, description);
    g_string_append_printf(
        text,
        "  <path fill=\"none\" stroke=\"black\" stroke-linejoin=\"round\"\n"
        "    stroke-width=\"%s\"\n"
        "    transform=\"matrix(%s 0 0 %s %s %s)\"\n"
        "    d=\"",
        notation_exact(svg_stroke(request->scene, scale)).text, notation_exact(scale).text,
        notation_exact(y_down ? scale : -scale).text, notation_exact(0 - scale * box.low.x).text,
        notation_exact(y_down ? 0 - scale * box.low.y : scale * box.high.y).text);
    path_append_commands(text, request->subject, &syntax, &AFFINE_IDENTITY);
    g_string_append(text, "\"/>\n</svg>\n");
    return true;
}

bool path_write_postscript(const PathRequest *request, GString *text, GError **error)
{
    static const PathSyntax syntax = {"# # moveto\n", "# # moveto\n", "# # # # # # curveto\n",
                                      "closepath\n", path_append_number};
    g_autofree char *description = path_describe(request);
    const Box box = path_box(request->subject);
    const bool drawn = request->scene->source.drawing != NULL;
    const double true_scale = scene_unit_millimetres(request->scene) / unit_millimetres(UNIT_PT);
    const bool true_size = box_extent(box) * true_scale <= POSTSCRIPT_MAX_SIDE;
    if (!true_size && !isnan(true_scale) && !drawn)
        return path_refuse_true_size("PostScript", error);
    const double scale = true_size ? true_scale : POSTSCRIPT_SIDE / box_extent(box);
    Point size = point_scale(box_size(box), scale);
    if (true_size)
        size = (Point){ceil(size.x), ceil(size.y)};

    g_string_append_printf(text,
                           "%%!PS-Adobe-3.0 EPSF-3.0\n"
                           "%%%%Title: %s\n"
                           "%%%%BoundingBox: %d %d %ld %ld\n"
                           "%%%%EndComments\n"
                           "gsave\n"
                           "matrix currentmatrix\n",
                           description, POSTSCRIPT_MARGIN, POSTSCRIPT_MARGIN,
                           POSTSCRIPT_MARGIN + lround(size.x), POSTSCRIPT_MARGIN + lround(size.y));
    if (!true_size && !isnan(true_scale))
        g_string_append(text, "% Scaled to fit a page, and not at its true size.\n");
    const bool y_down = source_y_down(&request->scene->source);
    g_string_append_printf(text, "%d dup translate\n%s dup%s scale\n%s %s translate\nnewpath\n",
                           POSTSCRIPT_MARGIN, notation_exact(scale).text, y_down ? " neg" : "",
                           notation_exact(-box.low.x).text,
                           notation_exact(y_down ? -box.high.y : -box.low.y).text);
    path_append_commands(text, request->subject, &syntax, &AFFINE_IDENTITY);
    /* Stroking under the page's own matrix gives a 1 pt line at any radius. */
    const double stroke = drawn ? fmin(1, WIDEST_STROKE * scale * box_extent(box)) : 1;
    g_string_append_printf(text,
                           "setmatrix\n"
                           "%s setlinewidth 1 setlinejoin stroke\n"
                           "grestore\n"
                           "showpage\n"
                           "%%%%EOF\n",
                           notation_exact(stroke).text);
    return true;
}

bool path_write_cairo(const PathRequest *request, GString *text, GError **error G_GNUC_UNUSED)
{
    static const PathSyntax syntax = {
        "    cairo_move_to(cr, #, #);\n",
        "    cairo_move_to(cr, #, #);\n",
        "    cairo_curve_to(cr, #, #,\n"
        "                   #, #,\n"
        "                   #, #);\n",
        "    cairo_close_path(cr);\n",
        path_append_number,
    };
    g_autofree char *description = path_describe(request);
    const Source *source = &request->scene->source;
    const bool y_up = source->drawing != NULL && source->y_up;
    /* cairo's units have whatever size its caller gives them. */
    const double unit = scene_unit_millimetres(request->scene);
    const Phrase size = source->drawing != NULL && !isnan(unit)
                            ? phrase("\n * One unit is %s mm.", notation_exact(unit).text)
                            : (Phrase){0};
    g_string_append_printf(
        text,
        "/* %s\n"
        " * %s%s */\n"
        "#include <cairo.h>\n"
        "\n"
        "void arcscope_path(cairo_t *cr);\n"
        "\n"
        "void arcscope_path(cairo_t *cr)\n"
        "{\n",
        description,
        y_up ? "The drawing's y grows up and cairo's down, so the path is flipped about y = 0."
             : "Angles grow from the x axis towards the y axis, as in cairo_arc.",
        size.text);
    if (y_up)
        g_string_append(text, "    cairo_save(cr);\n    cairo_scale(cr, 1, -1);\n");
    path_append_commands(text, request->subject, &syntax, &AFFINE_IDENTITY);
    g_string_append(text, y_up ? "    cairo_restore(cr);\n}\n" : "}\n");
    return true;
}
