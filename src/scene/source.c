#include "scene/source.h"

#include <glib/gi18n.h>

#include "import/drawing-record.h"
#include "text/error.h"
#include "text/notation.h"

Source source_default(void)
{
    return (Source){.criteria = criteria_default()};
}

Source source_of(const Drawing *drawing)
{
    return (Source){.drawing = drawing, .y_up = drawing->y_up, .criteria = criteria_default()};
}

bool source_same_arc(const Source *a, const Source *b)
{
    return a->drawing == b->drawing && a->arc == b->arc && a->run.first == b->run.first &&
           a->run.last == b->run.last && criteria_equal(&a->criteria, &b->criteria);
}

bool source_equal(const Source *a, const Source *b)
{
    Source alike = *b;
    alike.drawing = a->drawing;
    return source_same_arc(a, &alike) && a->y_up == b->y_up && a->overlay == b->overlay &&
           drawing_equal(a->drawing, b->drawing);
}

/* A round outline is chosen as the run of all its segments. */
static int chosen_index(const Source *source, const ArcList *arcs)
{
    int outline;
    SubpathRun run;
    if (source_find_run(source, &outline, &run)) {
        const int index = arc_list_index_of(arcs, outline, run);
        return arc_list_is_outline(arcs, index) ? index : -1;
    }
    if (source->run.first > 0 || source->arc > arc_list_count(arcs))
        return -1;
    return source->arc > 0 ? source->arc - 1 : arc_list_worst_arc(arcs);
}

SegmentRange source_range_of(const Source *source, const DrawnArc *arc)
{
    const Outline *outline = drawing_outline(source->drawing, arc->subpath);
    return (SegmentRange){outline->first + arc->run.first + 1,
                          outline->first +
                              (arc->run.first + arc->run.count - 1) % outline->path.count + 1};
}

bool source_find_run(const Source *source, int *outline, SubpathRun *segments)
{
    const SegmentRange run = source->run;
    if (run.first < 1 || MAX(run.first, run.last) > source->drawing->segments.count)
        return false;
    *outline = drawing_outline_of(source->drawing, run.first - 1);
    const Outline *own = drawing_outline(source->drawing, *outline);
    *segments =
        (SubpathRun){run.first - 1 - own->first,
                     run.last - run.first + 1 + (run.last < run.first ? own->path.count : 0)};
    return *outline == drawing_outline_of(source->drawing, run.last - 1) &&
           (run.last >= run.first || own->path.closed);
}

typedef struct {
    Source source; /* its drawing owns this run */
    bool fits;
    DrawnArc arc;
} MeasuredRun;

static gboolean is_run_of(const void *run, const void *source)
{
    return source_same_arc(&((const MeasuredRun *)run)->source, source);
}

/* A long run takes a while, so its drawing keeps the answer. False if no circle fits. */
static bool fit_run(const Source *source, int outline, SubpathRun segments, DrawnArc *arc)
{
    MeasuredRun *run = cache_find(source->drawing->runs, is_run_of, source);
    if (run == NULL) {
        run = g_atomic_rc_box_new0(MeasuredRun);
        run->source = *source;
        run->fits = drawn_arc_measure(&drawing_outline(source->drawing, outline)->path, segments,
                                      &source->criteria, NULL, &run->arc);
        run->arc.subpath = outline;
        cache_add(source->drawing->runs, run, g_atomic_rc_box_release);
    }
    const bool fits = run->fits;
    *arc = run->arc;
    g_atomic_rc_box_release(run);
    return fits;
}

static bool measure_run(const Source *source, DrawnArc *arc, GError **error)
{
    int outline;
    SubpathRun segments;
    if (!source_find_run(source, &outline, &segments))
        return refuse_input(error,
                            _("Segments %d to %d are not a run of one outline: the drawing has %d "
                              "in all"),
                            source->run.first, source->run.last, source->drawing->segments.count);
    return fit_run(source, outline, segments, arc) ||
           refuse_input(error, "%s",
                        source->criteria.kind == KIND_ELLIPSE
                            ? _("No ellipse fits these segments")
                            : _("No circle fits these segments: they are too straight"));
}

static bool find_arc(const Source *source, Measurement *measurement, GError **error)
{
    const int count = arc_list_count(measurement->arcs);
    if (measurement->index >= 0) {
        measurement->arc = *arc_list_get(measurement->arcs, measurement->index);
        return true;
    }
    if (source->run.first > 0)
        return measure_run(source, &measurement->arc, error);
    if (source->drawing->segments.count == 0)
        return refuse_input(error, "%s", _("The drawing has no shapes, and so no arcs"));
    if (arc_list_length(measurement->arcs) > 0)
        return refuse_input(error,
                            ngettext("There is no arc %d: the drawing has %d arc",
                                     "There is no arc %d: the drawing has %d arcs", count),
                            source->arc, count);
    if (measurement->arcs->unmeasured == 0)
        return refuse_input(error, "%s", _("The drawing has no arcs: it is all straight lines"));
    const double within = source->criteria.within;
    if (within == 0)
        /* Translators: "Within" is a field's label, and --within the option for it. */
        return refuse_input(
            error,
            _("The drawing has no arcs: no curve is within %s %% of a circle or an "
              "ellipse, and no corner within %s %%. Raise Within (--within) to find more"),
            notation_short(100 * ARC_USUAL_WITHIN, 6).text,
            notation_short(100 * CORNER_USUAL_WITHIN, 6).text);
    return refuse_input(error,
                        _("The drawing has no arcs: none of its curves stays within %s %% of a "
                          "circle or an ellipse"),
                        notation_short(100 * within, 6).text);
}

static bool check_count(const DrawnArc *arc, GError **error)
{
    return arc->segments <= SOURCE_MAX_SEGMENTS ||
           refuse_input(error,
                        _("%d segments are too many to be studied together: choose a run of up to "
                          "%d"),
                        arc->segments, SOURCE_MAX_SEGMENTS);
}

static bool check_size(const TrueArc *truth, GError **error)
{
    return (truth->ratio >= ARC_MIN_RATIO && truth->ratio <= ARC_MAX_RATIO &&
            truth->radius >= ARC_MIN_RADIUS && truth->radius <= ARC_MAX_RADIUS) ||
           refuse_input(
               error,
               _("An ellipse with the radii %s and %s is too thin, small or large to be studied"),
               notation_short(truth->radius, 4).text,
               notation_short(truth->radius * truth->ratio, 4).text);
}

Measurement source_measure(const Source *source)
{
    if (source->drawing == NULL)
        return (Measurement){.kind = CURVE_OF_METHOD};
    const ArcList *arcs = drawing_find_arcs(source->drawing, &source->criteria, NULL, NULL);
    Measurement measurement = {.kind = source->overlay ? CURVE_REPLACEMENT : CURVE_OF_DRAWING,
                               .arcs = arcs,
                               .index = chosen_index(source, arcs)};
    g_autoptr(GError) error = NULL;
    if (!find_arc(source, &measurement, &error) || !check_count(&measurement.arc, &error) ||
        !check_size(&measurement.arc.truth, &error)) {
        measurement.kind = CURVE_NONE;
        measurement.problem = phrase("%s", error->message);
    }
    return measurement;
}

void measurement_clear(Measurement *measurement)
{
    arc_list_unref(measurement->arcs);
    *measurement = (Measurement){0};
}

bool measurement_check(const Measurement *measurement, GError **error)
{
    return measurement->kind != CURVE_NONE || refuse_input(error, "%s", measurement->problem.text);
}

Subject *source_subject(const Source *source, const DrawnArc *arc)
{
    return drawn_arc_subject(&drawing_outline(source->drawing, arc->subpath)->path, arc);
}
