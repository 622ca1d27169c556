/* What a host needs to bind the table: a dialect's own entries, and arguments from its own lists.
 */
#include "check.h"
#include <knum_inline.h>
#include <string.h>

static void own_entries_are_those_of_the_list(knum_dialect dialect) {
    knum_ctx *ctx = knum_ctx_new(dialect);
    const knum_procedure *entry;
    size_t own = 0;
    for (size_t index = 0; (entry = knum_procedure_at(ctx, index)); index++) {
        if (knum_procedure_is_own(ctx, entry)) CHECK(knum_procedure_own_at(ctx, own++) == entry);
    }
    CHECK(own > 0 || !is_whole_build());
    CHECK(!knum_procedure_own_at(ctx, own) && !knum_procedure_own_at(ctx, SIZE_MAX));
    knum_ctx_free(ctx);
}

static const knum_procedure *named(knum_ctx *ctx, const char *name) {
    return knum_procedure_find(ctx, name, strlen(name));
}

/* 2^62 + index, which needs its view. `data` counts the calls. */
static knum_t past_small(void *data, size_t index, knum_view *view) {
    CHECK_INT(index, (*(size_t *)data)++);
    return knum_view_i64(view, (INT64_C(1) << 62) + (int64_t)index);
}

static knum_t from_array(void *data, size_t index, knum_view *view) {
    return (void)view, ((knum_t *)data)[index];
}

static void *refuse(void *data, void *block, size_t old_size, size_t new_size) {
    return (void)data, (void)block, (void)old_size, (void)new_size, NULL;
}

static void any_number_of_arguments(void) {
    static const struct {
        size_t count;
        const char *sum;
    } sums[] = {{0, "0"},
                {1, "4611686018427387904"},
                {2, "9223372036854775809"},
                {16, "73786976294838206584"},
                {17, "78398662313265594504"},
                {100000, "461168601842743790350000"}};
    for (size_t i = 0; i < 2 * COUNT(sums); i++) {
        size_t calls = 0, count = sums[i / 2].count;
        knum_t sum;
        CHECK_INT(
            i % 2 ? knum_apply_from(NULL, named(NULL, "+"), past_small, &calls, count, 0, &sum)
                  : (knum_apply_from)(NULL, named(NULL, "+"), past_small, &calls, count, 0, &sum),
            KNUM_OK);
        CHECK_INT(calls, count);
        CHECK_NUMBER(sum, sums[i / 2].sum);
    }
}

static void results_and_errors_are_those_of_apply(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_t args[] = {num("-7"), num("2"), knum_object()}, results[KNUM_MAX_RESULTS];
    size_t calls = 0;
    CHECK_INT(knum_apply_from(ctx, named(ctx, "floor/"), from_array, args, 2, 0, results), KNUM_OK);
    CHECK_NUMBER(results[0], "-4");
    CHECK_NUMBER(results[1], "1");
    CHECK_INT(knum_apply_from(ctx, named(ctx, "<"), from_array, args, 2, 2, results), KNUM_OK);
    CHECK_INT(knum_to_bool(results[0]), 0);
    CHECK_INT(knum_apply_from(ctx, named(ctx, "+"), from_array, args, 3, 0, results),
              KNUM_ERR_TYPE);
    CHECK_ERROR(results[0], KNUM_ERR_TYPE, 2);
    CHECK_INT(knum_apply_from(ctx, NULL, from_array, args, 2, 0, results), KNUM_ERR_NULL);
    CHECK_INT(knum_apply_from(ctx, named(ctx, "+"), from_array, args, 3, 0, NULL), KNUM_ERR_NULL);
    CHECK_INT(knum_apply_from(ctx, named(ctx, "floor/"), NULL, NULL, 2, 0, results), KNUM_ERR_NULL);
    CHECK(knum_status_of(results[0]) == KNUM_ERR_NULL && results[1] == results[0]);
    CHECK_INT(knum_apply_from(ctx, named(ctx, "<"), past_small, &calls, SIZE_MAX, 0, results),
              KNUM_ERR_OUT_OF_MEMORY);

    knum_ctx_set_allocator(ctx, refuse, NULL);
    CHECK_INT(knum_apply_from(ctx, named(ctx, "<"), past_small, &calls, 1000, 0, results),
              KNUM_ERR_OUT_OF_MEMORY);
    CHECK_ERROR(knum_ctx_last_error(ctx), KNUM_ERR_OUT_OF_MEMORY, -1);
    CHECK_INT(knum_apply_from(ctx, named(ctx, "<"), past_small, &calls, 16, 0, results), KNUM_OK);
    CHECK_INT(knum_to_bool(results[0]), 1);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    FOR_EACH_DIALECT (dialect) own_entries_are_those_of_the_list(dialect);
    any_number_of_arguments();
    results_and_errors_are_those_of_apply();
}
