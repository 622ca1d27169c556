/* A host with the shape of a small Scheme: every number in a cell, and a primitive's arguments in a
 * list. `knum-cells WAY LOOP ROUNDS` runs one loop on its own numbers or on the procedure table,
 * and prints the result. The loop `bind` only walks R7RS-large's own entries, the most of any
 * dialect. */
#include <knum_inline.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef enum { PAIR, BOOLEAN, FIXNUM, FLONUM, NUMBER } type;

typedef struct cell {
    type type;
    union {
        struct {
            const struct cell *first, *rest;
        } pair;
        long fixnum;
        double flonum;
        knum_t number;
    } as;
} cell;

typedef const cell *object;

typedef enum { ADD, SUB, MUL, LESS, PRIMITIVES } primitive;

static const struct {
    const char *name;
    size_t least_arguments;
} signatures[PRIMITIVES] = {{"+", 0}, {"-", 1}, {"*", 0}, {"<", 2}};

static const cell yes = {.type = BOOLEAN}, no = {.type = BOOLEAN};
static const knum_procedure *entries[PRIMITIVES];
static knum_ctx *ctx;
static bool is_own;

/* A ring stands for the heap: the loops keep no cell for as long as it takes to go round. */
static cell *new_cell(type type) {
    static cell ring[1 << 18];
    static size_t next;
    cell *made = &ring[next++ % (1 << 18)];
    if (made->type == NUMBER) knum_release_in(ctx, made->as.number);
    made->type = type;
    return made;
}

static object cons(object first, object rest) {
    cell *made = new_cell(PAIR);
    made->as.pair.first = first, made->as.pair.rest = rest;
    return made;
}

static object box(knum_t owned) {
    cell *made = new_cell(NUMBER);
    return made->as.number = owned, made;
}

static object fixnum(long n) {
    if (!is_own) return box(knum_from_i64_in(ctx, n));
    cell *made = new_cell(FIXNUM);
    return made->as.fixnum = n, made;
}

static object flonum(double x) {
    if (!is_own) return box(knum_from_f64_in(ctx, x));
    cell *made = new_cell(FLONUM);
    return made->as.flonum = x, made;
}

static size_t length_of(object list) {
    size_t length = 0;
    for (; list; list = list->as.pair.rest) length++;
    return length;
}

static double real_of(const cell *x) {
    return x->type == FIXNUM ? (double)x->as.fixnum : x->as.flonum;
}

/* The code that knum would replace: checks, and then a fold with contagion. It ignores overflow. */
static __attribute__((noinline)) object own_apply(primitive which, object args) {
    if (length_of(args) < signatures[which].least_arguments) abort();
    for (object rest = args; rest; rest = rest->as.pair.rest) {
        if (rest->as.pair.first->type != FIXNUM && rest->as.pair.first->type != FLONUM) abort();
    }
    cell total = {FIXNUM, {.fixnum = which == MUL}};
    if (which == LESS || (which == SUB && args->as.pair.rest))
        total = *args->as.pair.first, args = args->as.pair.rest;
    for (; args; args = args->as.pair.rest) {
        const cell *next = args->as.pair.first;
        bool is_exact = total.type == FIXNUM && next->type == FIXNUM;
        if (which == LESS) {
            if (!(is_exact ? total.as.fixnum < next->as.fixnum : real_of(&total) < real_of(next)))
                return &no;
            total = *next;
        } else if (is_exact) {
            long a = total.as.fixnum, b = next->as.fixnum;
            total.as.fixnum = which == ADD ? a + b : which == SUB ? a - b : a * b;
        } else {
            double a = real_of(&total), b = real_of(next);
            total = (cell){FLONUM, {.flonum = which == ADD ? a + b : which == SUB ? a - b : a * b}};
        }
    }
    return which == LESS          ? &yes
           : total.type == FIXNUM ? fixnum(total.as.fixnum)
                                  : flonum(total.as.flonum);
}

static knum_t next_operand(void *data, size_t index, knum_view *view) {
    object *list = data, x = (*list)->as.pair.first;
    (void)index, (void)view;
    *list = (*list)->as.pair.rest;
    return x->type == NUMBER ? x->as.number : knum_object();
}

static __attribute__((noinline)) object table_apply(primitive which, object args) {
    knum_t results[KNUM_MAX_RESULTS];
    if (knum_apply_from(ctx, entries[which], next_operand, &args, length_of(args), 0, results))
        abort();
    if (knum_kind_of(results[0]) != KNUM_KIND_BOOLEAN) return box(results[0]);
    return knum_to_bool(results[0]) ? &yes : &no;
}

static object call(primitive which, object a, object b) {
    return (is_own ? own_apply : table_apply)(which, cons(a, cons(b, NULL)));
}

static object fib(object n) {
    if (call(LESS, n, fixnum(2)) == &yes) return n;
    return call(ADD, fib(call(SUB, n, fixnum(1))), fib(call(SUB, n, fixnum(2))));
}

/* The steps that a point of the Mandelbrot set's plane takes to escape, up to 50. */
static object escape(object re, object im) {
    object x = re, y = im, steps = fixnum(0);
    while (call(LESS, steps, fixnum(50)) == &yes) {
        object xx = call(MUL, x, x), yy = call(MUL, y, y);
        if (call(LESS, flonum(4), call(ADD, xx, yy)) == &yes) break;
        y = call(ADD, call(MUL, flonum(2), call(MUL, x, y)), im);
        x = call(ADD, call(SUB, xx, yy), re);
        steps = call(ADD, steps, fixnum(1));
    }
    return steps;
}

static long value_of(object n) {
    int64_t word = n->as.fixnum;
    if (!is_own) knum_to_i64(n->as.number, &word);
    return (long)word;
}

static long bind(void) {
    const knum_procedure *entry;
    long initials = 0;
    for (size_t index = 0; (entry = knum_procedure_own_at(ctx, index)); index++)
        initials += *knum_procedure_name(entry) + knum_procedure_result(entry);
    return initials;
}

int main(int count, char **arguments) {
    if (count != 4)
        return fputs("usage: knum-cells own|table fib|mandelbrot|bind ROUNDS\n", stderr), 2;
    const char *loop = arguments[2];
    long total = 0;
    is_own = !strcmp(arguments[1], "own");
    ctx = knum_ctx_new(KNUM_DIALECT_R7RS_LARGE);
    for (int i = 0; i < PRIMITIVES; i++)
        entries[i] = knum_procedure_find(ctx, signatures[i].name, 1);
    for (long round = 0, rounds = atol(arguments[3]); round < rounds; round++) {
        if (!strcmp(loop, "bind")) total += bind();
        else if (!strcmp(loop, "fib")) total += value_of(fib(fixnum(10)));
        else
            total += value_of(escape(flonum((double)(round % 30) / 10 - 2.05),
                                     flonum((double)(round / 30 % 20) / 10 - 1.05)));
    }
    printf("%ld\n", total);
    return 0;
}
