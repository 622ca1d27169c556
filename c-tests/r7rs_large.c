/* R7RS-large's number libraries: SRFI 141, 143, 144 and 151. Then libguile's names. */
#include "check.h"
#include <math.h>
#include <string.h>

#define LEAST "-9223372036854775808"
#define GREATEST "9223372036854775807"
#define HUGE_INDEX "(expt 10 30)"

/* The libraries' names beyond R7RS's, without the nine in examples/scheme/r7rs-large.scm. */
static const char procedures[] =
    "ceiling/ ceiling-quotient ceiling-remainder round/ round-quotient round-remainder euclidean/ "
    "euclidean-quotient euclidean-remainder balanced/ balanced-quotient balanced-remainder "

    "fixnum? fx=? fx<? fx>? fx<=? fx>=? fxzero? fxpositive? fxnegative? fxodd? fxeven? fxmax fxmin "
    "fx+ fx- fxneg fx* fxquotient fxremainder fxabs fxsquare fxsqrt fx+/carry fx-/carry fx*/carry "
    "fxnot fxand fxior fxxor fxarithmetic-shift fxarithmetic-shift-left fxarithmetic-shift-right "
    "fxbit-count fxlength fxif fxbit-set? fxcopy-bit fxfirst-set-bit fxbit-field "
    "fxbit-field-rotate fxbit-field-reverse "

    "flonum fladjacent flcopysign make-flonum flinteger-fraction flexponent flinteger-exponent "
    "flnormalized-fraction-exponent flsign-bit flonum? fl=? fl<? fl>? fl<=? fl>=? flunordered? "
    "flinteger? flzero? flpositive? flnegative? flodd? fleven? flfinite? flinfinite? flnan? "
    "flnormalized? fldenormalized? flsubnormal? flmax flmin fl+ fl* fl+* fl- fl/ flabs flabsdiff "
    "flposdiff flsgn flnumerator fldenominator flfloor flceiling flround fltruncate flexp flexp2 "
    "flexp-1 flsquare flsqrt flcbrt flhypot flexpt fllog fllog1+ fllog2 fllog10 flsin flcos fltan "
    "flasin flacos flatan flsinh flcosh fltanh flasinh flacosh flatanh flquotient flremainder "
    "flremquo flgamma flloggamma flfirst-bessel flsecond-bessel flerf flerfc "

    "bitwise-not bitwise-and bitwise-ior bitwise-xor bitwise-eqv bitwise-nand bitwise-nor "
    "bitwise-andc1 bitwise-andc2 bitwise-orc1 bitwise-orc2 arithmetic-shift bit-count "
    "integer-length bitwise-if bit-set? copy-bit bit-swap any-bit-set? every-bit-set? "
    "first-set-bit bit-field bit-field-any? bit-field-every? bit-field-clear bit-field-set "
    "bit-field-replace bit-field-replace-same bit-field-rotate bit-field-reverse bits ";

/* Each with an expression for its true value, which knum rounds once. */
#define PI "3141592653589793238462643383279502884197/1000000000000000000000000000000000000000"
#define PHI "#e1.618033988749894848204586834365638117720"
#define EULER "#e0.577215664901532860606512090082402431042"
static const example constants[] = {
    {"fx-width", "64"},
    {"fx-least", "(- (expt 2 63))"},
    {"fx-greatest", "(- (expt 2 63) 1)"},
    {"fl-greatest", "(inexact (- (expt 2 1024) (expt 2 971)))"},
    {"fl-least", "(inexact (expt 2 -1074))"},
    {"fl-epsilon", "(inexact (expt 2 -52))"},
    {"fl-fast-fl+*", "#f"},
    {"fl-integer-exponent-zero", "(flinteger-exponent 0.0)"},
    {"fl-integer-exponent-nan", "(flinteger-exponent +nan.0)"},
    {"fl-e", "(exp 1)"},
    {"fl-1/e", "(exp -1)"},
    {"fl-e-2", "(exp 2)"},
    {"fl-e-pi/4", "(exp (/ " PI " 4))"},
    {"fl-log2-e", "(inexact (/ #e0.693147180559945309417232121458))"},
    {"fl-1/log-2", "fl-log2-e"},
    {"fl-log10-e", "(inexact (/ #e2.302585092994045684017991454684))"},
    {"fl-1/log-10", "fl-log10-e"},
    {"fl-log-2", "(log 2)"},
    {"fl-log-3", "(log 3)"},
    {"fl-log-10", "(log 10)"},
    {"fl-log-pi", "(log " PI ")"},
    {"fl-pi", "(inexact " PI ")"},
    {"fl-1/pi", "(inexact (/ " PI "))"},
    {"fl-2pi", "(inexact (* 2 " PI "))"},
    {"fl-pi/2", "(asin 1)"},
    {"fl-pi/4", "(atan 1)"},
    {"fl-pi-squared", "(inexact (square " PI "))"},
    {"fl-degree", "(inexact (/ " PI " 180))"},
    {"fl-2/pi", "(inexact (/ 2 " PI "))"},
    {"fl-2/sqrt-pi", "(sqrt (/ 4 " PI "))"},
    {"fl-sqrt-2", "(sqrt 2)"},
    {"fl-sqrt-3", "(sqrt 3)"},
    {"fl-sqrt-5", "(sqrt 5)"},
    {"fl-sqrt-10", "(sqrt 10)"},
    {"fl-1/sqrt-2", "(sqrt 1/2)"},
    {"fl-cbrt-2", "(expt 2 1/3)"},
    {"fl-cbrt-3", "(expt 3 1/3)"},
    {"fl-4thrt-2", "(expt 2 1/4)"},
    {"fl-phi", "(inexact " PHI ")"},
    {"fl-log-phi", "0.4812118250596034474977589134"},
    {"fl-1/log-phi", "(inexact (/ #e0.481211825059603447497758913424))"},
    {"fl-euler", "(inexact " EULER ")"},
    {"fl-e-euler", "(exp " EULER ")"},
    {"fl-sin-1", "(sin 1)"},
    {"fl-cos-1", "(cos 1)"},
    {"fl-gamma-1/2", "(sqrt " PI ")"},
    {"fl-gamma-1/3", "2.678938534707747633655692940975"},
    {"fl-gamma-2/3", "1.354117939426400416945288028155"},
};

static const example division[] = {
    {"(euclidean/ -7 -2) (euclidean-quotient -7 2) (euclidean-remainder -7 2)", "4 1\n-4\n1"},
    {"(balanced/ 5 2) (balanced/ -5 2) (balanced/ 5 -2)", "3 -1\n-2 -1\n-3 -1"},
    {"(balanced-quotient 127 256) (balanced-remainder 128 256)", "0\n-128"},
    {"(round/ 5 2) (round/ 7 2) (ceiling/ 7 -2)", "2 1\n4 -1\n-3 1"},
    {"(euclidean/ -7.0 2) (balanced-remainder (+ (expt 2 100) 3) 4)", "-4.0 1.0\n-1"},
    {"(euclidean/ 1 0)", "error: euclidean/: argument 2: division by zero"},
    {"(balanced-remainder 1 0.0)", "error: balanced-remainder: argument 2: division by zero"},
};

static const example fixnums[] = {
    {"(fx=?) (fx<? 1) (fx<? 1 2 3) (fx>=? 2 2 3)", "#t\n#t\n#t\n#f"},
    {"(fx=? 1.0)", "error: fx=?: argument 1: not a fixnum"},
    {"(fxneg 5) (fxabs -5) (fxabs 0) (fxsquare 3037000499)", "-5\n5\n0\n9223372030926249001"},
    {"(fx- 5)", "error: fx-: wrong number of arguments"},
    {"(fx+ fx-greatest 1)", "error: fx+: fixnum overflow"},
    {"(fxneg fx-least)", "error: fxneg: fixnum overflow"},
    {"(fxabs fx-least)", "error: fxabs: fixnum overflow"},
    {"(fxsquare 3037000500)", "error: fxsquare: fixnum overflow"},
    {"(fxquotient fx-least -1)", "error: fxquotient: fixnum overflow"},
    {"(fxquotient 1 0)", "error: fxquotient: argument 2: division by zero"},
    {"(fxremainder fx-least -1) (fxquotient 7 -2)", "0\n-3"},
    {"(fxsqrt 0) (fxsqrt fx-greatest)", "0 0\n3037000499 5928526806"},
    {"(fxsqrt -1)", "error: fxsqrt: argument 1: must not be negative"},
    {"(fx*/carry fx-least fx-least 1)", "1 4611686018427387904"},
    {"(fxand) (fxior 1 2 4) (fxif 12 10 3) (fxfirst-set-bit fx-least)", "-1\n7\n11\n63"},
    {"(fxbit-count -1) (fxbit-count fx-least) (fxbit-count fx-greatest)", "0\n63\n63"},
    {"(fxbit-set? 63 fx-least) (fxbit-set? fx-greatest 5)", "#t\n#f"},
    {"(fxbit-set? -1 5)", "error: fxbit-set?: argument 1: bit index"},
    {"(fxcopy-bit 62 0 #t) (fxcopy-bit 63 -1 #t)", "4611686018427387904\n-1"},
    {"(fxcopy-bit 63 0 #t)", "error: fxcopy-bit: fixnum overflow"},
    {"(fxcopy-bit 64 0 #f)", "error: fxcopy-bit: argument 1: bit index"},
    {"(fxcopy-bit 0 0 1)", "error: fxcopy-bit: argument 3: not a boolean"},
    {"(fxbit-field 6 1 fx-greatest) (fxbit-field -1 1 64)", "3\n" GREATEST},
    {"(fxbit-field -1 0 64)", "error: fxbit-field: fixnum overflow"},
    {"(fxbit-field 1 3 2)", "error: fxbit-field: argument 3: bit index"},
    {"(fxbit-field-rotate 6 fx-least 0 3) (fxbit-field-rotate 6 5 2 2)", "5\n6"},
    {"(fxbit-field-rotate 6 -1 0 fx-greatest)", "3"},
    {"(fxbit-field-rotate 6 1 -1 2)", "error: fxbit-field-rotate: argument 3: bit index"},
    {"(fxbit-field-reverse fx-greatest 0 63) (fxbit-field-reverse -1 0 999)", GREATEST "\n-1"},
    {"(fxbit-field-reverse 1 0 64)", "error: fxbit-field-reverse: fixnum overflow"},
    {"(fxarithmetic-shift -1 63)", LEAST},
    {"(fxarithmetic-shift 1 63)", "error: fxarithmetic-shift: fixnum overflow"},
};

/* The special values are those of C's Annex F. */
static const example flonums[] = {
    {"(flonum 3) (flonum -0.0) (flonum (expt 10 400)) (flonum 1+2i)", "3.0\n-0.0\n+inf.0\n+nan.0"},
    {"(flonum #t)", "error: flonum: argument 1: not a number"},
    {"(fladjacent fl-greatest +inf.0) (fladjacent -5e-324 1.0)", "+inf.0\n-0.0"},
    {"(fladjacent -inf.0 0.0) (fladjacent 0.0 -0.0)", "-1.7976931348623157e308\n-0.0"},
    {"(fladjacent 1.0 +nan.0) (fladjacent +nan.0 1.0)", "+nan.0\n+nan.0"},
    {"(flcopysign -2.0 (fl/ 0.0 0.0)) (flcopysign -2.0 (fl- (fl/ 0.0 0.0)))", "2.0\n2.0"},
    {"(flsign-bit (fl/ 0.0 0.0)) (flsign-bit (fl- (fl/ 0.0 0.0))) (flsign-bit -inf.0)", "0\n0\n1"},
    {"(flsgn 0.0) (flsgn -inf.0) (flsgn +nan.0)", "1.0\n-1.0\n1.0"},
    {"(flinteger-fraction -3.0) (flinteger-fraction -0.5)", "-3.0 -0.0\n-0.0 -0.5"},
    {"(flinteger-fraction -inf.0) (flinteger-fraction +nan.0)", "-inf.0 -0.0\n+nan.0 +nan.0"},
    {"(flexponent 5e-324) (flexponent -0.0) (flexponent -inf.0) (flexponent +nan.0)",
     "-1074.0\n-inf.0\n+inf.0\n+nan.0"},
    {"(flinteger-exponent 0.3) (flinteger-exponent +inf.0)", "-2\n" GREATEST},
    {"(flnormalized-fraction-exponent 5e-324) (flnormalized-fraction-exponent -0.0)",
     "0.5 -1073\n-0.0 0"},
    {"(flnormalized-fraction-exponent -inf.0)", "-inf.0 0"},
    {"(flnormalized? 2.2250738585072014e-308) (flnormalized? 0.0) (flnormalized? +inf.0)",
     "#t\n#f\n#f"},
    {"(fldenormalized? -2.225073858507201e-308) (flsubnormal? 2.2250738585072014e-308)", "#t\n#f"},
    {"(flmax) (flmin) (flmax +nan.0) (flmin +nan.0 +nan.0)", "-inf.0\n+inf.0\n+nan.0\n+nan.0"},
    {"(flmax 1.0 +nan.0 2.0) (flmin +nan.0 3.0 +nan.0)", "2.0\n3.0"},
    {"(flmax -0.0 0.0) (flmax 0.0 -0.0) (flmin 0.0 -0.0)", "0.0\n0.0\n-0.0"},
    {"(flmax 1.0 2.0 3)", "error: flmax: argument 3: not a flonum"},
    {"(flposdiff +inf.0 +inf.0) (flposdiff -0.0 0.0) (flposdiff 1.0 +nan.0)", "0.0\n0.0\n+nan.0"},
    {"(flabsdiff -inf.0 +inf.0) (flsquare -1e200)", "+inf.0\n+inf.0"},
    {"(flquotient 1.0 0.1) (flremainder 1.0 0.1)", "9.0\n0.09999999999999995"},
    {"(flquotient 1.0 0.0) (flremainder 1.0 0.0) (flremainder -3.0 +inf.0)",
     "+inf.0\n+nan.0\n-3.0"},
    {"(flremquo 5.0 2.0) (flremquo 7.0 -2.0) (flremquo -4.0 2.0)", "1.0 2\n-1.0 -4\n-0.0 -2"},
    {"(flremquo 4294967301.0 1.0) (flremquo -3.0 +inf.0)", "0.0 5\n-3.0 0"},
    {"(flremquo 1.0 0.0) (flremquo +inf.0 1.0) (flremquo 1.0 +nan.0)",
     "+nan.0 0\n+nan.0 0\n+nan.0 0"},
    {"(flexp2 -1074.0) (flexp2 1024.0) (flexpt 0.0 0.0)", "5e-324\n+inf.0\n1.0"},
    {"(flloggamma -0.0) (flloggamma 3.0)", "+inf.0 -1.0\n0.6931471805599453 1.0"},
    {"(flfirst-bessel 0 0.0) (flfirst-bessel -1 1.0)", "1.0\n-0.4400505857449335"},
    {"(flsecond-bessel 1 -1.0)", "+nan.0"},
    {"(flfirst-bessel 1.0 1.0)", "error: flfirst-bessel: argument 1: not a fixnum"},
    {"(flsecond-bessel 1 1)", "error: flsecond-bessel: argument 2: not a flonum"},
    {"(fllog 8.0 2.0)", "error: fllog: wrong number of arguments"},
    {"(fl=? 1.0)", "error: fl=?: wrong number of arguments"},
};

static const example bitwise[] = {
    {"(bit-set? " HUGE_INDEX " -1) (bit-set? 100 (expt 2 100))", "#t\n#t"},
    {"(bit-set? -1 5)", "error: bit-set?: argument 1: must not be negative"},
    {"(bit-set? 1 5.0)", "error: bit-set?: argument 2: not an exact integer"},
    {"(copy-bit 64 0 #t) (copy-bit " HUGE_INDEX " 5 #f)", "18446744073709551616\n5"},
    {"(copy-bit " HUGE_INDEX " 5 #t)", "error: copy-bit: result too large"},
    {"(copy-bit 0 5 1)", "error: copy-bit: argument 3: not a boolean"},
    {"(bit-swap 64 0 1) (bit-swap 0 " HUGE_INDEX " -1) (bit-swap 2 2 4)",
     "18446744073709551616\n-1\n4"},
    {"(bit-swap 0 " HUGE_INDEX " 1)", "error: bit-swap: result too large"},
    {"(bit-swap 0 -1 1)", "error: bit-swap: argument 2: must not be negative"},
    {"(every-bit-set? 0 0) (every-bit-set? -1 (- (expt 2 64) 1)) (any-bit-set? -2 1)",
     "#t\n#f\n#f"},
    {"(bit-field-any? -1 5 5) (bit-field-every? 0 5 5)", "#f\n#t"},
    {"(bit-field-every? -8 3 " HUGE_INDEX ") (bit-field-any? 7 3 " HUGE_INDEX ")", "#t\n#f"},
    {"(bit-field-any? -1 " HUGE_INDEX " (+ " HUGE_INDEX " 1))", "#t"},
    {"(bit-field-clear 255 4 " HUGE_INDEX ") (bit-field-set -256 4 " HUGE_INDEX ")", "15\n-16"},
    {"(bit-field-set 0 0 " HUGE_INDEX ")", "error: bit-field-set: result too large"},
    {"(bit-field-clear 1 2 1)", "error: bit-field-clear: argument 3: bit index"},
    {"(bit-field-replace 0 -1 64 66) (bit-field-replace-same 1 6 2 " HUGE_INDEX ")",
     "55340232221128654848\n5"},
    {"(bit-field-replace 0 1.0 0 1)", "error: bit-field-replace: argument 2: not an exact integer"},
    {"(bit-field-replace 0 1 -1 1)", "error: bit-field-replace: argument 3: must not be negative"},
    {"(bit-field-replace-same 0 1 2 1)", "error: bit-field-replace-same: argument 4: bit index"},
    {"(bit-field-rotate 6 -1 0 " HUGE_INDEX ") (bit-field-rotate 1 " HUGE_INDEX " 0 3)", "3\n2"},
    {"(bit-field-rotate 6 1 3 3) (bit-field-reverse 1 0 65)", "6\n18446744073709551616"},
    {"(bit-field-rotate 1 -1 0 " HUGE_INDEX ")", "error: bit-field-rotate: result too large"},
    {"(bits #t #f #t #t #f)", "13"},
    {"(bits #t 0)", "error: bits: argument 2: not a boolean"},
};

/* Names that mean something else in the other dialects. */
static const struct {
    const char *source, *in_large, *elsewhere;
} clashes[] = {
    {"(bit-set? 3 10)", "#t", "#f"},
    {"(bit-field 874 4 9)", "22", "54"},
    {"(copy-bit 8 1 1)", "error: copy-bit: argument 3: not a boolean", "10"},
    {"(fxbit-set? 3 10)", "#t", "#f"},
    {"(fxcopy-bit 8 1 1)", "error: fxcopy-bit: argument 3: not a boolean", "10"},
    {"(fxbit-count -13)", "2", "-3"},
    {"(fxbit-field 6 1 64)", "3", "error: fxbit-field: argument 3: bit index"},
    {"(fxsqrt 17)", "4 1", "4"},
    {"(fxabs " LEAST ")", "error: fxabs: fixnum overflow", LEAST},
    {"(flexponent 12.0)", "3.0", "3"},
    {"(flnan? (flmax 1.0 (fl/ 0.0 0.0)))", "#f", "#t"},
    {"(flnan? (flmin 1.0 (fl/ 0.0 0.0)))", "#f", "#t"},
};

static const char guile_names[] =
    "centered/ centered-quotient centered-remainder logbit? logcount modulo-expt integer-expt "
    "round-ash bit-extract inf? inf nan 1- ";

/* The values are Guile 3.0's. */
static const example guile[] = {
    {"(euclidean/ 16/3 -10/7) (centered/ 5 -2)", "-3 22/21\n-3 -1"},
    {"(centered-quotient -5 2) (centered-remainder 7.5 2)", "-2\n-0.5"},
    {"(logbit? 1 13) (logbit? 2 13) (logcount -13) (bit-extract -1 2 5)", "#f\n#t\n2\n7"},
    {"(modulo-expt 2 -1 7) (modulo-expt 2 3 -5) (1- 1/2)", "4\n-2\n-1/2"},
    {"(integer-expt 0 0) (integer-expt 0.0 0) (integer-expt 1.5 2)", "1\n1\n2.25"},
    {"(integer-expt 2 2.0)", "error: integer-expt: argument 2: not an exact integer"},
    {"(integer-expt #t 0)", "error: integer-expt: argument 1: not a number"},
    {"(round-ash -5 -1) (round-ash -1 -1000) (round-ash 5 (- 0 " HUGE_INDEX "))", "-2\n0\n0"},
    {"(round-ash (* 3 (expt 2 99)) -100) (round-ash 0 " HUGE_INDEX ")", "2\n0"},
    {"(round-ash 1 " HUGE_INDEX ")", "error: round-ash: result too large"},
    {"(inf? (inf)) (inf? (nan)) (inf? (expt 10 400)) (flnan? (nan))", "#t\n#f\n#f\n#t"},
};

static const example only_reals[] = {
    {"(inf? +inf.0+1.0i)", "error: inf?: argument 1: not a real number"},
};

/* Each name is found, and is the context's own or not. Returns how many there are. */
static size_t check_names(knum_ctx *ctx, const char *names, int is_own) {
    size_t count = 0;
    for (size_t len; *names; names += len + 1, count++) {
        char name[48] = "";
        memcpy(name, names, len = strcspn(names, " "));
        const knum_procedure *entry = knum_procedure_find(ctx, name, len);
        check_int(__FILE__, __LINE__, name, entry ? knum_procedure_is_own(ctx, entry) : -1, is_own);
    }
    return count;
}

static size_t own_count(knum_ctx *ctx) {
    size_t count = 0;
    for (size_t index = 0; index < knum_procedure_count(ctx); index++)
        count += knum_procedure_is_own(ctx, knum_procedure_at(ctx, index));
    return count;
}

/* The dialect owns R7RS's names and the libraries', and no other. */
static void names_and_constants(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS_LARGE);
    CHECK_INT(own_count(ctx), own_count(NULL) + check_names(ctx, procedures, 1) + COUNT(constants));
    for (const example *row = constants; row < constants + COUNT(constants); row++) {
        const knum_procedure *entry = knum_procedure_find(ctx, row->source, strlen(row->source));
        knum_t value, expected = evaluated(KNUM_DIALECT_R7RS_LARGE, row->expected);
        CHECK_INT(knum_procedure_is_own(ctx, entry), 1);
        CHECK_INT(knum_procedure_result(entry), KNUM_RESULT_CONSTANT);
        CHECK_INT(knum_apply(ctx, entry, NULL, 0, &value), KNUM_OK);
        check_int(__FILE__, __LINE__, row->source,
                  value == expected || knum_eqv(value, expected) == 1, 1);
        knum_release(value);
    }
    knum_ctx_free(ctx);
}

static void exports(void) {
    double y = 0;
    CHECK_DOUBLE(knum_fl_exp2(-3.0), 0.125);
    CHECK_INT(knum_fl_first_bessel(NULL, 1, 1.0, &y), KNUM_OK);
    CHECK_DOUBLE(y, 0.44005058574493351596);
    CHECK_INT(knum_fl_second_bessel(NULL, 0, 0.0, &y), KNUM_OK);
    CHECK_DOUBLE(y, -INFINITY);
    CHECK_INT(knum_fl_second_bessel(NULL, 0, 1.0, NULL), KNUM_ERR_NULL);
    CHECK_NUMBER(knum_rounded_shift(NULL, num("14"), num("-2")), "4");
    CHECK_ERROR(knum_rounded_shift(NULL, num("14"), num("0.5")), KNUM_ERR_TYPE, 1);
}

void run_tests(void) {
    if (build_has("r7rs-large")) forbid_skipping();
    names_and_constants();
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS_LARGE, division);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS_LARGE, fixnums);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS_LARGE, flonums);
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS_LARGE, bitwise);
    exports();
    if (!is_whole_build()) return;
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, only_reals);
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        check_names(ctx, guile_names, 0);
        knum_ctx_free(ctx);
        CHECK_EXAMPLES(dialect, guile);
        for (size_t i = 0; i < COUNT(clashes); i++) {
            bool is_large = dialect == KNUM_DIALECT_R7RS_LARGE;
            const example row[] = {
                {clashes[i].source, is_large ? clashes[i].in_large : clashes[i].elsewhere}};
            CHECK_EXAMPLES(dialect, row);
        }
    }
}
