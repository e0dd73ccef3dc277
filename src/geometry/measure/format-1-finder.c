#include "geometry/measure/format-1-finder.h"

#include "geometry/curve/angle.h"
#include "geometry/measure/chain.h"

/* In degrees, and in radians. */
static const double least_corner = 6;
static const double least_turn = 1e-3;

typedef struct {
    const Subpath *subpath;
    const Criteria *criteria;
} Search;

/* 1 if it turns left on the whole, −1 if right, and 0 for a line. */
static int turn_of(const Bezier *segment)
{
    const double turn = segment_turn(segment);
    const double least = bezier_is_rational(segment) ? 0 : least_turn;
    return (turn > least) - (turn < -least);
}

static bool flows_on(const Subpath *subpath, int index)
{
    const Bezier *before = subpath_segment(subpath, index);
    const Bezier *after = subpath_segment(subpath, subpath_next(subpath, index));
    const Bezier back = bezier_reversed(before);
    return turn_of(before) != 0 && turn_of(before) == turn_of(after) &&
           bezier_is_rational(before) == bezier_is_rational(after) &&
           -point_dot(bezier_start_tangent(&back), bezier_start_tangent(after)) >
               cos(least_corner * ANGLE_RADIANS_PER_DEGREE);
}

static SubpathRun without_last_sliver(const Subpath *subpath, SubpathRun run)
{
    run.count -= run.count > 1 && subpath_is_sliver(subpath, run.first + run.count - 1);
    return run;
}

/* The longest arc that starts a smooth chain, by doubling and then halving; no segments if there is
 * none. */
static SubpathRun longest_from(const Search *search, SubpathRun chain, TrueArc *meant)
{
    int good = 0;
    int bad = chain.count + 1;
    /* Most chains are one arc. */
    int count = chain.count;
    while (good + 1 < bad) {
        TrueArc trial;
        if (arc_reference_of_format_1(
                search->subpath,
                without_last_sliver(search->subpath, (SubpathRun){chain.first, count}),
                search->criteria, &trial)) {
            good = count;
            *meant = trial;
        } else {
            bad = count;
        }
        count = 2 * good + 1 < bad ? (good > 0 ? 2 * good : 1) : (good + bad) / 2;
    }
    return without_last_sliver(search->subpath, (SubpathRun){chain.first, good});
}

static void find_in_chain(const Search *search, SubpathRun chain, ArcVisitor visit, void *data)
{
    /* After a chain's first arc only this many segments are tried at first, so that a long chain is
     * not tried whole from each of its segments. */
    enum { SHORT_CHAIN = 8 };
    const int end = chain.first + chain.count;
    for (int first = chain.first; first < end;) {
        TrueArc meant;
        const int rest = end - first;
        SubpathRun found = longest_from(
            search,
            (SubpathRun){first, first == chain.first || rest < SHORT_CHAIN ? rest : SHORT_CHAIN},
            &meant);
        /* An arc that fills the short trial, but for a last sliver, may go on beyond it. */
        if (first > chain.first && found.count >= SHORT_CHAIN - 1 && rest > SHORT_CHAIN)
            found = longest_from(
                search, (SubpathRun){first, rest < ARC_MAX_SEGMENTS ? rest : ARC_MAX_SEGMENTS},
                &meant);

        DrawnArc arc;
        found.first %= search->subpath->count;
        if (found.count > 0 &&
            drawn_arc_measure(search->subpath, found, search->criteria, &meant, &arc))
            visit(&arc, data);
        first = subpath_next(search->subpath, first + (found.count > 0 ? found.count - 1 : 0));
    }
}

/* Where a chain starts; −1 for a closed subpath that is smooth all round. */
static int first_break(const Subpath *subpath)
{
    if (!subpath->closed)
        return 0;
    for (int i = subpath->count - 1; i >= 0; i--)
        if (!subpath_is_sliver(subpath, i) && !flows_on(subpath, i))
            return subpath_next(subpath, i) % subpath->count;
    return -1;
}

/* A loop that is not one arc is walked from the end of its first, which may have begun before the
 * first segment. */
static void find_in_loop(const Search *search, ArcVisitor visit, void *data)
{
    const Subpath *subpath = search->subpath;
    const int first = subpath_is_sliver(subpath, 0);
    TrueArc meant;
    DrawnArc arc;
    const SubpathRun found = longest_from(search, (SubpathRun){first, subpath->count}, &meant);
    const int next = found.count > 0 ? subpath_next(subpath, first + found.count - 1) : first;
    if (next - first < subpath->count)
        find_in_chain(search, (SubpathRun){next % subpath->count, subpath->count}, visit, data);
    else if (drawn_arc_measure(subpath, found, search->criteria, &meant, &arc))
        visit(&arc, data);
}

void arcs_find_as_format_1(const Subpath *subpath, const Criteria *criteria, ArcVisitor visit,
                           void *data)
{
    const Search search = {subpath, criteria};
    const int start = first_break(subpath);
    if (start < 0) {
        find_in_loop(&search, visit, data);
        return;
    }
    const int end = start + subpath->count;
    for (int first = start; first < end;) {
        int last = first;
        while (subpath_next(subpath, last) < end && flows_on(subpath, last))
            last = subpath_next(subpath, last);
        if (turn_of(subpath_segment(subpath, first)) != 0)
            find_in_chain(&search, (SubpathRun){first, last - first + 1}, visit, data);
        first = subpath_next(subpath, last);
    }
}
