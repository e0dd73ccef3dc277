/* Who keeps a drawing alive, what is kept with it, and what kind of curve it gives. */
#include "support.h"

#include "import/path-data.h"
#include "lecture/draft.h"
#include "lecture/lecture-read.h"
#include "scene/settings.h"
#include "study/history.h"
#include "study/study.h"

#define QUARTER "M1,0C1,.55,.55,1,0,1"
#define CORNER "M0,0h1v1"

static void raise_flag(void *box)
{
    **(bool **)box = true;
    g_atomic_rc_box_release(box);
}

/* A drawing releases its picture when it is freed, so a stand-in for one tells when that is. */
static void notice_freeing(const Drawing *drawing, bool *freed)
{
    bool **box = g_atomic_rc_box_new(bool *);
    *box = freed;
    *freed = false;
    cache_add(drawing->pictures, box, raise_flag);
    g_atomic_rc_box_release(box);
}

/* The caller has the only reference to its drawing. */
static Scene watched_scene(bool *freed)
{
    Scene scene = scene_default();
    scene.source = source_of(path_data_read(QUARTER, NULL));
    notice_freeing(scene.source.drawing, freed);
    return scene;
}

typedef enum { BY_SCENE, BY_SLIDE, BY_STEP, BY_STUDY, BY_COPY, BY_DRAFT, HOLDER_COUNT } Holder;

typedef struct {
    Scene scene;
    Lecture *lecture;
    History history;
    Study study;
    Study copy;
    Draft draft;
} Holders;

static void let_go(Holders *holders, Holder holder)
{
    const Scene plain = scene_default();
    if (holder == BY_SCENE)
        scene_store(&holders->scene, &plain);
    else if (holder == BY_SLIDE)
        lecture_free(holders->lecture);
    else if (holder == BY_STEP)
        history_clear(&holders->history);
    else if (holder == BY_DRAFT)
        draft_clear(&holders->draft);
    else
        study_clear(holder == BY_STUDY ? &holders->study : &holders->copy);
}

static void test_freed_with_last_holder(void)
{
    for (Holder first = 0; first < HOLDER_COUNT; first++) {
        bool freed;
        Holders holders = {.scene = watched_scene(&freed), .lecture = lecture_new("")};
        lecture_insert(holders.lecture, 0, "", "", &holders.scene);
        history_record(&holders.history, &holders.scene, (Origin){0},
                       &(Bookmark){holders.lecture, 0}, true);
        study_update(&holders.study, &holders.scene);
        holders.copy = study_copy(&holders.study);
        scene_store(&holders.draft.view, &holders.scene);
        for (int i = 0; i < HOLDER_COUNT; i++) {
            g_assert_false(freed);
            let_go(&holders, (first + i) % HOLDER_COUNT);
        }
        g_assert_true(freed);
    }
}

static void test_study_moves_on(void)
{
    bool freed;
    const Scene scene = watched_scene(&freed);
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    scene_unref_drawing(&scene);
    study_update(&study, &study.scene);
    g_assert_false(freed);

    const Scene plain = scene_default();
    study_update(&study, &plain);
    g_assert_true(freed);
    g_assert_null(study_arcs(&study));
}

static void test_kept_for_redo(void)
{
    bool freed;
    Scene scene = watched_scene(&freed);
    const Scene plain = scene_default();
    History history = {0};
    Bookmark bookmark = {0};
    history_record(&history, &plain, (Origin){0}, &bookmark, false);
    history_travel(&history, false, &scene, &(Origin){0}, &bookmark);
    g_assert_null(scene.source.drawing);
    g_assert_false(freed);

    history_record(&history, &plain, (Origin){0}, &bookmark, false);
    g_assert_true(freed);
    history_clear(&history);
}

static void test_pool(void)
{
    DrawingPool *pool = drawing_pool_new();
    Scene scenes[] = {scene_default(), scene_default()};
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++)
        g_assert_true(settings_parse(&scenes[i], "path", QUARTER, pool, NULL));
    g_assert_true(scenes[0].source.drawing == scenes[1].source.drawing);

    bool freed;
    notice_freeing(scenes[0].source.drawing, &freed);
    drawing_pool_free(pool);
    g_assert_true(freed);
}

static void test_lecture_shares(void)
{
    Lecture *lecture = lecture_parse_text("[Scene 1]\npath=" QUARTER "\n[Scene 2]\npath=" CORNER
                                          "\n[Scene 3]\npath=" QUARTER "\n");
    const Drawing *drawing = lecture_slide(lecture, 0)->scene.source.drawing;
    g_assert_true(lecture_slide(lecture, 1)->scene.source.drawing != drawing);
    g_assert_true(lecture_slide(lecture, 2)->scene.source.drawing == drawing);

    bool freed;
    notice_freeing(drawing, &freed);
    lecture_remove(lecture, 0);
    g_assert_false(freed);
    lecture_remove(lecture, 1);
    g_assert_true(freed);
    lecture_free(lecture);
}

static void *find_arcs_by_default(void *drawing)
{
    const Criteria criteria = criteria_default();
    return drawing_find_arcs(drawing, &criteria, NULL, NULL);
}

static void test_arc_lists_kept(void)
{
    g_autoptr(Drawing) drawing = path_data_read(QUARTER, NULL);
    g_autoptr(ArcList) first =
        g_thread_join(g_thread_new("find-arcs", find_arcs_by_default, drawing));
    Source source = source_of(drawing);
    g_auto(Measurement) measurement = source_measure(&source);
    g_assert_true(measurement.arcs == first);

    for (int i = 0; i < 100; i++) {
        source.criteria.within += 0.001;
        arc_list_unref(drawing_find_arcs(drawing, &source.criteria, NULL, NULL));
    }
    g_autoptr(ArcList) afresh = find_arcs_by_default(drawing);
    g_assert_true(afresh != first);
    g_assert_cmpint(arc_list_count(first), ==, 1);
}

static void test_kinds(void)
{
    static const struct {
        const char *settings;
        CurveKind kind;
    } cases[] = {
        {"overlay=yes", CURVE_OF_METHOD},
        {"path=" QUARTER, CURVE_OF_DRAWING},
        {"path=" QUARTER " overlay=yes", CURVE_REPLACEMENT},
        {"path=" QUARTER " overlay=yes arc=2", CURVE_NONE},
        {"path=" QUARTER " run=1", CURVE_OF_DRAWING},
        {"path=" CORNER " run=1", CURVE_NONE},
        {"path=" CORNER, CURVE_NONE},
        {"method=rational segments=1", CURVE_OF_METHOD},
    };
    g_auto(Study) study = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Scene scene = scene_of(cases[i].settings);
        study_update(&study, &scene);
        g_assert_cmpint(study.solution.kind, ==, cases[i].kind);
        g_assert_cmpint(study_has_drawn_arc(&study), ==, study.solution.original != NULL);
        g_assert_cmpint(study_shows(&study, PANEL_OUTLINE), ==, cases[i].kind != CURVE_OF_METHOD);
        g_assert_true(study_shows(&study, PANEL_CURVE));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ownership/freed-with-last-holder", test_freed_with_last_holder);
    g_test_add_func("/ownership/study-moves-on", test_study_moves_on);
    g_test_add_func("/ownership/kept-for-redo", test_kept_for_redo);
    g_test_add_func("/ownership/pool", test_pool);
    g_test_add_func("/ownership/lecture-shares", test_lecture_shares);
    g_test_add_func("/ownership/arc-lists-kept", test_arc_lists_kept);
    g_test_add_func("/ownership/kinds", test_kinds);
    return g_test_run();
}
