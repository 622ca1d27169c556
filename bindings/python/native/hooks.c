/* What other libraries ask of a foreign number. Each hook's closure names its helper in
 * _foreign.py. */
#include "number.h"

#include <opcode.h>

static PyObject *get_method(PyObject *self, void *name) {
    PyObject *function = helper(name);
    return function ? PyMethod_New(function, self) : NULL;
}

static PyObject *get_value(PyObject *self, void *name) { return call_helper(name, "(O)", self); }

/* Whether the running instruction is an arithmetic operator. */
static int is_in_operator(void) {
    PyFrameObject *frame = PyEval_GetFrame();
    int offset = frame ? PyFrame_GetLasti(frame) : -1;
    if (offset < 0) return 0;
    PyCodeObject *code = PyFrame_GetCode(frame);
    PyObject *instructions = PyCode_GetCode(code);
    int answer = instructions ? (uint8_t)PyBytes_AS_STRING(instructions)[offset] == BINARY_OP : -1;
    Py_XDECREF(instructions);
    Py_DECREF(code);
    return answer;
}

/* gmpy2's constructors and its operators look for the same hook, and with it `mpz(3) ** n` is a
 * float. An operator finds none, and so leaves the work to Number's own. */
static PyObject *get_outside_operators(PyObject *self, void *name) {
    int hidden = is_in_operator();
    if (hidden > 0) PyErr_SetString(PyExc_AttributeError, "gmpy2's operators get no hook");
    return hidden ? NULL : get_method(self, name);
}

#define SYMPY \
    { "_sympy_", get_method, NULL, NULL, "to_sympy" }
#define MPMATH \
    { "_mpmath_", get_method, NULL, NULL, "to_mpmath" }
#define GMPY2(type) \
    { "__" type "__", get_outside_operators, NULL, NULL, "to_" type }

/* An integer has no `__mpz__`: gmpy2 2.3 reads a shift count that has it as 0, and can abort. */
static PyGetSetDef integer_hooks[] = {
    SYMPY, MPMATH, GMPY2("mpq"), {"_mpf_", get_value, NULL, NULL, "to_mpf"}, {0}};
static PyGetSetDef ratio_hooks[] = {SYMPY, MPMATH, GMPY2("mpq"), {0}};
static PyGetSetDef real_hooks[] = {SYMPY, MPMATH, GMPY2("mpfr"), {0}};
static PyGetSetDef complex_hooks[] = {SYMPY, MPMATH, GMPY2("mpc"), {0}};
static PyGetSetDef sized_complex_hooks[] = {
    SYMPY, MPMATH, GMPY2("mpc"), {"_mpc_", get_value, NULL, NULL, "to_mpf_pair"}, {0}};
static PyGetSetDef exact_complex_hooks[] = {SYMPY, MPMATH, {0}};

PyGetSetDef *const kind_hooks[KINDS] = {
    [INTEGER] = integer_hooks,
    [RATIO] = ratio_hooks,
    [FLOAT] = real_hooks,
    [COMPLEX] = complex_hooks,
    [EXACT_COMPLEX] = exact_complex_hooks,
    [KERNEL_REAL] = real_hooks,
    [SIZED_FLOAT] = real_hooks,
    [SIZED_COMPLEX] = sized_complex_hooks,
};
