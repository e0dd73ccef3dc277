#include "app/panels/arc-list-view.h"

#include <glib/gi18n.h>

#include "app/common/row-count.h"
#include "app/common/template.h"
#include "render/pages/arcs-table.h"
#include "scene/describe-drawn.h"

enum { COLUMNS = 3 };

struct _ArcListView {
    AdwBin parent;
    ArcModel *model;     /* the stage keeps it alive */
    const ArcList *arcs; /* a reference to those that are listed; may be NULL */
    ArcRowCount *rows;   /* a row's position is its arc's rank */
    GtkSingleSelection *selection;
    GtkLabel *count;
    GtkLabel *unmeasured;
    AdwBin *heads;
    GtkListView *list;
    bool following; /* the selection is being set from the study, and not by the viewer */
};

G_DEFINE_FINAL_TYPE(ArcListView, arc_list_view, ADW_TYPE_BIN)

static GtkWidget *row_new(void)
{
    static const int characters[COLUMNS] = {5, 0, 10};
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    for (int i = 0; i < COLUMNS; i++)
        gtk_box_append(GTK_BOX(row),
                       g_object_new(GTK_TYPE_LABEL, "xalign", i == 0 ? 0.0 : 1.0, "hexpand", i == 1,
                                    "width-chars", characters[i], NULL));
    return row;
}

static void fill_row(GtkWidget *row, const char *const cells[COLUMNS])
{
    GtkWidget *label = gtk_widget_get_first_child(row);
    for (int i = 0; i < COLUMNS; i++, label = gtk_widget_get_next_sibling(label))
        label_update(GTK_LABEL(label), cells[i]);
}

static void set_up_row(GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item)
{
    gtk_list_item_set_child(item, row_new());
}

static void bind_row(const ArcListView *self, GtkListItem *item)
{
    const int index = arc_list_ranked(self->arcs, (int)gtk_list_item_get_position(item));
    const DrawnArc *arc = arc_list_get(self->arcs, index);
    const Phrase number = describe_item_number(self->arcs, index);
    const Phrase radius = arcs_table_radius(arc);
    const Phrase error = describe_straying(arc, drawn_arc_max_radial(arc));
    fill_row(gtk_list_item_get_child(item),
             (const char *const[]){number.text, radius.text, error.text});
}

static Phrase heading_of(const ArcList *arcs, int count)
{
    if (count == 0)
        return phrase("%s", _("No arcs were found"));
    if (count == 1 || arc_list_outline_count(arcs) > 0)
        return describe_finds(arcs);
    /* Translators: the placeholder is a phrase such as "4 arcs". */
    return phrase(_("%s, the worst first"), describe_finds(arcs).text);
}

static void list_arcs(ArcListView *self, const ArcList *arcs)
{
    const int count = arcs != NULL ? arc_list_length(arcs) : 0;
    arc_row_count_set(self->rows, 0);
    arc_list_unref(self->arcs);
    self->arcs = arc_list_ref(arcs);
    arc_row_count_set(self->rows, count);
    label_update(self->count, heading_of(arcs, count).text);
    label_update(self->unmeasured, arcs != NULL ? describe_unmeasured(arcs).text : "");
    gtk_widget_set_visible(GTK_WIDGET(self->heads), count > 0);
}

static void update(ArcListView *self)
{
    const Study *study = arc_model_study(self->model);
    const ArcList *arcs = study_arcs(study);
    const int index = study->solution.measurement.index;
    const guint rank = arcs != NULL && index >= 0 ? (guint)arc_list_rank_of(arcs, index)
                                                  : GTK_INVALID_LIST_POSITION;
    self->following = true;
    if (arcs != self->arcs)
        list_arcs(self, arcs);
    if (rank != gtk_single_selection_get_selected(self->selection)) {
        gtk_single_selection_set_selected(self->selection, rank);
        if (rank != GTK_INVALID_LIST_POSITION)
            gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u", rank);
    }
    self->following = false;
}

static void on_selected(ArcListView *self)
{
    const guint rank = gtk_single_selection_get_selected(self->selection);
    if (!self->following && rank != GTK_INVALID_LIST_POSITION)
        interaction_choose_arc(arc_model_interaction(self->model),
                               arc_list_ranked(self->arcs, (int)rank));
}

static void arc_list_view_finalize(GObject *object)
{
    ArcListView *self = ARC_LIST_VIEW(object);
    g_object_unref(self->selection);
    arc_list_unref(self->arcs);
    G_OBJECT_CLASS(arc_list_view_parent_class)->finalize(object);
}

static void arc_list_view_class_init(ArcListViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = arc_list_view_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "arc-list-view.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcListView, count);
    gtk_widget_class_bind_template_child(widget_class, ArcListView, unmeasured);
    gtk_widget_class_bind_template_child(widget_class, ArcListView, heads);
    gtk_widget_class_bind_template_child(widget_class, ArcListView, list);
}

static void arc_list_view_init(ArcListView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    adw_bin_set_child(self->heads, row_new());
    fill_row(adw_bin_get_child(self->heads),
             (const char *const[]){_("arc"), _("radius"), _("max |e|")});

    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_row), NULL);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(bind_row), self);
    gtk_list_view_set_factory(self->list, factory);

    self->rows = g_object_new(ARC_TYPE_ROW_COUNT, NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->rows));
    gtk_single_selection_set_autoselect(self->selection, FALSE);
    gtk_single_selection_set_can_unselect(self->selection, TRUE);
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(self->selection));
    g_signal_connect_object(self->selection, "notify::selected", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
}

GtkWidget *arc_list_view_new(ArcModel *model)
{
    ArcListView *self = g_object_new(ARC_TYPE_LIST_VIEW, NULL);
    self->model = model;
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    return GTK_WIDGET(self);
}
