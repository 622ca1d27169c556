/* What `Context.call` and the package's functions share: settings, arguments and results. */
#ifndef PROCEDURES_H
#define PROCEDURES_H

#include "number.h"

/* The values are those of _bindings.py. */
enum { STRICT = 1, NARROW = 2 };

typedef struct {
    knum_dialect dialect;
    uint64_t max_bits;
    long flags;
    Precision precision;
} Settings;

extern const Settings plain_kernel;

/* A worker with these settings, for a call that follows before any Python code runs. */
Worker *worker_for(const Settings *settings);

/* Python's arguments as handles. It points into itself, so it cannot be copied. */
typedef struct {
    knum_t *values, *owned;
    size_t owned_count;
    knum_t room[8];
} Arguments;

/* A dialect has booleans, where Python's own functions see 0 and 1. */
typedef enum { BOOLS_ARE_BOOLEANS, BOOLS_ARE_INTEGERS } Bools;

int arguments_convert(Arguments *arguments, PyObject *const *objects, size_t count, Bools bools);
void arguments_release(Arguments *arguments);

INLINE int arguments_open(Arguments *arguments, PyObject *const *objects, size_t count,
                          Bools bools) {
    size_t ready = 0;
    if (count <= Py_ARRAY_LENGTH(arguments->room))
        while (ready < count && is_at_hand(objects[ready], KINDS - 1, &arguments->room[ready]))
            ready++;
    if (!LIKELY(ready == count)) return arguments_convert(arguments, objects, count, bools);
    arguments->values = arguments->room, arguments->owned = NULL;
    return 0;
}

INLINE void arguments_close(Arguments *arguments) {
    if (!LIKELY(!arguments->owned)) arguments_release(arguments);
}

/* Takes over a result of any kind. A condition becomes an exception that is not raised. */
INLINE PyObject *object_from(knum_t result) {
    switch (knum_kind_of(result)) {
    case KNUM_KIND_BOOLEAN: return Py_NewRef(knum_to_bool(result) ? Py_True : Py_False);
    case KNUM_KIND_STRING: return to_str(result);
    case KNUM_KIND_ERROR: return exception_for(result, NULL);
    case KNUM_KIND_FIXNUM:
    case KNUM_KIND_BIGNUM: return number_of_kind(INTEGER, result);
    default: return number_classify(result);
    }
}

/* Takes over `count` numbers, and gives them as a tuple. */
PyObject *tuple_from(const knum_t *results, Py_ssize_t count);

int context_start(PyObject *module);
int functions_start(PyObject *module);
/* Adds functions that give `knum` as their module, and so pickle by their public names. */
int add_public_functions(PyObject *module, PyMethodDef *functions);

#endif
