#include "procedures.h"

const Settings plain_kernel = {KNUM_DIALECT_KERNEL, KNUM_DEFAULT_MAX_BITS, 0, OF_DOUBLES};

Worker *worker_for(const Settings *settings) {
    Worker *worker = by_dialect[settings->dialect].first;
    if (LIKELY(!is_precision_used)) knum_ctx_set_max_bits(worker->ctx, settings->max_bits);
    else worker = worker_at(settings->dialect, settings->max_bits, settings->precision);
    knum_ctx_set_strict(worker->ctx, (settings->flags & STRICT) != 0);
    knum_ctx_set_narrow(worker->ctx, (settings->flags & NARROW) != 0);
    return worker;
}

/* An owned handle, or NULL. */
static knum_t convert(PyObject *object, Bools bools) {
    knum_t value;
    if (bools == BOOLS_ARE_BOOLEANS && PyBool_Check(object))
        return knum_from_bool(object == Py_True);
    if (!PyUnicode_Check(object)) {
        int found = number_convert(object, &value);
        if (!found && bools == BOOLS_ARE_INTEGERS) found = foreign_float_convert(object, &value);
        return found > 0 ? value : found == 0 ? knum_object() : KNUM_NULL;
    }
    Py_ssize_t length;
    const char *text = PyUnicode_AsUTF8AndSize(object, &length);
    if (!text) return KNUM_NULL;
    value = knum_make_string(text, (size_t)length);
    if (knum_status_of(value) == KNUM_OK) return value;
    raise_error(value, NULL);
    return KNUM_NULL;
}

int arguments_convert(Arguments *arguments, PyObject *const *objects, size_t count, Bools bools) {
    int fits = 2 * count <= Py_ARRAY_LENGTH(arguments->room);
    knum_t *values = fits ? arguments->room : PyMem_New(knum_t, 2 * count);
    if (!values) {
        PyErr_NoMemory();
        return -1;
    }
    arguments->values = values;
    arguments->owned = values + count, arguments->owned_count = 0;
    for (size_t index = 0; index < count; index++) {
        if (LIKELY(is_at_hand(objects[index], KINDS - 1, &values[index]))) continue;
        if (!(values[index] = convert(objects[index], bools))) {
            arguments_release(arguments);
            return -1;
        }
        arguments->owned[arguments->owned_count++] = values[index];
    }
    return 0;
}

void arguments_release(Arguments *arguments) {
    while (arguments->owned_count) knum_release(arguments->owned[--arguments->owned_count]);
    if (arguments->values != arguments->room) PyMem_Free(arguments->values);
}

PyObject *tuple_from(const knum_t *results, Py_ssize_t count) {
    PyObject *tuple = PyTuple_New(count);
    for (Py_ssize_t index = 0; index < count; index++) {
        if (!tuple) {
            knum_release(results[index]);
            continue;
        }
        PyObject *number = number_from(results[index]);
        if (number) PyTuple_SET_ITEM(tuple, index, number);
        else Py_CLEAR(tuple);
    }
    return tuple;
}
