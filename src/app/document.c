#include "app/document.h"

#include <glib/gi18n.h>

#include "scene/lecture-file.h"

struct _ArcDocument {
    GObject parent;
    ArcModel *model;
    Lecture *lecture;
    char *path;
    int index;
    bool modified;
    Lecture *backup;
    int backup_index;
};

G_DEFINE_FINAL_TYPE(ArcDocument, arc_document, G_TYPE_OBJECT)

enum { CHANGED, LISTED, SIGNAL_COUNT };
static guint signals[SIGNAL_COUNT];

static void close_lecture(ArcDocument *self)
{
    g_clear_pointer(&self->lecture, lecture_free);
    g_clear_pointer(&self->backup, lecture_free);
    g_clear_pointer(&self->path, g_free);
}

static void arc_document_finalize(GObject *object)
{
    close_lecture(ARC_DOCUMENT(object));
    g_object_unref(ARC_DOCUMENT(object)->model);
    G_OBJECT_CLASS(arc_document_parent_class)->finalize(object);
}

static void arc_document_class_init(ArcDocumentClass *class)
{
    static const char *const names[] = {"changed", "listed"};
    G_OBJECT_CLASS(class)->finalize = arc_document_finalize;
    for (int i = 0; i < SIGNAL_COUNT; i++)
        signals[i] = g_signal_new(names[i], ARC_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void arc_document_init(ArcDocument *self G_GNUC_UNUSED)
{
}

ArcDocument *arc_document_new(ArcModel *model)
{
    ArcDocument *self = g_object_new(ARC_TYPE_DOCUMENT, NULL);
    self->model = g_object_ref(model);
    return self;
}

static Slide *present_slide(ArcDocument *self)
{
    return self->lecture != NULL ? lecture_slide(self->lecture, self->index) : NULL;
}

static void announce(ArcDocument *self, bool listed)
{
    if (listed)
        g_signal_emit(self, signals[LISTED], 0);
    g_signal_emit(self, signals[CHANGED], 0);
}

static void show_slide(ArcDocument *self)
{
    if (self->lecture != NULL)
        arc_model_replace(self->model, &present_slide(self)->scene);
}

/* Call it before each edit. */
static void begin_edit(ArcDocument *self, bool restorable)
{
    self->modified = true;
    g_clear_pointer(&self->backup, lecture_free);
    self->backup = restorable ? lecture_copy(self->lecture) : NULL;
    self->backup_index = self->index;
}

void arc_document_open(ArcDocument *self, Lecture *lecture, const char *path, int index)
{
    close_lecture(self);
    self->lecture = lecture;
    self->path = g_strdup(path);
    self->index = index;
    self->modified = false;
    show_slide(self);
    announce(self, true);
}

const Lecture *arc_document_lecture(ArcDocument *self)
{
    return self->lecture;
}

const Slide *arc_document_slide(ArcDocument *self)
{
    return present_slide(self);
}

const char *arc_document_path(ArcDocument *self)
{
    return self->path;
}

int arc_document_length(ArcDocument *self)
{
    return self->lecture != NULL ? lecture_length(self->lecture) : 0;
}

int arc_document_index(ArcDocument *self)
{
    return self->index;
}

bool arc_document_is_modified(ArcDocument *self)
{
    return self->modified;
}

static bool has_scene(ArcDocument *self, int index)
{
    return index >= 0 && index < arc_document_length(self);
}

void arc_document_go(ArcDocument *self, int index)
{
    if (!has_scene(self, index))
        return;
    self->index = index;
    show_slide(self);
    announce(self, false);
}

void arc_document_add(ArcDocument *self)
{
    if (self->lecture == NULL) {
        self->lecture = lecture_new("");
        self->index = -1;
    }
    if (!lecture_insert(self->lecture, self->index + 1, "", "",
                        &arc_model_study(self->model)->scene)) {
        arc_model_say(self->model,
                      phrase(_("A lecture holds at most %d scenes"), LECTURE_MAX_SCENES).text);
        return;
    }
    begin_edit(self, false);
    self->index++;
    announce(self, true);
}

void arc_document_update(ArcDocument *self)
{
    if (self->lecture == NULL)
        return;
    begin_edit(self, true);
    present_slide(self)->scene = arc_model_scene(self->model);
    announce(self, false);
}

void arc_document_move(ArcDocument *self, int steps)
{
    if (!has_scene(self, self->index + steps))
        return;
    begin_edit(self, false);
    lecture_move(self->lecture, self->index, self->index + steps);
    self->index += steps;
    announce(self, true);
}

static void replace_text(ArcDocument *self, char **field, const char *text)
{
    if (g_str_equal(*field, text))
        return;
    begin_edit(self, false);
    g_free(*field);
    *field = g_strdup(text);
}

void arc_document_set_words(ArcDocument *self, const char *title, const char *caption)
{
    if (self->lecture == NULL)
        return;
    replace_text(self, &present_slide(self)->title, title);
    replace_text(self, &present_slide(self)->caption, caption);
    announce(self, false);
}

void arc_document_set_title(ArcDocument *self, const char *title)
{
    if (self->lecture == NULL)
        return;
    replace_text(self, &self->lecture->title, title);
    announce(self, false);
}

void arc_document_remove(ArcDocument *self)
{
    if (arc_document_length(self) < 2)
        return;
    begin_edit(self, true);
    lecture_remove(self->lecture, self->index);
    self->index = MIN(self->index, arc_document_length(self) - 1);
    show_slide(self);
    announce(self, true);
}

bool arc_document_can_restore(ArcDocument *self)
{
    return self->backup != NULL;
}

void arc_document_restore(ArcDocument *self)
{
    if (self->backup == NULL)
        return;
    lecture_free(self->lecture);
    self->lecture = g_steal_pointer(&self->backup);
    self->index = self->backup_index;
    self->modified = true;
    show_slide(self);
    announce(self, true);
}

bool arc_document_save(ArcDocument *self, const char *path, GError **error)
{
    g_return_val_if_fail(self->lecture != NULL, false);
    if (!lecture_save(self->lecture, path, error))
        return false;
    char *copy = g_strdup(path);
    g_free(self->path);
    self->path = copy;
    self->modified = false;
    announce(self, false);
    return true;
}
