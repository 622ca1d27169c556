/* `Number(...)`. */
#include "number.h"
#include "procedures.h"

static knum_t read_text(Worker *worker, PyObject *text, uint32_t radix) {
    Py_ssize_t length;
    const char *bytes = PyUnicode_AsUTF8AndSize(text, &length);
    if (!bytes) return knum_make_error(KNUM_ERR_ENCODING);
    knum_t value = knum_from_string(worker->ctx, bytes, (size_t)length, radix);
    finish(worker);
    return value;
}

PyObject *module_parse(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *text;
    int radix, is_kernel = 0;
    if (!PyArg_ParseTuple(args, "Ui|p", &text, &radix, &is_kernel)) return NULL;
    Worker *worker = is_kernel ? worker_for(&plain_kernel) : worker_in_force(&operators);
    return number_from(read_text(worker, text, (uint32_t)radix));
}

static PyObject *from_text(PyObject *text, PyObject *given_radix) {
    Py_ssize_t radix = given_radix ? PyNumber_AsSsize_t(given_radix, NULL) : 10;
    if (!radix) return call_helper("read_literal", "(O)", text);
    if (radix < 2 || radix > 36) return raise_status(KNUM_ERR_RADIX);
    knum_t value = read_text(worker_in_force(&operators), text, (uint32_t)radix);
    if (knum_status_of(value) != KNUM_ERR_SYNTAX) return number_from(value);
    return given_radix ? call_helper("read", "(On)", text, radix)
                       : call_helper("read", "(O)", text);
}

static PyObject *from_object(PyObject *object) {
    knum_t value;
    if (int_is_short(object, &value)) return number_of_kind(INTEGER, value);
    if (is_number(object)) return Py_NewRef(object);
    int found = number_convert(object, &value);
    if (!found && !PyIndex_Check(object)) found = foreign_float_convert(object, &value);
    if (found) return found < 0 ? NULL : number_from(value);
    if (!PyIndex_Check(object))
        return PyErr_Format(PyExc_TypeError, "cannot make a Number from '%.200s'",
                            Py_TYPE(object)->tp_name);
    PyObject *n = PyNumber_Index(object);
    PyObject *number = n ? from_object(n) : NULL;
    Py_XDECREF(n);
    return number;
}

static PyObject *from_terms(PyObject *numerator, PyObject *denominator) {
    Operand terms[2];
    PyObject *number = NULL;
    int found = operands_open(terms, (PyObject *[]){numerator, denominator}, 2);
    if (found < 0) return NULL;
    if (found && terms[0].kind <= RATIO && terms[1].kind <= RATIO)
        number = number_from(run_binary(&unlimited, knum_divide, terms[0].value, terms[1].value));
    else
        PyErr_SetString(PyExc_TypeError,
                        "Number() takes a string and a radix, or two exact rationals");
    if (found) operand_close(&terms[0]), operand_close(&terms[1]);
    return number;
}

static PyObject *construct(PyObject *value, PyObject *second) {
    if (second == Py_None) second = NULL;
    if (PyUnicode_Check(value)) return from_text(value, second);
    return second ? from_terms(value, second) : from_object(value);
}

static PyObject *construct_rounded(PyObject *value, PyObject *second, PyObject *bits,
                                   const char *rounding) {
    Precision precision;
    if (precision_from(bits, rounding, KNUM_DEFAULT_MAX_BITS, &precision) < 0) return NULL;
    PyObject *number = !value                   ? number_from(knum_from_i64(0))
                       : PyUnicode_Check(value) ? call_helper("read_at", "(OOKs)", value, second,
                                                              (unsigned long long)precision.bits,
                                                              rounding_name(precision.rounding))
                                                : construct(value, second);
    if (!number) return NULL;
    Worker *worker = worker_at(KNUM_DIALECT_R7RS, KNUM_DEFAULT_MAX_BITS, precision);
    knum_t rounded = knum_to_precision(worker->ctx, value_of(number), precision.bits);
    finish(worker);
    Py_DECREF(number);
    return number_from(rounded);
}

PyObject *number_new(PyTypeObject *Py_UNUSED(type), PyObject *args, PyObject *keywords) {
    static char *names[] = {"value", "radix", "precision", "rounding", NULL};
    PyObject *value = NULL, *second = Py_None, *bits = Py_None;
    const char *rounding = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|OO$Os:Number", names, &value, &second, &bits,
                                     &rounding))
        return NULL;
    if (second != Py_None && PyTuple_GET_SIZE(args) < 2 && !(value && PyUnicode_Check(value))) {
        PyErr_SetString(PyExc_TypeError, "a radix goes only with a string");
        return NULL;
    }
    if (bits != Py_None) return construct_rounded(value, second, bits, rounding);
    if (rounding && strcmp(rounding, rounding_name(KNUM_ROUNDING_HALF_EVEN)))
        return PyErr_Format(PyExc_TypeError, "a rounding mode goes only with a precision");
    return value ? construct(value, second) : number_from(knum_from_i64(0));
}

/* `statistics` works in Fractions, and gives the result to its data's class to round. */
PyObject *float_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    const Package *package = package_here();
    PyObject *number = package ? number_new(type, args, keywords) : NULL;
    if (number && PyTuple_GET_SIZE(args) == 1 &&
        Py_IS_TYPE(PyTuple_GET_ITEM(args, 0), (PyTypeObject *)package->fraction))
        Py_SETREF(number, number_from_plain(to_float(value_of(number))));
    return number;
}

static PyObject *call_with_keywords(PyObject *const *args, Py_ssize_t count, PyObject *names) {
    PyObject *positional = PyTuple_New(count), *keywords = PyDict_New(), *number = NULL;
    int status = positional && keywords ? 0 : -1;
    for (Py_ssize_t index = 0; !status && index < count; index++)
        PyTuple_SET_ITEM(positional, index, Py_NewRef(args[index]));
    for (Py_ssize_t index = 0; !status && names && index < PyTuple_GET_SIZE(names); index++)
        status = PyDict_SetItem(keywords, PyTuple_GET_ITEM(names, index), args[count + index]);
    if (!status) number = number_new(&number_type, positional, keywords);
    Py_XDECREF(positional);
    Py_XDECREF(keywords);
    return number;
}

PyObject *number_call(PyObject *Py_UNUSED(type), PyObject *const *args, size_t flagged_count,
                      PyObject *names) {
    Py_ssize_t count = PyVectorcall_NARGS(flagged_count);
    if (names || count < 1 || count > 2) return call_with_keywords(args, count, names);
    return construct(args[0], count == 2 ? args[1] : NULL);
}
