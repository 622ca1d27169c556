/* Every name that means something: listing them, and finding those nearest to a misspelling. */
#include "calc.h"
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_NAME 48
#define MOST_SUGGESTIONS 3

const knum_procedure *find_entry(interpreter *calc, const char *name) {
    char lower[LONGEST_NAME];
    size_t len = strlen(name);
    if (len > sizeof lower) return NULL;
    for (size_t index = 0; index < len; index++)
        lower[index] = (char)tolower((unsigned char)name[index]);
    return knum_procedure_find(calc->ctx, lower, len);
}

static void each_name(interpreter *calc, bool with_values, name_visitor visit, void *data) {
    if (with_values) each_variable(calc, visit, data);
    /* Only one dialect lists every name that the others find. */
    knum_ctx *all = knum_ctx_new(KNUM_DIALECT_R7RS_LARGE);
    knum_ctx *listings[] = {all, calc->ctx};
    for (int own = 0; own < 2; own++) {
        for (size_t index = 0; index < knum_procedure_count(listings[own]); index++) {
            const char *name = knum_procedure_name(knum_procedure_at(listings[own], index));
            const knum_procedure *entry = find_entry(calc, name);
            /* In a build with CHAPTERS, either dialect may lack a name that the other has. */
            if (!entry || (own && knum_procedure_find(all, name, strlen(name)))) continue;
            if (with_values || knum_procedure_result(entry) != KNUM_RESULT_CONSTANT)
                visit(name, data);
        }
    }
    knum_ctx_free(all);
    for (const keyword *word = keywords; word->name; word++) visit(word->name, data);
}

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static bool starts_with(const char *name, const char *start) {
    while (*start && same_letter(*name, *start)) name++, start++;
    return !*start;
}

static bool contains(const char *name, const char *word) {
    while (*name && !starts_with(name, word)) name++;
    return starts_with(name, word);
}

typedef struct {
    const char *word;
    const char **names; /* NULL while they are only counted */
    size_t count;
} listing;

static void list_if_matching(const char *name, void *data) {
    listing *found = data;
    if (!contains(name, found->word)) return;
    if (found->names) found->names[found->count] = name;
    found->count++;
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

bool print_names(interpreter *calc, const char *word, size_t width, FILE *out, long line,
                 failure *error) {
    listing found = {.word = word};
    each_name(calc, true, list_if_matching, &found);
    if (found.count == 0) {
        fail(error, line, "%.60s: no name contains it", word);
        hint_at_other_name(calc, word, true, error);
        return false;
    }
    if (!(found.names = malloc(found.count * sizeof *found.names)))
        return out_of_memory(error, line);
    found.count = 0;
    each_name(calc, true, list_if_matching, &found);
    qsort(found.names, found.count, sizeof *found.names, by_name);
    for (size_t index = 0, column = 0; index < found.count; index++) {
        const char *name = found.names[index];
        /* A variable may have a procedure's name. */
        if (index > 0 && !strcmp(name, found.names[index - 1])) continue;
        bool fits = column + strlen(name) < width;
        if (index > 0) putc(fits ? ' ' : '\n', out);
        column = (fits ? column : 0) + strlen(name) + 1;
        fputs(name, out);
    }
    putc('\n', out);
    free(found.names);
    return true;
}

static int least(int a, int b) { return a < b ? a : b; }

/* Insertions, deletions, changes and swaps of neighbours: the optimal string alignment distance. */
static int count_edits(const char *a, int a_len, const char *b, int b_len) {
    int rows[3][LONGEST_NAME + 1];
    for (int j = 0; j <= b_len; j++) rows[0][j] = j;
    for (int i = 1; i <= a_len; i++) {
        int *row = rows[i % 3], *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (int j = 1; j <= b_len; j++) {
            int changed = above[j - 1] + !same_letter(a[i - 1], b[j - 1]);
            row[j] = least(changed, least(above[j], row[j - 1]) + 1);
            bool swapped = i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                           same_letter(a[i - 2], b[j - 1]);
            if (swapped) row[j] = least(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[a_len % 3][b_len];
}

/* Lower is nearer, and INT_MAX is too far. The shortest completion of what was typed ranks behind
 * one edit and ahead of two. */
static int remoteness(const char *typed, const char *name) {
    if (strlen(typed) > LONGEST_NAME || strlen(name) > LONGEST_NAME) return INT_MAX;
    int typed_len = (int)strlen(typed), name_len = (int)strlen(name);
    /* Any short name is an edit or two from many others. */
    int allowed = typed_len < 3 ? 0 : typed_len < 7 ? 1 : 2;
    int edits = count_edits(typed, typed_len, name, name_len);
    int rank = edits <= allowed ? edits * LONGEST_NAME : INT_MAX;
    bool completes = allowed > 0 && starts_with(name, typed);
    return completes ? least(rank, LONGEST_NAME + name_len - typed_len - 1) : rank;
}

typedef struct {
    const char *typed, *names[MOST_SUGGESTIONS];
    int count, remoteness;
} suggestions;

static void keep_if_nearest(const char *name, void *data) {
    suggestions *best = data;
    int rank = remoteness(best->typed, name);
    if (rank == INT_MAX || rank > best->remoteness) return;
    if (rank < best->remoteness) best->count = 0;
    best->remoteness = rank;
    for (int index = 0; index < best->count; index++) {
        if (!strcmp(best->names[index], name)) return;
    }
    if (best->count < MOST_SUGGESTIONS) best->names[best->count++] = name;
}

bool hint_at_spelling(interpreter *calc, const char *typed, bool with_values, failure *error) {
    suggestions best = {.typed = typed, .remoteness = INT_MAX};
    each_name(calc, with_values, keep_if_nearest, &best);
    /* No question mark, which would read as part of a predicate's name. */
    const char **names = best.names;
    switch (best.count) {
    case 0: return false;
    case 1: return hint(error, "try %s", names[0]);
    case 2: return hint(error, "try %s or %s", names[0], names[1]);
    default: return hint(error, "try %s, %s or %s", names[0], names[1], names[2]);
    }
}
