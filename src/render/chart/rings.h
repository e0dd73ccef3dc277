/* Rings: whatever is drawn as one can be dragged, and nothing else is drawn as one. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/chart/press.h"

typedef struct {
    Grip grip;
    Point at;
} Ring;

void rings_add(GArray *rings, Grip grip, Point at);

/* The ring that a press takes hold of, or one with GRIP_NONE. Of two at one place the later counts.
 */
Ring rings_nearest(const GArray *rings, const Press *press);

void ring_draw(Canvas *canvas, Point at, double radius, Colour colour);

/* Marks the ring that the keys move, if it is among these. */
void rings_draw_selection(Canvas *canvas, const GArray *rings, Grip selected);

/* Lights the ring that a press would take, or that is being dragged. A line leads on to `pointer`
 * if a geared drag has left the ring behind. */
void ring_draw_lit(Canvas *canvas, Point at, Point pointer);

/* One step of a drag, by the pointer or a key. */
typedef struct {
    Point from;  /* where the pointer was; the press holds where it goes to */
    Point by;    /* how far the ring is to move on the canvas, with the gear applied */
    double gear; /* how far it moves for a unit of the pointer's: 1 if it keeps up */
    bool alone;  /* a point leaves its mirror point where it is */
    bool snaps;
} DragStep;

/* Starts as {grip}. */
typedef struct {
    Grip grip;
    bool begun;
    Point value;  /* as the pointer has it, before any rounding and snapping */
    Zeros others; /* the zeros that stay */
} GripDrag;

/* How near to a special value the ring must come, in units of the canvas. */
static inline double drag_snap_distance(DragStep step)
{
    return step.snaps ? 4 * step.gear : 0;
}
