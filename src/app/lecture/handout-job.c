#include "app/lecture/handout-job.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/toaster.h"
#include "export/handout.h"
#include "scene/phrase.h"

enum { POLL_MS = 100, POLLS_BEFORE_SHOWING = 4 };

typedef struct {
    Lecture *lecture;
    char *path;
    GPtrArray *warnings; /* filled by the thread */
    int pages_done;      /* written by the thread */
    GApplication *application;
    GWeakRef toasts;
    GCancellable *cancellable;
    guint poll;
    int polls;
    GtkWindow *dialog;
    GtkProgressBar *bar;
} Job;

static void note_progress(int pages_done, int pages G_GNUC_UNUSED, void *data)
{
    g_atomic_int_set(&((Job *)data)->pages_done, pages_done);
}

static void write_handout(GTask *task, void *source G_GNUC_UNUSED, void *data,
                          GCancellable *cancellable)
{
    Job *job = data;
    GError *error = NULL;
    if (!handout_save(job->lecture, job->path, note_progress, job, cancellable, &error)) {
        g_task_return_error(task, error);
        return;
    }
    handout_check(job->lecture, job->warnings);
    g_task_return_boolean(task, TRUE);
}

static GtkWindow *window_of(AdwToastOverlay *toasts)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(toasts)));
}

static void show_dialog(Job *job, AdwToastOverlay *toasts)
{
    job->dialog = g_object_ref(
        GTK_WINDOW(adw_message_dialog_new(window_of(toasts), _("Writing the Handout"), NULL)));
    job->bar = g_object_ref_sink(g_object_new(GTK_TYPE_PROGRESS_BAR, "show-text", TRUE, NULL));
    adw_message_dialog_set_extra_child(ADW_MESSAGE_DIALOG(job->dialog), GTK_WIDGET(job->bar));
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(job->dialog), "close", _("_Cancel"));
    g_signal_connect_object(job->dialog, "response", G_CALLBACK(g_cancellable_cancel),
                            job->cancellable, G_CONNECT_SWAPPED);
    gtk_window_present(job->dialog);
}

static gboolean on_poll(void *data)
{
    Job *job = data;
    g_autoptr(AdwToastOverlay) toasts = g_weak_ref_get(&job->toasts);
    if (++job->polls == POLLS_BEFORE_SHOWING && toasts != NULL)
        show_dialog(job, toasts);
    if (job->bar != NULL) {
        const int done = g_atomic_int_get(&job->pages_done);
        const int pages = lecture_length(job->lecture);
        gtk_progress_bar_set_fraction(job->bar, (double)done / pages);
        gtk_progress_bar_set_text(job->bar, phrase(_("Page %d of %d"), done, pages).text);
    }
    return G_SOURCE_CONTINUE;
}

static void job_free(Job *job)
{
    g_source_remove(job->poll);
    if (job->dialog != NULL)
        gtk_window_destroy(job->dialog);
    g_clear_object(&job->dialog);
    g_clear_object(&job->bar);
    g_application_release(job->application);
    g_weak_ref_clear(&job->toasts);
    g_object_unref(job->cancellable);
    lecture_free(job->lecture);
    g_free(job->path);
    g_free(job);
}

static void on_finished(GObject *source G_GNUC_UNUSED, GAsyncResult *result, void *data)
{
    Job *job = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(AdwToastOverlay) toasts = g_weak_ref_get(&job->toasts);
    const bool saved = g_task_propagate_boolean(G_TASK(result), &error);
    g_autofree char *path = g_steal_pointer(&job->path);
    g_autoptr(GPtrArray) warnings = g_steal_pointer(&job->warnings);
    job_free(job);

    if (toasts == NULL || g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (saved)
        toaster_say_saved(toasts, path);
    else
        alert_show(window_of(toasts), _("The Handout Was Not Saved"), error->message);
    alert_show_warnings(window_of(toasts), _("Some Words Did Not Come Out Whole"), warnings);
}

void handout_job_start(AdwToastOverlay *toasts, const Lecture *lecture, const char *path)
{
    Job *job = g_new0(Job, 1);
    job->lecture = lecture_copy(lecture);
    job->path = g_strdup(path);
    job->warnings = g_ptr_array_new_with_free_func(g_free);
    job->cancellable = g_cancellable_new();
    job->poll = g_timeout_add(POLL_MS, on_poll, job);
    /* Closing the window lets the file be finished. */
    job->application = G_APPLICATION(gtk_window_get_application(window_of(toasts)));
    g_application_hold(job->application);
    g_weak_ref_init(&job->toasts, toasts);

    g_autoptr(GTask) task = g_task_new(NULL, job->cancellable, on_finished, job);
    g_task_set_check_cancellable(task, FALSE);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, write_handout);
}
