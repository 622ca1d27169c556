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
    "1/2",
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

static void on_one(knum_t x) {
    int64_t n;
    double value;
    SAME_HANDLE(knum_retain, x);
    SAME_INT(knum_status_of, x);
    SAME_CONVERSION(int64_t, knum_to_i64, x);
    SAME_CONVERSION(uint64_t, knum_to_u64, x);
    SAME_CONVERSION(double, knum_to_f64, NULL, x);
    if ((knum_to_f64)(NULL, x, &value) == KNUM_OK) SAME_HANDLE(knum_from_f64, value);
    if ((knum_to_i64)(x, &n) != KNUM_OK) return;
    SAME_HANDLE(knum_from_i64, n);
    SAME_HANDLE(knum_from_u64, (uint64_t)n);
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

void run_tests(void) {
    with_known_divisors();
    knum_t values[COUNT(texts) + 4] = {KNUM_NULL, knum_make_error(KNUM_ERR_DOMAIN),
                                       knum_exact_infinity(1), knum_from_bool(1)};
    for (size_t i = 0; i < COUNT(texts); i++) values[i + 4] = num(texts[i]);
    for (size_t i = 0; i < COUNT(values); i++) on_one(values[i]);
    for (knum_dialect dialect = 0; knum_dialect_name(dialect); dialect++) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        for (int strict = 0; strict < 2; strict++) {
            knum_ctx_set_strict(ctx, strict);
            for (size_t i = 0; i < COUNT(values); i++) {
                for (size_t j = 0; j < COUNT(values); j++) on_pair(ctx, values[i], values[j]);
            }
        }
        CHECK_ERROR(knum_mul(ctx, num("1e300"), num("1e300")), KNUM_ERR_OVERFLOW, -1);
        CHECK_ERROR(knum_mul(ctx, num("1e-300"), num("1e-300")), KNUM_ERR_UNDERFLOW, -1);
        CHECK_ERROR(knum_sub(ctx, num("+inf.0"), num("+inf.0")), KNUM_ERR_NO_PRIMARY_VALUE, -1);
        knum_ctx_free(ctx);
    }
}
