/* Words for a drawing's arcs, which the window, the figures and the reports share. */
#pragma once

#include "scene/scene.h"
#include "text/phrase.h"

/* "4 cubics by Midpoint, rounded to 2 decimals" */
Phrase describe_maker(const DrawnArc *arc);

/* "Midpoint, Balanced and Minimax" */
Phrase describe_candidates(const Maker *maker);

/* "0.55000, best 0.55192", for a maker with a handle. */
Phrase describe_handles(const Maker *maker);

/* "(12, 12.5)", in digits that suit the arc's size. */
Phrase describe_centre(const DrawnArc *arc);

/* "10", or "10 × 4" for an ellipse. */
Phrase describe_radii(const DrawnArc *arc);

/* A distance from the arc's circle. */
Phrase describe_straying(const DrawnArc *arc, double distance);

/* "Arc 3", "Outline 1" or "Segments 2–5". */
Phrase describe_choice(const Source *source, const Measurement *measurement);

/* "3" for an arc, or "outline 1". */
Phrase describe_item_number(const ArcList *arcs, int index);

/* "4 arcs, 1 outline" */
Phrase describe_finds(const ArcList *arcs);

/* "3 curves were not measured", or that there are none such. */
Phrase describe_unmeasured(const ArcList *arcs);

/* A length, with the scene's unit after it if it has one. */
Phrase describe_with_unit(const Scene *scene, const char *length);

/* The greatest distance from the true curve, with the scene's unit after it if it has one. */
Phrase describe_deviation(const Scene *scene, const Subject *subject);
