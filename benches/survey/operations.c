/* The entries that a peer has too, as a host would call each library. Every side makes a fresh
 * result and frees it, except that MPFR keeps its variable and is handed its arguments ready. */
#include "survey.h"
#include <knum_inline.h>
#include <stdlib.h>
#include <string.h>

bool checking;
knum_t answer;

#define KEEP(value) __asm__ volatile("" : : "r"(value) : "memory")
#define CHECKED(value) \
    if (__builtin_expect(checking, 0)) answer = (value)

static knum_t read_text(char *text, uint32_t radix) {
    knum_t number = knum_from_string(NULL, text, strlen(text), radix);
    free(text);
    return number;
}

static knum_t read_guile(SCM object) {
    if (scm_is_bool(object)) return knum_from_bool(scm_is_true(object));
    if (scm_is_number(object)) object = scm_number_to_string(object, scm_from_int(10));
    return read_text(scm_to_latin1_string(object), 10);
}

/* The operands, on each side. */
#define A arguments[i][0]
#define B arguments[i][1]
#define SA guile_arguments[i][0]
#define SB guile_arguments[i][1]
#define QA forms[i][0].q
#define QB forms[i][1].q
#define ZA mpq_numref(QA)
#define ZB mpq_numref(QB)
#define W forms[i][1].word
#define FA forms[i][0].real
#define FB forms[i][1].real
#define TEXT forms[i][0].text
#define TEN SCM_I_MAKINUM(10)

/* What is done with each sort of result. */
#define K(call)              \
    knum_t r = call;         \
    KEEP(r);                 \
    CHECKED(knum_retain(r)); \
    knum_release_in(context, r)
#define K1(function) K(knum_##function(context, A))
#define K2(function) K(knum_##function(context, A, B))
#define K_PAIR(call)         \
    knum_t r, s;             \
    call;                    \
    KEEP(r);                 \
    KEEP(s);                 \
    CHECKED(knum_retain(s)); \
    knum_release_in(context, r), knum_release_in(context, s)
#define TRUTH(call) \
    int r = call;   \
    KEEP(r);        \
    CHECKED(knum_from_bool(r))
#define K_IS(property) TRUTH(knum_is_##property(context, A))
#define K_HOLDS(relation) TRUTH(knum_##relation(context, A, B))
#define G(call)   \
    SCM r = call; \
    KEEP(r);      \
    CHECKED(read_guile(r))
#define G1(function) G(scm_##function(SA))
#define G2(function) G(scm_##function(SA, SB))
#define G_PAIR(call) \
    SCM r, s;        \
    call;            \
    CHECKED(read_guile(s))
#define Z(call)                                       \
    mpz_t r;                                          \
    mpz_init(r);                                      \
    call;                                             \
    CHECKED(read_text(mpz_get_str(NULL, 16, r), 16)); \
    mpz_clear(r)
#define Z1(function) Z(mpz_##function(r, ZA))
#define Z2(function) Z(mpz_##function(r, ZA, ZB))
#define ZW(function) Z(mpz_##function(r, ZA, W))
#define Z_PAIR(call) \
    mpz_t s;         \
    mpz_init(s);     \
    Z(call);         \
    mpz_clear(s)
#define WORD(call) \
    long r = call; \
    KEEP(r);       \
    CHECKED(knum_from_i64(r))
#define Q(call)                                       \
    mpq_t r;                                          \
    mpq_init(r);                                      \
    call;                                             \
    CHECKED(read_text(mpq_get_str(NULL, 16, r), 16)); \
    mpq_clear(r)
#define Q1(function) Q(mpq_##function(r, QA))
#define Q2(function) Q(mpq_##function(r, QA, QB))
#define F(call)            \
    MPFR_DECL_INIT(r, 53); \
    call;                  \
    CHECKED(knum_from_f64(mpfr_get_d(r, MPFR_RNDN)))
#define F1(function) F(mpfr_##function(r, FA, MPFR_RNDN))
#define F2(function) F(mpfr_##function(r, FA, FB, MPFR_RNDN))
#define SPELLING(call, release)                        \
    char *r;                                           \
    call;                                              \
    CHECKED(knum_from_string(NULL, r, strlen(r), 10)); \
    release(r)

/* Both logarithms have bits to spare, as a host that wants the nearest double would give them. */
static void mpfr_log_base(mpfr_t r, const mpfr_t x, const mpfr_t base, mpfr_rnd_t rounding) {
    MPFR_DECL_INIT(top, 64);
    MPFR_DECL_INIT(bottom, 64);
    mpfr_log(top, x, rounding);
    mpfr_log(bottom, base, rounding);
    mpfr_div(r, top, bottom, rounding);
}

#define SIDE(id, side, ...)                                         \
    static __attribute__((unused)) void id##_##side(size_t count) { \
        const size_t mask = pool_mask;                              \
        for (size_t step = 0; step < count; step++) {               \
            const size_t i = step & mask;                           \
            (void)i;                                                \
            __VA_ARGS__;                                            \
        }                                                           \
    }
#define ROW(id, name, arity, need, ours, guile, integers, words, rationals, mpfr) \
    SIDE(id, ours_, ours)                                                         \
    SIDE(id, guile_, guile)                                                       \
    SIDE(id, integers_, integers)                                                 \
    SIDE(id, words_, words)                                                       \
    SIDE(id, rationals_, rationals)                                               \
    SIDE(id, mpfr_, mpfr)
#include "operations.inc"
#undef ROW

#define IF_GIVEN(text, function) sizeof text > 1 ? function : NULL
#define ROW(id, name, arity, need, ours, guile, integers, words, rationals, mpfr)           \
    {name,                                                                                  \
     arity,                                                                                 \
     need,                                                                                  \
     {id##_ours_, NULL, IF_GIVEN(#guile, id##_guile_), IF_GIVEN(#integers, id##_integers_), \
      IF_GIVEN(#words, id##_words_), IF_GIVEN(#rationals, id##_rationals_),                 \
      IF_GIVEN(#mpfr, id##_mpfr_)}},
const operation operations[] = {
#include "operations.inc"
};
const size_t operation_count = COUNT(operations);

SIDE(read, libc_, double r = strtod(TEXT, NULL); KEEP(r); CHECKED(knum_from_f64(r)))
const work read_by_strtod = read_libc_;
