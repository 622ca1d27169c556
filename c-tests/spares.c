/* The blocks that knum_release_in leaves a context, and counts that are not atomic. */
#include "check.h"
#include <knum_inline.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t used, blocks, requests, limit;
    /* Released to `ctx` during the next request, as by a collection. */
    knum_t garbage;
    knum_ctx *ctx;
} budget;

static void *within(void *data, void *block, size_t old_size, size_t new_size) {
    budget *memory = data;
    if (new_size == 0) {
        CHECK(*((uint64_t *)block - 1) == old_size);
        memory->used -= old_size, memory->blocks--;
        return free((uint64_t *)block - 1), NULL;
    }
    knum_t garbage = memory->garbage;
    memory->garbage = KNUM_NULL;
    knum_release_in(memory->ctx, garbage);
    memory->requests++;
    if (memory->used + new_size > memory->limit) return NULL;
    uint64_t *made = malloc(sizeof *made + new_size);
    CHECK(!block);
    memory->used += new_size, memory->blocks++;
    return *made = new_size, made + 1;
}

static knum_ctx *on(budget *memory) {
    *memory = (budget){.limit = SIZE_MAX / 2, .ctx = knum_ctx_new(KNUM_DIALECT_R7RS)};
    knum_ctx_set_allocator(memory->ctx, within, memory);
    return memory->ctx;
}

static knum_t power(knum_ctx *ctx, int64_t bits) {
    return knum_arithmetic_shift(ctx, knum_from_i64(1), knum_from_i64(bits));
}

/* Releases `count` numbers of each length up to `longest` limbs. */
static void fill(knum_ctx *ctx, int longest, size_t count) {
    knum_t made[100];
    for (int limbs = 1; limbs <= longest; limbs++) {
        for (size_t i = 0; i < count; i++) made[i] = power(ctx, 64 * limbs - 1);
        for (size_t i = 0; i < count; i++) knum_release_in(ctx, made[i]);
    }
}

static void a_loop_takes_no_new_memory(void) {
    budget memory;
    knum_ctx *ctx = on(&memory);
    knum_t sum = power(ctx, 200), step = power(ctx, 64);
    for (int i = 0; i < 1000; i++) {
        knum_t next = knum_add(ctx, sum, step);
        knum_release_in(ctx, sum);
        sum = next;
    }
    CHECK(memory.requests <= 4);
    knum_release_in(ctx, step);
    knum_ctx_free(ctx);
    CHECK_INT(memory.used, knum_heap_size(sum));
    CHECK_NUMBER(sum, "1606938044258990275541962092341162602540649737856502386917376");
    CHECK_INT(memory.used, 0);
}

static void what_is_kept_is_bounded(void) {
    budget memory;
    knum_ctx *ctx = on(&memory);
    fill(ctx, 40, 100);
    CHECK(memory.blocks > 0 && memory.blocks <= 256 && memory.used <= 160 * memory.blocks);
    knum_ctx_set_allocator(ctx, within, &memory);
    CHECK_INT(memory.used, 0);
    fill(ctx, 4, 3);
    knum_ctx_free(ctx);
    CHECK_INT(memory.used, 0);
}

static void plain_release_keeps_nothing(void) {
    budget memory;
    knum_ctx *ctx = on(&memory);
    knum_release(power(ctx, 100));
    knum_release_in(NULL, power(ctx, 100));
    CHECK_INT(memory.used, 0);
    knum_ctx_free(ctx);
}

static void only_its_own_allocators_blocks_are_kept(void) {
    budget first, second;
    knum_ctx *a = on(&first), *b = on(&second), *system = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_release_in(b, power(a, 100));
    knum_release_in(system, power(a, 100));
    knum_release_in(b, power(system, 100));
    CHECK(first.used == 0 && second.used == 0);
    knum_t made = power(b, 100);
    CHECK_INT(second.used, knum_heap_size(made));
    knum_release_in(a, made);
    CHECK_INT(second.used, 0);
    knum_ctx_free(a), knum_ctx_free(b), knum_ctx_free(system);
}

/* The budget is the least that the call needs of a context that keeps nothing. */
#define SUCCEEDS_ON_KEPT_MEMORY(call)                                                      \
    do {                                                                                   \
        budget memory;                                                                     \
        knum_ctx *ctx = on(&memory);                                                       \
        knum_t expected;                                                                   \
        for (memory.limit = 0; knum_status_of(expected = call) == KNUM_ERR_OUT_OF_MEMORY;) \
            memory.limit += 64;                                                            \
        knum_release(expected);                                                            \
        fill(ctx, 4, 2);                                                                   \
        CHECK(memory.used > 64);                                                           \
        knum_t result = call;                                                              \
        CHECK_INT(knum_status_of(result), KNUM_OK);                                        \
        knum_release(result);                                                              \
        fill(ctx, 4, 2);                                                                   \
        memory.limit = 0;                                                                  \
        CHECK_INT(knum_status_of(call), KNUM_ERR_OUT_OF_MEMORY);                           \
        CHECK_INT(memory.used, 0);                                                         \
        knum_ctx_free(ctx);                                                                \
    } while (0)

static void kept_memory_goes_before_a_call_fails(void) {
    knum_t big = power(NULL, 40000), odd = knum_sub1(NULL, big);
    SUCCEEDS_ON_KEPT_MEMORY(knum_add(ctx, big, odd));
    SUCCEEDS_ON_KEPT_MEMORY(knum_mul(ctx, odd, odd));
    SUCCEEDS_ON_KEPT_MEMORY(knum_to_text(ctx, odd, 10));
    knum_release(big), knum_release(odd);
}

static void an_allocator_may_release_to_its_context(void) {
    budget memory;
    knum_ctx *ctx = on(&memory);
    memory.garbage = power(ctx, 900);
    memory.limit = memory.used;
    CHECK_NUMBER(power(ctx, 64), "18446744073709551616");
    CHECK_INT(memory.used, 0);
    knum_ctx_free(ctx);
}

/* With the system's allocator the header keeps blocks itself, and the library takes them. */
static void any_handle_is_released(knum_ctx *ctx) {
    static const char *const texts[] = {"18446744073709551616",
                                        "-1/18446744073709551616",
                                        "1e-40",
                                        "1.5+2.5i",
                                        "1/18446744073709551616+18446744073709551616i",
                                        "7"};
    knum_view view;
    knum_release_in(ctx, KNUM_NULL), (knum_release_in)(ctx, KNUM_NULL);
    knum_release_in(ctx, knum_make_error(KNUM_ERR_DOMAIN));
    knum_release_in(ctx, knum_view_i64(&view, INT64_MIN));
    (knum_release_in)(ctx, knum_view_i64(&view, INT64_MIN));
    for (size_t round = 0; round < 4 * COUNT(texts); round++) {
        const char *text = texts[round % COUNT(texts)];
        knum_t made[40];
        for (size_t i = 0; i < COUNT(made); i++) {
            made[i] = i % 4 == 3 ? knum_retain_in(ctx, made[i - 1])
                                 : knum_from_string(ctx, text, strlen(text), 10);
            if (i % 8 == 0) knum_release_in(ctx, knum_to_text(ctx, made[i], 10));
        }
        for (size_t i = 0; i < COUNT(made); i++) {
            CHECK_NUMBER(knum_retain(made[i]), text);
            i % 3 ? knum_release_in(ctx, made[i]) : (knum_release_in)(ctx, made[i]);
        }
    }
}

static void local_counts_hold_every_owner(void) {
    budget memory;
    knum_ctx *ctx = on(&memory);
    CHECK_INT(knum_ctx_set_atomic(NULL, 0), KNUM_ERR_NULL);
    CHECK_INT(knum_ctx_set_atomic(ctx, 0), 1);
    knum_t n = power(ctx, 2000);
    CHECK_INT(knum_ctx_set_atomic(ctx, 1), 0);
    knum_t owners[] = {knum_retain_in(ctx, n), knum_retain(n), knum_floor(ctx, n),
                       (knum_floor)(NULL, n), knum_abs(ctx, n)};
    knum_release_in(ctx, owners[0]), (knum_release_in)(ctx, owners[1]);
    knum_release(owners[2]), knum_release_in(NULL, owners[3]);
    CHECK_INT(knum_increment(ctx, &owners[4]), KNUM_OK);
    CHECK(knum_is_even(ctx, n) == 1 && knum_is_odd(ctx, owners[4]) == 1);
    knum_release_in(ctx, owners[4]);
    CHECK_INT(memory.used, knum_heap_size(n));
    knum_ctx_set_max_bits(ctx, 2000);
    CHECK_ERROR(knum_floor(ctx, n), KNUM_ERR_TOO_LARGE, -1);
    knum_release_in(ctx, n);
    CHECK_INT(memory.used, 0);
    knum_ctx_free(ctx);
}

/* Bit 0 of a count says that it is plain, and `knum_inline.h` goes by it. */
static void a_result_in_place_is_counted_as_its_context_asks(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_t n = power(ctx, 2000);
    for (int is_atomic = 0; is_atomic < 2; is_atomic++) {
        knum_ctx_set_atomic(ctx, is_atomic);
        CHECK_INT(knum_increment(ctx, &n), KNUM_OK);
        CHECK_INT(knum_header_of_(n)->owners % 2, !is_atomic);
    }
    knum_release(n);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    a_result_in_place_is_counted_as_its_context_asks();
    a_loop_takes_no_new_memory();
    what_is_kept_is_bounded();
    plain_release_keeps_nothing();
    only_its_own_allocators_blocks_are_kept();
    kept_memory_goes_before_a_call_fails();
    an_allocator_may_release_to_its_context();
    local_counts_hold_every_owner();
    for (int way = 0; way < 4; way++) {
        budget memory = {0};
        knum_ctx *ctx = way & 1 ? on(&memory) : knum_ctx_new(KNUM_DIALECT_R7RS);
        knum_ctx_set_atomic(ctx, way & 2);
        any_handle_is_released(ctx);
        knum_ctx_free(ctx);
        CHECK_INT(memory.used, 0);
    }
}
