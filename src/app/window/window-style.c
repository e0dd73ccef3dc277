#include "app/window/window-style.h"

#include <glib/gi18n.h>

#include "interaction/screen.h"

/* The styles of a window of at least these sizes. A wide one has words on its header's buttons, an
 * ample one has space between its tabs, and in the others the controls grow as the panels do. */
static const struct {
    const char *style;
    int width;
    int height;
} sizes[] = {{"wide", 820, 0}, {"ample", 1170, 0}, {"roomy", 1700, 950}, {"vast", 2800, 1600}};

static void on_style(ACTION_PARAMETERS)
{
    Workspace *self = data;
    g_simple_action_set_state(action, value);
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;
    if (g_str_equal(g_variant_get_string(value, NULL), "dark"))
        scheme = ADW_COLOR_SCHEME_FORCE_DARK;
    else if (g_str_equal(g_variant_get_string(value, NULL), "light"))
        scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
    if (self->settings != NULL)
        g_settings_set_value(self->settings, "style", value);
}

static void follow_style(Workspace *self)
{
    widget_set_style(self->window, "dark", stage_palette() == PALETTE_DARK);
}

static void dress_button(GtkButton *button, bool in_words, const char *label, const char *icon)
{
    if (in_words && g_strcmp0(gtk_button_get_label(button), label) != 0)
        gtk_button_set_label(button, label);
    else if (!in_words && gtk_button_get_icon_name(button) == NULL)
        gtk_button_set_icon_name(button, icon);
}

static void dress_header(const Workspace *self)
{
    const bool in_words = gtk_widget_has_css_class(GTK_WIDGET(self->window), "wide");
    const bool presenting = interaction_screen(self->interaction).presenting;
    /* Translators: the second is on the button that ends a presentation. */
    const char *present = !presenting ? _("Present") : _("Leave");
    const char *tooltip =
        presenting ? _("End the presentation (F5)") : _("Fill the screen, with large type (F5)");
    if (g_strcmp0(gtk_widget_get_tooltip_text(GTK_WIDGET(self->present_button)), tooltip) != 0)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->present_button), tooltip);
    dress_button(self->present_button, in_words, present, "x-office-presentation-symbolic");
    dress_button(self->options_button, in_words, _("Options"), "sidebar-show-right-symbolic");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->present_button),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, present, -1);
}

static void follow_size(Workspace *self, int width, int height)
{
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        widget_set_style(self->window, sizes[i].style,
                         width >= sizes[i].width && height >= sizes[i].height);
    dress_header(self);
}

static void on_surface_size(Workspace *self, GParamSpec *property G_GNUC_UNUSED,
                            GdkSurface *surface)
{
    follow_size(self, gdk_surface_get_width(surface), gdk_surface_get_height(surface));
}

static void on_realize(Workspace *self)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(self->window));
    workspace_connect(self, surface, "notify::width", G_CALLBACK(on_surface_size));
    workspace_connect(self, surface, "notify::height", G_CALLBACK(on_surface_size));
}

void window_style_setup(Workspace *self)
{
    static const GActionEntry entries[] = {
        {.name = "style", .parameter_type = "s", .state = "'system'", .change_state = on_style},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
    workspace_connect(self, self->window, "realize", G_CALLBACK(on_realize));
    workspace_connect(self, adw_style_manager_get_default(), "notify::dark",
                      G_CALLBACK(follow_style));
    if (self->settings != NULL) {
        g_autoptr(GVariant) style = g_settings_get_value(self->settings, "style");
        g_action_change_state(G_ACTION(workspace_action(self, "style")), style);
    }
    follow_style(self);
    workspace_follow(self, CHANGED_SCREEN, G_CALLBACK(dress_header));
}
