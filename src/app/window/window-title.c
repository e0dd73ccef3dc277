#include "app/window/window-title.h"

#include <glib/gi18n.h>

typedef struct {
    Phrase title; /* empty if nothing is open */
    Phrase subtitle;
} Names;

static Names names_of(const Interaction *interaction)
{
    const Lecture *lecture = document_lecture(interaction);
    const char *path = document_path(interaction);
    const Drawing *drawing = interaction_study(interaction)->scene.source.drawing;
    const char *drawing_name = drawing != NULL ? drawing->name : NULL;
    if (lecture == NULL && drawing == NULL)
        return (Names){0};
    if (lecture == NULL)
        return (Names){.title = phrase("%s", drawing_name != NULL ? drawing_name : _("Drawing"))};

    const Phrase name =
        path != NULL ? phrase_take(g_filename_display_basename(path)) : lecture_name(lecture, NULL);
    const char *own_title = path != NULL ? lecture->title : "";
    return (Names){phrase("%s%s", document_is_modified(interaction) ? "• " : "", name.text),
                   phrase("%s", drawing_name != NULL ? drawing_name : own_title)};
}

static void update(const Workspace *self)
{
    Names names = names_of(self->interaction);
    const char *program = "Arcscope";
    const bool named = names.title.text[0] != '\0';
    g_strdelimit(names.title.text, "\n\r", ' ');
    adw_window_title_set_title(self->window_title, named ? names.title.text : program);
    adw_window_title_set_subtitle(self->window_title,
                                  g_strdelimit(names.subtitle.text, "\n\r", ' '));

    const Phrase whole =
        named ? phrase("%s – %s", names.title.text, program) : phrase("%s", program);
    if (g_strcmp0(gtk_window_get_title(self->window), whole.text) != 0)
        gtk_window_set_title(self->window, whole.text);
}

void window_title_setup(Workspace *self)
{
    workspace_follow(self, CHANGED_LECTURE | CHANGED_WHOLE, G_CALLBACK(update));
}
