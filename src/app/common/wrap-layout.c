#include "app/common/wrap-layout.h"

#include "app/common/template.h"

/* In pixels. */
enum { GAP = 14, ROW_GAP = 4 };

typedef struct {
    GtkWidget *end; /* the first child of the next row, or NULL */
    int width;
    int height;
    int expanding;
} Row;

/* Its natural width, or less if a row has no room for that. */
static int width_within(GtkWidget *child, int row_width)
{
    const GtkRequestedSize size = widget_size(child, GTK_ORIENTATION_HORIZONTAL);
    return MAX(size.minimum_size, MIN(size.natural_size, row_width));
}

/* The first visible one from `child` on, or NULL. */
static GtkWidget *visible_from(GtkWidget *child)
{
    while (child != NULL && !gtk_widget_should_layout(child))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

static GtkWidget *next_of(GtkWidget *child)
{
    return visible_from(gtk_widget_get_next_sibling(child));
}

static Row row_from(GtkWidget *first, int width)
{
    Row row = {first, -GAP, 0, 0};
    do {
        row.width += GAP + width_within(row.end, width);
        row.height = MAX(row.height, widget_size(row.end, GTK_ORIENTATION_VERTICAL).natural_size);
        row.expanding += gtk_widget_compute_expand(row.end, GTK_ORIENTATION_HORIZONTAL);
        row.end = next_of(row.end);
    } while (row.end != NULL && row.width + GAP + width_within(row.end, width) <= width);
    return row;
}

static GtkSizeRequestMode request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const bool across = orientation == GTK_ORIENTATION_HORIZONTAL;
    int size = across ? 0 : -ROW_GAP;
    for (GtkWidget *first = visible_from(gtk_widget_get_first_child(widget)); first != NULL;) {
        const Row row = row_from(first, across ? 0 : width < 0 ? G_MAXINT : width);
        size = across ? MAX(size, row.width) : size + ROW_GAP + row.height;
        first = row.end;
    }
    *minimum = *natural = MAX(0, size);
    *minimum_baseline = *natural_baseline = -1;
}

static void allocate(GtkWidget *widget, int width, int height G_GNUC_UNUSED,
                     int baseline G_GNUC_UNUSED)
{
    int y = 0;
    for (GtkWidget *child = visible_from(gtk_widget_get_first_child(widget)); child != NULL;) {
        const Row row = row_from(child, width);
        const int share = MAX(0, width - row.width) / MAX(1, row.expanding);
        for (int x = 0; child != row.end; child = next_of(child)) {
            const int own =
                width_within(child, width) +
                (gtk_widget_compute_expand(child, GTK_ORIENTATION_HORIZONTAL) ? share : 0);
            widget_place(child, (GtkAllocation){x, y, own, row.height}, width);
            x += own + GAP;
        }
        y += row.height + ROW_GAP;
    }
}

GtkLayoutManager *wrap_layout_new(void)
{
    return gtk_custom_layout_new(request_mode, measure, allocate);
}
