/* Comparing what has been read with plain path data. */
#pragma once

#include "import/path-data.h"
#include "support.h"

static inline void assert_same_segments(const Drawing *drawing, const char *plain)
{
    g_autoptr(Drawing) expected = *plain != '\0' ? path_data_read(plain, NULL) : NULL;
    g_test_message("%s", drawing_data(drawing));
    g_assert_cmpint(drawing->segments.count, ==, expected != NULL ? expected->segments.count : 0);
    for (int k = 0; expected != NULL && k < expected->segments.count; k++) {
        const Bezier *got = &drawing->segments.segments[k];
        const Bezier *wanted = &expected->segments.segments[k];
        g_assert_cmpint(got->degree, ==, wanted->degree);
        for (int i = 0; i <= got->degree; i++) {
            g_assert_cmpfloat(point_distance(got->points[i], wanted->points[i]), <, 1e-12);
            g_assert_cmpfloat_with_epsilon(got->weights[i], wanted->weights[i], 1e-14);
        }
    }
}

static inline char *notes_of(const Drawing *drawing)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < drawing->notes->len; i++)
        g_string_append_printf(text, "%s\n", (const char *)drawing->notes->pdata[i]);
    return g_string_free(text, FALSE);
}
