/* Fixnum operations: LispKit's, which wrap, and R6RS's, which report an overflow. */
#include "check.h"

#define LEAST "-9223372036854775808"
#define GREATEST "9223372036854775807"
#define BAD_INDEX "bit index or shift count out of range"

/* `call` writes to `out`, or to `out` and `second`. A failure must leave them alone. */
static int64_t out, second;
#define CHECK_WORD(call, expected) (CHECK_INT(call, KNUM_OK), CHECK_INT(out, expected))
#define CHECK_WORDS(call, first, last) (CHECK_WORD(call, first), CHECK_INT(second, last))
#define CHECK_FAILS(call, status) (out = 77, CHECK_INT(call, status), CHECK_INT(out, 77))

static const example both[] = {
    {"(fixnum? " GREATEST ")", "#t"},
    {"(fixnum? " LEAST ")", "#t"},
    {"(fixnum? (+ " GREATEST " 1))", "#f"},
    {"(fixnum? (- " LEAST " 1))", "#f"},
    {"(fixnum? 1.0)", "#f"},
    {"(fixnum? \"1\")", "#f"},
    {"(fxzero? 0) (fxzero? 1)", "#t\n#f"},
    {"(fxpositive? 1) (fxpositive? 0)", "#t\n#f"},
    {"(fxnegative? -1) (fxnegative? 0)", "#t\n#f"},
    {"(fxodd? -3) (fxodd? 2)", "#t\n#f"},
    {"(fxeven? " LEAST ") (fxeven? -3)", "#t\n#f"},
    {"(fxmin 3 -4 5) (fxmax 3 -4 5) (fxmin 3)", "-4\n5\n3"},
    /* Results on each side of the boundary between immediate and boxed fixnums. */
    {"(fx+ 4611686018427387903 1)", "4611686018427387904"},
    {"(fx- -4611686018427387904 1)", "-4611686018427387905"},
    {"(fx- -4611686018427387904)", "4611686018427387904"},
    {"(fx* 2147483648 2147483648)", "4611686018427387904"},
    {"(fx+ " GREATEST " " LEAST ")", "-1"},
    {"(fxnot " LEAST ")", GREATEST},
    {"(fxand 10 12) (fxior 10 12) (fxxor 10 12)", "8\n14\n6"},
    {"(fxif 3 1 8)", "9"},
    {"(fxif #b00111100 #b11110000 #b00001111)", "51"},
    {"(fxbit-count 13) (fxbit-count -13) (fxbit-count " LEAST ")", "3\n-3\n-64"},
    {"(fxlength 0) (fxlength -272) (fxlength " LEAST ")", "0\n9\n63"},
    {"(fxfirst-bit-set 0) (fxfirst-bit-set 1) (fxfirst-bit-set -4)", "-1\n0\n2"},
    {"(fxbit-set? 5 2) (fxbit-set? 5 1) (fxbit-set? -1 63)", "#t\n#f\n#t"},
    {"(fxcopy-bit 15 2 0) (fxcopy-bit 0 63 1)", "11\n" LEAST},
    {"(fxarithmetic-shift 8 2) (fxarithmetic-shift -5 -1)", "32\n-3"},
    {"(fxarithmetic-shift-left -1 63)", LEAST},
    {"(fxarithmetic-shift-right " LEAST " 63)", "-1"},
    {"(fx+ 1 (expt 2 63))", "error: fx+: argument 2: not a fixnum"},
    {"(fxzero? 0.0)", "error: fxzero?: argument 1: not a fixnum"},
    {"(fxmax 1 2 1/2)", "error: fxmax: argument 3: not a fixnum"},
    {"(fxmin)", "error: fxmin: wrong number of arguments"},
    {"(fxbit-set? 1 -1)", "error: fxbit-set?: argument 2: " BAD_INDEX},
    {"(fxcopy-bit 0 64 1)", "error: fxcopy-bit: argument 2: " BAD_INDEX},
    {"(fxcopy-bit 0 1 2)", "error: fxcopy-bit: argument 3: must be 0 or 1"},
    {"(fxarithmetic-shift 0 64)", "error: fxarithmetic-shift: argument 2: " BAD_INDEX},
    {"(fxarithmetic-shift 0 -64)", "error: fxarithmetic-shift: argument 2: " BAD_INDEX},
    {"(fxarithmetic-shift 0 " LEAST ")", "error: fxarithmetic-shift: argument 2: " BAD_INDEX},
    {"(fxarithmetic-shift-left 1 -1)", "error: fxarithmetic-shift-left: argument 2: " BAD_INDEX},
    {"(fxarithmetic-shift-right 1 64)", "error: fxarithmetic-shift-right: argument 2: " BAD_INDEX},
};

static const example lispkit[] = {
    {"fx-width fx-greatest fx-least", "64\n" GREATEST "\n" LEAST},
    {"(integer->fixnum -5)", "-5"},
    {"(integer->fixnum (expt 2 63))", LEAST},
    {"(integer->fixnum (+ (expt 2 64) 5))", "5"},
    {"(integer->fixnum (- -5 (expt 2 128)))", "-5"},
    {"(integer->fixnum (- fx-least 1))", GREATEST},
    {"(fx+ 1 2 3) (fx- 1 2 3) (fx* 2 3 4) (fx/ -100 3 2)", "6\n-4\n24\n-16"},
    {"(fx+ fx-greatest 1)", LEAST},
    {"(fx- fx-least 1)", GREATEST},
    {"(fx- fx-least)", LEAST},
    {"(fx* fx-greatest 2)", "-2"},
    {"(fx/ fx-least -1)", LEAST},
    {"(fx1+ fx-greatest) (fx1- fx-least)", LEAST "\n" GREATEST},
    {"(fxabs -5) (fxabs fx-least)", "5\n" LEAST},
    {"(fx= 2 2 2) (fx= 2 2 3)", "#t\n#f"},
    {"(fx< 1 2 3) (fx< 1 2 2) (fx<= 1 2 2)", "#t\n#f\n#t"},
    {"(fx> 3 2 1) (fx> 3 2 2) (fx>= 3 2 2)", "#t\n#f\n#t"},
    {"(fxremainder 13 -5) (fxremainder -13 5) (fxremainder fx-least -1)", "3\n-3\n0"},
    {"(fxmodulo 13 -5) (fxmodulo -13 5) (fxmodulo fx-least -1)", "-2\n2\n0"},
    {"(fxsqrt 32) (fxsqrt fx-greatest)", "5\n3037000499"},
    {"(fxarithmetic-shift 3 63) (fxarithmetic-shift-left 1 63)", LEAST "\n" LEAST},
    {"(fxlshift 3 62) (fxrshift -8 1)", "-4611686018427387904\n-4"},
    {"(fxlogical-shift-right -1 62) (fxlrshift -1 1)", "3\n" GREATEST},
    {"(integer->fixnum 1.0)", "error: integer->fixnum: argument 1: not an exact integer"},
    {"(fx/ 8 2 0)", "error: fx/: argument 3: division by zero"},
    {"(fxremainder 8 0)", "error: fxremainder: argument 2: division by zero"},
    {"(fxmodulo 8 0)", "error: fxmodulo: argument 2: division by zero"},
    {"(fxsqrt -1)", "error: fxsqrt: argument 1: must not be negative"},
    {"(fxbit-set? -1 64)", "error: fxbit-set?: argument 2: " BAD_INDEX},
    {"(fxlrshift 1 64)", "error: fxlrshift: argument 2: " BAD_INDEX},
    {"(fxand 1 2 3)", "error: fxand: wrong number of arguments"},
};

static const example r6rs[] = {
    {"(fixnum-width) (greatest-fixnum) (least-fixnum)", "64\n" GREATEST "\n" LEAST},
    {"(fx=? 2 2 2) (fx=? 3 2 2)", "#t\n#f"},
    {"(fx<? 1 2 3) (fx<? 1 1 2) (fx<=? 1 1 2) (fx<=? 2 1)", "#t\n#f\n#t\n#f"},
    {"(fx>? 3 2 1) (fx>? 3 3 2) (fx>=? 3 3 2) (fx>=? 1 2)", "#t\n#f\n#t\n#f"},
    {"(fxdiv-and-mod 123 10) (fxdiv-and-mod 123 -10)", "12 3\n-12 3"},
    {"(fxdiv-and-mod -123 10) (fxdiv-and-mod -123 -10)", "-13 7\n13 7"},
    {"(fxdiv0-and-mod0 123 -10) (fxdiv0-and-mod0 -123 10)", "-12 3\n-12 -3"},
    {"(fxdiv -123 10) (fxmod -123 10) (fxdiv0 15 10) (fxmod0 15 10)", "-13\n7\n2\n-5"},
    {"(fxmod " LEAST " -1) (fxmod0 " LEAST " -1)", "0\n0"},
    {"(fx+/carry " GREATEST " 1 0)", LEAST " 1"},
    {"(fx-/carry " LEAST " 0 1)", GREATEST " -1"},
    {"(fx*/carry " LEAST " " LEAST " -1)", "-1 4611686018427387904"},
    {"(fxand) (fxior) (fxxor) (fxxor 1 3 7)", "-1\n0\n0\n5"},
    {"(fxbit-set? -1 64) (fxbit-set? 1 64)", "#t\n#f"},
    {"(fxbit-field #b1101101010 4 9) (fxbit-field -1 0 63)", "22\n" GREATEST},
    {"(fxcopy-bit-field #b0000001 2 5 #b1111000)", "1"},
    {"(fxcopy-bit-field #b0000001 2 5 #b0001111)", "29"},
    {"(fxcopy-bit-field #b0001111 2 5 #b0001111)", "31"},
    {"(fxrotate-bit-field #b0110 0 4 1) (fxrotate-bit-field 5 2 2 0)", "12\n5"},
    {"(fxreverse-bit-field #b1010010 1 4)", "88"},
    {"(fx+ " GREATEST " 1)", "error: fx+: fixnum overflow"},
    {"(fx- " LEAST " 1)", "error: fx-: fixnum overflow"},
    {"(fx- (least-fixnum))", "error: fx-: fixnum overflow"},
    {"(fx* " LEAST " -1)", "error: fx*: fixnum overflow"},
    {"(fxdiv " LEAST " -1)", "error: fxdiv: fixnum overflow"},
    {"(fxdiv0-and-mod0 " LEAST " -1)", "error: fxdiv0-and-mod0: fixnum overflow"},
    {"(fxarithmetic-shift 1 63)", "error: fxarithmetic-shift: fixnum overflow"},
    {"(fxarithmetic-shift-left -2 63)", "error: fxarithmetic-shift-left: fixnum overflow"},
    {"(fxmod 1 0)", "error: fxmod: argument 2: division by zero"},
    {"(fx+ 1 2 3)", "error: fx+: wrong number of arguments"},
    {"(fx<? 2 1 #t)", "error: fx<?: argument 3: not a fixnum"},
    {"(fxbit-field 1 -1 2)", "error: fxbit-field: argument 2: " BAD_INDEX},
    {"(fxbit-field 1 3 2)", "error: fxbit-field: argument 3: " BAD_INDEX},
    {"(fxbit-field 1 0 64)", "error: fxbit-field: argument 3: " BAD_INDEX},
    {"(fxrotate-bit-field 1 0 4 5)", "error: fxrotate-bit-field: argument 4: " BAD_INDEX},
};

static void comparisons(void) {
    for (int64_t n = -2; n <= 2; n++) {
        CHECK_INT(knum_fx_eq(n, 1), n == 1);
        CHECK_INT(knum_fx_lt(n, 1), n < 1);
        CHECK_INT(knum_fx_le(n, 1), n <= 1);
        CHECK_INT(knum_fx_gt(n, 1), n > 1);
        CHECK_INT(knum_fx_ge(n, 1), n >= 1);
        CHECK_INT(knum_fx_is_zero(n), n == 0);
        CHECK_INT(knum_fx_is_positive(n), n > 0);
        CHECK_INT(knum_fx_is_negative(n), n < 0);
        CHECK_INT(knum_fx_is_odd(n), n * n == 1);
        CHECK_INT(knum_fx_is_even(n), n * n != 1);
        CHECK_INT(knum_fx_min(n, 1), n < 1 ? n : 1);
        CHECK_INT(knum_fx_max(n, 1), n > 1 ? n : 1);
    }
}

static void arithmetic(void) {
    CHECK_INT(knum_fx_width(), 64);
    CHECK_INT(knum_fx_least(), INT64_MIN);
    CHECK_INT(knum_fx_greatest(), INT64_MAX);
    CHECK_NUMBER(knum_integer_to_fixnum(NULL, num("18446744073709551615")), "-1");
    CHECK_INT(knum_fx_add(INT64_MAX, 2), INT64_MIN + 1);
    CHECK_INT(knum_fx_sub(INT64_MIN, 2), INT64_MAX - 1);
    CHECK_INT(knum_fx_mul(INT64_MAX, 4), -4);
    CHECK_INT(knum_fx_add1(INT64_MAX), INT64_MIN);
    CHECK_INT(knum_fx_sub1(INT64_MIN), INT64_MAX);
    CHECK_INT(knum_fx_abs(-7), 7);
    CHECK_INT(knum_fx_abs(INT64_MIN), INT64_MIN);
    CHECK_WORD(knum_fx_add_checked(INT64_MAX, -1, &out), INT64_MAX - 1);
    CHECK_WORD(knum_fx_sub_checked(-1, INT64_MAX, &out), INT64_MIN);
    CHECK_WORD(knum_fx_mul_checked(INT64_MIN / 2, 2, &out), INT64_MIN);
    CHECK_FAILS(knum_fx_add_checked(INT64_MAX, 1, &out), KNUM_ERR_FIXNUM_OVERFLOW);
    CHECK_FAILS(knum_fx_sub_checked(0, INT64_MIN, &out), KNUM_ERR_FIXNUM_OVERFLOW);
    CHECK_FAILS(knum_fx_mul_checked(INT64_MIN / 2, -2, &out), KNUM_ERR_FIXNUM_OVERFLOW);
    CHECK_WORDS(knum_fx_add_carry(INT64_MAX, INT64_MAX, 3, &out, &second), 1, 1);
    CHECK_WORDS(knum_fx_sub_carry(INT64_MIN, INT64_MAX, 3, &out, &second), -2, -1);
    CHECK_WORDS(knum_fx_mul_carry(INT64_MAX, 4, 1, &out, &second), -3, 2);
    CHECK_WORD(knum_fx_sqrt(99, &out), 9);
    CHECK_FAILS(knum_fx_sqrt(-1, &out), KNUM_ERR_DOMAIN);
    CHECK_INT(knum_fx_add_checked(1, 2, NULL), KNUM_ERR_NULL);
    CHECK_FAILS(knum_fx_add_carry(1, 2, 3, &out, NULL), KNUM_ERR_NULL);
    CHECK_FAILS(knum_fx_add_carry(1, 2, 3, &out, &out), KNUM_ERR_INVALID);
}

static void division(void) {
    static const struct {
        knum_status (*divide)(int64_t, int64_t, int64_t *);
        int64_t results[3]; /* of -17 by 5, -17 by -5, and 18 by -5 */
        knum_status least_by_minus_one;
    } families[] = {
        {knum_fx_quotient, {-3, 3, -3}, KNUM_OK},
        {knum_fx_remainder, {-2, -2, 3}, KNUM_OK},
        {knum_fx_modulo, {3, -2, -2}, KNUM_OK},
        {knum_fx_div, {-4, 4, -3}, KNUM_ERR_FIXNUM_OVERFLOW},
        {knum_fx_mod, {3, 3, 3}, KNUM_OK},
        {knum_fx_div0, {-3, 3, -4}, KNUM_ERR_FIXNUM_OVERFLOW},
        {knum_fx_mod0, {-2, -2, -2}, KNUM_OK},
    };
    for (size_t i = 0; i < COUNT(families); i++) {
        CHECK_WORD(families[i].divide(-17, 5, &out), families[i].results[0]);
        CHECK_WORD(families[i].divide(-17, -5, &out), families[i].results[1]);
        CHECK_WORD(families[i].divide(18, -5, &out), families[i].results[2]);
        CHECK_INT(families[i].divide(INT64_MIN, -1, &out), families[i].least_by_minus_one);
        CHECK_FAILS(families[i].divide(1, 0, &out), KNUM_ERR_DIVIDE_BY_ZERO);
    }
    CHECK_WORDS(knum_fx_div_and_mod(-17, 5, &out, &second), -4, 3);
    CHECK_WORDS(knum_fx_div0_and_mod0(18, 5, &out, &second), 4, -2);
    CHECK_FAILS(knum_fx_div_and_mod(INT64_MIN, -1, &out, &second), KNUM_ERR_FIXNUM_OVERFLOW);
    CHECK_FAILS(knum_fx_div0_and_mod0(1, 0, &out, &second), KNUM_ERR_DIVIDE_BY_ZERO);
}

static void bits(void) {
    CHECK_INT(knum_fx_not(5), -6);
    CHECK_INT(knum_fx_and(10, 12), 8);
    CHECK_INT(knum_fx_ior(10, 12), 14);
    CHECK_INT(knum_fx_xor(10, 12), 6);
    CHECK_INT(knum_fx_if(3, 1, 8), 9);
    CHECK_INT(knum_fx_bit_count(-13), -3);
    CHECK_INT(knum_fx_length(-257), 9);
    CHECK_INT(knum_fx_first_bit_set(INT64_MIN), 63);
    CHECK_INT(knum_fx_is_bit_set(-2, INT64_MAX), 1);
    CHECK_INT(knum_fx_is_bit_set(-2, 0), 0);
    CHECK_INT(knum_fx_is_bit_set(-2, -1), KNUM_ERR_DOMAIN);
    CHECK_WORD(knum_fx_copy_bit(-1, 63, 0, &out), INT64_MAX);
    CHECK_WORD(knum_fx_shift(5, 63, &out), INT64_MIN);
    CHECK_WORD(knum_fx_shift_checked(-5, -1, &out), -3);
    CHECK_FAILS(knum_fx_shift_checked(5, 63, &out), KNUM_ERR_FIXNUM_OVERFLOW);
    CHECK_WORD(knum_fx_shift_left(5, 63, &out), INT64_MIN);
    CHECK_FAILS(knum_fx_shift_left(5, -1, &out), KNUM_ERR_DOMAIN);
    CHECK_WORD(knum_fx_shift_left_checked(5, 2, &out), 20);
    CHECK_FAILS(knum_fx_shift_left_checked(5, 61, &out), KNUM_ERR_FIXNUM_OVERFLOW);
    CHECK_WORD(knum_fx_shift_right(-5, 1, &out), -3);
    CHECK_WORD(knum_fx_logical_shift_right(-1, 60, &out), 15);
    CHECK_WORD(knum_fx_bit_field(27, 1, 4, &out), 5);
    CHECK_WORD(knum_fx_copy_bit_field(32, 1, 4, -1, &out), 46);
    CHECK_WORD(knum_fx_rotate_bit_field(10, 1, 4, 1, &out), 6);
    CHECK_WORD(knum_fx_reverse_bit_field(82, 1, 4, &out), 88);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, both);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, both);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, lispkit);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, r6rs);
    comparisons();
    arithmetic();
    division();
    bits();
}
