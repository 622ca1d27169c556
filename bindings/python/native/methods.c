/* The methods and attributes of each kind. */
#include "number.h"

static PyObject *get_real(PyObject *self, void *Py_UNUSED(closure)) {
    if (is_at_most(self, FLOAT)) return Py_NewRef(self);
    return number_from(run_unary(&unlimited, knum_real_part, value_of(self)));
}

static PyObject *get_imag(PyObject *self, void *Py_UNUSED(closure)) {
    if (kind_of(self) == FLOAT) return number_from(knum_from_f64(0.0));
    if (kind_of(self) == SIZED_FLOAT) return number_from(in_format_of(value_of(self), 0));
    return number_from(run_unary(&unlimited, knum_imag_part, value_of(self)));
}

static PyObject *get_precision(PyObject *self, void *Py_UNUSED(closure)) {
    uint64_t bits = precision_of(value_of(self));
    return bits ? PyLong_FromUnsignedLongLong(bits) : Py_NewRef(Py_None);
}

static knum_t reflect(knum_ctx *ctx, knum_t z) {
    knum_t real = knum_real_part(ctx, z), imag = knum_imag_part(ctx, z);
    knum_t negated = knum_negate(ctx, imag), result = knum_make_rectangular(ctx, real, negated);
    knum_release(real), knum_release(imag), knum_release(negated);
    return result;
}

static PyObject *conjugate(PyObject *self, PyObject *Py_UNUSED(unused)) {
    if (!is_complex(kind_of(self))) return Py_NewRef(self);
    return number_from(run_unary(&unlimited, reflect, value_of(self)));
}

static PyObject *term(Unary term_of, PyObject *self) {
    knum_t value = run_unary(&unlimited, term_of, value_of(self));
    PyObject *n = knum_status_of(value) == KNUM_OK ? to_int(value) : raise_error(value, NULL);
    knum_release(value);
    return n;
}

static PyObject *get_numerator(PyObject *self, void *Py_UNUSED(closure)) {
    return is_integer(self) ? to_int(value_of(self)) : term(knum_numerator, self);
}

static PyObject *get_denominator(PyObject *self, void *Py_UNUSED(closure)) {
    return is_integer(self) ? PyLong_FromLong(1) : term(knum_denominator, self);
}

static PyObject *as_integer_ratio(PyObject *self, PyObject *Py_UNUSED(unused)) {
    if (is_at_most(self, RATIO)) {
        PyObject *numerator = get_numerator(self, NULL);
        return numerator ? pair_of(numerator, get_denominator(self, NULL)) : NULL;
    }
    if (kind_of(self) == SIZED_FLOAT && !is_special(value_of(self))) {
        PyObject *q = number_from(run_unary(&operators, knum_exact, value_of(self)));
        if (q) Py_SETREF(q, as_integer_ratio(q, NULL));
        return q;
    }
    PyObject *x = to_float(value_of(self));
    PyObject *terms = x ? PyObject_CallMethod(x, "as_integer_ratio", NULL) : NULL;
    Py_XDECREF(x);
    return terms;
}

static PyObject *itself(PyObject *self, PyObject *Py_UNUSED(memo)) { return Py_NewRef(self); }

static PyObject *size_of(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return PyLong_FromSize_t(sizeof(Number) + knum_heap_size(value_of(self)));
}

static PyObject *as_complex(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return to_complex(value_of(self));
}

static PyObject *is_whole(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return Py_NewRef(knum_is_integer(NULL, value_of(self)) == 1 ? Py_True : Py_False);
}

static PyObject *limit_denominator(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"max_denominator", NULL};
    PyObject *limit = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O:limit_denominator", names, &limit))
        return NULL;
    return call_helper("limit_denominator", limit ? "(OO)" : "(O)", self, limit);
}

static PyObject *bit_length(PyObject *self, PyObject *Py_UNUSED(unused)) {
    Magnitude magnitude;
    magnitude_of(&magnitude, value_of(self));
    return PyLong_FromLongLong((long long)magnitude_bits(&magnitude));
}

static PyObject *bit_count(PyObject *self, PyObject *Py_UNUSED(unused)) {
    Magnitude magnitude;
    knum_view view;
    magnitude_of(&magnitude, value_of(self));
    knum_t size = magnitude.negative ? knum_view_limbs(&view, magnitude.limbs, magnitude.count, 0)
                                     : value_of(self);
    knum_t count = run_unary(&unlimited, knum_bit_count, size);
    return knum_is_small(count) ? to_int(count) : raise_error(count, NULL);
}

static PyObject *to_bytes(PyObject *self, PyObject *const *args, Py_ssize_t count,
                          PyObject *names) {
    const Package *package = package_here();
    if (!package) return NULL;
    PyObject *n = to_int(value_of(self));
    PyObject *method = n ? PyObject_GetAttr(n, package->to_bytes) : NULL;
    PyObject *bytes = method ? PyObject_Vectorcall(method, args, (size_t)count, names) : NULL;
    Py_XDECREF(n);
    Py_XDECREF(method);
    return bytes;
}

#define PLAIN(name, function, text) \
    { name, function, METH_NOARGS, DOC(name "($self, /)", text) }

PyGetSetDef number_parts[] = {
    {"real", get_real, NULL, "The real part.", NULL},
    {"imag", get_imag, NULL, "The imaginary part.", NULL},
    {"precision", get_precision, NULL, "The bits in its significand, or None if it is exact.",
     NULL},
    {0},
};

PyGetSetDef rational_terms[] = {
    {"numerator", get_numerator, NULL, "The numerator in lowest terms, as an int.", NULL},
    {"denominator", get_denominator, NULL, "The denominator in lowest terms, as an int.", NULL},
    {0},
};

PyMethodDef number_methods[] = {
    PLAIN("conjugate", conjugate, "The number with the opposite imaginary part."),
    PLAIN("as_integer_ratio", as_integer_ratio, "A finite real's lowest terms, as two ints."),
    PLAIN("__floor__", number_floor, "The greatest integer that is not above it."),
    PLAIN("__ceil__", number_ceil, "The least integer that is not below it."),
    PLAIN("__trunc__", number_trunc, "The number without its fraction."),
    PLAIN("__reduce__", number_reduce, "A pickle holds the library's binary form."),
    PLAIN("__sizeof__", size_of, "The bytes in use, with the limbs."),
    PLAIN("__copy__", itself, "The number itself."),
    {"__deepcopy__", itself, METH_O, DOC("__deepcopy__($self, memo, /)", "The number itself.")},
    {"__round__", METHOD(number_round), METH_FASTCALL,
     DOC("__round__($self, digits=None, /)", "Rounds half to even.")},
    {"__format__", number_format, METH_O,
     DOC("__format__($self, specification, /)", "Formats as int or float does, rounding once.")},
    {0},
};

#define IS_INTEGER PLAIN("is_integer", is_whole, "Whether it has no fraction.")
#define LIMIT_DENOMINATOR                                                             \
    {                                                                                 \
        "limit_denominator", METHOD(limit_denominator), METH_VARARGS | METH_KEYWORDS, \
            DOC("limit_denominator($self, /, max_denominator=1000000)",               \
                "The nearest rational whose denominator is no greater.")              \
    }

static PyMethodDef integer_methods[] = {
    IS_INTEGER,
    LIMIT_DENOMINATOR,
    PLAIN("bit_length", bit_length, "How many bits its magnitude has."),
    PLAIN("bit_count", bit_count, "How many ones its magnitude has."),
    {"to_bytes", METHOD(to_bytes), METH_FASTCALL | METH_KEYWORDS,
     DOC("to_bytes($self, /, length=1, byteorder='big', *, signed=False)", "As int's.")},
    {0},
};

static PyMethodDef ratio_methods[] = {IS_INTEGER, LIMIT_DENOMINATOR, {0}};
static PyMethodDef real_methods[] = {IS_INTEGER, {0}};
PyMethodDef complex_methods[] = {PLAIN("__complex__", as_complex, "The nearest complex."), {0}};

PyMethodDef *const kind_methods[KINDS] = {
    [INTEGER] = integer_methods,  [RATIO] = ratio_methods,           [FLOAT] = real_methods,
    [COMPLEX] = complex_methods,  [EXACT_COMPLEX] = complex_methods, [KERNEL_REAL] = real_methods,
    [SIZED_FLOAT] = real_methods, [SIZED_COMPLEX] = complex_methods,
};
