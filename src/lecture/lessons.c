#include "lecture/lessons.h"

#include <glib/gi18n.h>

#include "data/lesson-resources.h"
#include "lecture/lecture-read.h"

#define LESSONS_PATH "/org/arcscope/Arcscope/lessons/"

static int name_order(const void *a, const void *b)
{
    return g_strcmp0(*(const char *const *)a, *(const char *const *)b);
}

/* Their names start with their numbers. */
static GStrv lesson_names(void)
{
    GStrv names = g_resource_enumerate_children(lessons_get_resource(), LESSONS_PATH,
                                                G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    qsort(names, g_strv_length(names), sizeof *names, name_order);
    return names;
}

int lessons_count(void)
{
    g_auto(GStrv) names = lesson_names();
    return (int)g_strv_length(names);
}

static void translate(char **text)
{
    /* The translation of the empty string is the catalogue's header. */
    char *translated = g_strdup(**text != '\0' ? _(*text) : "");
    g_free(*text);
    *text = translated;
}

static Lecture *load_untranslated(const char *file_name)
{
    g_autofree char *path = g_strconcat(LESSONS_PATH, file_name, NULL);
    g_autoptr(GBytes) bytes =
        g_resource_lookup_data(lessons_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autoptr(GError) error = NULL;
    Lecture *lecture = lecture_parse(bytes, file_name, NULL, &error);
    g_assert_no_error(error);
    return lecture;
}

Lecture *lessons_load(int index)
{
    g_auto(GStrv) names = lesson_names();
    g_return_val_if_fail(index >= 0 && index < (int)g_strv_length(names), NULL);
    Lecture *lecture = load_untranslated(names[index]);
    translate(&lecture->title);
    for (int i = 0; i < lecture_length(lecture); i++) {
        translate(&lecture_slide(lecture, i)->title);
        translate(&lecture_slide(lecture, i)->caption);
        translate(&lecture_slide(lecture, i)->answer);
    }
    return lecture;
}

static const char *without_number(const char *file_name)
{
    return strchr(file_name, '-') + 1;
}

char *lessons_name(int index)
{
    g_auto(GStrv) names = lesson_names();
    return g_strdup(without_number(names[index]));
}

int lessons_find(const char *name)
{
    g_auto(GStrv) names = lesson_names();
    for (int index = 0; names[index] != NULL; index++)
        if (g_str_equal(name, without_number(names[index])))
            return index;
    return -1;
}

static bool same_scenes(const Lecture *a, const Lecture *b)
{
    bool same = lecture_length(a) == lecture_length(b);
    for (int i = 0; same && i < lecture_length(a); i++)
        same = scene_equal(&lecture_slide(a, i)->scene, &lecture_slide(b, i)->scene);
    return same;
}

int lessons_recognise(const Lecture *lecture)
{
    g_auto(GStrv) names = lesson_names();
    for (int index = 0; names[index] != NULL; index++) {
        g_autoptr(Lecture) lesson = load_untranslated(names[index]);
        if (g_str_equal(lecture->title, lesson->title) ||
            g_str_equal(lecture->title, _(lesson->title)) || same_scenes(lecture, lesson))
            return index;
    }
    return -1;
}
