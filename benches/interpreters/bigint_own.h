/* The host's values and heap, and the code that knum would replace: two's complement in digits of
 * 32 bits, as few as hold the sign. */
#ifndef BIGINT_OWN_H
#define BIGINT_OWN_H

#include <stdint.h>
#include <stdlib.h>

typedef struct {
    int32_t owners, size;
} object;

typedef struct {
    object *boxed;
    int32_t word;
} value;

typedef enum { ADD, MUL, AND, XOR, SHIFT_RIGHT } operation;

static inline void *take(size_t bytes) {
    object *made = malloc(bytes);
    if (!made) abort();
    made->owners = 1;
    return made;
}

static inline void give_back(object *x) { free(x); }

#define own_free give_back

typedef struct {
    object head;
    uint32_t digits[];
} own_object;

typedef struct {
    const uint32_t *digits;
    int32_t count;
    /* The digit that extends the sign. */
    uint32_t fill;
} own_operand;

static inline uint32_t fill_after(uint32_t digit) { return 0 - (digit >> 31); }

static inline own_operand own_operand_of(const value *x) {
    const uint32_t *digits =
        x->boxed ? ((own_object *)x->boxed)->digits : (const uint32_t *)&x->word;
    int32_t count = x->boxed ? x->boxed->size : 1;
    return (own_operand){digits, count, fill_after(digits[count - 1])};
}

static inline uint32_t digit_at(own_operand x, int32_t i) {
    return i < x.count ? x.digits[i] : x.fill;
}

static inline own_object *own_new(int32_t count) {
    return take(sizeof(own_object) + (size_t)count * sizeof(uint32_t));
}

static inline value own_finish(own_object *n, int32_t count) {
    while (count > 1 && n->digits[count - 1] == fill_after(n->digits[count - 2])) count--;
    n->head.size = count;
    if (count > 1) return (value){&n->head, 0};
    int32_t word = (int32_t)n->digits[0];
    give_back(&n->head);
    return (value){NULL, word};
}

/* The product as if both were unsigned, less what each sign has added. */
static inline void own_multiply(uint32_t *out, own_operand x, own_operand y) {
    for (int32_t j = 0; j < y.count; j++) {
        uint64_t carry = 0;
        for (int32_t i = 0; i < x.count; i++, carry >>= 32)
            out[i + j] =
                (uint32_t)(carry += (uint64_t)x.digits[i] * y.digits[j] + (j ? out[i + j] : 0));
        out[x.count + j] = (uint32_t)carry;
    }
    for (int side = 0; side < 2; side++) {
        own_operand sign = side ? y : x, other = side ? x : y;
        int64_t borrow = 0;
        for (int32_t i = 0; sign.fill && i < other.count; i++, borrow >>= 32)
            out[sign.count + i] =
                (uint32_t)(borrow += (int64_t)out[sign.count + i] - other.digits[i]);
    }
}

/* A shift is by 0 to 31 bits. */
static inline value own_apply(operation op, value a, value b) {
    own_operand x = own_operand_of(&a), y = own_operand_of(&b);
    int32_t count =
        op == MUL ? x.count + y.count : (x.count > y.count ? x.count : y.count) + (op == ADD);
    own_object *made = own_new(count);
    uint64_t carry = 0;
    if (op == MUL) own_multiply(made->digits, x, y);
    for (int32_t i = 0; op != MUL && i < count; i++, carry >>= 32) {
        uint64_t left = digit_at(x, i), right = digit_at(y, i);
        made->digits[i] =
            (uint32_t)(op == ADD   ? carry += left + right
                       : op == AND ? left & right
                       : op == XOR ? left ^ right
                                   : ((uint64_t)digit_at(x, i + 1) << 32 | left) >> b.word);
    }
    return own_finish(made, count);
}

static value own_from(uint64_t n) {
    own_object *made = own_new(3);
    made->digits[0] = (uint32_t)n, made->digits[1] = (uint32_t)(n >> 32), made->digits[2] = 0;
    return own_finish(made, 3);
}

static uint64_t own_low(value x) {
    own_operand n = own_operand_of(&x);
    return (uint64_t)digit_at(n, 1) << 32 | digit_at(n, 0);
}

#endif
