/* What each lesson claims. Element 0 of `lesson` is its title, and the scenes follow from 1. */
#pragma once

#include "geometry/measure/solve.h"
#include "geometry/measure/symmetric-sample.h"
#include "quote.h"
#include "scene/scene-motion.h"
#include "scene/settings.h"
#include "study/study.h"

#define DOKKEN "Dokken, Dæhlen, Lyche and Mørken"

void claims_bezier(Quote *lesson);
void claims_no_polynomial(Quote *lesson);
void claims_pulling_in(Quote *lesson);
void claims_equioscillation(Quote *lesson);
void claims_three_constants(Quote *lesson);
void claims_convergence(Quote *lesson);
void claims_proof(Quote *lesson);
void claims_joins(Quote *lesson);
void claims_shaping(Quote *lesson);
void claims_weights(Quote *lesson);
void claims_cone(Quote *lesson);
void claims_in_the_wild(Quote *lesson);

static inline double worst(const Quote *quote)
{
    return quote->solved.analysis.max_radial;
}

static inline double turns(const Quote *quote)
{
    return quote->arc.alpha / ARC_FULL_TURN;
}

static inline Sample sample(const Quote *quote, double t)
{
    g_autoptr(Subject) subject = solve_subject(&quote->arc);
    return subject_sample_along(subject, t);
}

static inline Solved by_method(const Quote *quote, MethodId method)
{
    Arc arc = quote->arc;
    arc.method = method;
    return solve(arc);
}

/* The study of its scene with some settings changed, as in "segments=6". The caller clears it. */
static inline Study tried(const Quote *quote, const char *settings)
{
    Scene scene = quote->scene;
    g_auto(GStrv) words = g_strsplit_set(settings, " =", -1);
    for (char **word = words; *word != NULL; word += 2)
        g_assert_true(settings_parse(&scene, word[0], word[1], NULL, NULL));
    Study study = {0};
    study_update(&study, &scene);
    return study;
}

/* The study of its scene at a fraction of its motion. The caller clears it. */
static inline Study moved_to(const Quote *quote, double fraction)
{
    Scene scene = quote->scene;
    g_assert_true(scene_move_to(&scene, fraction, NULL));
    Study study = {0};
    study_update(&study, &scene);
    return study;
}

/* Whether a statement is true all along the scene's motion. */
static inline bool all_along(const Quote *quote, bool (*is_true)(const Study *study))
{
    enum { STEPS = 40 };
    bool always = true;
    for (int step = 0; step <= STEPS; step++) {
        g_auto(Study) study = moved_to(quote, (double)step / STEPS);
        always = always && is_true(&study);
    }
    return always;
}

static inline bool passes(const Quote *quote, const char *settings)
{
    g_auto(Study) study = tried(quote, settings);
    return study_meets_target(&study);
}

static inline double worst_with(const Quote *quote, const char *settings)
{
    g_auto(Study) study = tried(quote, settings);
    return study.solution.subject->analysis.max_radial;
}

/* How often φ reaches its greatest size in one segment, with alternating signs, ends included. */
static inline int equal_peaks(const Quote *quote)
{
    const Analysis *analysis = &quote->solved.analysis;
    int count = 0;
    double last = 0;
    for (int i = -1; i <= analysis->first.extrema.count; i++) {
        const double t = i < 0                               ? 0
                         : i < analysis->first.extrema.count ? analysis->first.extrema.t[i]
                                                             : 1;
        const double phi = symmetric_sample(&quote->solved.curve, 0, t).phi;
        if (same(fabs(phi), analysis->max_phi) && phi * last <= 0) {
            count++;
            last = phi;
        }
    }
    return count;
}

static inline bool same_axes(const Quote *a, const Quote *b)
{
    return a->scene.locked_radial > 0 && a->scene.locked_radial == b->scene.locked_radial &&
           a->scene.locked_curvature == b->scene.locked_curvature && a->scene.gain == b->scene.gain;
}

/* The first compared method is the one drawn dashed. */
static inline bool is_dashed(const Quote *quote, MethodId method)
{
    return quote->scene.compared_count > 0 && quote->scene.compared[0] == method;
}
