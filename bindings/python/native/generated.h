/* Generated from catalogue/ by `make generated`. Do not edit. */
/* clang-format off */

FLOAT_SHAPE(d_to_d, 1, (double), (x[0]))
FLOAT_SHAPE(ddd_to_d, 3, (double, double, double), (x[0], x[1], x[2]))
SHAPE(array_to_h, count, 1, knum_t, (knum_ctx *, const knum_t *, size_t), *out = function(ctx, x, (size_t)count))
SHAPE(h_to_b, 1, 1, int, (knum_ctx *, knum_t), *out = from_answer(ctx, function(ctx, x[0])))
SHAPE(h_to_h, 1, 1, knum_t, (knum_ctx *, knum_t), *out = function(ctx, x[0]))
SHAPE(h_to_hh, 1, 2, knum_status, (knum_ctx *, knum_t, knum_t *, knum_t *), function(ctx, x[0], out + 0, out + 1))
SHAPE(hh_to_b, 2, 1, int, (knum_ctx *, knum_t, knum_t), *out = from_answer(ctx, function(ctx, x[0], x[1])))
SHAPE(hh_to_h, 2, 1, knum_t, (knum_ctx *, knum_t, knum_t), *out = function(ctx, x[0], x[1]))
SHAPE(hh_to_hh, 2, 2, knum_status, (knum_ctx *, knum_t, knum_t, knum_t *, knum_t *), function(ctx, x[0], x[1], out + 0, out + 1))
SHAPE(hh_to_hhh, 2, 3, knum_status, (knum_ctx *, knum_t, knum_t, knum_t *, knum_t *, knum_t *), function(ctx, x[0], x[1], out + 0, out + 1, out + 2))
SHAPE(hhh_to_h, 3, 1, knum_t, (knum_ctx *, knum_t, knum_t, knum_t), *out = function(ctx, x[0], x[1], x[2]))

FUNCTION(acos) { return h_to_h(args, count, "acos", knum_acos); }
FUNCTION(acosh) { return h_to_h(args, count, "acosh", knum_acosh); }
FUNCTION(asin) { return h_to_h(args, count, "asin", knum_asin); }
FUNCTION(asinh) { return h_to_h(args, count, "asinh", knum_asinh); }
FUNCTION(atan) { return h_to_h(args, count, "atan", knum_atan); }
FUNCTION(atan2) { return hh_to_h(args, count, "atan2", knum_atan2); }
FUNCTION(atanh) { return h_to_h(args, count, "atanh", knum_atanh); }
FUNCTION(binomial) { return hh_to_h(args, count, "binomial", knum_binomial); }
FUNCTION(bitwise_andc1) { return hh_to_h(args, count, "bitwise_andc1", knum_bitwise_andc1); }
FUNCTION(bitwise_andc2) { return hh_to_h(args, count, "bitwise_andc2", knum_bitwise_andc2); }
FUNCTION(bitwise_eqv) { return count == 2 ? hh_to_h(args, count, "bitwise_eqv", knum_bitwise_eqv) : array_to_h(args, count, "bitwise_eqv", knum_bitwise_eqv_n); }
FUNCTION(bitwise_nand) { return hh_to_h(args, count, "bitwise_nand", knum_bitwise_nand); }
FUNCTION(bitwise_nor) { return hh_to_h(args, count, "bitwise_nor", knum_bitwise_nor); }
FUNCTION(bitwise_orc1) { return hh_to_h(args, count, "bitwise_orc1", knum_bitwise_orc1); }
FUNCTION(bitwise_orc2) { return hh_to_h(args, count, "bitwise_orc2", knum_bitwise_orc2); }
FUNCTION(cbrt) { return h_to_h(args, count, "cbrt", knum_cbrt); }
FUNCTION(ceiling_divide) { return hh_to_hh(args, count, "ceiling_divide", knum_ceiling_divide); }
FUNCTION(ceiling_quotient) { return hh_to_h(args, count, "ceiling_quotient", knum_ceiling_quotient); }
FUNCTION(ceiling_remainder) { return hh_to_h(args, count, "ceiling_remainder", knum_ceiling_remainder); }
FUNCTION(cos) { return h_to_h(args, count, "cos", knum_cos); }
FUNCTION(cosh) { return h_to_h(args, count, "cosh", knum_cosh); }
FUNCTION(erf) { return d_to_d(args, count, "erf", knum_fl_erf); }
FUNCTION(erfc) { return d_to_d(args, count, "erfc", knum_fl_erfc); }
FUNCTION(exact_integer_root) { return hh_to_hh(args, count, "exact_integer_root", knum_exact_integer_root); }
FUNCTION(exact_integer_sqrt) { return h_to_hh(args, count, "exact_integer_sqrt", knum_exact_integer_sqrt); }
FUNCTION(exp) { return h_to_h(args, count, "exp", knum_exp); }
FUNCTION(expm1) { return h_to_h(args, count, "expm1", knum_expm1); }
FUNCTION(expt_mod) { return hhh_to_h(args, count, "expt_mod", knum_expt_mod); }
FUNCTION(extended_gcd) { return hh_to_hhh(args, count, "extended_gcd", knum_extended_gcd); }
FUNCTION(factorial) { return h_to_h(args, count, "factorial", knum_factorial); }
FUNCTION(fma) { return ddd_to_d(args, count, "fma", knum_fl_fma); }
FUNCTION(gamma) { return d_to_d(args, count, "gamma", knum_fl_gamma); }
FUNCTION(gcd) { return count == 2 ? hh_to_h(args, count, "gcd", knum_gcd) : array_to_h(args, count, "gcd", knum_gcd_n); }
FUNCTION(hypot) { return hh_to_h(args, count, "hypot", knum_hypot); }
FUNCTION(integer_log) { return hh_to_h(args, count, "integer_log", knum_integer_log); }
FUNCTION(inverse_mod) { return hh_to_h(args, count, "inverse_mod", knum_inverse_mod); }
FUNCTION(is_perfect_square) { return h_to_b(args, count, "is_perfect_square", knum_is_perfect_square); }
FUNCTION(is_prime) { return h_to_b(args, count, "is_prime", knum_is_prime); }
FUNCTION(jacobi) { return hh_to_h(args, count, "jacobi", knum_jacobi); }
FUNCTION(lcm) { return count == 2 ? hh_to_h(args, count, "lcm", knum_lcm) : array_to_h(args, count, "lcm", knum_lcm_n); }
FUNCTION(lgamma) { return d_to_d(args, count, "lgamma", knum_fl_lgamma); }
FUNCTION(log) { return count == 2 ? hh_to_h(args, count, "log", knum_log_base) : h_to_h(args, count, "log", knum_log); }
FUNCTION(log10) { return h_to_h(args, count, "log10", knum_log10); }
FUNCTION(log1p) { return h_to_h(args, count, "log1p", knum_log1p); }
FUNCTION(log2) { return h_to_h(args, count, "log2", knum_log2); }
FUNCTION(logtest) { return hh_to_b(args, count, "logtest", knum_logtest); }
FUNCTION(next_prime) { return h_to_h(args, count, "next_prime", knum_next_prime); }
FUNCTION(round_divide) { return hh_to_hh(args, count, "round_divide", knum_round_divide); }
FUNCTION(round_quotient) { return hh_to_h(args, count, "round_quotient", knum_round_quotient); }
FUNCTION(round_remainder) { return hh_to_h(args, count, "round_remainder", knum_round_remainder); }
FUNCTION(sin) { return h_to_h(args, count, "sin", knum_sin); }
FUNCTION(single) { return h_to_h(args, count, "single", knum_single); }
FUNCTION(sinh) { return h_to_h(args, count, "sinh", knum_sinh); }
FUNCTION(sqrt) { return h_to_h(args, count, "sqrt", knum_sqrt); }
FUNCTION(tan) { return h_to_h(args, count, "tan", knum_tan); }
FUNCTION(tanh) { return h_to_h(args, count, "tanh", knum_tanh); }
FUNCTION(wrap_signed) { return hh_to_h(args, count, "wrap_signed", knum_wrap_signed); }
FUNCTION(wrap_unsigned) { return hh_to_h(args, count, "wrap_unsigned", knum_wrap_unsigned); }

static PyMethodDef generated_functions[] = {
    ROW(acos, "z, /", "The inverse cosine of z."),
    ROW(acosh, "z, /", "The inverse hyperbolic cosine of z."),
    ROW(asin, "z, /", "The inverse sine of z."),
    ROW(asinh, "z, /", "The inverse hyperbolic sine of z."),
    ROW(atan, "z, /", "The inverse tangent of z."),
    ROW(atan2, "y, x, /", "The angle of the point (x, y), from -pi to pi."),
    ROW(atanh, "z, /", "The inverse hyperbolic tangent of z."),
    ROW(binomial, "n, k, /", "n choose k: the product of the k integers from n down, over the factorial of k."),
    ROW(bitwise_andc1, "a, b, /", "The bits that are clear in a and set in b."),
    ROW(bitwise_andc2, "a, b, /", "The bits that are set in a and clear in b."),
    ROW(bitwise_eqv, "*n", "The bits that are clear in an even number of the arguments; -1 for none."),
    ROW(bitwise_nand, "a, b, /", "The bits that are not set in both a and b."),
    ROW(bitwise_nor, "a, b, /", "The bits that are set in neither a nor b."),
    ROW(bitwise_orc1, "a, b, /", "The bits that are clear in a or set in b."),
    ROW(bitwise_orc2, "a, b, /", "The bits that are set in a or clear in b."),
    ROW(cbrt, "x, /", "The real cube root of a real x, which has the sign of x."),
    ROW(ceiling_divide, "a, b, /", "a / b rounded toward plus infinity, and what is left."),
    ROW(ceiling_quotient, "a, b, /", "a / b rounded toward plus infinity."),
    ROW(ceiling_remainder, "a, b, /", "What is left when a / b is rounded toward plus infinity, with the sign opposite to that of b."),
    ROW(cos, "z, /", "The cosine of z."),
    ROW(cosh, "z, /", "The hyperbolic cosine of z."),
    ROW(erf, "x, /", "The error function of x."),
    ROW(erfc, "x, /", "1 less the error function of x."),
    ROW(exact_integer_root, "n, k, /", "The root of n of degree k >= 1, rounded toward zero, and what is left: n = root^k + rest."),
    ROW(exact_integer_sqrt, "k, /", "The integer square root of an exact k >= 0, and what is left: k = root * root + rest."),
    ROW(exp, "z, /", "e to the power z."),
    ROW(expm1, "x, /", "e to the power x, less 1, for a real x."),
    ROW(expt_mod, "base, exponent, m, /", "base to the power exponent, modulo m, with the sign of m."),
    ROW(extended_gcd, "a, b, /", "The greatest common divisor, and the least s and t for which gcd = s * a + t * b."),
    ROW(factorial, "n, /", "The product of the integers from 1 to n >= 0."),
    ROW(fma, "x, y, z, /", "x * y + z with one rounding, on every processor."),
    ROW(gamma, "x, /", "The gamma function of x."),
    ROW(gcd, "*n", "The greatest common divisor of the integers, never negative."),
    ROW(hypot, "x, y, /", "The distance of the point (x, y) from the origin, for reals."),
    ROW(integer_log, "n, base, /", "The greatest k with base^k <= n, for n >= 1 and base >= 2."),
    ROW(inverse_mod, "a, m, /", "The number whose product with a is 1 modulo m, with the sign of m."),
    ROW(is_perfect_square, "n, /", "Whether n is the square of an integer."),
    ROW(is_prime, "n, /", "Whether n is prime: certain below 2^64, and by the Baillie-PSW test from there on."),
    ROW(jacobi, "a, n, /", "The Jacobi symbol of a over n, which is odd and positive: -1, 0 or 1."),
    ROW(lcm, "*n", "The least common multiple of the integers, never negative."),
    ROW(lgamma, "x, /", "The natural logarithm of the gamma function's magnitude at x."),
    ROW(log, "z, base=..., /", "The natural logarithm of z. The logarithm of z in base base."),
    ROW(log10, "x, /", "The logarithm in base 10 of a real x."),
    ROW(log1p, "x, /", "The natural logarithm of 1 + x, for a real x."),
    ROW(log2, "x, /", "The logarithm in base 2 of a real x."),
    ROW(logtest, "a, b, /", "Whether any bit is set in both a and b."),
    ROW(next_prime, "n, /", "The least prime above n."),
    ROW(round_divide, "a, b, /", "a / b rounded to the nearest integer, ties to even, and what is left."),
    ROW(round_quotient, "a, b, /", "a / b rounded to the nearest integer, and in a tie to the even one."),
    ROW(round_remainder, "a, b, /", "What is left when a / b is rounded to the nearest integer, ties to even."),
    ROW(sin, "z, /", "The sine of z."),
    ROW(single, "z, /", "z rounded to an IEEE single, in one step."),
    ROW(sinh, "z, /", "The hyperbolic sine of z."),
    ROW(sqrt, "z, /", "The principal square root of z."),
    ROW(tan, "z, /", "The tangent of z."),
    ROW(tanh, "z, /", "The hyperbolic tangent of z."),
    ROW(wrap_signed, "n, width, /", "The lowest width bits of n, of which the last is the sign."),
    ROW(wrap_unsigned, "n, width, /", "The lowest width bits of n, as a number that is not negative."),
    {0},
};
