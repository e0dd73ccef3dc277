/* Lectures in the window: making, saving, opening, presenting and exporting them. */
#include <glib/gstdio.h>
#include <string.h>

#include "app/model/preferences.h"
#include "app/window/export-job.h"
#include "app/window/figure-dialog.h"
#include "harness.h"
#include "lecture/lecture-load.h"
#include "lecture/lessons.h"
#include "support.h"

/* Each test runs in a folder of its own. */
static char *scratch_file(const char *name, const char *text)
{
    if (text != NULL)
        write_file(name, text);
    return g_canonicalize_filename(name, NULL);
}

static void test_make_and_save(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_send(window, "key ctrl+n");
    harness_send(window, "type 'a < b & <b>\tman <i>'");
    g_assert_cmpstr(gtk_label_get_text(harness_find(window->workspace.caption_bar, "title")), ==,
                    "a < b & <b>");
    g_assert_cmpstr(gtk_label_get_text(harness_find(window->workspace.caption_bar, "caption")), ==,
                    "man <i>");

    interaction_set(window->workspace.interaction, "segments", "8");
    harness_act(window, "win.add-scene");
    harness_act(window, "win.move-up");
    interaction_set(window->workspace.interaction, "alpha", "90");
    harness_act(window, "win.update-scene");
    harness_act(window, "win.remove-scene");
    g_assert_cmpint(document_length(window->workspace.interaction), ==, 1);
    harness_act(window, "win.undo");
    g_assert_cmpint(document_length(window->workspace.interaction), ==, 2);

    g_autofree char *path = scratch_file("made.arcscope", NULL);
    g_assert_true(document_save(window->workspace.interaction, path, NULL));
    g_assert_false(document_is_modified(window->workspace.interaction));
    g_autoptr(Lecture) saved = lecture_load(path, NULL, NULL);
    g_assert_cmpint(lecture_length(saved), ==, 2);
    g_assert_cmpint(lecture_slide(saved, 0)->scene.arc.segments, ==, 8);
    g_assert_cmpfloat(lecture_slide(saved, 0)->scene.arc.alpha, ==, 90);
    g_assert_cmpstr(lecture_slide(saved, 1)->title, ==, "a < b & <b>");
    g_assert_cmpstr(lecture_slide(saved, 1)->caption, ==, "man <i>");
    harness_close(window);
}

static void test_undo_follows_the_lecture(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 2);
    harness_send(window, "key Next Next ctrl+z");
    g_assert_cmpint(document_index(window->workspace.interaction), ==, 1);
    g_assert_false(document_has_strayed(window->workspace.interaction));

    const Scene stored = document_slide(window->workspace.interaction)->scene;
    const Scene lifted = scene_unfocused(&stored);
    harness_send(window, "key q n");
    g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "revert-scene"));
    harness_send(window, "key ctrl+u ctrl+z ctrl+z");
    g_assert_true(scene_equal(&document_slide(window->workspace.interaction)->scene, &stored));
    g_assert_true(scene_equal(&harness_study(window)->scene, &lifted));

    /* A clicker must work whatever has the focus. */
    gtk_widget_grab_focus(harness_find(window, "alpha_entry"));
    harness_send(window, "key Next");
    g_assert_cmpint(document_index(window->workspace.interaction), ==, 2);
    harness_close(window);
}

static void test_lost_focus_goes_to_the_slider(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 0);
    harness_act(window, "win.scenes");
    g_assert_true(gtk_widget_child_focus(harness_find(window->workspace.scene_list, "list"),
                                         GTK_DIR_TAB_FORWARD));
    harness_act(window, "win.close-lecture");
    harness_settle(window);
    g_assert_true(gtk_widget_is_focus(harness_find(window, "alpha_slider")));

    gtk_widget_grab_focus(GTK_WIDGET(arc_stage_view(window->workspace.stage, PANEL_PHI)));
    harness_send(window, "key alt+5");
    harness_settle(window);
    g_assert_true(gtk_widget_is_focus(harness_find(window, "alpha_slider")));

    gtk_widget_grab_focus(harness_find(window, "tolerance_entry"));
    harness_send(window, "key alt+1");
    harness_settle(window);
    g_assert_true(gtk_widget_is_focus(harness_find(window, "alpha_slider")));
    harness_close(window);
}

static void test_unsaved_work_is_asked_about(void)
{
    g_autofree char *first =
        scratch_file("first.arcscope", "[Lecture]\nformat=1\n[Scene 1]\nalpha=45\n");
    g_autofree char *second =
        scratch_file("second.arcscope", "[Lecture]\nformat=1\n[Scene 1]\nalpha=60\n");
    ArcWindow *window = harness_open(1024, 600, "");
    window_open_path(&window->workspace, first);
    harness_act(window, "win.add-scene");

    gtk_window_close(GTK_WINDOW(window));
    harness_respond(window, "close");
    g_assert_true(gtk_widget_get_visible(GTK_WIDGET(window)));
    window_open_path(&window->workspace, second);
    harness_respond(window, "close");
    g_assert_cmpint(document_length(window->workspace.interaction), ==, 2);

    window_open_path(&window->workspace, second);
    harness_respond(window, "save");
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 60);
    g_autoptr(Lecture) saved = lecture_load(first, NULL, NULL);
    g_assert_cmpint(lecture_length(saved), ==, 2);

    /* A save that fails keeps the work open. */
    harness_act(window, "win.add-scene");
    g_assert_cmpint(g_remove(second), ==, 0);
    g_assert_cmpint(g_mkdir(second, 0700), ==, 0);
    harness_act(window, "win.close-lecture");
    harness_respond(window, "save");
    harness_respond(window, "close");
    g_assert_true(document_is_modified(window->workspace.interaction));
    harness_act(window, "win.close-lecture");
    harness_respond(window, "discard");
    g_assert_null(document_lecture(window->workspace.interaction));
    harness_close(window);
}

static void drop(ArcWindow *window, const char *path)
{
    g_auto(GValue) value = G_VALUE_INIT;
    gboolean taken = FALSE;
    g_value_take_boxed(g_value_init(&value, GDK_TYPE_FILE_LIST),
                       g_slist_append(NULL, g_file_new_for_path(path)));
    g_signal_emit_by_name(harness_controller(window, GTK_TYPE_DROP_TARGET), "drop", &value, 0.0,
                          0.0, &taken);
    g_assert_true(taken);
}

static void test_bad_file_leaves_the_lecture(void)
{
    g_autofree char *odd =
        scratch_file("odd.arcscope", "[Lecture]\nformat=1\n[Scene 1]\nalpha=45\ncolour=red\n");
    g_autofree char *bad =
        scratch_file("bad.arcscope", "[Lecture]\nformat=1\n[Scene 1]\nalpha=<wide>\n");
    ArcWindow *window = harness_open(1024, 600, "");
    drop(window, odd);
    g_assert_nonnull(strstr(harness_dialog_body(window), "colour"));
    harness_respond(window, "close");
    drop(window, bad);
    g_assert_nonnull(strstr(harness_dialog_body(window), "bad.arcscope"));
    harness_respond(window, "close");
    g_assert_cmpstr(document_path(window->workspace.interaction), ==, odd);
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 45);
    harness_close(window);
}

static void test_present_every_lesson(void)
{
    ArcWindow *window = harness_open(1024, 768, "");
    harness_send(window, "key F5");
    g_assert_true(interaction_screen(window->workspace.interaction).presenting);
    g_assert_false(gtk_widget_get_mapped(window->workspace.header));
    g_assert_true(gtk_widget_get_mapped(harness_find(window, "method_slider")));
    g_assert_cmpint(lessons_count(), ==, 12);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 0);
    /* One click after another leads through the whole course. */
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Lecture) expected = lessons_load(lesson);
        g_assert_cmpstr(document_lecture(window->workspace.interaction)->title, ==,
                        expected->title);
        for (int i = 0; i < lecture_length(expected); i++) {
            g_assert_cmpint(document_index(window->workspace.interaction), ==, i);
            g_assert_true(scene_equal(&harness_study(window)->scene,
                                      &document_slide(window->workspace.interaction)->scene));
            GtkWidget *answer = harness_find(window->workspace.caption_bar, "answer");
            g_assert_false(gtk_widget_get_visible(answer));
            if (*lecture_slide(expected, i)->answer != '\0') {
                harness_send(window, "key Next");
                g_assert_true(gtk_widget_get_visible(answer));
            }
            harness_send(window, "key %s", i % 2 == 0 ? "Next" : "Right");
        }
    }
    harness_send(window, "key Prior Left Escape");
    g_assert_cmpint(document_index(window->workspace.interaction), ==,
                    document_length(window->workspace.interaction) - 3);
    g_assert_false(interaction_screen(window->workspace.interaction).presenting);
    harness_close(window);
}

static void test_exports(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    g_auto(GValue) text = G_VALUE_INIT;
    g_auto(GValue) image = G_VALUE_INIT;
    gtk_widget_activate_action(GTK_WIDGET(window), "win.copy-path", "s", "svg");
    g_assert_true(gdk_content_provider_get_value(gdk_clipboard_get_content(clipboard),
                                                 g_value_init(&text, G_TYPE_STRING), NULL));
    g_assert_nonnull(strstr(g_value_get_string(&text), "<svg"));

    harness_act(window, "win.export-figure");
    GtkWindow *dialog = harness_dialog(window);
    g_assert_true(ARC_IS_FIGURE_DIALOG(dialog));
    gtk_spin_button_set_value(harness_find(dialog, "width"), 800);
    g_signal_emit_by_name(harness_find(dialog, "copy_button"), "clicked");
    g_assert_true(gdk_content_provider_get_value(gdk_clipboard_get_content(clipboard),
                                                 g_value_init(&image, GDK_TYPE_TEXTURE), NULL));
    g_assert_cmpint(gdk_texture_get_width(g_value_get_object(&image)), ==, 800);
    gdk_clipboard_set_content(clipboard, NULL);

    interaction_set(window->workspace.interaction, "method", "quartic");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.copy-path", "s", "svg");
    g_assert_nonnull(strstr(harness_dialog_body(window), "csv"));
    harness_respond(window, "close");

    g_autofree char *path = scratch_file("handout.pdf", NULL);
    g_autoptr(Lecture) lesson = lessons_load(0);

    handout_job_start(window->workspace.toaster, lesson, path);
    while (strstr(harness_toast(window), "handout.pdf") == NULL)
        harness_settle(window);
    g_autofree char *pdf = NULL;
    g_assert_true(g_file_get_contents(path, &pdf, NULL, NULL));
    g_assert_true(g_str_has_prefix(pdf, "%PDF"));
    harness_close(window);
}

static void test_help_windows(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    harness_act(window, "win.about");
    g_assert_true(ADW_IS_ABOUT_WINDOW(harness_dialog(window)));
    gtk_window_close(harness_dialog(window));
    for (int use = 0; use < 2; use++) {
        g_assert_null(harness_dialog(window));
        harness_act(window, "win.show-help-overlay");
        g_assert_true(GTK_IS_SHORTCUTS_WINDOW(harness_dialog(window)));
        gtk_window_close(harness_dialog(window));
    }
    harness_close(window);
}

static void test_settings_come_back(void)
{
    g_autoptr(GSettings) settings = preferences_new();
    g_assert_nonnull(settings);
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());
    ArcWindow *window = arc_window_new(application, settings, &(Launch){.scene_given = false});
    gtk_window_set_default_size(GTK_WINDOW(window), 1100, 700);
    gtk_window_present(GTK_WINDOW(window));
    interaction_set(window->workspace.interaction, "alpha", "pi/7");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.style", "s", "dark");
    const Scene scene = harness_study(window)->scene;
    harness_settle(window);
    gtk_window_close(GTK_WINDOW(window));
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);

    window = arc_window_new(application, settings, &(Launch){.scene_given = false});
    int width;
    int height;
    gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
    g_assert_cmpint(height, ==, 700);
    g_assert_cmpint(width, ==, 1100);
    g_assert_true(scene_equal(&harness_study(window)->scene, &scene));
    g_assert_cmpint(stage_palette(), ==, PALETTE_DARK);
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    add_test_in_folder("/lectures/make-and-save", test_make_and_save);
    add_test_in_folder("/lectures/undo", test_undo_follows_the_lecture);
    add_test_in_folder("/lectures/lost-focus", test_lost_focus_goes_to_the_slider);
    add_test_in_folder("/lectures/unsaved-work", test_unsaved_work_is_asked_about);
    add_test_in_folder("/lectures/bad-file", test_bad_file_leaves_the_lecture);
    add_test_in_folder("/lectures/present-every-lesson", test_present_every_lesson);
    add_test_in_folder("/lectures/exports", test_exports);
    add_test_in_folder("/lectures/help-windows", test_help_windows);
    add_test_in_folder("/lectures/settings-come-back", test_settings_come_back);
    return g_test_run();
}
