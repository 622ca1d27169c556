/* The package's plain functions. Each has its C function's name and R7RS's meaning. */
#include "procedures.h"

INLINE int check_count(const char *name, Py_ssize_t count, Py_ssize_t wanted) {
    if (LIKELY(count == wanted)) return 0;
    raise_error(knum_make_error(KNUM_ERR_ARITY), name);
    return -1;
}

INLINE knum_t from_answer(knum_ctx *ctx, int answer) {
    return answer >= 0 ? knum_from_bool(answer) : knum_ctx_last_error(ctx);
}

/* A way to call the C functions of one type, for generated.h. `statement` takes its arguments from
 * `x`, and leaves `results` handles in `out`, the first of which shows any error. */
#define SHAPE(shape, wanted, results, Result, parameters, statement)                    \
    static PyObject *shape(PyObject *const *args, Py_ssize_t count, const char *name,   \
                           Result(*function) parameters) {                              \
        Arguments arguments;                                                            \
        knum_t out[results];                                                            \
        if (check_count(name, count, wanted) < 0 ||                                     \
            arguments_open(&arguments, args, (size_t)(wanted), BOOLS_ARE_INTEGERS) < 0) \
            return NULL;                                                                \
        const knum_t *x = arguments.values;                                             \
        Worker *worker = worker_in_force(&operators);                                   \
        knum_ctx *ctx = worker->ctx;                                                    \
        statement;                                                                      \
        finish(worker);                                                                 \
        arguments_close(&arguments);                                                    \
        if (knum_status_of(*out) != KNUM_OK) return raise_error(*out, name);            \
        return results == 1 ? object_from(*out) : tuple_from(out, results);             \
    }

static int to_doubles(const char *name, PyObject *const *args, Py_ssize_t count, double *values,
                      Py_ssize_t wanted) {
    if (check_count(name, count, wanted) < 0) return -1;
    for (Py_ssize_t index = 0; index < wanted; index++)
        if ((values[index] = PyFloat_AsDouble(args[index])) == -1 && PyErr_Occurred()) return -1;
    return 0;
}

#define FLOAT_SHAPE(shape, wanted, parameters, arguments)                             \
    INLINE PyObject *shape(PyObject *const *args, Py_ssize_t count, const char *name, \
                           double(*function) parameters) {                            \
        double x[wanted];                                                             \
        if (to_doubles(name, args, count, x, wanted) < 0) return NULL;                \
        return PyFloat_FromDouble(function arguments);                                \
    }

#define FUNCTION(name)                                                               \
    static PyObject *call_##name(PyObject *Py_UNUSED(module), PyObject *const *args, \
                                 Py_ssize_t count)

#define ROW(name, parameters, text) \
    { #name, METHOD(call_##name), METH_FASTCALL, DOC(#name "(" parameters ")", text) }

#include "generated.h"

static knum_t root_alone(knum_ctx *ctx, knum_t n) {
    knum_t root, rest;
    knum_exact_integer_sqrt(ctx, n, &root, &rest);
    knum_release(rest);
    return root;
}

FUNCTION(isqrt) { return h_to_h(args, count, "isqrt", root_alone); }

static PyMethodDef functions[] = {ROW(isqrt, "n, /", "The square root, rounded down."), {0}};

int functions_start(PyObject *module) {
    if (add_public_functions(module, generated_functions) < 0) return -1;
    return add_public_functions(module, functions);
}
