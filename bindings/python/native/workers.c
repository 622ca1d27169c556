#include "workers.h"

#include <time.h>

#if PY_VERSION_HEX >= 0x030D0000
/* Still exported, and the only way to ask without running Python code. */
PyAPI_FUNC(int) _PyOS_IsMainThread(void);
#endif

#define MILLISECOND 1000000
#define NEVER INT64_MAX

Pool operators = {NULL, KNUM_DIALECT_R7RS, KNUM_DEFAULT_MAX_BITS};
Pool unlimited = {NULL, KNUM_DIALECT_R7RS, KNUM_HIGHEST_MAX_BITS};
Pool by_dialect[DIALECTS];

static int on_poll(void *data);

static Worker *new_worker(Pool *pool) {
    Worker *worker = PyMem_RawCalloc(1, sizeof *worker);
    if (!worker || !(worker->ctx = knum_ctx_new(pool->dialect))) {
        PyMem_RawFree(worker);
        PyErr_NoMemory();
        return NULL;
    }
    worker->pool = pool;
    knum_ctx_set_max_bits(worker->ctx, pool->max_bits);
    knum_ctx_set_interrupt(worker->ctx, on_poll, worker);
    knum_ctx_set_allocator(worker->ctx, allocate_block, worker);
    return worker;
}

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * 1000 * MILLISECOND + time.tv_nsec;
}

static int detach(Worker *worker) {
    if (!worker->next && !(worker->next = new_worker(worker->pool))) return -1;
    worker->pool->first = worker->next;
    worker->state = DETACHED;
    /* Other threads run no handlers. Nor may they ask for the GIL here: at exit that ends a daemon
     * thread, which would unwind through the library. */
    worker->signals_due = _PyOS_IsMainThread() ? now() + MILLISECOND : NEVER;
    worker->thread = PyEval_SaveThread();
    return 0;
}

static int run_signal_handlers(Worker *worker, int64_t start) {
    PyEval_RestoreThread(worker->thread);
    int64_t wait = now() - start;
    if (PyErr_CheckSignals() < 0) {
        worker->state = STOPPED;
        return -1;
    }
    /* A busy thread keeps the GIL for milliseconds, so ask less often beside one. */
    worker->signals_due = now() + Py_MIN(MILLISECOND + 10 * wait, 100 * MILLISECOND);
    worker->thread = PyEval_SaveThread();
    return 0;
}

static int on_poll(void *data) {
    Worker *worker = data;
    switch (worker->state) {
    /* A context counts work across calls, so only a second poll shows that this one is long. */
    case UNASKED: worker->state = ASKED; return 0;
    case ASKED: return detach(worker);
    case DETACHED: {
        int64_t time = now();
        return time < worker->signals_due ? 0 : run_signal_handlers(worker, time);
    }
    default: return -1;
    }
}

void worker_return(Worker *worker) {
    if (worker->state == DETACHED) PyEval_RestoreThread(worker->thread);
    if (worker->state != ASKED) {
        worker->next = worker->pool->first;
        worker->pool->first = worker;
    }
    worker->state = UNASKED;
}

static int fill(Pool *pool) { return pool->first || (pool->first = new_worker(pool)); }

int workers_start(void) {
    for (knum_dialect dialect = 0; dialect < DIALECTS; dialect++) {
        by_dialect[dialect].dialect = dialect;
        by_dialect[dialect].max_bits = KNUM_DEFAULT_MAX_BITS;
        if (!fill(&by_dialect[dialect])) return -1;
    }
    return fill(&operators) && fill(&unlimited) ? 0 : -1;
}
