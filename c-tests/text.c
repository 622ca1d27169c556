/* Number syntax, and the functions that read and write it. */
#include "check.h"
#include <stdlib.h>
#include <string.h>

static const example spellings[] = {
    {"+5 -0 007 6/4 -0/5 #xFf #B-101 #o17/2 #d10", "5\n0\n7\n3/2\n0\n255\n-5\n15/2\n10"},
    {"#e#x10 #X#E10 #i#b11 #B#I11 #i-0 #i1/4", "16\n16\n3.0\n3.0\n-0.0\n0.25"},
    {"1. .5 -.5e1 1e2 1S2 1f2 1D+2 1l-2 #x1e2 #x1.8",
     "1.0\n0.5\n-5.0\n100.0\n100.0\n100.0\n100.0\n0.01\n482\n1.5"},
    {"#e1.25 #e1e-2 #e-.0 #e0e99999999999 #e1200e-2", "5/4\n1/100\n0\n0\n12"},
    {"+inf.0 -INF.0 +NaN.0 -nan.0 #i+inf.0", "+inf.0\n-inf.0\n+nan.0\n+nan.0\n+inf.0"},
    {"1e21 1e20 123456789012345678901234.0 1e-6 1e-7 -0.0",
     "1e21\n100000000000000000000.0\n1.2345678901234569e23\n0.000001\n1e-7\n-0.0"},
    {"3e999999999999 1e-99999999999 -1d99999999999999999999999 0l99999999999",
     "+inf.0\n0.0\n-inf.0\n0.0"},
    {"+i -I 1+i 1/2-3/4i +2i 1+0i 1+2.0i #e1.5+2.5i",
     "+i\n-i\n1+i\n1/2-3/4i\n+2i\n1\n1.0+2.0i\n3/2+5/2i"},
    {"+inf.0i 1-inf.0i +nan.0+nan.0i 1e2+1e-2i 2@0",
     "0.0+inf.0i\n1.0-inf.0i\n+nan.0+nan.0i\n100.0+0.01i\n2"},
    {"#e1e99999999999", "error: #e1e99999999999: result too large"},
    {"#e1e-99999999999", "error: #e1e-99999999999: result too large"},
    {"(number->string 0.1 2)", "\"0.0001100110011001100110011001100110011001100110011001101\""},
    {"(number->string -255.5 16) (number->string (/ 1.0 3) 3)", "\"-ff.8\"\n\"0.1\""},
    /* In radix 36, i is a digit, and inf and nan are numerals. */
    {"(number->string +i 36) (string->number \"0+1i\" 36) (string->number \"+i\" 36)",
     "\"0+1i\"\n+i\n18"},
    {"(number->string -24171.0 36) (string->number \"-0inf.0\" 36)", "\"-0inf.0\"\n-24171.0"},
};

static const example mantissa_widths[] = {
    {"1.1|53 1.1|24 1.1|2 5|1 1e2|999 #e1.5|10", "1.1\n1.100000023841858\n1.0\n4.0\n100.0\n3/2"},
    {"(number->string 1.1 10 5) (number->string 1.5 10 10)", "\"1.1|52\"\n\"1.5|10\""},
    {"(number->string 1.5+inf.0i 10 1) (number->string 0.0 10 3)", "\"1.5|2+inf.0i\"\n\"0.0|3\""},
    /* The fewest digits that read back under the width: for 24 bits, those of a C float. */
    {"(number->string 1.1|24 10 24) (number->string 0.1|24 10 24) (number->string -1.1|11 10 11)",
     "\"1.1|24\"\n\"0.1|24\"\n\"-1.1|11\""},
    {"(number->string 3.4028235e38|24 10 24) (number->string 8.0 10 1)",
     "\"3.4028235e38|24\"\n\"8.0|1\""},
    {"(number->string 1.5 10 (- (expt 2 64) 1))", "\"1.5|18446744073709551615\""},
    {"(number->string 1.5 10 (expt 2 64))", "error: number->string: result too large"},
    {"(number->string 1.5+2i 10 (expt 10 30))", "error: number->string: result too large"},
    {"(number->string +inf.0+2i 10 (expt 2 64))", "error: number->string: result too large"},
    {"(number->string +inf.0 10 (expt 2 64))", "\"+inf.0\""},
    {"(number->string 1 10 5)", "error: number->string: argument 1: not an inexact number"},
    {"(string->number \"1.1|\") (string->number \"#x1.1|5\")", "#f\n#f"},
};

static void bad_text(void) {
    static const struct {
        const char *text;
        int offset;
    } rows[] = {
        {"", 0},         {"+", 1},      {".", 1},     {"12x", 2},   {" 1", 0},     {"1 ", 1},
        {"7/0", 2},      {"#i7/00", 4}, {"1/", 2},    {"1/-2", 2},  {"1/2e3", 3},  {"1.5/2", 3},
        {"1e", 2},       {"1e+", 3},    {"1.2.3", 3}, {"--1", 1},   {"#", 1},      {"#q1", 1},
        {"#x#x1", 3},    {"#e#i1", 3},  {"#b102", 4}, {"#b1e1", 3}, {"inf.0", 0},  {"+inf.1", 5},
        {"#e+inf.0", 4}, {"2i", 1},     {"1+2", 3},   {"1@", 2},    {"1.1|24", 3}, {"1_000", 1},
        {"#real", 1},    {"1\xff", 1},
    };
    for (size_t row = 0; row < COUNT(rows); row++) {
        knum_t error = knum_from_string(NULL, rows[row].text, strlen(rows[row].text), 10);
        check_int(__FILE__, __LINE__, rows[row].text, knum_error_offset(error), rows[row].offset);
        CHECK_ERROR(error, KNUM_ERR_SYNTAX, 0);
    }
    CHECK_ERROR(knum_from_string(NULL, "1\0002", 3, 10), KNUM_ERR_SYNTAX, 0);
    CHECK_ERROR(knum_from_string(NULL, "1", 1, 1), KNUM_ERR_RADIX, 1);
    CHECK_ERROR(knum_from_string(NULL, "1", 1, 37), KNUM_ERR_RADIX, 1);
    CHECK_ERROR(knum_from_string(NULL, NULL, 1, 10), KNUM_ERR_NULL, -1);
    CHECK_NUMBER(knum_from_string(NULL, "123456", 3, 10), "123");
}

static void prefixes(void) {
    static const struct {
        const char *text, *number;
        size_t consumed;
    } rows[] = {
        {"12)", "12", 2},    {"1e5x", "100000.0", 3},  {"1e+", "1", 1},
        {"1/2/3", "1/2", 3}, {"1/0", "1", 1},          {"1.5.2", "1.5", 3},
        {"1+2", "1", 1},     {"1+2i*", "1+2i", 4},     {"1@x", "1", 1},
        {"#xffg", "255", 4}, {"-inf.0;", "-inf.0", 6}, {"x", "invalid number syntax", 0},
    };
    for (size_t row = 0; row < COUNT(rows); row++) {
        size_t consumed = 99;
        CHECK_NUMBER(
            knum_from_string_prefix(NULL, rows[row].text, strlen(rows[row].text), 10, &consumed),
            rows[row].number);
        CHECK_INT(consumed, rows[row].consumed);
    }
    /* The unit ends the number, though it could start a name or be a digit. */
    size_t consumed;
    CHECK_NUMBER(knum_from_string_prefix(NULL, "1+inf.0", 7, 10, &consumed), "1+i");
    CHECK_NUMBER(knum_from_string_prefix(NULL, "1+2i3", 5, 19, &consumed), "1+2i");
    CHECK_NUMBER(knum_from_string_prefix(NULL, "1+2I/i3", 7, 19, &consumed), "1+2i");
    CHECK_INT(consumed, 4);
    CHECK_ERROR(knum_from_string_prefix(NULL, "1", 1, 10, NULL), KNUM_ERR_NULL, -1);
}

/* A million zeros, undone by an exponent of seven digits. */
static void long_decimal(void) {
    const size_t zeros = 1000000;
    char *text = memset(malloc(zeros + 32), '0', zeros + 2);
    text[1] = '.';
    strcpy(text + 2 + zeros, "25e1000001");
    CHECK_NUMBER(knum_from_string(NULL, text, strlen(text), 10), "2.5");
    free(text);
}

static void callers_buffer(void) {
    char buffer[8] = "xxxxxxx";
    size_t length = 0;
    CHECK_INT(knum_format(NULL, num("-255/2"), 16, buffer, 6, &length), KNUM_OK);
    CHECK_TEXT(buffer, "-ff/2");
    CHECK_INT(length, 5);
    CHECK_INT(knum_format(NULL, num("123456"), 10, buffer, 6, &length), KNUM_ERR_BUFFER);
    CHECK_TEXT(buffer, "12345");
    CHECK_INT(length, 6);
    CHECK_INT(buffer[6], 'x');
    CHECK_INT(knum_format(NULL, num("1e21"), 10, NULL, 0, &length), KNUM_ERR_BUFFER);
    CHECK_INT(length, 4);
    CHECK_INT(knum_format(NULL, num("1"), 10, buffer, sizeof buffer, NULL), KNUM_OK);
    CHECK_INT(knum_format(NULL, num("1"), 10, NULL, 4, &length), KNUM_ERR_NULL);
    CHECK_INT(knum_format(NULL, num("1"), 0, buffer, sizeof buffer, &length), KNUM_ERR_RADIX);
}

static void new_strings(void) {
    char *text;
    CHECK_INT(knum_to_string(NULL, num("1295"), 36, &text), KNUM_OK);
    CHECK_TEXT(text, "zz");
    knum_string_free(text);
    CHECK_INT(knum_to_string_padded(NULL, num("1.26e-7"), 10, -12, 2, 1, &text), KNUM_OK);
    CHECK_TEXT(text, "0.00000013  ");
    knum_string_free(text);
    CHECK_INT(knum_to_string_with_width(NULL, num("1.5"), 10, 1, &text), KNUM_OK);
    CHECK_TEXT(text, "1.5|2");
    knum_string_free(text);
    /* At two bits 0.7 and 0.8 both read as 0.75, and the tie goes to the even digit. */
    CHECK_INT(knum_to_string_with_width(NULL, num("0.75"), 10, 1, &text), KNUM_OK);
    CHECK_TEXT(text, "0.8|2");
    knum_string_free(text);
    CHECK_INT(knum_to_string(NULL, knum_object(), 10, &text), KNUM_ERR_TYPE);
    CHECK(text == NULL);
    knum_string_free(text);
    CHECK_INT(knum_to_string(NULL, num("1"), 10, NULL), KNUM_ERR_NULL);
}

void run_tests(void) {
    CHECK_EXAMPLES(KNUM_DIALECT_R7RS, spellings);
    CHECK_EXAMPLES(KNUM_DIALECT_R6RS, mantissa_widths);
    bad_text();
    if (build_has("complex")) prefixes();
    long_decimal();
    if (build_has("flonums")) callers_buffer();
    if (build_has("flonums")) new_strings();
}
