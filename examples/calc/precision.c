/* The options that say how inexact results are computed. */
#include "calc.h"
#include <stdlib.h>
#include <string.h>

/* The Makefile names the chapters that a build leaves out, whose functions would not link. */
#ifdef KNUM_CALC_NO_LONG_FLOATS
#define knum_ctx_set_precision(ctx, bits) ((void)(ctx), (void)(bits), KNUM_ERR_LEFT_OUT)
#define knum_ctx_set_rounding(ctx, mode) ((void)(ctx), (void)(mode), KNUM_ERR_LEFT_OUT)
#ifdef KNUM_CALC_NO_SINGLES
#define knum_ctx_set_markers(ctx, on) ((void)(ctx), KNUM_ERR_LEFT_OUT)
#endif
#endif

/* With these, the errors of a short calculation seldom reach the last digit that is shown. */
#define SPARE_BITS 32
/* So that asking for few digits is never less accurate than doubles. */
#define FEWEST_BITS 64
/* 10^9 * log2(10), rounded up. */
#define BITS_IN_BILLION_DIGITS UINT64_C(3321928095)
#define BILLION 1000000000

/* In the order of the KNUM_ROUNDING_ codes. */
static const char *const modes[] = {
    "half-even", "half-away", "half-toward-zero", "floor", "ceiling", "truncate", "away"};

static bool succeeds(int status, const char *chapter, failure *error) {
    return status >= 0 || fail(error, 0, "needs a build of knum with %s", chapter);
}

static bool read_count(const char *text, uint64_t least, uint64_t most, uint64_t *count,
                       failure *error) {
    *count = text[strspn(text, "0123456789")] ? 0 : strtoull(text, NULL, 10);
    return (least <= *count && *count <= most) || fail(error, 0, "needs a count from %lu to %lu",
                                                       (unsigned long)least, (unsigned long)most);
}

bool set_precision(interpreter *calc, const char *count, failure *error) {
    uint64_t bits;
    return read_count(count, 2, knum_ctx_max_bits(calc->ctx), &bits, error) &&
           succeeds(knum_ctx_set_precision(calc->ctx, bits), "long-floats", error);
}

bool set_digits(interpreter *calc, const char *count, failure *error) {
    uint64_t room = knum_ctx_max_bits(calc->ctx) - SPARE_BITS - 1, digits;
    if (!read_count(count, 1, room * BILLION / BITS_IN_BILLION_DIGITS, &digits, error))
        return false;
    uint64_t bits = digits * BITS_IN_BILLION_DIGITS / BILLION + 1 + SPARE_BITS;
    if (bits < FEWEST_BITS) bits = FEWEST_BITS;
    calc->digits = (unsigned long)digits;
#ifdef KNUM_CALC_NO_FORMATS
    return succeeds(KNUM_ERR_LEFT_OUT, "formats and long-floats", error);
#else
    return succeeds(knum_ctx_set_precision(calc->ctx, bits), "long-floats", error);
#endif
}

bool set_rounding(interpreter *calc, const char *name, failure *error) {
    for (knum_rounding mode = 0; mode < (knum_rounding)(sizeof modes / sizeof *modes); mode++) {
        if (!same_name(name, modes[mode])) continue;
        calc->rounding = mode;
        return succeeds(knum_ctx_set_rounding(calc->ctx, mode), "long-floats", error);
    }
    return fail(error, 0,
                "needs half-even, half-away, half-toward-zero, floor, ceiling, truncate "
                "or away");
}

bool set_markers(interpreter *calc, const char *unused, failure *error) {
    (void)unused;
    return succeeds(knum_ctx_set_markers(calc->ctx, 1), "singles or long-floats", error);
}
