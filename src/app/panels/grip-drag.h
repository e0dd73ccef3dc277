/* Dragging the arc's end or a cubic's handle. */
#pragma once

#include "render/curve/grips.h"

typedef struct {
    Grip grip;
    double value; /* α or L as the pointer has it, before rounding and snapping */
} GripDrag;

GripDrag grip_drag_begin(const Study *study, Grip grip);

/* The scene after the pointer has moved between two points of the canvas. */
Scene grip_drag_move(GripDrag *drag, const Study *study, const Viewport *viewport, Point from,
                     Point to, bool fine);
