/* The other numbers of Python as operands. */
#include "number.h"

static int keep(Operand *operand, Kind kind, knum_t value) {
    operand->kind = kind;
    operand->value = value;
    if (LIKELY(knum_status_of(value) == KNUM_OK)) return 1;
    raise_error(value, NULL);
    return -1;
}

static int open_term(Operand *term, PyObject *rational, PyObject *name) {
    PyObject *given = PyObject_GetAttr(rational, name);
    PyObject *n = given ? PyNumber_Long(given) : NULL;
    int found = n ? operand_open(term, n) : -1;
    Py_XDECREF(given);
    Py_XDECREF(n);
    return found;
}

static int convert_rational(Operand *operand, PyObject *rational, PyObject *const *terms) {
    Operand numerator, denominator;
    if (open_term(&numerator, rational, terms[0]) < 0) return -1;
    int found = open_term(&denominator, rational, terms[1]);
    if (found > 0) {
        knum_t q = run_binary(&unlimited, knum_divide, numerator.value, denominator.value);
        found = keep(operand, knum_is_ratio(NULL, q) == 1 ? RATIO : INTEGER, operand->owned = q);
        operand_close(&denominator);
    }
    operand_close(&numerator);
    return found;
}

/* Other libraries' floats are left to their own operators, which keep their precision. */
static int is_numpy_inexact(PyObject *object) {
    for (PyTypeObject *type = Py_TYPE(object); type; type = type->tp_base)
        if (!strcmp(type->tp_name, "numpy.inexact")) return 1;
    return 0;
}

static int convert_numpy(Operand *operand, PyObject *scalar) {
    PyObject *number = call_helper("from_numpy", "(O)", scalar);
    if (!number) return -1;
    int found = keep(operand, kind_of(number), operand->owned = knum_retain(value_of(number)));
    Py_DECREF(number);
    return found;
}

int operand_convert(Operand *operand, PyObject *object) {
    if (PyLong_Check(object)) {
        int found = keep(operand, INTEGER, int_view(&operand->room, object));
        if (found < 0) operand_close(operand);
        return found;
    }
    if (PyFloat_Check(object))
        return keep(operand, FLOAT, knum_view_f64(&operand->room.view, PyFloat_AS_DOUBLE(object)));
    if (PyComplex_Check(object))
        return keep(operand, COMPLEX, operand->owned = from_complex(PyComplex_AsCComplex(object)));
    /* The check against an abstract class is slow, and these are its commonest answers. */
    if (object == Py_None || PyUnicode_CheckExact(object)) return 0;
    const Package *package = package_here();
    if (!package) return -1;
    /* A Fraction's properties are Python functions, which only read its slots. */
    if (Py_IS_TYPE(object, (PyTypeObject *)package->fraction))
        return convert_rational(operand, object, package->slots);
    int found = PyObject_IsInstance(object, package->rational);
    if (found) return found < 0 ? -1 : convert_rational(operand, object, package->terms);
    return is_numpy_inexact(object) ? convert_numpy(operand, object) : 0;
}

int is_decimal(PyObject *object) {
    const Package *package = package_here();
    return package ? PyObject_TypeCheck(object, (PyTypeObject *)package->decimal) : -1;
}

int foreign_float_convert(PyObject *object, knum_t *value) {
    PyObject *number = call_helper("from_foreign_float", "(O)", object);
    if (!number) return -1;
    int found = is_number(number);
    if (found) *value = knum_retain(value_of(number));
    Py_DECREF(number);
    return found;
}

int number_convert(PyObject *object, knum_t *value) {
    Operand operand;
    int found = operand_open(&operand, object);
    if (found > 0) {
        *value =
            operand.owned ? operand.owned : run_unary(&unlimited, knum_retain_in, operand.value);
        operand.owned = KNUM_NULL;
        operand_close(&operand);
        return keep(&operand, operand.kind, *value);
    }
    if (found < 0 || (found = is_decimal(object)) <= 0) return found;
    PyObject *number = call_helper("from_decimal", "(O)", object);
    if (!number) return -1;
    found = number_convert(number, value);
    Py_DECREF(number);
    return found;
}
