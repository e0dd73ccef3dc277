#include "interaction/document.h"

#include <glib/gi18n.h>
#include <string.h>

#include "interaction/interaction-private.h"
#include "interaction/playback.h"
#include "interaction/screen.h"
#include "lecture/lecture-size.h"
#include "lecture/lecture-write.h"
#include "lecture/lessons.h"
#include "scene/exercise.h"
#include "scene/scene-motion.h"

static Slide *present_slide(const Interaction *self)
{
    const Bookmark *bookmark = &self->document.bookmark;
    return bookmark->lecture != NULL ? lecture_slide(bookmark->lecture, bookmark->slide) : NULL;
}

const Lecture *document_lecture(const Interaction *self)
{
    return self->document.bookmark.lecture;
}

const Slide *document_slide(const Interaction *self)
{
    return present_slide(self);
}

const char *document_path(const Interaction *self)
{
    return self->document.path;
}

int document_length(const Interaction *self)
{
    return document_lecture(self) != NULL ? lecture_length(document_lecture(self)) : 0;
}

int document_index(const Interaction *self)
{
    return self->document.bookmark.slide;
}

bool document_is_modified(const Interaction *self)
{
    return self->document.modified;
}

Provenance document_provenance(const Interaction *self)
{
    return (Provenance){self->document.path, self->document.lesson, self->document.modified};
}

const Digest *document_digest(const Interaction *self)
{
    return &self->document.digest;
}

/* From the scene as it is saved, since the view may have been changed in any way. */
static bool find_solved(const Interaction *self, Scene *solved)
{
    *solved = present_slide(self)->scene;
    return scene_has_solution(solved) && scene_apply_solution(solved, NULL);
}

bool document_has_strayed(const Interaction *self)
{
    Scene solved;
    return present_slide(self) != NULL && interaction_motion(self) != MOTION_ANSWER &&
           !scene_is_along(&self->study.scene, &present_slide(self)->scene) &&
           !(find_solved(self, &solved) && scene_is_along(&self->study.scene, &solved));
}

bool document_withholds_answer(const Interaction *self)
{
    const Slide *slide = present_slide(self);
    return slide != NULL && (*slide->answer != '\0' || scene_has_solution(&slide->scene)) &&
           !self->document.answer_shown;
}

void document_show_answer(Interaction *self)
{
    self->document.answer_shown = true;
    self->changes |= CHANGED_LECTURE;
    Scene solved;
    if (find_solved(self, &solved)) {
        interaction_interrupt(self);
        interaction_select(self, (Grip){0});
        self->study.scales.released = GRIP_NONE;
        /* A glide may be stopped, and must then leave what the exercise's controls can finish. */
        g_auto(Study) start = study_copy(&self->study);
        if (self->study.off_limits)
            study_update(&start, &present_slide(self)->scene);
        self->document.helped = false;
        const Motion answer = motion_of_answer(&start, &solved);
        interaction_play(self, &answer);
    }
    interaction_announce(self, 0);
}

int document_next_lesson(const Interaction *self)
{
    return document_index(self) + 1 == document_length(self) ? self->document.next_lesson : -1;
}

static int lesson_after(const Lecture *lecture, const char *name)
{
    const int lesson = name != NULL      ? lessons_find(name)
                       : lecture != NULL ? lessons_recognise(lecture)
                                         : -1;
    return lesson >= 0 && lesson + 1 < lessons_count() ? lesson + 1 : -1;
}

static void show_slide(Interaction *self, int index)
{
    self->document.bookmark.slide = index;
    self->document.answer_shown = false;
    self->changes |= CHANGED_LECTURE;
    if (present_slide(self) != NULL)
        interaction_show(self, &present_slide(self)->scene);
}

/* The new strings may be the old ones. */
static void set_provenance(Document *document, Provenance provenance)
{
    char *path = provenance.path != NULL ? g_canonicalize_filename(provenance.path, NULL) : NULL;
    char *lesson = g_strdup(provenance.lesson);
    g_free(document->path);
    g_free(document->lesson);
    document->path = path;
    document->lesson = lesson;
    document->modified = provenance.unsaved;
}

/* The lecture's last view is one undo away. */
static void return_to_scene_before(Interaction *self)
{
    Document *document = &self->document;
    if (!scene_equal(&document->before, &self->study.scene)) {
        interaction_begin_step(self, false);
        interaction_show(self, &document->before);
    }
    const Scene none = scene_default();
    scene_store(&document->before, &none);
    document->was_opened = false;
}

void document_open(Interaction *self, Lecture *lecture, Provenance provenance, int index)
{
    Document *document = &self->document;
    interaction_interrupt(self);
    history_clear(&self->history);
    if (document->bookmark.lecture == NULL && lecture != NULL) {
        scene_store(&document->before, &self->study.scene);
        document->was_opened = true;
    }
    self->screen.lists_scenes &= document->bookmark.lecture != NULL;
    lecture_free(document->bookmark.lecture);
    document->bookmark.lecture = lecture;
    document->digest = lecture != NULL ? lecture->source : (Digest){0};
    set_provenance(document, provenance);
    document->next_lesson = lesson_after(lecture, document->lesson);
    show_slide(self, lecture != NULL ? CLAMP(index, 0, lecture_length(lecture) - 1) : 0);
    if (lecture == NULL && document->was_opened)
        return_to_scene_before(self);
    interaction_announce(self, CHANGED_HISTORY | CHANGED_SLIDES);
}

void document_open_lesson(Interaction *self, int lesson)
{
    g_autofree char *name = lessons_name(lesson);
    document_open(self, lessons_load(lesson), (Provenance){.lesson = name}, 0);
}

void document_reload(Interaction *self, Lecture *lecture)
{
    g_auto(Study) view = study_copy(&self->study);
    const bool strayed = document_has_strayed(self);
    document_open(self, lecture, document_provenance(self), document_index(self));
    if (strayed)
        interaction_restore(self, &view.scene);
}

bool document_save(Interaction *self, const char *path, GError **error)
{
    g_return_val_if_fail(document_lecture(self) != NULL, false);
    if (!lecture_save(document_lecture(self), path, error))
        return false;
    g_autofree char *text = lecture_serialise(document_lecture(self));
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    self->document.digest = digest_of(bytes);
    set_provenance(&self->document, (Provenance){.path = path});
    interaction_announce(self, CHANGED_LECTURE);
    return true;
}

void document_abandon(Interaction *self)
{
    self->document.modified = false;
    interaction_announce(self, CHANGED_LECTURE);
}

static bool go(Interaction *self, int index)
{
    if (index < 0 || index >= document_length(self))
        return false;
    interaction_begin_step(self, false);
    show_slide(self, index);
    return true;
}

void document_go(Interaction *self, int index)
{
    go(self, index);
    interaction_announce(self, 0);
}

bool document_asks_before(Interaction *self, int index)
{
    if (!interaction_screen(self).lists_scenes || index == document_index(self) ||
        !document_has_strayed(self))
        return false;
    self->document.wanted_slide = index;
    interaction_stop(self);
    interaction_request(self, "leave-scene");
    return true;
}

void document_leave(Interaction *self)
{
    document_go(self, self->document.wanted_slide);
}

void document_glide_to(Interaction *self, int index)
{
    g_auto(Study) before = study_copy(&self->study);
    if (go(self, index))
        interaction_glide_from(self, &before);
}

bool document_warn_of_size(Interaction *self)
{
    const Phrase warning = lecture_size_warning(lecture_size(document_lecture(self)));
    if (warning.text[0] != '\0')
        interaction_say(self, MESSAGE_NEWS, warning.text);
    return warning.text[0] != '\0';
}

/* An edit of the same kind as the open step joins it. */
static void begin_edit(Interaction *self, OpenStep step)
{
    if (step == STEP_CLOSED || step != self->open_step)
        interaction_begin_step(self, true);
    self->open_step = step;
    self->document.modified = true;
    self->changes |= CHANGED_LECTURE;
}

void document_add(Interaction *self)
{
    Bookmark *bookmark = &self->document.bookmark;
    begin_edit(self, STEP_CLOSED);
    if (bookmark->lecture == NULL)
        *bookmark = (Bookmark){lecture_new(""), -1};
    lecture_insert(bookmark->lecture, ++bookmark->slide, "", "", &self->study.scene);
    interaction_announce(self, CHANGED_SLIDES);
}

void document_update(Interaction *self)
{
    begin_edit(self, STEP_CLOSED);
    const Scene focused = scene_refocused(&self->study.scene);
    scene_store(&present_slide(self)->scene, &focused);
    interaction_announce(self, 0);
}

static bool stage(Interaction *self, const char *setting, const char *text, Scene view)
{
    Scene saved = present_slide(self)->scene;
    g_autoptr(GError) error = NULL;
    if (!settings_parse(&saved, setting, text, NULL, &error)) {
        interaction_say(self, MESSAGE_REFUSAL, error->message);
        return false;
    }
    /* The view may have other units, or another curve, than the text was meant for. */
    g_autofree char *value = settings_format(&saved, setting);
    settings_parse(&view, setting, value, NULL, NULL);
    if (scene_equal(&saved, &present_slide(self)->scene) && scene_equal(&view, &self->study.scene))
        return true;
    begin_edit(self, STEP_CLOSED);
    scene_store(&present_slide(self)->scene, &saved);
    interaction_restore(self, &view);
    Scene solved;
    if (find_solved(self, &solved) && !exercise_allows(&saved, &solved))
        interaction_say(self, MESSAGE_REFUSAL,
                        _("The solution changes something that the scene’s controls do not offer"));
    return true;
}

bool document_stage(Interaction *self, const char *setting, const char *text)
{
    return stage(self, setting, text, scene_refocused(&self->study.scene));
}

/* A solved view that stayed would soon be saved as the exercise's start. */
void document_stage_solution(Interaction *self, const char *text)
{
    stage(self, "solution", text, present_slide(self)->scene);
}

void document_remove(Interaction *self)
{
    begin_edit(self, STEP_CLOSED);
    lecture_remove(self->document.bookmark.lecture, document_index(self));
    show_slide(self, MIN(document_index(self), document_length(self) - 1));
    interaction_announce(self, CHANGED_SLIDES);
}

void document_move(Interaction *self, int index, bool continued)
{
    Bookmark *bookmark = &self->document.bookmark;
    if (index < 0 || index >= document_length(self) || index == bookmark->slide)
        return;
    if (!continued)
        self->open_step = STEP_CLOSED;
    begin_edit(self, STEP_REORDERING);
    lecture_move(bookmark->lecture, bookmark->slide, index);
    bookmark->slide = index;
    interaction_announce(self, CHANGED_SLIDES);
}

/* Measuring takes as long as saving, so it is done only for the first key and at a warning. */
static void set_text(Interaction *self, char **field, const char *text)
{
    Document *document = &self->document;
    if (g_str_equal(*field, text))
        return;
    if (self->open_step != STEP_TYPING)
        document->typed_size = lecture_size(document_lecture(self));
    begin_edit(self, STEP_TYPING);
    const size_t before = document->typed_size;
    document->typed_size += strlen(text) - strlen(*field);
    g_free(*field);
    *field = g_strdup(text);
    if (lecture_fullness(document->typed_size) > lecture_fullness(before))
        document_warn_of_size(self);
}

void document_set_words(Interaction *self, const char *title, const char *caption,
                        const char *answer)
{
    Slide *slide = present_slide(self);
    /* The writer should see the answer that is being typed. */
    if (!g_str_equal(slide->answer, answer))
        self->document.answer_shown = true;
    set_text(self, &slide->title, title);
    set_text(self, &slide->caption, caption);
    set_text(self, &slide->answer, answer);
    interaction_announce(self, 0);
}

void document_set_title(Interaction *self, const char *lecture_title)
{
    set_text(self, &self->document.bookmark.lecture->title, lecture_title);
    interaction_announce(self, 0);
}
