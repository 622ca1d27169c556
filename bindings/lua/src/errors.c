/* Errors, each with the caller's position and knum's name. */
#include <stdarg.h>
#include <string.h>

#include "module.h"

const char *describe(knum_t error, const knum_procedure *procedure, char message[MESSAGE_SIZE]) {
    knum_error_message(error, procedure, message, MESSAGE_SIZE, NULL);
    return message;
}

/* Shared code, or a function of the module's that called it. */
static bool is_own_frame(lua_State *L, int level) {
    lua_Debug frame;
    int top = lua_gettop(L);
    bool has_module;
    if (!lua_getstack(L, level, &frame) || !lua_getinfo(L, "Sf", &frame)) return false;
    has_module = lua_getupvalue(L, -1, 1) && lua_rawequal(L, -1, MODULE);
    lua_settop(L, top);
    return has_module || strcmp(frame.source, SHARED_SOURCE) == 0;
}

void fail(lua_State *L, const char *format, ...) {
    va_list arguments;
    int level = 1;
    while (is_own_frame(L, level)) level++;
    luaL_where(L, level);
    lua_pushliteral(L, "knum: ");
    va_start(arguments, format);
    lua_pushvfstring(L, format, arguments);
    va_end(arguments);
    lua_concat(L, 3);
    lua_error(L);
    __builtin_unreachable();
}

int check(lua_State *L, int status) {
    if (status < 0) fail(L, "%s", knum_status_message(status));
    return status;
}

const char *type_name(lua_State *L, int index) {
    return lua_isnone(L, index) ? "nil" : luaL_typename(L, index);
}

void refuse_operand(lua_State *L, int index) {
    fail(L, "a %s value is not a number", type_name(L, index));
}

void refuse_self(lua_State *L, const char *method) {
    fail(L, "%s: self is a %s value, not one of knum's numbers", method, type_name(L, 1));
}

uint64_t check_whole(lua_State *L, int index, const char *name, lua_Integer limit) {
    int is_whole;
    lua_Integer n = lua_tointegerx(L, index, &is_whole);
    if (lua_type(L, index) != LUA_TNUMBER) fail(L, "%s is not a Lua number", name);
    if (!is_whole || n < 0 || n > limit) fail(L, "%s is out of range", name);
    return (uint64_t)n;
}
