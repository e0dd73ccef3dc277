/* The owner of the drawings that are read from text, until something else takes a reference.
 * It is for one thread at a time. */
#pragma once

#include "import/drawing.h"

typedef struct DrawingPool DrawingPool;

DrawingPool *drawing_pool_new(void);

/* Gives up its reference to each drawing that it read. */
void drawing_pool_free(DrawingPool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DrawingPool, drawing_pool_free)

/* Borrowed from the pool, which reads equal text only once. NULL as for drawing_from_text(). */
const Drawing *drawing_pool_read(DrawingPool *pool, const char *data, GError **error);
