/* `format_number`, `round_to_places` and `read_number`. */
#include "procedures.h"

/* In the order of their codes. */
static const char *const modes[] = {
    "half-even", "half-away", "half-toward-zero", "floor", "ceiling", "truncate", "away", NULL};
static const char *const syntaxes[] = {"c", "json", "javascript", "python", "lua", NULL};
static const uint32_t syntax_flags[] = {KNUM_SYNTAX_C, KNUM_SYNTAX_JSON, KNUM_SYNTAX_JAVASCRIPT,
                                        KNUM_SYNTAX_PYTHON, KNUM_SYNTAX_LUA};

static int index_in(const char *const *names, const char *name, const char *what) {
    for (int index = 0; names[index]; index++)
        if (!strcmp(names[index], name)) return index;
    PyErr_Format(PyExc_ValueError, "no %s is called '%.100s'", what, name);
    return -1;
}

int rounding_named(const char *name) { return index_in(modes, name, "rounding mode"); }

const char *rounding_name(knum_rounding mode) { return modes[mode]; }

/* An owned handle, or KNUM_NULL. */
static knum_t argument_of(PyObject *object) {
    PyObject *number =
        PyUnicode_Check(object) ? NULL : PyObject_CallOneArg((PyObject *)&number_type, object);
    knum_t x = number ? knum_retain(value_of(number)) : KNUM_NULL;
    if (!number && !PyErr_Occurred()) PyErr_SetString(PyExc_TypeError, "a string is not a number");
    Py_XDECREF(number);
    return x;
}

knum_t write_conversion(Pool *pool, knum_t x, const char *text, size_t length,
                        const knum_style *style) {
    Worker *worker = pool->first;
    knum_t written = knum_format_to_text(worker->ctx, x, text, length, style);
    finish(worker);
    return written;
}

knum_t round_to(knum_t x, Py_ssize_t places, knum_rounding mode) {
    /* A number that exists already may be too long for the operators. */
    Worker *worker =
        (knum_heap_size(x) > KNUM_DEFAULT_MAX_BITS / 8 ? &unlimited : &operators)->first;
    knum_t rounded = knum_round_to_places(worker->ctx, x, places, mode);
    finish(worker);
    return rounded;
}

static int to_separator(PyObject *object, void *separator) {
    Py_ssize_t length = PyUnicode_Check(object) ? PyUnicode_GET_LENGTH(object) : 2;
    if (length > 1) PyErr_SetString(PyExc_TypeError, "a separator is one character, or none");
    *(uint32_t *)separator = length == 1 ? PyUnicode_READ_CHAR(object, 0) : 0;
    return length <= 1;
}

static PyObject *format_number(PyObject *Py_UNUSED(module), PyObject *args, PyObject *keywords) {
    static char *names[] = {"", "template", "rounding", "separator", "group", "mark", NULL};
    PyObject *object;
    const char *text = NULL, *rounding = *modes;
    Py_ssize_t length = 0;
    knum_style style = {0};
    int group = 3, mark = '.', mode;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O|z#$sO&iC:format_number", names, &object,
                                     &text, &length, &rounding, to_separator, &style.separator,
                                     &group, &mark) ||
        (mode = rounding_named(rounding)) < 0)
        return NULL;
    if (group < 1) return PyErr_Format(PyExc_ValueError, "a group has at least one digit");
    style.rounding = (uint32_t)mode, style.group = (uint32_t)group, style.mark = (uint32_t)mark;
    if (!text) text = "%f", length = 2, style.flags = KNUM_STYLE_SHORTEST;
    knum_t x = argument_of(object);
    if (!x) return NULL;
    knum_t written = write_conversion(&operators, x, text, (size_t)length, &style);
    knum_release(x);
    return knum_status_of(written) ? raise_error(written, "format_number") : to_str(written);
}

static PyObject *round_to_places(PyObject *Py_UNUSED(module), PyObject *args, PyObject *keywords) {
    static char *names[] = {"", "places", "rounding", NULL};
    PyObject *object, *count;
    const char *rounding = *modes;
    int mode;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "OO|s:round_to_places", names, &object, &count,
                                     &rounding) ||
        (mode = rounding_named(rounding)) < 0)
        return NULL;
    Py_ssize_t places = PyNumber_AsSsize_t(count, NULL);
    knum_t x = places == -1 && PyErr_Occurred() ? KNUM_NULL : argument_of(object);
    if (!x) return NULL;
    knum_t rounded = round_to(x, places, mode);
    knum_release(x);
    return knum_status_of(rounded) ? raise_error(rounded, "round_to_places") : number_from(rounded);
}

static PyObject *read_number(PyObject *Py_UNUSED(module), PyObject *args, PyObject *keywords) {
    static char *names[] = {"", "syntax", "exact", NULL};
    const char *text, *name = "python";
    Py_ssize_t length;
    int is_exact = 0, syntax;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "s#|s$p:read_number", names, &text, &length,
                                     &name, &is_exact) ||
        (syntax = index_in(syntaxes, name, "syntax")) < 0)
        return NULL;
    Worker *worker = worker_in_force(&operators);
    uint32_t flags = syntax_flags[syntax] | (is_exact ? KNUM_SYNTAX_EXACT : 0);
    knum_t x = knum_read_number(worker->ctx, text, (size_t)length, flags, NULL);
    finish(worker);
    return number_from(x);
}

#define ROW(name, parameters, text) \
    { #name, METHOD(name), METH_VARARGS | METH_KEYWORDS, DOC(#name "(" parameters ")", text) }

PyMethodDef format_functions[] = {
    ROW(format_number,
        "x, /, template=None, *, rounding='half-even', separator='', group=3, mark='.'",
        "A real by one printf conversion; with none, in full and without an exponent."),
    ROW(round_to_places, "x, /, places, rounding='half-even'",
        "A real rounded to decimal places, with its exactness."),
    ROW(read_number, "text, /, syntax='python', *, exact=False",
        "The real that the text spells in 'c', 'json', 'javascript', 'python' or 'lua'."),
    {0},
};
