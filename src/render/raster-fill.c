/* Fills, row by row between the outline's crossings. */
#include "render/raster-pixels.h"

/* Where an edge passes the middle of a row. Each row keeps a sorted list of them. */
typedef struct {
    int x;
    int winding;
    int next; /* 0 ends the list, so the first slot is not used */
} Crossing;

typedef struct {
    int *first; /* for each row */
    Crossing *all;
    int count;
    int capacity;
} Crossings;

static void cross_rows(const Raster *raster, Crossings *crossings, Point from, Point to)
{
    const int top = MAX(raster->clip.top, pixel_from(MIN(from.y, to.y)));
    const int bottom = MIN(raster->clip.bottom, pixel_from(MAX(from.y, to.y)));
    if (top >= bottom)
        return;
    if (crossings->count + bottom - top >= crossings->capacity) {
        crossings->capacity = 2 * (crossings->count + bottom - top + 1);
        crossings->all = g_renew(Crossing, crossings->all, crossings->capacity);
    }
    const double slope = (to.x - from.x) / (to.y - from.y);
    for (int y = top; y < bottom; y++) {
        const int x = CLAMP(pixel_from(from.x + slope * (y + 0.5 - from.y)), raster->clip.left,
                            raster->clip.right);
        /* Lists run from right to left: plots add their edges from the left. */
        int *link = &crossings->first[y];
        while (*link != 0 && crossings->all[*link].x > x)
            link = &crossings->all[*link].next;
        crossings->all[++crossings->count] = (Crossing){x, to.y > from.y ? 1 : -1, *link};
        *link = crossings->count;
    }
}

void raster_fill(const Raster *raster, const Polyline *outline, Colour colour)
{
    Crossings crossings = {g_new0(int, raster->height), g_new0(Crossing, 1024), 0, 1024};
    int first = 0;
    for (int i = 0; i < outline->count; i++) {
        first = outline->vertices[i].starts ? i : first;
        const bool last = i + 1 == outline->count || outline->vertices[i + 1].starts;
        cross_rows(raster, &crossings, raster_to_device(raster, outline->vertices[i].at),
                   raster_to_device(raster, outline->vertices[last ? first : i + 1].at));
    }
    for (int y = raster->clip.top; y < raster->clip.bottom; y++) {
        int winding = 0;
        int right = 0;
        for (int i = crossings.first[y]; i != 0; i = crossings.all[i].next) {
            if (winding != 0)
                fill_pixels(row_of(raster, y), crossings.all[i].x, right, colour);
            winding += crossings.all[i].winding;
            right = crossings.all[i].x;
        }
    }
    g_free(crossings.first);
    g_free(crossings.all);
}
