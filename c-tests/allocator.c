/* Hosts' allocators, side by side and with the system's. tests/robustness/ covers every export. */
#include "check.h"
#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t used, requests;
    bool refusing;
    /* How far past malloc's address a block starts. */
    size_t offset;
    /* Released during the next request, as by a collection. */
    knum_t garbage;
} pool;

/* Keeps each block's pool and size before it, to see that they come back. */
typedef struct {
    pool *owner;
    size_t size;
} prefix;

static void *from_pool(void *data, void *block, size_t old_size, size_t new_size) {
    pool *memory = data;
    size_t skipped = sizeof(prefix) + memory->offset;
    char *made = NULL;
    if (new_size > 0) {
        knum_t garbage = memory->garbage;
        memory->garbage = KNUM_NULL;
        knum_release(garbage);
        memory->requests++;
        if (memory->refusing || !(made = malloc(skipped + new_size))) return NULL;
        *(prefix *)made = (prefix){memory, new_size};
        made += skipped;
        if (block) memcpy(made, block, old_size < new_size ? old_size : new_size);
    }
    if (block) {
        prefix *start = (prefix *)((char *)block - skipped);
        CHECK(start->owner == memory && start->size == old_size);
        free(start);
    } else {
        CHECK_INT(old_size, 0);
    }
    memory->used += new_size - old_size;
    return made;
}

static knum_ctx *on(pool *memory) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    CHECK_INT(knum_ctx_set_allocator(ctx, from_pool, memory), KNUM_OK);
    return ctx;
}

#define TWO_TO_THE_64 "18446744073709551616"
#define TWO_TO_THE_128 "340282366920938463463374607431768211456"

static knum_t power_of_two(knum_ctx *ctx, int64_t exponent) {
    return knum_expt(ctx, knum_from_i64(2), knum_from_i64(exponent));
}

static int never_stop(void *data) { return data != NULL; }

static void constructors_take_a_context(void) {
    pool memory = {0};
    knum_ctx *ctx = on(&memory);
    knum_ctx_set_interrupt(ctx, never_stop, NULL);
    knum_t made[] = {knum_from_i64_in(ctx, INT64_MIN), knum_from_u64_in(ctx, UINT64_MAX),
                     knum_from_f64_in(ctx, 1e-40), knum_make_string_in(ctx, "caf\xe9", 4)};
    size_t held = 0;
    for (size_t i = 0; i < COUNT(made); i++) held += knum_heap_size(made[i]);
    CHECK_INT(memory.requests, 4);
    CHECK_INT(memory.used, held);

    CHECK_INT(knum_ctx_set_allocator(ctx, NULL, &memory), KNUM_OK);
    CHECK_NUMBER(power_of_two(ctx, 64), TWO_TO_THE_64);
    CHECK_INT(memory.requests, 4);
    knum_ctx_free(ctx);
    CHECK_NUMBER(made[0], "-9223372036854775808");
    CHECK_NUMBER(made[1], "18446744073709551615");
    CHECK_NUMBER(made[2], "1e-40");
    knum_release(made[3]);
    CHECK_INT(memory.used, 0);
}

static void each_part_goes_back_to_its_maker(void) {
    pool first = {0}, second = {0};
    knum_ctx *a = on(&first), *b = on(&second);
    knum_t part = power_of_two(a, 128);
    size_t size = first.used;
    knum_ctx_free(a);
    knum_t z = knum_make_rectangular(b, part, num(TWO_TO_THE_64));
    knum_release(part);
    knum_ctx_free(b);
    CHECK(first.used == size && second.used > 0 && second.used <= KNUM_MAX_LINKED_BYTES);
    CHECK_NUMBER(z, TWO_TO_THE_128 "+" TWO_TO_THE_64 "i");
    CHECK(first.used == 0 && second.used == 0);
}

static void an_accumulator_moves_to_the_calls_allocator(void) {
    pool first = {0}, second = {0};
    knum_ctx *a = on(&first), *b = on(&second);
    knum_t acc = power_of_two(NULL, 64), word = knum_from_i64(INT64_C(1) << 32);
    CHECK_INT(knum_mul_assign(a, &acc, word), KNUM_OK);
    CHECK_INT(first.used, knum_heap_size(acc));
    size_t requests = first.requests;
    for (int i = 0; i < 1000; i++) CHECK_INT(knum_mul_assign(b, &acc, word), KNUM_OK);
    CHECK(first.used == 0 && first.requests == requests);
    CHECK(second.used == knum_heap_size(acc) && second.requests < 50);

    second.refusing = true;
    knum_t expected = power_of_two(NULL, 64 + 32 * 1001);
    CHECK_INT(knum_mul_assign(b, &acc, expected), KNUM_ERR_OUT_OF_MEMORY);
    CHECK_INT(knum_sub_assign(NULL, &acc, expected), KNUM_OK);
    CHECK_NUMBER(acc, "0");
    CHECK_INT(second.used, 0);
    knum_release(expected);
    knum_ctx_free(a);
    knum_ctx_free(b);
}

static void an_allocator_may_release_numbers(void) {
    pool memory = {0};
    knum_ctx *ctx = on(&memory);
    knum_t garbage = power_of_two(ctx, 64);
    memory.garbage = garbage;
    CHECK_NUMBER(power_of_two(ctx, 128), TWO_TO_THE_128);
    CHECK_INT(memory.used, 0);
    knum_ctx_free(ctx);
}

/* Constants would outlive the call, which a collector or an arena could not know. */
static void long_floats_leave_only_their_results(void) {
    pool memory = {0};
    knum_ctx *ctx = on(&memory);
    CHECK_INT(knum_ctx_set_precision(ctx, 20000), KNUM_OK);
    knum_t pi = knum_pi_in(ctx), log = knum_log(ctx, pi);
    CHECK(knum_heap_size(log) >= 20000 / 8);
    CHECK_INT(memory.used, knum_heap_size(pi) + knum_heap_size(log));
    memory.refusing = true;
    CHECK_ERROR(knum_add(ctx, pi, log), KNUM_ERR_OUT_OF_MEMORY, -1);
    CHECK_ERROR(knum_pi_in(ctx), KNUM_ERR_OUT_OF_MEMORY, -1);
    knum_ctx_free(ctx);
    knum_release(pi);
    knum_release(log);
    CHECK_INT(memory.used, 0);
}

static void a_misaligned_block_is_given_back(void) {
    pool memory = {.offset = 4};
    knum_ctx *ctx = on(&memory);
    char message[128];
    knum_error_message(power_of_two(ctx, 128), NULL, message, sizeof message, NULL);
    CHECK_TEXT(message, "the allocator gave a block that is not aligned to 8 bytes");
    CHECK(memory.used == 0 && memory.requests == 1);
    knum_ctx_free(ctx);
}

static void a_context_lives_in_its_allocator(void) {
    pool memory = {0};
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_KAWA, from_pool, &memory);
    size_t own = memory.used;
    CHECK(own > 0);
    CHECK_INT(knum_ctx_dialect(ctx), KNUM_DIALECT_KAWA);
    knum_t power = power_of_two(ctx, 128);
    CHECK_INT(memory.used, own + knum_heap_size(power));
    knum_ctx_free(ctx);
    CHECK_INT(memory.used, knum_heap_size(power));
    CHECK_NUMBER(power, TWO_TO_THE_128);
    CHECK_INT(memory.used, 0);
}

static void a_context_that_cannot_be_made_is_null(void) {
    pool full = {.refusing = true}, misaligned = {.offset = 4}, sound = {0};
    CHECK(!knum_ctx_new_in(KNUM_DIALECT_R7RS, from_pool, &full) && full.requests == 1);
    CHECK(!knum_ctx_new_in(KNUM_DIALECT_R7RS, from_pool, &misaligned) && misaligned.used == 0);
    CHECK(!knum_ctx_new_in(KNUM_DIALECT_T + 1, from_pool, &sound) && sound.used == 0);
}

static void a_context_goes_back_to_its_maker(void) {
    pool first = {0}, second = {0};
    /* The second has no function, and so is the system's. */
    knum_ctx *made[] = {knum_ctx_new_in(KNUM_DIALECT_R7RS, from_pool, &first),
                        knum_ctx_new_in(KNUM_DIALECT_R7RS, NULL, &first)};
    for (size_t i = 0; i < COUNT(made); i++) {
        CHECK_INT(knum_ctx_set_allocator(made[i], from_pool, &second), KNUM_OK);
        CHECK_NUMBER(power_of_two(made[i], 128), TWO_TO_THE_128);
        knum_ctx_free(made[i]);
    }
    CHECK(first.requests == 1 && first.used == 0);
    CHECK(second.requests >= 2 && second.used == 0);
}

void run_tests(void) {
    a_context_lives_in_its_allocator();
    a_context_that_cannot_be_made_is_null();
    a_context_goes_back_to_its_maker();
    if (build_has("table") && build_has("flonums")) constructors_take_a_context();
    if (build_has("complex")) each_part_goes_back_to_its_maker();
    if (is_whole_build()) long_floats_leave_only_their_results();
    an_accumulator_moves_to_the_calls_allocator();
    an_allocator_may_release_numbers();
    a_misaligned_block_is_given_back();
}
