#include "app/window/film-form.h"

#include "app/common/template.h"
#include "film/encoder.h"

struct _ArcFilmForm {
    AdwBin parent;
    AdwComboRow *film_format; /* in the order of FilmFormat */
    GtkSpinButton *seconds;
    GtkSpinButton *fps;
    GtkSwitch *loop;
    GPtrArray *obstacles; /* for each format a message or NULL; itself NULL until they are known */
};

G_DEFINE_FINAL_TYPE(ArcFilmForm, arc_film_form, ADW_TYPE_BIN)

static FilmFormat format_of(ArcFilmForm *self)
{
    return (FilmFormat)adw_combo_row_get_selected(self->film_format);
}

static void on_changed(ArcFilmForm *self)
{
    g_signal_emit_by_name(self, "changed");
}

static void on_format(ArcFilmForm *self)
{
    if (self->fps == NULL)
        return;
    gtk_spin_button_set_range(self->fps, 1, film_most_fps(format_of(self)));
    gtk_spin_button_set_value(self->fps, film_usual_fps(format_of(self)));
    on_changed(self);
}

/* The way back takes its own time, so that the pace stays. */
static void on_loop(ArcFilmForm *self)
{
    gtk_spin_button_set_value(self->seconds, gtk_spin_button_get_value(self->seconds) *
                                                 (gtk_switch_get_active(self->loop) ? 2 : 0.5));
    on_changed(self);
}

static void find_obstacles(GTask *task, void *source G_GNUC_UNUSED, void *data G_GNUC_UNUSED,
                           GCancellable *cancellable G_GNUC_UNUSED)
{
    GPtrArray *obstacles = g_ptr_array_new_with_free_func(g_free);
    for (FilmFormat format = 0; format < FILM_FORMAT_COUNT; format++) {
        g_autoptr(GError) error = NULL;
        g_ptr_array_add(obstacles,
                        encoder_check(format, NULL, &error) ? NULL : g_strdup(error->message));
    }
    g_task_return_pointer(task, obstacles, (GDestroyNotify)g_ptr_array_unref);
}

static void on_obstacles(GObject *source G_GNUC_UNUSED, GAsyncResult *result, void *data)
{
    g_autofree GWeakRef *reference = data;
    g_autoptr(ArcFilmForm) self = g_weak_ref_get(reference);
    g_weak_ref_clear(reference);
    if (self == NULL)
        return;
    self->obstacles = g_task_propagate_pointer(G_TASK(result), NULL);
    on_changed(self);
}

static void arc_film_form_finalize(GObject *object)
{
    g_clear_pointer(&ARC_FILM_FORM(object)->obstacles, g_ptr_array_unref);
    G_OBJECT_CLASS(arc_film_form_parent_class)->finalize(object);
}

static void arc_film_form_class_init(ArcFilmFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = arc_film_form_finalize;
    g_signal_new("changed", ARC_TYPE_FILM_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "film-form.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcFilmForm, film_format);
    gtk_widget_class_bind_template_child(widget_class, ArcFilmForm, seconds);
    gtk_widget_class_bind_template_child(widget_class, ArcFilmForm, fps);
    gtk_widget_class_bind_template_child(widget_class, ArcFilmForm, loop);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_format);
    gtk_widget_class_bind_template_callback(widget_class, on_loop);
}

static void arc_film_form_init(ArcFilmForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->seconds, FILM_MIN_SECONDS, FILM_MAX_SECONDS);
    gtk_spin_button_set_increments(self->seconds, 1, 5);
    gtk_spin_button_set_increments(self->fps, 5, 10);
    on_format(self);
}

ArcFilmForm *arc_film_form_new(const Scene *scene)
{
    ArcFilmForm *self = g_object_new(ARC_TYPE_FILM_FORM, NULL);
    gtk_spin_button_set_value(self->seconds, film_usual_seconds(scene, false));
    GWeakRef *reference = g_new(GWeakRef, 1);
    g_weak_ref_init(reference, self);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_obstacles, reference);
    g_task_run_in_thread(task, find_obstacles);
    return self;
}

void arc_film_form_settle(ArcFilmForm *self)
{
    gtk_spin_button_update(self->seconds);
    gtk_spin_button_update(self->fps);
}

Film arc_film_form_film(ArcFilmForm *self, const Figure *figure)
{
    const int fps = gtk_spin_button_get_value_as_int(self->fps);
    return film_evened((Film){*figure, format_of(self),
                              film_frames_in(gtk_spin_button_get_value(self->seconds), fps), fps,
                              gtk_switch_get_active(self->loop)});
}

const char *arc_film_form_obstacle(ArcFilmForm *self)
{
    return self->obstacles != NULL ? self->obstacles->pdata[format_of(self)] : NULL;
}
