#include "import/arc-list.h"

#include "geometry/measure/arc-finder.h"
#include "geometry/measure/chain.h"
#include "geometry/measure/round-outline.h"

Criteria criteria_default(void)
{
    return (Criteria){.fit = FIT_MEANT, .kind = KIND_AUTO};
}

bool criteria_equal(const Criteria *a, const Criteria *b)
{
    return a->fit == b->fit && a->kind == b->kind && a->within == b->within &&
           a->rounding == b->rounding;
}

typedef struct {
    ArcList *list;
    int subpath;
    const Subpath *path;
    int unmeasured;
    bool is_one_arc;
} Finds;

static int count_curves(const Subpath *path, SubpathRun run)
{
    int count = 0;
    for (int i = run.first; i < run.first + run.count; i++)
        count += segment_is_curved(subpath_segment(path, i)) && !subpath_is_sliver(path, i);
    return count;
}

static void keep(const DrawnArc *arc, void *data)
{
    Finds *finds = data;
    DrawnArc kept = *arc;
    kept.subpath = finds->subpath;
    g_array_append_val(finds->list->items, kept);
    finds->is_one_arc = arc->closed;
    if (!arc->closed)
        finds->unmeasured -= count_curves(finds->path, arc->run);
}

static void search_outline(ArcList *list, const Drawing *drawing, int index, GArray *round)
{
    Finds finds = {.list = list, .subpath = index, .path = &drawing_outline(drawing, index)->path};
    arcs_find(finds.path, &list->criteria, keep, &finds);
    if (finds.is_one_arc)
        return;
    DrawnArc whole;
    if (round_outline_measure(finds.path, &list->criteria, &whole)) {
        whole.subpath = index;
        g_array_append_val(round, whole);
    } else {
        list->unmeasured +=
            finds.unmeasured + count_curves(finds.path, (SubpathRun){0, finds.path->count});
    }
}

/* Copies of one shape differ by rounding alone, and keep their order. */
static int compare_errors(const void *a, const void *b, void *list)
{
    const float first = (float)drawn_arc_max_radial(arc_list_get(list, *(const int *)a));
    const float second = (float)drawn_arc_max_radial(arc_list_get(list, *(const int *)b));
    return (first < second) - (first > second);
}

static ArcList *search(const Drawing *drawing, const Criteria *criteria, const Progress *progress,
                       GError **error)
{
    ArcList *list = g_atomic_rc_box_new(ArcList);
    *list = (ArcList){.criteria = *criteria,
                      .items = g_array_new(FALSE, FALSE, sizeof(DrawnArc)),
                      .ranking = g_array_new(FALSE, FALSE, sizeof(int))};
    g_autoptr(GArray) round = g_array_new(FALSE, FALSE, sizeof(DrawnArc));
    for (int i = 0; i < (int)drawing->outlines->len; i++) {
        if (!progress_step(progress, drawing_outline(drawing, i)->first, drawing->segments.count,
                           error)) {
            arc_list_unref(list);
            return NULL;
        }
        search_outline(list, drawing, i, round);
    }
    list->arc_count = (int)list->items->len;
    g_array_append_vals(list->items, round->data, round->len);
    for (int i = 0; i < arc_list_length(list); i++)
        g_array_append_val(list->ranking, i);
    g_array_sort_with_data(list->ranking, compare_errors, list);
    return list;
}

static gboolean has_criteria(const void *list, const void *criteria)
{
    return criteria_equal(&((const ArcList *)list)->criteria, criteria);
}

ArcList *drawing_find_arcs(const Drawing *drawing, const Criteria *criteria,
                           const Progress *progress, GError **error)
{
    ArcList *list = cache_find(drawing->arc_lists, has_criteria, criteria);
    if (list == NULL && (list = search(drawing, criteria, progress, error)) != NULL)
        cache_add(drawing->arc_lists, list, (GDestroyNotify)arc_list_unref);
    return list;
}

static void arc_list_clear(void *data)
{
    const ArcList *list = data;
    g_array_unref(list->items);
    g_array_unref(list->ranking);
}

const ArcList *arc_list_ref(const ArcList *list)
{
    return list != NULL ? g_atomic_rc_box_acquire((ArcList *)list) : NULL;
}

void arc_list_unref(const ArcList *list)
{
    if (list != NULL)
        g_atomic_rc_box_release_full((ArcList *)list, arc_list_clear);
}

int arc_list_rank_of(const ArcList *list, int index)
{
    int rank = 0;
    while (arc_list_ranked(list, rank) != index)
        rank++;
    return rank;
}

int arc_list_worst_arc(const ArcList *list)
{
    for (int rank = 0; rank < arc_list_length(list); rank++)
        if (list->arc_count == 0 || !arc_list_is_outline(list, arc_list_ranked(list, rank)))
            return arc_list_ranked(list, rank);
    return -1;
}

int arc_list_index_of(const ArcList *list, int outline, SubpathRun run)
{
    for (int i = 0; i < arc_list_length(list); i++) {
        const DrawnArc *arc = arc_list_get(list, i);
        if (arc->subpath == outline && arc->run.first == run.first && arc->run.count == run.count)
            return i;
    }
    return -1;
}

int arc_list_index_at(const ArcList *list, int outline, const Subpath *subpath, int segment)
{
    for (int i = 0; i < arc_list_length(list); i++) {
        const DrawnArc *arc = arc_list_get(list, i);
        if (arc->subpath == outline &&
            (segment - arc->run.first + subpath->count) % subpath->count < arc->run.count)
            return i;
    }
    return -1;
}
