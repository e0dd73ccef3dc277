#include "app/model/preferences.h"

#include <string.h>

#include "config.h"
#include "files/program-folder.h"
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"

/* Beside the program first, so that it runs from its build folder and from any prefix. */
static GSettingsSchema *find_schema(void)
{
    static const char *const folders[] = {"../data", "../share/glib-2.0/schemas"};

    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autofree char *folder = program_folder_resolve(folders[i]);
        g_autoptr(GSettingsSchemaSource) source =
            folder != NULL ? g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL)
                           : NULL;
        GSettingsSchema *schema =
            source != NULL ? g_settings_schema_source_lookup(source, APPLICATION_ID, FALSE) : NULL;
        if (schema != NULL)
            return schema;
    }
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    return system != NULL ? g_settings_schema_source_lookup(system, APPLICATION_ID, TRUE) : NULL;
}

GSettings *preferences_new(void)
{
    g_autoptr(GSettingsSchema) schema = find_schema();
    return schema != NULL ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

Lecture *preferences_last_scene(GSettings *settings)
{
    g_autofree char *text = g_settings_get_string(settings, "last-scene");
    return lecture_parse_text(text);
}

void preferences_set_last_scene(GSettings *settings, const Scene *scene)
{
    /* The settings are no place for a large drawing. */
    enum { MAX_SEGMENTS = 1000 };
    const Drawing *drawing = scene->source.drawing;
    const bool fits = drawing == NULL || drawing->segments.count <= MAX_SEGMENTS;
    g_autofree char *text = fits ? lecture_serialise_scene(scene) : g_strdup("");
    g_settings_set_string(settings, "last-scene", text);
}
