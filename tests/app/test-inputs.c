/* The window takes what the command line takes: by paste, by drop and from the glyph dialog. */
#include "harness.h"
#include "support.h"

#define ADDRESS "data:image/svg+xml,%3Csvg%3E%3Ccircle%20id='dot'%20r='3'/%3E%3C/svg%3E"

static const Drawing *await_drawing(ArcWindow *window)
{
    while (harness_study(window)->scene.source.drawing == NULL)
        g_main_context_iteration(NULL, TRUE);
    harness_settle(window);
    return harness_study(window)->scene.source.drawing;
}

static void assert_opens_the_dot(ArcWindow *window)
{
    g_assert_cmpstr(drawing_element(await_drawing(window), 0)->id, ==, "dot");
    harness_act(window, "win.close-drawing");
}

/* Takes the file over. */
static void drop(ArcWindow *window, GFile *file)
{
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_take_boxed(g_value_init(&value, GDK_TYPE_FILE_LIST), g_slist_append(NULL, file));
    gboolean taken = FALSE;
    g_signal_emit_by_name(harness_controller(window, GTK_TYPE_DROP_TARGET), "drop", &value, 0.0,
                          0.0, &taken);
    g_assert_true(taken);
}

static void test_paste_drop_and_open(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    gdk_clipboard_set_text(clipboard, "/* A dot */\na { background: url(\"" ADDRESS "\") }");
    harness_act(window, "win.paste");
    assert_opens_the_dot(window);
    gdk_clipboard_set_content(clipboard, NULL);

    drop(window, g_file_new_for_uri(ADDRESS));
    assert_opens_the_dot(window);
    write_file("icon", "<p>A dot: <svg><circle id=dot r=3></svg>");
    drop(window, g_file_new_for_path("icon"));
    assert_opens_the_dot(window);

    write_file("talk", "[Scene 1]\nalpha=20\n");
    window_open_path(&window->workspace, "talk");
    harness_settle(window);
    g_assert_true(g_str_has_suffix(document_path(window->workspace.interaction), "talk"));
    harness_close(window);
}

static void test_glyph_dialog(void)
{
    static const char *const cases[][2] = {
        {"Inter", "“O” in Inter Regular"},
        {"Inter Semi-Bold Italic", "“O” in Inter Semi Bold Italic"},
        {"DejaVu Sans", "“O” in DejaVu Sans Book"}};
    ArcWindow *window = harness_open(1024, 600, "");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        harness_act(window, "win.glyph");
        GtkWidget *row =
            adw_message_dialog_get_extra_child(ADW_MESSAGE_DIALOG(harness_dialog(window)));
        gtk_font_chooser_set_font(GTK_FONT_CHOOSER(gtk_widget_get_first_child(row)), cases[i][0]);
        harness_respond(window, "measure");
        g_assert_cmpstr(await_drawing(window)->name, ==, cases[i][1]);
        harness_act(window, "win.close-drawing");
    }
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    add_test_in_folder("/inputs/paste-drop-and-open", test_paste_drop_and_open);
    g_test_add_func("/inputs/glyph-dialog", test_glyph_dialog);
    return g_test_run();
}
