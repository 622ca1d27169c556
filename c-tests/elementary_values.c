/* The elementary functions at the arguments that doubles cannot hold, and in the complex plane.
 * Inexact values are MPFR's and MPC's. */
#include "check.h"

static const example exact_results[] = {
    {"(exp 0)", "1"},
    {"(log 1)", "0"},
    {"(sin 0)", "0"},
    {"(cos 0)", "1"},
    {"(tan 0)", "0"},
    {"(asin 0)", "0"},
    {"(acos 1)", "0"},
    {"(atan 0)", "0"},
    {"(sqrt 0)", "0"},
    {"(sqrt 9/4)", "3/2"},
    {"(sqrt -3+4i)", "1+2i"},
    {"(sqrt -3-4i)", "1-2i"},
    {"(sqrt +1/2i)", "1/2+1/2i"},
    {"(= (sqrt (expt 10 400)) (expt 10 200))", "#t"},
    {"(expt 8 2/3)", "4"},
    {"(expt 8/27 -2/3)", "9/4"},
    {"(expt -4 1/2)", "+2i"},
    {"(expt -4 3/4)", "-2+2i"},
    {"(expt 1+i 10)", "+32i"},
    {"(expt 1+i -3)", "-1/4-1/4i"},
    {"(expt +2/3i -3)", "+27/8i"},
    {"(expt 2+11i 1/3)", "2+i"},
    {"(expt -1/4+1/4i 1/3)", "1/2+1/2i"},
    {"(expt 1 +i)", "1"},
    {"(expt (expt 12345 1001) 1/1001)", "12345"},
    {"(= (expt (expt 7 30003) 1/3) (expt 7 10001))", "#t"},
    {"(= (expt (expt (+ (expt 3 2000) +2/7i) 5) 1/5) (+ (expt 3 2000) +2/7i))", "#t"},
    {"(exact? (expt (+ (expt 7 300) 2) 1/3))", "#f"},
    {"(log 8 2)", "3"},
    {"(log 1/32 4)", "-5/2"},
    {"(log 4/9 27/8)", "-2/3"},
    {"(log 1 7)", "0"},
    {"(log (expt 3 5000) (expt 3 7001))", "5000/7001"},
    {"(log (+ (expt 3 500) 1) 3)", "500.0"},
    {"(log -4 +2i)", "2"},
    {"(log -1 +i)", "2"},
    {"(log -2 -2)", "1"},
    {"(magnitude 3+4i)", "5"},
    {"(magnitude -5/2)", "5/2"},
    {"(angle 5)", "0"},
    {"(make-polar 2/3 0)", "2/3"},
    {"(make-polar 0 1)", "0"},
};

static const example huge_exponents[] = {
    {"(expt 1 (expt 10 30))", "1"},
    {"(expt -1 (+ (expt 10 30) 1))", "-1"},
    {"(expt 0 (expt 10 30))", "0"},
    {"(expt +i (+ (expt 10 30) 3))", "-i"},
    {"(expt -i (- -1 (expt 10 30)))", "+i"},
    {"(expt -1 (/ (+ (expt 10 30) 1) 2))", "+i"},
    {"(expt 2 (/ (expt 10 30)))", "1.0"},
    {"(expt -1.0 (+ (expt 10 30) 1))", "-1.0"},
    {"(expt -0.5 (+ (expt 10 400) 1))", "-0.0"},
    {"(expt -2.0 (+ (expt 10 400) 1))", "-inf.0"},
    {"(expt 2 (/ (expt 10 30) 3))", "+inf.0"},
    {"(expt +1.0i (+ (expt 10 400) 2))", "-1.0+0.0i"},
    {"(expt 2 (expt 10 30))", "error: expt: result too large"},
    {"(expt 2/3 (expt 10 10))", "error: expt: result too large"},
    {"(expt 4 (/ (+ (expt 10 10) 1) 2))", "error: expt: result too large"},
    {"(expt 1+i (expt 10 10))", "error: expt: result too large"},
    {"(expt 3/5+4/5i (expt 10 9))", "error: expt: result too large"},
    {"(expt 1/2+1/2i (- (expt 10 30)))", "error: expt: result too large"},
};

static const example nearest_doubles[] = {
    {"(sqrt (* 2 (expt 10 400)))", "1.414213562373095e200"},
    {"(sqrt (/ 2 (expt 10 640)))", "1.414e-320"},
    {"(sqrt 2/3)", "0.816496580927726"},
    {"(log (/ 7 (expt 10 500)))", "-1149.3466363479674"},
    {"(log (+ 1 (/ (expt 10 40))))", "1e-40"},
    {"(log (- 1 (/ (expt 10 400))))", "-0.0"},
    {"(log (expt 10 400) 2.0)", "1328.771237954945"},
    {"(sin (expt 10 400))", "-0.9985382319830978"},
    {"(cos (expt 10 400))", "-0.054049970102390585"},
    {"(tan (- (expt 10 400)))", "-18.474353086440157"},
    {"(sin 314159265358979323846264338327950288/100000000000000000000000000000000000)",
     "4.197169399375106e-36"},
    {"(sin (/ -1 (expt 10 400)))", "-0.0"},
    {"(exp 1/3)", "1.3956124250860895"},
    {"(exp -2233/3)", "5e-324"},
    {"(exp (expt 10 400))", "+inf.0"},
    {"(exp (- (expt 10 400)))", "0.0"},
    {"(asin 1/3)", "0.3398369094541219"},
    {"(acos (- 1 (/ (expt 10 400))))", "1.414213562373095e-200"},
    {"(atan (expt 10 400))", "1.5707963267948966"},
    {"(atan (expt 10 400) (* -3 (expt 10 400)))", "2.819842099193151"},
    {"(atan 1e300 (expt 10 400))", "1e-100"},
    {"(sinh -1/3)", "-0.3395405572561501"},
    {"(cosh 2131/3)", "1.5588954266162885e308"},
    {"(tanh (expt 10 400))", "1.0"},
    {"(asinh (- (expt 10 400)))", "-921.7271843781782"},
    {"(acosh (+ 1 (/ (expt 10 40))))", "1.414213562373095e-20"},
    {"(atanh (- 1 (/ (expt 10 400))))", "460.8635921890891"},
    {"(expt 1.000000001 (expt 10 11))", "2.688139249082122e43"},
    {"(expt (expt 10 400) 0.5)", "1e200"},
    {"(expt (+ 1 (/ (expt 10 40))) 1e40)", "2.7182818284590455"},
    {"(expt 8.0 1/3)", "2.0"},
    {"(magnitude (make-rectangular 1/3 1/7))", "0.36265586218399565"},
    {"(magnitude 1e308+1e308i)", "1.4142135623730951e308"},
    {"(angle (make-rectangular (expt 10 400) (expt 10 401)))", "1.4711276743037347"},
    /* Within 2^-36 ulp of a midpoint. */
    {"(cos 2.7877519926234643e-8)", "0.9999999999999997"},
    {"(cos 1.0536712127723507e-8)", "1.0"},
    {"(cos 0.041429423546301074)", "0.9991419241760848"},
    {"(cos 1.315052046276107)", "0.2529655516415036"},
    {"(sin -0.7471704194938621)", "-0.6795656614488057"},
    {"(sin 3.761323164903143)", "-0.5808158084049881"},
    /* Halfway between two doubles, and just to either side. */
    {"(expt (+ (expt 2 53) 1) 1.0)", "9007199254740992.0"},
    {"(expt (expt (+ (expt 2 53) 3) 2) 0.5)", "9007199254740996.0"},
    {"(sqrt (+ (expt (+ (expt 2 53) 1) 2) 1))", "9007199254740994.0"},
    {"(expt 0.125 1075/3)", "0.0"},
    {"(sin (/ 3 (expt 2 1075)))", "5e-324"},
    {"(tan (/ 3 (expt 2 1075)))", "1e-323"},
};

static const example cuts_and_ranges[] = {
    /* A real on a cut takes the side that the reports' formulas give. */
    {"(asin 2)", "1.5707963267948966-1.3169578969248168i"},
    {"(asin -2.0)", "-1.5707963267948966+1.3169578969248168i"},
    {"(acos 2)", "0.0+1.3169578969248168i"},
    {"(acos -2)", "3.141592653589793-1.3169578969248168i"},
    {"(acosh -2)", "1.3169578969248168+3.141592653589793i"},
    {"(acosh 1/2)", "0.0+1.0471975511965979i"},
    {"(atanh 2)", "0.5493061443340549-1.5707963267948966i"},
    {"(atanh -2)", "-0.5493061443340549+1.5707963267948966i"},
    {"(atan +2i)", "1.5707963267948966+0.5493061443340549i"},
    {"(atan -2i)", "-1.5707963267948966-0.5493061443340549i"},
    {"(asinh -2i)", "-1.3169578969248168-1.5707963267948966i"},
    {"(log -1)", "0.0+3.141592653589793i"},
    {"(asin 2.0+0.0i)", "1.5707963267948966+1.3169578969248168i"},
    {"(atan -0.0+2.0i)", "-1.5707963267948966+0.5493061443340549i"},
    {"(expt -4.0-0.0i 0.5)", "0.0-2.0i"},
    {"(expt -0.0+1.0i 1) (expt -0.0+1.0i 2)", "-0.0+1.0i\n-1.0-0.0i"},
    {"(expt -1.0+0.0i 2) (expt -2.0+0.0i -1)", "1.0-0.0i\n-0.5-0.0i"},
    /* The limits of the powers of a large base. */
    {"(expt -inf.0 1.5) (expt -inf.0 2.5)", "0.0-inf.0i\n0.0+inf.0i"},
    {"(expt -inf.0 (+ 1/2 (/ (expt 10 400))))", "-inf.0+inf.0i"},
    {"(expt -inf.0+0.0i 66) (expt 0.0+inf.0i -1)", "+inf.0-0.0i\n0.0-0.0i"},
    {"(expt -4.0 0.5)", "0.0+2.0i"},
    {"(expt -8 1/3)", "1.0+1.7320508075688772i"},
    {"(expt 1.0+1.0i 4)", "-4.0+0.0i"},
    {"(expt +i +i)", "0.2078795763507619+0.0i"},
    {"(log -8 -2)", "1.0928406470908163-0.4207872484158604i"},
    {"(log +inf.0+1.0i 2)", "+inf.0+0.0i"},
    {"(log -4.0 +2.0i)", "2.0+0.0i"},
    {"(log 3/5+4/5i)", "0.0+0.9272952180016122i"},
    {"(sqrt 1e308+1e308i)", "1.09868411346781e154+4.5508986056222734e153i"},
    {"(log 5e-324+5e-324i)", "-744.0934983311013+0.7853981633974483i"},
    {"(exp 710.0+0.8i)", "1.556439142231316e308+1.6025697525437586e308i"},
    {"(exp 1e300+0.0i)", "+inf.0+0.0i"},
    {"(tan 1.0+1e300i)", "0.0+1.0i"},
    {"(asin 1e300+1e300i)", "0.7853981633974483+691.8152486690536i"},
    {"(log (- (expt 10 400)))", "921.0340371976183+3.141592653589793i"},
    {"(make-polar 1 (expt 10 400))", "-0.054049970102390585-0.9985382319830978i"},
    {"(make-polar (expt 10 400) 1e-300)", "+inf.0+1e100i"},
    {"1@1/3", "0.9449569463147377+0.32719469679615226i"},
    /* As C23 has them. */
    {"(tanh 0.0+inf.0i)", "0.0+nan.0i"},
    {"(acosh 0.0+nan.0i)", "+nan.0+1.5707963267948966i"},
};

/* A root's first estimate lies at each place in a limb. */
static void exact_roots_of_every_length(void) {
    static const char *const degrees[][2] = {{"3", "1/3"}, {"5", "1/5"}, {"29", "1/29"}};
    for (size_t i = 0; i < COUNT(degrees); i++) {
        knum_t degree = num(degrees[i][0]), inverse = num(degrees[i][1]);
        knum_t root = knum_from_i64(3);
        for (int bits = 2; bits < 330; bits++) {
            knum_t power = knum_expt(NULL, root, degree), found = knum_expt(NULL, power, inverse);
            CHECK_NUMBER(knum_sub(NULL, found, root), "0");
            knum_t twice = knum_add(NULL, root, root);
            knum_release(root);
            root = knum_add(NULL, twice, knum_from_i64(bits % 3 ? -1 : 1));
            knum_release(twice);
            knum_release(found);
            knum_release(power);
        }
        knum_release(root);
    }
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, exact_results);
    exact_roots_of_every_length();
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, huge_exponents);
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, nearest_doubles);
    CHECK_EXAMPLES(KNUM_DIALECT_KAWA, cuts_and_ranges);
}
