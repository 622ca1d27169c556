/* C contexts, and what a long call does about the GIL and signals.
 *
 * Short calls share a pool's first worker, since the GIL keeps them apart. A call that proves long
 * takes that worker out of the pool, and only then lets other threads or signal handlers run. */
#ifndef WORKERS_H
#define WORKERS_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <knum_inline.h>

#define INLINE static inline __attribute__((always_inline))
#define APART static __attribute__((noinline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
/* One more than the highest code. A code that has no name has no pool. */
#define DIALECTS (KNUM_DIALECT_R7RS_LARGE + 1)

typedef struct Worker Worker;

typedef struct {
    Worker *first; /* never NULL */
    knum_dialect dialect;
    uint64_t max_bits;
    int keeps_constants; /* which only a context on the system's allocator does */
} Pool;

struct Worker {
    knum_ctx *ctx;
    enum { UNASKED, ASKED, DETACHED, STOPPED } state;
    Pool *pool;
    Worker *next;
    PyThreadState *thread;
    int64_t signals_due;   /* in nanoseconds */
    uintptr_t stack_floor; /* no handler may begin below it */
};

/* `unlimited` converts a number that exists already, whatever its size. Whoever uses one of
 * `by_dialect` first gives it the limit and flags, and one of `precise` a precision too. */
extern Pool operators, unlimited, by_dialect[DIALECTS], precise[DIALECTS];

void *allocate_block(void *worker, void *block, size_t old_size, size_t new_size);
int workers_start(void);
void worker_return(Worker *worker);

/* Must follow each call on a worker's context, before anything touches Python. */
INLINE void finish(Worker *worker) {
    if (!LIKELY(worker->state == UNASKED)) worker_return(worker);
}

typedef knum_t (*Unary)(knum_ctx *, knum_t);
typedef knum_t (*Binary)(knum_ctx *, knum_t, knum_t);

INLINE knum_t run_unary(Pool *pool, Unary function, knum_t x) {
    Worker *worker = pool->first;
    knum_t result = function(worker->ctx, x);
    finish(worker);
    return result;
}

INLINE knum_t run_binary(Pool *pool, Binary function, knum_t x, knum_t y) {
    Worker *worker = pool->first;
    knum_t result = function(worker->ctx, x, y);
    finish(worker);
    return result;
}

#endif
