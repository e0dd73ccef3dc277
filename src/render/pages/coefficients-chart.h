/* The Bézier coefficients of φ. */
#pragma once

#include "render/chart/rings.h"

void coefficients_draw(Canvas *canvas, const Study *study);
void coefficients_rings(const Press *press, GArray *rings);
Scene coefficients_drag(const Press *press, GripDrag *drag, DragStep step);

/* For a screen reader. */
Phrase coefficients_describe(const Study *study);
