/* Between handles and Lua's values. A number lies whole in its userdata, where the collector counts
 * it and can free it in an emergency, when no finalizer runs. An integer or a double goes back to
 * knum as a view. The other kinds have no views, so their objects are copied as they are. */
#include <string.h>

#include "module.h"

/* Up to here, a detour over the C stack is cheaper than a protected call. */
enum { SHORT_LIMBS = 32, SHORT_TEXT = 256 };

knum_t view_stored(lua_State *L, const module *m, const number *n, knum_view *view) {
    if (n->form == DOUBLE) return knum_view_f64(view, n->as.flonum);
    if (n->form != OBJECTS)
        return knum_view_limbs(view, n->words, n->as.count, n->form == NEGATIVE_LIMBS);
    check_open(L, m);
    return n->as.handle;
}

knum_t to_operand(lua_State *L, int index, float_rule rule, knum_view *view) {
    int top = lua_gettop(L);
    knum_t x = peek_operand(L, module_of(L), index, rule, view);
    lua_settop(L, top);
    return x;
}

bool is_number(lua_State *L, int index) {
    bool answer;
    if (lua_type(L, index) != LUA_TUSERDATA || !lua_getmetatable(L, index)) return false;
    answer = lua_rawequal(L, -1, NUMBER_METATABLE);
    lua_pop(L, 1);
    return answer;
}

knum_t check_self(lua_State *L, const char *name, knum_view *view) {
    knum_t x =
        lua_type(L, 1) == LUA_TUSERDATA ? to_operand(L, 1, FLOATS_AS_GIVEN, view) : KNUM_NULL;
    if (!x) refuse_self(L, name);
    return x;
}

static number *new_number(lua_State *L, size_t size) {
    number *n = lua_newuserdatauv(L, size, 0);
    lua_pushvalue(L, NUMBER_METATABLE);
    lua_setmetatable(L, -2);
    return n;
}

static void push_immediate(lua_State *L, knum_t x) { *(knum_t *)new_number(L, sizeof x) = x; }

static int push_limbs(lua_State *L, const uint64_t *limbs, size_t count, int negative) {
    number *n = new_number(L, sizeof *n + count * sizeof *limbs);
    *n = (number){.form = negative ? NEGATIVE_LIMBS : LIMBS, .as.count = count};
    memcpy(n->words, limbs, count * sizeof *limbs);
    return 1;
}

static int push_double(lua_State *L, double x) {
    *new_number(L, sizeof(number)) = (number){.form = DOUBLE, .as.flonum = x};
    return 1;
}

static bool has_parts(knum_kind kind) {
    return kind == KNUM_KIND_RATIO || kind == KNUM_KIND_EXACT_COMPLEX ||
           kind == KNUM_KIND_FLOAT_COMPLEX;
}

/* Copies `x` and its parts to `room`, which has `size`, their `knum_heap_size`. The userdata owns
 * the copy and never releases it. A result may share it, and so is released while its operands are
 * on the stack. A pair's parts follow its header, as src/value/heap.rs lays them out. */
static knum_t copy_objects(knum_t x, size_t size, char *room) {
    enum { HEADER_BYTES = 16 };
    knum_t parts[2];
    if (size == 0) return x;
    if (!has_parts(knum_kind_of(x))) return memcpy(room, x, size);
    memcpy(parts, (const char *)x + HEADER_BYTES, sizeof parts);
    for (int i = 0; i < 2; i++) {
        size_t part_size = knum_heap_size(parts[i]);
        size -= part_size;
        parts[i] = copy_objects(parts[i], part_size, room + size);
    }
    memcpy(room, x, size);
    memcpy(room + HEADER_BYTES, parts, sizeof parts);
    return (knum_t)room;
}

static int push_objects(lua_State *L, knum_t x, size_t size) {
    number *n;
    check_open(L, module_of(L));
    n = new_number(L, sizeof *n + size);
    *n = (number){.form = OBJECTS};
    n->as.handle = copy_objects(x, size, (char *)n->words);
    return 1;
}

static void push_borrowed(lua_State *L, knum_t x) {
    char message[MESSAGE_SIZE];
    const uint64_t *limbs;
    const char *text;
    size_t length;
    int negative;
    double flonum;
    knum_kind kind = knum_kind_of(x);
    if (kind == KNUM_KIND_BOOLEAN) lua_pushboolean(L, knum_to_bool(x));
    else if (kind == KNUM_KIND_ERROR) lua_pushstring(L, describe(x, NULL, message));
    else if (kind == KNUM_KIND_STRING && knum_string_text(x, &text, &length) == KNUM_OK)
        lua_pushlstring(L, text, length);
    else if (knum_is_immediate(x)) push_immediate(L, x);
    else if (kind == KNUM_KIND_FLONUM && knum_to_f64(NULL, x, &flonum) == KNUM_OK)
        push_double(L, flonum);
    else if (knum_limbs(x, &limbs, &length, &negative) == KNUM_OK)
        push_limbs(L, limbs, length, negative);
    else push_objects(L, x, knum_heap_size(x));
}

static int push_all_borrowed(lua_State *L) {
    const knum_t *results = lua_touserdata(L, 1);
    int count = (int)lua_tointeger(L, 2);
    for (int i = 0; i < count; i++) push_borrowed(L, results[i]);
    return count;
}

static int push_protected(lua_State *L, const knum_t *results, int count) {
    int status;
    lua_getiuservalue(L, MODULE, RESULT_PUSHER);
    lua_pushlightuserdata(L, (void *)results);
    lua_pushinteger(L, count);
    status = lua_pcall(L, 2, count, 0);
    for (int i = 0; i < count; i++) knum_release(results[i]);
    return status == LUA_OK ? count : lua_error(L);
}

/* Releases a short result before Lua allocates. If it is not one, nothing is done. */
static bool push_short(lua_State *L, knum_t x) {
    const uint64_t *limbs;
    const char *text;
    size_t length;
    int negative;
    double flonum;
    knum_kind kind = knum_kind_of(x);
    if (kind == KNUM_KIND_FIXNUM || kind == KNUM_KIND_BIGNUM) {
        uint64_t copy[SHORT_LIMBS];
        if (knum_limbs(x, &limbs, &length, &negative) < 0 || length > SHORT_LIMBS) return false;
        memcpy(copy, limbs, length * sizeof *limbs);
        knum_release(x);
        return push_limbs(L, copy, length, negative);
    }
    if (kind == KNUM_KIND_STRING) {
        char copy[SHORT_TEXT];
        if (knum_string_text(x, &text, &length) < 0 || length > SHORT_TEXT) return false;
        memcpy(copy, text, length);
        knum_release(x);
        return lua_pushlstring(L, copy, length);
    }
    return kind == KNUM_KIND_FLONUM && knum_take_f64(x, &flonum) && push_double(L, flonum);
}

int push_results(lua_State *L, const knum_t *results, int count) {
    if (knum_is_immediate(results[0]) && knum_is_immediate(results[count - 1])) {
        for (int i = 0; i < count; i++) push_borrowed(L, results[i]);
        return count;
    }
    return count == 1 && push_short(L, results[0]) ? 1 : push_protected(L, results, count);
}

int push_result(lua_State *L, knum_t result) {
    char message[MESSAGE_SIZE];
    if (knum_status_of(result) < 0) fail(L, "%s", describe(result, NULL, message));
    return push_results(L, &result, 1);
}

void open_numbers(lua_State *L) {
    module_of(L)->number_metatable = lua_topointer(L, NUMBER_METATABLE);
    push_common_upvalues(L);
    lua_pushcclosure(L, push_all_borrowed, COMMON_UPVALUES);
    lua_setiuservalue(L, MODULE, RESULT_PUSHER);
}
