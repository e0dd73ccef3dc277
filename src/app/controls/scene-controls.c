#include "app/controls/scene-controls.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "app/controls/entry-binding.h"
#include "app/controls/hint-line.h"
#include "interaction/offers.h"
#include "interaction/playback.h"
#include "interaction/sliders.h"
#include "scene/scene-motion.h"
#include "study/motion-words.h"
#include "study/setting-labels.h"

typedef enum { COLUMN_NAME, COLUMN_SLIDER, COLUMN_VALUE, COLUMN_COUNT } Column;

/* In characters. A value has a fixed width, so that its slider keeps its length. */
enum { NUMBER_WIDTH = 12, WORDS_WIDTH = 22 };

struct _ArcSceneControls {
    AdwBin parent;
    ArcModel *model; /* the sliders keep it alive */
    GtkInscription *hint;
    GtkGrid *rows;
    GtkWidget *motion_head;
    GtkButton *play_button;
    GtkLabel *motion_name;
    GtkScale *motion_slider;
    GtkInscription *motion_value;
    GtkWidget *lift_button;
    GtkWidget *cells[OFFER_COUNT][COLUMN_COUNT]; /* NULL until its row is first shown */
};

G_DEFINE_FINAL_TYPE(ArcSceneControls, arc_scene_controls, ADW_TYPE_BIN)

static int value_width(const char *setting)
{
    static const char *const wordy[] = {"method", "ends", "weights", "centre", NULL};
    return g_strv_contains(wordy, setting) ? WORDS_WIDTH : NUMBER_WIDTH;
}

static GtkWidget *named(void *widget, const char *name)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    gtk_widget_set_valign(widget, GTK_ALIGN_CENTER);
    return widget;
}

static void build_row(ArcSceneControls *self, int row)
{
    const Offer *offer = offer_at(row);
    const char *name = setting_label(offer->setting);
    const int width = value_width(offer->setting);
    GtkWidget **cells = self->cells[row];
    cells[COLUMN_NAME] = g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 1.0, NULL);
    gtk_widget_add_css_class(cells[COLUMN_NAME], "heading");
    if (offer->slider != CONTROL_COUNT) {
        cells[COLUMN_SLIDER] = named(g_object_new(GTK_TYPE_SCALE, "hexpand", TRUE, NULL), name);
        binding_add_slider(GTK_SCALE(cells[COLUMN_SLIDER]), self->model, offer->slider);
    }
    GtkWidget *value =
        offer->field != CONTROL_COUNT
            ? named(g_object_new(GTK_TYPE_ENTRY, "width-chars", width, "max-width-chars", width,
                                 "halign", GTK_ALIGN_START, NULL),
                    name)
            : g_object_new(GTK_TYPE_INSCRIPTION, "min-chars", width, "text-overflow",
                           GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
    gtk_widget_add_css_class(value, "value");
    if (offer->field != CONTROL_COUNT)
        binding_add_entry(GTK_ENTRY(value), self->model, offer->field, cells[COLUMN_SLIDER]);
    cells[offer->slider != CONTROL_COUNT ? COLUMN_VALUE : COLUMN_SLIDER] = value;
    for (Column column = 0; column < COLUMN_COUNT; column++)
        if (cells[column] != NULL)
            gtk_grid_attach(self->rows, cells[column], (int)column, row, 1, 1);
}

static void show_values(ArcSceneControls *self)
{
    const Study *study = arc_model_study(self->model);
    const MotionWords words = motion_words(study);
    label_update(self->motion_name, words.name.text);
    gtk_inscription_set_text(self->motion_value, words.value.text);
    for (int row = OFFER_MOTION + 1; row < OFFER_COUNT; row++)
        if (offer_is_shown(study, row) && GTK_IS_INSCRIPTION(self->cells[row][COLUMN_VALUE]))
            gtk_inscription_set_text(GTK_INSCRIPTION(self->cells[row][COLUMN_VALUE]),
                                     slider_of(offer_at(row)->slider)->speak(study).text);
}

static void update(ArcSceneControls *self)
{
    const Study *study = arc_model_study(self->model);
    for (int row = 0; row < OFFER_COUNT; row++) {
        const bool shown = offer_is_shown(study, row);
        if (shown && self->cells[row][COLUMN_NAME] == NULL)
            build_row(self, row);
        for (Column column = 0; column < COLUMN_COUNT; column++)
            if (self->cells[row][column] != NULL)
                gtk_widget_set_visible(self->cells[row][column], shown);
    }
    if (scene_has_motion(&study->scene))
        gtk_inscription_set_min_chars(self->motion_value,
                                      value_width(scene_moved_setting(&study->scene)));
    /* No place on the slider stands for a scene that has left the motion's path. */
    widget_set_style(self->motion_slider, "unset",
                     !scene_moves(&study->scene, "probe") &&
                         isnan(scene_motion_fraction(&study->scene)));
    gtk_widget_set_visible(GTK_WIDGET(self->hint), study_limits_controls(study));
    gtk_widget_set_visible(self->lift_button, scene_has_focus(&study->scene));
    show_values(self);
}

static void update_play_button(ArcSceneControls *self)
{
    const bool playing = interaction_is_playing(arc_model_interaction(self->model));
    gtk_button_set_icon_name(self->play_button, playing ? "media-playback-pause-symbolic"
                                                        : "media-playback-start-symbolic");
    named(self->play_button, playing ? _("Stop") : _("Play"));
}

bool arc_scene_controls_focus_slider(ArcSceneControls *self)
{
    for (int row = 0; row < OFFER_COUNT; row++) {
        GtkWidget *slider = self->cells[row][COLUMN_SLIDER];
        if (GTK_IS_SCALE(slider) && gtk_widget_is_visible(slider) && gtk_widget_grab_focus(slider))
            return true;
    }
    return false;
}

static void arc_scene_controls_class_init(ArcSceneControlsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "scene-controls.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, hint);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, rows);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, motion_head);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, play_button);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, motion_name);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, motion_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, motion_value);
    gtk_widget_class_bind_template_child(widget_class, ArcSceneControls, lift_button);
}

static void arc_scene_controls_init(ArcSceneControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkWidget **cells = self->cells[OFFER_MOTION];
    cells[COLUMN_NAME] = self->motion_head;
    cells[COLUMN_SLIDER] = GTK_WIDGET(self->motion_slider);
    cells[COLUMN_VALUE] = GTK_WIDGET(self->motion_value);
}

GtkWidget *arc_scene_controls_new(ArcModel *model)
{
    ArcSceneControls *self = g_object_new(ARC_TYPE_SCENE_CONTROLS, NULL);
    self->model = model;
    binding_add_slider(self->motion_slider, model, CONTROL_MOTION);
    hint_line_attach(self->hint, model, offers_describe_rings);
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    arc_model_follow(model, CHANGED_PROBE, self, G_CALLBACK(show_values));
    arc_model_follow(model, CHANGED_PLAYBACK, self, G_CALLBACK(update_play_button));
    return GTK_WIDGET(self);
}
