/* Under the highest size limit, no count of bits, limbs or bytes wraps, whatever a size_t holds. */
#include "check.h"
#include <stdlib.h>
#include <string.h>

#define TWO_TO(exponent) (INT64_C(1) << (exponent))
#define HIGHEST TWO_TO(36)

#define CHECK_TOO_LARGE(result) CHECK_ERROR(result, KNUM_ERR_TOO_LARGE, -1)
#define CHECK_NO_ROOM(result) CHECK_ERROR(result, KNUM_ERR_OUT_OF_MEMORY, -1)

/* 2^128 + 2^64 + 5, which has a bit in each limb that a wrapped index would reach. */
#define LIMBS "340282366920938463481821351505477763077"

/* Needs no release: every number given here is immediate. */
static knum_t small(int64_t n) { return knum_from_i64(n); }

static knum_t read_in(knum_ctx *ctx, const char *text) {
    return knum_from_string(ctx, text, strlen(text), 10);
}

static knum_status write_padded(knum_ctx *ctx, knum_t x, uint32_t radix, int64_t width,
                                uint64_t digits) {
    char *text;
    knum_status status = knum_to_string_padded(ctx, x, radix, width, digits, 0, &text);
    knum_string_free(text);
    return status;
}

static int stop(void *unused) {
    (void)unused;
    return 1;
}

/* Far above a number there is only its sign. From 2^38 on, a limb's index passes 32 bits. */
static void far_above(knum_ctx *ctx, int64_t bit) {
    knum_t positive = num(LIMBS), negative = num("-" LIMBS), at = small(bit), end = small(bit + 8);
    CHECK_INT(knum_is_bit_set(ctx, positive, at), 0);
    CHECK_INT(knum_is_bit_set(ctx, negative, small(bit + 2)), 1);
    CHECK_NUMBER(knum_arithmetic_shift_right(ctx, positive, at), "0");
    CHECK_NUMBER(knum_arithmetic_shift(ctx, negative, small(-bit)), "-1");
    CHECK_NUMBER(knum_arithmetic_shift_left(ctx, small(0), at), "0");
    CHECK_NUMBER(knum_bit_field(ctx, positive, at, end), "0");
    CHECK_NUMBER(knum_bit_field(ctx, negative, at, end), "255");
    CHECK_NUMBER(knum_bit_field(ctx, positive, small(0), at), LIMBS);
    CHECK_NUMBER(knum_copy_bit(ctx, positive, at, small(0)), LIMBS);
    CHECK_NUMBER(knum_copy_bit(ctx, negative, small(bit + 2), small(1)), "-" LIMBS);
    CHECK_NUMBER(knum_copy_bit_field(ctx, positive, at, end, small(0)), LIMBS);
    CHECK_NUMBER(knum_copy_bit_field(ctx, negative, at, end, small(255)), "-" LIMBS);
    CHECK_NUMBER(knum_copy_bit_field(ctx, positive, small(0), at, small(9)), "9");
    CHECK_NUMBER(knum_reverse_bit_field(ctx, positive, at, end), LIMBS);
    CHECK_NUMBER(knum_reverse_bit_field(ctx, negative, at, end), "-" LIMBS);
    CHECK_NUMBER(knum_rotate_bit_field(ctx, negative, at, end, small(3)), "-" LIMBS);
    CHECK_NUMBER(knum_rotate_bit_field(ctx, small(40), small(0), at, small(bit - 3)), "5");
    CHECK_NUMBER(knum_expt(ctx, small(-1), small(bit + 1)), "-1");
}

/* Each result has at least `bits + 1` bits. The context stops any work that is begun. */
static void refused(knum_ctx *ctx, int64_t bits, knum_status status) {
    knum_t at = small(bits), one = small(1);
    CHECK_ERROR(knum_arithmetic_shift(ctx, one, at), status, -1);
    CHECK_ERROR(knum_arithmetic_shift(ctx, num(LIMBS), small(bits - 128)), status, -1);
    CHECK_ERROR(knum_copy_bit(ctx, num(LIMBS), at, one), status, -1);
    CHECK_ERROR(knum_bit_field_sized(ctx, small(-1), small(0), small(bits + 1)), status, -1);
    CHECK_ERROR(knum_copy_bit_field_sized(ctx, one, at, one, one), status, -1);
    CHECK_ERROR(knum_reverse_bit_field(ctx, one, small(0), small(bits + 1)), status, -1);
    CHECK_ERROR(knum_rotate_bit_field(ctx, one, small(0), small(bits + 1), at), status, -1);
    CHECK_ERROR(knum_expt(ctx, small(2), at), status, -1);
    CHECK_ERROR(knum_expt(ctx, small(5), small(bits / 2)), status, -1);
    CHECK_ERROR(knum_expt(ctx, num("3/257"), small(bits / 8)), status, -1);
    CHECK_ERROR(knum_expt(ctx, num("4+i"), small(bits / 2)), status, -1);
    CHECK_INT(write_padded(ctx, one, 10, bits / 8 + 1, 0), status);
    CHECK_INT(write_padded(ctx, one, 10, -(bits / 8 + 1), 0), status);
    CHECK_INT(write_padded(ctx, num("0.1"), 5, 0, (uint64_t)bits / 2), status);
}

static void past_the_limit(knum_ctx *ctx) {
    refused(ctx, HIGHEST, KNUM_ERR_TOO_LARGE);
    refused(ctx, TWO_TO(38), KNUM_ERR_TOO_LARGE);
    CHECK_TOO_LARGE(read_in(ctx, "#e1e21474836480"));
    CHECK_TOO_LARGE(read_in(ctx, "#e1e-21474836480"));
    CHECK_TOO_LARGE(read_in(ctx, "#e1e6000000000+1e21474836480i"));
    CHECK_NUMBER(read_in(ctx, "1e4294967296"), "+inf.0");
    CHECK_NUMBER(read_in(ctx, "1e-4294967296"), "0.0");
}

#if SIZE_MAX == UINT32_MAX
/* No object has 2^31 bytes, and 2^32 of them wrap to none. */
static void past_the_address_space(knum_ctx *ctx) {
    refused(ctx, TWO_TO(34), KNUM_ERR_OUT_OF_MEMORY);
    refused(ctx, TWO_TO(35), KNUM_ERR_OUT_OF_MEMORY);
    refused(ctx, TWO_TO(35) + 1024, KNUM_ERR_OUT_OF_MEMORY);
    /* With the header, these just reach 2^31, 2^32 and 2^33 bytes. */
    for (int log = 34; log <= 36; log++)
        for (int64_t bits = TWO_TO(log) - 192; bits < TWO_TO(log); bits += 64)
            CHECK_NO_ROOM(knum_arithmetic_shift(ctx, small(1), small(bits)));
    CHECK_NO_ROOM(read_in(ctx, "#e1e6000000000"));
    CHECK_NO_ROOM(read_in(ctx, "#e1e-12884901888"));

    unsigned char byte = 1;
    CHECK_ERROR(knum_from_bytes(ctx, &byte, (size_t)INT32_MAX + 1, 0), KNUM_ERR_INVALID, -1);
    CHECK_INT(knum_to_bytes(small(1), &byte, SIZE_MAX, 0), KNUM_ERR_INVALID);
    /* This many handles take 2^32 + 8 bytes. */
    knum_t one = small(1);
    CHECK_ERROR(knum_add_n(ctx, &one, (size_t)TWO_TO(29) + 1), KNUM_ERR_INVALID, -1);
}

/* Releases `n`. */
static int64_t to_int(knum_t n) {
    int64_t value = -1;
    CHECK_INT(knum_to_i64(n, &value), KNUM_OK);
    knum_release(n);
    return value;
}

/* -0xabcdef * 2^zeros, whose magnitude has bits on both sides of bit `middle`. */
static knum_t straddling(knum_ctx *ctx, int64_t middle) {
    int64_t zeros = middle - 16;
    knum_t n = knum_arithmetic_shift(ctx, small(-0xabcdef), small(zeros));
    CHECK_INT(to_int(knum_integer_length(ctx, n)), zeros + 24);
    CHECK_INT(to_int(knum_first_bit_set(ctx, n)), zeros);
    CHECK_INT(to_int(knum_arithmetic_shift(ctx, n, small(-zeros))), -0xabcdef);
    CHECK_INT(to_int(knum_bit_field_sized(ctx, n, small(zeros), small(28))), 0xf543211);
    CHECK_INT(knum_is_bit_set(ctx, n, small(middle + 2)), 1);
    size_t len = 0;
    CHECK_INT(knum_byte_length(n, KNUM_BYTES_SIGNED, &len), KNUM_OK);
    CHECK_INT(len, middle / 8 + 2);
    return n;
}

static void through_bytes(knum_ctx *ctx, int64_t middle) {
    const uint32_t flags = KNUM_BYTES_SIGNED | KNUM_BYTES_BIG_ENDIAN;
    size_t len = (size_t)(middle / 8 + 2);
    knum_t n = straddling(ctx, middle);
    unsigned char *bytes = malloc(len);
    CHECK_INT(knum_to_bytes(n, bytes, len, flags), KNUM_OK);
    CHECK(bytes && !memcmp(bytes, "\xff\x54\x32\x11\0", 5));
    knum_t back = knum_from_bytes(ctx, bytes, len, flags);
    CHECK_INT(knum_eq(ctx, back, n), 1);
    free(bytes);
    knum_release(back);
    knum_release(n);
}

/* Half a gigabyte fits, though its count of bits does not. */
static void more_bits_than_addresses(knum_ctx *ctx) {
    knum_t n = straddling(ctx, TWO_TO(32));
    CHECK_INT(to_int(knum_bit_count(ctx, n)), TWO_TO(32));

    char head[8] = "";
    size_t len = 0;
    CHECK_INT(knum_format(ctx, n, 2, head, sizeof head, &len), KNUM_ERR_OUT_OF_MEMORY);
    /* The zeros are a multiple of five bits, and 0xabcdef is 10 23 19 15 15 in radix 32. */
    CHECK_INT(knum_format(ctx, n, 32, head, sizeof head, &len), KNUM_ERR_BUFFER);
    CHECK_TEXT(head, "-anjff0");
    CHECK_INT(len, 6 + (TWO_TO(32) - 16) / 5);
    knum_release(n);
}
#else
/* What passes a 32-bit address space is begun here, and stopped while it is still short. */
static void within_the_address_space(knum_ctx *ctx) {
    CHECK_ERROR(knum_expt(ctx, small(5), small(TWO_TO(34))), KNUM_ERR_INTERRUPTED, -1);
    CHECK_ERROR(read_in(ctx, "#e1e6000000000"), KNUM_ERR_INTERRUPTED, -1);
}
#endif

void run_tests(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_LISPKIT);
    CHECK_INT(knum_ctx_set_max_bits(ctx, HIGHEST + 1), KNUM_ERR_INVALID);
    CHECK_INT(knum_ctx_set_max_bits(ctx, HIGHEST), KNUM_OK);
    CHECK_INT(knum_ctx_max_bits(ctx), HIGHEST);

    static const int logs[] = {29, 31, 32, 35, 36, 37, 38, 39, 59, 61};
    for (size_t i = 0; i < COUNT(logs); i++)
        for (int64_t offset = -64; offset <= 64; offset += 64)
            far_above(ctx, TWO_TO(logs[i]) + offset);
#if SIZE_MAX == UINT32_MAX
    through_bytes(ctx, TWO_TO(29));
    knum_release(straddling(ctx, TWO_TO(31)));
    more_bits_than_addresses(ctx);
#endif

    CHECK_INT(knum_ctx_set_interrupt(ctx, stop, NULL), KNUM_OK);
    past_the_limit(ctx);
#if SIZE_MAX == UINT32_MAX
    past_the_address_space(ctx);
#else
    within_the_address_space(ctx);
#endif
    knum_ctx_free(ctx);
}
