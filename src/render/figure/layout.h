/* Where the panels go. */
#pragma once

#include "render/figure/panel.h"
#include "scene/pages.h"

/* What the window's own widgets need of the stage. A figure has none of them. */
typedef struct {
    double page_bar;      /* its height, above the page; 0 if it is hidden */
    double curve_bar;     /* its height, below the curve; 0 if it is hidden */
    double drawing_width; /* the least of a drawing's side panel */
    double list_height;   /* the least of its list of arcs, with the bar above that */
} WidgetRoom;

/* All on whole units. A part that is not there has no size. */
typedef struct {
    bool shown[PANEL_READOUT + 1];
    Rect areas[PANEL_READOUT + 1];
    Rect page_bar;
    Rect curve_bar;
    bool main_panel_alone; /* the page has no room for its other panels */
    Rect drawing_side;     /* round the outline and the list of arcs, in a window */
} Layout;

Layout layout_of(const Study *study, const Theme *theme, Rect area);
Layout layout_with_widgets(const Study *study, const Theme *theme, Rect area, WidgetRoom room);

/* For a phone: the same panels, each under the last at the full width. Gives the height. */
double layout_stacked(const Study *study, const Theme *theme, double width, Layout *layout);
