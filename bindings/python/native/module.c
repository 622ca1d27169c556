/* `knum._native`. What is rare and wordy, such as format specifications, stays in Python: the
 * package hands those functions to `connect`. */
#include "procedures.h"

PyObject *fraction_type, *decimal_type, *rational_type;
static PyObject *helpers;

PyObject *helper(const char *name) {
    PyObject *found = PyDict_GetItemString(helpers, name);
    return found ? found : PyErr_Format(PyExc_ImportError, "knum is not fully imported");
}

PyObject *call_helper(const char *name, const char *format, ...) {
    PyObject *function = Py_XNewRef(helper(name));
    if (!function) return NULL;
    va_list values;
    va_start(values, format);
    PyObject *args = Py_VaBuildValue(format, values);
    va_end(values);
    PyObject *result = args ? PyObject_Call(function, args, NULL) : NULL;
    Py_XDECREF(args);
    Py_DECREF(function);
    return result;
}

static PyObject *connect_helpers(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args),
                                 PyObject *keywords) {
    return keywords && PyDict_Update(helpers, keywords) < 0 ? NULL : Py_NewRef(Py_None);
}

typedef struct {
    PyObject ob_base;
    PyObject *weak_references;
} Lease;

static void lease_free(PyObject *self) {
    if (((Lease *)self)->weak_references) PyObject_ClearWeakRefs(self);
    PyObject_Free(self);
}

static PyTypeObject lease_type = {
    STATIC_TYPE,
    .tp_name = "knum._native.Lease",
    .tp_doc = DOC("Lease()", "An object that the collector cannot see, so that weak references to "
                             "it last through the finalizers of a garbage cycle."),
    .tp_basicsize = sizeof(Lease),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_weaklistoffset = offsetof(Lease, weak_references),
    .tp_new = PyType_GenericNew,
    .tp_dealloc = lease_free,
};

int add_public_functions(PyObject *module, PyMethodDef *functions) {
    PyObject *package = PyUnicode_FromString("knum");
    int status = package ? 0 : -1;
    for (PyMethodDef *each = functions; !status && each->ml_name; each++) {
        PyObject *function = PyCFunction_NewEx(each, module, package);
        status = PyModule_AddObjectRef(module, each->ml_name, function);
        Py_XDECREF(function);
    }
    Py_XDECREF(package);
    return status;
}

/* Every pickle calls `knum._restore`, so that name can never change. */
static PyMethodDef pickle_functions[] = {
    {"_restore", module_restore, METH_O, DOC("_restore(data, /)", "The number in a pickle.")},
    {0},
};

static PyMethodDef private_functions[] = {
    {"connect", METHOD(connect_helpers), METH_VARARGS | METH_KEYWORDS,
     DOC("connect(**helpers)", "Takes the parts that are written in Python.")},
    {"parse", module_parse, METH_VARARGS,
     DOC("parse(text, radix, is_kernel=False, /)", "Reads R7RS's syntax, or Kernel's.")},
    {0},
};

static struct PyModuleDef definition = {
    PyModuleDef_HEAD_INIT,
    .m_name = "knum._native",
    .m_size = -1,
    .m_methods = private_functions,
};

static PyObject *import_from(const char *module_name, const char *name) {
    PyObject *module = PyImport_ImportModule(module_name);
    PyObject *found = module ? PyObject_GetAttrString(module, name) : NULL;
    Py_XDECREF(module);
    return found;
}

static int start(PyObject *module) {
    if (!(helpers = PyDict_New()) || !(fraction_type = import_from("fractions", "Fraction")) ||
        !(decimal_type = import_from("decimal", "Decimal")) ||
        !(rational_type = import_from("numbers", "Rational")))
        return -1;
    if (workers_start() < 0 || types_start(module) < 0 || context_start(module) < 0 ||
        functions_start(module) < 0 || add_public_functions(module, pickle_functions) < 0 ||
        !(restore_function = PyObject_GetAttrString(module, "_restore")) ||
        PyModule_AddType(module, &lease_type) < 0)
        return -1;
    return PyModule_AddStringConstant(module, "version", knum_version());
}

PyMODINIT_FUNC PyInit__native(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module && start(module) < 0) Py_CLEAR(module);
    return module;
}
