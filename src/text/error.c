#include "text/error.h"

GQuark scene_error_quark(void)
{
    return g_quark_from_static_string("arcscope-scene-error");
}
