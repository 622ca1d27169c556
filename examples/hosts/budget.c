/* A host with an allocator of its own, which holds its numbers to a megabyte. */
#include <knum_inline.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    size_t used, limit;
} budget;

static void *within_budget(void *data, void *block, size_t old_size, size_t new_size) {
    budget *memory = data;
    void *resized = NULL;
    if (new_size > old_size && memory->used + (new_size - old_size) > memory->limit) return NULL;
    if (new_size == 0) free(block);
    else if (!(resized = realloc(block, new_size))) return NULL;
    memory->used += new_size - old_size;
    return resized;
}

int main(void) {
    budget memory = {.limit = 1 << 20};
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    if (knum_ctx_set_allocator(ctx, within_budget, &memory) != KNUM_OK) return 1;

    knum_t power = knum_from_i64_in(ctx, 3);
    knum_status status;
    int squarings = 0;
    while ((status = knum_mul_assign(ctx, &power, power)) == KNUM_OK) squarings++;
    printf("%s after squarings: %d\n", knum_status_message(status), squarings);
    knum_release(power);
    printf("bytes in use: %zu\n", memory.used);

    /* The context still works, and what it makes goes back to the budget after it is gone. */
    char *text;
    power = knum_expt(ctx, knum_from_i64_in(ctx, 3), knum_from_i64_in(ctx, 100));
    if (knum_to_string(ctx, power, 10, &text) != KNUM_OK) return 1;
    knum_ctx_free(ctx);
    puts(text);
    knum_string_free(text);
    knum_release(power);
    printf("bytes in use: %zu\n", memory.used);
    return 0;
}
