/* The memory that cannot lie inside a userdata: contexts. None of it comes from Lua's allocator,
 * since an emergency collection could not give it back.
 *
 * Their owners have no finalizers, since a finalized object can still be reached from another
 * finalizer, or be resurrected by one. They are weak keys instead, which Lua removes only when an
 * object is gone for good, and a sweep frees each holding that no key leads to. */
#include <stdlib.h>

#include "module.h"

/* knum does not tell a context's size, and the collector needs only a rough one. */
enum { HOLDING_BYTES = 256 };
enum { REPORT_BYTES = 32 * 1024, SLACK_BYTES = 256 * 1024 };

/* Asks for the allocator each time, since the host may replace it. */
static void *allocate(void *main_thread, void *block, size_t old_size, size_t new_size) {
    void *data;
    lua_Alloc function = lua_getallocf(main_thread, &data);
    return function(data, block, old_size, new_size);
}

knum_ctx *new_context(module *m, knum_dialect dialect) {
    knum_ctx *ctx = knum_ctx_new(dialect);
    if (ctx) knum_ctx_set_allocator(ctx, allocate, m->main_thread);
    return ctx;
}

static void free_unowned(module *m) {
    holding **link = &m->holdings, *each;
    while ((each = *link)) {
        if (each->is_owned) {
            each->is_owned = false;
            link = &each->next;
            continue;
        }
        *link = each->next;
        m->held_bytes -= HOLDING_BYTES;
        knum_ctx_free(each->ctx);
        free(each);
    }
    m->surviving_bytes = m->held_bytes;
}

static void sweep(lua_State *L, module *m) {
    if (!m->holdings) return;
    lua_getiuservalue(L, MODULE, OWNERS);
    for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1))
        ((holding *)lua_touserdata(L, -1))->is_owned = true;
    lua_pop(L, 1);
    free_unowned(m);
}

/* Inside a finalizer the answer is -1. */
static bool is_collecting(lua_State *L) { return lua_gc(L, LUA_GCISRUNNING) == 1; }

bool reclaim(lua_State *L) {
    if (!is_collecting(L)) return false;
    lua_gc(L, LUA_GCCOLLECT);
    sweep(L, module_of(L));
    return true;
}

void check_open(lua_State *L, const module *m) {
    if (!m->ctx) fail(L, "the closing state has finalized the module");
}

knum_ctx *hold_context(lua_State *L, knum_dialect dialect) {
    module *m = module_of(L);
    holding *added = malloc(sizeof *added);
    if (!added) check(L, KNUM_ERR_OUT_OF_MEMORY);
    *added = (holding){.next = m->holdings, .ctx = new_context(m, dialect)};
    m->holdings = added;
    m->held_bytes += HOLDING_BYTES;
    m->unreported_bytes += HOLDING_BYTES;
    if (!added->ctx) check(L, KNUM_ERR_OUT_OF_MEMORY);
    /* This runs no finalizer, and if it fails the next sweep finds no owner. */
    lua_getiuservalue(L, MODULE, OWNERS);
    lua_pushvalue(L, -2);
    lua_pushlightuserdata(L, added);
    lua_rawset(L, -3);
    lua_pop(L, 1);
    return added->ctx;
}

/* The finalizer of an object that nothing refers to, and that asks to be finalized again. */
static int end_cycle(lua_State *L) {
    module *m = module_of(L);
    sweep(L, m);
    if (m->ctx && lua_getmetatable(L, 1)) lua_setmetatable(L, 1);
    return 0;
}

static int close_module(lua_State *L) {
    module *m = module_of(L);
    free_unowned(m);
    knum_ctx_free(m->ctx);
    m->ctx = NULL;
    return 0;
}

static void set_finalizer(lua_State *L, int index, lua_CFunction finalizer) {
    lua_createtable(L, 0, 1);
    push_common_upvalues(L);
    lua_pushcclosure(L, finalizer, COMMON_UPVALUES);
    lua_setfield(L, -2, "__gc");
    lua_setmetatable(L, index);
}

/* Lua drops an object whose finalizer it cannot call, as at the C stack's limit. */
static void keep_sentinel(lua_State *L) {
    int top = lua_gettop(L);
    lua_getiuservalue(L, MODULE, SENTINELS);
    lua_pushnil(L);
    if (!lua_next(L, -2)) {
        lua_newuserdatauv(L, 0, 0);
        set_finalizer(L, lua_gettop(L), end_cycle);
        lua_pushboolean(L, true);
        lua_rawset(L, -3);
    }
    lua_settop(L, top);
}

void pace_collector(lua_State *L) {
    module *m = module_of(L);
    size_t lua_bytes;
    if (m->unreported_bytes < REPORT_BYTES) return;
    m->unreported_bytes = 0;
    if (!is_collecting(L)) return;
    keep_sentinel(L);
    lua_gc(L, LUA_GCSTEP, REPORT_BYTES / 1024);
    /* In generational mode a step is a minor collection, and only Lua's own growth starts a major
     * one. So the same rule is applied here, to both kinds of memory. */
    lua_bytes = (size_t)lua_gc(L, LUA_GCCOUNT) * 1024;
    if (m->held_bytes > 2 * (m->surviving_bytes + lua_bytes) + SLACK_BYTES) reclaim(L);
}

static void add_weak_keys(lua_State *L, int user_value) {
    lua_newtable(L);
    lua_createtable(L, 0, 1);
    lua_pushliteral(L, "k");
    lua_setfield(L, -2, "__mode");
    lua_setmetatable(L, -2);
    lua_setiuservalue(L, MODULE, user_value);
}

void open_memory(lua_State *L) {
    module *m = module_of(L);
    /* That may be one of a closing state, which would never call `close_module`. */
    if (lua_gc(L, LUA_GCISRUNNING) < 0) fail(L, "a finalizer cannot be the first to load it");
    lua_rawgeti(L, LUA_REGISTRYINDEX, LUA_RIDX_MAINTHREAD);
    m->main_thread = lua_tothread(L, -1);
    lua_pop(L, 1);

    add_weak_keys(L, OWNERS);
    add_weak_keys(L, SENTINELS);
    set_finalizer(L, MODULE, close_module);
    m->ctx = new_context(m, KNUM_DIALECT_R7RS);
    if (!m->ctx) check(L, KNUM_ERR_OUT_OF_MEMORY);
    keep_sentinel(L);
}
