/* Holds the panels, and places them as an exported figure does. */
#pragma once

#include "app/panels/panel-view.h"

#define ARC_TYPE_STAGE arc_stage_get_type()
G_DECLARE_FINAL_TYPE(ArcStage, arc_stage, ARC, STAGE, GtkWidget)

void arc_stage_set_model(ArcStage *self, ArcModel *model);
void arc_stage_set_presenting(ArcStage *self, bool presenting);

/* NULL for PANEL_POINTS, which the window shows as text that can be selected. */
ArcPanelView *arc_stage_view(ArcStage *self, PanelId panel);

/* Selects the next ring of the panels shown, or the one before, and gives its panel the focus. */
void arc_stage_select_next(ArcStage *self, int steps);

/* That of the window's style. */
Palette stage_palette(void);
