/* Dragging the arc's end or a control point. */
#pragma once

#include "render/chart/rings.h"

typedef enum { POINT_FREE, POINT_SETS_HANDLE, POINT_SETS_RHO } PointRole;

/* What dragging a control point changes. A cubic's handle stays a handle, and the ends of `scaled`
 * set its ρ, unless they are to go alone. The study has a subject. */
PointRole point_role(const Study *study, int index, bool alone);

/* The scene after one step. It stays as it is where the step would make a curve that cannot be. */
Scene grip_drag_step(const Press *press, GripDrag *drag, DragStep step);
