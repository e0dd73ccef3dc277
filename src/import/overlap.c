#include "import/overlap.h"

#include <glib.h>
#include <stdlib.h>

enum { ROWS = 500, CHORDS_PER_CURVE = 16 };

/* In font units. Contours that only touch may cross by less, once their points are rounded. */
static const double least_width = 1;

typedef struct {
    double x;
    int direction;
} Crossing;

static int compare_crossings(const void *a, const void *b)
{
    const double difference = ((const Crossing *)a)->x - ((const Crossing *)b)->x;
    return (difference > 0) - (difference < 0);
}

static void add_crossings(GArray *crossings, const Bezier *segment, double y)
{
    const Box hull = bezier_hull(segment);
    if (y < hull.low.y || y > hull.high.y)
        return;
    const int chords = segment->degree > 1 ? CHORDS_PER_CURVE : 1;
    Point from = segment->points[0];
    for (int i = 1; i <= chords; i++) {
        const Point to = bezier_point(segment, (double)i / chords);
        if ((from.y <= y) != (to.y <= y)) {
            const Crossing crossing = {from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y),
                                       to.y > from.y ? 1 : -1};
            g_array_append_val(crossings, crossing);
        }
        from = to;
    }
}

static bool winds_twice(const Contour *segments, double y)
{
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (int k = 0; k < segments->count; k++)
        add_crossings(crossings, &segments->segments[k], y);
    g_array_sort(crossings, compare_crossings);
    int winding = 0;
    for (guint i = 0; i + 1 < crossings->len; i++) {
        const Crossing *crossing = &g_array_index(crossings, Crossing, i);
        winding += crossing->direction;
        if (abs(winding) > 1 && crossing[1].x - crossing->x >= least_width)
            return true;
    }
    return false;
}

bool contours_overlap(const Contour *segments)
{
    const Box bounds = contour_bounds(segments);
    for (int row = 0; row < ROWS; row++)
        if (winds_twice(segments, bounds.low.y + box_size(bounds).y * (row + 0.5) / ROWS))
            return true;
    return false;
}
