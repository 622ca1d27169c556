/* The roundings and the division families, with values worked out from their definitions. Each
 * table has, for any two of its columns, a row where they differ. */
#include "check.h"
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#define NAMED(function) \
    { #function, function }

typedef struct {
    const char *name;
    knum_t (*call)(knum_ctx *, knum_t, knum_t);
} binary;

/* Names the operands in a failure's report. */
static char operands[100];

static knum_t number(const char *format, ...) {
    char text[64];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    return num(text);
}

/* Releases `result`. */
static void expect(int line, const char *name, knum_t result, knum_t expected) {
    char what[160], text[64] = "";
    snprintf(what, sizeof what, "%s on %s", name, operands);
    knum_format(NULL, expected, 10, text, sizeof text, NULL);
    check_number(__FILE__, line, what, NULL, result, text);
}
#define EXPECT(name, result, expected) expect(__LINE__, name, result, expected)

static void refuses_bad_operands(binary function) {
    knum_t good = num("2"), earlier = knum_make_error(KNUM_ERR_RANGE);
    check_error(__FILE__, __LINE__, function.name, function.call(NULL, good, num("0")),
                KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_ERROR(function.call(NULL, good, (knum_t)0), KNUM_ERR_NULL, 1);
    CHECK_ERROR(function.call(NULL, knum_object(), good), KNUM_ERR_TYPE, 0);
    CHECK_ERROR(function.call(NULL, good, knum_object()), KNUM_ERR_TYPE, 1);
    CHECK_ERROR(function.call(NULL, earlier, good), KNUM_ERR_RANGE, -1);
    CHECK_ERROR(function.call(NULL, good, earlier), KNUM_ERR_RANGE, -1);
}

enum { FLOOR, CEILING, TRUNCATE, ROUND, ROUNDINGS };

static const struct {
    const char *name;
    knum_t (*call)(knum_ctx *, knum_t);
    double (*raw)(double);
    binary to_multiple;
} roundings[ROUNDINGS] = {
    {"floor", knum_floor, knum_fl_floor, NAMED(knum_floor_to_multiple)},
    {"ceiling", knum_ceiling, knum_fl_ceiling, NAMED(knum_ceiling_to_multiple)},
    {"truncate", knum_truncate, knum_fl_truncate, NAMED(knum_truncate_to_multiple)},
    {"round", knum_round, knum_fl_round, NAMED(knum_round_to_multiple)},
};

/* The ties tell rounding to even from rounding up, down, outward and inward. */
/* clang-format off */
static const struct {
    double x, rounded[ROUNDINGS];
} reals[] = {
    /*       floor ceiling truncate round */
    { 2.25, { 2,    3,      2,       2}},
    { 2.5,  { 2,    3,      2,       2}},
    { 2.75, { 2,    3,      2,       3}},
    { 3,    { 3,    3,      3,       3}},
    { 3.5,  { 3,    4,      3,       4}},
    {-2.25, {-3,   -2,     -2,      -2}},
    {-2.5,  {-3,   -2,     -2,      -2}},
    {-2.75, {-3,   -2,     -2,      -3}},
    {-3,    {-3,   -3,     -3,      -3}},
    {-3.5,  {-4,   -3,     -3,      -4}},
    { 0.5,  { 0,    1,      0,       0}},
    {-0.5,  {-1,   -0.0,   -0.0,    -0.0}},
};
/* clang-format on */

/* `x`, exact and moved 10^30 further from zero. That is even, so ties go as they did. */
static knum_t far(double x) { return number("#e%s1%033.2f", signbit(x) ? "-" : "", fabs(x)); }

static void round_real(int mode, double x, double rounded) {
    const char *name = roundings[mode].name;
    binary multiple = roundings[mode].to_multiple;
    int quarters = (int)(4 * x), n = (int)rounded;
    knum_t ratio = number("%d/4", quarters), flonum = number("%.2f", x);
    snprintf(operands, sizeof operands, "%.2f", x);

    EXPECT(name, roundings[mode].call(NULL, ratio), number("%d", n));
    EXPECT(name, roundings[mode].call(NULL, far(x)), far(rounded));
    EXPECT(name, roundings[mode].call(NULL, flonum), number("%.1f", rounded));
    EXPECT(name, knum_from_f64(roundings[mode].raw(x)), number("%.1f", rounded));
    if (mode == TRUNCATE)
        EXPECT("->integer", knum_truncate_to_integer(NULL, flonum), number("%d", n));

    /* x steps round to n steps, exact if the step is. */
    snprintf(operands, sizeof operands, "%.2f steps", x);
    EXPECT(multiple.name, multiple.call(NULL, number("%d", 2 * quarters), num("8")),
           number("%d", 8 * n));
    /* A step and its negation have the same multiples. */
    EXPECT(multiple.name, multiple.call(NULL, number("%d", 2 * quarters), num("-8")),
           number("%d", 8 * n));
    EXPECT(multiple.name, multiple.call(NULL, number("%d/12", quarters), num("1/3")),
           number("%d/3", n));
    EXPECT(multiple.name, multiple.call(NULL, flonum, num("1")), number("%d", n));
    if (n != 0)
        EXPECT(multiple.name, multiple.call(NULL, number("%d/8", quarters), num("0.5")),
               number("%.1f", rounded / 2));
}

enum { FLOORED, TRUNCATED, EUCLIDEAN, CENTERED, FAMILIES };

static const struct {
    binary quotient, remainder;
    struct {
        const char *name;
        knum_status (*call)(knum_ctx *, knum_t, knum_t, knum_t *, knum_t *);
    } both;
} families[FAMILIES] = {
    {NAMED(knum_floor_quotient), NAMED(knum_floor_remainder), NAMED(knum_floor_divide)},
    {NAMED(knum_truncate_quotient), NAMED(knum_truncate_remainder), NAMED(knum_truncate_divide)},
    {NAMED(knum_div), NAMED(knum_mod), NAMED(knum_div_and_mod)},
    {NAMED(knum_div0), NAMED(knum_mod0), NAMED(knum_div0_and_mod0)},
};

/* a = q b + r, where r has the sign of b, the sign of a, 0 <= r < |b|, or -|b|/2 <= r < |b|/2. */
/* clang-format off */
static const struct {
    int a, b;
    struct { int q, r; } by[FAMILIES];
} divisions[] = {
    /*           floor/    truncate/ div       div0 */
    { 23,  10, {{ 2,  3}, { 2,  3}, { 2, 3}, { 2,  3}}},
    { 23, -10, {{-3, -7}, {-2,  3}, {-2, 3}, {-2,  3}}},
    {-23,  10, {{-3,  7}, {-2, -3}, {-3, 7}, {-2, -3}}},
    {-23, -10, {{ 2, -3}, { 2, -3}, { 3, 7}, { 2, -3}}},
    { 27,  10, {{ 2,  7}, { 2,  7}, { 2, 7}, { 3, -3}}},
    { 27, -10, {{-3, -3}, {-2,  7}, {-2, 7}, {-3, -3}}},
    {-27,  10, {{-3,  3}, {-2, -7}, {-3, 3}, {-3,  3}}},
    {-27, -10, {{ 2, -7}, { 2, -7}, { 3, 3}, { 3,  3}}},
    { 25,  10, {{ 2,  5}, { 2,  5}, { 2, 5}, { 3, -5}}},
    { 25, -10, {{-3, -5}, {-2,  5}, {-2, 5}, {-3, -5}}},
    {-25,  10, {{-3,  5}, {-2, -5}, {-3, 5}, {-2, -5}}},
    {-25, -10, {{ 2, -5}, { 2, -5}, { 3, 5}, { 2, -5}}},
    { 35,  10, {{ 3,  5}, { 3,  5}, { 3, 5}, { 4, -5}}},
    {-30,  10, {{-3,  0}, {-3,  0}, {-3, 0}, {-3,  0}}},
    { 30, -10, {{-3,  0}, {-3,  0}, {-3, 0}, {-3,  0}}},
};
/* clang-format on */

/* Scaling both operands scales the remainder and leaves the quotient. */
static const struct {
    const char *scaled, *quotient;
} scales[] = {{"%d", "%d"}, {"#e%de30", "%d"}, {"%d/11", "%d"}, {"%d.0", "%d.0"}};

static void divide_handles(int family, int a, int b, int q, int r) {
    binary quotient = families[family].quotient, remainder = families[family].remainder;
    for (size_t i = 0; i < COUNT(scales); i++) {
        const char *scaled = scales[i].scaled;
        knum_t x = number(scaled, a), y = number(scaled, b), first, second;
        knum_t times = number(scales[i].quotient, q), left = number(scaled, r);
        snprintf(operands, sizeof operands, "%d and %d, as %s", a, b, scaled);
        EXPECT(quotient.name, quotient.call(NULL, x, y), times);
        EXPECT(remainder.name, remainder.call(NULL, x, y), left);
        CHECK_INT(families[family].both.call(NULL, x, y, &first, &second), KNUM_OK);
        EXPECT(families[family].both.name, first, times);
        EXPECT(families[family].both.name, second, left);
        if (family == TRUNCATED)
            EXPECT("knum_integer_quotient", knum_integer_quotient(NULL, x, y), number("%d", q));
    }
}

#define CHECK_WORD(function, expected) \
    (CHECK_INT(function(a, b, &word), KNUM_OK), CHECK_INT(word, expected))
#define CHECK_WORDS(function) \
    (CHECK_INT(function(a, b, &word, &rest), KNUM_OK), CHECK_INT(word, q), CHECK_INT(rest, r))
#define CHECK_DOUBLES(function) \
    (CHECK_INT(function(a, b, &x, &y), KNUM_OK), CHECK_DOUBLE(x, q), CHECK_DOUBLE(y, r))

static void divide_bare(int family, int a, int b, int q, int r) {
    int64_t word, rest;
    double x, y;
    switch (family) {
    case FLOORED: CHECK_WORD(knum_fx_modulo, r); break;
    case TRUNCATED:
        CHECK_WORD(knum_fx_quotient, q);
        CHECK_WORD(knum_fx_remainder, r);
        break;
    case EUCLIDEAN:
        CHECK_WORD(knum_fx_div, q);
        CHECK_WORD(knum_fx_mod, r);
        CHECK_WORDS(knum_fx_div_and_mod);
        CHECK_DOUBLE(knum_fl_div(a, b), q);
        CHECK_DOUBLE(knum_fl_mod(a, b), r);
        CHECK_DOUBLES(knum_fl_div_and_mod);
        break;
    case CENTERED:
        CHECK_WORD(knum_fx_div0, q);
        CHECK_WORD(knum_fx_mod0, r);
        CHECK_WORDS(knum_fx_div0_and_mod0);
        CHECK_DOUBLE(knum_fl_div0(a, b), q);
        CHECK_DOUBLE(knum_fl_mod0(a, b), r);
        CHECK_DOUBLES(knum_fl_div0_and_mod0);
        break;
    }
}

static void two_results_fail_together(int family) {
    knum_t a = num("7"), b = num("2"), first, second;
    CHECK_INT(families[family].both.call(NULL, a, num("0"), &first, &second),
              KNUM_ERR_DIVIDE_BY_ZERO);
    CHECK_ERROR(first, KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_ERROR(second, KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_INT(families[family].both.call(NULL, a, b, &first, NULL), KNUM_ERR_NULL);
    CHECK_ERROR(first, KNUM_ERR_NULL, -1);
    CHECK_INT(families[family].both.call(NULL, a, b, &first, &first), KNUM_ERR_INVALID);
}

void run_tests(void) {
    for (int mode = 0; mode < ROUNDINGS; mode++) {
        for (size_t i = 0; i < COUNT(reals); i++)
            round_real(mode, reals[i].x, reals[i].rounded[mode]);
        CHECK_ERROR(roundings[mode].call(NULL, (knum_t)0), KNUM_ERR_NULL, 0);
        CHECK_ERROR(roundings[mode].call(NULL, knum_object()), KNUM_ERR_TYPE, 0);
        refuses_bad_operands(roundings[mode].to_multiple);
    }
    CHECK_ERROR(knum_truncate_to_integer(NULL, (knum_t)0), KNUM_ERR_NULL, 0);
    CHECK_ERROR(knum_truncate_to_integer(NULL, knum_object()), KNUM_ERR_TYPE, 0);

    for (int family = 0; family < FAMILIES; family++) {
        for (size_t i = 0; i < COUNT(divisions); i++) {
            int q = divisions[i].by[family].q, r = divisions[i].by[family].r;
            divide_handles(family, divisions[i].a, divisions[i].b, q, r);
            if (build_has("fx") && build_has("fl"))
                divide_bare(family, divisions[i].a, divisions[i].b, q, r);
        }
        refuses_bad_operands(families[family].quotient);
        refuses_bad_operands(families[family].remainder);
        two_results_fail_together(family);
    }
    refuses_bad_operands((binary)NAMED(knum_integer_quotient));
}
