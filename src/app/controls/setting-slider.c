#include "app/controls/setting-slider.h"

typedef struct {
    GtkRange *range;
    ArcModel *model;
    const Slider *slider;
    bool following;
    bool dragging;
} Binding;

static const char data_key[] = "arc_setting_slider";

static void binding_free(void *data)
{
    Binding *binding = data;
    g_object_unref(binding->model);
    g_free(binding);
}

static void follow(GtkRange *range)
{
    Binding *binding = g_object_get_data(G_OBJECT(range), data_key);
    const Study *study = arc_model_study(binding->model);
    binding->following = true;
    gtk_range_set_value(range, binding->slider->position(study));
    binding->following = false;
    gtk_accessible_update_property(GTK_ACCESSIBLE(range), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                   binding->slider->speak(study).text, -1);
}

static double snapped_position(const Binding *binding)
{
    const double reach = 4; /* pixels */
    GtkAdjustment *adjustment = gtk_range_get_adjustment(binding->range);
    const double position = gtk_adjustment_get_value(adjustment);
    const double pixel =
        (gtk_adjustment_get_upper(adjustment) - gtk_adjustment_get_lower(adjustment)) /
        gtk_widget_get_width(GTK_WIDGET(binding->range));
    for (const double *mark = binding->slider->marks;
         binding->dragging && mark != NULL && !isnan(*mark); mark++) {
        if (fabs(position - *mark) < reach * pixel)
            return *mark;
    }
    return position;
}

static void on_value_changed(Binding *binding)
{
    if (binding->following)
        return;
    const Study *study = arc_model_study(binding->model);
    const Scene scene = binding->slider->edit(study, snapped_position(binding));
    /* Between two detents nothing changes, and the knob goes back to the one it is on. */
    if (scene_equal(&scene, &study->scene))
        follow(binding->range);
    else
        arc_model_apply(binding->model, &scene);
}

static void end_drag(Binding *binding)
{
    if (binding->dragging)
        arc_model_end_drag(binding->model);
    binding->dragging = false;
}

/* A GtkRange does not say when a drag starts or ends, and its gestures claim the events. */
static gboolean on_event(Binding *binding, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);
    if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) {
        end_drag(binding);
        binding->dragging = true;
        arc_model_begin_drag(binding->model);
    } else if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
               type == GDK_GRAB_BROKEN) {
        end_drag(binding);
    }
    return GDK_EVENT_PROPAGATE;
}

void setting_slider_bind(GtkRange *range, ArcModel *model, const Slider *slider)
{
    Binding *binding = g_new0(Binding, 1);
    *binding = (Binding){.range = range, .model = g_object_ref(model), .slider = slider};
    g_object_set_data_full(G_OBJECT(range), data_key, binding, binding_free);

    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(on_event), binding);
    gtk_widget_add_controller(GTK_WIDGET(range), events);
    g_signal_connect_swapped(range, "value-changed", G_CALLBACK(on_value_changed), binding);
    g_signal_connect_swapped(range, "unmap", G_CALLBACK(end_drag), binding);
    gtk_range_set_round_digits(range, -1);
    arc_model_follow(model, range, G_CALLBACK(follow));
}
