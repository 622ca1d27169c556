/* Digits, printf's conversions, places, and other languages' syntaxes. tests/formats/ holds them to
 * those languages themselves. */
#include "check.h"
#include <math.h>
#include <stdio.h>
#include <string.h>

static char text[2000];

static const char *outcome(knum_status status) {
    return status ? knum_status_message(status) : text;
}

static const char *digits(const char *x, uint32_t radix, knum_digits wanted, int64_t count) {
    int64_t exponent;
    size_t length;
    knum_status status = knum_to_digits(NULL, num(x), radix, wanted, count, KNUM_ROUNDING_HALF_EVEN,
                                        text, 1000, &length, &exponent);
    if (status == KNUM_OK) sprintf(text + length, " %d", (int)exponent);
    return outcome(status);
}

static void bare_digits(void) {
    enum {
        SHORTEST = KNUM_DIGITS_SHORTEST,
        DIGITS = KNUM_DIGITS_SIGNIFICANT,
        PLACES = KNUM_DIGITS_PLACES
    };
    static const struct {
        const char *x;
        uint32_t radix;
        knum_digits wanted;
        int64_t count;
        const char *expected;
    } rows[] = {
        {"0.1", 10, SHORTEST, 0, "1 -1"},
        {"-1e23", 10, SHORTEST, 0, "1 23"},
        {"5e-324", 10, SHORTEST, 0, "5 -324"},
        {"255.5", 16, SHORTEST, 0, "ff8 1"},
        {"5997/100", 10, SHORTEST, 0, "5997 1"},
        {"1200", 10, SHORTEST, 0, "12 3"},
        {"1/3", 6, SHORTEST, 0, "2 -1"},
        {"-0.0", 10, SHORTEST, 0, "0 0"},
        {"0.1", 10, DIGITS, 20, "10000000000000000555 -1"},
        {"999.96", 10, DIGITS, 4, "1000 3"},
        {"1/2", 3, DIGITS, 2, "11 -1"},
        {"1/2", 3, DIGITS, 3, "112 -1"},
        {"0", 10, DIGITS, 3, "000 0"},
        {"#e1.25e-5000", 10, DIGITS, 2, "12 -5000"},
        {"9.996", 10, PLACES, 2, "1000 1"},
        {"0.004", 10, PLACES, 2, "000 0"},
        {"0.006", 10, PLACES, 2, "1 -2"},
        {"12350", 10, PLACES, -2, "124 4"},
        {"49", 10, PLACES, INT64_MIN, "0 0"},
        {"1295/36", 36, PLACES, 3, "zz00 0"},
        {"1/3", 10, SHORTEST, 0, "outside the domain"},
        {"+inf.0", 10, DIGITS, 1, "outside the domain"},
        {"1", 10, DIGITS, 0, "outside the domain"},
        {"1", 37, DIGITS, 1, "unsupported radix"},
        {"2/45", 15, SHORTEST, 0, "a -2"},
        {"1/63", 15, SHORTEST, 0, "outside the domain"},
        {"1/81", 18, SHORTEST, 0, "4 -2"},
        {"1/127", 10, SHORTEST, 0, "outside the domain"},
        {"1", 10, PLACES, INT64_MAX, "result too large for the size limit"},
    };
    for (size_t i = 0; i < COUNT(rows); i++)
        CHECK_TEXT(digits(rows[i].x, rows[i].radix, rows[i].wanted, rows[i].count),
                   rows[i].expected);
}

static const char *styled(const char *x, const char *conversion, knum_style style) {
    return outcome(knum_format_number(NULL, num(x), conversion, strlen(conversion), &style, text,
                                      sizeof text, NULL));
}

static void styles(void) {
    const knum_style commas = {.separator = ','}, shortest = {.flags = KNUM_STYLE_SHORTEST};
    CHECK_TEXT(styled("123456789/100", "%.2f", commas), "1,234,567.89");
    CHECK_TEXT(styled("-999.999", "%10.2f", commas), " -1,000.00");
    CHECK_TEXT(styled("1234", "%08d", commas), "0,001,234");
    CHECK_TEXT(styled("#e1e21", "%d", commas), "1,000,000,000,000,000,000,000");
    CHECK_TEXT(styled("#xabcdef", "%#X", (knum_style){.separator = 'x', .group = 4}), "0XABxCDEF");
    CHECK_TEXT(styled("12345.5", "%9.1f", (knum_style){.separator = 0x202f, .mark = 0x66b}),
               " 12\xe2\x80\xaf"
               "345\xd9\xab"
               "5");
    CHECK_TEXT(styled("1.5", "%.1e", (knum_style){.mark = ','}), "1,5e+00");
    CHECK_TEXT(styled("5997/100", "%f", shortest), "59.97");
    CHECK_TEXT(styled("5997/100", "%e", shortest), "5.997e+01");
    CHECK_TEXT(styled("5997/100", "%.1f", shortest), "60.0");
    CHECK_TEXT(styled("1e21", "%f", shortest), "1000000000000000000000");
    CHECK_TEXT(styled("1234567.0", "%g", shortest), "1234567");
    CHECK_TEXT(styled("1e6", "%g", shortest), "1e+06");
    CHECK_TEXT(styled("0", "%e", shortest), "0e+00");
    CHECK_TEXT(styled("1/3", "%f", shortest), "outside the domain");
    const knum_style bad[] = {
        {.rounding = 7}, {.flags = 2}, {.separator = 0xd800}, {.mark = 0x110000}};
    for (size_t i = 0; i < COUNT(bad); i++)
        CHECK_TEXT(styled("1", "%d", bad[i]), "invalid parameter");
}

static void each_mode(void) {
    static const char *const values[] = {"-5/2", "-1.5", "-1/5", "1/2", "1.5", "2.5", "13/5"};
    static const int expected[][COUNT(values)] = {
        [KNUM_ROUNDING_HALF_EVEN] = {-2, -2, 0, 0, 2, 2, 3},
        [KNUM_ROUNDING_HALF_AWAY] = {-3, -2, 0, 1, 2, 3, 3},
        [KNUM_ROUNDING_HALF_TOWARD_ZERO] = {-2, -1, 0, 0, 1, 2, 3},
        [KNUM_ROUNDING_FLOOR] = {-3, -2, -1, 0, 1, 2, 2},
        [KNUM_ROUNDING_CEILING] = {-2, -1, 0, 1, 2, 3, 3},
        [KNUM_ROUNDING_TRUNCATE] = {-2, -1, 0, 0, 1, 2, 2},
        [KNUM_ROUNDING_AWAY] = {-3, -2, -1, 1, 2, 3, 3},
    };
    for (uint32_t mode = 0; mode < COUNT(expected); mode++) {
        for (size_t i = 0; i < COUNT(values); i++) {
            char written[8];
            knum_t rounded = knum_round_to_places(NULL, num(values[i]), 0, (knum_rounding)mode);
            CHECK_INT(knum_eq(NULL, rounded, knum_from_i64(expected[mode][i])), 1);
            sprintf(written, "%+.0f", copysign(expected[mode][i], *values[i] == '-' ? -1 : 1));
            CHECK_TEXT(styled(values[i], "%+.0f", (knum_style){.rounding = mode}), written);
        }
    }
}

static void templates_are_data(void) {
    static const struct {
        const char *conversion;
        int64_t offset;
    } rows[] = {{"", 0},     {"d", 0},      {"%", 1},     {"%n", 1},   {"%s", 1},  {"%*d", 1},
                {"%.*f", 2}, {"%5.2ld", 4}, {"%%", 1},    {"%d ", 2},  {" %d", 0}, {"%d%d", 2},
                {"%1$d", 2}, {"%'d", 1},    {"%.-1f", 2}, {"%5+d", 2}, {"%B", 1},  {"%i", 1}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        knum_t error = knum_format_to_text(NULL, num("1"), rows[i].conversion,
                                           strlen(rows[i].conversion), NULL);
        CHECK_ERROR(error, KNUM_ERR_SYNTAX, 1);
        CHECK_INT(knum_error_offset(error), rows[i].offset);
    }
}

static void buffers_are_as_for_snprintf(void) {
    for (size_t size = 0; size < 9; size++) {
        char expected[10] = "xxxxxxxxx", given[10] = "xxxxxxxxx";
        size_t length;
        if (size)
            memcpy(expected, "-1.500", size < 7 ? size : 7), expected[size < 7 ? size - 1 : 6] = 0;
        CHECK_INT(knum_format_number(NULL, num("-1.5"), "%.3f", 4, NULL, given, size, &length),
                  size < 7 ? KNUM_ERR_BUFFER : KNUM_OK);
        CHECK(length == 6 && !memcmp(given, expected, sizeof given));
    }
}

static const example entries[] = {
    {"(format-number 1234.5678 \"%-+12.3e\") (format-number 2.5 \"%.0f\")",
     "\"+1.235e+03  \"\n\"2\""},
    {"(format-number 0.0001 \"%g\") (format-number 0.00001 \"%#G\")",
     "\"0.0001\"\n\"1.00000E-05\""},
    {"(format-number -0.0 \"%f\") (format-number -0.0 \"%d\")", "\"-0.000000\"\n\"0\""},
    {"(format-number -inf.0 \"%06F\") (format-number (- +nan.0) \"%+g\")", "\"  -INF\"\n\"+nan\""},
    {"(format-number 5e-324 \"%a\") (format-number 1.999 \"%.1A\")",
     "\"0x0.0000000000001p-1022\"\n\"0X2.0P+0\""},
    {"(format-number (+ (expt 2 5000) (expt 2 4920)) \"%a\")",
     "\"0x1.00000000000000000001p+5000\""},
    {"(format-number 1/3 \"%a\") (format-number 1/3 \"%.2a\")",
     "\"0x1.5555555555555p-2\"\n\"0x1.55p-2\""},
    {"(format-number -255 \"%#x\") (format-number 8 \"%#o\") (format-number 0 \"%.0d\")",
     "\"-0xff\"\n\"010\"\n\"\""},
    {"(format-number 5 \"%#010b\") (format-number 1e22 \"%d\")",
     "\"0b00000101\"\n\"10000000000000000000000\""},
    /* The first digits of the Mersenne prime 2^136279841 - 1 are 881694327503. */
    {"(format-number (arithmetic-shift 1 136279841) \"%.10e\")", "\"8.8169432750e+41024319\""},
    {"(format-number 1/2 \"%.99999999999999999999g\")", "\"0.5\""},
    {"(format-number 1/3 \"%.99999999999999999999g\")", "error: format-number: result too large"},
    {"(format-number 1 \"%999999999d\")", "error: format-number: result too large"},
    {"(format-number 1/2 \"%d\")", "error: format-number: argument 1: not an integer"},
    {"(format-number 1/3)", "error: format-number: argument 1: its digits never end"},
    {"(format-number 1 \"%5n\")",
     "error: format-number: invalid conversion in the template at offset 2"},
    {"(format-number 1 2)", "error: format-number: argument 2: not a string"},
    {"(format-number \"1\" \"%d\")", "error: format-number: argument 1: not a number"},
    {"(round-to-places -0.004 2) (round-to-places 1.7e308 -308) (round-to-places +nan.0 1)",
     "-0.0\n+inf.0\n+nan.0"},
    {"(round-to-places 1/8 (expt 10 30)) (round-to-places 1/3 (- (expt 10 30)))", "1/8\n0"},
    {"(round-to-places 1 -3 \"ceiling\") (round-to-places -1.0 -9999999999 \"away\")",
     "1000\n-inf.0"},
    {"(round-to-places 1/3 (expt 10 30))", "error: round-to-places: result too large"},
    {"(round-to-places 1 -9999999999 \"away\")", "error: round-to-places: result too large"},
    {"(round-to-places 1 2 \"up\")", "error: round-to-places: argument 3: no rounding mode has"},
    {"(round-to-places 1 2.0)", "error: round-to-places: argument 2: not an exact integer"},
    {"(read-number \"1\" \"cobol\")", "error: read-number: argument 2: no syntax has that name"},
    {"(read-number \"1e99999999999\" \"json\") (read-number \"1\xe9\" \"c\")", "+inf.0\n#f"},
    {"(read-number \"1e99999999999\" \"json\" #t)", "error: read-number: result too large"},
};

static const example in_kernel[] = {
    {"(format-number #e-infinity \"%f\") (format-number #real \"%f\")", "\"-inf\"\n\"nan\""},
    {"(round-to-places #e+infinity 2) (read-number \"x\" \"c\")", "#e+infinity\n#f"},
    {"(get-real-internal-bounds (round-to-places (make-inexact 6/5 8/5 37/10) 0))", "(1.0 4.0)"},
    {"(with-strict-arithmetic #t (read-number \"1e400\" \"c\"))", "error: read-number: overflow"},
};

/* What R7RS writes, or where the text goes wrong. */
static const char *read_as(const char *given, uint32_t syntax, size_t *consumed) {
    knum_t x = knum_read_number(NULL, given, strlen(given), syntax, consumed);
    if (knum_format(NULL, x, 10, text, sizeof text, NULL))
        sprintf(text, "@%d", (int)knum_error_offset(x));
    knum_release(x);
    return text;
}

static void each_language(void) {
    static const uint32_t syntaxes[] = {KNUM_SYNTAX_C, KNUM_SYNTAX_JSON, KNUM_SYNTAX_JAVASCRIPT,
                                        KNUM_SYNTAX_PYTHON, KNUM_SYNTAX_LUA};
    static const char *const rows[][1 + COUNT(syntaxes)] = {
        {"12", "12.0", "12", "12.0", "12", "12"},
        {"-0", "-0.0", "-0.0", "-0.0", "0", "0"},
        {"+1E2", "100.0", "@0", "100.0", "100.0", "100.0"},
        {"010", "10.0", "@1", "10.0", "10", "10"},
        {".5", "0.5", "@0", "0.5", "0.5", "0.5"},
        {"5.", "5.0", "@2", "5.0", "5.0", "5.0"},
        {" 1 ", "@2", "@0", "1.0", "1", "1"},
        {"-0x1F", "-31.0", "@2", "@2", "-31", "-31"},
        {"0x1.8p-1", "0.75", "@1", "@3", "@3", "0.75"},
        {"0b11", "@1", "@1", "3.0", "3", "@1"},
        {"0O17", "@1", "@1", "15.0", "15", "@1"},
        {"1_0.2_5e0_1", "@1", "@1", "102.5", "102.5", "@1"},
        {"0_1", "@1", "@1", "@1", "1", "@1"},
        {"0x_f", "@2", "@1", "@2", "15", "@2"},
        {"1__0", "@1", "@1", "@2", "@2", "@1"},
        {"-Infinity", "-inf.0", "@1", "-inf.0", "-inf.0", "@1"},
        {"iNf", "+inf.0", "@0", "@0", "+inf.0", "@0"},
        {"-Infinit", "@8", "@1", "@8", "@8", "@1"},
        {"NaN", "+nan.0", "@0", "+nan.0", "+nan.0", "@0"},
        {"nan(x_1)", "+nan.0", "@0", "@0", "@3", "@0"},
        {"0xffffffffffffffff", "18446744073709552000.0", "@1", "18446744073709552000.0",
         "18446744073709551615", "-1"},
        {"9223372036854775808", "9223372036854776000.0", "9223372036854775808",
         "9223372036854776000.0", "9223372036854775808", "9223372036854776000.0"},
        {"1e+", "@3", "@3", "@3", "@3", "@3"},
        {"1/2", "@1", "@1", "@1", "@1", "@1"},
        {"1+2i", "@1", "@1", "@1", "@1", "@1"},
        {"1f3", "@1", "@1", "@1", "@1", "@1"},
        {"#xff", "@0", "@0", "@0", "@0", "@0"},
        {"", "@0", "@0", "@0", "@0", "@0"},
    };
    for (size_t i = 0; i < COUNT(rows); i++)
        for (size_t at = 0; at < COUNT(syntaxes); at++)
            check_text(__FILE__, __LINE__, rows[i][0], read_as(rows[i][0], syntaxes[at], NULL),
                       rows[i][at + 1]);
}

static void prefixes_and_exact_values(void) {
    static const struct {
        const char *given, *expected;
        size_t consumed;
    } rows[] = {{"1.5+x", "1.5", 3}, {"1e+x", "1", 1}, {"0xg", "0", 1},        {" 1_0_ ", "10", 4},
                {"1..2", "1.0", 2},  {"12n", "12", 2}, {"infin", "+inf.0", 3}, {"-x", "@1", 0}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        size_t consumed;
        CHECK_TEXT(read_as(rows[i].given, KNUM_SYNTAX_PYTHON, &consumed), rows[i].expected);
        CHECK(consumed == rows[i].consumed);
    }
    CHECK_TEXT(read_as("-19.99e-1", KNUM_SYNTAX_C | KNUM_SYNTAX_EXACT, NULL), "-1999/1000");
    CHECK_TEXT(read_as("0x.1p-3", KNUM_SYNTAX_LUA | KNUM_SYNTAX_EXACT, NULL), "1/128");
    CHECK_TEXT(read_as("9007199254740993", KNUM_SYNTAX_C | KNUM_SYNTAX_EXACT, NULL),
               "9007199254740993");
    CHECK_TEXT(read_as("-inf", KNUM_SYNTAX_C | KNUM_SYNTAX_EXACT, NULL), "-inf.0");
}

static void presets_are_as_the_header_says(void) {
    const uint32_t loose = KNUM_SYNTAX_SPACE_BEFORE | KNUM_SYNTAX_PLUS | KNUM_SYNTAX_LEADING_ZEROS |
                           KNUM_SYNTAX_BARE_POINT | KNUM_SYNTAX_HEX;
    const uint32_t of_c = loose | KNUM_SYNTAX_HEX_FLOAT | KNUM_SYNTAX_SIGNED_PREFIX;
    const uint32_t newer = loose | KNUM_SYNTAX_SPACE_AFTER | KNUM_SYNTAX_OCTAL |
                           KNUM_SYNTAX_BINARY | KNUM_SYNTAX_SEPARATORS;
    CHECK_INT(KNUM_SYNTAX_C,
              of_c | KNUM_SYNTAX_C_NAMES | KNUM_SYNTAX_NAN_PAYLOAD | KNUM_SYNTAX_DOUBLES);
    CHECK_INT(KNUM_SYNTAX_JSON, KNUM_SYNTAX_MINUS_ZERO);
    CHECK_INT(KNUM_SYNTAX_JAVASCRIPT, newer | KNUM_SYNTAX_JAVASCRIPT_NAMES | KNUM_SYNTAX_DOUBLES);
    CHECK_INT(KNUM_SYNTAX_PYTHON, newer | KNUM_SYNTAX_SIGNED_PREFIX | KNUM_SYNTAX_LOOSE_SEPARATORS |
                                      KNUM_SYNTAX_C_NAMES);
    CHECK_INT(KNUM_SYNTAX_LUA, of_c | KNUM_SYNTAX_SPACE_AFTER | KNUM_SYNTAX_INT64);
}

static void no_exponent_is_out_of_range(void) {
    int64_t exponent;
    CHECK_INT(knum_to_digits(NULL, num("1"), 10, KNUM_DIGITS_PLACES, INT64_MIN, KNUM_ROUNDING_AWAY,
                             text, sizeof text, NULL, &exponent),
              KNUM_ERR_TOO_LARGE);
}

static void a_double_is_written_under_any_size_limit(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    size_t length;
    knum_ctx_set_max_bits(ctx, KNUM_LOWEST_MAX_BITS);
    CHECK_INT(
        knum_format_number(ctx, num("5e-324"), "%.1074f", 7, NULL, text, sizeof text, &length),
        KNUM_OK);
    CHECK_TEXT(text + length - 6, "265625");
    CHECK_INT(knum_format_number(ctx, num("1"), "%.1500f", 7, NULL, text, sizeof text, NULL),
              KNUM_ERR_TOO_LARGE);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    bare_digits();
    styles();
    each_mode();
    templates_are_data();
    buffers_are_as_for_snprintf();
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, entries);
    CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, in_kernel);
    each_language();
    prefixes_and_exact_values();
    presets_are_as_the_header_says();
    no_exponent_is_out_of_range();
    a_double_is_written_under_any_size_limit();
}
