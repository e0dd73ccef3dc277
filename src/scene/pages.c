#include "scene/pages.h"

#include "scene/focus.h"

const char *const page_ids[PAGE_COUNT + 1] = {"errors",    "convergence", "handle", "parameter",
                                              "tolerance", "numbers",     "weights"};

const char *const panel_ids[PANEL_LISTED + 1] = {
    "curve",   "phi",          "radial",  "curvature", "slopes", "table",  "valley",
    "length",  "coefficients", "drift",   "speed",     "fits",   "points", "cone",
    "outline", "arcs",         "printed", "all",       "page"};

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

static bool can_show(const Scene *scene, CurveKind kind, PanelId panel)
{
    if (panel == PANEL_OUTLINE || panel == PANEL_ARCS)
        return kind != CURVE_OF_METHOD;
    return panel == PANEL_CURVE || panel == PANEL_POINTS || panel == PANEL_CONE ||
           scene_shows_circle(scene);
}

PanelList scene_listed(const Scene *scene, CurveKind kind)
{
    PanelList list = {0};
    for (int i = 0; i < scene->listed.count; i++)
        if (can_show(scene, kind, scene->listed.panels[i]))
            list.panels[list.count++] = scene->listed.panels[i];
    return list;
}

PanelId scene_filling(const Scene *scene, CurveKind kind)
{
    if (scene->panel == PANEL_LISTED) {
        const PanelList list = scene_listed(scene, kind);
        if (list.count > 0)
            return list.count > 1 ? PANEL_LISTED : list.panels[0];
    } else if (can_show(scene, kind, scene->panel)) {
        return scene->panel;
    }
    return scene_shows_circle(scene) ? PANEL_ALL : PANEL_CURVE;
}

bool scene_shows(const Scene *scene, CurveKind kind, PanelId panel)
{
    const PanelId filling = scene_filling(scene, kind);
    if (filling < PANEL_COUNT)
        return filling == panel;
    if (filling == PANEL_LISTED) {
        const PanelList list = scene_listed(scene, kind);
        bool listed = false;
        for (int i = 0; i < list.count; i++)
            listed = listed || list.panels[i] == panel;
        return listed;
    }
    if (pages[panel] != PAGE_COUNT)
        return pages[panel] == scene->page;
    return filling == PANEL_ALL &&
           (panel == PANEL_CURVE || (kind != CURVE_OF_METHOD && panel != PANEL_PRINTED));
}

bool scene_shows_page(const Scene *scene, CurveKind kind, Page page)
{
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        if (pages[panel] == page && scene_shows(scene, kind, panel))
            return true;
    return false;
}

bool scene_lists_methods(const Scene *scene, CurveKind kind)
{
    return scene_shows_page(scene, kind, PAGE_CONVERGENCE) ||
           scene_shows_page(scene, kind, PAGE_TOLERANCE);
}
