/* Operands that tell the exports apart, for each letter of a signature. */
#include "check.h"
#include "exports.h"
#include <string.h>

/* Calls take every combination, so those with more arguments use only the first few rows. */
/* clang-format off */
static const char *const handles[] = {
    "1", "3", "-22", "2.5", "0",
    "18446744073709551621", "object",
    "-4", "6", "-7/2", "1/3", "-1000000000000000000000", "-0.0", "-6.0", "0.75", "+inf.0", "+nan.0",
    "3+4i", "(make-inexact 1.0 1.5 2.0)", "#e-infinity", "#real", "null",
    /* These are only for calls with one argument. */
    "-1", "2", "255", "256", "4611686018427387904", "9223372036854775807", "-9223372036854775808",
    "(expt 10 400)", "5/2", "9/4", "-100000000000000000001/3",
    "0.0", "0.1", "1.0", "-0.5", "-2.75", "3.5", "1e300", "5e-324", "-inf.0",
    "+i", "2.0+0.0i", "0.5+0.0i", "+inf.0+0.0i", "-1.0-0.0i", "1.5-2.5i",
    "(real->inexact 1/3)", "#e+infinity", "#undefined", "#t", "\"1\"", "error",
    "(single -0.1)", "(to-precision 7/3 100)", "(to-precision -inf.0 64)", "(to-precision 1/3-2i 70)",
};
static const char *const words[] = {
    "0", "1", "3", "-22", "63", "9223372036854775807",
    "-9223372036854775808", "-1", "64",
    "2", "4", "-4", "6", "27", "-64", "-1074", "4611686018427387904", "9007199254740993",
};
static const char *const doubles[] = {
    "0.0", "-0.0", "1.0", "-1.0", "2.0", "-2.0", "3.0", "-7.0", "9007199254740991.0",
    "0.1", "0.75", "-0.5", "2.5", "-2.75", "3.5", "1e300", "5e-324", "+inf.0", "-inf.0", "+nan.0",
};
static const char *const strings[] = {
    "\"10\"", "\"-ff\"", "\"1/3\"", "\"#x10\"", "\"2.5\"", "\"#e1.5\"", "\"1+2i\"", "\"+inf.0\"",
    "\"1x\"", "\"\"",
};
/* clang-format on */
/* Every dialect's table takes these radices, except 37, which none does. */
static const char *const radices[] = {"10", "2", "37", "8", "16"};
static const char *const paddings[] = {"0", "8", "-8"};
static const char *const counts[] = {"1", "24", "53"};
static const char *const booleans[] = {"#f", "#t"};

#define ALL 64
#define SOURCES(array) array, COUNT(array)

static const struct {
    char letter;
    const char *const *sources;
    size_t count;
    size_t used[4]; /* by calls with 1, 2, 3 and more arguments */
} sets[] = {
    {'h', SOURCES(handles), {ALL, 22, 7, 5}},      {'w', SOURCES(words), {ALL, ALL, 9, 6}},
    {'d', SOURCES(doubles), {ALL, ALL, ALL, ALL}}, {'s', SOURCES(strings), {ALL, ALL, ALL, ALL}},
    {'r', SOURCES(radices), {ALL, ALL, ALL, 3}},   {'p', SOURCES(paddings), {ALL, ALL, ALL, ALL}},
    {'c', SOURCES(counts), {ALL, ALL, ALL, ALL}},  {'b', SOURCES(booleans), {ALL, ALL, ALL, ALL}},
};

static knum_t make(const char *source) {
    if (!strcmp(source, "object")) return knum_object();
    if (!strcmp(source, "null")) return (knum_t)0;
    if (!strcmp(source, "error")) return knum_make_error(KNUM_ERR_RANGE);
    bool is_kernels = *source == '#' || strstr(source, "inexact");
    return evaluated(is_kernels ? KNUM_DIALECT_KERNEL : KNUM_DIALECT_R6RS, source);
}

bool choose_operands(const char *letters, size_t count, size_t index, knum_t *args) {
    static knum_t made[COUNT(sets)][ALL];
    bool is_array = *letters == '*';
    /* Many entries take arrays, so three in an array count as more. */
    size_t column = count > (is_array ? 2u : 3u) ? 3 : count - 1;
    for (size_t arg = 0; arg < count; arg++) {
        size_t set = 0;
        while (sets[set].letter != (is_array ? 'h' : letters[arg])) set++;
        size_t used = sets[set].used[column];
        if (used > sets[set].count) used = sets[set].count;
        knum_t *operand = &made[set][index % used];
        if (!*operand) *operand = make(sets[set].sources[index % used]);
        args[arg] = *operand;
        index /= used;
    }
    return index == 0;
}
