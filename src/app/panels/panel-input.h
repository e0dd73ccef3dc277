/* What the pointer and the keys do in a panel. */
#pragma once

#include "app/panels/panel-view.h"

/* Hovering, pressing and dragging pick what lies there; a double click fills the view. */
void panel_input_attach(ArcPanelView *view);

/* Zooms the curve view about the pointer, or about the curve if the pointer is elsewhere. */
void panel_input_zoom(ArcPanelView *view, double factor);
