/* The context's flags as dynamic state, which a continuation carries. */
#include "host.h"

object *with_strict(host *vm, bool on, object *(*body)(host *)) {
    int outer = knum_ctx_set_strict(vm->ctx, on);
    object *result = body(vm);
    knum_ctx_set_strict(vm->ctx, outer);
    return result;
}

void capture_flags(host *vm, continuation *k) {
    k->strict = knum_ctx_strict(vm->ctx);
    k->narrow = knum_ctx_narrow(vm->ctx);
}

void resume(host *vm, continuation *k) {
    knum_ctx_set_strict(vm->ctx, k->strict);
    knum_ctx_set_narrow(vm->ctx, k->narrow);
    longjmp(k->target, 1);
}
