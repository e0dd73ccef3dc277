#include "app/lecture/caption-bar.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "app/panels/stage.h"
#include "interaction/document.h"
#include "interaction/screen.h"
#include "render/figure/symbol-colours.h"
#include "scene/exercise.h"

/* A caption must leave room for the picture; the editor and the handout have more of it. */
enum { MAX_CHARACTERS = 2000, MAX_LINES = 6, MAX_LINES_BESIDE_EDITOR = 4 };

struct _ArcCaptionBar {
    AdwBin parent;
    Interaction *interaction; /* the model's */
    GtkLabel *title;
    GtkLabel *caption;
    GtkLabel *answer;
    GtkLabel *number;
    GtkButton *onward;
    GtkWidget *next_button;
    GtkWidget *editing_buttons;
    GtkWidget *point_button;
    GtkWidget *revert_button;
    AdwButtonContent *revert_content;
};

G_DEFINE_FINAL_TYPE(ArcCaptionBar, arc_caption_bar, ADW_TYPE_BIN)

static void show_caption(GtkLabel *label, const char *text, int lines)
{
    g_autoptr(GString) shown = g_string_new(NULL);
    int paragraphs = 1;
    const char *at = text;
    for (int i = 0; i < MAX_CHARACTERS && *at != '\0'; i++, at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        const bool breaks =
            g_unichar_isspace(letter) && g_unichar_type(letter) != G_UNICODE_SPACE_SEPARATOR;
        if (breaks && letter == '\n' && paragraphs < lines / 2) {
            paragraphs++;
            g_string_append_c(shown, '\n');
        } else {
            g_string_append_unichar(shown, breaks ? ' ' : letter);
        }
        /* A word joiner keeps a fraction on one line. */
        if (letter == '/')
            g_string_append(shown, "\u2060");
    }
    /* GTK counts a label's lines for each paragraph. */
    gtk_label_set_lines(label, lines / paragraphs);
    label_update(label, shown->str);
    gtk_widget_set_visible(GTK_WIDGET(label), *text != '\0');
}

static void colour_symbols(GtkLabel *label, const Study *study)
{
    const Theme theme =
        theme_new(&(Appearance){.palette = stage_palette(),
                                .text_scale = 1,
                                .high_contrast = adw_style_manager_get_high_contrast(
                                    adw_style_manager_get_default())},
                  1, 1);
    g_autoptr(PangoAttrList) colours = symbol_colours(gtk_label_get_label(label), study, &theme);
    /* Setting them asks for a new layout even if they stay the same. */
    PangoAttrList *before = gtk_label_get_attributes(label);
    if (before == NULL || !pango_attr_list_equal(before, colours))
        gtk_label_set_attributes(label, colours);
}

static void follow_view(ArcCaptionBar *self)
{
    if (document_slide(self->interaction) == NULL)
        return;
    const Study *study = interaction_study(self->interaction);
    colour_symbols(self->caption, study);
    /* An exercise's caption asks for the change. */
    const bool asked = scene_sets_exercise(&study->scene) && study_limits_controls(study) &&
                       !interaction_screen(self->interaction).lists_scenes;
    const char *mark = asked ? _("Start Again") : _("Caption is for the original view");
    if (!g_str_equal(adw_button_content_get_label(self->revert_content), mark)) {
        adw_button_content_set_label(self->revert_content, mark);
        gtk_accessible_update_property(GTK_ACCESSIBLE(self->revert_button),
                                       GTK_ACCESSIBLE_PROPERTY_LABEL, mark, -1);
    }
    gtk_widget_set_visible(self->revert_button, document_has_strayed(self->interaction));
}

static void update(ArcCaptionBar *self)
{
    const Slide *slide = document_slide(self->interaction);
    gtk_widget_set_visible(GTK_WIDGET(self), slide != NULL);
    if (slide == NULL)
        return;
    const int number = document_index(self->interaction) + 1;
    const Phrase title =
        *slide->title != '\0' ? phrase("%s", slide->title) : phrase(_("Scene %d"), number);
    label_update(self->title, title.text);
    const Screen screen = interaction_screen(self->interaction);
    const int lines = screen.lists_scenes ? MAX_LINES_BESIDE_EDITOR : MAX_LINES;
    gtk_widget_set_visible(self->editing_buttons, !screen.presenting);
    gtk_widget_set_visible(self->point_button, screen.presenting);
    show_caption(self->caption, slide->caption, lines);
    const bool withheld = document_withholds_answer(self->interaction);
    show_caption(self->answer, withheld ? "" : slide->answer, lines);
    const bool leads_on = document_next_lesson(self->interaction) >= 0;
    /* Translators: these stand on a small button. Keep them short. */
    const char *onward = withheld ? _("Answer") : _("Next lesson");
    gtk_button_set_label(self->onward, onward);
    gtk_widget_set_tooltip_text(self->next_button, withheld || leads_on ? onward : _("Next scene"));
    gtk_widget_set_visible(GTK_WIDGET(self->onward), withheld || leads_on);
    label_update(self->number, phrase("%d / %d", number, document_length(self->interaction)).text);
    follow_view(self);
}

static void arc_caption_bar_class_init(ArcCaptionBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "caption-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, title);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, caption);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, number);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, answer);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, onward);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, next_button);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, editing_buttons);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, point_button);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, revert_button);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, revert_content);
}

static void arc_caption_bar_init(ArcCaptionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* Off the pixel grid, GTK's cairo renderer cuts the foot from a coloured subscript. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
    gtk_widget_set_font_options(GTK_WIDGET(self->caption), options);
    cairo_font_options_destroy(options);
}

void arc_caption_bar_set_model(ArcCaptionBar *self, ArcModel *model)
{
    self->interaction = arc_model_interaction(model);
    arc_model_follow(model, CHANGED_LECTURE | CHANGED_SCREEN, self, G_CALLBACK(update));
    arc_model_follow(model, CHANGED_STUDY | CHANGED_PLAYBACK, self, G_CALLBACK(follow_view));
    g_signal_connect_object(adw_style_manager_get_default(), "notify", G_CALLBACK(follow_view),
                            self, G_CONNECT_SWAPPED);
}
