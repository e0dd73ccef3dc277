#include "web/track-private.h"

#include "interaction/offers.h"
#include "interaction/sliders.h"
#include "scene/exercise.h"
#include "scene/settings.h"
#include "study/edits.h"
#include "text/round-number.h"

enum { MOST_GAPS = 72, MOST_COMBINATIONS = 128, FEWEST_SEGMENTS = 16, GAPS_TO_SOLUTION = 20 };

/* Coarse steps on either side of the fine ones, for a wild guess; and finer ones by a narrow
 * target. */
enum { OUTER_STEPS = 6, INNER_STEPS = 4, MOST_REFINEMENTS = 12, SEARCH_ROUNDS = 70 };

/* How far a slider runs on behind the start and past the solution, in parts of the way between
 * them. They differ, so that the solution is at no place that could be guessed. */
static const double room_behind = 0.2;
static const double room_beyond = 0.55;

const char *track_control_setting(Control control)
{
    int row = OFFER_MOTION + 1;
    while (offer_at(row)->slider != control)
        row++;
    return offer_at(row)->setting;
}

static bool is_typed(Control control)
{
    return control == CONTROL_HANDLE || control == CONTROL_RHO || control == CONTROL_CONIC;
}

double track_control_number(const Study *study, Control control)
{
    if (control == CONTROL_HANDLE)
        return edit_present_handle(study);
    if (control == CONTROL_RHO && study->solution.subject != NULL)
        return study->solution.subject->prototype.points[0].x;
    return slider_of(control)->position(study);
}

static Step step_of(const Scene *scene, Control control)
{
    g_auto(Study) study = {0};
    study_update(&study, scene);
    return (Step){*scene, track_control_number(&study, control)};
}

/* Keeps the steps in order, and one to a place: the first that was added there. */
static void add_step(GArray *steps, const Step *step)
{
    guint index = 0;
    for (; index < steps->len; index++) {
        const double place = g_array_index(steps, Step, index).place;
        if (fabs(place - step->place) <= 1e-13 * fabs(place))
            return;
        if (place > step->place)
            break;
    }
    if (isfinite(step->place))
        g_array_insert_val(steps, index, *step);
}

static int index_at(const GArray *steps, double place)
{
    int nearest = 0;
    for (int i = 1; i < (int)steps->len; i++)
        if (fabs(g_array_index(steps, Step, i).place - place) <
            fabs(g_array_index(steps, Step, nearest).place - place))
            nearest = i;
    return nearest;
}

/* The window's slider, by its keys' steps or else by as many as a page can afford. */
static Range slid_range(const Study *study, Control control, const Scene *solved, int *gaps)
{
    const Slider *slider = slider_of(control);
    Range range = slider->range;
    if (control == CONTROL_SEGMENTS)
        range.high = CLAMP(2 * MAX(study_segments(study), solved->arc.segments), FEWEST_SEGMENTS,
                           range.high);
    *gaps = (int)fmin(MOST_GAPS, round((range.high - range.low) / slider->step));
    return range;
}

static void add_slid(GArray *steps, const Study *study, Control control, const Scene *solved)
{
    int gaps;
    const Range range = slid_range(study, control, solved, &gaps);
    for (int i = 0; i <= gaps; i++) {
        const Scene scene =
            slider_of(control)->edit(study, range.low + (range.high - range.low) * i / gaps);
        const Step step = step_of(&scene, control);
        add_step(steps, &step);
    }
}

/* False if the setting cannot take the number. */
static bool type_number(const Study *study, Control control, double number, Step *step)
{
    const bool weight = control == CONTROL_CONIC;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(text, sizeof text, "%.15g", number);
    *step = (Step){control_scene(study, weight ? CONTROL_WEIGHTS : control), number};
    return settings_parse(&step->scene, track_control_setting(control),
                          phrase(weight ? "1 %s 1" : "%s", text).text, NULL, NULL);
}

/* The greatest error with this number typed, in parts of the target. */
static double miss_at(const Study *study, Control control, double number)
{
    Step step;
    g_auto(Study) typed = {0};
    if (type_number(study, control, number, &step))
        study_update(&typed, &step.scene);
    const Subject *subject = typed.solution.subject;
    return subject != NULL && subject->analysis.covers
               ? subject->analysis.max_radial / study_target(&typed)
               : INFINITY;
}

/* Of an exercise that states no solution: the valley's floor, beside the best of these steps. */
static double find_floor(const Study *study, Control control, const GArray *steps)
{
    const Step *all = &g_array_index(steps, Step, 0);
    int best = 0;
    double least = INFINITY;
    for (int i = 0; i < (int)steps->len; i++) {
        const double miss = miss_at(study, control, all[i].place);
        best = miss < least ? i : best;
        least = fmin(least, miss);
    }
    Range range = {all[MAX(best - 1, 0)].place, all[MIN(best + 1, (int)steps->len - 1)].place};
    for (int round = 0; round < SEARCH_ROUNDS; round++) {
        const double third = (range.high - range.low) / 3;
        if (miss_at(study, control, range.low + third) <
            miss_at(study, control, range.high - third))
            range.high -= third;
        else
            range.low += third;
    }
    return (range.low + range.high) / 2;
}

/* The multiples of `gap` in a range, as a viewer would type them. */
static void add_multiples(GArray *steps, const Study *study, Control control, Range range,
                          double gap)
{
    const double first = ceil(range.low / gap);
    const int count = (int)(floor(range.high / gap) - first) + 1;
    for (int i = 0; i < count; i++) {
        Step step;
        if (type_number(study, control, (first + i) * gap, &step))
            add_step(steps, &step);
    }
}

static void add_typed(GArray *steps, const Study *study, Control control, double start, double end)
{
    const double way = fabs(end - start);
    const double behind = start - room_behind * (end - start);
    const double beyond = end + room_beyond * (end - start);
    const Range fine = {fmin(behind, beyond), fmax(behind, beyond)};
    const double coarse_gap = round_step_down(way);
    double gap = round_step_down(way / GAPS_TO_SOLUTION);
    add_multiples(steps, study, control, fine, gap);
    add_multiples(steps, study, control, (Range){fine.low - OUTER_STEPS * coarse_gap, fine.low},
                  coarse_gap);
    add_multiples(steps, study, control, (Range){fine.high, fine.high + OUTER_STEPS * coarse_gap},
                  coarse_gap);
    for (int i = 0; i < MOST_REFINEMENTS && study_target(study) > 0; i++) {
        if (miss_at(study, control, end) > 1 ||
            fmin(miss_at(study, control, end - gap), miss_at(study, control, end + gap)) <= 1)
            break;
        gap = round_step_down(gap / INNER_STEPS);
        add_multiples(steps, study, control,
                      (Range){end - INNER_STEPS * gap, end + INNER_STEPS * gap}, gap);
    }
}

static bool are_apart(double first, double second)
{
    return fabs(second - first) > 1e-9 * fabs(first);
}

static void follow_one(Track *track, const Study *study, Control control)
{
    Scene solved = study->scene;
    const Step start = step_of(&study->scene, control);
    const bool allowed =
        scene_apply_solution(&solved, NULL) && exercise_allows(&study->scene, &solved);
    const Step solution = step_of(&solved, control);
    const bool solves = allowed && are_apart(start.place, solution.place);

    g_autoptr(GArray) slid = g_array_new(FALSE, FALSE, sizeof(Step));
    add_slid(slid, study, control, &solved);
    double end = solves ? solution.place : start.place;
    if (!solves && is_typed(control) && study_target(study) > 0 && slid->len > 0)
        end = find_floor(study, control, slid);

    add_step(track->steps, &start);
    if (solves)
        add_step(track->steps, &solution);
    if (is_typed(control) && are_apart(start.place, end))
        add_typed(track->steps, study, control, start.place, end);
    else
        for (guint i = 0; i < slid->len; i++)
            add_step(track->steps, &g_array_index(slid, Step, i));

    track->sliders[track->slider_count++] = (TrackSlider){control, (int)track->steps->len};
    track->typed = is_typed(control);
    track->still = index_at(track->steps, start.place);
    track->solved = solves ? index_at(track->steps, solution.place) : -1;
}

/* Every combination of two controls that move by whole steps. */
static bool follow_two(Track *track, const Study *study, const Control controls[2])
{
    Scene solved = study->scene;
    const bool solves = scene_apply_solution(&solved, NULL);
    Range ranges[2];
    int stops[2];
    for (int i = 0; i < 2; i++) {
        ranges[i] = slid_range(study, controls[i], &solved, &stops[i]);
        if (ranges[i].high - ranges[i].low != stops[i]++)
            return false;
    }
    if (stops[0] * stops[1] > MOST_COMBINATIONS)
        return false;

    for (int index = 0; index < stops[0] * stops[1]; index++) {
        const int places[] = {index / stops[1], index % stops[1]};
        g_auto(Study) edited = study_copy(study);
        for (int i = 0; i < 2; i++) {
            const Scene scene = slider_of(controls[i])->edit(&edited, ranges[i].low + places[i]);
            study_update(&edited, &scene);
        }
        g_array_append_vals(track->steps, &(Step){edited.scene, index}, 1);
        track->still = scene_equal(&edited.scene, &study->scene) ? index : track->still;
        track->solved = solves && scene_equal(&edited.scene, &solved) ? index : track->solved;
    }
    for (int i = 0; i < 2; i++)
        track->sliders[track->slider_count++] = (TrackSlider){controls[i], stops[i]};
    return true;
}

bool track_follow_controls(Track *track, const Study *study)
{
    Control controls[OFFER_COUNT];
    int count = 0;
    for (int row = OFFER_MOTION + 1; row < OFFER_COUNT; row++) {
        const Control control = offer_at(row)->slider;
        if (offer_is_shown(study, row) && control != CONTROL_COUNT &&
            control_obstacle(study, control) == NULL &&
            isfinite(track_control_number(study, control)))
            controls[count++] = control;
    }
    if (count == 1)
        follow_one(track, study, controls[0]);
    return count == 1 || (count == 2 && follow_two(track, study, controls));
}
