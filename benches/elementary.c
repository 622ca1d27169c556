/* Times the elementary functions of doubles against the C library's, through the exported calls.
 * Each figure is the least of many short batches, taken in turn and spread over the run. */
#define _POSIX_C_SOURCE 199309L
#include <knum.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

enum { BATCH = 4096, ROUNDS = 20, PASSES = 40 };
#define TARGET_RATIO 1.5

typedef struct {
    double least, greatest;
} range;

/* A row has the functions of one argument or those of two. */
typedef struct {
    const char *name;
    range first;
    double (*peer)(double), (*raw)(double);
    knum_t (*generic)(knum_ctx *, knum_t);
    range second;
    double (*peer2)(double, double), (*raw2)(double, double);
    knum_t (*generic2)(knum_ctx *, knum_t, knum_t);
} row;

static double log_base(double x, double base) { return log(x) / log(base); }
static double peer_fma(double x, double y) { return fma(x, y, x); }
static double raw_fma(double x, double y) { return knum_fl_fma(x, y, x); }

#define PART(label, f, ...) \
    { .name = label, .first = {__VA_ARGS__}, .peer = f, .raw = knum_fl_##f, .generic = knum_##f }
#define ONE(f, ...) PART(#f, f, __VA_ARGS__)
#define RAW(label, f, c, ...) \
    { .name = label, .first = {__VA_ARGS__}, .peer = c, .raw = knum_fl_##f }
#define TWO(f, c, ...) \
    { .name = #f, __VA_ARGS__, .peer2 = c, .raw2 = knum_fl_##f, .generic2 = knum_##f }

static const row rows[] = {
    ONE(exp, -20, 20),
    ONE(log, 0.001, 1000),
    ONE(sqrt, 0, 1000),
    ONE(sin, -10, 10),
    ONE(cos, -10, 10),
    PART("sin, huge", sin, 1e20, 1e22),
    ONE(tan, -10, 10),
    ONE(asin, -1, 1),
    ONE(acos, -1, 1),
    ONE(atan, -10, 10),
    ONE(sinh, -10, 10),
    ONE(cosh, -10, 10),
    ONE(tanh, -5, 5),
    ONE(asinh, -10, 10),
    ONE(acosh, 1, 20),
    ONE(atanh, -1, 1),
    TWO(atan2, atan2, .first = {-10, 10}, .second = {-10, 10}),
    TWO(expt, pow, .first = {0.01, 100}, .second = {-10, 10}),
    TWO(log_base, log_base, .first = {0.001, 1000}, .second = {1.5, 20}),
    ONE(expm1, -5, 5),
    PART("expm1, tiny", expm1, -1e-9, 1e-9),
    ONE(log1p, -0.9, 10),
    PART("log1p, tiny", log1p, -1e-9, 1e-9),
    ONE(log2, 0.001, 1000),
    ONE(log10, 0.001, 1000),
    ONE(cbrt, -1000, 1000),
    TWO(hypot, hypot, .first = {-10, 10}, .second = {-10, 10}),
    {.name = "fma", .first = {-10, 10}, .second = {-10, 10}, .peer2 = peer_fma, .raw2 = raw_fma},
    RAW("erf", erf, erf, -3, 3),
    RAW("erfc", erfc, erfc, -2, 10),
    RAW("gamma", gamma, tgamma, 0.1, 30),
    RAW("gamma, < 0", gamma, tgamma, -30, 0),
    RAW("lgamma", lgamma, lgamma, 0.1, 100),
    RAW("lgamma, < 10", lgamma, lgamma, 0.1, 10),
    RAW("lgamma, < 0", lgamma, lgamma, -30, 0),
};

static double xs[BATCH], ys[BATCH], doubles[BATCH];
static knum_t x_handles[BATCH], y_handles[BATCH], handles[BATCH];

/* Each pass starts it again, so that the least time is not that of the easiest arguments. */
static uint64_t state;

static double draw(range from) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return from.least + (from.greatest - from.least) * ldexp((double)(state >> 11), -53);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

/* Nanoseconds a call. */
static double time_doubles(double (*one)(double), double (*two)(double, double)) {
    double start = now();
    for (int i = 0; i < BATCH; i++) doubles[i] = one ? one(xs[i]) : two(xs[i], ys[i]);
    return (now() - start) / BATCH;
}

/* NaN for a function that takes only raw doubles. */
static double time_handles(const row *f) {
    if (!f->generic && !f->generic2) return NAN;
    double start = now();
    for (int i = 0; i < BATCH; i++)
        handles[i] = f->generic ? f->generic(NULL, x_handles[i])
                                : f->generic2(NULL, x_handles[i], y_handles[i]);
    double elapsed = now() - start;
    for (int i = 0; i < BATCH; i++) knum_release(handles[i]);
    return elapsed / BATCH;
}

typedef struct {
    double peer, raw, generic;
} times;

static void lower(times *best, const row *f) {
    for (int i = 0; i < BATCH; i++) {
        x_handles[i] = knum_from_f64(xs[i] = draw(f->first));
        y_handles[i] = knum_from_f64(ys[i] = draw(f->second));
    }
    for (int round = 0; round < ROUNDS; round++) {
        best->peer = fmin(best->peer, time_doubles(f->peer, f->peer2));
        best->raw = fmin(best->raw, time_doubles(f->raw, f->raw2));
        best->generic = fmin(best->generic, time_handles(f));
    }
    for (int i = 0; i < BATCH; i++) {
        knum_release(x_handles[i]);
        knum_release(y_handles[i]);
    }
}

static void print(const char *name, times best) {
    printf("%-12s %8.1f", name, best.peer);
    if (isnan(best.generic)) printf(" %8s", "-");
    else printf(" %8.2f", best.generic / best.peer);
    printf(" %8.2f", best.raw / best.peer);
    puts(fmax(best.raw, best.generic) > TARGET_RATIO * best.peer ? "  over the target" : "");
}

int main(void) {
    enum { ROWS = sizeof rows / sizeof *rows };
    times best[ROWS];
    for (int i = 0; i < ROWS; i++) best[i] = (times){NAN, NAN, NAN};
    for (int pass = 0; pass < PASSES; pass++) {
        state = 1;
        for (int i = 0; i < ROWS; i++) lower(&best[i], &rows[i]);
    }
    printf("Elementary functions of doubles: time over libm's (target %.1f)\n", TARGET_RATIO);
    printf("%-12s %8s %8s %8s\n", "function", "libm ns", "handle", "raw");
    for (int i = 0; i < ROWS; i++) print(rows[i].name, best[i]);
    return 0;
}
