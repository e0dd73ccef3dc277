/* Which panels belong to which page. */
#pragma once

#include "scene/scene.h"

/* As the setting `page` takes them, ending with NULL. */
extern const char *const page_ids[];

/* As the setting `panel` takes them, ending with NULL. */
extern const char *const panel_ids[];

/* The curve, then a page's panels, counted from 0. PANEL_ALL past the last. */
PanelId page_panel(Page page, int index);

/* PAGE_COUNT for the curve and the drawing, which stand beside every page. */
Page page_of(PanelId panel);

/* The scene's `panel`, less a drawing's if there is no drawing, and less what is measured from a
 * circle that is left out. */
PanelId scene_filling(const Scene *scene, CurveKind kind);

/* The panels that PANEL_LISTED stands for, on the same terms. Fewer than two may be left. */
PanelList scene_listed(const Scene *scene, CurveKind kind);

bool scene_shows(const Scene *scene, CurveKind kind, PanelId panel);

/* Whether it shows any panel of the page. */
bool scene_shows_page(const Scene *scene, CurveKind kind, Page page);

/* Whether it shows a chart or a table of several methods. */
bool scene_lists_methods(const Scene *scene, CurveKind kind);
