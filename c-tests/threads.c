/* Numbers cross threads, the NULL context serves them all, and a small stack is enough. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include <knum_inline.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 8, ROUNDS = 500, STACK_BYTES = 256 * 1024 };

static const char *const texts[] = {"123456789012345678901234567890",
                                    "-1/340282366920938463463374607431768211456", "1e300",
                                    "1/2+18446744073709551616i"};
static knum_t shared[COUNT(texts)];

/* macOS has no barriers. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t all_here = PTHREAD_COND_INITIALIZER;
static int awaited;

static void start_together(void) {
    pthread_mutex_lock(&lock);
    if (--awaited == 0) pthread_cond_broadcast(&all_here);
    while (awaited > 0) pthread_cond_wait(&all_here, &lock);
    pthread_mutex_unlock(&lock);
}

static pthread_t spawn(void *(*work)(void *), void *data) {
    pthread_attr_t small;
    pthread_t thread;
    CHECK(!pthread_attr_init(&small) && !pthread_attr_setstacksize(&small, STACK_BYTES));
    if (pthread_create(&thread, &small, work, data)) abort();
    pthread_attr_destroy(&small);
    return thread;
}

/* Each thread counts its own wrong answers, since the harness is for one thread at a time. */
static void run_together(void *(*work)(void *), void (*meanwhile)(void)) {
    pthread_t threads[THREADS];
    long wrong[THREADS] = {0};
    awaited = THREADS;
    for (int i = 0; i < THREADS; i++) threads[i] = spawn(work, &wrong[i]);
    if (meanwhile) meanwhile();
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        CHECK_INT(wrong[i], 0);
    }
}

/* The first use of the table and of the generator is on all threads at once. */
static void *use_the_null_context(void *wrong) {
    start_together();
    for (int64_t round = 1; round <= ROUNDS; round++) {
        knum_t bound = knum_from_i64(round), args[2], difference;
        args[0] = knum_random(NULL, knum_from_i64(0), bound);
        args[1] = bound;
        knum_apply(NULL, knum_procedure_find(NULL, "-", 1), args, 2, &difference);
        *(long *)wrong += knum_is_negative(NULL, difference) != 1;
    }
    return NULL;
}

/* Leaves each number with one owner here and one for every thread. */
static void *make_shared(void *unused) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_KAWA);
    for (size_t i = 0; i < COUNT(texts); i++) {
        shared[i] = knum_from_string(ctx, texts[i], strlen(texts[i]), 10);
        for (int owner = 0; owner < THREADS; owner++) knum_retain(shared[i]);
    }
    knum_ctx_free(ctx);
    return unused;
}

static void release_shared(void) {
    for (size_t i = 0; i < COUNT(texts); i++) knum_release(shared[i]);
}

/* Doubling through an accumulator must not touch storage that another thread reads. */
static void *use_shared(void *wrong) {
    start_together();
    for (size_t i = 0; i < COUNT(texts); i++) {
        for (int round = 0; round < ROUNDS; round++) {
            knum_t twice = knum_retain(shared[i]);
            knum_mul_assign(NULL, &twice, knum_from_i64(2));
            knum_sub_assign(NULL, &twice, shared[i]);
            *(long *)wrong += knum_eqv(twice, shared[i]) != 1;
            knum_release(twice);
            /* The header counts these itself, beside the library's counting on other threads. */
            knum_release_in(NULL, knum_retain_in(NULL, shared[i]));
        }
        char text[64];
        knum_format(NULL, shared[i], 10, text, sizeof text, NULL);
        *(long *)wrong += strcmp(text, texts[i]) != 0;
        knum_release_in(NULL, shared[i]);
    }
    return NULL;
}

/* As deep as knum-calc nests when its stack is 256 KB. */
#define SMALL_STACK_DEPTH 256

static char *append(char *end, const char *text) { return strcpy(end, text) + strlen(text); }

/* Work for the deepest algorithms, at the bottom of such an expression. */
static void *nest_to_the_limit(void *unused) {
    static const char *const innermost[] = {
        "(- (gcd (* a b) (* a a)) a)", "(- (string->number (number->string a)) a)",
        "(- (expt (expt b 3) 1/3) b)", "(exact (truncate (* 0.5 (sin b))))"};
    static char source[8 * SMALL_STACK_DEPTH];
    for (size_t i = 0; i < COUNT(innermost); i++) {
        char *end = append(source, "(define a (expt 3 50000)) (define b (expt 7 25000))");
        for (int level = 4; level < SMALL_STACK_DEPTH; level++) end = append(end, "(* 1 ");
        end = append(end, innermost[i]);
        for (int level = 4; level < SMALL_STACK_DEPTH; level++) end = append(end, ")");
        const example nested[] = {{source, "0"}};
        CHECK_EXAMPLES(KNUM_DIALECT_R7RS, nested);
    }
    return unused;
}

void run_tests(void) {
    run_together(use_the_null_context, NULL);
    pthread_join(spawn(make_shared, NULL), NULL);
    run_together(use_shared, release_shared);
    pthread_join(spawn(nest_to_the_limit, NULL), NULL);
}
