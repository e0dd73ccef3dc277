/* Does random things, starting from each scene of each lesson in turn, and checks what must always
 * hold. MONKEY_ACTIONS and MONKEY_SEED change the length and the course of the run. */
#include "driver.h"
#include "interaction/hints.h"
#include "interaction/sliders.h"
#include "interaction/staging-choices.h"
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "lecture/lessons.h"
#include "monkey-moves.h"
#include "render/figure/painting.h"

/* A run is short enough for the history to hold all of it. */
enum { USUAL_ACTIONS = 14000, ACTIONS_TO_A_RUN = 50, ACTIONS_TO_A_PICTURE = 100 };

typedef struct {
    Driver *driver;
    Interaction *interaction;
    GRand *random;
    bool travelled; /* an undo or a redo may have been among the keys and commands */
} Monkey;

/* All that undo brings back. */
typedef struct {
    Scene scene;
    Lecture *lecture;
    int index;
} State;

static State state_of(const Monkey *monkey)
{
    const Lecture *lecture = document_lecture(monkey->interaction);
    scene_ref_drawing(&monkey->driver->study->scene);
    return (State){monkey->driver->study->scene, lecture_copy(lecture),
                   document_index(monkey->interaction)};
}

static void state_clear(State *state)
{
    scene_unref_drawing(&state->scene);
    lecture_free(state->lecture);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(State, state_clear)

static bool same_lecture(const Lecture *a, const Lecture *b)
{
    bool same = lecture_length(a) == lecture_length(b) && g_str_equal(a->title, b->title);
    for (int i = 0; same && i < lecture_length(a); i++) {
        const Slide *one = lecture_slide(a, i);
        const Slide *other = lecture_slide(b, i);
        same = scene_equal(&one->scene, &other->scene) && g_str_equal(one->title, other->title) &&
               g_str_equal(one->caption, other->caption) && g_str_equal(one->answer, other->answer);
    }
    return same;
}

static bool is_in(const Monkey *monkey, const State *state)
{
    return scene_equal(&monkey->driver->study->scene, &state->scene) &&
           document_index(monkey->interaction) == state->index &&
           same_lecture(document_lecture(monkey->interaction), state->lecture);
}

static int between(const Monkey *monkey, int low, int high)
{
    return g_rand_int_range(monkey->random, low, high + 1);
}

static PanelId some_panel(const Monkey *monkey)
{
    const Layout layout = interaction_layout(monkey->interaction);
    PanelId panel = between(monkey, 0, PANEL_COUNT - 1);
    for (int tries = 0; tries < 50 && !layout.shown[panel]; tries++)
        panel = between(monkey, 0, PANEL_COUNT - 1);
    return panel;
}

static void press_key(Monkey *monkey)
{
    static const Focus foci[] = {FOCUS_OTHER, FOCUS_PANEL, FOCUS_PANEL, FOCUS_PANEL, FOCUS_BUTTON};
    const char *key = monkey_key(monkey->random);
    monkey->driver->focus = MONKEY_PICK(monkey->random, foci);
    monkey->driver->focused_panel = some_panel(monkey);
    monkey->travelled |= g_str_equal(key, "ctrl+z") || g_str_equal(key, "ctrl+y");
    driver_keys(monkey->driver, key);
}

static void run_command(Monkey *monkey)
{
    const char *choice;
    const Command *command = monkey_command(monkey->random, &choice);
    const bool applies = driver_can(monkey->driver, command->name);
    monkey->travelled |= g_str_equal(command->name, "undo") || g_str_equal(command->name, "redo");
    g_assert_true(interaction_command(monkey->interaction, command->name, choice,
                                      ++monkey->driver->now) == applies);
}

static void set_value(Monkey *monkey)
{
    monkey_set_value(monkey->random, monkey->interaction);
}

static void slide(Monkey *monkey)
{
    const Control control = between(monkey, 0, CONTROL_SLIDER_COUNT - 1);
    const Range range = slider_of(control)->range;
    const double length = range.high - range.low;
    for (int i = between(monkey, 1, 3); i > 0; i--)
        interaction_slide(monkey->interaction, control,
                          range.low + length * monkey_fraction(monkey->random), length / 200);
}

static void hold_slider(Monkey *monkey)
{
    interaction_hold_slider(monkey->interaction, true);
    slide(monkey);
}

static void move_pointer(Monkey *monkey)
{
    const Point to = monkey_point(monkey->random, (Rect){-300, -300, 900, 900});
    interaction_move(monkey->interaction, to,
                     between(monkey, 0, MODIFIER_SHIFT | MODIFIER_CONTROL));
}

static void start_drag(Monkey *monkey)
{
    const PanelId panel = some_panel(monkey);
    const Press press = driver_press(monkey->driver, panel);
    const Point from = monkey_aim(monkey->random, panel, &press);
    const unsigned modifiers = between(monkey, 0, MODIFIER_SHIFT | MODIFIER_CONTROL);
    interaction_hover(monkey->interaction, panel, from);
    interaction_press(monkey->interaction, panel, from,
                      between(monkey, 0, 9) == 0 ? BUTTON_MIDDLE : BUTTON_MAIN);
    interaction_move(monkey->interaction, monkey_point(monkey->random, rect_around(from, 30, 30)),
                     modifiers);
    if (between(monkey, 0, 1))
        move_pointer(monkey);
}

static void scroll(Monkey *monkey)
{
    const PanelId panel = some_panel(monkey);
    const Point at = monkey_point(monkey->random, driver_press(monkey->driver, panel).area);
    if (between(monkey, 0, 3) == 0)
        interaction_leave(monkey->interaction, panel);
    else
        interaction_hover(monkey->interaction, panel, at);
    monkey->driver->now++;
    for (int i = between(monkey, 1, 3); i > 0; i--)
        interaction_scroll(monkey->interaction, panel, between(monkey, -40, 20) / 4.0,
                           monkey->driver->now);
}

static void double_click(Monkey *monkey)
{
    interaction_double_click(monkey->interaction, some_panel(monkey));
}

static void write_words(Monkey *monkey)
{
    static const char *const words[] = {"", "φ = x² + y² − 1", " a = b; #c\\n ", "two\nlines",
                                        "[Scene 9]"};
    const char *title = MONKEY_PICK(monkey->random, words);
    const char *caption = MONKEY_PICK(monkey->random, words);
    document_set_words(monkey->interaction, title, caption, MONKEY_PICK(monkey->random, words));
}

static void tick_a_choice(Monkey *monkey)
{
    static const char *const settings[] = {"panel", "readout", "controls", "spotlight"};
    const char *setting = MONKEY_PICK(monkey->random, settings);
    g_autoptr(GArray) choices = staging_choices(&monkey->driver->study->scene, setting);
    staging_toggle(monkey->interaction, setting,
                   g_array_index(choices, Choice, between(monkey, 0, (int)choices->len - 1)).word);
}

static void let_time_pass(Monkey *monkey)
{
    for (int i = between(monkey, 1, 4); i > 0; i--) {
        monkey->driver->now += between(monkey, 0, 3) == 0 ? 1 : 0.05;
        interaction_tick(monkey->interaction, monkey->driver->now);
    }
}

static void let_go(Monkey *monkey)
{
    interaction_release(monkey->interaction);
    interaction_hold_slider(monkey->interaction, false);
}

static void change_window(Monkey *monkey)
{
    const int width = between(monkey, 360, 1900);
    driver_resize(monkey->driver, width, between(monkey, 220, 1100));
    interaction_set_animates(monkey->interaction, between(monkey, 0, 3) > 0);
    interaction_call_tools(monkey->interaction, between(monkey, 0, 1));
}

static void come_to_rest(Monkey *monkey)
{
    let_go(monkey);
    interaction_stop(monkey->interaction);
    g_assert_cmpint(monkey->driver->study->scales.held, ==, HOLD_NOTHING);
    g_assert_true(interaction_pictured(monkey->interaction) == monkey->driver->study);
}

/* A fresh start on the same scene has the same curve, the same panels and the same controls. */
static void check_depends_on_scene_alone(const Monkey *monkey)
{
    const Study *study = monkey->driver->study;
    g_autoptr(Interaction) other = interaction_new(&study->scene, (Observer){0});
    const Study *fresh = interaction_study(other);
    g_assert_cmpint(study->solution.kind, ==, fresh->solution.kind);
    g_assert_cmpstr(study->solution.problem.text, ==, fresh->solution.problem.text);
    g_assert_true(arc_equal(&study->solution.arc, &fresh->solution.arc));
    g_assert_cmpmem(&study->solution.errors[QUANTITY_RADIAL], sizeof(Range),
                    &fresh->solution.errors[QUANTITY_RADIAL], sizeof(Range));

    const Layout own = interaction_layout(monkey->interaction);
    interaction_show_side_panel(other, SIDE_OPTIONS,
                                interaction_screen(monkey->interaction).shows_options);
    interaction_set_stage(other, driver_press(monkey->driver, PANEL_READOUT).theme,
                          monkey->driver->size);
    const Layout layouts[] = {own, interaction_layout(other)};
    g_assert_cmpmem(layouts[0].shown, sizeof layouts[0].shown, layouts[1].shown,
                    sizeof layouts[1].shown);
    for (Control control = 0; control < CONTROL_COUNT; control++) {
        g_assert_true(control_is_shown(study, control) == control_is_shown(fresh, control));
        g_assert_cmpstr(control_obstacle(study, control), ==, control_obstacle(fresh, control));
    }
    /* An automatic gain is one of the scales, which carry over. */
    for (Control control = 0; control < CONTROL_SLIDER_COUNT; control++)
        if (control_obstacle(study, control) == NULL &&
            (control != CONTROL_GAIN || study->scene.gain > 0))
            g_assert_cmpfloat(slider_of(control)->position(study), ==,
                              slider_of(control)->position(fresh));
}

static void check_reads_back(const Lecture *lecture)
{
    char *text = lecture_serialise(lecture);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_autoptr(Lecture) again = lecture_parse(bytes, "monkey", NULL, &error);
    g_assert_no_error(error);
    if (!same_lecture(lecture, again))
        g_error("this does not read back the same:\n%s", text);
}

static void check_scene_reads_back(const Scene *scene)
{
    g_autoptr(Lecture) lecture = lecture_new("");
    lecture_insert(lecture, 0, "", "", scene);
    check_reads_back(lecture);
}

static void check_can_be_drawn(const Monkey *monkey)
{
    const Study *study = interaction_pictured(monkey->interaction);
    const Layout layout = interaction_layout(monkey->interaction);
    const Theme *theme = driver_press(monkey->driver, PANEL_READOUT).theme;
    const Point size = monkey->driver->size;
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
    cairo_t *cr = cairo_create(image);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++)
        if (layout.shown[panel])
            paintings_draw(&(Painting){panel, cr, layout.areas[panel]}, 1, study, theme);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

typedef void (*Move)(Monkey *monkey);

/* One thing done from rest to rest is one step for undo. */
static void check_is_one_step(Monkey *monkey, Move move)
{
    Driver *driver = monkey->driver;
    come_to_rest(monkey);
    g_auto(State) before = state_of(monkey);
    g_autofree char *lesson = g_strdup(document_provenance(monkey->interaction).lesson);
    monkey->travelled = false;
    move(monkey);
    let_time_pass(monkey);
    come_to_rest(monkey);
    if (monkey->travelled || is_in(monkey, &before) ||
        !g_str_equal(lesson, document_provenance(monkey->interaction).lesson))
        return;

    g_auto(State) after = state_of(monkey);
    driver_command(driver, "undo", NULL);
    g_assert_true(is_in(monkey, &before));
    driver_command(driver, "redo", NULL);
    g_assert_true(is_in(monkey, &after));
}

/* Half of the time one thing cuts into another: a key into a drag, a drag into a flight. */
static void act(Monkey *monkey)
{
    static const Move whole[] = {press_key,   press_key,  press_key,   run_command,  run_command,
                                 run_command, set_value,  hold_slider, hold_slider,  start_drag,
                                 start_drag,  start_drag, scroll,      double_click, tick_a_choice};
    static const Move partial[] = {move_pointer, move_pointer, let_time_pass, let_time_pass,
                                   let_go,       slide,        write_words,   change_window};
    Driver *driver = monkey->driver;
    const Scene before = driver->study->scene;
    scene_ref_drawing(&before);
    driver->changes = 0;
    const int kind = between(monkey, 0, 3);
    if (kind == 0)
        check_is_one_step(monkey, MONKEY_PICK(monkey->random, whole));
    else if (kind == 1)
        MONKEY_PICK(monkey->random, partial)(monkey);
    else
        MONKEY_PICK(monkey->random, whole)(monkey);

    const Hint hint = interaction_hint(monkey->interaction);
    g_assert_true(hint.action.text[0] == '\0' || hint.more.text[0] != '\0');
    if (!scene_equal(&before, &driver->study->scene)) {
        g_assert_true(driver->changes & (CHANGED_STUDY | CHANGED_PROBE));
        check_depends_on_scene_alone(monkey);
        check_scene_reads_back(&driver->study->scene);
    }
    scene_unref_drawing(&before);
    if (between(monkey, 1, ACTIONS_TO_A_PICTURE) == 1)
        check_can_be_drawn(monkey);
}

static void run(GRand *random, const char *lesson, int scene)
{
    g_autoptr(Driver) driver = driver_new_on_lesson(lesson, scene);
    Monkey monkey = {driver, driver->interaction, random, false};
    g_auto(State) start = state_of(&monkey);
    for (int i = 0; i < ACTIONS_TO_A_RUN; i++)
        act(&monkey);
    come_to_rest(&monkey);
    check_reads_back(document_lecture(monkey.interaction));

    /* Undo does not reach back past the opening of the next lesson. */
    if (!g_str_equal(document_provenance(monkey.interaction).lesson, lesson))
        return;
    while (driver_can(driver, "undo"))
        driver_command(driver, "undo", NULL);
    g_assert_true(is_in(&monkey, &start));
}

/* Each run has a seed of its own, so MONKEY_FIRST_RUN can go straight to one that failed. */
static void test_monkey(void)
{
    const guint32 first = monkey_option("MONKEY_FIRST_RUN", 0);
    const guint32 end = first + monkey_option("MONKEY_ACTIONS", USUAL_ACTIONS) / ACTIONS_TO_A_RUN;
    guint32 number = 0;
    for (int lesson = 0; number < end; lesson = (lesson + 1) % lessons_count()) {
        g_autoptr(Lecture) lecture = lessons_load(lesson);
        g_autofree char *name = lessons_name(lesson);
        for (int scene = 1; scene <= lecture_length(lecture) && number < end; scene++, number++) {
            if (number < first)
                continue;
            const guint32 seed[] = {monkey_option("MONKEY_SEED", 1), number};
            g_autoptr(GRand) random = g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
            g_test_message("run %u: %s, scene %d", number, name, scene);
            run(random, name, scene);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/monkey", test_monkey);
    return g_test_run();
}
