/* What SMALL=1 costs in time, as a table in Markdown.
 *
 *     knum-small-build TUNED_LIBRARY SMALL_LIBRARY
 *
 * Both are loaded side by side, take turns at the same work, and must give the same answer. */
#include "peers/timing.h"
#include <dlfcn.h>
#include <knum.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
/* clang-format off */
#define FUNCTIONS(X) \
    X(add) X(apply) X(div) X(exp) X(expt) X(from_bytes) X(from_string) X(gcd) X(mul) \
    X(procedure_find) X(release) X(sin) X(string_free) X(to_string)
/* clang-format on */

typedef enum { ADD, APPLY_ADD, MULTIPLY, DIVIDE, GCD, WRITE, READ, EXP, SIN, POW } operation;

/* A library, and numbers that only it may see. */
typedef struct {
#define DECLARE(name) __typeof__(knum_##name) *name;
    FUNCTIONS(DECLARE)
    const knum_procedure *plus;
    knum_t operands[2], result;
    char *written;
} library;

enum { TUNED, SMALL, SIDES };

static library libraries[SIDES];
static operation timed;
/* The first operand in decimal. */
static char *text;

static void fail(const char *what) {
    fprintf(stderr, "knum-small-build: %s\n", what);
    exit(1);
}

static void load(library *knum, const char *path) {
    void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!handle) fail(dlerror());
#define FIND(name) \
    if (!(knum->name = dlsym(handle, "knum_" #name))) fail(dlerror());
    FUNCTIONS(FIND)
    knum->plus = knum->procedure_find(NULL, "+", 1);
    knum->result = knum->from_string(NULL, "0", 1, 10);
}

/* Each turn frees the result before, so the last is left to compare. */
static void repeat(library *knum, size_t count) {
    knum_t a = knum->operands[0], b = knum->operands[1], *result = &knum->result;
    size_t len = strlen(text);
    while (count--) {
        if (timed != WRITE) knum->release(*result);
        switch (timed) {
        case ADD: *result = knum->add(NULL, a, b); break;
        case APPLY_ADD: knum->apply(NULL, knum->plus, knum->operands, 2, result); break;
        case MULTIPLY: *result = knum->mul(NULL, a, b); break;
        case DIVIDE: *result = knum->div(NULL, a, b); break;
        case GCD: *result = knum->gcd(NULL, a, b); break;
        case READ: *result = knum->from_string(NULL, text, len, 10); break;
        case EXP: *result = knum->exp(NULL, a); break;
        case SIN: *result = knum->sin(NULL, a); break;
        case POW: *result = knum->expt(NULL, a, b); break;
        case WRITE:
            knum->string_free(knum->written);
            if (knum->to_string(NULL, a, 10, &knum->written)) fail("cannot write");
        }
    }
}

static void repeat_tuned(size_t count) { repeat(&libraries[TUNED], count); }
static void repeat_small(size_t count) { repeat(&libraries[SMALL], count); }

static void print_time(double nanoseconds) {
    static const char *const units[] = {"ns", "µs", "ms", "s"};
    size_t unit = 0;
    for (; nanoseconds >= 1000 && unit + 1 < COUNT(units); unit++) nanoseconds /= 1000;
    printf(" %.*f %s |", nanoseconds < 100, nanoseconds, units[unit]);
}

/* Times the work on the operands, and frees them. Returns the small build's nanoseconds. */
static double row(const char *name, operation what, int rounds) {
    const work sides[] = {repeat_tuned, repeat_small};
    double best[SIDES];
    timed = what;
    if (libraries[TUNED].to_string(NULL, libraries[TUNED].operands[0], 10, &text)) fail(name);
    best_times(sides, SIDES, (schedule){0.01, rounds, 0.5}, best);
    for (library *knum = libraries; knum < libraries + SIDES; knum++) {
        if (what != WRITE) {
            knum->string_free(knum->written);
            /* Only an integer's text is long, and in this radix that takes linear time. */
            if (knum->to_string(NULL, knum->result, strlen(text) > 100 ? 16 : 10, &knum->written))
                fail(name);
        }
        knum->release(knum->operands[0]), knum->release(knum->operands[1]);
    }
    if (strcmp(libraries[TUNED].written, libraries[SMALL].written)) fail("the answers differ");
    libraries[TUNED].string_free(text);
    printf("| %s |", name);
    print_time(best[TUNED]), print_time(best[SMALL]);
    printf(" %.1f |\n", best[SMALL] / best[TUNED]);
    fflush(stdout);
    return best[SMALL];
}

static void short_row(const char *name, operation what, const char *a, const char *b) {
    for (library *knum = libraries; knum < libraries + SIDES; knum++) {
        knum->operands[0] = knum->from_string(NULL, a, strlen(a), 10);
        knum->operands[1] = knum->from_string(NULL, b, strlen(b), 10);
    }
    row(name, what, 3);
}

/* On random integers. A dividend has twice the bits. */
static double long_row(const char *verb, operation what, size_t bits) {
    char name[64];
    for (int operand = 0; operand < 2; operand++) {
        size_t len = bits / 8 * (what == DIVIDE && operand == 0 ? 2 : 1);
        uint8_t *bytes = malloc(len);
        if (!bytes) fail("out of memory");
        for (size_t i = 0; i < len; i++) bytes[i] = (uint8_t)(random() >> 8);
        for (library *knum = libraries; knum < libraries + SIDES; knum++)
            knum->operands[operand] = knum->from_bytes(NULL, bytes, len, 0);
        free(bytes);
    }
    snprintf(name, sizeof name, bits < 1000 ? "%s, %.0f bits" : "%s, 10^%.0f bits", verb,
             bits < 1000 ? (double)bits : log10((double)bits));
    return row(name, what, bits > 1000000 ? 1 : 3);
}

int main(int argc, char **argv) {
    static const struct {
        const char *verb;
        operation what;
    } on_integers[] = {{"add", ADD}, {"multiply", MULTIPLY}, {"divide", DIVIDE},
                       {"gcd", GCD}, {"print", WRITE},       {"parse", READ}};
    double growth[POW + 1];
    if (argc != 1 + SIDES) fail("give the tuned library and the small one");
    load(&libraries[TUNED], argv[1]), load(&libraries[SMALL], argv[2]);

    puts("| Work | Default | `SMALL=1` | Ratio |\n| --- | ---: | ---: | ---: |");
    short_row("add small integers, exported", ADD, "12345", "678");
    short_row("add small integers, by the table", APPLY_ADD, "12345", "678");
    short_row("add doubles, exported", ADD, "1.5", "2.25");
    short_row("add doubles, by the table", APPLY_ADD, "1.5", "2.25");
    short_row("add ratios", ADD, "355/113", "22/7");
    short_row("print a double", WRITE, "0.7853981633974483", "0");
    short_row("parse a double", READ, "0.7853981633974483", "0");
    short_row("exp of a double", EXP, "1.2345", "0");
    short_row("sin of a double", SIN, "1.2345", "0");
    short_row("power of doubles", POW, "1.2345", "6.789");
    for (size_t i = 0; i < COUNT(on_integers); i++) {
        const char *verb = on_integers[i].verb;
        operation what = on_integers[i].what;
        long_row(verb, what, 256), long_row(verb, what, 10000);
        double million = long_row(verb, what, 1000000);
        if (what == MULTIPLY || what == WRITE || what == READ)
            growth[what] = log10(long_row(verb, what, 10000000) / million);
    }
    printf("\nFrom 10^6 to 10^7 bits, the small build's time grows as n^%.2f to multiply, "
           "n^%.2f to print\nand n^%.2f to parse.\n",
           growth[MULTIPLY], growth[WRITE], growth[READ]);
    return 0;
}
