/* The panels of the pages other than the plots against t. A `pick` function edits the scene as a
 * press at a point asks, and says whether there is anything to pick there. */
#pragma once

#include "render/chart.h"
#include "render/study.h"

typedef struct {
    const Study *study;
    const Theme *theme;
    Rect area;
    Point point;
} Press;

/* slopes-chart.c */
void slopes_draw(Canvas *canvas, const Study *study);
bool slopes_pick(const Press *press, Scene *scene);

/* method-tables.c */
void errors_table_draw(Canvas *canvas, const Study *study);
void fits_table_draw(Canvas *canvas, const Study *study);
bool method_table_pick(const Press *press, Scene *scene);
void points_table_draw(Canvas *canvas, const Study *study);

/* valley-chart.c */
void valley_draw(Canvas *canvas, const Study *study);
bool valley_pick(const Press *press, Scene *scene);

/* handle-charts.c */
void length_draw(Canvas *canvas, const Study *study);
void coefficients_draw(Canvas *canvas, const Study *study);
