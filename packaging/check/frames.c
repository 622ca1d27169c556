/* Stops in an allocator that knum calls, in any build. */

#include <knum.h>
#include <stdlib.h>

static void *allocate(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)block, (void)old_size;
    if (new_size > 10000) abort();
    return malloc(new_size);
}

int main(void) {
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_R7RS, allocate, NULL);
    knum_t base = knum_from_i64(3);
    return knum_status_of(knum_expt(ctx, base, knum_from_i64(100000)));
}
