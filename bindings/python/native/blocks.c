/* The workers' allocator. It keeps a few freed blocks of each small size, since `malloc` and `free`
 * would take longer than the arithmetic on a number of a few limbs.
 *
 * The GIL guards the lists, so a detached worker leaves them alone. That is enough: without the GIL
 * a call frees only its own blocks, because its caller holds the arguments. */
#include "workers.h"

#define STEP 32
#define SIZES 40
#define MOST_KEPT 15

typedef struct {
    size_t count;
    void *blocks[MOST_KEPT];
} Kept;

static Kept kept[SIZES];

INLINE size_t steps_in(size_t size) { return (size - 1) / STEP; }

/* Any block of a kept size is as large as that size's largest. */
APART void *from_system(void *block, size_t size) {
    if (size) return realloc(block, steps_in(size) < SIZES ? (steps_in(size) + 1) * STEP : size);
    free(block);
    return NULL;
}

void *allocate_block(void *worker, void *block, size_t old_size, size_t new_size) {
    if (LIKELY(((Worker *)worker)->state != DETACHED)) {
        if (!block && steps_in(new_size) < SIZES) {
            Kept *list = &kept[steps_in(new_size)];
            if (LIKELY(list->count)) return list->blocks[--list->count];
        } else if (!new_size && steps_in(old_size) < SIZES) {
            Kept *list = &kept[steps_in(old_size)];
            if (LIKELY(list->count < MOST_KEPT)) {
                list->blocks[list->count++] = block;
                return NULL;
            }
        }
    }
    return from_system(block, new_size);
}
