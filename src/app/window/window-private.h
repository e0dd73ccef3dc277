/* The window's fields, for itself and its tests. */
#pragma once

#include "app/window/window.h"
#include "app/window/workspace.h"

struct _ArcWindow {
    AdwApplicationWindow parent;
    Workspace workspace;
};
