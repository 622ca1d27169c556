/* Sets up the host, and makes the calls that its evaluator would. */
#include "host.h"
#include <signal.h>
#include <stdio.h>
#include <string.h>

static volatile sig_atomic_t interrupted;

static void on_sigint(int number) {
    interrupted = 1;
    signal(number, on_sigint);
}

static int should_stop(void *data) {
    (void)data;
    return interrupted;
}

static bool start(host *vm) {
    if (knum_version_number() < KNUM_VERSION_NUMBER) return false;
    *vm = (host){.ctx = knum_ctx_new(KNUM_DIALECT_R6RS)};
    if (!vm->ctx) return false;
    knum_ctx_set_max_bits(vm->ctx, 1 << 26); /* 8 MB an integer */
    knum_ctx_set_interrupt(vm->ctx, should_stop, NULL);
    signal(SIGINT, on_sigint);
    bind_table(vm);
    return true;
}

static void stop(host *vm) {
    vm->globals = NULL;
    collect(vm);
    knum_ctx_free(vm->ctx);
}

/* 1^2 + 2^2 + ... + n^2 */
static knum_t sum_of_squares(knum_ctx *ctx, int64_t n) {
    knum_t sum = knum_from_i64(0);
    for (int64_t k = 1; k <= n; k++) {
        knum_t root = knum_from_i64(k), square = knum_mul(ctx, root, root);
        knum_t next = knum_add(ctx, sum, square);
        knum_release(root);
        knum_release(square);
        knum_release(sum);
        sum = next;
    }
    return sum; /* or the first error */
}

static void show(host *vm, const object *result) {
    if (result) print(vm, result);
    else printf("%s: %s", vm->condition, vm->message);
    putchar('\n');
}

static object *atom(host *vm, const char *text) { return read_atom(vm, text, strlen(text)); }

static object *call(host *vm, const char *name, size_t count, object *a, object *b) {
    return apply(vm, lookup(vm, name)->as.primitive, (object *[]){a, b}, count);
}

/* The most bytes held while making a thousand numbers of 125 KB each. */
static size_t peak_while_making_garbage(host *vm) {
    size_t peak = 0;
    define(vm, "big", call(vm, "expt", 2, atom(vm, "2"), atom(vm, "1000000")));
    for (int round = 0; round < 1000; round++) {
        call(vm, "+", 2, lookup(vm, "big"), atom(vm, "1"));
        if (vm->bytes > peak) peak = vm->bytes;
        collect_if_due(vm);
    }
    return peak;
}

static continuation outside;

static object *overflow(host *vm) { return call(vm, "*", 2, atom(vm, "1e300"), atom(vm, "1e300")); }

static object *overflow_and_escape(host *vm) {
    show(vm, overflow(vm));
    resume(vm, &outside);
    return NULL;
}

/* The same product is an error inside the binding, and infinite after a jump out of it. */
static void escape_from_strict(host *vm) {
    capture_flags(vm, &outside);
    if (!setjmp(outside.target)) with_strict(vm, true, overflow_and_escape);
    show(vm, overflow(vm));
}

int main(void) {
    host storage, *vm = &storage;
    if (!start(vm)) return 1;

    show(vm, call(vm, "+", 2, atom(vm, "1/3"), atom(vm, "1/6")));
    show(vm, call(vm, "exact-integer-sqrt", 1, atom(vm, "17"), NULL));
    show(vm, call(vm, "number->string", 2, atom(vm, "255"), atom(vm, "2")));
    show(vm, call(vm, "string->number", 1, box_string(vm, "twelve", 6), NULL));
    show(vm, call(vm, "number?", 1, cons(vm, NULL, NULL), NULL));
    show(vm, box_number(vm, sum_of_squares(vm->ctx, 3000000)));
    show(vm, call(vm, "number?", 1, box_string(vm, "caf\xe9", 4), NULL));
    show(vm, call(vm, "string->number", 1, box_string(vm, "caf\xe9", 4), NULL));
    show(vm, cons(vm, atom(vm, "#x-ff"), cons(vm, atom(vm, "1+"), NULL)));
    printf("%d %d %d %d\n", read_escape(vm, "3bb", 3), read_escape(vm, "4/2", 3),
           read_escape(vm, "+41", 3), read_escape(vm, "ffffffffffffffffff", 18));
    show(vm, less_than(vm, atom(vm, "1"), atom(vm, "+i")));
    escape_from_strict(vm);

    show(vm, call(vm, "+", 2, atom(vm, "1"), cons(vm, NULL, NULL)));
    show(vm, call(vm, "expt", 2, atom(vm, "3"), atom(vm, "1000000000")));
    raise(SIGINT);
    show(vm, call(vm, "expt", 2, atom(vm, "3"), atom(vm, "40000000")));
    interrupted = 0;

    printf("peak bytes: %zu\n", peak_while_making_garbage(vm));
    stop(vm);
    printf("bytes left: %zu\n", vm->bytes);
    return 0;
}
