/* What each way of holding numbers costs a host, over plain handles on the system's allocator. */
#include <knum_inline.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_LIMBS = 512, PAIRS = 8, ROUNDS = 41 };

/* An integer in a host's own heap. */
typedef struct {
    size_t count;
    int negative;
    uint64_t limbs[2 * MOST_LIMBS];
} stored;

static stored operands[2 * PAIRS], result;
static knum_t handles[2 * PAIRS];
static knum_ctx *plain, *hosted;

static void *forward(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)old_size;
    if (new_size) return block ? realloc(block, new_size) : malloc(new_size);
    free(block);
    return NULL;
}

static inline knum_t view_of(knum_view *view, const stored *n) {
    return knum_view_limbs(view, n->limbs, n->count, n->negative);
}

static inline void store(knum_t n) {
    const uint64_t *limbs;
    if (knum_limbs(n, &limbs, &result.count, &result.negative) != KNUM_OK) abort();
    memcpy(result.limbs, limbs, result.count * sizeof *limbs);
    knum_release(n);
}

typedef void loop(long count);

#define LOOP(name, body)                              \
    static void name(long count) {                    \
        for (long i = 0; i < count; i++) {            \
            const int a = 2 * (i % PAIRS), b = a + 1; \
            body;                                     \
        }                                             \
    }

#define LOOPS(op)                                                              \
    LOOP(op##_handles, knum_release(knum_##op(plain, handles[a], handles[b]))) \
    LOOP(op##_hosted, knum_release(knum_##op(hosted, handles[a], handles[b]))) \
    LOOP(op##_views, knum_view x; knum_view y;                                 \
         store(knum_##op(plain, view_of(&x, &operands[a]), view_of(&y, &operands[b]))))

LOOPS(add)
LOOPS(mul)

static double nanoseconds(loop *run, long count) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    run(count);
    clock_gettime(CLOCK_MONOTONIC, &end);
    return ((end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec)) / count;
}

static void make_operands(size_t count) {
    static uint64_t state = 1;
    for (int i = 0; i < 2 * PAIRS; i++) {
        knum_view view;
        operands[i].count = count;
        for (size_t limb = 0; limb < count; limb++)
            operands[i].limbs[limb] = state = state * 6364136223846793005u + 1442695040888963407u;
        knum_release(handles[i]);
        handles[i] = knum_retain(view_of(&view, &operands[i]));
    }
}

/* The ways take turns, so that a busy machine slows them alike. */
static void row(const char *name, size_t bits, loop *const ways[3]) {
    long count = PAIRS * (1 + (long)(1e6 / PAIRS / nanoseconds(ways[0], 8 * PAIRS)));
    double best[3];
    for (int round = 0; round < ROUNDS; round++)
        for (int way = 0; way < 3; way++) {
            double time = nanoseconds(ways[way], count);
            if (round == 0 || time < best[way]) best[way] = time;
        }
    printf("%-8s %6zu %10.1f %10.2f %10.2f\n", name, bits, best[0], best[1] / best[0],
           best[2] / best[0]);
}

int main(void) {
    static const size_t lengths[] = {2, 3, 4, 8, 16, 32, 64, 128, 129, 256, MOST_LIMBS};
    plain = knum_ctx_new(KNUM_DIALECT_R7RS);
    hosted = knum_ctx_new(KNUM_DIALECT_R7RS);
    if (!plain || knum_ctx_set_allocator(hosted, forward, NULL) != KNUM_OK) return 1;
    printf("%-8s %6s %10s %10s %10s\n", "", "bits", "handles ns", "allocator", "own limbs");
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
        make_operands(lengths[i]);
        row("add", 64 * lengths[i], (loop *[]){add_handles, add_hosted, add_views});
        row("multiply", 64 * lengths[i], (loop *[]){mul_handles, mul_hosted, mul_views});
    }
    return 0;
}
