#include "app/lecture/staging-editor.h"

#include <glib/gi18n.h>

#include "app/common/field.h"
#include "app/common/template.h"
#include "interaction/document.h"
#include "interaction/staging-choices.h"
#include "scene/settings.h"
#include "scene/word-list.h"

/* In pixels. */
enum { GAP = 6, MOST_LIST_HEIGHT = 360 };

typedef struct {
    const char *setting;
    const char *label;
    const char *tip;
    const char *example; /* for a setting that is typed; NULL for a list */
    const char *command; /* that fills it in from the view; may be NULL */
    const char *command_tip;
} Rule;

static const Rule rules[] = {
    {"panel", N_("Panels"), .tip = N_("What fills the view")},
    {"readout", N_("Readout"), .tip = N_("The figures under the panels")},
    {"controls", N_("Controls"), .tip = N_("The settings that the scene invites one to change")},
    {"spotlight", N_("Spotlight"), .tip = N_("What the scene points at")},
    {"motion", N_("Motion"), N_("What Space plays, and a slider scrubs"), "t from 0 to 1",
     "win.motion-to-view", N_("Move from the scene as saved to this view")},
    {"target", N_("Target"), N_("What an exercise asks for"), .example = "0.001"},
    {"solution", N_("Solution"), N_("What solves the exercise"), "segments 6",
     "win.solution-from-view", N_("Take this view as the solution")},
};

/* One for each widget that edits a setting, which owns it. */
typedef struct {
    ArcModel *model;
    const char *setting;
    GtkWidget *widget;
    bool following; /* the widget is being set from the scene, and not by the writer */
} Editor;

static Editor *editor_new(ArcModel *model, const char *setting, void *widget)
{
    Editor *self = g_new(Editor, 1);
    *self = (Editor){model, setting, widget, false};
    g_object_set_data_full(widget, "arc_editor", self, g_free);
    return self;
}

/* NULL without a lecture. */
static const Scene *saved_scene(const Editor *self)
{
    const Slide *slide = document_slide(arc_model_interaction(self->model));
    return slide != NULL ? &slide->scene : NULL;
}

static char *read_value(void *data)
{
    const Editor *self = data;
    char *text = saved_scene(self) != NULL ? settings_format(saved_scene(self), self->setting)
                                           : g_strdup("");
    if (g_str_equal(text, WORD_LIST_EMPTY))
        *text = '\0';
    return text;
}

static bool write_value(void *data, const char *text)
{
    const Editor *self = data;
    return saved_scene(self) != NULL &&
           document_stage(arc_model_interaction(self->model), self->setting,
                          text[strspn(text, " ")] != '\0' ? text : WORD_LIST_EMPTY);
}

static GtkWidget *new_entry(ArcModel *model, const Rule *rule)
{
    /* Translators: stands in an empty field, before an example. Keep it short. */
    const Phrase example = phrase(_("e.g. %s"), rule->example);
    GtkEntry *entry = g_object_new(GTK_TYPE_ENTRY, "placeholder-text", example.text, "width-chars",
                                   1, "max-width-chars", 1, "hexpand", TRUE, NULL);
    Editor *self = editor_new(model, rule->setting, entry);
    Field *field = field_attach(entry, (FieldValue){read_value, write_value, self}, NULL);
    arc_model_connect(model, CHANGED_LECTURE, entry, G_CALLBACK(field_follow), field);
    arc_model_connect(model, CHANGED_WHOLE, entry, G_CALLBACK(field_reset), field);
    return GTK_WIDGET(entry);
}

/* NULL until the list is first opened. */
static GtkWidget *first_check(const Editor *self)
{
    return g_object_get_data(G_OBJECT(self->widget), "arc_first_check");
}

static void follow_list(Editor *self)
{
    const Scene *scene = saved_scene(self);
    if (scene == NULL)
        return;
    label_update(GTK_LABEL(gtk_menu_button_get_child(GTK_MENU_BUTTON(self->widget))),
                 staging_summary(scene, self->setting).text);
    g_autoptr(GArray) choices = staging_choices(scene, self->setting);
    self->following = true;
    guint i = 0;
    for (GtkWidget *check = first_check(self); check != NULL;
         check = gtk_widget_get_next_sibling(check))
        gtk_check_button_set_active(GTK_CHECK_BUTTON(check),
                                    g_array_index(choices, Choice, i++).ticked);
    self->following = false;
}

static void on_ticked(GtkWidget *check, Editor *self)
{
    if (self->following || saved_scene(self) == NULL)
        return;
    staging_toggle(arc_model_interaction(self->model), self->setting, gtk_widget_get_name(check));
    /* A tick that was refused goes again. */
    follow_list(self);
}

static void build_list(GtkMenuButton *button, void *data)
{
    Editor *self = data;
    if (first_check(self) != NULL || saved_scene(self) == NULL)
        return;
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    g_autoptr(GArray) choices = staging_choices(saved_scene(self), self->setting);
    for (guint i = 0; i < choices->len; i++) {
        const Choice *choice = &g_array_index(choices, Choice, i);
        GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", choice->label.text, "name",
                                        choice->word, "active", choice->ticked, NULL);
        g_signal_connect(check, "toggled", G_CALLBACK(on_ticked), self);
        gtk_box_append(GTK_BOX(box), check);
    }
    g_object_set_data(G_OBJECT(button), "arc_first_check", gtk_widget_get_first_child(box));
    GtkWidget *scroller = g_object_new(
        GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "propagate-natural-height",
        TRUE, "max-content-height", MOST_LIST_HEIGHT, "overlay-scrolling", FALSE,
        "vscrollbar-policy", GTK_POLICY_ALWAYS, "child", box, NULL);
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL));
}

static GtkWidget *new_list(ArcModel *model, const Rule *rule)
{
    GtkWidget *summary = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "xalign",
                                      0.0, "max-width-chars", 1, "hexpand", TRUE, NULL);
    GtkMenuButton *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "always-show-arrow", TRUE, "child", summary, NULL);
    /* The button would centre it, at its least width. */
    gtk_widget_set_halign(gtk_widget_get_parent(summary), GTK_ALIGN_FILL);
    Editor *self = editor_new(model, rule->setting, button);
    gtk_menu_button_set_create_popup_func(button, build_list, self, NULL);
    arc_model_connect(model, CHANGED_LECTURE, button, G_CALLBACK(follow_list), self);
    follow_list(self);
    return GTK_WIDGET(button);
}

static void follow_circle(Editor *self)
{
    self->following = true;
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->widget),
                                saved_scene(self) == NULL ||
                                    !saved_scene(self)->staging.hides_circle);
    self->following = false;
}

static void on_circle_ticked(GtkCheckButton *check, Editor *self)
{
    if (!self->following)
        write_value(self, gtk_check_button_get_active(check) ? "yes" : "no");
}

static GtkWidget *new_circle_check(ArcModel *model)
{
    GtkWidget *check = gtk_check_button_new_with_label(_("True circle"));
    Editor *self = editor_new(model, "circle", check);
    g_signal_connect(check, "toggled", G_CALLBACK(on_circle_ticked), self);
    arc_model_connect(model, CHANGED_LECTURE, check, G_CALLBACK(follow_circle), self);
    follow_circle(self);
    return check;
}

static GtkWidget *described(GtkWidget *widget, const char *name, const char *tip)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    gtk_widget_set_tooltip_text(widget, tip);
    return widget;
}

static GtkWidget *with_command(GtkWidget *entry, const Rule *rule)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "camera-photo-symbolic",
                                     "action-name", rule->command, "focus-on-click", FALSE, NULL);
    gtk_widget_add_css_class(box, "linked");
    gtk_box_append(GTK_BOX(box), entry);
    gtk_box_append(GTK_BOX(box), described(button, _(rule->command_tip), _(rule->command_tip)));
    return box;
}

GtkWidget *staging_editor_new(ArcModel *model)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", GAP, "row-spacing", GAP / 2,
                                 "css-classes", (const char *[]){"staging", NULL}, NULL);
    int row = 0;
    for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++, row++) {
        GtkWidget *widget =
            described(rule->example != NULL ? new_entry(model, rule) : new_list(model, rule),
                      _(rule->label), _(rule->tip));
        gtk_grid_attach(grid,
                        g_object_new(GTK_TYPE_LABEL, "label", _(rule->label), "xalign", 0.0, NULL),
                        0, row, 1, 1);
        gtk_grid_attach(grid, rule->command != NULL ? with_command(widget, rule) : widget, 1, row,
                        1, 1);
    }
    gtk_grid_attach(grid, new_circle_check(model), 1, row, 1, 1);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                        "propagate-natural-height", TRUE, "child", grid, NULL);
}
