/* The drawing that a scene shows, and which of its arcs. */
#pragma once

#include "import/arc-list.h"
#include "text/phrase.h"

/* In the arc that is shown. Each is analysed in full and plotted, which must not hold up the
 * window.
 */
enum { SOURCE_MAX_SEGMENTS = 4096 };

/* Segments are counted through the whole drawing, from 1. On a closed outline `last` may be before
 * `first`. */
typedef struct {
    int first; /* 0 for none */
    int last;
} SegmentRange;

typedef struct {
    const Drawing *drawing; /* borrowed; NULL for none */
    bool y_up;
    int arc;          /* from 1; 0 is the worst */
    SegmentRange run; /* picked by hand, in place of the arc */
    Criteria criteria;
    bool overlay; /* the method's curve is shown, in the arc's place */
} Source;

typedef enum {
    CURVE_OF_METHOD,   /* there is no drawing; the method may be out of reach */
    CURVE_OF_DRAWING,  /* the drawing's own curve along its arc */
    CURVE_REPLACEMENT, /* a method's curve in place of the drawing's arc */
    CURVE_NONE,        /* there is a drawing, but it has no such arc to show */
} CurveKind;

/* Whether a method makes the curve, with a drawing or without. */
static inline bool curve_has_method(CurveKind kind)
{
    return kind == CURVE_OF_METHOD || kind == CURVE_REPLACEMENT;
}

/* Whether an arc of a drawing sets the curve's place, size and angles. */
static inline bool curve_has_drawn_arc(CurveKind kind)
{
    return kind == CURVE_OF_DRAWING || kind == CURVE_REPLACEMENT;
}

/* What a source turns out to hold. {0} is that of a source without a drawing. */
typedef struct {
    CurveKind kind;
    const ArcList *arcs; /* a reference; NULL without a drawing */
    int index;           /* in `arcs`; −1 for a run that is no round outline, or for nothing */
    DrawnArc arc;        /* if curve_has_drawn_arc() */
    Phrase problem;      /* for CURVE_NONE: why there is no arc */
} Measurement;

Source source_default(void);
Source source_of(const Drawing *drawing);

/* Whether both measure the same arc in the same way. Both drawings must still be alive. */
bool source_same_arc(const Source *a, const Source *b);
bool source_equal(const Source *a, const Source *b);

/* Whether y grows down the page, as it does in SVG. */
static inline bool source_y_down(const Source *source)
{
    return source->drawing != NULL && !source->y_up;
}

/* Finds and measures the chosen arc, and decides the kind of curve. It is slow the first time for a
 * drawing and its criteria. The caller clears the result. */
Measurement source_measure(const Source *source);

void measurement_clear(Measurement *measurement);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Measurement, measurement_clear)

/* False, with its problem as the error, for CURVE_NONE. */
bool measurement_check(const Measurement *measurement, GError **error);

/* The rest are for a source with a drawing. */

/* The outline, and the segments of it, that the source's `run` stands for. False if there are none.
 */
bool source_find_run(const Source *source, int *outline, SubpathRun *segments);

/* The segments of a run, as the setting `run` counts them. */
SegmentRange source_range_of(const Source *source, const DrawnArc *arc);

/* The caller has the one reference. */
Subject *source_subject(const Source *source, const DrawnArc *arc);
