/* A scene's words beside its computed figures. Each check strikes out the phrase that it accounts
 * for, and a figure still standing at the end fails the test. */
#pragma once

#include "figure.h"
#include "geometry/measure/symmetric-analysis.h"
#include "lecture/lecture.h"

typedef struct {
    Approximation curve;
    Analysis analysis;
} Solved;

typedef struct {
    char *place;
    GString *words; /* with plain spaces for the no-break ones */
    Scene scene;
    Arc arc;
    Solved solved; /* only its analysis, unless the curve is a method's own */
    bool answer_tried;
} Quote;

/* Fails the test if the arc is out of reach. */
Solved solve(Arc arc);

Quote quote_of(const char *place, const char *title, const char *caption, const Scene *scene);

/* Fails for each figure left, and frees what the quote holds. */
void quote_finish(Quote *quote);

/* The one figure in `phrase`. */
Figure figure_in(const char *phrase);

/* In these four, `phrase` holds one figure. It is the value, to rounding error; the value to the
 * digits shown; the value with its further digits dropped; or within a tenth of it. */
void exactly(Quote *quote, const char *phrase, double value);
void rounded(Quote *quote, const char *phrase, double value);
void cut(Quote *quote, const char *phrase, double value);
void about(Quote *quote, const char *phrase, double value);

/* A formula or a statement, which the caller has put to the test. */
void holds(Quote *quote, const char *phrase, bool truth);

/* The printed answer reaches the target, with the exercise's own controls. `solution` is in the
 * form of that setting, with a # for each figure that is taken from `phrase` as it is printed. */
void accepted(Quote *quote, const char *phrase, const char *solution);

/* A year, or the number of a figure or table, in the named source. */
void cited(Quote *quote, const char *phrase, const char *source);

/* Equal but for rounding error. */
bool same(double a, double b);
