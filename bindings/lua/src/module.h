/* What the files of the Lua 5.4 module share. Any call of Lua's that allocates may jump out or run
 * finalizers, so none is made with an owned handle in hand, except under `push_results`. */
#ifndef KNUM_LUA_MODULE_H
#define KNUM_LUA_MODULE_H

#include <stdbool.h>

#include <knum_inline.h>
#include <lauxlib.h>
#include <lua.h>

#if LUA_VERSION_NUM != 504 || LUA_VERSION_RELEASE_NUM < 50404
#error "knum needs Lua 5.4.4 or a later 5.4"
#elif LUA_MAXINTEGER != INT64_MAX || LUA_FLOAT_TYPE != LUA_FLOAT_DOUBLE
#error "knum needs a Lua with 64-bit integers and doubles"
#endif

#define INLINE static inline __attribute__((always_inline, unused))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)

/* The name of the chunks that come from shared/. */
#define SHARED_SOURCE "=knum"

/* Every function of the module starts with these upvalues. */
#define MODULE lua_upvalueindex(1)
#define NUMBER_METATABLE lua_upvalueindex(2)
enum { COMMON_UPVALUES = 2 };

/* The user values of MODULE. */
enum {
    OWNERS = 1,
    SENTINELS,
    CONTEXT_METATABLE,
    RESULT_PUSHER,
    READER,
    READ_NUMBER,
    MODE_OF,
    USER_VALUES = MODE_OF
};

/* A context that a Lua object keeps alive. */
typedef struct holding {
    struct holding *next;
    knum_ctx *ctx;
    bool is_owned;
} holding;

/* One for each Lua state. */
typedef struct {
    knum_ctx *ctx; /* for operators and methods; NULL once the state has finalized the module */
    const void *number_metatable;
    lua_State *main_thread;
    holding *holdings;
    size_t held_bytes, surviving_bytes, unreported_bytes;
} module;

/* A number's userdata. That of an immediate ends after the first member. */
typedef struct {
    knum_t immediate; /* or KNUM_NULL */
    enum { LIMBS, NEGATIVE_LIMBS, DOUBLE, OBJECTS } form;
    union {
        size_t count;
        double flonum;
        knum_t handle; /* into `words` */
    } as;
    uint64_t words[];
} number;

/* What a Lua float with an integer's value stands for. */
typedef enum { FLOATS_AS_GIVEN, WHOLE_FLOATS_EXACT } float_rule;

/* errors.c */

enum { MESSAGE_SIZE = 256 };
/* The text of an error handle, written to `message`. */
const char *describe(knum_t error, const knum_procedure *procedure, char message[MESSAGE_SIZE]);
/* Raises an error at the nearest caller outside the module. The format is `lua_pushfstring`'s. */
__attribute__((noreturn, cold)) void fail(lua_State *L, const char *format, ...);
__attribute__((noreturn, cold)) void refuse_operand(lua_State *L, int index);
__attribute__((noreturn, cold)) void refuse_self(lua_State *L, const char *method);
int check(lua_State *L, int status);
const char *type_name(lua_State *L, int index);
/* The argument as a whole number from 0 to `limit`. */
uint64_t check_whole(lua_State *L, int index, const char *name, lua_Integer limit);

/* memory.c */

void open_memory(lua_State *L);
/* A context on Lua's allocator, or NULL. */
knum_ctx *new_context(module *m, knum_dialect dialect);
/* A new context that lasts as long as the object on top of the stack. */
knum_ctx *hold_context(lua_State *L, knum_dialect dialect);
/* Lets the collector do the work that the new holdings call for. */
void pace_collector(lua_State *L);
/* Collects all garbage, and says so, unless the collector is stopped. */
bool reclaim(lua_State *L);
/* A finalized module has no contexts, and as released refuses the kinds that have no views too. */
void check_open(lua_State *L, const module *m);

/* numbers.c */

void open_numbers(lua_State *L);
knum_t view_stored(lua_State *L, const module *m, const number *n, knum_view *view);
/* Pushes owned results as Lua's values, and releases them whatever happens. */
int push_results(lua_State *L, const knum_t *results, int count);
/* `push_results` for one result, which it raises if it is an error. */
int push_result(lua_State *L, knum_t result);
bool is_number(lua_State *L, int index);
/* `peek_operand`, with the stack left as it was. */
knum_t to_operand(lua_State *L, int index, float_rule rule, knum_view *view);
/* The first argument of the method with this name. */
knum_t check_self(lua_State *L, const char *name, knum_view *view);

/* release.c */

/* Raises an error in a Lua older than the headers must be. */
void check_release(lua_State *L);

/* conversions.c */

/* The service of that name in shared/methods.lua. */
int read_scheme(lua_State *L);
/* Pushes nil and the offset of a syntax error. */
int push_offset(lua_State *L, knum_t error);

/* formats.c: more services. */

int read_as(lua_State *L), write_as(lua_State *L), round_to(lua_State *L);

/* procedures.c */

/* An entry of knum's table, and how to apply it to `count` values on the stack. */
typedef struct {
    const module *m;
    knum_ctx *ctx;
    const knum_procedure *procedure;
    int first, count;
    size_t cycle;
    const char *method; /* its name, if a method makes the call: then only numbers are arguments */
    float_rule rule;
} application;

/* Leaves the results on top of the stack, perhaps above other values, and returns their count. */
int apply(lua_State *L, const application *call);

/* The functions of each file. */

extern const luaL_Reg operators[], operator_methods[], conversion_metamethods[],
    conversion_methods[], conversion_functions[], context_methods[], context_functions[],
    shared_services[];

INLINE module *module_of(lua_State *L) { return lua_touserdata(L, MODULE); }

INLINE void push_common_upvalues(lua_State *L) {
    lua_pushvalue(L, MODULE);
    lua_pushvalue(L, NUMBER_METATABLE);
}

/* Whether a call that gave this status may now succeed. */
INLINE bool should_retry(lua_State *L, int status) {
    return status == KNUM_ERR_OUT_OF_MEMORY && reclaim(L);
}

/* The argument as an operand, or KNUM_NULL if it is foreign. `n` is its `lua_touserdata`, and if
 * that is not NULL its metatable stays on the stack: calls of Lua's are most of a small operation.
 */
INLINE knum_t peek_given(lua_State *L, const module *m, int index, const number *n, float_rule rule,
                         knum_view *view) {
    if (LIKELY(n)) {
        if (!LIKELY(lua_getmetatable(L, index) && lua_topointer(L, -1) == m->number_metatable))
            return KNUM_NULL;
        return LIKELY(n->immediate) ? n->immediate : view_stored(L, m, n, view);
    }
    if (lua_isinteger(L, index)) return knum_view_i64(view, lua_tointeger(L, index));
    if (lua_type(L, index) != LUA_TNUMBER) return KNUM_NULL;
    if (rule == WHOLE_FLOATS_EXACT) {
        int is_whole;
        lua_Integer whole = lua_tointegerx(L, index, &is_whole);
        if (is_whole) return knum_view_i64(view, whole);
    }
    return knum_view_f64(view, lua_tonumber(L, index));
}

INLINE knum_t peek_operand(lua_State *L, const module *m, int index, float_rule rule,
                           knum_view *view) {
    return peek_given(L, m, index, lua_touserdata(L, index), rule, view);
}

#endif
