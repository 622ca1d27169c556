/* The size limit and the interrupt callback, in the elementary functions. */
#include "check.h"

static int32_t stop(void *calls) { return ++*(int *)calls; }

/* Each row's power has a longest integer of exactly `bits`. */
static const struct {
    const char *base, *exponent;
    uint64_t bits;
} powers[] = {
    {"2", "1000", 1001},        {"1+65536i", "-10", 321},   {"3", "1000", 1585},
    {"2/3", "-1000", 1585},     {"27", "1000/3", 1585},     {"1+i", "2000", 1001},
    {"1/2+1/2i", "2001", 1002}, {"3/5+4/5i", "1000", 2322}, {"+1/3i", "1000", 1585},
};

static void powers_meet_the_limit(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    for (size_t i = 0; i < COUNT(powers); i++) {
        knum_t base = num(powers[i].base), exponent = num(powers[i].exponent);
        knum_ctx_set_max_bits(ctx, powers[i].bits);
        knum_t power = knum_expt(ctx, base, exponent);
        CHECK_INT(knum_status_of(power), KNUM_OK);
        knum_release(power);
        knum_ctx_set_max_bits(ctx, powers[i].bits - 1);
        CHECK_ERROR(knum_expt(ctx, base, exponent), KNUM_ERR_TOO_LARGE, -1);
    }
    knum_ctx_free(ctx);
}

static void intermediates_ignore_the_limit(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_ctx_set_max_bits(ctx, KNUM_LOWEST_MAX_BITS);
    CHECK_NUMBER(knum_exp(ctx, num("1/3")), "1.3956124250860895");
    CHECK_NUMBER(knum_expt(ctx, num("1/3"), num("100.0")), "1.9403252174826328e-48");
    knum_ctx_free(ctx);
}

static void long_work_stops(void) {
    int calls = 0;
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_t huge = evaluated(KNUM_DIALECT_R7RS, "(expt 3 300000)");
    knum_ctx_set_interrupt(ctx, stop, &calls);
    CHECK_ERROR(knum_sin(ctx, huge), KNUM_ERR_INTERRUPTED, -1);
    CHECK_ERROR(knum_expt(ctx, huge, num("1/3")), KNUM_ERR_INTERRUPTED, -1);
    CHECK_ERROR(knum_expt(ctx, num("0.6+0.8i"), huge), KNUM_ERR_INTERRUPTED, -1);
    CHECK_INT(calls, 3);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    powers_meet_the_limit();
    intermediates_ignore_the_limit();
    long_work_stops();
}
