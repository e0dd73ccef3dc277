/* What must hold of any drawing that a reader accepts. */
#pragma once

#include "fuzz.h"
#include "import/arc-list.h"
#include "import/path-data.h"
#include "import/path-splice.h"

/* Whatever the commands round it, what comes out is path data. */
static inline void check_splice(const Drawing *drawing, const DrawnArc *arc)
{
    g_autofree char *data = path_splice(drawing, arc->subpath, arc->run, &(Patch){"L7 7", {7, 7}});
    g_auto(Sketch) sketch = sketch_new();
    g_assert_cmpstr(path_data_draw(&sketch, data).text, ==, "");
    g_assert_nonnull(strstr(data, "L7 7"));
}

static inline void check_arcs(const Drawing *drawing, FitRule fit, ArcKind kind)
{
    g_autoptr(ArcList) arcs =
        drawing_find_arcs(drawing, &(Criteria){.fit = fit, .kind = kind}, NULL, NULL);
    for (int i = 0; i < arc_list_length(arcs); i++) {
        const DrawnArc *arc = arc_list_get(arcs, i);
        g_assert_true(arc->truth.radius > 0 && isfinite(drawn_arc_max_radial(arc)));
        g_assert_true(isfinite(arc->truth.centre.x + arc->truth.centre.y + arc->truth.sweep));
        if (i < 4)
            check_splice(drawing, arc);
    }
}

/* `drawing` is NULL if it was refused. `size` varies the criteria. */
static inline void check_drawing(const Drawing *drawing, const GError *error, size_t size)
{
    if (drawing == NULL) {
        check_message(error->message);
        return;
    }
    for (guint i = 0; i < drawing->notes->len; i++)
        check_message(drawing->notes->pdata[i]);
    if (drawing->segments.count == 0 || drawing->segments.count > 1000)
        return;
    check_arcs(drawing, (FitRule)(size % 3), (ArcKind)(size / 3 % 3));

    g_autoptr(Drawing) again = path_data_read(drawing_data(drawing), NULL);
    g_assert_nonnull(again);
}
