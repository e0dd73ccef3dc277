#include "app/controls/page-bar.h"

#include <glib/gi18n.h>

#include "app/common/template.h"

struct _ArcPageBar {
    AdwBin parent;
    ArcModel *model; /* the stage keeps it alive */
    GtkBox *page_tabs;
    GtkLabel *page_label;
    GMenu *page_menu;
    GtkWidget *show_all;
    GtkButton *lock_button;
};

G_DEFINE_FINAL_TYPE(ArcPageBar, arc_page_bar, ADW_TYPE_BIN)

static const struct {
    const char *label;
    const char *tip;
} pages[PAGE_COUNT] = {
    {N_("Errors"), N_("φ, the radial error and the curvature along t")},
    {N_("Convergence"), N_("How the error falls as segments are added")},
    {N_("Handle"), N_("How the error depends on the handle length L")},
    {N_("Parameter"), N_("How evenly t runs along the arc")},
    {N_("Tolerance"), N_("The fewest segments for a radius and a tolerance")},
    {N_("Numbers"), N_("Control points and coefficients at full precision")},
    {N_("Weights"), N_("The weights as a lift into space, and the cone")},
};

static void add_page(ArcPageBar *self, Page page)
{
    const Phrase action = phrase("win.page::%s", page_ids[page]);
    GtkWidget *tab = gtk_toggle_button_new_with_label(_(pages[page].label));
    gtk_widget_set_tooltip_text(tab, _(pages[page].tip));
    gtk_widget_set_focus_on_click(tab, FALSE);
    gtk_widget_add_css_class(tab, "flat");
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(tab), action.text);
    gtk_box_append(self->page_tabs, tab);
    g_menu_append(self->page_menu, _(pages[page].label), action.text);
}

static void update(ArcPageBar *self)
{
    const Scene *scene = &arc_model_study(self->model)->scene;
    label_update(self->page_label, _(pages[scene->page].label));
    gtk_widget_set_visible(self->show_all, scene->panel != PANEL_ALL);
    const char *padlock =
        scene->locked_radial > 0 ? "changes-prevent-symbolic" : "changes-allow-symbolic";
    if (!g_str_equal(gtk_button_get_icon_name(self->lock_button), padlock))
        gtk_button_set_icon_name(self->lock_button, padlock);
}

static void arc_page_bar_class_init(ArcPageBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "page-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcPageBar, page_tabs);
    gtk_widget_class_bind_template_child(widget_class, ArcPageBar, page_label);
    gtk_widget_class_bind_template_child(widget_class, ArcPageBar, page_menu);
    gtk_widget_class_bind_template_child(widget_class, ArcPageBar, show_all);
    gtk_widget_class_bind_template_child(widget_class, ArcPageBar, lock_button);
}

static void arc_page_bar_init(ArcPageBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (Page page = 0; page < PAGE_COUNT; page++)
        add_page(self, page);
}

GtkWidget *arc_page_bar_new(ArcModel *model)
{
    ArcPageBar *self = g_object_new(ARC_TYPE_PAGE_BAR, NULL);
    self->model = model;
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    return GTK_WIDGET(self);
}
