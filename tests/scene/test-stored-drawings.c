/* A lecture stores each drawing once, and gives it back as it was. */
#include <string.h>

#include "import/drawing-load.h"
#include "import/path-data.h"
#include "import/sketch.h"
#include "lecture/draft.h"
#include "lecture/lecture-load.h"
#include "lecture/lecture-read.h"
#include "lecture/lecture-size.h"
#include "lecture/lecture-write.h"
#include "support.h"

#define QUARTER "M9 0C9 5 5 9 0 9"
#define ONE_SCENE "[Scene 1]\npath=drawing 1\n[Drawing 1]\n"

static const char part[] =
    "<svg xmlns='http://www.w3.org/2000/svg' width='50mm' height='50mm' viewBox='0 0 100 100'>"
    "<path id=' a #1; \\n' transform='rotate(30 4 5) scale(2)' d='M10,0  c0 5.52-4.48 10-10 10 '/>"
    "<g transform='matrix(1 .2 -.3 -1.1 7 9)'><circle id='hole' cx='20.1' cy='3' r='7.3'/>"
    "<rect x='1' y='2' width='30' height='20' rx='4'/></g>"
    "<path d='M0 0Q0 5.125 5.125 5.125&#10;L9 9M1 1h2v2z L'/><polygon points='0,0 3,1 2,5'/></svg>";

static Scene showing(const Drawing *drawing)
{
    Scene scene = scene_default();
    scene.source = source_of(drawing);
    return scene;
}

static Lecture *parse(const char *text, GPtrArray *warnings, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return lecture_parse(bytes, "talk", warnings, error);
}

static const Drawing *drawing_at(const Lecture *lecture, int index)
{
    return lecture_slide(lecture, index)->scene.source.drawing;
}

static void assert_same_elements(const Drawing *a, const Drawing *b)
{
    g_assert_cmpuint(a->elements->len, ==, b->elements->len);
    for (int i = 0; i < (int)a->elements->len; i++) {
        const Element *before = drawing_element(a, i);
        const Element *after = drawing_element(b, i);
        g_autofree char *data = drawing_element_data(a, before);
        g_assert_cmpstr(after->id, ==, before->id);
        g_assert_cmpstr(after->data, ==, data);
        g_assert_cmpfloat(after->rounding, ==, before->rounding);
        g_assert_cmpint(after->outline_count, ==, before->outline_count);
        const Point probe = {2, 3};
        g_assert_cmpfloat(point_distance(affine_point(&after->transform, probe),
                                         affine_point(&before->transform, probe)),
                          ==, 0);
    }
}

static void assert_same_outlines(const Drawing *a, const Drawing *b)
{
    g_assert_cmpuint(a->outlines->len, ==, b->outlines->len);
    for (int i = 0; i < (int)a->outlines->len; i++) {
        const Subpath *before = &drawing_outline(a, i)->path;
        const Subpath *after = &drawing_outline(b, i)->path;
        g_assert_cmpint(after->count, ==, before->count);
        g_assert_cmpint(after->closed, ==, before->closed);
        g_assert_cmpfloat(after->rounding, ==, before->rounding);
        for (int k = 0; k < before->count; k++)
            g_assert_cmpfloat(point_distance(bezier_point(&after->segments[k], 0.3),
                                             bezier_point(&before->segments[k], 0.3)),
                              <, 1e-11);
    }
}

static void assert_same_arcs(const Drawing *a, const Drawing *b)
{
    const Criteria criteria = criteria_default();
    g_autoptr(ArcList) before = drawing_find_arcs(a, &criteria, NULL, NULL);
    g_autoptr(ArcList) after = drawing_find_arcs(b, &criteria, NULL, NULL);
    g_assert_cmpint(arc_list_count(before), >, 0);
    g_assert_cmpint(arc_list_count(after), ==, arc_list_count(before));
    for (int i = 0; i < arc_list_count(before); i++) {
        g_assert_cmpint(arc_list_ranked(after, i), ==, arc_list_ranked(before, i));
        g_assert_cmpint(arc_list_get(after, i)->exact, ==, arc_list_get(before, i)->exact);
        g_assert_cmpfloat_with_epsilon(arc_list_get(after, i)->truth.radius,
                                       arc_list_get(before, i)->truth.radius, 1e-9);
    }
}

/* Returns the lecture that was read back. */
static Lecture *check_round_trip(const Scene *scene)
{
    g_autofree char *text = lecture_serialise_scene(scene);
    assert_contains(text, "format=2\n");
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_assert_true(g_key_file_load_from_data(file, text, strlen(text), G_KEY_FILE_NONE, NULL));

    Lecture *lecture = lecture_parse_text(text);
    g_assert_true(scene_equal(&lecture_slide(lecture, 0)->scene, scene));
    g_assert_cmpstr(drawing_at(lecture, 0)->name, ==, scene->source.drawing->name);
    assert_same_elements(scene->source.drawing, drawing_at(lecture, 0));
    assert_same_outlines(scene->source.drawing, drawing_at(lecture, 0));
    g_autofree char *again = lecture_serialise(lecture);
    g_assert_cmpstr(again, ==, text);
    return lecture;
}

static void test_svg_file(void)
{
    write_file("part #2.svg", part);
    g_autoptr(Drawing) drawing = drawing_load("part #2.svg", NULL, NULL);
    const Scene scene = showing(drawing);
    g_autoptr(Lecture) lecture = check_round_trip(&scene);
    const Drawing *again = drawing_at(lecture, 0);
    assert_same_arcs(drawing, again);
    g_assert_cmpstr(again->name, ==, "part #2.svg");
    g_assert_cmpfloat(again->mm_per_unit, ==, drawing->mm_per_unit);
    g_assert_cmpfloat_with_epsilon(again->mm_per_unit, 0.5, 1e-15);
    g_assert_cmpstr(drawing_element(again, 0)->data, ==, "M10,0  c0 5.52-4.48 10-10 10 ");
    g_assert_cmpstr(drawing_element(again, 1)->id, ==, "hole");
}

static void test_draft(void)
{
    g_autoptr(Drawing) drawing = drawing_from_text(part, NULL, NULL);
    g_autoptr(Lecture) lecture = lecture_new("");
    const Draft written = {.lecture = lecture, .view = showing(drawing)};
    lecture_insert(lecture, 0, "", "", &written.view);
    DraftSlot *slot = draft_slot_new();
    g_assert_true(draft_slot_write(slot, &written, NULL));
    draft_slot_free(slot);

    g_auto(Draft) draft = {0};
    g_autoptr(DraftSlot) claimed = draft_slot_claim(&draft);
    g_assert_nonnull(claimed);
    assert_same_elements(drawing, draft.view.source.drawing);
    g_assert_true(scene_equal(&draft.view, &lecture_slide(draft.lecture, 0)->scene));
}

/* A font's implied points lie on halves, although it is rounded to whole units. */
static void test_glyph(void)
{
    g_auto(Sketch) sketch = sketch_new();
    sketch.drawing->y_up = true;
    sketch.drawing->mm_per_unit = NAN;
    sketch_move(&sketch, (Point){100.5, 0});
    sketch_curve(&sketch, (const Point[]){{100, 100}, {0, 100.5}}, 2);
    sketch_end_element(&sketch, 1);
    g_autoptr(Drawing) drawing = sketch_finish(&sketch, NULL);
    for (int up = 0; up < 2; up++) {
        Scene scene = showing(drawing);
        scene.source.y_up = up;
        g_autoptr(Lecture) lecture = check_round_trip(&scene);
        g_assert_true(drawing_at(lecture, 0)->y_up && isnan(drawing_at(lecture, 0)->mm_per_unit));
    }
}

static void test_without_shapes(void)
{
    g_autoptr(Drawing) drawing = drawing_new();
    const Scene scene = showing(drawing);
    lecture_free(check_round_trip(&scene));
}

static Drawing *many_curves(void)
{
    g_autoptr(GString) svg = g_string_new("<svg>");
    for (int i = 0; i < 2500; i++)
        g_string_append_printf(svg,
                               "<path id='ring%d' transform='rotate(%d)' d='M%d.1 0c0 5.523-4.477 "
                               "10-10 10s-10-4.477-10-10 4.477-10 10-10 10 4.477 10 10z'/>",
                               i, i, i);
    return drawing_from_text(g_string_append(svg, "</svg>")->str, NULL, NULL);
}

static void test_stored_once(void)
{
    g_autoptr(Drawing) drawing = many_curves();
    g_autoptr(Drawing) reopened = many_curves();
    g_autoptr(Drawing) other = path_data_read(QUARTER, NULL);
    g_assert_cmpint(drawing->segments.count, >=, 10000);
    const Drawing *const shown[] = {drawing, drawing, other, reopened, drawing, drawing};

    g_autoptr(Lecture) lecture = lecture_new("");
    size_t first = 0;
    for (int i = 0; i < (int)G_N_ELEMENTS(shown); i++) {
        const Scene scene = showing(shown[i]);
        lecture_insert(lecture, i, "", "", &scene);
        first = i == 0 ? lecture_size(lecture) : first;
    }
    g_assert_cmpuint(lecture_size(lecture), <, first + 1000);
    g_assert_true(lecture_save(lecture, "talk.arcscope", NULL));
    g_autoptr(Lecture) again = lecture_load("talk.arcscope", NULL, NULL);
    for (int i = 0; i < lecture_length(again); i++)
        g_assert_true((drawing_at(again, i) == drawing_at(again, 0)) == (shown[i] != other));
}

static void test_same_outline_is_not_enough(void)
{
    g_autoptr(Lecture) lecture =
        lecture_parse_text(ONE_SCENE "unit=mm\npath=" QUARTER "\n[Scene 2]\npath=drawing 2\n"
                                     "[Drawing 2]\nunit=2 in\npath=" QUARTER);
    g_assert_cmpfloat(drawing_at(lecture, 1)->mm_per_unit, ==, 50.8);
    g_autofree char *text = lecture_serialise(lecture);
    assert_contains(text, "[Drawing 1]\nunit=mm\n");
    assert_contains(text, "[Drawing 2]\nunit=50.8mm\n");
}

static void test_format_follows_the_drawings(void)
{
    g_autoptr(Lecture) lecture = lecture_parse_text(
        "[Lecture]\nformat=1\n[Scene 1]\n[Scene 2]\npath=" QUARTER " # mine\naxis=up\n");
    g_autofree char *with = lecture_serialise(lecture);
    assert_contains(with, "format=2\n");
    assert_contains(with, "path=drawing 1 # mine\naxis=up\n\n[Drawing 1]\nunit=px\naxis=down\n"
                          "elements=1\nrounding 1=1\npath 1=" QUARTER "\n");
    lecture_remove(lecture, 1);
    g_autofree char *without = lecture_serialise(lecture);
    assert_contains(without, "format=1\n");
    assert_lacks(without, "Drawing");
}

static void test_nothing_is_lost(void)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Lecture) lecture =
        parse("[Drawing 1]\npath 1=not read\n\n# above\n[drawing 7] # beside\npath 2=" QUARTER
              " # after\ncolour=red\n# last\n\n[Scene 1]\nPath: Drawing 7 ; why\n",
              warnings, NULL);
    g_assert_cmpuint(warnings->len, ==, 2);
    assert_contains(warnings->pdata[0], "line 7, [drawing 7]: The unknown key “colour”");
    assert_contains(warnings->pdata[1], "line 1, [Drawing 1]: This section is ignored");

    g_autofree char *text = lecture_serialise(lecture);
    assert_contains(text, "path=drawing 2 # why\n\n"
                          "# above\n[Drawing 2]\n# beside\n# after\ncolour=red\n# last\nunit=px\n");
    assert_contains(text, "\n\n[Drawing 1]\npath 1=not read\n");
    g_autoptr(Lecture) again = lecture_parse_text(text);
    g_autofree char *second = lecture_serialise(again);
    g_assert_cmpstr(second, ==, text);
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"[Scene 1]\npath=drawing 2\n[Drawing 1]\npath=" QUARTER,
         "line 2, [Scene 1]: The file has no section [Drawing 2]"},
        {"[Scene 1]\npath=drawing x", "line 2, [Scene 1]: "},
        {ONE_SCENE, "line 3, [Drawing 1]: This drawing has no path"},
        {ONE_SCENE "path=" QUARTER "\n[Drawing 1]", "line 5, [Drawing 1]: The drawing on line 3"},
        {ONE_SCENE "path 1=M9 0C9 5 5 9 0 9L3", "line 4, [Drawing 1]: Invalid path: at its end"},
        {ONE_SCENE "path 1=M9 0", "line 4, [Drawing 1]: Invalid path: it draws nothing"},
        {ONE_SCENE "path=" QUARTER "\npath 1=M0 0H1", "“path 1” is already on line 4"},
        {ONE_SCENE "path=" QUARTER "\nid 2=b", "line 5, [Drawing 1]: The key “path 2” is missing"},
        {ONE_SCENE "elements=2\npath=" QUARTER, "line 4, [Drawing 1]: Invalid elements “2”"},
        {ONE_SCENE "unit=0mm\npath=" QUARTER, "line 4, [Drawing 1]: Invalid unit"},
        {ONE_SCENE "unit=2\npath=" QUARTER, "Invalid unit"},
        {ONE_SCENE "axis=left\npath=" QUARTER, "Invalid axis"},
        {ONE_SCENE "transform=1 0 0 1 0\npath=" QUARTER, "Invalid transform"},
        {ONE_SCENE "transform=1 1 1 1 0 0\npath=" QUARTER, "Invalid transform"},
        {ONE_SCENE "rounding=-1\npath=" QUARTER, "Invalid rounding"},
        {ONE_SCENE "path=M9 0\nC9 5 5 9 0 9", "line 5, [Drawing 1]: Expected key=value"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(cases[i][0], NULL, &error));
        assert_contains(error->message, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    /* Drafts go into the folder of the test. */
    g_setenv("XDG_STATE_HOME", "state", TRUE);
    g_test_init(&argc, &argv, NULL);
    add_test_in_folder("/stored-drawings/svg-file", test_svg_file);
    add_test_in_folder("/stored-drawings/draft", test_draft);
    g_test_add_func("/stored-drawings/glyph", test_glyph);
    g_test_add_func("/stored-drawings/without-shapes", test_without_shapes);
    add_test_in_folder("/stored-drawings/stored-once", test_stored_once);
    g_test_add_func("/stored-drawings/same-outline", test_same_outline_is_not_enough);
    g_test_add_func("/stored-drawings/format", test_format_follows_the_drawings);
    g_test_add_func("/stored-drawings/nothing-is-lost", test_nothing_is_lost);
    g_test_add_func("/stored-drawings/refusals", test_refusals);
    return g_test_run();
}
