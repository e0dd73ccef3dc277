#include "render/figure/symbol-colours.h"

#include "render/curve/curve-context.h"

/* A letter by itself, with or without a subscript; but not the e of "e.g." or "i.e.", nor the L of
 * "L’arc". */
static const GRegex *symbol_pattern(void)
{
    static GRegex *pattern;
    if (g_once_init_enter(&pattern))
        g_once_init_leave(
            &pattern,
            g_regex_new(
                "(?<![\\p{L}’'])(?<!\\p{L}\\.)(?:[Pw][₀-₉]|[LKbeφκ])(?![\\p{L}₀-₉’']|\\.\\p{L})", 0,
                0, NULL));
    return pattern;
}

/* False if the symbol has no mark in view. */
static bool find_colour(const char *symbol, const Study *study, const Theme *theme, Colour *colour)
{
    const Subject *subject = study->solution.subject;
    const unsigned layers = study_shows(study, PANEL_CURVE) ? study->scene.layers : 0;
    *colour = theme->curve;
    switch (g_utf8_get_char(symbol)) {
    case 'P':
    case 'w': {
        const int index = (int)(g_utf8_get_char(symbol + 1) - U'₀');
        *colour = curve_point_colour(study, theme, index, subject->degree);
        return index <= subject->degree &&
               layers & (LAYER_POLYGON | LAYER_BERNSTEIN | LAYER_FORMULA);
    }
    case 'L':
        return !isnan(subject->handle) && layers & LAYER_POLYGON;
    case 'K':
    case 'b':
        *colour = theme->construction;
        return study_shows(study, PANEL_COEFFICIENTS);
    case 'e':
        return study_shows(study, PANEL_RADIAL);
    case U'φ':
        return study_shows(study, PANEL_PHI) || study_shows(study, PANEL_COEFFICIENTS);
    default:
        *colour = layers & LAYER_COMB ? theme->construction : theme->curve;
        return layers & LAYER_COMB || study_shows(study, PANEL_CURVATURE);
    }
}

static guint16 channel(Colour colour, int shift)
{
    return (guint16)((colour >> shift & 0xff) * 0x101);
}

PangoAttrList *symbol_colours(const char *text, const Study *study, const Theme *theme)
{
    PangoAttrList *list = pango_attr_list_new();
    g_autoptr(GMatchInfo) match = NULL;
    if (study->solution.subject == NULL)
        return list;
    for (g_regex_match(symbol_pattern(), text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        int start;
        int end;
        Colour colour;
        g_match_info_fetch_pos(match, 0, &start, &end);
        if (!find_colour(text + start, study, theme, &colour))
            continue;
        PangoAttribute *attribute =
            pango_attr_foreground_new(channel(colour, 16), channel(colour, 8), channel(colour, 0));
        attribute->start_index = start;
        attribute->end_index = end;
        pango_attr_list_insert(list, attribute);
    }
    return list;
}
