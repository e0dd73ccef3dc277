/* Goes through the elements that an SVG file draws, within the limits. */
#pragma once

#include "import/progress.h"
#include "import/svg-element.h"

typedef struct {
    int visited;
    gint64 reread; /* bytes of attributes that `use` has had read */
} Effort;

/* A transform that refers to its element's own box needs that before the content can be drawn. So
 * the content is first measured, which also finds the boxes of all such elements within it. They
 * wait in `boxes` until those are drawn, and no element is measured twice. */
typedef struct {
    Sketch *sketch;
    Sheet *sheet;
    GHashTable *ids;
    GArray *boxes; /* of Extent */
    guint boxes_taken;
    const Progress *progress;
    int element_count; /* in the document */
    Effort drawing;
    Effort measuring;
    GError **error;
} Walk;

/* The box round some content. */
typedef struct {
    Box box;
    bool partial; /* it lacks text, or something else of unknown size */
} Extent;

/* An element, with what it gets from those that draw it. */
typedef struct Context {
    const struct Context *outer;
    const xmlNode *node;
    Style style;
    int depth;
    const xmlNode *use; /* the innermost, or NULL */
    const char *id;     /* the outermost on a shape or a `use` */
    Affine transform;   /* from its content to the drawing */
    Measures measures;
    bool hidden;
    Extent *extent; /* if not NULL, the content is only measured, and added to this */
} Context;

/* The viewport of an `svg` that has no size. */
#define SVG_USUAL_SIZE ((Point){300, 150})

#define SVG_MM_PER_PX (25.4 / 96)

Walk walk_new(xmlNode *root, Sheet *sheet, const Progress *progress, GError **error);
void walk_clear(Walk *walk);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Walk, walk_clear)

/* The element that an `href` names, or NULL. */
const xmlNode *walk_target_of(const Walk *walk, const xmlNode *node);

/* `outer` is NULL for the root. The transform and the viewport are still those outside it. */
Context walk_enter(Walk *walk, const xmlNode *node, const Context *outer);

static inline SvgElement walk_element(const Walk *walk, const Context *context)
{
    return (SvgElement){walk->sketch, context->node, &context->style, &context->measures};
}

/* These three are false, with the walk's error, past a limit or once it is cancelled. */
bool walk_keeps_limits(Walk *walk, const Context *context);
bool walk_children(Walk *walk, const Context *context);

/* Draws nothing. What has been measured must then be drawn, in the same order. */
bool walk_measure(Walk *walk, const Context *context, Extent *extent);
