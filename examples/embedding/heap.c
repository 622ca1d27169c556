/* Objects, global variables and a mark-and-sweep collector. */
#include "host.h"
#include <stdlib.h>
#include <string.h>

enum { SLACK_BYTES = 1 << 20 };

static void *allocate(size_t size) {
    void *memory = calloc(1, size);
    if (!memory) abort();
    return memory;
}

static size_t size_of(const object *x) {
    return sizeof *x + (x->type == NUMBER ? knum_heap_size(x->as.handle) : 0);
}

object *box(host *vm, object contents) {
    object *x = allocate(sizeof *x);
    *x = contents;
    x->next_allocated = vm->allocated;
    vm->bytes += size_of(x);
    return vm->allocated = x;
}

object *box_number(host *vm, knum_t owned) {
    return box(vm, (object){.type = NUMBER, .as.handle = owned});
}

object *box_string(host *vm, const char *text, size_t len) {
    return box(vm,
               (object){.type = STRING, .as.text = {memcpy(allocate(len + 1), text, len), len}});
}

object *box_symbol(host *vm, const char *text, size_t len) {
    object *symbol = box_string(vm, text, len);
    symbol->type = SYMBOL;
    return symbol;
}

object *cons(host *vm, object *first, object *rest) {
    return box(vm, (object){.type = PAIR, .as.pair = {first, rest}});
}

void define(host *vm, const char *name, object *value) {
    vm->globals = cons(vm, cons(vm, box_symbol(vm, name, strlen(name)), value), vm->globals);
}

object *lookup(host *vm, const char *name) {
    for (object *rest = vm->globals; rest; rest = rest->as.pair[1]) {
        object **binding = rest->as.pair[0]->as.pair;
        if (strcmp(binding[0]->as.text.bytes, name) == 0) return binding[1];
    }
    return NULL;
}

static void mark(object *x) {
    for (; x && !x->marked; x = x->as.pair[1]) {
        x->marked = true;
        if (x->type != PAIR) return;
        mark(x->as.pair[0]);
    }
}

static void finalize(host *vm, object *x) {
    vm->bytes -= size_of(x);
    if (x->type == NUMBER) knum_release_in(vm->ctx, x->as.handle);
    if (x->type == STRING || x->type == SYMBOL) free(x->as.text.bytes);
    free(x);
}

void collect(host *vm) {
    mark(vm->globals);
    for (object **link = &vm->allocated, *x; (x = *link);) {
        if (x->marked) {
            x->marked = false;
            link = &x->next_allocated;
        } else {
            *link = x->next_allocated;
            finalize(vm, x);
        }
    }
    vm->bytes_after_collection = vm->bytes;
}

void collect_if_due(host *vm) {
    if (vm->bytes > 2 * vm->bytes_after_collection + SLACK_BYTES) collect(vm);
}
