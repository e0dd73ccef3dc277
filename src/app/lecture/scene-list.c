#include "app/lecture/scene-list.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "app/lecture/staging-editor.h"
#include "app/lecture/typing.h"
#include "interaction/document.h"

/* As the style sheet has it. */
enum { ROW_GAP = 2 };

struct _ArcSceneList {
    AdwBin parent;
    ArcModel *model;
    Interaction *interaction; /* the model's; NULL once the list is disposed of */
    bool following;
    GtkEditable *lecture_title;
    GtkWidget *list;
    GtkSingleSelection *selection;
    GtkStringList *rows;
    GtkEditable *scene_title;
    GtkWidget *caption_view;
    GtkTextBuffer *caption;
    GtkEditable *answer;
    GtkStack *pages;
    AdwBin *staging_place; /* empty until the list is first shown */
    int dragged;           /* the row that a drag began on, or −1 */
    double row_pitch;
    bool reordered; /* by this drag */
};

G_DEFINE_FINAL_TYPE(ArcSceneList, arc_scene_list, ADW_TYPE_BIN)

static Phrase row_text(ArcSceneList *self, int index)
{
    const char *title = lecture_slide(document_lecture(self->interaction), index)->title;
    return phrase("%d   %s", index + 1, *title != '\0' ? title : _("Untitled"));
}

static void fill_rows(ArcSceneList *self)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (int i = 0; i < document_length(self->interaction); i++)
        g_strv_builder_add(builder, row_text(self, i).text);
    g_auto(GStrv) rows = g_strv_builder_end(builder);
    self->following = true;
    gtk_string_list_splice(self->rows, 0, g_list_model_get_n_items(G_LIST_MODEL(self->rows)),
                           (const char *const *)rows);
    self->following = false;
}

static char *caption_text(ArcSceneList *self)
{
    char *text;
    g_object_get(self->caption, "text", &text, NULL);
    return text;
}

/* The entry's own undo would bring back the words of another scene. */
static void show_text(GtkEditable *entry, const char *text)
{
    if (g_str_equal(gtk_editable_get_text(entry), text))
        return;
    gtk_editable_set_enable_undo(entry, FALSE);
    gtk_editable_set_text(entry, text);
    gtk_editable_set_enable_undo(entry, TRUE);
}

static void update(ArcSceneList *self)
{
    const Slide *slide = document_slide(self->interaction);
    if (slide == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const int index = document_index(self->interaction);
    const Phrase row = row_text(self, index);
    g_autofree char *caption = caption_text(self);
    self->following = true;
    if (g_strcmp0(gtk_string_list_get_string(self->rows, index), row.text) != 0)
        gtk_string_list_splice(self->rows, index, 1, (const char *const[]){row.text, NULL});
    gtk_single_selection_set_selected(self->selection, index);
    gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", index);
    show_text(self->lecture_title, document_lecture(self->interaction)->title);
    show_text(self->scene_title, slide->title);
    show_text(self->answer, slide->answer);
    if (!g_str_equal(caption, slide->caption))
        gtk_text_buffer_set_text(self->caption, slide->caption, -1);
    self->following = false;
}

static gboolean update_when_idle(void *data)
{
    ArcSceneList *self = data;
    if (self->interaction != NULL)
        update(self);
    return G_SOURCE_REMOVE;
}

/* The present scene stays in sight. The list cannot be scrolled while it is being laid out. */
static void on_list_resized(ArcSceneList *self)
{
    g_idle_add_full(G_PRIORITY_DEFAULT_IDLE, update_when_idle, g_object_ref(self), g_object_unref);
}

/* Whether a change in a field or in the list is the viewer's, and has a lecture to go to. */
static bool is_edit(const ArcSceneList *self)
{
    return !self->following && self->interaction != NULL && document_length(self->interaction) > 0;
}

static void on_selected(ArcSceneList *self)
{
    const guint selected = gtk_single_selection_get_selected(self->selection);
    /* Putting the selection back from within this handler calls it again afterwards. */
    if (!is_edit(self) || selected == GTK_INVALID_LIST_POSITION ||
        (int)selected == document_index(self->interaction))
        return;
    if (document_asks_before(self->interaction, (int)selected))
        update(self);
    else
        document_go(self->interaction, (int)selected);
}

/* Both pages are as tall as this one, so that the tabs stay under the pointer. */
static void build_staging(ArcSceneList *self)
{
    if (self->model != NULL && adw_bin_get_child(self->staging_place) == NULL)
        adw_bin_set_child(self->staging_place, staging_editor_new(self->model));
}

static void on_lecture_title(ArcSceneList *self)
{
    if (is_edit(self))
        document_set_title(self->interaction, gtk_editable_get_text(self->lecture_title));
}

static void on_words(ArcSceneList *self)
{
    if (!is_edit(self))
        return;
    g_autofree char *caption = caption_text(self);
    document_set_words(self->interaction, gtk_editable_get_text(self->scene_title), caption,
                       gtk_editable_get_text(self->answer));
}

static void on_title_done(ArcSceneList *self)
{
    gtk_widget_grab_focus(self->caption_view);
}

/* Each row starts with its number. */
static void on_drag_begin(ArcSceneList *self, double x, double y)
{
    GtkWidget *row = gtk_widget_pick(self->list, x, y, GTK_PICK_DEFAULT);
    while (row != NULL && row != self->list && gtk_widget_get_parent(row) != self->list)
        row = gtk_widget_get_parent(row);
    self->dragged = -1;
    self->reordered = false;
    if (row == NULL || row == self->list)
        return;
    self->dragged =
        (int)g_ascii_strtoll(
            gtk_inscription_get_text(GTK_INSCRIPTION(gtk_widget_get_first_child(row))), NULL, 10) -
        1;
    self->row_pitch = gtk_widget_get_allocated_height(row) + ROW_GAP;
}

/* The scene moves with the pointer, so the list always shows the order that letting go gives. */
static void on_drag_update(ArcSceneList *self, double dx G_GNUC_UNUSED, double dy, GtkGesture *drag)
{
    if (self->dragged < 0 || document_length(self->interaction) <= self->dragged)
        return;
    const int to = (int)CLAMP(self->dragged + round(dy / self->row_pitch), 0,
                              document_length(self->interaction) - 1);
    if (!self->reordered && to == self->dragged)
        return;
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    if (!self->reordered && document_asks_before(self->interaction, self->dragged)) {
        self->dragged = -1;
        return;
    }
    if (!self->reordered && document_index(self->interaction) != self->dragged)
        document_go(self->interaction, self->dragged);
    document_move(self->interaction, to, self->reordered);
    self->reordered = true;
}

static void arc_scene_list_dispose(GObject *object)
{
    ArcSceneList *self = ARC_SCENE_LIST(object);
    self->interaction = NULL;
    g_clear_object(&self->model);
    G_OBJECT_CLASS(arc_scene_list_parent_class)->dispose(object);
}

static void arc_scene_list_class_init(ArcSceneListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = arc_scene_list_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "scene-list.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, lecture_title);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, list);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, selection);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, rows);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, scene_title);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, caption);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, caption_view);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, answer);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, pages);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneList, staging_place);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_lecture_title);
    gtk_widget_class_bind_template_callback(widget_class, on_words);
}

static void arc_scene_list_init(ArcSceneList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    void *const fields[] = {self->lecture_title, self->scene_title, self->caption_view,
                            self->answer};
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
        typing_expand_in(fields[i]);
    g_signal_connect_swapped(self->scene_title, "activate", G_CALLBACK(on_title_done), self);
    g_signal_connect(self, "notify::visible", G_CALLBACK(build_staging), NULL);
    g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->list)),
                            "notify::page-size", G_CALLBACK(on_list_resized), self,
                            G_CONNECT_SWAPPED);

    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    gtk_event_controller_set_propagation_phase(drag, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    gtk_widget_add_controller(self->list, drag);
}

void arc_scene_list_set_model(ArcSceneList *self, ArcModel *model)
{
    self->model = g_object_ref(model);
    self->interaction = arc_model_interaction(model);
    arc_model_follow(model, CHANGED_SLIDES, self, G_CALLBACK(fill_rows));
    arc_model_follow(model, CHANGED_LECTURE, self, G_CALLBACK(update));
}

void arc_scene_list_focus_title(ArcSceneList *self)
{
    gtk_stack_set_visible_child_name(self->pages, "words");
    gtk_widget_grab_focus(GTK_WIDGET(self->scene_title));
}
