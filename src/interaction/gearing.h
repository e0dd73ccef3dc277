/* How far a ring moves for a movement of the hand, and what the plots make room for meanwhile.
 *
 * Free scales widen to suit the drag, and the ring follows the pointer. A locked scale cannot, so
 * the drag is geared down to suit it. */
#pragma once

#include "render/figure/panel.h"

typedef struct {
    Point anchor;  /* where the pointer was when the gear was chosen */
    double gear;   /* near the anchor: the ring's movement over the pointer's, at most 1 */
    double travel; /* of the pointer, that takes the error from 0 to the edge of its plot */
    double room;   /* the |e| that free scales should be able to show */
    bool fine;
} Gearing;

/* For a drag of this ring that starts, or changes its manner, at the press's point. */
Gearing gearing_new(PanelId panel, const Press *press, Grip grip, bool fine, bool alone);

/* The gear where the pointer is now. Far from its anchor a plain drag speeds up until the ring has
 * caught up with the pointer. */
double gearing_at(const Gearing *gearing, Point pointer);

/* How far the ring moves as the pointer goes from one place to another. It depends on the places
 * alone, so the way back undoes the way out. */
Point gearing_move(const Gearing *gearing, Point from, Point to);
