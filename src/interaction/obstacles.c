#include "interaction/obstacles.h"

#include <glib/gi18n.h>

#include "interaction/controls.h"

const char *obstacle_unless_effective(bool has_effect)
{
    return has_effect ? NULL : _("That changes nothing in this view");
}

const char *obstacle_without_drawing(const Interaction *self, int which G_GNUC_UNUSED)
{
    return control_misfit(interaction_study(self), CONTROL_FIT);
}

const char *obstacle_without_drawn_arc(const Interaction *self, int which)
{
    const Study *study = interaction_study(self);
    return study_has_drawing(study) ? control_misfit(study, CONTROL_METHOD)
                                    : obstacle_without_drawing(self, which);
}
