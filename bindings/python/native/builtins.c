/* Handles to and from the built-in types other than int. */
#include "number.h"

int to_double(knum_t real, double *result) {
    Worker *worker = unlimited.first;
    knum_status status = knum_to_f64(worker->ctx, real, result);
    finish(worker);
    if (LIKELY(status == KNUM_OK)) return 0;
    if (status == KNUM_ERR_TYPE)
        PyErr_SetString(PyExc_TypeError, "a complex number is not a float");
    else raise_status(status);
    return -1;
}

PyObject *to_float(knum_t real) {
    double x;
    return to_double(real, &x) < 0 ? NULL : PyFloat_FromDouble(x);
}

static int part_to_double(Unary part_of, knum_t z, double *result) {
    knum_t part = run_unary(&unlimited, part_of, z);
    int status = to_double(part, result);
    knum_release(part);
    return status;
}

PyObject *to_complex(knum_t z) {
    double real, imag;
    if (part_to_double(knum_real_part, z, &real) < 0) return NULL;
    if (part_to_double(knum_imag_part, z, &imag) < 0) return NULL;
    return PyComplex_FromDoubles(real, imag);
}

PyObject *to_plain(Kind kind, knum_t value) {
    return is_complex(kind) ? to_complex(value) : to_float(value);
}

knum_t from_complex(Py_complex z) {
    knum_view real, imag;
    return knum_make_rectangular(NULL, knum_view_f64(&real, z.real), knum_view_f64(&imag, z.imag));
}

PyObject *number_from_plain(PyObject *plain) {
    if (!plain) return NULL;
    knum_t value = PyFloat_Check(plain) ? knum_from_f64(PyFloat_AS_DOUBLE(plain))
                                        : from_complex(PyComplex_AsCComplex(plain));
    Py_DECREF(plain);
    return number_classify(value);
}

PyObject *to_str(knum_t text) {
    const char *characters;
    size_t length;
    if (knum_string_text(text, &characters, &length) != KNUM_OK) return raise_error(text, NULL);
    PyObject *result = PyUnicode_FromStringAndSize(characters, (Py_ssize_t)length);
    knum_release(text);
    return result;
}

PyObject *pair_of(PyObject *first, PyObject *second) {
    PyObject *pair = first && second ? PyTuple_New(2) : NULL;
    if (pair) {
        PyTuple_SET_ITEM(pair, 0, first);
        PyTuple_SET_ITEM(pair, 1, second);
    } else {
        Py_XDECREF(first);
        Py_XDECREF(second);
    }
    return pair;
}
