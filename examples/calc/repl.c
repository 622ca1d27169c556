/* One turn of the read-eval-print loop, and how its failures are recorded. */
#include "calc.h"
#include <stdarg.h>
#include <string.h>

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

char printable(char byte) { return (unsigned char)byte < ' ' ? '?' : byte; }

static void append_message(failure *error, const char *format, va_list args) {
    size_t len = strlen(error->message);
    vsnprintf(error->message + len, sizeof error->message - len, format, args);
    for (char *byte = error->message + len; *byte; byte++) *byte = printable(*byte);
}

bool fail(failure *error, long line, const char *format, ...) {
    if (error->failed) return false;
    *error = (failure){.failed = true, .line = line};
    va_list args;
    va_start(args, format);
    append_message(error, format, args);
    va_end(args);
    return false;
}

bool hint(failure *error, const char *format, ...) {
    strncat(error->message, "; ", sizeof error->message - strlen(error->message) - 1);
    va_list args;
    va_start(args, format);
    append_message(error, format, args);
    va_end(args);
    return true;
}

bool out_of_memory(failure *error, long line) {
    return fail(error, line, "%s", knum_status_message(KNUM_ERR_OUT_OF_MEMORY));
}

step run_expression(interpreter *calc, source *in, FILE *out, failure *error,
                    void (*evaluating)(bool)) {
    expression read;
    error->failed = false;
    bool more = read_expression(in, &read, error);
    bool is_complete = more && !error->failed;
    const keyword *command = is_complete ? command_of(calc, read.root) : NULL;
    if (command) {
        run_command(calc, command, read.root, in, out, error);
    } else if (is_complete) {
        values result;
        if (evaluating) evaluating(true);
        if (evaluate(calc, read.root, &result, error)) {
            print_values(calc, &result, out, read.root->line, error);
            release_values(&result);
        }
        if (evaluating) evaluating(false);
    }
    free_expression(&read);
    return error->failed ? STEP_FAILED : more && !calc->has_quit ? STEP_DONE : STEP_END;
}
