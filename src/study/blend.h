/* The scenes between two that differ only in numbers. */
#pragma once

#include "study/study.h"

/* The two studies' scenes, put in terms that they share. False if they still differ in more than
 * numbers, or if they differ in nothing. */
bool blend_find_ends(const Study *from, const Study *to, Scene *first, Scene *last);

/* Between two such ends. It is `last` where the weights between would make a pole. */
Scene blend_scenes(const Scene *first, const Scene *last, double fraction);

/* As blend_find_ends(), for any two studies. What cannot be blended is that of `to` throughout. */
void blend_find_answer_ends(const Study *from, const Study *to, Scene *first, Scene *last);

/* As blend_scenes(), with counts going by whole steps, and a grid by decimals. */
Scene blend_with_counts(const Scene *first, const Scene *last, double fraction);
