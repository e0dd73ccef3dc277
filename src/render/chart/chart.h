/* What all charts share: a heading, a frame, a grid and labelled axes. */
#pragma once

#include "render/chart/axis.h"
#include "render/chart/label.h"

typedef struct {
    Rect frame;
    Axis x;
    Axis y;
} Chart;

/* The room under a frame for the x axis's labels, in ems. */
#define CHART_FOOT 1.3

/* The frame within a panel, leaving room for the heading and the labels. */
Rect chart_frame(const Theme *theme, Rect area, bool x_labels);

/* Values far beyond the y axis, infinite ones too, land a little outside the frame. */
Point chart_point(const Chart *chart, double x, double y);
double chart_x_at(const Chart *chart, double canvas_x);

/* How many ticks there is room for. */
double chart_x_room(const Theme *theme, const Chart *chart, double label_ems);
double chart_y_room(const Theme *theme, const Chart *chart);

typedef struct {
    const char *title;
    const char *detail; /* after the title, if there is room; may be NULL */
    const char *figure; /* at the right; may be NULL */
} Heading;

/* Along the top of the panel, from `left`. */
void chart_heading(Canvas *canvas, double left, Heading heading);

void chart_grid(Canvas *canvas, const Chart *chart, const Ticks *x, const Ticks *y);
void chart_y_labels(Canvas *canvas, const Chart *chart, const Ticks *ticks);
void chart_x_labels(Canvas *canvas, const Chart *chart, const Ticks *ticks, const char *name);

/* A level line across the frame. */
void chart_level(Canvas *canvas, const Chart *chart, double y, Pen pen);

/* The mark for "the present state is here". */
void chart_marker(Canvas *canvas, Point at);
