#include "import/drawing.h"

#include "import/path-writer.h"

/* Enough for the criteria and the runs that a lecture goes back and forth between. */
enum { KEPT_ARC_LISTS = 8, KEPT_RUNS = 32, KEPT_PICTURES = 1 };

Drawing *drawing_new(void)
{
    Drawing *drawing = g_atomic_rc_box_new(Drawing);
    *drawing = (Drawing){
        .ellipses = g_array_new(FALSE, FALSE, sizeof(Affine)),
        .outlines = g_array_new(FALSE, FALSE, sizeof(Outline)),
        .elements = g_array_new(FALSE, FALSE, sizeof(Element)),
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
    g_array_unref(drawing->elements);
    g_ptr_array_unref(drawing->notes);
    g_string_chunk_free(drawing->names);
    g_free(drawing->data);
    g_free(drawing->record);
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

static void append_outlines(GString *data, const Drawing *drawing, const Element *element,
                            const Affine *map)
{
    const PathWriter writer = {data, *map, .tidy = !affine_is_identity(map)};
    for (int i = 0; i < element->outline_count; i++) {
        const Subpath *path = &drawing_outline(drawing, element->first_outline + i)->path;
        path_writer_point(&writer, "M", path->segments[0].points[0]);
        for (int k = 0; k < path->count; k++)
            path_writer_segment(&writer, &path->segments[k], &path->ellipses[k]);
        g_string_append(data, path->closed ? "Z" : "");
    }
}

static char *write_data(const Drawing *drawing)
{
    GString *data = g_string_new(NULL);
    for (int i = 0; i < (int)drawing->elements->len; i++)
        append_outlines(data, drawing, drawing_element(drawing, i), &AFFINE_IDENTITY);
    return g_string_free(data, FALSE);
}

char *drawing_element_data(const Drawing *drawing, const Element *element)
{
    if (element->data != NULL)
        return g_strdup(element->data);
    GString *data = g_string_new(NULL);
    const Affine to_own = affine_inverse(&element->transform);
    append_outlines(data, drawing, element, &to_own);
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
