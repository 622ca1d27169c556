/* Calls any export that a table entry can stand for, on an array of handles. */
#ifndef EXPORTS_H
#define EXPORTS_H

#include <knum.h>
#include <stdbool.h>

/* What a call gave, as `knum_apply` would give it. A result that the call has no handle for, such
 * as a predicate's error, is zero. */
typedef struct {
    knum_status status;
    knum_t results[KNUM_MAX_RESULTS];
} answer;

typedef struct {
    /* `served_by` is the function that the entries name, if the export has none of its own. */
    const char *name, *served_by;
    /* A letter for each: h for any handle, w a word, d a double, b a boolean, s a string, r a
     * radix, p a padding and c a count. An array of handles is a single *. */
    const char *operands;
    /* The same for exports of one C type. */
    const char *signature;
    answer (*call)(knum_ctx *ctx, const knum_t *args, size_t count);
} exported;

extern const exported exports[];
extern const size_t export_count;

/* The rest of what works on integers. These have only a name, operands and a call, and give
 * the `hash_of` a text in its place. */
extern const exported host_calls[];
extern const size_t host_call_count;
uint64_t hash_of(const char *text);

const exported *export_named(const char *name);
bool has_signature(const exported *function, const char *signature);

/* As `knum_procedure_at`, but over every name that the dialect finds, listed or not. */
const knum_procedure *any_entry_at(knum_ctx *ctx, size_t index);

/* Whether the entry is the dialect's own, or is no dialect's and stands for one of the exports. */
bool is_listed_under(knum_ctx *ctx, const knum_procedure *entry);

/* Sets `args` to the combination of operands numbered `index`. False past the last. */
bool choose_operands(const char *letters, size_t count, size_t index, knum_t *args);

#endif
