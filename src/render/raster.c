#include "render/raster.h"

#include <string.h>

/* Pixels are worked in groups of a fixed size, which the compiler turns into vector code. */
enum { LANES = 8 };

/* GCC would unroll so short a loop before its vectoriser saw it. */
#define EACH_LANE _Pragma("GCC unroll 1") for (int i = 0; i < LANES; i++)

#define OPAQUE 0xff000000u

/* A run of pixels in one row. */
typedef struct {
    int row;
    int left;
    int right;
} Span;

/* A stroke gathers its coverage here first, so that no pixel is blended twice at a join. */
typedef struct {
    guint8 *coverage; /* all zero between strokes */
    size_t size;
    Span *spans;
    int span_count;
    int span_capacity;
} Scratch;

static void scratch_free(void *data)
{
    Scratch *scratch = data;
    g_free(scratch->coverage);
    g_free(scratch->spans);
    g_free(scratch);
}

static Scratch *scratch_get(size_t size)
{
    static GPrivate key = G_PRIVATE_INIT(scratch_free);
    Scratch *scratch = g_private_get(&key);
    if (scratch == NULL) {
        scratch = g_new0(Scratch, 1);
        g_private_set(&key, scratch);
    }
    /* Shrinking gives back what a poster-sized export took. */
    if (scratch->size < size || scratch->size > size + (16 << 20)) {
        g_free(scratch->coverage);
        scratch->coverage = g_malloc0(size);
        scratch->size = size;
    }
    scratch->span_count = 0;
    return scratch;
}

static void reserve_spans(Scratch *scratch, int more)
{
    if (scratch->span_count + more <= scratch->span_capacity)
        return;
    scratch->span_capacity = 2 * (scratch->span_count + more);
    scratch->spans = g_renew(Span, scratch->spans, scratch->span_capacity);
}

typedef guint8 Bytes __attribute__((vector_size(4)));
typedef guint16 Halves __attribute__((vector_size(8)));
typedef guint32 Pixels __attribute__((vector_size(16)));
typedef guint16 Channels __attribute__((vector_size(16)));

/* Four pixels at once, every other channel at a time. */
static inline void blend_four(guint32 *pixels, const guint8 *coverage, Colour colour)
{
    Bytes bytes;
    Channels under;
    memcpy(&bytes, coverage, sizeof bytes);
    memcpy(&under, pixels, sizeof under);
    const Pixels level = __builtin_convertvector(__builtin_convertvector(bytes, Halves), Pixels);
    const Channels doubled = (Channels)(level | level << 16);
    const Channels share = doubled + (doubled >> 7);
    const Channels over = (Channels)((Pixels){0} + (OPAQUE | colour));
    const Channels low = (over & 0xff) * share + (under & 0xff) * (256 - share);
    const Channels high = (over >> 8) * share + (under >> 8) * (256 - share);
    const Channels blended = (high & 0xff00) | low >> 8;
    memcpy(pixels, &blended, sizeof blended);
}

static inline void blend_run(guint32 *pixels, const guint8 *coverage, int count, Colour colour)
{
    int done = 0;
    for (; done + 4 <= count; done += 4)
        blend_four(pixels + done, coverage + done, colour);
    for (; done < count; done++) {
        guint32 last[4] = {pixels[done]};
        blend_four(last, (const guint8[4]){coverage[done]}, colour);
        pixels[done] = last[0];
    }
}

static inline guint32 *row_of(const Raster *raster, int y)
{
    return raster->pixels + (size_t)y * raster->stride;
}

static inline void fill_pixels(guint32 *row, int left, int right, Colour colour)
{
    for (int x = left; x < right; x++)
        row[x] = OPAQUE | colour;
}

static PixelBox clip_box(const Raster *raster, PixelBox box)
{
    return (PixelBox){MAX(box.left, raster->clip.left), MAX(box.top, raster->clip.top),
                      MIN(box.right, raster->clip.right), MIN(box.bottom, raster->clip.bottom)};
}

static int nearest_edge(double position, int limit)
{
    return (int)lround(fmin(fmax(position, 0), limit));
}

PixelBox raster_box(const Raster *raster, Rect rect)
{
    const Point low = raster_to_device(raster, (Point){rect.left, rect.top});
    const Point high = raster_to_device(raster, (Point){rect.right, rect.bottom});
    return (PixelBox){nearest_edge(low.x, raster->width), nearest_edge(low.y, raster->height),
                      nearest_edge(high.x, raster->width), nearest_edge(high.y, raster->height)};
}

void raster_fill_box(const Raster *raster, PixelBox box, Colour colour)
{
    box = clip_box(raster, box);
    for (int y = box.top; y < box.bottom; y++)
        fill_pixels(row_of(raster, y), box.left, box.right, colour);
}

void raster_mask(const Raster *raster, const guint8 *mask, int stride, PixelBox box, Colour colour)
{
    const PixelBox seen = clip_box(raster, box);
    for (int y = seen.top; y < seen.bottom && seen.left < seen.right; y++)
        blend_run(row_of(raster, y) + seen.left,
                  mask + (size_t)(y - box.top) * stride + (seen.left - box.left),
                  seen.right - seen.left, colour);
}

/* A line with round ends, in device pixels from its first end. */
typedef struct {
    float dx;
    float dy;
    float inverse_length_squared;
    float reach_squared; /* coverage falls to nothing here */
    float falloff;
} Capsule;

/* Coverage is taken as linear in the squared distance across the edge, which spares a root. */
static inline void cover(guint8 *restrict coverage, const Capsule *capsule, float x, float y)
{
    static const float lanes[LANES] = {0, 1, 2, 3, 4, 5, 6, 7};
    int levels[LANES];
    EACH_LANE
    {
        const float px = x + lanes[i];
        float along = (px * capsule->dx + y * capsule->dy) * capsule->inverse_length_squared;
        along = along > 0 ? along : 0;
        along = along < 1 ? along : 1;
        const float gap_x = px - along * capsule->dx;
        const float gap_y = y - along * capsule->dy;
        float level = (capsule->reach_squared - gap_x * gap_x - gap_y * gap_y) * capsule->falloff;
        level = level > 0 ? level : 0;
        levels[i] = (int)(level < 255 ? level : 255);
    }
    EACH_LANE coverage[i] = MAX(coverage[i], (guint8)levels[i]);
}

/* The first pixel whose centre is not before a position. */
static inline int pixel_from(double position)
{
    const int offset = 1 << 20; /* makes truncation round down */
    return (int)(position + (offset + 0.5)) - offset;
}

static void cover_line(const Raster *raster, Scratch *scratch, Point from, Point to, double width)
{
    /* The ramp in squared distance would make the line bolder by 1/(3·width). */
    const double ramp = fmax(width, 1) - 1 / (3 * fmax(width, 1));
    const double reach = ramp / 2 + 0.5;
    const Point along = point_sub(to, from);
    const double length = point_length(along);
    const Capsule capsule = {(float)along.x, (float)along.y,
                             length > 1e-6 ? (float)(1 / (length * length)) : 0,
                             (float)(reach * reach), (float)(255 / ramp)};
    const PixelBox box = clip_box(raster, (PixelBox){pixel_from(MIN(from.x, to.x) - reach),
                                                     pixel_from(MIN(from.y, to.y) - reach),
                                                     pixel_from(MAX(from.x, to.x) + reach),
                                                     pixel_from(MAX(from.y, to.y) + reach)});
    /* A sloping line touches only a short stretch of each row. */
    const bool sloping = fabs(along.y) > 1;
    const double slope = sloping ? along.x / along.y : 0;
    const double spread = sloping ? reach * length / fabs(along.y) : fabs(along.x) + reach;
    reserve_spans(scratch, box.bottom - box.top);
    for (int y = box.top; y < box.bottom; y++) {
        const double down = y + 0.5 - from.y;
        const double middle = from.x + slope * down;
        const int left = MAX(box.left, pixel_from(middle - spread));
        const int right = MIN(box.right, pixel_from(middle + spread));
        if (left >= right)
            continue;
        guint8 *row = scratch->coverage + (size_t)y * (raster->width + LANES);
        for (int x = left; x < right; x += LANES)
            cover(row + x, &capsule, (float)(x + 0.5 - from.x), (float)down);
        scratch->spans[scratch->span_count++] = (Span){y, left, right};
    }
}

static void paint_span(const Raster *raster, Scratch *scratch, Span span, Colour colour)
{
    guint32 *restrict row = row_of(raster, span.row);
    guint8 *restrict coverage = scratch->coverage + (size_t)span.row * (raster->width + LANES);
    for (int x = span.left; x < span.right; x += LANES) {
        guint64 any;
        memcpy(&any, coverage + x, LANES);
        if (any == 0)
            continue;
        if (x + LANES <= raster->clip.right)
            blend_run(row + x, coverage + x, LANES, colour);
        else
            blend_run(row + x, coverage + x, raster->clip.right - x, colour);
        memset(coverage + x, 0, LANES);
    }
}

void raster_stroke(const Raster *raster, const Polyline *line, double width, Colour colour)
{
    Scratch *scratch = scratch_get((size_t)(raster->width + LANES) * raster->height);
    for (int i = 1; i < line->count; i++) {
        if (!line->vertices[i].starts)
            cover_line(raster, scratch, raster_to_device(raster, line->vertices[i - 1].at),
                       raster_to_device(raster, line->vertices[i].at), width * raster->scale);
    }
    for (int i = 0; i < scratch->span_count; i++)
        paint_span(raster, scratch, scratch->spans[i], colour);
}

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
    Crossings crossings = {g_new0(int, raster->height), g_new(Crossing, 1024), 0, 1024};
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
