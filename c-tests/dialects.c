/* Every cell of the table in docs/dialects.md, and the rules that hold in all dialects. */
#include "check.h"

#define COLUMNS 6
#define FAILS NULL

/* The columns are R7RS, R6RS, Kawa, LispKit, Kernel and T, and R7RS-large shares the first. Those
 * that fail give `error`. */
static const struct {
    const char *source, *expected[COLUMNS], *error;
} rows[] = {
    {"(/ 1.0 0)",
     {FAILS, "+inf.0", "+inf.0", FAILS, FAILS, FAILS},
     "error: /: argument 2: division by zero"},
    {"(/ 1 0.0)",
     {"+inf.0", "+inf.0", "+inf.0", "+inf.0", FAILS, FAILS},
     "error: /: argument 2: division by zero"},
    {"(remainder 123 0)",
     {FAILS, FAILS, "123", FAILS, FAILS, FAILS},
     "error: remainder: argument 2: division by zero"},
    {"(mod0 123 0)",
     {FAILS, FAILS, "123", FAILS, FAILS, FAILS},
     "error: mod0: argument 2: division by zero"},
    {"(modulo 123 0.0)",
     {FAILS, FAILS, "123.0", FAILS, FAILS, FAILS},
     "error: modulo: argument 2: division by zero"},
    {"(quotient 123 0)",
     {FAILS, FAILS, FAILS, FAILS, FAILS, FAILS},
     "error: quotient: argument 2: division by zero"},
    {"(floor/ 123 0)",
     {FAILS, FAILS, FAILS, FAILS, FAILS, FAILS},
     "error: floor/: argument 2: division by zero"},
    {"(sqrt -4)",
     {"+2i", "+2i", "+2i", "0.0+2.0i", "#undefined", FAILS},
     "error: sqrt: argument 1: the result is not a real number"},
    {"(imag-part (sqrt -1.0-0.0i))",
     {"1.0", "-1.0", "-1.0", "1.0", FAILS, FAILS},
     "error: -1.0-0.0i: invalid number syntax at offset 4"},
    {"(real? 1.0+0.0i)",
     {"#f", "#f", "#f", "#t", FAILS, FAILS},
     "error: 1.0+0.0i: invalid number syntax at offset 3"},
    {"(make-rectangular 1 2)",
     {"1+2i", "1+2i", "1+2i", "1.0+2.0i", FAILS, FAILS},
     "error: make-rectangular: argument 2: this dialect has no complex numbers"},
    {"(< 1 (* 0 (inexact (expt 10 400))))",
     {"#f", "#f", "#f", "#f", FAILS, "#f"},
     "error: <: argument 2: no primary value"},
    {"(= 1 (* 0 (inexact (expt 10 400))))",
     {"#f", "#f", "#f", "#f", FAILS, "#f"},
     "error: =: argument 2: no primary value"},
    {"(gcd)", {"0", "0", "0", "0", "#e+infinity", "0"}, NULL},
    {"(lcm 0 5)", {"0", "0", "0", "0", "#real", "0"}, NULL},
    {"(max)",
     {FAILS, FAILS, FAILS, FAILS, "#e-infinity", FAILS},
     "error: max: wrong number of arguments"},
    {"(max 3 2.0)", {"3.0", "3.0", "3.0", "3.0", "3", "3"}, NULL},
    {"(zero? (atan 0.0 0))", {"#f", "#f", "#t", "#t", "#f", "#f"}, NULL},
    {"(- 3)", {"-3", "-3", "-3", "-3", FAILS, "-3"}, "error: -: wrong number of arguments"},
    {"(div -7 2)", {"-4", "-4", "-4", "-4", "-4", "-3"}, NULL},
    {"(integer? 2.0)", {"#t", "#t", "#t", "#t", "#t", "#f"}, NULL},
    {"(fx+ 9223372036854775807 1)",
     {FAILS, FAILS, FAILS, "-9223372036854775808", FAILS, FAILS},
     "error: fx+: fixnum overflow"},
    {"(string->number \"1x\")",
     {"#f", "#f", "#f", "#f", FAILS, "#f"},
     "error: string->number: invalid number syntax at offset 1"},
    {"(number->string 35 36)",
     {"\"z\"", FAILS, "\"z\"", FAILS, FAILS, "\"z\""},
     "error: number->string: argument 2: unsupported radix"},
    {"(string->number \"12\" 3)",
     {"5", FAILS, "5", FAILS, FAILS, "5"},
     "error: string->number: argument 2: unsupported radix"},
    {"(number->string 255 16)", {"\"ff\"", "\"ff\"", "\"ff\"", "\"ff\"", "\"ff\"", "\"ff\""}, NULL},
    {"(number->string 1 37)",
     {FAILS, FAILS, FAILS, FAILS, FAILS, FAILS},
     "error: number->string: argument 2: unsupported radix"},
    {"(number->string 0.5 2)",
     {"\"0.1\"", "\"0.1\"", "\"0.1\"", "\"0.1\"", FAILS, "\"0.1\""},
     "error: number->string: argument 2: an inexact number in this form needs radix 10"},
    {"(* 1.0 0)", {"0.0", "0.0", "0.0", "0.0", "0.0", "0.0"}, NULL},
    {"(* 0 (inexact (expt 10 400)))",
     {"+nan.0", "+nan.0", "+nan.0", "+nan.0", "#real", "+nan.0"},
     NULL},
    {"(* 1.0e-300 (expt 10 400))",
     {"1e100", "1e100", "1e100", "1.0e100", "1.0e100", "1e100"},
     NULL},
    {"(sqrt 9/4)", {"3/2", "3/2", "3/2", "3/2", "3/2", "3/2"}, NULL},
    {"(expt 8 2/3)", {"4", "4", "4", "4", "4", "4"}, NULL},
    {"(exp 0)", {"1", "1", "1", "1", "1", "1"}, NULL},
};

void run_tests(void) {
    for (size_t row = 0; row < COUNT(rows); row++) {
        FOR_EACH_DIALECT (dialect) {
            int column = dialect == KNUM_DIALECT_R7RS_LARGE ? KNUM_DIALECT_R7RS : dialect;
            const char *expected = rows[row].expected[column];
            const example cell[] = {{rows[row].source, expected ? expected : rows[row].error}};
            CHECK_EXAMPLES(dialect, cell);
        }
    }
}
