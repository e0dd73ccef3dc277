/* Films and web pages from the window. */
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>

#include "app/window/export-job.h"
#include "harness.h"
#include "support.h"

static void await_toast(ArcWindow *window, const char *text)
{
    while (strstr(harness_toast(window), text) == NULL)
        harness_settle(window);
}

static const char *summary_of(GtkWindow *dialog)
{
    return gtk_label_get_text(harness_find(dialog, "summary"));
}

static bool can_save(GtkWindow *dialog)
{
    return gtk_widget_get_sensitive(harness_find(dialog, "save_button"));
}

static void test_film_dialog(void)
{
    if (!have_tool("ffmpeg"))
        return;
    ArcWindow *window = harness_open(1024, 600, "segments=1 alpha=90");
    harness_act(window, "win.export-film");
    GtkWindow *dialog = harness_dialog(window);
    g_assert_cmpstr(summary_of(dialog), ==,
                    "120 frames of 1920×1080. The scene has no motion, so the probe runs.");
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(dialog)), <=, 600);

    gtk_switch_set_active(harness_find(dialog, "loop"), TRUE);
    gtk_spin_button_set_value(harness_find(dialog, "width"), 801);
    assert_contains(summary_of(dialog), "240 frames of 802×1080");
    adw_combo_row_set_selected(harness_find(dialog, "film_format"), FILM_GIF);
    assert_contains(summary_of(dialog), "200 frames of 801×1080");
    g_assert_true(can_save(dialog));

    gtk_spin_button_set_value(harness_find(dialog, "width"), 5000);
    assert_contains(summary_of(dialog), "too large for a film");
    g_assert_false(can_save(dialog));
    gtk_window_close(dialog);
    harness_close(window);
}

static void test_dialog_keeps_the_view(void)
{
    ArcWindow *window = harness_open(1024, 600, "panel=printed");
    harness_act(window, "win.export-film");
    assert_contains(summary_of(harness_dialog(window)), "Nothing would move");
    gtk_window_close(harness_dialog(window));
    harness_close(window);
}

static void test_without_ffmpeg(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    g_autofree char *path = g_strdup(g_getenv("PATH"));
    g_setenv("PATH", "/absent", TRUE);
    harness_act(window, "win.export-film");
    GtkWindow *dialog = harness_dialog(window);
    while (can_save(dialog))
        harness_settle(window);
    g_setenv("PATH", path, TRUE);
    assert_contains(summary_of(dialog), "MP4 needs ffmpeg");
    adw_combo_row_set_selected(harness_find(dialog, "film_format"), FILM_PDF);
    g_assert_true(can_save(dialog));
    gtk_window_close(dialog);
    harness_close(window);
}

static void test_jobs(void)
{
    if (!have_tool("ffmpeg"))
        return;
    ArcWindow *window = harness_open(1024, 600, "");
    g_assert_false(harness_can(window, "export-web-page"));
    g_assert_true(harness_can(window, "export-course"));
    Lecture *lecture = lecture_of((const char *const[]){"motion=n from 1 to 3", NULL});
    const Slide *slide = lecture_slide(lecture, 0);
    const Figure figure = {
        .scene = &slide->scene, .title = slide->title, .width = 320, .height = 180};
    film_job_start(window->workspace.toaster, &(Film){figure, FILM_MP4, 6, 30, false}, 1, "a.mp4");
    await_toast(window, "a.mp4");
    web_page_job_start(window->workspace.toaster, lecture, "a.html");
    lecture_free(lecture);
    await_toast(window, "a.html");

    g_autofree char *frames =
        output_of("ffprobe -v error -show_entries stream=nb_frames -of csv a.mp4");
    g_assert_cmpstr(frames, ==, "stream,6\n");
    g_autofree char *html = read_file("a.html");
    assert_contains(html, ">Step 1<");
    harness_close(window);
}

static bool holds_only_old_film(void)
{
    g_autofree char *kept = read_file("a.mp4");
    return g_str_equal(kept, "old") && count_files(".") == 3;
}

/* The stand-in for ffmpeg never ends by itself. */
static void test_cancel(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    write_file("a.mp4", "old");
    write_file("ffmpeg", "#!/bin/sh\necho $$ >pid.new; mv pid.new pid; exec sleep 1d\n");
    g_chmod("ffmpeg", 0700);
    g_autofree char *path = g_strdup(g_getenv("PATH"));
    g_autofree char *here = g_get_current_dir();
    g_autofree char *longer = g_strconcat(here, ":", path, NULL);
    g_setenv("PATH", longer, TRUE);
    const Figure figure = {.scene = &harness_study(window)->scene, .width = 320, .height = 180};
    film_job_start(window->workspace.toaster, &(Film){figure, FILM_MP4, 6, 30, false}, 1, "a.mp4");
    while (harness_dialog(window) == NULL || !g_file_test("pid", G_FILE_TEST_EXISTS))
        harness_settle(window);
    g_setenv("PATH", path, TRUE);

    harness_respond(window, "close");
    g_autofree char *pid = read_file("pid");
    while (kill((pid_t)g_ascii_strtoll(pid, NULL, 10), 0) == 0 || harness_dialog(window) != NULL)
        harness_settle(window);
    g_assert_true(holds_only_old_film());
    g_assert_cmpstr(harness_toast(window), ==, "");
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/sharing/film-dialog", test_film_dialog);
    g_test_add_func("/sharing/dialog-keeps-the-view", test_dialog_keeps_the_view);
    g_test_add_func("/sharing/without-ffmpeg", test_without_ffmpeg);
    add_test_in_folder("/sharing/jobs", test_jobs);
    add_test_in_folder("/sharing/cancel", test_cancel);
    return g_test_run();
}
