/* LispKit's generic procedures, as its manual describes them. */
#include "check.h"

static const example examples[] = {
    {"(real? 1.0+0.0i) (< 1.0+0.0i 2) (integer? 2.0+0.0i) (real? +nan.0) (rational? +inf.0)",
     "#t\n#t\n#t\n#t\n#f"},
    {"(fixnum? 9223372036854775807) (bignum? 9223372036854775807) (bignum? 9223372036854775808)",
     "#t\n#f\n#t"},
    {"(ratnum? 1/2) (ratnum? 2) (flonum? 2.0) (cflonum? +i) (cflonum? 2.0)", "#t\n#f\n#t\n#t\n#f"},
    {"(make-rectangular 3 0) (make-rectangular 1/2 -2) (* +i +i)", "3.0+0.0i\n0.5-2.0i\n-1.0+0.0i"},
    {"(exact 1.5+0.0i) (real-part 3+4i) (imag-part 3)", "3/2\n3.0\n0"},
    {"(exact? #e1+2i) (exact? #e1@1) (= #e1@1 1@1) #e1.5@0", "#f\n#f\n#t\n3/2"},
    {"#e3+0i #e1.5-0.0i 3+0i", "3\n3/2\n3.0+0.0i"},
    {"(approximate 3.141592653589793 0.01) (approximate 3.141592653589793 1e-6)", "22/7\n355/113"},
    {"(approximate 0.1) (approximate -2.5 0) (approximate 1e22)",
     "1/10\n-5/2\n10000000000000000000000"},
    {"(approximate 1.0 -1)", "error: approximate: argument 2: must not be negative"},
    {"(approximate 1.0 +nan.0)", "error: approximate: argument 2: outside the domain"},
    {"(approximate +inf.0)", "error: approximate: argument 1: not finite"},
    {"(number->string 42 10 5) (number->string 42 10 -5) (number->string 42 10 1)",
     "\"   42\"\n\"42   \"\n\"42\""},
    {"(number->string 3.141592653589793 10 9 5) (number->string 1/3 10 0 2)",
     "\"   3.1416\"\n\"1/3\""},
    {"(number->string 9.99 10 0 2) (number->string 2.5 10 0 1) (number->string 1234.0 10 0 2)",
     "\"10.0\"\n\"2.0\"\n\"1200.0\""},
    {"(number->string 0.1 10 0 20)", "\"0.10000000000000000555\""},
    {"(number->string 0.5 10 0 (expt 10 30))", "\"0.5\""},
    {"(number->string 1.23456+7.891i 10 0 3) (number->string 0.7 2 0 3)",
     "\"1.23+7.89i\"\n\"0.11\""},
    {"(number->string 1.5e25 10 0 16 #t) (number->string 1.5e25 10 0 16 #f)",
     "\"15000000000000000000000000.0\"\n\"1.5e25\""},
    {"(number->string -1.25e-10 10 0 2 #t)", "\"-0.00000000013\""},
    {"(number->string 1.0 10 0 0)", "error: number->string: argument 4: must be positive"},
    {"(number->string 1.0 10 0 5 1)", "error: number->string: argument 5: not a boolean"},
    {"(number->string 1 10 (expt 2 40))", "error: number->string: result too large"},
    {"(string->number \"#o177\" 16) (string->number \"1e\") (string->number \"#e1e99999999999x\")",
     "127\n#f\n#f"},
};

void run_tests(void) {
    if (build_has("lispkit")) forbid_skipping();
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, examples);
}
