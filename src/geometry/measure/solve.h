/* From an arc to its subject, of whichever kind its method needs. */
#pragma once

#include "geometry/measure/subject.h"

/* NULL if the arc is out of its method's reach. The caller owns the reference. */
Subject *solve_subject(const Arc *arc);
