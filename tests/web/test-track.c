/* Which steps of a scene a web page holds. */
#include "lecture/lessons.h"
#include "scene/exercise.h"
#include "scene/scene-motion.h"
#include "support.h"
#include "web/course.h"
#include "web/track.h"

static Study study_of(const Scene *scene)
{
    Study study = {0};
    study_update(&study, scene);
    return study;
}

static Track track_with(const char *keys)
{
    g_autoptr(Lecture) lecture = lecture_of((const char *const[]){keys, NULL});
    g_auto(Study) study = study_of(&lecture_slide(lecture, 0)->scene);
    return track_of(&study);
}

static bool reaches_target(const Track *track, int step)
{
    g_auto(Study) study = study_of(&track_step(track, step)->scene);
    return study_meets_target(&study);
}

static void check_exercise(const Track *track, const Scene *scene)
{
    Scene solved = *scene;
    g_assert_true(scene_apply_solution(&solved, NULL));
    g_assert_true(scene_equal(&track_step(track, track->solved)->scene, &solved));
    g_assert_true(reaches_target(track, track->solved));
    g_assert_false(reaches_target(track, track->still));
    const bool dragged = scene_invites(scene, "points") || scene_invites(scene, "zeros");
    g_assert_cmpint(track->slider_count == 0, ==, dragged);
    g_assert_cmpint(track->glide >= 0, ==, dragged);
    g_assert_cmpint(track_lacks_controls(track, scene), ==, dragged);
    for (int i = 0; !dragged && i < (int)track->steps->len; i++)
        g_assert_true(exercise_allows(scene, &track_step(track, i)->scene));
    if (!track->typed)
        return;
    /* A hand can find the target, and cannot find it by pushing the slider to its end. */
    g_assert_true(reaches_target(track, track->solved - 1));
    g_assert_true(reaches_target(track, track->solved + 1));
    g_assert_false(reaches_target(track, 0));
    g_assert_false(reaches_target(track, (int)track->steps->len - 1));
}

static void test_lessons(void)
{
    int exercises = 0;
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Lecture) lecture = lessons_load(lesson);
        for (int i = 0; i < lecture_length(lecture); i++) {
            g_test_message("scene %d.%d", lesson + 1, i + 1);
            const Scene *scene = &lecture_slide(lecture, i)->scene;
            g_auto(Study) study = study_of(scene);
            g_auto(Track) track = track_of(&study);
            g_assert_true(scene_equal(&track_step(&track, track.still)->scene, scene));
            g_assert_cmpint(track.seconds > 0, ==, scene_has_motion(scene));
            for (int step = 1; track.slider_count == 1 && step < track.sliders[0].stops; step++)
                g_assert_cmpfloat(track_step(&track, step)->place, >,
                                  track_step(&track, step - 1)->place);
            if (scene_sets_exercise(scene)) {
                check_exercise(&track, scene);
                exercises++;
            }
        }
    }
    g_assert_cmpint(exercises, ==, lessons_count());
}

static void test_saved_place(void)
{
    g_auto(Track) on_stop = track_with("alpha=130\nmotion=alpha from 100 to 200");
    g_assert_cmpint(on_stop.sliders[0].stops, ==, 101);
    g_assert_cmpint(on_stop.still, ==, 30);
    g_assert_cmpfloat(track_step(&on_stop, 70)->scene.arc.alpha, ==, 170);

    g_auto(Track) between = track_with("alpha=130.5\nmotion=alpha from 100 to 200");
    g_assert_cmpint(between.sliders[0].stops, ==, 102);
    g_assert_cmpint(between.still, ==, 31);

    g_auto(Track) off_path = track_with("alpha=45\nmotion=alpha from 100 to 200");
    g_assert_cmpint(off_path.sliders[0].stops, ==, 101);
    g_assert_cmpint(off_path.still, ==, 101);
}

static void test_whole_steps(void)
{
    g_auto(Track) few = track_with("segments=3\nmotion=segments from 5 to 2");
    g_assert_cmpint(few.sliders[0].stops, ==, 4);
    g_assert_cmpint(few.still, ==, 2);
    g_auto(Track) many = track_with("segments=1\nmotion=segments from 1 to 1024");
    g_assert_cmpint(many.sliders[0].stops, ==, 101);
}

static void test_without_motion(void)
{
    g_auto(Track) plain = track_with("segments=2");
    g_assert_cmpint(plain.sliders[0].control, ==, CONTROL_PROBE);
    g_assert_cmpfloat(track_step(&plain, 50)->scene.probe, ==, 1);
    g_auto(Track) cone = track_with("method=rational\npage=weights");
    g_assert_cmpfloat(track_step(&cone, cone.still)->place, ==, 0.1);
    g_auto(Track) staged = track_with("controls=none");
    g_assert_cmpuint(staged.steps->len, ==, 1);
    g_auto(Track) table = track_with("panel=table");
    g_assert_cmpuint(table.steps->len, ==, 1);
}

static void test_every_control(void)
{
    static const char *const scenes[] = {
        "controls=alpha",
        "controls=segments",
        "controls=method",
        "controls=degree\nmethod=best",
        "controls=ends\nmethod=best",
        "controls=handle\nmethod=custom",
        "controls=rho\nmethod=scaled",
        "controls=weights\nmethod=rational",
        "controls=ratio",
        "controls=grid",
        "controls=gain",
        "controls=probe",
        "controls=segments, ends\nmethod=best",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++) {
        g_test_message("%s", scenes[i]);
        g_autoptr(Lecture) lecture = lecture_of((const char *const[]){scenes[i], NULL});
        g_auto(Study) study = study_of(&lecture_slide(lecture, 0)->scene);
        g_auto(Track) track = track_of(&study);
        g_assert_cmpint(track.sliders[0].stops, >=, 4);
        g_assert_false(track_lacks_controls(&track, &study.scene));
        g_assert_true(scene_equal(&track_step(&track, track.still)->scene, &study.scene));
        g_assert_cmpstr(track_slider_name(&track, 0, &study).text, !=, "");
    }
}

static void test_exercise_without_solution(void)
{
    static const char *const exercises[] = {
        "method=custom\nhandle=0.5\ncontrols=handle\ntarget=0.0002",
        "method=scaled\nrho=1\ncontrols=rho\ntarget=0.00014",
        "method=free\nalpha=90\nsegments=1\npoints=1 0; 1 1; 0 1\ncontrols=weights\ntarget=1e-6"};
    for (size_t i = 0; i < G_N_ELEMENTS(exercises); i++) {
        g_auto(Track) track = track_with(exercises[i]);
        g_assert_true(track_reaches_target(&track));
        g_assert_cmpint(track.solved, ==, -1);
        g_assert_cmpuint(track.steps->len, <, 200);
    }
    g_auto(Track) hopeless = track_with("method=custom\ncontrols=handle\ntarget=0.0001");
    g_assert_false(track_reaches_target(&hopeless));
}

static void test_too_many_controls(void)
{
    g_auto(Track) track =
        track_with("controls=alpha, segments\ntarget=0.00001\nsolution=segments 8");
    g_assert_cmpint(track.slider_count, ==, 0);
    g_assert_cmpint(track.glide, ==, 1);
    g_assert_cmpint(track_step(&track, track.solved)->scene.arc.segments, ==, 8);
}

static void cancel(int done, int all, void *cancellable)
{
    g_assert_cmpint(done, ==, 1);
    g_assert_cmpint(all, >, 90);
    g_cancellable_cancel(cancellable);
}

static void test_course_cancelled(void)
{
    write_file(COURSE_CONTENTS_FILE, "old");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(course_save(".", &(Progress){cancellable, cancel, cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_autofree char *kept = read_file(COURSE_CONTENTS_FILE);
    g_assert_cmpstr(kept, ==, "old");
    g_assert_cmpint(count_files("."), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/track/lessons", test_lessons);
    g_test_add_func("/track/saved-place", test_saved_place);
    g_test_add_func("/track/whole-steps", test_whole_steps);
    g_test_add_func("/track/without-motion", test_without_motion);
    g_test_add_func("/track/every-control", test_every_control);
    g_test_add_func("/track/exercise-without-solution", test_exercise_without_solution);
    g_test_add_func("/track/too-many-controls", test_too_many_controls);
    add_test_in_folder("/course/cancelled", test_course_cancelled);
    return g_test_run();
}
