/* knum with no C library at all, on x86-64 Linux. It prints 2^521 - 1.
 *
 *     make CHAPTERS=integers SMALL=1
 *     cc -O2 -ffreestanding -fno-stack-protector -nostdlib -static -Wl,--gc-sections -Iinclude \
 *         examples/freestanding.c target/integers-small/release/libknum.a
 */
#include <knum.h>

/* All that a small build needs of the C library. */

void *memmove(void *to, const void *from, size_t len) {
    unsigned char *target = to;
    const unsigned char *source = from;
    if ((uintptr_t)to <= (uintptr_t)from)
        for (size_t i = 0; i < len; i++) target[i] = source[i];
    else
        while (len--) target[len] = source[len];
    return to;
}

void *memcpy(void *to, const void *from, size_t len) { return memmove(to, from, len); }

void *memset(void *to, int byte, size_t len) {
    while (len--) ((unsigned char *)to)[len] = (unsigned char)byte;
    return to;
}

int memcmp(const void *a, const void *b, size_t len) {
    const unsigned char *left = a, *right = b;
    for (size_t i = 0; i < len; i++)
        if (left[i] != right[i]) return left[i] - right[i];
    return 0;
}

int bcmp(const void *a, const void *b, size_t len) { return memcmp(a, b, len); }

/* Hands out its words in order, and takes none back. */
typedef struct {
    uint64_t words[1024];
    size_t used;
} arena;

static void *from_arena(void *data, void *block, size_t old_size, size_t new_size) {
    arena *memory = data;
    if (new_size == 0 || new_size > sizeof memory->words - 8 * memory->used) return NULL;
    void *made = memory->words + memory->used;
    memory->used += (new_size + 7) / 8;
    return block ? memcpy(made, block, old_size < new_size ? old_size : new_size) : made;
}

enum { WRITE = 1, EXIT = 60 };

static long system_call(long number, long a, const void *b, size_t c) {
    __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(c) : "rcx", "r11", "memory");
    return number;
}

static int print_a_prime(void) {
    static arena memory;
    /* knum_ctx_new would need malloc. */
    knum_ctx *ctx = knum_ctx_new_in(KNUM_DIALECT_R7RS, from_arena, &memory);
    if (!ctx) return 1;
    knum_t power = knum_expt(ctx, knum_from_i64(2), knum_from_i64(521));
    knum_t prime = knum_sub(ctx, power, knum_from_i64(1));
    char text[200];
    size_t len;
    knum_status status = knum_format(ctx, prime, 10, text, sizeof text, &len);
    knum_release(prime);
    knum_release(power);
    knum_ctx_free(ctx);
    if (status != KNUM_OK) return 1;
    text[len++] = '\n';
    return system_call(WRITE, 1, text, len) != (long)len;
}

/* The kernel jumps here, so the stack is not aligned as after a call. */
__attribute__((force_align_arg_pointer)) void _start(void) {
    system_call(EXIT, print_a_prime(), NULL, 0);
}
