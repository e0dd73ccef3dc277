#include "app/caption-bar.h"

#include <glib/gi18n.h>

#include "app/template.h"

/* Laying out a caption of megabytes would stall the window; the editor still has all of it. */
enum { MAX_CHARACTERS = 4000 };

struct _ArcCaptionBar {
    AdwBin parent;
    GtkLabel *title;
    GtkLabel *caption;
    GtkLabel *number;
    GtkWidget *editing_buttons;
};

G_DEFINE_FINAL_TYPE(ArcCaptionBar, arc_caption_bar, ADW_TYPE_BIN)

static void show_text(GtkLabel *label, const char *text)
{
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MAX_CHARACTERS));
    label_update(label, start);
    gtk_widget_set_visible(GTK_WIDGET(label), *text != '\0');
}

static void update(ArcCaptionBar *self, ArcDocument *document)
{
    const Slide *slide = arc_document_slide(document);
    gtk_widget_set_visible(GTK_WIDGET(self), slide != NULL);
    if (slide == NULL)
        return;
    const int number = arc_document_index(document) + 1;
    show_text(self->title,
              *slide->title != '\0' ? slide->title : phrase(_("Scene %d"), number).text);
    show_text(self->caption, slide->caption);
    label_update(self->number, phrase("%d / %d", number, arc_document_length(document)).text);
}

static void arc_caption_bar_class_init(ArcCaptionBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "caption-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, title);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, caption);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, number);
    gtk_widget_class_bind_template_child(widget_class, ArcCaptionBar, editing_buttons);
}

static void arc_caption_bar_init(ArcCaptionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void arc_caption_bar_set_document(ArcCaptionBar *self, ArcDocument *document)
{
    g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self, document);
}

void arc_caption_bar_set_presenting(ArcCaptionBar *self, bool presenting)
{
    gtk_widget_set_visible(self->editing_buttons, !presenting);
}
