#include "number.h"

/* A finalizer may use a number at any point of its interpreter's end. So the interpreter holds each
 * package until just before its last collection, which runs every finalizer before it frees
 * anything. */
static Package *newest;

static int package_traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(((Package *)self)->itself);
    Py_VISIT(((Package *)self)->helpers);
    return 0;
}

static int package_clear(PyObject *self) {
    Package *package = (Package *)self, **link = &newest;
    while (*link && *link != package) link = &(*link)->older;
    if (*link) *link = package->older;
    Py_CLEAR(package->helpers);
    Py_CLEAR(package->to_bytes);
    Py_CLEAR(package->setting);
    Py_CLEAR(package->lease);
    for (int index = 0; index < 2; index++) {
        Py_CLEAR(package->terms[index]);
        Py_CLEAR(package->slots[index]);
    }
    for (knum_dialect dialect = 0; dialect < DIALECTS; dialect++)
        Py_CLEAR(package->entries[dialect]);
    Py_CLEAR(package->itself);
    return 0;
}

static void package_free(PyObject *self) {
    PyObject_GC_UnTrack(self);
    package_clear(self);
    PyObject_GC_Del(self);
}

static PyTypeObject package_type = {
    STATIC_TYPE,
    .tp_name = "knum._Package",
    .tp_basicsize = sizeof(Package),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC,
    .tp_traverse = package_traverse,
    .tp_clear = package_clear,
    .tp_dealloc = package_free,
};

int packages_start(void) { return PyType_Ready(&package_type); }

const Package *package_here(void) {
    int64_t interpreter = PyInterpreterState_GetID(PyInterpreterState_Get());
    for (const Package *package = newest; package; package = package->older)
        if (package->interpreter == interpreter) return package;
    PyErr_SetString(PyExc_ImportError, "knum is not imported in this interpreter");
    return NULL;
}

static PyObject *find(const Package *package, const char *name) {
    /* `PyDict_GetItemString` would hide a failure to allocate the key. */
    PyObject *key = PyUnicode_FromString(name);
    PyObject *found = key ? PyDict_GetItemWithError(package->helpers, key) : NULL;
    Py_XDECREF(key);
    if (found || PyErr_Occurred()) return found;
    return PyErr_Format(PyExc_ImportError, "knum lacks its helper %s", name);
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
           (package->setting = PyUnicode_InternFromString("setting")) &&
           (package->lease = PyUnicode_InternFromString("lease")) &&
           (package->to_bytes = PyUnicode_InternFromString("to_bytes"));
}

PyObject *package_connect(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args),
                          PyObject *keywords) {
    PyInterpreterState *interpreter = PyInterpreterState_Get();
    PyObject *holder = PyInterpreterState_GetDict(interpreter);
    PyObject *self = holder ? PyType_GenericAlloc(&package_type, 0) : PyErr_NoMemory();
    if (!self) return NULL;
    Package *package = (Package *)self;
    if (!fill(package, keywords) || types_register() < 0 ||
        PyDict_SetItem(holder, self, Py_None) < 0) {
        Py_DECREF(self);
        return NULL;
    }
    package->itself = self;
    package->interpreter = PyInterpreterState_GetID(interpreter);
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
    /* CPython 3.11 drops an exception if it cannot allocate a frame for the traceback. */
    return result || PyErr_Occurred() ? result : PyErr_NoMemory();
}
