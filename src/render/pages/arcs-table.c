#include "render/pages/arcs-table.h"

#include <glib/gi18n.h>

#include "render/chart/table.h"
#include "scene/describe-drawn.h"
#include "text/notation.h"

/* In ems. */
static const double row_height = 1.45;

/* The rows that are shown, as ranks in the ArcList. */
typedef struct {
    int first;
    int count;
    int chosen; /* −1 for none */
    Rect area;  /* no taller than its rows need */
} Listing;

/* The page of the list that holds the chosen arc. */
static Listing listing_of(const Study *study, const Theme *theme, Rect area)
{
    const ArcList *arcs = study_arcs(study);
    const Rect box = table_box(theme, area);
    const int room =
        CLAMP((int)(rect_height(box) / (row_height * theme->em)), 2, TABLE_MAX_ROWS) - 1;
    const int index = study->solution.measurement.index;
    Listing listing = {.chosen = index < 0 ? -1 : arc_list_rank_of(arcs, index), .area = area};
    listing.first = MAX(0, listing.chosen) / room * room;
    listing.count = MIN(room, arc_list_length(arcs) - listing.first);
    listing.area.bottom -= rect_height(box) * (room - listing.count) / (room + 1);
    return listing;
}

Phrase arcs_table_radius(const DrawnArc *arc)
{
    const TrueArc *truth = &arc->truth;
    if (true_arc_is_circular(truth))
        return phrase("%s", notation_short(truth->radius, 4).text);
    return phrase("%s × %s", notation_short(truth->radius, 3).text,
                  notation_short(truth->radius * truth->ratio, 3).text);
}

void arcs_table_draw(Canvas *canvas, const Study *study)
{
    if (!study_has_drawing(study))
        return;
    const ArcList *arcs = study_arcs(study);
    const int count = arc_list_length(arcs);
    const Listing listing = listing_of(study, canvas->theme, canvas->area);
    Table table = {
        .head_rows = 1, .spare[1] = true, .marked_row = MAX(0, listing.chosen - listing.first + 1)};
    const char *const heads[] = {_("arc"), _("radius"), _("max |e|")};
    for (int column = 0; column < 3 && count > 0; column++)
        table_set(&table, 0, column, heads[column]);
    for (int row = 1; row <= listing.count; row++) {
        const int index = arc_list_ranked(arcs, listing.first + row - 1);
        const DrawnArc *arc = arc_list_get(arcs, index);
        table_set(&table, row, 0, describe_item_number(arcs, index).text);
        table_set(&table, row, 1, arcs_table_radius(arc).text);
        table_set(&table, row, 2, describe_straying(arc, drawn_arc_max_radial(arc)).text);
    }

    const Phrase title = describe_finds(arcs);
    /* Translators: places in a list that runs from the worst arc to the best. */
    const Phrase part = phrase(_("worst %d–%d"), listing.first + 1, listing.first + listing.count);
    const Phrase unmeasured = describe_unmeasured(arcs);
    const Heading heading = {title.text,
                             arcs->unmeasured > 0    ? unmeasured.text
                             : listing.count < count ? part.text
                             : count > 1             ? _("worst first")
                                                     : NULL,
                             NULL};
    const Rect whole = canvas->area;
    canvas->area = listing.area;
    if (count > 0)
        table_draw_panel(canvas, &table, heading);
    else
        chart_heading(canvas, whole.left + 1.1 * canvas->theme->em, heading);
    canvas->area = whole;
}
