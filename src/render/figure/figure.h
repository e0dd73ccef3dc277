/* A whole picture of a scene, as exports and the benchmark draw it. */
#pragma once

#include <cairo.h>

#include "geometry/measure/subject.h"
#include "render/canvas/theme.h"
#include "scene/scene.h"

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

/* Adds a string for g_free for each way in which the words will not come out whole. `scene` is the
 * number that names them, from 1. */
void figure_check(const Figure *figure, int scene, GPtrArray *warnings);
