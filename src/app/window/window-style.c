#include "app/window/window-style.h"

/* From these sizes up the controls grow with the window, as the panels do. */
static const struct {
    const char *style;
    int width;
    int height;
} sizes[] = {{"roomy", 1700, 950}, {"vast", 2800, 1600}};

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

static void follow_size(Workspace *self, int width, int height)
{
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        widget_set_style(self->window, sizes[i].style,
                         width >= sizes[i].width && height >= sizes[i].height);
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
}
