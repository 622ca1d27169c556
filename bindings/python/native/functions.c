/* The package's plain functions. Each has its C function's name and R7RS's meaning. */
#include "procedures.h"

#define ANY PY_SSIZE_T_MAX

/* The name, the table's name, the least and most arguments, the parameters and the docstring. */
#define ON_NUMBERS(F)                                                                            \
    F(sqrt, "sqrt", 1, 1, "z, /", "The principal square root.")                                  \
    F(cbrt, "cbrt", 1, 1, "x, /", "The real cube root.")                                         \
    F(hypot, "hypot", 2, 2, "x, y, /", "The distance of (x, y) from the origin.")                \
    F(exp, "exp", 1, 1, "z, /", "e to the power z.")                                             \
    F(expm1, "expm1", 1, 1, "x, /", "exp(x) - 1, with no digits lost near zero.")                \
    F(log, "log", 1, 2, "z, base=..., /",                                                        \
      "The logarithm, which is natural unless a base is given.")                                 \
    F(log1p, "log1p", 1, 1, "x, /", "log(1 + x), with no digits lost near zero.")                \
    F(log2, "log2", 1, 1, "x, /", "The logarithm in base 2.")                                    \
    F(log10, "log10", 1, 1, "x, /", "The logarithm in base 10.")                                 \
    F(sin, "sin", 1, 1, "z, /", "The sine.")                                                     \
    F(cos, "cos", 1, 1, "z, /", "The cosine.")                                                   \
    F(tan, "tan", 1, 1, "z, /", "The tangent.")                                                  \
    F(asin, "asin", 1, 1, "z, /", "The inverse sine.")                                           \
    F(acos, "acos", 1, 1, "z, /", "The inverse cosine.")                                         \
    F(atan, "atan", 1, 1, "z, /", "The inverse tangent.")                                        \
    F(atan2, "atan", 2, 2, "y, x, /", "The angle of the point (x, y).")                          \
    F(sinh, "sinh", 1, 1, "z, /", "The hyperbolic sine.")                                        \
    F(cosh, "cosh", 1, 1, "z, /", "The hyperbolic cosine.")                                      \
    F(tanh, "tanh", 1, 1, "z, /", "The hyperbolic tangent.")                                     \
    F(asinh, "asinh", 1, 1, "z, /", "The inverse hyperbolic sine.")                              \
    F(acosh, "acosh", 1, 1, "z, /", "The inverse hyperbolic cosine.")                            \
    F(atanh, "atanh", 1, 1, "z, /", "The inverse hyperbolic tangent.")                           \
    F(gcd, "gcd", 0, ANY, "*integers", "The greatest common divisor.")                           \
    F(lcm, "lcm", 0, ANY, "*integers", "The least common multiple.")                             \
    F(expt_mod, "expt-mod", 3, 3, "base, exponent, m, /",                                        \
      "The power modulo m, with the sign of m.")                                                 \
    F(inverse_mod, "inverse-mod", 2, 2, "a, m, /",                                               \
      "The number whose product with a is 1 modulo m.")                                          \
    F(jacobi, "jacobi", 2, 2, "a, n, /", "The Jacobi symbol, for an odd and positive n.")        \
    F(is_prime, "prime?", 1, 1, "n, /", "Certain below 2**64, and the Baillie-PSW test above.")  \
    F(next_prime, "next-prime", 1, 1, "n, /", "The least number above n that is_prime accepts.") \
    F(exact_integer_sqrt, "exact-integer-sqrt", 1, 1, "n, /", "The square root and the rest.")   \
    F(exact_integer_root, "exact-integer-root", 2, 2, "n, k, /", "The kth root and the rest.")   \
    F(integer_log, "integer-log", 2, 2, "n, base, /", "The greatest k with base**k <= n.")       \
    F(is_perfect_square, "perfect-square?", 1, 1, "n, /", "Whether n is an integer's square.")   \
    F(factorial, "factorial", 1, 1, "n, /", "The product of the integers from 1 to n.")          \
    F(binomial, "binomial", 2, 2, "n, k, /", "n choose k.")                                      \
    F(ceiling_divide, "ceiling/", 2, 2, "a, b, /", "As divmod, but the quotient is rounded up.") \
    F(ceiling_quotient, "ceiling-quotient", 2, 2, "a, b, /", "a / b rounded up.")                \
    F(ceiling_remainder, "ceiling-remainder", 2, 2, "a, b, /", "What ceiling_quotient leaves.")  \
    F(round_divide, "round/", 2, 2, "a, b, /", "As divmod, but rounded half to even.")           \
    F(round_quotient, "round-quotient", 2, 2, "a, b, /", "a / b rounded half to even.")          \
    F(round_remainder, "round-remainder", 2, 2, "a, b, /", "What round_quotient leaves.")        \
    F(bitwise_eqv, "bitwise-eqv", 0, ANY, "*integers", "~(a ^ b), of each argument in turn.")    \
    F(bitwise_nand, "bitwise-nand", 2, 2, "a, b, /", "~(a & b).")                                \
    F(bitwise_nor, "bitwise-nor", 2, 2, "a, b, /", "~(a | b).")                                  \
    F(bitwise_andc1, "bitwise-andc1", 2, 2, "a, b, /", "~a & b.")                                \
    F(bitwise_andc2, "bitwise-andc2", 2, 2, "a, b, /", "a & ~b.")                                \
    F(bitwise_orc1, "bitwise-orc1", 2, 2, "a, b, /", "~a | b.")                                  \
    F(bitwise_orc2, "bitwise-orc2", 2, 2, "a, b, /", "a | ~b.")                                  \
    F(logtest, "logtest", 2, 2, "a, b, /", "Whether any bit is set in both.")

#define ON_FLOAT(F)                                           \
    F(erf, "The error function of a float.")                  \
    F(erfc, "1 - erf(x), with no digits lost for a large x.") \
    F(gamma, "The gamma function of a float.")                \
    F(lgamma, "The natural logarithm of abs(gamma(x)).")

static int check_count(const char *name, Py_ssize_t count, Py_ssize_t least, Py_ssize_t most) {
    if (LIKELY(least <= count && count <= most)) return 0;
    raise_error(knum_make_error(KNUM_ERR_ARITY), name);
    return -1;
}

typedef struct {
    const char *name, *entry;
    Py_ssize_t least, most;
    /* These two are found at the first call. */
    const knum_procedure *procedure;
    int result_count;
} Function;

static int apply(Function *function, PyObject *const *args, Py_ssize_t count, knum_t *results) {
    Arguments arguments;
    if (!LIKELY(function->procedure)) {
        function->procedure = knum_procedure_find(NULL, function->entry, strlen(function->entry));
        function->result_count = knum_procedure_result_count(function->procedure);
    }
    if (check_count(function->name, count, function->least, function->most) < 0 ||
        arguments_open(&arguments, args, (size_t)count, BOOLS_ARE_INTEGERS) < 0)
        return -1;
    Worker *worker = operators.first;
    knum_status status =
        knum_apply(worker->ctx, function->procedure, arguments.values, arguments.count, results);
    finish(worker);
    arguments_close(&arguments);
    if (status != KNUM_OK) raise_error(results[0], function->name);
    return status;
}

static PyObject *evaluate(Function *function, PyObject *const *args, Py_ssize_t count) {
    knum_t results[KNUM_MAX_RESULTS];
    if (apply(function, args, count, results) < 0) return NULL;
    return function->result_count == 1 ? object_from(results[0]) : tuple_from(results, 2);
}

#define FUNCTION(name)                                                               \
    static PyObject *call_##name(PyObject *Py_UNUSED(module), PyObject *const *args, \
                                 Py_ssize_t count)

#define DEFINE_ON_NUMBERS(name, entry, least, most, parameters, text)    \
    FUNCTION(name) {                                                     \
        static Function function = {#name, entry, least, most, NULL, 0}; \
        return evaluate(&function, args, count);                         \
    }

ON_NUMBERS(DEFINE_ON_NUMBERS)

FUNCTION(isqrt) {
    static Function function = {"isqrt", "exact-integer-sqrt", 1, 1, NULL, 0};
    knum_t results[KNUM_MAX_RESULTS];
    if (apply(&function, args, count, results) < 0) return NULL;
    knum_release(results[1]);
    return integer_from(results[0]);
}

/* The table's entry lacks the gcd. */
FUNCTION(extended_gcd) {
    Arguments arguments;
    knum_t results[3];
    if (check_count("extended_gcd", count, 2, 2) < 0 ||
        arguments_open(&arguments, args, 2, BOOLS_ARE_INTEGERS) < 0)
        return NULL;
    Worker *worker = operators.first;
    knum_status status = knum_extended_gcd(worker->ctx, arguments.values[0], arguments.values[1],
                                           &results[0], &results[1], &results[2]);
    finish(worker);
    arguments_close(&arguments);
    return status == KNUM_OK ? tuple_from(results, 3) : raise_error(results[0], "extended_gcd");
}

static int to_doubles(const char *name, PyObject *const *args, Py_ssize_t count, double *values,
                      Py_ssize_t wanted) {
    if (check_count(name, count, wanted, wanted) < 0) return -1;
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
#define ROW_ON_NUMBERS(name, entry, least, most, parameters, text) ROW(name, parameters, text)
#define ROW_ON_FLOAT(name, text) ROW(name, "x, /", text)

/* clang-format off */
static PyMethodDef functions[] = {
    ON_NUMBERS(ROW_ON_NUMBERS)
    ON_FLOAT(ROW_ON_FLOAT)
    ROW(isqrt, "n, /", "The square root, rounded down.")
    ROW(extended_gcd, "a, b, /", "g, s and t, where g == gcd(a, b) == s * a + t * b.")
    ROW(fma, "x, y, z, /", "x * y + z on floats, with one rounding.")
    {0},
};
/* clang-format on */

int functions_start(PyObject *module) { return add_public_functions(module, functions); }
