/* A host on Boehm's collector, which releases nothing and has no finalizers. Link it with -lgc. */
#include <gc.h>
#include <knum_inline.h>
#include <stdio.h>

static void *collected(void *data, void *block, size_t old_size, size_t new_size) {
    (void)data, (void)old_size;
    if (block || new_size == 0) return GC_REALLOC(block, new_size);
    return new_size > KNUM_MAX_LINKED_BYTES ? GC_MALLOC_ATOMIC(new_size) : GC_MALLOC(new_size);
}

/* A variable in the host's heap. */
typedef struct {
    knum_t value;
} cell;

int main(void) {
    /* As Guile sets it: only a pointer to its start keeps a block alive from the heap. */
    GC_set_all_interior_pointers(0);
    GC_INIT();
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    cell *sum = GC_NEW(cell), *big = GC_NEW(cell);
    if (!sum || !big || knum_ctx_set_allocator(ctx, collected, NULL) != KNUM_OK) return 1;

    /* A ratio's two parts live through the collections that a megabyte of garbage a term brings. */
    knum_t one = knum_from_i64_in(ctx, 1);
    sum->value = knum_from_i64_in(ctx, 0);
    big->value = knum_expt(ctx, knum_from_i64_in(ctx, 3), knum_from_i64_in(ctx, 700000));
    for (int64_t k = 1; k <= 2000; k++) {
        sum->value = knum_add(ctx, sum->value, knum_divide(ctx, one, knum_from_i64_in(ctx, k)));
        for (int round = 0; round < 8; round++) big->value = knum_add(ctx, big->value, one);
    }

    char text[2000];
    knum_t power = knum_expt(ctx, knum_from_i64_in(ctx, 3), knum_from_i64_in(ctx, 700000));
    if (knum_sub(ctx, big->value, power) != knum_from_i64_in(ctx, 8 * 2000)) return 1;
    if (knum_format(ctx, sum->value, 10, text, sizeof text, NULL) != KNUM_OK) return 1;
    puts(text);
    printf("megabytes allocated: %zu\n", GC_get_total_bytes() >> 20);
    printf("megabytes of heap: %zu\n", GC_get_heap_size() >> 20);
    knum_ctx_free(ctx);
    return 0;
}
