/* The few marks that every picture is made of, on any cairo surface. Coordinates stay doubles until
 * they are clipped, so cairo's fixed point never sees one that is far away or not finite. */
#pragma once

#include <pango/pangocairo.h>

#include "render/canvas/polyline.h"
#include "render/canvas/theme.h"

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

enum { CANVAS_MAX_LABELS = 256 };

typedef struct {
    cairo_t *cr;
    const Theme *theme;
    double density; /* device pixels to a unit; 0 unless it draws upright into an image */
    Point origin;   /* of the canvas, in device pixels */
    Rect area;
    Rect band; /* the part of the area that is painted; all of it is laid out */
    Rect clip;
    int label_count;
    Rect labels[CANVAS_MAX_LABELS]; /* where text stands, so that more can keep clear of it */
} Canvas;

/* Device pixels to a unit, or 0 if the context does not draw upright into an image. */
double canvas_density(cairo_t *cr);

void canvas_begin(Canvas *canvas, cairo_t *cr, const Theme *theme, Rect area);
void canvas_end(Canvas *canvas);

/* Paints only this part of the area from now on, so that another thread can paint the rest. */
void canvas_keep_to(Canvas *canvas, Rect band);

/* Where a line drawn with this pen must be true. Dashes are counted from the edge of the clip, so
 * they need all of it; a solid line needs only what is painted. */
Rect canvas_view_for(const Canvas *canvas, Pen pen);

/* Replaces the clip with this part of the area. */
void canvas_clip(Canvas *canvas, Rect clip);

/* Takes a closed outline out of the clip, until the next canvas_clip(). */
void canvas_clip_out(Canvas *canvas, const Polyline *outline);

/* The nearest place that lies between two pixels. */
Point canvas_snap(const Canvas *canvas, Point point);

/* On an image, copies what has been drawn in a rectangle by whole pixels, clear of itself. */
void canvas_copy(Canvas *canvas, Rect rect, Point offset);

/* A part of an image of the whole area, made at the canvas's density. */
void canvas_image(Canvas *canvas, cairo_surface_t *image, Rect part);

/* With its sides on whole pixels. */
void canvas_rect(Canvas *canvas, Rect rect, Colour colour);
void canvas_stroke(Canvas *canvas, const Polyline *line, Pen pen);
void canvas_line(Canvas *canvas, Point from, Point to, Pen pen);

/* A level or upright line on whole pixels. */
void canvas_rule(Canvas *canvas, Point from, Point to, Pen pen);

/* Each run is closed. */
void canvas_fill(Canvas *canvas, const Polyline *outline, Colour colour);

/* As canvas_fill(), for a tint on bare paper whose edges will all be stroked over. On an image
 * cairo then has nothing to blend or smooth, and is eight times as quick. */
void canvas_fill_unblended(Canvas *canvas, const Polyline *outline, Colour colour);

/* Colours the paper within the outlines as a spotlight does, and leaves the marks on it as they
 * are. */
void canvas_highlight(Canvas *canvas, const Polyline *outlines);

void canvas_dot(Canvas *canvas, Point centre, double radius, Colour colour);

/* A square on its corner, for a mark that cannot be dragged. */
void canvas_diamond(Canvas *canvas, Point centre, double radius, Colour colour);

/* A dot with a rim. */
/* A disc with a rim. For one that can be dragged, use ring_draw(). */
void canvas_circle(Canvas *canvas, Point centre, double radius, Colour fill, Pen rim);

/* One line of text, with `anchor` at half its height. Returns its width. */
double canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);

/* Keeps later labels out of a box, as drawing text does. */
void canvas_reserve(Canvas *canvas, Rect box);

/* Where canvas_text would put it. */
Rect canvas_text_box(const Canvas *canvas, Point anchor, Align align, Font font, const char *text);

/* Wrapped text from the top of the box; returns the height that it took. `colours` are for parts of
 * the text, and may be NULL. */
double canvas_paragraph(Canvas *canvas, Rect box, Align align, Font font, const char *text,
                        PangoAttrList *colours);
