/* Contexts: a dialect's procedures by name. */
#include <string.h>

#include "module.h"

/* LuaJIT's numbers go no further. */
#define GREATEST_SETTING ((lua_Integer)1 << 53)

static knum_ctx *check_context(lua_State *L, const char *name) {
    int top = lua_gettop(L);
    if (lua_type(L, 1) != LUA_TUSERDATA || !lua_getmetatable(L, 1) ||
        !lua_getiuservalue(L, MODULE, CONTEXT_METATABLE) || !lua_rawequal(L, -1, -2))
        fail(L, "%s: self is a %s value, not a context", name, type_name(L, 1));
    lua_settop(L, top);
    check_open(L, module_of(L));
    return *(knum_ctx **)lua_touserdata(L, 1);
}

/* Where a binding keeps things on the stack. The function's results follow. */
enum { CONTEXT = 1, PROCEDURE, PREVIOUS_SETTING };

static int unbind(lua_State *L, int status, lua_KContext unused) {
    knum_t previous = knum_from_bool(lua_toboolean(L, PREVIOUS_SETTING)), setting;
    (void)unused;
    /* A finalizer may resume a coroutine after the contexts are gone. */
    if (module_of(L)->ctx)
        knum_apply(*(knum_ctx **)lua_touserdata(L, CONTEXT), lua_touserdata(L, PROCEDURE),
                   &previous, 1, &setting);
    if (status != LUA_OK && status != LUA_YIELD) return lua_error(L);
    return lua_gettop(L) - PREVIOUS_SETTING;
}

/* The stack has the context, a name, the setting, a function and its arguments. */
static int bind_flag(lua_State *L, application call) {
    int count = call.count - 2;
    if (!lua_isfunction(L, PREVIOUS_SETTING + 1))
        fail(L, "%s: takes a boolean and a function", knum_procedure_name(call.procedure));
    lua_pushlightuserdata(L, (void *)call.procedure);
    lua_replace(L, PROCEDURE);
    call.count = 1;
    call.cycle = 0;
    apply(L, &call);
    lua_replace(L, PREVIOUS_SETTING);
    return unbind(L, lua_pcallk(L, count, LUA_MULTRET, 0, 0, unbind), 0);
}

static int list_of_two(lua_State *L) {
    lua_createtable(L, 2, 0);
    lua_insert(L, -3);
    lua_rawseti(L, -3, 2);
    lua_rawseti(L, -2, 1);
    return 1;
}

static const knum_procedure *check_procedure(lua_State *L, knum_ctx *ctx) {
    const knum_procedure *procedure;
    const char *name;
    size_t length;
    if (lua_type(L, 2) != LUA_TSTRING) fail(L, "a procedure's name must be a string");
    name = lua_tolstring(L, 2, &length);
    if (!(procedure = knum_procedure_find(ctx, name, length)))
        fail(L, "%s: unknown procedure", name);
    return procedure;
}

static int call_by_name(lua_State *L, bool is_cyclic) {
    application call = {.ctx = check_context(L, is_cyclic ? "call_cyclic" : "call")};
    call.m = module_of(L);
    call.procedure = check_procedure(L, call.ctx);
    if (is_cyclic) {
        call.cycle = (size_t)check_whole(L, 3, "the cycle", GREATEST_SETTING);
        lua_remove(L, 3);
    }
    call.first = 3;
    call.count = lua_gettop(L) - 2;
    switch (knum_procedure_result(call.procedure)) {
    case KNUM_RESULT_BINDING: return bind_flag(L, call);
    case KNUM_RESULT_LIST_OF_TWO: return apply(L, &call), list_of_two(L);
    default: return apply(L, &call);
    }
}

static int call_plain(lua_State *L) { return call_by_name(L, false); }
static int call_cyclic(lua_State *L) { return call_by_name(L, true); }

static int make_context(lua_State *L);

static int names(lua_State *L) {
    knum_ctx *ctx = check_context(L, "names");
    bool with_borrowed = lua_toboolean(L, 2);
    lua_Integer listed = 0;
    if (with_borrowed) {
        /* Only one dialect lists every name that the others find. */
        lua_settop(L, 0);
        lua_pushstring(L, knum_dialect_name(KNUM_DIALECT_R7RS_LARGE));
        make_context(L);
        ctx = *(knum_ctx **)lua_touserdata(L, -1);
    }
    lua_newtable(L);
    for (size_t index = 0; index < knum_procedure_count(ctx); index++) {
        const knum_procedure *procedure = knum_procedure_at(ctx, index);
        if (!with_borrowed && knum_procedure_is_own(ctx, procedure) != 1) continue;
        lua_pushstring(L, knum_procedure_name(procedure));
        lua_rawseti(L, -2, ++listed);
    }
    return 1;
}

/* The code of the rounding mode whose name is on top of the stack. */
static knum_rounding check_mode(lua_State *L) {
    knum_rounding mode;
    lua_getiuservalue(L, MODULE, MODE_OF);
    lua_pushvalue(L, -2);
    lua_call(L, 1, 1);
    mode = (knum_rounding)lua_tointeger(L, -1);
    lua_pop(L, 1);
    return mode;
}

/* The option's name and value are on top of the stack. */
static int set_option(lua_State *L, knum_ctx *ctx) {
    const char *name = lua_type(L, -2) == LUA_TSTRING ? lua_tostring(L, -2) : "";
    if (strlen(name) == lua_rawlen(L, -2)) {
        if (strcmp(name, "strict") == 0) return knum_ctx_set_strict(ctx, lua_toboolean(L, -1));
        if (strcmp(name, "narrow") == 0) return knum_ctx_set_narrow(ctx, lua_toboolean(L, -1));
        if (strcmp(name, "markers") == 0) return knum_ctx_set_markers(ctx, lua_toboolean(L, -1));
        if (strcmp(name, "rounding") == 0) return knum_ctx_set_rounding(ctx, check_mode(L));
        if (strcmp(name, "precision") == 0) return KNUM_OK; /* `set_options` does that */
        if (strcmp(name, "seed") == 0)
            return knum_ctx_seed(ctx, check_whole(L, -1, name, GREATEST_SETTING));
        if (strcmp(name, "max_bits") == 0)
            return knum_ctx_set_max_bits(ctx, check_whole(L, -1, name, GREATEST_SETTING));
    }
    fail(L, "%s: unknown option", luaL_tolstring(L, lua_absindex(L, -2), NULL));
}

/* The precision comes last, since it must fit `max_bits`. */
static void set_options(lua_State *L, int options, knum_ctx *ctx) {
    for (lua_pushnil(L); lua_next(L, options); lua_pop(L, 1)) check(L, set_option(L, ctx));
    lua_pushliteral(L, "precision");
    if (lua_rawget(L, options) != LUA_TNIL &&
        knum_ctx_set_precision(ctx, check_whole(L, -1, "precision", GREATEST_SETTING)) < 0)
        fail(L, "precision is out of range");
    lua_pop(L, 1);
}

static knum_dialect check_dialect(lua_State *L) {
    const char *name;
    size_t length;
    int dialect;
    if (!lua_toboolean(L, 1)) return KNUM_DIALECT_R7RS;
    name = luaL_tolstring(L, 1, &length);
    if ((dialect = knum_dialect_find(name, length)) < 0) fail(L, "%s: unknown dialect", name);
    return dialect;
}

static int make_context(lua_State *L) {
    knum_dialect dialect;
    knum_ctx **ctx;
    lua_settop(L, 2);
    dialect = check_dialect(L);
    if (lua_toboolean(L, 2) && !lua_istable(L, 2)) fail(L, "the options must be a table");
    check_open(L, module_of(L));
    ctx = lua_newuserdatauv(L, sizeof *ctx, 0);
    *ctx = hold_context(L, dialect);
    lua_getiuservalue(L, MODULE, CONTEXT_METATABLE);
    lua_setmetatable(L, -2);
    if (lua_istable(L, 2)) set_options(L, 2, *ctx);
    pace_collector(L);
    return 1;
}

const luaL_Reg context_methods[] = {
    {"call", call_plain}, {"call_cyclic", call_cyclic}, {"names", names}, {NULL, NULL}};
const luaL_Reg context_functions[] = {{"context", make_context}, {NULL, NULL}};
