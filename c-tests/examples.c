/* The catalogue's examples, through the table and through the exports, and each entry's help. */
#include "check.h"
#include "exports.h"
#include <stdio.h>
#include <string.h>

#define TEXT_SIZE 400
#define DOUBLE_DIGITS 17

static const struct {
    const char *dialect, *source, *expected;
} of_entries[] = {
#include "generated/entry_examples.inc"
};

static const struct {
    const char *dialect, *function, *arguments, *expected;
} of_exports[] = {
#include "generated/export_examples.inc"
};

static knum_dialect dialect_named(const char *name) {
    return knum_dialect_find(name, strlen(name));
}

/* Adds a result to `text`, after a space unless it is the first. */
static void append(knum_ctx *ctx, char *text, knum_t result) {
    size_t len = strlen(text);
    if (len > 0) text[len++] = ' ';
    if (knum_to_bool(result) >= 0) strcpy(text + len, knum_to_bool(result) ? "#t" : "#f");
    else CHECK_INT(knum_format(ctx, result, 10, text + len, TEXT_SIZE - len, NULL), KNUM_OK);
    knum_release(result);
}

/* Returns how many words `text` has. One that is not a number gives an error handle. */
static size_t read_numbers(knum_ctx *ctx, const char *text, knum_t *numbers) {
    size_t count = 0;
    for (size_t len; (len = strcspn(text, " ")) > 0; text += len + (text[len] == ' ')) {
        knum_t number = knum_from_string(ctx, text, len, 10);
        /* Kernel does not read Scheme's infinities and NaN. */
        numbers[count++] =
            knum_status_of(number) == KNUM_OK ? number : knum_from_string(NULL, text, len, 10);
    }
    return count;
}

/* Whether a decimal has more significant digits than any double needs. */
static bool has_long_float(const char *text) {
    for (size_t digits = 0, points = 0; *text; text++) {
        if (*text == '.') points++;
        else if (*text < '0' || *text > '9') digits = points = 0;
        else if ((digits > 0 || *text != '0') && ++digits > DOUBLE_DIGITS && points > 0 &&
                 *text != '0')
            return true;
    }
    return false;
}

/* Dialects write some doubles differently, so this respells an expectation that has only numbers.
 * Reading would round a long float. */
static const char *as_written(knum_ctx *ctx, const char *expected, char *text) {
    if (has_long_float(expected)) return expected;
    knum_t numbers[8];
    size_t count = read_numbers(ctx, expected, numbers);
    bool has_only_numbers = true;
    *text = '\0';
    for (size_t i = 0; i < count; i++)
        if (knum_status_of(numbers[i]) == KNUM_OK) append(ctx, text, numbers[i]);
        else has_only_numbers = false;
    return has_only_numbers ? text : expected;
}

static void check_source(knum_dialect dialect, const char *source, const char *expected) {
    knum_ctx *ctx = knum_ctx_new(dialect);
    char text[TEXT_SIZE];
    const example row[] = {{source, as_written(ctx, expected, text)}};
    CHECK_EXAMPLES(dialect, row);
    knum_ctx_free(ctx);
}

static bool is_one_line_of_ascii(const char *text) {
    while (*text >= ' ' && *text <= '~') text++;
    return !*text;
}

static void check_help(knum_dialect dialect, const knum_procedure *entry) {
    const char *name = knum_procedure_name(entry), *description = knum_procedure_description(entry);
    const char *shown = knum_procedure_example(entry), *arrow = strstr(shown, " => ");
    char source[TEXT_SIZE];
    CHECK(!strncmp(description + (*description == '('), name, strlen(name)));
    CHECK(is_one_line_of_ascii(description) && is_one_line_of_ascii(shown));
    CHECK(arrow && strstr(shown, name));
    if (!arrow) return;
    snprintf(source, sizeof source, "%.*s", (int)(arrow - shown), shown);
    check_source(dialect, source, arrow + strlen(" => "));
}

/* Each dialect's own entries, and the unowned ones in each. */
static void check_every_help(void) {
    FOR_EACH_DIALECT (dialect) {
        knum_ctx *ctx = knum_ctx_new(dialect);
        const knum_procedure *entry;
        for (size_t index = 0; (entry = any_entry_at(ctx, index)); index++)
            if (is_listed_under(ctx, entry)) check_help(dialect, entry);
        knum_ctx_free(ctx);
    }
    CHECK(!knum_procedure_description(NULL) && !knum_procedure_example(NULL));
}

static void check_export(size_t row) {
    knum_ctx *ctx = knum_ctx_new(dialect_named(of_exports[row].dialect));
    const exported *function = export_named(of_exports[row].function);
    const char *expected = of_exports[row].expected;
    char gave[TEXT_SIZE] = "", text[TEXT_SIZE];
    knum_t args[8];
    size_t count = read_numbers(ctx, of_exports[row].arguments, args);
    long stand_ins = stand_in_calls;
    answer given = function->call(ctx, args, count);
    CHECK_INT(given.status, KNUM_OK);
    for (size_t i = 0; given.status == KNUM_OK && i < KNUM_MAX_RESULTS && given.results[i]; i++)
        append(ctx, gave, given.results[i]);
    /* An answer holds the last two of three results. */
    if (has_signature(function, "hh_to_hhh")) expected = strchr(expected, ' ') + 1;
    if (given.status == KNUM_OK && stand_in_calls == stand_ins)
        check_text(__FILE__, __LINE__, function->name, gave, as_written(ctx, expected, text));
    while (count > 0) knum_release(args[--count]);
    knum_ctx_free(ctx);
}

void run_tests(void) {
    check_every_help();
    for (size_t row = 0; row < COUNT(of_entries); row++)
        check_source(dialect_named(of_entries[row].dialect), of_entries[row].source,
                     of_entries[row].expected);
    for (size_t row = 0; row < COUNT(of_exports); row++) check_export(row);
}
