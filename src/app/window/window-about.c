#include "app/window/window-about.h"

#include <glib/gi18n.h>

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

void window_about_setup(Workspace *self)
{
    static const GActionEntry entries[] = {{.name = "about", .activate = on_about}};
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
}
