/* The harness refuses an expected error that any failure would satisfy. */
#include "check.h"

static const struct {
    const char *error;
    bool accepted;
} rows[] = {
    {"error", false},
    {"error:", false},
    {"error: ", false},
    {"error: sqrt", false},
    {"error: sqrt:", false},
    {"error: sqrt: ", false},
    {"error: sqrt: arg", false},
    {"error: sqrt: argument ", false},
    {"error: sqrt: argument 1", false},
    {"error: sqrt: argument 12: ", false},
    {"error: argument 1", false},
    {"error: sqrt: argument 1: not a number", true},
    {"error: *: overflow", true},
    {"error: y: unbound variable", true},
    {"error: the list is never closed", true},
};

void run_tests(void) {
    for (size_t i = 0; i < COUNT(rows); i++)
        check_int(__FILE__, __LINE__, rows[i].error, names_a_cause(rows[i].error),
                  rows[i].accepted);
}
