/* Times writing and reading doubles against the C library's snprintf and strtod. Both sides start
 * or end with a C double, and must give the same answers. An argument picks rows by their names. */
#include "peers/timing.h"
#include <knum_inline.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* So many that no branch predictor learns them. */
enum { SAMPLES = 1 << 14, ROOM = 400 };

static const schedule rounds = {.batch_seconds = 0.004, .least_rounds = 15, .least_seconds = 0.1};
static knum_ctx *ctx;
static double values[SAMPLES];
static char texts[SAMPLES][32], written[ROOM];
static size_t lengths[SAMPLES], template_len;
static const char *template, *only = "";
static int digit_count;
static volatile double sink;

static uint64_t random_word(void) {
    static uint64_t state = 1;
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static double unit(void) { return (double)(random_word() >> 11) * 0x1p-53; }
static double prices(void) { return (double)(random_word() % 10000000) / 100; }
static double counts(void) { return (double)(random_word() % 1000); }
static double spread(void) { return (unit() - 0.5) * pow(10, (double)(random_word() % 21) - 10); }
static double any_size(void) { return ldexp(1 + unit(), (int)(random_word() % 2046) - 1022); }

static const struct {
    const char *name;
    double (*draw)(void);
} kinds[] = {{"0 to 1", unit},
             {"prices", prices},
             {"whole, to 1,000", counts},
             {"1e-10 to 1e10", spread},
             {"any size", any_size}};

static void write_with_knum(size_t index) {
    knum_view view;
    knum_format_number(ctx, knum_view_f64(&view, values[index]), template, template_len, NULL,
                       written, ROOM, NULL);
}

static void write_with_libc(size_t index) { snprintf(written, ROOM, template, values[index]); }

static void digits_with_knum(size_t index) {
    knum_view view;
    int64_t exponent;
    knum_to_digits(ctx, knum_view_f64(&view, values[index]), 10, KNUM_DIGITS_SIGNIFICANT,
                   digit_count, KNUM_ROUNDING_HALF_EVEN, written, ROOM, NULL, &exponent);
}

static double read_with_knum(size_t index) {
    double x = NAN;
    knum_take_f64(knum_read_number(ctx, texts[index], lengths[index], KNUM_SYNTAX_C, NULL), &x);
    return x;
}

#define EACH(name, statement)                         \
    static void name(size_t count) {                  \
        for (size_t done = 0; done < count; done++) { \
            size_t index = done % SAMPLES;            \
            statement;                                \
        }                                             \
    }
EACH(knum_writes, write_with_knum(index))
EACH(knum_gives_digits, digits_with_knum(index))
EACH(libc_writes, write_with_libc(index))
EACH(knum_reads, sink = read_with_knum(index))
EACH(libc_reads, sink = strtod(texts[index], NULL))

static void require(int agrees, const char *row, double x) {
    if (agrees) return;
    fprintf(stderr, "%s: the answers differ for %a\n", row, x);
    exit(1);
}

static void cell(work knum, work libc) {
    double best[2];
    best_times((work[]){knum, libc}, 2, rounds, best);
    printf(" %.2f (%.0f) |", best[0] / best[1], best[0]);
}

static void check_writing(const char *row) {
    char expected[ROOM];
    for (size_t index = 0; index < SAMPLES; index++) {
        write_with_libc(index);
        strcpy(expected, written);
        write_with_knum(index);
        require(!strcmp(expected, written), row, values[index]);
    }
}

static void make_texts(const char *row) {
    for (size_t index = 0; index < SAMPLES; index++) {
        lengths[index] = (size_t)snprintf(texts[index], sizeof *texts, template, values[index]);
        require(read_with_knum(index) == strtod(texts[index], NULL), row, values[index]);
    }
}

static void row(const char *action, const char *conversion) {
    char name[60];
    snprintf(name, sizeof name, "%s `%s`", action, conversion);
    if (!strstr(name, only)) return;
    template = conversion, template_len = strlen(conversion),
    digit_count = atoi(conversion + 2) + 1;
    printf("| %s |", name);
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++) {
        for (size_t index = 0; index < SAMPLES; index++) values[index] = kinds[kind].draw();
        if (*action == 'r') make_texts(name), cell(knum_reads, libc_reads);
        else
            check_writing(name),
                cell(*action == 'w' ? knum_writes : knum_gives_digits, libc_writes);
    }
    puts("");
}

int main(int argc, char **argv) {
    static const char *const written_as[] = {"%.2f", "%.6f", "%.17f", "%.1e",    "%.6e",  "%.16e",
                                             "%.2g", "%g",   "%.17g", "%+12.3f", "%.40e", "%a"};
    static const char *const digits_of[] = {"%.1e", "%.5e", "%.16e"};
    static const char *const read_from[] = {"%.2g", "%g", "%.15g", "%.17g", "%.18e", "%a"};
    if (argc > 1) only = argv[1];
    if (!(ctx = knum_ctx_new(KNUM_DIALECT_R7RS))) return 1;
    printf("| Over the C library's time (ns) |");
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++)
        printf(" %s |", kinds[kind].name);
    puts("\n| --- | ---: | ---: | ---: | ---: | ---: |");
    for (size_t at = 0; at < sizeof written_as / sizeof *written_as; at++)
        row("write", written_as[at]);
    for (size_t at = 0; at < sizeof digits_of / sizeof *digits_of; at++)
        row("digits of", digits_of[at]);
    for (size_t at = 0; at < sizeof read_from / sizeof *read_from; at++) row("read", read_from[at]);
    knum_ctx_free(ctx);
    return 0;
}
