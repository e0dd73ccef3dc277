#include "driver.h"

#include "lecture/lessons.h"
#include "support.h"

static void note_changes(unsigned changes, void *driver)
{
    ((Driver *)driver)->changes |= changes;
}

static void note_message(const char *message, MessageKind kind G_GNUC_UNUSED, void *driver)
{
    g_assert_cmpstr(message, >, "");
    ((Driver *)driver)->message = phrase("%s", message);
}

static void note_request(const char *command, void *driver)
{
    g_assert_null(commands_find(command)->run);
    ((Driver *)driver)->request = phrase("%s", command);
}

void driver_resize(Driver *driver, double width, double height)
{
    const Theme theme =
        theme_new(&(Appearance){.interactive = true, .text_scale = 1, .density = 1}, width, height);
    driver->size = (Point){width, height};
    interaction_set_stage(driver->interaction, &theme, driver->size);
}

Driver *driver_new(const char *settings)
{
    const Scene scene = scene_of(settings);
    Driver *driver = g_new0(Driver, 1);
    driver->interaction =
        interaction_new(&scene, (Observer){note_changes, note_message, note_request, driver});
    driver->study = interaction_study(driver->interaction);
    driver_resize(driver, 1360, 620);
    return driver;
}

Driver *driver_new_on_lecture(Lecture *lecture, int scene)
{
    Driver *driver = driver_new("");
    document_open(driver->interaction, lecture, (Provenance){0}, scene - 1);
    return driver;
}

Driver *driver_new_on_lesson(const char *name, int scene)
{
    Driver *driver = driver_new("");
    document_open(driver->interaction, lessons_load(lessons_find(name)),
                  (Provenance){.lesson = name}, scene - 1);
    return driver;
}

void driver_free(Driver *driver)
{
    interaction_free(driver->interaction);
    g_free(driver);
}

static bool press_key(Driver *driver, const char *chord)
{
    const char *plus = strrchr(chord, '+');
    const char *name = plus != NULL ? plus + 1 : chord;
    const bool capital = g_ascii_isupper(name[0]) && name[1] == '\0';
    const char lower[] = {g_ascii_tolower(name[0]), '\0'};
    const unsigned modifiers = (capital || strstr(chord, "shift+") ? MODIFIER_SHIFT : 0) |
                               (strstr(chord, "ctrl+") ? MODIFIER_CONTROL : 0) |
                               (strstr(chord, "alt+") ? MODIFIER_ALT : 0);
    const Keystroke key = {capital ? lower : name, modifiers, driver->focus, driver->focused_panel};
    return interaction_key(driver->interaction, key, ++driver->now);
}

bool driver_keys(Driver *driver, const char *keys)
{
    g_auto(GStrv) chords = g_strsplit(keys, " ", -1);
    bool taken = false;
    for (char **chord = chords; *chord != NULL; chord++)
        taken = press_key(driver, *chord);
    return taken;
}

void driver_command(Driver *driver, const char *name, const char *choice)
{
    g_assert_true(interaction_command(driver->interaction, name, choice, ++driver->now));
}

void driver_wait(Driver *driver, double seconds)
{
    const double frame = 0.02;
    for (long frames = lround(seconds / frame); frames > 0; frames--) {
        driver->now += frame;
        interaction_tick(driver->interaction, driver->now);
    }
}

void driver_drag(Driver *driver, PanelId panel, Point from, Point to, unsigned modifiers)
{
    enum { STEPS = 4 };
    interaction_press(driver->interaction, panel, from, BUTTON_MAIN);
    for (int i = 1; i <= STEPS; i++)
        interaction_move(driver->interaction, point_lerp(from, to, (double)i / STEPS), modifiers);
    interaction_release(driver->interaction);
}

Press driver_press(const Driver *driver, PanelId panel)
{
    return interaction_press_at(driver->interaction, panel, (Point){0, 0});
}

Point driver_ring(const Driver *driver, PanelId panel, GripKind kind, int index)
{
    const Press press = driver_press(driver, panel);
    g_autoptr(GArray) rings = panel_rings(panel, &press);
    for (guint i = 0; i < rings->len; i++) {
        const Ring ring = g_array_index(rings, Ring, i);
        if (grip_equal(ring.grip, (Grip){kind, 0, index, false}))
            return ring.at;
    }
    g_assert_not_reached();
}

bool driver_can(const Driver *driver, const char *command)
{
    return interaction_obstacle(driver->interaction, commands_find(command)) == NULL;
}
