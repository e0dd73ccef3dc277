/* The "scene." actions: switches and choices whose state is a part of the Scene. */
#pragma once

#include "app/model/model.h"

/* The caller owns the group, which must not outlive the model. */
GSimpleActionGroup *scene_actions_new(ArcModel *model);
