/* The number side of a small Lisp: a value type, a collector and primitives from knum's table.
 * docs/embedding.md walks through it. */
#ifndef HOST_H
#define HOST_H

#include <knum_inline.h>
#include <stdbool.h>

typedef struct object object;
struct object {
    enum { NUMBER, CONDITION, BOOLEAN, STRING, PAIR, PRIMITIVE } type;
    union {
        knum_t handle; /* NUMBER and CONDITION; the object owns it */
        bool truth;
        char *text;
        object *pair[2];
        const knum_procedure *primitive;
    } as;
    bool marked;
    object *next_allocated;
};

/* NULL is the empty list. A failed call also gives NULL, and sets `condition` and `message`. */
typedef struct {
    knum_ctx *ctx;
    object *globals; /* a list of (name . value), and the collector's only root */
    object *allocated;
    size_t bytes, bytes_after_collection;
    const char *condition;
    char message[128];
} host;

/* heap.c */
object *box_number(host *vm, knum_t owned);
object *box_string(host *vm, const char *text, size_t len);
object *box(host *vm, object contents);
object *cons(host *vm, object *first, object *rest);
void define(host *vm, const char *name, object *value);
object *lookup(host *vm, const char *name);
void collect(host *vm);
void collect_if_due(host *vm);

/* primitives.c */
enum { MAX_ARGS = 16 };
void bind_table(host *vm);
object *apply(host *vm, const knum_procedure *procedure, object *const *args, size_t count);

#endif
