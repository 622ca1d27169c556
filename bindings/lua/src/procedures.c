/* Calls of the entries of knum's table, and the methods that shared/methods.lua makes of them. */
#include "module.h"

enum { FEW_ARGUMENTS = 8 };

#define METHOD lua_upvalueindex(COMMON_UPVALUES + 1)

static knum_t argument(lua_State *L, const application *call, int index, knum_view *view) {
    /* The stack has room for what a few peeks leave there. */
    knum_t x = call->count <= FEW_ARGUMENTS ? peek_operand(L, call->m, index, call->rule, view)
                                            : to_operand(L, index, call->rule, view);
    const char *text;
    size_t length;
    if (x) return x;
    if (call->method && index == 1) refuse_self(L, call->method);
    if (call->method) fail(L, "%s: a %s value is not a number", call->method, type_name(L, index));
    if (lua_isboolean(L, index)) return knum_from_bool(lua_toboolean(L, index));
    if (lua_type(L, index) != LUA_TSTRING) return knum_object();
    text = lua_tolstring(L, index, &length);
    return knum_view_string(view, text, length);
}

int apply(lua_State *L, const application *call) {
    knum_view few_views[FEW_ARGUMENTS], *views = few_views;
    knum_t few_handles[FEW_ARGUMENTS], *handles = few_handles, results[KNUM_MAX_RESULTS];
    size_t count = (size_t)call->count;
    int tries = 0;
    char message[MESSAGE_SIZE];
    knum_status status;
    if (count > FEW_ARGUMENTS) {
        views = lua_newuserdatauv(L, count * (sizeof *views + sizeof *handles), 0);
        handles = (knum_t *)(views + count);
    }
    for (int i = 0; i < call->count; i++)
        handles[i] = argument(L, call, call->first + i, &views[i]);
    do status = knum_apply_cyclic(call->ctx, call->procedure, handles, count, call->cycle, results);
    while (tries++ == 0 && should_retry(L, status));
    if (status == KNUM_OK)
        return push_results(L, results, knum_procedure_result_count(call->procedure));
    if (call->method) fail(L, "%s: %s", call->method, describe(results[0], NULL, message));
    fail(L, "%s", describe(results[0], call->procedure, message));
}

typedef struct {
    application call;
    int least_count;
} method;

static int call_method(lua_State *L) {
    const method *self = lua_touserdata(L, METHOD);
    application call = self->call;
    if (!lua_touserdata(L, 1)) refuse_self(L, call.method);
    call.ctx = call.m->ctx;
    call.count = lua_gettop(L);
    if (call.count < self->least_count)
        fail(L, "%s: %s", call.method, knum_status_message(KNUM_ERR_ARITY));
    return apply(L, &call);
}

static int make_method(lua_State *L) {
    size_t length;
    const char *name = luaL_checkstring(L, 1), *entry = luaL_checklstring(L, 2, &length);
    const knum_procedure *procedure = knum_procedure_find(NULL, entry, length);
    float_rule rule = lua_toboolean(L, 3) ? WHOLE_FLOATS_EXACT : FLOATS_AS_GIVEN;
    push_common_upvalues(L);
    *(method *)lua_newuserdatauv(L, sizeof(method), 0) = (method){
        .call =
            {.m = module_of(L), .procedure = procedure, .first = 1, .method = name, .rule = rule},
        .least_count = knum_procedure_max_args(procedure) == KNUM_VARIADIC ? 2 : 1,
    };
    lua_pushvalue(L, 1); /* keeps `name` alive */
    lua_pushcclosure(L, call_method, COMMON_UPVALUES + 2);
    return 1;
}

static int raise_message(lua_State *L) { fail(L, "%s", luaL_checkstring(L, 1)); }

static int check_method_self(lua_State *L) {
    knum_view view;
    check_self(L, luaL_checkstring(L, 2), &view);
    return 0;
}

const luaL_Reg shared_services[] = {
    {"method", make_method},
    {"fail", raise_message},
    {"check_self", check_method_self},
    {"read_scheme", read_scheme},
    {"read_as", read_as},
    {"write_as", write_as},
    {"round_to", round_to},
    {NULL, NULL},
};
