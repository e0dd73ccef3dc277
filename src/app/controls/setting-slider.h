/* Ties a slider to the scene, with one step of undo for each drag. */
#pragma once

#include <gtk/gtk.h>

#include "app/model/model.h"

typedef struct {
    double (*position)(const Study *study);
    Scene (*edit)(const Study *study, double position);
    Phrase (*speak)(const Study *study); /* its value for a screen reader */
    const double *marks;                 /* that a drag is drawn to, ending with NAN; may be NULL */
} Slider;

void setting_slider_bind(GtkRange *range, ArcModel *model, const Slider *slider);
