#include "import/shelf.h"

#include "import/path-data.h"

static GMutex mutex;
static GHashTable *surveys; /* from each drawing to an array of them */
static GHashTable *by_text; /* from path data to its drawing */

static void open_shelf(void)
{
    if (surveys != NULL)
        return;
    surveys = g_hash_table_new_full(NULL, NULL, (GDestroyNotify)drawing_free,
                                    (GDestroyNotify)g_ptr_array_unref);
    by_text = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

static void keep(Drawing *drawing, Survey *survey)
{
    GPtrArray *list = g_ptr_array_new_with_free_func((GDestroyNotify)survey_free);
    if (survey != NULL)
        g_ptr_array_add(list, survey);
    g_hash_table_insert(surveys, drawing, list);
}

const Drawing *shelf_keep(Drawing *drawing, Survey *survey)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&mutex);
    open_shelf();
    keep(drawing, survey);
    return drawing;
}

const Drawing *shelf_path(const char *data, GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&mutex);
    open_shelf();
    Drawing *drawing = g_hash_table_lookup(by_text, data);
    if (drawing == NULL && (drawing = path_data_read(data, error)) != NULL) {
        keep(drawing, NULL);
        g_hash_table_insert(by_text, g_strdup(data), drawing);
    }
    return drawing;
}

const Survey *shelf_survey(const Drawing *drawing, const Criteria *criteria)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&mutex);
    GPtrArray *list = g_hash_table_lookup(surveys, drawing);
    for (guint i = 0; i < list->len; i++)
        if (criteria_equal(&((const Survey *)list->pdata[i])->criteria, criteria))
            return list->pdata[i];
    Survey *survey = survey_new(drawing, criteria, NULL, NULL);
    g_ptr_array_add(list, survey);
    return survey;
}

void shelf_empty(void)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&mutex);
    g_clear_pointer(&by_text, g_hash_table_unref);
    g_clear_pointer(&surveys, g_hash_table_unref);
}
