/* What a scene's focus leaves in view and in reach, and the lifting of it. */
#pragma once

#include "scene/scene.h"

/* Whether it chooses its readout or its controls, points at something, or leaves out the circle. */
bool scene_has_focus(const Scene *scene);

/* With all the panels, the readout, the controls and the circle back, and no spotlight. */
Scene scene_unfocused(const Scene *scene);

/* Undoes that, and keeps any other change. A scene is stored like this. */
Scene scene_refocused(const Scene *scene);

static inline bool scene_shows_circle(const Scene *scene)
{
    return scene->focus_lifted || !scene->staging.hides_circle;
}

static inline bool scene_limits_controls(const Scene *scene)
{
    return !scene->focus_lifted && scene->staging.lists_controls;
}

static inline Spotlight scene_spotlight(const Scene *scene)
{
    return scene->focus_lifted ? (Spotlight){0} : scene->staging.spotlight;
}

static inline bool scene_lists_items(const Scene *scene)
{
    return !scene->focus_lifted && scene->staging.lists_items;
}

/* A bit for each ReadoutItem that may show. 0 if there is no readout. */
unsigned scene_readout_items(const Scene *scene);
