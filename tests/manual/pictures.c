/* Makes the manual's pictures, by doing in the real window what the manual says. Each step is
 * checked, so this is also the test that the manual can be followed.
 *
 * Usage: pictures [FOLDER]. Without a folder nothing is saved. */
#include "harness.h"
#include "import/glyph.h"
#include "interaction/grips.h"
#include "interaction/hints.h"
#include "lecture/lessons.h"
#include "support.h"

enum { WIDTH = 1180, HEIGHT = 740 };

static const char *folder;

static Point first_handle(ArcWindow *window)
{
    Point at;
    g_assert_true(interaction_find_ring(window->workspace.interaction, PANEL_CURVE,
                                        (Grip){GRIP_POINT, 0, 1, false}, &at));
    return at;
}

static void drag_the_handle(ArcWindow *window)
{
    ArcPanelView *curve = arc_stage_view(window->workspace.stage, PANEL_CURVE);
    const Point from = first_handle(window);
    harness_drag(window, curve, from, point_add(from, (Point){0, -50}));
    harness_point(window, curve, first_handle(window));
    assert_contains(interaction_hint(window->workspace.interaction).action.text, "handle length");
    g_assert_cmpstr(gtk_label_get_text(harness_find(window, "back_label")), ==,
                    "Back to Equioscillating");
}

static void compare_with_midpoint(ArcWindow *window)
{
    harness_click_words(window, "Options");
    harness_click_words(window, "Compare");
    harness_click_words(window, "Midpoint");
    while (harness_study(window)->scene.compared_count == 0)
        harness_settle(window);
    g_assert_cmpint(harness_study(window)->scene.compared[0], ==, METHOD_MIDPOINT);
}

static void count_segments_for_a_hole(ArcWindow *window)
{
    harness_click_words(window, "Tolerance");
    gtk_widget_grab_focus(harness_find(window->workspace.stage, "radius_entry"));
    harness_send(window, "type '12.5mm\r1um\r'");
    g_assert_cmpint(study_segments(harness_study(window)), ==, 5);
}

static void open_a_glyph(ArcWindow *window)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = glyph_from_font("Inter", "g", &error);
    g_assert_no_error(error);
    interaction_open_drawing(window->workspace.interaction, drawing);
    g_assert_cmpint(harness_study(window)->solution.kind, ==, CURVE_OF_DRAWING);
}

static void open_a_lesson(ArcWindow *window)
{
    Interaction *interaction = window->workspace.interaction;
    document_open_lesson(interaction, lessons_find("equioscillation.arcscope"));
    g_assert_cmpint(document_length(interaction), >, 1);
}

static void level_once(ArcWindow *window)
{
    harness_send(window, "key r");
    g_assert_nonnull(harness_study(window)->solution.earlier.subject);
}

typedef struct {
    const char *name;
    const char *settings;
    void (*steps)(ArcWindow *window); /* may be NULL */
} Picture;

static const Picture pictures[] = {
    {"window", "", NULL},
    {"dragging", "alpha=90 segments=1", drag_the_handle},
    {"comparing", "alpha=90 segments=1", compare_with_midpoint},
    {"tolerance", "", count_segments_for_a_hole},
    {"drawing", "", open_a_glyph},
    {"lesson", "", open_a_lesson},
    {"zeros", "alpha=90 segments=1 method=zeros zeros=0.012,0.095,0.24,0.41", level_once},
    {"cone", "method=rational alpha=120 segments=1 page=weights", NULL},
};

static void make_picture(const void *data)
{
    const Picture *picture = data;
    ArcWindow *window = harness_open(WIDTH, HEIGHT, picture->settings);
    if (picture->steps != NULL)
        picture->steps(window);
    gtk_window_set_focus(GTK_WINDOW(window), NULL);
    harness_settle(window);
    harness_settle(window);

    cairo_surface_t *image = harness_pixels(window);
    if (folder != NULL) {
        g_autofree char *path = g_strdup_printf("%s/%s.png", folder, picture->name);
        g_assert_cmpint(cairo_surface_write_to_png(image, path), ==, CAIRO_STATUS_SUCCESS);
    }
    cairo_surface_destroy(image);
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    folder = argv[1];
    harness_init();
    /* No picture is to catch a widget half way through a change. */
    g_object_set(gtk_settings_get_default(), "gtk-font-name", "Inter 10.5", "gtk-enable-animations",
                 FALSE, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(pictures); i++)
        g_test_add_data_func(phrase("/manual/%s", pictures[i].name).text, &pictures[i],
                             make_picture);
    return g_test_run();
}
