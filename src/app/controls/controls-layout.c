#include "app/controls/controls-layout.h"

#include "app/common/template.h"

enum { SLIDERS, SPAN, EXTRAS, ASIDE, FOOT, PART_COUNT };

enum { ROWS = 3 };

/* In pixels: between columns, and how much longer than their least the sliders must be able to get
 * before anything stands beside them. */
enum { GAP = 12, SLIDERS_SLACK = 40 };

typedef struct {
    GtkWidget *widgets[PART_COUNT];
    int least_widths[PART_COUNT];
    int heights[PART_COUNT];
    int side_width;  /* of the column beside the sliders */
    int side_height; /* of the tallest part in it */
} Parts;

static Parts parts_of(GtkWidget *widget)
{
    Parts parts;
    GtkWidget *child = gtk_widget_get_first_child(widget);
    for (int i = 0; i < PART_COUNT; i++, child = gtk_widget_get_next_sibling(child)) {
        parts.widgets[i] = child;
        parts.least_widths[i] = widget_size(child, GTK_ORIENTATION_HORIZONTAL).minimum_size;
        parts.heights[i] = widget_size(child, GTK_ORIENTATION_VERTICAL).minimum_size;
    }
    parts.side_width =
        MAX(parts.least_widths[EXTRAS],
            widget_size(parts.widgets[SPAN], GTK_ORIENTATION_HORIZONTAL).natural_size);
    parts.side_height = MAX(parts.heights[EXTRAS], parts.heights[ASIDE]);
    parts.heights[SLIDERS] = MAX(parts.heights[SLIDERS], ROWS * parts.side_height);
    return parts;
}

static int wide_width(const Parts *parts)
{
    return parts->least_widths[SLIDERS] + SLIDERS_SLACK + GAP + parts->side_width;
}

static GtkSizeRequestMode request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const Parts parts = parts_of(widget);
    const int *least = parts.least_widths;
    const bool narrow = width >= 0 && width < wide_width(&parts);
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        *minimum = MAX(least[SLIDERS], least[EXTRAS] + GAP + least[ASIDE]);
    else
        *minimum = parts.heights[SLIDERS] + parts.heights[FOOT] + (narrow ? parts.side_height : 0);
    *natural = *minimum;
    *minimum_baseline = *natural_baseline = -1;
}

static void allocate(GtkWidget *widget, int width, int height G_GNUC_UNUSED,
                     int baseline G_GNUC_UNUSED)
{
    const Parts parts = parts_of(widget);
    const bool narrow = width < wide_width(&parts);
    const int top = parts.heights[SLIDERS];
    const int side = narrow ? MAX(parts.least_widths[EXTRAS], width / 2) : parts.side_width;
    GtkAllocation places[PART_COUNT] = {
        [SLIDERS] = {0, 0, narrow ? width : width - side - GAP, top},
        [FOOT] = {0, top + (narrow ? parts.side_height : 0), width, parts.heights[FOOT]},
    };
    for (int part = SPAN; part <= ASIDE; part++)
        places[part] =
            narrow ? (GtkAllocation){0, top, side, parts.side_height}
                   : (GtkAllocation){width - side, (part - SPAN) * top / ROWS, side, top / ROWS};
    if (narrow)
        places[ASIDE] = (GtkAllocation){
            side + GAP, top, MAX(parts.least_widths[ASIDE], width - side - GAP), parts.side_height};

    const bool has_extras =
        !g_str_equal(gtk_stack_get_visible_child_name(GTK_STACK(parts.widgets[EXTRAS])), "none");
    gtk_widget_set_child_visible(parts.widgets[SPAN], !narrow || !has_extras);
    for (int part = 0; part < PART_COUNT; part++)
        widget_place(parts.widgets[part], places[part], width);
}

GtkLayoutManager *controls_layout_new(void)
{
    return gtk_custom_layout_new(request_mode, measure, allocate);
}
