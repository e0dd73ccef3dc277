#include "app/window/window-commands.h"

#include "interaction/commands.h"

static void on_activate(GAction *action, GVariant *choice, const Workspace *self)
{
    interaction_command(self->interaction, g_action_get_name(action),
                        choice != NULL ? g_variant_get_string(choice, NULL) : NULL,
                        arc_model_now());
}

static void on_request(const Workspace *self, const char *command)
{
    g_action_group_activate_action(G_ACTION_GROUP(self->window), command, NULL);
}

/* Floating; NULL for a command that has no state. */
static GVariant *state_of(const Workspace *self, const Command *command)
{
    if (command->state == NULL)
        return NULL;
    const int state = command->state(self->interaction, command->which);
    return command->choices != NULL
               ? g_variant_new_string(state >= 0 ? command->choices[state] : "")
               : g_variant_new_boolean(state);
}

static void add_action(Workspace *self, const Command *command)
{
    const GVariantType *parameter = command->choices != NULL ? G_VARIANT_TYPE_STRING : NULL;
    g_autoptr(GSimpleAction) action =
        command->state != NULL
            ? g_simple_action_new_stateful(command->name, parameter, state_of(self, command))
            : g_simple_action_new(command->name, parameter);
    g_signal_connect(action, "activate", G_CALLBACK(on_activate), self);
    g_action_map_add_action(G_ACTION_MAP(self->window), G_ACTION(action));
}

static void follow(const Workspace *self)
{
    for (int i = 0; i < commands_count(); i++) {
        const Command *command = commands_at(i);
        GSimpleAction *action = workspace_action(self, command->name);
        if (command->obstacle != NULL || command->setting != NULL)
            g_simple_action_set_enabled(action,
                                        interaction_obstacle(self->interaction, command) == NULL);
        if (command->state != NULL)
            g_simple_action_set_state(action, state_of(self, command));
    }
}

void window_commands_setup(Workspace *self)
{
    for (int i = 0; i < commands_count(); i++)
        if (commands_at(i)->run != NULL)
            add_action(self, commands_at(i));
    workspace_connect(self, self->model, "request", G_CALLBACK(on_request));
    workspace_follow(
        self, CHANGED_STUDY | CHANGED_HISTORY | CHANGED_LECTURE | CHANGED_PLAYBACK | CHANGED_SCREEN,
        G_CALLBACK(follow));
}
