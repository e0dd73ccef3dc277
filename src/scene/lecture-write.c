#include "scene/lecture-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "scene/error.h"
#include "scene/escape.h"
#include "scene/save.h"
#include "scene/settings.h"

static void append_text(GString *file, const char *key, const char *text)
{
    if (*text == '\0')
        return;
    g_autofree char *value = escape_text(text);
    g_string_append_printf(file, "%s=%s\n", key, value);
}

/* Besides the three sliders, writes only what a reader would otherwise get wrong. One setting can
 * change another, so this follows along with a scene of its own. */
static void append_scene(GString *file, const Scene *scene)
{
    static const char *const always[] = {"method", "alpha", "segments", NULL};
    Scene as_read = scene_default();
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        const char *name = settings_name(row);
        g_autofree char *value = settings_format(scene, name);
        g_autofree char *assumed = settings_format(&as_read, name);
        if (g_strv_contains(always, name) || !g_str_equal(value, assumed)) {
            g_string_append_printf(file, "%s=%s\n", name, value);
            settings_parse(&as_read, name, value, NULL);
        }
    }
}

char *lecture_serialise(const Lecture *lecture)
{
    GString *file = g_string_new(NULL);
    g_string_append_printf(file, "[Lecture]\nformat=%d\n", LECTURE_FORMAT);
    append_text(file, "title", lecture->title);
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *slide = lecture_slide(lecture, i);
        g_string_append_printf(file, "\n[Scene %d]\n", i + 1);
        append_text(file, "title", slide->title);
        append_text(file, "caption", slide->caption);
        append_scene(file, &slide->scene);
    }
    return g_string_free(file, FALSE);
}

bool lecture_save(const Lecture *lecture, const char *path, GError **error)
{
    g_autofree char *text = lecture_serialise(lecture);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(GError) cause = NULL;
    g_autoptr(Lecture) read_back = lecture_parse(bytes, path, NULL, &cause);
    if (!read_back)
        /* Translators: the placeholder is the reason. */
        return scene_refuse(error, _("The lecture is not saved, as it would not open again: %s"),
                            cause->message);
    return save_bytes(path, text, strlen(text), error);
}
