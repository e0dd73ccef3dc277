#include "geometry/measure/arc-finder.h"

#include "geometry/curve/memory.h"
#include "geometry/measure/chain-cuts.h"
#include "geometry/measure/chain.h"
#include "geometry/measure/reference-distance.h"

/* A firm stretch is part of a longer arc only if its joints are within this many steps of that. */
static const double kept_steps = 0.7;

/* Or it has the arc's radius, and its joints are in the arc's place, both as fractions of that
 * radius. Splitting a cubic changes the radius as much as the first pair allows, and summing
 * rounded moves or nudging a point changes the place as much as the second. These are judgements.
 */
static const struct {
    double radius;
    double place;
} same_circle[] = {{0.03, 0.001}, {0.007, 0.004}};

/* A run that turns by less, in radians, may fail only because it is too short. */
static const double settling_turn = 0.4;

/* Runs of up to so many links are each tried as a corner. */
enum { FEW_LINKS = 8, KEPT_SAMPLES = 16 };

/* What arcs are made of: a firm stretch, or one segment of the rest. */
typedef struct {
    SubpathRun run;
    double turned; /* by the links before it */
    bool firm;
    bool circular;
    double radius; /* of a firm one */
} Link;

typedef struct {
    const Subpath *subpath;
    const Criteria *criteria;
    ArcVisitor visit;
    void *data;

    Link *links; /* those of the present chain, and one for its end */
    int count;
    double step;
} Search;

static void add_link(Search *search, Link link)
{
    link.turned = search->links[search->count].turned;
    search->links[search->count++] = link;
    for (int i = link.run.first; i < link.run.first + link.run.count; i++)
        link.turned += segment_turn(subpath_segment(search->subpath, i));
    search->links[search->count].turned = link.turned;
}

static void add_segments(Search *search, SubpathRun run)
{
    for (int i = run.first; i < run.first + run.count; i = subpath_next(search->subpath, i))
        add_link(search, (Link){.run = {i, 1}});
}

/* Exact pieces say themselves which ellipse they are of. The caller frees the links. */
static void link_chain(Search *search, SubpathRun chain)
{
    const Subpath *subpath = search->subpath;
    search->links = memory_demand(calloc(chain.count + 1, sizeof *search->links));
    search->count = 0;
    if (chain.count == 1 || bezier_is_rational(subpath_segment(subpath, chain.first))) {
        add_segments(search, chain);
        return;
    }
    const Cuts cuts = chain_cut(subpath, chain);
    search->step = cuts.step;
    for (const Stretch *stretch = cuts.stretches; stretch < cuts.stretches + cuts.count;
         stretch++) {
        TrueArc own;
        if (stretch->firm && cuts.count > 1 &&
            arc_reference_find(subpath, stretch->run, search->criteria, &own))
            add_link(search, (Link){stretch->run, 0, true, stretch->circular, own.radius});
        else
            add_segments(search, stretch->run);
    }
    free(cuts.stretches);
}

static SubpathRun run_of(const Link *links, int count)
{
    const SubpathRun last = links[count - 1].run;
    return (SubpathRun){links->run.first, last.first + last.count - links->run.first};
}

static double allowed_distance(const Search *search, const Link *link, const TrueArc *meant)
{
    const double difference =
        link->circular ? fabs(link->radius / meant->radius - 1) + fabs(meant->ratio - 1) : 0;
    double allowed = kept_steps * search->step;
    for (size_t i = 0; i < sizeof same_circle / sizeof *same_circle; i++)
        if (difference <= same_circle[i].radius)
            allowed = numeric_max(allowed, same_circle[i].place * meant->radius);
    return allowed;
}

static bool is_kept(const Search *search, const Link *link, const TrueArc *meant)
{
    const double allowed = allowed_distance(search, link, meant);
    Contour sample = subpath_sample(search->subpath, link->run, KEPT_SAMPLES);
    const bool kept = reference_touches_joints(meant, &sample, allowed);
    contour_clear(&sample);
    return kept;
}

typedef bool (*Judge)(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                      TrueArc *meant);

/* The longest arc that has been found to start at some link. */
typedef struct {
    int links;
    TrueArc meant;
} Found;

static bool try_links(const Search *search, Judge judge, const Link *links, int count, Found *found)
{
    TrueArc meant;
    if (!judge(search->subpath, run_of(links, count), search->criteria, &meant))
        return false;
    for (int i = 0; i < count && count > 1; i++)
        if (links[i].firm && !is_kept(search, &links[i], &meant))
            return false;
    *found = (Found){count, meant};
    return true;
}

/* By doubling and then halving. Returns how many links to pass over. */
static int longest_from(const Search *search, int first, Found *found)
{
    const Link *links = search->links + first;
    const int rest = search->count - first;
    /* Most chains are one arc. */
    if ((first == 0 || rest <= FEW_LINKS) &&
        try_links(search, arc_reference_find, links, rest, found))
        return rest;

    int bad = rest + 1;
    int count = 1;
    for (;; count = 2 * count < rest ? 2 * count : rest) {
        const bool good = try_links(search, arc_reference_find, links, count, found);
        bad = good ? rest + 1 : bad < count ? bad : count;
        if (count == rest || (!good && fabs(links[count].turned - links->turned) > settling_turn))
            break;
    }
    while (found->links + 1 < bad) {
        const int middle = (found->links + bad) / 2;
        bad = try_links(search, arc_reference_find, links, middle, found) ? bad : middle;
    }
    /* A corner may hold a part that is no arc, which halving does not expect. */
    for (int few = rest < FEW_LINKS ? rest : FEW_LINKS; few > found->links && few > 1; few--)
        try_links(search, arc_reference_of_corner, links, few, found);
    return found->links > 0 ? found->links : 1 + count / FEW_LINKS;
}

static void report(const Search *search, SubpathRun run, const TrueArc *meant)
{
    DrawnArc arc;
    run.first %= search->subpath->count;
    if (drawn_arc_measure(search->subpath, run, search->criteria, meant, &arc))
        search->visit(&arc, search->data);
}

/* A smoothed corner often has an exact arc in its middle, and is still one corner. */
static bool is_one_corner(const Search *search, SubpathRun chain, TrueArc *meant)
{
    int firm = 0;
    for (int i = 0; i < search->count; i++)
        firm += search->links[i].firm;
    return firm > 0 && !search->links[0].firm && !search->links[search->count - 1].firm &&
           arc_reference_of_corner(search->subpath, chain, search->criteria, meant);
}

static void find_in_chain(Search *search, SubpathRun chain)
{
    link_chain(search, chain);
    TrueArc corner;
    if (is_one_corner(search, chain, &corner)) {
        report(search, chain, &corner);
    } else {
        for (int first = 0; first < search->count;) {
            Found found = {0};
            const int passed = longest_from(search, first, &found);
            if (found.links > 0)
                report(search, run_of(search->links + first, found.links), &found.meant);
            first += passed;
        }
    }
    free(search->links);
}

/* A loop is walked from the end of its first arc, which may have begun before the first segment. */
static int loop_start(Search *search, SubpathRun loop)
{
    link_chain(search, loop);
    Found found = {0};
    longest_from(search, 0, &found);
    const int start = search->links[found.links < search->count ? found.links : 0].run.first;
    free(search->links);
    return start % search->subpath->count;
}

void arcs_find(const Subpath *subpath, const Criteria *criteria, ArcVisitor visit, void *data)
{
    const Subpath rounded = criteria_subpath(criteria, subpath);
    Search search = {.subpath = &rounded, .criteria = criteria, .visit = visit, .data = data};
    const int first_break = chain_first_break(&rounded);
    int start = first_break < 0 ? subpath_is_sliver(&rounded, 0) : first_break;

    const SubpathRun whole = chain_from(&rounded, start, start + rounded.count);
    if (subpath_run_is_closed(&rounded, whole)) {
        TrueArc meant;
        if (arc_reference_find(&rounded, whole, criteria, &meant)) {
            report(&search, whole, &meant);
            return;
        }
        start = first_break < 0 ? loop_start(&search, whole) : start;
    }
    for (int first = start; first < start + rounded.count;) {
        const SubpathRun chain = chain_from(&rounded, first, start + rounded.count);
        if (chain.count > 1 || segment_is_curved(subpath_segment(&rounded, first)))
            find_in_chain(&search, chain);
        first = subpath_next(&rounded, first + chain.count - 1);
    }
}
