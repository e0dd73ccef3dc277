#include "app/window/drawing-job.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/job.h"
#include "app/common/toaster.h"
#include "app/window/window-recent.h"
#include "import/drawing-load.h"
#include "import/glyph.h"

typedef struct {
    Workspace *workspace;
    DrawingOrigin origin;
    char *text;
    char *character;
    Drawing *drawing;
    ArcList *arcs;
} Opening;

/* Reading is the first half of the bar, and finding the arcs the second. */
typedef struct {
    const Progress *whole;
    int half;
} Half;

static void report_half(int done, int all, void *data)
{
    const Half *half = data;
    half->whole->report(half->half * all + done, 2 * all, half->whole->data);
}

static Drawing *read_drawing(const Opening *opening, const Progress *progress, GError **error)
{
    if (opening->origin == FROM_FILE)
        return drawing_load(opening->text, progress, error);
    if (opening->origin == FROM_TEXT)
        return drawing_from_text(opening->text, progress, error);
    return (opening->origin == FROM_FONT ? glyph_from_font : glyph_from_file)(
        opening->text, opening->character, error);
}

static bool work(void *data, const Progress *whole, GError **error)
{
    Opening *opening = data;
    Half half = {whole, 0};
    const Progress progress = {whole->cancellable, report_half, &half};
    const Criteria criteria = criteria_default();
    opening->drawing = read_drawing(opening, &progress, error);
    half.half = 1;
    if (opening->drawing != NULL)
        opening->arcs = drawing_find_arcs(opening->drawing, &criteria, &progress, error);
    /* Ranking the arcs cannot be stopped, and a Cancel during it still counts. */
    return opening->arcs != NULL &&
           !g_cancellable_set_error_if_cancelled(whole->cancellable, error);
}

void drawing_job_report(Workspace *workspace, const Drawing *drawing)
{
    if (drawing->notes->len == 1)
        arc_toaster_say(workspace->toaster, drawing->notes->pdata[0]);
    else
        alert_show_warnings(workspace->window, _("How the Drawing Was Read"), drawing->notes);
}

static void show(void *data, ArcToaster *toaster G_GNUC_UNUSED, const GError *error)
{
    Opening *opening = data;
    Workspace *workspace = opening->workspace;
    if (error != NULL) {
        alert_show(workspace->window, _("The Drawing Was Not Opened"), error->message);
        return;
    }
    interaction_open_drawing(workspace->interaction, opening->drawing);
    if (opening->origin == FROM_FILE || opening->origin == FROM_FONT_FILE)
        window_recent_add(workspace, opening->text);
    drawing_job_report(workspace, opening->drawing);
}

static void opening_free(void *data)
{
    g_autofree Opening *opening = data;
    g_clear_pointer(&opening->arcs, arc_list_unref);
    g_clear_pointer(&opening->drawing, drawing_unref);
    g_free(opening->text);
    g_free(opening->character);
}

void drawing_job_start(Workspace *workspace, DrawingOrigin origin, const char *text,
                       const char *character)
{
    Opening *opening = g_new0(Opening, 1);
    *opening = (Opening){.workspace = workspace,
                         .origin = origin,
                         .text = g_strdup(text),
                         .character = g_strdup(character)};
    job_start(workspace->toaster, (JobKind){_("Reading the Drawing"), work, show, opening_free},
              opening);
}
