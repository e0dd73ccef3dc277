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

int inspection_failures(const Scene *scene, const ArcList *arcs)
{
    int count = 0;
    for (int i = 0; i < arc_list_count(arcs); i++)
        count += fails(scene, arc_list_get(arcs, i));
    return count;
}

static void append_row(GString *cells, const Scene *scene, const ArcList *arcs, int index)
{
    const DrawnArc *arc = arc_list_get(arcs, index);
    const char *element = drawing_element_of(scene->source.drawing, arc->subpath)->id;
    g_string_append_printf(
        cells, "%d%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n", index + 1, fails(scene, arc) ? " !" : "",
        element != NULL ? text_excerpt(element).text : "–", describe_centre(arc).text,
        describe_radii(arc).text, notation_degrees(arc->truth.sweep, 4).text,
        describe_straying(arc, drawn_arc_deviation(arc)).text,
        describe_straying(arc, drawn_arc_max_radial(arc)).text,
        isnan(arc->roundness) ? "–" : describe_straying(arc, arc->roundness).text,
        describe_maker(arc).text);
}

static Phrase units_text(const Drawing *drawing)
{
    const Unit unit = unit_of_size(drawing->mm_per_unit);
    if (isnan(drawing->mm_per_unit))
        return phrase("%s", _("font units"));
    return unit != UNIT_NONE
               ? phrase("%s", unit_symbol(unit))
               : phrase(_("units of %s mm"), notation_short(drawing->mm_per_unit, 4).text);
}

char *inspection_text(const Scene *scene, const Measurement *measurement)
{
    const ArcList *arcs = measurement->arcs;
    const int count = arc_list_count(arcs);
    if (count == 0)
        return g_strconcat(measurement->problem.text, "\n", NULL);

    g_autoptr(GString) cells = g_string_new(NULL);
    /* Translators: the last placeholder is a unit, such as "px" or "font units". */
    g_string_append_printf(cells, ngettext("%d arc, in %s", "%d arcs, worst first, in %s", count),
                           count, units_text(scene->source.drawing).text);
    g_string_append_printf(cells, "\n\n%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n", _("arc"),
                           _("element"), _("centre"), _("radius"), _("sweep"), _("deviation"),
                           _("max |e|"), _("roundness"), _("drawn as"));
    for (int rank = 0; rank < count; rank++)
        append_row(cells, scene, arcs, arc_list_ranked(arcs, rank));

    const int failures = inspection_failures(scene, arcs);
    if (failures > 0)
        g_string_append_printf(
            cells, "\n%s\n",
            phrase(ngettext("%d arc, marked !, is outside the tolerance",
                            "%d arcs, marked !, are outside the tolerance", failures),
                   failures)
                .text);
    else if (scene->fewest)
        g_string_append_printf(cells, "\n%s\n", _("Every arc is within the tolerance"));
    return columns_align(cells->str);
}

void inspection_put_arc(Json *json, const Drawing *drawing, const DrawnArc *arc)
{
    const TrueArc *truth = &arc->truth;
    const Outline *outline = drawing_outline(drawing, arc->subpath);
    json_put_word(json, "element", drawing_element_of(drawing, arc->subpath)->id);
    json_put_string(json, "kind", true_arc_is_circular(truth) ? "circle" : "ellipse");
    json_put_bool(json, "exact", arc->exact);
    json_put_bool(json, "closed", arc->closed);
    json_put_pair(json, "centre", truth->centre);
    json_put_pair(json, "radii", (Point){truth->radius, truth->radius * truth->ratio});
    json_put_number(json, "rotation", truth->rotation);
    json_put_number(json, "start", truth->start);
    json_put_number(json, "sweep", truth->sweep);
    json_put_number(json, "segments", arc->segments);
    json_put_number(json, "first_segment", outline->first + arc->run.first + 1);
    json_put_number(json, "outside", arc->outside);
    json_put_number(json, "inside", arc->inside);
    json_put_number(json, "deviation", drawn_arc_deviation(arc));
    json_put_number(json, "max_radial", drawn_arc_max_radial(arc));
    json_put_number(json, "roundness", arc->roundness);
    json_put_word(json, "recognised",
                  arc->recognised < METHOD_COUNT ? method_get(arc->recognised)->id : NULL);
}

void inspection_put(Json *json, const Scene *scene, const ArcList *arcs)
{
    const Drawing *drawing = scene->source.drawing;
    const Unit unit = unit_of_size(drawing->mm_per_unit);
    json_put_string(json, "unit",
                    isnan(drawing->mm_per_unit) ? "font"
                    : unit != UNIT_NONE         ? unit_id(unit)
                                                : "user");
    json_put_number(json, "mm_per_unit", drawing->mm_per_unit);
    json_open_array(json, "arcs");
    for (int i = 0; i < arc_list_count(arcs); i++) {
        json_open_object(json, NULL);
        inspection_put_arc(json, drawing, arc_list_get(arcs, i));
        if (scene->fewest)
            json_put_bool(json, "within_tolerance", !fails(scene, arc_list_get(arcs, i)));
        json_close_object(json);
    }
    json_close_array(json);
}
