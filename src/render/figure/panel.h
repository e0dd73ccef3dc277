/* The table of panels: what each draws, says and does when pressed. */
#pragma once

#include "render/chart/rings.h"

/* The readout speaks for all the panels, and takes that id here. */
#define PANEL_READOUT PANEL_ALL

/* The controls that the window puts above a panel. */
typedef enum { BAR_NONE, BAR_TOLERANCE, BAR_DRAWING, BAR_REPLACEMENT, BAR_WEIGHTS } Bar;

/* How the window shows a panel. A figure always draws it. */
typedef enum { DISPLAY_PICTURE, DISPLAY_NUMBERS, DISPLAY_ARC_LIST } Display;

/* The work in a panel's picture. Threads take the greater loads first, so as to end together. */
typedef enum {
    LOAD_LIGHT,
    LOAD_BANDED, /* it can cost more than all the others, so threads share it in bands */
    LOAD_HEAVY,  /* much work, which cannot be shared */
} Load;

/* A row without `draw` is a plot of its `quantity` against t, and needs nothing else. Any other
 * function may be NULL. */
typedef struct {
    const char *name;
    const char *gestures; /* what the pointer does away from the rings */
    void (*draw)(Canvas *canvas, const Study *study);
    void (*draw_probe)(Canvas *canvas, const Study *study, double t);
    /* For a study with a subject. NULL, or an empty phrase, leaves it to the readout. */
    Phrase (*describe)(const Study *study);

    /* A press takes a ring if it can, or else picks, or else starts to shift the view. */
    void (*rings)(const Press *press, GArray *rings);
    Scene (*drag)(const Press *press, GripDrag *drag, DragStep step);
    bool (*pick)(const Press *press, Scene *scene);
    const char *chooses; /* the setting that picking and the arrow keys change, if a scene may
                            withhold it */
    double (*pick_room)(const Study *study); /* picking holds the scales, with room for this |e| */
    Scene (*shift)(const Press *press, Point by);
    bool (*shifts)(const Study *study); /* whether the main button does; NULL if it always does */

    /* A panel that zooms has both of these. */
    Scene (*zoom)(const Press *press, double factor);
    Scene (*zoom_at_probe)(const Press *press, double probe, double factor);

    /* An arrow key goes to the first of these that takes it. Left and right alone reach the second.
     */
    bool (*arrow)(const Press *press, Point arrow, Scene *scene);
    Scene (*step)(const Study *study, int steps);

    Quantity quantity;
    Bar bar;
    Display display;
    Load load;
    bool picks_probe; /* its `pick` moves the probe */
    bool of_drawing;  /* it shows a whole drawing, and so needs no arc to be chosen */
    bool inert;       /* it takes no input and no focus */
} Panel;

const Panel *panel_get(PanelId panel);

/* Translated. */
const char *panel_name(PanelId panel);

/* Translated; NULL if the pointer does nothing there. */
const char *panel_gestures(PanelId panel, const Study *study);

/* Its present figures, for a screen reader. */
Phrase panel_describe(PanelId panel, const Study *study);

/* Draws all but the probe, on an area that is already the colour of the paper. */
void panel_draw(PanelId panel, Canvas *canvas, const Study *study);

/* Whether it has nothing to show, for want of a curve. */
bool panel_is_empty(PanelId panel, const Study *study);

bool panel_follows_probe(PanelId panel);

/* Whether any panel in view does, and has a curve to do it on. */
bool panels_show_probe(const Study *study);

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

/* Edits the scene as an arrow key asks. False if the panel has no use for that key. */
bool panel_step(PanelId panel, const Press *press, Point arrow, Scene *scene);
