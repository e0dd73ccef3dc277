/* Something that is drawn as a ring, and so can be dragged. */
#pragma once

#include <stdbool.h>

typedef enum {
    GRIP_NONE,
    GRIP_ARC_END,
    GRIP_POINT,       /* a control point */
    GRIP_ZERO,        /* of φ */
    GRIP_WEIGHT,      /* a control point's lift */
    GRIP_COEFFICIENT, /* the b of a cubic's φ */
} GripKind;

typedef struct {
    GripKind kind;
    int segment;
    int index;     /* of the control point, or in the list of zeros */
    bool mirrored; /* it is the zero's image in the second half */
} Grip;

static inline bool grip_equal(Grip a, Grip b)
{
    return a.kind == b.kind && a.segment == b.segment && a.index == b.index &&
           a.mirrored == b.mirrored;
}
