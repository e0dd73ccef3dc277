#include "import/svg-sprites.h"

#include <glib/gi18n.h>

#include "text/notation.h"
#include "text/round-number.h"

/* The least step of the grid, over the size of the symbols. */
static const double spacing = 1.2;

typedef struct {
    int columns;
    double step;
} Grid;

GPtrArray *svg_symbols(xmlNode *root)
{
    GPtrArray *symbols = g_ptr_array_new();
    for (xmlNode *node = root; node != NULL; node = xml_next(node))
        if (g_str_equal(xml_svg_name(node), "symbol"))
            g_ptr_array_add(symbols, node);
    return symbols;
}

/* A symbol inherits from the `use` that draws it, and so what hides the sheet does not hide it. */
static Context enter_symbol(Walk *walk, const xmlNode *symbol, const Context *root)
{
    Context page = *root;
    page.hidden = false;
    page.measures.viewport = (Box){{0, 0}, SVG_USUAL_SIZE};
    Context context = walk_enter(walk, symbol, &page);
    context.outer = root;
    context.id = xml_attribute(symbol, "id");
    Box *viewport = &context.measures.viewport;
    svg_length(xml_attribute(symbol, "width"), &page.measures, ALONG_X, &viewport->high.x);
    svg_length(xml_attribute(symbol, "height"), &page.measures, ALONG_Y, &viewport->high.y);
    svg_view_box(xml_attribute(symbol, "viewBox"), viewport);
    return context;
}

/* One box holds every symbol's shapes, so no two overlap once they are a step apart. */
static bool find_grid(Walk *walk, const Context *root, const GPtrArray *symbols, Grid *grid)
{
    Box all = BOX_EMPTY;
    int count = 0;
    for (guint i = 0; i < symbols->len; i++) {
        const Context context = enter_symbol(walk, symbols->pdata[i], root);
        Extent extent;
        if (!walk_keeps_limits(walk, &context) || !walk_measure(walk, &context, &extent))
            return false;
        all = box_union(all, extent.box);
        count += extent.box.low.x <= extent.box.high.x;
    }
    const double least = spacing * box_extent(all);
    *grid = (Grid){MAX(1, (int)ceil(sqrt(count))),
                   least > 0 && isfinite(least) ? round_number_up(least) : 1};
    return true;
}

/* It comes first, since it says what every figure means, and however many other notes there are. */
static void note_sheet(Drawing *drawing, const Grid *grid, int count)
{
    g_ptr_array_insert(
        drawing->notes, 0,
        count == 1
            ? g_strdup(_("The file itself draws no shapes, so its symbol is measured, in that "
                         "symbol’s own coordinates"))
            /* Translators: a count, and a distance. */
            : g_strdup_printf(
                  _("The file itself draws no shapes, so its symbols are measured, each "
                    "in its own units. They are set out in rows of %d, which adds %s to "
                    "x for each column after the first, and as much to y for each row"),
                  grid->columns, notation_short(grid->step, 6).text));
}

bool svg_sprites_draw(Walk *walk, const Context *root, const GPtrArray *symbols)
{
    Drawing *drawing = walk->sketch->drawing;
    Grid grid;
    if (!find_grid(walk, root, symbols, &grid))
        return false;
    int count = 0;
    for (guint i = 0; i < symbols->len; i++) {
        const guint before = drawing->outlines->len;
        const int row = count / grid.columns;
        Context context = enter_symbol(walk, symbols->pdata[i], root);
        context.transform =
            affine_shift(point_scale((Point){count % grid.columns, row}, grid.step));
        if (!walk_children(walk, &context))
            return false;
        count += drawing->outlines->len > before;
    }
    if (count > 0) {
        drawing->mm_per_unit = SVG_MM_PER_PX;
        note_sheet(drawing, &grid, count);
    }
    return true;
}
