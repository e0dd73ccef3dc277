#include "export/path-spliced.h"

#include <glib/gi18n.h>

#include "geometry/measure/reference-distance.h"
#include "geometry/measure/refit.h"
#include "geometry/measure/solve.h"
#include "import/path-data.h"
#include "import/path-splice.h"
#include "import/path-writer.h"
#include "scene/describe-drawn.h"
#include "text/error.h"

/* An A command keeps the arc's own radii unless that turns a tangent by more than this, in radians.
 * A circle is worth more than a kink that nobody sees. */
static const double unseen_kink = 0.005;

/* Deviations within this fraction of each other look the same in three digits. */
static const double same_deviation = 0.001;

/* A fitted curve that strays so much further than the shown one, in radii, is not what was
 * promised. Less comes of the file's rounding nearly every time. */
static const double notable_loss = 0.002;

/* A stray tangent can steer the curve onto another circle altogether. It may end up this many times
 * as far from the arc's circle as the arc and the method stray together. */
static const double most_errors_moved = 3;

typedef struct {
    const Source *source;
    const DrawnArc *arc;
    const Element *element;
    const Subpath *subpath;
    double grid;
} Gap;

static bool is_turned(const Bezier *piece, const Affine *ellipse)
{
    const Affine to_unit = affine_inverse(ellipse);
    const Bezier unit = bezier_mapped(piece, &to_unit);
    const Point *P = unit.points;
    const Point chord = point_sub(P[2], P[0]);
    const double half_sweep = asin(fmin(1, point_length(chord) / 2));
    for (int leg = 0; leg <= 1; leg++) {
        const double along =
            point_dot(point_unit(point_sub(P[leg + 1], P[leg])), point_unit(chord));
        if (fabs(acos(fmin(1, along)) - half_sweep) > unseen_kink)
            return true;
    }
    return false;
}

/* For the A command of a piece in the element's coordinates. */
static Affine ellipse_for(const Gap *gap, const Bezier *piece, bool closed)
{
    const Affine meant =
        affine_compose(affine_inverse(&gap->element->transform), true_arc_map(&gap->arc->truth));
    const Affine ellipse = closed || is_turned(piece, &meant) ? refit_ellipse_of(piece) : meant;
    TrueArc truth = true_arc_of_map(&ellipse);
    if (gap->grid > 0) {
        const Point radii =
            point_on_grid((Point){truth.radius, truth.radius * truth.ratio}, gap->grid);
        truth.radius = fmax(radii.x, gap->grid);
        truth.ratio = fmax(radii.y, gap->grid) / truth.radius;
    }
    return true_arc_map(&truth);
}

/* The curve as commands in the element's coordinates. The caller frees them. */
static char *write_commands(const Gap *gap, const Contour *curve, Point *end)
{
    const Affine to_own = affine_inverse(&gap->element->transform);
    Contour own = {0};
    for (int k = 0; k < curve->count; k++) {
        const Bezier segment = bezier_mapped(&curve->segments[k], &to_own);
        contour_append(&own, &segment);
    }
    Contour rounded = contour_copy(&own);
    if (gap->grid > 0)
        refit_to_grid(&rounded, gap->grid);

    const PathWriter writer = {g_string_new(NULL), AFFINE_IDENTITY, .tidy = true};
    for (int k = 0; k < own.count; k++) {
        const Bezier *segment = &own.segments[k];
        const bool exact = bezier_is_rational(segment);
        const Affine ellipse =
            exact ? ellipse_for(gap, segment, gap->arc->closed) : AFFINE_IDENTITY;
        if (exact)
            rounded.segments[k].points[1] = segment->points[1];
        path_writer_segment(&writer, &rounded.segments[k], &ellipse);
        *end = segment->points[segment->degree];
    }
    contour_clear(&own);
    contour_clear(&rounded);
    return g_string_free(writer.data, FALSE);
}

/* As the commands are measured once they are in the drawing; ∞ if no circle fits them. */
static double deviation_of(const Gap *gap, const char *commands)
{
    g_autoptr(GString) data = g_string_new(NULL);
    path_writer_point(&(PathWriter){data, affine_inverse(&gap->element->transform), .tidy = true},
                      "M", subpath_segment(gap->subpath, gap->arc->run.first)->points[0]);
    g_auto(Sketch) sketch = sketch_new();
    sketch_begin_element(&sketch, NULL, gap->element->transform);
    path_data_draw(&sketch, g_string_append(data, commands)->str);
    g_autoptr(Drawing) drawing = sketch_finish(&sketch, NULL);
    if (drawing == NULL || drawing->outlines->len == 0)
        return INFINITY;

    Criteria criteria = gap->source->criteria;
    criteria.rounding = gap->arc->rounding;
    /* An ellipse is no better a circle for being a good ellipse. */
    if (true_arc_is_circular(&gap->arc->truth))
        criteria.kind = KIND_CIRCLE;
    const Subpath *path = &drawing_outline(drawing, 0)->path;
    DrawnArc arc;
    /* An exact ellipse says what was meant, however near to a circle it is. */
    const TrueArc *meant = gap->arc->exact ? &gap->arc->truth : NULL;
    return drawn_arc_measure(path, (SubpathRun){0, path->count}, &criteria, meant, &arc)
               ? drawn_arc_deviation(&arc)
               : (double)INFINITY;
}

static bool is_worse(const Gap *gap, double deviation)
{
    return deviation >
           (1 + same_deviation) * drawn_arc_deviation(gap->arc) + 1e-12 * gap->arc->truth.radius;
}

/* Whether the curve, before any rounding, would measure worse than the arc. */
static bool is_worse_curve(Gap gap, const Contour *curve)
{
    gap.grid = 0;
    Point end;
    g_autofree char *commands = write_commands(&gap, curve, &end);
    return is_worse(&gap, deviation_of(&gap, commands));
}

static double deviation_of_method(const Subject *subject)
{
    return subject->analysis.max_radial * subject->truth.radius;
}

static Refit fit_subject(const Gap *gap, const Subject *subject, Contour *curve)
{
    contour_clear(curve);
    for (int k = 0; k < subject_segments(subject); k++) {
        const Bezier segment = subject_placed_segment(subject, k);
        contour_append(curve, &segment);
    }
    return refit_ends(curve, gap->subpath, gap->arc->run, &gap->arc->truth);
}

/* The method's own handles stay, unless the kept ends make a better curve the worse one. False if
 * other handles cannot mend that, or if nothing fits. The caller clears the curve. */
static bool fit_curve(const Gap *gap, Arc arc, Contour *curve)
{
    arc.grid = 0;
    g_autoptr(Subject) subject = solve_subject(&arc);
    Refit refit = fit_subject(gap, subject, curve);
    /* A circle that turns as far as the tangents do needs the least stretching. */
    if (refit == REFIT_WHOLE && arc_is_circular(&arc)) {
        arc.alpha = refit_turn(curve);
        g_autoptr(Subject) turned = solve_subject(&arc);
        refit = turned != NULL ? fit_subject(gap, turned, curve) : refit;
    }
    const ReferenceEllipse reference = reference_ellipse_of(&gap->arc->truth);
    const double errors = drawn_arc_deviation(gap->arc) + deviation_of_method(subject);
    const double noise = 1e-9 * gap->arc->truth.radius;
    if (refit == REFIT_FAILED || range_peak(reference_distances(&reference, curve, NULL, NULL)) >
                                     most_errors_moved * errors + noise)
        return false;
    if (is_worse(gap, deviation_of_method(subject)) || !is_worse_curve(*gap, curve))
        return true;
    if (subject->degree == 3 && !gap->arc->closed)
        refit_end_handles(curve, &gap->arc->truth);
    return !is_worse_curve(*gap, curve);
}

/* Empty if the spliced curve is as good as the one that is shown, and as the arc. */
static Phrase shortfall_of(const Gap *gap, const PathRequest *request, double deviation)
{
    const DrawnArc *arc = gap->arc;
    const Phrase now = describe_straying(arc, deviation);
    const Phrase before = describe_straying(arc, drawn_arc_deviation(arc));
    const double shown = deviation_of_method(request->subject);
    const double promised = request->scene->fewest
                                ? scene_tolerance(request->scene, request->measurement)
                                : shown + notable_loss * arc->truth.radius;
    if (is_worse(gap, deviation) && drawn_arc_deviation(arc) == 0)
        return phrase(_("The arc was exact, and the replacement deviates by %s."), now.text);
    if (is_worse(gap, deviation))
        return phrase(
            _("The replacement is less round than the arc: it deviates by %s, and the arc by %s."),
            now.text, before.text);
    if (deviation > promised)
        /* Translators: three distances. */
        return phrase(_("Fitted to the arc’s ends, the replacement deviates by %s, not %s. The arc "
                        "did by %s."),
                      now.text, describe_straying(arc, shown).text, before.text);
    return (Phrase){0};
}

static void write_unchanged(const Gap *gap, GString *text)
{
    g_autofree char *data = drawing_element_data(gap->source->drawing, gap->element);
    g_string_append_printf(text, "%s\n", g_strstrip(g_strdelimit(data, "\n\r", ' ')));
}

/* Returns how far the replacement deviates. */
static double write_replaced(const Gap *gap, const Contour *curve, GString *text)
{
    const DrawnArc *arc = gap->arc;
    Patch patch;
    g_autofree char *commands = write_commands(gap, curve, &patch.end);
    patch.commands = commands;
    /* A closed arc takes along the sliver that closed it. */
    const SubpathRun run = {arc->run.first, arc->closed ? gap->subpath->count : arc->run.count};
    g_autofree char *data = path_splice(gap->source->drawing, arc->subpath, run, &patch);
    g_string_append_printf(text, "%s\n", data);
    return deviation_of(gap, commands);
}

static Phrase with_hint_for_shape(const Gap *gap, Phrase warning)
{
    if (gap->element->data != NULL || drawing_is_glyph(gap->source->drawing))
        return warning;
    return phrase("%s%s%s", warning.text, warning.text[0] != '\0' ? " " : "",
                  _("The shape is no <path>: put one with this data in its place."));
}

bool path_write_spliced(const PathRequest *request, GString *text, GError **error)
{
    const Source *source = &request->scene->source;
    if (!curve_has_drawn_arc(request->measurement->kind))
        return refuse_input(error, "%s",
                            _("The format spliced replaces an arc of a drawing: give an SVG file, "
                              "--path, or a font with --glyph"));
    const DrawnArc *arc = &request->measurement->arc;
    const Gap gap = {source, arc, drawing_element_of(source->drawing, arc->subpath),
                     &drawing_outline(source->drawing, arc->subpath)->path, request->arc->grid};
    const bool replacing = request->measurement->kind == CURVE_REPLACEMENT;
    Contour curve = {0};
    if (replacing && fit_curve(&gap, *request->arc, &curve)) {
        const double deviation = write_replaced(&gap, &curve, text);
        *request->warning = with_hint_for_shape(&gap, shortfall_of(&gap, request, deviation));
    } else {
        write_unchanged(&gap, text);
        *request->warning =
            phrase("%s", replacing ? _("The path is unchanged: no better curve of this kind fits "
                                       "the arc’s ends and tangents.")
                                   : _("The path is unchanged, since the original is chosen."));
    }
    contour_clear(&curve);
    return true;
}
