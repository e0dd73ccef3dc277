#include "scene/describe-drawn.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "scene/describe.h"
#include "text/notation.h"
#include "text/round-number.h"

enum { PLACE_DIGITS = 6, HANDLE_DIGITS = 5 };

static Phrase count_text(const DrawnArc *arc)
{
    const int count = arc->segments;
    if (arc->degree == 3)
        return phrase(ngettext("%d cubic", "%d cubics", count), count);
    if (arc->degree == 2)
        return phrase(ngettext("%d quadratic", "%d quadratics", count), count);
    if (arc->degree == 1)
        return phrase(ngettext("%d line", "%d lines", count), count);
    return phrase(ngettext("%d segment", "%d segments", count), count);
}

static Phrase with_rounding(const DrawnArc *arc, Phrase text)
{
    const int decimals = -round_decade(arc->rounding);
    if (arc->rounding < 1e-11 * arc->truth.radius)
        return text;
    if (decimals > 0 && fabs(arc->rounding * pow(10, decimals) - 1) < 1e-3)
        /* Translators: the first placeholder is a phrase such as "4 cubics by Midpoint". */
        return phrase(ngettext("%s, rounded to %d decimal", "%s, rounded to %d decimals", decimals),
                      text.text, decimals);
    if (fabs(arc->rounding - 1) < 1e-3)
        return phrase(_("%s, rounded to whole units"), text.text);
    const double parts = exp2(round(-log2(arc->rounding)));
    const bool binary = parts > 1 && fabs(arc->rounding * parts - 1) < 1e-9;
    return phrase(_("%s, rounded to steps of %s"), text.text,
                  binary ? phrase("1/%.0f", parts).text : notation_short(arc->rounding, 2).text);
}

Phrase describe_candidates(const Maker *maker)
{
    Phrase list = {0};
    for (MethodId id = 0; id < METHOD_COUNT; id++) {
        if (!maker_may_be(maker, id))
            continue;
        const char *name = _(method_get(id)->name);
        const bool last = maker->candidates >> id == 1;
        list = list.text[0] == '\0' ? phrase("%s", name)
               /* Translators: the end of a list of methods. */
               : last ? phrase(_("%s and %s"), list.text, name)
                      : phrase("%s, %s", list.text, name);
    }
    return list;
}

Phrase describe_handles(const Maker *maker)
{
    if (isnan(maker->best_handle))
        return phrase("%s", notation_general(maker->handle, HANDLE_DIGITS).text);
    /* Translators: the length L of a drawn curve's handles, and the length that would be best. */
    return phrase(_("%s, best %s"), notation_general(maker->handle, HANDLE_DIGITS).text,
                  notation_general(maker->best_handle, HANDLE_DIGITS).text);
}

Phrase describe_maker(const DrawnArc *arc)
{
    if (arc->exact && drawn_arc_deviation(arc) == 0)
        return phrase("%s", !arc->closed                        ? _("an exact arc")
                            : true_arc_is_circular(&arc->truth) ? _("an exact circle")
                                                                : _("an exact ellipse"));
    if (arc->exact)
        return with_rounding(arc, phrase("%s", _("exact pieces")));
    if (arc->degree < 2)
        return count_text(arc);
    const MethodId recognised = maker_recognised(&arc->maker);
    if (arc->maker.candidates == 0)
        /* Translators: the placeholder is a phrase such as "4 cubics". */
        return phrase(_("%s by no known method"), count_text(arc).text);
    if (recognised == METHOD_COUNT)
        /* Translators: the placeholder is a phrase such as "4 cubics". */
        return with_rounding(arc, phrase(_("%s by any of %d methods"), count_text(arc).text,
                                         __builtin_popcount(arc->maker.candidates)));
    if (recognised == METHOD_BEST)
        return with_rounding(arc, phrase(_("%s along the tangents"), count_text(arc).text));
    /* Translators: a phrase such as "4 cubics", and a method's name. */
    return with_rounding(
        arc, phrase(_("%s by %s"), count_text(arc).text, _(method_get(recognised)->name)));
}

static Numeral place_text(const DrawnArc *arc, double value)
{
    const double step = pow(10, round_decade(arc->truth.radius) + 1 - PLACE_DIGITS);
    return notation_short(step * round(value / step) + 0.0, 12);
}

Phrase describe_centre(const DrawnArc *arc)
{
    /* Translators: a point. With a decimal comma, part its x and y by a semicolon. */
    return phrase(_("(%s, %s)"), place_text(arc, arc->truth.centre.x).text,
                  place_text(arc, arc->truth.centre.y).text);
}

Phrase describe_radii(const DrawnArc *arc)
{
    const Numeral first = notation_short(arc->truth.radius, PLACE_DIGITS);
    if (true_arc_is_circular(&arc->truth))
        return phrase("%s", first.text);
    return phrase("%s × %s", first.text,
                  notation_short(arc->truth.radius * arc->truth.ratio, PLACE_DIGITS).text);
}

Phrase describe_straying(const DrawnArc *arc, double distance)
{
    return distance == 0 && !arc->exact ? phrase("0") : phrase_take(describe_error(distance));
}

Phrase describe_choice(const Source *source, const Measurement *measurement)
{
    if (measurement->index >= 0 && arc_list_is_outline(measurement->arcs, measurement->index))
        return phrase(_("Outline %d"), measurement->index - arc_list_count(measurement->arcs) + 1);
    if (source->run.first == 0)
        return measurement->index >= 0 ? phrase(_("Arc %d"), measurement->index + 1)
                                       : phrase("%s", _("Drawing"));
    if (source->run.first == source->run.last)
        return phrase(_("Segment %d"), source->run.first);
    return phrase(_("Segments %d–%d"), source->run.first, source->run.last);
}

Phrase describe_item_number(const ArcList *arcs, int index)
{
    if (arc_list_is_outline(arcs, index))
        /* Translators: a round outline's number, in a list where arcs have a bare number. */
        return phrase(_("outline %d"), index - arc_list_count(arcs) + 1);
    return phrase("%d", index + 1);
}

Phrase describe_finds(const ArcList *arcs)
{
    const int count = arc_list_count(arcs);
    const int round = arc_list_outline_count(arcs);
    const Phrase of_arcs = phrase(ngettext("%d arc", "%d arcs", count), count);
    const Phrase of_outlines = phrase(ngettext("%d outline", "%d outlines", round), round);
    if (round == 0)
        return of_arcs;
    return count == 0 ? of_outlines : phrase("%s, %s", of_arcs.text, of_outlines.text);
}

Phrase describe_unmeasured(const ArcList *arcs)
{
    const int count = arcs->unmeasured;
    return count == 0
               ? phrase("%s", _("No curve was left out"))
               : phrase(ngettext("%d curve was not measured", "%d curves were not measured", count),
                        count);
}

Phrase describe_with_unit(const Scene *scene, const char *length)
{
    const Unit unit = scene_unit(scene);
    return phrase("%s%s%s", length, unit != UNIT_NONE ? " " : "", unit_symbol(unit));
}

Phrase describe_deviation(const Scene *scene, const Subject *subject)
{
    const Phrase size = phrase_take(
        describe_error_of(subject, subject->analysis.max_radial * subject->truth.radius));
    return subject->analysis.exact ? size : describe_with_unit(scene, size.text);
}
