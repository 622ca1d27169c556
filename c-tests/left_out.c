/* A result of a kind that the build leaves out is an error that says so. In any other build it is
 * the number. */
#include "check.h"
#include "exports.h"
#include <knum_inline.h>
#include <string.h>

#define LEFT_OUT "the result needs a chapter that this build of knum leaves out"
#define CHECK_NEEDS(chapter, result, expected) \
    CHECK_NUMBER(result, build_has(chapter) ? (expected) : LEFT_OUT)

static knum_t read_in(knum_ctx *ctx, const char *text) {
    return knum_from_string(ctx, text, strlen(text), 10);
}

static void the_status(void) {
    knum_t error = knum_make_error(KNUM_ERR_LEFT_OUT);
    char message[128];
    CHECK_INT(knum_error_message(error, NULL, message, sizeof message, NULL), KNUM_OK);
    CHECK_TEXT(message, LEFT_OUT);
    CHECK_INT(knum_error_condition(error), KNUM_CONDITION_IMPLEMENTATION_RESTRICTION);
    CHECK_INT(knum_status_of(knum_add(NULL, num("1"), error)), KNUM_ERR_LEFT_OUT);
}

static void results(void) {
    knum_ctx *kernel = knum_ctx_new(KNUM_DIALECT_KERNEL);
    CHECK_NUMBER(knum_divide(NULL, num("18446744073709551616"), num("2")), "9223372036854775808");
    CHECK_NEEDS("ratios", knum_divide(NULL, num("1"), num("2")), "1/2");
    CHECK_NEEDS("ratios", knum_divide(NULL, num("18446744073709551616"), num("3")),
                "18446744073709551616/3");
    CHECK_NUMBER(knum_expt(NULL, num("-1"), num("-1")), "-1");
    CHECK_NEEDS("ratios", knum_expt(NULL, num("2"), num("-1")), "1/2");
    CHECK_NUMBER_IN(kernel, knum_min_n(kernel, NULL, 0),
                    build_has("flonums") && build_has("n-ary") ? "#e+infinity" : LEFT_OUT);
    if (build_has("elementary")) {
        CHECK_NUMBER(knum_sqrt(NULL, num("4")), "2");
        CHECK_NEEDS("complex", knum_sqrt(NULL, num("-4")), "+2i");
        CHECK_NEEDS("complex", knum_log(NULL, num("-1.0")), "0.0+3.141592653589793i");
        CHECK_NEEDS("complex", knum_expt(NULL, num("-4"), num("1/2")), "+2i");
        CHECK_NUMBER_IN(kernel, knum_sqrt(kernel, num("-4")), "#undefined");
    }
    knum_ctx_free(kernel);
}

static void literals(void) {
    CHECK_NEEDS("ratios", read_in(NULL, "1/2"), "1/2");
    CHECK_NEEDS("flonums", read_in(NULL, "1.5"), "1.5");
    CHECK_NEEDS("flonums", read_in(NULL, "#i1"), "1.0");
    CHECK_NEEDS("flonums", read_in(NULL, "+inf.0"), "+inf.0");
    CHECK_NEEDS("complex", read_in(NULL, "1+2i"), "1+2i");
    CHECK_INT(knum_status_of(read_in(NULL, "1x")), KNUM_ERR_SYNTAX);
}

/* The inline header makes an immediate double without the library. Some calls answer for any
 * object, so the test of those is that they return. */
static void a_double_from_the_header(void) {
    knum_t half = knum_from_f64(0.5), big = num("18446744073709551616"), acc = half;
    knum_status expected = build_has("flonums") ? KNUM_OK : KNUM_ERR_LEFT_OUT;
    CHECK_INT(knum_status_of(knum_add(NULL, half, big)), expected);
    CHECK_INT(knum_status_of(knum_mul(NULL, big, half)), expected);
    CHECK_INT(knum_gt(NULL, half, big), expected);
    CHECK_INT(knum_sub_assign(NULL, &acc, big), expected);
    CHECK_NEEDS("flonums", half, "0.5");
    for (const exported *each = exports; each < exports + export_count; each++) {
        if (each->operands[strspn(each->operands, "h*")]) continue;
        const knum_t args[] = {big, half, half, half, half, big};
        for (size_t first = 0; first < 2; first++) {
            answer given = each->call(NULL, args + first, 2);
            check_int(__FILE__, __LINE__, each->name, given.status == KNUM_ERR_INTERNAL, false);
            knum_release(given.results[0]);
            knum_release(given.results[1]);
        }
    }
}

void run_tests(void) {
    forbid_skipping();
    the_status();
    results();
    literals();
    a_double_from_the_header();
}
