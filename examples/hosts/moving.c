/* A host with a copying collector and no finalizers. Its integers are its own bytes, so a copy of
 * its heap is an image. */
#include <knum_inline.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int32_t size; /* the count of limbs, negated if the integer is negative */
    uint64_t limbs[];
} integer;

enum { SPACE_BYTES = 16384, ROOTS = 2 };

static char *space;
static size_t used, collections;
static integer *roots[ROOTS];

static size_t bytes_for(int32_t size) {
    return sizeof(integer) + (size_t)abs(size) * sizeof(uint64_t);
}

static void collect(void) {
    char *old = space;
    if (!(space = malloc(SPACE_BYTES))) abort();
    used = 0;
    for (int i = 0; i < ROOTS && roots[i]; i++) {
        roots[i] = memcpy(space + used, roots[i], bytes_for(roots[i]->size));
        used += bytes_for(roots[i]->size);
    }
    free(old);
    collections++;
}

/* It may move every object. */
static integer *allocate(int32_t size) {
    if (!space || used + bytes_for(size) > SPACE_BYTES) collect();
    if (used + bytes_for(size) > SPACE_BYTES) abort();
    integer *n = (integer *)(space + used);
    used += bytes_for(size);
    n->size = size;
    return n;
}

static integer *from_word(int64_t word) {
    integer *n = allocate(word < 0 ? -1 : 1);
    n->limbs[0] = word < 0 ? -(uint64_t)word : (uint64_t)word;
    return n;
}

/* `a` and `b` are roots, since allocating may move what they point to. NULL is an error. */
static integer *compute(knum_ctx *ctx, knum_op op, integer **a, integer **b) {
    int32_t room = knum_room_for(ctx, op, (*a)->limbs, (*a)->size, (*b)->limbs, (*b)->size);
    if (room < 0) return NULL;
    integer *n = allocate(room), *x = *a, *y = *b;
    return knum_into(ctx, op, x->limbs, x->size, y->limbs, y->size, n->limbs, &n->size) ? NULL : n;
}

static knum_t operand(const integer *n, knum_view *view) {
    return knum_view_limbs(view, n->limbs, (size_t)abs(n->size), n->size < 0);
}

int main(void) {
    knum_view view;
    char *text;
    roots[0] = from_word(1);
    for (int64_t k = 1; k <= 1000; k++) {
        roots[1] = from_word(-k);
        if (!(roots[0] = compute(NULL, KNUM_OP_MUL, &roots[0], &roots[1]))) return 1;
    }
    if (knum_to_string(NULL, operand(roots[0], &view), 10, &text) != KNUM_OK) return 1;
    printf("%s\ncollections: %zu\n", text, collections);
    knum_string_free(text);
    free(space);
    return 0;
}
