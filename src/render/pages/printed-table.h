/* Table 1 of Dokken et al. beside the computed errors, for one of its three methods. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void printed_table_draw(Canvas *canvas, const Study *study);
