#include "interaction/control-input.h"

#include <glib/gi18n.h>

#include "interaction/interaction-private.h"
#include "interaction/sliders.h"
#include "scene/exercise.h"
#include "scene/settings.h"
#include "study/edits.h"
#include "text/value.h"

void interaction_hold_slider(Interaction *self, bool held)
{
    if (held)
        self->scales_at_press = self->study.scales;
    self->slider = held ? SLIDER_HELD : SLIDER_FREE;
    interaction_end_gesture(self);
}

void interaction_slide(Interaction *self, Control control, double position, double snap_distance)
{
    if (self->slider == SLIDER_INTERRUPTED || control_obstacle(&self->study, control) != NULL)
        return;
    const Slider *slider = slider_of(control);
    position = CLAMP(position, slider->range.low, slider->range.high);
    for (const double *mark = slider->marks; mark != NULL && !isnan(*mark); mark++)
        position = fabs(position - *mark) < snap_distance ? *mark : position;
    const Scene scene = slider->edit(&self->study, position);
    if (control == CONTROL_MOTION)
        interaction_edit_along(self, &scene);
    else
        interaction_edit(self, &scene);
}

static bool parse_into(Interaction *self, Scene *scene, const char *setting, const char *text,
                       DrawingPool *drawings)
{
    g_autoptr(GError) error = NULL;
    const bool parsed = settings_parse(scene, setting, text, drawings, &error);
    if (!parsed)
        interaction_say(self, MESSAGE_REFUSAL, error->message);
    return parsed;
}

bool interaction_type(Interaction *self, Control control, const char *text)
{
    const Scene *before = &self->study.scene;
    Scene scene = control_scene(&self->study, control);
    /* Beside the slider of a conic's w₁, one number is that weight. */
    double weight;
    const bool lone = control == CONTROL_WEIGHTS && scene.arc.free.degree == 2 &&
                      g_utf8_validate(text, -1, NULL) && value_parse_number(text, &weight);
    g_autofree char *value = lone ? g_strdup_printf("1 %s 1", text) : g_strdup(text);
    if (control_obstacle(&self->study, control) != NULL ||
        !parse_into(self, &scene, control_setting(control), value, NULL))
        return false;
    if (scene_sets_exercise(before) && ((control == CONTROL_HANDLE && isnan(scene.arc.handle)) ||
                                        (control == CONTROL_RHO && isnan(scene.arc.rho)))) {
        interaction_say(self, MESSAGE_REFUSAL, _("In an exercise, give a number"));
        return false;
    }
    /* A bare number is in the unit that the list beside its field shows. */
    scene.unit = scene.unit != UNIT_NONE ? scene.unit : before->unit;
    if (scene.tolerance_unit == UNIT_NONE)
        scene.tolerance_unit = before->tolerance_unit;
    if (control == CONTROL_SEGMENTS)
        scene = edit_segments(&self->study, scene.arc.segments);
    interaction_edit(self, &scene);
    return true;
}

bool interaction_set(Interaction *self, const char *setting, const char *text)
{
    g_autoptr(DrawingPool) drawings = drawing_pool_new();
    Scene scene = self->study.scene;
    if (!parse_into(self, &scene, setting, text, drawings))
        return false;
    interaction_edit(self, &scene);
    return true;
}
