/* Tests the module from a host with an allocator of its own. The argument is knum.so's path. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <lauxlib.h>
#include <lualib.h>

#define REQUIRE(condition) ((condition) ? (void)0 : give_up(__LINE__, #condition))

static void give_up(int line, const char *what) {
    fprintf(stderr, "host_test.c:%d: %s\n", line, what);
    exit(1);
}

typedef struct {
    size_t used, peak, limit; /* a limit of 0 is none */
    long granted, refused;    /* grant so many requests, then refuse so many */
} budget;

/* Each block starts with its size, to check the size that it is given back with. */
enum { HEADER = 16 };

static void *allocate(void *data, void *block, size_t old_size, size_t new_size) {
    budget *memory = data;
    size_t *start = block ? (size_t *)((char *)block - HEADER) : NULL;
    if (!block) old_size = 0;
    REQUIRE(!block || *start == old_size);
    if (new_size > old_size) {
        if (memory->limit && memory->used - old_size + new_size > memory->limit) return NULL;
        if (memory->granted > 0) memory->granted--;
        else if (memory->refused > 0) return memory->refused--, NULL;
    }
    memory->used += new_size - old_size;
    if (memory->used > memory->peak) memory->peak = memory->used;
    if (new_size == 0) return free(start), NULL;
    REQUIRE(start = realloc(start, HEADER + new_size));
    *start = new_size;
    return (char *)start + HEADER;
}

static lua_CFunction open_knum;

static int load_knum(lua_State *L) {
    luaL_requiref(L, "knum", open_knum, 1);
    return 0;
}

static void run(lua_State *L, const char *script) {
    if (luaL_dostring(L, script)) give_up(__LINE__, lua_tostring(L, -1));
}

static lua_State *bare_state(budget *memory, int mode) {
    lua_State *L = lua_newstate(allocate, memory);
    luaL_openlibs(L);
    lua_gc(L, mode, 0, 0, 0);
    return L;
}

static lua_State *new_state(budget *memory, int mode) {
    lua_State *L = bare_state(memory, mode);
    load_knum(L);
    run(L, "N = knum.number");
    return L;
}

static void close_state(lua_State *L, const budget *memory) {
    lua_close(L);
    REQUIRE(memory->used == 0);
}

/* Calls the top of the stack with allocations refused, and says whether none was. */
static bool survives(lua_State *L, budget *memory, long granted, long refused) {
    int status;
    memory->granted = granted, memory->refused = refused;
    status = lua_pcall(L, 0, 0, 0);
    if (status != LUA_OK && (memory->refused == refused || !strstr(lua_tostring(L, -1), "memory")))
        give_up(__LINE__, lua_tostring(L, -1));
    return memory->refused == refused;
}

static const char *const SCRIPTS[] = {
    "assert(N(1) + 2 == N(3) and N(1e300) * 2 > 1e300 and (N(1) << 70) >> N(69) == N(2))",
    "local x = N(7) ^ 900; assert(#tostring(x) == 761 and select(2, (x * x + 5):isqrt()):eq(5))",
    "local q = N(10) ^ 30 / 7; assert(q < q + 0.5e20 and (q * 7):tonumber() == 1e30 and q .. q)",
    "local q, r = (N(10) ^ 30 / 7):divmod(N('1/3')); assert(q:is_integer() and r < N('1/3'))",
    "assert(N('3+4i') ^ 2 == N('-7+24i') and N('2/3'):format('%.3e') == '6.667e-01')",
    "local k = knum.context('kernel', { narrow = true }); assert(#k:names() > 0)\n"
    "assert(#k:call('get-real-internal-bounds', k:call('string->number', '0.1')) == 2)\n"
    "assert(tostring(k:call('gcd')) == '#e+infinity')",
    "local k = knum.context('kernel')\n"
    "local done, q = pcall(k.call, k, 'with-strict-arithmetic', true, N, '1/99999999999')\n"
    "assert(not k:call('get-strict-arithmetic?')); assert(done, q)",
    "assert(knum.context():call('+', 1, 2, 3, 4, 5, 6, 7, 8, N('+i')) == N('36+i'))",
    "local f = coroutine.wrap(function() coroutine.yield(N('+i') * 2); return N('+i') end)\n"
    "assert(f() == f() * 2)",
    "local long = knum.context('r7rs', { precision = 300, rounding = 'floor' })\n"
    "local z = long:call('pi') * N('1+i'); assert((z * z):imag():format('%.3f') == '19.739')",
    "assert(N(' 0x1.8p1 ') == N(3) and N('0xf+0b1i') == N('15+i'))",
    "local _, text = pcall(N, '1/x'); assert(text:find('syntax'), text)",
    "local z = N('+i'); setmetatable({}, { __gc = function() z = z * z end }); collectgarbage()",
};

/* One refusal is retried, two defeat the retry, and the last count lasts for the whole call. */
static const long REFUSALS[] = {1, 2, 1000000};

static void refuse_each_allocation(int mode, const char *script, long refused) {
    budget memory = {0};
    lua_State *L = new_state(&memory, mode);
    for (long granted = 0, is_done = false; !is_done; granted++) {
        REQUIRE(luaL_loadstring(L, script) == LUA_OK);
        is_done = survives(L, &memory, granted, refused);
        REQUIRE(!is_done || granted > 0);
        memory.refused = 0;
        lua_settop(L, 0);
    }
    memory.granted = 0, memory.refused = refused;
    close_state(L, &memory);
}

static void refuse_each_allocation_of_loading(void) {
    for (long granted = 0, is_done = false; !is_done; granted++) {
        budget memory = {0};
        lua_State *L = bare_state(&memory, LUA_GCINC);
        lua_pushcfunction(L, load_knum);
        is_done = survives(L, &memory, granted, 2);
        memory.refused = 0;
        load_knum(L);
        run(L, "local z = knum.number('+i'); collectgarbage(); assert((z * z):eq(-1))");
        close_state(L, &memory);
    }
}

enum { MEGABYTE = 1 << 20 };

static void count_and_free(int mode) {
    budget memory = {0};
    lua_State *L = new_state(&memory, mode);
    run(L, "n = N(1) << (8 << 20); assert(collectgarbage('count') > 1024); z = n * 3 * N('+i')");
    run(L, "collectgarbage()");
    REQUIRE(memory.used > 2 * MEGABYTE && memory.used < 3 * MEGABYTE);
    run(L, "n, z = nil; collectgarbage()");
    REQUIRE(memory.used < MEGABYTE / 4);
    close_state(L, &memory);
}

static void make_small_garbage(int mode) {
    budget memory = {0};
    lua_State *L = new_state(&memory, mode);
    run(L, "for k = 1, 30000 do local _ = N('+i') + k, knum.context() end");
    REQUIRE(memory.peak < MEGABYTE);
    close_state(L, &memory);
}

/* What is alive nearly fills the budget, so only collecting on demand makes room. */
static void live_within_a_budget(int mode) {
    budget memory = {.limit = 4 * MEGABYTE};
    lua_State *L = new_state(&memory, mode);
    run(L, "kept = { N(1) << (8 << 20), ('x'):rep(1 << 20), N(1) << (8 << 19) }\n"
           "local n = N(1) << (8 << 17); local z = n * N('+i')\n"
           "for k = 2, 200 do local _ = n * k end\n"
           "for k = 2, 200 do local _ = z * k end\n"
           "assert(select(2, pcall(n.shl, n, 8 << 22)):find('knum: shl: out of memory'))\n"
           "assert(z / n == N('+i'))");
    close_state(L, &memory);
}

/* Each makes a value from `k` and `long`, which has 64 kilobytes. */
static const char *const GARBAGE[] = {
    "long + k",
    "(long + k) / 1000003",
    "k / long",
    "long * k + N('+i')",
    "N('+i') * k / long",
    "(long + k):tostring(16)",
    "N(k) / math.maxinteger",
    "N('1.5+i') * k",
    "kernel:call('/', k, 7.0)",
    "(N('1/3+1/7i') * k):to_precision(1 << 16)",
};

/* No finalizer runs in an emergency, and the string fits only if the garbage is gone. */
static void reclaim_in_an_emergency(int mode, const char *garbage) {
    budget memory = {0};
    lua_State *L = new_state(&memory, mode);
    run(L, "long, kernel = (N(1) << (8 << 16)) + 1, knum.context('kernel', { narrow = true })");
    run(L, lua_pushfstring(L, "function add() local k = #kept + 1; kept[k] = %s end", garbage));
    run(L, "kept, s = {}, ('x'):rep(1 << 19)");
    while (memory.used < 3 * MEGABYTE)
        run(L, "for _ = 0, #kept // 16 do add() end; collectgarbage()");
    memory.limit = 4 * MEGABYTE;
    run(L, "collectgarbage('stop'); kept = nil; s = s .. s .. s .. s .. s .. s");
    close_state(L, &memory);
}

static bool acts_as_older_lua;

/* Stands in for Lua's own. Before 5.4.4, its answer inside a finalizer was not -1. */
int lua_gc(lua_State *L, int what, ...) {
    int (*real)(lua_State *, int, ...), settings[3] = {0}, answer;
    int count = what == LUA_GCINC ? 3 : what == LUA_GCGEN ? 2 : what == LUA_GCSTEP;
    va_list arguments;
    va_start(arguments, what);
    for (int i = 0; i < count; i++) settings[i] = va_arg(arguments, int);
    va_end(arguments);
    *(void **)&real = dlsym(RTLD_NEXT, "lua_gc");
    answer = real(L, what, settings[0], settings[1], settings[2]);
    return acts_as_older_lua && answer < 0 ? 0 : answer;
}

static void refuse_an_older_lua(void) {
    budget memory = {0};
    lua_State *L = bare_state(&memory, LUA_GCINC);
    acts_as_older_lua = true;
    lua_pushcfunction(L, load_knum);
    REQUIRE(lua_pcall(L, 0, 0, 0) != LUA_OK && strstr(lua_tostring(L, -1), "needs Lua 5.4.4"));
    acts_as_older_lua = false;
    close_state(L, &memory);
}

static void keep_states_apart(void) {
    budget first_memory = {0}, second_memory = {0};
    lua_State *first = new_state(&first_memory, LUA_GCINC);
    lua_State *second = new_state(&second_memory, LUA_GCGEN);
    run(first, "z = (N(1) << (8 << 20)) * N('+i')");
    run(second, "z = N('+i')");
    REQUIRE(first_memory.used > MEGABYTE && second_memory.peak < MEGABYTE);
    close_state(first, &first_memory);
    run(second, "collectgarbage(); assert((z * z):eq(-1))");
    close_state(second, &second_memory);
}

static void follow_a_new_allocator(void) {
    budget before = {0}, after;
    lua_State *L = new_state(&before, LUA_GCINC);
    run(L, "z = N('+i')");
    after = before;
    lua_setallocf(L, allocate, &after);
    run(L, "z = z * (N(1) << (8 << 20))");
    REQUIRE(after.used > MEGABYTE && before.peak < MEGABYTE);
    close_state(L, &after);
}

int main(int count, char **arguments) {
    const int modes[] = {LUA_GCINC, LUA_GCGEN};
    void *library = count == 2 ? dlopen(arguments[1], RTLD_NOW) : NULL;
    REQUIRE(library && (*(void **)&open_knum = dlsym(library, "luaopen_knum")));
    for (int i = 0; i < 2; i++) {
        for (size_t script = 0; script < sizeof SCRIPTS / sizeof *SCRIPTS; script++)
            for (size_t k = 0; k < sizeof REFUSALS / sizeof *REFUSALS; k++)
                refuse_each_allocation(modes[i], SCRIPTS[script], REFUSALS[k]);
        count_and_free(modes[i]);
        make_small_garbage(modes[i]);
        live_within_a_budget(modes[i]);
        for (size_t k = 0; k < sizeof GARBAGE / sizeof *GARBAGE; k++)
            reclaim_in_an_emergency(modes[i], GARBAGE[k]);
    }
    refuse_each_allocation_of_loading();
    refuse_an_older_lua();
    keep_states_apart();
    follow_a_new_allocator();
    return dlclose(library);
}
