/* The parts of the geometry that can be dragged. */
#pragma once

#include "render/curve/curve-context.h"

typedef enum { GRIP_NONE, GRIP_ARC_END, GRIP_HANDLE } GripKind;

typedef struct {
    GripKind kind;
    int segment;
    int index; /* of the control point */
} Grip;

Grip grip_at(const Study *study, const Theme *theme, Rect area, Point point);

/* The ring round the arc's end, which invites a drag. */
void grips_draw(const CurveContext *view);
