/* The "scene." actions that make one curve from another. */
#pragma once

#include "app/model/model.h"
#include <gio/gio.h>

void reshape_actions_add(GActionMap *map, ArcModel *model);
