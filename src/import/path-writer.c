#include "import/path-writer.h"

#include "text/notation.h"
#include "text/round-number.h"

/* A map and its inverse spoil the digits after so many. */
enum { MAPPED_DIGITS = 14 };

PathWriter path_writer_new(GString *data, const Affine *map)
{
    return (PathWriter){data, *map};
}

void path_writer_point(GString *data, const char *before, Point point)
{
    g_string_append_printf(data, "%s%s %s", before, notation_exact(point.x + 0.0).text,
                           notation_exact(point.y + 0.0).text);
}

static Point tidied(const PathWriter *writer, Point point)
{
    const double size = point_length(point) + point_length(writer->map.origin);
    if (affine_is_identity(&writer->map) || size == 0)
        return point;
    const double scale = pow(10, MAPPED_DIGITS - 1 - round_decade(size));
    return (Point){round(point.x * scale) / scale, round(point.y * scale) / scale};
}

static void append_mapped(const PathWriter *writer, const char *before, Point point)
{
    path_writer_point(writer->data, before, tidied(writer, affine_point(&writer->map, point)));
}

void path_writer_move(const PathWriter *writer, Point to)
{
    append_mapped(writer, "M", to);
}

void path_writer_segment(const PathWriter *writer, const Bezier *segment, const Affine *ellipse)
{
    static const char *const commands[] = {"", "L", "Q", "C"};
    const Point *P = segment->points;
    if (!bezier_is_rational(segment)) {
        for (int i = 1; i <= segment->degree; i++)
            append_mapped(writer, i == 1 ? commands[segment->degree] : " ", P[i]);
        return;
    }
    const Affine mapped = affine_compose(writer->map, *ellipse);
    const Axes axes = affine_axes(&mapped);
    const double turn = point_cross(point_sub(P[1], P[0]), point_sub(P[2], P[1]));
    path_writer_point(writer->data, "A", tidied(writer, (Point){axes.along, axes.across}));
    g_string_append_printf(
        writer->data, " %s %d %d", notation_exact(axes.rotation).text,
        segment->weights[1]<0, turn * segment->weights[1] * affine_determinant(&writer->map)> 0);
    append_mapped(writer, " ", P[2]);
}
