/* Each export against the table entries that name it, in each dialect that owns them, or in all
 * if none does.
 *
 * The test also checks itself. No function that an entry names may be left out, and the operands
 * must tell each export from every other of its signature, so that no mix-up can pass. */
#include "check.h"
#include "exports.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_ARGS 5
#define MAX_ARRAY 3

static const struct {
    knum_dialect dialect;
    int strict, narrow;
} settings[] = {
    {KNUM_DIALECT_R7RS, 0, 0},    {KNUM_DIALECT_R6RS, 0, 0},   {KNUM_DIALECT_KAWA, 0, 0},
    {KNUM_DIALECT_LISPKIT, 0, 0}, {KNUM_DIALECT_KERNEL, 0, 0}, {KNUM_DIALECT_KERNEL, 0, 1},
    {KNUM_DIALECT_KERNEL, 1, 0},  {KNUM_DIALECT_T, 0, 0},      {KNUM_DIALECT_R7RS_LARGE, 0, 0},
};

/* An export, one of its entries, and the operands at hand. */
typedef struct {
    const exported *function;
    const knum_procedure *entry;
    size_t setting;
    knum_ctx *ctx;
    bool changes_context;
    knum_t args[MAX_ARGS];
    size_t count;
} trial;

static void reset(const trial *at) {
    knum_ctx_seed(at->ctx, 1);
    knum_ctx_set_strict(at->ctx, settings[at->setting].strict);
    knum_ctx_set_narrow(at->ctx, settings[at->setting].narrow);
}

/* Makes the flags that a call leaves a part of its answer, and undoes its changes. */
static answer finish(const trial *at, answer given) {
    if (has_signature(at->function, "set_flag"))
        given.results[1] = knum_from_i64(2 * knum_ctx_strict(at->ctx) + knum_ctx_narrow(at->ctx));
    if (at->changes_context) reset(at);
    return given;
}

static answer of_export(const trial *at, const exported *function) {
    return finish(at, function->call(at->ctx, at->args, at->count));
}

static answer of_entry(const trial *at, const knum_t *args) {
    answer given = {0};
    given.status = knum_apply(at->ctx, at->entry, args, at->count, given.results);
    return finish(at, given);
}

static void release(answer given) {
    knum_release(given.results[0]);
    knum_release(given.results[1]);
}

static bool same_value(knum_t a, knum_t b) {
    const char *first, *second;
    if (a == b) return true;
    if (knum_string_text(a, &first, NULL) != KNUM_OK) return knum_eqv(a, b) == 1;
    return knum_string_text(b, &second, NULL) == KNUM_OK && !strcmp(first, second);
}

/* Failures are alike here if their statuses are. */
static bool alike(answer a, answer b) {
    if (a.status != KNUM_OK || b.status != KNUM_OK) return a.status == b.status;
    return same_value(a.results[0], b.results[0]) && same_value(a.results[1], b.results[1]);
}

/* An error handle from the export must also have the entry's cause and blame. */
static bool identical(answer direct, answer listed) {
    for (int i = 0; direct.status != KNUM_OK && i < KNUM_MAX_RESULTS; i++)
        if (direct.results[i] && direct.results[i] != listed.results[i]) return false;
    return alike(direct, listed);
}

/* Whether the entry agrees, given the three ways in which one departs from its function. */
static bool agrees(const trial *at, answer direct, answer *listed) {
    knum_dialect dialect = settings[at->setting].dialect;
    const exported *function = at->function;
    int64_t index;

    /* T's ATAN2 takes x before y, so its blame is the other way round too. */
    if (!strcmp(function->name, "knum_atan2")) {
        *listed = of_entry(at, (knum_t[]){at->args[1], at->args[0]});
        return alike(direct, *listed);
    }
    *listed = of_entry(at, at->args);
    /* Outside Kernel, string->number answers bad text with #f. */
    if (direct.status == KNUM_ERR_SYNTAX && dialect != KNUM_DIALECT_KERNEL)
        return knum_to_bool(listed->results[0]) == 0;
    /* LispKit's fxbit-set? has no bits past the word. */
    if (dialect == KNUM_DIALECT_LISPKIT && !strcmp(function->name, "knum_fx_is_bit_set") &&
        knum_to_i64(at->args[1], &index) == KNUM_OK && index > 63)
        return listed->status == KNUM_ERR_DOMAIN;
    return identical(direct, *listed);
}

#define TEXT_SIZE 400

static void describe(knum_ctx *ctx, char *text, const knum_t *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char own[64] = "object";
        const char *value = own;
        if (knum_status_of(values[i]) != KNUM_OK)
            knum_error_message(values[i], NULL, own, sizeof own, NULL);
        else if (knum_to_bool(values[i]) >= 0) value = knum_to_bool(values[i]) ? "#t" : "#f";
        else if (knum_kind_of(values[i]) == KNUM_KIND_STRING)
            knum_string_text(values[i], &value, NULL);
        else if (values[i] != knum_object()) knum_format(ctx, values[i], 10, own, sizeof own, NULL);
        snprintf(text + strlen(text), TEXT_SIZE - strlen(text), " [%s]", value);
    }
}

/* Always a failure, since the two texts start differently. */
static void report_difference(const trial *at, answer direct, answer listed) {
    char what[TEXT_SIZE], gave[TEXT_SIZE], expected[TEXT_SIZE];
    snprintf(what, sizeof what, "%s against %s's %s, on", at->function->name,
             knum_dialect_name(settings[at->setting].dialect), knum_procedure_name(at->entry));
    describe(at->ctx, what, at->args, at->count);
    snprintf(gave, sizeof gave, "export: %s", knum_status_message(direct.status));
    describe(at->ctx, gave, direct.results, !!direct.results[0] + !!direct.results[1]);
    snprintf(expected, sizeof expected, "entry:  %s", knum_status_message(listed.status));
    describe(at->ctx, expected, listed.results, !!listed.results[0] + !!listed.results[1]);
    check_text(__FILE__, __LINE__, what, gave, expected);
}

/* The other exports of the signature that have so far answered as the one under test. */
typedef struct {
    const exported **items;
    size_t count;
} lookalikes;

static void tell_apart(const trial *at, answer direct, lookalikes *others) {
    for (size_t i = others->count; i-- > 0;) {
        answer other = of_export(at, others->items[i]);
        if (!alike(direct, other)) others->items[i] = others->items[--others->count];
        release(other);
    }
}

/* Reports only the first difference. Returns whether the entry takes any of the export's counts. */
static bool compare(trial *at, lookalikes *others) {
    const char *letters = at->function->operands;
    int least = *letters == '*' ? 0 : (int)strlen(letters);
    int most = *letters == '*' ? MAX_ARRAY : least;
    if (least < knum_procedure_min_args(at->entry)) least = knum_procedure_min_args(at->entry);
    if (most > knum_procedure_max_args(at->entry)) most = knum_procedure_max_args(at->entry);
    int differences = 0;
    for (at->count = least; (int)at->count <= most; at->count++) {
        for (size_t i = 0; choose_operands(letters, at->count, i, at->args); i++) {
            answer direct = of_export(at, at->function), listed;
            if (!agrees(at, direct, &listed) && differences++ == 0)
                report_difference(at, direct, listed);
            tell_apart(at, direct, others);
            release(direct);
            release(listed);
        }
    }
    return least <= most;
}

/* Each dialect's own entries and the unowned ones, if they have a function, once for each of its
 * settings. */
static struct owned {
    const knum_procedure *entry;
    const char *function;
    size_t setting;
    bool compared;
} * owned;
static size_t owned_count;
static knum_ctx *contexts[COUNT(settings)];

static void list_entries(void) {
    size_t count = 0;
    while (any_entry_at(NULL, count)) count++;
    owned = calloc(COUNT(settings) * count, sizeof *owned);
    if (!owned) abort();
    for (size_t setting = 0; setting < COUNT(settings); setting++) {
        knum_ctx *ctx = contexts[setting] = knum_ctx_new(settings[setting].dialect);
        /* Powers and shifts of the large operands are refused, not computed. */
        CHECK_INT(knum_ctx_set_max_bits(ctx, 2048), KNUM_OK);
        for (size_t i = 0; i < count; i++) {
            const knum_procedure *entry = any_entry_at(ctx, i);
            if (is_listed_under(ctx, entry) && strcmp(knum_procedure_function(entry), "knum_apply"))
                owned[owned_count++] =
                    (struct owned){entry, knum_procedure_function(entry), setting, false};
        }
    }
}

static void check_export(const exported *function) {
    lookalikes others = {calloc(export_count, sizeof *others.items), 0};
    if (!others.items) abort();
    for (const exported *other = exports; other < exports + export_count; other++)
        if (other != function && has_signature(other, function->signature))
            others.items[others.count++] = other;

    bool compared = false;
    bool changes_context = has_signature(function, "set_flag") || strstr(function->name, "random");
    for (struct owned *row = owned; row < owned + owned_count; row++) {
        if (strcmp(row->function, function->served_by)) continue;
        trial at = {function, row->entry, row->setting, contexts[row->setting], changes_context,
                    {0},      0};
        reset(&at);
        if (!compare(&at, &others)) continue;
        compared = true;
        row->compared |= !strcmp(row->function, function->name);
    }
    check_text(__FILE__, __LINE__, function->name, compared ? "an entry" : "no entry", "an entry");
    check_text(__FILE__, __LINE__, "an export that the operands cannot tell from the expected one",
               others.count ? others.items[0]->name : function->name, function->name);
    free(others.items);
}

/* R6RS's conditions fit no signature: each entry is its function with one status fixed. */
static void check_condition(struct owned *row) {
    static const knum_status statuses[] = {KNUM_ERR_NO_INFINITIES, KNUM_ERR_NO_NANS};
    knum_status own = statuses[strstr(knum_procedure_name(row->entry), "no-nans") != NULL];
    knum_ctx *ctx = contexts[row->setting];
    knum_t result;
    if (!strcmp(row->function, "knum_make_error")) {
        CHECK_INT(knum_apply(ctx, row->entry, NULL, 0, &result), KNUM_OK);
        CHECK(result == knum_make_error(own));
        row->compared = true;
    } else if (!strcmp(row->function, "knum_status_of")) {
        const knum_t objects[] = {knum_make_error(statuses[0]), knum_make_error(statuses[1]),
                                  knum_object(), num("+inf.0"), num("+nan.0")};
        for (size_t i = 0; i < COUNT(objects); i++) {
            CHECK_INT(knum_apply(ctx, row->entry, &objects[i], 1, &result), KNUM_OK);
            CHECK_INT(knum_to_bool(result), knum_status_of(objects[i]) == own);
        }
        row->compared = true;
    }
}

/* These take by name what their functions take as codes. */
static void check_format(struct owned *row) {
    knum_ctx *ctx = contexts[row->setting];
    knum_view views[2];
    knum_t args[3] = {num("-1/8"), knum_from_i64(2), knum_view_string(views, "floor", 5)};
    knum_t direct, listed;
    size_t count = 2;
    if (!strcmp(row->function, "knum_round_to_places")) {
        direct = knum_round_to_places(ctx, args[0], 2, KNUM_ROUNDING_FLOOR), count = 3;
    } else if (!strcmp(row->function, "knum_format_number")) {
        args[1] = knum_view_string(views, "%.1e", 4);
        direct = knum_format_to_text(ctx, args[0], "%.1e", 4, NULL);
    } else if (!strcmp(row->function, "knum_read_number")) {
        args[0] = knum_view_string(views, "0x.3", 4), args[1] = knum_view_string(views + 1, "c", 1);
        direct = knum_read_number(ctx, "0x.3", 4, KNUM_SYNTAX_C, NULL);
    } else {
        return;
    }
    CHECK_INT(knum_apply(ctx, row->entry, args, count, &listed), KNUM_OK);
    CHECK(same_value(direct, listed));
    knum_release(direct);
    knum_release(listed);
    row->compared = true;
}

void run_tests(void) {
    list_entries();
    for (size_t i = 0; i < export_count; i++) check_export(&exports[i]);
    for (struct owned *row = owned; row < owned + owned_count; row++) {
        check_condition(row);
        check_format(row);
        check_text(__FILE__, __LINE__, knum_procedure_name(row->entry),
                   row->compared ? row->function : "no export that it was compared with",
                   row->function);
    }
    for (size_t i = 0; i < COUNT(contexts); i++) knum_ctx_free(contexts[i]);
    free(owned);
}
