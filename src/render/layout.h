/* Where the panels go. */
#pragma once

#include "render/panel.h"

typedef struct {
    bool shown[PANEL_READOUT + 1];
    Rect areas[PANEL_READOUT + 1]; /* on whole units */
} Layout;

Layout layout_of(const Scene *scene, const Theme *theme, Rect area);

/* The curve, then a page's panels, counted from 0. PANEL_ALL past the last. */
PanelId layout_panel(Page page, int index);

/* Whether the scene shows any of the panels from `first` to `last`. */
bool layout_shows(const Scene *scene, PanelId first, PanelId last);
