#include "app/window/window-recent.h"

enum { MAX_RECENT = 5 };

static void list_recent(Workspace *self)
{
    g_auto(GStrv) addresses = g_settings_get_strv(self->settings, "recent-lectures");
    g_menu_remove_all(self->recent_menu);
    for (char **address = addresses; *address != NULL; address++) {
        g_autofree char *path = g_filename_from_uri(*address, NULL, NULL);
        if (path == NULL)
            continue;
        /* A lone underscore in a label would make a mnemonic. */
        g_autofree char *name = g_filename_display_basename(path);
        g_autoptr(GString) label = g_string_new(name);
        g_string_replace(label, "_", "__", 0);
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-recent", "s", *address);
        g_menu_append_item(self->recent_menu, item);
    }
}

/* Takes an address off the list, and puts it first again if it is to be kept. */
static void relist(Workspace *self, const char *address, bool kept)
{
    g_auto(GStrv) old = g_settings_get_strv(self->settings, "recent-lectures");
    const char *addresses[MAX_RECENT + 1] = {kept ? address : NULL};
    int count = kept;
    for (char **other = old; *other != NULL && count < MAX_RECENT; other++)
        if (!g_str_equal(*other, address))
            addresses[count++] = *other;
    g_settings_set_strv(self->settings, "recent-lectures", addresses);
}

void window_recent_add(Workspace *self, const char *path)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *address = g_filename_to_uri(absolute, NULL, NULL);
    if (self->settings != NULL && address != NULL)
        relist(self, address, true);
}

void window_recent_forget(Workspace *self, const char *address)
{
    relist(self, address, false);
}

void window_recent_list(Workspace *self)
{
    workspace_connect(self, self->settings, "changed::recent-lectures", G_CALLBACK(list_recent));
    list_recent(self);
}
