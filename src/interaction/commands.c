#include "interaction/commands.h"

#include "interaction/controls.h"
#include "interaction/interaction-private.h"
#include "interaction/lecture-commands.h"
#include "interaction/reshape-commands.h"
#include "interaction/scene-commands.h"
#include "interaction/switch-commands.h"
#include "interaction/view-commands.h"

static void *list_commands(void *unused G_GNUC_UNUSED)
{
    GArray *commands = g_array_new(FALSE, FALSE, sizeof(Command));
    scene_commands_add(commands);
    switch_commands_add(commands);
    reshape_commands_add(commands);
    view_commands_add(commands);
    lecture_commands_add(commands);
    return commands;
}

static const GArray *all_commands(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, list_commands, NULL);
}

int commands_count(void)
{
    return (int)all_commands()->len;
}

const Command *commands_at(int index)
{
    return &g_array_index(all_commands(), Command, index);
}

const Command *commands_find(const char *name)
{
    for (int i = 0; i < commands_count(); i++)
        if (g_str_equal(commands_at(i)->name, name))
            return commands_at(i);
    g_error("there is no command named %s", name);
}

const char *interaction_obstacle(const Interaction *self, const Command *command)
{
    const char *withheld = setting_withheld(&self->study, command->setting);
    return withheld == NULL && command->obstacle != NULL ? command->obstacle(self, command->which)
                                                         : withheld;
}

/* −1 if it is none of them. */
static int index_of(const char *const *choices, const char *choice)
{
    for (int i = 0; choices[i] != NULL; i++)
        if (g_strcmp0(choices[i], choice) == 0)
            return i;
    return -1;
}

bool interaction_command(Interaction *self, const char *name, const char *choice, double now)
{
    const Command *command = commands_find(name);
    const int which =
        command->choices != NULL ? index_of(command->choices, choice) : command->which;
    if (interaction_obstacle(self, command) != NULL || (command->choices != NULL && which < 0))
        return false;
    self->now = now;
    if (command->run != NULL)
        command->run(self, which);
    else
        interaction_request(self, name);
    return true;
}
