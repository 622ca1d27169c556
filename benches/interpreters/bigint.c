/* A host with the shape of a JavaScript engine's BigInt: 32 bits in the value, and the rest in
 * counted objects. `knum-bigint WAY LOOP ROUNDS` runs one loop on one way to hold those, and prints
 * its low bits. */
#include "bigint_own.h"
#include <knum_inline.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    object head;
    knum_t number;
} handle_object;

/* Its `size` is knum_into's. */
typedef struct {
    object head;
    uint64_t limbs[];
} limb_object;

static knum_ctx *ctx;

static void handles_free(object *x) {
    knum_release_in(ctx, ((handle_object *)x)->number);
    give_back(x);
}

static inline knum_t handle_of(value x) {
    return x.boxed ? ((handle_object *)x.boxed)->number : knum_from_i64(x.word);
}

static inline value from_handle(knum_t owned) {
    int64_t n;
    double unused;
    switch (knum_unbox(owned, INT32_MIN, INT32_MAX, &n, &unused)) {
    case KNUM_KIND_FIXNUM: return (value){NULL, (int32_t)n};
    case KNUM_KIND_BIGNUM: break;
    default: abort();
    }
    handle_object *made = take(sizeof *made);
    made->number = owned;
    return (value){&made->head, 0};
}

static inline value handles_apply(operation op, value a, value b) {
    knum_t x = handle_of(a), y = handle_of(b);
    switch (op) {
    case ADD: return from_handle(knum_add(ctx, x, y));
    case MUL: return from_handle(knum_mul(ctx, x, y));
    case AND: return from_handle(knum_bitwise_and(ctx, x, y));
    case XOR: return from_handle(knum_bitwise_xor(ctx, x, y));
    default: return from_handle(knum_arithmetic_shift_right(ctx, x, y));
    }
}

static value handles_from(uint64_t n) { return from_handle(knum_from_u64_in(ctx, n)); }

static uint64_t handles_low(value x) {
    uint64_t low = 0;
    knum_low_u64(handle_of(x), &low);
    return low;
}

#define limbs_free give_back

static inline const uint64_t *limbs_of(value x, uint64_t *word, int32_t *size) {
    if (x.boxed) return *size = x.boxed->size, ((limb_object *)x.boxed)->limbs;
    *word = (uint64_t)llabs(x.word), *size = (x.word > 0) - (x.word < 0);
    return word;
}

static inline value compacted(limb_object *n) {
    int32_t size = n->head.size;
    if (size && (abs(size) > 1 || n->limbs[0] > INT32_MAX)) return (value){&n->head, 0};
    int32_t word = size ? size * (int32_t)n->limbs[0] : 0;
    give_back(&n->head);
    return (value){NULL, word};
}

static inline value limbs_apply(operation op, value a, value b) {
    static const knum_op codes[] = {[ADD] = KNUM_OP_ADD,
                                    [MUL] = KNUM_OP_MUL,
                                    [AND] = KNUM_OP_BITWISE_AND,
                                    [XOR] = KNUM_OP_BITWISE_XOR,
                                    [SHIFT_RIGHT] = KNUM_OP_ARITHMETIC_SHIFT_RIGHT};
    uint64_t words[2];
    int32_t m, n;
    const uint64_t *x = limbs_of(a, &words[0], &m), *y = limbs_of(b, &words[1], &n);
    int32_t room = knum_room_for(ctx, codes[op], x, m, y, n);
    if (room < 0) abort();
    limb_object *made = take(sizeof *made + (size_t)room * sizeof *made->limbs);
    made->head.size = room;
    if (knum_into(ctx, codes[op], x, m, y, n, made->limbs, &made->head.size)) abort();
    return compacted(made);
}

static value limbs_from(uint64_t n) {
    limb_object *made = take(sizeof *made + sizeof n);
    made->head.size = n != 0, made->limbs[0] = n;
    return compacted(made);
}

static uint64_t limbs_low(value x) {
    uint64_t word, low = 0;
    int32_t size;
    knum_view view;
    const uint64_t *limbs = limbs_of(x, &word, &size);
    knum_low_u64(knum_view_limbs(&view, limbs, (size_t)abs(size), size < 0), &low);
    return low;
}

static value shared(value x) {
    if (x.boxed) x.boxed->owners++;
    return x;
}

/* An opcode consumes its operands, and is a call, as from an interpreter's loop. */
#define OPCODE(way, name, op)                                               \
    static __attribute__((noinline)) value way##_##name(value a, value b) { \
        value result = way##_apply(op, a, b);                               \
        way##_drop(a), way##_drop(b);                                       \
        return result;                                                      \
    }

#define WAY(way)                                                                               \
    static inline void way##_drop(value x) {                                                   \
        if (x.boxed && --x.boxed->owners == 0) way##_free(x.boxed);                            \
    }                                                                                          \
    OPCODE(way, add, ADD)                                                                      \
    OPCODE(way, mul, MUL)                                                                      \
    OPCODE(way, and, AND)                                                                      \
    OPCODE(way, xor, XOR)                                                                      \
    OPCODE(way, shift, SHIFT_RIGHT)                                                            \
    static value way##_mixed(value z, int32_t bits) {                                          \
        value shifted = way##_shift(shared(z), (value){NULL, bits});                           \
        return way##_xor(z, shifted);                                                          \
    }                                                                                          \
    static uint64_t way##_run(const char *loop, long rounds) {                                 \
        const value mask = way##_from(UINT64_MAX), prime = way##_from(0x100000001b3);          \
        const value gamma = way##_from(0x9e3779b97f4a7c15),                                    \
                    first = way##_from(0xbf58476d1ce4e5b9);                                    \
        const value second = way##_from(0x94d049bb133111eb);                                   \
        value x = way##_from(0xcbf29ce484222325), state = shared(x);                           \
        if (!strcmp(loop, "fnv")) {                                                            \
            for (long i = 0; i < rounds; i++)                                                  \
                x = way##_and(                                                                 \
                    way##_mul(way##_xor(x, (value){NULL, (int32_t)(i % 256)}), shared(prime)), \
                    shared(mask));                                                             \
        } else if (!strcmp(loop, "splitmix")) {                                                \
            for (long i = 0; i < rounds; i++) {                                                \
                state = way##_and(way##_add(state, shared(gamma)), shared(mask));              \
                value z = way##_and(way##_mul(way##_mixed(shared(state), 30), shared(first)),  \
                                    shared(mask));                                             \
                z = way##_and(way##_mul(way##_mixed(z, 27), shared(second)), shared(mask));    \
                x = way##_xor(x, way##_mixed(z, 31));                                          \
            }                                                                                  \
        } else {                                                                               \
            value step = way##_mul(way##_mul(gamma, first), way##_mul(prime, second));         \
            for (long i = 0; i < rounds; i++) x = way##_add(x, shared(step));                  \
        }                                                                                      \
        return way##_low(x);                                                                   \
    }

WAY(own)
WAY(handles)
WAY(limbs)

int main(int count, char **arguments) {
    if (count != 4)
        return fputs("usage: knum-bigint own|handles|limbs fnv|splitmix|add ROUNDS\n", stderr), 2;
    ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    uint64_t (*run)(const char *, long) = !strcmp(arguments[1], "own")       ? own_run
                                          : !strcmp(arguments[1], "handles") ? handles_run
                                                                             : limbs_run;
    printf("%llx\n", (unsigned long long)run(arguments[2], atol(arguments[3])));
    return 0;
}
