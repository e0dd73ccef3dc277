#include "render/figure/layout.h"

#include "render/chart/chart.h"
#include "render/pages/readout.h"
#include "scene/pages.h"

/* A panel's part of its page, as fractions of the page's width and height. */
typedef struct {
    PanelId panel;
    Rect fraction;
} Slot;

static const Slot slots[] = {
    {PANEL_PHI, {0, 0, 1, 1 / 3.0}},
    {PANEL_RADIAL, {0, 1 / 3.0, 1, 2 / 3.0}},
    {PANEL_CURVATURE, {0, 2 / 3.0, 1, 1}},
    {PANEL_SLOPES, {0, 0, 1, 0.48}},
    {PANEL_TABLE, {0, 0.48, 1, 1}},
    {PANEL_VALLEY, {0, 0, 1, 0.55}},
    {PANEL_LENGTH, {0, 0.55, 0.46, 1}},
    {PANEL_COEFFICIENTS, {0.46, 0.55, 1, 1}},
    {PANEL_DRIFT, {0, 0, 1, 0.5}},
    {PANEL_SPEED, {0, 0.5, 1, 1}},
    {PANEL_FEWEST, {0, 0, 1, 1}},
    {PANEL_POINTS, {0, 0, 1, 1}},
    {PANEL_CONE, {0, 0, 1, 1}},
};

/* In ems: a window that leaves a page less than this shows only that page's main panel. */
static const struct {
    PanelId panel;
    Point least;
} main_panels[] = {
    {PANEL_RADIAL, {19, 16}},
    {PANEL_SLOPES, {27, 16}},
    {PANEL_VALLEY, {27, 15}},
    {PANEL_DRIFT, {19, 11}},
};

/* In ems. A drawing's side panel gives way rather than leave the rest less than the first. */
static const double least_beside_drawing = 31;
static const double narrow_stage = 40;
static const double one_row_of_readout = 50;
static const double one_row_of_drawn_readout = 62;
static const double two_rows_height = 3.3;

static Rect rounded(Rect area)
{
    return (Rect){round(area.left), round(area.top), round(area.right), round(area.bottom)};
}

static void place(Layout *layout, PanelId panel, Rect area)
{
    layout->shown[panel] = true;
    layout->areas[panel] = rounded(area);
}

static bool place_main_panel_alone(Layout *layout, Page page, const Theme *theme, Rect area)
{
    for (size_t i = 0; theme->interactive && i < G_N_ELEMENTS(main_panels); i++) {
        const Point least = point_scale(main_panels[i].least, theme->em);
        if (page_of(main_panels[i].panel) == page &&
            (rect_width(area) < least.x || rect_height(area) < least.y)) {
            place(layout, main_panels[i].panel, area);
            layout->main_panel_alone = true;
            return true;
        }
    }
    return false;
}

static void place_page(Layout *layout, const Scene *scene, const Theme *theme, Rect area)
{
    const Page page = scene->page;
    if (place_main_panel_alone(layout, page, theme, area))
        return;
    const bool long_list = scene->all_methods && rect_width(area) > rect_height(area);
    /* Plots that share a t axis get frames of one height, and the last has the labels below it.
     */
    const bool shared_axis = page == PAGE_ERRORS || page == PAGE_PARAMETER;
    const double height = rect_height(area) - (shared_axis ? CHART_FOOT * theme->em : 0);
    for (size_t i = 0; i < G_N_ELEMENTS(slots); i++) {
        Rect fraction = slots[i].fraction;
        /* Too low for the table to be read under the chart, so it stands beside it. */
        if (page == PAGE_CONVERGENCE &&
            (long_list || (height < 23 * theme->em && rect_width(area) > 1.8 * height)))
            fraction = (Rect){fraction.top, 0, fraction.bottom, 1};
        if (page_of(slots[i].panel) == page)
            place(layout, slots[i].panel,
                  (Rect){area.left + fraction.left * rect_width(area),
                         area.top + fraction.top * height,
                         area.left + fraction.right * rect_width(area),
                         fraction.bottom == 1 ? area.bottom : area.top + fraction.bottom * height});
    }
}

/* Returns the area that is left. */
static Rect place_drawing_in_figure(Layout *layout, const Theme *theme, Rect area)
{
    Rect strip = area;
    const bool upright = rect_height(area) > rect_width(area);
    if (upright)
        strip.bottom = area.top += 0.22 * rect_height(area);
    else
        strip.right = area.left +=
            fmin(fmax(0.19 * rect_width(area), 15 * theme->em), 0.25 * rect_width(area));

    Rect list = strip;
    if (upright)
        strip.right = list.left = rect_centre(list).x;
    else
        strip.bottom = list.top +=
            fmin(0.62 * rect_height(list), rect_width(list) + 4.5 * theme->em);
    place(layout, PANEL_OUTLINE, strip);
    place(layout, PANEL_ARCS, list);
    return area;
}

/* Returns the area that is left. */
static Rect place_drawing_in_window(Layout *layout, const Theme *theme, Rect area, WidgetRoom room)
{
    const double width =
        round(fmax(room.drawing_width, fmin(17 * theme->em, 0.22 * rect_width(area))));
    if (rect_width(area) - width < least_beside_drawing * theme->em)
        return area;
    layout->drawing_side = (Rect){area.left, area.top, area.left + width, area.bottom};

    /* The last unit across is the side panel's border. */
    Rect outline = layout->drawing_side;
    outline.right--;
    Rect list = outline;
    const double wanted = fmin(0.56 * rect_height(area), width + 5 * theme->em);
    outline.bottom = list.top += fmax(0, fmin(wanted, rect_height(area) - room.list_height));
    place(layout, PANEL_OUTLINE, outline);
    place(layout, PANEL_ARCS, list);
    area.left += width;
    return area;
}

/* Returns the area that is left. */
static Rect place_readout(Layout *layout, const Study *study, const Theme *theme, Rect area)
{
    if (scene_readout_items(&study->scene) == 0)
        return area;
    const double one_row = study_has_drawing(study) ? one_row_of_drawn_readout : one_row_of_readout;
    const bool two_rows = theme->interactive && !scene_lists_items(&study->scene) &&
                          rect_width(area) < one_row * theme->em;
    const double top = area.bottom - (two_rows ? two_rows_height : READOUT_HEIGHT) * theme->em;
    place(layout, PANEL_READOUT, (Rect){area.left, top, area.right, area.bottom});
    area.bottom = top;
    return area;
}

static void place_curve(Layout *layout, Rect area, WidgetRoom room)
{
    area = rounded(area);
    layout->curve_bar = area;
    layout->curve_bar.top = area.bottom = fmax(area.top, area.bottom - room.curve_bar);
    place(layout, PANEL_CURVE, area);
}

/* Returns the area that is left. */
static Rect place_curve_beside(Layout *layout, Page page, const Theme *theme, Rect area,
                               WidgetRoom room)
{
    Rect curve = area;
    const bool narrow = theme->interactive && rect_width(area) < narrow_stage * theme->em;
    if (rect_height(area) > (narrow ? 0.85 : 1) * rect_width(area))
        curve.bottom = area.top += (narrow ? 0.58 : 0.45) * rect_height(area);
    else
        curve.right = area.left +=
            (page == PAGE_CONVERGENCE && !narrow ? 0.33 : 0.44) * rect_width(area);
    place_curve(layout, curve, room);
    return area;
}

/* Returns the area that is left. */
static Rect place_page_bar(Layout *layout, Rect area, WidgetRoom room)
{
    const double bottom = fmin(area.bottom, area.top + room.page_bar);
    layout->page_bar = rounded((Rect){area.left, area.top, area.right, bottom});
    area.top = bottom;
    return area;
}

/* Plots against t stand above each other. Other charts need their height. */
static void place_in_line(Layout *layout, const PanelList *list, Rect area, bool beside_curve)
{
    bool plots = true;
    for (int i = 0; i < list->count; i++)
        plots = plots && panel_get(list->panels[i])->draw == NULL;
    const bool wide = rect_width(area) > (beside_curve ? 2 : 1) * rect_height(area);
    for (int i = 0; i < list->count; i++) {
        const Range part = {(double)i / list->count, (double)(i + 1) / list->count};
        Rect cell = area;
        if (wide && !plots) {
            cell.left = area.left + part.low * rect_width(area);
            cell.right = area.left + part.high * rect_width(area);
        } else {
            cell.top = area.top + part.low * rect_height(area);
            cell.bottom = area.top + part.high * rect_height(area);
        }
        place(layout, list->panels[i], cell);
    }
}

static void place_listed(Layout *layout, const Study *study, const Theme *theme, Rect area,
                         WidgetRoom room)
{
    const PanelList listed = scene_listed(&study->scene, study->solution.kind);
    PanelList charts = {0};
    for (int i = 0; i < listed.count; i++)
        if (listed.panels[i] != PANEL_CURVE)
            charts.panels[charts.count++] = listed.panels[i];
    const bool has_curve = charts.count < listed.count;
    if (has_curve)
        area = place_curve_beside(layout, page_of(charts.panels[0]), theme, area, room);
    place_in_line(layout, &charts, place_page_bar(layout, area, room), has_curve);
}

Layout layout_with_widgets(const Study *study, const Theme *theme, Rect area, WidgetRoom room)
{
    const Scene *scene = &study->scene;
    const PanelId filling = scene_filling(scene, study->solution.kind);
    const bool beside_drawing = filling == PANEL_ALL && study_has_drawing(study);
    Layout layout = {0};
    if (beside_drawing && theme->interactive)
        area = place_drawing_in_window(&layout, theme, area, room);
    area = place_readout(&layout, study, theme, area);
    if (beside_drawing && !theme->interactive)
        area = place_drawing_in_figure(&layout, theme, area);

    if (filling == PANEL_CURVE) {
        place_curve(&layout, area, room);
        return layout;
    }
    if (filling == PANEL_LISTED) {
        place_listed(&layout, study, theme, area, room);
        return layout;
    }
    if (filling == PANEL_ALL)
        area = place_curve_beside(&layout, scene->page, theme, area, room);
    area = place_page_bar(&layout, area, room);
    if (filling < PANEL_COUNT)
        place(&layout, filling, area);
    else
        place_page(&layout, scene, theme, area);
    return layout;
}

Layout layout_of(const Study *study, const Theme *theme, Rect area)
{
    return layout_with_widgets(study, theme, area, (WidgetRoom){0});
}

/* In ems, for a stack of so many panels. */
static double stacked_height(const Study *study, PanelId panel, int count)
{
    if (panel_get(panel)->draw == NULL)
        return count == 1 ? 20 : count == 2 ? 13 : 10;
    switch (panel) {
    case PANEL_CURVE:
        return count == 1 || study->scene.layers & (LAYER_FORMULA | LAYER_BERNSTEIN) ? 30 : 22;
    case PANEL_OUTLINE:
    case PANEL_ARCS:
        return count == 1 ? 24 : 14;
    default:
        return count == 1 ? 26 : 18;
    }
}

/* From left to right, and each column from its top. */
static int reading_order(const void *first, const void *second, void *layout)
{
    const Rect a = ((const Layout *)layout)->areas[*(const PanelId *)first];
    const Rect b = ((const Layout *)layout)->areas[*(const PanelId *)second];
    return (int)(a.left != b.left ? a.left - b.left : a.top - b.top);
}

double layout_stacked(const Study *study, const Theme *theme, double width, Layout *layout)
{
    *layout = layout_of(study, theme, (Rect){0, 0, 80 * theme->em, 40 * theme->em});
    PanelId order[PANEL_COUNT];
    int count = 0;
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        if (layout->shown[panel])
            order[count++] = panel;
    g_qsort_with_data(order, count, sizeof *order, reading_order, layout);

    Rect row = {0, 0, width, 0};
    for (int i = 0; i < count; i++) {
        row.top = row.bottom;
        row.bottom += stacked_height(study, order[i], count) * theme->em;
        place(layout, order[i], row);
    }
    if (layout->shown[PANEL_READOUT]) {
        row.top = row.bottom;
        row.bottom += two_rows_height * theme->em;
        place(layout, PANEL_READOUT, row);
    }
    return round(row.bottom);
}
