#include "interaction/offers.h"

#include <glib/gi18n.h>

#include "scene/exercise.h"
#include "scene/scene-motion.h"

#define NONE CONTROL_COUNT

static const Offer offers[] = {
    [OFFER_MOTION] = {NULL, CONTROL_MOTION, NONE},
    {"alpha", CONTROL_ALPHA, CONTROL_ALPHA},
    {"segments", CONTROL_SEGMENTS, CONTROL_SEGMENTS},
    {"method", CONTROL_METHOD, NONE},
    {"degree", CONTROL_DEGREE, NONE},
    {"ends", CONTROL_ENDS, NONE},
    {"handle", CONTROL_HANDLE, CONTROL_HANDLE},
    {"rho", CONTROL_RHO, CONTROL_RHO},
    {"weights", CONTROL_CONIC, CONTROL_WEIGHTS},
    {"ratio", CONTROL_RATIO, CONTROL_RATIO},
    {"radius", NONE, CONTROL_RADIUS},
    {"start", NONE, CONTROL_START},
    {"rotation", NONE, CONTROL_ROTATION},
    {"centre", NONE, CONTROL_CENTRE},
    {"tolerance", NONE, CONTROL_TOLERANCE},
    {"grid", CONTROL_GRID, CONTROL_GRID},
    {"gain", CONTROL_GAIN, CONTROL_GAIN},
    {"probe", CONTROL_PROBE, NONE},
};

G_STATIC_ASSERT(G_N_ELEMENTS(offers) == OFFER_COUNT);

const Offer *offer_at(int row)
{
    return &offers[row];
}

static bool lists(const Study *study, const char *setting)
{
    return study_limits_controls(study) && scene_invites(&study->scene, setting);
}

bool offer_is_shown(const Study *study, int row)
{
    return row == OFFER_MOTION ? scene_has_motion(&study->scene)
                               : lists(study, offers[row].setting);
}

bool offers_any(const Study *study)
{
    return scene_has_motion(&study->scene) || scene_has_focus(&study->scene);
}

Phrase offers_describe_rings(const Study *study)
{
    if (lists(study, "points") && study_shows(study, PANEL_CURVE) &&
        study->scene.layers & LAYER_POLYGON && study_has_draggable_points(study))
        return phrase("%s", _("Drag the rings to move the control points"));
    if (lists(study, "zeros") && study->solution.zeros.count > 0 && !study->scene.logarithmic &&
        (study_shows(study, PANEL_PHI) || study_shows(study, PANEL_RADIAL)))
        return phrase("%s", _("Drag the rings to move the zeros"));
    return (Phrase){0};
}
