#include "render/curve/pace-marks.h"

enum { STEPS = 12 };

void pace_marks_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Subject *subject = view->study->solution.subject;
    if (study_shows_whole_page(view->study) || !study_shows(view->study, PANEL_SPEED) ||
        curve_segment_ems(view) < STEPS)
        return;
    for (int k = 0; k < subject_segments(subject); k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, subject, k);
        for (int step = 1; step < STEPS; step++)
            canvas_dot(view->canvas, bezier_point(&curve, (double)step / STEPS), 4 * theme->line,
                       theme->construction);
    }
}
