#include "lecture/lecture-write.h"

#include "lecture/lecture-read.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/save.h"
#include "import/drawing-record.h"
#include "lecture/drawing-section.h"
#include "scene/settings.h"
#include "text/error.h"
#include "text/escape.h"

static bool has_notes(const Notes *notes, int anchor)
{
    return *notes_above(notes, anchor) || *notes_beside(notes, anchor);
}

G_GNUC_PRINTF(4, 5)
static void append_line(GString *file, const Notes *notes, int anchor, const char *format, ...)
{
    g_string_append(file, notes_above(notes, anchor));
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(file, format, arguments);
    va_end(arguments);
    const char *comment = notes_beside(notes, anchor);
    g_string_append_printf(file, "%s%s\n", *comment ? " " : "", comment);
}

static void append_text(GString *file, const Notes *notes, int anchor, const char *key,
                        const char *text)
{
    if (*text == '\0' && !has_notes(notes, anchor))
        return;
    g_autofree char *value = escape_text(text);
    append_line(file, notes, anchor, "%s=%s", key, value);
}

typedef struct {
    const Drawing *drawing;
    int number; /* the K of [Drawing K] */
} Numbered;

/* A drawing that no scene showed is kept with the unknown sections, and keeps its number. */
static GHashTable *taken_numbers(const Lecture *lecture)
{
    GHashTable *numbers = g_hash_table_new_full(g_int_hash, g_int_equal, g_free, NULL);
    g_autofree char *kept = g_strdup(notes_above(lecture->notes, ANCHOR_FILE_END));
    g_autoptr(GArray) lines = key_lines_split(kept);
    for (guint i = 0; i < lines->len; i++) {
        const KeyLine *line = &g_array_index(lines, KeyLine, i);
        const int number = line->kind == KEY_LINE_SECTION ? drawing_section_number(line->name) : 0;
        g_hash_table_add(numbers, g_memdup2(&number, sizeof number));
    }
    return numbers;
}

/* 0 if it is not among them. */
static int number_of(const GArray *drawings, const Drawing *drawing)
{
    for (guint i = 0; drawing != NULL && i < drawings->len; i++) {
        const Numbered *listed = &g_array_index(drawings, Numbered, i);
        if (drawing_equal(listed->drawing, drawing))
            return listed->number;
    }
    return 0;
}

/* An array of Numbered, with each drawing once, also if it was opened twice. */
static GArray *number_drawings(const Lecture *lecture)
{
    g_autoptr(GHashTable) taken = taken_numbers(lecture);
    GArray *drawings = g_array_new(FALSE, FALSE, sizeof(Numbered));
    Numbered next = {0};
    for (int i = 0; i < lecture_length(lecture); i++) {
        next.drawing = lecture_slide(lecture, i)->scene.source.drawing;
        if (next.drawing == NULL || number_of(drawings, next.drawing) > 0)
            continue;
        do
            next.number++;
        while (g_hash_table_contains(taken, &next.number));
        g_array_append_val(drawings, next);
    }
    return drawings;
}

static void append_path(GString *file, const Notes *notes, int row, int number)
{
    if (number > 0)
        append_line(file, notes, row, "path=drawing %d", number);
    else if (has_notes(notes, row))
        append_line(file, notes, row, "path=none");
}

/* Besides the three sliders and the keys with notes, writes only what a reader would otherwise get
 * wrong. One setting can change another, so this follows along with a scene of its own. */
static void append_scene(GString *file, const Notes *notes, const Scene *scene,
                         const GArray *drawings)
{
    static const char *const always[] = {"method", "alpha", "segments", NULL};
    const Drawing *drawing = scene->source.drawing;
    Scene as_read = scene_default();
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        const char *name = settings_name(row);
        if (g_str_equal(name, "path")) {
            append_path(file, notes, row, number_of(drawings, drawing));
            as_read.source = drawing != NULL ? source_of(drawing) : source_default();
            continue;
        }
        g_autofree char *value = settings_format(scene, name);
        g_autofree char *assumed = settings_format(&as_read, name);
        const char *unread = notes_unread(notes, row);
        if (unread != NULL && g_str_equal(value, assumed)) {
            append_line(file, notes, row, "%s=%s", name, unread);
            continue;
        }
        if (unread != NULL)
            g_string_append_printf(file, "# %s=%s\n", name, unread);
        if (g_strv_contains(always, name) || !g_str_equal(value, assumed) ||
            has_notes(notes, row)) {
            append_line(file, notes, row, "%s=%s", name, value);
            settings_parse(&as_read, name, value, NULL, NULL);
        }
    }
}

static void append_drawing(GString *file, const Lecture *lecture, Numbered numbered)
{
    const Notes *notes = notes_of_drawing(lecture->notes, numbered.drawing);
    g_string_append_c(file, '\n');
    append_line(file, notes, ANCHOR_HEADER, "[Drawing %d]", numbered.number);
    g_string_append(file, notes_above(notes, ANCHOR_DRAWING_KEYS));
    g_string_append(file, drawing_record(numbered.drawing));
}

char *lecture_serialise(const Lecture *lecture)
{
    g_autoptr(GArray) drawings = number_drawings(lecture);
    GString *file = g_string_new(NULL);
    append_line(file, lecture->notes, ANCHOR_HEADER, "[Lecture]");
    append_line(file, lecture->notes, ANCHOR_FORMAT, "format=%d",
                drawings->len > 0 ? LECTURE_FORMAT : LECTURE_FORMAT_WITHOUT_DRAWINGS);
    append_text(file, lecture->notes, ANCHOR_TITLE, "title", lecture->title);
    g_string_append(file, notes_above(lecture->notes, ANCHOR_SECTION_END));
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *slide = lecture_slide(lecture, i);
        g_string_append_c(file, '\n');
        append_line(file, slide->notes, ANCHOR_HEADER, "[Scene %d]", i + 1);
        append_text(file, slide->notes, ANCHOR_TITLE, "title", slide->title);
        append_text(file, slide->notes, ANCHOR_CAPTION, "caption", slide->caption);
        append_text(file, slide->notes, ANCHOR_ANSWER, "answer", slide->answer);
        append_scene(file, slide->notes, &slide->scene, drawings);
        g_string_append(file, notes_above(slide->notes, ANCHOR_SECTION_END));
    }
    for (guint i = 0; i < drawings->len; i++)
        append_drawing(file, lecture, g_array_index(drawings, Numbered, i));
    g_string_append(file, notes_above(lecture->notes, ANCHOR_FILE_END));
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
        return refuse_input(error, _("The lecture is not saved, as it would not open again: %s"),
                            cause->message);
    return save_bytes(path, text, strlen(text), error);
}

char *lecture_serialise_scene(const Scene *scene)
{
    g_autoptr(Lecture) lecture = lecture_new("");
    lecture_insert(lecture, 0, "", "", scene);
    return lecture_serialise(lecture);
}
