/* The properties that decide whether and where a shape is drawn, and their declarations. */
#pragma once

#include "import/sketch.h"

typedef enum {
    /* These may also be attributes. */
    PROPERTY_DISPLAY,
    PROPERTY_VISIBILITY,
    PROPERTY_FONT_SIZE,
    PROPERTY_CLIP_PATH,
    PROPERTY_MASK,
    PROPERTY_TRANSFORM_ORIGIN,
    /* The four transforms, from the innermost. */
    PROPERTY_TRANSFORM,
    PROPERTY_SCALE,
    PROPERTY_ROTATE,
    PROPERTY_TRANSLATE,
    PROPERTY_TRANSFORM_BOX,
    PROPERTY_OFFSET_PATH,
    PROPERTY_ANIMATION,
    /* Geometry. */
    PROPERTY_X,
    PROPERTY_Y,
    PROPERTY_CX,
    PROPERTY_CY,
    PROPERTY_R,
    PROPERTY_RX,
    PROPERTY_RY,
    PROPERTY_WIDTH,
    PROPERTY_HEIGHT,
    PROPERTY_D,
    PROPERTY_COUNT
} Property;

const char *property_name(Property property);

/* PROPERTY_COUNT if there is none of this name. */
Property property_named(const char *name);

/* Whether a change of it moves a shape, or changes its form. */
bool property_moves(Property property);

/* Whether the value is `initial`, `unset` or `revert`, which any property takes. */
bool property_is_reset(const char *value);

/* The path data in a value of `d`, which the caller frees. NULL if it is not path("…"). */
char *property_path_data(const char *value);

typedef struct {
    const char *values[PROPERTY_COUNT]; /* NULL for those that are not declared */
    bool important[PROPERTY_COUNT];
    bool any;
} Declarations;

/* From a rule's body or a `style` attribute, without comments. It cuts up the text, and keeps the
 * values in `texts`. As in a browser, an invalid one does not count; it is noted in the sketch. */
Declarations declarations_read(char *text, GStringChunk *texts, Sketch *sketch);
