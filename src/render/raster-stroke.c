/* Strokes, by each pixel's distance from the line. */
#include "render/raster-pixels.h"

/* Pixels are worked in groups of a fixed size, which the compiler turns into vector code. */
enum { LANES = 8 };

/* GCC would unroll so short a loop before its vectoriser saw it. */
#define EACH_LANE _Pragma("GCC unroll 1") for (int i = 0; i < LANES; i++)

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
