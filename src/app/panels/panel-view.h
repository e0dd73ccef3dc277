/* One drawn panel. It keeps its picture, so that moving the probe only draws the probe. */
#pragma once

#include <gtk/gtk.h>

#include "app/model/model.h"
#include "render/figure/panel.h"

#define ARC_TYPE_PANEL_VIEW arc_panel_view_get_type()
G_DECLARE_FINAL_TYPE(ArcPanelView, arc_panel_view, ARC, PANEL_VIEW, GtkWidget)

GtkWidget *arc_panel_view_new(ArcModel *model, PanelId panel);
void arc_panel_view_set_theme(ArcPanelView *self, const Theme *theme);

/* Brings the pictures of different panels up to date together. They have one model and one theme.
 */
void arc_panel_views_paint(ArcPanelView *const *views, int count);

ArcModel *arc_panel_view_model(ArcPanelView *self);
PanelId arc_panel_view_panel(ArcPanelView *self);

/* A point of the widget, with all that is needed to tell what lies there. */
Press arc_panel_view_press(ArcPanelView *self, double x, double y);

/* How often the picture under the probe has been drawn, for tests to count. */
unsigned arc_panel_view_draws(ArcPanelView *self);
