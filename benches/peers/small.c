/* Immediates, small ratios, and integers of a few limbs, against the fastest of the three peers. */
#include "bench.h"
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <knum_inline.h>
#include <libguile.h>
#include <stdlib.h>
#include <string.h>

/* Varied operands, yet few enough to stay in the cache. */
#define POOL 4096

static knum_t ka[POOL], kb[POOL];
static mpz_t za[POOL], zb[POOL];
static mpq_t qa[POOL], qb[POOL];
static fmpz fa[POOL], fb[POOL];
static fmpq ra[POOL], rb[POOL];
static SCM sa[POOL], sb[POOL];
static char texts[POOL][24];
static size_t pool_mask;

#define RUN(name, ...) WORK(name, pool_mask, __VA_ARGS__)

/* One binary operation on every side. Brackets around a name reach the export, not the inline. */
#define BINARY(name, ours, integer, ratio, guile)                                              \
    RUN(name##_inline, knum_t r = ours(NULL, ka[i], kb[i]); KEEP(r); knum_release(r))          \
    RUN(name##_called, knum_release((ours)(NULL, ka[i], kb[i])))                               \
    RUN(name##_export, knum_t r = (ours)(NULL, ka[i], kb[i]); (knum_release)(r))               \
    RUN(name##_mpz, mpz_t r; mpz_init(r); mpz_##integer(r, za[i], zb[i]); mpz_clear(r))        \
    RUN(name##_mpq, mpq_t r; mpq_init(r); mpq_##ratio(r, qa[i], qb[i]); mpq_clear(r))          \
    RUN(name##_fmpz, fmpz_t r; fmpz_init(r); fmpz_##integer(r, fa + i, fb + i); fmpz_clear(r)) \
    RUN(name##_fmpq, fmpq_t r; fmpq_init(r); fmpq_##ratio(r, ra + i, rb + i); fmpq_clear(r))   \
    RUN(name##_guile, KEEP(guile(sa[i], sb[i])))

BINARY(add, knum_add, add, add, scm_sum)
BINARY(mul, knum_mul, mul, mul, scm_product)

RUN(divide_inline, knum_t r = knum_floor_quotient(NULL, ka[i], kb[i]); KEEP(r); knum_release(r))
RUN(divide_called, knum_release((knum_floor_quotient)(NULL, ka[i], kb[i])))
RUN(divide_export, (knum_release)((knum_floor_quotient)(NULL, ka[i], kb[i])))
RUN(divide_mpz, mpz_t r; mpz_init(r); mpz_fdiv_q(r, za[i], zb[i]); mpz_clear(r))
RUN(divide_fmpz, fmpz_t r; fmpz_init(r); fmpz_fdiv_q(r, fa + i, fb + i); fmpz_clear(r))
RUN(divide_guile, KEEP(scm_floor_quotient(sa[i], sb[i])))

RUN(gcd_export, (knum_release)(knum_gcd(NULL, ka[i], kb[i])))
RUN(gcd_mpz, mpz_t r; mpz_init(r); mpz_gcd(r, za[i], zb[i]); mpz_clear(r))
RUN(gcd_fmpz, fmpz_t r; fmpz_init(r); fmpz_gcd(r, fa + i, fb + i); fmpz_clear(r))
RUN(gcd_guile, KEEP(scm_gcd(sa[i], sb[i])))

RUN(sqrt_called, knum_t s, r; knum_exact_integer_sqrt(NULL, ka[i], &s, &r); knum_release(s);
    knum_release(r))
RUN(sqrt_export, knum_t s, r; knum_exact_integer_sqrt(NULL, ka[i], &s, &r); (knum_release)(s);
    (knum_release)(r))
RUN(sqrt_mpz, mpz_t s, r; mpz_init(s); mpz_init(r); mpz_sqrtrem(s, r, za[i]); mpz_clear(s);
    mpz_clear(r))
RUN(sqrt_fmpz, fmpz_t s, r; fmpz_init(s); fmpz_init(r); fmpz_sqrtrem(s, r, fa + i); fmpz_clear(s);
    fmpz_clear(r))
RUN(sqrt_guile, SCM s, r; scm_exact_integer_sqrt(sa[i], &s, &r))

RUN(print_export, char *text; knum_to_string(NULL, ka[i], 10, &text); knum_string_free(text))
RUN(print_mpz, free(mpz_get_str(NULL, 10, za[i])))
RUN(print_fmpz, flint_free(fmpz_get_str(NULL, 10, fa + i)))
RUN(print_guile, KEEP(scm_number_to_string(sa[i], scm_from_int(10))))

RUN(parse_export, (knum_release)(knum_from_string(NULL, texts[i], strlen(texts[i]), 10)))
RUN(parse_mpz, mpz_t r; mpz_init_set_str(r, texts[i], 10); mpz_clear(r))
RUN(parse_fmpz, fmpz_t r; fmpz_init(r); fmpz_set_str(r, texts[i], 10); fmpz_clear(r))
RUN(parse_guile, KEEP(scm_c_locale_stringn_to_number(texts[i], strlen(texts[i]), 10)))

static void replace(knum_t *slot, knum_t value) {
    knum_release(*slot);
    *slot = value;
}

static void fill_integers(size_t count, size_t a_bits, size_t b_bits) {
    pool_mask = count - 1;
    for (size_t i = 0; i < count; i++) {
        random_integer(za[i], a_bits);
        random_integer(zb[i], b_bits);
        replace(ka + i, to_knum(za[i]));
        replace(kb + i, to_knum(zb[i]));
        fmpz_set_mpz(fa + i, za[i]);
        fmpz_set_mpz(fb + i, zb[i]);
        sa[i] = scm_from_mpz(za[i]);
        sb[i] = scm_from_mpz(zb[i]);
        gmp_snprintf(texts[i], sizeof *texts, "%Zd", za[i]);
    }
}

static void fill_doubles(void) {
    fill_integers(POOL, 30, 30);
    for (size_t i = 0; i < POOL; i++) {
        double a = mpz_get_d(za[i]) / 1e6, b = mpz_get_d(zb[i]) / 1e9;
        replace(ka + i, knum_from_f64(a));
        replace(kb + i, knum_from_f64(b));
        sa[i] = scm_from_double(a);
        sb[i] = scm_from_double(b);
    }
}

static void make_ratio(size_t bits, mpq_t gmp, knum_t *ours, fmpq *flint, SCM *guile) {
    random_integer(mpq_numref(gmp), bits);
    random_integer(mpq_denref(gmp), bits);
    mpq_canonicalize(gmp);
    replace(ours, knum_divide(NULL, to_knum(mpq_numref(gmp)), to_knum(mpq_denref(gmp))));
    fmpq_set_mpq(flint, gmp);
    *guile = scm_divide(scm_from_mpz(mpq_numref(gmp)), scm_from_mpz(mpq_denref(gmp)));
}

#define RACE(label, target, ...) race("small", label, (work[SIDES]){__VA_ARGS__}, target)
#define RACE_INTEGERS(label, target, name, ours) \
    RACE(label, target, name##_##ours, name##_mpz, name##_fmpz, name##_guile)
#define RACE_RATIOS(label, name) \
    RACE(label, 1.0, name##_export, name##_mpq, name##_fmpq, name##_guile)

static const char *sized(const char *format, size_t bits) {
    static char label[64];
    snprintf(label, sizeof label, format, bits);
    return label;
}

void small_numbers(void) {
    static const size_t ratio_bits[] = {10, 20, 30}, integer_bits[] = {128, 256, 512, 1000, 2048};
    for (size_t i = 0; i < POOL; i++) {
        mpz_inits(za[i], zb[i], NULL);
        mpq_inits(qa[i], qb[i], NULL);
        fmpq_init(ra + i);
        fmpq_init(rb + i);
    }
    fill_integers(POOL, 30, 30);
    RACE_INTEGERS("add, inline", 0.3, add, inline);
    RACE_INTEGERS("multiply, inline", 0.3, mul, inline);
    /* FLINT clears a small integer inline, so one call on each side is the like-for-like case. */
    RACE_INTEGERS("add, exported", 0.7, add, called);
    RACE_INTEGERS("multiply, exported", 0.7, mul, called);
    RACE_INTEGERS("add, both exported", 0.7, add, export);
    RACE_INTEGERS("multiply, both exported", 0.7, mul, export);
    RACE_INTEGERS("gcd", 1.0, gcd, export);
    fill_integers(POOL, 50, 25);
    RACE_INTEGERS("divide, inline", 1.0, divide, inline);
    RACE_INTEGERS("divide, exported", 1.0, divide, called);
    RACE_INTEGERS("divide, both exported", 1.0, divide, export);
    RACE_INTEGERS("sqrt, exported", 1.0, sqrt, called);
    RACE_INTEGERS("sqrt, both exported", 1.0, sqrt, export);
    RACE_INTEGERS("print", 1.0, print, export);
    RACE_INTEGERS("parse", 1.0, parse, export);
    fill_doubles();
    RACE("double add, inline", 0.25, add_inline, NULL, NULL, add_guile);
    RACE("double multiply, inline", 0.25, mul_inline, NULL, NULL, mul_guile);
    for (size_t size = 0; size < COUNT(ratio_bits); size++) {
        for (size_t i = 0; i < POOL; i++) {
            make_ratio(ratio_bits[size], qa[i], ka + i, ra + i, sa + i);
            make_ratio(ratio_bits[size], qb[i], kb + i, rb + i, sb + i);
        }
        RACE_RATIOS(sized("ratio add, %zu-bit parts", ratio_bits[size]), add);
        RACE_RATIOS(sized("ratio multiply, %zu-bit parts", ratio_bits[size]), mul);
    }
    for (size_t size = 0; size < COUNT(integer_bits); size++) {
        fill_integers(32, integer_bits[size], integer_bits[size]);
        RACE_INTEGERS(sized("add, %zu bits", integer_bits[size]), 1.25, add, export);
        RACE_INTEGERS(sized("multiply, %zu bits", integer_bits[size]), 1.25, mul, export);
    }
}
