/* The procedure table: every name in each manual, look-up, the listing, and applying. */
#include "check.h"
#include <string.h>

static const char both_reports[] =
    "number? complex? real? rational? integer? exact? inexact? finite? infinite? nan? = < > <= "
    ">= zero? positive? negative? odd? even? max min + * - / abs gcd lcm numerator denominator "
    "floor ceiling truncate round rationalize exp log sin cos tan asin acos atan sqrt "
    "exact-integer-sqrt expt make-rectangular make-polar real-part imag-part magnitude angle "
    "exact inexact number->string string->number ";

static const char r7rs[] =
    "exact-integer? floor/ floor-quotient floor-remainder truncate/ truncate-quotient "
    "truncate-remainder quotient remainder modulo square ";

static const char r6rs[] =
    "real-valued? rational-valued? integer-valued? div-and-mod div mod div0-and-mod0 div0 mod0 ";

static const char r6rs_fixnums[] =
    "fixnum? fixnum-width least-fixnum greatest-fixnum fx=? fx>? fx<? fx>=? fx<=? fxzero? "
    "fxpositive? fxnegative? fxodd? fxeven? fxmax fxmin fx+ fx* fx- fxdiv-and-mod fxdiv fxmod "
    "fxdiv0-and-mod0 fxdiv0 fxmod0 fx+/carry fx-/carry fx*/carry fxnot fxand fxior fxxor fxif "
    "fxbit-count fxlength fxfirst-bit-set fxbit-set? fxcopy-bit fxbit-field fxcopy-bit-field "
    "fxarithmetic-shift fxarithmetic-shift-left fxarithmetic-shift-right fxrotate-bit-field "
    "fxreverse-bit-field ";

static const char r6rs_flonums[] =
    "flonum? real->flonum fl=? fl<? fl<=? fl>? fl>=? flinteger? flzero? flpositive? flnegative? "
    "flodd? fleven? flfinite? flinfinite? flnan? flmax flmin fl+ fl* fl- fl/ flabs "
    "fldiv-and-mod fldiv flmod fldiv0-and-mod0 fldiv0 flmod0 flnumerator fldenominator flfloor "
    "flceiling fltruncate flround flexp fllog flsin flcos fltan flasin flacos flatan flsqrt "
    "flexpt make-no-infinities-violation no-infinities-violation? make-no-nans-violation "
    "no-nans-violation? fixnum->flonum ";

static const char r6rs_bitwise[] =
    "bitwise-not bitwise-and bitwise-ior bitwise-xor bitwise-if bitwise-bit-count "
    "bitwise-length bitwise-first-bit-set bitwise-bit-set? bitwise-copy-bit bitwise-bit-field "
    "bitwise-copy-bit-field bitwise-arithmetic-shift bitwise-arithmetic-shift-left "
    "bitwise-arithmetic-shift-right bitwise-rotate-bit-field bitwise-reverse-bit-field ";

static const char kawa[] =
    "real-valued? rational-valued? integer-valued? exact-integer? finite? infinite? nan? + * - "
    "/ floor/ truncate/ div-and-mod div0-and-mod0 floor-quotient truncate-quotient div div0 "
    "floor-remainder truncate-remainder mod mod0 quotient remainder modulo abs gcd lcm "
    "numerator denominator floor ceiling truncate round rationalize exp log sin cos tan asin "
    "acos atan sinh cosh tanh asinh acosh atanh square sqrt exact-integer-sqrt ";

static const char lispkit[] =
    "pi e fx-width fx-greatest fx-least fl-epsilon fl-greatest fl-least fixnum? ratnum? bignum? "
    "flonum? cflonum? approximate random bitwise-not bitwise-and bitwise-ior bitwise-xor "
    "bitwise-if bit-count integer-length first-bit-set bit-set? copy-bit arithmetic-shift "
    "arithmetic-shift-left arithmetic-shift-right integer->fixnum fx+ fx- fx* fx/ fx= fx< fx> "
    "fx<= fx>= fx1+ fx1- fxzero? fxpositive? fxnegative? fxodd? fxeven? fxabs fxremainder "
    "fxmodulo fxsqrt fxnot fxand fxior fxxor fxif fxarithmetic-shift fxarithmetic-shift-left "
    "fxarithmetic-shift-right fxlogical-shift-right fxlshift fxrshift fxlrshift fxbit-count "
    "fxlength fxfirst-bit-set fxbit-set? fxcopy-bit fxmin fxmax fxrandom make-flonum "
    "real->flonum flexponent flsignificand flnext flprev fl+ fl- fl* fl/ flzero? flpositive? "
    "flnegative? fl= fl< fl> fl<= fl>= flabs flmin flmax flsqrt flrandom ";

static const char kernel[] =
    "number? integer? exact-integer? u8? rational? real? finite? exact? inexact? robust? "
    "undefined? =? <? <=? >? >=? + * - zero? div mod div-and-mod div0 mod0 div0-and-mod0 "
    "positive? negative? odd? even? abs max min lcm gcd get-real-internal-bounds "
    "get-real-exact-bounds get-real-internal-primary get-real-exact-primary make-inexact "
    "real->inexact real->exact with-strict-arithmetic get-strict-arithmetic? / numerator "
    "denominator floor ceiling truncate round rationalize simplest-rational sqrt expt exp log "
    "sin cos tan asin acos atan string->number number->string with-narrow-arithmetic "
    "get-narrow-arithmetic? ";

static const char t[] =
    "NUMBER? INTEGER? FLOAT? RATIO? ODD? EVEN? + ADD - SUBTRACT NEGATE * MULTIPLY / DIVIDE DIV "
    "REMAINDER FLOOR CEILING TRUNCATE ROUND MOD EXPT ABS GCD ADD1 1+ SUBTRACT1 -1+ MIN MAX = "
    "EQUAL? < LESS? > GREATER? N= NOT-EQUAL? >= NOT-LESS? <= NOT-GREATER? =0? ZERO? <0? "
    "NEGATIVE? >0? POSITIVE? N=0? NOT-ZERO? >=0? NOT-NEGATIVE? <=0? NOT-POSITIVE? EXP LOG SQRT "
    "COS SIN TAN ACOS ASIN ATAN2 LOGAND LOGIOR LOGXOR LOGNOT ASH BIT-FIELD SET-BIT-FIELD "
    "->INTEGER ->FLOAT INCREMENT DECREMENT ";

static const knum_procedure *find(knum_ctx *ctx, const char *name) {
    return knum_procedure_find(ctx, name, strlen(name));
}

/* Each name is the dialect's own, and any other dialect can borrow it. */
static void check_names(knum_dialect dialect, const char *names) {
    if (!build_has(knum_dialect_name(dialect))) return;
    knum_ctx *ctx = knum_ctx_new(dialect);
    for (size_t len; *names; names += len + 1) {
        char name[48] = "";
        memcpy(name, names, len = strcspn(names, " "));
        const knum_procedure *procedure = find(ctx, name);
        check_int(__FILE__, __LINE__, name, knum_procedure_is_own(ctx, procedure), 1);
        if (is_whole_build()) CHECK(procedure && find(NULL, knum_procedure_name(procedure)));
    }
    knum_ctx_free(ctx);
}

static void listing(knum_dialect dialect) {
    knum_ctx *ctx = knum_ctx_new(dialect);
    size_t count = knum_procedure_count(ctx);
    /* The first six list the names of release 0.1.3, and no later one. */
    if (is_whole_build()) CHECK(dialect == KNUM_DIALECT_R7RS_LARGE ? count >= 356 : count == 356);
    for (size_t index = 0; index < count; index++) {
        const knum_procedure *entry = knum_procedure_at(ctx, index);
        int result = knum_procedure_result(entry);
        CHECK(find(ctx, knum_procedure_name(entry)) == entry);
        CHECK(knum_procedure_min_args(entry) <= knum_procedure_max_args(entry));
        CHECK_INT(knum_procedure_result_count(entry),
                  1 + (result == KNUM_RESULT_TWO_VALUES || result == KNUM_RESULT_LIST_OF_TWO));
    }
    CHECK(knum_procedure_at(ctx, count) == NULL);
    CHECK_INT(find(ctx, "ABS") != NULL, dialect == KNUM_DIALECT_T);
    knum_ctx_free(ctx);
}

static void applying(void) {
    const knum_procedure *plus = find(NULL, "+"), *divide = find(NULL, "div-and-mod");
    knum_t args[] = {num("7"), num("2"), num("0")},
           results[KNUM_MAX_RESULTS] = {KNUM_NULL, KNUM_NULL};
    CHECK_INT(knum_procedure_max_args(plus), KNUM_VARIADIC);
    CHECK_INT(knum_procedure_is_own(NULL, divide), 0);
    CHECK_TEXT(knum_procedure_function(divide), "knum_div_and_mod");
    CHECK(find(NULL, "no-such-name") == NULL && knum_procedure_name(NULL) == NULL);
    CHECK_INT(knum_procedure_min_args(NULL), KNUM_ERR_NULL);

    CHECK_INT(knum_apply(NULL, plus, args, 3, results), KNUM_OK);
    CHECK_NUMBER(results[0], "9");
    CHECK(results[1] == KNUM_NULL);
    CHECK_INT(knum_apply_cyclic(NULL, plus, args, 3, 1, results), KNUM_OK);
    CHECK_NUMBER(results[0], "9");
    CHECK_INT(knum_apply(NULL, divide, args + 1, 2, results), KNUM_ERR_DIVIDE_BY_ZERO);
    CHECK_ERROR(results[0], KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_ERROR(results[1], KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_INT(knum_apply(NULL, divide, args, 3, results), KNUM_ERR_ARITY);
    CHECK_INT(knum_apply(NULL, NULL, args, 2, results), KNUM_ERR_NULL);
    CHECK_INT(knum_apply(NULL, plus, args, 2, NULL), KNUM_ERR_NULL);
    CHECK_INT(knum_apply(NULL, plus, args, 2, args + 1), KNUM_ERR_INVALID);
    CHECK_NUMBER(args[1], "2");
}

static void strings_and_booleans(void) {
    knum_t string = knum_make_string("12\xc3\xa9", 4), result;
    const char *text;
    size_t len;
    CHECK(knum_string_text(string, &text, &len) == KNUM_OK && len == 4);
    CHECK_TEXT(text, "12\xc3\xa9");
    CHECK_INT(knum_apply(NULL, find(NULL, "string->number"), &string, 1, &result), KNUM_OK);
    CHECK_INT(knum_to_bool(result), 0);
    CHECK_INT(knum_to_bool(knum_from_bool(5)), 1);
    CHECK_INT(knum_to_bool(string), KNUM_ERR_TYPE);
    CHECK_INT(knum_string_text(result, &text, NULL), KNUM_ERR_TYPE);
    CHECK_ERROR(knum_make_string("12\xc3", 3), KNUM_ERR_ENCODING, 0);
    knum_release(string);
}

void run_tests(void) {
    check_names(KNUM_DIALECT_R7RS, both_reports);
    check_names(KNUM_DIALECT_R7RS, r7rs);
    check_names(KNUM_DIALECT_R6RS, both_reports);
    check_names(KNUM_DIALECT_R6RS, r6rs);
    check_names(KNUM_DIALECT_R6RS, r6rs_fixnums);
    check_names(KNUM_DIALECT_R6RS, r6rs_flonums);
    check_names(KNUM_DIALECT_R6RS, r6rs_bitwise);
    check_names(KNUM_DIALECT_KAWA, both_reports);
    check_names(KNUM_DIALECT_KAWA, r7rs);
    check_names(KNUM_DIALECT_KAWA, kawa);
    check_names(KNUM_DIALECT_LISPKIT, both_reports);
    check_names(KNUM_DIALECT_LISPKIT, r7rs);
    check_names(KNUM_DIALECT_LISPKIT, lispkit);
    check_names(KNUM_DIALECT_KERNEL, kernel);
    check_names(KNUM_DIALECT_T, t);
    FOR_EACH_DIALECT (dialect) listing(dialect);
    if (build_has("r6rs")) applying();
    if (build_has("r7rs")) strings_and_booleans();
}
