#include "app/window/figure-dialog.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/chooser.h"
#include "app/common/template.h"
#include "app/common/toaster.h"
#include "app/window/export-job.h"
#include "app/window/film-form.h"
#include "export/picture.h"
#include "render/figure/layout.h"
#include "scene/scene-motion.h"

enum { WHOLE_VIEW, PAGE_ALONE, FIRST_PANEL };

struct _ArcFigureDialog {
    AdwWindow parent;
    Workspace *workspace; /* outlives its modal dialog */
    Scene scene;
    GtkDrawingArea *preview;
    AdwComboRow *content;
    AdwComboRow *format;
    AdwComboRow *colours;
    GtkSpinButton *width;
    GtkSpinButton *height;
    GtkWidget *words_row;
    GtkSwitch *words;
    GtkBox *forms;
    GtkLabel *summary;
    GtkWidget *copy_button;
    GtkWidget *save_button;
    ArcFilmForm *film_form; /* NULL for a still */
    Motion motion;
    int frame; /* that the preview shows */
    gint64 preview_started;
    PanelId whole_view; /* what the first choice of content stands for */
};

G_DEFINE_FINAL_TYPE(ArcFigureDialog, arc_figure_dialog, ADW_TYPE_WINDOW)

static Figure figure_of(ArcFigureDialog *self)
{
    static const Palette palettes[] = {PALETTE_PRINT, PALETTE_LIGHT, PALETTE_DARK};
    const int content = (int)adw_combo_row_get_selected(self->content);
    const Slide *slide =
        gtk_switch_get_active(self->words) ? document_slide(self->workspace->interaction) : NULL;
    if (content >= FIRST_PANEL)
        self->scene.panel = page_panel(self->scene.page, content - FIRST_PANEL);
    else
        self->scene.panel = content == WHOLE_VIEW ? self->whole_view : PANEL_PAGE;
    return (Figure){.scene = &self->scene,
                    .title = slide != NULL ? slide->title : NULL,
                    .caption = slide != NULL ? slide->caption : NULL,
                    .palette = palettes[adw_combo_row_get_selected(self->colours)],
                    .width = gtk_spin_button_get_value_as_int(self->width),
                    .height = gtk_spin_button_get_value_as_int(self->height),
                    .off_limits = interaction_study(self->workspace->interaction)->off_limits};
}

static Film film_of(ArcFigureDialog *self)
{
    const Figure figure = figure_of(self);
    return arc_film_form_film(self->film_form, &figure);
}

static void draw_preview(GtkDrawingArea *area G_GNUC_UNUSED, cairo_t *cr, int width, int height,
                         void *data)
{
    ArcFigureDialog *self = data;
    Figure figure = figure_of(self);
    Scene moved;
    if (self->film_form != NULL) {
        const Film film = film_of(self);
        moved = film_scene_at(&film, &self->motion, self->frame % film.frames);
        figure.scene = &moved;
    }
    const double scale = fmin(width / figure.width, height / figure.height);
    cairo_translate(cr, (width - scale * figure.width) / 2, (height - scale * figure.height) / 2);
    cairo_scale(cr, scale, scale);
    figure_draw(cr, &figure);
}

static gboolean play_preview(GtkWidget *dialog, GdkFrameClock *clock, void *data G_GNUC_UNUSED)
{
    ArcFigureDialog *self = ARC_FIGURE_DIALOG(dialog);
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    if (self->preview_started == 0)
        self->preview_started = now;
    const Film film = film_of(self);
    const int frame =
        (int)((now - self->preview_started) * film.fps / G_USEC_PER_SEC % film.frames);
    if (frame != self->frame)
        gtk_widget_queue_draw(GTK_WIDGET(self->preview));
    self->frame = frame;
    return G_SOURCE_CONTINUE;
}

/* Says what the film will be, or why there can be none. */
static bool summarise_film(ArcFigureDialog *self)
{
    const Film film = film_of(self);
    g_autoptr(GError) error = NULL;
    const char *obstacle =
        film_check(&film, &error) ? arc_film_form_obstacle(self->film_form) : error->message;
    const Phrase facts =
        phrase(scene_has_motion(&self->scene)
                   /* Translators: a count of at least 2, a width and a height. */
                   ? _("%d frames of %d×%d")
                   : _("%d frames of %d×%d. The scene has no motion, so the probe runs."),
               film.frames, (int)film.figure.width, (int)film.figure.height);
    gtk_label_set_text(self->summary, obstacle != NULL ? obstacle : facts.text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->summary),
                               (const char *[]){obstacle != NULL ? "error" : "dim-label", NULL});
    gtk_widget_set_sensitive(self->save_button, obstacle == NULL);
    return obstacle == NULL;
}

static void on_changed(ArcFigureDialog *self)
{
    if (self->workspace == NULL)
        return;
    gtk_widget_queue_draw(GTK_WIDGET(self->preview));
    if (self->film_form != NULL)
        summarise_film(self);
}

/* Closes the dialog, and says over the window what the figure lacks. */
static void finish(ArcFigureDialog *self, const Figure *figure)
{
    const Workspace *workspace = self->workspace;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    figure_check(figure, document_index(workspace->interaction) + 1, warnings);
    gtk_window_close(GTK_WINDOW(self));
    alert_show_warnings(workspace->window, _("Some Words Did Not Come Out Whole"), warnings);
}

void figure_copy(Workspace *workspace, const Figure *figure)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) png = picture_render(figure, PICTURE_PNG, &error);
    g_autoptr(GdkTexture) texture = png != NULL ? gdk_texture_new_from_bytes(png, &error) : NULL;
    if (texture != NULL)
        gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(workspace->window)), texture);
    arc_toaster_say(workspace->toaster, texture != NULL ? _("Image copied") : error->message);
}

/* A size that is typed but not yet entered counts too. */
static void settle(ArcFigureDialog *self)
{
    gtk_spin_button_update(self->width);
    gtk_spin_button_update(self->height);
}

static void on_copy(ArcFigureDialog *self)
{
    settle(self);
    const Figure figure = figure_of(self);
    figure_copy(self->workspace, &figure);
    finish(self, &figure);
}

static void save_to(GtkWindow *dialog, const char *path, void *data G_GNUC_UNUSED)
{
    if (path == NULL)
        return;
    ArcFigureDialog *self = ARC_FIGURE_DIALOG(dialog);
    const Figure figure = figure_of(self);
    g_autoptr(GError) error = NULL;
    if (!picture_save(&figure, path, &error)) {
        alert_show(dialog, _("The Figure Was Not Saved"), error->message);
        return;
    }
    arc_toaster_say_saved(self->workspace->toaster, path);
    finish(self, &figure);
}

static void save_film_to(GtkWindow *dialog, const char *path, void *data G_GNUC_UNUSED)
{
    if (path == NULL)
        return;
    ArcFigureDialog *self = ARC_FIGURE_DIALOG(dialog);
    Film film = film_of(self);
    film_format_of(path, &film.format);
    film_job_start(self->workspace->toaster, &film,
                   document_index(self->workspace->interaction) + 1, path);
    gtk_window_close(dialog);
}

static void ask_for_film_file(ArcFigureDialog *self)
{
    settle(self);
    arc_film_form_settle(self->film_form);
    const char *extension = film_format_extension(film_of(self).format);
    /* A name typed with another of these endings chooses that format. */
    const char *const accepted[] = {extension, "mp4", "webm", "gif", "pdf", NULL};
    const Slide *slide = document_slide(self->workspace->interaction);
    const char *name = slide != NULL && *slide->title ? slide->title : _("Film");
    if (summarise_film(self))
        chooser_ask(GTK_WINDOW(self), (FileRequest){_("Save Film"), _("Films"), accepted, name},
                    save_film_to, NULL);
}

static void on_save(ArcFigureDialog *self)
{
    if (self->film_form != NULL) {
        ask_for_film_file(self);
        return;
    }
    static const char *const extensions[] = {"pdf", "svg", "png"};
    /* A name typed with another of these endings chooses that format. */
    const char *const accepted[] = {extensions[adw_combo_row_get_selected(self->format)], "pdf",
                                    "svg", "png", NULL};
    GtkStringObject *format = adw_combo_row_get_selected_item(self->format);
    settle(self);
    chooser_ask(GTK_WINDOW(self),
                (FileRequest){_("Save Figure"), gtk_string_object_get_string(format), accepted,
                              _("Figure")},
                save_to, NULL);
}

static void arc_figure_dialog_finalize(GObject *object)
{
    scene_unref_drawing(&ARC_FIGURE_DIALOG(object)->scene);
    G_OBJECT_CLASS(arc_figure_dialog_parent_class)->finalize(object);
}

static void arc_figure_dialog_class_init(ArcFigureDialogClass *class)
{
    G_OBJECT_CLASS(class)->finalize = arc_figure_dialog_finalize;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "figure-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, content);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, format);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, colours);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, width);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, height);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, words_row);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, words);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, forms);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, copy_button);
    gtk_widget_class_bind_template_child(widget_class, ArcFigureDialog, save_button);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_copy);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void arc_figure_dialog_init(ArcFigureDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->width, PICTURE_MIN_SIDE, PICTURE_MAX_SIDE);
    gtk_spin_button_set_range(self->height, PICTURE_MIN_SIDE, PICTURE_MAX_SIDE);
}

static void list_contents(ArcFigureDialog *self)
{
    GtkStringList *list = GTK_STRING_LIST(adw_combo_row_get_model(self->content));
    const PanelId shown = self->scene.panel;
    int selected = shown == PANEL_PAGE ? PAGE_ALONE : WHOLE_VIEW;
    /* The list has no entry of its own for these. */
    const bool unlisted = shown == PANEL_LISTED || (shown < PANEL_COUNT && shown != PANEL_CURVE &&
                                                    page_of(shown) == PAGE_COUNT);
    self->whole_view = unlisted ? shown : PANEL_ALL;
    /* A hand-written scene may fill the view with a panel of another page. */
    if (shown < PANEL_COUNT && page_of(shown) != PAGE_COUNT)
        self->scene.page = page_of(shown);
    for (int i = 0; page_panel(self->scene.page, i) != PANEL_ALL; i++) {
        gtk_string_list_append(list, panel_name(page_panel(self->scene.page, i)));
        selected = page_panel(self->scene.page, i) == shown ? FIRST_PANEL + i : selected;
    }
    adw_combo_row_set_selected(self->content, selected);
}

GtkWindow *arc_figure_dialog_new(Workspace *workspace)
{
    ArcFigureDialog *self =
        g_object_new(ARC_TYPE_FIGURE_DIALOG, "transient-for", workspace->window, NULL);
    scene_store(&self->scene, &arc_model_study(workspace->model)->scene);
    list_contents(self);
    self->workspace = workspace;
    gtk_widget_set_visible(self->words_row, document_length(workspace->interaction) > 0);
    gtk_window_set_focus(GTK_WINDOW(self), self->save_button);
    gtk_drawing_area_set_draw_func(self->preview, draw_preview, self, NULL);
    return GTK_WINDOW(self);
}

GtkWindow *arc_figure_dialog_new_for_film(Workspace *workspace)
{
    ArcFigureDialog *self = ARC_FIGURE_DIALOG(arc_figure_dialog_new(workspace));
    gtk_window_set_title(GTK_WINDOW(self), _("Export a Film"));
    gtk_widget_set_visible(self->copy_button, FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self->format), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self->summary), TRUE);
    self->motion = film_motion(&self->scene);
    self->film_form = arc_film_form_new(&self->scene);
    gtk_box_prepend(self->forms, GTK_WIDGET(self->film_form));
    g_signal_connect_object(self->film_form, "changed", G_CALLBACK(on_changed), self,
                            G_CONNECT_SWAPPED);
    summarise_film(self);
    if (adw_get_enable_animations(GTK_WIDGET(self)))
        gtk_widget_add_tick_callback(GTK_WIDGET(self), play_preview, NULL, NULL);
    return GTK_WINDOW(self);
}
