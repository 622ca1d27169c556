/* The C metamethods that run.lua measures knum's against. */
#include <lua.h>

static int empty(lua_State *L) { return (void)L, 0; }

/* The least that one must do to return a new object of its operand's type. */
static int allocate(lua_State *L) {
    lua_newuserdatauv(L, sizeof(lua_Integer), 0);
    lua_getmetatable(L, 1);
    lua_setmetatable(L, -2);
    return 1;
}

__attribute__((visibility("default"))) int luaopen_baselines(lua_State *L) {
    lua_createtable(L, 0, 2);
    lua_pushcfunction(L, empty);
    lua_setfield(L, -2, "empty");
    lua_pushcfunction(L, allocate);
    lua_setfield(L, -2, "allocate");
    return 1;
}
