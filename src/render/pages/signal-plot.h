/* The scales of a plot against t. */
#pragma once

#include "render/chart/chart.h"
#include "study/study.h"

/* How one plot maps readings to its panel. */
/* Where a plot names the compared methods. A narrow one has no room for them in its heading. */
typedef enum { KEYS_NONE, KEYS_IN_HEADING, KEYS_IN_OWN_ROW } PlotKeys;

/* In ems. */
#define SIGNAL_KEY_ROW 1.5

typedef struct {
    const Study *study;
    Quantity quantity;
    PlotKeys keys;
    Chart chart;
    bool labelled; /* it carries the t axis's labels */
    bool absolute; /* the ideal varies along the arc, so the axis shows whole values */
    bool offsets;  /* the values are too near their ideal of ±1 to write out, so the axis shows the
                      rest */
    double gain;   /* of the error, where absolute */
    int first;     /* the segments shown */
    int count;
} SignalPlot;

SignalPlot signal_plot_new(const Study *study, const Theme *theme, Rect area, Quantity quantity);

/* `t` is along the whole arc. */
Point signal_plot_point(const SignalPlot *plot, double t, Reading reading);

/* The t at a place across the plot. A zero or an extremum within `snap_distance` of it takes its
 * place. */
double signal_plot_pick(const SignalPlot *plot, double x, double snap_distance);

PanelId signal_panel_of(Quantity quantity);

/* Whether a perfect curve has a value other than 0. */
bool signal_has_ideal(Quantity quantity);

/* The width of one swing of a curve in the plot. */
double signal_plot_swing(const SignalPlot *plot, const Subject *subject);

/* In ems: with narrower swings a plot is crowded, and has no marks. */
#define SIGNAL_CROWDED_SWING 0.8
