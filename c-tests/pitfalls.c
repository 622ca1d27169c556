/* Mistakes that other numeric towers have shipped, each with others of its kind. */
#include "check.h"

/* Overflow at each word and tag boundary. */
static const example boundaries[] = {
    {"(quotient -1152921504606846976 -1) (abs -1152921504606846976) (gcd -1152921504606846976 0) (/ -1152921504606846976 -1)",
     "1152921504606846976\n1152921504606846976\n1152921504606846976\n1152921504606846976"},
    {"(quotient -2305843009213693952 -1) (abs -2305843009213693952) (gcd -2305843009213693952 0) (/ -2305843009213693952 -1)",
     "2305843009213693952\n2305843009213693952\n2305843009213693952\n2305843009213693952"},
    {"(quotient -4611686018427387904 -1) (abs -4611686018427387904) (gcd -4611686018427387904 0) (/ -4611686018427387904 -1)",
     "4611686018427387904\n4611686018427387904\n4611686018427387904\n4611686018427387904"},
    {"(quotient -9223372036854775808 -1) (abs -9223372036854775808) (gcd -9223372036854775808 0) (/ -9223372036854775808 -1)",
     "9223372036854775808\n9223372036854775808\n9223372036854775808\n9223372036854775808"},
    {"(quotient -18446744073709551616 -1) (abs -18446744073709551616) (gcd -18446744073709551616 0) (/ -18446744073709551616 -1)",
     "18446744073709551616\n18446744073709551616\n18446744073709551616\n18446744073709551616"},
    {"(+ 1152921504606846975 1) (- -1152921504606846976 1)",
     "1152921504606846976\n-1152921504606846977"},
    {"(+ 2305843009213693951 1) (- -2305843009213693952 1)",
     "2305843009213693952\n-2305843009213693953"},
    {"(+ 4611686018427387903 1) (- -4611686018427387904 1)",
     "4611686018427387904\n-4611686018427387905"},
    {"(+ 9223372036854775807 1) (- -9223372036854775808 1)",
     "9223372036854775808\n-9223372036854775809"},
    {"(+ 18446744073709551615 1) (- -18446744073709551616 1)",
     "18446744073709551616\n-18446744073709551617"},
    {"(* -1152921504606846976 -1) (/ 1/3 -1152921504606846976)",
     "1152921504606846976\n-1/3458764513820540928"},
    {"(* -2305843009213693952 -1) (/ 1/3 -2305843009213693952)",
     "2305843009213693952\n-1/6917529027641081856"},
    {"(* -4611686018427387904 -1) (/ 1/3 -4611686018427387904)",
     "4611686018427387904\n-1/13835058055282163712"},
    {"(* -9223372036854775808 -1) (/ 1/3 -9223372036854775808)",
     "9223372036854775808\n-1/27670116110564327424"},
    {"(* -18446744073709551616 -1) (/ 1/3 -18446744073709551616)",
     "18446744073709551616\n-1/55340232221128654848"},
};

/* Every pair of kinds, and comparison by true values. */
static const example mixed[] = {
    {"(+ (expt 2 70) 1/3) (+ 1/3 (expt 2 70))",
     "3541774862152233910273/3\n3541774862152233910273/3"},
    {"(+ 1 0.5) (+ 0.5 1) (* 1/2 3.0) (* 3.0 1/2) (- (expt 2 70) 0.0)",
     "1.5\n1.5\n1.5\n1.5\n1.1805916207174113e21"},
    {"(+ 1/2 +i) (+ +i 0.5) (* 1+2i 3-4i) (/ 1+2i 3-4i) (* +i +i)",
     "1/2+i\n0.5+1.0i\n11+2i\n-1/5+2/5i\n-1"},
    {"(= (+ (expt 2 55) 1) (inexact (+ (expt 2 55) 1)))", "#f"},
    {"(< (inexact (+ (expt 2 55) 1)) (+ (expt 2 55) 1)) (= 1/10 0.1) (< 1/10 0.1)", "#t\n#f\n#t"},
    {"(< (expt 10 400) +inf.0) (> (expt 10 -400) 0.0) (= 1 1.0 1+0.0i)", "#t\n#t\n#t"},
    {"(max -0.0 0) (max 0 -0.0) (min -0.0 0) (min 0 -0.0)", "0.0\n0.0\n-0.0\n-0.0"},
    {"(max 1/2 0.25) (min 1 +nan.0 0) (min 0.0 -0.0) (max -0.0 0.0)", "0.5\n+nan.0\n-0.0\n0.0"},
    {"(gcd 12.0 18) (lcm 4 -6.0) (odd? 1e300) (numerator -0.0)", "6.0\n12.0\n#f\n-0.0"},
};

/* Exact numbers beyond the range of doubles, and overflow on the way to a finite answer. */
static const example range[] = {
    {"(inexact (/ (+ (expt 7 500) 1) (* 3 (expt 7 499))))", "2.3333333333333335"},
    {"(inexact (/ 3 (expt 2 1075))) (inexact (/ 1 (expt 2 1075)))", "1e-323\n0.0"},
    {"(inexact (- (expt 2 1024) (expt 2 970) 1))", "1.7976931348623157e308"},
    {"(inexact (- (expt 2 1024) (expt 2 970)))", "+inf.0"},
    {"(exact (/ -1.0 0.0))", "error: exact: argument 1: not finite"},
    {"(exact +nan.0)", "error: exact: argument 1: not finite"},
    {"(exact 1.5+inf.0i)", "error: exact: argument 1: not finite"},
    {"(* -0.0 (expt 10 400)) (* +inf.0 (expt 10 -400)) (- (expt 10 400) +inf.0)",
     "-0.0\n+inf.0\n-inf.0"},
    {"(/ (expt 2 1100) (inexact (expt 2 1000))) (/ (expt 10 -400) 0.0)",
     "1.2676506002282294e30\n+inf.0"},
    {"(- (expt 2 1024) 1.7976931348623157e308)", "1.99584030953472e292"},
    {"(mod (+ (expt 10 400) 1) 2.0) (div 1.0 (expt 10 400))", "1.0\n0.0"},
    {"(real-part (/ 4e300+2e300i 1e300+1e300i)) (/ 4e-320+2e-320i 1e-320+1e-320i)",
     "3.0\n3.0-1.0i"},
    {"(* 1e200+1e200i 1e200+1e200i) (* +1.0i (expt 10 400))", "0.0+inf.0i\n0.0+inf.0i"},
    {"(* 2.0 1.0+inf.0i) (/ 1.0+1.0i +inf.0+inf.0i) (/ 1.0+1.0i 0.0)",
     "2.0+inf.0i\n0.0+0.0i\n+inf.0+inf.0i"},
    {"(- 0.0+0.0i) (+ 1 1.0-0.0i)", "-0.0-0.0i\n2.0-0.0i"},
};

/* Signed zeros, NaNs and infinities where a function leaves the reals. */
static const example edges[] = {
    {"(expt -1 +nan.0) (expt -1.0 +nan.0) (expt 1.0 +nan.0)", "+nan.0\n+nan.0\n1.0"},
    {"(log -0.0) (log 0.0) (fllog -0.0)", "-inf.0+3.141592653589793i\n-inf.0\n-inf.0"},
    {"(sqrt -1e10-1e-320i) (sqrt -inf.0-1.0i) (sqrt -4.0-0.0i)",
     "0.0-100000.0i\n0.0-inf.0i\n0.0+2.0i"},
    {"(expt 1.0+inf.0i 1) (expt +inf.0+inf.0i 2) (expt -inf.0 1/2)",
     "1.0+inf.0i\n+nan.0+inf.0i\n0.0+inf.0i"},
    {"(string->number \"7/0\") (string->number \"#e1e9999999999\")", "#f\n#f"},
    {"(string->number \"3e999999999999\")", "+inf.0"},
};

/* An error names the procedure and the argument. */
static const example errors[] = {
    {"(+ 1 2 \"3\")", "error: +: argument 3: not a number"},
    {"(< 2 1 +i)", "error: <: argument 3: not a real number"},
    {"(/ 1 2 0 3)", "error: /: argument 3: division by zero"},
    {"(/ 1.0 2 0)", "error: /: argument 3: division by zero"},
    {"(/ 0)", "error: /: argument 1: division by zero"},
    {"(gcd 2 4 1/2)", "error: gcd: argument 3: not an integer"},
    {"(max 1 #t)", "error: max: argument 2: not a number"},
    {"(exact-integer-sqrt -1)", "error: exact-integer-sqrt: argument 1: must not be negative"},
    {"(exact-integer-sqrt 4.0)", "error: exact-integer-sqrt: argument 1: not an exact integer"},
    {"(floor/ +inf.0 2)", "error: floor/: argument 1: not finite"},
    {"(numerator +inf.0)", "error: numerator: argument 1: not a rational number"},
    {"(abs +i)", "error: abs: argument 1: not a real number"},
    {"(abs)", "error: abs: wrong number of arguments (takes 1)"},
    {"(-)", "error: -: wrong number of arguments (takes at least 1)"},
    {"(string->number)", "error: string->number: wrong number of arguments (takes 1 to 2)"},
    {"(number? (make-no-nans-violation))", "#f"},
    {"(abs (make-no-nans-violation))", "error: abs: argument 1: not a number"},
    {"(number? 'a) (real? \"1\") (integer? #t)", "#f\n#f\n#f"},
};

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, boundaries);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, mixed);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, range);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, edges);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, errors);
}
