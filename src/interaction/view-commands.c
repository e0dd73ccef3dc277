#include "interaction/view-commands.h"

#include <glib/gi18n.h>

#include "interaction/controls.h"
#include "interaction/document.h"
#include "interaction/grips.h"
#include "interaction/interaction-private.h"
#include "interaction/obstacles.h"
#include "interaction/playback.h"
#include "interaction/pointer.h"
#include "interaction/screen.h"
#include "scene/scene-motion.h"
#include "study/drawing-edits.h"
#include "study/edits.h"

static const double key_zoom = 2;

static void show_page(Interaction *self, int page)
{
    Scene scene = self->study.scene;
    scene.page = page;
    scene.panel = scene.panel == PANEL_PAGE ? PANEL_PAGE : PANEL_ALL;
    interaction_edit(self, &scene);
}

static const char *needs_circle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return scene_shows_circle(&self->study.scene)
               ? NULL
               : _("This scene leaves out the circle: “Show All” brings it back");
}

static int present_page(const Interaction *self, int which G_GNUC_UNUSED)
{
    return (int)self->study.scene.page;
}

static void show_all(Interaction *self, int which G_GNUC_UNUSED)
{
    Scene scene = self->study.scene;
    scene.panel = PANEL_ALL;
    interaction_edit(self, &scene);
}

static const char *show_all_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(self->study.scene.panel != PANEL_ALL);
}

static int focus_is_lifted(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->study.scene.focus_lifted;
}

static void toggle_focus(Interaction *self, int which)
{
    const Scene *shown = &self->study.scene;
    const Scene scene =
        focus_is_lifted(self, which) ? scene_refocused(shown) : scene_unfocused(shown);
    interaction_select(self, (Grip){0});
    interaction_edit(self, &scene);
}

static const char *focus_obstacle(const Interaction *self, int which)
{
    return focus_is_lifted(self, which) || scene_has_focus(&self->study.scene)
               ? NULL
               : _("This scene leaves nothing out");
}

static bool lists_panels(const Scene *scene)
{
    return scene->listed.count > 0 && !scene->focus_lifted && scene->panel != PANEL_ALL &&
           scene->panel != PANEL_PAGE;
}

/* 0 is the curve, and the page's own panels follow; or they count through the scene's list. */
static void fill_view(Interaction *self, int place)
{
    const Scene *shown = &self->study.scene;
    PanelId panel = page_panel(shown->page, place);
    if (lists_panels(shown))
        panel = place < shown->listed.count ? shown->listed.panels[place] : PANEL_ALL;
    if (panel == PANEL_ALL)
        return;
    const Scene scene = edit_toggle_panel(&self->study, panel);
    interaction_edit(self, &scene);
}

static void zoom(Interaction *self, int direction)
{
    interaction_zoom(self, interaction_zooming_panel(self), pow(key_zoom, direction));
}

static const char *zoom_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(interaction_zooming_panel(self) != PANEL_COUNT);
}

static void fly(Interaction *self, int look)
{
    if (look == LOOK_FIT && self->study.scales.held == HOLD_NOTHING) {
        self->study.scales.released = GRIP_NONE;
        interaction_free_scales(self);
    }
    const Motion flight = motion_of_flight(&self->study, look);
    interaction_play(self, &flight);
}

/* A drawing's α is its own, so there the probe moves whatever was chosen. */
static int moves_alpha(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->plays_alpha && control_obstacle(&self->study, CONTROL_ALPHA) == NULL;
}

static void play(Interaction *self)
{
    const Motion motion = moves_alpha(self, 0) ? motion_of_alpha() : motion_of_probe(&self->study);
    interaction_play(self, &motion);
}

/* A scene that nobody has touched plays from its start, wherever on its motion it was saved. */
static void play_own_motion(Interaction *self)
{
    const Scene *scene = &self->study.scene;
    const Motion motion = motion_of_scene(scene);
    const bool untouched =
        document_slide(self) != NULL && scene_equal(scene, &document_slide(self)->scene);
    const double fraction = untouched ? 0 : scene_motion_fraction(scene);
    interaction_play_from(self, &motion, fraction < 1 ? fraction : 0);
}

static void play_or_stop(Interaction *self, int which G_GNUC_UNUSED)
{
    if (interaction_is_playing(self))
        interaction_stop(self);
    else if (scene_has_motion(&self->study.scene))
        play_own_motion(self);
    else
        play(self);
}

static void choose_motion(Interaction *self, int alpha)
{
    const char *obstacle = alpha ? control_obstacle(&self->study, CONTROL_ALPHA) : NULL;
    if (obstacle != NULL) {
        interaction_say(self, MESSAGE_REFUSAL, obstacle);
        return;
    }
    self->plays_alpha = alpha;
    play(self);
}

/* What fills the view when no panel is enlarged. */
static PanelId usual_filling(const Interaction *self)
{
    const Scene *scene = &self->study.scene;
    if (lists_panels(scene))
        return PANEL_LISTED;
    if (scene->focus_lifted || !scene_has_focus(scene))
        return PANEL_ALL;
    const Slide *slide = document_slide(self);
    return slide != NULL && slide->scene.panel != PANEL_LISTED ? slide->scene.panel : scene->panel;
}

/* Each press takes back one thing, the most recent kind first. */
static void escape(Interaction *self, int which G_GNUC_UNUSED)
{
    if (interaction_cancel_drag(self)) {
        interaction_announce(self, 0);
        return;
    }
    if (self->screen.pointing) {
        self->screen.pointing = false;
        interaction_announce(self, CHANGED_SCREEN);
        return;
    }
    if (self->screen.presenting) {
        interaction_set_presenting(self, false);
        return;
    }
    if (self->study.selection.kind != GRIP_NONE) {
        interaction_select(self, (Grip){0});
        return;
    }
    interaction_stop(self);
    Scene scene = self->study.scene;
    if (scene.panel != usual_filling(self))
        scene.panel = usual_filling(self);
    else if (isnan(scene.probe) && scene.source.run.first > 0 &&
             self->study.solution.measurement.index < 0)
        scene = edit_worst(&scene);
    else if (!scene_moves(&scene, "probe"))
        scene.probe = NAN;
    interaction_edit(self, &scene);
}

void view_commands_add(GArray *commands)
{
    static const char *const motions[] = {"probe", "alpha", NULL};
    static const Command table[] = {
        {"page", show_page, needs_circle, present_page, .choices = page_ids, .setting = "page"},
        {"lift-focus", toggle_focus, focus_obstacle, .state = focus_is_lifted},
        {"show-all", .run = show_all, .obstacle = show_all_obstacle},
        {"fill-1", fill_view, .which = 0},
        {"fill-2", fill_view, .which = 1},
        {"fill-3", fill_view, .which = 2},
        {"fill-4", fill_view, .which = 3},
        {"zoom-in", zoom, zoom_obstacle, .which = 1},
        {"zoom-out", zoom, zoom_obstacle, .which = -1},
        {"worst", fly, needs_circle, .which = LOOK_WORST},
        {"fit", fly, .which = LOOK_FIT},
        {"play", .run = play_or_stop},
        {"motion", choose_motion, .state = moves_alpha, .choices = motions},
        {"select-next", interaction_select_next, .which = 1},
        {"select-previous", interaction_select_next, .which = -1},
        {"escape", .run = escape},
        {.name = "help"},
        {.name = "show-help-overlay"},
    };
    COMMANDS_ADD(commands, table);
}
