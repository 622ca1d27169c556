/* The exports on integers that no table entry stands for, in the shape of those that one does. */
#include "check.h"
#include "exports.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CALL(name) static answer name(knum_ctx *ctx, const knum_t *a, size_t count)
#define UNUSED (void)ctx, (void)count

static answer handle(knum_t x) { return (answer){knum_status_of(x), {x}}; }
static answer word(knum_status status, uint64_t n) {
    return status == KNUM_OK ? handle(knum_from_u64(n)) : (answer){.status = status};
}

/* FNV-1a. */
uint64_t hash_of(const char *text) {
    uint64_t hash = 14695981039346656037u;
    while (*text) hash = (hash ^ (uint8_t)*text++) * 1099511628211u;
    return hash;
}

static uint32_t radix_of(knum_t operand) {
    int64_t radix = 0;
    knum_to_i64(operand, &radix);
    return (uint32_t)radix;
}

/* On a copy, which the call may reuse since nothing shares it. */
#define UPDATE(name, update)                                                                \
    CALL(name) {                                                                            \
        knum_t negated = knum_negate(NULL, a[0]), acc = knum_negate(ctx, negated);          \
        knum_status status = knum_status_of(acc) == KNUM_OK ? update : knum_status_of(acc); \
        UNUSED, knum_release(negated);                                                      \
        if (status == KNUM_OK) return handle(acc);                                          \
        if (knum_status_of(acc) == KNUM_OK) CHECK_INT(knum_eqv(acc, a[0]), 1);              \
        knum_release(acc);                                                                  \
        return (answer){.status = status};                                                  \
    }
UPDATE(add_assign, knum_add_assign(ctx, &acc, a[1]))
UPDATE(sub_assign, knum_sub_assign(ctx, &acc, a[1]))
UPDATE(mul_assign, knum_mul_assign(ctx, &acc, a[1]))
UPDATE(increment, knum_increment(ctx, &acc))
UPDATE(decrement, knum_decrement(ctx, &acc))

CALL(hashes) {
    uint64_t first = 0, second = 0;
    knum_status status = knum_hash_eqv(a[0], &first);
    CHECK_INT(knum_hash_numeric(a[0], &second), status);
    return UNUSED, word(status, first + 3 * second);
}

CALL(storage) {
    return UNUSED,
           word(KNUM_OK, 4 * (uint64_t)knum_kind_of(a[0]) + 2 * (uint64_t)knum_is_small(a[0]) +
                             (uint64_t)knum_is_immediate(a[0]));
}

CALL(compare) {
    int order = knum_compare(ctx, a[0], a[1]);
    return UNUSED, word(order < 0 ? order : KNUM_OK, (uint64_t)order);
}

CALL(to_f64) {
    double x = 0;
    uint64_t bits;
    knum_status status = knum_to_f64(ctx, a[0], &x);
    memcpy(&bits, &x, sizeof x);
    return UNUSED, word(status, bits);
}

CALL(through_i64) {
    int64_t n, taken;
    knum_view view;
    knum_status status = knum_to_i64(a[0], &n);
    if (UNUSED, status != KNUM_OK) return word(status, 0);
    CHECK_INT(knum_eqv(knum_view_i64(&view, n), a[0]), 1);
    CHECK(knum_take_i64(knum_from_i64(n), INT64_MIN, INT64_MAX, &taken) == 1 && taken == n);
    return handle(knum_from_i64_in(ctx, n));
}

CALL(through_u64) {
    uint64_t n;
    knum_status status = knum_to_u64(a[0], &n);
    return UNUSED, status == KNUM_OK ? handle(knum_from_u64_in(ctx, n)) : word(status, 0);
}

CALL(low_u64) {
    uint64_t n = 0;
    knum_status status = knum_low_u64(a[0], &n);
    return UNUSED, word(status, n);
}

CALL(unbox) {
    int64_t n = 0;
    double x;
    knum_t owned = knum_retain(a[0]);
    knum_kind kind = knum_unbox(owned, INT32_MIN, INT64_MAX, &n, &x);
    if (kind != KNUM_KIND_FIXNUM && kind != KNUM_KIND_FLONUM) knum_release_in(ctx, owned);
    return UNUSED, word(KNUM_OK, 16 * (uint64_t)n + (uint64_t)kind);
}

/* The radix's low bits choose the flags. */
CALL(through_bytes) {
    uint32_t flags = radix_of(a[1]) & (KNUM_BYTES_SIGNED | KNUM_BYTES_BIG_ENDIAN);
    size_t len;
    knum_status status = knum_byte_length(a[0], flags, &len);
    if (UNUSED, status != KNUM_OK) return word(status, 0);
    uint8_t *bytes = malloc(len);
    CHECK_INT(knum_to_bytes(a[0], bytes, len, flags), KNUM_OK);
    knum_t reversed = knum_from_bytes(ctx, bytes, len, flags ^ KNUM_BYTES_BIG_ENDIAN);
    free(bytes);
    return handle(reversed);
}

CALL(through_limbs) {
    const uint64_t *limbs;
    int negative;
    knum_view view;
    knum_status status = knum_limbs(a[0], &limbs, &count, &negative);
    if (status != KNUM_OK) return word(status, 0);
    return handle(knum_retain_in(ctx, knum_view_limbs(&view, limbs, count, !negative)));
}

CALL(to_text) { return UNUSED, handle(knum_to_text(ctx, a[0], radix_of(a[1]))); }

CALL(to_string) {
    char *text;
    knum_status status = knum_to_string(ctx, a[0], radix_of(a[1]), &text);
    answer given = word(status, status == KNUM_OK ? hash_of(text) : 0);
    return UNUSED, knum_string_free(text), given;
}

CALL(format) {
    char text[300];
    knum_status status = knum_format(ctx, a[0], radix_of(a[1]), text, sizeof text, NULL);
    return UNUSED, word(status, status == KNUM_OK ? hash_of(text) : 0);
}

/* The first operand's digits in the second's radix, with a start and an end that its hash chooses
 * now and then. The caller frees it. */
static char *literal(const knum_t *a, bool any_notation) {
    static const char *const starts[] = {"#x", "#e", "#i", "#e#b", "+", "0", ".", " "};
    static const char *const ends[] = {"!", "/1", "/3", "/0", ".", ".5", "e2", "#", "+i", "@0"};
    char *written;
    const char *digits = knum_to_string(NULL, a[0], radix_of(a[1]), &written) ? "" : written;
    size_t start = hash_of(digits) % 61, end = hash_of(digits) % 41;
    char *text = malloc(strlen(digits) + 16);
    sprintf(text, "%s%s%s", start < COUNT(starts) ? starts[start] : "", digits,
            end < (any_notation ? COUNT(ends) : 1) ? ends[end] : "");
    knum_string_free(written);
    return text;
}

#define READ(name, any_notation, call)                                                       \
    CALL(name) {                                                                             \
        char *text = literal(a, any_notation);                                               \
        size_t consumed = 0;                                                                 \
        answer given = handle(call);                                                         \
        if (given.status == KNUM_OK && consumed) given.results[1] = knum_from_u64(consumed); \
        return UNUSED, free(text), given;                                                    \
    }
READ(from_string, false, knum_from_string(ctx, text, strlen(text), radix_of(a[1])))
READ(integer_from_string, true, knum_integer_from_string(ctx, text, strlen(text), radix_of(a[1])))
READ(any_notation, true, knum_from_string(ctx, text, strlen(text), radix_of(a[1])))
READ(from_prefix, false,
     knum_from_string_prefix(ctx, text, strlen(text), radix_of(a[1]), &consumed))

#define ROW(name, operands) \
    { #name, NULL, operands, NULL, name }
const exported host_calls[] = {
    ROW(add_assign, "hh"),   ROW(sub_assign, "hh"),  ROW(mul_assign, "hh"),
    ROW(increment, "h"),     ROW(decrement, "h"),    ROW(hashes, "h"),
    ROW(compare, "hh"),      ROW(storage, "h"),      ROW(to_f64, "h"),
    ROW(through_i64, "h"),   ROW(through_u64, "h"),  ROW(through_bytes, "hr"),
    ROW(through_limbs, "h"), ROW(to_text, "hr"),     ROW(to_string, "hr"),
    ROW(format, "hr"),       ROW(from_string, "hr"), ROW(integer_from_string, "hr"),
    ROW(low_u64, "h"),       ROW(unbox, "h"),        ROW(any_notation, "hr"),
    ROW(from_prefix, "hr"),
};
const size_t host_call_count = COUNT(host_calls);
