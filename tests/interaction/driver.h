/* Works an Interaction as a window would, on a clock of its own. */
#pragma once

#include "interaction/commands.h"
#include "interaction/control-input.h"
#include "interaction/document.h"
#include "interaction/keys.h"
#include "interaction/playback.h"
#include "interaction/pointer.h"
#include "interaction/screen.h"

typedef struct {
    Interaction *interaction;
    const Study *study; /* the interaction's */
    double now;
    Point size; /* of the stage */
    Focus focus;
    PanelId focused_panel;

    /* What it has been told. A test may clear these. */
    unsigned changes;
    Phrase message;
    Phrase request;
} Driver;

/* On a scene given as "name=value" words. */
Driver *driver_new(const char *settings);

/* On a scene of a lecture, which it takes. Scenes are counted from 1. */
Driver *driver_new_on_lecture(Lecture *lecture, int scene);

enum { LAST_SCENE = 1000 };
Driver *driver_new_on_lesson(const char *name, int scene);

void driver_free(Driver *driver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Driver, driver_free)

void driver_resize(Driver *driver, double width, double height);

/* Presses keys such as "a A ctrl+z shift+Up", a second apart and with no frames between. False if
 * the last was left to the focused widget. */
bool driver_keys(Driver *driver, const char *keys);

/* The command must apply. */
void driver_command(Driver *driver, const char *name, const char *choice);

/* Lets time pass, at 50 frames a second. */
void driver_wait(Driver *driver, double seconds);

/* Presses at one point of a panel, moves in steps to another, and lets go. */
void driver_drag(Driver *driver, PanelId panel, Point from, Point to, unsigned modifiers);

Press driver_press(const Driver *driver, PanelId panel);

/* Where a ring of the first segment is. There must be one. */
Point driver_ring(const Driver *driver, PanelId panel, GripKind kind, int index);

bool driver_can(const Driver *driver, const char *command);
