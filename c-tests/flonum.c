/* Flonum operations of R6RS and LispKit, without the elementary functions. */
#include "check.h"
#include <float.h>
#include <math.h>

static const example r6rs_manual[] = {
    {"(fl=? +inf.0 +inf.0)", "#t"},
    {"(fl=? -inf.0 +inf.0)", "#f"},
    {"(fl=? -inf.0 -inf.0)", "#t"},
    {"(fl=? 0.0 -0.0)", "#t"},
    {"(fl<? 0.0 -0.0)", "#f"},
    {"(fl=? +nan.0 1.0) (fl=? +nan.0 +nan.0)", "#f\n#f"},
    {"(fl<? +nan.0 1.0) (fl<? +nan.0 +inf.0)", "#f\n#f"},
    {"(flnegative? -0.0)", "#f"},
    {"(flfinite? +inf.0)", "#f"},
    {"(flfinite? 5.0)", "#t"},
    {"(flinfinite? 5.0)", "#f"},
    {"(flinfinite? +inf.0)", "#t"},
    {"(fl+ +inf.0 -inf.0)", "+nan.0"},
    {"(fl+ +nan.0 1.0)", "+nan.0"},
    {"(fl* +nan.0 0.0)", "+nan.0"},
    {"(fl- +inf.0 +inf.0)", "+nan.0"},
    {"(fl/ 1.0 0.0)", "+inf.0"},
    {"(fl/ -1.0 0.0)", "-inf.0"},
    {"(fl/ 0.0 0.0)", "+nan.0"},
    {"(flnumerator +inf.0)", "+inf.0"},
    {"(flnumerator -inf.0)", "-inf.0"},
    {"(fldenominator +inf.0)", "1.0"},
    {"(fldenominator -inf.0)", "1.0"},
    {"(flnumerator 0.75)", "3.0"},
    {"(fldenominator 0.75)", "4.0"},
    {"(fldenominator 0.0)", "1.0"},
    {"(flnumerator -0.0)", "-0.0"},
    {"(flfloor +inf.0)", "+inf.0"},
    {"(flceiling -inf.0)", "-inf.0"},
    {"(fltruncate +nan.0)", "+nan.0"},
};

static const example both[] = {
    {"(flonum? 1.0) (flonum? 1) (flonum? 1.0+2.0i) (flonum? #t)", "#t\n#f\n#f\n#f"},
    {"(real->flonum 1/4) (real->flonum (expt 10 400))", "0.25\n+inf.0"},
    {"(flzero? -0.0) (flzero? 5e-324) (flzero? +nan.0)", "#t\n#f\n#f"},
    {"(flpositive? 5e-324) (flpositive? 0.0) (flpositive? +nan.0)", "#t\n#f\n#f"},
    {"(flnegative? -inf.0) (flnegative? -nan.0)", "#t\n#f"},
    {"(fl+ -0.0) (fl* 2.0 3.0 4.0)", "-0.0\n24.0"},
    {"(fl+ 1e16 1.0 -1e16) (fl+ 1e16 -1e16 1.0)", "0.0\n1.0"},
    {"(fl- 0.0) (fl- 1.0 2.0 3.0)", "-0.0\n-4.0"},
    {"(fl/ -0.0) (fl/ 4.0) (fl/ 12.0 2.0 4.0)", "-inf.0\n0.25\n1.5"},
    {"(flabs -0.0) (flabs -2.5)", "0.0\n2.5"},
    {"(flmin 2.0 -1.0 3.0) (flmax 2.0 -1.0 3.0)", "-1.0\n3.0"},
    {"(flmin 0.0 -0.0) (flmax -0.0 0.0)", "-0.0\n0.0"},
    {"(flmin 1.0 +nan.0 -inf.0) (flmax +nan.0 +inf.0)", "+nan.0\n+nan.0"},
    {"(real->flonum 1+2i)", "error: real->flonum: argument 1: not a real number"},
    {"(fl+ 1.0 2.0 3)", "error: fl+: argument 3: not a flonum"},
    {"(fl- 1)", "error: fl-: argument 1: not a flonum"},
    {"(fl/)", "error: fl/: wrong number of arguments"},
};

static const example r6rs[] = {
    {"(fl+) (fl*)", "0.0\n1.0"},
    {"(fl<? 1.0 2.0 3.0) (fl<? 1.0 1.0) (fl<=? 1.0 1.0 2.0) (fl<=? 2.0 1.0)", "#t\n#f\n#t\n#f"},
    {"(fl>? 3.0 2.0 1.0) (fl>? 1.0 1.0) (fl>=? 2.0 1.0 1.0) (fl>=? 1.0 +nan.0)", "#t\n#f\n#t\n#f"},
    {"(flinteger? 1e300) (flinteger? 0.5) (flinteger? +inf.0)", "#t\n#f\n#f"},
    {"(flodd? -9007199254740991.0) (flodd? 1e300) (fleven? -0.0)", "#t\n#f\n#t"},
    {"(flnan? +nan.0) (flnan? +inf.0) (flfinite? +nan.0)", "#t\n#f\n#f"},
    {"(fldiv-and-mod 123.0 -10.0) (fldiv-and-mod -123.0 10.0)", "-12.0 3.0\n-13.0 7.0"},
    {"(fldiv0-and-mod0 -123.0 10.0) (fldiv0-and-mod0 5.0 2.0)", "-12.0 -3.0\n3.0 -1.0"},
    {"(fldiv -5.5 -2.0) (flmod -5.5 -2.0)", "3.0\n0.5"},
    {"(fldiv0 5.5 2.0) (flmod0 5.5 2.0)", "3.0\n-0.5"},
    {"(fldiv-and-mod 1.0 0.0)", "+inf.0 +nan.0"},
    {"(flfloor -4.3) (flceiling -0.3) (fltruncate -4.7)", "-5.0\n-0.0\n-4.0"},
    {"(flround 2.5) (flround 3.5) (flround 0.49999999999999994)", "2.0\n4.0\n0.0"},
    {"(exact (fixnum->flonum 9007199254740993))", "9007199254740992"},
    {"(exact (fixnum->flonum (greatest-fixnum)))", "9223372036854775808"},
    {"(no-infinities-violation? (make-no-infinities-violation))", "#t"},
    {"(no-infinities-violation? (make-no-nans-violation))", "#f"},
    {"(no-infinities-violation? +inf.0)", "#f"},
    {"(no-nans-violation? (make-no-nans-violation))", "#t"},
    {"(no-nans-violation? (make-no-infinities-violation))", "#f"},
    {"(no-nans-violation? \"text\")", "#f"},
    {"(flodd? 0.5)", "error: flodd?: argument 1: not an integer"},
    {"(fleven? +inf.0)", "error: fleven?: argument 1: not an integer"},
    {"(fl<? 2.0 1.0 0)", "error: fl<?: argument 3: not a flonum"},
    {"(fixnum->flonum (expt 2 63))", "error: fixnum->flonum: argument 1: not a fixnum"},
    {"(flmax)", "error: flmax: wrong number of arguments"},
};

static const example lispkit[] = {
    {"(fl= fl-epsilon (fl- (flnext 1.0) 1.0))", "#t"},
    {"(fl= fl-greatest (flprev +inf.0) 1.7976931348623157e308)", "#t"},
    {"(fl= fl-least (flnext -0.0) 5e-324)", "#t"},
    {"(fl= 1.0 2.0) (fl< 1.0 2.0 3.0) (fl< 1.0 1.0) (fl<= 1.0 1.0)", "#f\n#t\n#f\n#t"},
    {"(fl> 3.0 2.0 1.0) (fl> 1.0 1.0) (fl>= 1.0 1.0)", "#t\n#f\n#t"},
    {"(flmin) (flmax)", "+inf.0\n-inf.0"},
    {"(flsignificand -12.0) (flexponent -12.0) (make-flonum -1.5 3)", "1.5\n3\n-12.0"},
    {"(flsignificand fl-least) (flexponent fl-least)", "1.0\n-1074"},
    {"(make-flonum 1.0 fx-greatest) (make-flonum -1.0 fx-least)", "+inf.0\n-0.0"},
    {"(make-flonum 1 2)", "error: make-flonum: argument 1: not a flonum"},
    {"(make-flonum 1.0 2.0)", "error: make-flonum: argument 2: not a fixnum"},
};

static const double awkward[] = {-INFINITY, -DBL_MAX, -2.5, -0x1p-1074, -0.0,     0.0,
                                 0x3p-1074, DBL_MIN,  1.0,  DBL_MAX,    INFINITY, NAN};

/* C's own operators are the reference. */
static void against_c(double x, double y) {
    CHECK_INT(knum_fl_eq(x, y), x == y);
    CHECK_INT(knum_fl_lt(x, y), x < y);
    CHECK_INT(knum_fl_le(x, y), x <= y);
    CHECK_INT(knum_fl_gt(x, y), x > y);
    CHECK_INT(knum_fl_ge(x, y), x >= y);
    CHECK_DOUBLE(knum_fl_add(x, y), x + y);
    CHECK_DOUBLE(knum_fl_sub(x, y), x - y);
    CHECK_DOUBLE(knum_fl_mul(x, y), x * y);
    CHECK_DOUBLE(knum_fl_divide(x, y), x / y);
}

static void properties(double x) {
    double magnitude = signbit(x) ? -x : x;
    CHECK_INT(knum_fl_is_zero(x), x == 0);
    CHECK_INT(knum_fl_is_positive(x), x > 0);
    CHECK_INT(knum_fl_is_negative(x), x < 0);
    CHECK_INT(knum_fl_is_finite(x), !!isfinite(x));
    CHECK_INT(knum_fl_is_infinite(x), !!isinf(x));
    CHECK_INT(knum_fl_is_nan(x), !!isnan(x));
    CHECK_DOUBLE(knum_fl_negate(x), -x);
    CHECK_DOUBLE(knum_fl_abs(x), magnitude);
    CHECK_DOUBLE(knum_fl_scale(knum_fl_significand(x), knum_fl_exponent(x)), magnitude);
}

static void integers(void) {
    double quotient, remainder;
    CHECK_INT(knum_fl_is_integer(-3.0), 1);
    CHECK_INT(knum_fl_is_integer(NAN), 0);
    CHECK_INT(knum_fl_is_odd(-3.0), 1);
    CHECK_INT(knum_fl_is_even(-3.0), 0);
    CHECK_INT(knum_fl_is_odd(0.5), KNUM_ERR_TYPE);
    CHECK_INT(knum_fl_is_even(NAN), KNUM_ERR_TYPE);
    CHECK_DOUBLE(knum_fl_from_fixnum(INT64_MIN), -0x1p63);
    CHECK_DOUBLE(knum_fl_floor(-2.5), -3.0);
    CHECK_DOUBLE(knum_fl_ceiling(2.5), 3.0);
    CHECK_DOUBLE(knum_fl_truncate(-2.75), -2.0);
    CHECK_DOUBLE(knum_fl_round(-0.5), -0.0);
    CHECK_DOUBLE(knum_fl_round(1.5), 2.0);
    CHECK_DOUBLE(knum_fl_numerator(-0.375), -3.0);
    CHECK_DOUBLE(knum_fl_denominator(-0.375), 8.0);
    CHECK_DOUBLE(knum_fl_denominator(0x1p-1074), INFINITY);
    /* The double 0.1 is a little over a tenth. */
    CHECK_DOUBLE(knum_fl_div(1.0, 0.1), 9.0);
    CHECK_DOUBLE(knum_fl_mod(7.5, -2.0), 1.5);
    CHECK_DOUBLE(knum_fl_div0(7.5, -2.0), -4.0);
    CHECK_DOUBLE(knum_fl_mod0(7.5, -2.0), -0.5);
    CHECK_INT(knum_fl_div_and_mod(-6.5, 2.0, &quotient, &remainder), KNUM_OK);
    CHECK(quotient == -4.0 && remainder == 1.5);
    CHECK_INT(knum_fl_div0_and_mod0(-6.5, 2.0, &quotient, &remainder), KNUM_OK);
    CHECK(quotient == -3.0 && remainder == -0.5);
    CHECK_INT(knum_fl_div_and_mod(1.0, 2.0, NULL, &remainder), KNUM_ERR_NULL);
    CHECK_INT(knum_fl_div0_and_mod0(1.0, 2.0, &quotient, &quotient), KNUM_ERR_INVALID);
}

static void representation(void) {
    CHECK_DOUBLE(knum_fl_epsilon(), DBL_EPSILON);
    CHECK_DOUBLE(knum_fl_greatest(), DBL_MAX);
    CHECK_DOUBLE(knum_fl_least(), 0x1p-1074);
    CHECK_DOUBLE(knum_fl_min(0.0, -0.0), -0.0);
    CHECK_DOUBLE(knum_fl_max(1.0, 2.0), 2.0);
    CHECK_DOUBLE(knum_fl_max(1.0, NAN), NAN);
    CHECK_DOUBLE(knum_fl_next(DBL_MAX), INFINITY);
    CHECK_DOUBLE(knum_fl_next(INFINITY), INFINITY);
    CHECK_DOUBLE(knum_fl_prev(0.0), -0x1p-1074);
    CHECK_DOUBLE(knum_fl_scale(0x1p-1074, 2097), 0x1p1023);
    CHECK_DOUBLE(knum_fl_scale(1.5, -1074), 0x2p-1074);
    CHECK_DOUBLE(knum_fl_significand(0x3p-1074), 1.5);
    CHECK_INT(knum_fl_exponent(0x3p-1074), -1073);
    CHECK_INT(knum_fl_exponent(-0.0), INT64_MIN);
    CHECK_INT(knum_fl_exponent(NAN), INT64_MAX);
}

/* A condition is the result of a call that succeeds. */
static void conditions(void) {
    static const char name[] = "make-no-nans-violation";
    const knum_procedure *make = knum_procedure_find(NULL, name, sizeof name - 1);
    knum_t condition;
    CHECK_INT(knum_procedure_result(make), KNUM_RESULT_CONDITION);
    CHECK_INT(knum_apply(NULL, make, NULL, 0, &condition), KNUM_OK);
    CHECK_INT(knum_status_condition(knum_status_of(condition)), KNUM_CONDITION_NO_NANS);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, r6rs_manual);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, both);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, both);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, r6rs);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, lispkit);
    for (size_t i = 0; i < COUNT(awkward); i++) {
        properties(awkward[i]);
        for (size_t j = 0; j < COUNT(awkward); j++) against_c(awkward[i], awkward[j]);
    }
    integers();
    representation();
    conditions();
}
