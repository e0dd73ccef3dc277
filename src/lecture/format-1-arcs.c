#include "lecture/format-1-arcs.h"

#include "geometry/measure/format-1-finder.h"

typedef struct {
    int wanted; /* from 1; 0 is the worst */
    int outline;
    int seen;
    DrawnArc arc; /* with no segments until there is one */
} Choice;

/* Of errors that are equal in single precision, the first was the worst. */
static void consider(const DrawnArc *arc, void *data)
{
    Choice *choice = data;
    choice->seen++;
    if (choice->wanted > 0 ? choice->seen == choice->wanted
                           : choice->seen == 1 || (float)drawn_arc_max_radial(arc) >
                                                      (float)drawn_arc_max_radial(&choice->arc)) {
        choice->arc = *arc;
        choice->arc.subpath = choice->outline;
    }
}

void format_1_keep_arc(Source *source)
{
    if (source->drawing == NULL || source->run.first > 0)
        return;
    Choice choice = {.wanted = source->arc};
    for (; choice.outline < (int)source->drawing->outlines->len; choice.outline++)
        arcs_find_as_format_1(&drawing_outline(source->drawing, choice.outline)->path,
                              &source->criteria, consider, &choice);
    if (choice.arc.segments == 0)
        return;

    g_autoptr(ArcList) arcs = drawing_find_arcs(source->drawing, &source->criteria, NULL, NULL);
    const int index = arc_list_index_of(arcs, choice.arc.subpath, choice.arc.run);
    if (index < 0 || arc_list_is_outline(arcs, index)) {
        source->arc = 0;
        source->run = source_range_of(source, &choice.arc);
    } else if (source->arc > 0 || index != arc_list_worst_arc(arcs)) {
        source->arc = index + 1;
    }
}
