#include "study/setting-labels.h"

#include <glib/gi18n.h>

const char *setting_label(const char *setting)
{
    static const char *const labels[][2] = {
        {"alpha", N_("Arc α")},
        {"segments", N_("Segments")},
        {"method", N_("Method")},
        {"degree", N_("Degree")},
        {"ends", N_("Ends")},
        {"handle", "L"},
        {"rho", "ρ"},
        {"zeros", N_("Zeros")},
        {"points", N_("Points")},
        {"weights", N_("Weights")},
        {"radius", N_("Radius")},
        {"start", N_("Start")},
        {"ratio", N_("Ratio")},
        {"rotation", N_("Rotation")},
        {"centre", N_("Centre")},
        {"tolerance", N_("Tolerance")},
        {"grid", N_("Grid")},
        {"gain", N_("Gain")},
        {"zoom", N_("Zoom")},
        /* Translators: where the view looks. */
        {"look", N_("View")},
        /* Translators: from where the cone is seen. */
        {"turn", N_("Viewpoint")},
        {"probe", "t"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++)
        if (g_str_equal(setting, labels[i][0]))
            return _(labels[i][1]);
    return NULL;
}
