/* `knum-survey [TEXT...]` times the rows whose "entry/arguments kind" contains any TEXT, and prints
 * the worst first. A row's knum is the call that a host would write with the inline header, and
 * its table is knum_apply. Each peer's answer is checked against knum's. With `--local` first, the
 * numbers' counts are not atomic. */
#include "survey.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define BATCH_SECONDS 0.001
#define ROUNDS 7
/* Larger results are refused, which leaves out the rows that would only time a huge product. */
#define MAX_BITS (1 << 21)
#define MOST_ARGUMENTS 4

typedef struct {
    char label[64];
    const char *kind, *peer;
    double ours, table, theirs;
} row;

static const char *const peers[SIDES] = {
    [GUILE] = "libguile", [INTEGERS] = "GMP", [WORDS] = "GMP",
    [RATIONALS] = "GMP",  [MPFR] = "MPFR",    [LIBC] = "glibc"};

knum_ctx *context;
static char **filters;
static row *rows;
static size_t row_count;

static const knum_procedure *entry;
static knum_t table_arguments[POOL][MOST_ARGUMENTS];
static size_t table_count;

static void through_table(size_t count) {
    bool two = knum_procedure_result_count(entry) == 2;
    for (size_t step = 0; step < count; step++) {
        knum_t results[KNUM_MAX_RESULTS];
        knum_apply(context, entry, table_arguments[step & pool_mask], table_count, results);
        knum_release_in(context, results[0]);
        if (two) knum_release_in(context, results[1]);
    }
}

/* Whether the entry answers for the whole pool, with counts of bits from argument `drawn` on. */
static bool table_takes(size_t count, size_t drawn) {
    static const int64_t counts[MOST_ARGUMENTS] = {0, 1, 20, 1};
    bool answers = true;
    table_count = count;
    for (size_t i = 0; answers && i <= pool_mask; i++) {
        knum_t results[KNUM_MAX_RESULTS] = {KNUM_NULL, KNUM_NULL};
        for (size_t place = 0; place < count; place++) {
            table_arguments[i][place] =
                place < drawn ? arguments[i][place > 0] : knum_from_i64(counts[place]);
        }
        answers = knum_apply(context, entry, table_arguments[i], count, results) == KNUM_OK;
        knum_release(results[0]), knum_release(results[1]);
    }
    return answers;
}

static SCM run_once(void *side) { return (*(work *)side)(1), SCM_BOOL_T; }
static SCM on_throw(void *data, SCM key, SCM args) {
    return (void)data, (void)key, (void)args, SCM_BOOL_F;
}

/* The side's answer for the first operands, or KNUM_NULL. False if libguile refuses them. */
static bool answer_of(work side, knum_t *result) {
    checking = true, answer = KNUM_NULL;
    bool answered = scm_is_true(scm_internal_catch(SCM_BOOL_T, run_once, &side, on_throw, NULL));
    checking = false, *result = answer;
    return answered;
}

/* The peers round less well than knum, so inexact answers need only be close. */
static bool are_alike(knum_t ours, knum_t theirs) {
    double gap = 1, size = 0;
    if (!ours || !theirs || ours == theirs || knum_eqv(ours, theirs) == 1) return true;
    if (knum_is_exact(NULL, ours) != knum_is_exact(NULL, theirs)) return false;
    knum_t difference = knum_sub(NULL, ours, theirs);
    knum_t sizes[2] = {knum_magnitude(NULL, difference), knum_magnitude(NULL, ours)};
    knum_to_f64(NULL, sizes[0], &gap), knum_to_f64(NULL, sizes[1], &size);
    knum_release(difference), knum_release(sizes[0]), knum_release(sizes[1]);
    return knum_is_inexact(NULL, ours) == 1 && gap <= 1e-9 * size;
}

/* Whether the side has the operands in its own form. libguile would first round an exact argument
 * of a transcendental function, which is other work, so there the peer is MPFR. */
static bool suits(const operation *op, int side, knum_t ours) {
    const peer_forms *a = &forms[0][0], *b = &forms[0][op->arity - 1];
    bool unrounded = (a->is_exact && !a->is_double) || (b->is_exact && !b->is_double);
    bool transcendental = op->sides[MPFR] && unrounded && knum_is_inexact(NULL, ours) == 1;
    switch (side) {
    case GUILE: return !transcendental && (a->is_real || !a->is_exact);
    case INTEGERS: return a->is_integer && b->is_integer;
    case WORDS: return a->is_integer && b->is_word;
    case RATIONALS: return a->is_rational && b->is_rational;
    case LIBC: return a->is_real && !a->is_exact;
    default: return transcendental && a->is_real && b->is_real;
    }
}

/* Drops the peers that lack the operands, or that give another answer and so do other work. */
static void keep_peers(const operation *op, const char *label, work sides[SIDES]) {
    knum_t ours, theirs;
    answer_of(sides[DIRECT], &ours);
    for (int side = GUILE; side < SIDES; side++) {
        if (!sides[side] || !suits(op, side, ours) || !answer_of(sides[side], &theirs)) {
            sides[side] = NULL;
            continue;
        }
        if (!are_alike(ours, theirs)) {
            fprintf(stderr, "%s: %s gives another answer, and is left out\n", label, peers[side]);
            sides[side] = NULL;
        }
        knum_release(theirs);
    }
    knum_release(ours);
}

static bool is_wanted(const char *label) {
    bool wanted = !*filters;
    for (char **filter = filters; *filter; filter++) wanted |= strstr(label, *filter) != NULL;
    return wanted;
}

static bool same_recipe(recipe a, recipe b) { return a.shape == b.shape && a.bits == b.bits; }

/* Whether an earlier kind gave the same operands. */
static bool repeats(const kind *later, const operation *op) {
    for (const kind *earlier = kinds; earlier < later; earlier++) {
        bool first_alone = op->arity < 2 || op->need == COUNTED;
        if (op->arity == 0 || (first_alone && same_recipe(earlier->first, later->first)))
            return true;
    }
    return false;
}

static void survey(const operation *op) {
    for (const kind *kind = kinds; kind < kinds + kind_count; kind++) {
        row row = {.kind = kind->name};
        work sides[SIDES];
        double best[SIDES];
        size_t arity = (size_t)op->arity;
        snprintf(row.label, sizeof row.label, "%s/%d %s", op->name, op->arity, kind->name);
        if (!is_wanted(row.label) || repeats(kind, op) || !draw_operands(kind, op->need)) continue;
        if (entry && !table_takes(arity, arity) && (op->sides[DIRECT] || !table_takes(arity, 1)))
            continue;
        memcpy(sides, op->sides, sizeof sides);
        sides[TABLE] = entry ? through_table : NULL;
        if (op->need == SPELLED) sides[LIBC] = read_by_strtod;
        if (sides[DIRECT]) keep_peers(op, row.label, sides);
        best_times(sides, SIDES, (schedule){BATCH_SECONDS, sides[DIRECT] ? ROUNDS : 1, 0}, best);
        row.table = best[TABLE];
        row.ours = sides[DIRECT] ? best[DIRECT] : row.table;
        for (int side = GUILE; side < SIDES; side++) {
            if (sides[side] && (!row.peer || best[side] < row.theirs))
                row.peer = peers[side], row.theirs = best[side];
        }
        rows = realloc(rows, ++row_count * sizeof *rows);
        rows[row_count - 1] = row;
    }
}

/* Only R7RS-large lists every name that the context finds. */
static const knum_procedure *entry_at(size_t index) {
    static knum_ctx *all;
    if (!all) all = knum_ctx_new(KNUM_DIALECT_R7RS_LARGE);
    const char *name = knum_procedure_name(knum_procedure_at(all, index));
    return name ? knum_procedure_find(context, name, strlen(name)) : NULL;
}

/* Whether an entry for the same C function has been timed already. */
static bool is_synonym(size_t index) {
    const char *function = knum_procedure_function(entry_at(index));
    if (!strcmp(function, "knum_apply")) return false;
    for (size_t i = 0; i < operation_count + index; i++) {
        const char *name = operations[i % operation_count].name;
        const knum_procedure *earlier = i < operation_count
                                            ? knum_procedure_find(context, name, strlen(name))
                                            : entry_at(i - operation_count);
        if (earlier && !strcmp(knum_procedure_function(earlier), function)) return true;
    }
    return false;
}

/* These would take hours on the longest operands. knum-bench times them on shorter ones. */
static bool is_too_slow(const char *name) {
    return !strcmp(name, "expt-mod") || !strcmp(name, "modulo-expt") || !strcmp(name, "prime?") ||
           !strcmp(name, "next-prime");
}

/* Rows with a peer come first, by their ratios, and then the others by their times. */
static int worse_first(const void *left, const void *right) {
    const row *a = left, *b = right;
    double x = a->peer ? a->ours / a->theirs : -1 / a->ours;
    double y = b->peer ? b->ours / b->theirs : -1 / b->ours;
    return (x < y) - (x > y);
}

static void print_rows(void) {
    double log_sum = 0, compared = 0, slower = 0;
    qsort(rows, row_count, sizeof *rows, worse_first);
    printf("entry/arguments kind | knum, ns | table, ns | best peer, ns | peer | ratio\n");
    for (const row *row = rows; row < rows + row_count; row++) {
        printf("%-42s | %11.2f | %11.2f", row->label, row->ours, row->table);
        if (row->peer) {
            double ratio = row->ours / row->theirs;
            printf(" | %11.2f | %-8s | %.3f", row->theirs, row->peer, ratio);
            log_sum += log(ratio), compared++, slower += ratio > 1.25;
        }
        printf("\n");
    }
    if (compared > 0)
        printf("Over %.0f rows with a peer: geometric mean %.2f, and %.0f over 1.25\n", compared,
               exp(log_sum / compared), slower);
}

int main(int argc, char **argv) {
    filters = argv + (argc > 0);
    scm_init_guile();
    context = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_ctx_set_max_bits(context, MAX_BITS);
    if (*filters && !strcmp(*filters, "--local")) knum_ctx_set_atomic(context, 0), filters++;
    for (const operation *op = operations; op < operations + operation_count; op++) {
        entry = knum_procedure_find(context, op->name, strlen(op->name));
        survey(op);
    }
    for (size_t index = 0; (entry = entry_at(index)); index++) {
        int arity = knum_procedure_min_args(entry);
        if (arity < 2 && knum_procedure_max_args(entry) >= 2) arity = 2;
        if (is_synonym(index) || is_too_slow(knum_procedure_name(entry))) continue;
        survey(&(operation){knum_procedure_name(entry), arity, ANY, {0}});
    }
    print_rows();
    return 0;
}
