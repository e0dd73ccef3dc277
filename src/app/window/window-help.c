#include "app/window/window-help.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "app/window/help-window.h"
#include "config.h"

static void on_about(ACTION_PARAMETERS)
{
    Workspace *self = data;
    const char *sources[] = {
        ("T. Dokken, M. Dæhlen, T. Lyche, K. Mørken: Good approximation of circles by "
         "curvature-continuous Bézier curves (1990)"),
        "C. de Boor, K. Höllig, M. Sabin: High accuracy geometric Hermite interpolation (1987)",
        "D. Lancaster: Approximating a Circle or an Ellipse Using Four Bezier Cubic Splines (2005)",
        "S. Mortensen: Approximate a circle with cubic Bézier curves",
        "A. Rababah: Quartic approximation of circular arcs using equioscillating error function",
        "Rational Bézier Curves and Circles in Rust",
        NULL,
    };
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", self->window, "application-name", "Arcscope",
        "application-icon", APPLICATION_ID, "version", PACKAGE_VERSION, "comments",
        _("An oscilloscope for Bézier circles: see how closely a curve follows a circle, and how "
          "its error oscillates."),
        /* Translators: say here who or what made the translation. */
        "translator-credits", _("translator-credits"), NULL);
    adw_about_window_add_credit_section(about, _("The methods come from"), sources);
    gtk_window_present(GTK_WINDOW(about));
}

/* Built on first use: it has nearly as many widgets as the rest of the window. */
static void on_shortcuts(ACTION_PARAMETERS)
{
    Workspace *self = data;
    GtkApplicationWindow *window = GTK_APPLICATION_WINDOW(self->window);
    if (gtk_application_window_get_help_overlay(window) == NULL) {
        g_autoptr(GtkBuilder) builder =
            gtk_builder_new_from_resource(RESOURCE_PATH "help-overlay.ui");
        gtk_application_window_set_help_overlay(
            window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "help_overlay")));
    }
    gtk_window_present(GTK_WINDOW(gtk_application_window_get_help_overlay(window)));
}

static void on_help(ACTION_PARAMETERS)
{
    Workspace *self = data;
    if (self->help == NULL)
        self->help = arc_help_window_new(self);
    gtk_window_present(self->help);
}

void window_help_setup(Workspace *self)
{
    static const GActionEntry entries[] = {{.name = "about", .activate = on_about},
                                           {.name = "help", .activate = on_help},
                                           {.name = "show-help-overlay", .activate = on_shortcuts}};
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
}
