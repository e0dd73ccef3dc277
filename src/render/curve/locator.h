/* In a deep zoom, a small map of the whole curve that shows where the view is. */
#pragma once

#include "render/curve/curve-context.h"

void locator_draw(const CurveContext *view);
