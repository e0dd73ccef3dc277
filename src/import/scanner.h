/* Reads the numbers of SVG, which may be packed as in “.5.5” and “1-2”. */
#pragma once

#include <stdbool.h>

/* Starts as {text}. */
typedef struct {
    const char *at;
    int decimals; /* the most that any number has had */
} Scanner;

void scanner_skip_space(Scanner *scanner);

/* Space, with at most one comma in it. */
void scanner_skip_separator(Scanner *scanner);

/* These two also skip the separator after it. On failure the scanner stays where it is. */
bool scanner_number(Scanner *scanner, double *number);
bool scanner_flag(Scanner *scanner, bool *flag);

/* If the text goes on with this word, in any letter case, passes it. */
bool scanner_word(Scanner *scanner, const char *word);

/* The step that the numbers it has read, from the start of `text`, were rounded to: that of their
 * last digit, or of a binary grid that they are all on. */
double scanner_rounding(const Scanner *scanner, const char *text);
