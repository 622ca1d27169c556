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

bool print_values(knum_ctx *ctx, const values *held, FILE *out, long line, failure *error) {
    /* Converting can fail or be interrupted, so it comes first and no line is left half printed. */
    char *numbers[KNUM_MAX_RESULTS] = {0};
    knum_status status = KNUM_OK;
    for (int index = 0; index < held->count && status == KNUM_OK; index++) {
        if (knum_is_number(ctx, held->items[index]) == 1) {
            status = knum_to_string(ctx, held->items[index], 10, &numbers[index]);
        }
    }
    for (int index = 0; index < held->count && status == KNUM_OK; index++) {
        fputs(index > 0 ? " " : held->is_list ? "(" : "", out);
        if (numbers[index]) fputs(numbers[index], out);
        else print_other(held->items[index], out);
        if (index == held->count - 1) fputs(held->is_list ? ")\n" : "\n", out);
    }
    for (int index = 0; index < held->count; index++) knum_string_free(numbers[index]);
    return status == KNUM_OK || fail(error, line, "write: %s", knum_status_message(status));
}
