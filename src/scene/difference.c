#include "scene/difference.h"

#include "scene/adjustment.h"

/* Where a setting that is left to be chosen starts from. */
static Scene with_starts(Scene scene, const Scene *view)
{
    scene.probe = isnan(scene.probe) && !isnan(view->probe) ? 0 : scene.probe;
    scene.zoom = scene.zoom == 0 && view->zoom > 0 ? 1 : scene.zoom;
    scene.gain = scene.gain == 0 && view->gain > 0 ? 1 : scene.gain;
    return scene;
}

static bool differs(const Setting *setting, const Scene *scene, const Scene *view)
{
    if (setting->methods != 0 && !(setting->methods & 1U << view->arc.method))
        return false;
    const Scene before = adjustment_prepared(scene, setting);
    g_autofree char *from = setting->kind->format(setting, &before);
    g_autofree char *to = setting->kind->format(setting, view);
    return !g_str_equal(from, to);
}

/* A setting of the view's method, such as L, brings that method along. */
static bool is_implied(const Setting *setting, const Scene *scene, const Scene *view)
{
    for (int row = 0; row < SETTING_VIEWER_ROWS && g_str_equal(setting->name, "method"); row++) {
        const Setting *other = setting_at(row);
        if (g_bit_nth_lsf(other->methods, -1) == (int)view->arc.method &&
            differs(other, scene, view))
            return true;
    }
    return false;
}

static bool is_change(const Setting *setting, const Scene *scene, const Scene *view)
{
    return setting->pace != PACE_NONE && differs(setting, scene, view) &&
           !is_implied(setting, scene, view);
}

char *difference_as_motion(const Scene *scene, const Scene *view)
{
    const Scene start = with_starts(*scene, view);
    for (int row = 0; row < SETTING_VIEWER_ROWS; row++) {
        const Setting *setting = setting_at(row);
        if (!is_change(setting, &start, view))
            continue;
        const Scene before = adjustment_prepared(&start, setting);
        g_autofree char *from = setting->kind->format(setting, &before);
        g_autofree char *to = setting->kind->format(setting, view);
        return g_strdup_printf("%s from %s to %s", setting->name, from, to);
    }
    return NULL;
}

char *difference_as_solution(const Scene *scene, const Scene *view)
{
    GString *text = g_string_new(NULL);
    for (int row = 0; row <= setting_row("grid"); row++) {
        const Setting *setting = setting_at(row);
        if (!is_change(setting, scene, view))
            continue;
        g_autofree char *value = setting->kind->format(setting, view);
        g_string_append_printf(text, "%s%s %s", text->len > 0 ? " and " : "", setting->name, value);
    }
    return g_string_free(text, text->len == 0);
}
