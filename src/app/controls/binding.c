#include "app/controls/binding.h"

#include <glib/gi18n.h>

#include "app/common/gestures.h"
#include "interaction/commands.h"
#include "interaction/control-input.h"
#include "interaction/sliders.h"

/* In pixels. */
static const double snap_distance = 4;

static const char *obstacle_of(const Binding *binding)
{
    const Study *study = arc_model_study(binding->model);
    return control_is_shown(study, binding->control) ? control_obstacle(study, binding->control)
                                                     : NULL;
}

static void follow_obstacle(const Binding *binding)
{
    gtk_widget_set_sensitive(binding->widget, obstacle_of(binding) == NULL);
}

static gboolean on_query_tooltip(const Binding *binding, int x G_GNUC_UNUSED, int y G_GNUC_UNUSED,
                                 gboolean by_keyboard G_GNUC_UNUSED, GtkTooltip *tooltip)
{
    if (obstacle_of(binding) == NULL)
        return FALSE;
    gtk_tooltip_set_text(tooltip, obstacle_of(binding));
    return TRUE;
}

void binding_attach(Binding *binding, GCallback update, GDestroyNotify free)
{
    GObject *widget = G_OBJECT(binding->widget);
    g_object_set_data_full(widget, "arc_binding", binding, free);
    g_object_set_data_full(widget, "arc_binding_model", g_object_ref(binding->model),
                           g_object_unref);
    gtk_widget_set_has_tooltip(binding->widget, TRUE);
    g_signal_connect_swapped(widget, "query-tooltip", G_CALLBACK(on_query_tooltip), binding);
    arc_model_connect(binding->model, CHANGED_STUDY, widget, G_CALLBACK(follow_obstacle), binding);
    arc_model_connect(binding->model, CHANGED_STUDY, widget, update, binding);
    follow_obstacle(binding);
    ((void (*)(Binding *))update)(binding);
}

typedef struct {
    Binding binding;
    bool following; /* the widget is being set from the study, and not by the viewer */
    bool held;
} Positioner;

static Positioner *positioner_new(void *widget, ArcModel *model, Control control)
{
    Positioner *self = g_new0(Positioner, 1);
    self->binding = (Binding){widget, model, control};
    return self;
}

static void hold(Positioner *self, bool held)
{
    if (self->held != held)
        interaction_hold_slider(arc_model_interaction(self->binding.model), held);
    self->held = held;
}

static void let_go(Positioner *self)
{
    hold(self, false);
}

static void follow_slider(Positioner *self)
{
    const Study *study = arc_model_study(self->binding.model);
    const Slider *slider = slider_of(self->binding.control);
    self->following = true;
    const int stops = slider->stops != NULL ? slider->stops(study) : 0;
    const double stop = stops > 0 ? (slider->range.high - slider->range.low) / stops : 0;
    gtk_range_set_increments(GTK_RANGE(self->binding.widget), fmax(stop, slider->step),
                             fmax(stop, slider->page));
    gtk_range_set_value(GTK_RANGE(self->binding.widget), slider->position(study));
    self->following = false;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->binding.widget),
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, slider->speak(study).text,
                                   -1);
    /* A dimmed widget hears of no release. */
    if (!gtk_widget_is_sensitive(self->binding.widget))
        let_go(self);
}

static void on_slid(Positioner *self)
{
    if (self->following)
        return;
    GtkWidget *widget = self->binding.widget;
    const Range range = slider_of(self->binding.control)->range;
    const double pixel = (range.high - range.low) / MAX(1, gtk_widget_get_width(widget));
    interaction_slide(arc_model_interaction(self->binding.model), self->binding.control,
                      gtk_range_get_value(GTK_RANGE(widget)),
                      self->held ? snap_distance * pixel : 0);
    /* Between two detents nothing changes, and the knob goes back to the one it is on. */
    follow_slider(self);
}

/* A GtkRange does not say when a drag starts or ends, and its gestures claim the events. */
static gboolean on_event(Positioner *self, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);
    const bool begins = type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN;
    if (begins || type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
        type == GDK_GRAB_BROKEN) {
        let_go(self);
        hold(self, begins);
    }
    return GDK_EVENT_PROPAGATE;
}

void binding_add_slider(GtkScale *slider, ArcModel *model, Control control)
{
    Positioner *self = positioner_new(slider, model, control);
    const Slider *rule = slider_of(control);
    gtk_range_set_range(GTK_RANGE(slider), rule->range.low, rule->range.high);
    gtk_range_set_round_digits(GTK_RANGE(slider), -1);
    binding_attach(&self->binding, G_CALLBACK(follow_slider), g_free);
    if (control == CONTROL_PROBE || control == CONTROL_MOTION)
        arc_model_connect(model, CHANGED_PROBE, slider, G_CALLBACK(follow_slider), self);

    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(on_event), self);
    gtk_widget_add_controller(GTK_WIDGET(slider), events);
    g_signal_connect_swapped(slider, "value-changed", G_CALLBACK(on_slid), self);
    g_signal_connect_swapped(slider, "unmap", G_CALLBACK(let_go), self);
    gestures_end_when_hidden(GTK_WIDGET(slider));
}

static void follow_list(Positioner *self)
{
    const double position =
        slider_of(self->binding.control)->position(arc_model_study(self->binding.model));
    self->following = true;
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->binding.widget), (guint)position);
    self->following = false;
}

static void on_chosen(Positioner *self)
{
    const guint selected = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->binding.widget));
    if (!self->following && selected != GTK_INVALID_LIST_POSITION)
        interaction_slide(arc_model_interaction(self->binding.model), self->binding.control,
                          selected, 0);
}

void binding_add_list(GtkDropDown *list, ArcModel *model, Control control)
{
    Positioner *self = positioner_new(list, model, control);
    binding_attach(&self->binding, G_CALLBACK(follow_list), g_free);
    g_signal_connect_swapped(list, "notify::selected", G_CALLBACK(on_chosen), self);
}

void binding_add_unit_list(GtkDropDown *list, ArcModel *model, Control control)
{
    /* Translators: in a list of units, such as mm. Keep it short. */
    g_autoptr(GtkStringList) units = gtk_string_list_new((const char *const[]){_("no unit"), NULL});
    for (Unit unit = UNIT_NONE + 1; unit <= (Unit)slider_of(control)->range.high; unit++)
        gtk_string_list_append(units, unit_symbol(unit));
    gtk_drop_down_set_model(list, G_LIST_MODEL(units));
    binding_add_list(list, model, control);
}

static gboolean on_query_command(GtkActionable *button, int x G_GNUC_UNUSED, int y G_GNUC_UNUSED,
                                 gboolean by_keyboard G_GNUC_UNUSED, GtkTooltip *tooltip,
                                 ArcModel *model)
{
    const Command *command = commands_find(gtk_actionable_get_action_name(button) + strlen("win."));
    const char *obstacle = interaction_obstacle(arc_model_interaction(model), command);
    gtk_tooltip_set_text(tooltip, obstacle);
    return obstacle != NULL;
}

void binding_explain_command(GtkWidget *button, ArcModel *model)
{
    gtk_widget_set_has_tooltip(button, TRUE);
    g_signal_connect_object(button, "query-tooltip", G_CALLBACK(on_query_command), model, 0);
}
