/* A host with a copying collector and no finalizers. Its integers are its own bytes, so a copy of
 * its heap is an image. */
#include <knum_inline.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint32_t count, negative;
    uint64_t limbs[];
} integer;

enum { SPACE_BYTES = 16384 };

static char *space;
static size_t used, collections;
/* The collector's only root. */
static integer *product;

static size_t size_of(size_t count) { return sizeof(integer) + count * sizeof(uint64_t); }

static void collect(void) {
    char *old = space;
    if (!(space = malloc(SPACE_BYTES))) abort();
    used = product ? size_of(product->count) : 0;
    if (product) product = memcpy(space, product, used);
    free(old);
    collections++;
}

/* It may move every object. */
static integer *allocate(size_t count, int negative) {
    if (!space || used + size_of(count) > SPACE_BYTES) collect();
    if (used + size_of(count) > SPACE_BYTES) abort();
    integer *n = (integer *)(space + used);
    used += size_of(count);
    n->count = (uint32_t)count;
    n->negative = negative != 0;
    return n;
}

/* This host has no fixnums, so a word is one limb. */
static integer *from_word(int64_t word) {
    integer *n = allocate(1, word < 0);
    n->limbs[0] = word < 0 ? -(uint64_t)word : (uint64_t)word;
    return n;
}

static knum_t operand(const integer *n, knum_view *view) {
    return knum_view_limbs(view, n->limbs, n->count, (int)n->negative);
}

static integer *result(knum_t owned) {
    const uint64_t *limbs;
    size_t count;
    int negative;
    int64_t word;
    integer *n = NULL; /* for an error */
    if (knum_take_i64(owned, INT64_MIN, INT64_MAX, &word)) return from_word(word);
    if (knum_limbs(owned, &limbs, &count, &negative) == KNUM_OK) {
        n = allocate(count, negative);
        memcpy(n->limbs, limbs, count * sizeof *limbs);
    }
    knum_release(owned);
    return n;
}

static integer *multiply(knum_ctx *ctx, const integer *a, const integer *b) {
    knum_view x, y;
    return result(knum_mul(ctx, operand(a, &x), operand(b, &y)));
}

int main(void) {
    knum_view view;
    char *text;
    product = from_word(1);
    for (int64_t k = 1; k <= 1000; k++) {
        const integer *factor = from_word(-k);
        if (!(product = multiply(NULL, product, factor))) return 1;
    }
    if (knum_to_string(NULL, operand(product, &view), 10, &text) != KNUM_OK) return 1;
    printf("%s\ncollections: %zu\n", text, collections);
    knum_string_free(text);
    free(space);
    return 0;
}
