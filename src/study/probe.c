#include "study/probe.h"

#include "study/camera.h"

/* Where the constructions stand until the viewer puts the probe somewhere. */
static const double resting_probe = 0.4;

double probe_shown(const Study *study, double hover)
{
    const unsigned constructions =
        LAYER_CASTELJAU | LAYER_BERNSTEIN | LAYER_OSCULATING | LAYER_SPLIT | LAYER_FORMULA;
    const double t = isnan(hover) ? study->scene.probe : hover;
    if (study->solution.subject == NULL)
        return NAN;
    if (isnan(t))
        return study->scene.layers & constructions || study_shows(study, PANEL_CONE) ? resting_probe
                                                                                     : NAN;
    /* With fewer segments than before, the probe keeps its place within one. */
    return t > study_segments(study) ? fmod(t, study_segments(study)) : t;
}

int probe_decimals(const Study *study)
{
    return (int)CLAMP(ceil(2.9 + log10(camera_zoom(study))), 3, 12);
}

double probe_round(const Study *study, double t)
{
    const double steps = pow(10, probe_decimals(study));
    return round(t * steps) / steps;
}

Numeral probe_numeral(const Study *study, double t)
{
    const bool is_round = fabs(probe_round(study, t) - t) < 1e-12;
    return notation_fixed(t, is_round ? probe_decimals(study) : MAX(5, probe_decimals(study)));
}
