/* `knum._native`. */
#include "procedures.h"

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
    {"connect", METHOD(package_connect), METH_VARARGS | METH_KEYWORDS,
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

static int start(PyObject *module) {
    if (workers_start() < 0 || packages_start() < 0 || types_start(module) < 0 ||
        context_start(module) < 0 || functions_start(module) < 0 ||
        add_public_functions(module, format_functions) < 0 ||
        add_public_functions(module, pickle_functions) < 0 ||
        PyModule_AddFunctions(module, precision_functions) < 0 ||
        PyModule_AddType(module, &lease_type) < 0)
        return -1;
    return PyModule_AddStringConstant(module, "version", knum_version());
}

PyMODINIT_FUNC PyInit__native(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module && start(module) < 0) Py_CLEAR(module);
    return module;
}
