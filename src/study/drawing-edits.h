/* The edits that open a drawing and choose in it. Each returns the scene, changed. */
#pragma once

#include "study/study.h"

/* On its worst arc, with the view of `scene` fitted afresh. The result borrows the drawing. */
Scene edit_drawing(const Scene *scene, const Drawing *drawing);

/* Both choose what heads the drawing's list: its worst arc, or a round outline that is worse. */
Source source_at_worst(Source source);
Scene edit_worst(const Scene *scene);

/* `index` is the arc's place in the drawing's ArcList, from 0. */
Scene edit_arc(const Scene *scene, int index);
Scene edit_run(const Scene *scene, SegmentRange run);

/* Along the arcs from the worst to the best. */
Scene edit_step_arc(const Study *study, int steps);

/* Gives the method as many segments as the drawing's arc has, or more if it needs them. */
Scene edit_matching_segments(const Scene *scene);

/* For any edit of the study's scene: choosing a curve of our own lays it over the drawing's, and
 * other criteria keep to the same part of the drawing. */
Scene edit_following_drawing(const Study *study, const Scene *edited);
