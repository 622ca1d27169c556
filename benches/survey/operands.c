/* The kinds of operand, the same in every run, in each library's own form. */
#include "survey.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The pool shrinks until its operands have about this many bits. */
#define POOL_BITS 65536

const kind kinds[] = {
    {"tiny", {INTEGER, 8}, {INTEGER, 3}},
    {"small", {INTEGER, 30}, {INTEGER, 20}},
    {"small negative", {NEGATIVE, 30}, {INTEGER, 20}},
    {"double", {DOUBLE, 0}, {DOUBLE, 0}},
    {"double huge", {DOUBLE, 300}, {DOUBLE, 280}},
    {"double tiny", {TINY_DOUBLE, 300}, {DOUBLE, 0}},
    {"double of nine digits", {DECIMAL, 0}, {DECIMAL, 0}},
    {"tiny, exponent of 6 bits", {INTEGER, 4}, {EXPONENT, 6}},
    {"tiny, exponent of 9 bits", {INTEGER, 4}, {EXPONENT, 9}},
    {"tiny, exponent of 12 bits", {INTEGER, 4}, {EXPONENT, 12}},
    {"small, double", {INTEGER, 8}, {DOUBLE, 0}},
    {"double, small", {DOUBLE, 0}, {INTEGER, 3}},
    {"short ratio", {RATIO, 12}, {RATIO, 12}},
    {"short ratio, small", {RATIO, 12}, {INTEGER, 3}},
    {"short ratio, double", {RATIO, 12}, {DOUBLE, 0}},
    {"small, short ratio", {INTEGER, 8}, {RATIO, 4}},
    {"half-word ratio", {RATIO, 30}, {RATIO, 30}},
    {"word ratio", {RATIO, 50}, {RATIO, 50}},
    {"wide ratio", {RATIO, 100}, {RATIO, 100}},
    {"wide ratio, close", {RATIO, 100}, {CLOSE_RATIO, 100}},
    {"wide ratio, small", {RATIO, 100}, {INTEGER, 3}},
    {"long ratio", {RATIO, 2000}, {RATIO, 2000}},
    {"huge ratio, one", {RATIO, 100000}, {INTEGER, 1}},
    {"one-limb", {INTEGER, 64}, {INTEGER, 64}},
    {"two-limb", {INTEGER, 128}, {INTEGER, 100}},
    {"two-limb negative", {NEGATIVE, 128}, {INTEGER, 100}},
    {"two-limb, small", {INTEGER, 128}, {INTEGER, 20}},
    {"two-limb, double", {INTEGER, 128}, {DOUBLE, 0}},
    {"four-limb", {INTEGER, 256}, {INTEGER, 200}},
    {"ten-limb, close", {INTEGER, 640}, {CLOSE_INTEGER, 640}},
    {"long", {INTEGER, 4000}, {INTEGER, 2500}},
    {"long negative", {NEGATIVE, 4000}, {INTEGER, 2500}},
    {"long, small", {INTEGER, 4000}, {INTEGER, 20}},
    {"huge, sparse", {INTEGER, 200000}, {POWER_OF_TWO, 100000}},
    {"complex", {COMPLEX, 0}, {COMPLEX, 0}},
    {"complex, double", {COMPLEX, 0}, {DOUBLE, 0}},
    {"complex, small", {COMPLEX, 0}, {INTEGER, 3}},
    {"complex, wide", {COMPLEX, 0}, {WIDE_COMPLEX, 300}},
    {"complex huge", {COMPLEX, 600}, {COMPLEX, 0}},
    {"complex flat", {FLAT_COMPLEX, 600}, {COMPLEX, 0}},
    {"complex on an axis", {AXIS_COMPLEX, 0}, {AXIS_COMPLEX, 0}},
    {"complex unit", {UNIT_COMPLEX, 0}, {UNIT_COMPLEX, 0}},
    {"complex exact", {EXACT_COMPLEX, 12}, {EXACT_COMPLEX, 12}},
    {"complex huge exact", {EXACT_COMPLEX, 100000}, {INTEGER, 3}},
};
const size_t kind_count = COUNT(kinds);

knum_t arguments[POOL][2];
SCM guile_arguments[POOL][2];
peer_forms forms[POOL][2];
size_t pool_mask;

static gmp_randstate_t generator;

static void draw_integer(mpz_t n, size_t bits) {
    mpz_urandomb(n, generator, bits);
    mpz_setbit(n, bits - 1);
}

/* From 1 to 16, and no integer. */
static void draw_ratio(mpq_t q, size_t bits) {
    do {
        draw_integer(mpq_numref(q), bits + 1);
        draw_integer(mpq_denref(q), bits - 1);
        mpq_canonicalize(q);
    } while (mpz_cmp_ui(mpq_denref(q), 1) == 0);
}

/* From 1 to 9. */
static double draw_double(void) {
    return 1 + ldexp((double)gmp_urandomb_ui(generator, 30), -27) +
           ldexp((double)gmp_urandomb_ui(generator, 25), -52);
}

static double draw_scaled(recipe recipe, bool invert) {
    int twos = (int)recipe.bits;
    if (recipe.shape == DECIMAL) return floor(draw_double() * 1e8) / 1e5;
    if (recipe.shape == TINY_DOUBLE) return ldexp(draw_double(), -twos);
    return invert ? 1 / ldexp(draw_double(), twos) : ldexp(draw_double(), twos);
}

static void draw_close(mpq_t q, const mpq_t other) {
    mpz_add_ui(mpq_numref(q), mpq_numref(other), 1 + gmp_urandomb_ui(generator, 16));
    if (mpz_cmp_ui(mpq_denref(other), 1) != 0)
        mpz_add_ui(mpq_denref(q), mpq_denref(other), gmp_urandomb_ui(generator, 14));
    mpq_canonicalize(q);
}

static knum_t from_rational(const mpq_t q) {
    char *text = mpq_get_str(NULL, 16, q);
    knum_t number = knum_from_string(context, text, strlen(text), 16);
    free(text);
    return number;
}

static knum_t draw_complex(recipe recipe, mpq_t q, SCM *guile) {
    knum_t parts[2];
    double re = draw_double(), im = draw_double();
    if (recipe.shape == UNIT_COMPLEX) im = sin(re), re = cos(re);
    if (recipe.shape == COMPLEX || recipe.shape == WIDE_COMPLEX) re = ldexp(re, (int)recipe.bits);
    if (recipe.shape == COMPLEX) im = ldexp(im, (int)recipe.bits);
    if (recipe.shape == FLAT_COMPLEX) im = ldexp(im, -(int)recipe.bits);
    if (recipe.shape == AXIS_COMPLEX) im = 0;
    *guile = recipe.shape == EXACT_COMPLEX ? SCM_BOOL_F : scm_c_make_rectangular(re, im);
    for (int part = 0; part < 2; part++) {
        if (recipe.shape == EXACT_COMPLEX) draw_ratio(q, recipe.bits);
        parts[part] =
            recipe.shape == EXACT_COMPLEX ? from_rational(q) : knum_from_f64(part ? im : re);
    }
    knum_t z = knum_make_rectangular(context, parts[0], parts[1]);
    knum_release(parts[0]), knum_release(parts[1]);
    return z;
}

static knum_t draw_real(recipe recipe, bool invert, peer_forms *form, const mpq_t first,
                        SCM *guile) {
    mpq_ptr q = form->q;
    mpz_ptr n = mpq_numref(q);
    mpq_set_ui(q, 0, 1);
    if (!form->is_exact) mpq_set_d(q, draw_scaled(recipe, invert));
    else if (recipe.shape == CLOSE_INTEGER || recipe.shape == CLOSE_RATIO) draw_close(q, first);
    else if (recipe.shape == RATIO) draw_ratio(q, recipe.bits);
    else if (recipe.shape == POWER_OF_TWO) mpz_setbit(n, recipe.bits);
    else draw_integer(n, recipe.bits);
    if (recipe.shape == NEGATIVE) mpq_neg(q, q);
    if (recipe.shape == RATIO && invert) mpq_inv(q, q);
    form->word = mpz_get_ui(n);
    /* MPFR gets the whole of an integer, and a ratio to 128 bits. */
    mpfr_set_prec(form->real, form->is_integer && recipe.bits > 128 ? (long)recipe.bits : 128);
    mpfr_set_q(form->real, q, MPFR_RNDN);
    if (!form->is_exact) {
        *guile = scm_from_double(mpq_get_d(q));
        return knum_from_f64_in(context, mpq_get_d(q));
    }
    *guile = scm_divide(scm_from_mpz(n), scm_from_mpz(mpq_denref(q)));
    return from_rational(q);
}

static void draw(size_t index, int place, recipe recipe, need need) {
    peer_forms *form = &forms[index][place];
    SCM *guile = &guile_arguments[index][place];
    knum_t *ours = &arguments[index][place];
    form->is_real = recipe.shape < COMPLEX;
    form->is_rational = recipe.shape < DOUBLE;
    form->is_integer = recipe.shape < RATIO;
    form->is_exact = form->is_rational || recipe.shape == EXACT_COMPLEX;
    form->is_word = (recipe.shape == INTEGER || recipe.shape == EXPONENT) && recipe.bits <= 64;
    form->is_double = (form->is_real && !form->is_exact) || (form->is_integer && recipe.bits <= 53);
    knum_release(*ours);
    *ours = form->is_real ? draw_real(recipe, need == FRACTION, form, forms[index][0].q, guile)
                          : draw_complex(recipe, form->q, guile);
    if (need != SPELLED) return;
    knum_string_free(form->text);
    knum_to_string(NULL, *ours, 10, &form->text);
    knum_release(*ours);
    *ours = knum_make_string(form->text, strlen(form->text));
    if (scm_is_true(*guile)) *guile = scm_from_latin1_string(form->text);
}

bool draw_operands(const kind *kind, need need) {
    static bool started;
    recipe first = kind->first, second = kind->second;
    if (!started) gmp_randinit_default(generator);
    for (size_t i = 0; !started && i < 2 * POOL; i++) {
        mpq_init(forms[i / 2][i % 2].q);
        mpfr_init(forms[i / 2][i % 2].real);
    }
    started = true;
    if (first.shape < RATIO && (need == FRACTION || (need == MODEST && first.bits > 9)))
        return false;
    if (need == MODEST && (first.shape == DOUBLE || first.shape == COMPLEX) && first.bits > 0)
        return false;
    if ((first.shape == DECIMAL && need != SPELLED) ||
        (second.shape == EXPONENT && need != POWERED))
        return false;
    if (need == COUNTED) second = (recipe){INTEGER, 5};
    if (need == POWERED && second.shape < EXPONENT && second.bits > 3)
        second = (recipe){INTEGER, 2};
    gmp_randseed_ui(generator, 1);
    for (pool_mask = POOL - 1; pool_mask * first.bits > POOL_BITS;) pool_mask /= 2;
    for (size_t i = 0; i <= pool_mask; i++) draw(i, 0, first, need), draw(i, 1, second, ANY);
    return true;
}
