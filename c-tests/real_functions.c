/* The functions that take only reals or only raw doubles. Each inexact value is MPFR's. */
#include "check.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const knum_dialect dialects[] = {KNUM_DIALECT_R7RS,   KNUM_DIALECT_R6RS,
                                        KNUM_DIALECT_KAWA,   KNUM_DIALECT_LISPKIT,
                                        KNUM_DIALECT_KERNEL, KNUM_DIALECT_T};

static const example in_every_dialect[] = {
    {"(expm1 0) (log1p 0) (log2 1) (log10 1) (cbrt 0) (hypot 0 0)", "0\n0\n0\n0\n0\n0"},
    {"(log2 1024) (log2 1/8) (log2 (expt 2 61)) (log2 (expt 2 -5000))", "10\n-3\n61\n-5000"},
    {"(log10 1000) (log10 1/100) (log10 (expt 10 18)) (log10 (expt 10 400))", "3\n-2\n18\n400"},
    {"(cbrt -27) (cbrt -27/8) (cbrt (expt 10 18))", "-3\n-3/2\n1000000"},
    {"(- (cbrt (expt -7/3 3003)) (expt -7/3 1001))", "0"},
    {"(hypot 3 4) (hypot -5/7 12/7) (hypot 0 -2/3) (hypot 1/3 1/4)", "5\n13/7\n2/3\n5/12"},
    {"(/ (hypot (* 3 (expt 7 900)) (* 4 (expt 7 900))) (expt 7 900))", "5"},
    {"(log2 8.0) (log10 1000.0) (cbrt -8.0) (hypot 3.0 4.0)", "3.0\n3.0\n-2.0\n5.0"},
    {"(log2 0)", "error: log2: argument 1: outside the domain"},
    {"(log10 0)", "error: log10: argument 1: outside the domain"},
    {"(log1p -1)", "error: log1p: argument 1: outside the domain"},
};

/* Far outside the range, beside 0, 1 and -1, and beside midpoints. */
static const example nearest[] = {
    {"(expm1 1/3)", "0.3956124250860895"},
    {"(expm1 -1/3)", "-0.28346868942621073"},
    {"(expm1 1)", "1.7182818284590453"},
    {"(expm1 2129/3)", "1.6007271976128366e308"},
    {"(expm1 (/ (expt 10 40)))", "1e-40"},
    {"(expm1 (/ -7 (expt 10 320)))", "-7e-320"},
    {"(expm1 (* (+ 1 (expt 2 -53)) (expt 2 -900)))", "1.183052186166775e-271"},
    {"(expm1 (- (* (+ 1 (expt 2 -53)) (expt 2 -900))))", "-1.1830521861667747e-271"},
    {"(expm1 (expt 10 400))", "+inf.0"},
    {"(expm1 (- (expt 10 400)))", "-1.0"},
    {"(log1p 1/3)", "0.2876820724517809"},
    {"(log1p 1)", "0.6931471805599453"},
    {"(log1p -2/3)", "-1.0986122886681098"},
    {"(log1p (- (/ (expt 10 400)) 1))", "-921.0340371976183"},
    {"(log1p (expt 10 400))", "921.0340371976183"},
    {"(log1p (/ (expt 10 300)))", "1e-300"},
    {"(log1p (- (* (+ 1 (expt 2 -53)) (expt 2 -900))))", "-1.183052186166775e-271"},
    {"(log2 3)", "1.584962500721156"},
    {"(log2 1/3)", "-1.584962500721156"},
    {"(log2 (expt 10 400))", "1328.771237954945"},
    {"(log2 (+ (expt 2 52) 1))", "52.0"},
    {"(log2 (- (expt 2 5000) 1))", "5000.0"},
    {"(log2 (+ 1 (/ (expt 10 300))))", "1.4426950408889634e-300"},
    {"(log10 2)", "0.3010299956639812"},
    {"(log10 999999999999999)", "15.0"},
    {"(log10 (exact 1e23))", "23.0"},
    {"(log10 (/ 3 (expt 10 400)))", "-399.52287874528037"},
    {"(log10 (+ (expt 10 400) (expt 2 401)))", "400.0"},
    {"(log10 (- 1 (/ (expt 10 310))))", "-4.3429448190326e-311"},
    {"(cbrt 2)", "1.2599210498948732"},
    {"(cbrt -1/3)", "-0.6933612743506347"},
    {"(cbrt 8/9)", "0.9614997135382722"},
    {"(cbrt (expt 10 400))", "2.1544346900318837e133"},
    {"(cbrt (/ (expt 10 400)))", "4.641588833612778e-134"},
    {"(cbrt (/ (expt 10 961)))", "4.64e-321"},
    {"(cbrt (+ (expt (+ 1 (expt 2 -53)) 3) (/ (expt 10 400))))", "1.0000000000000002"},
    {"(cbrt (- (expt (+ 1 (expt 2 -53)) 3) (/ (expt 10 400))))", "1.0"},
    {"(hypot 1 1)", "1.4142135623730951"},
    {"(hypot 1/3 -2/7)", "0.4390259265377565"},
    {"(hypot 3 4.0)", "5.0"},
    {"(hypot 0 -2.5)", "2.5"},
    {"(hypot -1/3 0.0)", "0.3333333333333333"},
    {"(hypot (expt 10 308) 1e308)", "1.4142135623730951e308"},
    {"(hypot (/ (expt 10 400)) 5e-324)", "5e-324"},
    {"(hypot (+ 1 (expt 2 -53)) 5e-324)", "1.0000000000000002"},
    {"(hypot (+ 1 (expt 2 -53)) 0.0)", "1.0"},
    {"(hypot (expt 10 400) 1)", "+inf.0"},
};

static const example with_complexes[] = {
    {"(log2 0.0) (log10 0.0) (log1p -1.0)", "-inf.0\n-inf.0\n-inf.0"},
    {"(log2 -8)", "3.0+4.532360141827194i"},
    {"(log10 -0.01)", "-2.0+1.3643763538418414i"},
    {"(log2 -0.0)", "-inf.0+4.532360141827194i"},
    {"(log1p -2)", "0.0+3.141592653589793i"},
    {"(log1p -3.0)", "0.6931471805599453+3.141592653589793i"},
    {"(log1p -inf.0)", "+inf.0+3.141592653589793i"},
    {"(expm1 -0.0) (log1p -0.0) (cbrt -0.0) (hypot -0.0 0)", "-0.0\n-0.0\n-0.0\n0.0"},
    {"(hypot +nan.0 -inf.0) (hypot 1/3 +nan.0) (hypot -inf.0 1/3)", "+inf.0\n+nan.0\n+inf.0"},
    {"(cbrt +i)", "error: cbrt: argument 1: not a real number"},
    {"(hypot 1 1.0+2.0i)", "error: hypot: argument 2: not a real number"},
    {"(flhypot 3.0 4.0) (fl+* 0.1 10.0 -1.0)", "5.0\n5.551115123125783e-17"},
    {"(flerf 1)", "error: flerf: argument 1: not a flonum"},
    {"(fl+* 1.0 2.0 3)", "error: fl+*: argument 3: not a flonum"},
};

#define STRICT(source) "(with-strict-arithmetic #t " source ")"
#define NARROW(source) "(with-narrow-arithmetic #t " source ")"
#define BOUNDS(source) "(get-real-internal-bounds " source ")"

static const example kernel[] = {
    {"(log2 -8) (log1p -1.5) (log10 #e-infinity)", "#undefined\n#undefined\n#undefined"},
    {"(log2 -0.0) (cbrt #real) (hypot #undefined #e+infinity)", "#i-infinity\n#real\n#undefined"},
    {"(expm1 #e-infinity) (expm1 #i-infinity) (cbrt #e-infinity)", "-1\n-1.0\n#e-infinity"},
    {"(log1p #e+infinity) (hypot 1/3 #e-infinity)", "#e+infinity\n#e+infinity"},
    {"(hypot 0.5 #e-infinity)", "#i+infinity"},
    {STRICT("(expm1 710)"), "error: expm1: overflow"},
    {STRICT("(log1p (expt 10 -400))"), "error: log1p: underflow"},
    {STRICT("(cbrt (expt 10 1000))"), "error: cbrt: overflow"},
    {STRICT("(hypot 1.5e308 1.5e308)"), "error: hypot: overflow"},
    {STRICT("(hypot 0.0 (expt 10 -400))"), "error: hypot: underflow"},
    {STRICT("(log2 -1)"), "error: log2: no primary value"},
    {STRICT("(log10 1.0)") STRICT("(log1p -1.0)"), "0.0\n#i-infinity"},
    {NARROW("(log2 8)") NARROW("(hypot 3 4)") "(robust? (log2 3))", "3\n5\n#f"},
    {BOUNDS(NARROW("(log2 3)")), "(1.5849625007211559 1.5849625007211563)"},
    {BOUNDS(NARROW("(hypot 1 1)")), "(1.414213562373095 1.4142135623730951)"},
    {BOUNDS("(log2 (make-inexact 1/4 1 8))"), "(-2.0 3.0)"},
    {BOUNDS("(log10 (make-inexact 1 2 1000))"), "(0.0 3.0)"},
    {BOUNDS("(cbrt (make-inexact -8 1 27))"), "(-2.0 3.0)"},
    {BOUNDS("(expm1 (make-inexact -1000 -1 0))"), "(-1.0 0.0)"},
    {BOUNDS("(log1p (make-inexact -2 0 0))"), "(#i-infinity 0.0)"},
    {BOUNDS("(hypot (make-inexact -3 1 2) 0)"), "(0.0 3.0)"},
    {"(robust? (log2 (make-inexact 1/4 1 8))) (robust? (log2 (make-inexact 0 1 8)))", "#t\n#f"},
    {"(robust? (hypot (make-inexact -3 1 2) 1/3)) (robust? (hypot 1.0 1))", "#t\n#f"},
};

static const struct {
    double (*function)(double);
    const char *entry;
    double x, expected;
} raw_values[] = {
    {knum_fl_expm1, "flexp-1", 0.75, 1.1170000166126746},
    {knum_fl_expm1, "flexp-1", 1e-10, 1.00000000005e-10},
    {knum_fl_expm1, "flexp-1", -40.0, -1.0},
    {knum_fl_expm1, "flexp-1", 710.0, HUGE_VAL},
    {knum_fl_expm1, "flexp-1", -0.0, -0.0},
    {knum_fl_log1p, "fllog1+", 0.75, 0.5596157879354227},
    {knum_fl_log1p, "fllog1+", 1e-10, 9.999999999500001e-11},
    {knum_fl_log1p, "fllog1+", -0.0, -0.0},
    {knum_fl_log1p, "fllog1+", -1.0, -HUGE_VAL},
    {knum_fl_log1p, "fllog1+", -2.0, NAN},
    {knum_fl_log2, "fllog2", 0.75, -0.4150374992788438},
    {knum_fl_log2, "fllog2", 5e-324, -1074.0},
    {knum_fl_log2, "fllog2", 1.0, 0.0},
    {knum_fl_log2, "fllog2", -0.0, -HUGE_VAL},
    {knum_fl_log2, "fllog2", -1.0, NAN},
    {knum_fl_log10, "fllog10", 0.75, -0.12493873660829995},
    {knum_fl_log10, "fllog10", 1e+22, 22.0},
    {knum_fl_log10, "fllog10", 0.0, -HUGE_VAL},
    {knum_fl_log10, "fllog10", HUGE_VAL, HUGE_VAL},
    {knum_fl_cbrt, "flcbrt", 0.75, 0.9085602964160698},
    {knum_fl_cbrt, "flcbrt", -27.0, -3.0},
    {knum_fl_cbrt, "flcbrt", 5e-324, 1.7031839360032603e-108},
    {knum_fl_cbrt, "flcbrt", 1.7976931348623157e+308, 5.643803094122362e+102},
    {knum_fl_cbrt, "flcbrt", -0.0, -0.0},
    {knum_fl_cbrt, "flcbrt", -HUGE_VAL, -HUGE_VAL},
    {knum_fl_sinh, "flsinh", 0.75, 0.82231673193583},
    {knum_fl_sinh, "flsinh", -711.0, -HUGE_VAL},
    {knum_fl_cosh, "flcosh", 0.75, 1.2946832846768448},
    {knum_fl_cosh, "flcosh", 710.0, 1.1169973830808555e+308},
    {knum_fl_tanh, "fltanh", 0.75, 0.6351489523872873},
    {knum_fl_tanh, "fltanh", -HUGE_VAL, -1.0},
    {knum_fl_asinh, "flasinh", 0.75, 0.6931471805599453},
    {knum_fl_asinh, "flasinh", -1e+308, -709.889355822726},
    {knum_fl_acosh, "flacosh", 1.75, 1.158810360429947},
    {knum_fl_acosh, "flacosh", 0.75, NAN},
    {knum_fl_atanh, "flatanh", 0.75, 0.9729550745276566},
    {knum_fl_atanh, "flatanh", -1.0, -HUGE_VAL},
    {knum_fl_atanh, "flatanh", 2.0, NAN},
    {knum_fl_erf, "flerf", 0.75, 0.7111556336535151},
    {knum_fl_erf, "flerf", -2.5, -0.999593047982555},
    {knum_fl_erf, "flerf", 1e-310, 1.1283791670955e-310},
    {knum_fl_erf, "flerf", -0.0, -0.0},
    {knum_fl_erf, "flerf", HUGE_VAL, 1.0},
    {knum_fl_erfc, "flerfc", 0.75, 0.28884436634648486},
    {knum_fl_erfc, "flerfc", -2.5, 1.999593047982555},
    {knum_fl_erfc, "flerfc", 10.0, 2.088487583762545e-45},
    {knum_fl_erfc, "flerfc", 27.0, 5.23705e-319},
    {knum_fl_erfc, "flerfc", 28.0, 0.0},
    {knum_fl_gamma, "flgamma", 0.5, 1.772453850905516},
    {knum_fl_gamma, "flgamma", 5.0, 24.0},
    {knum_fl_gamma, "flgamma", 23.0, 1.1240007277776077e+21},
    {knum_fl_gamma, "flgamma", -2.5, -0.9453087204829419},
    {knum_fl_gamma, "flgamma", 171.5, 9.4833675668248e+307},
    {knum_fl_gamma, "flgamma", 172.0, HUGE_VAL},
    {knum_fl_gamma, "flgamma", -177.5, 5e-324},
    {knum_fl_gamma, "flgamma", -0.0, -HUGE_VAL},
    {knum_fl_gamma, "flgamma", -1.0, NAN},
    {knum_fl_gamma, "flgamma", -HUGE_VAL, NAN},
    {knum_fl_lgamma, "fllgamma", 0.5, 0.5723649429247001},
    {knum_fl_lgamma, "fllgamma", 1.0, 0.0},
    {knum_fl_lgamma, "fllgamma", 2.0, 0.0},
    {knum_fl_lgamma, "fllgamma", 100.0, 359.1342053695754},
    {knum_fl_lgamma, "fllgamma", -2.5, -0.056243716497674054},
    {knum_fl_lgamma, "fllgamma", -2.4570247382208006, 5.619192358950097e-17},
    {knum_fl_lgamma, "fllgamma", 1e+301, 6.920781129912077e+303},
    {knum_fl_lgamma, "fllgamma", 2.558e+305, 1.7962984030516992e+308},
    {knum_fl_lgamma, "fllgamma", 2.56e+305, HUGE_VAL},
    {knum_fl_lgamma, "fllgamma", 0.0, HUGE_VAL},
    {knum_fl_lgamma, "fllgamma", -3.0, HUGE_VAL},
    {knum_fl_lgamma, "fllgamma", -HUGE_VAL, HUGE_VAL},
};

static const knum_procedure *find(knum_ctx *ctx, const char *name) {
    return knum_procedure_find(ctx, name, strlen(name));
}

static void check_unowned(knum_ctx *ctx, const char *name) {
    check_int(__FILE__, __LINE__, name, knum_procedure_is_own(ctx, find(ctx, name)), 0);
}

static void raw_doubles(void) {
    for (size_t i = 0; i < COUNT(raw_values); i++) {
        const char *name = raw_values[i].entry;
        double expected = raw_values[i].expected, by_entry = 0;
        check_double(__FILE__, __LINE__, name, raw_values[i].function(raw_values[i].x), expected);
        knum_t x = knum_from_f64(raw_values[i].x), results[KNUM_MAX_RESULTS];
        CHECK_INT(knum_apply(NULL, find(NULL, name), &x, 1, results), KNUM_OK);
        knum_to_f64(NULL, results[0], &by_entry);
        check_double(__FILE__, __LINE__, name, by_entry, expected);
        knum_release(results[0]);
        knum_release(x);
    }
    CHECK_DOUBLE(knum_fl_hypot(0x3p1020, -0x4p1020), 0x5p1020);
    CHECK_DOUBLE(knum_fl_hypot(0x3p-1074, 0x4p-1074), 0x5p-1074);
    CHECK_DOUBLE(knum_fl_hypot(NAN, -HUGE_VAL), HUGE_VAL);
    /* Two roundings would give 0, an infinity, and the even neighbour of a false tie. */
    CHECK_DOUBLE(knum_fl_fma(1 + 0x1p-52, 1 - 0x1p-52, -1), -0x1p-104);
    CHECK_DOUBLE(knum_fl_fma(0x1p1023, 2, -0x1p1023), 0x1p1023);
    CHECK_DOUBLE(knum_fl_fma(1 + 0x1p-26, 1 + 0x1p-27, 0x1p-200), 0x1.0000006000001p0);
    if (getenv("KNUM_TEST_WRAPPER")) report_skipped("an FMA's zero, whose sign valgrind loses");
    else CHECK_DOUBLE(knum_fl_fma(-0x1p-600, 0x1p-600, 0), -0.0);
    CHECK_DOUBLE(knum_fl_fma(0, HUGE_VAL, 1), NAN);
#if defined(__x86_64__) || defined(__i386__)
    if (!__builtin_cpu_supports("fma"))
        report_skipped("the paths with FMA, which this processor lacks");
#endif
}

static void handles(void) {
    CHECK_NUMBER(knum_expm1(NULL, num("0.75")), "1.1170000166126746");
    CHECK_NUMBER(knum_log1p(NULL, num("0.75")), "0.5596157879354227");
    CHECK_NUMBER(knum_log2(NULL, num("0.75")), "-0.4150374992788438");
    CHECK_NUMBER(knum_log10(NULL, num("0.75")), "-0.12493873660829995");
    CHECK_NUMBER(knum_cbrt(NULL, num("0.75")), "0.9085602964160698");
    CHECK_NUMBER(knum_hypot(NULL, num("0.75"), num("1")), "1.25");
    /* The distance is 2^53 + 2^27 + 1, which no double holds. */
    CHECK_NUMBER(knum_hypot(NULL, num("134217729"), num("9007199388958720")), "9007199388958721");

    knum_ctx *t = knum_ctx_new(KNUM_DIALECT_T), *lispkit = knum_ctx_new(KNUM_DIALECT_LISPKIT);
    knum_t (*const unary[])(knum_ctx *, knum_t) = {knum_log1p, knum_log2, knum_log10, knum_expm1,
                                                   knum_cbrt};
    for (size_t i = 0; i < COUNT(unary); i++) {
        CHECK_ERROR(unary[i](NULL, num("1+i")), KNUM_ERR_TYPE, 0);
        CHECK_ERROR(unary[i](NULL, num("1.0+0.0i")), KNUM_ERR_TYPE, 0);
        if (i < 3) CHECK_ERROR(unary[i](t, num("-2")), KNUM_ERR_DOMAIN, 0);
    }
    CHECK_NUMBER(knum_cbrt(lispkit, num("8.0+0.0i")), "2.0");
    knum_ctx_set_max_bits(t, 64);
    CHECK_ERROR(knum_hypot(t, num("3/18446744073709551629"), num("4/18446744073709551629")),
                KNUM_ERR_TOO_LARGE, -1);
    knum_ctx_free(t);
    knum_ctx_free(lispkit);
}

void run_tests(void) {
    static const char *const names[] = {"expm1", "log1p", "log2",    "log10",
                                        "cbrt",  "hypot", "flhypot", "fl+*"};
    for (size_t i = 0; i < COUNT(dialects); i++) {
        knum_ctx *ctx = knum_ctx_new(dialects[i]);
        for (size_t j = 0; j < COUNT(names); j++) check_unowned(ctx, names[j]);
        for (size_t j = 0; j < COUNT(raw_values); j++) check_unowned(ctx, raw_values[j].entry);
        knum_ctx_free(ctx);
        CHECK_EXAMPLES(dialects[i], in_every_dialect);
        if (dialects[i] != KNUM_DIALECT_KERNEL && dialects[i] != KNUM_DIALECT_T)
            CHECK_EXAMPLES(dialects[i], with_complexes);
    }
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, nearest);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, kernel);
    raw_doubles();
    handles();
}
