/* A host's strings, its reader's integers, its printer, and the causes behind statuses. */
#include "check.h"
#include <string.h>

static knum_t applied(knum_ctx *ctx, const char *name, const knum_t *args, size_t count) {
    knum_t result;
    knum_apply(ctx, knum_procedure_find(ctx, name, strlen(name)), args, count, &result);
    return result;
}

static void strings_in_any_encoding(void) {
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        knum_view view;
        knum_t plain = knum_make_string("cafe", 4);
        knum_t strings[] = {knum_make_string("caf\xe9", 4), knum_make_string_in(ctx, "caf\xe9", 4),
                            knum_view_string(&view, "caf\xe9", 4)};
        for (size_t i = 0; i < COUNT(strings); i++) {
            CHECK_INT(knum_to_bool(applied(ctx, "number?", &strings[i], 1)), 0);
            /* False, or the dialect's error for bad text. */
            CHECK_INT(knum_to_bool(applied(ctx, "string->number", &strings[i], 1)),
                      knum_to_bool(applied(ctx, "string->number", &plain, 1)));
            CHECK_ERROR(applied(ctx, "+", (knum_t[]){num("1"), strings[i]}, 2), KNUM_ERR_TYPE, 1);
        }
        knum_release(strings[1]);
        knum_release(plain);
        knum_ctx_free(ctx);
    }
    knum_t refused[] = {knum_make_string("\xe9", 1), knum_make_string("\xe8", 1)};
    CHECK_INT(knum_to_bool(applied(NULL, "string->number", refused, 1)), 0);
    CHECK_ERROR(applied(NULL, "equal?", refused, 2), KNUM_ERR_ENCODING, 0);
    /* An error that came out of a call is no string. */
    knum_t errors[] = {applied(NULL, "equal?", refused, 2), knum_add(NULL, refused[0], num("1")),
                       knum_add_n(NULL, refused, 2)};
    for (size_t i = 0; i < COUNT(errors); i++)
        CHECK_ERROR(applied(NULL, "number?", &errors[i], 1), KNUM_ERR_ENCODING, 0);
    knum_t hosts_own = knum_make_error(KNUM_ERR_ENCODING);
    CHECK_ERROR(applied(NULL, "number?", &hosts_own, 1), KNUM_ERR_ENCODING, -1);

    static const example examples[] = {
        {"(number? \"caf\xe9\")", "#f"},
        {"(string->number \"1\xe9\")", "#f"},
        {"(equal? \"\xe9\" \"\xe9\")", "#t"},
    };
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, examples);
}

static knum_t integer(knum_ctx *ctx, const char *text, uint32_t radix) {
    return knum_integer_from_string(ctx, text, strlen(text), radix);
}

static void integers_alone(void) {
    static const struct {
        const char *text;
        int64_t offset;
    } refused[] = {{"", 0},    {"-", 1},   {"+-1", 1}, {"#x10", 0}, {"1.0", 1},    {"4/2", 1},
                   {"1e2", 1}, {"12 ", 2}, {" 1", 0},  {"1+0i", 1}, {"+inf.0", 1}, {"1#", 1}};
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        CHECK_NUMBER(integer(ctx, "+007", 10), "7");
        CHECK_NUMBER(integer(ctx, "-0", 10), "0");
        CHECK_NUMBER(integer(ctx, "1E2", 16), "482");
        CHECK_NUMBER(integer(ctx, "+i", 19), "18");
        CHECK_NUMBER(integer(ctx, "-10000000000000000", 16), "-18446744073709551616");
        for (size_t i = 0; i < COUNT(refused); i++) {
            knum_t error = integer(ctx, refused[i].text, 10);
            check_int(__FILE__, __LINE__, refused[i].text, knum_error_offset(error),
                      refused[i].offset);
        }
        CHECK_ERROR(integer(ctx, "1", 37), KNUM_ERR_RADIX, 1);
        knum_ctx_set_max_bits(ctx, 64);
        CHECK_ERROR(integer(ctx, "10000000000000000", 16), KNUM_ERR_TOO_LARGE, -1);
        knum_ctx_free(ctx);
    }
}

static void text_with_its_length(void) {
    const char *text;
    size_t len;
    knum_t string = knum_to_text(NULL, num("-255/2"), 16);
    CHECK_INT(knum_string_text(string, &text, &len), KNUM_OK);
    CHECK_TEXT(text, "-ff/2");
    CHECK_INT(len, 5);
    knum_release(string);
    CHECK_ERROR(knum_to_text(NULL, knum_object(), 10), KNUM_ERR_TYPE, 0);
}

static void check_last(knum_ctx *ctx, const char *expected) {
    char message[128];
    knum_error_message(knum_ctx_last_error(ctx), NULL, message, sizeof message, NULL);
    CHECK_TEXT(message, expected);
}

static void the_cause_behind_a_status(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS), *other = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_t acc = num("1");
    double x;
    check_last(ctx, "no error");
    CHECK_INT(knum_lt(ctx, acc, num("+i")), KNUM_ERR_TYPE);
    CHECK_INT(knum_lt(ctx, acc, acc), 0);
    check_last(ctx, "argument 2: not a real number");
    CHECK_INT(knum_add_assign(ctx, &acc, knum_object()), KNUM_ERR_TYPE);
    check_last(ctx, "argument 2: not a number");
    CHECK_INT(knum_to_f64(ctx, num("+i"), &x), KNUM_ERR_TYPE);
    check_last(ctx, "argument 1: not a real number");
    CHECK_INT(knum_is_odd(NULL, num("1/2")), KNUM_ERR_TYPE);
    check_last(NULL, "no error");
    check_last(other, "no error");
    knum_ctx_free(ctx);
    knum_ctx_free(other);
}

void run_tests(void) {
    if (is_whole_build()) strings_in_any_encoding();
    integers_alone();
    text_with_its_length();
    the_cause_behind_a_status();
}
