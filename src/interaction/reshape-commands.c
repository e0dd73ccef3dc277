#include "interaction/reshape-commands.h"

#include <glib/gi18n.h>

#include "geometry/methods/zero-sets.h"
#include "interaction/interaction-private.h"
#include "interaction/playback.h"
#include "study/reshape.h"

typedef enum {
    FREE,
    RAISE,
    LOWER,
    LOWER_FREELY,
    ADD_ZEROS,
    REMOVE_ZEROS,
    LEVEL,
    DEGREE_UP, /* each kind of curve changes its degree in its own way */
    DEGREE_DOWN,
} Reshape;

static Reshape for_this_curve(const Study *study, Reshape reshape)
{
    const bool zeros = study->solution.arc.method == METHOD_ZEROS;
    if (reshape == DEGREE_UP)
        return zeros ? ADD_ZEROS : RAISE;
    return reshape == DEGREE_DOWN ? zeros ? REMOVE_ZEROS : LOWER : reshape;
}

/* `distance` is how far lowering moves the curve. */
static bool attempt(const Interaction *self, Reshape reshape, Scene *scene, double *distance)
{
    const Study *study = &self->study;
    switch (reshape) {
    case FREE:
        return reshape_free(study, scene) && study->solution.arc.method != METHOD_FREE;
    case RAISE:
        return reshape_raise(study, scene);
    case LOWER:
    case LOWER_FREELY:
        return reshape_lower(study, reshape == LOWER, scene, distance);
    case ADD_ZEROS:
        return reshape_add_zeros(study, scene);
    case REMOVE_ZEROS:
        return reshape_remove_zeros(study, scene);
    default:
        return reshape_level(study, scene);
    }
}

static void run(Interaction *self, int which)
{
    const Reshape reshape = for_this_curve(&self->study, which);
    Scene scene;
    double distance = 0;
    attempt(self, reshape, &scene, &distance);
    interaction_select(self, (Grip){0});
    if (reshape == LOWER || reshape == LOWER_FREELY)
        interaction_edit_derived(self, &scene, DERIVED_BY_LOWERING, distance);
    else if (reshape == LEVEL)
        interaction_edit_derived(self, &scene, DERIVED_BY_LEVELLING, 0);
    else
        interaction_edit(self, &scene);
}

/* NULL if nothing in the zeros themselves forbids it. */
static const char *zeros_obstacle(const Zeros *zeros, Reshape reshape)
{
    if (zeros->count == 0)
        return _("The zeros of this curve cannot be chosen");
    if (reshape == ADD_ZEROS && zeros->count == ARC_MAX_DEGREE)
        return _("This is the highest degree");
    if (reshape == REMOVE_ZEROS && zeros->count <= ARC_MIN_DEGREE)
        return _("This is the lowest degree");
    return reshape == LEVEL && zeros_are_level(zeros) ? _("The peaks are level already") : NULL;
}

/* NULL if nothing in the curve's points themselves forbids it. */
static const char *points_obstacle(const Solution *solution, Reshape reshape)
{
    const Subject *subject = solution->subject;
    if (reshape == FREE)
        return solution->arc.method == METHOD_FREE ? _("The points are free already") : NULL;
    if (reshape == RAISE)
        return subject->degree == BEZIER_MAX_DEGREE ? _("This is the highest degree") : NULL;
    if (subject->prototype.degree < 2)
        return _("This is the lowest degree");
    return subject->rational ? _("The degree of a curve with weights cannot be lowered") : NULL;
}

/* Why a solution without a method's curve cannot be reshaped. */
static const char *source_obstacle(const Solution *solution)
{
    return solution->kind == CURVE_OF_DRAWING ? _("The drawing’s own curve cannot be reshaped")
                                              : _("There is no curve to reshape");
}

static const char *obstacle(const Interaction *self, int which)
{
    const Solution *solution = &self->study.solution;
    const Reshape reshape = for_this_curve(&self->study, which);
    if (attempt(self, reshape, &(Scene){0}, &(double){0}))
        return NULL;
    if (solution->kind == CURVE_OF_DRAWING || solution->subject == NULL)
        return source_obstacle(solution);
    const bool of_zeros = reshape == ADD_ZEROS || reshape == REMOVE_ZEROS || reshape == LEVEL;
    const char *reason =
        of_zeros ? zeros_obstacle(&solution->zeros, reshape) : points_obstacle(solution, reshape);
    return reason != NULL ? reason : _("The curve that this would give is out of reach");
}

static void level_all_the_way(Interaction *self, int which G_GNUC_UNUSED)
{
    const Motion levelling = motion_of_levelling(&self->study);
    interaction_select(self, (Grip){0});
    interaction_play(self, &levelling);
}

static void start_from_exact(Interaction *self, int curve)
{
    const Scene scene = reshape_exact(&self->study, curve);
    Origin origin = self->origin;
    origin.left = true;
    origin.alpha = isnan(origin.alpha) ? self->study.scene.arc.alpha : origin.alpha;
    interaction_begin_step(self, false);
    interaction_show(self, &scene);
    self->origin = origin;
    interaction_announce(self, 0);
}

static void go_back(Interaction *self, int which G_GNUC_UNUSED)
{
    const Scene scene = origin_restored(self->origin, &self->study.scene);
    interaction_select(self, (Grip){0});
    interaction_edit(self, &scene);
    self->origin = origin_of(&scene, scene.arc.method);
}

static const char *back_obstacle(const Interaction *self, int which G_GNUC_UNUSED)
{
    const Scene scene = origin_restored(self->origin, &self->study.scene);
    if (!curve_has_method(self->study.solution.kind))
        return source_obstacle(&self->study.solution);
    return self->origin.left && !scene_equal(&scene, &self->study.scene)
               ? NULL
               : _("This curve is a method’s already");
}

void reshape_commands_add(GArray *commands)
{
    static const char *const exact_curves[EXACT_COUNT + 1] = {
        [EXACT_QUADRATIC] = "quadratic",
        [EXACT_WIDE_QUADRATIC] = "wide-quadratic",
        [EXACT_CUBIC] = "cubic",
        [EXACT_QUINTIC] = "quintic",
    };
    static const Command table[] = {
        {"free", run, obstacle, .which = FREE},
        {"raise", run, obstacle, .which = RAISE},
        {"lower", run, obstacle, .which = LOWER},
        {"lower-freely", run, obstacle, .which = LOWER_FREELY},
        {"add-zeros", run, obstacle, .which = ADD_ZEROS},
        {"remove-zeros", run, obstacle, .which = REMOVE_ZEROS},
        {"degree-up", run, obstacle, .which = DEGREE_UP},
        {"degree-down", run, obstacle, .which = DEGREE_DOWN},
        {"level-once", run, obstacle, .which = LEVEL},
        {"level", level_all_the_way, obstacle, .which = LEVEL},
        {"back", .run = go_back, .obstacle = back_obstacle},
        {"exact", start_from_exact, .choices = exact_curves},
    };
    /* Each of these makes the curve another method's, or could solve an exercise at one stroke. */
    for (size_t i = 0; i < G_N_ELEMENTS(table); i++) {
        Command command = table[i];
        command.setting = "method";
        g_array_append_val(commands, command);
    }
}
