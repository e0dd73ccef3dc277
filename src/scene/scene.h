/* Everything that decides what is on screen. A plain value that only borrows its drawing. */
#pragma once

#include <glib.h>

#include "geometry/measure/subject.h"
#include "scene/source.h"
#include "scene/staging.h"
#include "text/unit.h"

typedef enum {
    LAYER_ERROR = 1 << 0,      /* "error": the magnified curve */
    LAYER_POLYGON = 1 << 1,    /* "polygon" */
    LAYER_LABELS = 1 << 2,     /* "labels" */
    LAYER_CASTELJAU = 1 << 3,  /* "casteljau" */
    LAYER_BERNSTEIN = 1 << 4,  /* "bernstein" */
    LAYER_OSCULATING = 1 << 5, /* "osculating": the tangent and the osculating circle */
    LAYER_COMB = 1 << 6,       /* "comb" */
    LAYER_JOINS = 1 << 7,      /* "joins": the construction of G² */
    LAYER_HULL = 1 << 8,       /* "hull": the convex hull of a segment's control points */
    LAYER_SPLIT = 1 << 9,      /* "split": the two halves of the segment at the probe */
    LAYER_FORMULA = 1 << 10,   /* "formula": p(t) in Bernstein form, with the probe's numbers */
} Layer;

typedef enum {
    PAGE_ERRORS,
    PAGE_CONVERGENCE,
    PAGE_HANDLE,
    PAGE_PARAMETER,
    PAGE_TOLERANCE,
    PAGE_NUMBERS,
    PAGE_WEIGHTS,
    PAGE_COUNT,
} Page;

typedef enum {
    PANEL_CURVE,        /* "curve" */
    PANEL_PHI,          /* "phi", on the errors page */
    PANEL_RADIAL,       /* "radial" */
    PANEL_CURVATURE,    /* "curvature" */
    PANEL_SLOPES,       /* "slopes", on the convergence page */
    PANEL_TABLE,        /* "table" */
    PANEL_VALLEY,       /* "valley", on the handle page */
    PANEL_LENGTH,       /* "length" */
    PANEL_COEFFICIENTS, /* "coefficients" */
    PANEL_DRIFT,        /* "drift", on the parameter page */
    PANEL_SPEED,        /* "speed" */
    PANEL_FEWEST,       /* "fits", on the tolerance page */
    PANEL_POINTS,       /* "points", on the numbers page */
    PANEL_CONE,         /* "cone", on the weights page */
    PANEL_OUTLINE,      /* "outline", beside the curve if there is a drawing */
    PANEL_ARCS,         /* "arcs", beside the curve if there is a drawing */
    PANEL_PRINTED,      /* "printed", which only fills the view */
    PANEL_COUNT,
    PANEL_ALL = PANEL_COUNT, /* "all": the curve beside the page */
    PANEL_PAGE,              /* "page": the page without the curve */
    PANEL_LISTED,            /* those that the scene lists */
} PanelId;

enum { SCENE_MAX_LISTED = 3 };

typedef struct {
    int count; /* at least 2, or 0 */
    PanelId panels[SCENE_MAX_LISTED];
} PanelList;

typedef enum {
    LOOK_FIT,   /* at the middle of all there is to see */
    LOOK_WORST, /* at the point of greatest error, wherever that moves */
    LOOK_AT,    /* at `look_at` */
} Look;

enum { SCENE_MAX_COMPARED = 3 };

#define SCENE_MIN_ZOOM 0.25
#define SCENE_MAX_ZOOM 1e9
#define SCENE_MAX_GAIN 1e200
#define SCENE_MAX_START 1e6 /* degrees, in size */
#define SCENE_MIN_TOLERANCE 1e-100
#define SCENE_MAX_TOLERANCE 1e12

/* What an exercise asks for. */
typedef struct {
    double deviation; /* at most, in the radius's unit; 0 for no target */
    bool smooth;      /* the curve must also have no corner */
} Target;

typedef struct {
    Arc arc;

    Source source; /* with a drawing, its arc sets the place, the size and the angles */
    Target target;
    double tolerance;
    Unit unit;           /* of the radius, the centre and the grid */
    Unit tolerance_unit; /* none is the radius's */
    bool fewest;         /* the tolerance picks the segment count, in place of arc.segments */

    bool polar; /* on an ellipse, α and the start are true angles and not parametric ones */
    bool alone; /* a dragged point leaves its mirror point where it is */

    bool comb_magnified; /* the comb shows the curvature's error */
    unsigned layers;     /* of Layer */
    double gain;         /* 0 is automatic */
    double zoom;         /* 0 is automatic: 1, or enough to show the gap at LOOK_WORST */
    Point look_at;       /* at radius 1 */
    Look look;
    Page page;
    PanelId panel;    /* what fills the view */
    PanelList listed; /* also while one of them is enlarged, so that it can come back */
    int compared_count;
    MethodId compared[SCENE_MAX_COMPARED];
    bool all_methods; /* charts and tables list every method, not only those near the present one */
    bool one_segment; /* the plots span one segment, not the whole arc */
    bool logarithmic; /* the plots show the errors' sizes on a log scale */
    Point turn;       /* of the cone: round its axis, and up from its plane, in degrees */
    double locked_radial;    /* the peak |e| that the axes and the gain stay fitted to; 0 is free */
    double locked_curvature; /* the peak curvature error that its axis stays fitted to; 0 is free */
    double probe;            /* t along the whole arc; NAN is none */

    Staging staging;
    /* No setting: the viewer has asked for all that the scene leaves out. See scene/focus.h. */
    bool focus_lifted;
    PanelId focused_panel; /* what `panel` was before that */
} Scene;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Subject, subject_unref)

Scene scene_default(void);

/* Whatever keeps a scene holds a reference to its drawing. A scene without one needs none. */
void scene_ref_drawing(const Scene *scene);
void scene_unref_drawing(const Scene *scene);

/* Overwrites a scene that holds such a reference, and moves the reference to the new drawing. */
void scene_store(Scene *kept, const Scene *scene);

/* `look_at` counts only with LOOK_AT, `listed` only with PANEL_LISTED, and `compared` only up to
 * its count. */
bool scene_equal(const Scene *a, const Scene *b);

/* Whether both ask for the same curve, however they show it. */
bool scene_same_curve(const Scene *a, const Scene *b);

/* Each `measurement` below is that of the scene's source, so none of these searches a drawing. */

/* Its arc with parametric angles, in the place of the drawing's arc if there is one. */
Arc scene_arc(const Scene *scene, const Measurement *measurement);

/* Sets α so that the parametric sweep is this. */
void scene_set_sweep(Scene *scene, const Measurement *measurement, double sweep);

/* The unit of its lengths; none in a drawing, whose units are its own. */
Unit scene_unit(const Scene *scene);

/* The size of one of its units, also in a drawing; NAN if they have none. */
double scene_unit_millimetres(const Scene *scene);

/* In the units of a radius of this size. False, with a reason, if those have no known size. */
bool scene_tolerance_at(const Scene *scene, double radius, double *tolerance, GError **error);

/* The tolerance in the units of the scene's own radius; NAN if there is none. */
double scene_tolerance(const Scene *scene, const Measurement *measurement);

/* Whether a curve of the scene does what its target asks for. False without a target. */
bool scene_meets_target(const Scene *scene, const Subject *subject);

/* The arc to solve, with the tolerance applied. It is always set, with the closest count if no
 * count meets the tolerance. False, with a one-line reason, then or if it is out of reach. */
bool scene_resolve(const Scene *scene, const Measurement *measurement, Arc *arc, GError **error);

/* Its curve, and the arc as scene_resolve() gives it. NULL where that fails. */
Subject *scene_solve(const Scene *scene, const Measurement *measurement, Arc *arc, GError **error);
