/* Tables of SVG texts, with the outlines and the note that each must give. */
#pragma once

#include "import/svg.h"
#include "outlines.h"

typedef struct {
    const char *text; /* a whole file, or else the content of a root of 200 × 100 */
    const char *outlines;
    const char *note; /* a part of the notes; NULL if there must be none */
} SvgCase;

static inline char *whole_file(const char *text)
{
    return g_str_has_prefix(text, "<svg ") || g_str_has_prefix(text, "<?")
               ? g_strdup(text)
               : g_strconcat("<svg viewBox='0 0 200 100'>", text, "</svg>", NULL);
}

static inline Drawing *read_svg(const char *text, const Progress *progress)
{
    g_autofree char *file = whole_file(text);
    g_autoptr(GBytes) bytes = g_bytes_new(file, strlen(file));
    g_autoptr(GError) error = NULL;
    Drawing *drawing = svg_read(bytes, progress, &error);
    g_assert_no_error(error);
    return drawing;
}

static inline void check_cases(const SvgCase *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_test_message("%s", cases[i].text);
        g_autoptr(Drawing) drawing = read_svg(cases[i].text, NULL);
        g_autofree char *notes = notes_of(drawing);
        assert_same_segments(drawing, cases[i].outlines);
        if (cases[i].note != NULL)
            assert_contains(notes, cases[i].note);
        else
            g_assert_cmpstr(notes, ==, "");
    }
}
