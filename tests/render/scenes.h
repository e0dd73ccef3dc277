/* Scenes for the tests of the pictures. */
#pragma once

#include "scene/scene.h"

/* Any scene at all, with the extremes far more likely than chance would make them. */
Scene scene_at_random(GRand *random);

/* The command line that shows it, each option after a space. */
char *scene_as_options(const Scene *scene);
