/* Whole programs as an interpreter would run them: each step is a generic call that makes a fresh
 * number. Each is written once, in interpreted.inc, over the operations defined here. */
#include "bench.h"
#include <knum_inline.h>
#include <libguile.h>
#include <math.h>
#include <stdlib.h>

/* The last run's result on each side, to compare. */
static double results[SIDES];

/* An operation takes over its arguments, as an interpreter's does the top of its stack. A variable
 * lends its value: a host holds the handle in an object of its own, and counts no references. */
typedef struct {
    knum_t handle;
    bool owned;
} operand;

#define STEP static inline __attribute__((always_inline))

STEP operand fresh(knum_t handle) { return (operand){handle, true}; }
STEP operand lent(operand variable) { return (operand){variable.handle, false}; }

STEP void drop(operand x) {
    if (x.owned) knum_release_in(context, x.handle);
}

STEP void set(operand *variable, operand x) {
    knum_t handle = x.owned ? x.handle : knum_retain(x.handle);
    drop(*variable);
    *variable = fresh(handle);
}

#define ON_ONE(ours, guile, a)                                  \
    ({                                                          \
        operand x_ = a;                                         \
        operand made_ = fresh(knum_##ours(context, x_.handle)); \
        drop(x_);                                               \
        made_;                                                  \
    })
#define WITH_TWO(type, wrap, ours, a, b)                                           \
    ({                                                                             \
        operand pair_[2] = {a, b};                                                 \
        type made_ = wrap(knum_##ours(context, pair_[0].handle, pair_[1].handle)); \
        drop(pair_[0]), drop(pair_[1]);                                            \
        made_;                                                                     \
    })

#define NAMED(name) name##_knum
#define NUMBER operand
#define INTEGER(n) fresh(knum_from_i64(n))
#define UNSIGNED(n) fresh(knum_from_u64(n))
#define REAL(x) fresh(knum_from_f64(x))
#define ON_TWO(ours, guile, a, b) WITH_TWO(operand, fresh, ours, a, b)
#define HOLDS(ours, guile, a, b) WITH_TWO(int, , ours, a, b)
#define IS(ours, guile, variable) knum_##ours(context, (variable).handle)
#define V(variable) lent(variable)
#define SET(variable, value) set(&(variable), value)
#define DROP(variable) drop(variable)
#define FINISH(variable) (knum_to_f64(context, (variable).handle, &results[KNUM]), drop(variable))
#include "interpreted.inc"

#define NAMED(name) name##_guile
#define NUMBER SCM
#define INTEGER(n) SCM_I_MAKINUM(n)
#define UNSIGNED(n) scm_from_uint64(n)
#define REAL(x) scm_from_double(x)
#define ON_ONE(ours, guile, a) scm_##guile(a)
#define ON_TWO(ours, guile, a, b) scm_##guile(a, b)
#define HOLDS(ours, guile, a, b) scm_is_true(scm_##guile(a, b))
#define IS(ours, guile, variable) scm_is_true(scm_##guile(variable))
#define V(variable) (variable)
#define SET(variable, value) ((variable) = (value))
#define DROP(variable) ((void)(variable))
#define FINISH(variable) (results[GUILE] = scm_to_double(variable))
#include "interpreted.inc"

static void compare(const char *name, work ours, work theirs) {
    if (race("interpreted", name, (work[SIDES]){[KNUM] = ours, [GUILE] = theirs}, 0.6) == 0) return;
    if (fabs(results[KNUM] - results[GUILE]) <= 1e-9 * fabs(results[GUILE])) return;
    fprintf(stderr, "%s: knum and libguile disagree\n", name);
    exit(EXIT_FAILURE);
}

void interpreted_programs(void) {
    compare("tak", tak_knum, tak_guile);
    compare("mandelbrot, doubles", mandelbrot_knum, mandelbrot_guile);
    compare("mandelbrot, complex", complex_mandelbrot_knum, complex_mandelbrot_guile);
    compare("n-body", bodies_knum, bodies_guile);
    compare("Collatz", collatz_knum, collatz_guile);
    compare("64-bit hash", hash_knum, hash_guile);
    compare("elimination on ratios", elimination_knum, elimination_guile);
}
