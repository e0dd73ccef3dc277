/* What a spotlight falls on in the curve view. */
#pragma once

#include "render/chart/spots.h"
#include "study/study.h"

/* For a study with a subject. Returns the part of the panel that is dimmed. */
Rect curve_spots_list(const Study *study, const Theme *theme, Rect area, Spots *spots);
