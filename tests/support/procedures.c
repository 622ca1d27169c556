/* Prints each dialect's own table entries: the dialect, name, C function and knum_result. */
#include <knum.h>
#include <stdio.h>

int main(void) {
    for (knum_dialect dialect = 0; knum_dialect_name(dialect); dialect++) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        if (!ctx) return 1;
        for (size_t index = 0; index < knum_procedure_count(ctx); index++) {
            const knum_procedure *entry = knum_procedure_at(ctx, index);
            if (!knum_procedure_is_own(ctx, entry)) continue;
            printf("%s %s %s %d\n", knum_dialect_name(dialect), knum_procedure_name(entry),
                   knum_procedure_function(entry), knum_procedure_result(entry));
        }
        knum_ctx_free(ctx);
    }
    return 0;
}
