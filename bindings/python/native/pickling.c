/* The bytes in a pickle, which are the library's binary form. */
#include "number.h"

PyObject *number_reduce(PyObject *self, PyObject *Py_UNUSED(unused)) {
    const Package *package = package_here();
    if (!package) return NULL;
    size_t length = 0;
    knum_serialize(value_of(self), NULL, 0, &length);
    PyObject *data = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)length);
    if (!data) return NULL;
    knum_serialize(value_of(self), (uint8_t *)PyBytes_AS_STRING(data), length, NULL);
    PyObject *arguments = PyTuple_Pack(1, data);
    Py_DECREF(data);
    return pair_of(Py_NewRef(package->restore), arguments);
}

PyObject *module_restore(PyObject *Py_UNUSED(module), PyObject *data) {
    if (!PyObject_CheckBuffer(data)) return PyErr_Format(PyExc_TypeError, "expected bytes");
    /* Another thread could change any other buffer during a long call. */
    PyObject *bytes = PyBytes_FromObject(data);
    if (!bytes) return NULL;
    Worker *worker = unlimited.first;
    knum_t value = knum_deserialize(worker->ctx, (const uint8_t *)PyBytes_AS_STRING(bytes),
                                    (size_t)PyBytes_GET_SIZE(bytes));
    finish(worker);
    Py_DECREF(bytes);
    if (knum_status_of(value) != KNUM_ERR_SYNTAX) return number_from(value);

    static const char place[] = "argument 1: ";
    char cause[256];
    knum_error_message(value, NULL, cause, sizeof cause, NULL);
    size_t skipped = strncmp(cause, place, sizeof place - 1) ? 0 : sizeof place - 1;
    return PyErr_Format(PyExc_ValueError, "a pickled Number cannot be read: %s", cause + skipped);
}
