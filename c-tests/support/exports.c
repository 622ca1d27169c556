/* For each export, a function that unboxes the operands, calls it, and boxes the results. */
#include "exports.h"
#include "check.h"
#include <stdlib.h>
#include <string.h>

/* An operand of the wrong type is the test's own mistake. */
static int64_t w(knum_t operand) {
    int64_t word;
    if (knum_to_i64(operand, &word) != KNUM_OK) abort();
    return word;
}

static double d(knum_t operand) {
    double x;
    if (knum_to_f64(NULL, operand, &x) != KNUM_OK) abort();
    return x;
}

static answer failure(knum_status status) { return (answer){.status = status}; }
static answer handle(knum_t x) { return (answer){knum_status_of(x), {x}}; }
static answer word(int64_t n) { return handle(knum_from_i64(n)); }
static answer flonum(double x) { return handle(knum_from_f64(x)); }

/* Anything above 1 stays a number, and so matches no boolean. */
static answer truth(int answer) {
    return answer < 0   ? failure(answer)
           : answer > 1 ? word(answer)
                        : handle(knum_from_bool(answer));
}

/* Where a call leaves each result, by its letter. */
typedef struct {
    knum_t h[3];
    int64_t w[2];
    double d[2];
    char *s;
} outputs;

/* These take the outputs by address, so the call can be their first argument. Of three handles, an
 * entry has the last two. */
static answer stored(knum_status status, const char *letters, const outputs *out) {
    answer boxed = {.status = status};
    size_t skipped = strlen(letters) > KNUM_MAX_RESULTS;
    if (skipped) knum_release(out->h[0]);
    for (size_t i = skipped; letters[i]; i++) {
        if (letters[i] == 'h') boxed.results[i - skipped] = out->h[i];
        else if (status != KNUM_OK) break;
        else if (letters[i] == 'w') boxed.results[i] = knum_from_i64(out->w[i]);
        else boxed.results[i] = knum_from_f64(out->d[i]);
    }
    return boxed;
}

static answer string(knum_status status, const outputs *out) {
    if (status != KNUM_OK) return failure(status);
    knum_t copy = knum_make_string(out->s, strlen(out->s));
    knum_string_free(out->s);
    return handle(copy);
}

static answer read_text(knum_ctx *ctx, const knum_t *a) {
    const char *text;
    size_t len;
    if (knum_string_text(a[0], &text, &len) != KNUM_OK) abort();
    return handle(knum_from_string(ctx, text, len, (uint32_t)w(a[1])));
}

/* The exports that are not generated. */
#define BY_HAND                                                                                    \
    EXPORT(knum_ctx_strict, knum_ctx_strict, "", "get_flag", truth(knum_ctx_strict(ctx)))          \
    EXPORT(knum_ctx_narrow, knum_ctx_narrow, "", "get_flag", truth(knum_ctx_narrow(ctx)))          \
    EXPORT(knum_ctx_set_strict, knum_ctx_set_strict, "b", "set_flag",                              \
           truth(knum_ctx_set_strict(ctx, knum_to_bool(a[0]))))                                    \
    EXPORT(knum_ctx_set_narrow, knum_ctx_set_narrow, "b", "set_flag",                              \
           truth(knum_ctx_set_narrow(ctx, knum_to_bool(a[0]))))                                    \
    EXPORT(knum_to_precision, knum_to_precision, "hc", "hc_to_h",                                  \
           handle(knum_to_precision(ctx, a[0], (uint64_t)w(a[1]))))                                \
    EXPORT(knum_from_string, knum_from_string, "sr", "sr_to_h", read_text(ctx, a))                 \
    EXPORT(knum_to_string, knum_to_string, "hr", "hr_to_s",                                        \
           string(knum_to_string(ctx, a[0], (uint32_t)w(a[1]), &out.s), &out))                     \
    EXPORT(                                                                                        \
        knum_to_string_with_width, knum_to_string_with_width, "hrc", "hrc_to_s",                   \
        string(knum_to_string_with_width(ctx, a[0], (uint32_t)w(a[1]), (uint64_t)w(a[2]), &out.s), \
               &out))                                                                              \
    EXPORT(knum_to_string_padded, knum_to_string_padded, "hrpcb", "hrpcb_to_s",                    \
           string(knum_to_string_padded(ctx, a[0], (uint32_t)w(a[1]), w(a[2]), (uint64_t)w(a[3]),  \
                                        knum_to_bool(a[4]), &out.s),                               \
                  &out))

#define EXPORT(name, served_by, operands, signature, call)                    \
    static answer call_##name(knum_ctx *ctx, const knum_t *a, size_t count) { \
        outputs out = {0};                                                    \
        (void)ctx, (void)a, (void)count, (void)out;                           \
        return call;                                                          \
    }
BY_HAND
#include "../generated/exports.inc"
#undef EXPORT

#define EXPORT(name, served_by, operands, signature, call) \
    {#name, #served_by, operands, signature, call_##name},
const exported exports[] = {
#include "../generated/exports.inc"
    BY_HAND};

const size_t export_count = COUNT(exports);

const exported *export_named(const char *name) {
    for (size_t i = 0; i < export_count; i++)
        if (!strcmp(exports[i].name, name)) return &exports[i];
    return NULL;
}

bool has_signature(const exported *function, const char *signature) {
    return !strcmp(function->signature, signature);
}

const knum_procedure *any_entry_at(knum_ctx *ctx, size_t index) {
    /* There a dialect may lack a name that another has. */
    if (!is_whole_build()) return knum_procedure_at(ctx, index);
    knum_ctx *all = knum_ctx_new(KNUM_DIALECT_R7RS_LARGE);
    const char *name = knum_procedure_name(knum_procedure_at(all, index));
    knum_ctx_free(all);
    return name ? knum_procedure_find(ctx, name, strlen(name)) : NULL;
}

bool is_listed_under(knum_ctx *ctx, const knum_procedure *entry) {
    if (knum_procedure_is_own(ctx, entry)) return true;
    /* The equivalences take strings and objects, as their function does not. */
    bool is_listed = strcmp(knum_procedure_function(entry), "knum_eqv") != 0;
    for (knum_dialect dialect = 0; is_listed && knum_dialect_name(dialect); dialect++) {
        knum_ctx *other = knum_ctx_new(dialect);
        is_listed = !knum_procedure_is_own(other, entry);
        knum_ctx_free(other);
    }
    return is_listed;
}
