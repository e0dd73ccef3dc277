#include "import/drawing-record.h"

#include "text/escape.h"
#include "text/notation.h"
#include "text/unit.h"

static void append_unit(GString *record, double millimetres)
{
    const Unit unit = unit_of_size(millimetres);
    if (isnan(millimetres))
        g_string_append(record, "unit=" DRAWING_UNIT_OF_FONT "\n");
    else if (millimetres == unit_millimetres(unit))
        g_string_append_printf(record, "unit=%s\n", unit_id(unit));
    else
        g_string_append_printf(record, "unit=%smm\n", notation_exact(millimetres).text);
}

static void append_transform(GString *record, int number, const Affine *map)
{
    const Point columns[] = {map->x, map->y, map->origin};
    g_string_append_printf(record, "transform %d=", number);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        g_string_append_printf(record, "%s %s%c", notation_exact(columns[i].x + 0.0).text,
                               notation_exact(columns[i].y + 0.0).text,
                               i + 1 < G_N_ELEMENTS(columns) ? ' ' : '\n');
}

static void append_element(GString *record, const Drawing *drawing, int index)
{
    const Element *element = drawing_element(drawing, index);
    const int number = index + 1;
    if (element->id != NULL) {
        g_autofree char *id = escape_text(element->id);
        g_string_append_printf(record, "id %d=%s\n", number, id);
    }
    if (!affine_is_identity(&element->transform))
        append_transform(record, number, &element->transform);

    /* These two are space in path data, but a lecture's text has no way to write them. */
    g_autofree char *data = g_strdelimit(drawing_element_data(drawing, element), "\f\v", ' ');
    g_autofree char *line = escape_text(data);
    g_string_append_printf(record, "rounding %d=%s\npath %d=%s\n", number,
                           notation_exact(element->rounding).text, number, line);
}

static char *write_record(const Drawing *drawing)
{
    GString *record = g_string_new(NULL);
    if (drawing->name != NULL) {
        g_autofree char *name = escape_text(drawing->name);
        g_string_append_printf(record, "name=%s\n", name);
    }
    append_unit(record, drawing->mm_per_unit);
    g_string_append_printf(record, "axis=%s\nelements=%u\n", drawing->y_up ? "up" : "down",
                           drawing->elements->len);
    for (int i = 0; i < (int)drawing->elements->len; i++)
        append_element(record, drawing, i);
    return g_string_free(record, FALSE);
}

const char *drawing_record(const Drawing *drawing)
{
    char **kept = &((Drawing *)drawing)->record;
    if (g_once_init_enter(kept))
        g_once_init_leave(kept, write_record(drawing));
    return *kept;
}

bool drawing_equal(const Drawing *a, const Drawing *b)
{
    return a == b || (a != NULL && b != NULL && a->segments.count == b->segments.count &&
                      g_str_equal(drawing_record(a), drawing_record(b)));
}
