/* The Python objects that the extension uses. What is rare and wordy, such as format
 * specifications, is written in Python, and the package hands it to `connect`. Each interpreter in
 * the process has its own. */
#ifndef PACKAGE_H
#define PACKAGE_H

#include "workers.h"

typedef struct Package {
    PyObject ob_base;
    PyObject *itself; /* so that only the collector frees it */
    int64_t interpreter;
    struct Package *older;
    PyObject *helpers; /* a dict of all that `connect` was given, which holds the next five */
    PyObject *fraction, *decimal, *rational, *bindings, *restore;
    /* The names of a Rational's terms, and of a Fraction's slots for them. */
    PyObject *terms[2], *slots[2];
    PyObject *to_bytes;        /* the name */
    PyObject *setting, *lease; /* the names of a binding's attributes */
    /* For each dialect, a dict from the names in use to what `Context.call` found for them. */
    PyObject *entries[DIALECTS];
} Package;

int packages_start(void);
/* The current interpreter's. */
const Package *package_here(void);
PyObject *package_connect(PyObject *module, PyObject *args, PyObject *keywords);

/* One of the helpers, borrowed. */
PyObject *helper(const char *name);
/* `format` is `Py_BuildValue`'s, for a tuple. */
PyObject *call_helper(const char *name, const char *format, ...);

#endif
