/* Paints panels on their paper: side by side on threads where they go into images. */
#pragma once

#include "render/figure/panel.h"

typedef struct {
    PanelId panel;
    cairo_t *cr; /* several may share one, if their areas do not overlap */
    Rect area;
} Painting;

/* All but the probe. There is at most one painting of each panel. */
void paintings_draw(const Painting *paintings, int count, const Study *study, const Theme *theme);
