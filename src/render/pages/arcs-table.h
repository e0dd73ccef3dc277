/* A drawing's arcs, from the worst to the best, as a figure shows them. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void arcs_table_draw(Canvas *canvas, const Study *study);

/* In few digits, for a narrow column: one radius, or an ellipse's two. */
Phrase arcs_table_radius(const DrawnArc *arc);
