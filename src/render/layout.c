#include "render/layout.h"

#include "render/readout.h"

/* A panel's part of its page, as shares of the page's width and height. */
typedef struct {
    Page page;
    PanelId panel;
    Rect share;
} Slot;

static const Slot slots[] = {
    {PAGE_ERRORS, PANEL_PHI, {0, 0, 1, 1 / 3.0}},
    {PAGE_ERRORS, PANEL_RADIAL, {0, 1 / 3.0, 1, 2 / 3.0}},
    {PAGE_ERRORS, PANEL_CURVATURE, {0, 2 / 3.0, 1, 1}},
    {PAGE_CONVERGENCE, PANEL_SLOPES, {0, 0, 1, 0.48}},
    {PAGE_CONVERGENCE, PANEL_TABLE, {0, 0.48, 1, 1}},
    {PAGE_HANDLE, PANEL_VALLEY, {0, 0, 1, 0.55}},
    {PAGE_HANDLE, PANEL_LENGTH, {0, 0.55, 0.46, 1}},
    {PAGE_HANDLE, PANEL_COEFFICIENTS, {0.46, 0.55, 1, 1}},
    {PAGE_PARAMETER, PANEL_DRIFT, {0, 0, 1, 0.5}},
    {PAGE_PARAMETER, PANEL_SPEED, {0, 0.5, 1, 1}},
    {PAGE_TOLERANCE, PANEL_FITS, {0, 0, 1, 1}},
    {PAGE_NUMBERS, PANEL_POINTS, {0, 0, 1, 1}},
};

static void place(Layout *layout, PanelId panel, Rect area)
{
    layout->shown[panel] = true;
    layout->areas[panel] =
        (Rect){round(area.left), round(area.top), round(area.right), round(area.bottom)};
}

static void place_page(Layout *layout, Page page, const Theme *theme, Rect area)
{
    /* Plots that share a t axis get frames of one height, and the last has the labels below it. */
    const bool shared_axis = page == PAGE_ERRORS || page == PAGE_PARAMETER;
    const double height = rect_height(area) - (shared_axis ? CHART_FOOT * theme->em : 0);
    for (size_t i = 0; i < G_N_ELEMENTS(slots); i++) {
        Rect share = slots[i].share;
        /* Too low for the table to be read under the chart, so it stands beside it. */
        if (page == PAGE_CONVERGENCE && height < 23 * theme->em && rect_width(area) > 1.8 * height)
            share = (Rect){share.top, 0, share.bottom, 1};
        if (slots[i].page == page)
            place(layout, slots[i].panel,
                  (Rect){area.left + share.left * rect_width(area), area.top + share.top * height,
                         area.left + share.right * rect_width(area),
                         share.bottom == 1 ? area.bottom : area.top + share.bottom * height});
    }
}

Layout layout_of(const Scene *scene, const Theme *theme, Rect area)
{
    Layout layout = {0};
    const double foot = area.bottom - READOUT_HEIGHT * theme->em;
    place(&layout, PANEL_READOUT, (Rect){area.left, foot, area.right, area.bottom});
    area.bottom = foot;
    if (scene->panel < PANEL_COUNT) {
        place(&layout, scene->panel, area);
        return layout;
    }
    if (scene->panel == PANEL_ALL) {
        Rect curve = area;
        if (rect_height(area) > rect_width(area))
            curve.bottom = area.top += 0.45 * rect_height(area);
        else
            curve.right = area.left +=
                (scene->page == PAGE_CONVERGENCE ? 0.33 : 0.44) * rect_width(area);
        place(&layout, PANEL_CURVE, curve);
    }
    place_page(&layout, scene->page, theme, area);
    return layout;
}

PanelId layout_panel(Page page, int index)
{
    for (size_t i = 0; i < G_N_ELEMENTS(slots) && index > 0; i++) {
        if (slots[i].page == page && --index == 0)
            return slots[i].panel;
    }
    return index == 0 ? PANEL_CURVE : PANEL_ALL;
}

bool layout_shows(const Scene *scene, PanelId first, PanelId last)
{
    if (scene->panel < PANEL_COUNT)
        return scene->panel >= first && scene->panel <= last;
    bool shown = first == PANEL_CURVE && scene->panel == PANEL_ALL;
    for (size_t i = 0; i < G_N_ELEMENTS(slots); i++)
        shown |= slots[i].page == scene->page && slots[i].panel >= first && slots[i].panel <= last;
    return shown;
}
