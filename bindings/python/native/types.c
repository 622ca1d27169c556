/* `Number`, its private subclasses, and the making and freeing of their objects.
 *
 * Each kind has a class, below one for its level of the `numbers` tower, so that `isinstance` tells
 * the truth about a value. */
#include "number.h"

Number *spares[MOST_SPARES + 1];
size_t spare_count;

PyObject *number_allocate(Kind kind, knum_t value) {
    Number *number = PyObject_New(Number, &kind_types[kind]);
    if (!number) {
        knum_release(value);
        return NULL;
    }
    number->value = value;
    number->hash = -1;
    return &number->ob_base;
}

PyObject *number_classify(knum_t value) {
    switch (knum_kind_of(value)) {
    case KNUM_KIND_ERROR: return raise_error(value, NULL);
    case KNUM_KIND_FIXNUM:
    case KNUM_KIND_BIGNUM: return number_of_kind(INTEGER, value);
    case KNUM_KIND_RATIO: return number_of_kind(RATIO, value);
    case KNUM_KIND_FLONUM: return number_of_kind(FLOAT, value);
    case KNUM_KIND_INEXACT_COMPLEX: return number_of_kind(COMPLEX, value);
    case KNUM_KIND_EXACT_COMPLEX: return number_of_kind(EXACT_COMPLEX, value);
    case KNUM_KIND_SINGLE:
    case KNUM_KIND_LONG_FLOAT: is_precision_used = 1; return number_of_kind(SIZED_FLOAT, value);
    case KNUM_KIND_FLOAT_COMPLEX:
        is_precision_used = 1;
        return number_of_kind(SIZED_COMPLEX, value);
    default: return number_of_kind(KERNEL_REAL, value);
    }
}

static void number_free(PyObject *self) {
    knum_t value = value_of(self);
    if (LIKELY(spare_count != MOST_SPARES)) spares[spare_count++] = (Number *)self;
    else PyObject_Free(self);
    knum_release(value);
}

PyTypeObject number_type = {
    STATIC_TYPE,
    .tp_name = "knum.Number",
    .tp_doc = DOC(
        "Number(value=0, radix=None, *, precision=None, rounding='half-even')",
        "An immutable number: an integer, ratio, float or complex, or one of Kernel's "
        "reals.\n\nExact numbers behave as Fraction does, so Number(1) / 3 and "
        "Number(1, 3) are exactly 1/3.\nAfter a string, the second argument is a radix.\nWith a precision, the value is rounded once to a float of that many bits."),
    .tp_basicsize = sizeof(Number),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = number_new,
    .tp_vectorcall = number_call,
    .tp_dealloc = number_free,
    .tp_as_number = &number_operators,
    .tp_richcompare = number_compare,
    .tp_hash = number_hash,
    .tp_str = number_str,
    .tp_repr = number_repr,
    .tp_methods = number_methods,
    .tp_getset = number_parts,
};

/* Of the classes in mixed data, the highest makes the result. */
static int precedence(PyTypeObject *type) {
    return type == &kind_types[INTEGER] ? 0 : type->tp_new == float_new ? 1 : 2;
}

/* `statistics` mixes two types only if one is a subclass of the other, and converts to that one.
 * The classes that `numbers` knows must not say so, or a float would be an Integral. */
static PyObject *mixes_with(PyObject *kind, PyObject *other) {
    const Package *package = package_here();
    if (!package) return NULL;
    if (!PyType_Check(other)) Py_RETURN_FALSE;
    PyTypeObject *type = (PyTypeObject *)other;
    if (PyType_IsSubtype(type, &number_type))
        return PyBool_FromLong(precedence(type) >= precedence((PyTypeObject *)kind));
    return PyBool_FromLong(PyType_IsSubtype(type, &PyFloat_Type) || other == package->fraction);
}

static PyTypeObject kind_metatype = {
    STATIC_TYPE,
    .tp_name = "knum._Kind",
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_methods = (PyMethodDef[]){{"__subclasscheck__", mixes_with, METH_O, NULL}, {0}},
};

static PyNumberMethods integer_operators = {.nb_index = number_int};

typedef enum { INTEGRAL_LEVEL, RATIONAL_LEVEL, REAL_LEVEL, LEVELS } Level;

static PyTypeObject level_types[LEVELS] = {
    [INTEGRAL_LEVEL] = {STATIC_TYPE, .tp_name = "knum._Integral",
                        .tp_as_number = &integer_operators, .tp_getset = rational_terms},
    [RATIONAL_LEVEL] = {STATIC_TYPE, .tp_name = "knum._Rational", .tp_getset = rational_terms},
    [REAL_LEVEL] = {STATIC_TYPE, .tp_name = "knum._Real"},
};

PyTypeObject kind_types[KINDS] = {
    [INTEGER] = {STATIC_TYPE, .tp_name = "knum._Integer", .tp_base = &level_types[INTEGRAL_LEVEL]},
    [RATIO] = {STATIC_TYPE, .tp_name = "knum._Ratio", .tp_base = &level_types[RATIONAL_LEVEL]},
    [FLOAT] = {STATIC_TYPE, .tp_name = "knum._Float", .tp_new = float_new,
               .tp_base = &level_types[REAL_LEVEL]},
    [KERNEL_REAL] = {STATIC_TYPE, .tp_name = "knum._KernelReal", .tp_new = float_new,
                     .tp_base = &level_types[REAL_LEVEL]},
    [COMPLEX] = {STATIC_TYPE, .tp_name = "knum._Complex"},
    [EXACT_COMPLEX] = {STATIC_TYPE, .tp_name = "knum._ExactComplex"},
    [SIZED_FLOAT] = {STATIC_TYPE, .tp_name = "knum._SizedFloat",
                     .tp_base = &level_types[REAL_LEVEL]},
    [SIZED_COMPLEX] = {STATIC_TYPE, .tp_name = "knum._SizedComplex"},
};

static int ready_subclass(PyTypeObject *type) {
    if (!type->tp_base) type->tp_base = &number_type;
    return PyType_Ready(type);
}

static int register_as(PyObject *module, const char *name, PyTypeObject *type) {
    PyObject *abstract = PyObject_GetAttrString(module, name);
    PyObject *result = abstract ? PyObject_CallMethod(abstract, "register", "O", type) : NULL;
    Py_XDECREF(abstract);
    Py_XDECREF(result);
    return result ? 0 : -1;
}

int types_register(void) {
    static const char *const names[LEVELS] = {"Integral", "Rational", "Real"};
    PyObject *numbers = PyImport_ImportModule("numbers");
    int status = numbers ? register_as(numbers, "Complex", &number_type) : -1;
    for (Level level = 0; !status && level < LEVELS; level++)
        status = register_as(numbers, names[level], &level_types[level]);
    Py_XDECREF(numbers);
    if (status) return status;
    /* From 3.12 on, this protocol looks at the class alone. */
    PyObject *typing = PyImport_ImportModule("typing");
    status = typing ? register_as(typing, "SupportsComplex", &number_type) : -1;
    Py_XDECREF(typing);
    return status;
}

int types_start(PyObject *module) {
    /* An embedder may have ended the Python that these came from. */
    spare_count = 0;
    if (attributes_start() < 0) return -1;
    kind_metatype.tp_base = &PyType_Type;
    if (PyType_Ready(&kind_metatype) < 0 || PyModule_AddType(module, &number_type) < 0) return -1;
    for (Level level = 0; level < LEVELS; level++) {
        level_types[level].tp_getattro = real_attribute;
        if (ready_subclass(&level_types[level]) < 0) return -1;
    }
    for (Kind kind = 0; kind < KINDS; kind++) {
        Py_SET_TYPE(&kind_types[kind], &kind_metatype);
        kind_types[kind].tp_methods = kind_methods[kind];
        kind_types[kind].tp_getset = kind_hooks[kind];
        if (ready_subclass(&kind_types[kind]) < 0) return -1;
    }
    return 0;
}
