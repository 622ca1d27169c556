/* What each way of holding numbers costs a host, over plain handles on the system's allocator. */
#include <gc.h>
#include <knum_inline.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_LIMBS = 512, PAIRS = 8, ROUNDS = 41, WAYS = 4 };

/* An integer in a host's own heap. */
typedef struct {
    int32_t size;
    uint64_t limbs[2 * MOST_LIMBS];
} stored;

static stored operands[2 * PAIRS], result;
static knum_t handles[2 * PAIRS];
static knum_ctx *plain, *hosted, *collected;
static volatile int64_t words[2 * PAIRS];
static volatile double doubles[2 * PAIRS];

static void *forward(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)old_size;
    if (new_size) return block ? realloc(block, new_size) : malloc(new_size);
    free(block);
    return NULL;
}

static void *from_collector(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)old_size;
    if (block || new_size == 0) return GC_REALLOC(block, new_size);
    return new_size > KNUM_MAX_LINKED_BYTES ? GC_MALLOC_ATOMIC(new_size) : GC_MALLOC(new_size);
}

static inline void store(knum_op op, const stored *a, const stored *b) {
    result.size = knum_room_for(plain, op, a->limbs, a->size, b->limbs, b->size);
    if (knum_into(plain, op, a->limbs, a->size, b->limbs, b->size, result.limbs, &result.size))
        abort();
}

typedef void loop(long count);

#define LOOP(name, body)                              \
    static void name(long count) {                    \
        for (long i = 0; i < count; i++) {            \
            const int a = 2 * (i % PAIRS), b = a + 1; \
            body;                                     \
        }                                             \
    }

#define LOOPS(op, code)                                                                   \
    LOOP(op##_handles, knum_release_in(plain, knum_##op(plain, handles[a], handles[b])))  \
    LOOP(op##_hosted, knum_release_in(hosted, knum_##op(hosted, handles[a], handles[b]))) \
    LOOP(op##_collected, knum_##op(collected, handles[a], handles[b]))                    \
    LOOP(op##_stored, store(code, &operands[a], &operands[b]))

LOOPS(add, KNUM_OP_ADD)
LOOPS(mul, KNUM_OP_MUL)

/* A host's own fixnums and doubles, through knum and back. */
static volatile knum_t small_handles[2 * PAIRS], double_handles[2 * PAIRS], kept;
static volatile int64_t word;
static volatile double real;

static inline void take(knum_t x) {
    int64_t n;
    double value;
    switch (knum_unbox(x, INT32_MIN, INT32_MAX, &n, &value)) {
    case KNUM_KIND_FIXNUM: word = n; break;
    case KNUM_KIND_FLONUM: real = value; break;
    default: abort();
    }
}

LOOP(add_small_handles, knum_release(kept = knum_add(plain, small_handles[a], small_handles[b])))
LOOP(add_double_handles, knum_release(kept = knum_add(plain, double_handles[a], double_handles[b])))
LOOP(add_words, knum_view x; knum_view y;
     take(knum_add(plain, knum_view_i64(&x, words[a]), knum_view_i64(&y, words[b]))))
LOOP(add_doubles, knum_view x; knum_view y;
     take(knum_add(plain, knum_view_f64(&x, doubles[a]), knum_view_f64(&y, doubles[b]))))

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
        operands[i].size = (int32_t)count;
        for (size_t limb = 0; limb < count; limb++)
            operands[i].limbs[limb] = state = state * 6364136223846793005u + 1442695040888963407u;
        knum_release(handles[i]);
        handles[i] = knum_retain(knum_view_limbs(&view, operands[i].limbs, count, 0));
    }
}

/* Prints the first way's time, and each other's over it. They take turns, so that a busy machine
 * slows them alike. */
static void row(const char *name, size_t bits, loop *const ways[WAYS]) {
    long count = PAIRS * (1 + (long)(2e6 / PAIRS / nanoseconds(ways[0], 8 * PAIRS)));
    double best[WAYS] = {0};
    for (int round = 0; round < ROUNDS; round++)
        for (int way = 0; way < WAYS && ways[way]; way++) {
            double time = nanoseconds(ways[way], count);
            if (round == 0 || time < best[way]) best[way] = time;
        }
    printf("%-11s %6zu %11.1f", name, bits, best[0]);
    for (int way = 1; way < WAYS && ways[way]; way++) printf(" %11.2f", best[way] / best[0]);
    putchar('\n');
}

int main(void) {
    static const size_t lengths[] = {2, 3, 4, 8, 16, 32, 64, 128, 129, 256, MOST_LIMBS};
    GC_INIT();
    plain = knum_ctx_new(KNUM_DIALECT_R7RS);
    hosted = knum_ctx_new(KNUM_DIALECT_R7RS);
    collected = knum_ctx_new(KNUM_DIALECT_R7RS);
    if (!plain || knum_ctx_set_allocator(hosted, forward, NULL) != KNUM_OK) return 1;
    if (knum_ctx_set_allocator(collected, from_collector, NULL) != KNUM_OK) return 1;

    printf("%18s %11s %11s %11s %11s\n", "bits", "handles, ns", "own limbs", "allocator",
           "collector");
    for (int i = 0; i < 2 * PAIRS; i++) {
        small_handles[i] = knum_from_i64(words[i] = 1000 * i);
        double_handles[i] = knum_from_f64(doubles[i] = i + 0.5);
    }
    row("add fixnums", 32, (loop *[WAYS]){add_small_handles, add_words});
    row("add doubles", 64, (loop *[WAYS]){add_double_handles, add_doubles});
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
        size_t bits = 64 * lengths[i];
        make_operands(lengths[i]);
        row("add", bits, (loop *[]){add_handles, add_stored, add_hosted, add_collected});
        row("multiply", bits, (loop *[]){mul_handles, mul_stored, mul_hosted, mul_collected});
    }
    return 0;
}
