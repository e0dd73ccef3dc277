#include "scene/pages.h"

static const Page pages[PANEL_COUNT] = {
    [PANEL_CURVE] = PAGE_COUNT,         [PANEL_PHI] = PAGE_ERRORS,
    [PANEL_RADIAL] = PAGE_ERRORS,       [PANEL_CURVATURE] = PAGE_ERRORS,
    [PANEL_SLOPES] = PAGE_CONVERGENCE,  [PANEL_TABLE] = PAGE_CONVERGENCE,
    [PANEL_VALLEY] = PAGE_HANDLE,       [PANEL_LENGTH] = PAGE_HANDLE,
    [PANEL_COEFFICIENTS] = PAGE_HANDLE, [PANEL_DRIFT] = PAGE_PARAMETER,
    [PANEL_SPEED] = PAGE_PARAMETER,     [PANEL_FITS] = PAGE_TOLERANCE,
    [PANEL_POINTS] = PAGE_NUMBERS,      [PANEL_CONE] = PAGE_WEIGHTS,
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

bool scene_shows(const Scene *scene, PanelId panel)
{
    if (scene->panel < PANEL_COUNT)
        return scene->panel == panel;
    return panel == PANEL_CURVE ? scene->panel == PANEL_ALL : pages[panel] == scene->page;
}

bool scene_shows_page(const Scene *scene, Page page)
{
    return page == (scene->panel < PANEL_COUNT ? pages[scene->panel] : scene->page);
}

bool scene_lists_methods(const Scene *scene)
{
    return scene_shows_page(scene, PAGE_CONVERGENCE) || scene_shows_page(scene, PAGE_TOLERANCE);
}
