/* A chain of cubics as drawing commands, in any language that has them. */
#pragma once

#include <glib.h>

#include "geometry/approximation.h"

typedef void (*NumberWriter)(GString *text, double value);

/* In `move` and `curve`, each # stands for the next coordinate: x, y, x, y and so on. */
typedef struct {
    const char *move;
    const char *curve;
    const char *close;
    NumberWriter number;
} OutlineSyntax;

typedef struct {
    Point low;
    Point high;
} OutlineBox;

/* A quadratic is raised to the cubic that traces the same curve. */
void outline_append(GString *text, const Approximation *approximation, const OutlineSyntax *syntax);

/* The shortest form that reads back exactly, and never −0. */
void outline_number(GString *text, double value);

void outline_include(OutlineBox *box, Point point);

/* Round the whole curve, with a margin for the stroke. */
OutlineBox outline_box(const Approximation *approximation);

/* The box's longer side. */
double outline_extent(OutlineBox box);

/* The settings behind the curve, as one line of ASCII that is safe in any comment. */
char *outline_describe(const Approximation *approximation);
