/* The numbers and keywords of CSS, which SVG's attributes share. A value that is valid but cannot
 * be worked out here, such as calc() or 10vw, is NAN. */
#pragma once

#include "geometry/curve/box.h"
#include "import/scanner.h"

/* What relative lengths refer to. */
typedef struct {
    Box viewport; /* in user units */
    double font_size;
    double root_font_size;
} Measures;

#define CSS_USUAL_FONT_SIZE 16.0

typedef enum { ALONG_X, ALONG_Y, ALONG_DIAGONAL } Direction;

typedef enum {
    CSS_NUMBER = 1,
    CSS_LENGTH = 2,
    CSS_PERCENTAGE = 4, /* of the viewport */
    CSS_FRACTION = 8,   /* a percentage of 1 */
    CSS_ANGLE = 16,
    CSS_DISTANCE = CSS_LENGTH | CSS_PERCENTAGE,
    CSS_FACTOR = CSS_NUMBER | CSS_FRACTION,
} CssKinds;

/* In user units or degrees. Like css_keyword(), it passes the space after what it reads, and on
 * failure stays where it is. */
bool css_quantity(Scanner *scanner, CssKinds kinds, const Measures *measures, Direction direction,
                  double *value);

/* A whole word, in any letter case. */
bool css_keyword(Scanner *scanner, const char *word);

/* Whether the text, which may be NULL, is that word alone. */
bool css_is_keyword(const char *text, const char *word);

/* Whether it has var() or its like, with which any value is valid. */
bool css_has_variable(const char *text);

/* The first of the characters `stops` that is in no string and no brackets, or else the end. */
const char *css_find(const char *text, const char *stops);

/* False if the text does not start with a font size. */
bool css_font_size(const char *text, const Measures *inherited, double *size);
