#include "app/controls/options-panel.h"

#include <glib/gi18n.h>

#include "app/common/gestures.h"
#include "app/common/template.h"
#include "app/controls/entry-binding.h"
#include "geometry/methods/method.h"
#include "interaction/commands.h"

static const struct {
    const char *title;
    const char *command;
    bool of_zeros;
} reshapings[] = {
    {N_("Free the points"), "free", false},
    {N_("Raise the degree"), "raise", false},
    {N_("Lower the degree, keeping the ends"), "lower", false},
    {N_("Lower the degree, with free ends"), "lower-freely", false},
    {N_("Add a pair of zeros"), "add-zeros", true},
    {N_("Remove a pair of zeros"), "remove-zeros", true},
    {N_("Level the peaks"), "level", true},
    {N_("Level them by one step"), "level-once", true},
};

struct _ArcOptionsPanel {
    AdwBin parent;
    ArcModel *model; /* the entries keep it alive */
    GtkEntry *gain_entry;
    GtkBox *compare_groups;
    AdwPreferencesGroup *placement_group;
    GtkScale *ratio_slider;
    GtkEntry *ratio_entry;
    GtkEntry *radius_entry;
    GtkDropDown *unit_list;
    GtkEntry *start_entry;
    GtkEntry *rotation_entry;
    GtkEntry *centre_entry;
    GtkEntry *grid_entry;
    AdwPreferencesGroup *points_group;
    AdwPreferencesGroup *zeros_group;
    GtkLabel *present_marks[METHOD_COUNT];
    AdwActionRow *reshape_rows[G_N_ELEMENTS(reshapings)];
};

G_DEFINE_FINAL_TYPE(ArcOptionsPanel, arc_options_panel, ADW_TYPE_BIN)

static void add_method_row(ArcOptionsPanel *self, AdwPreferencesGroup *group, MethodId id)
{
    const Method *method = method_get(id);
    GtkWidget *check =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "action-name",
                     phrase("win.compare-%s", method->id).text, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(check), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(method->name), -1);
    binding_explain_command(check, self->model);
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _(method->name), "tooltip-text",
                                     _(method->summary), "activatable-widget", check, NULL);
    /* Translators: it marks the present method in a list. Keep it short. */
    self->present_marks[id] = g_object_new(GTK_TYPE_LABEL, "label", _("in use"), "css-classes",
                                           (const char *[]){"dim-label", NULL}, NULL);
    adw_action_row_add_prefix(row, check);
    adw_action_row_add_suffix(row, GTK_WIDGET(self->present_marks[id]));
    adw_preferences_group_add(group, GTK_WIDGET(row));
}

static void add_method_rows(ArcOptionsPanel *self)
{
    for (Family family = 0; family < FAMILY_COUNT; family++) {
        AdwPreferencesGroup *group =
            g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(method_family_name(family)), NULL);
        gtk_box_append(self->compare_groups, GTK_WIDGET(group));
        for (int stop = 0; stop < METHOD_COUNT; stop++)
            if (method_get(method_at_stop(stop))->family == family)
                add_method_row(self, group, method_at_stop(stop));
    }
}

static void add_reshape_rows(ArcOptionsPanel *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(reshapings); i++) {
        self->reshape_rows[i] =
            g_object_new(ADW_TYPE_ACTION_ROW, "title", _(reshapings[i].title), "activatable", TRUE,
                         "action-name", phrase("win.%s", reshapings[i].command).text, NULL);
        adw_action_row_add_suffix(self->reshape_rows[i],
                                  gtk_image_new_from_icon_name("media-playback-start-symbolic"));
        adw_preferences_group_add(reshapings[i].of_zeros ? self->zeros_group : self->points_group,
                                  GTK_WIDGET(self->reshape_rows[i]));
    }
}

/* What does not apply says why, in words that need no hovering. */
static void update(ArcOptionsPanel *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const Interaction *interaction = arc_model_interaction(self->model);
    const Study *study = interaction_study(interaction);
    for (MethodId method = 0; method < METHOD_COUNT; method++)
        gtk_widget_set_visible(GTK_WIDGET(self->present_marks[method]),
                               curve_has_method(study->solution.kind) &&
                                   study->scene.arc.method == method);
    adw_preferences_group_set_description(self->placement_group,
                                          control_obstacle(study, CONTROL_RADIUS));
    for (size_t i = 0; i < G_N_ELEMENTS(reshapings); i++) {
        const char *obstacle =
            interaction_obstacle(interaction, commands_find(reshapings[i].command));
        adw_action_row_set_subtitle(self->reshape_rows[i], obstacle != NULL ? obstacle : "");
    }
}

static void arc_options_panel_class_init(ArcOptionsPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "options-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, gain_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, compare_groups);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, placement_group);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, ratio_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, ratio_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, radius_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, unit_list);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, start_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, rotation_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, centre_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, grid_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, points_group);
    gtk_widget_class_bind_template_child(widget_class, ArcOptionsPanel, zeros_group);
}

static void arc_options_panel_init(ArcOptionsPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *arc_options_panel_new(ArcModel *model)
{
    ArcOptionsPanel *self = g_object_new(ARC_TYPE_OPTIONS_PANEL, NULL);
    self->model = model;
    add_method_rows(self);
    add_reshape_rows(self);
    binding_add_slider(self->ratio_slider, model, CONTROL_RATIO);
    gestures_ignore_wheel(GTK_WIDGET(self->ratio_slider));
    binding_add_unit_list(self->unit_list, model, CONTROL_UNIT);
    binding_add_entry(self->gain_entry, model, CONTROL_GAIN, NULL);
    binding_add_entry(self->ratio_entry, model, CONTROL_RATIO, NULL);
    binding_add_entry(self->radius_entry, model, CONTROL_RADIUS, NULL);
    binding_add_entry(self->start_entry, model, CONTROL_START, NULL);
    binding_add_entry(self->rotation_entry, model, CONTROL_ROTATION, NULL);
    binding_add_entry(self->centre_entry, model, CONTROL_CENTRE, NULL);
    binding_add_entry(self->grid_entry, model, CONTROL_GRID, NULL);
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
    return GTK_WIDGET(self);
}
