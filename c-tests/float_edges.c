/* Singles and long floats at their limits. tests/robustness/ takes them through every call. */
#include "check.h"
#include <string.h>

static knum_t r7rs(const char *source) { return evaluated(KNUM_DIALECT_R7RS, source); }

static const example far_exponents[] = {
    {"(define vast (scale-float (to-precision 1 100) (expt 10 15)))", ""},
    {"(decode-float (* vast 3 vast)) (decode-float (sqrt (/ vast)))",
     "3 2000000000000000\n1 -500000000000000"},
    {"(= (+ vast 1) vast) (> vast (expt 10 400)) (< 0 (/ vast) 5e-324)", "#t\n#t\n#t"},
    {"(integer? vast) (even? vast) (modulo vast 7) (ceiling (/ vast))", "#t\n#t\n2.0\n1.0"},
    {"(log2 vast) (exp vast) (exp (- vast)) (tanh vast)", "1000000000000000.0\n+inf.0\n0.0\n1.0"},
    {"(expt vast 5) (expt (- vast) -5)", "+inf.0\n-0.0"},
    {"(exact vast)", "error: exact: result too large"},
    {"(exact (/ vast))", "error: exact: result too large"},
    {"(sin vast)", "error: sin: result too large"},
};

/* The answers that doubles give. */
static const example zero_remainders[] = {
    {"(modulo (single -0.0) +inf.0) (remainder (to-precision -0.0 100) -inf.0)", "0.0\n0.0"},
};

static void a_nan_has_no_primary_value_in_kernel(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_KERNEL);
    knum_t rounded = knum_round_to_places(ctx, r7rs("(single +nan.0)"), 0, KNUM_ROUNDING_FLOOR);
    CHECK_INT(knum_kind_of(rounded), KNUM_KIND_NO_PRIMARY_VALUE);
    knum_ctx_free(ctx);
}

/* To first order, (x + iy)^w is (iy)^w (1 - iwx/y) for a tiny x, and x^w (1 + iwy/x) for a tiny y.
 */
static const example powers_beside_an_axis[] = {
    {"(define tiny (scale-float (to-precision 1 100) (- (expt 10 15))))", ""},
    {"(= (expt (make-rectangular tiny 1) 2) (make-rectangular -1 (* 2 tiny)))", "#t"},
    {"(= (expt (make-rectangular tiny -1) -3) (make-rectangular (* -3 tiny) -1))", "#t"},
    {"(= (expt (make-rectangular -1 tiny) 1/2) (make-rectangular (/ tiny 2) 1))", "#t"},
    {"(= (expt (make-rectangular -1 tiny) 100001) (make-rectangular -1 (* 100001 tiny)))", "#t"},
};

static int stop_when_spent(void *steps) { return --*(int *)steps < 0; }

static void a_huge_precision_is_refused(void) {
    static const uint64_t huge[] = {KNUM_DEFAULT_MAX_BITS + 1, UINT64_C(1) << 63, UINT64_MAX};
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    /* Any work would be interrupted. */
    int steps = 0;
    knum_ctx_set_interrupt(ctx, stop_when_spent, &steps);
    for (size_t i = 0; i < COUNT(huge); i++) {
        CHECK_INT(knum_ctx_set_precision(ctx, huge[i]), KNUM_ERR_TOO_LARGE);
        CHECK_ERROR(knum_to_precision(ctx, num("1/3"), huge[i]), KNUM_ERR_TOO_LARGE, -1);
    }
    for (uint64_t bits = 0; bits < 2; bits++) {
        CHECK_INT(knum_ctx_set_precision(ctx, bits), KNUM_ERR_INVALID);
        CHECK_ERROR(knum_to_precision(ctx, num("1/3"), bits), KNUM_ERR_DOMAIN, 1);
    }
    CHECK_INT(knum_ctx_precision(ctx), 53);
    knum_ctx_set_markers(ctx, 1);
    const char *wide = "0.1|99999999999999999999999";
    CHECK_ERROR(knum_from_string(ctx, wide, strlen(wide), 10), KNUM_ERR_TOO_LARGE, -1);

    CHECK_INT(knum_ctx_set_precision(ctx, KNUM_DEFAULT_MAX_BITS), KNUM_OK);
    CHECK_INT(knum_ctx_set_max_bits(ctx, 100), KNUM_OK);
    CHECK_ERROR(knum_pi_in(ctx), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(knum_sqrt(ctx, num("2")), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(knum_from_string(ctx, "0.1", 3, 10), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(knum_add(ctx, r7rs("(to-precision 1 101)"), num("1")), KNUM_ERR_TOO_LARGE, -1);
    CHECK_NUMBER(knum_add(ctx, r7rs("(to-precision 1 100)"), num("1")), "2.0");
    knum_ctx_free(ctx);
}

static void strict_arithmetic_knows_each_range(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_t top = r7rs("(scale-float (to-precision 1/2 100) (expt 2 52))"), two = num("2");
    knum_t least = r7rs("(scale-float (to-precision 1 100) (- (expt 2 52)))");
    CHECK_NUMBER(knum_mul(ctx, top, two), "+inf.0");
    CHECK_NUMBER(knum_divide(ctx, least, two), "0.0");
    knum_ctx_set_strict(ctx, 1);
    CHECK_NUMBER(knum_mul(ctx, top, least), "0.5");
    CHECK_ERROR(knum_mul(ctx, top, two), KNUM_ERR_OVERFLOW, -1);
    CHECK_ERROR(knum_divide(ctx, least, two), KNUM_ERR_UNDERFLOW, -1);
    CHECK_ERROR(knum_mul(ctx, knum_from_f32(3e38f), two), KNUM_ERR_OVERFLOW, -1);
    CHECK_ERROR(knum_divide(ctx, r7rs("(single 1e-45)"), two), KNUM_ERR_UNDERFLOW, -1);
    knum_ctx_free(ctx);
}

static void a_budget_of_steps_stops_long_work(void) {
    static knum_t (*const functions[])(knum_ctx *, knum_t) = {knum_sqrt, knum_exp,  knum_log,
                                                              knum_sin,  knum_atan, knum_asinh};
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    int steps;
    knum_ctx_set_interrupt(ctx, stop_when_spent, &steps);
    knum_ctx_set_precision(ctx, 10000000);
    for (size_t i = 0; i < COUNT(functions) + 2; i++) {
        steps = 3;
        knum_t result = i < COUNT(functions) ? functions[i](ctx, num("7/3"))
                        : i % 2              ? knum_pi_in(ctx)
                                             : knum_e_in(ctx);
        CHECK_ERROR(result, KNUM_ERR_INTERRUPTED, -1);
        CHECK_INT(steps, -1);
    }
    /* No half-made constant stays behind. */
    knum_ctx_set_precision(ctx, 5000);
    knum_ctx_set_interrupt(ctx, NULL, NULL);
    knum_t pi = knum_pi_in(ctx);
    CHECK_INT(knum_eqv(pi, r7rs("(acos (to-precision -1 5000))")), 1);
    knum_release(pi);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, far_exponents);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, zero_remainders);
    a_nan_has_no_primary_value_in_kernel();
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, powers_beside_an_axis);
    a_huge_precision_is_refused();
    strict_arithmetic_knows_each_range();
    a_budget_of_steps_stops_long_work();
}
