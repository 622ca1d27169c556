/* The elementary functions' exports, the manuals' examples and the dialects' differences.
 * Inexact values are MPFR's and MPC's. */
#include "check.h"
#include <math.h>

static const struct {
    knum_t (*function)(knum_ctx *, knum_t);
    double (*raw)(double);
    double x, expected;
} of_one[] = {
    {knum_exp, knum_fl_exp, 0.75, 2.117000016612675},
    {knum_log, knum_fl_log, 0.75, -0.2876820724517809},
    {knum_sqrt, knum_fl_sqrt, 0.75, 0.8660254037844386},
    {knum_sin, knum_fl_sin, 0.75, 0.6816387600233341},
    {knum_cos, knum_fl_cos, 0.75, 0.7316888688738209},
    {knum_tan, knum_fl_tan, 0.75, 0.9315964599440725},
    {knum_asin, knum_fl_asin, 0.75, 0.848062078981481},
    {knum_acos, knum_fl_acos, 0.75, 0.7227342478134157},
    {knum_atan, knum_fl_atan, 0.75, 0.6435011087932844},
    {knum_sinh, NULL, 0.75, 0.82231673193583},
    {knum_cosh, NULL, 0.75, 1.2946832846768448},
    {knum_tanh, NULL, 0.75, 0.6351489523872873},
    {knum_asinh, NULL, 0.75, 0.6931471805599453},
    {knum_acosh, NULL, 1.75, 1.158810360429947},
    {knum_atanh, NULL, 0.75, 0.9729550745276566},
};

static void exports(void) {
    for (size_t i = 0; i < COUNT(of_one); i++) {
        double actual = 0;
        knum_t x = knum_from_f64(of_one[i].x), result = of_one[i].function(NULL, x);
        CHECK_INT(knum_to_f64(NULL, result, &actual), KNUM_OK);
        CHECK_DOUBLE(actual, of_one[i].expected);
        if (of_one[i].raw) CHECK_DOUBLE(of_one[i].raw(of_one[i].x), of_one[i].expected);
        knum_release(x);
        knum_release(result);
        CHECK_ERROR(of_one[i].function(NULL, KNUM_NULL), KNUM_ERR_NULL, 0);
        CHECK_ERROR(of_one[i].function(NULL, evaluated(KNUM_DIALECT_R7RS, "#t")), KNUM_ERR_TYPE, 0);
    }
    CHECK_NUMBER(knum_pi(), "3.141592653589793");
    CHECK_NUMBER(knum_e(), "2.718281828459045");
    CHECK_NUMBER(knum_log_base(NULL, num("8"), num("4")), "3/2");
    CHECK_NUMBER(knum_atan2(NULL, num("1"), num("0")), "1.5707963267948966");
    CHECK_NUMBER(knum_expt(NULL, num("8"), num("2/3")), "4");
    CHECK_NUMBER(knum_magnitude(NULL, num("3+4i")), "5");
    CHECK_NUMBER(knum_angle(NULL, num("-1")), "3.141592653589793");
    CHECK_NUMBER(knum_make_polar(NULL, num("2"), num("0.0")), "2.0+0.0i");
}

static void raw_doubles(void) {
    CHECK_DOUBLE(knum_fl_sqrt(-5), NAN);
    CHECK_DOUBLE(knum_fl_log(-0.0), -INFINITY);
    CHECK_DOUBLE(knum_fl_asin(2), NAN);
    /* Within 2^-40 ulp of a midpoint. */
    CHECK_DOUBLE(knum_fl_atan(0x1.6298b5896ed3cp+1), 1.2243790718060141);
    CHECK_DOUBLE(knum_fl_atan2(-0.0, -1), -3.141592653589793);
    CHECK_DOUBLE(knum_fl_expt(-2, 3), -8);
    CHECK_DOUBLE(knum_fl_expt(-2, 0.5), NAN);
    CHECK_DOUBLE(knum_fl_log_base(-1, 2), NAN);
    CHECK_DOUBLE(knum_fl_log_base(2, 1), INFINITY);
    CHECK_DOUBLE(knum_fl_log_base(1000, 10), 3);
    for (int twos = -1074; twos < 1024; twos++)
        CHECK_DOUBLE(knum_fl_log_base(ldexp(1, twos), 8), twos / 3.0);
}

static void blame(void) {
    knum_ctx *t = knum_ctx_new(KNUM_DIALECT_T);
    CHECK_ERROR(knum_log(NULL, num("0")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_atan(NULL, num("-i")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_atanh(NULL, num("1")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_log_base(NULL, num("0"), num("2.0")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_log_base(NULL, num("2"), num("0")), KNUM_ERR_DOMAIN, 1);
    CHECK_ERROR(knum_log_base(NULL, num("2"), num("1")), KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_ERROR(knum_atan2(NULL, num("0"), num("0")), KNUM_ERR_DOMAIN, 1);
    CHECK_ERROR(knum_atan2(NULL, num("1"), num("+i")), KNUM_ERR_TYPE, 1);
    CHECK_ERROR(knum_make_polar(NULL, num("+i"), num("1")), KNUM_ERR_TYPE, 0);
    CHECK_ERROR(knum_expt(NULL, num("0"), num("-1/2")), KNUM_ERR_DIVIDE_BY_ZERO, 0);
    CHECK_ERROR(knum_expt(NULL, num("0"), num("+i")), KNUM_ERR_DOMAIN, 1);
    CHECK_ERROR(knum_sqrt(t, num("-4")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_log_base(t, num("2"), num("-2")), KNUM_ERR_DOMAIN, 1);
    CHECK_ERROR(knum_make_polar(t, num("1"), num("1")), KNUM_ERR_DOMAIN, 1);
    knum_ctx_free(t);
}

static const example kawa[] = {
    {"(exp +inf.0)", "+inf.0"},
    {"(exp -inf.0)", "0.0"},
    {"(log +inf.0)", "+inf.0"},
    {"(log 0.0)", "-inf.0"},
    {"(log 0)", "error: log: argument 1: outside the domain"},
    {"(log -inf.0)", "+inf.0+3.141592653589793i"},
    {"(atan -inf.0)", "-1.5707963267948966"},
    {"(atan +inf.0)", "1.5707963267948966"},
    {"(log -1.0+0.0i)", "0.0+3.141592653589793i"},
    {"(log -1.0-0.0i)", "0.0-3.141592653589793i"},
    {"(sqrt -5)", "0.0+2.23606797749979i"},
    {"(sqrt +inf.0)", "+inf.0"},
    {"(sqrt -inf.0)", "0.0+inf.0i"},
    {"(sqrt -4)", "+2i"},
    {"(sqrt -1.0-0.0i)", "0.0-1.0i"},
    {"(expt 0.0 -1)", "+inf.0"},
    {"(cosh 0)", "1"},
    {"(acosh 1)", "0"},
    {"(tanh -inf.0)", "-1.0"},
    {"(atanh 1.0)", "+inf.0"},
};

static const example r6rs[] = {
    {"(flexp +inf.0)", "+inf.0"},
    {"(flexp -inf.0)", "0.0"},
    {"(fllog +inf.0)", "+inf.0"},
    {"(fllog 0.0)", "-inf.0"},
    {"(fllog -inf.0)", "+nan.0"},
    {"(fllog 125.0 5.0)", "3.0"},
    {"(flatan -inf.0)", "-1.5707963267948966"},
    {"(flatan +inf.0)", "1.5707963267948966"},
    {"(flatan 1.0 -1.0)", "2.356194490192345"},
    {"(flsin 1.0)", "0.8414709848078965"},
    {"(flcos 1.0)", "0.5403023058681398"},
    {"(fltan 1.0)", "1.5574077246549023"},
    {"(flasin 1.0)", "1.5707963267948966"},
    {"(flacos -1.0)", "3.141592653589793"},
    {"(flsqrt +inf.0)", "+inf.0"},
    {"(flsqrt -0.0)", "-0.0"},
    {"(flsqrt -1.0)", "+nan.0"},
    {"(flexpt 0.0 0.0)", "1.0"},
    {"(flexpt 0.0 2.5)", "0.0"},
    {"(flexpt -2.0 3.0)", "-8.0"},
    {"(flexpt 2.0 3)", "error: flexpt: argument 2: not a flonum"},
    {"(flsin 1)", "error: flsin: argument 1: not a flonum"},
    {"(sqrt -4)", "+2i"},
    {"(sqrt -1.0-0.0i)", "0.0-1.0i"},
    {"(expt -0.0 -3)", "-inf.0"},
    {"(expt 0 -5)", "error: expt: argument 1: division by zero"},
    {"(expt 0 5+.0000312i)", "0.0"},
    {"(log 2.0 1)", "+inf.0"},
};

static const example r7rs[] = {
    {"(sqrt -4)", "+2i"},
    {"(sqrt -1.0-0.0i)", "0.0+1.0i"},
    {"(sqrt -0.0)", "-0.0"},
    {"(expt 0 0)", "1"},
    {"(expt 0.0 0)", "1.0"},
    {"(expt 0 0.0)", "1.0"},
    {"(expt 2.5 0)", "1.0"},
    {"(expt 0 1.0)", "0.0"},
    {"(expt 0 1+i)", "0"},
    {"(expt 0.0 -1)", "error: expt: argument 1: division by zero"},
    {"(log 2.0 1)", "error: log: argument 2: division by zero"},
    {"(log 2 1.0)", "+inf.0"},
    /* The report's table for two arguments. */
    {"(atan 0 1)", "0"},
    {"(atan 0.0 1.0)", "0.0"},
    {"(atan -0.0 1.0)", "-0.0"},
    {"(atan 0 -1)", "3.141592653589793"},
    {"(atan (- 0.0) -1.0)", "-3.141592653589793"},
    {"(atan 0.0 0.0)", "0.0"},
    {"(atan -0.0 0.0)", "-0.0"},
    {"(atan 0.0 -0.0)", "3.141592653589793"},
    {"(atan -0.0 -0.0)", "-3.141592653589793"},
    {"(atan 0.0 0)", "1.5707963267948966"},
    {"(atan -0.0 0)", "-1.5707963267948966"},
    {"(atan 0 0)", "error: atan: argument 2: outside the domain"},
};

static const example lispkit[] = {
    {"pi", "3.141592653589793"},
    {"e", "2.718281828459045"},
    {"(sqrt -4)", "0.0+2.0i"},
    {"(sqrt -1.0-0.0i)", "0.0+1.0i"},
    {"(sqrt 9/4)", "3/2"},
    {"(expt -4 1/2)", "0.0+2.0i"},
    {"(expt 0.0 -1.0)", "error: expt: argument 1: division by zero"},
    {"(atan 1 0)", "1.5707963267948966"},
    {"(flsqrt 6.25)", "2.5"},
};

static const example t[] = {
    {"(SQRT -4)", "error: sqrt: argument 1: the result is not a real number"},
    {"(LOG -1.0)", "error: log: argument 1: the result is not a real number"},
    {"(ASIN 2.0)", "error: asin: argument 1: the result is not a real number"},
    {"(EXPT -8 1/3)", "error: expt: argument 1: the result is not a real number"},
    {"(EXPT -8.0 3.0)", "-512.0"},
    {"(ATAN2 0.0 1.0)", "1.5707963267948966"},
    {"(ATAN2 -1.0 0.0)", "3.141592653589793"},
    {"(ATAN2 1.0 #t)", "error: atan2: argument 2: not a number"},
    {"(ATAN 1.0)", "0.7853981633974483"},
    {"(/ (+ 1 (SQRT 5.0)) 2)", "1.618033988749895"},
};

void run_tests(void) {
    exports();
    raw_doubles();
    blame();
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, kawa);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, r6rs);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, r7rs);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, lispkit);
    CHECK_EXAMPLES(KNUM_DIALECT_T, t);
}
