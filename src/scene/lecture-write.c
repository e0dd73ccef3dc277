#include "scene/lecture-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "scene/error.h"
#include "scene/escape.h"
#include "scene/save.h"
#include "scene/settings.h"

static bool has_notes(const Notes *notes, int place)
{
    return *notes_above(notes, place) || *notes_beside(notes, place);
}

G_GNUC_PRINTF(4, 5)
static void append_line(GString *file, const Notes *notes, int place, const char *format, ...)
{
    g_string_append(file, notes_above(notes, place));
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(file, format, arguments);
    va_end(arguments);
    const char *comment = notes_beside(notes, place);
    g_string_append_printf(file, "%s%s\n", *comment ? " " : "", comment);
}

static void append_text(GString *file, const Notes *notes, int place, const char *key,
                        const char *text)
{
    if (*text == '\0' && !has_notes(notes, place))
        return;
    g_autofree char *value = escape_text(text);
    append_line(file, notes, place, "%s=%s", key, value);
}

/* Besides the three sliders and the keys with notes, writes only what a reader would otherwise get
 * wrong. One setting can change another, so this follows along with a scene of its own. */
static void append_scene(GString *file, const Notes *notes, const Scene *scene)
{
    static const char *const always[] = {"method", "alpha", "segments", NULL};
    Scene as_read = scene_default();
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        const char *name = settings_name(row);
        g_autofree char *value = settings_format(scene, name);
        g_autofree char *assumed = settings_format(&as_read, name);
        if (g_strv_contains(always, name) || !g_str_equal(value, assumed) ||
            has_notes(notes, row)) {
            append_line(file, notes, row, "%s=%s", name, value);
            settings_parse(&as_read, name, value, NULL);
        }
    }
}

char *lecture_serialise(const Lecture *lecture)
{
    GString *file = g_string_new(NULL);
    append_line(file, lecture->notes, PLACE_HEADER, "[Lecture]");
    append_line(file, lecture->notes, PLACE_FORMAT, "format=%d", LECTURE_FORMAT);
    append_text(file, lecture->notes, PLACE_TITLE, "title", lecture->title);
    g_string_append(file, notes_above(lecture->notes, PLACE_SECTION_END));
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *slide = lecture_slide(lecture, i);
        g_string_append_c(file, '\n');
        append_line(file, slide->notes, PLACE_HEADER, "[Scene %d]", i + 1);
        append_text(file, slide->notes, PLACE_TITLE, "title", slide->title);
        append_text(file, slide->notes, PLACE_CAPTION, "caption", slide->caption);
        append_scene(file, slide->notes, &slide->scene);
        g_string_append(file, notes_above(slide->notes, PLACE_SECTION_END));
    }
    g_string_append(file, notes_above(lecture->notes, PLACE_FILE_END));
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
