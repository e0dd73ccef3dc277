#include "app/window/export-job.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/job.h"
#include "export/handout.h"
#include "film/film-save.h"
#include "web/course.h"
#include "web/web-page.h"

typedef struct {
    Lecture *lecture; /* a film's has the one scene; NULL for the course */
    Film film;
    int number;
    const char *failure_heading;
    char *path;
    GPtrArray *warnings;
} Export;

static bool write_handout(void *data, const Progress *progress, GError **error)
{
    const Export *export = data;
    const bool saved = handout_save(export->lecture, export->path, progress, error);
    if (saved)
        handout_check(export->lecture, export->warnings);
    return saved;
}

static bool write_web_page(void *data, const Progress *progress, GError **error)
{
    const Export *export = data;
    return web_page_save(export->lecture, export->path, progress, error);
}

static bool write_course(void *data, const Progress *progress, GError **error)
{
    const Export *export = data;
    return course_save(export->path, progress, error);
}

static bool write_film(void *data, const Progress *progress, GError **error)
{
    const Export *export = data;
    const bool saved = film_save(&export->film, export->path, progress, error);
    if (saved)
        figure_check(&export->film.figure, export->number, export->warnings);
    return saved;
}

static void report(void *data, ArcToaster *toaster, const GError *error)
{
    const Export *export = data;
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(toaster)));
    if (error == NULL)
        arc_toaster_say_saved(toaster, export->path);
    else
        alert_show(window, export->failure_heading, error->message);
    alert_show_warnings(window, _("Some Words Did Not Come Out Whole"), export->warnings);
}

static void export_free(void *data)
{
    g_autofree Export *export = data;
    g_clear_pointer(&export->lecture, lecture_free);
    g_free(export->path);
    g_ptr_array_unref(export->warnings);
}

/* Takes the lecture. */
static Export *export_new(Lecture *lecture, const char *path, const char *failure_heading)
{
    Export *export = g_new(Export, 1);
    *export = (Export){.lecture = lecture,
                       .failure_heading = failure_heading,
                       .path = g_strdup(path),
                       .warnings = g_ptr_array_new_with_free_func(g_free)};
    return export;
}

void handout_job_start(ArcToaster *toaster, const Lecture *lecture, const char *path)
{
    job_start(toaster, (JobKind){_("Writing the Handout"), write_handout, report, export_free},
              export_new(lecture_copy(lecture), path, _("The Handout Was Not Saved")));
}

void web_page_job_start(ArcToaster *toaster, const Lecture *lecture, const char *path)
{
    job_start(toaster, (JobKind){_("Writing the Web Page"), write_web_page, report, export_free},
              export_new(lecture_copy(lecture), path, _("The Web Page Was Not Saved")));
}

void course_job_start(ArcToaster *toaster, const char *folder)
{
    job_start(toaster, (JobKind){_("Writing the Course"), write_course, report, export_free},
              export_new(NULL, folder, _("The Course Was Not Saved")));
}

void film_job_start(ArcToaster *toaster, const Film *film, int number, const char *path)
{
    const Figure *figure = &film->figure;
    Export *export = export_new(lecture_new(""), path, _("The Film Was Not Saved"));
    lecture_insert(export->lecture, 0, figure->title != NULL ? figure->title : "",
                   figure->caption != NULL ? figure->caption : "", figure->scene);
    const Slide *slide = lecture_slide(export->lecture, 0);
    export->number = number;
    export->film = *film;
    export->film.figure.scene = &slide->scene;
    export->film.figure.title = slide->title;
    export->film.figure.caption = slide->caption;
    job_start(toaster, (JobKind){_("Making the Film"), write_film, report, export_free}, export);
}
