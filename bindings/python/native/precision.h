/* The precision and rounding mode that `knum.precision` binds, and the workers that have them. */
#ifndef PRECISION_H
#define PRECISION_H

#include "workers.h"

#define DOUBLE_BITS 53

typedef struct {
    uint64_t bits;
    knum_rounding rounding;
} Precision;

#define OF_DOUBLES \
    { DOUBLE_BITS, KNUM_ROUNDING_HALF_EVEN }

/* Whether the process has named a precision or made a sized number. Until then no call looks for a
 * binding. */
extern int is_precision_used;

/* Checks a count of bits, or NULL for a double's, and a mode's name, or NULL for half-even. */
int precision_from(PyObject *bits, const char *rounding, uint64_t max_bits, Precision *precision);
/* That of an inexact number, or else 0. */
uint64_t precision_of(knum_t z);

/* Each gives a worker for a call that follows before any Python code runs. */
Worker *worker_at(knum_dialect dialect, uint64_t max_bits, Precision precision);
Worker *worker_as_bound(const Pool *pool);

/* As one of the pool's, but with this thread's or task's precision. */
INLINE Worker *worker_in_force(const Pool *pool) {
    return LIKELY(!is_precision_used) ? pool->first : worker_as_bound(pool);
}

extern PyMethodDef precision_functions[];

#endif
