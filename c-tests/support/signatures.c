/* For each signature, unboxes the operands, calls, and boxes the results. */
#include "exports.h"
#include <stdlib.h>
#include <string.h>

#define AS_OPERANDS(name, operands, result, parameters) operands,

const char *operands_of(signature of) {
    static const char *const operands[] = {SIGNATURES(AS_OPERANDS)};
    return operands[of];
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

/* These take the outputs by address, so the call can be their first argument. */
static answer handles(knum_status status, const knum_t *out) {
    return (answer){status, {out[0], out[1]}};
}

static answer words(knum_status status, const int64_t *out, int count) {
    answer boxed = {.status = status};
    for (int i = 0; status == KNUM_OK && i < count; i++) boxed.results[i] = knum_from_i64(out[i]);
    return boxed;
}

static answer flonums(knum_status status, const double *out, int count) {
    answer boxed = {.status = status};
    for (int i = 0; status == KNUM_OK && i < count; i++) boxed.results[i] = knum_from_f64(out[i]);
    return boxed;
}

static answer string(knum_status status, char **out) {
    if (status != KNUM_OK) return failure(status);
    knum_t copy = knum_make_string(*out, strlen(*out));
    knum_string_free(*out);
    return handle(copy);
}

/* `box` takes what the function returns, and then where it left its outputs. */
#define CASE(name, box, arguments) \
    case SIGNATURE_##name:         \
        return box(function->as.name arguments)
#define CASE_WITH_OUTPUTS(name, box, arguments, ...) \
    case SIGNATURE_##name: return box(function->as.name arguments, __VA_ARGS__)

answer call_export(const exported *function, knum_ctx *ctx, const knum_t *a, size_t count) {
    knum_t h[2] = {0};
    int64_t n[2] = {0};
    double x[2] = {0};
    char *s = NULL;
    switch (function->signature) {
        CASE(void_to_h, handle, ());
        CASE(h_to_h, handle, (ctx, a[0]));
        CASE(hh_to_h, handle, (ctx, a[0], a[1]));
        CASE(hhh_to_h, handle, (ctx, a[0], a[1], a[2]));
        CASE(hhhh_to_h, handle, (ctx, a[0], a[1], a[2], a[3]));
        CASE(array_to_h, handle, (ctx, a, count));
        CASE(h_to_b, truth, (ctx, a[0]));
        CASE(hh_to_b, truth, (ctx, a[0], a[1]));
        CASE(array_to_b, truth, (ctx, a, count));
        CASE(void_to_w, word, ());
        CASE(w_to_w, word, (w(a[0])));
        CASE(ww_to_w, word, (w(a[0]), w(a[1])));
        CASE(www_to_w, word, (w(a[0]), w(a[1]), w(a[2])));
        CASE(w_to_b, truth, (w(a[0])));
        CASE(ww_to_b, truth, (w(a[0]), w(a[1])));
        CASE(void_to_d, flonum, ());
        CASE(d_to_d, flonum, (d(a[0])));
        CASE(dd_to_d, flonum, (d(a[0]), d(a[1])));
        CASE(ddd_to_d, flonum, (d(a[0]), d(a[1]), d(a[2])));
        CASE(dw_to_d, flonum, (d(a[0]), w(a[1])));
        CASE(w_to_d, flonum, (w(a[0])));
        CASE(d_to_w, word, (d(a[0])));
        CASE(d_to_b, truth, (d(a[0])));
        CASE(dd_to_b, truth, (d(a[0]), d(a[1])));
        CASE(get_flag, truth, (ctx));
        CASE(set_flag, truth, (ctx, knum_to_bool(a[0])));
        CASE_WITH_OUTPUTS(h_to_hh, handles, (ctx, a[0], h, h + 1), h);
        CASE_WITH_OUTPUTS(hh_to_hh, handles, (ctx, a[0], a[1], h, h + 1), h);
        CASE_WITH_OUTPUTS(w_to_out, words, (w(a[0]), n), n, 1);
        CASE_WITH_OUTPUTS(ww_to_out, words, (w(a[0]), w(a[1]), n), n, 1);
        CASE_WITH_OUTPUTS(www_to_out, words, (w(a[0]), w(a[1]), w(a[2]), n), n, 1);
        CASE_WITH_OUTPUTS(wwww_to_out, words, (w(a[0]), w(a[1]), w(a[2]), w(a[3]), n), n, 1);
        CASE_WITH_OUTPUTS(ww_to_ww, words, (w(a[0]), w(a[1]), n, n + 1), n, 2);
        CASE_WITH_OUTPUTS(www_to_ww, words, (w(a[0]), w(a[1]), w(a[2]), n, n + 1), n, 2);
        CASE_WITH_OUTPUTS(dd_to_dd, flonums, (d(a[0]), d(a[1]), x, x + 1), x, 2);
        CASE_WITH_OUTPUTS(random_word, words, (ctx, n), n, 1);
        CASE_WITH_OUTPUTS(random_w, words, (ctx, w(a[0]), w(a[1]), n), n, 1);
        CASE_WITH_OUTPUTS(random_d, flonums, (ctx, d(a[0]), d(a[1]), x), x, 1);
        CASE_WITH_OUTPUTS(hr_to_s, string, (ctx, a[0], (uint32_t)w(a[1]), &s), &s);
        CASE_WITH_OUTPUTS(hrc_to_s, string, (ctx, a[0], (uint32_t)w(a[1]), (uint64_t)w(a[2]), &s),
                          &s);
        CASE_WITH_OUTPUTS(
            hrpcb_to_s, string,
            (ctx, a[0], (uint32_t)w(a[1]), w(a[2]), (uint64_t)w(a[3]), knum_to_bool(a[4]), &s), &s);
    case SIGNATURE_hh_to_hhh: {
        /* The entry has all but the first result. */
        knum_t first;
        knum_status status = function->as.hh_to_hhh(ctx, a[0], a[1], &first, h, h + 1);
        knum_release(first);
        return handles(status, h);
    }
    case SIGNATURE_sr_to_h: {
        const char *text;
        size_t len;
        if (knum_string_text(a[0], &text, &len) != KNUM_OK) break;
        return handle(function->as.sr_to_h(ctx, text, len, (uint32_t)w(a[1])));
    }
    }
    abort();
}
