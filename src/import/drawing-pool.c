#include "import/drawing-pool.h"

#include "import/drawing-load.h"

struct DrawingPool {
    GHashTable *drawings; /* from a text to its drawing */
};

DrawingPool *drawing_pool_new(void)
{
    DrawingPool *pool = g_new(DrawingPool, 1);
    pool->drawings =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)drawing_unref);
    return pool;
}

void drawing_pool_free(DrawingPool *pool)
{
    g_hash_table_unref(pool->drawings);
    g_free(pool);
}

const Drawing *drawing_pool_read(DrawingPool *pool, const char *data, GError **error)
{
    Drawing *drawing = g_hash_table_lookup(pool->drawings, data);
    if (drawing == NULL && (drawing = drawing_from_text(data, NULL, error)) != NULL)
        g_hash_table_insert(pool->drawings, g_strdup(data), drawing);
    return drawing;
}
