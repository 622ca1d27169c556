/* What a host needs around the arithmetic: handles, conversions, hashes, errors and contexts. */
#include "check.h"
#include <stdio.h>
#include <string.h>

static knum_t kernel(const char *source) { return evaluated(KNUM_DIALECT_KERNEL, source); }

static void kinds(void) {
    const knum_t samples[] = {KNUM_NULL,
                              num("-9223372036854775808"),
                              num("9223372036854775808"),
                              num("1/2"),
                              num("1e100"),
                              num("+i"),
                              num("+1.0i"),
                              kernel("(real->inexact 1)"),
                              kernel("#e-infinity"),
                              kernel("#real"),
                              kernel("#undefined"),
                              knum_from_bool(0),
                              kernel("\"text\""),
                              knum_object(),
                              knum_from_f32(1),
                              kernel("(to-precision 1 100)"),
                              evaluated(KNUM_DIALECT_R7RS, "(single +i)")};
    for (size_t kind = 0; kind < COUNT(samples); kind++)
        CHECK_INT(knum_kind_of(samples[kind]), kind);
    CHECK_INT(knum_heap_size(num("-4611686018427387904")) + knum_heap_size(num("1e30")) +
                  knum_heap_size(num("0.0")),
              0);
    size_t big = knum_heap_size(num("#e1e1000"));
    CHECK(big >= 3322 / 8 && big < 3322 / 8 + 100);
    CHECK(knum_heap_size(num("#e1e-1000")) > big);
    CHECK_ERROR(knum_retain(KNUM_NULL), KNUM_ERR_NULL, 0);
    knum_release(KNUM_NULL);
}

static void machine_numbers(void) {
    int64_t n = 7;
    uint64_t u;
    double x;
    for (int bits = 0; bits < 64; bits++) {
        for (uint64_t offset = 0; offset < 2; offset++) {
            uint64_t word = ((uint64_t)1 << bits) - offset;
            int64_t negative = word ? -(int64_t)(word - 1) - 1 : 0;
            char text[24];
            snprintf(text, sizeof text, "%llu", (unsigned long long)word);
            CHECK_NUMBER(knum_from_u64(word), text);
            CHECK(knum_to_u64(num(text), &u) == KNUM_OK && u == word);
            snprintf(text, sizeof text, "%lld", (long long)negative);
            CHECK_NUMBER(knum_from_i64(negative), text);
            CHECK(knum_to_i64(num(text), &n) == KNUM_OK && n == negative);
        }
    }
    n = 7;
    CHECK_INT(knum_to_i64(num("9223372036854775808"), &n), KNUM_ERR_RANGE);
    CHECK_INT(knum_to_i64(num("-9223372036854775809"), &n), KNUM_ERR_RANGE);
    CHECK_INT(knum_to_i64(num("2.0"), &n), KNUM_ERR_TYPE);
    CHECK_INT(n, 7);
    CHECK_INT(knum_to_i64(num("2"), NULL), KNUM_ERR_NULL);
    CHECK_INT(knum_to_u64(num("-1"), &u), KNUM_ERR_RANGE);
    CHECK_INT(knum_to_u64(num("18446744073709551616"), &u), KNUM_ERR_RANGE);
    CHECK(knum_to_f64(NULL, num("1/3"), &x) == KNUM_OK && x == (double)(1.0 / 3));
    CHECK_INT(knum_to_f64(NULL, num("#e1e400"), &x), KNUM_ERR_RANGE);
    CHECK_INT(knum_to_f64(NULL, num("+i"), &x), KNUM_ERR_TYPE);
    /* Every sign and exponent, NaN payloads included, comes back bit for bit. */
    for (uint64_t top = 0; top < 4096; top++) {
        uint64_t bits = top << 52 | 0x8000000000123;
        memcpy(&x, &bits, sizeof x);
        knum_t handle = knum_from_f64(x);
        x = 0;
        CHECK(knum_to_f64(NULL, handle, &x) == KNUM_OK && !memcmp(&x, &bits, sizeof x));
        knum_release(handle);
    }
}

static void byte_arrays(void) {
    static const struct {
        const char *number;
        uint32_t flags;
        size_t len;
        const char *big_endian;
    } rows[] = {
        {"0", 0, 1, "\0"},
        {"255", 0, 1, "\xff"},
        {"258", 0, 2, "\1\2"},
        {"18446744073709551616", 0, 9, "\1\0\0\0\0\0\0\0\0"},
        {"127", KNUM_BYTES_SIGNED, 1, "\x7f"},
        {"128", KNUM_BYTES_SIGNED, 2, "\0\x80"},
        {"-1", KNUM_BYTES_SIGNED, 1, "\xff"},
        {"-128", KNUM_BYTES_SIGNED, 1, "\x80"},
        {"-129", KNUM_BYTES_SIGNED, 2, "\xff\x7f"},
        {"-9223372036854775808", KNUM_BYTES_SIGNED, 8, "\x80\0\0\0\0\0\0\0"},
        {"-18446744073709551616", KNUM_BYTES_SIGNED, 9, "\xff\0\0\0\0\0\0\0\0"},
    };
    uint8_t bytes[20], reversed[20];
    size_t len;
    for (size_t i = 0; i < COUNT(rows); i++) {
        uint32_t little = rows[i].flags, big = little | KNUM_BYTES_BIG_ENDIAN;
        knum_t n = num(rows[i].number);
        CHECK(knum_byte_length(n, big, &len) == KNUM_OK && len == rows[i].len);
        CHECK_INT(knum_to_bytes(n, bytes, len - 1, big), KNUM_ERR_BUFFER);
        CHECK(knum_to_bytes(n, bytes, len, big) == KNUM_OK &&
              !memcmp(bytes, rows[i].big_endian, len));
        for (; len <= sizeof bytes; len++) {
            CHECK(knum_to_bytes(n, bytes, len, big) == KNUM_OK &&
                  knum_to_bytes(n, reversed, len, little) == KNUM_OK);
            for (size_t j = 0; j < len; j++) CHECK_INT(reversed[j], bytes[len - 1 - j]);
            CHECK_NUMBER(knum_from_bytes(NULL, bytes, len, big), rows[i].number);
            CHECK_NUMBER(knum_from_bytes(NULL, reversed, len, little), rows[i].number);
        }
    }
    CHECK_NUMBER(knum_from_bytes(NULL, NULL, 0, KNUM_BYTES_SIGNED), "0");
    CHECK_ERROR(knum_from_bytes(NULL, bytes, 1, 4), KNUM_ERR_INVALID, -1);
    CHECK_INT(knum_to_bytes(num("-1"), bytes, sizeof bytes, 0), KNUM_ERR_RANGE);
}

/* Numbers in one row are `=`, and no two anywhere are `eqv?`. */
static void identity(void) {
    static const char *const rows[][7] = {
        {"0", "0.0", "-0.0", "0.0-0.0i", "(single -0.0)", "(to-precision 0 9)",
         "(to-precision -0.0 9)"},
        {"1/2", "0.5", "0.5+0.0i", "(real->inexact 1/2)"},
        {"(expt -2 101)", "(inexact (expt -2 101))", "(* (expt -2 101) 1.0+0.0i)",
         "(make-inexact (expt -2 103) (expt -2 101) 0)"},
        {"(expt 2 -1074)", "5e-324", "5e-324+0.0i", "5e-324-0.0i"},
        {"1/4-3i", "0.25-3.0i"},
        {"-3+1/4i"},
        {"1/3"},
        {"-5/8", "(single -5/8)", "(to-precision -5/8 3)", "(to-precision -5/8 1000)"},
        {"(+ (expt 2 200) 1)", "(to-precision (+ (expt 2 200) 1) 201)",
         "(to-precision (+ (expt 2 200) 1) 202)"},
        {"(expt 2 -149)", "(single 1e-45)", "(inexact (expt 2 -149))", "(single 1e-45-0.0i)"},
        {"(/ 3 (expt 2 5000))", "(scale-float (to-precision 3 2) -5000)"},
        {"3/2+i", "(single 3/2+i)", "(to-precision 3/2+i 64)", "1.5+1.0i"},
        {"(single 1/3)"},
        {"(to-precision 1/3 100)"},
        {"(scale-float (to-precision 3 2) (expt 10 15))",
         "(scale-float (to-precision 6 99) (- (expt 10 15) 1))"},
        {"(scale-float (to-precision 3 2) (+ (expt 10 15) 61))"},
        {"(inexact 1/3)"},
        {"(max)", "-inf.0"},
        {"+inf.0", "(single +inf.0)", "(to-precision +inf.0 100)"},
    };
    knum_t values[COUNT(rows) * COUNT(*rows)][2];
    size_t row_of[COUNT(values)], count = 0;
    for (size_t row = 0; row < COUNT(rows); row++) {
        for (size_t i = 0; i < COUNT(*rows) && rows[row][i]; i++, count++) {
            knum_dialect dialect =
                strcmp(rows[row][i], "(max)") ? KNUM_DIALECT_R7RS : KNUM_DIALECT_KERNEL;
            for (int copy = 0; copy < 2; copy++)
                values[count][copy] = evaluated(dialect, rows[row][i]);
            row_of[count] = row;
        }
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            knum_t a = values[i][0], b = values[j][1];
            uint64_t first = 0, second = 0;
            CHECK_INT(knum_eqv(a, b), i == j);
            CHECK_INT(knum_eq(NULL, a, b), row_of[i] == row_of[j]);
            CHECK(knum_hash_numeric(a, &first) == KNUM_OK &&
                  knum_hash_numeric(b, &second) == KNUM_OK);
            CHECK_INT(first == second, row_of[i] == row_of[j]);
            CHECK(knum_hash_eqv(a, &first) == KNUM_OK && knum_hash_eqv(b, &second) == KNUM_OK);
            if (i == j || row_of[i] != row_of[j]) CHECK_INT(first == second, i == j);
        }
    }
    CHECK_INT(knum_eqv(num("+nan.0"), knum_from_f64(-(0.0 / 0.0))), 1);
    CHECK_INT(knum_eqv(knum_no_primary_value(), knum_undefined()), 0);
    CHECK_INT(knum_hash_eqv(knum_object(), &(uint64_t){0}), KNUM_ERR_TYPE);
}

/* By R6RS's meanings: the caller's mistake is an assertion, and a valid call that meets a limit
 * is a restriction. */
static knum_condition condition_of(knum_status status) {
    switch (status) {
    case KNUM_ERR_SYNTAX:
    case KNUM_ERR_ENCODING: return KNUM_CONDITION_LEXICAL;
    case KNUM_ERR_RANGE:
    case KNUM_ERR_TOO_LARGE:
    case KNUM_ERR_OUT_OF_MEMORY:
    case KNUM_ERR_FIXNUM_OVERFLOW:
    case KNUM_ERR_OVERFLOW:
    case KNUM_ERR_UNDERFLOW:
    case KNUM_ERR_LEFT_OUT: return KNUM_CONDITION_IMPLEMENTATION_RESTRICTION;
    case KNUM_ERR_NO_INFINITIES: return KNUM_CONDITION_NO_INFINITIES;
    case KNUM_ERR_NO_NANS: return KNUM_CONDITION_NO_NANS;
    case KNUM_ERR_INTERRUPTED:
    case KNUM_ERR_INTERNAL:
    case KNUM_ERR_NO_ENTROPY: return KNUM_CONDITION_ERROR;
    default: return KNUM_CONDITION_ASSERTION;
    }
}

static void errors(void) {
    char message[64];
    size_t length;
    for (knum_status status = KNUM_ERR_NULL; status >= KNUM_ERR_LEFT_OUT; status--) {
        CHECK_ERROR(knum_make_error(status), status, -1);
        CHECK(strcmp(knum_status_message(status), knum_status_message(status + 1)) != 0);
        CHECK_INT(knum_status_condition(status), condition_of(status));
    }
    CHECK_ERROR(knum_make_error(KNUM_OK), KNUM_ERR_INVALID, -1);
    CHECK_TEXT(knum_status_message(12345), "unknown status");
    CHECK_INT(knum_status_condition(KNUM_OK), KNUM_CONDITION_NONE);
    knum_t error = knum_abs(NULL, knum_add(NULL, num("1"), knum_divide(NULL, num("1"), num("0"))));
    CHECK_INT(knum_error_message(error, NULL, message, sizeof message, &length), KNUM_OK);
    CHECK_TEXT(message, "argument 2: division by zero");
    CHECK_INT(length, strlen(message));
    CHECK_INT(knum_error_offset(error), -1);
    CHECK_INT(knum_error_argument(num("1")), -1);
    CHECK_INT(knum_status_of(KNUM_NULL), KNUM_ERR_NULL);
}

static int stop_at_third_call(void *calls) { return ++*(int *)calls == 3; }

static void contexts(void) {
    CHECK(knum_ctx_new(-1) == NULL && knum_ctx_new(KNUM_DIALECT_T + 1) == NULL);
    CHECK(knum_dialect_name(-1) == NULL);
    CHECK_TEXT(knum_dialect_name(KNUM_DIALECT_LISPKIT), "lispkit");
    CHECK_INT(knum_dialect_find("R7RS-Large", 10), KNUM_DIALECT_R7RS_LARGE);
    CHECK_INT(knum_dialect_find("Kawa", 4), KNUM_DIALECT_KAWA);
    CHECK_INT(knum_dialect_find("kawa", 3), KNUM_ERR_INVALID);
    CHECK_INT(knum_ctx_dialect(NULL), KNUM_DIALECT_R7RS);
    CHECK_INT(knum_ctx_max_bits(NULL), 1 << 30);
    CHECK_INT(knum_ctx_set_max_bits(NULL, 100), KNUM_ERR_NULL);
    CHECK_INT(knum_ctx_seed(NULL, 1), KNUM_ERR_NULL);
    knum_ctx_free(NULL);

    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_KAWA);
    int calls = 0;
    CHECK_INT(knum_ctx_set_interrupt(ctx, stop_at_third_call, &calls), KNUM_OK);
    CHECK_ERROR(knum_expt(ctx, num("3"), num("100000000")), KNUM_ERR_INTERRUPTED, -1);
    CHECK_INT(calls, 3);
    CHECK_INT(knum_ctx_set_max_bits(ctx, KNUM_LOWEST_MAX_BITS - 1), KNUM_ERR_INVALID);
    CHECK_INT(knum_ctx_set_max_bits(ctx, KNUM_HIGHEST_MAX_BITS + 1), KNUM_ERR_INVALID);
    CHECK_INT(knum_ctx_set_max_bits(ctx, 100), KNUM_OK);
    knum_t acc = knum_expt(ctx, num("2"), num("99"));
    CHECK_INT(knum_mul_assign(ctx, &acc, num("2")), KNUM_ERR_TOO_LARGE);
    CHECK_INT(knum_add_assign(ctx, &acc, acc), KNUM_ERR_TOO_LARGE);
    CHECK_ERROR(knum_divide(ctx, num("1/3"), acc), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(knum_exact(ctx, num("1e-40")), KNUM_ERR_TOO_LARGE, -1);
    CHECK_NUMBER(knum_from_string(ctx, "1d300", 5, 10), "1e300");
    knum_ctx_free(ctx);
    CHECK_NUMBER(acc, "633825300114114700748351602688");

    char version[32];
    snprintf(version, sizeof version, "%d.%d.%d", KNUM_VERSION_MAJOR, KNUM_VERSION_MINOR,
             KNUM_VERSION_PATCH);
    CHECK_TEXT(knum_version(), version);
    CHECK_INT(knum_version_number(), KNUM_VERSION_NUMBER);
}

void run_tests(void) {
    if (is_whole_build()) kinds();
    if (build_has("flonums")) machine_numbers();
    if (build_has("binary")) byte_arrays();
    if (is_whole_build()) identity();
    errors();
    contexts();
}
