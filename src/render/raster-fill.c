/* Fills, row by row between the outline's crossings. */
#include "render/raster-pixels.h"

/* Where an edge passes the middle of a row. Each row keeps a list of them. */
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
        crossings->all[++crossings->count] =
            (Crossing){x, to.y > from.y ? 1 : -1, crossings->first[y]};
        crossings->first[y] = crossings->count;
    }
}

static int right_to_left(const void *a, const void *b)
{
    return ((const Crossing *)b)->x - ((const Crossing *)a)->x;
}

/* Copies one row's crossings out, from right to left. Returns how many there are. */
static int sort_row(const Crossings *crossings, int y, Crossing *row)
{
    enum { FEW = 24 };
    int count = 0;
    bool sorted = true;
    for (int i = crossings->first[y]; i != 0; i = crossings->all[i].next) {
        /* A plot's come nearly in order, so each seldom moves far. */
        int place = count++;
        for (; place > MAX(0, count - FEW) && row[place - 1].x < crossings->all[i].x; place--)
            row[place] = row[place - 1];
        row[place] = crossings->all[i];
        sorted &= place == 0 || row[place - 1].x >= row[place].x;
    }
    if (!sorted)
        qsort(row, count, sizeof *row, right_to_left);
    return count;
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
    Crossing *row = g_new0(Crossing, outline->count + 1);
    for (int y = raster->clip.top; y < raster->clip.bottom; y++) {
        const int count = sort_row(&crossings, y, row);
        int winding = 0;
        for (int i = 1; i < count; i++) {
            winding += row[i - 1].winding;
            if (winding != 0)
                fill_pixels(row_of(raster, y), row[i].x, row[i - 1].x, colour);
        }
    }
    g_free(row);
    g_free(crossings.first);
    g_free(crossings.all);
}
