/* With bounds off, every inexact real is a plain double, wherever it came from. */
#include "check.h"
#include <knum_inline.h>
#include <math.h>
#include <string.h>

#define MAX_ARGS 3

static knum_ctx *without_bounds(knum_dialect dialect, int narrow) {
    knum_ctx *ctx = knum_ctx_new(dialect);
    CHECK_INT(knum_ctx_set_bounds(ctx, 0), 1);
    knum_ctx_set_narrow(ctx, narrow);
    /* Powers of the large operands are refused, not computed. */
    knum_ctx_set_max_bits(ctx, 2048);
    return ctx;
}

static knum_t kernel(const char *source) { return evaluated(KNUM_DIALECT_KERNEL, source); }

#define CHECK_PLAIN(result, expected) check_plain(__LINE__, #result, (result), (expected))

static void check_plain(int line, const char *what, knum_t result, double expected) {
    double x = NAN;
    check_int(__FILE__, line, what, knum_kind_of(result), KNUM_KIND_FLONUM);
    knum_to_f64(NULL, result, &x);
    check_double(__FILE__, line, what, x, expected);
    knum_release(result);
}

static void the_setting(void) {
    knum_ctx *ctx = without_bounds(KNUM_DIALECT_KERNEL, 1);
    CHECK_INT(knum_ctx_narrow(ctx), 1);
    CHECK_INT(knum_ctx_set_bounds(ctx, 7), 0);
    CHECK_INT(knum_ctx_set_bounds(ctx, 1), 1);
    CHECK_INT(knum_ctx_set_bounds(NULL, 0), KNUM_ERR_NULL);
    knum_t bounded = knum_real_to_inexact(ctx, num("1/2"));
    CHECK_INT(knum_kind_of(bounded), KNUM_KIND_BOUNDED);
    knum_release(bounded);
    knum_ctx_free(ctx);
}

static void sources_of_bounds(int narrow) {
    knum_ctx *ctx = without_bounds(KNUM_DIALECT_KERNEL, narrow);
    knum_t lower, upper;
    CHECK_PLAIN(knum_real_to_inexact(ctx, num("3")), 3.0);
    CHECK_PLAIN(knum_real_to_inexact(ctx, num("1/10")), 0.1);
    CHECK_PLAIN(knum_real_to_inexact(ctx, num("9007199254740993")), 9007199254740992.0);
    CHECK_PLAIN(knum_real_to_inexact(ctx, knum_exact_infinity(-1)), -INFINITY);
    CHECK_PLAIN(knum_make_inexact(ctx, num("1"), num("3/2"), num("2")), 1.5);
    CHECK_ERROR(knum_make_inexact(ctx, num("1"), num("2"), knum_object()), KNUM_ERR_TYPE, 2);
    CHECK_PLAIN(knum_real_internal_primary(ctx, num("-0.0")), -0.0);
    CHECK_INT(knum_real_internal_bounds(ctx, num("0.5"), &lower, &upper), KNUM_OK);
    CHECK_PLAIN(lower, -INFINITY);
    CHECK_PLAIN(upper, INFINITY);
    CHECK_PLAIN(knum_from_string(ctx, "0.1", 3, 10), 0.1);
    CHECK_PLAIN(knum_from_string(ctx, "#i1/4", 5, 10), 0.25);
    CHECK_PLAIN(knum_sqrt(ctx, num("2")), 1.4142135623730951);

    knum_ctx_set_strict(ctx, 1);
    CHECK_ERROR(knum_real_to_inexact(ctx, kernel("(expt 10 400)")), KNUM_ERR_OVERFLOW, -1);
    CHECK_ERROR(knum_real_to_inexact(ctx, kernel("(expt 10 -400)")), KNUM_ERR_UNDERFLOW, -1);
    knum_ctx_free(ctx);
}

static void another_contexts_bounds(void) {
    knum_ctx *ctx = without_bounds(KNUM_DIALECT_KERNEL, 0);
    knum_t x = kernel("(make-inexact 1 3/2 2)"), sum = knum_retain(x);
    CHECK_PLAIN(knum_add(ctx, x, num("0")), 1.5);
    CHECK_PLAIN(knum_abs(ctx, x), 1.5);
    CHECK_PLAIN(knum_real_part(ctx, x), 1.5);
    CHECK_PLAIN(knum_mul_cyclic(ctx, &x, 1, 1), INFINITY);
    CHECK_INT(knum_add_assign(ctx, &sum, x), KNUM_OK);
    CHECK_PLAIN(sum, 3.0);
    CHECK_INT(knum_is_robust(ctx, x), 0);

    uint8_t bytes[32];
    size_t len;
    CHECK_INT(knum_serialize(x, bytes, sizeof bytes, &len), KNUM_OK);
    CHECK_PLAIN(knum_deserialize(ctx, bytes, len), 1.5);
    CHECK_ERROR(knum_deserialize(ctx, bytes, len - 1), KNUM_ERR_SYNTAX, 0);
    CHECK_INT(knum_kind_of(x), KNUM_KIND_BOUNDED);
    knum_ctx_free(ctx);
}

/* Each operand, and what it counts as. Calls with three arguments take only the first few. */
static const char *const sources[][2] = {
    {"(make-inexact 1 3/2 2)", "1.5"},
    {"0", "0"},
    {"3", "3"},
    {"(real->inexact -4)", "-4.0"},
    {"1", "1"},
    {"-1/3", "-1/3"},
    {"(real->inexact 1/10)", "0.1"},
    {"(get-real-internal-primary -0.0)", "-0.0"},
    {"(real->inexact #e+infinity)", "#i+infinity"},
    {"#e-infinity", "#e-infinity"},
    {"0.75", "0.75"},
};
static knum_t operands[COUNT(sources)][2];

static bool is_plain_form(knum_t result, knum_t of) {
    const char *text, *expected;
    if (knum_kind_of(of) == KNUM_KIND_BOUNDED)
        return knum_kind_of(result) == KNUM_KIND_FLONUM && knum_eq(NULL, result, of) == 1;
    if (knum_string_text(of, &expected, NULL) == KNUM_OK)
        return knum_string_text(result, &text, NULL) == KNUM_OK && !strcmp(text, expected);
    return result == of || knum_eqv(result, of) == 1;
}

/* The entry must answer as it does for plain doubles in `ordinary`, a context as it starts. */
static bool answers_plainly(knum_ctx *ctx, knum_ctx *ordinary, const knum_procedure *entry,
                            size_t count) {
    size_t used = count < MAX_ARGS ? COUNT(sources) : 4, combinations = 1;
    bool agrees = true;
    for (size_t arg = 0; arg < count; arg++) combinations *= used;
    for (size_t index = 0; index < combinations; index++) {
        knum_t given[MAX_ARGS], plain[MAX_ARGS];
        knum_t results[KNUM_MAX_RESULTS] = {0}, expected[KNUM_MAX_RESULTS] = {0};
        for (size_t arg = 0, rest = index; arg < count; arg++, rest /= used) {
            given[arg] = operands[rest % used][0];
            plain[arg] = operands[rest % used][1];
        }
        knum_ctx_seed(ctx, 1);
        knum_ctx_seed(ordinary, 1);
        agrees &= knum_apply(ctx, entry, given, count, results) ==
                  knum_apply(ordinary, entry, plain, count, expected);
        for (int i = 0; i < KNUM_MAX_RESULTS; i++) {
            agrees &= is_plain_form(results[i], expected[i]);
            knum_release(results[i]);
            knum_release(expected[i]);
        }
    }
    return agrees;
}

static void whole_table(knum_dialect dialect, int narrow) {
    knum_ctx *ctx = without_bounds(dialect, narrow), *ordinary = knum_ctx_new(dialect);
    knum_ctx_set_max_bits(ordinary, 2048);
    for (size_t index = 0; index < knum_procedure_count(ctx); index++) {
        const knum_procedure *entry = knum_procedure_at(ctx, index);
        bool agrees = true;
        /* A number's identity depends on no context. */
        if (!strcmp(knum_procedure_function(entry), "knum_eqv")) continue;
        for (size_t count = 1; count <= MAX_ARGS; count++)
            agrees &= answers_plainly(ctx, ordinary, entry, count);
        check_int(__FILE__, __LINE__, knum_procedure_name(entry), agrees, true);
    }
    knum_ctx_free(ctx);
    knum_ctx_free(ordinary);
}

void run_tests(void) {
    the_setting();
    another_contexts_bounds();
    for (size_t i = 0; i < COUNT(sources); i++)
        for (int form = 0; form < 2; form++) operands[i][form] = kernel(sources[i][form]);
    for (int narrow = 0; narrow < 2; narrow++) {
        sources_of_bounds(narrow);
        FOR_EACH_DIALECT (dialect) whole_table(dialect, narrow);
    }
}
