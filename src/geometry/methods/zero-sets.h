/* Working on a set of zeros: reading it from a method, naming it, and levelling its peaks. */
#pragma once

#include "geometry/methods/arc.h"

/* Folds t into the first half, and keeps the order. The set must have room. */
void zeros_insert(Zeros *zeros, double t);
void zeros_remove(Zeros *zeros, int index);

/* How often a value stands in the set. */
int zeros_count_of(const Zeros *zeros, double t);

/* Those of the arc's curve; a count of 0 if it has none to work on. A zero that lies beyond an end,
 * or beyond the middle, is brought to it, so subject_multiplicity() and not this set says how often
 * φ vanishes there. */
Zeros zeros_of_method(const Arc *arc);

/* The arc with the named method, degree and ends that have its zeros; its method stays if none has.
 */
Arc zeros_name(const Arc *arc);

/* In the middle of the widest gap. */
double zeros_widest_gap(const Zeros *zeros);

/* Whether the peaks of φ are equal and alternate. */
bool zeros_are_level(const Zeros *zeros);

/* Remez's exchange doubles its digits at each step, so it needs far fewer than this. */
enum { ZEROS_MAX_LEVELLING_STEPS = 50 };

/* One step of Remez's exchange. The zeros at the ends stay. */
Zeros zeros_levelled(const Zeros *zeros);
