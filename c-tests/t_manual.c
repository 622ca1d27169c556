/* T's manual: its example values, with the corrections that docs/dialects.md lists, and each name.
 */
#include "check.h"

static const example examples[] = {
    {"-377", "-377"},
    {"72723460248141", "72723460248141"},
    {"13/5", "13/5"},
    {"34.55", "34.55"},
    {"(+ 10 27)", "37"},
    {"(+ 10 27.8)", "37.8"},
    {"(+)", "0"},
    {"(+ -35)", "-35"},
    {"(+ 1 2 3)", "6"},
    {"(/ 20 5)", "4"},
    {"(/ 5 20)", "1/4"},
    {"(/ 5.0 20)", "0.25"},
    {"(FLOOR 21 8)", "16"},
    {"(FLOOR -21 8)", "-24"},
    {"(FLOOR 2.67 1)", "2"},
    {"(CEILING 21 8)", "24"},
    {"(CEILING -21 8)", "-16"},
    {"(CEILING 2.67 1)", "3"},
    {"(TRUNCATE 21 8)", "16"},
    {"(TRUNCATE -21 8)", "-16"},
    {"(TRUNCATE 2.67 1)", "2"},
    {"(GCD 36 60)", "12"},
    {"(->INTEGER 17)", "17"},
    {"(->INTEGER 7/4)", "1"},
    {"(->INTEGER 17.6)", "17"},
    {"(->INTEGER -17.6)", "-17"},
    {"(->FLOAT 17)", "17.0"},
    {"(->FLOAT 7/4)", "1.75"},
    {"(->FLOAT 17.6)", "17.6"},
    {"(LSET L 6) (INCREMENT L) L", "7\n7"},
    {"(decrement l) L", "6\n6"},
};

static const example rules[] = {
    {"(NUMBER? \"1\") (INTEGER? 2) (INTEGER? 2.0) (FLOAT? 2.0) (FLOAT? 2)", "#f\n#t\n#f\n#t\n#f"},
    {"(RATIO? 1/2) (RATIO? 2) (RATIO? 0.5) (ODD? -3) (EVEN? -3)", "#t\n#f\n#f\n#t\n#f"},
    {"(ODD? 3.0)", "error: odd?: argument 1: not an integer"},
    {"(ADD 1 2 3) (SUBTRACT 1 2) (NEGATE 1/2) (MULTIPLY 2 3 4) (DIVIDE 1 2)",
     "6\n-1\n-1/2\n24\n1/2"},
    {"(SUBTRACT 1)", "error: subtract: wrong number of arguments (takes 2)"},
    {"(DIV -7 2) (DIV 7.5 2) (DIV 1e20 1/3)", "-3\n3\n300000000000000000000"},
    {"(DIV 1 0.0)", "error: div: argument 2: division by zero"},
    {"(REMAINDER -7 2) (REMAINDER 7.5 2) (MOD -7 2) (MOD 7 -2) (MOD -1/2 2)",
     "-1\n1.5\n1\n-1\n3/2"},
    {"(ROUND 21 8) (ROUND 20 8) (ROUND 28 8) (ROUND 2.5)", "24\n16\n32\n2.0"},
    {"(FLOOR 21 -8) (CEILING 21 -8) (FLOOR 7/4 1/3) (FLOOR 7 0.5)", "16\n24\n5/3\n7.0"},
    {"(FLOOR 1 0)", "error: floor: argument 2: division by zero"},
    {"(FLOOR +inf.0 1)", "error: floor: argument 1: not finite"},
    {"(->INTEGER +nan.0)", "error: ->integer: argument 1: not finite"},
    {"(ADD1 1/2) (1+ 1.0) (SUBTRACT1 0) (-1+ 5)", "3/2\n2.0\n-1\n4"},
    {"(MIN -5 1) (MAX -5 1) (ABS -5)", "-5\n1\n5"},
    {"(EQUAL? 1 1.0) (LESS? 1 2) (GREATER? 1 2) (N= 1 2) (NOT-EQUAL? 1 1)", "#t\n#t\n#f\n#t\n#f"},
    {"(NOT-LESS? 1 2) (NOT-LESS? 2 2) (NOT-GREATER? 1 2) (NOT-GREATER? 3 2)", "#f\n#t\n#t\n#f"},
    {"(=0? 0.0) (<0? -1) (>0? -1) (N=0? 0) (>=0? 0) (<=0? 1)", "#t\n#t\n#f\n#f\n#t\n#f"},
    {"(NOT-ZERO? 1) (NOT-NEGATIVE? -1) (NOT-POSITIVE? 0)", "#t\n#f\n#t"},
    {"(INCREMENT 5)", "error: INCREMENT: takes one defined variable"},
};

void run_tests(void) {
    if (build_has("t")) forbid_skipping();
    CHECK_EXAMPLES(KNUM_DIALECT_T, examples);
    CHECK_EXAMPLES(KNUM_DIALECT_T, rules);
}
