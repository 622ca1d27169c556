/* Refuses Lua 5.4.0 to 5.4.3, which load a module that was built for a later release. They let a
 * finalizer ask for another while the state closes, and may call that one after unloading its code.
 *
 * Lua's API does not tell the release. But since 5.4.4, `lua_gc` gives -1 inside a finalizer, which
 * the module relies on too. So a finalizer is run, in a state that the host does not see. */
#include "module.h"

static int ask_collector(lua_State *trial) {
    int *answer = lua_touserdata(trial, lua_upvalueindex(1));
    *answer = lua_gc(trial, LUA_GCISRUNNING);
    return 0;
}

/* The argument is where the answer goes. */
static int leave_finalizer(lua_State *trial) {
    lua_newtable(trial);
    lua_pushvalue(trial, 1);
    lua_pushcclosure(trial, ask_collector, 1);
    lua_setfield(trial, -2, "__gc");
    lua_pushvalue(trial, -1);
    lua_setmetatable(trial, -2);
    return 0;
}

void check_release(lua_State *L) {
    int answer = 0, status = LUA_ERRMEM;
    lua_State *trial = luaL_newstate();
    if (trial) {
        lua_pushcfunction(trial, leave_finalizer);
        lua_pushlightuserdata(trial, &answer);
        status = lua_pcall(trial, 1, 0, 0);
        lua_close(trial);
    }
    if (status != LUA_OK) luaL_error(L, "knum: %s", knum_status_message(KNUM_ERR_OUT_OF_MEMORY));
    if (answer >= 0) luaL_error(L, "knum: needs Lua 5.4.4 or a later 5.4");
}
