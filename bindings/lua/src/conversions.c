/* Numbers from and to text and Lua's numbers. */
#include "module.h"

static uint32_t check_radix(lua_State *L, int index) {
    return lua_toboolean(L, index) ? (uint32_t)check_whole(L, index, "the radix", 36) : 10;
}

static knum_t read_first_argument(lua_State *L) {
    knum_ctx *ctx = module_of(L)->ctx;
    knum_view view;
    knum_t x;
    if (lua_type(L, 1) == LUA_TSTRING) {
        size_t length;
        const char *text = lua_tolstring(L, 1, &length);
        return knum_from_string(ctx, text, length, check_radix(L, 2));
    }
    if (lua_toboolean(L, 2)) fail(L, "a radix goes only with a string");
    if (!(x = to_operand(L, 1, FLOATS_AS_GIVEN, &view))) refuse_operand(L, 1);
    return knum_retain_in(ctx, x);
}

static knum_t read_with_retry(lua_State *L) {
    knum_t x = read_first_argument(L);
    return should_retry(L, knum_status_of(x)) ? read_first_argument(L) : x;
}

int push_offset(lua_State *L, knum_t error) {
    lua_pushnil(L);
    lua_pushinteger(L, knum_error_offset(error));
    return 2;
}

int read_scheme(lua_State *L) {
    knum_t x = read_with_retry(L);
    return knum_status_of(x) == KNUM_ERR_SYNTAX ? push_offset(L, x) : push_result(L, x);
}

static int make_number(lua_State *L) {
    knum_t x;
    if (is_number(L, 1) && !lua_toboolean(L, 2)) return lua_settop(L, 1), 1;
    x = read_with_retry(L);
    if (knum_status_of(x) != KNUM_ERR_SYNTAX) return push_result(L, x);
    lua_settop(L, 2);
    lua_getiuservalue(L, MODULE, READER);
    lua_insert(L, 1);
    lua_call(L, 2, 1);
    return 1;
}

static int test_number(lua_State *L) {
    lua_pushboolean(L, is_number(L, 1));
    return 1;
}

static knum_t text_of(module *m, knum_t x, uint32_t radix) {
    knum_kind kind = knum_kind_of(x);
    knum_ctx *kernel;
    knum_t text;
    /* R7RS would write these as if they were doubles. */
    if (kind != KNUM_KIND_EXACT_INFINITY && kind != KNUM_KIND_NO_PRIMARY_VALUE &&
        kind != KNUM_KIND_UNDEFINED)
        return knum_to_text(m->ctx, x, radix);
    if (!(kernel = new_context(m, KNUM_DIALECT_KERNEL)))
        return knum_make_error(KNUM_ERR_OUT_OF_MEMORY);
    text = knum_to_text(kernel, x, radix);
    knum_ctx_free(kernel);
    return text;
}

static int push_text(lua_State *L, knum_t x, uint32_t radix) {
    knum_t text = text_of(module_of(L), x, radix);
    if (should_retry(L, knum_status_of(text))) text = text_of(module_of(L), x, radix);
    check(L, knum_status_of(text));
    return push_results(L, &text, 1);
}

static int to_string(lua_State *L) {
    knum_view view;
    knum_t x = check_self(L, "tostring", &view);
    return push_text(L, x, check_radix(L, 2));
}

static int concatenate(lua_State *L) {
    lua_settop(L, 2);
    for (int index = 1; index <= 2; index++) {
        knum_view view;
        if (is_number(L, index)) {
            push_text(L, to_operand(L, index, FLOATS_AS_GIVEN, &view), 10);
            lua_replace(L, index);
        } else if (!lua_isstring(L, index)) {
            /* A table may have been given the numbers' metatable, which would come back here. */
            if (!luaL_getmetafield(L, index, "__concat") || lua_tocfunction(L, -1) == concatenate)
                fail(L, "a %s value cannot be concatenated", type_name(L, index));
        }
        lua_settop(L, 2);
    }
    lua_concat(L, 2);
    return 1;
}

static int to_number(lua_State *L) {
    knum_view view;
    knum_t x = check_self(L, "tonumber", &view);
    knum_ctx *ctx = module_of(L)->ctx;
    knum_status status;
    int64_t integer;
    double flonum;
    if (knum_kind_of(x) == KNUM_KIND_FIXNUM && knum_to_i64(x, &integer) == KNUM_OK)
        return lua_pushinteger(L, integer), 1;
    status = knum_to_f64(ctx, x, &flonum);
    check(L, should_retry(L, status) ? knum_to_f64(ctx, x, &flonum) : status);
    lua_pushnumber(L, flonum);
    return 1;
}

static int to_int64(lua_State *L) {
    knum_view view;
    int64_t integer;
    check(L, knum_to_i64(check_self(L, "toint64", &view), &integer));
    lua_pushinteger(L, integer);
    return 1;
}

const luaL_Reg conversion_functions[] = {
    {"number", make_number}, {"is_number", test_number}, {NULL, NULL}};
const luaL_Reg conversion_methods[] = {
    {"tostring", to_string}, {"tonumber", to_number}, {"toint64", to_int64}, {NULL, NULL}};
const luaL_Reg conversion_metamethods[] = {
    {"__tostring", to_string}, {"__concat", concatenate}, {NULL, NULL}};
