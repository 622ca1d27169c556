/* Integers of one to four limbs on a context, against GMP. Each side makes a fresh result. */
#include "bench.h"
#include <knum_inline.h>
#include <math.h>

#define POOL 256

/* `a` and `b` have the row's size, `m` is negative, `n` has twice the size, and `near` differs from
 * `a` in its last bit. */
enum { A, B, M, N, NEAR, WORD, SHIFT, OPERANDS };
static knum_t k[POOL][OPERANDS];
static mpz_t z[POOL][OPERANDS];
static unsigned long words[POOL], counts[POOL];

#define K(operand) k[i][operand]
#define Z(operand) z[i][operand]

#define OPERATIONS(ROW)                                                                           \
    ROW(add, "add", knum_add(context, K(A), K(B)), mpz_add(r, Z(A), Z(B)))                        \
    ROW(sub, "subtract", knum_sub(context, K(A), K(B)), mpz_sub(r, Z(A), Z(B)))                   \
    ROW(add_word, "add a word", knum_add(context, K(A), K(WORD)), mpz_add_ui(r, Z(A), words[i]))  \
    ROW(add1, "add 1", knum_add1(context, K(A)), mpz_add_ui(r, Z(A), 1))                          \
    ROW(negate, "negate", knum_negate(context, K(A)), mpz_neg(r, Z(A)))                           \
    ROW(mul, "multiply", knum_mul(context, K(A), K(B)), mpz_mul(r, Z(A), Z(B)))                   \
    ROW(square, "square", knum_square(context, K(A)), mpz_mul(r, Z(A), Z(A)))                     \
    ROW(mul_word, "multiply by a word", knum_mul(context, K(A), K(WORD)),                         \
        mpz_mul_ui(r, Z(A), words[i]))                                                            \
    ROW(quotient, "quotient", knum_truncate_quotient(context, K(N), K(B)),                        \
        mpz_tdiv_q(r, Z(N), Z(B)))                                                                \
    ROW(modulo, "modulo", knum_floor_remainder(context, K(N), K(B)), mpz_fdiv_r(r, Z(N), Z(B)))   \
    ROW(quotient_word, "quotient by a word", knum_truncate_quotient(context, K(A), K(WORD)),      \
        mpz_tdiv_q_ui(r, Z(A), words[i]))                                                         \
    ROW(modulo_word, "modulo a word", knum_floor_remainder(context, K(A), K(WORD)),               \
        mpz_fdiv_r_ui(r, Z(A), words[i]))                                                         \
    ROW(left, "shift left", knum_arithmetic_shift_left(context, K(A), K(SHIFT)),                  \
        mpz_mul_2exp(r, Z(A), counts[i]))                                                         \
    ROW(right, "shift right", knum_arithmetic_shift_right(context, K(A), K(SHIFT)),               \
        mpz_fdiv_q_2exp(r, Z(A), counts[i]))                                                      \
    ROW(and, "and", knum_bitwise_and(context, K(A), K(B)), mpz_and(r, Z(A), Z(B)))                \
    ROW(xor, "xor", knum_bitwise_xor(context, K(A), K(B)), mpz_xor(r, Z(A), Z(B)))                \
    ROW(xor_negative, "xor, negative", knum_bitwise_xor(context, K(A), K(M)),                     \
        mpz_xor(r, Z(A), Z(M)))                                                                   \
    ROW(wrap, "wrap a product", knum_wrap_unsigned(context, K(N), knum_from_i64((int64_t)width)), \
        mpz_fdiv_r_2exp(r, Z(N), width))                                                          \
    ROW(gcd, "gcd", knum_gcd(context, K(A), K(B)), mpz_gcd(r, Z(A), Z(B)))

static size_t width;

#define SIDES_OF(name, label, ours, theirs)                                            \
    WORK(name##_knum, POOL - 1, knum_t r = ours; KEEP(r); knum_release_in(context, r)) \
    WORK(name##_gmp, POOL - 1, mpz_t r; mpz_init(r); theirs; mpz_clear(r))             \
    static void name##_check(size_t i, mpz_t r) {                                      \
        theirs;                                                                        \
        agree(label, ours, r);                                                         \
    }
OPERATIONS(SIDES_OF)

#define COMPARISON(name, other)                                           \
    WORK(name##_knum, POOL - 1, KEEP(knum_lt(context, K(A), K(other))))   \
    WORK(name##_gmp, POOL - 1, KEEP(mpz_cmp(Z(A), Z(other)) < 0))         \
    static void name##_check(size_t i, mpz_t r) {                         \
        mpz_set_si(r, mpz_cmp(Z(A), Z(other)) < 0);                       \
        agree(#name, knum_from_i64(knum_lt(context, K(A), K(other))), r); \
    }
COMPARISON(less, B)
COMPARISON(less_near, NEAR)

#define ENTRY(name, label, ...) {label, {name##_knum, name##_gmp}, name##_check},
static const struct {
    const char *name;
    work sides[SIDES];
    void (*check)(size_t, mpz_t);
} operations[] = {OPERATIONS(ENTRY) ENTRY(less, "compare") ENTRY(less_near, "compare, near")};

static void fill(size_t bits) {
    const size_t lengths[OPERANDS] = {bits, bits, bits, 2 * bits, bits, 30, 5};
    width = bits;
    for (size_t i = 0; i < POOL; i++) {
        for (int operand = 0; operand < OPERANDS; operand++)
            random_integer(Z(operand), lengths[operand]);
        mpz_neg(Z(M), Z(M));
        mpz_set(Z(NEAR), Z(A));
        mpz_combit(Z(NEAR), 0);
        words[i] = mpz_get_ui(Z(WORD)), counts[i] = mpz_get_ui(Z(SHIFT));
        for (int operand = 0; operand < OPERANDS; operand++) {
            knum_release(K(operand));
            K(operand) = to_knum(Z(operand));
        }
        /* A magnitude is all that `to_knum` takes. */
        knum_mul_assign(NULL, &K(M), knum_from_i64(-1));
    }
}

void short_integers(void) {
    double log_sum = 0, worst = 0;
    int rows = 0;
    mpz_t r;
    mpz_init(r);
    for (size_t i = 0; i < POOL * OPERANDS; i++) mpz_init(z[i / OPERANDS][i % OPERANDS]);
    for (size_t bits = 64; bits <= 256; bits += 64) {
        fill(bits);
        for (size_t op = 0; op < COUNT(operations); op++) {
            char label[64];
            snprintf(label, sizeof label, "%s %zu bits", operations[op].name, bits);
            if (!wanted("short", label)) continue;
            for (size_t i = 0; i < POOL; i++) operations[op].check(i, r);
            double ratio = race("short", label, operations[op].sides, 1.25);
            log_sum += log(ratio), worst = fmax(worst, ratio), rows++;
        }
    }
    if (rows > 0) {
        printf("Over %d rows: geometric mean %.2f (target 0.60), worst %.2f (target 1.25)\n", rows,
               exp(log_sum / rows), worst);
    }
    mpz_clear(r);
}
