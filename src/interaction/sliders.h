/* What each slider's position means. */
#pragma once

#include "interaction/controls.h"

typedef struct {
    Range range;
    double step; /* of an arrow key */
    double page;
    double (*position)(const Study *study); /* may lie outside the range, if it was typed */
    Scene (*edit)(const Study *study, double position);
    Phrase (*speak)(const Study *study); /* its value in words; NULL if it is always a list */
    const double *marks;                 /* that a drag snaps to, ending with NAN; may be NULL */
    int (*stops)(const Study *study);    /* its whole steps, where those vary, or 0; may be NULL */
} Slider;

/* For a control before CONTROL_SLIDER_COUNT. */
const Slider *slider_of(Control control);
