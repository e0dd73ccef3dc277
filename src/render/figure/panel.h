/* The table of panels: what each draws, says and does when pressed. */
#pragma once

#include "render/chart/rings.h"

/* The readout speaks for all the panels, and takes that id here. */
#define PANEL_READOUT PANEL_ALL

/* Translated. */
const char *panel_name(PanelId panel);

/* Its present figures, for a screen reader. */
Phrase panel_describe(PanelId panel, const Study *study);

/* Draws all but the probe, on an area that is already the colour of the paper. */
void panel_draw(PanelId panel, Canvas *canvas, const Study *study);

bool panel_follows_probe(PanelId panel);

/* Over what panel_draw left. It solves nothing and strokes no curve again. */
void panel_draw_probe(PanelId panel, Canvas *canvas, const Study *study, double t);

/* Edits the scene as a press asks. False if there is nothing to pick there. */
bool panel_pick(PanelId panel, const Press *press, Scene *scene);

/* Whether a pointer over it moves the probe. */
bool panel_moves_probe(PanelId panel);

/* The panel's rings, as an array of Ring for the caller to free. */
GArray *panel_rings(PanelId panel, const Press *press);

/* The scene after one step of a drag of one of them. */
Scene panel_drag(PanelId panel, const Press *press, GripDrag *drag, DragStep step);
