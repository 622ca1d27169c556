/* The seven hot operations from 128 to 16 million bits, against GMP: time, then peak memory. */
#define _POSIX_C_SOURCE 200809L
#include "bench.h"
#include <knum_inline.h>
#include <malloc.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Short operands are pooled, so that one pair does not stand for a whole size. */
#define POOL 64
#define POOL_BITS 65536
#define HUGE_PRODUCT_BITS 262144

/* For the geometric mean of the rows. */
#define MEAN_TARGET (sizeof(void *) == 4 ? 2.0 : 0.6)

static const size_t sizes[] = {128,   192,   256,    512,    1000,   2048,    4096,    10000,
                               30000, 65536, 150000, 262144, 700000, 2097152, 5000000, 16000000};

/* Sizes between those, and FLINT 3.7's time over GMP's at each, with AVX-512. */
static const struct {
    size_t bits;
    double target;
} products[] = {{120000, 0.50}, {300000, 0.44}, {1500000, 0.41}, {9000000, 0.33}};

/* `a` and `b` have the row's size, and the dividend `n` twice that. */
static knum_t ka[POOL], kb[POOL], kn[POOL];
static mpz_t za[POOL], zb[POOL], zn[POOL];
static char *texts[POOL];
static size_t pool_mask;

/* An operation has up to two results, or a text. The same statements are timed and checked. */
#define OPERATION(name, ours, theirs)                                             \
    static inline void name##_ours(size_t i, knum_t *x, knum_t *y, char **text) { \
        (void)x, (void)y, (void)text, ours;                                       \
    }                                                                             \
    static inline void name##_theirs(size_t i, mpz_t x, mpz_t y, char **text) {   \
        (void)x, (void)y, (void)text, theirs;                                     \
    }

#define ONE_RESULT(name, ours, theirs)                                     \
    OPERATION(name, ours, theirs)                                          \
    WORK(name##_knum, pool_mask, knum_t x; name##_ours(i, &x, NULL, NULL); \
         knum_release_in(context, x))                                      \
    WORK(name##_gmp, pool_mask, mpz_t x; mpz_init(x); name##_theirs(i, x, x, NULL); mpz_clear(x))

#define TWO_RESULTS(name, ours, theirs)                                     \
    OPERATION(name, ours, theirs)                                           \
    WORK(name##_knum, pool_mask, knum_t x, y; name##_ours(i, &x, &y, NULL); \
         knum_release_in(context, x); knum_release_in(context, y))          \
    WORK(name##_gmp, pool_mask, mpz_t x, y; mpz_init(x); mpz_init(y);       \
         name##_theirs(i, x, y, NULL); mpz_clear(x); mpz_clear(y))

ONE_RESULT(add, *x = knum_add(context, ka[i], kb[i]), mpz_add(x, za[i], zb[i]))
ONE_RESULT(multiply, *x = knum_mul(context, ka[i], kb[i]), mpz_mul(x, za[i], zb[i]))
TWO_RESULTS(divide, knum_truncate_divide(context, kn[i], kb[i], x, y),
            mpz_tdiv_qr(x, y, zn[i], zb[i]))
ONE_RESULT(gcd, *x = knum_gcd(context, ka[i], kb[i]), mpz_gcd(x, za[i], zb[i]))
TWO_RESULTS(sqrt, knum_exact_integer_sqrt(context, ka[i], x, y), mpz_sqrtrem(x, y, za[i]))
ONE_RESULT(parse, *x = knum_from_string(context, texts[i], strlen(texts[i]), 10),
           mpz_set_str(x, texts[i], 10))
OPERATION(print, knum_to_string(context, ka[i], 10, text), *text = mpz_get_str(NULL, 10, za[i]))
WORK(print_knum, pool_mask, char *text; print_ours(i, NULL, NULL, &text); knum_string_free(text))
WORK(print_gmp, pool_mask, char *text; print_theirs(i, za[i], za[i], &text); free(text))

typedef struct {
    const char *name;
    work sides[SIDES];
    void (*ours)(size_t, knum_t *, knum_t *, char **);
    void (*theirs)(size_t, mpz_t, mpz_t, char **);
} operation;

#define ROW(name) \
    { #name, {name##_knum, name##_gmp }, name##_ours, name##_theirs }
static const operation operations[] = {ROW(add),  ROW(multiply), ROW(divide), ROW(gcd),
                                       ROW(sqrt), ROW(print),    ROW(parse)};

static void check(const operation *op) {
    knum_t ours[2] = {knum_from_i64(0), knum_from_i64(0)};
    char *our_text = NULL, *their_text = NULL;
    mpz_t x, y;
    mpz_inits(x, y, NULL);
    op->ours(0, ours, ours + 1, &our_text);
    op->theirs(0, x, y, &their_text);
    agree(op->name, ours[0], x);
    agree(op->name, ours[1], y);
    if (their_text) agree_text(op->name, our_text, their_text);
    knum_string_free(our_text);
    free(their_text);
    mpz_clears(x, y, NULL);
}

static void draw(mpz_t theirs, knum_t *ours, size_t bits) {
    random_integer(theirs, bits);
    knum_release_in(context, *ours);
    *ours = to_knum(theirs);
}

static void fill(size_t bits) {
    static size_t filled;
    if (filled == bits) return;
    filled = bits;
    for (pool_mask = POOL - 1; pool_mask * bits > POOL_BITS;) pool_mask /= 2;
    for (size_t i = 0; i <= pool_mask; i++) {
        draw(za[i], ka + i, bits);
        draw(zb[i], kb + i, bits);
        draw(zn[i], kn + i, 2 * bits);
        free(texts[i]);
        texts[i] = mpz_get_str(NULL, 10, za[i]);
    }
}

static double status_kib(const char *field) {
    char line[256];
    double kib = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) {
        if (!strncmp(line, field, strlen(field))) kib = atof(line + strlen(field));
    }
    if (status) fclose(status);
    return kib;
}

/* How far one call, with its results and its scratch, raises the resident set. */
static double peak_kib(work side) {
    malloc_trim(0);
    FILE *reset = fopen("/proc/self/clear_refs", "w");
    if (!reset || fputs("5", reset) == EOF || fclose(reset) == EOF) return 0;
    double before = status_kib("VmRSS:");
    side(1);
    return status_kib("VmHWM:") - before;
}

void big_numbers(void) {
    double log_sum = 0, worst = 0;
    int rows = 0;
    char label[64];
    for (size_t i = 0; i < POOL; i++) mpz_inits(za[i], zb[i], zn[i], NULL);
    for (const size_t *bits = sizes; bits < sizes + COUNT(sizes); bits++) {
        for (const operation *op = operations; op < operations + COUNT(operations); op++) {
            snprintf(label, sizeof label, "%s %zu bits", op->name, *bits);
            if (!wanted("big", label)) continue;
            fill(*bits);
            check(op);
            bool huge_product = op->ours == multiply_ours && *bits >= HUGE_PRODUCT_BITS;
            double ratio = race("big", label, op->sides, huge_product ? 0.6 : 1.25);
            log_sum += log(ratio);
            worst = fmax(worst, ratio);
            rows++;
        }
    }
    if (rows > 0) {
        printf("Over %d rows: geometric mean %.2f (target %.2f), worst %.2f (target 1.25)\n", rows,
               exp(log_sum / rows), MEAN_TARGET, worst);
    }
    for (size_t i = 0; i < COUNT(products); i++) {
        snprintf(label, sizeof label, "multiply %zu bits", products[i].bits);
        if (!wanted("product", label)) continue;
        fill(products[i].bits);
        check(&operations[1]);
        race("product", label, operations[1].sides, products[i].target);
    }
    for (const operation *op = operations; op < operations + COUNT(operations); op++) {
        if (!wanted("memory", op->name)) continue;
        fill(sizes[COUNT(sizes) - 1]);
        double ours = peak_kib(op->sides[KNUM]);
        report("memory", op->name, (double[SIDES]){ours, peak_kib(op->sides[GMP])}, 1.3);
    }
}
