/* The table of rows. `knum-bench TEXT` runs the rows whose "section/name" contains TEXT.
 * With GMP_ALONE defined, this file, timing.c, big.c and theory.c make a program that has only the
 * big numbers. */
#include "bench.h"
#include <stdlib.h>
#include <string.h>

#ifndef GMP_ALONE
#include <libguile.h>
#endif

/* Batches are long enough to include libguile's collections, and short enough to fit between a
 * shared machine's disturbances. */
#define BATCH_SECONDS 0.004
#define ROW_SECONDS 1.0
#define LEAST_ROUNDS 3

knum_ctx *context;
static const char *filter = "";
static gmp_randstate_t generator;

bool wanted(const char *section, const char *name) {
    char label[128];
    snprintf(label, sizeof label, "%s/%s", section, name);
    return strstr(label, filter) != NULL;
}

double race(const char *section, const char *name, const work sides[SIDES], double target) {
    double best[SIDES];
    if (!wanted(section, name)) return 0;
    best_times(sides, SIDES, (schedule){BATCH_SECONDS, LEAST_ROUNDS, ROW_SECONDS}, best);
    return report(section, name, best, target);
}

double report(const char *section, const char *name, const double figures[SIDES], double target) {
    double peer = 0;
    printf("%-11s | %-34s", section, name);
    for (int side = 0; side < SIDES; side++) {
        if (figures[side] > 0)
            printf(" | %*.*f", side > GMP ? 8 : 14, figures[side] < 1000 ? 2 : 0, figures[side]);
        else printf(" | %*s", side > GMP ? 8 : 14, "");
        if (side != KNUM && figures[side] > 0 && (peer == 0 || figures[side] < peer))
            peer = figures[side];
    }
    double ratio = figures[KNUM] / peer;
    printf(" | %5.2f | %.2f%s\n", ratio, target, ratio > target ? " MISSED" : "");
    fflush(stdout);
    return ratio;
}

void agree_text(const char *what, const char *ours, const char *theirs) {
    if (ours && !strcmp(ours, theirs)) return;
    fprintf(stderr, "%s: knum and GMP disagree\n", what);
    exit(EXIT_FAILURE);
}

void agree(const char *what, knum_t ours, const mpz_t theirs) {
    char *our_text, *their_text = mpz_get_str(NULL, 16, theirs);
    knum_to_string(NULL, ours, 16, &our_text);
    agree_text(what, our_text, their_text);
    knum_string_free(our_text);
    free(their_text);
    knum_release(ours);
}

void random_integer(mpz_t n, size_t bits) {
    mpz_urandomb(n, generator, bits);
    mpz_setbit(n, bits - 1);
}

knum_t to_knum(const mpz_t n) {
    size_t len;
    uint8_t *bytes = mpz_export(NULL, &len, -1, 1, 0, 0, n);
    knum_t converted = knum_from_bytes(NULL, bytes, len, 0);
    free(bytes);
    return converted;
}

int main(int argc, char **argv) {
    if (argc > 1) filter = argv[1];
    gmp_randinit_default(generator);
    context = knum_ctx_new(KNUM_DIALECT_R7RS);
    printf(
        "Nanoseconds for each operation, or KiB for memory. The ratio is knum's over the best peer's.\n"
        "section | work | knum | GMP | FLINT | libguile | ratio | target\n");
#ifdef GMP_ALONE
    big_numbers();
    number_theory();
#else
    scm_init_guile();
    small_numbers();
    short_integers();
    big_numbers();
    number_theory();
    whole_programs();
    interpreted_programs();
#endif
    return 0;
}
