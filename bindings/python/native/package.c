#include "number.h"

/* None is ever freed, since a finalizer may use a number at any point of its interpreter's end. */
static Package *newest;

const Package *package_here(void) {
    int64_t interpreter = PyInterpreterState_GetID(PyInterpreterState_Get());
    for (const Package *package = newest; package; package = package->older)
        if (package->interpreter == interpreter) return package;
    PyErr_SetString(PyExc_ImportError, "knum is not imported in this interpreter");
    return NULL;
}

static PyObject *find(const Package *package, const char *name) {
    PyObject *found = PyDict_GetItemString(package->helpers, name);
    return found ? found : PyErr_Format(PyExc_ImportError, "knum lacks its helper %s", name);
}

static int fill(Package *package, PyObject *helpers) {
    for (knum_dialect dialect = 0; dialect < DIALECTS; dialect++)
        if (!(package->entries[dialect] = PyDict_New())) return 0;
    return (package->helpers = PyDict_Copy(helpers)) &&
           (package->fraction = find(package, "Fraction")) &&
           (package->decimal = find(package, "Decimal")) &&
           (package->rational = find(package, "Rational")) &&
           (package->bindings = find(package, "bindings")) &&
           (package->restore = find(package, "restore")) &&
           (package->terms[0] = PyUnicode_InternFromString("numerator")) &&
           (package->terms[1] = PyUnicode_InternFromString("denominator")) &&
           (package->slots[0] = PyUnicode_InternFromString("_numerator")) &&
           (package->slots[1] = PyUnicode_InternFromString("_denominator")) &&
           (package->to_bytes = PyUnicode_InternFromString("to_bytes"));
}

PyObject *package_connect(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args),
                          PyObject *keywords) {
    Package *package = PyMem_RawCalloc(1, sizeof *package);
    if (!package) return PyErr_NoMemory();
    if (!fill(package, keywords) || types_register() < 0) {
        PyMem_RawFree(package);
        return NULL;
    }
    package->interpreter = PyInterpreterState_GetID(PyInterpreterState_Get());
    package->older = newest;
    newest = package;
    Py_RETURN_NONE;
}

PyObject *helper(const char *name) {
    const Package *package = package_here();
    return package ? find(package, name) : NULL;
}

PyObject *call_helper(const char *name, const char *format, ...) {
    PyObject *function = helper(name);
    if (!function) return NULL;
    va_list values;
    va_start(values, format);
    PyObject *args = Py_VaBuildValue(format, values);
    va_end(values);
    PyObject *result = args ? PyObject_Call(function, args, NULL) : NULL;
    Py_XDECREF(args);
    return result;
}
