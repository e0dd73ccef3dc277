/* Sets a `custom` L from a drag, and draws it gently to the named methods' values. */
#pragma once

#include "scene/scene.h"

/* How far a value that has a name draws a drag to it. In an exercise that would be the answer. */
double snap_reach(const Scene *scene, double usual);

/* Makes the scene `custom` with this L, or with the nearest named L within `snap_distance` of it.
 */
void snap_handle(Scene *scene, const Arc *arc, double handle, double snap_distance);

/* The method whose L the arc's `custom` curve has, or METHOD_CUSTOM if there is none. */
MethodId snap_method(const Arc *arc);
