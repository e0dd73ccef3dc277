/* Reads the input as a lecture: it is either refused cleanly, or survives being saved. */
#include "fuzz.h"

#include "scene/lecture-file.h"

static void check_same_text(const char *a, const char *b)
{
    g_assert_true(g_utf8_validate(a, -1, NULL));
    g_assert_cmpstr(a, ==, b);
}

static void check_round_trip(const Lecture *lecture)
{
    g_autofree char *text = lecture_serialise(lecture);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Lecture) again = lecture_parse(bytes, "again", warnings, NULL);
    g_assert_nonnull(again);
    g_assert_cmpuint(warnings->len, ==, 0);
    check_same_text(lecture->title, again->title);
    g_assert_cmpint(lecture_length(lecture), ==, lecture_length(again));
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *a = lecture_slide(lecture, i);
        const Slide *b = lecture_slide(again, i);
        check_same_text(a->title, b->title);
        check_same_text(a->caption, b->caption);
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
        check_round_trip(lecture);
    else
        check_message(error->message);
    return 0;
}
