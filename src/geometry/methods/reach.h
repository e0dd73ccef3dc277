/* How large a θ a method can span. */
#pragma once

#include <stdbool.h>

typedef struct {
    double span;    /* degrees; 0 where the degree is too low for the ends */
    bool inclusive; /* θ may equal it */
} Reach;
