/* Timing several ways to do the same work, on a machine that others may disturb. */
#ifndef TIMING_H
#define TIMING_H

#include <stddef.h>

/* Does the work `count` times. A side that cannot is NULL. */
typedef void (*work)(size_t count);

/* Rounds go on until there have been enough, and they have taken long enough. */
typedef struct {
    double batch_seconds;
    int least_rounds;
    double least_seconds;
} schedule;

/* Times the sides in alternating batches, and stores each one's best in nanoseconds, or 0. */
void best_times(const work *sides, int side_count, schedule schedule, double *best);

#endif
