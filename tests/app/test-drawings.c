/* A drawing in the window: opening it, choosing in it, and keeping it in a lecture. */
#include "app/common/job.h"
#include "harness.h"
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "render/pages/outline-map.h"
#include "render/pages/readout.h"
#include "support.h"

static const char icon[] =
    "<svg><rect width='40' height='40'/><circle cx='32' cy='8' r='5'/><text>a</text>"
    "<path transform='rotate(30 20 20)' d='M30 20C30 25.52 25.52 30 20 30S10 25.52 10 20 14.48 10 "
    "20 10 30 14.48 30 20z'/></svg>";

static const Source *source_in(ArcWindow *window)
{
    return &harness_study(window)->scene.source;
}

/* Reading that takes a while shows its progress in a dialog too. */
static bool shows_dialog(ArcWindow *window, const char *heading)
{
    GtkWindow *dialog = harness_dialog(window);
    return dialog != NULL &&
           g_str_equal(adw_message_dialog_get_heading(ADW_MESSAGE_DIALOG(dialog)), heading);
}

static void wait_for_reading(ArcWindow *window)
{
    while (source_in(window)->drawing == NULL &&
           !shows_dialog(window, "The Drawing Was Not Opened"))
        g_main_context_iteration(NULL, TRUE);
    harness_settle(window);
}

static ArcWindow *open_pasted(const char *text)
{
    ArcWindow *window = harness_open(1360, 860, "");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), text);
    harness_send(window, "key ctrl+v");
    wait_for_reading(window);
    return window;
}

static ArcPanelView *outline_of(ArcWindow *window)
{
    return arc_stage_view(window->workspace.stage, PANEL_OUTLINE);
}

static Point middle_of(ArcWindow *window, int segment)
{
    const Press press = harness_press(window, PANEL_OUTLINE);
    const OutlineMap map = outline_map_new(source_in(window), press.theme, press.area);
    const Bezier curve = outline_map_segment(&map, segment - 1);
    return bezier_point(&curve, 0.5);
}

static void click_segment(ArcWindow *window, int segment)
{
    harness_point(window, outline_of(window), middle_of(window, segment));
    harness_send(window, "click 1");
}

static void assert_readout(ArcWindow *window, const char *words)
{
    assert_contains(readout_text(harness_study(window)).text, words);
}

static void test_paste_and_choose(void)
{
    ArcWindow *window = open_pasted(icon);
    assert_contains(harness_toast(window), "text");
    assert_readout(window, "radius 10 · deviation 2.121×10⁻³");
    assert_readout(window, "rounded to 2 decimals");
    click_segment(window, 6);
    assert_readout(window, "centre (32, 8) · radius 5 · drawn as an exact circle");
    harness_send(window, "key O");
    g_assert_cmpint(harness_study(window)->solution.measurement.index, ==, 1);

    harness_drag(window, outline_of(window), middle_of(window, 12), middle_of(window, 9));
    g_assert_true(source_in(window)->run.first == 12 && source_in(window)->run.last == 9);
    g_assert_cmpfloat_with_epsilon(harness_study(window)->solution.arc.alpha, 180, 1e-9);
    click_segment(window, 2);
    assert_readout(window, "too straight");

    harness_act(window, "win.close-drawing");
    g_assert_false(gtk_widget_get_mapped(GTK_WIDGET(outline_of(window))));
    harness_send(window, "key ctrl+z");
    g_assert_nonnull(source_in(window)->drawing);
    harness_close(window);
}

static void test_our_curve_over_it(void)
{
    ArcWindow *window = open_pasted(icon);
    harness_send(window, "key n");
    const Study *study = harness_study(window);
    g_assert_cmpint(subject_segments(study->solution.subject), ==, 5);
    g_assert_true(study->solution.earlier.subject == study->solution.original);
    g_assert_cmpfloat(point_distance(subject_placed_segment(study->solution.subject, 0).points[0],
                                     subject_placed_segment(study->solution.original, 0).points[0]),
                      <, 1e-12);
    assert_readout(window, "× larger");
    harness_send(window, "key v");
    g_assert_true(study->solution.subject == study->solution.original);
    harness_close(window);
}

static void test_kept_in_a_lecture(void)
{
    ArcWindow *window = open_pasted(icon);
    const Phrase before = readout_text(harness_study(window));
    g_autofree char *text = lecture_serialise_scene(&harness_study(window)->scene);
    g_autoptr(Lecture) lecture = lecture_parse_text(text);
    g_auto(Study) again = {0};
    study_update(&again, &lecture_slide(lecture, 0)->scene);
    g_assert_cmpstr(readout_text(&again).text, ==, before.text);
    g_assert_cmpint(arc_list_count(study_arcs(&again)), ==, 2);
    harness_close(window);
}

static void test_bad_text_loses_nothing(void)
{
    ArcWindow *window = open_pasted("<svg><g></svg>");
    assert_contains(harness_dialog_body(window), "line 1");
    harness_respond(window, "close");
    g_assert_false(harness_can(window, "undo"));
    harness_close(window);
}

static void test_glyph(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_act(window, "win.glyph");
    harness_respond(window, "measure");
    wait_for_reading(window);
    g_assert_true(source_in(window)->y_up);
    g_assert_true(g_str_has_prefix(gtk_window_get_title(GTK_WINDOW(window)), "“O” in "));
    g_assert_cmpuint(source_in(window)->drawing->outlines->len, ==, 2);
    harness_close(window);
}

static void test_list_of_many_arcs(void)
{
    g_autoptr(GString) circles = g_string_new(NULL);
    for (int i = 1; i <= 300; i++)
        g_string_append_printf(circles, "<circle cx='%d' r='%d'/>", 1000 * i, i);
    ArcWindow *window = open_pasted(circles->str);
    const Study *study = harness_study(window);
    GtkWidget *list = harness_find(window->workspace.stage, "list");
    const int first = study->solution.measurement.index;
    harness_point(window, list, (Point){40, 30});
    harness_send(window, "click --repeat 10 --delay 1 5");
    g_assert_cmpfloat(
        gtk_adjustment_get_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(list))), >, 0);
    g_assert_cmpint(study->solution.measurement.index, ==, first);
    harness_point(window, list, (Point){50, 60});
    harness_send(window, "click 1");
    const int rank = arc_list_rank_of(study_arcs(study), study->solution.measurement.index);
    g_assert_cmpint(rank, >, 5);
    harness_send(window, "key Down");
    g_assert_cmpint(study->solution.measurement.index, ==,
                    arc_list_ranked(study_arcs(study), rank + 1));
    harness_close(window);
}

static void note_text(GObject *clipboard, GAsyncResult *result, void *text)
{
    *(char **)text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_assert_nonnull(*(char **)text);
}

static void test_copy_the_replacement(void)
{
    ArcWindow *window = open_pasted("<path transform='scale(3)' d='M10-5v5C10 6 6 10 0 10h-5'/>");
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    harness_click_words(window, "Replacement");
    harness_click_words(window, "Copy");
    g_autofree char *text = NULL;
    gdk_clipboard_read_text_async(clipboard, NULL, note_text, &text);
    while (text == NULL)
        g_main_context_iteration(NULL, TRUE);
    assert_contains(text, "M10-5v5C10 5.5191");
    assert_contains(text, " 10 0 10h-5");
    gdk_clipboard_set_content(clipboard, NULL);
    harness_close(window);
}

/* The lens heads the list, above its two exact arcs. */
static void test_round_outline(void)
{
    ArcWindow *window = open_pasted("M0 0A5.01 5.01 0 0 1 10 0A5.01 5.01 0 0 1 0 0Z");
    g_assert_cmpint(harness_study(window)->solution.measurement.index, ==, 2);
    harness_click_words(window, "exact");
    g_assert_cmpint(harness_study(window)->solution.measurement.index, ==, 0);
    harness_click_words(window, "outline 1");
    g_assert_cmpint(harness_study(window)->solution.measurement.index, ==, 2);
    g_assert_cmpfloat_with_epsilon(harness_study(window)->solution.subject->analysis.max_radial,
                                   0.0321, 1e-4);
    harness_close(window);
}

static void drop(ArcWindow *window, const GValue *value)
{
    gboolean taken = FALSE;
    g_signal_emit_by_name(harness_controller(window, GTK_TYPE_DROP_TARGET), "drop", value, 0.0, 0.0,
                          &taken);
    g_assert_true(taken);
}

static void test_drop_svg_data(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_take_boxed(g_value_init(&value, G_TYPE_BYTES),
                       g_bytes_new_static(icon, sizeof icon - 1));
    drop(window, &value);
    wait_for_reading(window);
    g_assert_cmpint(arc_list_count(study_arcs(harness_study(window))), ==, 2);
    harness_close(window);
}

static void test_drop_several_files(void)
{
    write_file("ring.svg", "<svg><circle r='3'/></svg>");
    ArcWindow *window = harness_open(1024, 600, "");
    GSList *files = g_slist_append(NULL, g_file_new_for_path("photo.png"));
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_take_boxed(g_value_init(&value, GDK_TYPE_FILE_LIST),
                       g_slist_append(files, g_file_new_for_path("ring.svg")));
    drop(window, &value);
    wait_for_reading(window);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "ring.svg – Arcscope");
    assert_contains(harness_toast(window), "1 other is left out");
    harness_act(window, "win.close-drawing");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "Arcscope");
    harness_close(window);
}

static bool work_until_cancelled(void *data G_GNUC_UNUSED, const Progress *progress, GError **error)
{
    while (progress_step(progress, 1, 2, error))
        g_usleep(G_TIME_SPAN_MILLISECOND);
    return false;
}

static void finish_never(void *data G_GNUC_UNUSED, ArcToaster *toaster G_GNUC_UNUSED,
                         const GError *error G_GNUC_UNUSED)
{
    g_assert_not_reached();
}

static void note_freed(void *freed)
{
    *(bool *)freed = true;
}

static void test_long_work_can_be_cancelled(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    bool freed = false;
    job_start(window->workspace.toaster,
              (JobKind){"Endless", work_until_cancelled, finish_never, note_freed}, &freed);
    while (!shows_dialog(window, "Endless"))
        g_main_context_iteration(NULL, TRUE);
    harness_respond(window, "close");
    while (!freed)
        g_main_context_iteration(NULL, TRUE);
    g_assert_null(harness_dialog(window));
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/drawings/paste-and-choose", test_paste_and_choose);
    g_test_add_func("/drawings/our-curve-over-it", test_our_curve_over_it);
    g_test_add_func("/drawings/kept-in-a-lecture", test_kept_in_a_lecture);
    g_test_add_func("/drawings/bad-text-loses-nothing", test_bad_text_loses_nothing);
    g_test_add_func("/drawings/glyph", test_glyph);
    g_test_add_func("/drawings/list-of-many-arcs", test_list_of_many_arcs);
    g_test_add_func("/drawings/copy-the-replacement", test_copy_the_replacement);
    g_test_add_func("/drawings/round-outline", test_round_outline);
    g_test_add_func("/drawings/drop-svg-data", test_drop_svg_data);
    add_test_in_folder("/drawings/drop-several-files", test_drop_several_files);
    g_test_add_func("/drawings/long-work-can-be-cancelled", test_long_work_can_be_cancelled);
    return g_test_run();
}
