/* Prints each dialect's own table entries, then those that none of the first six owns: the dialect
 * or "unowned", the name and the knum_result. */
#include <knum.h>
#include <stdio.h>
#include <string.h>

#define DIALECTS (KNUM_DIALECT_R7RS_LARGE + 1)

static knum_ctx *contexts[DIALECTS];

static void print(const char *owner, const knum_procedure *entry) {
    printf("%s %s %d\n", owner, knum_procedure_name(entry), knum_procedure_result(entry));
}

int main(void) {
    const knum_procedure *entry;
    for (knum_dialect dialect = 0; dialect < DIALECTS; dialect++) {
        if (!knum_dialect_name(dialect)) continue;
        knum_ctx *ctx = contexts[dialect] = knum_ctx_new(dialect);
        if (!ctx) return 1;
        for (size_t index = 0; (entry = knum_procedure_at(ctx, index)); index++)
            if (knum_procedure_is_own(ctx, entry)) print(knum_dialect_name(dialect), entry);
    }
    knum_ctx *all = contexts[KNUM_DIALECT_R7RS_LARGE];
    for (size_t index = 0; (entry = knum_procedure_at(all, index)); index++) {
        const char *name = knum_procedure_name(entry);
        int owners = 0;
        entry = knum_procedure_find(NULL, name, strlen(name));
        for (int i = 0; i <= KNUM_DIALECT_T; i++)
            owners += knum_procedure_is_own(contexts[i], entry);
        if (!owners) print("unowned", entry);
    }
    for (int i = 0; i < DIALECTS; i++) knum_ctx_free(contexts[i]);
    return knum_dialect_name(DIALECTS) != NULL;
}
