/* Operators on singles and long floats. knum does the arithmetic, and the zeros, infinities and
 * exceptions are those of Python's float. */
#include "number.h"

#include <math.h>

static int is_zero(knum_t z) { return (knum_is_zero)(NULL, z) == 1; }
static int is_finite(knum_t z) { return knum_is_finite(NULL, z) == 1; }

int is_special(knum_t real) { return is_zero(real) || !is_finite(real); }

knum_t in_format_of(knum_t model, double x) {
    knum_view view;
    knum_t part = run_unary(&unlimited, knum_real_part, model);
    knum_kind kind = knum_kind_of(part);
    knum_release(part);
    if (kind == KNUM_KIND_SINGLE) return knum_from_f32((float)x);
    if (kind != KNUM_KIND_LONG_FLOAT) return knum_from_f64(x);
    /* In the default mode, 53 bits would mean a double. */
    Worker *worker = worker_at(KNUM_DIALECT_R7RS, KNUM_HIGHEST_MAX_BITS,
                               (Precision){DOUBLE_BITS, KNUM_ROUNDING_TRUNCATE});
    knum_t result = knum_to_precision(worker->ctx, knum_view_f64(&view, x), precision_of(model));
    finish(worker);
    return result;
}

static knum_t run(Binary operate, knum_t a, knum_t b) {
    Worker *worker = worker_in_force(&operators);
    knum_t result = operate(worker->ctx, a, b);
    finish(worker);
    return result;
}

static knum_t model_among(const Operand *a, const Operand *b) {
    return is_sized(a->kind) ? a->value : b->value;
}

/* R7RS's exact zero has no sign, and makes a product or a power exact. */
static knum_t operate_on(Binary operate, const Operand *a, const Operand *b) {
    knum_t none = knum_from_i64(0);
    if (a->value != none && b->value != none) return run(operate, a->value, b->value);
    knum_t zero = in_format_of(model_among(a, b), 0);
    knum_t result =
        run(operate, a->value == none ? zero : a->value, b->value == none ? zero : b->value);
    knum_release(zero);
    return result;
}

PyObject *sized_operate(Binary operate, const Operand *a, const Operand *b) {
    return number_from(operate_on(operate, a, b));
}

PyObject *sized_divide(const Operand *a, const Operand *b) {
    return is_zero(b->value) ? raise_status(KNUM_ERR_DIVIDE_BY_ZERO)
                             : sized_operate(knum_divide, a, b);
}

/* A double of the same class and sign. */
static double stand_in(knum_t real) {
    double x = NAN;
    if (!is_special(real)) return knum_is_negative(NULL, real) == 1 ? -1 : 1;
    knum_to_f64(NULL, real, &x);
    return x;
}

/* `x` in the wider of the operands' formats. */
static knum_t in_wider_format(const Operand *a, const Operand *b, double x) {
    if (!precision_of(a->value) || !precision_of(b->value))
        return in_format_of(model_among(a, b), x);
    knum_t first = in_format_of(a->value, x), second = in_format_of(b->value, 1);
    knum_t result = run(knum_mul, first, second);
    knum_release(first), knum_release(second);
    return result;
}

/* Takes over a result, and gives a zero that sign. */
static knum_t signed_as(knum_t result, double sign) {
    if (knum_status_of(result) != KNUM_OK || !is_zero(result)) return result;
    knum_t zero = in_format_of(result, copysign(0, sign));
    knum_release(result);
    return zero;
}

PyObject *sized_quotient(const Operand *a, const Operand *b) {
    double x = stand_in(a->value), y = stand_in(b->value);
    if (y == 0) return raise_status(KNUM_ERR_DIVIDE_BY_ZERO);
    if (!isfinite(x) || isnan(y)) return number_from(in_wider_format(a, b, NAN));
    if (isinf(y)) return number_from(in_wider_format(a, b, x * y < 0 ? -1 : x / y));
    return number_from(signed_as(operate_on(knum_floor_quotient, a, b), x / y));
}

PyObject *sized_modulo(const Operand *a, const Operand *b) {
    double x = stand_in(a->value), y = stand_in(b->value);
    if (y == 0) return raise_status(KNUM_ERR_DIVIDE_BY_ZERO);
    if (!isfinite(x) || isnan(y)) return number_from(in_wider_format(a, b, NAN));
    if (!isinf(y)) return number_from(signed_as(operate_on(knum_floor_remainder, a, b), y));
    if (x * y < 0) return number_from(in_wider_format(a, b, y));
    knum_t zero = in_wider_format(a, b, 0), rest = run(knum_add, a->value, zero);
    knum_release(zero);
    return number_from(signed_as(rest, y));
}

PyObject *sized_divmod(const Operand *a, const Operand *b) {
    PyObject *whole = sized_quotient(a, b);
    return whole ? pair_of(whole, sized_modulo(a, b)) : NULL;
}

PyObject *sized_power(Binary power, const Operand *a, const Operand *b) {
    if (!is_complex(a->kind) && !is_complex(b->kind) && is_zero(a->value) &&
        stand_in(b->value) == -INFINITY)
        return number_from(in_wider_format(a, b, INFINITY));
    knum_t result = operate_on(power, a, b);
    /* Only the powers of an exact 1 are still exact. */
    return number_from(result == knum_from_i64(1) ? in_wider_format(a, b, 1) : result);
}
