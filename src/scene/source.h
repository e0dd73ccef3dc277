/* The drawing that a scene shows, and which of its arcs. */
#pragma once

#include "import/survey.h"

/* Segments are counted through the whole drawing, from 1. On a closed outline `last` may be before
 * `first`. */
typedef struct {
    int first; /* 0 for none */
    int last;
} SegmentRange;

typedef struct {
    const Drawing *drawing; /* on the shelf; NULL for none */
    bool y_up;
    int arc;          /* from 1; 0 is the worst */
    SegmentRange run; /* picked by hand, in place of the arc */
    Criteria criteria;
    bool overlay; /* the method's curve is shown, in the arc's place */
} Source;

Source source_default(void);
Source source_of(const Drawing *drawing);

/* Whether both measure the same arc in the same way. */
bool source_same_arc(const Source *a, const Source *b);
bool source_equal(const Source *a, const Source *b);

/* The rest are for a source with a drawing. */

const Survey *source_survey(const Source *source);

/* In the survey, from 0; −1 for a run, or if there is no such arc. */
int source_index(const Source *source);

/* False, with a reason, if there is no such arc. */
bool source_measure(const Source *source, DrawnArc *arc, GError **error);

/* The stretch of an outline that a run stands for. False if it is none. */
bool source_find_run(const Source *source, int *outline, Stretch *stretch);

Subject *source_subject(const Source *source, const DrawnArc *arc);
