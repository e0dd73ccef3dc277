/* Builds a drawing, stroke by stroke. */
#pragma once

#include "import/drawing.h"

typedef struct {
    Drawing *drawing;
    Affine transform; /* from the strokes' coordinates to the drawing's */
    const char *id;   /* of the present element, or NULL */
    Point start;      /* these two are not transformed */
    Point at;
    bool drawing_on;     /* the last outline goes on */
    guint first_outline; /* of the present element */
    bool full;           /* there were too many segments */
} Sketch;

Sketch sketch_new(void);
void sketch_clear(Sketch *sketch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sketch, sketch_clear)

/* NULL, with an error, if it is full. */
Drawing *sketch_finish(Sketch *sketch, GError **error);

void sketch_begin_element(Sketch *sketch, const char *id, Affine transform);

/* `rounding` is the step of the last digit of the element's numbers. */
void sketch_end_element(Sketch *sketch, double rounding);

/* The same for an element that was drawn from `length` bytes of path data, which it keeps. */
void sketch_end_path(Sketch *sketch, double rounding, const char *data, size_t length);

/* Changes the rounding of the element that was last ended, if there is one. */
void sketch_set_rounding(Sketch *sketch, double rounding);

void sketch_move(Sketch *sketch, Point to);
void sketch_line(Sketch *sketch, Point to);

/* `points` are those after the present one, as many as the degree. */
void sketch_curve(Sketch *sketch, const Point *points, int degree);

/* Along an ellipse from the present point, which is at the parametric angle `from`. In degrees. */
void sketch_ellipse(Sketch *sketch, const Affine *ellipse, double from, double sweep, Point to);

void sketch_close(Sketch *sketch);

/* A note is made once, and after some tens of them no more are. */
G_GNUC_PRINTF(2, 3) void sketch_note(Sketch *sketch, const char *format, ...);
