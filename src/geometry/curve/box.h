/* An upright box in the plane of the geometry. */
#pragma once

#include "geometry/curve/numeric.h"
#include "geometry/curve/point.h"

typedef struct {
    Point low;
    Point high;
} Box;

#define BOX_EMPTY ((Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline Box box_union(Box a, Box b)
{
    return (Box){{numeric_min(b.low.x, a.low.x), numeric_min(b.low.y, a.low.y)},
                 {numeric_max(b.high.x, a.high.x), numeric_max(b.high.y, a.high.y)}};
}

static inline Box box_include(Box box, Point point)
{
    return box_union(box, (Box){point, point});
}

static inline Box box_grow(Box box, double margin)
{
    return (Box){point_sub(box.low, (Point){margin, margin}),
                 point_add(box.high, (Point){margin, margin})};
}

static inline Point box_size(Box box)
{
    return point_sub(box.high, box.low);
}

/* The longer side. */
static inline double box_extent(Box box)
{
    return numeric_max(box_size(box).x, box_size(box).y);
}

static inline Point box_centre(Box box)
{
    return point_scale(point_add(box.low, box.high), 0.5);
}

/* The point of the box that is nearest to this one. */
static inline Point box_clamp(Box box, Point point)
{
    return (Point){numeric_min(numeric_max(point.x, box.low.x), box.high.x),
                   numeric_min(numeric_max(point.y, box.low.y), box.high.y)};
}

/* 0 for a point inside. */
static inline double box_distance(Box box, Point point)
{
    return point_distance(box_clamp(box, point), point);
}
