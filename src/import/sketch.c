#include "import/sketch.h"

#include <glib/gi18n.h>

#include "geometry/curve/angle.h"
#include "import/import-limits.h"
#include "text/error.h"
#include "text/notation.h"

enum { MAX_NOTES = 40 };

/* Ends that are this near, as a fraction of the last segment, close a subpath that has no `z`. */
static const double closing_fraction = 0.005;

Sketch sketch_new(void)
{
    return (Sketch){.drawing = drawing_new(), .transform = AFFINE_IDENTITY};
}

void sketch_clear(Sketch *sketch)
{
    g_clear_pointer(&sketch->drawing, drawing_unref);
}

static Outline *outline_at(const Sketch *sketch, guint index)
{
    return &g_array_index(sketch->drawing->outlines, Outline, index);
}

static Outline *last_outline(const Sketch *sketch)
{
    return outline_at(sketch, sketch->drawing->outlines->len - 1);
}

Drawing *sketch_finish(Sketch *sketch, GError **error)
{
    Drawing *drawing = sketch->drawing;
    if (sketch->full) {
        (void)refuse_input(error, _("The drawing has more than %d segments"), IMPORT_MAX_SEGMENTS);
        return NULL;
    }
    for (guint i = 0; i < drawing->outlines->len; i++) {
        Outline *outline = outline_at(sketch, i);
        Subpath *path = &outline->path;
        path->segments = drawing->segments.segments + outline->first;
        path->ellipses = &g_array_index(drawing->ellipses, Affine, outline->first);

        for (int k = 0; k < path->count; k++)
            drawing->bounds = bezier_widen_bounds(drawing->bounds, &path->segments[k]);
    }
    return g_steal_pointer(&sketch->drawing);
}

void sketch_begin_element(Sketch *sketch, const char *id, Affine transform)
{
    sketch->id = id != NULL ? g_string_chunk_insert_const(sketch->drawing->names, id) : NULL;
    sketch->transform = transform;
    sketch->first_outline = sketch->drawing->outlines->len;
    sketch_move(sketch, (Point){0, 0});
}

void sketch_end_path(Sketch *sketch, double rounding, const char *data, size_t length)
{
    Drawing *drawing = sketch->drawing;
    sketch_move(sketch, (Point){0, 0});
    if (sketch->first_outline == drawing->outlines->len)
        return;
    const Element element = {
        .id = sketch->id,
        .data =
            data != NULL ? g_string_chunk_insert_len(drawing->names, data, (gssize)length) : NULL,
        .transform = sketch->transform,
        .first_outline = (int)sketch->first_outline,
        .outline_count = (int)(drawing->outlines->len - sketch->first_outline)};
    g_array_append_val(drawing->elements, element);
    sketch->first_outline = drawing->outlines->len;
    sketch_set_rounding(sketch, rounding);
}

void sketch_set_rounding(Sketch *sketch, double rounding)
{
    GArray *elements = sketch->drawing->elements;
    if (elements->len == 0)
        return;
    Element *element = &g_array_index(elements, Element, elements->len - 1);
    element->rounding = rounding;
    const Axes axes = affine_axes(&element->transform);
    for (int i = 0; i < element->outline_count; i++) {
        Subpath *path = &outline_at(sketch, element->first_outline + i)->path;
        path->rounding = rounding * fmax(axes.along, axes.across);
        path->frame = element->transform;
    }
}

void sketch_end_element(Sketch *sketch, double rounding)
{
    sketch_end_path(sketch, rounding, NULL, 0);
}

void sketch_move(Sketch *sketch, Point to)
{
    if (sketch->drawing_on) {
        const Contour *all = &sketch->drawing->segments;
        const Bezier *last = &all->segments[all->count - 1];
        const Point start = all->segments[last_outline(sketch)->first].points[0];
        if (point_distance(last->points[last->degree], start) <
            closing_fraction * box_extent(bezier_hull(last)))
            sketch_close(sketch);
    }
    sketch->start = sketch->at = to;
    sketch->drawing_on = false;
}

static void append(Sketch *sketch, Bezier segment, const Affine *ellipse)
{
    Drawing *drawing = sketch->drawing;
    sketch->at = segment.points[segment.degree];
    double magnitude = 0;
    for (int i = 0; i <= segment.degree; i++) {
        segment.points[i] = affine_point(&sketch->transform, segment.points[i]);
        const double size = fabs(segment.points[i].x) + fabs(segment.points[i].y);
        magnitude = size <= magnitude               ? magnitude
                    : size <= IMPORT_MAX_COORDINATE ? size
                                                    : (double)INFINITY;
    }
    if (isinf(magnitude)) {
        sketch_note(sketch, _("Skipped: segments with a coordinate beyond %s"),
                    notation_short(IMPORT_MAX_COORDINATE, 3).text);
        sketch->drawing_on = false;
        sketch->start = sketch->at;
        return;
    }
    /* Sums of relative moves miss by the last bit. */
    if (box_extent(bezier_hull(&segment)) <= 1e-13 * magnitude + 1e-100)
        return;
    sketch->full = sketch->full || drawing->segments.count == IMPORT_MAX_SEGMENTS;
    if (sketch->full)
        return;

    if (!sketch->drawing_on) {
        const Outline outline = {.element = (int)drawing->elements->len,
                                 .first = drawing->segments.count};
        g_array_append_val(drawing->outlines, outline);
    }
    sketch->drawing_on = true;
    last_outline(sketch)->path.count++;
    contour_append(&drawing->segments, &segment);
    const Affine placed = affine_compose(sketch->transform, *ellipse);
    g_array_append_val(drawing->ellipses, placed);
}

void sketch_curve(Sketch *sketch, const Point *points, int degree)
{
    Bezier segment = {degree, {sketch->at}, {1, 1, 1, 1}};
    for (int i = 0; i < degree; i++)
        segment.points[i + 1] = points[i];
    append(sketch, segment, &AFFINE_IDENTITY);
}

void sketch_line(Sketch *sketch, Point to)
{
    sketch_curve(sketch, &to, 1);
}

/* In weighted quadratics of up to a quarter turn. Under about 10⁻⁶° the weight rounds to 1, and the
 * piece is a line. */
void sketch_ellipse(Sketch *sketch, const Affine *ellipse, double from, double sweep, Point to)
{
    const int count = (int)fmax(1, ceil(fabs(sweep) / 90 - 1e-6));
    const double step = sweep / count;
    const Point half = angle_direction(step / 2);
    if (!(half.x < 1)) {
        sketch_line(sketch, to);
        return;
    }
    for (int k = 0; k < count; k++) {
        const Point tangent =
            affine_vector(ellipse, point_perpendicular(angle_direction(from + k * step)));
        const Point end =
            k + 1 == count ? to : affine_point(ellipse, angle_direction(from + (k + 1) * step));
        append(sketch,
               (Bezier){2,
                        {sketch->at, point_along(sketch->at, tangent, half.y / half.x), end},
                        {1, half.x, 1}},
               ellipse);
    }
}

void sketch_close(Sketch *sketch)
{
    sketch_line(sketch, sketch->start);
    if (sketch->drawing_on)
        last_outline(sketch)->path.closed = true;
    sketch->drawing_on = false;
}

void sketch_note(Sketch *sketch, const char *format, ...)
{
    GPtrArray *notes = sketch->drawing->notes;
    if (notes->len > MAX_NOTES)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *note = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!g_ptr_array_find_with_equal_func(notes, note, g_str_equal, NULL))
        g_ptr_array_add(
            notes, g_strdup(notes->len < MAX_NOTES ? note : _("There is more that is not listed")));
}
