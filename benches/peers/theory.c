/* Modular powers, inverses, roots, primes and counting, against GMP. */
#include "bench.h"
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Where a few operands take all the time, as among random odd numbers, the pool is the larger. */
#define POOL 128
#define SMALL_POOL 16
/* GMP's primality test is Baillie-PSW alone up to this many rounds. */
#define BPSW_ROUNDS 24

static knum_t ka[POOL], kb[POOL], km[POOL];
static mpz_t za[POOL], zb[POOL], zm[POOL];
static size_t pool_mask;

/* An operation has up to three results. The same statements are timed and checked. */
#define OPERATION(name, results, ours, theirs)                                  \
    static inline void name##_ours(size_t i, knum_t *x) { ours; }               \
    static inline void name##_theirs(size_t i, mpz_t *x) { theirs; }            \
    WORK(name##_knum, pool_mask, knum_t x[results]; name##_ours(i, x);          \
         for (int j = 0; j < results; j++) knum_release_in(context, x[j]))      \
    WORK(name##_gmp, pool_mask, mpz_t x[results];                               \
         for (int j = 0; j < results; j++) mpz_init(x[j]); name##_theirs(i, x); \
         for (int j = 0; j < results; j++) mpz_clear(x[j]))                     \
    static const operation name = {results, {name##_knum, name##_gmp}, name##_ours, name##_theirs};

/* One whose result is a C integer, which only the check makes a number of. */
#define QUESTION(name, ours, theirs)                                          \
    static void name##_ours(size_t i, knum_t *x) { *x = ours; }               \
    static void name##_theirs(size_t i, mpz_t *x) { mpz_set_si(*x, theirs); } \
    WORK(name##_knum, pool_mask, KEEP(ours))                                  \
    WORK(name##_gmp, pool_mask, KEEP(theirs))                                 \
    static const operation name = {1, {name##_knum, name##_gmp}, name##_ours, name##_theirs};

typedef struct {
    int results;
    work sides[SIDES];
    void (*ours)(size_t, knum_t *);
    void (*theirs)(size_t, mpz_t *);
} operation;

#define B mpz_get_ui(zb[i])
#define TRUTH(call) (truths[call])
static knum_t truths[2];

OPERATION(power, 1, *x = knum_expt_mod(context, ka[i], kb[i], km[i]),
          mpz_powm(*x, za[i], zb[i], zm[i]))
OPERATION(inverse, 1, *x = knum_inverse_mod(context, ka[i], km[i]), mpz_invert(*x, za[i], zm[i]))
OPERATION(bezout, 3, knum_extended_gcd(context, ka[i], km[i], x, x + 1, x + 2),
          mpz_gcdext(x[0], x[1], x[2], za[i], zm[i]))
OPERATION(root, 2, knum_exact_integer_root(context, ka[i], kb[i], x, x + 1),
          mpz_rootrem(x[0], x[1], za[i], B))
OPERATION(next, 1, *x = knum_next_prime(context, ka[i]), mpz_nextprime(*x, za[i]))
OPERATION(factorial, 1, *x = knum_factorial(context, kb[i]), mpz_fac_ui(*x, B))
OPERATION(choose, 1, *x = knum_binomial(context, ka[i], kb[i]),
          mpz_bin_uiui(*x, mpz_get_ui(za[i]), B))
OPERATION(choose_long, 1, *x = knum_binomial(context, ka[i], kb[i]), mpz_bin_ui(*x, za[i], B))
QUESTION(prime, TRUTH(knum_is_prime(context, km[i])), mpz_probab_prime_p(zm[i], BPSW_ROUNDS) > 0)
QUESTION(square, TRUTH(knum_is_perfect_square(context, ka[i])), mpz_perfect_square_p(za[i]) != 0)
QUESTION(jacobi, knum_jacobi(context, ka[i], km[i]), mpz_jacobi(za[i], zm[i]))

/* Each of these changes three random numbers of `bits` bits, the last of them odd. */
#define SHAPE(name, ...)                                       \
    static void name(mpz_t a, mpz_t b, mpz_t m, size_t bits) { \
        (void)a, (void)b, (void)m, (void)bits;                 \
        __VA_ARGS__;                                           \
    }

/* About the least `k` for which `ratio * k` choose `k`, or with no ratio `k!`, has that many bits.
 */
static unsigned long least_with_bits(size_t bits, double ratio) {
    unsigned long k = 1;
    for (;; k += 1 + k / 200) {
        double n = ratio * (double)k, log = lgamma((double)k + 1);
        if (ratio > 0) log = lgamma(n + 1) - lgamma(n - (double)k + 1) - log;
        if (log >= (double)bits * M_LN2) return k;
    }
}

static void choice(mpz_t n, mpz_t k, size_t bits, unsigned long ratio) {
    mpz_set_ui(k, least_with_bits(bits, (double)ratio));
    mpz_mul_ui(n, k, ratio);
}

static void make_coprime(mpz_t a, mpz_t spare, const mpz_t m) {
    for (mpz_gcd(spare, a, m); mpz_cmp_ui(spare, 1); mpz_gcd(spare, a, m)) mpz_add_ui(a, a, 1);
}

SHAPE(as_drawn, )
SHAPE(even, mpz_clrbit(m, 0))
SHAPE(decimal, mpz_ui_pow_ui(m, 10, bits * 3 / 10), mpz_setbit(a, 0))
SHAPE(binary, mpz_ui_pow_ui(m, 2, bits), mpz_setbit(a, 0))
SHAPE(base_2, mpz_set_ui(a, 2))
SHAPE(exponent_65537, mpz_set_ui(b, 65537))
SHAPE(short_power, mpz_set_ui(a, 3), mpz_set_ui(b, 65537))
SHAPE(exponent_3, mpz_set_ui(b, 3))
SHAPE(coprime, make_coprime(a, b, m))
SHAPE(word_coprime, mpz_set_ui(a, 65537), make_coprime(a, b, m))
SHAPE(degree_3, mpz_set_ui(b, 3))
SHAPE(degree_5, mpz_set_ui(b, 5))
SHAPE(degree_17, mpz_set_ui(b, 17))
SHAPE(squared, mpz_sqrt(a, a), mpz_mul(a, a, a))
SHAPE(a_prime, mpz_nextprime(m, m))
SHAPE(counted, mpz_set_ui(b, least_with_bits(bits, 0)))
SHAPE(half, choice(a, b, bits, 2))
SHAPE(tenth, choice(a, b, bits, 10))
SHAPE(thousandth, choice(a, b, bits, 1000))
SHAPE(of_long, mpz_set_ui(b, 2 + bits / 100), random_integer(a, 100))

static const size_t sizes[] = {32,   64,   128,  192,  256,   384,    512,     1024,
                               2048, 3072, 4096, 8192, 30000, 262144, 2097152, 16000000};

static const struct {
    const char *name;
    const operation *operation;
    void (*shape)(mpz_t, mpz_t, mpz_t, size_t);
    size_t most_bits;
} rows[] = {
    {"power", &power, as_drawn, 30000},
    {"power, even modulus", &power, even, 8192},
    {"power, modulus 10^k", &power, decimal, 8192},
    {"power, modulus 2^k", &power, binary, 8192},
    {"power of 2", &power, base_2, 8192},
    {"power 65537", &power, exponent_65537, 2097152},
    {"power 65537 of 3", &power, short_power, 2097152},
    {"power 3", &power, exponent_3, 2097152},
    {"inverse", &inverse, coprime, 2097152},
    {"inverse of a word", &inverse, word_coprime, 2097152},
    {"extended gcd", &bezout, as_drawn, 2097152},
    {"jacobi", &jacobi, as_drawn, 2097152},
    {"root 3", &root, degree_3, SIZE_MAX},
    {"root 5", &root, degree_5, 2097152},
    {"root 17", &root, degree_17, 2097152},
    {"square? yes", &square, squared, 2097152},
    {"square? no", &square, as_drawn, 2097152},
    {"prime? yes", &prime, a_prime, 4096},
    {"prime? of odd numbers", &prime, as_drawn, 4096},
    {"next prime", &next, as_drawn, 2048},
    {"factorial", &factorial, counted, SIZE_MAX},
    {"binomial, k = n/2", &choose, half, SIZE_MAX},
    {"binomial, k = n/10", &choose, tenth, 2097152},
    {"binomial, k = n/1000", &choose, thousandth, 2097152},
    {"binomial, 100-bit n", &choose_long, of_long, 2097152},
};

static void check(const char *label, const operation *op) {
    knum_t ours[3];
    mpz_t theirs[3];
    for (int j = 0; j < op->results; j++) mpz_init(theirs[j]);
    op->ours(pool_mask, ours);
    op->theirs(pool_mask, theirs);
    for (int j = 0; j < op->results; j++) agree(label, ours[j], theirs[j]), mpz_clear(theirs[j]);
}

/* One call of `side` for each operand, so that both libraries are timed on all of the same. */
static const operation *current;
static void pool_knum(size_t count) { current->sides[KNUM](count * (pool_mask + 1)); }
static void pool_gmp(size_t count) { current->sides[GMP](count * (pool_mask + 1)); }

static bool has_ifma(void) {
#ifdef __x86_64__
    const char *level = getenv("KNUM_LEVEL");
    return __builtin_cpu_supports("avx512ifma") && (!level || !strcmp(level, "ifma"));
#else
    return false;
#endif
}

static double target(const operation *op, size_t bits) {
    if (op != &power) return bits < 1000 ? 1.25 : 1.0;
    return bits <= 512 ? 1.0 : has_ifma() ? 0.6 : 1.1;
}

void number_theory(void) {
    char label[64];
    truths[0] = knum_from_i64(0), truths[1] = knum_from_i64(1);
    for (size_t i = 0; i < POOL; i++) mpz_inits(za[i], zb[i], zm[i], NULL);
    for (size_t row = 0; row < COUNT(rows); row++) {
        for (const size_t *bits = sizes; bits < sizes + COUNT(sizes); bits++) {
            snprintf(label, sizeof label, "%s %zu bits", rows[row].name, *bits);
            if (*bits > rows[row].most_bits || !wanted("theory", label)) continue;
            current = rows[row].operation;
            bool is_uneven =
                rows[row].shape == as_drawn && (current == &prime || current == &square);
            bool is_quick = *bits <= rows[row].most_bits / 8 && *bits < 65536;
            pool_mask = is_uneven && *bits < 65536 ? POOL - 1
                        : is_uneven || is_quick    ? SMALL_POOL - 1
                                                   : 0;
            for (size_t i = 0; i <= pool_mask; i++) {
                random_integer(za[i], *bits), random_integer(zb[i], *bits);
                random_integer(zm[i], *bits), mpz_setbit(zm[i], 0);
                rows[row].shape(za[i], zb[i], zm[i], *bits);
                knum_release_in(context, ka[i]), knum_release_in(context, kb[i]),
                    knum_release_in(context, km[i]);
                ka[i] = to_knum(za[i]), kb[i] = to_knum(zb[i]), km[i] = to_knum(zm[i]);
            }
            check(label, current);
            double best[SIDES];
            best_times((work[SIDES]){pool_knum, pool_gmp}, SIDES, (schedule){0.002, 3, 0.2}, best);
            for (int side = KNUM; side <= GMP; side++) best[side] /= (double)(pool_mask + 1);
            report("theory", label, best, target(current, *bits));
        }
    }
}
