/* knum_into gives what each operation's own function does, wherever the operands lie. The property
 * tests hold those functions to an oracle. */
#include "check.h"
#include <knum_inline.h>
#include <stdlib.h>
#include <string.h>

typedef knum_t (*binary)(knum_ctx *, knum_t, knum_t);

static const binary namesakes[] = {
    [KNUM_OP_ADD] = knum_add,
    [KNUM_OP_SUB] = knum_sub,
    [KNUM_OP_MUL] = knum_mul,
    [KNUM_OP_TRUNCATE_QUOTIENT] = knum_truncate_quotient,
    [KNUM_OP_TRUNCATE_REMAINDER] = knum_truncate_remainder,
    [KNUM_OP_FLOOR_QUOTIENT] = knum_floor_quotient,
    [KNUM_OP_FLOOR_REMAINDER] = knum_floor_remainder,
    [KNUM_OP_CEILING_QUOTIENT] = knum_ceiling_quotient,
    [KNUM_OP_CEILING_REMAINDER] = knum_ceiling_remainder,
    [KNUM_OP_DIV] = knum_div,
    [KNUM_OP_MOD] = knum_mod,
    [KNUM_OP_BITWISE_AND] = knum_bitwise_and,
    [KNUM_OP_BITWISE_IOR] = knum_bitwise_ior,
    [KNUM_OP_BITWISE_XOR] = knum_bitwise_xor,
    [KNUM_OP_ARITHMETIC_SHIFT] = knum_arithmetic_shift,
    [KNUM_OP_ARITHMETIC_SHIFT_RIGHT] = knum_arithmetic_shift_right,
    [KNUM_OP_WRAP_SIGNED] = knum_wrap_signed,
    [KNUM_OP_WRAP_UNSIGNED] = knum_wrap_unsigned,
};

enum { MAX_LIMBS = 300, MAX_BITS = 64 * MAX_LIMBS };
#define UNWRITTEN UINT64_C(0x5a5a5a5a5a5a5a5a)

static size_t requests;
static bool refusing, is_inline;

static void *counted(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)old_size;
    if (new_size == 0) return free(block), NULL;
    requests++;
    return refusing ? NULL : realloc(block, new_size);
}

typedef struct {
    int32_t count, size;
    uint64_t limbs[MAX_LIMBS];
} integer;

static knum_t view_of(const uint64_t *limbs, int32_t size, knum_view *view) {
    return knum_view_limbs(view, limbs, (size_t)abs(size), size < 0);
}

static uint64_t next_word(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state ^ state >> 29;
}

static size_t below(size_t bound) { return (size_t)((next_word() >> 32) % bound); }

/* Many make carries, or pass them on. */
static uint64_t next_limb(void) {
    static const uint64_t edges[] = {
        0, 0, 1, UINT64_MAX, UINT64_MAX, UINT64_C(1) << 63, UINT64_C(1) << 62};
    return below(2) ? edges[below(COUNT(edges))] : next_word();
}

/* One in sixteen may end in zeros. */
static void draw(integer *n, int32_t count) {
    uint64_t pattern = next_limb();
    bool repeats = below(3) == 0;
    n->count = count, n->size = below(3) ? count : -count;
    for (int32_t i = 0; i < count; i++) n->limbs[i] = repeats ? pattern : next_limb();
    if (count > 0 && n->limbs[count - 1] == 0 && below(16)) n->limbs[count - 1] = 1;
}

/* Which operands the block holds, and how far into it. */
enum { APART, FIRST, SECOND, BOTH, FIRST_LATER, PLACES };

/* Returns the requests for memory. The block has just the limbs that are used, for valgrind. */
static size_t check_call(knum_ctx *ctx, knum_op op, const integer *a, const integer *b, int place,
                         int32_t capacity, knum_t expected) {
    const integer *held = place == APART ? NULL : place == SECOND ? b : a;
    int32_t start = place == FIRST_LATER, size = capacity, len = capacity;
    size_t bytes = held ? (size_t)held->count * sizeof(uint64_t) : 0;
    if (held && start + held->count > len) len = start + held->count;
    uint64_t *block = malloc((size_t)(len + 1) * sizeof *block);
    knum_view view;
    block[len] = UNWRITTEN;
    if (held) memcpy(block + start, held->limbs, bytes);
    const uint64_t *x = held && place != SECOND ? block + start : a->limbs;
    const uint64_t *y = place == SECOND || place == BOTH ? block : b->limbs;
    requests = 0;
    knum_status status = is_inline ? knum_into(ctx, op, x, a->size, y, b->size, block, &size)
                                   : (knum_into)(ctx, op, x, a->size, y, b->size, block, &size);
    size_t asked = requests;
    CHECK_INT(status, knum_status_of(expected));
    if (status == KNUM_OK) {
        CHECK_INT(knum_eqv(view_of(block, size, &view), expected), 1);
        CHECK(abs(size) <= capacity && (size == 0 || block[abs(size) - 1] != 0));
    } else {
        CHECK_INT(knum_status_of(knum_ctx_last_error(ctx)), status);
        CHECK_INT(size, capacity);
        CHECK(!held || !memcmp(block + start, held->limbs, bytes));
    }
    CHECK(block[len] == UNWRITTEN);
    free(block);
    return asked;
}

static int32_t limbs_of(knum_t n) {
    const uint64_t *limbs;
    size_t count = n != knum_from_i64(0);
    int negative;
    knum_limbs(n, &limbs, &count, &negative);
    return (int32_t)count;
}

static void check_operation(knum_ctx *ctx, knum_op op, const integer *a, const integer *b) {
    knum_view views[2];
    knum_t expected = namesakes[op](ctx, view_of(a->limbs, a->size, &views[0]),
                                    view_of(b->limbs, b->size, &views[1]));
    int32_t room = knum_room_for(ctx, op, a->limbs, a->size, b->limbs, b->size);
    int32_t needed = limbs_of(expected);
    bool answers = knum_status_of(expected) == KNUM_OK;
    bool is_linear = op < KNUM_OP_MUL || op >= KNUM_OP_BITWISE_AND;
    bool is_far_from_limit = 64 * (uint64_t)(room + a->count + b->count) < knum_ctx_max_bits(ctx);
    CHECK_INT(room, (knum_room_for)(ctx, op, a->limbs, a->size, b->limbs, b->size));
    CHECK(room < 0 ? room == knum_status_of(expected) : room >= (answers && needed ? needed : 1));
    for (int place = APART; place < PLACES; place++) {
        if (place == BOTH && a != b) continue;
        int32_t own = place == APART ? 0 : place == SECOND ? b->count : a->count;
        size_t asked = check_call(ctx, op, a, b, place, room > own ? room : own, expected);
        bool replaces_count = place == SECOND && op >= KNUM_OP_ARITHMETIC_SHIFT;
        if (a->count <= 16 && b->count <= 16 && room <= 64) CHECK_INT(asked, 0);
        if (is_linear && is_far_from_limit && place < BOTH && !replaces_count) CHECK_INT(asked, 0);
        if (!answers) continue;
        check_call(ctx, op, a, b, place, needed, expected);
        if (needed) check_call(ctx, op, a, b, place, needed - 1, knum_make_error(KNUM_ERR_BUFFER));
    }
    knum_release(expected);
}

static void agrees_with_namesakes(uint64_t max_bits, int rounds) {
    static const int32_t lengths[] = {0, 1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 9, 17, 63, 64, 70, 280};
    static const uint64_t counts[] = {1,   7,   62,  63,   64,   65,    127,  128,
                                      129, 256, 300, 4096, 4480, 18000, 40000};
    static integer a, b;
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_R7RS, counted, NULL);
    knum_ctx_set_max_bits(ctx, max_bits);
    for (int round = 0; round < rounds; round++) {
        is_inline = round % 2;
        for (knum_op op = 0; op < (knum_op)COUNT(namesakes); op++) {
            draw(&a, lengths[below(COUNT(lengths))]);
            draw(&b, below(4) ? lengths[below(COUNT(lengths))] : a.count);
            if (op >= KNUM_OP_ARITHMETIC_SHIFT && below(16) > 0) {
                b.count = below(16) > 0, b.limbs[0] = counts[below(COUNT(counts))];
                b.size = below(op == KNUM_OP_ARITHMETIC_SHIFT ? 2 : 16) ? b.count : -b.count;
            }
            check_operation(ctx, op, &a, below(16) ? &b : &a);
        }
    }
    knum_ctx_free(ctx);
}

static void gives_known_limbs(void) {
    const uint64_t ones[] = {UINT64_MAX, UINT64_MAX}, seven = 7, two = 2;
    uint64_t block[4] = {UINT64_MAX, UINT64_MAX};
    int32_t size = 4;
    /* -(2^128 - 1) * (2^128 - 1) = -(2^256 - 2^129 + 1) */
    CHECK_INT(knum_into(NULL, KNUM_OP_MUL, block, -2, ones, 2, block, &size), KNUM_OK);
    CHECK(size == -4 && block[0] == 1 && block[1] == 0);
    CHECK(block[2] == UINT64_MAX - 1 && block[3] == UINT64_MAX);
    CHECK_INT(knum_room_for(NULL, KNUM_OP_BITWISE_AND, block, -4, &seven, 1), 1);
    size = 1;
    CHECK_INT(knum_into(NULL, KNUM_OP_FLOOR_QUOTIENT, &seven, -1, &two, 1, block, &size), KNUM_OK);
    CHECK(size == -1 && block[0] == 4);
    size = 0;
    CHECK_INT(knum_into(NULL, KNUM_OP_MUL, &seven, 1, NULL, 0, NULL, &size), KNUM_OK);
    CHECK_INT(size, 0);
}

/* The inline form does not check alignment, nor the size against the block. */
#undef knum_into

static void refuses_misuse(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_T);
    const uint64_t one = 1, huge = UINT64_C(1) << 40;
    union {
        uint64_t limbs[3];
        int32_t size;
    } block = {.size = 2};
    uint64_t *out = block.limbs, *askew = (uint64_t *)((uintptr_t)out + 1);
    int32_t size = 2, negative = -2;
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, &one, 1, &one, 1, out, &block.size), KNUM_ERR_INVALID);
    CHECK_INT(knum_into(ctx, KNUM_OP_TRUNCATE_REMAINDER, &one, 1, &one, 0, out, &size),
              KNUM_ERR_DIVIDE_BY_ZERO);
    CHECK_ERROR(knum_ctx_last_error(ctx), KNUM_ERR_DIVIDE_BY_ZERO, 1);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, NULL, 1, &one, 1, out, &size), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, &one, 1, NULL, -1, out, &size), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, &one, 1, &one, 1, NULL, &size), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, &one, 1, &one, 1, out, NULL), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, askew, 1, &one, 1, out, &size), KNUM_ERR_INVALID);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, &one, 1, &one, 1, askew, &size), KNUM_ERR_INVALID);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, &one, 1, &one, 1, out, &negative), KNUM_ERR_INVALID);
    CHECK_INT(knum_into(ctx, KNUM_OP_ARITHMETIC_SHIFT, &one, 1, &huge, 1, out, &size),
              KNUM_ERR_TOO_LARGE);
    CHECK_INT(knum_room_for(ctx, KNUM_OP_ARITHMETIC_SHIFT, &one, 1, &huge, 1), KNUM_ERR_TOO_LARGE);
    CHECK_INT(knum_room_for(ctx, KNUM_OP_ADD, &one, 1, NULL, 1), KNUM_ERR_NULL);
    for (knum_op op = -1; op <= (knum_op)COUNT(namesakes); op += COUNT(namesakes) + 1) {
        CHECK_INT(knum_into(ctx, op, &one, 1, &one, 1, out, &size), KNUM_ERR_INVALID);
        CHECK_INT(knum_room_for(ctx, op, &one, 1, &one, 1), KNUM_ERR_INVALID);
    }
    CHECK_INT(size, 2);
    knum_ctx_free(ctx);
}

static int always_stop(void *data) { return data == NULL; }

/* The product needs scratch, and takes long enough to be stopped. */
static void a_failure_spares_the_operand_in_the_block(void) {
    enum { LEN = 6000 };
    static uint64_t block[2 * LEN];
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_R7RS, counted, NULL);
    int32_t size = 2 * LEN, same = 0;
    for (size_t i = 0; i < LEN; i++) block[i] = i + 1;
    refusing = true;
    CHECK_INT(knum_into(ctx, KNUM_OP_MUL, block, LEN, block, LEN, block, &size),
              KNUM_ERR_OUT_OF_MEMORY);
    refusing = false;
    knum_ctx_set_interrupt(ctx, always_stop, NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_MUL, block, LEN, block, LEN, block, &size),
              KNUM_ERR_INTERRUPTED);
    for (size_t i = 0; i < LEN; i++) same += block[i] == i + 1;
    CHECK(same == LEN && size == 2 * LEN);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    gives_known_limbs();
    refuses_misuse();
    a_failure_spares_the_operand_in_the_block();
    agrees_with_namesakes(KNUM_DEFAULT_MAX_BITS, 2000);
    agrees_with_namesakes(MAX_BITS, 100);
    agrees_with_namesakes(200, 200);
}
