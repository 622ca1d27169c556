/* One turn of the read-eval-print loop, and how its failures are recorded. */
#include "calc.h"
#include <stdarg.h>

#define DEEPEST 1000
/* A level takes under half of this, which leaves the rest of the stack to knum. */
#define STACK_PER_LEVEL 1024

int max_depth(void) {
    static int depth;
    if (depth == 0) {
        size_t fitting = stack_size() / STACK_PER_LEVEL;
        depth = fitting < DEEPEST ? (int)fitting : DEEPEST;
    }
    return depth;
}

bool fail(failure *error, long line, const char *format, ...) {
    if (error->failed) return false;
    va_list args;
    va_start(args, format);
    vsnprintf(error->message, sizeof error->message, format, args);
    va_end(args);
    /* The message quotes the input, and must stay one printable line. */
    for (char *byte = error->message; *byte; byte++) {
        if ((unsigned char)*byte < ' ') *byte = '?';
    }
    error->failed = true;
    error->line = line;
    return false;
}

bool out_of_memory(failure *error, long line) {
    return fail(error, line, "%s", knum_status_message(KNUM_ERR_OUT_OF_MEMORY));
}

step run_expression(interpreter *calc, source *in, FILE *out, failure *error,
                    void (*evaluating)(bool)) {
    expression read;
    error->failed = false;
    bool more = read_expression(in, &read, error);
    if (more && !error->failed) {
        values result;
        if (evaluating) evaluating(true);
        if (evaluate(calc, read.root, &result, error)) {
            print_values(calc->ctx, &result, out, read.root->line, error);
            release_values(&result);
        }
        if (evaluating) evaluating(false);
    }
    free_expression(&read);
    return error->failed ? STEP_FAILED : more ? STEP_DONE : STEP_END;
}
