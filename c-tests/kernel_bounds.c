/* Kernel's bounded reals. 1/3 lies between 0.3333333333333333 and 0.33333333333333337. */
#include "check.h"

static const example parts[] = {
    {"(define third (real->inexact 1/3)) (get-real-internal-bounds third)",
     "(0.3333333333333333 0.33333333333333337)"},
    {"(get-real-exact-bounds third)",
     "(6004799503160661/18014398509481984 3002399751580331/9007199254740992)"},
    {"(get-real-internal-bounds 1/3) (get-real-exact-bounds #e+infinity)",
     "(1/3 1/3)\n(#e+infinity #e+infinity)"},
    {"(get-real-internal-bounds 1.5) (get-real-exact-bounds #real)",
     "(#i-infinity #i+infinity)\n(#e-infinity #e+infinity)"},
    {"(get-real-exact-bounds #undefined)",
     "error: get-real-exact-bounds: argument 1: not a real number"},
    {"(get-real-internal-primary 1/3) (get-real-exact-primary 0.5) (real->exact #i-infinity)",
     "1/3\n1/2\n#e-infinity"},
    {"(robust? (get-real-internal-primary 1.5)) (get-real-exact-bounds (get-real-internal-primary 1.5))",
     "#t\n(3/2 3/2)"},
    {"(get-real-internal-primary #real)",
     "error: get-real-internal-primary: argument 1: no primary value"},
    {"(real->exact #undefined)", "error: real->exact: argument 1: no primary value"},
    {"(real->inexact #e+infinity) (robust? (real->inexact 1.5))", "#i+infinity\n#f"},
    {"(get-real-internal-bounds (real->inexact (expt 10 400)))",
     "(1.7976931348623157e308 #i+infinity)"},
    {"(get-real-internal-bounds (real->inexact (expt 10 -400)))", "(0.0 5.0e-324)"},
    {"(make-inexact 1 2 3) (robust? (make-inexact 1 2 3)) (robust? (make-inexact 1 2.0 3)) (make-inexact 1 #real 3)",
     "2.0\n#t\n#f\n#real"},
    {"(get-real-exact-bounds (make-inexact 5 2 1)) (get-real-exact-bounds (make-inexact 1.0 2 3))",
     "(2 2)\n(#e-infinity 3)"},
    {"(get-real-internal-bounds (make-inexact 1 1/3 0))",
     "(0.3333333333333333 0.33333333333333337)"},
    {"(get-narrow-arithmetic?) (robust? 0.1) (robust? (with-narrow-arithmetic #t 0.1))",
     "#f\n#f\n#t"},
    {"(with-narrow-arithmetic #t (get-real-internal-bounds 0.1))", "(0.09999999999999999 0.1)"},
    {"(with-narrow-arithmetic #t (get-real-exact-bounds (+ 0.5 #i1/4)))", "(3/4 3/4)"},
    {"(with-narrow-arithmetic #t (get-real-internal-bounds (inexact 1/3)))",
     "(0.3333333333333333 0.33333333333333337)"},
};

static const example operations[] = {
    {"(define x (make-inexact 1 2 3)) (define z (make-inexact -1 1 2))", ""},
    {"(define y (+ x 1/2)) (get-real-exact-bounds y) (robust? y)", "(3/2 7/2)\n#t"},
    {"(define y (- x x)) (get-real-exact-bounds y) (robust? y)", "(-2 2)\n#t"},
    {"(define y (* x z)) (get-real-exact-bounds y) (robust? y)", "(-3 6)\n#t"},
    {"(define y (/ z 4)) (get-real-exact-bounds y) (robust? y)", "(-1/4 1/2)\n#t"},
    {"(define y (square z)) (get-real-exact-bounds y) (robust? y)", "(0 4)\n#t"},
    {"(define y (abs z)) (get-real-exact-bounds y) (robust? y)", "(0 2)\n#t"},
    {"(define y (max x z)) (get-real-exact-bounds y) (robust? y)", "(1 3)\n#t"},
    {"(define y (min x 3/2)) (get-real-exact-bounds y) (robust? y)", "(1 3/2)\n#t"},
    {"(define y (+ x 1.0)) (get-real-exact-bounds y) (robust? y)", "(#e-infinity #e+infinity)\n#f"},
    {"(define y (+ x (make-inexact 1 1.0 1))) (get-real-exact-bounds y) (robust? y)", "(2 4)\n#f"},
    {"(define y (/ x z)) (get-real-exact-bounds y) (robust? y)", "(#e-infinity #e+infinity)\n#f"},
    {"(define y (/ x (make-inexact 0 1 2))) (get-real-exact-bounds y) (robust? y)",
     "(1/2 #e+infinity)\n#f"},
    {"(define y (/ x (make-inexact -2 -1 0))) (get-real-exact-bounds y) (robust? y)",
     "(#e-infinity -1/2)\n#f"},
    {"(define y (* x #e+infinity)) (get-real-exact-bounds y) (robust? y)",
     "(#e+infinity #e+infinity)\n#t"},
    {"(define y (* z #e+infinity)) (get-real-exact-bounds y) (robust? y)",
     "(#e-infinity #e+infinity)\n#f"},
    {"(define y (floor (/ x 2))) (get-real-exact-bounds y) (robust? y)", "(0 1)\n#t"},
    {"(define y (round (/ x 2))) (get-real-exact-bounds y) (robust? y)", "(0 2)\n#t"},
    {"(define y (div x 2)) (get-real-exact-bounds y) (robust? y)", "(0 1)\n#t"},
    {"(define y (mod x 2)) (get-real-exact-bounds y) (robust? y)", "(0 2)\n#t"},
    {"(define y (mod x 8)) (get-real-exact-bounds y) (robust? y)", "(1 3)\n#t"},
    {"(define y (mod0 x 4)) (get-real-exact-bounds y) (robust? y)", "(-2 2)\n#t"},
    {"(define y (div x z)) (get-real-exact-bounds y) (robust? y)", "(#e-infinity #e+infinity)\n#f"},
    {"(define y (denominator x)) (get-real-exact-bounds y) (robust? y)", "(1 #e+infinity)\n#t"},
    {"(define y (numerator x)) (get-real-exact-bounds y) (robust? y)", "(1 #e+infinity)\n#t"},
    {"(define y (numerator z)) (get-real-exact-bounds y) (robust? y)",
     "(#e-infinity #e+infinity)\n#t"},
    {"(define y (denominator (real->inexact 3/4))) (get-real-exact-bounds y) (robust? y)",
     "(4 4)\n#t"},
    {"(define y (rationalize x 1/2)) (get-real-exact-bounds y) (robust? y)", "(1/2 7/2)\n#t"},
    {"(define y (simplest-rational x 5)) (get-real-exact-bounds y) (robust? y)", "(1 5)\n#t"},
    {"(define y (gcd (real->inexact 4) 6)) (get-real-exact-bounds y) (robust? y)", "(2 2)\n#t"},
    {"(define y (* . #0=((/ x 4) . #0#))) (get-real-exact-bounds y) (robust? y)", "(0 0)\n#t"},
    {"(define y (* . #0=(x . #0#))) (get-real-exact-bounds y) (robust? y)", "(0 #e+infinity)\n#f"},
    {"(get-real-internal-bounds (rationalize (real->inexact 5/16) 1/10))",
     "(0.3333333333333333 0.33333333333333337)"},
    {"(=? x 2) (<? z x) (integer? x) (zero? (make-inexact -1 0 1))", "#t\n#t\n#t\n#t"},
};

static knum_t kernel(const char *source) { return evaluated(KNUM_DIALECT_KERNEL, source); }

/* The values keep their meaning; the context's dialect decides spelling, and what a NaN does. */
static void under_another_dialect(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_KERNEL);
    knum_t infinity = knum_exact_infinity(1), x = kernel("(make-inexact 1 2 3)");
    int64_t n;
    double value;
    CHECK_NUMBER(infinity, "+inf.0");
    CHECK_NUMBER(knum_no_primary_value(), "+nan.0");
    CHECK_NUMBER(knum_undefined(), "+nan.0");
    CHECK_NUMBER_IN(ctx, knum_add(NULL, infinity, num("1")), "#e+infinity");
    CHECK_NUMBER_IN(ctx, knum_add(NULL, knum_undefined(), num("1")), "#undefined");
    CHECK_INT(knum_kind_of(knum_sub(NULL, infinity, infinity)), KNUM_KIND_FLONUM);
    CHECK_INT(knum_lt(NULL, knum_no_primary_value(), num("1")), 0);
    CHECK_INT(knum_lt(ctx, num("+nan.0"), num("1")), KNUM_ERR_NO_PRIMARY_VALUE);
    CHECK_INT(knum_to_f64(NULL, knum_exact_infinity(-1), &value), KNUM_OK);
    CHECK_DOUBLE(value, -1.0 / 0.0);
    CHECK_INT(knum_to_i64(infinity, &n), KNUM_ERR_TYPE);
    CHECK_ERROR(knum_gcd(NULL, infinity, num("2")), KNUM_ERR_TYPE, 0);
    CHECK_ERROR(knum_add(ctx, num("+i"), num("1")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_expt(ctx, num("2"), num("+i")), KNUM_ERR_DOMAIN, 1);
    CHECK_ERROR(knum_mul_n(ctx, (knum_t[]){x, x, num("+i")}, 3), KNUM_ERR_DOMAIN, 2);
    knum_t doubled = knum_add(NULL, x, x);
    CHECK_INT(knum_eqv(doubled, kernel("(make-inexact 2 4 6)")), 1);
    CHECK_NUMBER(doubled, "4.0");
    knum_ctx_free(ctx);
}

static void direct_calls(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_KERNEL);
    knum_t x = knum_make_inexact(ctx, num("1/2"), num("1"), num("3/2")), lower, upper;
    CHECK_INT(knum_real_exact_bounds(ctx, x, &lower, &upper), KNUM_OK);
    CHECK_NUMBER(lower, "1/2");
    CHECK_NUMBER(upper, "3/2");
    CHECK_INT(knum_real_internal_bounds(ctx, x, &lower, &upper), KNUM_OK);
    CHECK_NUMBER(lower, "0.5");
    CHECK_NUMBER(upper, "1.5");
    CHECK_NUMBER(knum_real_exact_primary(ctx, x), "1");
    CHECK_NUMBER(knum_real_internal_primary(ctx, x), "1.0");
    CHECK_NUMBER(knum_real_to_inexact(ctx, num("1/4")), "0.25");
    CHECK_INT(knum_is_robust(ctx, x), 1);
    CHECK_INT(knum_is_undefined(ctx, knum_undefined()), 1);
    knum_release(x);

    const knum_t list[] = {num("6"), num("2"), num("1/4")};
    CHECK_NUMBER_IN(ctx, knum_add_cyclic(ctx, list, 3, 2), "#e+infinity");
    CHECK_NUMBER_IN(ctx, knum_sub_cyclic(ctx, list, 3, 1), "#e-infinity");
    CHECK_NUMBER_IN(ctx, knum_mul_cyclic(ctx, list, 3, 2), "0");
    CHECK_NUMBER_IN(ctx, knum_divide_cyclic(ctx, list, 3, 0), "12");
    CHECK_ERROR(knum_add_cyclic(ctx, list, 3, 4), KNUM_ERR_INVALID, -1);
    CHECK_ERROR(knum_sub_n(ctx, list, 1), KNUM_ERR_ARITY, -1);

    CHECK_INT(knum_ctx_set_strict(ctx, 7), 0);
    CHECK_INT(knum_ctx_strict(ctx), 1);
    CHECK_INT(knum_ctx_narrow(ctx), 0);
    CHECK_INT(knum_ctx_set_strict(ctx, 0), 1);
    CHECK_INT(knum_ctx_set_narrow(ctx, 1), 0);
    CHECK_INT(knum_ctx_narrow(ctx), 1);
    CHECK_INT(knum_ctx_set_narrow(NULL, 1), KNUM_ERR_NULL);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, parts);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, operations);
    under_another_dialect();
    direct_calls();
}
