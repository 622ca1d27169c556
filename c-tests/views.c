/* Operands in the host's memory, and results unboxed or read in place. */
#include "check.h"
#include <string.h>

#define SMALL_END (INT64_C(1) << 62)

static void *refuse(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)block, (void)old_size, (void)new_size;
    return NULL;
}

static void limbs_as_operands(void) {
    static const struct {
        uint64_t limbs[3];
        size_t count;
        int negative;
        const char *number;
    } rows[] = {
        {{7}, 0, 1, "0"},
        {{0, 0, 0}, 3, 1, "0"},
        {{5, 0}, 2, -1, "-5"},
        {{SMALL_END}, 1, 1, "-4611686018427387904"},
        {{SMALL_END}, 1, 0, "4611686018427387904"},
        {{1, 1, 0}, 3, 256, "-18446744073709551617"},
        {{0, 0, 1}, 3, 0, "340282366920938463463374607431768211456"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        knum_view view;
        knum_t n = knum_view_limbs(&view, rows[i].limbs, rows[i].count, rows[i].negative);
        knum_t expected = num(rows[i].number);
        CHECK_INT(knum_eqv(n, expected), 1);
        CHECK_INT(knum_kind_of(n), knum_kind_of(expected));
        CHECK_INT(knum_is_small(n), knum_is_small(expected));
        CHECK_INT(knum_heap_size(n), 0);
        knum_release(n);
        CHECK_NUMBER(n, rows[i].number);
    }
}

/* 32-bit x86 puts both at any multiple of 4. */
static void at_the_least_alignment(void) {
    struct {
        uint32_t padding;
        knum_view view;
        uint64_t limbs[41];
        uint32_t more;
        knum_view other;
    } memory[2];
    for (size_t i = 0; i < COUNT(memory); i++) {
        memset(memory[i].limbs, 0xff, sizeof memory[i].limbs);
        knum_t n = knum_view_limbs(&memory[i].view, memory[i].limbs, 41, 0);
        knum_t square = knum_mul(NULL, n, n), sum = knum_add(NULL, n, n);
        CHECK_INT(knum_eqv(square, evaluated(KNUM_DIALECT_R7RS, "(square (- (expt 2 2624) 1))")),
                  1);
        CHECK_INT(knum_eqv(sum, evaluated(KNUM_DIALECT_R7RS, "(- (expt 2 2625) 2)")), 1);
        CHECK_NUMBER(knum_view_i64(&memory[i].other, INT64_MIN), "-9223372036854775808");
        knum_release(square);
        knum_release(sum);
    }
}

static void views_need_no_memory(void) {
    static char long_text[1 << 20];
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_ctx_set_allocator(ctx, refuse, NULL);
    knum_view a, b;
    uint64_t limbs[] = {3, 1};
    knum_t n = knum_view_limbs(&a, limbs, 2, 0), answer;
    CHECK_NUMBER(knum_mod(ctx, n, knum_view_i64(&b, 16)), "3");
    CHECK_INT(knum_gt(ctx, n, knum_view_i64(&b, INT64_MAX)), 1);
    CHECK_INT(knum_is_positive(ctx, knum_view_f64(&b, 1e-40)), 1);
    /* A result is never the view itself. */
    CHECK_ERROR(knum_abs(ctx, n), KNUM_ERR_OUT_OF_MEMORY, -1);
    CHECK_ERROR(knum_retain_in(ctx, n), KNUM_ERR_OUT_OF_MEMORY, -1);

    memset(long_text, 0xe9, sizeof long_text);
    knum_t string = knum_view_string(&a, long_text, sizeof long_text);
    static const char *const names[] = {"number?", "integer?", "string->number"};
    for (size_t i = 0; i < COUNT(names); i++) {
        knum_apply(ctx, knum_procedure_find(ctx, names[i], strlen(names[i])), &string, 1, &answer);
        CHECK_INT(knum_to_bool(answer), 0);
    }
    knum_ctx_free(ctx);
}

static void results_outlive_their_views(void) {
    knum_view view;
    uint64_t limbs[] = {1, 1};
    knum_t n = knum_view_limbs(&view, limbs, 2, 0), acc = n, sum = knum_from_i64(0);
    knum_t kept = knum_retain(n), ratio = knum_divide(NULL, knum_from_i64(1), n);
    CHECK_INT(knum_increment(NULL, &acc), KNUM_OK);
    CHECK_INT(knum_add_assign(NULL, &sum, n), KNUM_OK);
    CHECK_INT(limbs[0], 1);
    memset(&view, 0, sizeof view);
    limbs[0] = 9;
    CHECK_NUMBER(kept, "18446744073709551617");
    CHECK_NUMBER(ratio, "1/18446744073709551617");
    CHECK_NUMBER(acc, "18446744073709551618");
    CHECK_NUMBER(sum, "18446744073709551617");
}

static void limbs_in_place(void) {
    const uint64_t *limbs;
    size_t count;
    int negative;
    knum_view view;
    knum_t n = knum_negate(NULL, num("55340232221128654850")); /* 3 * 2^64 + 2 */
    CHECK_INT(knum_limbs(n, &limbs, &count, &negative), KNUM_OK);
    CHECK(count == 2 && negative == 1 && limbs[0] == 2 && limbs[1] == 3);
    /* The operand is the accumulator's own limbs, which growing it would move. */
    CHECK_INT(knum_add_assign(NULL, &n, knum_view_limbs(&view, limbs, count, 1)), KNUM_OK);
    CHECK_NUMBER(n, "-110680464442257309700");
    CHECK_INT(knum_limbs(num("4611686018427387904"), &limbs, &count, &negative), KNUM_OK);
    CHECK(count == 1 && negative == 0 && limbs[0] == (uint64_t)SMALL_END);
    CHECK_INT(knum_limbs(num("5"), &limbs, &count, &negative), KNUM_ERR_RANGE);
    CHECK_INT(knum_limbs(num("1e300"), &limbs, &count, &negative), KNUM_ERR_TYPE);
}

static void tests_of_the_tag(void) {
    static const struct {
        const char *number;
        int immediate, small;
    } rows[] = {
        {"4611686018427387903", 1, 1},
        {"-4611686018427387904", 1, 1},
        {"4611686018427387904", 0, 0},
        {"1.5", 1, 0},
        {"1e-40", 0, 0},
        {"1/3", 1, 0},
        {"+i", 0, 0},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        CHECK_INT(knum_is_immediate(num(rows[i].number)), rows[i].immediate);
        CHECK_INT(knum_is_small(num(rows[i].number)), rows[i].small);
    }
    CHECK_INT(knum_is_immediate(KNUM_NULL), 0);
    CHECK_INT(knum_is_immediate(knum_make_error(KNUM_ERR_DOMAIN)), 1);
    CHECK(knum_from_i64(21) == (knum_t)(2 * 21 + 1));
}

/* A leak or a second release shows under valgrind, and in examples/hosts/tagged.c. */
static void taking(void) {
    int64_t n = 0;
    double x = 0;
    knum_t big = knum_from_i64(INT64_MAX), tiny = knum_from_f64(1e-40);
    CHECK_INT(knum_take_i64(big, 0, INT64_MAX - 1, &n), 0);
    CHECK_INT(knum_take_i64(big, 0, INT64_MAX, NULL), 0);
    CHECK_INT(knum_take_f64(big, &x), 0);
    CHECK_INT(knum_take_i64(tiny, INT64_MIN, INT64_MAX, &n), 0);
    CHECK(n == 0 && x == 0);
    CHECK(knum_take_i64(big, INT64_MAX, INT64_MAX, &n) == 1 && n == INT64_MAX);
    CHECK_INT(knum_take_f64(tiny, &x), 1);
    CHECK_DOUBLE(x, 1e-40);
    CHECK(knum_take_i64(num("-3"), -3, 0, &n) == 1 && n == -3);
    CHECK_INT(knum_take_i64(num("-4"), -3, 0, &n), 0);
    CHECK_INT(knum_take_i64(num("2.0"), 0, 9, &n), 0);
    CHECK_INT(knum_take_f64(evaluated(KNUM_DIALECT_KERNEL, "(make-inexact 1 2 3)"), &x), 0);
    CHECK_INT(knum_take_i64(knum_make_error(KNUM_ERR_DOMAIN), INT64_MIN, INT64_MAX, &n), 0);
    CHECK_INT(knum_take_f64(KNUM_NULL, &x), 0);
}

static void unboxing(void) {
    int64_t n = 0;
    double x = 0;
    knum_t big = knum_from_i64(INT64_MAX);
    CHECK_INT(knum_unbox(big, 0, 9, &n, &x), KNUM_KIND_BIGNUM);
    CHECK_INT(knum_unbox(big, 0, INT64_MAX, &n, NULL), KNUM_KIND_ERROR);
    CHECK_INT(knum_unbox(num("10"), 0, 9, &n, &x), KNUM_KIND_BIGNUM);
    CHECK_INT(knum_unbox(num("1/2"), 0, 9, &n, &x), KNUM_KIND_RATIO);
    CHECK_INT(knum_unbox(knum_make_error(KNUM_ERR_DOMAIN), 0, 9, &n, &x), KNUM_KIND_ERROR);
    CHECK(n == 0 && x == 0);
    CHECK(knum_unbox(big, 0, INT64_MAX, &n, &x) == KNUM_KIND_FIXNUM && n == INT64_MAX);
    CHECK(knum_unbox(knum_from_bool(1), 5, 9, &n, &x) == KNUM_KIND_BOOLEAN && n == 1);
    CHECK(knum_unbox(knum_from_bool(0), 5, 9, &n, &x) == KNUM_KIND_BOOLEAN && n == 0);
    CHECK_INT(knum_unbox(knum_from_f64(1e-40), 0, 9, &n, &x), KNUM_KIND_FLONUM);
    CHECK_DOUBLE(x, 1e-40);
}

static void low_bits(void) {
    uint64_t low = 0;
    CHECK(knum_low_u64(num("-1"), &low) == KNUM_OK && low == UINT64_MAX);
    CHECK(knum_low_u64(num("#x70000000000000005"), &low) == KNUM_OK && low == 5);
    CHECK(knum_low_u64(num("#x-70000000000000005"), &low) == KNUM_OK && low == UINT64_MAX - 4);
    CHECK_INT(knum_low_u64(knum_from_bool(1), &low), KNUM_ERR_TYPE);
}

void run_tests(void) {
    limbs_as_operands();
    at_the_least_alignment();
    if (build_has("r7rs")) views_need_no_memory();
    results_outlive_their_views();
    limbs_in_place();
    tests_of_the_tag();
    low_bits();
    if (build_has("flonums")) taking(), unboxing();
}
