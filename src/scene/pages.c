#include "scene/pages.h"

const char *const page_ids[PAGE_COUNT + 1] = {"errors",    "convergence", "handle", "parameter",
                                              "tolerance", "numbers",     "weights"};

static const Page pages[PANEL_COUNT] = {
    [PANEL_CURVE] = PAGE_COUNT,         [PANEL_PHI] = PAGE_ERRORS,
    [PANEL_RADIAL] = PAGE_ERRORS,       [PANEL_CURVATURE] = PAGE_ERRORS,
    [PANEL_SLOPES] = PAGE_CONVERGENCE,  [PANEL_TABLE] = PAGE_CONVERGENCE,
    [PANEL_VALLEY] = PAGE_HANDLE,       [PANEL_LENGTH] = PAGE_HANDLE,
    [PANEL_COEFFICIENTS] = PAGE_HANDLE, [PANEL_DRIFT] = PAGE_PARAMETER,
    [PANEL_SPEED] = PAGE_PARAMETER,     [PANEL_FEWEST] = PAGE_TOLERANCE,
    [PANEL_POINTS] = PAGE_NUMBERS,      [PANEL_CONE] = PAGE_WEIGHTS,
    [PANEL_OUTLINE] = PAGE_COUNT,       [PANEL_ARCS] = PAGE_COUNT,
    [PANEL_PRINTED] = PAGE_COUNT,
};

PanelId page_panel(Page page, int index)
{
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        if ((panel == PANEL_CURVE || pages[panel] == page) && index-- == 0)
            return panel;
    return PANEL_ALL;
}

Page page_of(PanelId panel)
{
    return pages[panel];
}

PanelId scene_filling(const Scene *scene, CurveKind kind)
{
    if (kind != CURVE_OF_METHOD)
        return scene->panel;
    return scene->panel == PANEL_OUTLINE || scene->panel == PANEL_ARCS ? PANEL_ALL : scene->panel;
}

bool scene_shows(const Scene *scene, CurveKind kind, PanelId panel)
{
    const PanelId filling = scene_filling(scene, kind);
    if (filling < PANEL_COUNT)
        return filling == panel;
    if (pages[panel] != PAGE_COUNT)
        return pages[panel] == scene->page;
    return filling == PANEL_ALL &&
           (panel == PANEL_CURVE || (kind != CURVE_OF_METHOD && panel != PANEL_PRINTED));
}

bool scene_shows_page(const Scene *scene, CurveKind kind, Page page)
{
    const PanelId filling = scene_filling(scene, kind);
    return page == (filling < PANEL_COUNT ? pages[filling] : scene->page);
}

bool scene_lists_methods(const Scene *scene, CurveKind kind)
{
    return scene_shows_page(scene, kind, PAGE_CONVERGENCE) ||
           scene_shows_page(scene, kind, PAGE_TOLERANCE);
}
