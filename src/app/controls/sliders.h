/* What each slider's position means. */
#pragma once

#include "app/controls/setting-slider.h"

extern const Slider slider_alpha;
extern const Slider slider_segments;
extern const Slider slider_method;
extern const Slider slider_degree;
extern const Slider slider_handle; /* from −1 to 1, finest in the valley */
extern const Slider slider_ratio;  /* the ratio's logarithm */

extern const Slider slider_rho;   /* −1 is Theorem 2's, and 0 is ρ = 1 */
extern const Slider slider_conic; /* a quadratic's middle weight */
