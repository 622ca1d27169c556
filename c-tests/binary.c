/* The binary form. The bytes here follow docs/binary.md, and must never change. */
#include "check.h"
#include <stdio.h>
#include <string.h>

#define ONE "0100000000000000"
#define NINE "0900000000000000"
#define D1 "000000000000f03f"
#define D1_5 "000000000000f83f"
#define D2 "0000000000000040"
#define D_NAN "000000000000f87f"
#define TWO "0200000000000000"
#define HUNDRED "6400000000000000"
#define TOP "0000000000000080"
/* The tag and precision of a long float of 100 bits. */
#define L100 "6c" HUNDRED

enum { ROOM = 128 };

static size_t from_hex(const char *hex, uint8_t *bytes) {
    size_t len = 0;
    unsigned byte;
    for (int used; sscanf(hex, " %2x%n", &byte, &used) == 1; hex += used) bytes[len++] = byte;
    return len;
}

static knum_t decoded(knum_ctx *ctx, const char *hex) {
    uint8_t bytes[ROOM];
    return knum_deserialize(ctx, bytes, from_hex(hex, bytes));
}

static void check_bytes(knum_t x, const char *hex) {
    uint8_t expected[ROOM], bytes[ROOM] = {0};
    size_t len = from_hex(hex, expected), length = 0;
    CHECK_INT(knum_serialize(x, NULL, 0, &length), KNUM_ERR_BUFFER);
    CHECK_INT(length, len);
    CHECK_INT(knum_serialize(x, bytes, len - 1, NULL), KNUM_ERR_BUFFER);
    CHECK_INT(bytes[0], 0);
    bytes[len] = 0x5a;
    CHECK_INT(knum_serialize(x, bytes, ROOM, &length), KNUM_OK);
    check_int(__FILE__, __LINE__, hex, length == len && !memcmp(bytes, expected, len), true);
    CHECK_INT(bytes[len], 0x5a);
}

static void check_both_ways(knum_t x, const char *hex) {
    uint8_t bytes[ROOM + 1] = {0};
    size_t len = from_hex(hex, bytes);
    check_bytes(x, hex);
    /* Neither the dialect nor a flag changes or refuses what was stored. */
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        knum_ctx_set_strict(ctx, 1);
        knum_ctx_set_narrow(ctx, 1);
        knum_t back = knum_deserialize(ctx, bytes, len);
        check_int(__FILE__, __LINE__, hex, knum_eqv(back, x), 1);
        CHECK_INT(knum_kind_of(back), knum_kind_of(x));
        knum_release(back);
        knum_ctx_free(ctx);
    }
    for (size_t cut = 0; cut <= len + 1; cut++)
        if (cut != len) CHECK_ERROR(knum_deserialize(NULL, bytes, cut), KNUM_ERR_SYNTAX, 0);
}

static void every_kind(void) {
    static const char *const rows[][2] = {
        {"0", "01 69" ONE "00"},
        {"-128", "01 69" ONE "80"},
        {"128", "01 69 0200000000000000 8000"},
        {"9223372036854775808", "01 69" NINE "0000000000000080 00"},
        {"-18446744073709551616", "01 69" NINE "0000000000000000 ff"},
        {"-2/3", "01 72" ONE "fe" ONE "03"},
        {"1/18446744073709551616", "01 72" ONE "01" NINE "0000000000000000 01"},
        {"1/2-3i", "01 7a" ONE "01" ONE "02" ONE "fd" ONE "01"},
        {"1.5", "01 66" D1_5},
        {"-0.0", "01 66 0000000000000080"},
        {"5e-324", "01 66 0100000000000000"},
        {"+nan.0", "01 66" D_NAN},
        {"2.0-0.0i", "01 63" D2 "0000000000000080"},
        {"(single 1.5)", "01 73 0000c03f"},
        {"(single -1e-45)", "01 73 01000080"},
        {"(single 1.5-2i)", "01 70 73 0000c03f 73 000000c0"},
        {"(to-precision -3 2)", "01 6c" TWO "01" TWO ONE "00000000000000c0"},
        {"(to-precision 1 100)", "01" L100 "00" ONE ONE TOP},
        {"(to-precision 1/3 100)",
         "01" L100 "00 ffffffffffffffff" TWO "000000b0aaaaaaaa aaaaaaaaaaaaaaaa"},
        {"(scale-float (to-precision 1/2 100) (expt 2 52))",
         "01" L100 "00 0000000000001000" ONE TOP},
        {"(scale-float (to-precision 1 100) (- (expt 2 52)))",
         "01" L100 "00 010000000000f0ff" ONE TOP},
        {"(to-precision 0 100)", "01" L100 "02"},
        {"(to-precision -0.0 100)", "01" L100 "03"},
        {"(to-precision +inf.0 100)", "01" L100 "04"},
        {"(to-precision -inf.0 100)", "01" L100 "05"},
        {"(to-precision +nan.0 100)", "01" L100 "06"},
        {"(to-precision -i 100)", "01 70" L100 "02" L100 "01" ONE ONE TOP},
        {"#e+infinity", "01 2b"},
        {"#e-infinity", "01 2d"},
        {"#real", "01 6e"},
        {"#undefined", "01 75"},
    };
    for (size_t i = 0; i < COUNT(rows); i++)
        check_both_ways(
            evaluated(*rows[i][0] == '#' ? KNUM_DIALECT_KERNEL : KNUM_DIALECT_R7RS, rows[i][0]),
            rows[i][1]);
    check_both_ways(evaluated(KNUM_DIALECT_KERNEL, "(make-inexact 1 3/2 2)"),
                    "01 62" D1_5 D1 D2 "01");
    check_both_ways(evaluated(KNUM_DIALECT_KERNEL, "(make-inexact 1 1.5 2)"),
                    "01 62" D1_5 D1 D2 "00");
    CHECK_INT(knum_serialize(knum_from_bool(1), NULL, 0, NULL), KNUM_ERR_TYPE);
}

static void other_spellings_give_the_canonical_number(void) {
    static const char *const rows[][2] = {
        {"01 69 0000000000000000", "01 69" ONE "00"},
        {"01 69" NINE "0500000000000000 00", "01 69" ONE "05"},
        {"01 69" NINE "ffffffffffffffff ff", "01 69" ONE "ff"},
        {"01 72" ONE "04" ONE "06", "01 72" ONE "02" ONE "03"},
        {"01 72" ONE "06" ONE "03", "01 69" ONE "02"},
        {"01 72" ONE "00" ONE "03", "01 69" ONE "00"},
        {"01 7a" ONE "02" ONE "04" ONE "00" ONE "07", "01 72" ONE "01" ONE "02"},
        {"01 62" D1_5 D2 D1 "07", "01 62" D1_5 D1_5 D1_5 "01"},
        {"01 66 efbeadde0000f8ff", "01 66 efbeadde0000f8ff"},
        {"01 73 efbec0ff", "01 73 efbec0ff"},
        {"01" L100 "00" ONE TWO "0000000000000000" TOP, "01" L100 "00" ONE ONE TOP},
        {"01" L100 "07", "01" L100 "06"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        knum_t x = decoded(NULL, rows[i][0]);
        check_bytes(x, rows[i][1]);
        knum_release(x);
    }
}

static void bad_bytes_say_why(void) {
    static const char *const rows[][2] = {
        {"02 75", "format"},
        {"01 3f", "kind"},
        {"01 75 00", "left over"},
        {"01 69 ffffffffffffffff 00", "cut short"},
        {"01 69 0100000001000000 00", "cut short"},
        {"01 72" ONE "01" ONE "00", "denominator"},
        {"01 72" ONE "01" ONE "ff", "denominator"},
        {"01 62" D_NAN D1 D2 "01", "NaN"},
        {"01 62" D1 D_NAN D2 "01", "NaN"},
        {"01 62" D1 D1 D_NAN "00", "NaN"},
        {"01 6c 0000000000000000 02", "format"},
        {"01 6c" ONE "02", "format"},
        {"01" L100 "08", "format"},
        {"01" L100 "00" ONE "0000000000000000", "format"},
        {"01" L100 "00" ONE ONE "0000000000000040", "format"},
        {"01" L100 "00" ONE TWO "0000000800000000" TOP, "format"},
        {"01 6c" TWO "00" ONE TWO "0000000000000000" TOP, "format"},
        {"01" L100 "00 0100000000001000" ONE TOP, "format"},
        {"01" L100 "00 000000000000f0ff" ONE TOP, "format"},
        {"01" L100 "00" TOP ONE TOP, "format"},
        {"01" L100 "00 ffffffffffffff7f" ONE TOP, "format"},
        {"01" L100 "00" ONE "ffffffffffffffff" TOP, "cut short"},
        {"01" L100 "02 00", "left over"},
        {"01 70 73 0000c03f" L100 "02", "format"},
        {"01 70 6c" TWO "02" L100 "02", "format"},
        {"01 70 66" D1 "66" D1, "format"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        char message[128];
        knum_error_message(decoded(NULL, rows[i][0]), NULL, message, sizeof message, NULL);
        check_int(__FILE__, __LINE__, rows[i][0], strstr(message, rows[i][1]) != NULL, true);
        CHECK_ERROR(decoded(NULL, rows[i][0]), KNUM_ERR_SYNTAX, 0);
    }
}

static void the_size_limit_applies(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_ctx_set_max_bits(ctx, 64);
    CHECK_NUMBER(decoded(ctx, "01 69" NINE "ffffffffffffffff 00"), "18446744073709551615");
    CHECK_ERROR(decoded(ctx, "01 69" NINE "0000000000000000 01"), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(decoded(ctx, "01 69" NINE "0000000000000000 ff"), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(decoded(ctx, "01 72" ONE "01" NINE "0000000000000000 01"), KNUM_ERR_TOO_LARGE, -1);
    CHECK_NUMBER(decoded(ctx, "01 6c 4000000000000000 03"), "-0.0");
    CHECK_ERROR(decoded(ctx, "01 6c 4100000000000000 03"), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(decoded(ctx, "01 70" L100 "02" L100 "02"), KNUM_ERR_TOO_LARGE, -1);
    CHECK_ERROR(decoded(NULL, "01 6c ffffffffffffffff 02"), KNUM_ERR_TOO_LARGE, -1);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    every_kind();
    other_spellings_give_the_canonical_number();
    bad_bytes_say_why();
    the_size_limit_applies();
}
