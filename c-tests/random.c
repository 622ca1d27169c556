/* Random numbers: ranges, kinds, errors and seeds. The distribution is tested beside its code. */
#include "check.h"
#include <float.h>
#include <math.h>

/* Each holds whatever the system's seed is. */
static const example lispkit[] = {
    {"(random 1) (random -7 -6)", "0\n-7"},
    {"(- (random (expt 10 30) (+ (expt 10 30) 1)) (expt 10 30))", "0"},
    {"(< -1 (random (expt 10 30)) (expt 10 30))", "#t"},
    {"(flonum? (random)) (flonum? (random 5.0)) (flonum? (random 1/2 5.0))", "#t\n#t\n#t"},
    {"(floor (random)) (floor (flrandom)) (floor (flrandom -3.0 -2.0))", "0.0\n0.0\n-3.0"},
    {"(random fl-least) (flrandom fl-least) (random 1 (flnext 1.0))", "0.0\n0.0\n1.0"},
    /* An exact end that no double holds still bounds the result. */
    {"(exact (random (+ (expt 2 53) 1) 9007199254740996.0))", "9007199254740994"},
    {"(exact (random 9007199254740992.0 (+ (expt 2 53) 1)))", "9007199254740992"},
    {"(fixnum? (fxrandom)) (fxrandom 1)", "#t\n0"},
    {"(fxrandom (fx1- fx-greatest) fx-greatest)", "9223372036854775806"},
    {"(random 0)", "error: random: argument 1: the range is empty"},
    {"(random -1.0)", "error: random: argument 1: the range is empty"},
    {"(random 3 3)", "error: random: argument 2: the range is empty"},
    {"(random 1/2)", "error: random: argument 1: not an exact integer"},
    {"(random 0 +inf.0)", "error: random: argument 2: not finite"},
    {"(random +nan.0 1)", "error: random: argument 1: not finite"},
    {"(random (- (expt 10 400)) 1.0)", "error: random: argument 1: not finite"},
    {"(random 0 1+2i)", "error: random: argument 2: not a real number"},
    {"(random 1 2 3)", "error: random: wrong number of arguments"},
    {"(fxrandom 0)", "error: fxrandom: argument 1: the range is empty"},
    {"(fxrandom 0 (expt 2 63))", "error: fxrandom: argument 2: not a fixnum"},
    {"(flrandom -0.0 0.0)", "error: flrandom: argument 2: the range is empty"},
    {"(flrandom +inf.0)", "error: flrandom: argument 1: not finite"},
    {"(flrandom 1)", "error: flrandom: argument 1: not a flonum"},
};

static int64_t next_word(knum_ctx *ctx) {
    int64_t word = 0;
    CHECK_INT(knum_fx_random_word(ctx, &word), KNUM_OK);
    return word;
}

static void seeds(knum_ctx *a, knum_ctx *b) {
    knum_t min = num("-5"), max = num("1000000000000000000000000000000000000000000");
    CHECK(next_word(a) != next_word(b));
    CHECK(next_word(NULL) != next_word(NULL));
    /* xoshiro256++, from the first four outputs of SplitMix64 at 0. */
    CHECK_INT(knum_ctx_seed(a, 0), KNUM_OK);
    CHECK_INT(next_word(a), 5987356902031041503);
    CHECK_INT(next_word(a), 7051070477665621255);
    CHECK_INT(knum_ctx_seed(a, 7), KNUM_OK);
    CHECK_INT(knum_ctx_seed(b, 7), KNUM_OK);
    knum_t first = knum_random(a, min, max), second = knum_random(a, min, max);
    knum_t repeated = knum_random(b, min, max);
    CHECK_INT(knum_eq(NULL, first, repeated), 1);
    CHECK_INT(knum_eq(NULL, first, second), 0);
    knum_release(first);
    knum_release(second);
    knum_release(repeated);
}

static void widest_ranges(knum_ctx *ctx) {
    int negative_words = 0, negative_doubles = 0;
    int64_t n = 0;
    double x = 0;
    CHECK_INT(knum_ctx_seed(ctx, 1), KNUM_OK);
    for (int i = 0; i < 400; i++) {
        CHECK(knum_fx_random(ctx, INT64_MIN, INT64_MAX, &n) == KNUM_OK && n < INT64_MAX);
        CHECK(knum_fl_random(ctx, -DBL_MAX, DBL_MAX, &x) == KNUM_OK && -DBL_MAX <= x &&
              x < DBL_MAX);
        negative_words += n < 0;
        negative_doubles += x < 0;
    }
    CHECK(150 < negative_words && negative_words < 250);
    CHECK(150 < negative_doubles && negative_doubles < 250);
    CHECK_INT(knum_fx_random(ctx, 1, 1, &n), KNUM_ERR_DOMAIN);
    CHECK_INT(knum_fl_random(ctx, 0, NAN, &x), KNUM_ERR_DOMAIN);
    CHECK_INT(knum_fx_random_word(ctx, NULL), KNUM_ERR_NULL);
    CHECK_ERROR(knum_random(ctx, num("2"), num("1")), KNUM_ERR_DOMAIN, 1);
}

void run_tests(void) {
    knum_ctx *a = knum_ctx_new(KNUM_DIALECT_LISPKIT), *b = knum_ctx_new(KNUM_DIALECT_LISPKIT);
    CHECK_EXAMPLES(KNUM_DIALECT_LISPKIT, lispkit);
    seeds(a, b);
    widest_ranges(a);
    knum_ctx_free(a);
    knum_ctx_free(b);
}
