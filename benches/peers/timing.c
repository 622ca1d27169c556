#define _POSIX_C_SOURCE 200809L
#include "timing.h"
#include <time.h>

static double seconds(work side, size_t count) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    side(count);
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec) * 1e-9;
}

void best_times(const work *sides, int side_count, schedule schedule, double *best) {
    size_t counts[side_count];
    double spent = 0;
    for (int side = 0; side < side_count; side++) counts[side] = 1, best[side] = 0;
    for (int round = 0; round < schedule.least_rounds || spent < schedule.least_seconds; round++) {
        for (int side = 0; side < side_count; side++) {
            double taken;
            if (!sides[side]) continue;
            while ((taken = seconds(sides[side], counts[side])) < schedule.batch_seconds)
                counts[side] *= 2;
            double each = taken * 1e9 / (double)counts[side];
            if (round == 0 || each < best[side]) best[side] = each;
            spent += taken;
        }
    }
}
