/* The library leaves the process as it found it: nothing printed, no handler, no rounding mode. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include "exports.h"
#include <fenv.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

/* Returns how many of the calls failed. */
static long apply_every_entry(const knum_t args[4]) {
    long failures = 0;
    const knum_procedure *entry;
    for (size_t index = 0; (entry = any_entry_at(NULL, index)); index++) {
        for (size_t count = 0; count <= 4; count++) {
            knum_t results[KNUM_MAX_RESULTS] = {KNUM_NULL, KNUM_NULL};
            failures += !!knum_apply(NULL, entry, args, count, results);
            knum_release(results[0]);
            knum_release(results[1]);
        }
    }
    return failures;
}

/* The NULL context has no generator for a child to inherit. */
static void a_child_draws_other_numbers(void) {
    int64_t ours, theirs;
    int ends[2];
    CHECK(!pipe(ends));
    CHECK_INT(knum_fx_random(NULL, 0, INT64_MAX, &ours), KNUM_OK);
    pid_t child = fork();
    CHECK_INT(knum_fx_random(NULL, 0, INT64_MAX, &ours), KNUM_OK);
    if (child == 0) _exit(write(ends[1], &ours, sizeof ours) < 0);
    close(ends[1]);
    CHECK_INT(read(ends[0], &theirs, sizeof theirs), sizeof theirs);
    CHECK(ours != theirs);
    CHECK_INT(waitpid(child, NULL, 0), child);
    close(ends[0]);
}

void run_tests(void) {
    a_child_draws_other_numbers();
    const int streams[] = {STDOUT_FILENO, STDERR_FILENO};
    int saved[COUNT(streams)];
    FILE *capture = tmpfile();
    for (size_t i = 0; i < COUNT(streams); i++) {
        saved[i] = dup(streams[i]);
        dup2(fileno(capture), streams[i]);
    }
    /* A longer integer would spend a minute in next-prime under valgrind. */
    const knum_t operands[] = {evaluated(KNUM_DIALECT_R7RS, "(expt 3 600)"),
                               num("-7/2"),
                               num("1e300"),
                               num("0"),
                               num("+nan.0"),
                               num("1+i"),
                               KNUM_NULL};
    long failures = 0;
    for (size_t first = 0; first + 4 <= COUNT(operands); first++)
        failures += apply_every_entry(operands + first);
    fflush(NULL);
    for (size_t i = 0; i < COUNT(streams); i++) {
        dup2(saved[i], streams[i]);
        close(saved[i]);
    }
    CHECK(failures > 0);
    CHECK_INT(lseek(fileno(capture), 0, SEEK_END), 0);
    fclose(capture);

    CHECK_INT(fegetround(), FE_TONEAREST);
    for (int number = 1; number < 32; number++) {
        struct sigaction action;
        CHECK(!sigaction(number, NULL, &action));
        CHECK(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
    }
}
