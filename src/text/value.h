/* Numbers as people type them, the same in every locale. Each function takes valid UTF-8, reads all
 * of it, and gives only finite values. */
#pragma once

#include <stdbool.h>

/* 22.5, 22,5, −3, 1e-3, 1.961×10⁻⁴, 0.551 914 97, 4/3 */
bool value_parse_number(const char *text, double *number);

/* A number of degrees, or 90°, 90deg, pi/2, 3π/4, 1.2rad. */
bool value_parse_angle(const char *text, double *degrees);

/* A whole number from `least` to `most`. */
bool value_parse_count(const char *text, int least, int most, int *count);

/* Whether it looks like 4,000, which may mean four or four thousand. */
bool value_is_ambiguous(const char *text);

/* "x; y", "x, y", "x y", and "x,y" where a point shows that the comma is no decimal mark. */
bool value_parse_pair(const char *text, double *first, double *second);
