/* A number's storage stays within a small factor of its value, however it was made. */
#include "check.h"

#define LONG "(expt 3 50000)"

static void check_storage(const char *what, knum_t n) {
    size_t bytes = 0;
    CHECK_INT(knum_byte_length(n, KNUM_BYTES_SIGNED, &bytes), KNUM_OK);
    check_int(__FILE__, __LINE__, what, knum_heap_size(n) <= 2 * bytes + 80, true);
}

static knum_t value(const char *source) { return evaluated(KNUM_DIALECT_R6RS, source); }

static void accumulators_shrink(void) {
    knum_t rest = value("(expt 2 100)"), long_one = value(LONG), negated = value("(- " LONG ")");
    knum_t down = knum_add(NULL, long_one, rest), up = knum_sub(NULL, negated, rest);
    CHECK_INT(knum_sub_assign(NULL, &down, long_one), KNUM_OK);
    CHECK_INT(knum_add_assign(NULL, &up, long_one), KNUM_OK);
    check_storage("knum_sub_assign", down);
    check_storage("knum_add_assign", up);
    CHECK_NUMBER(down, "1267650600228229401496703205376");
    CHECK_NUMBER(up, "-1267650600228229401496703205376");

    /* One limb at a time, so that no single step frees much. */
    knum_t ones = value("(- (expt 2 6400) 1)"), falling = knum_add(NULL, ones, num("1"));
    for (int64_t bits = 6400; bits > 64; bits -= 64) {
        knum_t step =
            knum_arithmetic_shift(NULL, value("(- (expt 2 64) 1)"), knum_from_i64(bits - 64));
        CHECK_INT(knum_sub_assign(NULL, &falling, step), KNUM_OK);
        check_storage("a falling accumulator", falling);
        knum_release(step);
    }
    CHECK_NUMBER(falling, "18446744073709551616");
}

static const char *const short_results[] = {
    "(- (+ " LONG " (expt 2 100)) " LONG ")",
    "(mod (+ (* 5 " LONG ") (expt 2 100)) " LONG ")",
    "(mod (- (expt 2 100) " LONG ") " LONG ")",
    "(div (* " LONG " (expt 2 100)) " LONG ")",
    "(gcd (* " LONG " (expt 7 50)) (* (+ " LONG " 1) (expt 7 50)))",
    "(bitwise-xor (+ (* " LONG " (expt 2 200)) (expt 2 100)) (* " LONG " (expt 2 200)))",
    "(bitwise-and (+ (expt 2 80000) (expt 2 100)) (- (expt 2 80000) 1))",
    "(bitwise-ior (- (expt 2 80000)) (- (expt 2 80000) (expt 2 100)))",
    "(bitwise-copy-bit (+ (expt 2 80000) (expt 2 100)) 80000 0)",
    "(bitwise-bit-field (+ (expt 2 80000) (expt 2 100)) 0 79999)",
    "(bitwise-reverse-bit-field (expt 2 79900) 0 80000)",
    "(bitwise-arithmetic-shift " LONG " -79000)",
    "(numerator (- (+ (/ " LONG " 7) (expt 2 100)) (/ " LONG " 7)))",
};

void run_tests(void) {
    static uint8_t padded[10000] = {[20] = 1};
    knum_t root, rest, imported = knum_from_bytes(NULL, padded, sizeof padded, 0);
    accumulators_shrink();
    for (size_t i = 0; i < COUNT(short_results); i++)
        check_storage(short_results[i], value(short_results[i]));
    CHECK_INT(knum_exact_integer_sqrt(NULL, value("(+ " LONG " (expt 2 100))"), &root, &rest),
              KNUM_OK);
    check_storage("knum_exact_integer_sqrt", rest);
    check_storage("knum_from_bytes", imported);
    knum_release(root);
    knum_release(rest);
    knum_release(imported);
}
