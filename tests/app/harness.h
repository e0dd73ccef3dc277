/* Opens the real window for a test or a benchmark, and works it as a person would. */
#pragma once

#include "app/window/window-files.h"
#include "app/window/window-private.h"
#include "interaction/control-input.h"
#include "interaction/playback.h"
#include "interaction/screen.h"

/* Call it once, first. It ends the program if there is no display. */
void harness_init(void);

/* A window of this size on a scene given as "name=value" words, once it has been drawn. */
ArcWindow *harness_open(int width, int height, const char *settings);

/* Destroys the window, and checks that it and its model are freed. */
void harness_close(ArcWindow *window);

/* Handles all pending events, and waits until they are on screen. */
void harness_settle(ArcWindow *window);

void harness_resize(ArcWindow *window, int width, int height);

/* A widget by its id in a template. */
void *harness_find(void *root, const char *id);

/* The topmost dialog, or NULL. */
GtkWindow *harness_dialog(ArcWindow *window);
void harness_respond(ArcWindow *window, const char *response);

/* For input that no X event stands for. */
void *harness_controller(void *widget, GType type);

/* Runs xdotool with these words, which sends real events through the X server, then settles. */
G_GNUC_PRINTF(2, 3) void harness_send(ArcWindow *window, const char *format, ...);

/* Moves the pointer to a point of a widget. */
void harness_point(ArcWindow *window, void *widget, Point point);

/* Clicks in the middle of a widget, which may be in a popover. */
void harness_click(ArcWindow *window, void *widget);

/* Clicks on a label with this text, once one is on screen and at rest. */
void harness_click_words(ArcWindow *window, const char *text);

/* Moves the pointer along a line in small steps, with time for a frame after each. */
void harness_move_slowly(ArcWindow *window, void *widget, Point from, Point to);

/* The point of a slider that stands for a value. */
Point harness_slider_point(GtkRange *slider, double value);

/* Presses at one point, moves slowly to another, and lets go. */
void harness_drag(ArcWindow *window, void *widget, Point from, Point to);

/* What a widget shows now. The caller destroys it. */
cairo_surface_t *harness_pixels(void *widget);

const Study *harness_study(ArcWindow *window);

/* A panel as the Interaction has it. */
Press harness_press(ArcWindow *window, PanelId panel);

/* Whether the action of this name is enabled. */
bool harness_can(ArcWindow *window, const char *name);

/* Holds a key down until the X server has repeated it so often. */
void harness_hold_key(ArcWindow *window, const char *key, int repeats);

/* The text of the latest toast, even if it has gone since; "" before the first. */
const char *harness_toast(ArcWindow *window);

/* Runs an action that takes no value, then settles. */
void harness_act(ArcWindow *window, const char *action);

const char *harness_dialog_body(ArcWindow *window);

/* Has the window build the parts that it builds on first use, and leaves it as it was. */
void harness_build_all_parts(ArcWindow *window);
