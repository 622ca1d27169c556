/* Places where one dialect's manual asks for something of its own. */
#include "check.h"
#include <string.h>

static const example equivalence[] = {
    {"(eqv? 2 2.0) (eq? 2 2.0) (eqv? 0.0 -0.0) (eqv? 1/2 0.5)", "#f\n#f\n#f\n#f"},
    {"(eqv? (expt 2 100) (expt 4 50)) (eqv? 1.0e300 1.0e300) (eq? 1/3 2/6)", "#t\n#t\n#t"},
    {"(eqv? 1 'a) (eqv? \"1\" 1) (eqv? #t #t) (eq? #t #f)", "#f\n#f\n#t\n#f"},
    {"(eqv? 'a 'b)", "error: eqv?: argument 1: not a number"},
};

static const example general_equal[] = {
    {"(equal? 2 2.0) (equal? 0.0 -0.0) (equal? 2.0 2.0) (equal? 2 'a)", "#f\n#f\n#t\n#f"},
    {"(equal? \"ab\" \"ab\") (equal? \"ab\" \"ac\")", "#t\n#f"},
};

static const example r7rs[] = {
    {"(equal? +nan.0 +nan.0) (equal? 1+2i 1.0+2.0i)", "#t\n#f"},
    {"(max 3 2.0) (min 5 +inf.0) (max 0 -0.0) (min 0 -0.0)", "3.0\n5.0\n0.0\n-0.0"},
    {"(exact? 'a)", "error: exact?: argument 1: not a number"},
    {"1e21 (atan 0.0 0)", "1e21\n1.5707963267948966"},
};

static const example t[] = {
    {"(EQUAL? 2 2.0)", "#t"},
    {"(MAX 3 2.0) (MIN 3 2.0) (MIN 1/3 0.5 1) (MAX 3 3.0)", "3\n2.0\n1/3\n3.0"},
    {"(MAX 0 -0.0) (MIN 0 -0.0) (MAX 1 +nan.0 2)", "0\n-0.0\n+nan.0"},
    {"(MAX 9007199254740993 9007199254740992.0)", "9007199254740993"},
    {"(= (MAX 1.0 (EXPT 10 400)) (EXPT 10 400))", "#t"},
};

static const example kernel[] = {
    {"(with-strict-arithmetic #t (inexact #undefined))", "error: inexact: no primary value"},
    {"(eq?) (equal? 1) (eq? 1 1 1) (equal? 1 1 1.0) (eq? . #0=(2 2 . #0#))", "#t\n#t\n#t\n#f\n#t"},
    {"(eq? #e+infinity #i+infinity) (equal? #real #real) (eq? #real #undefined)", "#f\n#t\n#f"},
    {"(min 5 #i+infinity) (max 1.5 7/2 2.0) (max #e+infinity 1.0)", "5\n7/2\n#e+infinity"},
    {"(min 1 . #0=(2.0 3.0 . #0#))", "1"},
    {"(get-real-exact-bounds (max 3 (make-inexact 1 2 4)))", "(3 4)"},
    {"(max 3 (make-inexact 1 2 4)) (max 3 1.0 (make-inexact 1 2 4))", "3.0\n3.0"},
};

static const example lispkit[] = {
    {"(number->string 1e21) 1e-7 -2e100 1.5e21", "\"1.0e21\"\n1.0e-7\n-2.0e100\n1.5e21"},
    {"1e21-1e22i (number->string 1.04e30 10 0 2)", "1.0e21-1.0e22i\n\"1.0e30\""},
    {"(fx+) (fx*) (fl+) (fl*) (fx/ 7) (fx/ 1) (fx/ -1)", "0\n1\n0.0\n1.0\n0\n1\n-1"},
    {"(fx/ 0)", "error: fx/: argument 1: division by zero"},
    {"(exact? 'a) (inexact? 'a) (finite? \"1\") (infinite? #t) (nan? 'a)", "#f\n#f\n#f\n#f\n#f"},
    {"(zero? 'a)", "error: zero?: argument 1: not a number"},
};

/* These manuals define (atan y x) as (angle (make-rectangular x y)). */
static const example atan_is_angle[] = {
    {"(atan 0.0 0) (angle (make-rectangular 0 0.0))", "0.0\n0.0"},
    {"(atan -0.0 0) (angle (make-rectangular 0 -0.0))", "-0.0\n-0.0"},
    {"(atan 0 0.0) (angle (make-rectangular 0.0 0))", "0.0\n0.0"},
    {"(atan 0 -0.0) (angle (make-rectangular -0.0 0))", "3.141592653589793\n3.141592653589793"},
    {"(atan 0 0) (angle 0)", "0\n0"},
};

static const example mantissa_widths[] = {
    {"#e0.3|2 #e-0.3|2 #e0.1|1 #e77|1 #e1e3|4 #e0.0|5", "1/4\n-1/4\n1/8\n64\n1024\n0"},
    /* Ties go to even, and what fits is kept. */
    {"#e2.5|2 #e3.5|2 #e12|2 #e0.375|9", "2\n4\n12\n3/8"},
    {"(= #e1.1|24 (exact 1.1|24)) (= #e0.1|53 (exact 0.1))", "#t\n#t"},
    {"(= #e0.1|100 (/ (round (/ (expt 2 103) 10)) (expt 2 103)))", "#t"},
    {"(= #e1e400|1 (expt 2 1329)) (= #e1e-400|1 (expt 2 -1329))", "#t\n#t"},
    {"#e0.3|2+0.7|2i #e0.1|99999999999999999999", "1/4+3/4i\n1/10"},
};

/* R6RS allows these calls, although no number is their result. */
static const char *const restrictions[][3] = {
    {"exact", "+inf.0"},
    {"exact", "+nan.0"},
    {"inexact->exact", "1.0-inf.0i"},
    {"expt", "0", "-1"},
    {"expt", "0", "-1/2"},
    {"expt", "0", "+i"},
    {"expt", "0", "-1+i"},
    {"div", "1.0", "0.0"},
    {"div", "1", "0.0"},
    {"mod0", "1.0", "0"},
    {"div", "+inf.0", "1"},
    {"mod", "+nan.0", "1"},
    {"div-and-mod", "1.0", "0.0"},
    {"div0-and-mod0", "-inf.0", "2.0"},
    {"fx*", "4611686018427387904", "2"},
};

static const char *const assertions[][3] = {
    {"/", "3", "0"}, {"div", "1", "0"},       {"mod0", "1/2", "0"}, {"fxdiv", "1", "0"},
    {"log", "0"},    {"numerator", "+inf.0"}, {"div", "+i", "1"},   {"exact-integer-sqrt", "-1"},
};

static void check_condition(knum_ctx *ctx, const char *const call[3], knum_condition expected) {
    knum_t args[2] = {num(call[1]), num(call[2] ? call[2] : "0")}, results[KNUM_MAX_RESULTS];
    knum_apply(ctx, knum_procedure_find(ctx, call[0], strlen(call[0])), args, call[2] ? 2 : 1,
               results);
    check_int(__FILE__, __LINE__, call[0], knum_error_condition(results[0]), expected);
    check_int(__FILE__, __LINE__, call[0], knum_error_condition(knum_add(ctx, args[0], results[0])),
              expected);
}

static void conditions(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R6RS);
    for (size_t i = 0; i < COUNT(restrictions); i++)
        check_condition(ctx, restrictions[i], KNUM_CONDITION_IMPLEMENTATION_RESTRICTION);
    for (size_t i = 0; i < COUNT(assertions); i++)
        check_condition(ctx, assertions[i], KNUM_CONDITION_ASSERTION);
    CHECK_ERROR(knum_exact(ctx, num("+inf.0")), KNUM_ERR_DOMAIN, 0);
    CHECK_ERROR(knum_div(ctx, num("1.0"), num("0.0")), KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_INT(knum_error_condition(num("1")), KNUM_CONDITION_NONE);
    CHECK_INT(knum_error_condition(knum_from_string(ctx, "x", 1, 10)), KNUM_CONDITION_LEXICAL);
    knum_ctx_free(ctx);
}

/* A host that binds its dialect's own names keeps its general predicates. */
static void only_t_owns_an_equivalence(knum_dialect dialect) {
    static const char *const names[] = {"eq?", "eqv?", "equal?"};
    knum_ctx *ctx = knum_ctx_new(dialect);
    for (size_t i = 0; i < COUNT(names); i++) {
        const knum_procedure *entry = knum_procedure_find(ctx, names[i], strlen(names[i]));
        CHECK_INT(knum_procedure_is_own(ctx, entry), dialect == KNUM_DIALECT_T && i == 2);
    }
    knum_ctx_free(ctx);
}

void run_tests(void) {
    FOR_EACH_DIALECT (dialect) {
        CHECK_EXAMPLES(dialect, equivalence);
        if (dialect != KNUM_DIALECT_T) CHECK_EXAMPLES(dialect, general_equal);
        if (is_whole_build()) only_t_owns_an_equivalence(dialect);
    }
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, r7rs);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, r7rs);
    CHECK_EXAMPLES(KNUM_DIALECT_T, t);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, kernel);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, lispkit);
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, atan_is_angle);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, atan_is_angle);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, mantissa_widths);
    if (build_has("r6rs")) conditions();
}
