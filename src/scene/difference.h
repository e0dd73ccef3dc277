/* How a view differs from a scene, in the words of a motion or of a solution. */
#pragma once

#include "scene/scene.h"

/* The caller frees these. Each is NULL if nothing that it could set differs. */

/* For the first such setting, in the order of the table. */
char *difference_as_motion(const Scene *scene, const Scene *view);

/* For all the settings of the curve. */
char *difference_as_solution(const Scene *scene, const Scene *view);
