/* The places that a spotlight falls on, and the dimming of what lies round them. */
#pragma once

#include "render/canvas/canvas.h"

/* All within `radius` of a line, which may have no length. */
typedef struct {
    Point from;
    Point to;
    double radius;
} Spot;

/* More than this would light the whole picture, so further ones are left out. */
enum { SPOTS_MAX = 64 };

/* Starts as {0}. */
typedef struct {
    int count;
    Spot spots[SPOTS_MAX];
} Spots;

void spots_add(Spots *spots, const Theme *theme, Point at);
void spots_add_line(Spots *spots, const Theme *theme, Point from, Point to);

/* Where along the whole curve the spotlight "worst" falls: on the first worst point, and on its
 * mirror image in that segment if that is as bad. */
Parameters spots_worst(const Subject *subject, Spotlight spotlight);

/* Dims the box a little, but for the spots, and lights those. */
void spots_draw(Canvas *canvas, const Spots *spots, Rect box);

/* Lights the whole panel, by its edge. */
void spots_draw_frame(Canvas *canvas);
