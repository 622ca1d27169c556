/* The C tests' harness. Each file in c-tests/ is a program that defines run_tests. */
#ifndef CHECK_H
#define CHECK_H

#include <knum.h>
#include <stdbool.h>

void run_tests(void);

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The codes have a gap after T's. */
#define FOR_EACH_DIALECT(dialect)                              \
    for (knum_dialect dialect = 0; knum_dialect_name(dialect); \
         dialect += dialect == KNUM_DIALECT_T ? 2 : 1)

#define CHECK(condition) check_int(__FILE__, __LINE__, #condition, !!(condition), 1)
#define CHECK_INT(actual, expected) check_int(__FILE__, __LINE__, #actual, (actual), (expected))
/* Bit for bit, except that any NaN matches any other. */
#define CHECK_DOUBLE(actual, expected) \
    check_double(__FILE__, __LINE__, #actual, (actual), (expected))
#define CHECK_TEXT(actual, expected) check_text(__FILE__, __LINE__, #actual, (actual), (expected))
/* Compares a number's text, as the context or R7RS writes it, and releases the number. */
#define CHECK_NUMBER_IN(ctx, result, expected) \
    check_number(__FILE__, __LINE__, #result, (ctx), (result), (expected))
#define CHECK_NUMBER(result, expected) CHECK_NUMBER_IN(NULL, result, expected)
/* Checks a handle's status and which argument it blames (-1 for none). */
#define CHECK_ERROR(result, status, argument) \
    check_error(__FILE__, __LINE__, #result, (result), (status), (argument))

/* `source` goes through knum-calc's evaluator, and so through the procedure table; `expected` is
 * what that prints, without the last newline. A failure prints as "error: " and its message, and
 * an `expected` that starts with "error" need only be the start of that, but must name the cause.
 */
typedef struct {
    const char *source, *expected;
} example;

/* Whether an expected "error: ..." goes on past the procedure's name and the argument's number. */
bool names_a_cause(const char *error);

/* Examples in one table share a context and its variables. */
#define CHECK_EXAMPLES(dialect, table) \
    check_examples(__FILE__, __LINE__, (dialect), (table), COUNT(table))

/* Says what cannot be checked here, and why. */
void report_skipped(const char *what);

/* In a build with CHAPTERS, a check that meets something left out is counted as skipped: an export,
 * whose stand-in was called, a name in the table, or a kind of number. */
extern long stand_in_calls;
/* Makes the later checks count whatever they meet. */
void forbid_skipping(void);
bool is_whole_build(void);
/* Whether the build has this chapter, or was asked for this dialect. */
bool build_has(const char *word);

/* A number read by R7RS's rules, or evaluated in a dialect. The harness releases it at the end. */
knum_t num(const char *text);
knum_t evaluated(knum_dialect dialect, const char *source);

void check_int(const char *file, int line, const char *what, int64_t actual, int64_t expected);
void check_double(const char *file, int line, const char *what, double actual, double expected);
void check_text(const char *file, int line, const char *what, const char *actual,
                const char *expected);
void check_number(const char *file, int line, const char *what, knum_ctx *ctx, knum_t result,
                  const char *expected);
void check_error(const char *file, int line, const char *what, knum_t result, knum_status status,
                 int64_t argument);
void check_examples(const char *file, int line, knum_dialect dialect, const example *table,
                    size_t count);

#endif
