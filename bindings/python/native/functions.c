/* The package's plain functions. Each has its C function's name and R7RS's meaning. */
#include "procedures.h"

/* The name, the shape of its C function, the parameters and the docstring. */
#define ON_NUMBERS(F)                                                                        \
    F(sqrt, of_one, "z, /", "The principal square root.")                                    \
    F(cbrt, of_one, "x, /", "The real cube root.")                                           \
    F(hypot, of_two, "x, y, /", "The distance of (x, y) from the origin.")                   \
    F(exp, of_one, "z, /", "e to the power z.")                                              \
    F(expm1, of_one, "x, /", "exp(x) - 1, with no digits lost near zero.")                   \
    F(log1p, of_one, "x, /", "log(1 + x), with no digits lost near zero.")                   \
    F(log2, of_one, "x, /", "The logarithm in base 2.")                                      \
    F(log10, of_one, "x, /", "The logarithm in base 10.")                                    \
    F(sin, of_one, "z, /", "The sine.")                                                      \
    F(cos, of_one, "z, /", "The cosine.")                                                    \
    F(tan, of_one, "z, /", "The tangent.")                                                   \
    F(asin, of_one, "z, /", "The inverse sine.")                                             \
    F(acos, of_one, "z, /", "The inverse cosine.")                                           \
    F(atan, of_one, "z, /", "The inverse tangent.")                                          \
    F(atan2, of_two, "y, x, /", "The angle of the point (x, y).")                            \
    F(sinh, of_one, "z, /", "The hyperbolic sine.")                                          \
    F(cosh, of_one, "z, /", "The hyperbolic cosine.")                                        \
    F(tanh, of_one, "z, /", "The hyperbolic tangent.")                                       \
    F(asinh, of_one, "z, /", "The inverse hyperbolic sine.")                                 \
    F(acosh, of_one, "z, /", "The inverse hyperbolic cosine.")                               \
    F(atanh, of_one, "z, /", "The inverse hyperbolic tangent.")                              \
    F(expt_mod, of_three, "base, exponent, m, /", "The power modulo m, with the sign of m.") \
    F(inverse_mod, of_two, "a, m, /", "The number whose product with a is 1 modulo m.")      \
    F(extended_gcd, triple_of_two, "a, b, /",                                                \
      "g, s and t, where g == gcd(a, b) == s * a + t * b.")                                  \
    F(jacobi, of_two, "a, n, /", "The Jacobi symbol, for an odd and positive n.")            \
    F(is_prime, test_one, "n, /", "Certain below 2**64, and the Baillie-PSW test above.")    \
    F(next_prime, of_one, "n, /", "The least number above n that is_prime accepts.")         \
    F(exact_integer_sqrt, pair_of_one, "n, /", "The square root and the rest.")              \
    F(exact_integer_root, pair_of_two, "n, k, /", "The kth root and the rest.")              \
    F(integer_log, of_two, "n, base, /", "The greatest k with base**k <= n.")                \
    F(is_perfect_square, test_one, "n, /", "Whether n is an integer's square.")              \
    F(factorial, of_one, "n, /", "The product of the integers from 1 to n.")                 \
    F(binomial, of_two, "n, k, /", "n choose k.")                                            \
    F(ceiling_divide, pair_of_two, "a, b, /", "As divmod, but the quotient is rounded up.")  \
    F(ceiling_quotient, of_two, "a, b, /", "a / b rounded up.")                              \
    F(ceiling_remainder, of_two, "a, b, /", "What ceiling_quotient leaves.")                 \
    F(round_divide, pair_of_two, "a, b, /", "As divmod, but rounded half to even.")          \
    F(round_quotient, of_two, "a, b, /", "a / b rounded half to even.")                      \
    F(round_remainder, of_two, "a, b, /", "What round_quotient leaves.")                     \
    F(bitwise_nand, of_two, "a, b, /", "~(a & b).")                                          \
    F(bitwise_nor, of_two, "a, b, /", "~(a | b).")                                           \
    F(bitwise_andc1, of_two, "a, b, /", "~a & b.")                                           \
    F(bitwise_andc2, of_two, "a, b, /", "a & ~b.")                                           \
    F(bitwise_orc1, of_two, "a, b, /", "~a | b.")                                            \
    F(bitwise_orc2, of_two, "a, b, /", "a | ~b.")                                            \
    F(logtest, test_two, "a, b, /", "Whether any bit is set in both.")

#define ON_MANY(F)                         \
    F(gcd, "The greatest common divisor.") \
    F(lcm, "The least common multiple.")   \
    F(bitwise_eqv, "~(a ^ b), of each argument in turn.")

#define ON_FLOAT(F)                                           \
    F(erf, "The error function of a float.")                  \
    F(erfc, "1 - erf(x), with no digits lost for a large x.") \
    F(gamma, "The gamma function of a float.")                \
    F(lgamma, "The natural logarithm of abs(gamma(x)).")

INLINE int check_count(const char *name, Py_ssize_t count, Py_ssize_t wanted) {
    if (LIKELY(count == wanted)) return 0;
    raise_error(knum_make_error(KNUM_ERR_ARITY), name);
    return -1;
}

INLINE knum_t from_answer(knum_ctx *ctx, int answer) {
    return answer >= 0 ? knum_from_bool(answer) : knum_ctx_last_error(ctx);
}

/* A way to call the C functions of one type. `statement` takes its arguments from `x`, and leaves
 * `results` handles in `out`, the first of which shows any error. */
#define SHAPE(shape, wanted, results, Result, parameters, statement)                    \
    static PyObject *shape(PyObject *const *args, Py_ssize_t count, const char *name,   \
                           Result(*function) parameters) {                              \
        Arguments arguments;                                                            \
        knum_t out[results];                                                            \
        if (check_count(name, count, wanted) < 0 ||                                     \
            arguments_open(&arguments, args, (size_t)(wanted), BOOLS_ARE_INTEGERS) < 0) \
            return NULL;                                                                \
        const knum_t *x = arguments.values;                                             \
        Worker *worker = operators.first;                                               \
        knum_ctx *ctx = worker->ctx;                                                    \
        statement;                                                                      \
        finish(worker);                                                                 \
        arguments_close(&arguments);                                                    \
        if (knum_status_of(*out) != KNUM_OK) return raise_error(*out, name);            \
        return results == 1 ? object_from(*out) : tuple_from(out, results);             \
    }

SHAPE(of_one, 1, 1, knum_t, (knum_ctx *, knum_t), *out = function(ctx, x[0]))
SHAPE(of_two, 2, 1, knum_t, (knum_ctx *, knum_t, knum_t), *out = function(ctx, x[0], x[1]))
SHAPE(of_three, 3, 1, knum_t, (knum_ctx *, knum_t, knum_t, knum_t),
      *out = function(ctx, x[0], x[1], x[2]))
SHAPE(of_many, count, 1, knum_t, (knum_ctx *, const knum_t *, size_t),
      *out = function(ctx, x, (size_t)count))
SHAPE(test_one, 1, 1, int, (knum_ctx *, knum_t), *out = from_answer(ctx, function(ctx, x[0])))
SHAPE(test_two, 2, 1, int, (knum_ctx *, knum_t, knum_t),
      *out = from_answer(ctx, function(ctx, x[0], x[1])))
SHAPE(pair_of_one, 1, 2, knum_status, (knum_ctx *, knum_t, knum_t *, knum_t *),
      function(ctx, x[0], out, out + 1))
SHAPE(pair_of_two, 2, 2, knum_status, (knum_ctx *, knum_t, knum_t, knum_t *, knum_t *),
      function(ctx, x[0], x[1], out, out + 1))
SHAPE(triple_of_two, 2, 3, knum_status, (knum_ctx *, knum_t, knum_t, knum_t *, knum_t *, knum_t *),
      function(ctx, x[0], x[1], out, out + 1, out + 2))

#define FUNCTION(name)                                                               \
    static PyObject *call_##name(PyObject *Py_UNUSED(module), PyObject *const *args, \
                                 Py_ssize_t count)

#define DEFINE_ON_NUMBERS(name, shape, parameters, text) \
    FUNCTION(name) { return shape(args, count, #name, knum_##name); }

#define DEFINE_ON_MANY(name, text)                                        \
    FUNCTION(name) {                                                      \
        return count == 2 ? of_two(args, count, #name, knum_##name)       \
                          : of_many(args, count, #name, knum_##name##_n); \
    }

ON_NUMBERS(DEFINE_ON_NUMBERS)
ON_MANY(DEFINE_ON_MANY)

FUNCTION(log) {
    return count == 2 ? of_two(args, count, "log", knum_log_base)
                      : of_one(args, count, "log", knum_log);
}

static knum_t root_alone(knum_ctx *ctx, knum_t n) {
    knum_t root, rest;
    knum_exact_integer_sqrt(ctx, n, &root, &rest);
    knum_release(rest);
    return root;
}

FUNCTION(isqrt) { return of_one(args, count, "isqrt", root_alone); }

static int to_doubles(const char *name, PyObject *const *args, Py_ssize_t count, double *values,
                      Py_ssize_t wanted) {
    if (check_count(name, count, wanted) < 0) return -1;
    for (Py_ssize_t index = 0; index < wanted; index++)
        if ((values[index] = PyFloat_AsDouble(args[index])) == -1 && PyErr_Occurred()) return -1;
    return 0;
}

#define DEFINE_ON_FLOAT(name, text)                                 \
    FUNCTION(name) {                                                \
        double x;                                                   \
        if (to_doubles(#name, args, count, &x, 1) < 0) return NULL; \
        return PyFloat_FromDouble(knum_fl_##name(x));               \
    }

ON_FLOAT(DEFINE_ON_FLOAT)

FUNCTION(fma) {
    double x[3];
    if (to_doubles("fma", args, count, x, 3) < 0) return NULL;
    return PyFloat_FromDouble(knum_fl_fma(x[0], x[1], x[2]));
}

#define ROW(name, parameters, text) \
    {#name, METHOD(call_##name), METH_FASTCALL, DOC(#name "(" parameters ")", text)},
#define ROW_ON_NUMBERS(name, shape, parameters, text) ROW(name, parameters, text)
#define ROW_ON_MANY(name, text) ROW(name, "*integers", text)
#define ROW_ON_FLOAT(name, text) ROW(name, "x, /", text)

/* clang-format off */
static PyMethodDef functions[] = {
    ON_NUMBERS(ROW_ON_NUMBERS)
    ON_MANY(ROW_ON_MANY)
    ON_FLOAT(ROW_ON_FLOAT)
    ROW(log, "z, base=..., /", "The logarithm, which is natural unless a base is given.")
    ROW(isqrt, "n, /", "The square root, rounded down.")
    ROW(fma, "x, y, z, /", "x * y + z on floats, with one rounding.")
    {0},
};
/* clang-format on */

int functions_start(PyObject *module) { return add_public_functions(module, functions); }
