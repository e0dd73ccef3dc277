/* The parts of the curve view, in the order that they are drawn. */
#pragma once

#include "render/curve-view.h"

typedef struct {
    Canvas *canvas;
    const Theme *theme;
    const Study *study;
    Viewport viewport;
} CurveView;

/* The length of one segment on the canvas, in ems. */
double curve_segment_ems(const Study *study, const Theme *theme, const Viewport *viewport);

/* Whether there is room to tell one control point from the next. */
bool curve_shows_polygon(const Study *study, const Theme *theme, const Viewport *viewport);

/* A segment with its control points on the canvas. */
Bezier curve_on_canvas(const Viewport *viewport, const Solution *solution, int segment);

/* Whether any of that segment, or of what lies within `margin` of it, can be in view. */
bool curve_in_view(const Viewport *viewport, const Bezier *on_canvas, double margin);

/* curve-error.c */
void curve_draw_error(const CurveView *view);
void curve_draw_compared_error(const CurveView *view, const Solution *solution, Pen pen);

/* curve-comb.c: returns how many times the comb magnifies the curvature's error. */
double curve_draw_comb(const CurveView *view);

/* curve-notes.c */
void curve_draw_angle(const CurveView *view);
void curve_draw_labels(const CurveView *view);
void curve_draw_gap(const CurveView *view);

/* curve-legend.c */
void curve_draw_legend(const CurveView *view, double comb_gain);
void curve_draw_position(const CurveView *view, const char *text);

/* curve-shares.c: the chart, and what the probe adds to it and to the control points. */
void curve_draw_shares(const CurveView *view);
void curve_draw_share_values(const CurveView *view, double t);
void curve_draw_share_discs(const CurveView *view, int segment, double t);
