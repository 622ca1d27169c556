/* Python's operators.
 *
 * Exact numbers and Kernel's reals are knum's work. Where a plain float or complex takes part, the
 * operator is the built-in type's own, so that its zeros, infinities and exceptions are Python's.
 * A single or a long float comes before both, and goes to sized.c. */
#include "number.h"

typedef PyObject *(*OnOperands)(const Operand *a, const Operand *b);

APART PyObject *with_operands(OnOperands operate, PyObject *a, PyObject *b) {
    Operand operands[2];
    int found = operands_open(operands, (PyObject *[]){a, b}, 2);
    if (found <= 0) return decline(found);
    PyObject *result = operate(&operands[0], &operands[1]);
    operand_close(&operands[0]), operand_close(&operands[1]);
    return result;
}

static int has_plain(const Operand *a, const Operand *b) {
    return is_plain(a->kind) || is_plain(b->kind);
}

static int has_sized(const Operand *a, const Operand *b) {
    return is_sized(a->kind) || is_sized(b->kind);
}

static PyObject *by_python(binaryfunc operate, const Operand *a, const Operand *b) {
    PyObject *x = to_plain(a->kind, a->value);
    PyObject *y = x ? to_plain(b->kind, b->value) : NULL;
    PyObject *result = y ? operate(x, y) : NULL;
    Py_XDECREF(x);
    Py_XDECREF(y);
    return result;
}

APART PyObject *on_values(knum_t a, knum_t b, Binary operate) {
    return number_from(run_binary(&operators, operate, a, b));
}

static PyObject *by_knum(Binary operate, const Operand *a, const Operand *b) {
    return on_values(a->value, b->value, operate);
}

static PyObject *by_either(binaryfunc plain, Binary exact, const Operand *a, const Operand *b) {
    return has_plain(a, b) ? number_from_plain(by_python(plain, a, b)) : by_knum(exact, a, b);
}

/* A float's `+`, `-`, `*` and `/` are C's, which spares three objects. */
#define ON_OPERANDS(name, symbol, plain, exact, sized)                                          \
    static PyObject *name##_operands(const Operand *a, const Operand *b) {                      \
        double x, y;                                                                            \
        if (has_sized(a, b)) return sized;                                                      \
        if (!has_plain(a, b) || is_complex(a->kind) || is_complex(b->kind))                     \
            return by_either(plain, exact, a, b);                                               \
        if (to_double(a->value, &x) < 0 || to_double(b->value, &y) < 0) return NULL;            \
        return y == 0 ? by_either(plain, exact, a, b) : number_from(knum_from_f64(x symbol y)); \
    }

/* R7RS would divide by a bounded zero. */
static knum_t divide_unless_zero(knum_ctx *ctx, knum_t a, knum_t b) {
    if (knum_kind_of(b) == KNUM_KIND_BOUNDED && knum_is_zero(ctx, b) == 1)
        return knum_make_error(KNUM_ERR_DIVIDE_BY_ZERO);
    return knum_divide(ctx, a, b);
}

ON_OPERANDS(add, +, PyNumber_Add, knum_add, sized_operate(knum_add, a, b))
ON_OPERANDS(subtract, -, PyNumber_Subtract, knum_sub, sized_operate(knum_sub, a, b))
ON_OPERANDS(multiply, *, PyNumber_Multiply, knum_mul, sized_operate(knum_mul, a, b))
ON_OPERANDS(divide, /, PyNumber_TrueDivide, divide_unless_zero, sized_divide(a, b))

/* It comes before conversion, which may overflow. */
static int check_reals(const Operand *a, const Operand *b) {
    if (!is_complex(a->kind) && !is_complex(b->kind)) return 0;
    PyErr_SetString(PyExc_TypeError, "//, % and divmod() take only real numbers");
    return -1;
}

static PyObject *quotient_operands(const Operand *a, const Operand *b) {
    if (check_reals(a, b) < 0) return NULL;
    if (has_sized(a, b)) return sized_quotient(a, b);
    return by_either(PyNumber_FloorDivide, knum_floor_quotient, a, b);
}

static PyObject *modulo_operands(const Operand *a, const Operand *b) {
    if (check_reals(a, b) < 0) return NULL;
    if (has_sized(a, b)) return sized_modulo(a, b);
    return by_either(PyNumber_Remainder, knum_floor_remainder, a, b);
}

/* An operator's slot: small integers, which the header computes in line, then the other exact
 * rationals, then whatever needs converting. `wrap` makes the Number of two integers' result. */
#define OPERATOR(name, exact, wrap)                                                              \
    APART PyObject *name##_small(knum_t x, knum_t y) {                                           \
        if (!knum_is_small(x) || !knum_is_small(y)) __builtin_unreachable();                     \
        Worker *worker = operators.first;                                                        \
        knum_t result = exact(worker->ctx, x, y);                                                \
        finish(worker);                                                                          \
        return wrap(result);                                                                     \
    }                                                                                            \
    APART PyObject *name##_integers(knum_t x, knum_t y) {                                        \
        return wrap(run_binary(&operators, exact, x, y));                                        \
    }                                                                                            \
    static PyObject *name(PyObject *a, PyObject *b) {                                            \
        knum_t x, y;                                                                             \
        if (LIKELY(is_at_hand(a, INTEGER, &x) && is_at_hand(b, INTEGER, &y)))                    \
            return knum_is_small(x) && knum_is_small(y) ? name##_small(x, y)                     \
                                                        : name##_integers(x, y);                 \
        if (is_at_hand(a, RATIO, &x) && is_at_hand(b, RATIO, &y)) return on_values(x, y, exact); \
        return with_operands(name##_operands, a, b);                                             \
    }

#define BIT_OPERATOR(name, exact)                                          \
    static PyObject *name##_operands(const Operand *a, const Operand *b) { \
        return by_knum(exact, a, b);                                       \
    }                                                                      \
    OPERATOR(name, exact, integer_from)

OPERATOR(add, knum_add, integer_from)
OPERATOR(subtract, knum_sub, integer_from)
OPERATOR(multiply, knum_mul, integer_from)
OPERATOR(divide, knum_divide, number_from)
OPERATOR(quotient, knum_floor_quotient, integer_from)
OPERATOR(modulo, knum_floor_remainder, integer_from)
BIT_OPERATOR(bits_and, knum_bitwise_and)
BIT_OPERATOR(bits_or, knum_bitwise_ior)
BIT_OPERATOR(bits_xor, knum_bitwise_xor)
BIT_OPERATOR(shift_left, knum_arithmetic_shift_left)
BIT_OPERATOR(shift_right, knum_arithmetic_shift_right)

static PyObject *divmod_exact(knum_t a, knum_t b) {
    knum_t whole, rest;
    Worker *worker = operators.first;
    knum_floor_divide(worker->ctx, a, b, &whole, &rest);
    finish(worker);
    PyObject *first = number_from(whole);
    if (!first) knum_release(rest);
    return first ? pair_of(first, number_from(rest)) : NULL;
}

static PyObject *divmod_operands(const Operand *a, const Operand *b) {
    if (check_reals(a, b) < 0) return NULL;
    if (has_sized(a, b)) return sized_divmod(a, b);
    if (!has_plain(a, b)) return divmod_exact(a->value, b->value);
    PyObject *floats = by_python(PyNumber_Divmod, a, b);
    if (!floats) return NULL;
    PyObject *first = number_from_plain(Py_NewRef(PyTuple_GET_ITEM(floats, 0)));
    PyObject *result =
        first ? pair_of(first, number_from_plain(Py_NewRef(PyTuple_GET_ITEM(floats, 1)))) : NULL;
    Py_DECREF(floats);
    return result;
}

static PyObject *divmod(PyObject *a, PyObject *b) {
    knum_t x, y;
    if (is_at_hand(a, RATIO, &x) && is_at_hand(b, RATIO, &y)) return divmod_exact(x, y);
    return with_operands(divmod_operands, a, b);
}

/* With Python's exceptions for a zero base and for overflow. */
static knum_t checked_power(knum_ctx *ctx, knum_t base, knum_t exponent) {
    knum_t result = knum_expt(ctx, base, exponent);
    if (knum_status_of(result) == KNUM_ERR_DOMAIN && knum_is_zero(ctx, base) == 1)
        return knum_make_error(KNUM_ERR_DIVIDE_BY_ZERO);
    if (knum_is_infinite(ctx, result) != 1 || knum_is_infinite(ctx, base) == 1 ||
        knum_is_infinite(ctx, exponent) == 1)
        return result;
    knum_release(result);
    return knum_make_error(knum_is_zero(ctx, base) ? KNUM_ERR_DIVIDE_BY_ZERO : KNUM_ERR_OVERFLOW);
}

static PyObject *plain_power(PyObject *a, PyObject *b) { return PyNumber_Power(a, b, Py_None); }

static PyObject *power_operands(const Operand *a, const Operand *b) {
    if (has_sized(a, b)) return sized_power(checked_power, a, b);
    if (has_plain(a, b)) return number_from_plain(by_python(plain_power, a, b));
    Worker *worker = worker_in_force(&operators);
    knum_t result = checked_power(worker->ctx, a->value, b->value);
    finish(worker);
    return number_from(result);
}

static PyObject *modular_power(PyObject *base, PyObject *exponent, PyObject *modulus) {
    Operand x[3];
    PyObject *result = NULL;
    int found = operands_open(x, (PyObject *[]){base, exponent, modulus}, 3);
    if (found <= 0) return decline(found);
    if (x[0].kind != INTEGER || x[1].kind != INTEGER || x[2].kind != INTEGER) {
        PyErr_SetString(PyExc_TypeError, "pow() with a modulus takes exact integers");
    } else if (knum_is_zero(NULL, x[2].value)) {
        PyErr_SetString(PyExc_ValueError, "pow() takes no modulus of zero");
    } else {
        Worker *worker = unlimited.first;
        knum_t residue = knum_expt_mod(worker->ctx, x[0].value, x[1].value, x[2].value);
        finish(worker);
        result = integer_from(residue);
    }
    for (int index = 0; index < 3; index++) operand_close(&x[index]);
    return result;
}

static PyObject *power(PyObject *a, PyObject *b, PyObject *modulus) {
    knum_t x, y;
    if (modulus != Py_None) return modular_power(a, b, modulus);
    if (is_at_hand(a, RATIO, &x) && is_at_hand(b, INTEGER, &y) && !knum_is_negative(NULL, y))
        return on_values(x, y, knum_expt);
    return with_operands(power_operands, a, b);
}

static PyObject *positive(PyObject *self) { return Py_NewRef(self); }

APART PyObject *negative(PyObject *self) {
    Worker *worker = unlimited.first;
    knum_t result = knum_negate(worker->ctx, value_of(self));
    finish(worker);
    if (!LIKELY(is_at_most(self, RATIO) && knum_status_of(result) == KNUM_OK))
        return number_from(result);
    return number_of_kind(kind_of(self), result);
}

APART PyObject *magnitude(PyObject *self) {
    knum_t value = value_of(self);
    if (!is_plain(kind_of(self))) {
        Worker *worker = worker_in_force(&unlimited);
        knum_t size = knum_magnitude(worker->ctx, value);
        finish(worker);
        return number_from(size);
    }
    PyObject *plain = to_plain(kind_of(self), value);
    PyObject *result = plain ? number_from_plain(PyNumber_Absolute(plain)) : NULL;
    Py_XDECREF(plain);
    return result;
}

static PyObject *absolute(PyObject *self) {
    if (!is_at_most(self, RATIO)) return magnitude(self);
    return knum_is_negative(NULL, value_of(self)) ? negative(self) : Py_NewRef(self);
}

static PyObject *invert(PyObject *self) {
    Worker *worker = unlimited.first;
    knum_t result = knum_bitwise_not(worker->ctx, value_of(self));
    finish(worker);
    return integer_from(result);
}

static int is_true(PyObject *self) {
    if (is_at_most(self, RATIO)) return value_of(self) != knum_from_i64(0);
    return (knum_is_zero)(NULL, value_of(self)) == 0;
}

static PyObject *as_float(PyObject *self) { return to_float(value_of(self)); }

PyNumberMethods number_operators = {
    .nb_add = add,
    .nb_subtract = subtract,
    .nb_multiply = multiply,
    .nb_true_divide = divide,
    .nb_floor_divide = quotient,
    .nb_remainder = modulo,
    .nb_divmod = divmod,
    .nb_power = power,
    .nb_and = bits_and,
    .nb_or = bits_or,
    .nb_xor = bits_xor,
    .nb_lshift = shift_left,
    .nb_rshift = shift_right,
    .nb_positive = positive,
    .nb_negative = negative,
    .nb_absolute = absolute,
    .nb_invert = invert,
    .nb_bool = is_true,
    .nb_int = number_int,
    .nb_float = as_float,
};
