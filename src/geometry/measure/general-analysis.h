/* The errors of any curve, gathered one segment at a time. */
#pragma once

#include "geometry/measure/general-form.h"
#include "geometry/measure/sample.h"

/* An analysis with no segments in it yet. */
Analysis general_analysis_begin(void);

/* Takes in the segment that has this number, and its mean with this weight. */
void general_analysis_add(Analysis *analysis, const GeneralForm *form, Placement placement,
                          int segment, double weight);
