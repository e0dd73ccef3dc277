/* Reads the input as a lecture: it is either refused cleanly, or survives being saved. */
#include "fuzz.h"

#include "files/encoding.h"
#include "lecture/drawing-section.h"
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"

static void check_same_text(const char *a, const char *b)
{
    g_assert_true(g_utf8_validate(a, -1, NULL));
    g_assert_cmpstr(a, ==, b);
}

/* Every comment is in the saved text, and so is every key that no section knows. A drawing's keys
 * are its own. */
static void check_notes_kept(GBytes *input, const char *saved)
{
    static const char *const known[] = {"title", "caption", "answer", "format", NULL};
    g_auto(Guesses) guesses = {0};
    g_autofree char *text = encoding_decode(input, &guesses);
    g_autoptr(GArray) lines = key_lines_split(text);
    bool in_drawing = false;
    for (guint i = 0; i < lines->len; i++) {
        const KeyLine *line = &g_array_index(lines, KeyLine, i);
        if (line->kind == KEY_LINE_SECTION)
            in_drawing = drawing_section_number(line->name) > 0;
        g_autofree char *name = g_ascii_strdown(line->name, -1);
        if (line->kind == KEY_LINE_COMMENT) {
            g_assert_nonnull(strstr(saved, line->name));
        } else if (line->kind == KEY_LINE_SECTION || settings_find(name) >= 0) {
            g_assert_nonnull(strstr(saved, key_line_comment(line)));
        } else if (!in_drawing && !g_strv_contains(known, name)) {
            g_autofree char *entry = g_strdup_printf("\n%s=%s\n", line->name, line->value);
            g_assert_nonnull(strstr(saved, entry));
        }
    }
}

static void check_round_trip(GBytes *input, const Lecture *lecture)
{
    g_autoptr(Lecture) copy = lecture_copy(lecture);
    g_autofree char *text = lecture_serialise(copy);
    check_notes_kept(input, text);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Lecture) again = lecture_parse(bytes, "again", warnings, NULL);
    g_assert_nonnull(again);
    for (guint i = 0; i < warnings->len; i++)
        g_assert_true(strstr(warnings->pdata[i], "The unknown") ||
                      strstr(warnings->pdata[i], "is kept, but has no effect") ||
                      strstr(warnings->pdata[i], "as no scene has") ||
                      strstr(warnings->pdata[i], "more warning"));
    g_autofree char *second = lecture_serialise(again);
    check_same_text(text, second);
    check_same_text(lecture->title, again->title);
    g_assert_cmpint(lecture_length(lecture), ==, lecture_length(again));
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *a = lecture_slide(lecture, i);
        const Slide *b = lecture_slide(again, i);
        check_same_text(a->title, b->title);
        check_same_text(a->caption, b->caption);
        check_same_text(a->answer, b->answer);
        g_assert_true(scene_equal(&a->scene, &b->scene));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(Lecture) lecture = lecture_parse(bytes, "input", warnings, &error);
    for (guint i = 0; i < warnings->len; i++)
        check_message(warnings->pdata[i]);
    if (lecture)
        check_round_trip(bytes, lecture);
    else
        check_message(error->message);
    return 0;
}
