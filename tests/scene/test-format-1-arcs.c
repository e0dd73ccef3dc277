/* A stored scene keeps showing the segments that release f0da944 showed, though arcs are now
 * counted otherwise. The ranges here are those that it printed. */
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "support.h"

/* A parabola that was no arc, two corners that were one, and a corner that is as it was. */
#define PATH                                                                                       \
    "M30 0Q30 30 0 30M0 20C0 8.954 8.954 0 20 0C29.941 0 38 8.059 38 18M50 0C55.5 0 60 4.5 60 10"

static void assert_shows(const Lecture *lecture, SegmentRange range, int index)
{
    const Source *source = &lecture_slide(lecture, 0)->scene.source;
    g_auto(Measurement) measurement = source_measure(source);
    g_assert_cmpint(measurement.kind, ==, CURVE_OF_DRAWING);
    g_assert_cmpint(source_range_of(source, &measurement.arc).first, ==, range.first);
    g_assert_cmpint(source_range_of(source, &measurement.arc).last, ==, range.last);
    g_assert_cmpint(measurement.index, ==, index);
}

static void test_same_segments(void)
{
    static const struct {
        const char *text;
        SegmentRange range;
        int index;
    } cases[] = {
        {"[Lecture]\nformat=1\n[Scene 1]\npath=" PATH "\narc=2\n", {4, 4}, 3},
        {"[Lecture]\nformat=1\n[Scene 1]\npath=" PATH "\narc=1\n", {2, 3}, -1},
        {"[Scene 1]\npath=" PATH "\n", {2, 3}, -1},
        {"[Scene 1]\npath=" PATH "\nrun=1\n", {1, 1}, -1},
        {"[Lecture]\nformat=2\n[Scene 1]\npath=" PATH "\narc=2\n", {2, 2}, 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Lecture) lecture = lecture_parse_text(cases[i].text);
        assert_shows(lecture, cases[i].range, cases[i].index);
        g_autofree char *saved = lecture_serialise(lecture);
        g_autoptr(Lecture) again = lecture_parse_text(saved);
        assert_shows(again, cases[i].range, cases[i].index);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/format-1-arcs/same-segments", test_same_segments);
    return g_test_run();
}
