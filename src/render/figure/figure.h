/* A whole picture of a scene, as exports and the benchmark draw it. */
#pragma once

#include <cairo.h>

#include "render/figure/layout.h"

typedef struct {
    const Scene *scene;  /* its `panel` and `page` say what is drawn */
    const char *title;   /* plain text above the panels; may be NULL */
    const char *caption; /* plain text above the panels; may be NULL */

    Palette palette;
    double width; /* in the context's user units; type and lines grow with the size */
    double height;
    Subject *subject;   /* in place of the scene's own curve; may be NULL */
    const char *answer; /* under the caption; may be NULL */
    bool off_limits;    /* as a Study has it */
} Figure;

/* Paints every pixel of the figure, on any kind of surface. */
void figure_draw(cairo_t *cr, const Figure *figure);

/* The two halves of that, for one frame after another: a study solves only what has changed. */
void figure_update_study(const Figure *figure, Study *study);
void figure_draw_study(cairo_t *cr, const Figure *figure, const Study *study);

/* The panels and the probe, without the words above them. */
void figure_draw_panels(cairo_t *cr, const Study *study, const Theme *theme, const Layout *layout);

/* The line that says what is drawn. It may be empty. */
Phrase figure_setup(const Study *study);

/* Adds a string for g_free for each way in which the words will not come out whole. `scene` is the
 * number that names them, from 1. */
void figure_check(const Figure *figure, int scene, GPtrArray *warnings);
