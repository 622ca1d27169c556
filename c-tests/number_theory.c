/* What no manual has: number theory, two more division families and the inverted bit operations. */
#include "check.h"
#include <string.h>

/* clang-format off */
static const example modular[] = {
    {"(expt-mod 4 13 497)", "445"},
    {"(expt-mod -4 13 497)", "52"},
    {"(expt-mod 4 13 -497)", "-52"},
    {"(expt-mod 7 (expt 10 30) (expt 10 25))", "1"},
    {"(expt-mod 38 -1 97)", "23"},
    {"(expt-mod 0 0 5)", "1"},
    {"(expt-mod 5 0 1)", "0"},
    {"(expt-mod 5 0 -3)", "-2"},
    {"(expt-mod 3 (- (expt 2 521) 2) (- (expt 2 521) 1))", "1"},
    {"(expt-mod 2 -1 4)", "error: expt-mod: argument 1: has no inverse"},
    {"(expt-mod 2 3 0)", "error: expt-mod: argument 3: division by zero"},
    {"(expt-mod 2 3.0 5)", "error: expt-mod: argument 2: not an exact integer"},
    {"(inverse-mod 3 7)", "5"},
    {"(inverse-mod -3 7)", "2"},
    {"(inverse-mod 3 -7)", "-2"},
    {"(inverse-mod 0 1)", "0"},
    {"(inverse-mod 3 (expt 2 64))", "12297829382473034411"},
    {"(inverse-mod 0 5)", "error: inverse-mod: argument 1: has no inverse"},
    {"(extended-gcd 240 46)", "-9 47"},
    {"(jacobi 1001 9907)", "-1"},
    {"(jacobi -1 7)", "-1"},
    {"(jacobi 6 9)", "0"},
    {"(jacobi 0 1)", "1"},
    {"(jacobi 3 8)", "error: jacobi: argument 2: must be odd and positive"},
    {"(jacobi 3 -5)", "error: jacobi: argument 2: must be odd and positive"},
};

static const example primes[] = {
    {"(prime? 2)", "#t"},
    {"(prime? 1)", "#f"},
    {"(prime? -7)", "#f"},
    {"(prime? 561)", "#f"},
    {"(prime? 3317044064679887385961981)", "#f"},
    {"(prime? (- (expt 2 127) 1))", "#t"},
    {"(prime? (+ (expt 2 128) 1))", "#f"},
    {"(prime? 7.0)", "error: prime?: argument 1: not an exact integer"},
    {"(next-prime -5)", "2"},
    {"(next-prime 2)", "3"},
    {"(- (next-prime (expt 10 100)) (expt 10 100))", "267"},
};

static const example roots_and_counts[] = {
    {"(exact-integer-root 30 3)", "3 3"},
    {"(exact-integer-root -30 3)", "-3 -3"},
    {"(exact-integer-root (expt 10 60) 3)", "100000000000000000000 0"},
    {"(exact-integer-root 5 (expt 10 30))", "1 4"},
    {"(exact-integer-root 0 7)", "0 0"},
    {"(exact-integer-root -4 2)", "error: exact-integer-root: argument 1: must not be negative"},
    {"(exact-integer-root 4 0)", "error: exact-integer-root: argument 2: must be positive"},
    {"(integer-log 999 10)", "2"},
    {"(integer-log (expt 10 400) 10)", "400"},
    {"(integer-log (- (expt 10 400) 1) 10)", "399"},
    {"(integer-log 0 10)", "error: integer-log: argument 1: must be positive"},
    {"(integer-log 5 1)", "error: integer-log: argument 2: must be at least 2"},
    {"(perfect-square? 0)", "#t"},
    {"(perfect-square? -4)", "#f"},
    {"(perfect-square? (expt 3 400))", "#t"},
    {"(perfect-square? (expt 17 401))", "#f"},
    {"(factorial 0)", "1"},
    {"(factorial 25)", "15511210043330985984000000"},
    {"(factorial -1)", "error: factorial: argument 1: must not be negative"},
    {"(factorial (expt 10 10))", "error: factorial: result too large"},
    {"(binomial 100 50)", "100891344545564193334812497256"},
    {"(binomial -4 3)", "-20"},
    {"(binomial 3 5)", "0"},
    {"(binomial 3 -1)", "0"},
};

static const example division_and_bits[] = {
    {"(ceiling/ 7 2)", "4 -1"},
    {"(ceiling/ 7 -2)", "-3 1"},
    {"(ceiling-quotient 7/2 1/3)", "11"},
    {"(ceiling-remainder 5.5 2)", "-0.5"},
    {"(round/ 7 2)", "4 -1"},
    {"(round/ 5 2)", "2 1"},
    {"(round-quotient -5 2)", "-2"},
    {"(round-remainder (+ (expt 2 70) 6) 4)", "-2"},
    {"(round-quotient 1 0)", "error: round-quotient: argument 2: division by zero"},
    {"(bitwise-eqv)", "-1"},
    {"(bitwise-eqv 12)", "12"},
    {"(bitwise-eqv 12 10)", "-7"},
    {"(bitwise-nand 12 10)", "-9"},
    {"(bitwise-nor 12 10)", "-15"},
    {"(bitwise-andc1 12 10)", "2"},
    {"(bitwise-andc2 12 10)", "4"},
    {"(bitwise-orc1 12 10)", "-5"},
    {"(bitwise-orc2 12 10)", "-3"},
    {"(logtest 12 3)", "#f"},
    {"(logtest (expt 2 70) -1)", "#t"},
};

static const example any_count[] = {
    {"(logand)", "-1"}, {"(logand 7 14 28)", "4"}, {"(logior 1 2 4)", "7"}, {"(logxor 5)", "5"},
};
static const example two_in_t[] = {
    {"(logand 7 14)", "6"}, {"(logand 7 14 28)", "error: logand: wrong number"},
};
/* clang-format on */

static void extended_gcd_gives_the_least_cofactors(void) {
    static const char *const rows[][5] = {
        {"240", "46", "2", "-9", "47"},
        {"-240", "46", "2", "9", "47"},
        {"0", "0", "0", "0", "0"},
        {"-5", "0", "5", "-1", "0"},
        {"0", "-5", "5", "0", "-1"},
        {"7", "-7", "7", "0", "-1"},
        {"9", "6", "3", "1", "-1"},
        {"6", "9", "3", "-1", "1"},
        {"18446744073709551616", "18446744073709551617", "1", "-1", "1"},
    };
    knum_t out[3];
    for (size_t i = 0; i < COUNT(rows); i++) {
        CHECK_INT(knum_extended_gcd(NULL, num(rows[i][0]), num(rows[i][1]), out, out + 1, out + 2),
                  KNUM_OK);
        for (int j = 0; j < 3; j++) CHECK_NUMBER(out[j], rows[i][2 + j]);
    }
    CHECK_INT(knum_extended_gcd(NULL, num("1"), num("1/2"), out, out + 1, out + 2), KNUM_ERR_TYPE);
    for (int j = 0; j < 3; j++) CHECK_ERROR(out[j], KNUM_ERR_TYPE, 1);
    CHECK_INT(knum_extended_gcd(NULL, num("1"), num("2"), out, out + 1, out), KNUM_ERR_INVALID);
}

static void number_theory_exports(void) {
    knum_t root, rest;
    CHECK_NUMBER(knum_expt_mod(NULL, num("2"), num("10"), num("1000")), "24");
    CHECK_NUMBER(knum_inverse_mod(NULL, num("3"), num("1000")), "667");
    CHECK_ERROR(knum_inverse_mod(NULL, num("2"), num("1000")), KNUM_ERR_DOMAIN, 0);
    CHECK_NUMBER(knum_jacobi(NULL, num("2"), num("5")), "-1");
    CHECK_INT(knum_is_prime(NULL, num("18446744073709551557")), 1);
    CHECK_INT(knum_is_prime(NULL, num("4294967297")), 0);
    CHECK(knum_is_prime(NULL, num("1/2")) < 0);
    CHECK_NUMBER(knum_next_prime(NULL, num("18446744073709551557")), "18446744073709551629");
    CHECK_INT(knum_exact_integer_root(NULL, num("1030"), num("5"), &root, &rest), KNUM_OK);
    CHECK_NUMBER(root, "4");
    CHECK_NUMBER(rest, "6");
    CHECK_NUMBER(knum_integer_log(NULL, num("80"), num("3")), "3");
    CHECK_INT(knum_is_perfect_square(NULL, num("18446744073709551616")), 1);
    CHECK_INT(knum_is_perfect_square(NULL, num("9223372036854775808")), 0);
    CHECK_NUMBER(knum_factorial(NULL, num("21")), "51090942171709440000");
    CHECK_NUMBER(knum_binomial(NULL, num("52"), num("5")), "2598960");
}

static void division_exports(void) {
    knum_t n = num("9"), d = num("4"), quotient, remainder;
    CHECK_NUMBER(knum_ceiling_quotient(NULL, n, d), "3");
    CHECK_NUMBER(knum_ceiling_remainder(NULL, n, d), "-3");
    CHECK_INT(knum_ceiling_divide(NULL, n, d, &quotient, &remainder), KNUM_OK);
    CHECK_NUMBER(quotient, "3");
    CHECK_NUMBER(remainder, "-3");
    CHECK_NUMBER(knum_round_quotient(NULL, n, d), "2");
    CHECK_NUMBER(knum_round_remainder(NULL, n, d), "1");
    CHECK_INT(knum_round_divide(NULL, num("14"), d, &quotient, &remainder), KNUM_OK);
    CHECK_NUMBER(quotient, "4");
    CHECK_NUMBER(remainder, "-2");
}

/* 12 and 10 hold each pair of bits. */
static void bit_exports(void) {
    knum_t a = num("12"), b = num("10"), three[] = {a, b, num("1")};
    CHECK_NUMBER(knum_bitwise_eqv(NULL, a, b), "-7");
    CHECK_NUMBER(knum_bitwise_eqv_n(NULL, three, COUNT(three)), "7");
    CHECK_NUMBER(knum_bitwise_nand(NULL, a, b), "-9");
    CHECK_NUMBER(knum_bitwise_nor(NULL, a, b), "-15");
    CHECK_NUMBER(knum_bitwise_andc1(NULL, a, b), "2");
    CHECK_NUMBER(knum_bitwise_andc2(NULL, a, b), "4");
    CHECK_NUMBER(knum_bitwise_orc1(NULL, a, b), "-5");
    CHECK_NUMBER(knum_bitwise_orc2(NULL, a, b), "-3");
    CHECK_INT(knum_logtest(NULL, a, b), 1);
    CHECK_INT(knum_logtest(NULL, a, num("3")), 0);
}

/* A host that binds its dialect's own names must see none of these, but for the last two in
 * R7RS-large. */
static void found_but_not_owned(knum_dialect dialect) {
    static const char *const names[] = {"expt-mod", "prime?", "factorial", "logtest",
                                        "log2",     "round/", "flerf"};
    knum_ctx *ctx = knum_ctx_new(dialect);
    for (size_t i = 0; i < COUNT(names); i++)
        CHECK_INT(knum_procedure_is_own(ctx, knum_procedure_find(ctx, names[i], strlen(names[i]))),
                  dialect == KNUM_DIALECT_R7RS_LARGE && i >= 5);
    CHECK_INT(knum_procedure_is_own(ctx, knum_procedure_find(ctx, "logand", 6)),
              dialect == KNUM_DIALECT_T);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, modular);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, modular);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, primes);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, roots_and_counts);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, division_and_bits);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, any_count);
    CHECK_EXAMPLES(KNUM_DIALECT_T, two_in_t);
    extended_gcd_gives_the_least_cofactors();
    number_theory_exports();
    division_exports();
    bit_exports();
    if (!is_whole_build()) return;
    FOR_EACH_DIALECT (dialect) found_but_not_owned(dialect);
}
