/* knum beside GMP, FLINT and libguile, through their shared libraries, in one run. Each side makes
 * a fresh result and frees it, as an interpreter does. */
#ifndef BENCH_H
#define BENCH_H

#include "timing.h"
#include <stdio.h>

#include <gmp.h>
#include <knum.h>
#include <stdbool.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Makes the compiler produce a value that nothing else reads. */
#define KEEP(value) __asm__ volatile("" : : "r"(value) : "memory")

/* Defines a function that does its body `count` times; `i` goes round a pool of operands. */
#define WORK(name, pool_mask, ...)                    \
    static void name(size_t count) {                  \
        const size_t mask = (pool_mask);              \
        for (size_t step = 0; step < count; step++) { \
            const size_t i = step & mask;             \
            __VA_ARGS__;                              \
        }                                             \
    }

enum { KNUM, GMP, FLINT, GUILE, SIDES };

/* Every row's but the small numbers', which show the cost of NULL and knum_release. */
extern knum_ctx *context;

/* Whether the command line asks for the row that `report` would print under these names. */
bool wanted(const char *section, const char *name);

/* Times the sides in alternating batches and reports each one's best. */
double race(const char *section, const char *name, const work sides[SIDES], double target);

/* Prints a row, with 0 for a side that has no figure. Returns knum's over the best peer's. */
double report(const char *section, const char *name, const double figures[SIDES], double target);

/* Stops the run unless both libraries got the same answer. Releases `ours`. */
void agree(const char *what, knum_t ours, const mpz_t theirs);
void agree_text(const char *what, const char *ours, const char *theirs);

/* A random integer of exactly `bits` bits, the same in every run. */
void random_integer(mpz_t n, size_t bits);
knum_t to_knum(const mpz_t n);

void small_numbers(void);
void short_integers(void);
void big_numbers(void);
void number_theory(void);
void whole_programs(void);
void interpreted_programs(void);

#endif
