#include "render/canvas.h"

#include "render/text.h"

static void set_colour(cairo_t *cr, Colour colour)
{
    cairo_set_source_rgb(cr, (colour >> 16) / 255.0, ((colour >> 8) & 0xff) / 255.0,
                         (colour & 0xff) / 255.0);
}

static void set_path(cairo_t *cr, const Polyline *line)
{
    cairo_new_path(cr);
    for (int i = 0; i < line->count; i++) {
        const Vertex *vertex = &line->vertices[i];
        (vertex->starts ? cairo_move_to : cairo_line_to)(cr, vertex->at.x, vertex->at.y);
    }
}

static Raster raster_of(cairo_t *cr)
{
    cairo_surface_t *surface = cairo_get_group_target(cr);
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE)
        return (Raster){0};
    const cairo_format_t format = cairo_image_surface_get_format(surface);
    cairo_matrix_t matrix;
    Point scale;
    Point offset;
    cairo_get_matrix(cr, &matrix);
    cairo_surface_get_device_scale(surface, &scale.x, &scale.y);
    cairo_surface_get_device_offset(surface, &offset.x, &offset.y);
    if ((format != CAIRO_FORMAT_RGB24 && format != CAIRO_FORMAT_ARGB32) || matrix.xy != 0 ||
        matrix.yx != 0 || matrix.xx != matrix.yy || matrix.xx <= 0 || scale.x != scale.y)
        return (Raster){0};
    return (Raster){
        .pixels = (void *)cairo_image_surface_get_data(surface),
        .stride = cairo_image_surface_get_stride(surface) / 4,
        .width = cairo_image_surface_get_width(surface),
        .height = cairo_image_surface_get_height(surface),
        .scale = matrix.xx * scale.x,
        .origin = point_along(offset, (Point){matrix.x0, matrix.y0}, scale.x),
    };
}

double canvas_density(cairo_t *cr)
{
    return raster_of(cr).scale;
}

void canvas_begin(Canvas *canvas, cairo_t *cr, const Theme *theme, Rect area)
{
    cairo_surface_flush(cairo_get_group_target(cr));
    canvas->cr = cr;
    canvas->theme = theme;
    canvas->raster = raster_of(cr);
    canvas->area = area;
    canvas->label_count = 0;
    cairo_save(cr);
    canvas_clip(canvas, area);
}

void canvas_end(Canvas *canvas)
{
    cairo_restore(canvas->cr);
    if (canvas->raster.pixels != NULL)
        cairo_surface_mark_dirty(cairo_get_group_target(canvas->cr));
}

void canvas_clip(Canvas *canvas, Rect clip)
{
    clip = canvas->clip = rect_intersect(clip, canvas->area);
    canvas->raster.clip = raster_box(&canvas->raster, clip);
    cairo_restore(canvas->cr);
    cairo_save(canvas->cr);
    cairo_rectangle(canvas->cr, clip.left, clip.top, fmax(0, rect_width(clip)),
                    fmax(0, rect_height(clip)));
    cairo_clip(canvas->cr);
}

void canvas_rect(Canvas *canvas, Rect rect, Colour colour)
{
    if (!rect_overlaps(rect, canvas->clip))
        return;
    rect = rect_intersect(rect, canvas->clip);
    if (canvas->raster.pixels != NULL) {
        raster_fill_box(&canvas->raster, raster_box(&canvas->raster, rect), colour);
        return;
    }
    set_colour(canvas->cr, colour);
    cairo_rectangle(canvas->cr, rect.left, rect.top, rect_width(rect), rect_height(rect));
    cairo_fill(canvas->cr);
}

static void stroke_clipped(Canvas *canvas, const Polyline *line, Pen pen)
{
    if (canvas->raster.pixels != NULL) {
        raster_stroke(&canvas->raster, line, pen.width, pen.colour);
        return;
    }
    set_path(canvas->cr, line);
    set_colour(canvas->cr, pen.colour);
    cairo_set_line_width(canvas->cr, pen.width);
    cairo_set_line_cap(canvas->cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(canvas->cr);
}

void canvas_stroke(Canvas *canvas, const Polyline *line, Pen pen)
{
    static const struct {
        double on;
        double off;
    } patterns[] = {[DASH_LONG] = {9, 5}, [DASH_SHORT] = {3.5, 4.5}, [DASH_DOTS] = {0.1, 4}};

    g_auto(Polyline) clipped = polyline_clip_lines(line, rect_grow(canvas->clip, pen.width));
    if (pen.dash == DASH_NONE) {
        stroke_clipped(canvas, &clipped, pen);
        return;
    }
    const double unit = canvas->theme->line;
    g_auto(Polyline) dashes =
        polyline_dashed(&clipped, patterns[pen.dash].on * unit, patterns[pen.dash].off * unit);
    stroke_clipped(canvas, &dashes, pen);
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
    const double scale = canvas->raster.scale;
    const double width = scale > 0 ? fmax(1, round(pen.width * scale)) / scale : pen.width;
    /* The nudge keeps both edges from rounding the same way off an exact half. */
    const Rect rule = rect_grow(rect_include(rect_around(from, 0, 0), to), width / 2);
    const Rect nudged = {rule.left + 1e-6, rule.top + 1e-6, rule.right + 1e-6, rule.bottom + 1e-6};
    if (pen.dash == DASH_NONE || from.y != to.y) {
        canvas_rect(canvas, nudged, pen.colour);
        return;
    }
    const double dash = round(5 * width);
    for (int i = 0; nudged.left + 2 * i * fmax(1, dash) < nudged.right; i++) {
        const double x = nudged.left + 2 * i * fmax(1, dash);
        canvas_rect(canvas, (Rect){x, nudged.top, fmin(x + dash, nudged.right), nudged.bottom},
                    pen.colour);
    }
}

void canvas_fill(Canvas *canvas, const Polyline *outline, Colour colour)
{
    if (outline->count == 0)
        return;
    g_auto(Polyline) clipped = polyline_clip_polygons(outline, rect_grow(canvas->clip, 1));
    if (canvas->raster.pixels != NULL) {
        raster_fill(&canvas->raster, &clipped, colour);
        return;
    }
    set_path(canvas->cr, &clipped);
    set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
}

void canvas_dot(Canvas *canvas, Point centre, double radius, Colour colour)
{
    if (!rect_contains(rect_grow(canvas->clip, radius), centre) || radius <= 0)
        return;
    Vertex ends[] = {{centre, true}, {centre, false}};
    stroke_clipped(canvas, &(Polyline){.vertices = ends, .count = 2},
                   (Pen){colour, 2 * radius, DASH_NONE});
}

void canvas_ring(Canvas *canvas, Point centre, double radius, Colour fill, Pen rim)
{
    canvas_dot(canvas, centre, radius, rim.colour);
    canvas_dot(canvas, centre, radius - rim.width, fill);
}

Rect canvas_text_box(const Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    const double width = text_width(canvas->theme, font, text);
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
    if (canvas->raster.pixels != NULL) {
        text_paint(&canvas->raster, start, font, text);
    } else {
        set_colour(canvas->cr, font.colour);
        text_show(canvas->cr, start, font, text);
    }
    canvas_reserve(canvas, box);
    return rect_width(box);
}

double canvas_paragraph(Canvas *canvas, Rect box, Align align, Font font, const char *text)
{
    static const PangoAlignment alignments[] = {PANGO_ALIGN_LEFT, PANGO_ALIGN_CENTER,
                                                PANGO_ALIGN_RIGHT};
    g_autoptr(PangoLayout) layout = text_paragraph(font, text, rect_width(box), rect_height(box));
    pango_layout_set_alignment(layout, alignments[align]);
    set_colour(canvas->cr, font.colour);
    cairo_move_to(canvas->cr, box.left, box.top);
    pango_cairo_show_layout(canvas->cr, layout);
    cairo_new_path(canvas->cr);
    int height;
    pango_layout_get_size(layout, NULL, &height);
    box.bottom = box.top + pango_units_to_double(height);
    canvas_reserve(canvas, box);
    return rect_height(box);
}
