/* Saving the open lecture, without losing the view or a change made elsewhere. */
#pragma once

#include "app/window/workspace.h"

/* Called once, when the lecture has been saved or the viewer has backed out. */
typedef void (*SaveDone)(Workspace *self, bool saved, void *data);

/* With `choose`, or for a lecture that has no file, it asks where. */
void window_save(Workspace *self, bool choose, SaveDone done, void *data);
