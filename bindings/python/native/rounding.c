/* Rounding to an integer, or to decimal places. */
#include "number.h"

#include <math.h>

APART PyObject *sized_to_integer(knum_t x, Unary to_whole) {
    knum_t whole = run_unary(&unlimited, to_whole, x);
    /* A short float may stand for an integer of any length. */
    knum_t n = run_unary(&operators, knum_exact, whole);
    knum_release(whole);
    return integer_from(n);
}

INLINE PyObject *to_integer(PyObject *self, Unary exact, double (*plain)(double)) {
    double x;
    knum_view view;
    if (is_integer(self)) return Py_NewRef(self);
    if (kind_of(self) == RATIO) return integer_from(run_unary(&unlimited, exact, value_of(self)));
    if (kind_of(self) == SIZED_FLOAT && !is_special(value_of(self)))
        return sized_to_integer(value_of(self), exact);
    if (to_double(value_of(self), &x) < 0) return NULL;
    /* This raises what `int` does. */
    if (!isfinite(x)) return PyLong_FromDouble(x);
    return integer_from(knum_exact(NULL, knum_view_f64(&view, plain(x))));
}

PyObject *number_floor(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return to_integer(self, knum_floor, knum_fl_floor);
}

PyObject *number_ceil(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return to_integer(self, knum_ceiling, knum_fl_ceiling);
}

PyObject *number_trunc(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return to_integer(self, knum_truncate, knum_fl_truncate);
}

PyObject *number_int(PyObject *self) {
    if (LIKELY(is_integer(self))) return to_int(value_of(self));
    PyObject *whole = number_trunc(self, NULL);
    PyObject *result = whole ? to_int(value_of(whole)) : NULL;
    Py_XDECREF(whole);
    return result;
}

static PyObject *to_places(PyObject *self, PyObject *digits) {
    if (!is_at_most(self, RATIO) && kind_of(self) != SIZED_FLOAT) {
        PyObject *x = to_float(value_of(self));
        PyObject *rounded = x ? PyObject_CallMethod(x, "__round__", "O", digits) : NULL;
        Py_XDECREF(x);
        return number_from_plain(rounded);
    }
    Py_ssize_t places = PyNumber_AsSsize_t(digits, NULL);
    if (places == -1 && PyErr_Occurred()) return NULL;
    if (is_integer(self) && places >= 0) return Py_NewRef(self);
    knum_t rounded = round_to(value_of(self), places, KNUM_ROUNDING_HALF_EVEN);
    if (kind_of(self) == SIZED_FLOAT && knum_is_infinite(NULL, rounded) == 1 &&
        !is_special(value_of(self))) {
        knum_release(rounded);
        return raise_status(KNUM_ERR_OVERFLOW);
    }
    return number_from(rounded);
}

PyObject *number_round(PyObject *self, PyObject *const *args, Py_ssize_t count) {
    if (count > 1) return PyErr_Format(PyExc_TypeError, "__round__ takes at most one argument");
    if (!count || args[0] == Py_None) return to_integer(self, knum_round, knum_fl_round);
    PyObject *digits = PyNumber_Index(args[0]);
    PyObject *result = digits ? to_places(self, digits) : NULL;
    Py_XDECREF(digits);
    return result;
}
