/* Attribute lookup on a real.
 *
 * A real has `__complex__`, but its class must not, or `complex(x, -0.0)` would add its zero. With
 * this lookup Python can no longer call a method unbound, so binding is made cheap. */
#include "number.h"

/* A method without arguments, and its number. A number refers to nothing, so no cycle can form. */
typedef struct {
    PyObject ob_base;
    vectorcallfunc call;
    PyMethodDef *method;
    PyObject *number;
} Bound;

static Bound *spare;

/* Python's own bound method, which serves for all but a plain call. */
static PyObject *in_full(PyObject *self) {
    return PyCFunction_New(((Bound *)self)->method, ((Bound *)self)->number);
}

static PyObject *bound_call(PyObject *self, PyObject *const *args, size_t count, PyObject *names) {
    if (LIKELY(!PyVectorcall_NARGS(count) && !names))
        return ((Bound *)self)->method->ml_meth(((Bound *)self)->number, NULL);
    PyObject *full = in_full(self);
    PyObject *result = full ? PyObject_Vectorcall(full, args, count, names) : NULL;
    Py_XDECREF(full);
    return result;
}

static PyObject *bound_attribute(PyObject *self, PyObject *name) {
    PyObject *full = in_full(self);
    PyObject *result = full ? PyObject_GetAttr(full, name) : NULL;
    Py_XDECREF(full);
    return result;
}

static PyObject *bound_compare(PyObject *self, PyObject *other, int relation) {
    PyObject *full = in_full(self);
    /* Another of this type is asked in its turn, with the sides changed. */
    PyObject *result = full ? PyObject_RichCompare(full, other, relation) : NULL;
    Py_XDECREF(full);
    return result;
}

static Py_hash_t bound_hash(PyObject *self) {
    PyObject *full = in_full(self);
    Py_hash_t hash = full ? PyObject_Hash(full) : -1;
    Py_XDECREF(full);
    return hash;
}

static PyObject *bound_repr(PyObject *self) {
    PyObject *full = in_full(self);
    PyObject *text = full ? PyObject_Repr(full) : NULL;
    Py_XDECREF(full);
    return text;
}

static void bound_free(PyObject *self) {
    Py_DECREF(((Bound *)self)->number);
    if (MOST_SPARES && !spare) spare = (Bound *)self;
    else PyObject_Free(self);
}

static PyTypeObject bound_type = {
    STATIC_TYPE,
    .tp_name = "knum._BoundMethod",
    .tp_basicsize = sizeof(Bound),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_VECTORCALL,
    .tp_vectorcall_offset = offsetof(Bound, call),
    .tp_call = PyVectorcall_Call,
    .tp_getattro = bound_attribute,
    .tp_richcompare = bound_compare,
    .tp_hash = bound_hash,
    .tp_repr = bound_repr,
    .tp_dealloc = bound_free,
};

static PyObject *bind_method(PyMethodDef *method, PyObject *number) {
    Bound *bound = spare;
    if (LIKELY(bound)) {
        spare = NULL;
        Py_SET_REFCNT(bound, 1);
    } else if (!(bound = PyObject_New(Bound, &bound_type))) return NULL;
    bound->call = bound_call;
    bound->method = method;
    bound->number = Py_NewRef(number);
    return &bound->ob_base;
}

PyObject *real_attribute(PyObject *self, PyObject *name) {
    if (!PyUnicode_Check(name)) return PyObject_GenericGetAttr(self, name);
    PyObject *found = _PyType_Lookup(Py_TYPE(self), name);
    if (!found) {
        if (!PyUnicode_CompareWithASCIIString(name, complex_methods->ml_name))
            return bind_method(complex_methods, self);
    } else if (Py_IS_TYPE(found, &PyGetSetDescr_Type)) {
        return PyGetSetDescr_Type.tp_descr_get(found, self, (PyObject *)Py_TYPE(self));
    } else if (Py_IS_TYPE(found, &PyMethodDescr_Type)) {
        PyMethodDef *method = ((PyMethodDescrObject *)found)->d_method;
        if (method->ml_flags == METH_NOARGS) return bind_method(method, self);
    }
    return PyObject_GenericGetAttr(self, name);
}

int attributes_start(void) {
    /* An embedder may have ended the Python that it came from. */
    spare = NULL;
    return PyType_Ready(&bound_type);
}
