/* The line of figures under the panels. */
#pragma once

#include "render/chart/label.h"
#include "study/study.h"

/* In ems. */
#define READOUT_HEIGHT 2.2

/* In two rows, if one is too short and the area is at least 3 ems high. */
void readout_draw(Canvas *canvas, const Study *study);

/* The readout's figures as a sentence, for a screen reader. */
Phrase readout_text(const Study *study);

/* The method and the arc, which the window's controls show and an exported figure must state. */
Phrase readout_setup(const Study *study);
