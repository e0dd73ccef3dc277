#include "app/controls/hint-line.h"

#include "app/common/template.h"
#include "interaction/hints.h"

typedef struct {
    GtkInscription *line;
    ArcModel *model;
    Phrase (*otherwise)(const Study *study);
    char *markup;
} HintLine;

static void hint_line_free(void *data)
{
    g_autofree HintLine *self = data;
    g_free(self->markup);
}

static void update(HintLine *self)
{
    const Hint hint = interaction_hint(arc_model_interaction(self->model));
    const bool hinted = hint.more.text[0] != '\0';
    g_autofree char *markup =
        hinted ? g_markup_printf_escaped("<b>%s</b>%s%s", hint.action.text,
                                         hint.action.text[0] != '\0' ? "    " : "", hint.more.text)
               : g_markup_escape_text(self->otherwise(arc_model_study(self->model)).text, -1);
    if (g_strcmp0(markup, self->markup) != 0)
        gtk_inscription_set_markup(self->line, markup);
    g_free(self->markup);
    self->markup = g_steal_pointer(&markup);
    widget_set_style(self->line, "hint", hinted);
}

/* A GtkInscription does not free the attributes of its last markup. */
static void on_destroy(GtkInscription *line)
{
    gtk_inscription_set_attributes(line, NULL);
}

void hint_line_attach(GtkInscription *line, ArcModel *model, Phrase (*otherwise)(const Study *))
{
    HintLine *self = g_new(HintLine, 1);
    *self = (HintLine){line, model, otherwise, NULL};
    g_object_set_data_full(G_OBJECT(line), "arc_hint_line", self, hint_line_free);
    g_signal_connect(line, "destroy", G_CALLBACK(on_destroy), NULL);
    arc_model_connect(model, CHANGED_STUDY | CHANGED_POINTER | CHANGED_SCREEN, line,
                      G_CALLBACK(update), self);
    update(self);
}
