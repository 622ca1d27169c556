/* Singles and long floats: which format a result takes, how it rounds, and how it is written. The
 * long mantissas are MPFR's. */
#include "check.h"
#include <float.h>
#include <stdio.h>
#include <string.h>

/* Checks a float's precision and its value, as an odd mantissa and an exponent, and releases it. */
#define CHECK_FLOAT(x, expected) check_float(__LINE__, #x, (x), (expected))

static knum_t r7rs(const char *source) { return evaluated(KNUM_DIALECT_R7RS, source); }

static knum_t read_in(knum_ctx *ctx, const char *text) {
    return knum_from_string(ctx, text, strlen(text), 10);
}

static void check_float(int line, const char *what, knum_t x, const char *expected) {
    knum_kind kind = knum_kind_of(x);
    knum_t parts[3] = {knum_precision(NULL, x)};
    char texts[3][48] = {"", "", ""}, gave[160];
    knum_decode_float(NULL, x, &parts[1], &parts[2]);
    for (size_t i = 0; i < COUNT(parts); i++) {
        knum_format(NULL, parts[i], 10, texts[i], sizeof *texts, NULL);
        knum_release(parts[i]);
    }
    if (kind == KNUM_KIND_SINGLE) strcpy(texts[0], "single");
    if (kind == KNUM_KIND_FLONUM) strcpy(texts[0], "double");
    snprintf(gave, sizeof gave, "%s: %s %s", texts[0], texts[1], texts[2]);
    check_text(__FILE__, line, what, gave, expected);
    knum_release(x);
}

static knum_ctx *context(uint64_t bits, knum_rounding rounding) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    CHECK_INT(knum_ctx_set_precision(ctx, bits), KNUM_OK);
    CHECK_INT(knum_ctx_set_rounding(ctx, rounding), KNUM_OK);
    return ctx;
}

static void the_wider_format_wins(void) {
    knum_ctx *down = context(53, KNUM_ROUNDING_FLOOR),
             *wide = context(500, KNUM_ROUNDING_HALF_EVEN);
    const knum_t one = num("1");
    /* From the narrowest. */
    const knum_t ones[] = {one,
                           knum_to_precision(NULL, one, 2),
                           knum_from_f32(1),
                           knum_to_precision(NULL, one, 24),
                           num("1.0"),
                           knum_to_precision(down, one, 53),
                           knum_to_precision(NULL, one, 54)};
    static const char *const sums[] = {"",        "2: 1 1", "single: 1 1", "24: 1 1", "double: 1 1",
                                       "53: 1 1", "54: 1 1"};
    for (size_t wider = 1; wider < COUNT(ones); wider++) {
        for (size_t other = 0; other <= wider; other++) {
            CHECK_FLOAT(knum_add(NULL, ones[wider], ones[other]), sums[wider]);
            /* The context's precision is only for exact arguments. */
            CHECK_FLOAT(knum_add(wide, ones[other], ones[wider]), sums[wider]);
        }
    }
    for (size_t i = 0; i < COUNT(ones); i++) knum_release(ones[i]);
    knum_ctx_free(down);
    knum_ctx_free(wide);
}

static const example contagion[] = {
    /* Rounding the exact operand first would give 0.0, 1.0 and #t. */
    {"(- (single 16777216) 16777217) (- (to-precision 8 2) 9)", "-1.0\n-1.0"},
    {"(decode-float (+ (single 1) (+ (expt 2 -24) (expt 2 -300))))", "8388609 -23"},
    {"(= (single 1/3) 1/3) (> (single 1/3) 1/3) (> (to-precision 1/3 100) 1/3)", "#f\n#t\n#t"},
    {"(= (single 0.1) 0.1) (exact (single 0.1))", "#f\n13421773/134217728"},
    {"(decode-float (* (single (expt 2 -140)) (expt 2 200)))", "1 60"},
    {"(precision (max 1 (single 0))) (precision (min (to-precision 5 99) 1.0))", "24\n99"},
    {"(precision (make-rectangular (single 1) (to-precision 1 80)))", "80"},
    {"(precision (* (single +i) 2.0)) (precision (sqrt (to-precision -2 80)))", "53\n80"},
    {"(flonum? (single 1)) (flonum? (to-precision 1 54)) (flonum? (to-precision 1 53))",
     "#f\n#f\n#t"},
    {"(precision 1)", "error: precision: argument 1: not an inexact"},
};

static void the_context_gives_exact_arguments_a_precision(void) {
    knum_ctx *ctx = context(100, KNUM_ROUNDING_HALF_EVEN);
    CHECK_INT(knum_ctx_precision(NULL), 53);
    CHECK_FLOAT(knum_pi_in(NULL), "double: 884279719003555 -48");
    CHECK_INT(knum_ctx_precision(ctx), 100);
    CHECK_FLOAT(knum_inexact(ctx, num("1/3")), "100: 845100400152152934331135470251 -101");
    CHECK_FLOAT(read_in(ctx, "0.1"), "100: 1014120480182583521197362564301 -103");
    CHECK_FLOAT(knum_sqrt(ctx, num("2")), "100: 896364335596578238699711011639 -99");
    CHECK_FLOAT(knum_pi_in(ctx), "100: 124451306656115542615260972311 -95");
    CHECK_FLOAT(knum_e_in(ctx), "100: 430728948929449700355022696705 -97");
    CHECK_NUMBER(knum_sqrt(ctx, num("9/4")), "3/2");
    CHECK_FLOAT(knum_sqrt(ctx, num("2.0")), "double: 6369051672525773 -52");
    CHECK_INT(knum_ctx_set_precision(ctx, 53), KNUM_OK);
    CHECK_FLOAT(read_in(ctx, "0.1"), "double: 3602879701896397 -55");
    knum_ctx_free(ctx);
}

static void singles_round_once(void) {
    /* Just over 1 + 2^-24, which is its nearest double and a tie between singles. */
    knum_t over = num("#e1.00000005960464477539062500001");
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    float x = 0;
    knum_ctx_set_markers(ctx, 1);
    CHECK_FLOAT(read_in(ctx, "1.00000005960464477539062500001f0"), "single: 8388609 -23");
    CHECK_FLOAT(read_in(ctx, "1.000000059604644775390625f0"), "single: 1 0");
    CHECK_FLOAT(knum_single(NULL, over), "single: 8388609 -23");
    CHECK(knum_to_f32(NULL, over, &x) == KNUM_OK && x == 1 + FLT_EPSILON);
    CHECK_NUMBER(knum_from_f32(0.1f), "0.1");
    CHECK_NUMBER(knum_from_f32(FLT_MAX), "3.4028235e38");
    CHECK_FLOAT(knum_single(NULL, r7rs("(expt 2 -150)")), "single: 0 0");
    CHECK_FLOAT(knum_single(NULL, r7rs("(* 3 (expt 2 -150))")), "single: 1 -148");
    CHECK(knum_to_f32(NULL, r7rs("(- (expt 2 128) (expt 2 103) 1)"), &x) == KNUM_OK &&
          x == FLT_MAX);
    CHECK_INT(knum_to_f32(NULL, r7rs("(- (expt 2 128) (expt 2 103))"), &x), KNUM_ERR_RANGE);
    CHECK_NUMBER(knum_single(NULL, num("-1e39")), "-inf.0");
    CHECK_INT(knum_to_f32(NULL, num("+i"), &x), KNUM_ERR_TYPE);
    /* Every sign and exponent, and a quiet NaN's payload. */
    for (uint32_t top = 0; top < 512; top++) {
        uint32_t bits = top << 23 | 0x400123;
        memcpy(&x, &bits, sizeof x);
        knum_t handle = knum_from_f32(x);
        x = 0;
        CHECK(knum_is_immediate(handle));
        CHECK(knum_to_f32(NULL, handle, &x) == KNUM_OK && !memcmp(&x, &bits, sizeof x));
    }
    knum_ctx_free(ctx);
}

static void each_mode_rounds_its_own_way(void) {
    /* Three bits hold 8, 10, 12 and 14. */
    static const char *const sources[] = {"9", "11", "-9", "17/2", "-19/2", "10"};
    static const int rounded[][COUNT(sources)] = {
        [KNUM_ROUNDING_HALF_EVEN] = {8, 12, -8, 8, -10, 10},
        [KNUM_ROUNDING_HALF_AWAY] = {10, 12, -10, 8, -10, 10},
        [KNUM_ROUNDING_HALF_TOWARD_ZERO] = {8, 10, -8, 8, -10, 10},
        [KNUM_ROUNDING_FLOOR] = {8, 10, -10, 8, -10, 10},
        [KNUM_ROUNDING_CEILING] = {10, 12, -8, 10, -8, 10},
        [KNUM_ROUNDING_TRUNCATE] = {8, 10, -8, 8, -8, 10},
        [KNUM_ROUNDING_AWAY] = {10, 12, -10, 10, -10, 10},
    };
    for (size_t mode = 0; mode < COUNT(rounded); mode++) {
        knum_ctx *ctx = context(3, (knum_rounding)mode);
        for (size_t i = 0; i < COUNT(sources); i++) {
            knum_t q = num(sources[i]), one = r7rs("(to-precision 1 3)");
            knum_t results[] = {knum_to_precision(ctx, q, 3), knum_inexact(ctx, q),
                                knum_mul(ctx, one, q), knum_divide(ctx, q, one),
                                knum_add(ctx, q, r7rs("(to-precision 0 3)"))};
            for (size_t way = 0; way < COUNT(results); way++) {
                CHECK_INT(knum_eq(NULL, results[way], knum_from_i64(rounded[mode][i])), 1);
                knum_release(results[way]);
            }
        }
        knum_ctx_free(ctx);
    }
}

static void doubles_always_round_to_nearest(void) {
    knum_ctx *down = context(53, KNUM_ROUNDING_FLOOR), *up = context(53, KNUM_ROUNDING_CEILING);
    double x = 0;
    float single = 0;
    CHECK_FLOAT(knum_sqrt(down, num("2")), "53: 1592262918131443 -50");
    CHECK_FLOAT(knum_sqrt(up, num("2")), "53: 6369051672525773 -52");
    CHECK_FLOAT(knum_sqrt(down, num("2.0")), "double: 6369051672525773 -52");
    CHECK_FLOAT(read_in(down, "0.1"), "53: 7205759403792793 -56");
    CHECK_FLOAT(knum_divide(down, num("1.0"), num("10")), "double: 3602879701896397 -55");
    CHECK_FLOAT(knum_pi_in(up), "53: 7074237752028441 -51");
    CHECK_FLOAT(knum_divide(down, knum_from_f32(1), num("3")), "single: 5592405 -24");
    CHECK_FLOAT(knum_divide(up, knum_from_f32(1), num("3")), "single: 11184811 -25");
    CHECK_FLOAT(knum_mul(down, knum_from_f32(FLT_MAX), num("2")), "single: 16777215 104");
    CHECK_FLOAT(knum_single(up, num("1e-300")), "single: 1 -149");
    CHECK_NUMBER(knum_sub(down, knum_from_f32(1), knum_from_f32(1)), "-0.0");
    CHECK_INT(knum_to_f64(down, num("1/10"), &x), KNUM_OK);
    CHECK_DOUBLE(x, 0x1.9999999999999p-4);
    CHECK_INT(knum_to_f32(down, num("1/10"), &single), KNUM_OK);
    CHECK_DOUBLE(single, 0x1.999998p-4);
    CHECK_INT(knum_ctx_set_rounding(down, KNUM_ROUNDING_AWAY + 1), KNUM_ERR_INVALID);
    CHECK_INT(knum_ctx_set_rounding(down, KNUM_ROUNDING_HALF_EVEN), KNUM_OK);
    CHECK_FLOAT(read_in(down, "0.1"), "double: 3602879701896397 -55");
    knum_ctx_free(down);
    knum_ctx_free(up);
}

static void markers_pick_the_format(void) {
    /* A literal, its value, and how it is written. */
    static const char *const rows[][3] = {
        {"1.5", "double: 3 -1", "1.5"},      {"1.5e0", "double: 3 -1", "1.5"},
        {"1.5s0", "single: 3 -1", "1.5f0"},  {"0.15F1", "single: 3 -1", "1.5f0"},
        {"1.5d0", "double: 3 -1", "1.5"},    {"1.5l0", "113: 3 -1", "1.5|113"},
        {"1.5|200", "200: 3 -1", "1.5|200"}, {"1.5|53", "double: 3 -1", "1.5"},
    };
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        CHECK_INT(knum_ctx_set_markers(ctx, 7), 0);
        for (size_t i = 0; i < COUNT(rows); i++) {
            CHECK_FLOAT(read_in(ctx, rows[i][0]), rows[i][1]);
            CHECK_NUMBER_IN(ctx, read_in(ctx, rows[i][0]), rows[i][2]);
        }
        CHECK_INT(knum_ctx_set_markers(ctx, 0), 1);
        CHECK_NUMBER_IN(ctx, knum_from_f32(1.5f), "1.5");
        knum_ctx_free(ctx);
    }
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R6RS);
    for (size_t i = 0; i < COUNT(rows); i++) CHECK_FLOAT(read_in(ctx, rows[i][0]), "double: 3 -1");
    knum_ctx_set_markers(ctx, 1);
    CHECK_FLOAT(read_in(ctx, "0.1|100"), "100: 1014120480182583521197362564301 -103");
    CHECK_NUMBER(read_in(ctx, "#e1.5f0"), "3/2");
    knum_ctx_set_precision(ctx, 200);
    CHECK_FLOAT(read_in(ctx, "1.5l0"), "200: 3 -1");
    CHECK_NUMBER_IN(ctx, read_in(ctx, "1.5l0"), "1.5");
    CHECK_NUMBER_IN(ctx, read_in(ctx, "1.5d0"), "1.5d0");
    knum_ctx_free(ctx);
}

void run_tests(void) {
    the_wider_format_wins();
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, contagion);
    the_context_gives_exact_arguments_a_precision();
    singles_round_once();
    each_mode_rounds_its_own_way();
    doubles_always_round_to_nearest();
    markers_pick_the_format();
}
