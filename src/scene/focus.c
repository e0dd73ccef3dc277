#include "scene/focus.h"

bool scene_has_focus(const Scene *scene)
{
    const Staging *staging = &scene->staging;
    return staging->lists_items || staging->lists_controls || staging->hides_circle ||
           spotlight_is_on(staging->spotlight);
}

Scene scene_unfocused(const Scene *scene)
{
    Scene lifted = *scene;
    if (!scene->focus_lifted && scene_has_focus(scene)) {
        lifted.focus_lifted = true;
        lifted.focused_panel = scene->panel;
    }
    lifted.panel = PANEL_ALL;
    return lifted;
}

Scene scene_refocused(const Scene *scene)
{
    Scene focused = *scene;
    if (scene->focus_lifted)
        focused.panel = scene->focused_panel;
    focused.focus_lifted = false;
    return focused;
}

unsigned scene_readout_items(const Scene *scene)
{
    const unsigned of_the_curve_alone = 1U << ITEM_HANDLE | 1U << ITEM_JOINS | 1U << ITEM_GRID;
    if (!scene_shows_circle(scene))
        return scene->staging.items & of_the_curve_alone;
    if (!scene_lists_items(scene))
        return (1U << ITEM_COUNT) - 1;
    /* An exercise always says how it stands. */
    return scene->staging.items | (scene->target.deviation > 0 ? 1U << ITEM_TARGET : 0);
}
