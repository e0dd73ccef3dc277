#include "app/panels/panel-view.h"

#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "app/panels/image-node.h"
#include "app/panels/mapped-image.h"
#include "interaction/pointer.h"
#include "render/figure/painting.h"

/* The picture, the picture with the probe, and one more while GTK still holds the last frame. */
enum { IMAGES = 3 };

/* A screen reader hears of a change once the slider has come to rest. */
enum { DESCRIBE_DELAY_MS = 250 };

struct _ArcPanelView {
    GtkWidget parent;
    ArcModel *model;
    PanelId panel;
    Theme theme;
    cairo_surface_t *images[IMAGES];
    cairo_surface_t *picture; /* one of the images; NULL when it is out of date */
    GskRenderNode *node;      /* the picture with the probe; NULL when that is out of date */
    double probe;
    LitRing lit;
    guint describe_source;
    unsigned draws;
};

G_DEFINE_FINAL_TYPE(ArcPanelView, arc_panel_view, GTK_TYPE_WIDGET)

/* Whole device pixels, and at a fractional scale one more: the widget may start within a pixel. */
static int in_pixels(const ArcPanelView *self, int length)
{
    const double density = self->theme.density;
    return (int)ceil(density * length) + (density != round(density));
}

static Rect area_of(ArcPanelView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    return (Rect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
}

static const Study *pictured(const ArcPanelView *self)
{
    return interaction_pictured(arc_model_interaction(self->model));
}

static void drop_images(ArcPanelView *self)
{
    self->picture = NULL;
    g_clear_pointer(&self->node, gsk_render_node_unref);
    for (int i = 0; i < IMAGES; i++)
        g_clear_pointer(&self->images[i], cairo_surface_destroy);
}

/* An image that nothing is using. Reuse spares the cost of fresh memory in every frame. */
static cairo_surface_t *spare_image(ArcPanelView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    int slot = 0;
    for (int i = IMAGES - 1; i >= 0; i--) {
        cairo_surface_t *image = self->images[i];
        if (image != NULL && image == self->picture)
            continue;
        if (image != NULL && image_node_allows_redraw(image, widget))
            return image;
        if (image == NULL || self->images[slot] != NULL)
            slot = i;
    }
    g_clear_pointer(&self->images[slot], cairo_surface_destroy);
    self->images[slot] = mapped_image_new(in_pixels(self, gtk_widget_get_width(widget)),
                                          in_pixels(self, gtk_widget_get_height(widget)));
    cairo_surface_set_device_scale(self->images[slot], self->theme.density, self->theme.density);
    return self->images[slot];
}

static size_t image_size(cairo_surface_t *image)
{
    return (size_t)cairo_image_surface_get_stride(image) * cairo_image_surface_get_height(image);
}

/* The marks that follow the pointer. */
static void draw_overlay(ArcPanelView *self, cairo_surface_t *image)
{
    cairo_t *cr = cairo_create(image);
    Canvas canvas;
    canvas_begin(&canvas, cr, &self->theme, area_of(self));
    panel_draw_probe(self->panel, &canvas, pictured(self), self->probe);
    if (self->lit.ring.grip.kind != GRIP_NONE)
        ring_draw_lit(&canvas, self->lit.ring.at, self->lit.pointer);
    canvas_end(&canvas);
    cairo_destroy(cr);
}

/* False if the picture is up to date, or cannot be had. */
static bool begin_painting(ArcPanelView *self, Painting *painting)
{
    const Rect area = area_of(self);
    if (self->picture != NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)) || rect_width(area) < 1 ||
        rect_height(area) < 1)
        return false;
    self->picture = spare_image(self);
    if (cairo_surface_status(self->picture) != CAIRO_STATUS_SUCCESS)
        return false;

    /* The pixels past the widget's own edges are paper too. */
    *painting = (Painting){self->panel, cairo_create(self->picture), area};
    if (self->theme.density != round(self->theme.density)) {
        Canvas canvas;
        canvas_begin(&canvas, painting->cr, &self->theme, rect_grow(area, 2));
        canvas_rect(&canvas, (Rect){area.right - 1, 0, area.right + 2, area.bottom + 2},
                    self->theme.paper);
        canvas_rect(&canvas, (Rect){0, area.bottom - 1, area.right + 2, area.bottom + 2},
                    self->theme.paper);
        canvas_end(&canvas);
    }
    self->draws++;
    return true;
}

void arc_panel_views_paint(ArcPanelView *const *views, int count)
{
    Painting paintings[PANEL_READOUT + 1];
    int stale = 0;
    for (int i = 0; i < count; i++)
        stale += begin_painting(views[i], &paintings[stale]);
    if (stale > 0)
        paintings_draw(paintings, stale, pictured(views[0]), &views[0]->theme);
    for (int i = 0; i < stale; i++)
        cairo_destroy(paintings[i].cr);
}

static double shown_probe(ArcPanelView *self)
{
    return panel_follows_probe(self->panel) ? interaction_probe(arc_model_interaction(self->model))
                                            : NAN;
}

static GskRenderNode *render(ArcPanelView *self)
{
    arc_panel_views_paint(&self, 1);
    if (self->picture == NULL)
        return NULL;
    self->probe = shown_probe(self);
    self->lit = interaction_lit_ring(arc_model_interaction(self->model), self->panel);
    const bool bare = isnan(self->probe) && self->lit.ring.grip.kind == GRIP_NONE;
    cairo_surface_t *image = bare ? self->picture : spare_image(self);
    if (cairo_surface_status(image) != CAIRO_STATUS_SUCCESS ||
        cairo_surface_status(self->picture) != CAIRO_STATUS_SUCCESS)
        return NULL;
    if (image != self->picture) {
        memcpy(cairo_image_surface_get_data(image), cairo_image_surface_get_data(self->picture),
               image_size(image));
        cairo_surface_mark_dirty(image);
        draw_overlay(self, image);
    }
    return image_node_new(image, GTK_WIDGET(self));
}

static void arc_panel_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    ArcPanelView *self = ARC_PANEL_VIEW(widget);
    const int width = gtk_widget_get_width(widget);
    const int height = gtk_widget_get_height(widget);
    if (width < 1 || height < 1)
        return;
    if (self->node == NULL)
        self->node = render(self);
    if (self->node != NULL)
        gtk_snapshot_append_node(snapshot, self->node);
}

static void arc_panel_view_size_allocate(GtkWidget *widget, int width, int height,
                                         int baseline G_GNUC_UNUSED)
{
    ArcPanelView *self = ARC_PANEL_VIEW(widget);

    for (int i = 0; i < IMAGES; i++) {
        if (self->images[i] != NULL &&
            (cairo_image_surface_get_width(self->images[i]) != in_pixels(self, width) ||
             cairo_image_surface_get_height(self->images[i]) != in_pixels(self, height)))
            drop_images(self);
    }
}

/* glibc would keep what each page had GTK and Pango allocate, long after it was freed. */
static void return_free_memory(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

static void describe(void *data)
{
    ArcPanelView *self = data;
    self->describe_source = 0;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   panel_describe(self->panel, arc_model_study(self->model)).text,
                                   -1);
}

static void redraw(ArcPanelView *self)
{
    self->picture = NULL;
    g_clear_pointer(&self->node, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_changed(ArcPanelView *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    redraw(self);
    g_clear_handle_id(&self->describe_source, g_source_remove);
    self->describe_source = g_timeout_add_once(DESCRIBE_DELAY_MS, describe, self);
}

static void on_pointer_moved(ArcPanelView *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const LitRing lit = interaction_lit_ring(arc_model_interaction(self->model), self->panel);
    const double probe = shown_probe(self);
    const bool same_probe = probe == self->probe || (isnan(probe) && isnan(self->probe));
    if (same_probe && grip_equal(lit.ring.grip, self->lit.ring.grip) &&
        point_distance(lit.pointer, self->lit.pointer) == 0)
        return;
    g_clear_pointer(&self->node, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void arc_panel_view_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(arc_panel_view_parent_class)->map(widget);
    redraw(ARC_PANEL_VIEW(widget));
    describe(widget);
}

static void arc_panel_view_unmap(GtkWidget *widget)
{
    ArcPanelView *self = ARC_PANEL_VIEW(widget);
    g_clear_handle_id(&self->describe_source, g_source_remove);
    drop_images(self);
    GTK_WIDGET_CLASS(arc_panel_view_parent_class)->unmap(widget);
    return_free_memory();
}

static void arc_panel_view_finalize(GObject *object)
{
    ArcPanelView *self = ARC_PANEL_VIEW(object);
    drop_images(self);
    g_object_unref(self->model);
    G_OBJECT_CLASS(arc_panel_view_parent_class)->finalize(object);
}

static void arc_panel_view_class_init(ArcPanelViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = arc_panel_view_finalize;
    widget_class->snapshot = arc_panel_view_snapshot;
    widget_class->size_allocate = arc_panel_view_size_allocate;
    widget_class->map = arc_panel_view_map;
    widget_class->unmap = arc_panel_view_unmap;
    gtk_widget_class_set_css_name(widget_class, "panel");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void arc_panel_view_init(ArcPanelView *self)
{
    self->probe = NAN;
    self->theme = theme_new(&(Appearance){.text_scale = 1, .density = 1}, 1000, 600);
}

GtkWidget *arc_panel_view_new(ArcModel *model, PanelId panel)
{
    ArcPanelView *self =
        g_object_new(ARC_TYPE_PANEL_VIEW, "focusable", !panel_get(panel)->inert, NULL);
    self->model = g_object_ref(model);
    self->panel = panel;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   panel_name(panel), -1);
    arc_model_connect(model, CHANGED_PICTURE, self, G_CALLBACK(on_changed), self);
    arc_model_connect(model, CHANGED_PROBE | CHANGED_POINTER, self, G_CALLBACK(on_pointer_moved),
                      self);
    return GTK_WIDGET(self);
}

void arc_panel_view_set_theme(ArcPanelView *self, const Theme *theme)
{
    const Theme *old = &self->theme;
    if (old->em == theme->em && old->line == theme->line && old->density == theme->density &&
        old->paper == theme->paper && old->grid == theme->grid &&
        old->lone_plot == theme->lone_plot)
        return;
    self->theme = *theme;
    drop_images(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

Interaction *arc_panel_view_interaction(ArcPanelView *self)
{
    return arc_model_interaction(self->model);
}

PanelId arc_panel_view_panel(ArcPanelView *self)
{
    return self->panel;
}

unsigned arc_panel_view_draws(ArcPanelView *self)
{
    return self->draws;
}
