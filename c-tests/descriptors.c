/* Random numbers hold no descriptor, which a daemon would close and then reuse for a file. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include <stdio.h>
#include <unistd.h>

static int lowest_free_descriptor(void) {
    int copy = dup(STDOUT_FILENO);
    close(copy);
    return copy;
}

static int64_t draw(void) {
    knum_ctx *fresh = knum_ctx_new(KNUM_DIALECT_LISPKIT);
    int64_t words[2] = {0, 0};
    CHECK_INT(knum_fx_random_word(NULL, &words[0]), KNUM_OK);
    CHECK_INT(knum_fx_random_word(fresh, &words[1]), KNUM_OK);
    knum_ctx_free(fresh);
    CHECK(words[0] != words[1]);
    return words[0];
}

void run_tests(void) {
    int before = lowest_free_descriptor();
    draw();
    CHECK_INT(lowest_free_descriptor(), before);

    static const char zeros[4096];
    close(before);
    FILE *file = tmpfile();
    CHECK_INT(write(fileno(file), zeros, sizeof zeros), sizeof zeros);
    CHECK_INT(lseek(fileno(file), 0, SEEK_SET), 0);
    CHECK(draw() != draw());
    CHECK_INT(lseek(fileno(file), 0, SEEK_CUR), 0);
    fclose(file);
}
