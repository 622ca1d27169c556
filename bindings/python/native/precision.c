#include "number.h"

int is_precision_used;

int precision_from(PyObject *bits, const char *rounding, uint64_t max_bits, Precision *precision) {
    Py_ssize_t count = bits ? PyNumber_AsSsize_t(bits, NULL) : DOUBLE_BITS;
    if (count == -1 && PyErr_Occurred()) return -1;
    if (count < 2 || (uint64_t)count > max_bits) {
        PyErr_Format(PyExc_ValueError, "a precision must be from 2 to %llu bits",
                     (unsigned long long)max_bits);
        return -1;
    }
    int mode = rounding ? rounding_named(rounding) : KNUM_ROUNDING_HALF_EVEN;
    if (mode < 0) return -1;
    *precision = (Precision){(uint64_t)count, mode};
    if (count != DOUBLE_BITS || mode != KNUM_ROUNDING_HALF_EVEN) is_precision_used = 1;
    return 0;
}

uint64_t precision_of(knum_t z) {
    knum_t bits = knum_precision(NULL, z);
    return knum_is_small(bits) ? (uint64_t)small_value(bits) : 0;
}

Worker *worker_at(knum_dialect dialect, uint64_t max_bits, Precision precision) {
    Worker *worker = precise[dialect].first;
    knum_ctx_set_max_bits(worker->ctx, max_bits);
    knum_ctx_set_precision(worker->ctx, precision.bits);
    knum_ctx_set_rounding(worker->ctx, precision.rounding);
    knum_ctx_set_strict(worker->ctx, 0);
    knum_ctx_set_narrow(worker->ctx, 0);
    return worker;
}

/* Whether an entry of _bindings.py binds the precision, and still counts. */
static int read_entry(const Package *package, PyObject *entry, Precision *precision) {
    PyObject *setting = PyObject_GetAttr(entry, package->setting);
    PyObject *reference =
        setting && PyBytes_CheckExact(setting) ? PyObject_GetAttr(entry, package->lease) : NULL;
    PyObject *lease = reference ? PyObject_CallNoArgs(reference) : NULL;
    int counts = lease && lease != Py_None;
    if (counts) memcpy(precision, PyBytes_AS_STRING(setting), sizeof *precision);
    Py_XDECREF(setting);
    Py_XDECREF(reference);
    Py_XDECREF(lease);
    return counts;
}

/* It allocates nothing, so only the package can be missing, and then there are no bindings. */
static Precision precision_in_force(void) {
    Precision precision = OF_DOUBLES;
    PyObject *entries;
    const Package *package = package_here();
    if (!package || PyContextVar_Get(package->bindings, NULL, &entries) < 0) {
        PyErr_Clear();
        return precision;
    }
    for (Py_ssize_t index = PyTuple_GET_SIZE(entries); index--;)
        if (read_entry(package, PyTuple_GET_ITEM(entries, index), &precision)) break;
    Py_DECREF(entries);
    return precision;
}

Worker *worker_as_bound(const Pool *pool) {
    return worker_at(pool->dialect, pool->max_bits, precision_in_force());
}

static PyObject *setting_for(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *bits;
    const char *rounding;
    Precision precision;
    if (!PyArg_ParseTuple(args, "Os:precision", &bits, &rounding) ||
        precision_from(bits, rounding, KNUM_DEFAULT_MAX_BITS, &precision) < 0)
        return NULL;
    return PyBytes_FromStringAndSize((const char *)&precision, sizeof precision);
}

static PyObject *constant(knum_t (*function)(knum_ctx *)) {
    Worker *worker = worker_in_force(&operators);
    knum_t value = function(worker->ctx);
    finish(worker);
    return number_from(value);
}

static PyObject *pi(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(unused)) {
    return constant(knum_pi_in);
}

static PyObject *e(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(unused)) {
    return constant(knum_e_in);
}

PyMethodDef precision_functions[] = {
    {"setting_for", setting_for, METH_VARARGS,
     DOC("setting_for(bits, rounding, /)", "What a binding of that precision holds.")},
    {"pi", pi, METH_NOARGS, DOC("pi()", "Pi, at the precision in force.")},
    {"e", e, METH_NOARGS, DOC("e()", "The base of natural logarithms, at the precision in force.")},
    {0},
};
