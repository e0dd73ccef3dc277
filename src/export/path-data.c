#include "export/path-data.h"

#include <glib/gi18n.h>

#include "export/path-commands.h"
#include "text/notation.h"

static void append_point(GString *text, const char *before, Point point)
{
    g_string_append(text, before);
    path_append_number(text, point.x);
    g_string_append_c(text, ' ');
    path_append_number(text, point.y);
}

static void append_segment(GString *text, const Subject *subject, int index, double grid)
{
    static const char *const commands[] = {"", " L ", " Q ", " C "};
    const Bezier curve = subject_placed_segment(subject, index);
    const TrueArc *truth = &subject->truth;
    if (!subject->rational) {
        for (int i = 1; i <= curve.degree; i++)
            append_point(text, i == 1 ? commands[curve.degree] : " ", curve.points[i]);
        return;
    }
    const Point radii = {truth->radius, truth->radius * truth->ratio};
    append_point(text, " A ", grid > 0 ? point_on_grid(radii, grid) : radii);
    g_string_append_c(text, ' ');
    path_append_number(text, truth->rotation);
    g_string_append_printf(text, " %d %d", subject_span(subject, index) > G_PI, truth->sweep > 0);
    append_point(text, " ", curve.points[curve.degree]);
}

/* How far the replacement's ends are from the drawn arc's. A closed one has none. */
static double movement_of_ends(const PathRequest *request)
{
    const DrawnArc *arc = &request->measurement->arc;
    const Subpath *path = &drawing_outline(request->scene->source.drawing, arc->subpath)->path;
    const Subject *subject = request->subject;
    const Bezier last = subject_placed_segment(subject, subject_segments(subject) - 1);
    const Bezier *drawn_last = subpath_segment(path, arc->run.first + arc->run.count - 1);
    const double distance =
        fmax(point_distance(subject_placed_segment(subject, 0).points[0],
                            subpath_segment(path, arc->run.first)->points[0]),
             point_distance(last.points[last.degree], drawn_last->points[drawn_last->degree]));
    const double noise = 1e-12 * (arc->truth.radius + point_length(arc->truth.centre));
    return !arc->closed && distance > noise ? distance : 0;
}

static Phrase misfit_of(const PathRequest *request)
{
    const double movement = movement_of_ends(request);
    if (movement > 0)
        return phrase(
            _("The replacement’s ends have moved by up to %s, so it will not join the rest of "
              "the path; the format spliced keeps them"),
            notation_short(movement, 3).text);
    const Element *element =
        drawing_element_of(request->scene->source.drawing, request->measurement->arc.subpath);
    if (!affine_is_identity(&element->transform))
        return phrase("%s", _("These are the whole drawing’s coordinates, and the arc’s element is "
                              "transformed; the format spliced has the element’s own"));
    return (Phrase){0};
}

bool path_write_data(const PathRequest *request, GString *text, GError **error G_GNUC_UNUSED)
{
    const Subject *subject = request->subject;
    const bool gaps = subject->analysis.joins.gap > 0;
    for (int i = 0; i < subject_segments(subject); i++) {
        if (i == 0 || (gaps && subject_join(subject, i).gap > 0))
            append_point(text, i == 0 ? "M " : " M ", subject_placed_segment(subject, i).points[0]);
        append_segment(text, subject, i,
                       curve_has_method(request->measurement->kind) ? request->arc->grid : 0);
    }
    g_string_append(text, subject->contour.closed && !gaps ? " Z\n" : "\n");
    if (request->measurement->kind == CURVE_REPLACEMENT)
        *request->warning = misfit_of(request);
    return true;
}
