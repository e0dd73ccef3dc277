/* Allocation for a layer without GLib. */
#pragma once

#include <stdlib.h>

/* Passes on what an allocator returned. Like GLib, it ends the program if that is nothing. */
static inline void *memory_demand(void *memory)
{
    if (memory == NULL)
        abort();
    return memory;
}
