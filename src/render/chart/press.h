/* A press on a panel. A panel's `pick` function edits the scene as the press asks, and says whether
 * there is anything to pick there. */
#pragma once

#include "render/canvas/rect.h"
#include "render/canvas/theme.h"
#include "study/study.h"

typedef struct {
    const Study *study;
    const Theme *theme;
    Rect area;
    Point point;
    Point dragged; /* how far it has come since the button went down */
} Press;
