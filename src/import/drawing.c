#include "import/drawing.h"

#include "text/notation.h"

/* Enough for the criteria and the runs that a lecture goes back and forth between. */
enum { KEPT_ARC_LISTS = 8, KEPT_RUNS = 32, KEPT_PICTURES = 1 };

Drawing *drawing_new(void)
{
    Drawing *drawing = g_atomic_rc_box_new(Drawing);
    *drawing = (Drawing){
        .ellipses = g_array_new(FALSE, FALSE, sizeof(Affine)),
        .outlines = g_array_new(FALSE, FALSE, sizeof(Outline)),
        .bounds = BOX_EMPTY,
        .mm_per_unit = 25.4 / 96,
        .notes = g_ptr_array_new_with_free_func(g_free),
        .names = g_string_chunk_new(256),
        .arc_lists = cache_new(KEPT_ARC_LISTS),
        .runs = cache_new(KEPT_RUNS),
        .pictures = cache_new(KEPT_PICTURES),
    };
    return drawing;
}

static void drawing_clear(void *data)
{
    Drawing *drawing = data;
    contour_clear(&drawing->segments);
    g_array_unref(drawing->ellipses);
    g_array_unref(drawing->outlines);
    g_ptr_array_unref(drawing->notes);
    g_string_chunk_free(drawing->names);
    g_free(drawing->data);
    g_free(drawing->name);
    cache_free(drawing->arc_lists);
    cache_free(drawing->runs);
    cache_free(drawing->pictures);
}

const Drawing *drawing_ref(const Drawing *drawing)
{
    return drawing != NULL ? g_atomic_rc_box_acquire((Drawing *)drawing) : NULL;
}

void drawing_unref(const Drawing *drawing)
{
    if (drawing != NULL)
        g_atomic_rc_box_release_full((Drawing *)drawing, drawing_clear);
}

int drawing_outline_of(const Drawing *drawing, int segment)
{
    int low = 0;
    int high = (int)drawing->outlines->len - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (drawing_outline(drawing, middle)->first <= segment)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static void append_point(GString *data, const char *before, Point point)
{
    g_string_append_printf(data, "%s%s %s", before, notation_exact(point.x + 0.0).text,
                           notation_exact(point.y + 0.0).text);
}

static void append_segment(GString *data, const Bezier *segment, const Affine *ellipse)
{
    static const char *const commands[] = {"", "L", "Q", "C"};
    const Point *P = segment->points;
    if (bezier_is_rational(segment)) {
        const Axes axes = affine_axes(ellipse);
        append_point(data, "A", (Point){axes.along, axes.across});
        g_string_append_printf(
            data, " %s 0 %d", notation_exact(axes.rotation).text,
            point_cross(point_sub(P[0], ellipse->origin), point_sub(P[1], P[0])) > 0);
        append_point(data, " ", P[2]);
        return;
    }
    for (int i = 1; i <= segment->degree; i++)
        append_point(data, i == 1 ? commands[segment->degree] : " ", P[i]);
}

static char *write_data(const Drawing *drawing)
{
    GString *data = g_string_new(NULL);
    for (guint i = 0; i < drawing->outlines->len; i++) {
        const Subpath *path = &drawing_outline(drawing, (int)i)->path;
        append_point(data, "M", path->segments[0].points[0]);
        for (int k = 0; k < path->count; k++)
            append_segment(data, &path->segments[k], &path->ellipses[k]);
        g_string_append(data, path->closed ? "Z" : "");
    }
    return g_string_free(data, FALSE);
}

/* If two threads write the text at once, the first to finish has its copy kept. */
const char *drawing_data(const Drawing *drawing)
{
    char **kept = &((Drawing *)drawing)->data;
    if (g_atomic_pointer_get(kept) == NULL) {
        char *data = write_data(drawing);
        if (!g_atomic_pointer_compare_and_exchange(kept, NULL, data))
            g_free(data);
    }
    return g_atomic_pointer_get(kept);
}
