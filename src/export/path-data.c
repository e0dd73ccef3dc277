#include "export/path-data.h"

#include "export/path-commands.h"

static void append_point(GString *text, const char *before, Point point)
{
    g_string_append(text, before);
    path_append_number(text, point.x);
    g_string_append_c(text, ' ');
    path_append_number(text, point.y);
}

static void append_segment(GString *text, const Subject *subject, int index)
{
    static const char *const commands[] = {"", " L ", " Q ", " C "};
    const Bezier curve = subject_placed_segment(subject, index);
    const TrueArc *truth = &subject->truth;
    if (!subject->rational) {
        for (int i = 1; i <= curve.degree; i++)
            append_point(text, i == 1 ? commands[curve.degree] : " ", curve.points[i]);
        return;
    }
    append_point(text, " A ", (Point){truth->radius, truth->radius * truth->ratio});
    g_string_append_c(text, ' ');
    path_append_number(text, truth->rotation);
    g_string_append_printf(text, " %d %d", subject_span(subject, index) > G_PI, truth->sweep > 0);
    append_point(text, " ", curve.points[curve.degree]);
}

bool path_write_data(const PathRequest *request, GString *text, GError **error G_GNUC_UNUSED)
{
    const Subject *subject = request->subject;
    const bool gaps = subject->analysis.joins.gap > 0;
    for (int i = 0; i < subject_segments(subject); i++) {
        if (i == 0 || (gaps && subject_join(subject, i).gap > 0))
            append_point(text, i == 0 ? "M " : " M ", subject_placed_segment(subject, i).points[0]);
        append_segment(text, subject, i);
    }
    g_string_append(text, subject->contour.closed && !gaps ? " Z\n" : "\n");
    return true;
}
