/* Bitwise operations on integers of any size: R6RS's, LispKit's and T's. */
#include "check.h"
#include <stdlib.h>

#define HUGE "(expt 10 30)"
#define BAD_INDEX "bit index or shift count out of range"
#define TOO_LARGE(name) "error: " name ": result too large"

static const example r6rs[] = {
    {"(bitwise-not 0)", "-1"},
    {"(bitwise-and)", "-1"},
    {"(bitwise-ior)", "0"},
    {"(bitwise-xor)", "0"},
    {"(bitwise-and 7)", "7"},
    {"(bitwise-and 14 -3 7)", "4"},
    {"(bitwise-ior 1 2 -8)", "-5"},
    {"(bitwise-xor 1 3 7 -1)", "-6"},
    {"(bitwise-if #b1100 #b1010 #b0101)", "9"},
    {"(bitwise-bit-count 13)", "3"},
    {"(bitwise-bit-count -1)", "-1"},
    {"(bitwise-bit-count -13)", "-3"},
    {"(bitwise-length 255)", "8"},
    {"(bitwise-length -256)", "8"},
    {"(bitwise-length -257)", "9"},
    {"(bitwise-first-bit-set 0)", "-1"},
    {"(bitwise-first-bit-set 1)", "0"},
    {"(bitwise-first-bit-set -4)", "2"},
    {"(bitwise-bit-set? 5 2)", "#t"},
    {"(bitwise-bit-set? 5 1)", "#f"},
    {"(bitwise-copy-bit 0 2 1)", "4"},
    {"(bitwise-copy-bit -1 0 0)", "-2"},
    {"(bitwise-bit-field #b1101101010 4 9)", "22"},
    {"(bitwise-bit-field -1 3 3)", "0"},
    {"(bitwise-copy-bit-field #b0000001 2 5 #b1111110)", "25"},
    {"(bitwise-arithmetic-shift -6 -1)", "-3"},
    {"(bitwise-arithmetic-shift -5 -1)", "-3"},
    {"(bitwise-arithmetic-shift -4 -1)", "-2"},
    {"(bitwise-arithmetic-shift -3 -1)", "-2"},
    {"(bitwise-arithmetic-shift -2 -1)", "-1"},
    {"(bitwise-arithmetic-shift -1 -1)", "-1"},
    {"(bitwise-arithmetic-shift-left -3 4)", "-48"},
    {"(bitwise-arithmetic-shift-right -47 4)", "-3"},
    {"(bitwise-rotate-bit-field #b0110 0 4 1)", "12"},
    {"(bitwise-rotate-bit-field #b0111 1 4 5)", "11"},
    {"(bitwise-rotate-bit-field 5 2 2 9)", "5"},
    {"(bitwise-reverse-bit-field #b1010010 1 4)", "88"},
    {"(bitwise-and 1 2 3.0)", "error: bitwise-and: argument 3: not an exact integer"},
    {"(bitwise-ior 1/2)", "error: bitwise-ior: argument 1: not an exact integer"},
    {"(bitwise-if 1 2 #t)", "error: bitwise-if: argument 3: not an exact integer"},
    {"(bitwise-not 1 2)", "error: bitwise-not: wrong number of arguments"},
    {"(bitwise-bit-set? 1 -1)", "error: bitwise-bit-set?: argument 2: must not be negative"},
    {"(bitwise-copy-bit 1 1 2)", "error: bitwise-copy-bit: argument 3: must be 0 or 1"},
    {"(bitwise-bit-field 1 -1 2)", "error: bitwise-bit-field: argument 2: must not be negative"},
    {"(bitwise-bit-field 1 3 2)", "error: bitwise-bit-field: argument 3: " BAD_INDEX},
    {"(bitwise-rotate-bit-field 1 0 0 -1)",
     "error: bitwise-rotate-bit-field: argument 4: must not be negative"},
};

static const example lispkit[] = {
    {"(bitwise-if 3 1 8)", "9"},
    {"(bitwise-if #b00111100 #b11110000 #b00001111)", "51"},
    {"(bit-count 13)", "3"},
    {"(bit-count -1)", "0"},
    {"(bit-count -13)", "2"},
    {"(integer-length 0)", "0"},
    {"(integer-length -1)", "0"},
    {"(integer-length 272)", "9"},
    {"(first-bit-set 0)", "-1"},
    {"(first-bit-set -28)", "2"},
    {"(bit-set? 8 3)", "#t"},
    {"(copy-bit 15 2 0)", "11"},
    {"(arithmetic-shift 8 -1)", "4"},
    {"(arithmetic-shift-left 1 -1)",
     "error: arithmetic-shift-left: argument 2: must not be negative"},
    {"(arithmetic-shift-right 1 -1)",
     "error: arithmetic-shift-right: argument 2: must not be negative"},
};

static const example t[] = {
    {"(LOGAND 10 12)", "8"},
    {"(LOGIOR 10 12)", "14"},
    {"(LOGXOR 10 12)", "6"},
    {"(LOGNOT 10)", "-11"},
    {"(ASH 3 4)", "48"},
    {"(ASH -7 -1)", "-4"},
    {"(BIT-FIELD 27 1 3)", "5"},
    {"(BIT-FIELD -1 4 5)", "31"},
    {"(SET-BIT-FIELD 32 1 3 5)", "42"},
    {"(SET-BIT-FIELD 0 4 4 -1)", "240"},
    {"(LOGAND 1 2 3)", "error: logand: wrong number of arguments"},
    {"(BIT-FIELD 1 2 -3)", "error: bit-field: argument 3: must not be negative"},
    {"(SET-BIT-FIELD 1 2 3 4.0)", "error: set-bit-field: argument 4: not an exact integer"},
};

static const example huge_arguments[] = {
    {"(arithmetic-shift -5 (- " HUGE "))", "-1"},
    {"(arithmetic-shift 5 (- " HUGE "))", "0"},
    {"(arithmetic-shift (- " HUGE ") (- (expt 2 64)))", "-1"},
    {"(arithmetic-shift-right " HUGE " (expt 2 63))", "0"},
    {"(arithmetic-shift 0 " HUGE ")", "0"},
    {"(bit-set? -1 " HUGE ")", "#t"},
    {"(bit-set? (- " HUGE ") (expt 2 64))", "#t"},
    {"(bit-set? 1 (expt 2 64))", "#f"},
    {"(copy-bit 5 " HUGE " 0)", "5"},
    {"(copy-bit -5 " HUGE " 1)", "-5"},
    {"(bit-field 5 0 " HUGE ")", "5"},
    {"(bit-field -5 " HUGE " 3)", "7"},
    {"(bitwise-bit-field -5 " HUGE " (+ " HUGE " 4))", "15"},
    {"(set-bit-field 5 1 " HUGE " 8)", "17"},
    {"(set-bit-field -5 1 " HUGE " -8)", "-15"},
    {"(set-bit-field -5 " HUGE " 3 7)", "-5"},
    {"(set-bit-field 5 " HUGE " 3 -8)", "5"},
    {"(bitwise-rotate-bit-field -5 3 " HUGE " 77)", "-5"},
    {"(bitwise-rotate-bit-field 5 0 " HUGE " 2)", "20"},
    {"(bitwise-rotate-bit-field -21 0 " HUGE " (- " HUGE " 2))", "-6"},
    {"(bitwise-rotate-bit-field 1 0 7 " HUGE ")", "2"},
    {"(bitwise-reverse-bit-field 5 3 " HUGE ")", "5"},
    {"(bitwise-reverse-bit-field -5 " HUGE " (* 2 " HUGE "))", "-5"},
    {"(bitwise-bit-field 5 (+ " HUGE " 1) " HUGE ")",
     "error: bitwise-bit-field: argument 3: " BAD_INDEX},
    {"(arithmetic-shift 1 " HUGE ")", TOO_LARGE("arithmetic-shift")},
    {"(arithmetic-shift -1 (expt 2 40))", TOO_LARGE("arithmetic-shift")},
    {"(copy-bit 5 " HUGE " 1)", TOO_LARGE("copy-bit")},
    {"(copy-bit -5 (expt 2 40) 0)", TOO_LARGE("copy-bit")},
    {"(bit-field -5 0 " HUGE ")", TOO_LARGE("bit-field")},
    {"(set-bit-field 5 0 " HUGE " -1)", TOO_LARGE("set-bit-field")},
    {"(set-bit-field -5 " HUGE " 1 0)", TOO_LARGE("set-bit-field")},
    {"(bitwise-rotate-bit-field 5 0 " HUGE " (- " HUGE " 1))",
     TOO_LARGE("bitwise-rotate-bit-field")},
    {"(bitwise-reverse-bit-field -5 0 " HUGE ")", TOO_LARGE("bitwise-reverse-bit-field")},
};

/* Identities of p = 2^k, for k at the tag, word and limb boundaries. */
static void boundaries(void) {
    static const char *const exponents[] = {"(define k 60)",  "(define k 61)",  "(define k 62)",
                                            "(define k 63)",  "(define k 64)",  "(define k 65)",
                                            "(define k 127)", "(define k 128)", "(define k 192)"};
    for (size_t i = 0; i < COUNT(exponents); i++) {
        const example identities[] = {
            {exponents[i], ""},
            {"(define p (expt 2 k))", ""},
            {"(+ (bitwise-xor (- p 1) -1) p)", "0"},
            {"(+ (bitwise-not (- p 1)) p)", "0"},
            {"(+ (bitwise-and (- 1 p) -2) p)", "0"},
            {"(bitwise-and (- p) (- p 1))", "0"},
            {"(bitwise-ior (- p) (- p 1))", "-1"},
            {"(/ (bitwise-xor (- p) p) p)", "-2"},
            {"(- (integer-length (- p)) k)", "0"},
            {"(- (integer-length p) k)", "1"},
            {"(- (bit-count (- p)) k)", "0"},
            {"(- (first-bit-set (- p)) k)", "0"},
            {"(+ (arithmetic-shift -1 k) p)", "0"},
            {"(arithmetic-shift (- -1 p) (- k))", "-2"},
            {"(bit-set? (- p) (- k 1))", "#f"},
            {"(+ (copy-bit -1 k 0) p)", "-1"},
            {"(- (bit-field -1 7 k) p)", "-1"},
            {"(bitwise-reverse-bit-field p 0 (+ k 1))", "1"},
            {"(bitwise-rotate-bit-field p 0 (+ k 1) 2)", "2"},
        };
        CHECK_EXAMPLES(KNUM_DIALECT_R7RS, identities);
    }
}

static void exports(void) {
    knum_t big = num("-18446744073709551616"), one = num("1"), four = num("4");
    knum_t three[] = {num("14"), num("-3"), num("7")};
    CHECK_NUMBER(knum_bitwise_not(NULL, big), "18446744073709551615");
    CHECK_NUMBER(knum_bitwise_and(NULL, big, num("-1")), "-18446744073709551616");
    CHECK_NUMBER(knum_bitwise_ior(NULL, big, one), "-18446744073709551615");
    CHECK_NUMBER(knum_bitwise_xor(NULL, big, num("-2")), "18446744073709551614");
    CHECK_NUMBER(knum_bitwise_and_n(NULL, three, 3), "4");
    CHECK_NUMBER(knum_bitwise_and_n(NULL, NULL, 0), "-1");
    CHECK_NUMBER(knum_bitwise_ior_n(NULL, three, 3), "-1");
    CHECK_NUMBER(knum_bitwise_xor_n(NULL, three, 3), "-12");
    CHECK_NUMBER(knum_bitwise_if(NULL, num("3"), one, num("8")), "9");
    CHECK_NUMBER(knum_bit_count(NULL, big), "64");
    CHECK_NUMBER(knum_bitwise_bit_count(NULL, big), "-65");
    CHECK_NUMBER(knum_integer_length(NULL, big), "64");
    CHECK_NUMBER(knum_first_bit_set(NULL, num("40")), "3");
    CHECK_INT(knum_is_bit_set(NULL, big, num("64")), 1);
    CHECK_INT(knum_is_bit_set(NULL, big, num("63")), 0);
    CHECK_INT(knum_is_bit_set(NULL, big, num("-1")), KNUM_ERR_DOMAIN);
    CHECK_NUMBER(knum_copy_bit(NULL, one, four, one), "17");
    CHECK_NUMBER(knum_arithmetic_shift(NULL, big, num("-62")), "-4");
    CHECK_NUMBER(knum_arithmetic_shift_left(NULL, one, four), "16");
    CHECK_NUMBER(knum_arithmetic_shift_right(NULL, four, one), "2");
    CHECK_NUMBER(knum_bit_field(NULL, num("27"), one, four), "5");
    CHECK_NUMBER(knum_bit_field_sized(NULL, num("27"), one, four), "13");
    CHECK_NUMBER(knum_copy_bit_field(NULL, num("32"), one, four, num("-1")), "46");
    CHECK_NUMBER(knum_copy_bit_field_sized(NULL, num("32"), one, four, num("-1")), "62");
    CHECK_NUMBER(knum_rotate_bit_field(NULL, num("10"), one, four, one), "6");
    CHECK_NUMBER(knum_reverse_bit_field(NULL, num("82"), one, four), "88");
    CHECK_ERROR(knum_bitwise_and(NULL, one, num("1.0")), KNUM_ERR_TYPE, 1);
    CHECK_ERROR(knum_copy_bit_field(NULL, one, one, four, KNUM_NULL), KNUM_ERR_NULL, 3);
}

static void size_limit(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R6RS);
    knum_t ones = num("18446744073709551615");
    CHECK_INT(knum_ctx_set_max_bits(ctx, 64), KNUM_OK);
    CHECK_NUMBER(knum_arithmetic_shift(ctx, num("1"), num("63")), "9223372036854775808");
    CHECK_ERROR(knum_arithmetic_shift(ctx, num("1"), num("64")), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(knum_bitwise_not(ctx, ones), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(knum_bitwise_xor(ctx, ones, num("-1")), KNUM_ERR_TOO_LARGE, -1);
    knum_ctx_free(ctx);
}

static int stop(void *data) { return data == NULL; }

static void long_lists_stop(void) {
    enum { LENGTH = 1000000 };
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R6RS);
    knum_t *args = malloc(LENGTH * sizeof *args);
    for (int i = 0; i < LENGTH; i++) args[i] = knum_from_i64(i);
    CHECK_NUMBER(knum_bitwise_ior_n(ctx, args, LENGTH), "1048575");
    CHECK_INT(knum_ctx_set_interrupt(ctx, stop, NULL), KNUM_OK);
    CHECK_ERROR(knum_bitwise_ior_n(ctx, args, LENGTH), KNUM_ERR_INTERRUPTED, -1);
    free(args);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, r6rs);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, lispkit);
    CHECK_EXAMPLES(KNUM_DIALECT_T, t);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, huge_arguments);
    boundaries();
    exports();
    size_limit();
    long_lists_stop();
}
