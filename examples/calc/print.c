/* Results, as the dialect's `write` would print them. */
#include "calc.h"
#include <string.h>

static void print_string(knum_t string, FILE *out) {
    static const char special[] = "\n\t\r\\\"", letters[] = "ntr\\\"";
    const char *text = "";
    size_t len = 0;
    knum_string_text(string, &text, &len);
    putc('"', out);
    for (size_t index = 0; index < len; index++) {
        const char *escaped = memchr(special, text[index], sizeof special - 1);
        if (escaped) putc('\\', out);
        putc(escaped ? letters[escaped - special] : text[index], out);
    }
    putc('"', out);
}

static void print_other(knum_t value, FILE *out) {
    switch (knum_kind_of(value)) {
    case KNUM_KIND_BOOLEAN: fputs(knum_to_bool(value) ? "#t" : "#f", out); break;
    case KNUM_KIND_STRING: print_string(value, out); break;
    case KNUM_KIND_ERROR:
        fprintf(out, "#<condition: %s>", knum_status_message(knum_status_of(value)));
        break;
    default: fputs("#<object>", out);
    }
}

/* Through the table, since a build may have left the function out. */
static knum_t applied(knum_ctx *ctx, const char *name, knum_t x) {
    const knum_procedure *entry = knum_procedure_find(ctx, name, strlen(name));
    knum_t result = knum_make_error(KNUM_ERR_LEFT_OUT);
    if (entry) knum_apply(ctx, entry, &x, 1, &result);
    return result;
}

static knum_t formatted(interpreter *calc, knum_t x, const char *conversion) {
#ifdef KNUM_CALC_NO_FORMATS
    (void)calc, (void)x, (void)conversion;
    return knum_make_error(KNUM_ERR_LEFT_OUT);
#else
    knum_style style = {.rounding = (uint32_t)calc->rounding};
    return knum_format_to_text(calc->ctx, x, conversion, strlen(conversion), &style);
#endif
}

/* From the first digit that is not 0 to the last, before any exponent. None in an error. */
static size_t significant_digits(knum_t string) {
    const char *text = "";
    size_t seen = 0, count = 0;
    knum_string_text(string, &text, NULL);
    for (; *text && strchr("+-.0123456789", *text); text++) {
        if (*text > '0') count = ++seen;
        else if (*text == '0' && seen > 0) seen++;
    }
    return count;
}

/* A float that fewer digits identify has no more to tell: 0.1 stays 0.1, and a single is short. */
static knum_t text_to_digits(interpreter *calc, knum_t x) {
    char conversion[32];
    knum_t shortest = knum_to_text(calc->ctx, x, 10);
    if (significant_digits(shortest) <= calc->digits) return shortest;
    knum_release(shortest);
    snprintf(conversion, sizeof conversion, "%%#.%lug", calc->digits);
    return formatted(calc, x, conversion);
}

static knum_t real_text(interpreter *calc, knum_t x) {
    if (knum_is_finite(NULL, x) != 1) return knum_to_text(calc->ctx, x, 10);
    return *calc->conversion ? formatted(calc, x, calc->conversion) : text_to_digits(calc, x);
}

static bool is_complex(knum_kind kind) {
    return kind == KNUM_KIND_EXACT_COMPLEX || kind == KNUM_KIND_INEXACT_COMPLEX ||
           kind == KNUM_KIND_FLOAT_COMPLEX;
}

/* A number's text, or if it is rounded, that of each part. Each is a string or KNUM_NULL. */
static knum_status write_number(interpreter *calc, knum_t z, knum_t texts[2]) {
    bool is_rounded = *calc->conversion || (calc->digits && knum_is_exact(calc->ctx, z) == 0);
    if (!is_rounded) {
        texts[0] = knum_to_text(calc->ctx, z, 10);
    } else if (!is_complex(knum_kind_of(z))) {
        texts[0] = real_text(calc, z);
    } else {
        for (int index = 0; index < 2; index++) {
            knum_t part = applied(calc->ctx, index ? "imag-part" : "real-part", z);
            texts[index] = real_text(calc, part);
            knum_release(part);
        }
    }
    return knum_status_of(texts[texts[1] && knum_status_of(texts[0]) == KNUM_OK]);
}

static void print_number(const knum_t texts[2], FILE *out) {
    const char *first = "", *second;
    knum_string_text(texts[0], &first, NULL);
    fputs(first, out);
    if (texts[1] && knum_string_text(texts[1], &second, NULL) == KNUM_OK)
        fprintf(out, "%s%si", strchr("+-", *second) ? "" : "+", second);
}

bool print_values(interpreter *calc, const values *held, FILE *out, long line, failure *error) {
    /* Converting can fail or be interrupted, so it comes first and no line is left half printed. */
    knum_t texts[KNUM_MAX_RESULTS][2] = {{KNUM_NULL}};
    knum_status status = KNUM_OK;
    for (int index = 0; index < held->count && status == KNUM_OK; index++) {
        if (knum_is_number(calc->ctx, held->items[index]) == 1)
            status = write_number(calc, held->items[index], texts[index]);
    }
    for (int index = 0; index < held->count && status == KNUM_OK; index++) {
        fputs(index > 0 ? " " : held->is_list ? "(" : "", out);
        if (texts[index][0]) print_number(texts[index], out);
        else print_other(held->items[index], out);
        if (index == held->count - 1) fputs(held->is_list ? ")\n" : "\n", out);
    }
    for (int index = 0; index < 2 * held->count; index++) knum_release(texts[index / 2][index % 2]);
    return status == KNUM_OK || fail(error, line, "write: %s", knum_status_message(status));
}
