/* Every entry of the procedure table on every kind of operand, beside libguile, GMP and MPFR. */
#ifndef SURVEY_H
#define SURVEY_H

#include "../peers/timing.h"
#include <stdio.h>

#include <gmp.h>
#include <knum.h>
#include <libguile.h>
#include <mpfr.h>
#include <stdbool.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Varied operands, yet few enough to stay in the cache. */
#define POOL 256

typedef enum {
    INTEGER,
    NEGATIVE,
    POWER_OF_TWO,
    /* The first operand, but for its lowest limb. */
    CLOSE_INTEGER,
    /* Only for a power. */
    EXPONENT,
    RATIO,
    /* The first operand, but for the last bits of each part. */
    CLOSE_RATIO,
    DOUBLE,
    TINY_DOUBLE,
    /* Nine digits, and only for reading. */
    DECIMAL,
    COMPLEX,
    /* Only the real part is scaled up, or only the imaginary part down. */
    WIDE_COMPLEX,
    FLAT_COMPLEX,
    /* The imaginary part is 0.0. */
    AXIS_COMPLEX,
    UNIT_COMPLEX,
    EXACT_COMPLEX
} shape;

/* `bits` is the length of an integer, or of each part of a ratio. A double is scaled by two to
 * that power. */
typedef struct {
    shape shape;
    size_t bits;
} recipe;

typedef struct {
    const char *name;
    recipe first, second;
} kind;

/* What an entry needs of its operands. */
typedef enum {
    ANY,
    /* The second is a count of bits, or a short exponent. */
    COUNTED,
    POWERED,
    /* The first is under 700, or under 1. */
    MODEST,
    FRACTION,
    /* The first is the text of the kind's number. */
    SPELLED
} need;

/* One operand as each library holds it. The flags say which of the peers' forms have its value. */
typedef struct {
    bool is_exact, is_rational, is_integer, is_word, is_double, is_real;
    mpq_t q;
    mpfr_t real;
    unsigned long word;
    char *text;
} peer_forms;

extern const kind kinds[];
extern const size_t kind_count;
extern knum_t arguments[POOL][2];
extern SCM guile_arguments[POOL][2];
extern peer_forms forms[POOL][2];
extern size_t pool_mask;
extern knum_ctx *context;

/* Fills the pools. False if the kind has no operands that meet the need. */
bool draw_operands(const kind *kind, need need);

enum { DIRECT, TABLE, GUILE, INTEGERS, WORDS, RATIONALS, MPFR, LIBC, SIDES };

/* An entry that a peer has too. A side that lacks it is NULL. */
typedef struct {
    const char *name;
    int arity;
    need need;
    work sides[SIDES];
} operation;

extern const operation operations[];
extern const size_t operation_count;

/* The C library's side of the row that reads. */
extern const work read_by_strtod;

/* While `checking` is set, a side leaves its answer, as knum reads it, in `answer`. */
extern bool checking;
extern knum_t answer;

#endif
