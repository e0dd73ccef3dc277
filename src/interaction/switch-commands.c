#include "interaction/switch-commands.h"

#include <glib/gi18n.h>

#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"
#include "interaction/controls.h"
#include "interaction/interaction-private.h"
#include "interaction/obstacles.h"
#include "study/camera.h"
#include "study/edits.h"

/* Past this ratio of errors, the smaller is a flat line on a linear scale. */
static const double decades_apart = 40;

static int layer_is_on(const Interaction *self, int layer)
{
    return (self->study.scene.layers & layer) != 0;
}

static void toggle_layer(Interaction *self, int layer)
{
    Scene scene = self->study.scene;
    scene.layers ^= layer;
    interaction_edit(self, &scene);
}

static int flag_is_on(const Interaction *self, int offset)
{
    return G_STRUCT_MEMBER(const bool, &self->study.scene, offset);
}

static Scene with_flag_toggled(const Interaction *self, int offset)
{
    Scene scene = self->study.scene;
    G_STRUCT_MEMBER(bool, &scene, offset) = !flag_is_on(self, offset);
    return scene;
}

static void toggle_flag(Interaction *self, int offset)
{
    const Scene scene = with_flag_toggled(self, offset);
    interaction_edit(self, &scene);
}

/* Magnifying a comb that is not there would seem to do nothing. */
static void toggle_comb(Interaction *self, int offset)
{
    Scene scene = with_flag_toggled(self, offset);
    scene.layers |= scene.comb_magnified ? LAYER_COMB : 0;
    interaction_edit(self, &scene);
}

/* The count that the tolerance chose stays. */
static void toggle_fewest(Interaction *self, int offset)
{
    Scene scene = with_flag_toggled(self, offset);
    if (!scene.fewest)
        scene.arc.segments = self->study.solution.arc.segments;
    interaction_edit(self, &scene);
}

static int gain_is_automatic(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->study.scene.gain == 0;
}

static void toggle_automatic_gain(Interaction *self, int which)
{
    Scene scene = self->study.scene;
    scene.gain = gain_is_automatic(self, which) ? camera_gain(&self->study) : 0;
    interaction_edit(self, &scene);
}

static int is_locked(const Interaction *self, int which G_GNUC_UNUSED)
{
    return self->study.scene.locked_radial > 0;
}

static void toggle_lock(Interaction *self, int which)
{
    const Study *study = &self->study;
    const bool locks = !is_locked(self, which);
    Scene scene = study->scene;
    scene.locked_radial =
        locks ? scales_peak_to_lock(&study->scales, &study->solution, QUANTITY_RADIAL) : 0;
    scene.locked_curvature =
        locks ? scales_peak_to_lock(&study->scales, &study->solution, QUANTITY_CURVATURE) : 0;
    interaction_edit(self, &scene);
}

static int is_clockwise(const Interaction *self, int which G_GNUC_UNUSED)
{
    /* Where y grows down the page, a positive angle looks clockwise. */
    return (edit_present_alpha(&self->study) < 0) != source_y_down(&self->study.scene.source);
}

static void toggle_clockwise(Interaction *self, int which G_GNUC_UNUSED)
{
    Scene scene = self->study.scene;
    scene.arc.alpha = -scene.arc.alpha;
    interaction_edit(self, &scene);
}

static int is_compared(const Interaction *self, int method)
{
    const Scene *scene = &self->study.scene;
    for (int i = 0; i < scene->compared_count; i++)
        if ((int)scene->compared[i] == method)
            return true;
    return false;
}

static bool is_decades_apart(const Study *study, MethodId method)
{
    const Arc arc = study_arc_with(study, method);
    if (study->solution.subject == NULL)
        return false;
    const double ratio =
        convergence_error(&arc, arc.segments) / study->solution.subject->analysis.max_radial;
    return ratio > 0 && isfinite(ratio) && fmax(ratio, 1 / ratio) > decades_apart;
}

static void toggle_compared(Interaction *self, int method)
{
    const Scene *before = &self->study.scene;
    Scene scene = *before;
    scene.compared_count = 0;
    for (int i = 0; i < before->compared_count; i++)
        if ((int)before->compared[i] != method)
            scene.compared[scene.compared_count++] = before->compared[i];
    if (!is_compared(self, method)) {
        scene.compared[scene.compared_count++] = method;
        scene.logarithmic |= is_decades_apart(&self->study, method);
    }
    const bool turns_logarithmic = scene.logarithmic != before->logarithmic;
    interaction_edit(self, &scene);
    if (turns_logarithmic)
        interaction_say(self, MESSAGE_NEWS,
                        _("These errors are decades apart, so the plots use a log scale"));
}

static const char *compare_obstacle(const Interaction *self, int method)
{
    return is_compared(self, method) || self->study.scene.compared_count < SCENE_MAX_COMPARED
               ? NULL
               : _("Three methods are compared already");
}

static const char *needs_own_angles(const Interaction *self, int which G_GNUC_UNUSED)
{
    return control_misfit(&self->study, CONTROL_ALPHA);
}

static const char *needs_plots(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(study_shows_page(&self->study, PAGE_ERRORS) ||
                                     study_shows_page(&self->study, PAGE_PARAMETER));
}

static const char *needs_error_axis(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(study_shows_page(&self->study, PAGE_ERRORS) ||
                                     study_shows(&self->study, PANEL_VALLEY));
}

static const char *needs_method_list(const Interaction *self, int which G_GNUC_UNUSED)
{
    return obstacle_unless_effective(study_lists_methods(&self->study));
}

#define LAYER(layer)                                                                               \
    .run = toggle_layer, .state = layer_is_on, .which = (layer), .setting = "layers"
#define FLAG(member, name) .state = flag_is_on, .which = offsetof(Scene, member), .setting = (name)

void switch_commands_add(GArray *commands)
{
    static const Command table[] = {
        {"error", LAYER(LAYER_ERROR)},
        {"polygon", LAYER(LAYER_POLYGON)},
        {"labels", LAYER(LAYER_LABELS)},
        {"casteljau", LAYER(LAYER_CASTELJAU)},
        {"bernstein", LAYER(LAYER_BERNSTEIN)},
        {"osculating", LAYER(LAYER_OSCULATING)},
        {"comb", LAYER(LAYER_COMB)},
        {"joins", LAYER(LAYER_JOINS)},
        {"hull", LAYER(LAYER_HULL)},
        {"split", LAYER(LAYER_SPLIT)},
        {"formula", LAYER(LAYER_FORMULA)},
        {"alone", toggle_flag, FLAG(alone, "drag")},
        {"overlay", toggle_flag, obstacle_without_drawn_arc, FLAG(source.overlay, "overlay")},
        {"polar", toggle_flag, needs_own_angles, FLAG(polar, "angles")},
        {"all-methods", toggle_flag, needs_method_list, FLAG(all_methods, "list")},
        {"one-segment", toggle_flag, needs_plots, FLAG(one_segment, "span")},
        {"logarithmic", toggle_flag, needs_error_axis, FLAG(logarithmic, "scale")},
        {"comb-magnified", toggle_comb, FLAG(comb_magnified, "comb")},
        {"fewest", toggle_fewest, FLAG(fewest, "fewest")},
        {"auto-gain", toggle_automatic_gain, .state = gain_is_automatic, .setting = "gain"},
        {"lock", toggle_lock, .state = is_locked, .setting = "lock"},
        {"clockwise", toggle_clockwise, needs_own_angles, .state = is_clockwise,
         .setting = "alpha"},
    };
    COMMANDS_ADD(commands, table);
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        Command pin = {"",          toggle_compared,      compare_obstacle,
                       is_compared, .which = (int)method, .setting = "compare"};
        g_snprintf(pin.name, sizeof pin.name, "compare-%s", method_get(method)->id);
        g_array_append_val(commands, pin);
    }
}
