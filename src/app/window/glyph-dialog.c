#include "app/window/glyph-dialog.h"

#include <glib/gi18n.h>

#include "app/window/drawing-job.h"

typedef struct {
    Workspace *workspace;
    char *path;
    GtkFontChooser *font;
    GtkEditable *character;
} Choice;

/* Fontconfig gives these marks a meaning in a name. */
static void append_escaped(GString *name, const char *text)
{
    for (; *text != '\0'; text++)
        g_string_append_printf(name, "%s%c", strchr("\\-:,=_", *text) != NULL ? "\\" : "", *text);
}

static char *font_name(GtkFontChooser *chooser)
{
    PangoFontFamily *family = gtk_font_chooser_get_font_family(chooser);
    PangoFontFace *face = gtk_font_chooser_get_font_face(chooser);
    GString *name = g_string_new(NULL);
    append_escaped(name, family != NULL ? pango_font_family_get_name(family) : "sans-serif");
    if (face != NULL) {
        g_string_append(name, ":style=");
        append_escaped(name, pango_font_face_get_face_name(face));
    }
    return g_string_free(name, FALSE);
}

static void on_response(const Choice *choice, const char *response)
{
    if (!g_str_equal(response, "measure"))
        return;
    g_autofree char *name = choice->path != NULL ? g_strdup(choice->path) : font_name(choice->font);
    drawing_job_start(choice->workspace, choice->path != NULL ? FROM_FONT_FILE : FROM_FONT, name,
                      gtk_editable_get_text(choice->character));
}

static void choice_free(void *data)
{
    g_autofree Choice *choice = data;
    g_free(choice->path);
}

void glyph_dialog_show(Workspace *workspace, const char *path)
{
    GtkWidget *font =
        g_object_new(GTK_TYPE_FONT_BUTTON, "font", "Inter", "level",
                     GTK_FONT_CHOOSER_LEVEL_FAMILY | GTK_FONT_CHOOSER_LEVEL_STYLE, "use-font", TRUE,
                     "hexpand", TRUE, "visible", path == NULL, NULL);
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", "O", "width-chars", 7, "max-width-chars", 7, "xalign",
                     0.5, "hexpand", path != NULL, "activates-default", TRUE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Character"), -1);
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    gtk_box_append(GTK_BOX(row), font);
    gtk_box_append(GTK_BOX(row), entry);

    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(workspace->window, _("Measure a Glyph"),
                               _("Type one character, or its code, such as U+25CF.")));
    adw_message_dialog_set_extra_child(dialog, row);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "measure", _("_Measure"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "measure", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "measure");

    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){workspace, g_strdup(path), GTK_FONT_CHOOSER(font), GTK_EDITABLE(entry)};
    g_object_set_data_full(G_OBJECT(dialog), "arc_glyph_choice", choice, choice_free);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_response), choice);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}
