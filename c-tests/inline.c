/* The inline and the exported form of each function agree, in every dialect, strict or not. */
#include "check.h"
#include <knum_inline.h>
#include <string.h>

static const char *const texts[] = {
    "0",
    "1",
    "-1",
    "2",
    "-2",
    "3",
    "-7",
    "10",
    "-15",
    "2147483648",
    "-2147483648",
    "4611686018427387903",
    "-4611686018427387903",
    "4611686018427387904",
    "-4611686018427387904",
    "-4611686018427387905",
    "2305843009213693952",
    "9007199254740993",
    "9007199254740992",
    "-9007199254740992",
    "61",
    "62",
    "63",
    "64",
    "-63",
    "-64",
    "-340282366920938463463374607431768211457",
    "-340282366920938463463374607431768211458",
    "-18446744073709551616",
    "-36893488147419103232",
    "18446744073709551616",
    "1/2",
    "18446744073709551615",
    "-9223372036854775808",
    "1/18446744073709551616",
    "-3/18446744073709551616",
    "-3/18446744073709551617",
    "1.5+2.5i",
    "0.0+2.5i",
    "-0.0+2.5i",
    "3.0-0.0i",
    "+inf.0+nan.0i",
    "1/2+3i",
    "-7/3",
    "0.0",
    "-0.0",
    "1.0",
    "-1.5",
    "3.0",
    "5.0",
    "0.1",
    /* Just over 2^-53: its sum with 1.0 rounds differently through the x87's 64 bits. */
    "1.1102230246251568e-16",
    "-1e-310",
    "3e38",
    "7e38",
    "5e-39",
    "1e-38",
    "1e100",
    "1e300",
    "1.7e308",
    "1e-300",
    "5e-324",
    "+inf.0",
    "-inf.0",
    "+nan.0",
};

static void check_same(const char *what, knum_t inlined, knum_t exported) {
    bool same =
        inlined == exported || (knum_heap_size(exported) > 0 && knum_eqv(inlined, exported) == 1);
    check_int(__FILE__, __LINE__, what, same, true);
    knum_release(inlined);
    (knum_release)(exported);
}

#define SAME_HANDLE(function, ...) \
    check_same(#function, function(__VA_ARGS__), (function)(__VA_ARGS__))
#define SAME_INT(function, ...) CHECK_INT(function(__VA_ARGS__), (function)(__VA_ARGS__))

#define SAME_ASSIGNMENT(function)                                        \
    do {                                                                 \
        knum_t ours = knum_retain(a), theirs = (knum_retain)(a);         \
        CHECK_INT(function(ctx, &ours, b), (function)(ctx, &theirs, b)); \
        check_same(#function, ours, theirs);                             \
    } while (0)

#define SAME_FAMILY(quotient, remainder, both)                                     \
    do {                                                                           \
        knum_t q[2], r[2];                                                         \
        SAME_HANDLE(quotient, ctx, a, b);                                          \
        SAME_HANDLE(remainder, ctx, a, b);                                         \
        CHECK_INT(both(ctx, a, b, &q[0], &r[0]), (both)(ctx, a, b, &q[1], &r[1])); \
        check_same(#both, q[0], q[1]);                                             \
        check_same(#both, r[0], r[1]);                                             \
        SAME_INT(both, ctx, a, b, q, q);                                           \
    } while (0)

#define SAME_CONVERSION(type, function, ...)                                       \
    do {                                                                           \
        type ours = 7, theirs = 7;                                                 \
        CHECK_INT(function(__VA_ARGS__, &ours), (function)(__VA_ARGS__, &theirs)); \
        CHECK(!memcmp(&ours, &theirs, sizeof ours));                               \
        SAME_INT(function, __VA_ARGS__, NULL);                                     \
    } while (0)

static void on_pair(knum_ctx *ctx, knum_t a, knum_t b) {
    SAME_HANDLE(knum_add, ctx, a, b);
    SAME_HANDLE(knum_sub, ctx, a, b);
    SAME_HANDLE(knum_mul, ctx, a, b);
    SAME_HANDLE(knum_divide, ctx, a, b);
    SAME_HANDLE(knum_min, ctx, a, b);
    SAME_HANDLE(knum_max, ctx, a, b);
    SAME_HANDLE(knum_bitwise_and, ctx, a, b);
    SAME_HANDLE(knum_bitwise_ior, ctx, a, b);
    SAME_HANDLE(knum_bitwise_xor, ctx, a, b);
    SAME_HANDLE(knum_arithmetic_shift, ctx, a, b);
    SAME_HANDLE(knum_arithmetic_shift_left, ctx, a, b);
    SAME_HANDLE(knum_arithmetic_shift_right, ctx, a, b);
    SAME_HANDLE(knum_wrap_signed, ctx, a, b);
    SAME_HANDLE(knum_wrap_unsigned, ctx, a, b);
    SAME_INT(knum_is_bit_set, ctx, a, b);
    SAME_INT(knum_eqv, a, b);
    SAME_ASSIGNMENT(knum_add_assign);
    SAME_ASSIGNMENT(knum_sub_assign);
    SAME_ASSIGNMENT(knum_mul_assign);
    SAME_INT(knum_eq, ctx, a, b);
    SAME_INT(knum_ne, ctx, a, b);
    SAME_INT(knum_lt, ctx, a, b);
    SAME_INT(knum_le, ctx, a, b);
    SAME_INT(knum_gt, ctx, a, b);
    SAME_INT(knum_ge, ctx, a, b);
    SAME_INT(knum_compare, ctx, a, b);
    SAME_FAMILY(knum_floor_quotient, knum_floor_remainder, knum_floor_divide);
    SAME_FAMILY(knum_truncate_quotient, knum_truncate_remainder, knum_truncate_divide);
    SAME_FAMILY(knum_div, knum_mod, knum_div_and_mod);
    SAME_FAMILY(knum_div0, knum_mod0, knum_div0_and_mod0);
}

static void on_each(knum_ctx *ctx, knum_t x) {
    SAME_HANDLE(knum_add1, ctx, x);
    SAME_HANDLE(knum_sub1, ctx, x);
    SAME_HANDLE(knum_square, ctx, x);
    SAME_HANDLE(knum_negate, ctx, x);
    SAME_HANDLE(knum_abs, ctx, x);
    SAME_HANDLE(knum_floor, ctx, x);
    SAME_HANDLE(knum_ceiling, ctx, x);
    SAME_HANDLE(knum_truncate, ctx, x);
    SAME_HANDLE(knum_round, ctx, x);
    SAME_HANDLE(knum_exact, ctx, x);
    SAME_HANDLE(knum_numerator, ctx, x);
    SAME_HANDLE(knum_denominator, ctx, x);
    SAME_HANDLE(knum_real_part, ctx, x);
    SAME_HANDLE(knum_imag_part, ctx, x);
    SAME_HANDLE(knum_bitwise_not, ctx, x);
    SAME_INT(knum_is_number, ctx, x);
    SAME_INT(knum_is_real, ctx, x);
    SAME_INT(knum_is_rational, ctx, x);
    SAME_INT(knum_is_integer, ctx, x);
    SAME_INT(knum_is_exact_integer, ctx, x);
    SAME_INT(knum_is_fixnum, ctx, x);
    SAME_INT(knum_is_bignum, ctx, x);
    SAME_INT(knum_is_ratio, ctx, x);
    SAME_INT(knum_is_flonum, ctx, x);
    SAME_INT(knum_is_exact, ctx, x);
    SAME_INT(knum_is_inexact, ctx, x);
    SAME_INT(knum_is_finite, ctx, x);
    SAME_INT(knum_is_infinite, ctx, x);
    SAME_INT(knum_is_nan, ctx, x);
    SAME_INT(knum_is_zero, ctx, x);
    SAME_INT(knum_is_nonzero, ctx, x);
    SAME_INT(knum_is_positive, ctx, x);
    SAME_INT(knum_is_negative, ctx, x);
    SAME_INT(knum_is_nonpositive, ctx, x);
    SAME_INT(knum_is_nonnegative, ctx, x);
    SAME_INT(knum_is_odd, ctx, x);
    SAME_INT(knum_is_even, ctx, x);
}

/* An owner that is not taken over is still the caller's. */
#define SAME_TAKING(type, ours_call, theirs_call)      \
    do {                                               \
        type ours = 7, theirs = 7;                     \
        knum_t a = knum_retain(x), b = knum_retain(x); \
        int taken = ours_call;                         \
        CHECK_INT(taken, theirs_call);                 \
        CHECK(!memcmp(&ours, &theirs, sizeof ours));   \
        if (!taken) check_same(#ours_call, a, b);      \
    } while (0)

static void unboxing(knum_t x, int64_t least, int64_t greatest) {
    knum_t a = knum_retain(x), b = knum_retain(x);
    int64_t n[2] = {7, 7};
    double real[2] = {7, 7};
    SAME_INT(knum_unbox, x, least, greatest, NULL, real);
    SAME_INT(knum_unbox, x, least, greatest, n, NULL);
    knum_kind kind = knum_unbox(a, least, greatest, &n[0], &real[0]);
    CHECK_INT(kind, (knum_unbox)(b, least, greatest, &n[1], &real[1]));
    CHECK(n[0] == n[1] && !memcmp(&real[0], &real[1], sizeof *real));
    if (kind != KNUM_KIND_FIXNUM && kind != KNUM_KIND_FLONUM) check_same("knum_unbox", a, b);
}

static void in_place(knum_t x) {
    const uint64_t *limbs[2] = {NULL, NULL};
    size_t count[2] = {0, 0};
    int negative[2] = {0, 0};
    knum_view views[2];
    CHECK_INT(knum_limbs(x, &limbs[0], &count[0], &negative[0]),
              (knum_limbs)(x, &limbs[1], &count[1], &negative[1]));
    CHECK(limbs[0] == limbs[1] && count[0] == count[1] && negative[0] == negative[1]);
    SAME_INT(knum_limbs, x, limbs, count, NULL);
    SAME_HANDLE(knum_view_limbs, NULL, limbs[0], count[0], 0);
    SAME_HANDLE(knum_view_limbs, views, NULL, 2, 0);
    /* Some of the shorter ones end in a zero. */
    for (size_t len = 0; len <= count[0]; len++) {
        knum_t ours = knum_view_limbs(&views[0], limbs[0], len, -negative[0]);
        knum_t theirs = (knum_view_limbs)(&views[1], limbs[0], len, negative[0]);
        CHECK_INT(knum_eqv(ours, theirs), 1);
        CHECK_INT(knum_heap_size(ours), 0);
        knum_t viewed = ours;
        CHECK_INT(knum_is_small(ours), knum_is_small(theirs));
        SAME_INT(knum_compare, NULL, ours, x);
        SAME_INT(knum_compare, NULL, x, ours);
        SAME_CONVERSION(uint64_t, knum_low_u64, viewed);
        knum_release(ours);
        check_same("a view's copy", knum_retain(ours), knum_retain(theirs));
        if (knum_limbs(ours, &limbs[1], &count[1], &negative[1]) == KNUM_OK)
            CHECK(limbs[1] == limbs[0]);
    }
}

static void on_double(double value) {
    knum_view view;
    SAME_HANDLE(knum_from_f64, value);
    SAME_HANDLE(knum_from_f64_in, NULL, value);
    check_same("knum_view_f64", knum_retain(knum_view_f64(&view, value)), (knum_from_f64)(value));
    SAME_HANDLE(knum_view_f64, NULL, value);
}

static void on_word(int64_t n) {
    knum_view view;
    SAME_HANDLE(knum_from_i64, n);
    SAME_HANDLE(knum_from_u64, (uint64_t)n);
    SAME_HANDLE(knum_from_i64_in, NULL, n);
    SAME_HANDLE(knum_from_u64_in, NULL, (uint64_t)n);
    SAME_HANDLE(knum_from_bool, (int)(n % 7));
    check_same("knum_view_i64", knum_retain(knum_view_i64(&view, n)), (knum_from_i64)(n));
    SAME_HANDLE(knum_view_i64, NULL, n);
    for (int negative = 0; negative < 2; negative++) {
        const uint64_t limb = (uint64_t)n;
        check_same("a view of one limb", knum_retain(knum_view_limbs(&view, &limb, 1, negative)),
                   knum_retain((knum_view_limbs)(&view, &limb, 1, negative)));
    }
}

static void on_one(knum_t x) {
    int64_t n;
    double value;
    SAME_HANDLE(knum_retain, x);
    SAME_HANDLE(knum_retain_in, NULL, x);
    SAME_INT(knum_status_of, x);
    SAME_INT(knum_is_immediate, x);
    SAME_INT(knum_is_small, x);
    SAME_INT(knum_kind_of, x);
    SAME_INT(knum_heap_size, x);
    SAME_INT(knum_to_bool, x);
    SAME_TAKING(int64_t, knum_take_i64(a, -2, 3, &ours), (knum_take_i64)(b, -2, 3, &theirs));
    SAME_TAKING(int64_t, knum_take_i64(a, 0, INT64_MAX, &ours),
                (knum_take_i64)(b, 0, INT64_MAX, &theirs));
    SAME_TAKING(double, knum_take_f64(a, &ours), (knum_take_f64)(b, &theirs));
    SAME_INT(knum_take_i64, x, INT64_MIN, INT64_MAX, NULL);
    SAME_INT(knum_take_f64, x, NULL);
    unboxing(x, -2, 3);
    unboxing(x, INT64_MIN, INT64_MAX);
    in_place(x);
    SAME_CONVERSION(uint64_t, knum_low_u64, x);
    SAME_CONVERSION(int64_t, knum_to_i64, x);
    SAME_CONVERSION(uint64_t, knum_to_u64, x);
    SAME_CONVERSION(double, knum_to_f64, NULL, x);
    if ((knum_to_f64)(NULL, x, &value) == KNUM_OK) on_double(value);
    if ((knum_to_i64)(x, &n) == KNUM_OK) on_word(n);
}

/* A compiler that sees an operand, or one divisor used again, has more to rewrite. */
static void with_known_divisors(void) {
    knum_t three = num("3.0");
    for (int64_t n = 1; n < 50; n++) {
        knum_t x = knum_inexact(NULL, knum_from_i64(n));
        SAME_HANDLE(knum_divide, NULL, x, knum_from_f64(3.0));
        SAME_HANDLE(knum_divide, NULL, x, three);
        check_same("(x + 2^53) - 2^53",
                   knum_sub(NULL, knum_add(NULL, x, knum_from_f64(0x1p53)), knum_from_f64(0x1p53)),
                   (knum_sub)(NULL, (knum_add)(NULL, x, num("9007199254740992.0")),
                              num("9007199254740992.0")));
    }
    CHECK_NUMBER(knum_divide(NULL, num("5.0"), knum_from_f64(3.0)), "1.6666666666666667");
    CHECK_NUMBER(knum_add(NULL, num("1.0"), num("1.1102230246251568e-16")), "1.0000000000000002");
    CHECK_NUMBER(knum_add(NULL, num("-0.0"), knum_from_f64(0.0)), "0.0");
}

/* The header must leave to the library each result that a precision or a mode changes. */
static void with_floats(const knum_t *values, size_t count) {
    const knum_t floats[] = {knum_from_f32(2.5f), knum_from_f32(-0.0f),
                             evaluated(KNUM_DIALECT_R7RS, "(to-precision 1/3 100)"),
                             evaluated(KNUM_DIALECT_R7RS, "(single 1+2i)")};
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_ctx_set_max_bits(ctx, 1000);
    CHECK_INT(knum_ctx_set_precision(ctx, 20), KNUM_OK);
    CHECK_INT(knum_ctx_set_rounding(ctx, KNUM_ROUNDING_CEILING), KNUM_OK);
    for (size_t i = 0; i < COUNT(floats); i++) on_one(floats[i]), on_each(ctx, floats[i]);
    for (size_t i = 0; i < count; i++) {
        on_each(ctx, values[i]);
        SAME_CONVERSION(double, knum_to_f64, ctx, values[i]);
        for (size_t j = 0; j < count; j++) on_pair(ctx, values[i], values[j]);
        for (size_t j = 0; j < COUNT(floats); j++)
            on_pair(ctx, values[i], floats[j]), on_pair(ctx, floats[j], values[i]);
    }
    knum_ctx_free(ctx);
}

void run_tests(void) {
    with_known_divisors();
    knum_t values[COUNT(texts) + 4] = {KNUM_NULL, knum_make_error(KNUM_ERR_DOMAIN),
                                       knum_exact_infinity(1), knum_from_bool(1)};
    for (size_t i = 0; i < COUNT(texts); i++) values[i + 4] = num(texts[i]);
    for (size_t i = 0; i < COUNT(values); i++) on_one(values[i]);
    if (is_whole_build()) with_floats(values, COUNT(values));
    on_one(knum_from_bool(0));
    on_one(knum_object());
    on_one(num("1/18446744073709551616"));
    on_one(evaluated(KNUM_DIALECT_R7RS, "(- -5 (expt 2 192))"));
    /* Its numbers are those that the header can give back as results. */
    knum_ctx *maker = knum_ctx_new(KNUM_DIALECT_R7RS), *lowest = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_ctx_set_atomic(maker, 0);
    knum_ctx_set_max_bits(lowest, KNUM_LOWEST_MAX_BITS);
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        knum_ctx_set_max_bits(ctx, 1000); /* some of the values are counts to shift by */
        for (int strict = 0; strict < 2; strict++) {
            knum_ctx_set_strict(ctx, strict);
            knum_ctx_set_narrow(ctx, strict);
            for (size_t i = 0; i < COUNT(texts); i++) {
                knum_t local = knum_from_string(maker, texts[i], strlen(texts[i]), 10);
                on_each(ctx, local);
                on_each(lowest, local);
                knum_release_in(ctx, local);
            }
            for (size_t i = 0; i < COUNT(values); i++) {
                on_each(ctx, values[i]);
                for (size_t j = 0; j < COUNT(values); j++) on_pair(ctx, values[i], values[j]);
            }
        }
        CHECK_ERROR(knum_mul(ctx, num("1e300"), num("1e300")), KNUM_ERR_OVERFLOW, -1);
        CHECK_ERROR(knum_mul(ctx, num("1e-300"), num("1e-300")), KNUM_ERR_UNDERFLOW, -1);
        CHECK_ERROR(knum_sub(ctx, num("+inf.0"), num("+inf.0")), KNUM_ERR_NO_PRIMARY_VALUE, -1);
        knum_ctx_free(ctx);
    }
    knum_ctx_free(maker), knum_ctx_free(lowest);
}
