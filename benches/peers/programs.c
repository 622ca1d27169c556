/* Whole programs. Each is written once, in programs.inc, over the few integer operations defined
 * here for each library, so that both do the same work. GMP reuses its variables' storage. */
#include "bench.h"
#include <knum_inline.h>
#include <stdlib.h>
#include <string.h>

/* The last run's output on each side, to compare. */
static char *outputs[SIDES];

static void output(int side, const char *text) {
    free(outputs[side]);
    outputs[side] = strcpy(malloc(strlen(text) + 1), text);
}

static void set(knum_t *variable, knum_t value) {
    knum_release_in(context, *variable);
    *variable = value;
}

static long to_word(knum_t n) {
    int64_t value = -1;
    knum_to_i64(n, &value);
    return value;
}

static void square_root(knum_t *n) {
    knum_t root, rest;
    knum_exact_integer_sqrt(context, *n, &root, &rest);
    knum_release_in(context, rest);
    set(n, root);
}

static void print_knum(knum_t n, uint32_t radix) {
    char *text;
    output(KNUM, knum_to_string(context, n, radix, &text) == KNUM_OK ? text : "an error");
    knum_string_free(text);
}

static void print_gmp(const mpz_t n, int radix) {
    char *text = mpz_get_str(NULL, radix, n);
    output(GMP, text);
    free(text);
}

static void print_ratio_gmp(const mpq_t q) {
    char *text = mpq_get_str(NULL, 16, q);
    output(GMP, text);
    free(text);
}

#define SIDE KNUM
#define NAMED(name) name##_knum
#define INTEGER(x) knum_t x[1]
#define INIT(x, word) (*x = knum_from_i64(word))
#define CLEAR(x) knum_release_in(context, *x)
#define ADD(r, a, b) set(r, knum_add(context, *a, *b))
#define MUL(r, a, b) set(r, knum_mul(context, *a, *b))
#define MUL_WORD(r, a, word) set(r, knum_mul(context, *a, knum_from_i64(word)))
#define QUOTIENT(r, a, b) set(r, knum_truncate_quotient(context, *a, *b))
#define POWER(r, base, exponent) \
    set(r, knum_expt(context, knum_from_i64(base), knum_from_i64(exponent)))
#define ADD_TO(r, a) knum_add_assign(context, r, *a)
#define SUB_FROM(r, a) knum_sub_assign(context, r, *a)
#define SCALE(r, word) knum_mul_assign(context, r, knum_from_i64(word))
#define SQRT(r) square_root(r)
#define GREATER(a, b) knum_gt(context, *a, *b)
#define TO_WORD(a) to_word(*a)
#define PRINT(a, radix) print_knum(*a, radix)
#include "programs.inc"

#define SIDE GMP
#define NAMED(name) name##_gmp
#define INTEGER(x) mpz_t x
#define INIT(x, word) mpz_init_set_si(x, word)
#define CLEAR(x) mpz_clear(x)
#define ADD(r, a, b) mpz_add(r, a, b)
#define MUL(r, a, b) mpz_mul(r, a, b)
#define MUL_WORD(r, a, word) mpz_mul_si(r, a, word)
#define QUOTIENT(r, a, b) mpz_tdiv_q(r, a, b)
#define POWER(r, base, exponent) mpz_ui_pow_ui(r, base, exponent)
#define ADD_TO(r, a) mpz_add(r, r, a)
#define SUB_FROM(r, a) mpz_sub(r, r, a)
#define SCALE(r, word) mpz_mul_si(r, r, word)
#define SQRT(r) mpz_sqrt(r, r)
#define GREATER(a, b) (mpz_cmp(a, b) > 0)
#define TO_WORD(a) mpz_get_si(a)
#define PRINT(a, radix) print_gmp(a, radix)
#include "programs.inc"

#define HARMONIC_TERMS 20000

static void harmonic_knum(size_t count) {
    while (count--) {
        knum_t sum = knum_from_i64(0);
        for (long k = 1; k <= HARMONIC_TERMS; k++) {
            knum_t term = knum_divide(context, knum_from_i64(1), knum_from_i64(k));
            knum_add_assign(context, &sum, term);
            knum_release_in(context, term);
        }
        print_knum(sum, 16);
        knum_release_in(context, sum);
    }
}

static void harmonic_gmp(size_t count) {
    while (count--) {
        mpq_t sum, term;
        mpq_inits(sum, term, NULL);
        for (unsigned long k = 1; k <= HARMONIC_TERMS; k++) {
            mpq_set_ui(term, 1, k);
            mpq_add(sum, sum, term);
        }
        print_ratio_gmp(sum);
        mpq_clears(sum, term, NULL);
    }
}

/* The logistic map in exact arithmetic, from doubles: every denominator is a power of two. */
#define LOGISTIC_STEPS 12

static void logistic_knum(size_t count) {
    while (count--) {
        knum_t rate = knum_exact(context, knum_from_f64(3.7)),
               x = knum_exact(context, knum_from_f64(0.1));
        for (int step = 0; step < LOGISTIC_STEPS; step++) {
            knum_t rest = knum_sub(context, knum_from_i64(1), x);
            knum_mul_assign(context, &x, rest);
            knum_mul_assign(context, &x, rate);
            knum_release_in(context, rest);
        }
        print_knum(x, 16);
        knum_release_in(context, x);
        knum_release_in(context, rate);
    }
}

static void logistic_gmp(size_t count) {
    while (count--) {
        mpq_t rate, x, rest;
        mpq_inits(rate, x, rest, NULL);
        mpq_set_d(rate, 3.7);
        mpq_set_d(x, 0.1);
        for (int step = 0; step < LOGISTIC_STEPS; step++) {
            mpq_set_ui(rest, 1, 1);
            mpq_sub(rest, rest, x);
            mpq_mul(x, x, rest);
            mpq_mul(x, x, rate);
        }
        print_ratio_gmp(x);
        mpq_clears(rate, x, rest, NULL);
    }
}

static void compare(const char *name, work ours, work theirs) {
    if (race("program", name, (work[SIDES]){ours, theirs}, 1.0) > 0)
        agree_text(name, outputs[KNUM], outputs[GMP]);
}

void whole_programs(void) {
    compare("spigot pi, 10,000 digits", spigot_knum, spigot_gmp);
    compare("Chudnovsky pi, 10^6 digits", chudnovsky_knum, chudnovsky_gmp);
    compare("100,000! by a loop", factorial_knum, factorial_gmp);
    compare("Fibonacci 10^7, printed", fibonacci_knum, fibonacci_gmp);
    compare("harmonic sum to 20,000", harmonic_knum, harmonic_gmp);
    compare("exact logistic map, 12 steps", logistic_knum, logistic_gmp);
}
