/* Clocks and medians for the benchmarks. */
#pragma once

#include <stdlib.h>
#include <time.h>

static inline double milliseconds_on(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return 1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec;
}

static inline int rising(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the times. */
static inline double median(double *times, int count)
{
    qsort(times, count, sizeof *times, rising);
    return times[count / 2];
}
