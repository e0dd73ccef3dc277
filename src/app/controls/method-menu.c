#include "app/controls/method-menu.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "text/phrase.h"

static void add_name(GtkStack *names, const char *name)
{
    if (gtk_stack_get_child_by_name(names, name) == NULL)
        gtk_stack_add_named(names, g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, NULL),
                            name);
}

void method_menu_fill(GtkMenuButton *button, GtkStack *names)
{
    g_autoptr(GMenu) menu = g_menu_new();
    for (Family family = 0; family < FAMILY_COUNT; family++) {
        g_autoptr(GMenu) section = g_menu_new();
        for (int stop = 0; stop < METHOD_COUNT; stop++) {
            const Method *method = method_get(method_at_stop(stop));
            if (method->family != family)
                continue;
            g_menu_append(section, _(method->name), phrase("win.method::%s", method->id).text);
            add_name(names, _(method->name));
        }
        g_menu_append_section(menu, _(method_family_name(family)), G_MENU_MODEL(section));
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void method_menu_show_name(GtkStack *names, const char *name)
{
    add_name(names, name);
    gtk_stack_set_visible_child_name(names, name);
}
