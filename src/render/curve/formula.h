/* What the formula of p(t) says, as columns of text that know nothing of their size. */
#pragma once

#include "render/curve/curve-context.h"
#include "text/notation.h"

/* From the fullest to the briefest. */
typedef enum {
    FORMULA_TERMS, /* each term in symbols, over its numbers */
    FORMULA_SUM,   /* one Σ, and then each point's factor */
    FORMULA_POINT, /* only the result */
    FORMULA_FORM_COUNT,
} FormulaForm;

typedef struct {
    Numeral symbol; /* stands over the value */
    Numeral value;
    Numeral lower;  /* with this, the value is the x of a vector, and this is its y */
    Numeral widest; /* no t gives a wider value, so that nothing moves as t runs */
    Colour colour;
    bool is_sign;
    bool breaks; /* a line may start here */
} FormulaColumn;

/* A term takes a sign, a factor, a weight and a point. */
enum { FORMULA_MAX_COLUMNS = 4 * BEZIER_MAX_POINTS + 8 };

typedef struct {
    Phrase heading; /* a line above the columns; may be empty */
    Phrase note;    /* a line under them, which defines W and the segment's own parameter */
    int count;
    FormulaColumn columns[FORMULA_MAX_COLUMNS];
} Formula;

/* `t` runs along the whole curve. The numbers are those of t as it is written. */
Formula formula_at(const CurveContext *view, FormulaForm form, double t);

/* A Bernstein polynomial, such as 3(1−t)²t. */
Phrase formula_factor(int degree, int index, const char *variable);
