/* Calls any export that a table entry can stand for, on an array of handles. */
#ifndef EXPORTS_H
#define EXPORTS_H

#include <knum.h>
#include <stdbool.h>

/* Each signature's name, operands, result type and parameters. The operands are h for any handle,
 * w a word, d a double, b a boolean, s a string, r a radix, p a padding and c a count, or * for an
 * array of handles. A name gives the operands, then the results. */
#define SIGNATURES(X)                                                                           \
    X(void_to_h, "", knum_t, (void))                                                            \
    X(h_to_h, "h", knum_t, (knum_ctx *, knum_t))                                                \
    X(hh_to_h, "hh", knum_t, (knum_ctx *, knum_t, knum_t))                                      \
    X(hhh_to_h, "hhh", knum_t, (knum_ctx *, knum_t, knum_t, knum_t))                            \
    X(hhhh_to_h, "hhhh", knum_t, (knum_ctx *, knum_t, knum_t, knum_t, knum_t))                  \
    X(array_to_h, "*", knum_t, (knum_ctx *, const knum_t *, size_t))                            \
    X(h_to_hh, "h", knum_status, (knum_ctx *, knum_t, knum_t *, knum_t *))                      \
    X(hh_to_hh, "hh", knum_status, (knum_ctx *, knum_t, knum_t, knum_t *, knum_t *))            \
    X(hh_to_hhh, "hh", knum_status, (knum_ctx *, knum_t, knum_t, knum_t *, knum_t *, knum_t *)) \
    X(h_to_b, "h", int, (knum_ctx *, knum_t))                                                   \
    X(hh_to_b, "hh", int, (knum_ctx *, knum_t, knum_t))                                         \
    X(array_to_b, "*", int, (knum_ctx *, const knum_t *, size_t))                               \
    X(void_to_w, "", int64_t, (void))                                                           \
    X(w_to_w, "w", int64_t, (int64_t))                                                          \
    X(ww_to_w, "ww", int64_t, (int64_t, int64_t))                                               \
    X(www_to_w, "www", int64_t, (int64_t, int64_t, int64_t))                                    \
    X(w_to_b, "w", int, (int64_t))                                                              \
    X(ww_to_b, "ww", int, (int64_t, int64_t))                                                   \
    X(w_to_out, "w", knum_status, (int64_t, int64_t *))                                         \
    X(ww_to_out, "ww", knum_status, (int64_t, int64_t, int64_t *))                              \
    X(www_to_out, "www", knum_status, (int64_t, int64_t, int64_t, int64_t *))                   \
    X(wwww_to_out, "wwww", knum_status, (int64_t, int64_t, int64_t, int64_t, int64_t *))        \
    X(ww_to_ww, "ww", knum_status, (int64_t, int64_t, int64_t *, int64_t *))                    \
    X(www_to_ww, "www", knum_status, (int64_t, int64_t, int64_t, int64_t *, int64_t *))         \
    X(void_to_d, "", double, (void))                                                            \
    X(d_to_d, "d", double, (double))                                                            \
    X(dd_to_d, "dd", double, (double, double))                                                  \
    X(ddd_to_d, "ddd", double, (double, double, double))                                        \
    X(dw_to_d, "dw", double, (double, int64_t))                                                 \
    X(w_to_d, "w", double, (int64_t))                                                           \
    X(d_to_w, "d", int64_t, (double))                                                           \
    X(d_to_b, "d", int, (double))                                                               \
    X(dd_to_b, "dd", int, (double, double))                                                     \
    X(dd_to_dd, "dd", knum_status, (double, double, double *, double *))                        \
    X(random_word, "", knum_status, (knum_ctx *, int64_t *))                                    \
    X(random_w, "ww", knum_status, (knum_ctx *, int64_t, int64_t, int64_t *))                   \
    X(random_d, "dd", knum_status, (knum_ctx *, double, double, double *))                      \
    X(get_flag, "", int, (knum_ctx *))                                                          \
    X(set_flag, "b", int, (knum_ctx *, int))                                                    \
    X(sr_to_h, "sr", knum_t, (knum_ctx *, const char *, size_t, uint32_t))                      \
    X(hr_to_s, "hr", knum_status, (knum_ctx *, knum_t, uint32_t, char **))                      \
    X(hrc_to_s, "hrc", knum_status, (knum_ctx *, knum_t, uint32_t, uint64_t, char **))          \
    X(hrpcb_to_s, "hrpcb", knum_status,                                                         \
      (knum_ctx *, knum_t, uint32_t, int64_t, uint64_t, int, char **))

#define AS_CONSTANT(name, operands, result, parameters) SIGNATURE_##name,
#define AS_MEMBER(name, operands, result, parameters) result(*name) parameters;

typedef enum { SIGNATURES(AS_CONSTANT) } signature;

typedef struct {
    /* `served_by` is the function that the entries name, if the export has none of its own. */
    const char *name, *served_by;
    signature signature;
    union {
        SIGNATURES(AS_MEMBER)
    } as;
} exported;

/* The compiler checks that the function has the signature. */
#define EXPORT_LIKE(served_by, signature, function)                             \
    {                                                                           \
#function, #served_by, SIGNATURE_##signature, { .signature = function } \
    }
#define EXPORT(signature, function) EXPORT_LIKE(function, signature, function)

extern const exported exports[];
extern const size_t export_count;

/* What a call gave, as `knum_apply` would give it. A result that the call has no handle for, such
 * as a predicate's error, is zero. */
typedef struct {
    knum_status status;
    knum_t results[KNUM_MAX_RESULTS];
} answer;

/* Whether the entry is the dialect's own, or is no dialect's and stands for one of the exports. */
bool is_listed_under(knum_ctx *ctx, const knum_procedure *entry);

const char *operands_of(signature of);

/* Sets `args` to the combination of operands numbered `index`. False past the last. */
bool choose_operands(const char *letters, size_t count, size_t index, knum_t *args);

answer call_export(const exported *function, knum_ctx *ctx, const knum_t *args, size_t count);

#endif
