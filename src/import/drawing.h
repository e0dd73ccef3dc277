/* The outlines of an SVG file, a path or a glyph, in its own coordinates. */
#pragma once

#include <gio/gio.h>

#include "geometry/curve/subpath.h"
#include "import/cache.h"

/* A shape of an SVG file, or all of a glyph or of bare path data. It has at least one outline. */
typedef struct {
    const char *id;   /* NULL if it has none */
    const char *data; /* its path data as written, up to any fault; NULL if it is no path */
    Affine transform; /* from its own coordinates to the drawing's */
    double rounding;  /* the step that its own numbers were rounded to; 0 if they are exact */
    int first_outline;
    int outline_count;
} Element;

typedef struct {
    Subpath path;
    int element; /* the index of the one that it belongs to */
    int first;   /* the place of its first segment in the drawing */
} Outline;

/* Its outlines never change once it is made, so any thread may read it and refer to it. */
typedef struct {
    Contour segments; /* of all the outlines, one after another */
    GArray *ellipses; /* of Affine, one for each segment */
    GArray *outlines; /* of Outline */
    GArray *elements; /* of Element */
    Box bounds;
    char *name; /* of its file, or of its font and glyph; NULL if it came from text */
    bool y_up;
    double mm_per_unit; /* NAN for a font */
    GPtrArray *notes;   /* of strings: what was skipped, or was not understood */
    GStringChunk *names;
    char *data;   /* for drawing_data(), which fills it when it is first asked */
    char *record; /* the same for drawing_record() */

    /* What is slow to work out from the outlines is kept with them, and goes when they do. */
    Cache *arc_lists; /* for drawing_find_arcs() */
    Cache *runs;      /* the arcs along segments that were picked by hand */
    Cache *pictures;  /* the outlines as they were last painted */
} Drawing;

/* An empty one, for a Sketch to fill. The caller has its one reference. */
Drawing *drawing_new(void);

/* Both take NULL. The drawing is freed with its last reference. */
const Drawing *drawing_ref(const Drawing *drawing);
void drawing_unref(const Drawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drawing, drawing_unref)

static inline bool drawing_is_glyph(const Drawing *drawing)
{
    return isnan(drawing->mm_per_unit);
}

static inline const Outline *drawing_outline(const Drawing *drawing, int index)
{
    return &g_array_index(drawing->outlines, Outline, index);
}

static inline const Element *drawing_element(const Drawing *drawing, int index)
{
    return &g_array_index(drawing->elements, Element, index);
}

/* The element that an outline belongs to. */
static inline const Element *drawing_element_of(const Drawing *drawing, int outline)
{
    return drawing_element(drawing, drawing_outline(drawing, outline)->element);
}

/* The index of the outline that holds a segment. */
int drawing_outline_of(const Drawing *drawing, int segment);

/* All of it as SVG path data on one line, which reads back as the same segments. The drawing
 * owns the text. */
const char *drawing_data(const Drawing *drawing);

/* Path data in the element's own coordinates: as written, or else made from its outlines. The
 * caller frees it. */
char *drawing_element_data(const Drawing *drawing, const Element *element);
