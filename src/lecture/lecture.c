#include "lecture/lecture.h"

#include <glib/gi18n.h>

#include "scene/focus.h"

static char *copy_text(const char *text)
{
    return g_utf8_make_valid(text ? text : "", -1);
}

static void slide_free(void *data)
{
    Slide *slide = data;
    g_free(slide->title);
    g_free(slide->caption);
    g_free(slide->answer);
    scene_unref_drawing(&slide->scene);
    notes_unref(slide->notes);
    g_free(slide);
}

Lecture *lecture_new(const char *title)
{
    Lecture *lecture = g_new0(Lecture, 1);
    lecture->title = copy_text(title);
    lecture->slides = g_ptr_array_new_with_free_func(slide_free);
    return lecture;
}

Lecture *lecture_copy(const Lecture *lecture)
{
    Lecture *copy = lecture_new(lecture->title);
    copy->notes = notes_ref(lecture->notes);
    copy->source = lecture->source;
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *slide = lecture_slide(lecture, i);
        lecture_insert(copy, i, slide->title, slide->caption, &slide->scene);
        slide_set_answer(lecture_slide(copy, i), slide->answer);
        lecture_slide(copy, i)->notes = notes_ref(slide->notes);
    }
    return copy;
}

void lecture_free(Lecture *lecture)
{
    if (!lecture)
        return;
    g_free(lecture->title);
    g_ptr_array_unref(lecture->slides);
    notes_unref(lecture->notes);
    g_free(lecture);
}

int lecture_length(const Lecture *lecture)
{
    return (int)lecture->slides->len;
}

Slide *lecture_slide(const Lecture *lecture, int index)
{
    g_assert(index >= 0 && index < lecture_length(lecture));
    return g_ptr_array_index(lecture->slides, index);
}

bool lecture_insert(Lecture *lecture, int index, const char *title, const char *caption,
                    const Scene *scene)
{
    g_return_val_if_fail(index >= 0 && index <= lecture_length(lecture), false);
    if (lecture_length(lecture) >= LECTURE_MAX_SCENES)
        return false;
    Slide *slide = g_new(Slide, 1);
    *slide =
        (Slide){copy_text(title), copy_text(caption), copy_text(""), scene_refocused(scene), NULL};
    scene_ref_drawing(scene);
    g_ptr_array_insert(lecture->slides, index, slide);
    return true;
}

void slide_set_answer(Slide *slide, const char *answer)
{
    g_free(slide->answer);
    slide->answer = copy_text(answer);
}

void lecture_remove(Lecture *lecture, int index)
{
    g_ptr_array_remove_index(lecture->slides, index);
}

void lecture_move(Lecture *lecture, int from, int to)
{
    const int length = lecture_length(lecture);
    g_return_if_fail(from >= 0 && from < length && to >= 0 && to < length);
    g_ptr_array_insert(lecture->slides, to, g_ptr_array_steal_index(lecture->slides, from));
}

Phrase lecture_name(const Lecture *lecture, const char *path)
{
    if (*lecture->title != '\0')
        return phrase("%s", lecture->title);
    return path != NULL ? phrase_take(g_filename_display_basename(path))
                        : phrase("%s", _("New lecture"));
}
