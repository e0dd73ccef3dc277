/* Holds the panels and their bars of controls, and places them as the Interaction says. */
#pragma once

#include "app/panels/panel-view.h"

#define ARC_TYPE_STAGE arc_stage_get_type()
G_DECLARE_FINAL_TYPE(ArcStage, arc_stage, ARC, STAGE, GtkWidget)

void arc_stage_set_model(ArcStage *self, ArcModel *model);

/* NULL for a panel that the window shows with widgets. */
ArcPanelView *arc_stage_view(ArcStage *self, PanelId panel);

/* The palette of the window's present style. */
Palette stage_palette(void);
