#include "render/pages/signal-levelling.h"

#include "geometry/measure/solve.h"
#include "scene/scene-motion.h"

/* The curve before the last step, or NULL. The caller unrefs it. */
static Subject *before_step(const Study *study)
{
    const Earlier *earlier = &study->solution.earlier;
    if (earlier->subject != NULL && earlier->derivation == DERIVED_BY_LEVELLING)
        return subject_ref(earlier->subject);

    Scene scene = study->scene;
    const double fraction =
        scene.staging.motion.kind == MOVES_TO_LEVEL ? scene_motion_fraction(&scene) : NAN;
    if (!(fraction > 0) || study->solution.arc.grid > 0 ||
        !scene_move_to(&scene, fraction - 1.0 / scene_motion_steps(&scene), NULL))
        return NULL;
    Arc arc = study_arc_with(study, METHOD_ZEROS);
    arc.zeros = scene.arc.zeros;
    return solve_subject(&arc);
}

void signal_levelling_draw(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const Subject *subject = plot->study->solution.subject;
    g_autoptr(Subject) earlier = plot->quantity == QUANTITY_PHI && !plot->chart.y.logarithmic
                                     ? before_step(plot->study)
                                     : NULL;
    if (earlier == NULL)
        return;

    const Parameters peaks =
        parameters_span(&subject_landmarks(earlier, 0)->extrema, &(Parameters){0}, 0);
    const double level = fabs(subject_sample(subject, 0, 0.5).phi);
    chart_level(canvas, &plot->chart, level, theme_pen(theme, theme->construction, 1.3));
    chart_level(canvas, &plot->chart, -level, theme_pen(theme, theme->construction, 1.3));
    for (int segment = plot->first; segment < plot->first + plot->count; segment++) {
        for (int i = 0; i < peaks.count; i++) {
            const Reading before = {0, subject_sample(earlier, 0, peaks.t[i]).phi};
            const Reading after = {0, subject_sample(subject, 0, peaks.t[i]).phi};
            if (after.error == 0)
                continue;
            const Point old = signal_plot_point(plot, segment + peaks.t[i], before);
            canvas_line(canvas, old, signal_plot_point(plot, segment + peaks.t[i], after),
                        theme_pen(theme, theme->construction, 1.6));
            canvas_diamond(canvas, old, 4.2 * theme->line, theme->construction);
        }
    }
}
