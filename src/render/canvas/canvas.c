#include "render/canvas/canvas.h"

#include "render/canvas/stroke-outline.h"
#include "render/canvas/typeset.h"

/* A line is crowded from this many times its panel's width and height together, and solid once it
 * could cover the panel this many times. */
static const double crowded_length = 2;
static const double solid_cover = 1;

enum { BATCH_VERTICES = 48 };

static void set_colour(cairo_t *cr, Colour colour)
{
    cairo_set_source_rgba(cr, (colour >> 16 & 0xff) / 255.0, (colour >> 8 & 0xff) / 255.0,
                          (colour & 0xff) / 255.0, colour_opacity(colour));
}

static void set_path(cairo_t *cr, const Polyline *line)
{
    cairo_new_path(cr);
    for (int i = 0; i < line->count; i++) {
        const Vertex *vertex = &line->vertices[i];
        (vertex->starts ? cairo_move_to : cairo_line_to)(cr, vertex->at.x, vertex->at.y);
    }
}

/* cairo's own conversion leaves out the surface's scale and offset. */
static Point to_device(cairo_t *cr, Point point)
{
    Point scale;
    Point offset;
    cairo_user_to_device(cr, &point.x, &point.y);
    cairo_surface_get_device_scale(cairo_get_group_target(cr), &scale.x, &scale.y);
    cairo_surface_get_device_offset(cairo_get_group_target(cr), &offset.x, &offset.y);
    return (Point){offset.x + scale.x * point.x, offset.y + scale.y * point.y};
}

double canvas_density(cairo_t *cr)
{
    const Point diagonal = point_sub(to_device(cr, (Point){1, 1}), to_device(cr, (Point){0, 0}));
    const bool upright = diagonal.x > 0 && fabs(diagonal.x - diagonal.y) < 1e-9;
    const bool image =
        cairo_surface_get_type(cairo_get_group_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE;
    return image && upright ? diagonal.x : 0;
}

void canvas_begin(Canvas *canvas, cairo_t *cr, const Theme *theme, Rect area)
{
    canvas->cr = cr;
    canvas->theme = theme;
    canvas->density = canvas_density(cr);
    canvas->origin = to_device(cr, (Point){0, 0});
    canvas->area = canvas->band = area;
    canvas->label_count = 0;
    cairo_save(cr);
    canvas_clip(canvas, area);
}

void canvas_end(Canvas *canvas)
{
    cairo_restore(canvas->cr);
}

Point canvas_snap(const Canvas *canvas, Point point)
{
    if (canvas->density == 0)
        return point;
    const Point device = point_along(canvas->origin, point, canvas->density);
    return (Point){(round(device.x) - canvas->origin.x) / canvas->density,
                   (round(device.y) - canvas->origin.y) / canvas->density};
}

static void add_rectangle(Canvas *canvas, Rect rect)
{
    const Point low = canvas_snap(canvas, (Point){rect.left, rect.top});
    const Point high = canvas_snap(canvas, (Point){rect.right, rect.bottom});
    cairo_rectangle(canvas->cr, low.x, low.y, fmax(0, high.x - low.x), fmax(0, high.y - low.y));
}

static Rect painted(const Canvas *canvas)
{
    return rect_intersect(canvas->clip, canvas->band);
}

Rect canvas_view_for(const Canvas *canvas, Pen pen)
{
    return pen.dash == DASH_NONE ? rect_intersect(canvas->clip, rect_grow(canvas->band, pen.width))
                                 : canvas->clip;
}

void canvas_keep_to(Canvas *canvas, Rect band)
{
    canvas->band = band;
    canvas_clip(canvas, canvas->area);
}

void canvas_clip(Canvas *canvas, Rect clip)
{
    canvas->clip = rect_intersect(clip, canvas->area);
    cairo_restore(canvas->cr);
    cairo_save(canvas->cr);
    add_rectangle(canvas, painted(canvas));
    cairo_clip(canvas->cr);
}

void canvas_clip_out(Canvas *canvas, const Polyline *outline)
{
    const Rect box = rect_grow(painted(canvas), 1);
    g_auto(Polyline) clipped = polyline_clip_polygons(outline, box);
    if (clipped.count == 0)
        return;
    set_path(canvas->cr, &clipped);
    add_rectangle(canvas, box);
    cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_clip(canvas->cr);
    cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_WINDING);
}

void canvas_copy(Canvas *canvas, Rect rect, Point offset)
{
    cairo_t *cr = canvas->cr;
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    cairo_matrix_translate(&matrix, -offset.x, -offset.y);
    cairo_pattern_t *source = cairo_pattern_create_for_surface(cairo_get_group_target(cr));
    cairo_pattern_set_matrix(source, &matrix);
    cairo_pattern_set_filter(source, CAIRO_FILTER_NEAREST);

    cairo_save(cr);
    cairo_set_source(cr, source);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    add_rectangle(canvas, (Rect){rect.left + offset.x, rect.top + offset.y, rect.right + offset.x,
                                 rect.bottom + offset.y});
    cairo_fill(cr);
    cairo_restore(cr);
    cairo_pattern_destroy(source);
}

void canvas_image(Canvas *canvas, cairo_surface_t *image, Rect part)
{
    const Point corner = canvas_snap(canvas, (Point){canvas->area.left, canvas->area.top});
    const Point from = canvas_snap(canvas, (Point){part.left, part.top});
    const Point size = point_sub(canvas_snap(canvas, (Point){part.right, part.bottom}), from);
    cairo_save(canvas->cr);
    cairo_set_source_surface(canvas->cr, image, corner.x, corner.y);
    cairo_rectangle(canvas->cr, from.x, from.y, size.x, size.y);
    cairo_fill(canvas->cr);
    cairo_restore(canvas->cr);
}

void canvas_rect(Canvas *canvas, Rect rect, Colour colour)
{
    if (!rect_overlaps(rect, canvas->clip))
        return;
    set_colour(canvas->cr, colour);
    add_rectangle(canvas, rect_intersect(rect, canvas->clip));
    cairo_fill(canvas->cr);
}

static bool is_solid(const Canvas *canvas, double length, double width)
{
    return length * width > solid_cover * rect_width(canvas->area) * rect_height(canvas->area);
}

/* cairo's smoothing costs by the row that an edge crosses. Lines so long that they fill their
 * panel with hatching get the coarser kinds, which the eye cannot tell from the finest there. */
static cairo_antialias_t antialias_for(const Canvas *canvas, const Polyline *line, double width)
{
    const double extent = rect_width(canvas->area) + rect_height(canvas->area);
    const double length = polyline_length(line);
    if (canvas->density == 0 || length < crowded_length * extent)
        return CAIRO_ANTIALIAS_DEFAULT;
    return is_solid(canvas, length, width) ? CAIRO_ANTIALIAS_NONE : CAIRO_ANTIALIAS_FAST;
}

/* Edges that cross cost cairo the square of their number, so a long line goes in batches. */
static void stroke_in_batches(cairo_t *cr, const Polyline *line)
{
    for (int first = 0; first + 1 < line->count; first += BATCH_VERTICES) {
        const int count = MIN(BATCH_VERTICES + 1, line->count - first);
        set_path(cr, &(Polyline){.vertices = line->vertices + first, .count = count});
        cairo_stroke(cr);
    }
}

static void stroke_clipped(Canvas *canvas, const Polyline *line, Pen pen,
                           cairo_antialias_t antialias)
{
    cairo_t *cr = canvas->cr;
    g_auto(Polyline) seen = polyline_clip_lines(line, rect_grow(canvas->band, pen.width + 1));
    set_colour(cr, pen.colour);
    cairo_set_line_width(cr, pen.width);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    if (canvas->density == 0) {
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
        set_path(cr, &seen);
        cairo_stroke(cr);
    } else if (antialias == CAIRO_ANTIALIAS_DEFAULT) {
        g_auto(Polyline) outline =
            stroke_outline(&seen, pen.width, (PixelRows){canvas->origin.y, canvas->density});
        set_path(cr, &outline);
        cairo_fill(cr);
    } else {
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
        cairo_set_antialias(cr, antialias);
        stroke_in_batches(cr, &seen);
        cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
    }
}

void canvas_stroke(Canvas *canvas, const Polyline *line, Pen pen)
{
    static const struct {
        double on;
        double off;
    } patterns[] = {[DASH_LONG] = {9, 5}, [DASH_SHORT] = {3.5, 4.5}, [DASH_DOTS] = {0.1, 4}};

    g_auto(Polyline) clipped = polyline_clip_lines(line, rect_grow(canvas->clip, pen.width));
    /* Dashes that lie so thick leave no gaps. */
    if (pen.dash == DASH_NONE || is_solid(canvas, polyline_length(&clipped), pen.width)) {
        stroke_clipped(canvas, &clipped, pen, antialias_for(canvas, &clipped, pen.width));
        return;
    }
    const double unit = canvas->theme->line;
    g_auto(Polyline) dashes =
        polyline_dashed(&clipped, patterns[pen.dash].on * unit, patterns[pen.dash].off * unit);
    stroke_clipped(canvas, &dashes, pen, antialias_for(canvas, &clipped, pen.width));
}

void canvas_line(Canvas *canvas, Point from, Point to, Pen pen)
{
    if (!isfinite(from.x + from.y + to.x + to.y))
        return;
    Vertex ends[] = {{from, true}, {to, false}};
    canvas_stroke(canvas, &(Polyline){.vertices = ends, .count = 2}, pen);
}

void canvas_rule(Canvas *canvas, Point from, Point to, Pen pen)
{
    const double scale = canvas->density;
    const double width = scale > 0 ? fmax(1, round(pen.width * scale)) / scale : pen.width;
    /* The nudge keeps both edges from rounding the same way off an exact half. */
    const Rect rule = rect_grow(rect_include(rect_around(from, 0, 0), to), width / 2);
    const Rect nudged = {rule.left + 1e-6, rule.top + 1e-6, rule.right + 1e-6, rule.bottom + 1e-6};
    if (pen.dash == DASH_NONE || from.y != to.y) {
        canvas_rect(canvas, nudged, pen.colour);
        return;
    }
    /* A whole number of dashes, each in the middle of its step, so that copies of the rule join up.
     */
    const int dashes = (int)CLAMP(round(fabs(to.x - from.x) / (10 * width)), 1, 1e4);
    const double dash = fabs(to.x - from.x) / dashes / 2;
    for (int i = 0; i < dashes; i++) {
        const double x = fmin(from.x, to.x) + (2 * i + 0.5) * dash;
        add_rectangle(canvas, (Rect){x, nudged.top, x + dash, nudged.bottom});
    }
    set_colour(canvas->cr, pen.colour);
    cairo_fill(canvas->cr);
}

void canvas_fill(Canvas *canvas, const Polyline *outline, Colour colour)
{
    if (outline->count == 0)
        return;
    g_auto(Polyline) clipped = polyline_clip_polygons(outline, rect_grow(painted(canvas), 1));

    set_path(canvas->cr, &clipped);
    set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
}

void canvas_fill_unblended(Canvas *canvas, const Polyline *outline, Colour colour)
{
    if (canvas->density > 0) {
        colour = theme_fade(canvas->theme, colour, colour_opacity(colour));
        cairo_set_antialias(canvas->cr, CAIRO_ANTIALIAS_NONE);
    }
    canvas_fill(canvas, outline, colour);
    cairo_set_antialias(canvas->cr, CAIRO_ANTIALIAS_DEFAULT);
}

/* A blend would turn a vector file's page into an image, so there the light is only translucent. */
void canvas_highlight(Canvas *canvas, const Polyline *outlines)
{
    const bool dark = (canvas->theme->paper & 0xff) < 0x80;
    if (canvas->density > 0)
        cairo_set_operator(canvas->cr, dark ? CAIRO_OPERATOR_LIGHTEN : CAIRO_OPERATOR_DARKEN);
    canvas_fill(canvas, outlines, canvas->theme->spotlight);
    cairo_set_operator(canvas->cr, CAIRO_OPERATOR_OVER);
}

void canvas_dot(Canvas *canvas, Point centre, double radius, Colour colour)
{
    if (!rect_contains(rect_grow(painted(canvas), radius + 1), centre) || !(radius > 0))
        return;
    set_colour(canvas->cr, colour);
    cairo_arc(canvas->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_fill(canvas->cr);
}

void canvas_diamond(Canvas *canvas, Point centre, double radius, Colour colour)
{
    Vertex corners[] = {{{centre.x - radius, centre.y}, true},
                        {{centre.x, centre.y - radius}, false},
                        {{centre.x + radius, centre.y}, false},
                        {{centre.x, centre.y + radius}, false}};
    if (rect_contains(rect_grow(painted(canvas), radius + 1), centre))
        canvas_fill(canvas, &(Polyline){.vertices = corners, .count = G_N_ELEMENTS(corners)},
                    colour);
}

void canvas_circle(Canvas *canvas, Point centre, double radius, Colour fill, Pen rim)
{
    if (!rect_contains(rect_grow(painted(canvas), radius + 1), centre) || !(radius > 0))
        return;

    /* Two fills cost cairo less than a fill and a stroke. */
    if (colour_opacity(fill) == 1 || radius <= rim.width) {
        canvas_dot(canvas, centre, radius, rim.colour);
        canvas_dot(canvas, centre, radius - rim.width, fill);
        return;
    }
    canvas_dot(canvas, centre, radius - rim.width / 2, fill);
    set_colour(canvas->cr, rim.colour);
    cairo_set_line_width(canvas->cr, rim.width);
    cairo_arc(canvas->cr, centre.x, centre.y, radius - rim.width / 2, 0, 2 * G_PI);
    cairo_stroke(canvas->cr);
}

Rect canvas_text_box(const Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    const double width = typeset_width(canvas->theme, font, text);
    const double left = anchor.x - width * (int)align / 2;
    return (Rect){left, anchor.y - font.size / 2, left + width, anchor.y + font.size / 2};
}

void canvas_reserve(Canvas *canvas, Rect box)
{
    if (canvas->label_count < CANVAS_MAX_LABELS)
        canvas->labels[canvas->label_count++] = box;
}

double canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    const Rect box = canvas_text_box(canvas, anchor, align, font, text);
    if (*text == '\0' || !rect_overlaps(box, canvas->clip))
        return rect_width(box);
    /* Half the height of a capital. */
    const Point start = {box.left, anchor.y + 0.364 * font.size};
    if (rect_overlaps(rect_grow(box, font.size), canvas->band)) {
        set_colour(canvas->cr, font.colour);
        typeset_show(canvas->cr, canvas->theme, canvas_snap(canvas, start), font, text);
    }
    canvas_reserve(canvas, box);
    return rect_width(box);
}

double canvas_paragraph(Canvas *canvas, Rect box, Align align, Font font, const char *text,
                        PangoAttrList *colours)
{
    static const PangoAlignment alignments[] = {PANGO_ALIGN_LEFT, PANGO_ALIGN_CENTER,
                                                PANGO_ALIGN_RIGHT};
    set_colour(canvas->cr, font.colour);
    box.bottom =
        box.top + typeset_paragraph(canvas->cr, box, alignments[align], font, text, colours);
    canvas_reserve(canvas, box);
    return rect_height(box);
}
