/* Lua's operators. Each gets its own copy of the inline header's cases. */
#include "module.h"

typedef knum_t operation(knum_ctx *ctx, knum_t a, knum_t b);
typedef int comparison(knum_ctx *ctx, knum_t a, knum_t b);

INLINE knum_t operand(lua_State *L, const module *m, int index, const number *n, float_rule rule,
                      knum_view *view) {
    knum_t x = peek_given(L, m, index, n, rule, view);
    if (!LIKELY(x)) refuse_operand(L, index);
    return x;
}

/* The metatable that an operand left on the stack is quicker to reach than the upvalue. */
INLINE int push_after_peek(lua_State *L, knum_t immediate) {
    *(knum_t *)lua_newuserdatauv(L, sizeof immediate, 0) = immediate;
    lua_pushvalue(L, -2);
    lua_setmetatable(L, -2);
    return 1;
}

INLINE bool is_immediate_result(knum_t x) {
    return knum_is_small(x) || (knum_is_immediate(x) && knum_status_of(x) == KNUM_OK);
}

static __attribute__((noinline)) int finish(lua_State *L, knum_t result, operation *again, knum_t a,
                                            knum_t b) {
    if (should_retry(L, knum_status_of(result))) result = again(module_of(L)->ctx, a, b);
    return push_result(L, result);
}

/* `expression` is in terms of ctx, a and b. It is spelled twice, so that the first is inlined. */
#define OPERATOR(name, arity, rule, expression)                                                   \
    static knum_t name##_again(knum_ctx *ctx, knum_t a, knum_t b) { return (void)b, expression; } \
    static int name(lua_State *L) {                                                               \
        const module *m = module_of(L);                                                           \
        const number *p = lua_touserdata(L, 1), *q = arity == 2 ? lua_touserdata(L, 2) : NULL;    \
        knum_view x, y;                                                                           \
        knum_t a = operand(L, m, 1, p, rule, &x);                                                 \
        knum_t b = arity == 2 ? operand(L, m, 2, q, rule, &y) : a;                                \
        knum_ctx *ctx = m->ctx;                                                                   \
        knum_t result = expression;                                                               \
        if (LIKELY(is_immediate_result(result) && (p || q))) return push_after_peek(L, result);   \
        return finish(L, result, name##_again, a, b);                                             \
    }

/* As in Lua, a negative count shifts the other way. */
INLINE knum_t shift_right(knum_ctx *ctx, knum_t n, knum_t count) {
    knum_t opposite = knum_negate(ctx, count), result = knum_arithmetic_shift(ctx, n, opposite);
    knum_release(opposite);
    return result;
}

OPERATOR(add, 2, FLOATS_AS_GIVEN, knum_add(ctx, a, b))
OPERATOR(sub, 2, FLOATS_AS_GIVEN, knum_sub(ctx, a, b))
OPERATOR(mul, 2, FLOATS_AS_GIVEN, knum_mul(ctx, a, b))
OPERATOR(divide, 2, FLOATS_AS_GIVEN, knum_divide(ctx, a, b))
OPERATOR(idiv, 2, FLOATS_AS_GIVEN, knum_floor_quotient(ctx, a, b))
OPERATOR(mod, 2, FLOATS_AS_GIVEN, knum_floor_remainder(ctx, a, b))
OPERATOR(power, 2, FLOATS_AS_GIVEN, knum_expt(ctx, a, b))
OPERATOR(unm, 1, FLOATS_AS_GIVEN, knum_negate(ctx, a))
OPERATOR(band, 2, WHOLE_FLOATS_EXACT, knum_bitwise_and(ctx, a, b))
OPERATOR(bor, 2, WHOLE_FLOATS_EXACT, knum_bitwise_ior(ctx, a, b))
OPERATOR(bxor, 2, WHOLE_FLOATS_EXACT, knum_bitwise_xor(ctx, a, b))
OPERATOR(shl, 2, WHOLE_FLOATS_EXACT, knum_arithmetic_shift(ctx, a, b))
OPERATOR(shr, 2, WHOLE_FLOATS_EXACT, shift_right(ctx, a, b))
OPERATOR(bnot, 1, WHOLE_FLOATS_EXACT, knum_bitwise_not(ctx, a))

INLINE int push_answer(lua_State *L, int answer, comparison *again, knum_t a, knum_t b) {
    if (!LIKELY(answer >= 0))
        answer = check(L, should_retry(L, answer) ? again(module_of(L)->ctx, a, b) : answer);
    lua_pushboolean(L, answer);
    return 1;
}

#define ORDERING(name)                                                          \
    static int name(lua_State *L) {                                             \
        const module *m = module_of(L);                                         \
        knum_view x, y;                                                         \
        knum_t a = operand(L, m, 1, lua_touserdata(L, 1), FLOATS_AS_GIVEN, &x); \
        knum_t b = operand(L, m, 2, lua_touserdata(L, 2), FLOATS_AS_GIVEN, &y); \
        return push_answer(L, knum_##name(m->ctx, a, b), knum_##name, a, b);    \
    }

ORDERING(lt)
ORDERING(le)

static int eq(lua_State *L) {
    const module *m = module_of(L);
    knum_view x, y;
    knum_t a = peek_operand(L, m, 1, FLOATS_AS_GIVEN, &x);
    knum_t b = peek_operand(L, m, 2, FLOATS_AS_GIVEN, &y);
    return push_answer(L, a && b ? knum_eq(m->ctx, a, b) : 0, knum_eq, a, b);
}

/* Lua asks no metamethod whether a userdata equals a number, or itself. */
static int eq_method(lua_State *L) {
    const module *m = module_of(L);
    knum_view x, y;
    knum_t a = lua_touserdata(L, 1) ? peek_operand(L, m, 1, FLOATS_AS_GIVEN, &x) : KNUM_NULL, b;
    if (!a) refuse_self(L, "eq");
    b = peek_operand(L, m, 2, FLOATS_AS_GIVEN, &y);
    return push_answer(L, b ? knum_eq(m->ctx, a, b) : 0, knum_eq, a, b);
}

const luaL_Reg operator_methods[] = {{"eq", eq_method}, {NULL, NULL}};
const luaL_Reg operators[] = {
    {"__add", add},   {"__sub", sub},   {"__mul", mul}, {"__div", divide}, {"__idiv", idiv},
    {"__mod", mod},   {"__pow", power}, {"__unm", unm}, {"__band", band},  {"__bor", bor},
    {"__bxor", bxor}, {"__shl", shl},   {"__shr", shr}, {"__bnot", bnot},  {"__lt", lt},
    {"__le", le},     {"__eq", eq},     {NULL, NULL},
};
