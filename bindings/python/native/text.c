/* `str`, `repr` and `format`. */
#include "number.h"
#include "procedures.h"

/* Up to here int's formatting is the quicker, and is under any limit that Python has on digits. */
#define SHORT_BITS 1536

static PyObject *ascii_str(const char *text, size_t length) {
    PyObject *result = PyUnicode_New((Py_ssize_t)length, 127);
    if (result) memcpy(PyUnicode_1BYTE_DATA(result), text, length);
    return result;
}

static PyObject *write_in(Worker *worker, knum_t value, uint32_t radix) {
    char text[160];
    size_t length;
    /* An immediate's text always fits, and so needs no memory. */
    if (knum_is_immediate(value)) {
        knum_status status = knum_format(worker->ctx, value, radix, text, sizeof text, &length);
        finish(worker);
        return status == KNUM_OK ? ascii_str(text, length) : raise_status(status);
    }
    knum_t string = knum_to_text(worker->ctx, value, radix);
    finish(worker);
    return to_str(string);
}

static int is_bounded(PyObject *self) { return knum_kind_of(value_of(self)) == KNUM_KIND_BOUNDED; }

PyObject *format_taken(PyObject *object, PyObject *specification) {
    PyObject *text = object ? PyObject_Format(object, specification) : NULL;
    Py_XDECREF(object);
    return text;
}

static PyObject *format_plain(PyObject *self, PyObject *specification) {
    return format_taken(to_plain(kind_of(self), value_of(self)), specification);
}

PyObject *number_str(PyObject *self) {
    if (is_at_most(self, RATIO) || kind_of(self) == EXACT_COMPLEX)
        return write_in(unlimited.first, value_of(self), 10);
    if (kind_of(self) == SIZED_FLOAT) return format_sized_float(self, NULL);
    if (kind_of(self) == SIZED_COMPLEX) return format_sized_complex(self, NULL);
    if (is_plain(kind_of(self)) || is_bounded(self)) return format_plain(self, NULL);
    return write_in(worker_for(&plain_kernel), value_of(self), 10);
}

static PyObject *repr_bounded(PyObject *self) {
    knum_t ends[2];
    knum_status status = knum_real_internal_bounds(NULL, value_of(self), &ends[0], &ends[1]);
    if (status != KNUM_OK) return raise_status(status);
    PyObject *lower = to_float(ends[0]), *upper = lower ? to_float(ends[1]) : NULL, *text = NULL;
    if (upper) text = PyUnicode_FromFormat("<Number %S from %S to %S>", self, lower, upper);
    knum_release(ends[0]), knum_release(ends[1]);
    Py_XDECREF(lower);
    Py_XDECREF(upper);
    return text;
}

static PyObject *repr_sized(PyObject *self) {
    knum_t part = run_unary(&unlimited, knum_real_part, value_of(self));
    int is_single = knum_kind_of(part) == KNUM_KIND_SINGLE;
    knum_release(part);
    return call_helper(is_single ? "repr_single" : "repr_long", "(O)", self);
}

PyObject *number_repr(PyObject *self) {
    static const char opening[] = "Number('", closing[] = "')";
    if (kind_of(self) == KERNEL_REAL && is_bounded(self)) return repr_bounded(self);
    if (is_sized(kind_of(self))) return repr_sized(self);
    PyObject *text = number_str(self);
    if (!text) return NULL;
    size_t start = sizeof opening - 1, length = (size_t)PyUnicode_GET_LENGTH(text);
    PyObject *result = PyUnicode_New((Py_ssize_t)(start + length + sizeof closing - 1), 127);
    if (result) {
        Py_UCS1 *out = PyUnicode_1BYTE_DATA(result);
        memcpy(out, opening, start);
        memcpy(out + start, PyUnicode_1BYTE_DATA(text), length);
        memcpy(out + start + length, closing, sizeof closing - 1);
    }
    Py_DECREF(text);
    return result;
}

static PyObject *format_integer(PyObject *self, PyObject *specification) {
    Py_ssize_t length = PyUnicode_GET_LENGTH(specification);
    Py_UCS4 style = PyUnicode_READ_CHAR(specification, length - 1);
    uint32_t radix = style == 'd'   ? 10
                     : style == 'x' ? 16
                     : style == 'o' ? 8
                     : style == 'b' ? 2
                                    : 0;
    if (length == 1 && radix) return write_in(unlimited.first, value_of(self), radix);

    Magnitude magnitude;
    magnitude_of(&magnitude, value_of(self));
    /* int would round to a float first for these styles. */
    if (magnitude_bits(&magnitude) > SHORT_BITS || (style < 128 && strchr("eEfFgG%", (int)style)))
        return format_rational(self, specification);
    return format_taken(to_int(value_of(self)), specification);
}

PyObject *number_format(PyObject *self, PyObject *specification) {
    if (!PyUnicode_Check(specification))
        return PyErr_Format(PyExc_TypeError, "a format specification is a string");
    if (!PyUnicode_GetLength(specification)) return number_str(self);
    switch (kind_of(self)) {
    case INTEGER: return format_integer(self, specification);
    case RATIO: return format_rational(self, specification);
    case EXACT_COMPLEX: return format_exact_complex(self, specification);
    case SIZED_FLOAT: return format_sized_float(self, specification);
    case SIZED_COMPLEX: return format_sized_complex(self, specification);
    default: return format_plain(self, specification);
    }
}
