#include "app/panels/stage.h"

#include <adwaita.h>

#include "app/common/template.h"
#include "app/controls/curve-bar.h"
#include "app/controls/drawing-bar.h"
#include "app/controls/page-bar.h"
#include "app/controls/replacement-bar.h"
#include "app/controls/tolerance-bar.h"
#include "app/controls/weights-bar.h"
#include "app/panels/arc-list-view.h"
#include "app/panels/numbers-view.h"
#include "app/panels/panel-input.h"
#include "app/panels/problem-card.h"
#include "interaction/grips.h"
#include "interaction/screen.h"

enum { MIN_WIDTH = 360, MIN_HEIGHT = 200, CARD_MARGIN = 12 };

/* With an interface font of this size the drawn type has its usual size. */
static const double usual_font_pixels = 14;

struct _ArcStage {
    GtkWidget parent;
    ArcModel *model;
    GtkWidget *panels[PANEL_READOUT + 1];
    GtkWidget *bars[PANEL_READOUT + 1]; /* the controls above a panel; NULL until first shown */
    GtkWidget *page_bar;
    GtkWidget *curve_bar;
    GtkWidget *drawing_side; /* the background of a drawing's side panel */
    GtkWidget *problem_card;
    Layout layout; /* as last allocated */
};

G_DEFINE_FINAL_TYPE(ArcStage, arc_stage, GTK_TYPE_WIDGET)

Palette stage_palette(void)
{
    return adw_style_manager_get_dark(adw_style_manager_get_default()) ? PALETTE_DARK
                                                                       : PALETTE_LIGHT;
}

/* The scale factor rounds 125% up to 2. The true scale is asked for by name, so that a program
 * built against an older GTK finds it in a newer one. */
static double density_of(GtkWidget *widget)
{
    double scale = gtk_widget_get_scale_factor(widget);
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(widget));
    if (surface != NULL &&
        g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale") != NULL)
        g_object_get(surface, "scale", &scale, NULL);
    return scale;
}

/* The window's own font, which the style sheet leaves as the user has it. */
static double interface_font_pixels(GtkWidget *widget)
{
    PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(gtk_widget_get_root(widget)));
    const PangoFontDescription *font = pango_context_get_font_description(context);
    const double size = pango_units_to_double(pango_font_description_get_size(font));
    const double points_to_an_inch = 72;
    return pango_font_description_get_size_is_absolute(font)
               ? size
               : size * pango_cairo_context_get_resolution(context) / points_to_an_inch;
}

static Theme theme_of(ArcStage *self, int width, int height)
{
    const Appearance appearance = {
        .palette = stage_palette(),
        .high_contrast = adw_style_manager_get_high_contrast(adw_style_manager_get_default()),
        .presenting = interaction_screen(arc_model_interaction(self->model)).presenting,
        .interactive = true,
        .text_scale = CLAMP(interface_font_pixels(GTK_WIDGET(self)) / usual_font_pixels, 0.75, 3),
        .density = density_of(GTK_WIDGET(self)),
    };
    return theme_new(&appearance, width, height);
}

/* A child gets at least the size that it needs, and the stage clips what is over. */
static Rect allocate(GtkWidget *child, Rect area, bool natural_height)
{
    int width;
    int height;
    int natural;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    width = MAX(width, (int)rect_width(area));
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width, &height, &natural, NULL, NULL);
    height = natural_height ? natural : MAX(height, (int)rect_height(area));
    gtk_widget_size_allocate(child, &(GtkAllocation){(int)area.left, (int)area.top, width, height},
                             -1);
    return (Rect){area.left, area.top, area.left + width, area.top + height};
}

/* The card centres itself where it hides least: on a page that is empty, or else in the circle. */
static Rect card_area(const Study *study, const Layout *layout, int width, int height)
{
    const Rect curve = layout->areas[PANEL_CURVE];
    const bool empty_page = !layout->shown[page_panel(study->scene.page, 1)];
    if (layout->shown[PANEL_CURVE] && !(empty_page && curve.right < width))
        return curve;
    return (Rect){layout->page_bar.left, layout->page_bar.bottom, width,
                  layout->shown[PANEL_READOUT] ? layout->areas[PANEL_READOUT].top : height};
}

static double bar_height(GtkWidget *bar)
{
    return gtk_widget_get_visible(bar) ? widget_size(bar, GTK_ORIENTATION_VERTICAL).natural_size
                                       : 0;
}

static WidgetRoom widget_room(const ArcStage *self)
{
    WidgetRoom room = {.page_bar = bar_height(self->page_bar),
                       .curve_bar = bar_height(self->curve_bar)};
    GtkWidget *above_list = self->bars[PANEL_ARCS];
    if (above_list == NULL)
        return room;
    /* One more for the border. */
    room.drawing_width =
        1 + MAX(widget_size(above_list, GTK_ORIENTATION_HORIZONTAL).minimum_size,
                widget_size(self->panels[PANEL_ARCS], GTK_ORIENTATION_HORIZONTAL).minimum_size);
    room.list_height = bar_height(above_list) +
                       widget_size(self->panels[PANEL_ARCS], GTK_ORIENTATION_VERTICAL).minimum_size;
    return room;
}

static void place_if(bool shown, GtkWidget *child, Rect area)
{
    gtk_widget_set_child_visible(child, shown);
    if (shown && gtk_widget_get_visible(child))
        allocate(child, area, false);
}

/* Which panels show depends on the size too, and so is settled without asking for a new one. */
static void show_panels(ArcStage *self, const Layout *layout)
{
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++) {
        gtk_widget_set_child_visible(self->panels[panel], layout->shown[panel]);
        if (self->bars[panel] != NULL)
            gtk_widget_set_child_visible(self->bars[panel], layout->shown[panel]);
    }
}

static void place_panel(ArcStage *self, PanelId panel, const Theme *theme)
{
    Rect area = self->layout.areas[panel];
    if (self->bars[panel] != NULL && gtk_widget_get_visible(self->bars[panel]))
        area.top = allocate(self->bars[panel], area, true).bottom;
    interaction_set_bar_height(arc_model_interaction(self->model), panel,
                               area.top - self->layout.areas[panel].top);
    if (ARC_IS_PANEL_VIEW(self->panels[panel]))
        arc_panel_view_set_theme(ARC_PANEL_VIEW(self->panels[panel]), theme);
    allocate(self->panels[panel], area, false);
}

static void arc_stage_size_allocate(GtkWidget *widget, int width, int height,
                                    int baseline G_GNUC_UNUSED)
{
    ArcStage *self = ARC_STAGE(widget);
    if (self->model == NULL)
        return;
    Theme theme = theme_of(self, width, height);
    Interaction *interaction = arc_model_interaction(self->model);
    interaction_set_stage(interaction, &theme, (Point){width, height});
    interaction_set_widget_room(interaction, widget_room(self));
    const Layout *layout = &self->layout;
    self->layout = interaction_layout(interaction);
    theme.lone_plot = layout->main_panel_alone;
    interaction_set_stage(interaction, &theme, (Point){width, height});

    place_if(rect_height(layout->page_bar) > 0, self->page_bar, layout->page_bar);
    place_if(rect_height(layout->curve_bar) > 0, self->curve_bar, layout->curve_bar);
    place_if(rect_height(layout->drawing_side) > 0, self->drawing_side, layout->drawing_side);
    show_panels(self, layout);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++)
        if (layout->shown[panel])
            place_panel(self, panel, &theme);
    place_if(
        true, self->problem_card,
        rect_grow(card_area(arc_model_study(self->model), layout, width, height), -CARD_MARGIN));
}

static void arc_stage_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    ArcPanelView *views[PANEL_READOUT + 1];
    int count = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        if (ARC_IS_PANEL_VIEW(child) && gtk_widget_get_mapped(child))
            views[count++] = ARC_PANEL_VIEW(child);
    arc_panel_views_paint(views, count);
    GTK_WIDGET_CLASS(arc_stage_parent_class)->snapshot(widget, snapshot);
}

static void arc_stage_realize(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(arc_stage_parent_class)->realize(widget);
    /* Only from GTK 4.12 has a surface this property. */
    g_signal_connect_object(gtk_native_get_surface(gtk_widget_get_native(widget)), "notify::scale",
                            G_CALLBACK(gtk_widget_queue_allocate), widget, G_CONNECT_SWAPPED);
}

static void arc_stage_measure(GtkWidget *widget G_GNUC_UNUSED, GtkOrientation orientation,
                              int for_size G_GNUC_UNUSED, int *minimum, int *natural,
                              int *minimum_baseline, int *natural_baseline)
{
    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? MIN_WIDTH : MIN_HEIGHT;
    *minimum_baseline = *natural_baseline = -1;
}

static GtkSizeRequestMode arc_stage_get_request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_CONSTANT_SIZE;
}

/* Tab takes the panels in their own order; by position the curve would come between two plots. */
static gboolean arc_stage_focus(GtkWidget *widget, GtkDirectionType direction)
{
    const bool forward = direction == GTK_DIR_TAB_FORWARD;
    if (!forward && direction != GTK_DIR_TAB_BACKWARD)
        return GTK_WIDGET_CLASS(arc_stage_parent_class)->focus(widget, direction);
    GtkWidget *child = gtk_widget_get_focus_child(widget);
    if (child == NULL)
        child = forward ? gtk_widget_get_first_child(widget) : gtk_widget_get_last_child(widget);
    while (child != NULL &&
           !(gtk_widget_get_mapped(child) && gtk_widget_child_focus(child, direction)))
        child = forward ? gtk_widget_get_next_sibling(child) : gtk_widget_get_prev_sibling(child);
    return child != NULL;
}

/* Most bars are never asked for, and each costs memory. */
static void build_bars(ArcStage *self)
{
    static GtkWidget *(*const builders[])(ArcModel *) = {
        [BAR_TOLERANCE] = arc_tolerance_bar_new,
        [BAR_DRAWING] = arc_drawing_bar_new,
        [BAR_REPLACEMENT] = arc_replacement_bar_new,
        [BAR_WEIGHTS] = arc_weights_bar_new,
    };
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++) {
        const Bar bar = panel_get(panel)->bar;
        if (bar == BAR_NONE || self->bars[panel] != NULL ||
            !study_shows(arc_model_study(self->model), panel))
            continue;
        self->bars[panel] = builders[bar](self->model);
        gtk_widget_insert_before(self->bars[panel], GTK_WIDGET(self), self->panels[panel]);
    }
}

/* A scene that lists its controls has those in place of the bars. */
static void show_bars(ArcStage *self)
{
    const Screen screen = interaction_screen(arc_model_interaction(self->model));
    const bool usual = !study_limits_controls(arc_model_study(self->model));
    gtk_widget_set_visible(self->page_bar, usual && screen.shows_tools);
    gtk_widget_set_visible(self->curve_bar, usual && screen.shows_curve_tools);
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        if (self->bars[panel] != NULL)
            gtk_widget_set_visible(self->bars[panel], usual);
}

static void follow_study(ArcStage *self)
{
    build_bars(self);
    show_bars(self);
    const Layout layout = interaction_layout(arc_model_interaction(self->model));
    /* Not during the allocation: a widget that fills itself in as it appears asks for room. */
    show_panels(self, &layout);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++)
        if (layout.shown[panel] != self->layout.shown[panel] ||
            !rect_equal(layout.areas[panel], self->layout.areas[panel]))
            gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void follow_screen(ArcStage *self)
{
    show_bars(self);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void arc_stage_dispose(GObject *object)
{
    widget_drop_children(GTK_WIDGET(object));
    g_clear_object(&ARC_STAGE(object)->model);
    G_OBJECT_CLASS(arc_stage_parent_class)->dispose(object);
}

static void arc_stage_class_init(ArcStageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = arc_stage_dispose;
    widget_class->focus = arc_stage_focus;
    widget_class->snapshot = arc_stage_snapshot;
    widget_class->realize = arc_stage_realize;
    widget_class->measure = arc_stage_measure;
    widget_class->get_request_mode = arc_stage_get_request_mode;
    widget_class->size_allocate = arc_stage_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "stage");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void restyle_on(ArcStage *self, void *source, const char *signal)
{
    g_signal_connect_object(source, signal, G_CALLBACK(gtk_widget_queue_allocate), self,
                            G_CONNECT_SWAPPED);
}

static void arc_stage_init(ArcStage *self)
{
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    restyle_on(self, adw_style_manager_get_default(), "notify::dark");
    restyle_on(self, adw_style_manager_get_default(), "notify::high-contrast");
    restyle_on(self, gtk_settings_get_default(), "notify::gtk-xft-dpi");
    restyle_on(self, gtk_settings_get_default(), "notify::gtk-font-name");
    restyle_on(self, self, "notify::scale-factor");
}

static GtkWidget *adopt(ArcStage *self, GtkWidget *child)
{
    gtk_widget_set_parent(child, GTK_WIDGET(self));
    return child;
}

static void focus_selection(ArcStage *self)
{
    gtk_widget_grab_focus(
        self->panels[interaction_selection_panel(arc_model_interaction(self->model))]);
}

static void add_panel(ArcStage *self, PanelId panel)
{
    const Panel *row = panel_get(panel);
    GtkWidget *view = row->display == DISPLAY_NUMBERS    ? arc_numbers_view_new(self->model)
                      : row->display == DISPLAY_ARC_LIST ? arc_list_view_new(self->model)
                                                         : arc_panel_view_new(self->model, panel);
    self->panels[panel] = adopt(self, view);
    if (row->display == DISPLAY_PICTURE && !row->inert)
        panel_input_attach(ARC_PANEL_VIEW(view));
}

void arc_stage_set_model(ArcStage *self, ArcModel *model)
{
    self->model = g_object_ref(model);
    self->drawing_side = adopt(self, g_object_new(ADW_TYPE_BIN, "css-classes",
                                                  (const char *[]){"drawing-side", NULL}, NULL));
    add_panel(self, PANEL_CURVE);
    self->curve_bar = adopt(self, arc_curve_bar_new(model));
    self->page_bar = adopt(self, arc_page_bar_new(model));
    for (PanelId panel = PANEL_CURVE + 1; panel <= PANEL_READOUT; panel++)
        add_panel(self, panel);
    self->problem_card = adopt(self, arc_problem_card_new(model));
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(follow_study));
    arc_model_follow(model, CHANGED_SCREEN, self, G_CALLBACK(follow_screen));
    arc_model_connect(model, CHANGED_FOCUS, self, G_CALLBACK(focus_selection), self);
}

ArcPanelView *arc_stage_view(ArcStage *self, PanelId panel)
{
    return panel_get(panel)->display == DISPLAY_PICTURE ? ARC_PANEL_VIEW(self->panels[panel])
                                                        : NULL;
}
