/* Memory runs out for real, in a child process with a capped address space. */
#define _XOPEN_SOURCE 700
#include "check.h"
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define IS_CHILD "KNUM_TEST_CAPPED"

enum { HEADROOM = 24 << 20 };

static void cap_address_space(void) {
    unsigned long pages = 0;
    FILE *usage = fopen("/proc/self/statm", "r");
    CHECK(usage && fscanf(usage, "%lu", &pages) == 1 && !fclose(usage));
    rlim_t bytes = pages * (rlim_t)sysconf(_SC_PAGESIZE) + HEADROOM;
    CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}));
}

/* `a` takes a third of the headroom, so results or scratch memory run out part of the way. */
static const example too_much[] = {
    {"(define a (- (expt 2 64000000) 3))", ""},
    {"(expt 2 1000000000)", "error: expt: out of memory"},
    {"(expt 3 600000000)", "error: expt: out of memory"},
    {"(* a a)", "error: *: out of memory"},
    {"(exact-integer-sqrt a)", "error: exact-integer-sqrt: out of memory"},
    {"(gcd a (- a (expt 2 40000000)))", "error: gcd: out of memory"},
    {"(number->string a)", "error: number->string: out of memory"},
    {"(string->number \"#e1e300000000\")", "error: string->number: out of memory"},
    {"(sin a)", "error: sin: out of memory"},
    {"(bit-count (+ a 2))", "64000000"},
};

/* The host's own blocks, chained through their first words, take every last byte. */
static void *exhaust(void) {
    void *chain = NULL;
    for (size_t size = HEADROOM; size >= sizeof chain; size = size > 1024 ? size / 2 : size - 8)
        for (void **block; (block = malloc(size)); chain = block) *block = chain;
    return chain;
}

static void with_no_memory_at_all(void) {
    knum_t big = num("123456789012345678901234567890"), total = knum_retain(big);
    char *text, message[32];
    void *chain = exhaust();
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_T);
    knum_t square = knum_mul(NULL, big, big), boxed = knum_from_i64(INT64_MAX);
    knum_t small = knum_add(NULL, knum_from_i64(1), knum_from_i64(2));
    knum_status added = knum_add_assign(NULL, &total, big);
    knum_status written = knum_to_string(NULL, big, 10, &text);
    knum_error_message(square, knum_procedure_find(NULL, "*", 1), message, sizeof message, NULL);
    for (void *next; chain; chain = next) next = *(void **)chain, free(chain);

    CHECK(!ctx && !text);
    CHECK_ERROR(boxed, KNUM_ERR_OUT_OF_MEMORY, -1);
    CHECK_TEXT(message, "*: out of memory");
    CHECK_NUMBER(small, "3");
    CHECK_INT(added, KNUM_ERR_OUT_OF_MEMORY);
    CHECK_INT(written, KNUM_ERR_OUT_OF_MEMORY);
    CHECK_INT(knum_add_assign(NULL, &total, big), KNUM_OK);
    CHECK_NUMBER(total, "246913578024691357802469135780");
}

/* The child is this program run anew, which leaves valgrind, and its own need of memory, behind. */
void run_tests(void) {
    if (getenv(IS_CHILD)) {
        cap_address_space();
        CHECK_EXAMPLES(KNUM_DIALECT_R7RS, too_much);
        with_no_memory_at_all();
        return;
    }
    char program[PATH_MAX];
    CHECK(realpath("/proc/self/exe", program) && !setenv(IS_CHILD, "1", 1));
    int status = -1;
    pid_t child = fork();
    if (child == 0) _exit(execl(program, program, (char *)NULL));
    CHECK(waitpid(child, &status, 0) == child);
    CHECK_INT(status, 0);
}
