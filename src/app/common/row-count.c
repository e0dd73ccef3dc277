#include "app/common/row-count.h"

struct _ArcRowCount {
    GObject parent;
    guint count;
};

static GType item_type(GListModel *list G_GNUC_UNUSED)
{
    return G_TYPE_OBJECT;
}

static guint item_count(GListModel *list)
{
    return ARC_ROW_COUNT(list)->count;
}

static void *item_at(GListModel *list, guint position)
{
    return position < item_count(list) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = item_type;
    interface->get_n_items = item_count;
    interface->get_item = item_at;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(ArcRowCount, arc_row_count, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

static void arc_row_count_class_init(ArcRowCountClass *class G_GNUC_UNUSED)
{
}

static void arc_row_count_init(ArcRowCount *self G_GNUC_UNUSED)
{
}

void arc_row_count_set(ArcRowCount *self, guint count)
{
    const guint before = self->count;
    self->count = count;
    g_list_model_items_changed(G_LIST_MODEL(self), 0, before, count);
}
