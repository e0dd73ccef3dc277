/* Motions as pure functions, and their playing on a given clock. */
#include "driver.h"
#include "geometry/methods/zero-sets.h"
#include "render/pages/readout.h"
#include "study/camera.h"
#include "support.h"

#define UNEVEN_ZEROS "alpha=90 segments=1 method=zeros zeros=0.1,0.2,0.3,0.4"

static bool glides(const char *from, const char *to, Scene *halfway)
{
    g_autoptr(Driver) first = driver_new(from);
    g_autoptr(Driver) last = driver_new(to);
    const Motion glide = motion_of_glide(first->study, last->study);
    *halfway = motion_at(&glide, &last->study->scene, 0.5);
    return glide.kind == MOTION_GLIDE;
}

static void test_only_numbers_glide(void)
{
    Scene halfway;
    g_assert_true(glides("alpha=90 gain=10", "alpha=180 gain=1000", &halfway));
    g_assert_true(halfway.arc.alpha == 135 && halfway.gain == 100);
    g_assert_true(glides("method=custom handle=0.5", "method=midpoint", &halfway));
    g_assert_cmpfloat_with_epsilon(halfway.arc.handle, 0.526142, 1e-6);
    g_assert_true(glides("method=midpoint", "method=scaled", &halfway));
    g_assert_false(glides("segments=4", "segments=8", &halfway));
    g_assert_false(glides("alpha=90", "alpha=80 page=handle", &halfway));
    g_assert_false(glides("alpha=90", "alpha=80 method=quartic", &halfway));
}

/* A film may ask for its frames in any order, and from any of them. */
static void test_a_frame_depends_on_its_fraction_alone(void)
{
    g_autoptr(Driver) driver = driver_new(UNEVEN_ZEROS);
    g_autoptr(Driver) other = driver_new(UNEVEN_ZEROS " alpha=60");
    const Study *study = driver->study;
    const Motion motions[] = {motion_of_probe(study), motion_of_alpha(),
                              motion_of_flight(study, LOOK_WORST), motion_of_levelling(study),
                              motion_of_glide(other->study, study)};
    for (size_t i = 0; i < G_N_ELEMENTS(motions); i++) {
        const Scene late = motion_at(&motions[i], &study->scene, 0.9);
        const Scene direct = motion_at(&motions[i], &study->scene, 0.3);
        const Scene by_way_of_late = motion_at(&motions[i], &late, 0.3);
        g_assert_true(scene_equal(&direct, &by_way_of_late));
        g_assert_false(scene_equal(&direct, &late));
    }
}

static void test_the_probe_goes_round(void)
{
    g_autoptr(Driver) driver = driver_new("segments=2");
    const Scene *scene = &driver->study->scene;
    g_autoptr(Subject) solved = subject_ref(driver->study->solution.subject);
    driver_keys(driver, "space");
    /* The first frame only starts the clock, and a segment takes four seconds. */
    driver_wait(driver, 0.02 + 6);
    g_assert_cmpfloat(scene->probe, ==, 1.5);
    driver_wait(driver, 3);
    g_assert_cmpfloat(scene->probe, ==, 0.25);
    g_assert_true(driver->study->solution.subject == solved);

    interaction_set(driver->interaction, "probe", "1");
    driver_wait(driver, 1);
    g_assert_cmpfloat(scene->probe, ==, 1.25);
    driver_keys(driver, "ctrl+z");
    g_assert_false(interaction_is_playing(driver->interaction));
    g_assert_true(isnan(scene->probe));
    g_assert_false(driver_can(driver, "undo"));
}

static void test_alpha_goes_to_and_fro(void)
{
    g_autoptr(Driver) driver = driver_new("alpha=-180.5");
    const Scene *scene = &driver->study->scene;
    driver_command(driver, "motion", "alpha");
    driver_wait(driver, 0.02 + 4);
    g_assert_cmpfloat(scene->arc.alpha, ==, -324.1);
    driver_wait(driver, 3);
    g_assert_cmpfloat_with_epsilon(scene->arc.alpha, -288.2, 0.8);

    /* It does not fight a hand on its slider. */
    interaction_slide(driver->interaction, CONTROL_ALPHA, 90, 0);
    driver_wait(driver, 1);
    g_assert_false(interaction_is_playing(driver->interaction));
    g_assert_cmpfloat(scene->arc.alpha, ==, -90);
}

static void test_a_flight_zooms_steadily_and_lands(void)
{
    g_autoptr(Driver) driver = driver_new("");
    driver_keys(driver, "w");
    int frames = 0;
    for (double zoom = 1; interaction_motion(driver->interaction) == MOTION_FLIGHT; frames++) {
        driver_wait(driver, 0.02);
        g_assert_cmpfloat(camera_zoom(driver->study), >=, zoom);
        g_assert_cmpfloat(camera_zoom(driver->study), <, 1.25 * zoom);
        zoom = camera_zoom(driver->study);
    }
    g_assert_cmpint(frames, >, 50);
    g_assert_cmpint(driver->study->scene.look, ==, LOOK_WORST);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpint(driver->study->scene.look, ==, LOOK_FIT);
    g_assert_false(driver_can(driver, "undo"));
}

static void test_levelling_ends_at_chebyshev(void)
{
    g_autoptr(Driver) driver = driver_new(UNEVEN_ZEROS);
    const Solution *solution = &driver->study->solution;
    double peak = solution->subject->analysis.max_phi;
    driver_keys(driver, "R");
    driver_wait(driver, 0.5);
    for (int step = 0; step < 2; step++) {
        g_assert_cmpfloat(solution->earlier.subject->analysis.max_phi, ==, peak);
        g_assert_cmpfloat(solution->subject->analysis.max_phi, <, peak);
        peak = solution->subject->analysis.max_phi;
        driver_wait(driver, 1);
    }
    driver_wait(driver, 10);
    g_assert_false(interaction_is_playing(driver->interaction));
    g_assert_true(zeros_are_level(&solution->zeros));
    assert_contains(readout_text(driver->study).text, "= Quartic");
}

static void test_only_the_pictures_glide(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    const Interaction *interaction = driver->interaction;
    driver_keys(driver, "Page_Down");
    g_assert_cmpfloat(driver->study->scene.arc.handle, ==, 0.5517);
    g_assert_cmpfloat(interaction_pictured(interaction)->scene.arc.handle, ==, 0.5521);
    driver_wait(driver, 0.02 + 0.34);
    g_assert_cmpfloat_with_epsilon(interaction_pictured(interaction)->scene.arc.handle, 0.5519,
                                   1e-5);
    driver_wait(driver, 0.4);
    g_assert_true(interaction_pictured(interaction) == driver->study);

    driver_keys(driver, "Page_Up");
    g_assert_true(interaction_pictured(interaction) != driver->study);
    driver_keys(driver, "n");
    g_assert_true(interaction_pictured(interaction) == driver->study);
}

static void test_without_animation(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    interaction_set_animates(driver->interaction, false);
    driver_keys(driver, "Page_Down");
    g_assert_cmpint(interaction_motion(driver->interaction), ==, MOTION_NONE);
    driver_keys(driver, "w");
    g_assert_cmpint(driver->study->scene.look, ==, LOOK_WORST);

    driver_keys(driver, "space");
    driver_wait(driver, 0.9);
    g_assert_cmpfloat(driver->study->scene.probe, ==, 0);
    driver_wait(driver, 0.2);
    g_assert_cmpfloat(driver->study->scene.probe, ==, 0.125);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/motions/only-numbers-glide", test_only_numbers_glide);
    g_test_add_func("/motions/fraction-alone", test_a_frame_depends_on_its_fraction_alone);
    g_test_add_func("/motions/probe", test_the_probe_goes_round);
    g_test_add_func("/motions/alpha", test_alpha_goes_to_and_fro);
    g_test_add_func("/motions/flight", test_a_flight_zooms_steadily_and_lands);
    g_test_add_func("/motions/levelling", test_levelling_ends_at_chebyshev);
    g_test_add_func("/motions/only-the-pictures-glide", test_only_the_pictures_glide);
    g_test_add_func("/motions/without-animation", test_without_animation);
    return g_test_run();
}
