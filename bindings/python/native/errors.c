/* knum's errors as Python's exceptions. */
#include "number.h"

static PyObject *class_for(knum_status status) {
    switch (status) {
    case KNUM_ERR_TYPE:
    case KNUM_ERR_ARITY: return PyExc_TypeError;
    case KNUM_ERR_INVALID:
    case KNUM_ERR_DOMAIN:
    case KNUM_ERR_SYNTAX:
    case KNUM_ERR_RADIX:
    case KNUM_ERR_ENCODING: return PyExc_ValueError;
    case KNUM_ERR_DIVIDE_BY_ZERO: return PyExc_ZeroDivisionError;
    case KNUM_ERR_RANGE:
    case KNUM_ERR_TOO_LARGE:
    case KNUM_ERR_FIXNUM_OVERFLOW:
    case KNUM_ERR_OVERFLOW: return PyExc_OverflowError;
    case KNUM_ERR_UNDERFLOW:
    case KNUM_ERR_NO_PRIMARY_VALUE:
    case KNUM_ERR_NO_INFINITIES:
    case KNUM_ERR_NO_NANS: return PyExc_ArithmeticError;
    case KNUM_ERR_OUT_OF_MEMORY: return PyExc_MemoryError;
    case KNUM_ERR_NO_ENTROPY: return PyExc_OSError;
    default: return PyExc_RuntimeError;
    }
}

PyObject *exception_for(knum_t error, const char *name) {
    char cause[256];
    knum_error_message(error, NULL, cause, sizeof cause, NULL);
    PyObject *message = PyUnicode_FromFormat("%s%s%s", name ? name : "", name ? ": " : "", cause);
    if (!message) return NULL;
    PyObject *exception = PyObject_CallOneArg(class_for(knum_status_of(error)), message);
    Py_DECREF(message);
    return exception;
}

PyObject *raise_error(knum_t error, const char *name) {
    /* What stopped the call, such as KeyboardInterrupt, is set already. */
    if (PyErr_Occurred()) return NULL;
    PyObject *exception = exception_for(error, name);
    if (exception) PyErr_SetObject((PyObject *)Py_TYPE(exception), exception);
    Py_XDECREF(exception);
    return NULL;
}
