/* Dragging the arc's end or a control point. */
#pragma once

#include "render/chart/rings.h"

/* The scene after one step. It stays as it is where the step would make a curve that cannot be. */
Scene grip_drag_step(const Press *press, GripDrag *drag, DragStep step);
