/* The magnified curve, with the gap between it and the true one tinted by side. */
#pragma once

#include "render/curve/curve-context.h"

void error_lobes_draw(const CurveContext *view);

/* Only the magnified curve, as for a compared method. */
void error_lobes_outline(const CurveContext *view, const Subject *subject, Pen pen);
