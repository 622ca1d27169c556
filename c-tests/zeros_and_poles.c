/* Exact and signed zeros in complex arithmetic, on cuts, and at the ends of Kernel's bounds. */
#include "check.h"
#include <math.h>
#include <string.h>

/* Each value is the textbook formula with the exact zero's terms left out. */
static const example exact_zero_parts[] = {
    {"(/ -1 4.0-0.0i) (/ -1 4.0+0.0i) (/ 1.0 4.0+0.0i)", "-0.25-0.0i\n-0.25+0.0i\n0.25-0.0i"},
    {"(/ 4.0-0.0i) (/ 1 -0.0+2.0i) (/ -1 0.0+2.0i)", "0.25+0.0i\n-0.0-0.5i\n-0.0+0.5i"},
    {"(/ 1 +inf.0+1.0i) (/ -1 1.0-inf.0i) (/ +i 1.0+inf.0i)", "0.0-0.0i\n-0.0-0.0i\n0.0+0.0i"},
    {"(/ +inf.0 1.0+1.0i) (/ 1e300 1e-300-0.0i)", "+inf.0-inf.0i\n+inf.0+0.0i"},
    {"(* +2i 1.0+inf.0i) (* +inf.0+1.0i +2i) (* +i +nan.0+1.0i)",
     "-inf.0+2.0i\n-2.0+inf.0i\n-1.0+nan.0i"},
    {"(* +i 1.0+0.0i) (* +i -1.0-0.0i) (* -0.0+1.0i +i)", "-0.0+1.0i\n0.0-1.0i\n-1.0-0.0i"},
    {"(* +2i +inf.0) (* -3.0 +2i) (* +nan.0 +i)", "0.0+inf.0i\n0.0-6.0i\n0.0+nan.0i"},
    {"(/ 1.0+inf.0i +2i) (/ 0.0+4.0i +2i) (/ +inf.0 +i)", "+inf.0-0.5i\n2.0-0.0i\n0.0-inf.0i"},
    {"(/ +2i -4.0) (/ +2i 0.0) (/ +2i 4.0-0.0i)", "0.0-0.5i\n0.0+inf.0i\n-0.0+0.5i"},
    {"(+ +2i -0.0+1.0i) (+ -0.0 +2i) (- +2i 0.0+1.0i)", "-0.0+3.0i\n-0.0+2.0i\n-0.0+1.0i"},
    {"(* 2 1.0+inf.0i) (+ 1 1.0-0.0i) (- 1 1.0+0.0i)", "2.0+inf.0i\n2.0-0.0i\n0.0-0.0i"},
    {"(log 4.0-0.0i 2) (log 2 4.0+0.0i)", "2.0-0.0i\n0.5-0.0i"},
    /* An exact 0 is a real, and meets an infinity as one. */
    {"(* 0 1.0+inf.0i)", "0.0+nan.0i"},
};

static const example root_above_the_cut[] = {
    {"(expt -4.0-0.0i 1/2) (expt -4.0-0.0i 0.5) (sqrt -4.0-0.0i)", "0.0+2.0i\n0.0+2.0i\n0.0+2.0i"},
    {"(expt -4.0-0.0i 0.5+0.0i) (expt -inf.0-0.0i 1/2)", "0.0+2.0i\n0.0+inf.0i"},
    {"(expt 4.0-0.0i 1/2) (expt -4.0+0.0i 1/2)", "2.0-0.0i\n0.0+2.0i"},
};

static const example root_keeps_its_side[] = {
    {"(expt -4.0-0.0i 1/2) (expt -4.0-0.0i 0.5) (sqrt -4.0-0.0i)", "0.0-2.0i\n0.0-2.0i\n0.0-2.0i"},
};

/* (log z b) is (/ (log z) (log b)), and -0.0 has the angle pi. */
static const example complex_logarithms[] = {
    {"(log -0.0) (log -0.0 2)", "-inf.0+3.141592653589793i\n-inf.0+4.532360141827194i"},
    {"(log -0.0 0.5) (log 2 -0.0) (log 0.0 2)", "+inf.0-4.532360141827194i\n-0.0-0.0i\n-inf.0"},
};

static const example real_logarithms[] = {{"(log -0.0) (log -0.0 2)", "-inf.0\n-inf.0"}};

#define BOUNDS(expression) "(get-real-exact-bounds " expression ")"
#define BELOW "(make-inexact -2 -1 0)"
#define ABOVE "(make-inexact 0 1 2)"

static const example poles_at_an_end[] = {
    {BOUNDS("(expt " BELOW " -1)"), "(#e-infinity -1/2)"},
    {BOUNDS("(expt " BELOW " -2)"), "(1/4 #e+infinity)"},
    {BOUNDS("(expt " BELOW " -3)"), "(#e-infinity -1/8)"},
    {BOUNDS("(expt " ABOVE " -1)"), "(1/2 #e+infinity)"},
    {BOUNDS("(expt (make-inexact 0 1 4) -1/2)"), "(1/2 #e+infinity)"},
    {BOUNDS("(expt " ABOVE " (make-inexact -2 -1 -1))"), "(1/4 #e+infinity)"},
    {BOUNDS("(expt " BELOW " (make-inexact -1 -1 1))"), "(#e-infinity 1)"},
    {BOUNDS("(/ 1 " BELOW ")"), "(#e-infinity -1/2)"},
    {BOUNDS("(div 5 " ABOVE ")"), "(2 #e+infinity)"},
    {BOUNDS("(div 5 " BELOW ")"), "(#e-infinity -2)"},
    {BOUNDS("(div0 -7 " ABOVE ")"), "(#e-infinity -3)"},
    {BOUNDS("(div (make-inexact 0 1 5) " ABOVE ")"), "(0 #e+infinity)"},
    {"(robust? (expt " BELOW " -1)) (robust? (div 5 " ABOVE "))", "#f\n#f"},
    /* One inside the interval widens both. */
    {BOUNDS("(expt (make-inexact -2 -1 1) -1)"), "(#e-infinity #e+infinity)"},
    {BOUNDS("(div 5 (make-inexact -2 -1 1))"), "(#e-infinity #e+infinity)"},
};

/* No absolute value has a minus sign, whichever of two zeros a processor takes for the greater. */
static const example zero_bounds[] = {
    {"(get-real-internal-bounds (abs (make-inexact 0 0 0)))", "(0.0 0.0)"},
    {"(get-real-internal-bounds (abs (- 0 (make-inexact 0 0 0))))", "(0.0 0.0)"},
    /* Nor has a remainder by a divisor whose lower bound is -0.0. */
    {"(get-real-internal-bounds (modulo (make-inexact 1 2 3) (* -1 (make-inexact -1 -1 0))))",
     "(0.0 1.0)"},
};

/* Processors differ in the sign of a NaN, which eqv? ignores, and so must every function. */
static void signs_of_nans(void) {
    static const char *const names[] = {"exp",   "log",   "sqrt", "sin",  "cos",  "tan",   "asin",
                                        "acos",  "atan",  "sinh", "cosh", "tanh", "asinh", "acosh",
                                        "atanh", "angle", "/",    "*",    "expt"};
    const double others[] = {0.0, -0.0, 2.0, HUGE_VAL, -HUGE_VAL};
    for (size_t name = 0; name < COUNT(names); name++) {
        const knum_procedure *entry = knum_procedure_find(NULL, names[name], strlen(names[name]));
        CHECK(entry);
        for (size_t i = 0; i < 8 * COUNT(others); i++) {
            knum_t other = knum_from_f64(others[i / 8]), results[2][KNUM_MAX_RESULTS];
            for (int negative = 0; negative < 2; negative++) {
                knum_t nan = knum_from_f64(negative ? -NAN : NAN);
                knum_t z = knum_make_rectangular(NULL, i & 1 ? nan : other, i & 1 ? other : nan);
                knum_t args[] = {i & 2 ? z : num("1.0+2.0i"), i & 2 ? num("1.0+2.0i") : z};
                knum_apply(NULL, entry, args, i & 4 ? 2 : 1, results[negative]);
                knum_release(z);
                knum_release(nan);
            }
            knum_t a = results[0][0], b = results[1][0];
            check_int(__FILE__, __LINE__, names[name], a == b || knum_eqv(a, b) == 1, true);
            knum_release(a);
            knum_release(b);
            knum_release(other);
        }
    }
}

void run_tests(void) {
    if (build_has("kawa")) signs_of_nans();
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, zero_bounds);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, exact_zero_parts);
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, exact_zero_parts);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, root_above_the_cut);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, root_above_the_cut);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, root_keeps_its_side);
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, root_keeps_its_side);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, complex_logarithms);
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, complex_logarithms);
    CHECK_EXAMPLES(KNUM_DIALECT_T, real_logarithms);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, poles_at_an_end);
}
