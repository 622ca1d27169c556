#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include "calc.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <process.h>
#endif

static long passed, failed, skipped;
static knum_t *kept;
static size_t kept_count;

/* check.mk defines it for a partial build, with a space on each side of each word. */
#ifndef BUILD_WORDS
#define BUILD_WORDS ""
#endif

long stand_in_calls;
static bool may_skip = sizeof BUILD_WORDS > 1, met_left_out;

void forbid_skipping(void) { may_skip = false; }

bool is_whole_build(void) { return sizeof BUILD_WORDS == 1; }

bool build_has(const char *word) {
    char spaced[32];
    snprintf(spaced, sizeof spaced, " %s ", word);
    return is_whole_build() || strstr(BUILD_WORDS, spaced);
}

static bool says_left_out(const char *text) {
    return strstr(text, knum_status_message(KNUM_ERR_LEFT_OUT));
}

/* Skips the check at hand if it, or anything since the last, met what the build leaves out. */
static bool skips(bool is_left_out) {
    static long calls_seen;
    bool skip = may_skip && (is_left_out || met_left_out || stand_in_calls != calls_seen);
    met_left_out = false;
    calls_seen = stand_in_calls;
    skipped += skip;
    return skip;
}

static void report(const char *file, int line, const char *what, bool ok, const char *actual,
                   const char *expected) {
    *(ok ? &passed : &failed) += 1;
    if (!ok)
        printf("%s:%d: %s\n    gave     %.300s\n    expected %.300s\n", file, line, what, actual,
               expected);
}

void report_skipped(const char *what) { printf("skipped: %s\n", what); }

void check_text(const char *file, int line, const char *what, const char *actual,
                const char *expected) {
    if (skips(actual && says_left_out(actual) && !says_left_out(expected))) return;
    report(file, line, what, actual && !strcmp(actual, expected), actual ? actual : "NULL",
           expected);
}

void check_int(const char *file, int line, const char *what, int64_t actual, int64_t expected) {
    char texts[2][24] = {"", ""};
    if (skips(actual == KNUM_ERR_LEFT_OUT && actual != expected)) return;
    if (actual != expected) {
        snprintf(texts[0], sizeof *texts, "%" PRId64, actual);
        snprintf(texts[1], sizeof *texts, "%" PRId64, expected);
    }
    report(file, line, what, actual == expected, texts[0], texts[1]);
}

void check_double(const char *file, int line, const char *what, double actual, double expected) {
    char texts[2][32] = {"", ""};
    if (skips(false)) return;
    bool ok =
        !memcmp(&actual, &expected, sizeof actual) || (actual != actual && expected != expected);
    if (!ok) {
        snprintf(texts[0], sizeof *texts, "%.17g", actual);
        snprintf(texts[1], sizeof *texts, "%.17g", expected);
    }
    report(file, line, what, ok, texts[0], texts[1]);
}

void check_number(const char *file, int line, const char *what, knum_ctx *ctx, knum_t result,
                  const char *expected) {
    char *text;
    knum_status status = knum_to_string(ctx, result, 10, &text);
    check_text(file, line, what, status == KNUM_OK ? text : knum_status_message(status), expected);
    knum_string_free(text);
    knum_release(result);
}

void check_error(const char *file, int line, const char *what, knum_t result, knum_status status,
                 int64_t argument) {
    if (!skips(knum_status_of(result) == KNUM_ERR_LEFT_OUT && status != KNUM_ERR_LEFT_OUT)) {
        check_text(file, line, what, knum_status_message(knum_status_of(result)),
                   knum_status_message(status));
        check_int(file, line, what, knum_error_argument(result), argument);
    }
    knum_release(result);
}

static void print_transcript(interpreter *calc, const char *text, FILE *out) {
    source in = source_of_text("example", text);
    failure error;
    for (step outcome; (outcome = run_expression(calc, &in, out, &error, NULL)) != STEP_END;) {
        if (outcome == STEP_FAILED) fprintf(out, "error: %s\n", error.message);
    }
}

/* What knum-calc prints for `text`, errors included. The caller frees it. */
static char *transcript(interpreter *calc, const char *text) {
    char *printed;
    size_t len;
#ifdef _WIN32
    /* Windows has no streams in memory. D deletes the file at the end. */
    static FILE *out;
    if (!out) {
        char prefix[16];
        snprintf(prefix, sizeof prefix, "knum%d-", _getpid());
        out = fopen(_tempnam(NULL, prefix), "w+bD");
    }
    print_transcript(calc, text, out);
    len = (size_t)ftell(out);
    rewind(out);
    printed = calloc(len + 1, 1);
    len = fread(printed, 1, len, out);
    rewind(out);
#else
    FILE *out = open_memstream(&printed, &len);
    print_transcript(calc, text, out);
    fclose(out);
#endif
    if (len > 0) printed[len - 1] = '\0';
    return printed;
}

bool names_a_cause(const char *error) {
    static const char start[] = "error: ", blame[] = "argument ";
    if (strncmp(error, start, strlen(start))) return false;
    const char *rest = error + strlen(start);
    /* A first field of one word is the name of what failed. */
    size_t word = strcspn(rest, " ");
    if (!rest[word]) return false;
    if (word > 0 && rest[word - 1] == ':') rest += word + 1;
    if (!strncmp(rest, blame, strlen(blame))) {
        rest += strlen(blame);
        return rest[strspn(rest, "0123456789: ")] != '\0';
    }
    return strncmp(rest, blame, strlen(rest)) != 0;
}

static bool lacks_name(const char *message) {
    return strstr(message, "unknown procedure") || strstr(message, "unbound variable");
}

void check_examples(const char *file, int line, knum_dialect dialect, const example *table,
                    size_t count) {
    interpreter calc = {.ctx = knum_ctx_new(dialect)};
    for (const example *row = table; row < table + count; row++) {
        char *printed = transcript(&calc, row->source), what[400];
        bool fails = !strncmp(row->expected, "error", 5);
        size_t compared = strlen(row->expected) + !fails;
        snprintf(what, sizeof what, "%s: %.300s", knum_dialect_name(dialect), row->source);
        if (fails && !names_a_cause(row->expected))
            report(file, line, what, false, printed, "an example that names the error's cause");
        /* A misspelt name must not pass for the error that was expected. */
        bool ok =
            !strncmp(printed, row->expected, compared) && !strstr(printed, "unknown procedure");
        /* A dialect that was asked for has every kind that it needs. */
        bool lacks_kind = says_left_out(printed) && !build_has(knum_dialect_name(dialect));
        if (!skips(!ok && (lacks_kind || lacks_name(printed))))
            report(file, line, what, ok, printed, row->expected);
        free(printed);
    }
    free_variables(&calc);
    knum_ctx_free(calc.ctx);
}

/* An operand that cannot be made is a failure, lest a check pass on its error. */
static knum_t keep(const char *text, knum_t value) {
    if (may_skip && knum_status_of(value) == KNUM_ERR_LEFT_OUT) met_left_out = true;
    else if (knum_status_of(value) != KNUM_OK)
        report(__FILE__, __LINE__, text, false, "an error", "a value");
    kept = realloc(kept, (kept_count + 1) * sizeof *kept);
    return kept[kept_count++] = value;
}

knum_t num(const char *text) { return keep(text, knum_from_string(NULL, text, strlen(text), 10)); }

knum_t evaluated(knum_dialect dialect, const char *text) {
    interpreter calc = {.ctx = knum_ctx_new(dialect)};
    source in = source_of_text("operand", text);
    failure error = {0};
    expression read;
    values result = {0};
    if (read_expression(&in, &read, &error) && !error.failed)
        evaluate(&calc, read.root, &result, &error);
    knum_t value = result.count == 1 ? result.items[0] : KNUM_NULL;
    if (says_left_out(error.message) || lacks_name(error.message))
        value = knum_make_error(KNUM_ERR_LEFT_OUT);
    value = keep(text, knum_retain(value));
    release_values(&result);
    free_expression(&read);
    free_variables(&calc);
    knum_ctx_free(calc.ctx);
    return value;
}

int main(void) {
    run_tests();
    while (kept_count > 0) knum_release(kept[--kept_count]);
    free(kept);
    printf("%ld checks passed, %ld failed", passed, failed);
    printf(skipped ? ", %ld left out\n" : "\n", skipped);
    return failed > 0 || passed == 0;
}
