/* What the writers of the formats are given. */
#pragma once

#include <glib.h>

#include "geometry/measure/subject.h"

typedef struct {
    const Arc *arc;
    const Subject *subject;
    int samples;
} PathRequest;
