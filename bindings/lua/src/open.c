/* Puts the module together, once for each Lua state. */
#include "module.h"

/* The Makefile turns each file of shared/ into a list of bytes, so that the module is one file. */
static const unsigned char methods_source[] = {
#include "methods.inc"
};
static const unsigned char format_source[] = {
#include "format.inc"
};
static const unsigned char read_source[] = {
#include "read.inc"
};

/* Its address is the module's key in the registry. */
static const char loaded;

static void add_functions(lua_State *L, const luaL_Reg *functions) {
    push_common_upvalues(L);
    luaL_setfuncs(L, functions, COMMON_UPVALUES);
}

/* Pops the methods into the metatable below them. */
static void finish_metatable(lua_State *L, const char *name) {
    lua_setfield(L, -2, "__index");
    lua_pushstring(L, name);
    lua_setfield(L, -2, "__name");
    lua_pushstring(L, name);
    lua_setfield(L, -2, "__metatable");
}

static void push_shared(lua_State *L, const unsigned char *source, size_t size) {
    if (luaL_loadbufferx(L, (const char *)source, size, SHARED_SOURCE, "t") != LUA_OK) lua_error(L);
    lua_call(L, 0, 1);
}

/* The top of the stack has the services. */
static void keep_readers(lua_State *L) {
    push_shared(L, read_source, sizeof read_source);
    lua_pushvalue(L, -2);
    lua_call(L, 1, 2);
    lua_setiuservalue(L, MODULE, READ_NUMBER);
    lua_setiuservalue(L, MODULE, READER);
}

/* The top of the stack has the services and the methods. */
static void add_shared(lua_State *L, const unsigned char *source, size_t size) {
    push_shared(L, source, size);
    lua_pushvalue(L, -2);
    lua_pushvalue(L, -4);
    lua_call(L, 2, 0);
}

static void fill_number_metatable(lua_State *L) {
    lua_newtable(L);
    add_functions(L, shared_services);
    add_functions(L, conversion_functions);
    keep_readers(L);
    lua_newtable(L);
    add_functions(L, conversion_methods);
    add_functions(L, operator_methods);
    add_shared(L, methods_source, sizeof methods_source);
    add_shared(L, format_source, sizeof format_source);
    lua_getfield(L, -2, "mode_of");
    lua_setiuservalue(L, MODULE, MODE_OF);

    lua_pushvalue(L, NUMBER_METATABLE);
    add_functions(L, operators);
    add_functions(L, conversion_metamethods);
    lua_insert(L, -2);
    finish_metatable(L, "knum.number");
    lua_pop(L, 2);
}

static int build(lua_State *L) {
    open_memory(L);
    open_numbers(L);
    fill_number_metatable(L);

    lua_newtable(L);
    lua_newtable(L);
    add_functions(L, context_methods);
    finish_metatable(L, "knum.context");
    lua_setiuservalue(L, MODULE, CONTEXT_METATABLE);

    lua_newtable(L);
    add_functions(L, conversion_functions);
    add_functions(L, context_functions);
    lua_getiuservalue(L, MODULE, READ_NUMBER);
    lua_setfield(L, -2, "read_number");
    lua_pushstring(L, knum_version());
    lua_setfield(L, -2, "version");

    /* The module's table is anyone's to empty, and MODULE must last until the state closes. */
    lua_pushvalue(L, MODULE);
    lua_rawsetp(L, LUA_REGISTRYINDEX, module_of(L));
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &loaded);
    return 1;
}

__attribute__((visibility("default"))) int luaopen_knum(lua_State *L) {
    luaL_checkversion(L);
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, &loaded) == LUA_TTABLE) return 1;
    check_release(L);
    *(module *)lua_newuserdatauv(L, sizeof(module), USER_VALUES) = (module){0};
    /* Lua looks here on every operation, and spare room keeps its chains short. */
    lua_createtable(L, 0, 128);
    lua_pushcclosure(L, build, COMMON_UPVALUES);
    lua_call(L, 0, 1);
    return 1;
}
