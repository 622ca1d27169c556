/* The number side of a small Lisp: a value type, a collector and primitives from knum's table.
 * docs/embedding.md walks through it. */
#ifndef HOST_H
#define HOST_H

#include <knum_inline.h>
#include <setjmp.h>
#include <stdbool.h>

typedef struct object object;
struct object {
    enum { NUMBER, CONDITION, BOOLEAN, STRING, SYMBOL, PAIR, PRIMITIVE } type;
    union {
        knum_t handle; /* NUMBER and CONDITION; the object owns it */
        bool truth;
        struct {
            char *bytes; /* in any encoding */
            size_t len;
        } text;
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
object *box_symbol(host *vm, const char *text, size_t len);
object *box(host *vm, object contents);
object *cons(host *vm, object *first, object *rest);
void define(host *vm, const char *name, object *value);
object *lookup(host *vm, const char *name);
void collect(host *vm);
void collect_if_due(host *vm);

/* primitives.c */
void bind_table(host *vm);
object *apply(host *vm, const knum_procedure *procedure, object **args, size_t count);
object *from_handle(host *vm, knum_t owned);
object *raise_error(host *vm, const knum_procedure *procedure, knum_t error);
object *less_than(host *vm, const object *a, const object *b);

/* text.c */
object *read_atom(host *vm, const char *token, size_t len);
int32_t read_escape(host *vm, const char *digits, size_t len);
void print(host *vm, const object *x);

/* control.c */
typedef struct {
    jmp_buf target;
    int strict, narrow;
} continuation;
void capture_flags(host *vm, continuation *k);
void resume(host *vm, continuation *k);
object *with_strict(host *vm, bool on, object *(*body)(host *));

#endif
