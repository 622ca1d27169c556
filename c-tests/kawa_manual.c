/* The example values in Kawa's manual, with the corrections that docs/dialects.md lists. */
#include "check.h"

static const example arithmetic[] = {
    {"(+ 3 4)", "7"},
};

void run_tests(void) { CHECK_EXAMPLES(KNUM_DIALECT_KAWA, arithmetic); }
