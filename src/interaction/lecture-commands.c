#include "interaction/lecture-commands.h"

#include <glib/gi18n.h>

#include "interaction/document.h"
#include "interaction/interaction-private.h"
#include "interaction/obstacles.h"
#include "interaction/screen.h"
#include "scene/difference.h"

static const char *needs_lecture(const Interaction *self, int which G_GNUC_UNUSED)
{
    return document_length(self) == 0 ? _("No lecture is open") : NULL;
}

static const char *needs_neighbour(const Interaction *self, int steps)
{
    const int index = document_index(self) + steps;
    if (document_length(self) == 0)
        return needs_lecture(self, 0);
    if (index < 0)
        return _("This is the first scene");
    return index >= document_length(self) ? _("This is the last scene") : NULL;
}

static void step(Interaction *self, int steps)
{
    const int index = document_index(self) + steps;
    if (!document_asks_before(self, index))
        document_glide_to(self, index);
}

/* One click after another leads through the whole course. The window asks about unsaved work. */
static void go_on(Interaction *self, int steps)
{
    const int lesson = document_next_lesson(self);
    if (document_withholds_answer(self))
        document_show_answer(self);
    else if (lesson < 0)
        step(self, steps);
    else if (document_is_modified(self))
        interaction_request(self, "next-lesson");
    else
        document_open_lesson(self, lesson);
}

static const char *go_on_obstacle(const Interaction *self, int steps)
{
    return document_withholds_answer(self) || document_next_lesson(self) >= 0
               ? NULL
               : needs_neighbour(self, steps);
}

static const char *revert_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(document_has_strayed(self));
}

static void move(Interaction *self, int steps)
{
    document_move(self, document_index(self) + steps, false);
}

static void add(Interaction *self, int which G_GNUC_UNUSED)
{
    if (document_length(self) == LECTURE_MAX_SCENES) {
        interaction_say(self, MESSAGE_REFUSAL,
                        phrase(_("A lecture holds at most %d scenes"), LECTURE_MAX_SCENES).text);
        return;
    }
    document_add(self);
    interaction_show_side_panel(self, SIDE_SCENES, !self->screen.presenting);
    if (self->screen.lists_scenes)
        interaction_request(self, "name-scene");
    document_warn_of_size(self);
}

static void update(Interaction *self, int which G_GNUC_UNUSED)
{
    document_update(self);
    if (!document_warn_of_size(self))
        interaction_say(self, MESSAGE_UNDOABLE, _("The scene now holds this view"));
}

static void remove_scene(Interaction *self, int which G_GNUC_UNUSED)
{
    document_remove(self);
    interaction_say(self, MESSAGE_UNDOABLE, _("Scene deleted"));
}

static const char *remove_obstacle(const Interaction *self, int which)
{
    return document_length(self) == 1 ? _("A lecture keeps at least one scene")
                                      : needs_lecture(self, which);
}

static void toggle_screen_flag(Interaction *self, int offset)
{
    bool *flag = &G_STRUCT_MEMBER(bool, &self->screen, offset);
    *flag = !*flag;
    interaction_announce(self, CHANGED_SCREEN);
}

static int is_pointing(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->screen.pointing;
}

static void stage_from_view(Interaction *self, int as_motion)
{
    const Scene *saved = &document_slide(self)->scene;
    const Scene *view = &self->study.scene;
    g_autofree char *text =
        as_motion ? difference_as_motion(saved, view) : difference_as_solution(saved, view);
    if (text == NULL)
        interaction_say(
            self, MESSAGE_REFUSAL,
            as_motion ? _("First take a slider, a ring or the probe to where the motion shall end")
                      : _("First solve the exercise in the view"));
    else if (as_motion)
        document_stage(self, "motion", text);
    else
        document_stage_solution(self, text);
}

static int shows_side_panel(const Interaction *self, int panel)
{
    const Screen screen = interaction_screen(self);
    return panel == SIDE_SCENES ? screen.lists_scenes : screen.shows_options;
}

static void toggle_side_panel(Interaction *self, int panel)
{
    interaction_show_side_panel(self, panel, !shows_side_panel(self, panel));
}

static const char *list_obstacle(const Interaction *self, int which)
{
    return self->screen.presenting ? obstacle_unless_effective(false) : needs_lecture(self, which);
}

static void toggle_tools(Interaction *self, int which G_GNUC_UNUSED)
{
    self->screen.tools_kept = !interaction_screen(self).shows_tools;
    self->screen.tools_called = self->screen.shows_options = false;
    interaction_announce(self, CHANGED_SCREEN);
}

static void toggle_presenting(Interaction *self, int which G_GNUC_UNUSED)
{
    interaction_set_presenting(self, !self->screen.presenting);
    /* With a lecture open, the hall should see its first scene and nothing else. */
    if (self->screen.presenting && document_length(self) == 0)
        interaction_say(self, MESSAGE_NEWS,
                        _("Escape leaves, C shows the tools, and H hides the sliders"));
}

static const char *needs_presenting(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->screen.presenting ? NULL : _("That works only while presenting");
}

#define SCREEN_FLAG(member) .run = toggle_screen_flag, .which = offsetof(ScreenState, member)

void lecture_commands_add(GArray *commands)
{
    static const Command table[] = {
        {"previous", step, needs_neighbour, .which = -1},
        {"next", go_on, go_on_obstacle, .which = 1},
        {"revert-scene", step, revert_obstacle, .which = 0},
        {"move-up", move, needs_neighbour, .which = -1},
        {"move-down", move, needs_neighbour, .which = 1},
        {"add-scene", .run = add},
        {"update-scene", .run = update, .obstacle = needs_lecture},
        {"remove-scene", .run = remove_scene, .obstacle = remove_obstacle},
        {"scenes", toggle_side_panel, list_obstacle, shows_side_panel, .which = SIDE_SCENES},
        {"options", toggle_side_panel, .state = shows_side_panel, .which = SIDE_OPTIONS},
        {"motion-to-view", stage_from_view, needs_lecture, .which = true},
        {"solution-from-view", stage_from_view, needs_lecture, .which = false},
        {"point", SCREEN_FLAG(pointing), .state = is_pointing},
        {"present", .run = toggle_presenting},
        {"tools", .run = toggle_tools, .obstacle = needs_presenting},
        {"blank", SCREEN_FLAG(blank), .obstacle = needs_presenting},
        {"sliders", SCREEN_FLAG(sliders_hidden), .obstacle = needs_presenting},

        {.name = "open"},
        {"save", .obstacle = needs_lecture},
        {"save-as", .obstacle = needs_lecture},
        {"close-lecture", .obstacle = needs_lecture},
        {"export-handout", .obstacle = needs_lecture},
        {"export-web-page", .obstacle = needs_lecture},
        {.name = "export-course"},
        {.name = "export-figure"},
        {.name = "export-film"},
        {.name = "copy-image"},
        {.name = "next-lesson"},
        {.name = "name-scene"},
        {.name = "leave-scene"},
        {.name = "quit"},
    };
    COMMANDS_ADD(commands, table);
}
