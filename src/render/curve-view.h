/* The curve over the true circle. */
#pragma once

#include "render/label.h"
#include "render/viewport.h"

void curve_view_draw(Canvas *canvas, const Study *study);
void curve_view_draw_probe(Canvas *canvas, const Study *study, double t);

typedef enum { GRIP_NONE, GRIP_ARC_END, GRIP_HANDLE } GripKind;

/* A part of the geometry that can be dragged. */
typedef struct {
    GripKind kind;
    int segment;
    int index; /* of the control point */
} Grip;

Grip curve_view_grip_at(const Study *study, const Theme *theme, Rect area, Point point);
