/* All the arcs and round outlines that were found in a drawing. It is a plain list of DrawnArc, and
 * no widget. */
#pragma once

#include "geometry/measure/drawn-arc.h"
#include "import/drawing.h"
#include "import/progress.h"

typedef struct {
    Criteria criteria;
    GArray *items; /* of DrawnArc: the arcs in the drawing's order, and then the round outlines */
    int arc_count;
    GArray *ranking; /* their indices, from the greatest relative error to the least */
    int unmeasured;  /* the curved segments that are in no item */
} ArcList;

/* Searches the drawing, unless it still has the list for these criteria. The caller gets a
 * reference, which may outlive the drawing. NULL only if the search is cancelled. */
ArcList *drawing_find_arcs(const Drawing *drawing, const Criteria *criteria,
                           const Progress *progress, GError **error);

/* Both take NULL. A list never changes, so any thread may read it and refer to it. */
const ArcList *arc_list_ref(const ArcList *list);
void arc_list_unref(const ArcList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ArcList, arc_list_unref)

/* Of arcs and round outlines together. */
static inline int arc_list_length(const ArcList *list)
{
    return (int)list->items->len;
}

static inline int arc_list_count(const ArcList *list)
{
    return list->arc_count;
}

static inline int arc_list_outline_count(const ArcList *list)
{
    return arc_list_length(list) - list->arc_count;
}

static inline bool arc_list_is_outline(const ArcList *list, int index)
{
    return index >= list->arc_count;
}

static inline const DrawnArc *arc_list_get(const ArcList *list, int index)
{
    return &g_array_index(list->items, DrawnArc, index);
}

/* The index of the item with this rank. The worst has rank 0. */
static inline int arc_list_ranked(const ArcList *list, int rank)
{
    return g_array_index(list->ranking, int, rank);
}

int arc_list_rank_of(const ArcList *list, int index);

/* The index of the worst arc; or if there is none, of the worst round outline; or −1. */
int arc_list_worst_arc(const ArcList *list);

Criteria criteria_default(void);
bool criteria_equal(const Criteria *a, const Criteria *b);

/* The index of the arc that holds a segment of a subpath; or else of its round outline; or −1. */
int arc_list_index_at(const ArcList *list, int outline, const Subpath *subpath, int segment);

/* The index of the item that is just this run of a subpath, or −1. */
int arc_list_index_of(const ArcList *list, int outline, SubpathRun run);
