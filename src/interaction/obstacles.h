/* Reasons that several commands give for not applying. Each is NULL where the command does apply.
 */
#pragma once

#include "interaction/interaction.h"

const char *obstacle_unless_effective(bool has_effect);

/* `which` is the command's own, and is not used. */
const char *obstacle_without_drawing(const Interaction *self, int which);
const char *obstacle_without_drawn_arc(const Interaction *self, int which);
