#include "app/model/glide.h"

#include "study/blend.h"

static const gint64 duration = 700 * G_TIME_SPAN_MILLISECOND;

typedef struct {
    ArcModel *model;
    Study from;
    gint64 started;
    unsigned passage;
} Glide;

static void glide_free(void *data)
{
    g_autofree Glide *glide = data;
    study_clear(&glide->from);
    g_object_unref(glide->model);
}

static gboolean on_tick(GtkWidget *widget G_GNUC_UNUSED, GdkFrameClock *clock, void *data)
{
    Glide *glide = data;
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    glide->started = glide->started != 0 ? glide->started : now;
    const double time = (double)(now - glide->started) / (double)duration;
    Scene scene;
    const bool goes_on = time < 1 && blend_scenes(&glide->from, arc_model_study(glide->model),
                                                  time * time * (3 - 2 * time), &scene);
    return arc_model_pass(glide->model, glide->passage, goes_on ? &scene : NULL);
}

void glide_start(GtkWidget *widget, ArcModel *model, const Study *before)
{
    gboolean animates;
    Scene scene;
    g_object_get(gtk_widget_get_settings(widget), "gtk-enable-animations", &animates, NULL);
    if (!animates || !blend_scenes(before, arc_model_study(model), 0, &scene))
        return;
    Glide *glide = g_new(Glide, 1);
    *glide =
        (Glide){g_object_ref(model), study_copy(before), 0, arc_model_begin_passage(model, before)};
    gtk_widget_add_tick_callback(widget, on_tick, glide, glide_free);
}
