#include "scene/staging.h"

const char *const readout_item_ids[ITEM_COUNT + 1] = {
    "error", "mean", "deviation", "standing", "handle", "rho",       "contact", "joins",
    "order", "grid", "target",    "centre",   "radius", "roundness", "maker"};

const char *const spot_mark_ids[MARK_COUNT + 1] = {
    "P0", "P1", "P2",      "P3",   "P4",     "P5",    "P6",    "P7",
    "P8", "P9", "polygon", "ends", "middle", "peaks", "zeros", "worst"};

static bool same_motion(const SceneMotion *a, const SceneMotion *b)
{
    return a->kind == b->kind && a->row == b->row && g_str_equal(a->from, b->from) &&
           g_str_equal(a->to, b->to);
}

bool staging_equal(const Staging *a, const Staging *b)
{
    return a->lists_items == b->lists_items && a->items == b->items &&
           a->lists_controls == b->lists_controls && a->controls == b->controls &&
           a->hides_circle == b->hides_circle && a->spotlight.marks == b->spotlight.marks &&
           a->spotlight.items == b->spotlight.items && a->spotlight.panels == b->spotlight.panels &&
           same_motion(&a->motion, &b->motion) && g_str_equal(a->solution, b->solution);
}
