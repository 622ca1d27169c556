#include "workers.h"

#include <pthread.h>
#include <time.h>

#if PY_VERSION_HEX >= 0x030D0000
/* Still exported, and the only way to ask without running Python code. */
PyAPI_FUNC(int) _PyOS_IsMainThread(void);
#endif

#define MILLISECOND 1000000
#define NEVER INT64_MAX
#define LEAST_STACK (64 * 1024)
/* Where the stack's size is unknown. Each call may take 256 KB. */
#define MOST_NESTED 16

Pool operators = {NULL, KNUM_DIALECT_R7RS, KNUM_DEFAULT_MAX_BITS, 0};
Pool unlimited = {NULL, KNUM_DIALECT_R7RS, KNUM_HIGHEST_MAX_BITS, 0};
Pool by_dialect[DIALECTS], precise[DIALECTS];

/* How many calls are in the middle of running signal handlers. */
static int interrupted_calls;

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
    if (!pool->keeps_constants) knum_ctx_set_allocator(worker->ctx, allocate_block, worker);
    return worker;
}

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * 1000 * MILLISECOND + time.tv_nsec;
}

static uintptr_t stack_position(void) { return (uintptr_t)__builtin_frame_address(0); }

/* Python's recursion limit counts frames, and takes each to be far smaller than a long call's. So
 * calls that nest through handlers get half of the stack, and leave the rest to that limit. */
static uintptr_t find_stack_floor(void) {
#ifdef __linux__
    pthread_attr_t attributes;
    if (!pthread_getattr_np(pthread_self(), &attributes)) {
        void *end;
        size_t size;
        int is_known = !pthread_attr_getstack(&attributes, &end, &size);
        pthread_attr_destroy(&attributes);
        if (is_known && stack_position() - (uintptr_t)end < size)
            return (uintptr_t)end + Py_MAX(size / 2, LEAST_STACK);
    }
#endif
    return interrupted_calls < MOST_NESTED ? 0 : UINTPTR_MAX;
}

static int check_signals(const Worker *worker) {
    if (stack_position() < worker->stack_floor) {
        PyErr_SetString(PyExc_RecursionError,
                        "maximum recursion depth exceeded in nested signal handlers");
        return -1;
    }
    interrupted_calls++;
    int status = PyErr_CheckSignals();
    interrupted_calls--;
    return status;
}

static int detach(Worker *worker) {
    if (!worker->next && !(worker->next = new_worker(worker->pool))) return -1;
    worker->pool->first = worker->next;
    worker->state = DETACHED;
    /* Other threads run no handlers. Nor may they ask for the GIL here: at exit that ends a daemon
     * thread, which would unwind through the library. */
    int runs_handlers = _PyOS_IsMainThread();
    worker->signals_due = runs_handlers ? now() + MILLISECOND : NEVER;
    worker->stack_floor = runs_handlers && interrupted_calls ? find_stack_floor() : 0;
    worker->thread = PyEval_SaveThread();
    return 0;
}

static int run_signal_handlers(Worker *worker, int64_t start) {
    PyEval_RestoreThread(worker->thread);
    int64_t wait = now() - start;
    if (check_signals(worker) < 0) {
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
        if (!knum_dialect_name(dialect)) continue;
        by_dialect[dialect].dialect = dialect;
        by_dialect[dialect].max_bits = KNUM_DEFAULT_MAX_BITS;
        precise[dialect] = (Pool){precise[dialect].first, dialect, KNUM_DEFAULT_MAX_BITS, 1};
        if (!fill(&by_dialect[dialect]) || !fill(&precise[dialect])) return -1;
    }
    return fill(&operators) && fill(&unlimited) ? 0 : -1;
}
