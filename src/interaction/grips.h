/* Moving a ring, by the pointer or by the arrow keys. `modifiers` is of Modifier. */
#pragma once

#include "interaction/interaction.h"
#include "interaction/modifier.h"

/* The scene after the drag under way has come to the press. Its first step chooses the gear and
 * holds the scales. */
Scene interaction_drag_ring(Interaction *self, const Press *press, unsigned modifiers);

/* Where a ring is in a panel. False if it is not there. */
bool interaction_find_ring(const Interaction *self, PanelId panel, Grip grip, Point *at);

/* For a ring that has been moved while the scales were held: its view will not be fitted again
 * until the curve changes in some other way, unless the ring has left its panel. */
void interaction_keep_ring_in_place(Interaction *self, PanelId panel, Grip grip);

/* False if the selected ring is not in this panel. */
bool interaction_nudge_ring(Interaction *self, PanelId panel, Point arrow, unsigned modifiers);

/* Selects the next ring of the panels in view, or with −1 the one before. */
void interaction_select_next(Interaction *self, int direction);

/* The panel of the ring that was last selected so. */
PanelId interaction_selection_panel(const Interaction *self);
