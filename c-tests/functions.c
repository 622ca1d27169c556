/* Each generic function, called directly. The roundings and divisions are in roundings.c. */
#include "check.h"
#include <stddef.h>

#define ROW(function, ...) \
    { #function, function, __VA_ARGS__ }

static void unary(void) {
    static const struct {
        const char *name;
        knum_t (*call)(knum_ctx *, knum_t);
        const char *x, *expected;
    } rows[] = {
        ROW(knum_negate, "0.0", "-0.0"),
        ROW(knum_abs, "-1/2", "1/2"),
        ROW(knum_square, "1+i", "+2i"),
        ROW(knum_add1, "4611686018427387903", "4611686018427387904"),
        ROW(knum_sub1, "1/2", "-1/2"),
        ROW(knum_exact, "0.375", "3/8"),
        ROW(knum_inexact, "1/4+i", "0.25+1.0i"),
        ROW(knum_real_to_flonum, "1/8", "0.125"),
        ROW(knum_numerator, "-6/4", "-3"),
        ROW(knum_denominator, "0.375", "8.0"),
        ROW(knum_approximate_closely, "0.3", "3/10"),
        ROW(knum_real_part, "1-2i", "1"),
        ROW(knum_imag_part, "1-2i", "-2"),
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        check_number(__FILE__, __LINE__, rows[i].name, NULL, rows[i].call(NULL, num(rows[i].x)),
                     rows[i].expected);
        CHECK_ERROR(rows[i].call(NULL, KNUM_NULL), KNUM_ERR_NULL, 0);
        CHECK_ERROR(rows[i].call(NULL, knum_object()), KNUM_ERR_TYPE, 0);
    }
}

static void binary(void) {
    static const struct {
        const char *name;
        knum_t (*call)(knum_ctx *, knum_t, knum_t);
        const char *a, *b, *expected;
    } rows[] = {
        ROW(knum_add, "1/2", "1/3", "5/6"),
        ROW(knum_sub, "1/2", "2", "-3/2"),
        ROW(knum_mul, "1/2", "3.0", "1.5"),
        ROW(knum_divide, "6", "-4", "-3/2"),
        ROW(knum_min, "1", "2.0", "1.0"),
        ROW(knum_max, "1/2", "1/3", "1/2"),
        ROW(knum_gcd, "-12", "18", "6"),
        ROW(knum_lcm, "-4", "6", "12"),
        ROW(knum_expt, "-2/3", "-3", "-27/8"),
        ROW(knum_rationalize, "3/10", "1/10", "1/3"),
        ROW(knum_simplest_rational, "2/7", "3/7", "1/3"),
        ROW(knum_approximate, "0.3", "0.1", "1/3"),
        ROW(knum_make_rectangular, "1", "2.0", "1.0+2.0i"),
    };
    knum_t earlier = knum_divide(NULL, num("1"), num("0"));
    for (size_t i = 0; i < COUNT(rows); i++) {
        knum_t a = num(rows[i].a), b = num(rows[i].b);
        check_number(__FILE__, __LINE__, rows[i].name, NULL, rows[i].call(NULL, a, b),
                     rows[i].expected);
        CHECK_ERROR(rows[i].call(NULL, a, KNUM_NULL), KNUM_ERR_NULL, 1);
        CHECK_ERROR(rows[i].call(NULL, knum_object(), b), KNUM_ERR_TYPE, 0);
        CHECK_ERROR(rows[i].call(NULL, a, knum_object()), KNUM_ERR_TYPE, 1);
        CHECK(rows[i].call(NULL, earlier, b) == earlier);
        /* The first error wins, and a kind that is left out is read as one. */
        CHECK(rows[i].call(NULL, a, earlier) ==
              (knum_status_of(a) == KNUM_ERR_LEFT_OUT ? a : earlier));
    }
}

static void two_results(void) {
    knum_t first, second;
    CHECK_INT(knum_exact_integer_sqrt(NULL, num("#e1e41"), &first, &second), KNUM_OK);
    CHECK_NUMBER(first, "316227766016837933199");
    CHECK_NUMBER(second, "562477137586013626399");
}

static void lists(void) {
    static const struct {
        const char *name;
        knum_t (*call)(knum_ctx *, const knum_t *, size_t);
        const char *of_three, *of_one, *of_none;
    } rows[] = {
        ROW(knum_add_n, "28", "12", "0"),
        ROW(knum_sub_n, "-4", "-12", "wrong number of arguments"),
        ROW(knum_mul_n, "720", "12", "1"),
        ROW(knum_divide_n, "1/5", "1/12", "wrong number of arguments"),
        ROW(knum_min_n, "6", "12", "wrong number of arguments"),
        ROW(knum_max_n, "12", "12", "wrong number of arguments"),
        ROW(knum_gcd_n, "2", "12", "0"),
        ROW(knum_lcm_n, "60", "12", "1"),
    };
    const knum_t args[] = {num("12"), num("6"), num("10"), (knum_t)0};
    for (size_t i = 0; i < COUNT(rows); i++) {
        check_number(__FILE__, __LINE__, rows[i].name, NULL, rows[i].call(NULL, args, 3),
                     rows[i].of_three);
        check_number(__FILE__, __LINE__, rows[i].name, NULL, rows[i].call(NULL, args, 1),
                     rows[i].of_one);
        check_number(__FILE__, __LINE__, rows[i].name, NULL, rows[i].call(NULL, NULL, 0),
                     rows[i].of_none);
        CHECK_ERROR(rows[i].call(NULL, args, 4), KNUM_ERR_NULL, 3);
        CHECK_ERROR(rows[i].call(NULL, NULL, 1), KNUM_ERR_NULL, -1);
    }
}

static void comparisons(void) {
    /* `answers` is for a first operand that is less, equal, greater and unordered. */
    static const struct {
        const char *name;
        int (*call)(knum_ctx *, knum_t, knum_t);
        int (*chain)(knum_ctx *, const knum_t *, size_t);
        const char *answers;
    } rows[] = {
        ROW(knum_eq, knum_eq_n, "0100"), ROW(knum_lt, knum_lt_n, "1000"),
        ROW(knum_le, knum_le_n, "1100"), ROW(knum_gt, knum_gt_n, "0010"),
        ROW(knum_ge, knum_ge_n, "0110"), ROW(knum_ne, NULL, "1011"),
        ROW(knum_compare, NULL, "0123"),
    };
    const knum_t firsts[] = {num("1/3"), num("0.5"), num("1"), num("+nan.0")}, half = num("1/2");
    for (size_t i = 0; i < COUNT(rows); i++) {
        for (size_t j = 0; j < COUNT(firsts); j++) {
            check_int(__FILE__, __LINE__, rows[i].name, rows[i].call(NULL, firsts[j], half),
                      rows[i].answers[j] - '0');
            if (rows[i].chain)
                CHECK_INT(rows[i].chain(NULL, (knum_t[]){firsts[j], half}, 2),
                          rows[i].answers[j] - '0');
        }
        CHECK_INT(rows[i].call(NULL, half, knum_object()), KNUM_ERR_TYPE);
    }
}

static void predicates(void) {
    static const char *const samples[] = {
        "0", "-3", "18446744073709551616", "1/2", "2.0", "+inf.0", "+nan.0", "2.0+0.0i", "+i"};
    /* One answer for each sample; T is a type error. */
    static const struct {
        const char *name;
        int (*call)(knum_ctx *, knum_t);
        const char *answers;
    } rows[] = {
        ROW(knum_is_number, "111111111"),
        ROW(knum_is_real, "111111100"),
        ROW(knum_is_rational, "111110000"),
        ROW(knum_is_integer, "111010000"),
        ROW(knum_is_real_valued, "111111110"),
        ROW(knum_is_rational_valued, "111110010"),
        ROW(knum_is_integer_valued, "111010010"),
        ROW(knum_is_exact_integer, "111000000"),
        ROW(knum_is_u8, "100000000"),
        ROW(knum_is_fixnum, "110000000"),
        ROW(knum_is_bignum, "001000000"),
        ROW(knum_is_ratio, "000100000"),
        ROW(knum_is_flonum, "000011100"),
        ROW(knum_is_cflonum, "000000010"),
        ROW(knum_is_exact, "111100001"),
        ROW(knum_is_inexact, "000011110"),
        ROW(knum_is_finite, "111110011"),
        ROW(knum_is_infinite, "000001000"),
        ROW(knum_is_nan, "000000100"),
        ROW(knum_is_zero, "100000000"),
        ROW(knum_is_nonzero, "011111111"),
        ROW(knum_is_positive, "0011110TT"),
        ROW(knum_is_negative, "0100000TT"),
        ROW(knum_is_nonpositive, "1100000TT"),
        ROW(knum_is_nonnegative, "1011110TT"),
        ROW(knum_is_odd, "010T0TTTT"),
        ROW(knum_is_even, "101T1TTTT"),
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        char answers[COUNT(samples) + 1] = "";
        for (size_t j = 0; j < COUNT(samples); j++) {
            int answer = rows[i].call(NULL, num(samples[j]));
            answers[j] = (char)(answer == KNUM_ERR_TYPE ? 'T' : '0' + answer);
        }
        check_text(__FILE__, __LINE__, rows[i].name, answers, rows[i].answers);
        CHECK_INT(rows[i].call(NULL, KNUM_NULL), KNUM_ERR_NULL);
    }
}

static void assignment(void) {
    knum_t acc = knum_retain(num("#e1e30")), shared = acc;
    CHECK_INT(knum_add_assign(NULL, &acc, num("1")), KNUM_OK);
    CHECK_NUMBER(knum_retain(shared), "1000000000000000000000000000000");
    knum_t storage = acc;
    CHECK_INT(knum_mul_assign(NULL, &acc, num("-3")), KNUM_OK);
    CHECK_INT(knum_increment(NULL, &acc), KNUM_OK);
    CHECK(acc == storage);
    CHECK_INT(knum_add_assign(NULL, &acc, knum_object()), KNUM_ERR_TYPE);
    CHECK_INT(knum_add_assign(NULL, &acc, acc), KNUM_OK);
    CHECK_NUMBER(knum_retain(acc), "-6000000000000000000000000000004");
    CHECK_INT(knum_sub_assign(NULL, &acc, num("#e-6e30")), KNUM_OK);
    CHECK_INT(knum_decrement(NULL, &acc), KNUM_OK);
    CHECK(acc == knum_from_i64(-5));
    CHECK_INT(knum_add_assign(NULL, NULL, acc), KNUM_ERR_NULL);
    CHECK_INT(knum_add_assign(NULL, &(knum_t){KNUM_NULL}, acc), KNUM_ERR_NULL);
}

void run_tests(void) {
    unary();
    if (build_has("ratios")) binary();
    two_results();
    lists();
    comparisons();
    predicates();
    assignment();
}
