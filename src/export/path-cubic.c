#include "export/path-cubic.h"

#include "export/path-commands.h"
#include "scene/notation.h"

enum {
    SVG_SIDE = 800,        /* px */
    SVG_STROKE = 2,        /* px */
    POSTSCRIPT_SIDE = 432, /* pt: fits both A4 and Letter */
    POSTSCRIPT_MARGIN = 72,
};

bool path_write_svg(const PathRequest *request, GString *text, GError **error G_GNUC_UNUSED)
{
    static const PathSyntax syntax = {"M # #", "\n       M # #", "\n       C # # # # # #",
                                      "\n       Z", path_append_number};
    g_autofree char *description = path_describe(request->arc, request->subject);
    const Box box = path_box(request->subject);
    const double scale = SVG_SIDE / box_extent(box);
    const long width = lround((box.high.x - box.low.x) * scale);
    const long height = lround((box.high.y - box.low.y) * scale);

    /* The viewBox is in pixels, because librsvg draws nothing in one under 1/256 across. */
    g_string_append_printf(text,
                           "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                           "<svg xmlns=\"http://www.w3.org/2000/svg\"\n"
                           "  width=\"%ld\" height=\"%ld\" viewBox=\"0 0 %ld %ld\">\n"
                           "  <desc>%s</desc>\n",
                           width, height, width, height, description);
    g_string_append_printf(text,
                           "  <path fill=\"none\" stroke=\"black\" stroke-linejoin=\"round\"\n"
                           "    stroke-width=\"%s\"\n"
                           "    transform=\"matrix(%s 0 0 %s %s %s)\"\n"
                           "    d=\"",
                           notation_exact(SVG_STROKE / scale).text, notation_exact(scale).text,
                           notation_exact(-scale).text, notation_exact(0 - scale * box.low.x).text,
                           notation_exact(scale * box.high.y).text);
    path_append_commands(text, request->subject, &syntax);
    g_string_append(text, "\"/>\n</svg>\n");
    return true;
}

bool path_write_postscript(const PathRequest *request, GString *text, GError **error G_GNUC_UNUSED)
{
    static const PathSyntax syntax = {"# # moveto\n", "# # moveto\n", "# # # # # # curveto\n",
                                      "closepath\n", path_append_number};
    g_autofree char *description = path_describe(request->arc, request->subject);
    const Box box = path_box(request->subject);
    const double scale = POSTSCRIPT_SIDE / box_extent(box);
    const Point size = point_scale(point_sub(box.high, box.low), scale);

    g_string_append_printf(text,
                           "%%!PS-Adobe-3.0 EPSF-3.0\n"
                           "%%%%Title: %s\n"
                           "%%%%BoundingBox: %d %d %ld %ld\n"
                           "%%%%EndComments\n"
                           "gsave\n"
                           "matrix currentmatrix\n",
                           description, POSTSCRIPT_MARGIN, POSTSCRIPT_MARGIN,
                           POSTSCRIPT_MARGIN + lround(size.x), POSTSCRIPT_MARGIN + lround(size.y));
    g_string_append_printf(text, "%d dup translate\n%s dup scale\n%s %s translate\nnewpath\n",
                           POSTSCRIPT_MARGIN, notation_exact(scale).text,
                           notation_exact(-box.low.x).text, notation_exact(-box.low.y).text);
    path_append_commands(text, request->subject, &syntax);
    /* Stroking under the page's own matrix gives a 1 pt line at any radius. */
    g_string_append(text, "setmatrix\n"
                          "1 setlinewidth 1 setlinejoin stroke\n"
                          "grestore\n"
                          "showpage\n"
                          "%%EOF\n");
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
    g_autofree char *description = path_describe(request->arc, request->subject);
    g_string_append_printf(
        text,
        "/* %s\n"
        " * Angles grow from the x axis towards the y axis, as in cairo_arc. */\n"
        "#include <cairo.h>\n"
        "\n"
        "void arcscope_path(cairo_t *cr);\n"
        "\n"
        "void arcscope_path(cairo_t *cr)\n"
        "{\n",
        description);
    path_append_commands(text, request->subject, &syntax);
    g_string_append(text, "}\n");
    return true;
}
