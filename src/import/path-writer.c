#include "import/path-writer.h"

#include "text/notation.h"
#include "text/round-number.h"

enum { TIDY_DIGITS = 14 };

/* `size` is that of the numbers that it was worked out from. */
static Numeral numeral_of(const PathWriter *writer, double value, double size)
{
    const double scale = pow(10, TIDY_DIGITS - 1 - round_decade(size > 0 ? size : 1));
    return notation_exact((writer->tidy ? round(value * scale) / scale : value) + 0.0);
}

static void append_pair(const PathWriter *writer, const char *before, Point pair, double size)
{
    g_string_append_printf(writer->data, "%s%s %s", before, numeral_of(writer, pair.x, size).text,
                           numeral_of(writer, pair.y, size).text);
}

void path_writer_point(const PathWriter *writer, const char *before, Point point)
{
    const Point mapped = affine_point(&writer->map, point);
    append_pair(writer, before, mapped, point_length(mapped) + point_length(writer->map.origin));
}

void path_writer_segment(const PathWriter *writer, const Bezier *segment, const Affine *ellipse)
{
    static const char *const commands[] = {"", "L", "Q", "C"};
    const Point *P = segment->points;
    if (!bezier_is_rational(segment)) {
        for (int i = 1; i <= segment->degree; i++)
            path_writer_point(writer, i == 1 ? commands[segment->degree] : " ", P[i]);
        return;
    }
    const Affine mapped = affine_compose(writer->map, *ellipse);
    const Axes axes = affine_axes(&mapped);
    const double turn = point_cross(point_sub(P[1], P[0]), point_sub(P[2], P[1]));
    append_pair(writer, "A", (Point){axes.along, axes.across}, axes.along + axes.across);
    g_string_append_printf(writer->data, " %s 0 %d", numeral_of(writer, axes.rotation, 360).text,
                           turn * affine_determinant(&writer->map) > 0);
    path_writer_point(writer, " ", P[2]);
}
