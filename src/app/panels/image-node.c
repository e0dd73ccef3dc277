#include "app/panels/image-node.h"

#include <math.h>

/* A GPU takes the pixels as they are. */
static GskRenderNode *texture_node_new(cairo_surface_t *image, const graphene_rect_t *bounds)
{
    const int height = cairo_image_surface_get_height(image);
    const size_t stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) bytes = g_bytes_new_with_free_func(
        cairo_image_surface_get_data(image), stride * height, (GDestroyNotify)cairo_surface_destroy,
        cairo_surface_reference(image));
    g_autoptr(GdkTexture) texture = gdk_memory_texture_new(
        cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT, bytes, stride);
    return gsk_texture_node_new(texture, bounds);
}

static cairo_surface_t *lend(cairo_pattern_t *pattern G_GNUC_UNUSED, void *image,
                             cairo_surface_t *target G_GNUC_UNUSED,
                             const cairo_rectangle_int_t *extents G_GNUC_UNUSED)
{
    /* Without the image's device scale, which the pattern's matrix stands for. */
    return cairo_image_surface_create_for_data(
        cairo_image_surface_get_data(image), CAIRO_FORMAT_RGB24,
        cairo_image_surface_get_width(image), cairo_image_surface_get_height(image),
        cairo_image_surface_get_stride(image));
}

static void take_back(cairo_pattern_t *pattern G_GNUC_UNUSED, void *image G_GNUC_UNUSED,
                      cairo_surface_t *lent)
{
    cairo_surface_destroy(lent);
}

/* GTK 4.8's cairo renderer converts every texture through floats, which costs several times more
 * than drawing it did. A raster source also spares the copy that cairo would keep of a surface. */
static GskRenderNode *cairo_node_new(cairo_surface_t *image, const graphene_rect_t *bounds,
                                     double scale)
{
    static const cairo_user_data_key_t key;
    GskRenderNode *node = gsk_cairo_node_new(bounds);
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_pattern_t *source = cairo_pattern_create_raster_source(
        image, CAIRO_CONTENT_COLOR, cairo_image_surface_get_width(image),
        cairo_image_surface_get_height(image));
    cairo_raster_source_pattern_set_acquire(source, lend, take_back);
    cairo_surface_set_user_data(cairo_get_target(cr), &key, cairo_surface_reference(image),
                                (cairo_destroy_func_t)cairo_surface_destroy);
    cairo_translate(cr, bounds->origin.x, bounds->origin.y);
    cairo_scale(cr, 1.0 / scale, 1.0 / scale);
    cairo_set_source(cr, source);
    cairo_paint(cr);
    cairo_pattern_destroy(source);
    cairo_destroy(cr);
    return node;
}

static bool renders_with_cairo(GtkWidget *widget)
{
    return GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(widget)));
}

bool image_node_allows_redraw(cairo_surface_t *image, GtkWidget *widget)
{
    /* A texture's pixels must never change; cairo reads them only while it paints a frame. */
    return renders_with_cairo(widget) || cairo_surface_get_reference_count(image) == 1;
}

/* Where the device pixel starts that holds the widget's corner. */
static graphene_point_t pixel_corner(GtkWidget *widget, double scale)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t corner;
    if (!gtk_widget_compute_point(widget, GTK_WIDGET(native), graphene_point_zero(), &corner))
        return *graphene_point_zero();

    double x;
    double y;
    gtk_native_get_surface_transform(native, &x, &y);
    x += corner.x;
    y += corner.y;
    return GRAPHENE_POINT_INIT((float)(floor(x * scale) / scale - x),
                               (float)(floor(y * scale) / scale - y));
}

GskRenderNode *image_node_new(cairo_surface_t *image, GtkWidget *widget)
{
    double scale;
    cairo_surface_get_device_scale(image, &scale, NULL);
    const graphene_rect_t bounds = {pixel_corner(widget, scale),
                                    {(float)(cairo_image_surface_get_width(image) / scale),
                                     (float)(cairo_image_surface_get_height(image) / scale)}};
    return renders_with_cairo(widget) ? cairo_node_new(image, &bounds, scale)
                                      : texture_node_new(image, &bounds);
}
