/* No work is lost: to a crash, a logout, another editor, or a view that was never stored. */
#include <glib/gstdio.h>

#include "app/model/preferences.h"
#include "harness.h"
#include "lecture/draft.h"
#include "lecture/lecture-load.h"
#include "support.h"

/* The linker sends the program's requests to the desktop here. */
static GtkApplicationInhibitFlags inhibited;

guint __wrap_gtk_application_inhibit(GtkApplication *application, GtkWindow *window,
                                     GtkApplicationInhibitFlags flags, const char *reason);
guint __wrap_gtk_application_inhibit(GtkApplication *application G_GNUC_UNUSED, GtkWindow *window,
                                     GtkApplicationInhibitFlags flags,
                                     const char *reason G_GNUC_UNUSED)
{
    g_assert_true(window != NULL && gtk_widget_get_realized(GTK_WIDGET(window)));
    inhibited |= flags;
    return flags;
}

void __wrap_gtk_application_uninhibit(GtkApplication *application, guint cookie);
void __wrap_gtk_application_uninhibit(GtkApplication *application G_GNUC_UNUSED, guint cookie)
{
    inhibited &= ~cookie;
}

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "arcscope", "drafts", NULL);
}

static int count_drafts(void)
{
    g_autofree char *folder = drafts_folder();
    return g_file_test(folder, G_FILE_TEST_IS_DIR) ? count_files(folder) : 0;
}

static void erase_drafts(void)
{
    g_autofree char *folder = drafts_folder();
    g_autofree char *quoted = g_shell_quote(folder);
    run_free(run_shell("rm -rf %s", quoted));
}

static ArcWindow *start(GSettings *settings, const Launch *launch)
{
    ArcWindow *window =
        arc_window_new(GTK_APPLICATION(g_application_get_default()), settings, launch);
    arc_window_start(window, launch);
    harness_settle(window);
    return window;
}

static void test_draft_is_offered(void)
{
    erase_drafts();
    ArcWindow *window = harness_open(1360, 860, "alpha=45");
    harness_send(window, "key ctrl+n ctrl+n");
    harness_send(window, "type Half-ty");
    g_assert_cmpint(inhibited, ==, GTK_APPLICATION_INHIBIT_LOGOUT);
    while (count_drafts() == 0)
        g_main_context_iteration(NULL, TRUE);

    /* Its window is still open, so it is nobody else's to take. */
    g_auto(Draft) held = {0};
    g_assert_null(draft_slot_claim(&held));
    harness_close(window);
    g_assert_cmpint(inhibited, ==, 0);

    window = start(NULL, &(Launch){0});
    harness_respond(window, "close");
    harness_close(window);
    window = start(NULL, &(Launch){0});
    assert_contains(harness_dialog_body(window), "2 scenes");
    harness_respond(window, "recover");
    Interaction *document = window->workspace.interaction;
    g_assert_cmpstr(document_slide(document)->title, ==, "Half-ty");
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 45);
    g_assert_true(document_is_modified(document));
    g_assert_cmpint(count_drafts(), ==, 1);

    g_assert_true(document_save(document, "kept.arcscope", NULL));
    g_assert_cmpint(count_drafts() + inhibited, ==, 0);
    harness_close(window);
}

static double saved_alpha(void)
{
    g_autoptr(Lecture) lecture = lecture_load("talk.arcscope", NULL, NULL);
    return lecture_slide(lecture, 0)->scene.arc.alpha;
}

static void test_change_on_disk(void)
{
    write_file("talk.arcscope", "[Scene 1]\nalpha=45\n[Scene 2]\nalpha=50\n");
    ArcWindow *window = harness_open(1024, 600, "");
    window_open_path(&window->workspace, "talk.arcscope");
    harness_act(window, "win.next");
    write_file("talk.arcscope", "[Scene 1]\nalpha=45\n[Scene 2]\nalpha=60\n");
    while (harness_study(window)->solution.arc.alpha != 60)
        g_main_context_iteration(NULL, TRUE);

    harness_act(window, "win.add-scene");
    write_file("talk.arcscope", "[Scene 1]\nalpha=70\n");
    while (strstr(harness_toast(window), "and here too") == NULL)
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpint(document_length(window->workspace.interaction), ==, 3);

    harness_act(window, "win.save");
    harness_respond(window, "close");
    g_assert_cmpfloat(saved_alpha(), ==, 70);
    harness_act(window, "win.save");
    harness_respond(window, "overwrite");
    g_assert_cmpfloat(saved_alpha(), ==, 45);
    harness_act(window, "win.save");
    g_assert_null(harness_dialog(window));
    harness_close(window);
}

static void test_change_behind_a_link(void)
{
    g_assert_cmpint(g_mkdir("elsewhere", 0700), ==, 0);
    write_file("elsewhere/talk.arcscope", "[Scene 1]\nalpha=45\n");
    g_assert_cmpint(symlink("elsewhere/talk.arcscope", "link.arcscope"), ==, 0);
    ArcWindow *window = harness_open(1024, 600, "");
    window_open_path(&window->workspace, "link.arcscope");
    write_file("elsewhere/talk.arcscope", "[Scene 1]\nalpha=60\n");
    while (harness_study(window)->scene.arc.alpha != 60)
        g_main_context_iteration(NULL, TRUE);
    assert_contains(harness_toast(window), "was read again");
    harness_close(window);
}

static void test_damaged_draft_is_named(void)
{
    erase_drafts();
    g_autofree char *folder = drafts_folder();
    g_autofree char *path = g_build_filename(folder, "1-cut-short.draft", NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    write_file(path, "[Dra");
    ArcWindow *window = start(NULL, &(Launch){0});
    assert_contains(harness_dialog_body(window), "1-cut-short.draft");
    harness_respond(window, "close");
    g_assert_cmpint(count_drafts(), ==, 1);
    harness_close(window);
    erase_drafts();
}

static void test_view_is_offered(void)
{
    write_file("talk.arcscope", "[Scene 1]\nalpha=45\n");
    ArcWindow *window = harness_open(1024, 600, "");
    window_open_path(&window->workspace, "talk.arcscope");
    interaction_set(window->workspace.interaction, "alpha", "46");
    harness_act(window, "win.save");
    harness_respond(window, "keep");
    g_assert_cmpfloat(saved_alpha(), ==, 45);
    harness_act(window, "win.save");
    harness_respond(window, "update");
    g_assert_cmpfloat(saved_alpha(), ==, 46);
    harness_close(window);
}

static void test_last_lecture(void)
{
    erase_drafts();
    write_file("my_talk.arcscope", "[Scene 1]\nalpha=45\n[Scene 2]\nalpha=50\n");
    g_autoptr(GSettings) settings = preferences_new();
    ArcWindow *window = start(settings, &(Launch){0});
    window_open_path(&window->workspace, "my_talk.arcscope");
    harness_act(window, "win.next");
    harness_close(window);

    window = start(settings, &(Launch){0});
    g_assert_cmpint(document_index(window->workspace.interaction), ==, 1);
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 50);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 3);
    harness_close(window);

    window = start(settings, &(Launch){0});
    g_assert_cmpstr(document_provenance(window->workspace.interaction).lesson, ==,
                    "equioscillation.arcscope");
    GMenuModel *recent = G_MENU_MODEL(window->workspace.recent_menu);
    g_assert_cmpint(g_menu_model_get_n_items(recent), ==, 1);
    g_autoptr(GVariant) address = g_menu_model_get_item_attribute_value(recent, 0, "target", NULL);
    gtk_widget_activate_action_variant(GTK_WIDGET(window), "win.open-recent", address);
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 45);
    harness_close(window);
}

/* Such a scene is too large for the settings, and comes back from its lecture. */
static void test_last_lecture_with_large_drawing(void)
{
    erase_drafts();
    g_autoptr(GString) text = g_string_new("[Scene 1]\npath=M9 0C9 5 5 9 0 9");
    for (int i = 0; i < 1000; i++)
        g_string_append(text, "h1v1");
    write_file("talk.arcscope", text->str);
    g_autoptr(GSettings) settings = preferences_new();
    ArcWindow *window = start(settings, &(Launch){0});
    window_open_path(&window->workspace, "talk.arcscope");
    harness_close(window);

    window = start(settings, &(Launch){0});
    g_assert_nonnull(harness_study(window)->scene.source.drawing);
    g_assert_false(document_has_strayed(window->workspace.interaction));
    harness_close(window);
}

static void test_presenting(void)
{
    ArcWindow *window = start(NULL, &(Launch){.present = true});
    g_assert_cmpint(inhibited, ==, GTK_APPLICATION_INHIBIT_IDLE);

    /* As GTK says it when the window manager has left the full screen. */
    g_object_notify(G_OBJECT(window), "fullscreened");
    g_assert_true(gtk_widget_get_visible(window->workspace.header));
    g_assert_cmpint(inhibited, ==, 0);
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    add_test_in_folder("/safety/draft-is-offered", test_draft_is_offered);
    add_test_in_folder("/safety/change-on-disk", test_change_on_disk);
    add_test_in_folder("/safety/change-behind-a-link", test_change_behind_a_link);
    add_test_in_folder("/safety/damaged-draft", test_damaged_draft_is_named);
    add_test_in_folder("/safety/view-is-offered", test_view_is_offered);
    add_test_in_folder("/safety/last-lecture", test_last_lecture);
    add_test_in_folder("/safety/large-drawing", test_last_lecture_with_large_drawing);
    add_test_in_folder("/safety/presenting", test_presenting);
    return g_test_run();
}
