/* Times long floats against MPFR and Arb. Each side makes a fresh result and frees it, its
 * constants are warm, and knum's result must be MPFR's. The first argument picks rows by their
 * names, and any others are precisions. */
#include "peers/timing.h"
#include <arb.h>
#include <knum.h>
#include <math.h>
#include <mpfr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Operands differ in sign and exponent, so that no side has one path to predict. */
enum { MOST_SAMPLES = 64, MOST_COLUMNS = 32, DIGITS = 1000000 };

typedef struct {
    const char *name;
    double least, most;
    knum_t (*knum_one)(knum_ctx *, knum_t);
    int (*mpfr_one)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    void (*arb_one)(arb_t, const arb_t, slong);
    knum_t (*knum_two)(knum_ctx *, knum_t, knum_t);
    int (*mpfr_two)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    void (*arb_two)(arb_t, const arb_t, const arb_t, slong);
} function;

#define ONE(f, least, most) \
    { #f, least, most, knum_##f, mpfr_##f, arb_##f, NULL, NULL, NULL }
#define TWO(own, f, least, most) \
    { #own, least, most, NULL, NULL, NULL, knum_##own, mpfr_##f, arb_##f }

static const function arithmetic[] = {TWO(add, add, -10, 10), TWO(sub, sub, -10, 10),
                                      TWO(mul, mul, -10, 10), TWO(divide, div, -10, 10),
                                      ONE(sqrt, 0, 10)};
static const function elementary[] = {ONE(exp, -10, 10), ONE(log, 0, 10),   TWO(expt, pow, 0, 10),
                                      ONE(sin, -10, 10), ONE(cos, -10, 10), ONE(tan, -10, 10),
                                      ONE(asin, -1, 1),  ONE(acos, -1, 1),  ONE(atan, -3, 3),
                                      ONE(sinh, -3, 3),  ONE(cosh, -3, 3),  ONE(tanh, -3, 3),
                                      ONE(asinh, -3, 3), ONE(acosh, 1, 10), ONE(atanh, -1, 1)};
static const function others[] = {ONE(expm1, -3, 3), ONE(log1p, 0, 3), TWO(atan2, atan2, -3, 3),
                                  TWO(hypot, hypot, -3, 3)};

static knum_ctx *ctx;
static const function *timed;
static const char *only = "";
static long bits, columns[MOST_COLUMNS] = {100, 128, 256, 512, 1000, 3000, 10000, 30000, 100000};
static int column_count = 9;
static size_t samples;
static knum_t own[MOST_SAMPLES + 1];
static mpfr_t peer[MOST_SAMPLES + 1];
static arb_t balls[MOST_SAMPLES + 1];
static gmp_randstate_t source;

static void require(int agrees, const char *row) {
    if (agrees) return;
    fprintf(stderr, "%s: the answers differ at %ld bits\n", row, bits);
    exit(1);
}

static knum_t from_mpfr(mpfr_srcptr x) {
    char *text;
    int len = mpfr_asprintf(&text, "%Ra", x);
    knum_t result = knum_read_number(ctx, text, (size_t)len, KNUM_SYNTAX_C, NULL);
    mpfr_free_str(text);
    return result;
}

static knum_t by_knum(size_t at) {
    return timed->knum_one ? timed->knum_one(ctx, own[at])
                           : timed->knum_two(ctx, own[at], own[at + 1]);
}

static void by_mpfr(mpfr_ptr result, size_t at) {
    mpfr_init2(result, bits);
    if (timed->mpfr_one) timed->mpfr_one(result, peer[at], MPFR_RNDN);
    else timed->mpfr_two(result, peer[at], peer[at + 1], MPFR_RNDN);
}

/* One piece of work is a pass over all the samples. */
static void knum_side(size_t count) {
    while (count--)
        for (size_t at = 0; at < samples; at++) knum_release(by_knum(at));
}

static void mpfr_side(size_t count) {
    mpfr_t result;
    while (count--)
        for (size_t at = 0; at < samples; at++) by_mpfr(result, at), mpfr_clear(result);
}

static void arb_side(size_t count) {
    arb_t result;
    while (count--) {
        for (size_t at = 0; at < samples; at++) {
            arb_init(result);
            if (timed->arb_one) timed->arb_one(result, balls[at], bits);
            else timed->arb_two(result, balls[at], balls[at + 1], bits);
            arb_clear(result);
        }
    }
}

/* Stores knum's and Arb's time over MPFR's, and knum's own in nanoseconds. */
static void measure(double ratios[3]) {
    static const schedule rounds = {
        .batch_seconds = 0.002, .least_rounds = 5, .least_seconds = 0.06};
    double best[3];
    samples = bits > 20000 ? 4 : bits > 2000 ? 16 : MOST_SAMPLES;
    knum_ctx_set_precision(ctx, (uint64_t)bits);
    for (size_t at = 0; at <= samples; at++) {
        mpfr_init2(peer[at], bits), arb_init(balls[at]);
        mpfr_urandom(peer[at], source, MPFR_RNDN);
        mpfr_mul_d(peer[at], peer[at], timed->most - timed->least, MPFR_RNDN);
        mpfr_add_d(peer[at], peer[at], timed->least, MPFR_RNDN);
        arf_set_mpfr(arb_midref(balls[at]), peer[at]);
        own[at] = from_mpfr(peer[at]);
    }
    for (size_t at = 0; at < samples; at++) {
        mpfr_t expected;
        by_mpfr(expected, at);
        knum_t pair[] = {by_knum(at), from_mpfr(expected)};
        require(knum_eqv(pair[0], pair[1]) == 1, timed->name);
        knum_release(pair[0]), knum_release(pair[1]), mpfr_clear(expected);
    }
    best_times((work[]){knum_side, mpfr_side, arb_side}, 3, rounds, best);
    ratios[0] = best[0] / best[1], ratios[1] = best[2] / best[1];
    ratios[2] = best[0] / (double)samples;
    for (size_t at = 0; at <= samples; at++)
        knum_release(own[at]), mpfr_clear(peer[at]), arb_clear(balls[at]);
}

static void table(const char *title, const function *functions, size_t count) {
    double logs[2] = {0, 0}, worst = 0, ratios[3];
    int cells = 0;
    for (timed = functions; timed < functions + count; timed++) {
        if (!strstr(timed->name, only) && !strstr(title, only)) continue;
        if (!cells) {
            printf("\n| %s over MPFR: knum, Arb (knum's ns) |", title);
            for (int column = 0; column < column_count; column++) printf(" %ld |", columns[column]);
            printf("\n| --- |");
            for (int column = 0; column < column_count; column++) printf(" ---: |");
            puts("");
        }
        printf("| %s |", timed->name);
        for (int column = 0; column < column_count; column++, cells++) {
            bits = columns[column];
            measure(ratios);
            printf(" %.2f, %.2f (%.0f) |", ratios[0], ratios[1], ratios[2]);
            logs[0] += log(ratios[0]), logs[1] += log(ratios[1]), worst = fmax(worst, ratios[0]);
        }
        puts(""), fflush(stdout);
    }
    if (cells)
        printf("\nGeometric mean: knum %.2f, Arb %.2f. knum's worst: %.2f.\n", exp(logs[0] / cells),
               exp(logs[1] / cells), worst);
}

static const char *const constants[] = {"pi", "e", "log 2", "sqrt 2"};
static int constant;
static char texts[2][DIGITS + 64];

/* Here nothing is warm: each side starts with no constants. */
static void digits_by_knum(size_t count) {
    while (count--) {
        knum_ctx *fresh = knum_ctx_new(KNUM_DIALECT_R7RS);
        int64_t exponent;
        knum_ctx_set_precision(fresh, (uint64_t)bits);
        knum_t x = constant == 0 ? knum_pi_in(fresh)
                   : constant == 1
                       ? knum_e_in(fresh)
                       : (constant == 2 ? knum_log : knum_sqrt)(fresh, knum_from_i64(2));
        knum_to_digits(fresh, x, 10, KNUM_DIGITS_SIGNIFICANT, DIGITS, KNUM_ROUNDING_HALF_EVEN,
                       texts[0], sizeof *texts, NULL, &exponent);
        knum_release(x), knum_ctx_free(fresh);
    }
}

static void digits_by_mpfr(size_t count) {
    while (count--) {
        mpfr_t x;
        mpfr_exp_t exponent;
        mpfr_free_cache(), mpfr_init2(x, bits);
        if (constant == 0) mpfr_const_pi(x, MPFR_RNDN);
        else if (constant == 1) mpfr_set_ui(x, 1, MPFR_RNDN), mpfr_exp(x, x, MPFR_RNDN);
        else if (constant == 2) mpfr_const_log2(x, MPFR_RNDN);
        else mpfr_sqrt_ui(x, 2, MPFR_RNDN);
        mpfr_get_str(texts[1], &exponent, 10, DIGITS, x, MPFR_RNDN);
        mpfr_clear(x);
    }
}

static void digits_by_arb(size_t count) {
    while (count--) {
        arb_t x;
        flint_cleanup(), arb_init(x);
        if (constant == 3) arb_sqrt_ui(x, 2, bits);
        else (constant == 0 ? arb_const_pi : constant == 1 ? arb_const_e : arb_const_log2)(x, bits);
        flint_free(arb_get_str(x, DIGITS, ARB_STR_NO_RADIUS));
        arb_clear(x);
    }
}

static void million_digits(void) {
    static const schedule rounds = {.batch_seconds = 0, .least_rounds = 3, .least_seconds = 0};
    double best[3];
    bits = (long)(DIGITS * log2(10)) + 64;
    puts("\n| A million digits, printed | knum over MPFR | Arb over MPFR | knum's ms |");
    puts("| --- | ---: | ---: | ---: |");
    for (constant = 0; constant < 4; constant++) {
        best_times((work[]){digits_by_knum, digits_by_mpfr, digits_by_arb}, 3, rounds, best);
        require(!strcmp(texts[0], texts[1]), constants[constant]);
        printf("| %s | %.2f | %.2f | %.0f |\n", constants[constant], best[0] / best[1],
               best[2] / best[1], best[0] / 1e6);
    }
}

int main(int argc, char **argv) {
    if (argc > 1) only = argv[1];
    if (argc > 2) column_count = argc - 2 < MOST_COLUMNS ? argc - 2 : MOST_COLUMNS;
    for (int column = 0; argc > 2 && column < column_count; column++)
        columns[column] = atol(argv[2 + column]);
    if (!(ctx = knum_ctx_new(KNUM_DIALECT_R7RS))) return 1;
    gmp_randinit_default(source);
    table("arithmetic", arithmetic, sizeof arithmetic / sizeof *arithmetic);
    table("functions", elementary, sizeof elementary / sizeof *elementary);
    table("others", others, sizeof others / sizeof *others);
    if (strstr("digits", only)) million_digits();
    knum_ctx_free(ctx);
    return 0;
}
