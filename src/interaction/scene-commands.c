#include "interaction/scene-commands.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "interaction/controls.h"
#include "interaction/document.h"
#include "interaction/interaction-private.h"
#include "interaction/obstacles.h"
#include "interaction/remedy.h"
#include "study/drawing-edits.h"
#include "study/edits.h"

/* Each of these is a pair of commands, NAME-up and NAME-down. */
static const struct {
    const char *name;
    Scene (*step)(const Study *study, int steps);
    Control control; /* that it applies along with; CONTROL_COUNT if it always does */
    const char *setting;
} steppers[] = {
    {"alpha", edit_step_alpha, CONTROL_ALPHA, "alpha"},
    {"segments", edit_step_segments, CONTROL_SEGMENTS, "segments"},
    {"method", edit_step_method, CONTROL_METHOD, "method"},
    {"handle", edit_step_handle, CONTROL_METHOD, "handle"},
    {"fine-handle", edit_step_handle_finely, CONTROL_METHOD, "handle"},
    {"probe", edit_step_probe, CONTROL_COUNT, NULL},
    {"gain", edit_step_gain, CONTROL_COUNT, "gain"},
    {"arc", edit_step_arc, CONTROL_FIT, "arc"},
};

static void step_by(Interaction *self, int stepper, int steps)
{
    const Scene scene = steppers[stepper].step(&self->study, steps);
    interaction_edit(self, &scene);
}

static void step_up(Interaction *self, int stepper)
{
    step_by(self, stepper, 1);
}

static void step_down(Interaction *self, int stepper)
{
    step_by(self, stepper, -1);
}

static const char *step_obstacle(const Interaction *self, int stepper)
{
    const Control control = steppers[stepper].control;
    return control != CONTROL_COUNT ? control_misfit(&self->study, control) : NULL;
}

static void travel(Interaction *self, int forward)
{
    interaction_travel(self, forward);
    interaction_announce(self, 0);
}

static const char *travel_obstacle(const Interaction *self, int forward)
{
    if (forward)
        return self->history.future.length == 0 ? _("There is nothing to redo") : NULL;
    return self->history.past.length == 0 ? _("There is nothing to undo") : NULL;
}

/* A staged scene goes back to how it is saved: the defaults would take its staging with them. */
static void reset(Interaction *self, int which G_GNUC_UNUSED)
{
    const Slide *slide = document_slide(self);
    const bool staged = slide != NULL && !staging_equal(&slide->scene.staging, &(Staging){0});
    const Scene scene = staged ? slide->scene : scene_default();
    interaction_replace(self, &scene);
}

static void remedy(Interaction *self, int which G_GNUC_UNUSED)
{
    const Remedy remedy = remedy_of(&self->study);
    interaction_edit(self, &remedy.scene);
}

static const char *remedy_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(remedy_is_needed(&self->study));
}

static void close_drawing(Interaction *self, int which G_GNUC_UNUSED)
{
    const Scene scene = self->before_drawing;
    interaction_replace(self, &scene);
}

static void choose_method(Interaction *self, int method)
{
    const Scene scene = edit_method(&self->study, method);
    interaction_edit(self, &scene);
}

static const char *method_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return control_misfit(&self->study, CONTROL_METHOD);
}

static int present_method(const Interaction *self, int which G_GNUC_UNUSED)
{
    return curve_has_method(self->study.solution.kind) ? (int)self->study.scene.arc.method : -1;
}

static void show_replacement(Interaction *self, int shown)
{
    Scene scene = self->study.scene;
    scene.source.overlay = shown;
    interaction_edit(self, &scene);
}

static int shows_replacement(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->study.scene.source.overlay;
}

static void turn_grid_off(Interaction *self, int which G_GNUC_UNUSED)
{
    Scene scene = self->study.scene;
    scene.arc.grid = 0;
    interaction_edit(self, &scene);
}

static const char *grid_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(self->study.scene.arc.grid > 0);
}

void scene_commands_add(GArray *commands)
{
    static const char *const versions[] = {"original", "replacement", NULL};
    static const char *methods[METHOD_COUNT + 1];
    for (MethodId method = 0; method < METHOD_COUNT; method++)
        methods[method] = method_get(method)->id;
    static const Command table[] = {
        {"undo", travel, travel_obstacle, .which = false},
        {"redo", travel, travel_obstacle, .which = true},
        {"reset", .run = reset},
        {"remedy", .run = remedy, .obstacle = remedy_obstacle},
        {"close-drawing", .run = close_drawing, .obstacle = obstacle_without_drawing,
         .setting = "path"},
        {"method", choose_method, method_obstacle, present_method, .choices = methods,
         .setting = "method"},
        {"version", show_replacement, obstacle_without_drawn_arc, shows_replacement,
         .choices = versions, .setting = "overlay"},
        {"no-grid", .run = turn_grid_off, .obstacle = grid_obstacle, .setting = "grid"},
        {.name = "paste"},
        {.name = "glyph"},
    };
    COMMANDS_ADD(commands, table);
    for (int i = 0; i < (int)G_N_ELEMENTS(steppers); i++) {
        Command pair[] = {
            {"", step_up, step_obstacle, .which = i, .setting = steppers[i].setting},
            {"", step_down, step_obstacle, .which = i, .setting = steppers[i].setting}};
        g_snprintf(pair[0].name, sizeof pair[0].name, "%s-up", steppers[i].name);
        g_snprintf(pair[1].name, sizeof pair[1].name, "%s-down", steppers[i].name);
        COMMANDS_ADD(commands, pair);
    }
}
