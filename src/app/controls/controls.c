#include "app/controls/controls.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "app/controls/controls-layout.h"
#include "app/controls/entry-binding.h"
#include "app/controls/family-strip.h"
#include "app/controls/hint-line.h"
#include "app/controls/method-menu.h"
#include "geometry/methods/method.h"
#include "interaction/commands.h"
#include "interaction/sliders.h"
#include "scene/describe.h"

struct _ArcControls {
    GtkWidget parent;
    ArcModel *model; /* the sliders keep it alive */
    GtkScale *alpha_slider;
    GtkEntry *alpha_entry;
    GtkInscription *span;
    GtkScale *segments_slider;
    GtkEntry *segments_entry;
    GtkScale *method_slider;
    GtkMenuButton *method_list;
    GtkStack *method_names;
    GtkStack *aside;
    GtkInscription *formula;
    GtkInscription *summary;
    GtkStack *extras;
    GtkScale *degree_slider;
    GtkLabel *degree_label;
    GtkDropDown *ends_list;
    GtkScale *handle_slider;
    GtkEntry *handle_entry;
    GtkScale *rho_slider;
    GtkEntry *rho_entry;
    ArcFamilyStrip *families;
    GtkStack *ends_stack;
    GtkLabel *own_degree;
    GtkWidget *alone_button;
    GtkWidget *level_button;
    GtkWidget *lower_button;
    GtkWidget *raise_button;
    GtkLabel *back_label;
};

G_DEFINE_FINAL_TYPE(ArcControls, arc_controls, GTK_TYPE_WIDGET)

static const char *extras_page(const Study *study)
{
    static const struct {
        Control control;
        const char *page;
    } pages[] = {{CONTROL_DEGREE, "best"},
                 {CONTROL_HANDLE, "custom"},
                 {CONTROL_RHO, "scaled"},
                 {CONTROL_POINT_TOOLS, "own"},
                 {CONTROL_ZERO_TOOLS, "own"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++)
        if (control_is_shown(study, pages[i].control))
            return pages[i].page;
    return study->scene.fewest && curve_has_method(study->solution.kind) ? "fewest" : "none";
}

static void update_own(ArcControls *self, const Study *study)
{
    const bool zeros = control_is_shown(study, CONTROL_ZERO_TOOLS);
    if (!zeros && !control_is_shown(study, CONTROL_POINT_TOOLS))
        return;
    const Arc *arc = &study->solution.arc;
    label_update(self->own_degree, phrase("%d", zeros ? arc->zeros.count : arc->free.degree).text);
    gtk_widget_set_visible(self->alone_button, !zeros);
    gtk_widget_set_visible(self->level_button, zeros);
}

static void update_aside(ArcControls *self)
{
    const Interaction *interaction = arc_model_interaction(self->model);
    const bool left = interaction_obstacle(interaction, commands_find("back")) == NULL &&
                      !interaction_curve_is_given(interaction);
    const char *origin = _(method_get(interaction_origin(interaction))->name);
    /* Translators: a method's name. */
    const Phrase back = phrase(_("Back to %s"), origin);
    if (left || *gtk_label_get_label(self->back_label) == '\0')
        label_update(self->back_label, back.text);
    gtk_stack_set_visible_child_name(self->aside, left ? "back" : "formula");
}

static Phrase method_summary(const Study *study)
{
    return controls_describe(study).summary;
}

static void update(ArcControls *self)
{
    const Study *study = arc_model_study(self->model);
    const ControlWords words = controls_describe(study);
    gtk_inscription_set_text(self->span, words.span.text);
    gtk_inscription_set_text(self->formula, words.formula.text);
    method_menu_show_name(self->method_names, words.method);
    /* No stop of the slider stands for a curve that no method drew. */
    widget_set_style(self->method_slider, "unset", !curve_has_method(study->solution.kind));
    label_update(self->degree_label, phrase("%d", study->solution.arc.degree).text);
    update_own(self, study);
    /* The layout depends on the page, but a stack that keeps its size asks for no new one. */
    if (!g_str_equal(gtk_stack_get_visible_child_name(self->extras), extras_page(study)))
        gtk_widget_queue_allocate(GTK_WIDGET(self));
    /* Stacks keep the room of what they hide, so no slider changes its length under the pointer. */
    gtk_stack_set_visible_child_name(self->extras, extras_page(study));
    gtk_stack_set_visible_child_name(self->ends_stack,
                                     control_is_shown(study, CONTROL_ENDS) ? "ends" : "none");
}

bool arc_controls_focus_slider(ArcControls *self)
{
    return gtk_widget_grab_focus(GTK_WIDGET(self->alpha_slider));
}

static void arc_controls_dispose(GObject *object)
{
    widget_drop_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(arc_controls_parent_class)->dispose(object);
}

static void arc_controls_class_init(ArcControlsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = arc_controls_dispose;
    g_type_ensure(ARC_TYPE_FAMILY_STRIP);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "controls.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcControls, alpha_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, alpha_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, span);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, segments_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, segments_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, method_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, method_list);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, formula);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, summary);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, extras);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, degree_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, degree_label);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, ends_list);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, handle_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, handle_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, rho_slider);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, rho_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, families);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, ends_stack);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, own_degree);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, alone_button);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, level_button);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, lower_button);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, raise_button);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, back_label);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, method_names);
    gtk_widget_class_bind_template_child(widget_class, ArcControls, aside);
}

static void add_marks(ArcControls *self)
{
    for (const double *angle = slider_of(CONTROL_ALPHA)->marks; !isnan(*angle); angle++)
        gtk_scale_add_mark(self->alpha_slider, *angle, GTK_POS_BOTTOM,
                           fmod(*angle, 45) == 0 ? phrase("%.0f°", *angle).text : NULL);
    for (int method = 0; method < METHOD_COUNT; method++)
        gtk_scale_add_mark(self->method_slider, method, GTK_POS_BOTTOM, NULL);
}

static void arc_controls_init(ArcControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_layout_manager(GTK_WIDGET(self), controls_layout_new());
    method_menu_fill(self->method_list, self->method_names);
    arc_family_strip_set_slider(self->families, GTK_RANGE(self->method_slider));
    for (Ends ends = 0; ends < ENDS_COUNT; ends++)
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->ends_list)),
                               describe_ends(ends));
}

void arc_controls_set_model(ArcControls *self, ArcModel *model)
{
    self->model = model;
    binding_add_slider(self->alpha_slider, model, CONTROL_ALPHA);
    binding_add_slider(self->segments_slider, model, CONTROL_SEGMENTS);
    binding_add_slider(self->method_slider, model, CONTROL_METHOD);
    binding_add_slider(self->degree_slider, model, CONTROL_DEGREE);
    binding_add_slider(self->handle_slider, model, CONTROL_HANDLE);
    binding_add_slider(self->rho_slider, model, CONTROL_RHO);
    binding_add_entry(self->rho_entry, model, CONTROL_RHO, GTK_WIDGET(self->rho_slider));
    binding_add_entry(self->alpha_entry, model, CONTROL_ALPHA, GTK_WIDGET(self->alpha_slider));
    binding_add_entry(self->segments_entry, model, CONTROL_SEGMENTS,
                      GTK_WIDGET(self->segments_slider));
    binding_add_entry(self->handle_entry, model, CONTROL_HANDLE, GTK_WIDGET(self->handle_slider));
    binding_add_list(self->ends_list, model, CONTROL_ENDS);
    binding_explain_command(self->lower_button, model);
    binding_explain_command(self->raise_button, model);
    binding_explain_command(self->level_button, model);
    add_marks(self);
    hint_line_attach(self->summary, model, method_summary);
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    arc_model_follow(model, CHANGED_STUDY | CHANGED_SLIDES, self, G_CALLBACK(update_aside));
}
