/* The services of shared/methods.lua that read, write and round as other languages do. Only shared
 * code calls them. */
#include "module.h"

int read_as(lua_State *L) {
    size_t length, consumed = 0, *for_prefix = lua_toboolean(L, 3) ? &consumed : NULL;
    const char *text = luaL_checklstring(L, 1, &length);
    uint32_t syntax = (uint32_t)luaL_checkinteger(L, 2);
    knum_t x;
    int tries = 0;
    do x = knum_read_number(module_of(L)->ctx, text, length, syntax, for_prefix);
    while (tries++ == 0 && should_retry(L, knum_status_of(x)));
    if (knum_status_of(x) == KNUM_ERR_SYNTAX) return push_offset(L, x);
    push_result(L, x);
    lua_pushinteger(L, (lua_Integer)consumed);
    return 2;
}

static uint32_t field(lua_State *L, int index) {
    uint32_t value = (lua_geti(L, 3, index), (uint32_t)lua_tointeger(L, -1));
    lua_pop(L, 1);
    return value;
}

int write_as(lua_State *L) {
    size_t length;
    const char *conversion = luaL_checklstring(L, 2, &length);
    knum_style style = {field(L, 1), field(L, 2), field(L, 3), field(L, 4), field(L, 5)};
    knum_view view;
    knum_t x = check_self(L, "format", &view), text;
    int tries = 0;
    do text = knum_format_to_text(module_of(L)->ctx, x, conversion, length, &style);
    while (tries++ == 0 && should_retry(L, knum_status_of(text)));
    return push_result(L, text);
}

int round_to(lua_State *L) {
    lua_Integer places = luaL_checkinteger(L, 2), mode = luaL_checkinteger(L, 3);
    knum_view view;
    knum_t x = check_self(L, "round_to_places", &view), rounded;
    int tries = 0;
    do rounded = knum_round_to_places(module_of(L)->ctx, x, places, (knum_rounding)mode);
    while (tries++ == 0 && should_retry(L, knum_status_of(rounded)));
    return push_result(L, rounded);
}
