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
static bool refusing;

static void *counted(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)old_size;
    if (new_size == 0) return free(block), NULL;
    requests++;
    return refusing ? NULL : realloc(block, new_size);
}

typedef struct {
    size_t count;
    int negative;
    uint64_t limbs[MAX_LIMBS];
} integer;

static knum_t view_of(const integer *n, const uint64_t *limbs, knum_view *view) {
    return knum_view_limbs(view, limbs, n->count, n->negative);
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

static void draw(integer *n, size_t count) {
    uint64_t pattern = next_limb();
    bool repeats = below(3) == 0;
    n->count = count, n->negative = (int)below(2);
    for (size_t i = 0; i < count; i++) n->limbs[i] = repeats ? pattern : next_limb();
    if (count > 0 && n->limbs[count - 1] == 0) n->limbs[count - 1] = 1;
}

/* Which operands the block holds, and how far into it. */
enum { APART, FIRST, SECOND, BOTH, FIRST_LATER, PLACES };

/* Returns the requests for memory. The block has just the limbs that are used, for valgrind. */
static size_t check_call(knum_ctx *ctx, knum_op op, const integer *a, const integer *b, int place,
                         size_t capacity, knum_t expected) {
    const integer *held = place == APART ? NULL : place == SECOND ? b : a;
    size_t start = place == FIRST_LATER, count = capacity, len = capacity;
    if (held && start + held->count > len) len = start + held->count;
    uint64_t *block = malloc((len + 1) * sizeof *block);
    knum_view views[3];
    block[len] = UNWRITTEN;
    if (held) memcpy(block + start, held->limbs, held->count * sizeof *block);
    knum_t x = view_of(a, held == a && place != SECOND ? block + start : a->limbs, &views[0]);
    knum_t y = view_of(b, place == SECOND || place == BOTH ? block : b->limbs, &views[1]);
    requests = 0;
    int sign = knum_into(ctx, op, x, y, block, &count);
    size_t asked = requests;
    if (sign >= 0) {
        CHECK_INT(knum_eqv(knum_view_limbs(&views[2], block, count, sign), expected), 1);
        CHECK(count <= capacity && (count > 0 ? block[count - 1] != 0 : sign == 0));
    } else {
        CHECK_INT(sign, knum_status_of(expected));
        CHECK_INT(knum_status_of(knum_ctx_last_error(ctx)), sign);
        CHECK_INT(count, capacity);
        CHECK(!held || start || !memcmp(block, held->limbs, held->count * sizeof *block));
    }
    CHECK(block[len] == UNWRITTEN);
    free(block);
    return asked;
}

static size_t limbs_of(knum_t n) {
    const uint64_t *limbs;
    size_t count = n != knum_from_i64(0);
    int negative;
    knum_limbs(n, &limbs, &count, &negative);
    return count;
}

static void check_operation(knum_ctx *ctx, knum_op op, const integer *a, const integer *b) {
    knum_view views[2];
    knum_t x = view_of(a, a->limbs, &views[0]), y = view_of(b, b->limbs, &views[1]);
    knum_t expected = namesakes[op](ctx, x, y);
    size_t room = knum_room_for(ctx, op, x, y), needed = limbs_of(expected);
    bool answers = knum_status_of(expected) == KNUM_OK;
    bool is_linear = op < KNUM_OP_MUL || op >= KNUM_OP_BITWISE_AND;
    bool is_far_from_limit = 64 * (room + a->count + b->count) < knum_ctx_max_bits(ctx);
    CHECK_INT(room, (knum_room_for)(ctx, op, x, y));
    CHECK(!answers || room >= (needed ? needed : 1));
    for (int place = APART; place < PLACES; place++) {
        if (place == BOTH && a != b) continue;
        size_t own = place == APART ? 0 : place == SECOND ? b->count : a->count;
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
    static const size_t lengths[] = {0, 1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 9, 17, 63, 64, 70, 280};
    static const uint64_t counts[] = {1,   7,   62,  63,   64,   65,    127,  128,
                                      129, 256, 300, 4096, 4480, 18000, 40000};
    static integer a, b;
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_R7RS, counted, NULL);
    knum_ctx_set_max_bits(ctx, max_bits);
    for (int round = 0; round < rounds; round++) {
        for (knum_op op = 0; op < (knum_op)COUNT(namesakes); op++) {
            draw(&a, lengths[below(COUNT(lengths))]);
            draw(&b, below(4) ? lengths[below(COUNT(lengths))] : a.count);
            if (op >= KNUM_OP_ARITHMETIC_SHIFT && below(16) > 0)
                b.count = below(16) > 0, b.limbs[0] = counts[below(COUNT(counts))];
            if (op > KNUM_OP_ARITHMETIC_SHIFT && below(16) > 0) b.negative = 0;
            check_operation(ctx, op, &a, below(16) ? &b : &a);
        }
    }
    knum_ctx_free(ctx);
}

static void gives_known_limbs(void) {
    uint64_t block[4] = {UINT64_MAX, UINT64_MAX};
    size_t count = 4;
    knum_view view;
    knum_t n = knum_view_limbs(&view, block, 2, 1);
    /* -(2^128 - 1) * (2^128 - 1) = -(2^256 - 2^129 + 1) */
    CHECK_INT(
        knum_into(NULL, KNUM_OP_MUL, n, num("#xffffffffffffffffffffffffffffffff"), block, &count),
        1);
    CHECK(count == 4 && block[0] == 1 && block[1] == 0);
    CHECK(block[2] == UINT64_MAX - 1 && block[3] == UINT64_MAX);
    CHECK_INT(knum_into(NULL, KNUM_OP_FLOOR_QUOTIENT, num("-7"), num("2"), block, &count), 1);
    CHECK(count == 1 && block[0] == 4);
    count = 0;
    CHECK_INT(knum_into(NULL, KNUM_OP_SUB, num("5"), num("5"), NULL, &count), 0);
    CHECK_INT(knum_room_for(NULL, KNUM_OP_BITWISE_AND, num("#x-100000000000000000000000000000000"),
                            num("255")),
              1);
}

static void refuses_misuse(void) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_T);
    knum_t one = num("1"), huge = num("1000000000000");
    uint64_t block[2];
    size_t count = 2;
    CHECK_INT(knum_into(ctx, KNUM_OP_TRUNCATE_REMAINDER, one, num("0"), block, &count),
              KNUM_ERR_DIVIDE_BY_ZERO);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, one, knum_from_bool(1), block, &count), KNUM_ERR_TYPE);
    CHECK_ERROR(knum_ctx_last_error(ctx), KNUM_ERR_TYPE, 1);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, knum_make_error(KNUM_ERR_DOMAIN), one, block, &count),
              KNUM_ERR_DOMAIN);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, one, KNUM_NULL, block, &count), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, one, one, NULL, &count), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ADD, one, one, block, NULL), KNUM_ERR_NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_ARITHMETIC_SHIFT, one, huge, block, &count),
              KNUM_ERR_TOO_LARGE);
    CHECK_INT(knum_room_for(ctx, KNUM_OP_ARITHMETIC_SHIFT, one, huge), 0);
    CHECK_INT(knum_room_for(ctx, KNUM_OP_ADD, one, knum_object()), 0);
    for (knum_op op = -1; op <= (knum_op)COUNT(namesakes); op += COUNT(namesakes) + 1) {
        CHECK_INT(knum_into(ctx, op, one, one, block, &count), KNUM_ERR_INVALID);
        CHECK_INT(knum_room_for(ctx, op, one, one), 0);
    }
    CHECK_INT(count, 2);
    knum_ctx_free(ctx);
}

static int always_stop(void *data) { return data == NULL; }

/* The product needs scratch, and takes long enough to be stopped. */
static void a_failure_spares_the_operand_in_the_block(void) {
    enum { LEN = 6000 };
    static uint64_t block[2 * LEN];
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_R7RS, counted, NULL);
    knum_view view;
    size_t count = 2 * LEN, same = 0;
    for (size_t i = 0; i < LEN; i++) block[i] = i + 1;
    knum_t n = knum_view_limbs(&view, block, LEN, 0);
    refusing = true;
    CHECK_INT(knum_into(ctx, KNUM_OP_MUL, n, n, block, &count), KNUM_ERR_OUT_OF_MEMORY);
    refusing = false;
    knum_ctx_set_interrupt(ctx, always_stop, NULL);
    CHECK_INT(knum_into(ctx, KNUM_OP_MUL, n, n, block, &count), KNUM_ERR_INTERRUPTED);
    for (size_t i = 0; i < LEN; i++) same += block[i] == i + 1;
    CHECK(same == LEN && count == 2 * LEN);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    gives_known_limbs();
    refuses_misuse();
    a_failure_spares_the_operand_in_the_block();
    agrees_with_namesakes(KNUM_DEFAULT_MAX_BITS, 1200);
    agrees_with_namesakes(MAX_BITS, 100);
    agrees_with_namesakes(200, 200);
}
