#include "export/inspection.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "scene/describe-drawn.h"
#include "text/columns.h"
#include "text/notation.h"
#include "text/text.h"

static bool fails(const Scene *scene, const DrawnArc *arc)
{
    double tolerance;
    return scene->fewest && scene_tolerance_at(scene, arc->truth.radius, &tolerance, NULL) &&
           drawn_arc_deviation(arc) > tolerance;
}

static int count_failures(const Scene *scene, const ArcList *arcs, int from, int to)
{
    int count = 0;
    for (int i = from; i < to; i++)
        count += fails(scene, arc_list_get(arcs, i));
    return count;
}

int inspection_failures(const Scene *scene, const ArcList *arcs)
{
    return count_failures(scene, arcs, 0, arc_list_length(arcs));
}

static void append_making(GString *cells, const DrawnArc *arc)
{
    g_string_append(cells, describe_maker(arc).text);
    if (maker_is_ambiguous(&arc->maker))
        g_string_append_printf(cells, ": %s", describe_candidates(&arc->maker).text);
    if (!isnan(arc->maker.handle))
        g_string_append_printf(cells, "; L %s", describe_handles(&arc->maker).text);
}

/* An outline has the numbers of its segments where an arc has its sweep. */
static void append_row(GString *cells, const Scene *scene, const ArcList *arcs, int index)
{
    const DrawnArc *arc = arc_list_get(arcs, index);
    const char *element = drawing_element_of(scene->source.drawing, arc->subpath)->id;
    const bool outline = arc_list_is_outline(arcs, index);
    const SegmentRange range = source_range_of(&scene->source, arc);
    g_string_append_printf(
        cells, "%d%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t",
        index + 1 - (outline ? arc_list_count(arcs) : 0), fails(scene, arc) ? " !" : "",
        element != NULL ? text_excerpt(element).text : "–", describe_centre(arc).text,
        describe_radii(arc).text,
        outline ? phrase("%d-%d", range.first, range.last).text
                : notation_degrees(arc->truth.sweep, 4).text,
        describe_straying(arc, drawn_arc_deviation(arc)).text,
        describe_straying(arc, drawn_arc_max_radial(arc)).text,
        isnan(arc->roundness) ? "–" : describe_straying(arc, arc->roundness).text);
    append_making(cells, arc);
    g_string_append_c(cells, '\n');
}

static Phrase units_text(const Drawing *drawing)
{
    const Unit unit = unit_of_size(drawing->mm_per_unit);
    if (drawing_is_glyph(drawing))
        return phrase("%s", _("font units"));
    return unit != UNIT_NONE
               ? phrase("%s", unit_symbol(unit))
               : phrase(_("units of %s mm"), notation_short(drawing->mm_per_unit, 4).text);
}

static void append_table(GString *text, const Scene *scene, const ArcList *arcs, bool outlines)
{
    const int count = outlines ? arc_list_outline_count(arcs) : arc_list_count(arcs);
    if (count == 0)
        return;
    g_autoptr(GString) cells = g_string_new(NULL);
    g_string_append_printf(
        cells,
        outlines
            /* Translators: the last placeholder is a unit, such as "px" or "font units". */
            ? ngettext("%d nearly round outline, in %s",
                       "%d nearly round outlines, worst first, in %s", count)
            /* Translators: the last placeholder is a unit, such as "px" or "font units". */
            : ngettext("%d arc, in %s", "%d arcs, worst first, in %s", count),
        count, units_text(scene->source.drawing).text);
    g_string_append_printf(cells, "\n\n%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n",
                           outlines ? _("outline") : _("arc"), _("element"), _("centre"),
                           _("radius"), outlines ? "--run" : _("sweep"), _("deviation"),
                           _("max |e|"), _("roundness"), _("drawn as"));
    for (int rank = 0; rank < arc_list_length(arcs); rank++)
        if (arc_list_is_outline(arcs, arc_list_ranked(arcs, rank)) == outlines)
            append_row(cells, scene, arcs, arc_list_ranked(arcs, rank));
    g_autofree char *table = columns_align(cells->str);
    g_string_append_printf(text, "%s\n", table);
}

static void append_verdict(GString *text, const Scene *scene, const ArcList *arcs)
{
    const int count = arc_list_count(arcs);
    const int bad_arcs = count_failures(scene, arcs, 0, count);
    const int bad_outlines = count_failures(scene, arcs, count, arc_list_length(arcs));
    if (bad_arcs > 0)
        g_string_append_printf(
            text, "%s\n",
            phrase(ngettext("%d arc, marked !, is outside the tolerance",
                            "%d arcs, marked !, are outside the tolerance", bad_arcs),
                   bad_arcs)
                .text);
    else if (count > 0)
        g_string_append_printf(text, "%s\n", _("Every arc is within the tolerance"));

    if (bad_outlines > 0)
        g_string_append_printf(
            text, "%s\n",
            phrase(ngettext("%d outline, marked !, is outside the tolerance",
                            "%d outlines, marked !, are outside the tolerance", bad_outlines),
                   bad_outlines)
                .text);
    else if (count < arc_list_length(arcs))
        g_string_append_printf(text, "%s\n", _("Every listed outline is within the tolerance"));
}

/* NULL unless the drawing is a glyph. */
static const char *face_of(const Drawing *drawing)
{
    return drawing_is_glyph(drawing) ? drawing->name : NULL;
}

char *inspection_text(const Scene *scene, const Measurement *measurement)
{
    const ArcList *arcs = measurement->arcs;
    GString *text = g_string_new(NULL);
    if (face_of(scene->source.drawing) != NULL)
        g_string_append_printf(text, "%s\n", face_of(scene->source.drawing));
    if (arc_list_length(arcs) == 0)
        g_string_append_printf(text, "%s\n", measurement->problem.text);
    append_table(text, scene, arcs, false);
    append_table(text, scene, arcs, true);
    if (scene->fewest)
        append_verdict(text, scene, arcs);
    g_string_append_printf(text, "%s\n", describe_unmeasured(arcs).text);
    return g_string_free(text, FALSE);
}

static void put_errors(Json *json, const Drawing *drawing, const DrawnArc *arc)
{
    json_put_number(json, "segments", arc->segments);
    json_put_number(json, "first_segment",
                    drawing_outline(drawing, arc->subpath)->first + arc->run.first + 1);
    json_put_number(json, "outside", arc->outside);
    json_put_number(json, "inside", arc->inside);
    json_put_number(json, "deviation", drawn_arc_deviation(arc));
    json_put_number(json, "max_radial", drawn_arc_max_radial(arc));
    json_put_number(json, "roundness", arc->roundness);
}

static void put_measures(Json *json, const Drawing *drawing, const DrawnArc *arc)
{
    const TrueArc *truth = &arc->truth;
    const MethodId recognised = maker_recognised(&arc->maker);
    json_put_word(json, "element", drawing_element_of(drawing, arc->subpath)->id);
    json_put_string(json, "kind", true_arc_is_circular(truth) ? "circle" : "ellipse");
    json_put_bool(json, "exact", arc->exact);
    json_put_bool(json, "closed", arc->closed);
    json_put_pair(json, "centre", truth->centre);
    json_put_pair(json, "radii", (Point){truth->radius, truth->radius * truth->ratio});
    json_put_number(json, "rotation", truth->rotation);
    json_put_number(json, "start", truth->start);
    json_put_number(json, "sweep", truth->sweep);
    put_errors(json, drawing, arc);
    json_put_word(json, "recognised",
                  recognised < METHOD_COUNT ? method_get(recognised)->id : NULL);
}

static void put_maker(Json *json, const Maker *maker)
{
    json_put_number(json, "handle", maker->handle);
    json_put_number(json, "best_handle", maker->best_handle);
    json_open_array(json, "candidates");
    for (MethodId id = 0; id < METHOD_COUNT; id++)
        if (maker_may_be(maker, id))
            json_put_string(json, NULL, method_get(id)->id);
    json_close_array(json);
}

void inspection_put_arc(Json *json, const Drawing *drawing, const DrawnArc *arc)
{
    put_measures(json, drawing, arc);
    put_maker(json, &arc->maker);
}

static void put_outline(Json *json, const Drawing *drawing, const DrawnArc *outline)
{
    json_put_word(json, "element", drawing_element_of(drawing, outline->subpath)->id);
    json_put_pair(json, "centre", outline->truth.centre);
    json_put_number(json, "radius", outline->truth.radius);
    put_errors(json, drawing, outline);
}

static void put_items(Json *json, const Scene *scene, const ArcList *arcs, bool outlines)
{
    json_open_array(json, outlines ? "outlines" : "arcs");
    for (int i = 0; i < arc_list_length(arcs); i++) {
        if (arc_list_is_outline(arcs, i) != outlines)
            continue;
        const DrawnArc *arc = arc_list_get(arcs, i);
        json_open_object(json, NULL);
        (outlines ? put_outline : put_measures)(json, scene->source.drawing, arc);
        if (scene->fewest)
            json_put_bool(json, "within_tolerance", !fails(scene, arc));
        if (!outlines)
            put_maker(json, &arc->maker);
        json_close_object(json);
    }
    json_close_array(json);
}

void inspection_put(Json *json, const Scene *scene, const ArcList *arcs)
{
    const Drawing *drawing = scene->source.drawing;
    const Unit unit = unit_of_size(drawing->mm_per_unit);
    if (face_of(drawing) != NULL)
        json_put_string(json, "face", face_of(drawing));
    json_put_string(json, "unit",
                    drawing_is_glyph(drawing) ? "font"
                    : unit != UNIT_NONE       ? unit_id(unit)
                                              : "user");
    json_put_number(json, "mm_per_unit", drawing->mm_per_unit);
    put_items(json, scene, arcs, false);
    put_items(json, scene, arcs, true);
    json_put_number(json, "unmeasured", arcs->unmeasured);
}
