/* How long a host can wait for control, on operands of 100 million bits.
 *
 *     knum-latency [SECONDS [ROW]]
 *
 * For each operation it prints the longest stretch without a call of the interrupt callback, and
 * for each result past the size limit the time to refuse it. The callback stops an operation after
 * SECONDS. ROW picks the rows that contain it. Times are the thread's processor time. */
#include <knum.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { BITS = 100000000, LIST_LENGTH = 1000000, GAP_TARGET_MS = 100, REFUSAL_TARGET_MS = 10 };

/* A name, then the call that makes it. `a`, `b` and `c` are random, and `n` is their length. */
static const char *const operands[] = {
    "-a - a",           "a+1 + a 1",
    "ab * a b",         "short bit-field b 0 20000",
    "a/3 / a 3",        "3/b / 3 b",
    "a+1/a / a+1 a",    "1/b / b",
    "b+1/b + 1 1/b",    "a+bi make-rectangular a b",
    "huge expt 10 30",  "n+8 + n 8",
    "n/3 quotient n 3", "n/25 quotient n 25",
    "n*n * n n",        "odd bitwise-ior b 1",
};

static const char *const operations[] = {
    "+ a b",
    "* a b",
    "* a short",
    "* a 12345",
    "floor/ ab c",
    "floor/ a short",
    "floor/ -a 12345",
    "gcd a b",
    "exact-integer-sqrt a",
    "expt-mod a b c",
    "expt-mod a b ab",
    "expt-mod a b 12345",
    "extended-gcd a b",
    "jacobi a odd",
    "exact-integer-root a 3",
    "integer-log a 3",
    "prime? odd",
    "next-prime a",
    "factorial n/25",
    "binomial n n/3",
    "binomial n*n n/25",
    "binomial huge n/25",
    "expt 3 n/3",
    "expt 2+i n/3",
    "expt a 1/3",
    "+ a/3 3/b",
    "< a+1/a b+1/b",
    "round a+1/a",
    "inexact a+1/a",
    "rationalize a+1/a 1/b",
    "* a+bi a+bi",
    "/ 1.5+2i a+bi",
    "sqrt a+bi",
    "log a+1/a",
    "log a b",
    "sin a",
    "expt a+1/a 0.5",
    "arithmetic-shift -a n",
    "bitwise-if -a b c",
    "bitwise-rotate-bit-field -a 1 n 12345",
    "bitwise-reverse-bit-field -a 1 n",
    "bitwise-copy-bit-field -a 1 n b",
    "random -a b",
    "number->string a",
    "number->string a 2",
    "number->string a+bi 2",
    "format a 2",
    "pad 1.5 n",
    "ternary 0.1 n/3",
    "string->number decimal",
    "string->number binary 2",
    "string->number inexact",
    "string->number exact",
    "string->number zeros",
    "string->number complex 2",
    "import n",
    "+ a ...",
    "* 3 ...",
    "max a+1/a ...",
};

/* Under a limit of `n` bits. */
static const char *const refusals[] = {
    "expt 2 n",
    "expt 2/3 huge",
    "factorial n",
    "binomial huge n/25",
    "expt a+bi 2",
    "expt a+bi -2",
    "* a b",
    "/ a/3 3/b",
    "* a+bi a+bi",
    "arithmetic-shift a 1",
    "bitwise-bit-field -a 0 huge",
    "bitwise-copy-bit-field -a 9 huge b",
    "bitwise-reverse-bit-field -a 9 huge",
    "bitwise-rotate-bit-field -a 9 huge n",
    "string->number power",
    "pad 1 n",
    "ternary 0.1 n",
    "import n+8",
};

static knum_ctx *ctx;
static uint8_t *bytes;
static struct {
    char name[16];
    knum_t value;
} variables[32];
static size_t variable_count;
static double started, last_poll, longest_gap, allowed_ms;

static double now_ms(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec;
}

static int poll(void *unused) {
    (void)unused;
    double now = now_ms();
    if (now - last_poll > longest_gap) longest_gap = now - last_poll;
    last_poll = now;
    return now - started > allowed_ms;
}

static void require(bool condition, const char *what) {
    if (condition) return;
    fprintf(stderr, "knum-latency: unexpected outcome of %s\n", what);
    exit(2);
}

static void define(const char *name, knum_t value) {
    require(knum_status_of(value) == KNUM_OK && variable_count < COUNT(variables), name);
    sscanf(name, "%15s", variables[variable_count].name);
    variables[variable_count++].value = value;
}

static void define_digits(const char *name, const char *prefix, char digit, size_t count,
                          const char *suffix) {
    char *text = malloc(strlen(prefix) + count + strlen(suffix) + 1);
    require(text, name);
    strcpy((char *)memset(stpcpy(text, prefix), digit, count) + count, suffix);
    define(name, knum_make_string(text, strlen(text)));
    free(text);
}

/* A variable, or a literal that is never released. */
static knum_t operand(const char *word) {
    for (size_t i = 0; i < variable_count; i++)
        if (!strcmp(variables[i].name, word)) return variables[i].value;
    return knum_from_string(NULL, word, strlen(word), 10);
}

/* The operations that have no entry in R7RS's table. */
static knum_t call_directly(const char *name, knum_t x, knum_t last) {
    static char buffer[BITS + 1];
    int64_t n = 0;
    char *text = NULL;
    knum_to_i64(last, &n);
    if (!strcmp(name, "import")) return knum_from_bytes(ctx, bytes, n / 8, KNUM_BYTES_BIG_ENDIAN);
    knum_status status = !strcmp(name, "pad") ? knum_to_string_padded(ctx, x, 10, n, 0, 0, &text)
                         : !strcmp(name, "ternary")
                             ? knum_to_string_padded(ctx, x, 3, 0, n, 0, &text)
                             : knum_format(ctx, x, n, buffer, sizeof buffer, NULL);
    knum_string_free(text);
    return status == KNUM_OK ? knum_object() : knum_make_error(status);
}

/* Makes and times a call. "..." stands for a million small arguments. */
static knum_t run(const char *row) {
    static knum_t args[LIST_LENGTH];
    char words[64];
    const char *name = strtok(strcpy(words, row), " ");
    size_t count = 0;
    for (const char *word; (word = strtok(NULL, " "));) {
        if (strcmp(word, "...")) args[count++] = operand(word);
        else
            for (; count < LIST_LENGTH; count++) args[count] = knum_from_i64(1 + count % 3);
    }
    const knum_procedure *entry = knum_procedure_find(ctx, name, strlen(name));
    knum_t results[KNUM_MAX_RESULTS] = {NULL, NULL};
    longest_gap = 0;
    started = last_poll = now_ms();
    if (entry) knum_apply(ctx, entry, args, count, results);
    else results[0] = call_directly(name, args[0], args[count - 1]);
    poll(NULL);
    knum_release(results[1]);
    return results[0];
}

static void define_operands(void) {
    require((bytes = malloc(BITS / 8 + 1)), "malloc");
    for (const char *name = "a\0b\0c\0"; *name; name += 2) {
        for (size_t i = 0; i <= BITS / 8; i++) bytes[i] = (uint8_t)(rand() >> 8);
        bytes[0] |= 0x80;
        define(name, knum_from_bytes(ctx, bytes, BITS / 8, KNUM_BYTES_BIG_ENDIAN));
    }
    define("n", knum_from_i64(BITS));
    for (size_t i = 0; i < COUNT(operands); i++)
        define(operands[i], run(strchr(operands[i], ' ') + 1));
    define_digits("decimal", "", '7', BITS / 10 * 3, "");
    define_digits("inexact", "0.", '7', BITS / 10 * 3, "");
    define_digits("exact", "#e0.", '7', BITS / 10 * 3, "");
    define_digits("binary", "", '1', BITS, "");
    define_digits("zeros", "#e1.", '0', BITS, "");
    define_digits("complex", "+", '1', BITS, "i");
    define_digits("power", "#e1e", '9', 11, "");
}

/* Returns whether every row met the target. */
static bool table(const char *const rows[], size_t count, bool refused, const char *filter) {
    const int target = refused ? REFUSAL_TARGET_MS : GAP_TARGET_MS;
    double worst = 0;
    printf("%-42s %10s %10s\n", refused ? "refusal" : "operation", "total ms", "longest gap");
    for (size_t i = 0; i < count; i++) {
        if (!strstr(rows[i], filter)) continue;
        knum_t result = run(rows[i]);
        /* string->number refuses by giving false. */
        bool declined = refused && knum_to_bool(result) == 0;
        knum_status status = declined ? KNUM_ERR_TOO_LARGE : knum_status_of(result);
        bool stopped = status == KNUM_ERR_INTERRUPTED;
        require(stopped || status == (refused ? KNUM_ERR_TOO_LARGE : KNUM_OK), rows[i]);
        double total = last_poll - started, figure = refused ? total : longest_gap;
        printf("%-42s %10.2f %10.2f%s%s\n", rows[i], total, longest_gap, stopped ? "  stopped" : "",
               figure > target ? "  MISS" : "");
        fflush(stdout);
        if (figure > worst) worst = figure;
        knum_release(result);
    }
    printf("worst: %.2f ms, target %d ms\n\n", worst, target);
    return worst <= target;
}

int main(int argc, char **argv) {
    const char *filter = argc > 2 ? argv[2] : "";
    require((ctx = knum_ctx_new(KNUM_DIALECT_R7RS)), "knum_ctx_new");
    define_operands();
    allowed_ms = 1e3 * (argc > 1 ? atof(argv[1]) : 60);
    knum_ctx_set_interrupt(ctx, poll, NULL);
    bool prompt = table(operations, COUNT(operations), false, filter);
    knum_ctx_set_max_bits(ctx, BITS);
    return !(table(refusals, COUNT(refusals), true, filter) && prompt);
}
