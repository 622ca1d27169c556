/* `Context`: a dialect's procedures, by name. */
#include "procedures.h"

#include <pthread.h>

/* How many forks lie between this process and the one that loaded the extension. */
static uint64_t generation;

typedef struct {
    PyObject ob_base;
    Settings settings;
    /* For draws alone, and with no interrupts: a handler that ran inside a draw could take words
     * from the middle of it. A draw takes linear time, as a sum does, and ignores the flags. */
    knum_ctx *generator;
    int is_seeded;
    uint64_t generation; /* that of the process that made the generator */
    /* Bindings refer to this, since a reference to the context would keep it from collection. */
    PyObject *identity;
    PyObject *attributes, *weak_references;
} Context;

typedef struct {
    const knum_procedure *procedure;
    knum_result result;
    int is_draw;
    long bound_flag;
} Entry;

static int configure(Context *self, Settings settings, const uint64_t *seed) {
    knum_ctx *generator = knum_ctx_new(settings.dialect);
    if (!generator) {
        PyErr_NoMemory();
        return -1;
    }
    knum_ctx_set_max_bits(generator, settings.max_bits);
    knum_ctx_set_precision(generator, settings.precision.bits);
    knum_ctx_set_rounding(generator, settings.precision.rounding);
    if (seed) knum_ctx_seed(generator, *seed);
    knum_ctx_free(self->generator);
    self->generator = generator;
    self->is_seeded = seed != NULL;
    self->generation = generation;
    self->settings = settings;
    return 0;
}

/* Only a seed asks for the parent's numbers in the child of a fork. */
static int renew_after_fork(Context *self) {
    if (self->is_seeded || self->generation == generation) return 0;
    return configure(self, self->settings, NULL);
}

static int to_unsigned(PyObject *object, const char *name, uint64_t least, uint64_t greatest,
                       uint64_t *result) {
    PyObject *n = PyNumber_Index(object);
    if (!n) return -1;
    *result = PyLong_AsUnsignedLongLong(n);
    Py_DECREF(n);
    if (!PyErr_Occurred() && least <= *result && *result <= greatest) return 0;
    PyErr_Format(PyExc_ValueError, "%s must be from %llu to %llu", name, (unsigned long long)least,
                 (unsigned long long)greatest);
    return -1;
}

static int context_init(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"dialect", "max_bits",  "seed",     "strict",
                            "narrow",  "precision", "rounding", NULL};
    PyObject *dialect = NULL, *max_bits = NULL, *given_seed = Py_None, *bits = NULL;
    const char *rounding = NULL;
    int strict = 0, narrow = 0;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|U$OOppOs:Context", names, &dialect,
                                     &max_bits, &given_seed, &strict, &narrow, &bits, &rounding))
        return -1;
    Settings settings = {KNUM_DIALECT_R7RS, KNUM_DEFAULT_MAX_BITS,
                         STRICT * strict | NARROW * narrow, OF_DOUBLES};
    if (dialect) {
        Py_ssize_t length;
        const char *name = PyUnicode_AsUTF8AndSize(dialect, &length);
        if (!name) return -1;
        if ((settings.dialect = knum_dialect_find(name, (size_t)length)) < 0) {
            PyErr_Format(PyExc_ValueError, "unknown dialect %R", dialect);
            return -1;
        }
    }
    if (max_bits && to_unsigned(max_bits, "max_bits", KNUM_LOWEST_MAX_BITS, KNUM_HIGHEST_MAX_BITS,
                                &settings.max_bits) < 0)
        return -1;
    if (precision_from(bits, rounding, settings.max_bits, &settings.precision) < 0) return -1;
    uint64_t seed;
    if (given_seed != Py_None && to_unsigned(given_seed, "seed", 0, UINT64_MAX, &seed) < 0)
        return -1;
    return configure((Context *)self, settings, given_seed == Py_None ? NULL : &seed);
}

static PyObject *context_new(PyTypeObject *type, PyObject *Py_UNUSED(args),
                             PyObject *Py_UNUSED(keywords)) {
    Context *self = (Context *)type->tp_alloc(type, 0);
    Settings defaults = {KNUM_DIALECT_R7RS, KNUM_DEFAULT_MAX_BITS, 0, OF_DOUBLES};
    if (self && (!(self->identity = PyObject_CallNoArgs((PyObject *)&PyBaseObject_Type)) ||
                 configure(self, defaults, NULL) < 0))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static int context_traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(((Context *)self)->attributes);
    return 0;
}

/* The rest stays, for the finalizers that may yet use the context. */
static int context_clear(PyObject *self) {
    Py_CLEAR(((Context *)self)->attributes);
    return 0;
}

static void context_free(PyObject *object) {
    Context *self = (Context *)object;
    PyObject_GC_UnTrack(object);
    if (self->weak_references) PyObject_ClearWeakRefs(object);
    context_clear(object);
    Py_XDECREF(self->identity);
    knum_ctx_free(self->generator);
    Py_TYPE(object)->tp_free(object);
}

static int look_up(knum_dialect dialect, PyObject *name, Entry *entry) {
    if (!PyUnicode_Check(name)) {
        PyErr_SetString(PyExc_TypeError, "a procedure's name is a string");
        return -1;
    }
    Py_ssize_t length;
    const char *text = PyUnicode_AsUTF8AndSize(name, &length);
    if (!text) return -1;
    entry->procedure = knum_procedure_find(by_dialect[dialect].first->ctx, text, (size_t)length);
    if (!entry->procedure) {
        PyErr_Format(PyExc_LookupError, "unknown procedure %R", name);
        return -1;
    }
    const char *function = knum_procedure_function(entry->procedure);
    entry->result = knum_procedure_result(entry->procedure);
    entry->is_draw = strstr(function, "random") != NULL;
    entry->bound_flag = strcmp(function, "knum_ctx_set_strict") ? NARROW : STRICT;
    return 0;
}

/* Keeps what it finds, as bytes. */
static int find(const Package *package, knum_dialect dialect, PyObject *name, Entry *entry) {
    if (!PyUnicode_CheckExact(name)) return look_up(dialect, name, entry);
    PyObject *bytes = PyDict_GetItem(package->entries[dialect], name);
    if (LIKELY(bytes)) {
        memcpy(entry, PyBytes_AS_STRING(bytes), sizeof *entry);
        return 0;
    }
    if (look_up(dialect, name, entry) < 0) return -1;
    if (!(bytes = PyBytes_FromStringAndSize((const char *)entry, sizeof *entry))) return -1;
    int status = PyDict_SetItem(package->entries[dialect], name, bytes);
    Py_DECREF(bytes);
    return status;
}

/* Changes the flags as this thread's or task's bindings do. */
static int apply_bindings(const Package *package, Context *self, long *flags) {
    PyObject *bindings;
    if (PyContextVar_Get(package->bindings, NULL, &bindings) < 0) return -1;
    int has_any = PyObject_IsTrue(bindings);
    Py_DECREF(bindings);
    if (has_any <= 0) return has_any;
    PyObject *changed = call_helper("flags_in_force", "(Ol)", self->identity, *flags);
    if (!changed) return -1;
    *flags = PyLong_AsLong(changed);
    Py_DECREF(changed);
    return 0;
}

static int read_cycle(PyObject *names, PyObject *const *values, uint64_t *cycle) {
    for (Py_ssize_t index = 0; index < PyTuple_GET_SIZE(names); index++) {
        PyObject *name = PyTuple_GET_ITEM(names, index);
        if (PyUnicode_CompareWithASCIIString(name, "cycle")) {
            PyErr_Format(PyExc_TypeError, "call() got an unexpected keyword argument %R", name);
            return -1;
        }
        if (to_unsigned(values[index], "cycle", 0, UINT64_MAX, cycle) < 0) return -1;
    }
    return 0;
}

static PyObject *answer(Context *self, const Entry *entry, const knum_t *args,
                        const knum_t *results) {
    switch (entry->result) {
    case KNUM_RESULT_TWO_VALUES: return tuple_from(results, 2);
    case KNUM_RESULT_LIST_OF_TWO: {
        PyObject *pair = tuple_from(results, 2), *list = pair ? PySequence_List(pair) : NULL;
        Py_XDECREF(pair);
        return list;
    }
    /* The call only checked its argument, since a worker's flags last for one call. */
    case KNUM_RESULT_BINDING:
        return call_helper("binding", "(OlO)", self->identity, entry->bound_flag,
                           knum_to_bool(args[0]) ? Py_True : Py_False);
    default: return object_from(results[0]);
    }
}

static PyObject *call(PyObject *object, PyObject *const *args, Py_ssize_t count, PyObject *names) {
    Context *self = (Context *)object;
    /* A copy, since converting an argument or handling a signal may initialize the context again.
     */
    Settings settings = self->settings;
    Entry entry;
    Arguments arguments;
    uint64_t cycle = 0;
    if (count < 1) return PyErr_Format(PyExc_TypeError, "call() needs a procedure's name");
    const Package *package = package_here();
    if (!package || find(package, settings.dialect, args[0], &entry) < 0 ||
        apply_bindings(package, self, &settings.flags) < 0 ||
        (names && read_cycle(names, args + count, &cycle) < 0) ||
        arguments_open(&arguments, args + 1, (size_t)count - 1, BOOLS_ARE_BOOLEANS) < 0)
        return NULL;
    if (entry.is_draw && renew_after_fork(self) < 0) {
        arguments_close(&arguments);
        return NULL;
    }

    knum_t results[KNUM_MAX_RESULTS];
    Worker *worker = worker_for(&settings);
    knum_ctx *ctx = entry.is_draw ? self->generator : worker->ctx;
    knum_status status = knum_apply_cyclic(ctx, entry.procedure, arguments.values,
                                           (size_t)count - 1, cycle, results);
    finish(worker);
    PyObject *result = status == KNUM_OK
                           ? answer(self, &entry, arguments.values, results)
                           : raise_error(results[0], knum_procedure_name(entry.procedure));
    arguments_close(&arguments);
    return result;
}

static PyObject *list_names(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *parameters[] = {"borrowed", NULL};
    int borrowed = 0;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|$p:names", parameters, &borrowed))
        return NULL;
    /* Only one dialect lists every name that the others find. */
    Pool *pool =
        &by_dialect[borrowed ? KNUM_DIALECT_R7RS_LARGE : ((Context *)self)->settings.dialect];
    PyObject *names = PyList_New(0);
    for (size_t index = 0; names && index < knum_procedure_count(pool->first->ctx); index++) {
        const knum_procedure *procedure = knum_procedure_at(pool->first->ctx, index);
        if (!borrowed && !knum_procedure_is_own(pool->first->ctx, procedure)) continue;
        PyObject *name = PyUnicode_FromString(knum_procedure_name(procedure));
        if (!name || PyList_Append(names, name) < 0) Py_CLEAR(names);
        Py_XDECREF(name);
    }
    return names;
}

static PyObject *refuse_copy(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(unused)) {
    return PyErr_Format(PyExc_TypeError, "a Context cannot be copied or pickled");
}

static const char *dialect_name(PyObject *self) {
    return knum_dialect_name(((Context *)self)->settings.dialect);
}

static PyObject *get_dialect(PyObject *self, void *Py_UNUSED(closure)) {
    return PyUnicode_FromString(dialect_name(self));
}

static PyObject *get_max_bits(PyObject *self, void *Py_UNUSED(closure)) {
    return PyLong_FromUnsignedLongLong(((Context *)self)->settings.max_bits);
}

static PyObject *get_precision(PyObject *self, void *Py_UNUSED(closure)) {
    return PyLong_FromUnsignedLongLong(((Context *)self)->settings.precision.bits);
}

static PyObject *get_rounding(PyObject *self, void *Py_UNUSED(closure)) {
    return PyUnicode_FromString(rounding_name(((Context *)self)->settings.precision.rounding));
}

static PyObject *context_repr(PyObject *self) {
    return PyUnicode_FromFormat("<Context %s>", dialect_name(self));
}

static PyMethodDef context_methods[] = {
    {"call", METHOD(call), METH_FASTCALL | METH_KEYWORDS,
     DOC("call($self, name, /, *arguments, cycle=0)",
         "Applies a procedure or reads a constant. The last `cycle` arguments repeat for ever.")},
    {"names", METHOD(list_names), METH_VARARGS | METH_KEYWORDS,
     DOC("names($self, /, *, borrowed=False)",
         "The names in the dialect's manual, in order; with `borrowed`, all that `call` takes.")},
    {"__reduce__", refuse_copy, METH_NOARGS, DOC("__reduce__($self, /)", "Raises TypeError.")},
    {0},
};

static PyGetSetDef context_attributes[] = {
    {"dialect", get_dialect, NULL, "The dialect's name.", NULL},
    {"max_bits", get_max_bits, NULL, "The most bits in any integer inside a result.", NULL},
    {"precision", get_precision, NULL, "The bits of an inexact result from exact arguments.", NULL},
    {"rounding", get_rounding, NULL, "How singles and long floats round.", NULL},
    {"__dict__", PyObject_GenericGetDict, PyObject_GenericSetDict, NULL, NULL},
    {0},
};

static PyTypeObject context_type = {
    STATIC_TYPE,
    .tp_name = "knum.Context",
    .tp_doc = DOC(
        "Context(dialect='r7rs', *, max_bits=1073741824, seed=None, strict=False, "
        "narrow=False, precision=53, rounding='half-even')",
        "A dialect, with a size limit, a precision, flags and a random state. Threads may share one."),
    .tp_basicsize = sizeof(Context),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_HAVE_GC,
    .tp_dictoffset = offsetof(Context, attributes),
    .tp_weaklistoffset = offsetof(Context, weak_references),
    .tp_new = context_new,
    .tp_init = context_init,
    .tp_traverse = context_traverse,
    .tp_clear = context_clear,
    .tp_dealloc = context_free,
    .tp_repr = context_repr,
    .tp_methods = context_methods,
    .tp_getset = context_attributes,
};

static void count_fork(void) { generation++; }

int context_start(PyObject *module) {
    static int counts_forks;
    if (!counts_forks && !(counts_forks = !pthread_atfork(NULL, NULL, count_fork))) {
        PyErr_NoMemory();
        return -1;
    }
    return PyModule_AddType(module, &context_type);
}
