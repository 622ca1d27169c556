/* Kernel's special values, strict arithmetic and bounds, through the elementary functions. */
#include "check.h"

static const example special_values[] = {
    {"(sqrt -4)", "#undefined"},
    {"(log -1.0)", "#undefined"},
    {"(asin 2)", "#undefined"},
    {"(log 2 -2)", "#undefined"},
    {"(expt -8 1/3)", "#undefined"},
    {"(sqrt #e-infinity)", "#undefined"},
    {"(sqrt #e+infinity)", "#e+infinity"},
    {"(exp #e+infinity)", "#e+infinity"},
    {"(exp #e-infinity)", "0"},
    {"(exp #i-infinity)", "0.0"},
    {"(log #e+infinity)", "#e+infinity"},
    {"(log #e+infinity 1/2)", "#e-infinity"},
    {"(log 2 #e+infinity)", "0"},
    {"(tanh #e-infinity)", "-1"},
    {"(atan #e+infinity)", "1.5707963267948966"},
    {"(atan 1 #e+infinity)", "0"},
    {"(atan #e+infinity #e+infinity)", "#real"},
    {"(sin #e+infinity)", "#real"},
    {"(cos #real)", "#real"},
    {"(exp #undefined)", "#undefined"},
    {"(atan #real #undefined)", "#undefined"},
    {"(expt #undefined 0)", "#undefined"},
    {"(expt 0 #undefined)", "#undefined"},
    {"(expt 2 #real)", "#real"},
    {"(expt 0 0)", "1"},
    {"(expt 0 -1)", "0"},
    {"(expt 0.0 -1.5)", "0.0"},
    {"(expt 1/2 #e+infinity)", "0"},
    {"(expt 2 #e+infinity)", "#e+infinity"},
    {"(expt -2 #e+infinity)", "#real"},
    {"(expt #e-infinity 3)", "#e-infinity"},
    {"(expt #e+infinity 0)", "1"},
    {"(magnitude #e-infinity)", "#e+infinity"},
    {"(angle #e+infinity)", "0"},
};

static const example strict[] = {
    {"(with-strict-arithmetic #t (exp 710))", "error: exp: overflow"},
    {"(with-strict-arithmetic #t (exp -746.0))", "error: exp: underflow"},
    {"(with-strict-arithmetic #t (sinh -1000.0))", "error: sinh: overflow"},
    {"(with-strict-arithmetic #t (expt 10.0 400))", "error: expt: overflow"},
    {"(with-strict-arithmetic #t (expt -0.1 401))", "error: expt: underflow"},
    {"(with-strict-arithmetic #t (sin (/ 1 (expt 10 400))))", "error: sin: underflow"},
    {"(with-strict-arithmetic #t (sqrt (* 2 (expt 10 700))))", "error: sqrt: overflow"},
    {"(with-strict-arithmetic #t (atan 1.0e-300 1.0e300))", "error: atan: underflow"},
    {"(with-strict-arithmetic #t (sqrt -1))", "error: sqrt: no primary value"},
    {"(with-strict-arithmetic #t (sin #e+infinity))", "error: sin: no primary value"},
    {"(with-strict-arithmetic #t (exp #i+infinity))", "#i+infinity"},
    {"(with-strict-arithmetic #t (log 0.0))", "#i-infinity"},
    {"(with-strict-arithmetic #t (log 1.0))", "0.0"},
    {"(with-strict-arithmetic #t (expt 0.0 2))", "0.0"},
};

static const example bounds[] = {
    {"(robust? (sqrt 2))", "#f"},
    {"(robust? (with-narrow-arithmetic #t (sqrt 2)))", "#t"},
    {"(robust? (with-narrow-arithmetic #t (expt 2 1/3)))", "#t"},
    {"(robust? (with-narrow-arithmetic #t (log 3 2)))", "#t"},
    {"(robust? (with-narrow-arithmetic #t (atan 1 2)))", "#t"},
    {"(get-real-internal-bounds (with-narrow-arithmetic #t (sqrt 2)))",
     "(1.414213562373095 1.4142135623730951)"},
    {"(get-real-exact-bounds (sqrt (make-inexact 4 5 9)))", "(2 3)"},
    /* Domain edges, extrema and poles. */
    {"(get-real-exact-bounds (sqrt (make-inexact -1 1 4)))", "(0 2)"},
    {"(robust? (sqrt (make-inexact -1 1 4)))", "#f"},
    {"(robust? (sqrt (make-inexact 0 1 4)))", "#t"},
    {"(robust? (asin (make-inexact 0 1 2)))", "#f"},
    {"(get-real-exact-bounds (log (make-inexact 0 1 1)))", "(#e-infinity 0)"},
    {"(robust? (log (make-inexact 0 1 1)))", "#f"},
    {"(get-real-exact-bounds (sin (make-inexact 0 1 3)))", "(0 1)"},
    {"(get-real-exact-bounds (cos (make-inexact 0 1 4)))", "(-1 1)"},
    {"(get-real-exact-bounds (sin (make-inexact 0 1 #e+infinity)))", "(-1 1)"},
    {"(get-real-exact-bounds (exp (make-inexact #e-infinity 0 0)))", "(0 1)"},
    {"(get-real-exact-bounds (tan (make-inexact 1 1 2)))", "(#e-infinity #e+infinity)"},
    {"(robust? (tan (make-inexact 1 1 2)))", "#f"},
    {"(robust? (tan (make-inexact 2 3 4)))", "#t"},
    {"(get-real-internal-bounds (atan (make-inexact -1 1 1) -1))",
     "(-3.1415926535897936 3.1415926535897936)"},
    {"(robust? (atan (make-inexact -1 1 1) (make-inexact 0 1 1)))", "#f"},
    {"(get-real-exact-bounds (log 2 (make-inexact 1/2 2 2)))", "(#e-infinity #e+infinity)"},
    {"(get-real-exact-bounds (expt (make-inexact -1 1 1) 2))", "(0 1)"},
    {"(get-real-exact-bounds (expt (make-inexact -1 1 1) 3))", "(-1 1)"},
    {"(robust? (expt (make-inexact -1 1 1) 3))", "#t"},
    {"(get-real-exact-bounds (expt (make-inexact -1 1 1) -1))", "(#e-infinity #e+infinity)"},
    {"(robust? (expt (make-inexact -1 1 1) -1))", "#f"},
    {"(get-real-exact-bounds (expt (make-inexact -1 1 1) 1/2))", "(0 1)"},
    {"(get-real-exact-bounds (expt -1 (make-inexact 2 2 3)))", "(-1 1)"},
    {"(robust? (expt -1 (make-inexact 2 2 3)))", "#f"},
};

/* Bounds change no primary value, and a true zero has no side of a cut. */
static const example poles_and_cuts[] = {
    {"(/ 1 (make-inexact -1 0 0)) (log 2 (make-inexact 1/2 1 1))", "+inf.0\n+inf.0"},
    {"(atan (make-inexact -1 0 0) (make-inexact 0 0 0))", "0.0"},
    {"(with-narrow-arithmetic #t (expt -0.0 -1))", "-inf.0"},
    {"(with-narrow-arithmetic #t (atan (* -1 0.0) -1))", "3.141592653589793"},
    {"(atan (real->inexact (/ -1 (expt 10 400))) -1)", "-3.141592653589793"},
    {"(atan (make-inexact -1 -0.0 0) 0)", "-1.5707963267948966"},
    {"(robust? (with-narrow-arithmetic #t (magnitude 1+i)))", "#t"},
    {"(robust? (with-narrow-arithmetic #t (angle 1+i)))", "#t"},
};

/* The root of two lies between 1.414213562373095 and the next double; a side may be 1 ulp wider. */
static void a_magnitude_has_close_bounds(void) {
    knum_t size = evaluated(KNUM_DIALECT_R6RS, "(with-narrow-arithmetic #t (magnitude 1+i))");
    knum_t lower, upper;
    CHECK_INT(knum_real_internal_bounds(NULL, size, &lower, &upper), KNUM_OK);
    CHECK_INT(knum_le(NULL, num("1.4142135623730947"), lower), 1);
    CHECK_INT(knum_le(NULL, lower, num("1.414213562373095")), 1);
    CHECK_INT(knum_le(NULL, num("1.4142135623730951"), upper), 1);
    CHECK_INT(knum_le(NULL, upper, num("1.4142135623730954")), 1);
    knum_release(lower);
    knum_release(upper);
}

/* IEEE 754's answer, which the export gives whatever the dialect makes of a NaN. */
static void one_to_the_power_nan_is_one(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_KERNEL);
    for (int is_strict = 0; is_strict <= 1; is_strict++) {
        knum_ctx_set_strict(ctx, is_strict);
        CHECK_NUMBER(knum_expt(ctx, num("1.0"), num("+nan.0")), "1.0");
    }
    knum_ctx_free(ctx);
}

void run_tests(void) {
    one_to_the_power_nan_is_one();
    a_magnitude_has_close_bounds();
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, poles_and_cuts);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, special_values);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, strict);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, bounds);
}
