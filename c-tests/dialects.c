/* Every cell of the table in docs/dialects.md, and the rules that hold in all dialects. */
#include "check.h"

#define DIALECTS 6

/* The columns are R7RS, R6RS, Kawa, LispKit, Kernel and T. */
static const struct {
    const char *source, *expected[DIALECTS];
} rows[] = {
    {"(/ 1.0 0)", {"error", "+inf.0", "+inf.0", "error", "error", "error"}},
    {"(/ 1 0.0)", {"+inf.0", "+inf.0", "+inf.0", "+inf.0", "error", "error"}},
    {"(remainder 123 0)", {"error", "error", "123", "error", "error", "error"}},
    {"(mod0 123 0)", {"error", "error", "123", "error", "error", "error"}},
    {"(modulo 123 0.0)", {"error", "error", "123.0", "error", "error", "error"}},
    {"(quotient 123 0)", {"error", "error", "error", "error", "error", "error"}},
    {"(floor/ 123 0)", {"error", "error", "error", "error", "error", "error"}},
    {"(sqrt -4)", {"+2i", "+2i", "+2i", "0.0+2.0i", "#undefined", "error"}},
    {"(imag-part (sqrt -1.0-0.0i))", {"1.0", "-1.0", "-1.0", "1.0", "error", "error"}},
    {"(real? 1.0+0.0i)", {"#f", "#f", "#f", "#t", "error", "error"}},
    {"(make-rectangular 1 2)", {"1+2i", "1+2i", "1+2i", "1.0+2.0i", "error", "error"}},
    {"(< 1 (* 0 (inexact (expt 10 400))))", {"#f", "#f", "#f", "#f", "error", "#f"}},
    {"(= 1 (* 0 (inexact (expt 10 400))))", {"#f", "#f", "#f", "#f", "error", "#f"}},
    {"(gcd)", {"0", "0", "0", "0", "#e+infinity", "0"}},
    {"(lcm 0 5)", {"0", "0", "0", "0", "#real", "0"}},
    {"(max)", {"error", "error", "error", "error", "#e-infinity", "error"}},
    {"(- 3)", {"-3", "-3", "-3", "-3", "error", "-3"}},
    {"(div -7 2)", {"-4", "-4", "-4", "-4", "-4", "-3"}},
    {"(integer? 2.0)", {"#t", "#t", "#t", "#t", "#t", "#f"}},
    {"(fx+ 9223372036854775807 1)",
     {"error", "error", "error", "-9223372036854775808", "error", "error"}},
    {"(string->number \"1x\")", {"#f", "#f", "#f", "#f", "error", "#f"}},
    {"(number->string 35 36)", {"\"z\"", "error", "\"z\"", "error", "error", "\"z\""}},
    {"(string->number \"12\" 3)", {"5", "error", "5", "error", "error", "5"}},
    {"(number->string 255 16)", {"\"ff\"", "\"ff\"", "\"ff\"", "\"ff\"", "\"ff\"", "\"ff\""}},
    {"(number->string 1 37)", {"error", "error", "error", "error", "error", "error"}},
    {"(number->string 0.5 2)", {"\"0.1\"", "\"0.1\"", "\"0.1\"", "\"0.1\"", "error", "\"0.1\""}},
    {"(* 1.0 0)", {"0.0", "0.0", "0.0", "0.0", "0.0", "0.0"}},
    {"(* 0 (inexact (expt 10 400)))", {"+nan.0", "+nan.0", "+nan.0", "+nan.0", "#real", "+nan.0"}},
    {"(* 1.0e-300 (expt 10 400))", {"1e100", "1e100", "1e100", "1e100", "1.0e100", "1e100"}},
    {"(sqrt 9/4)", {"3/2", "3/2", "3/2", "3/2", "3/2", "3/2"}},
    {"(expt 8 2/3)", {"4", "4", "4", "4", "4", "4"}},
    {"(exp 0)", {"1", "1", "1", "1", "1", "1"}},
};

void run_tests(void) {
    for (size_t row = 0; row < COUNT(rows); row++) {
        for (knum_dialect dialect = 0; dialect < DIALECTS; dialect++) {
            const example cell[] = {{rows[row].source, rows[row].expected[dialect]}};
            CHECK_EXAMPLES(dialect, cell);
        }
    }
}
