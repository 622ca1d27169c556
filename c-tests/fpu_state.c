/* What must not depend on the floating-point state gives the same answers in every state: reading,
 * writing, classifying, comparing and rounding to integers, and exact results of exact arguments.
 */
#define _GNU_SOURCE
#include "check.h"
#include "exports.h"
#include <fenv.h>
#include <knum_inline.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifndef __wasi__
#include <signal.h>
#endif

/* In assembly, since a 32-bit C compiler need not use SSE where knum does. */
#if defined(__x86_64__) || defined(__i386__)
#define HAS_MXCSR
static uint32_t mxcsr(void) {
    uint32_t word;
    __asm__ __volatile__("stmxcsr %0" : "=m"(word));
    return word;
}

static void set_mxcsr(uint32_t word) { __asm__ __volatile__("ldmxcsr %0" : : "m"(word)); }
#endif

/* Rounding, and whether subnormals are flushed and every trap is on. */
static const struct {
    int rounding;
    bool flushing, trapping;
} states[] = {
#ifdef FE_DOWNWARD
    {FE_DOWNWARD, true, false},
    {FE_UPWARD, false, true},
    {FE_TOWARDZERO, true, true},
#endif
    {FE_TONEAREST, true, false},
};

/* All that controls arithmetic. */
static uint64_t controls(void) {
    uint64_t word = 0;
#if defined(HAS_MXCSR)
    word = mxcsr() & ~0x3fu;
#elif defined(__aarch64__)
    __asm__ __volatile__("mrs %0, fpcr" : "=r"(word));
#endif
    return word ^ (uint64_t)fegetround() << 32;
}

static uint64_t entered;

static void enter(size_t state) {
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(states[state].rounding);
#if defined(__GLIBC__) && defined(__i386__)
    /* A double returns in the x87, where the caller's own store of a subnormal would trap. */
    if (states[state].trapping) feenableexcept(FE_ALL_EXCEPT & ~FE_UNDERFLOW);
#elif defined(__GLIBC__)
    if (states[state].trapping) feenableexcept(FE_ALL_EXCEPT);
#endif
#if defined(HAS_MXCSR)
    if (states[state].flushing) set_mxcsr(mxcsr() | 0x8040);
    if (states[state].trapping) set_mxcsr(mxcsr() & ~0x1f80u);
#elif defined(__aarch64__)
    if (states[state].flushing)
        __asm__ __volatile__("msr fpcr, %0" : : "r"((controls() & UINT32_MAX) | 1 << 24));
#endif
    entered = controls();
}

/* Returns whether the calls left the state as they found it. */
static bool leave(void) {
    bool kept = controls() == entered;
    fesetenv(FE_DFL_ENV);
#ifdef HAS_MXCSR
    set_mxcsr(0x1f80);
#endif
    return kept;
}

/* Parts of the names of the functions that are independent on inexact arguments too. */
static bool takes_inexact(const char *name) {
    static const char *const parts[] = {"_is_",   "_eq",       "_ne$",     "_lt",       "_le",
                                        "_gt",    "_ge",       "floor",    "ceil",      "trunc",
                                        "round",  "knum_div$", "knum_mod", "knum_div0", "knum_div_",
                                        "exact$", "string",    "quotient", "to_flonum"};
    char marked[64];
    snprintf(marked, sizeof marked, "%s$", name);
    for (size_t i = 0; i < COUNT(parts); i++)
        if (strstr(marked, parts[i]) && !strstr(name, "make_inexact")) return true;
    return false;
}

static const char *const exact_sources[] = {"0",
                                            "1",
                                            "-1",
                                            "2",
                                            "27",
                                            "-8/27",
                                            "1/2",
                                            "9007199254740993",
                                            "(expt 7 60)",
                                            "(expt 10 -400)",
                                            "(expt 10 400)",
                                            "(expt 2 -1070)",
                                            "+i",
                                            "-3+4i"};
static const char *const double_sources[] = {
    "0.0", "-0.0", "2.6", "-2.5", "0.1", "1e-310", "-5e-324", "3.0", "1e300", "-inf.0", "+nan.0"};
static const char *const float_sources[] = {"(single 2.5)", "(single -1e-40)",
                                            "(to-precision 1/3 100)", "(to-precision +nan.0 64)"};
static const char *const word_sources[] = {"0", "3", "-7", "9223372036854775807"};
static const char *const text_sources[] = {
    "\"0.1\"",    "\"1e-310\"", "\"-1e23\"", "\"1e400\"",      "\"1e-400\"",
    "\"#i1/3\"",  "\"1@1\"",    "\"#e1.5\"", "\"1e-310+.3i\"", "\"9007199254740993.\"",
    "\"1.1|24\"", "\"#e4@0\""};

typedef struct {
    knum_t items[40];
    size_t count;
} pool;

static pool exacts, numbers, doubles, words, texts, radices, counts, booleans;

static void add(pool *to, knum_t x) { to->items[to->count++] = x; }

static void add_all(pool *to, const char *const *sources, size_t count) {
    for (size_t i = 0; i < count; i++) add(to, evaluated(KNUM_DIALECT_R7RS, sources[i]));
}

static void fill_pools(void) {
    /* A signalling NaN, in a handle, since the x87 would quieten one on its way there. */
    const uint64_t biased = UINT64_C(0x7ff0000000000001) + KNUM_FLONUM_BIAS;
    add_all(&exacts, exact_sources, COUNT(exact_sources));
    add(&exacts, knum_exact_infinity(-1));
    add_all(&doubles, double_sources, COUNT(double_sources));
    numbers = exacts;
    add_all(&numbers, double_sources, COUNT(double_sources));
    add(&numbers, (knum_t)(biased << KNUM_FLONUM_ROTATION | biased >> (64 - KNUM_FLONUM_ROTATION)));
    add_all(&numbers, float_sources, COUNT(float_sources));
    add(&numbers, num("1.0+1e-310i"));
    add(&numbers, evaluated(KNUM_DIALECT_KERNEL, "(make-inexact -1 1.0e-310 3/2)"));
    add_all(&words, word_sources, COUNT(word_sources));
    add_all(&texts, text_sources, COUNT(text_sources));
    add(&radices, num("10"));
    add(&radices, num("2"));
    add(&counts, num("3"));
    add(&booleans, knum_from_bool(0));
}

/* False past the last combination. With three or more handles, it takes every seventh. */
static bool choose(const char *letters, size_t count, bool inexact, size_t index, knum_t *args) {
    if (count > 2 && strchr("h*", *letters) && letters[1] != 'r') index *= count > 3 ? 97 : 7;
    for (size_t i = 0; i < count; i++) {
        const pool *const pools[] = {&doubles, &words,  &texts,   &radices,
                                     &counts,  &counts, &booleans};
        const char *const known = "dwsrpcb",
                          *letter = *letters == '*' ? NULL : strchr(known, letters[i]);
        const pool *from = letter ? pools[letter - known] : inexact ? &numbers : &exacts;
        args[i] = from->items[index % from->count];
        index /= from->count;
    }
    return index == 0;
}

static struct {
    const char *name;
    knum_ctx *ctx;
    knum_t args[5];
    size_t count;
} call;

static const char *described(void) {
    static char text[400];
    snprintf(text, sizeof text, "%s: %s", knum_dialect_name(knum_ctx_dialect(call.ctx)), call.name);
    for (size_t i = 0; i < call.count; i++) {
        char own[40] = "object";
        const char *shown = own;
        if (knum_string_text(call.args[i], &shown, NULL) != KNUM_OK)
            knum_format(NULL, call.args[i], 10, own, sizeof own, NULL);
        snprintf(text + strlen(text), sizeof text - strlen(text), " %s", shown);
    }
    return text;
}

#ifndef __wasi__
static void trapped(int number) {
    leave();
    printf("%s: signal %d\n", described(), number);
    exit(EXIT_FAILURE);
}
#endif

static bool same(knum_t a, knum_t b) {
    const char *first, *second;
    if (a == b) return true;
    if (knum_string_text(a, &first, NULL) != KNUM_OK) return knum_eqv(a, b) == 1;
    return knum_string_text(b, &second, NULL) == KNUM_OK && !strcmp(first, second);
}

/* By the export, or else by the entry. */
static answer ask(const exported *function, const knum_procedure *entry) {
    answer given = {0};
    knum_ctx_seed(call.ctx, 1);
    if (function) return function->call(call.ctx, call.args, call.count);
    given.status = knum_apply(call.ctx, entry, call.args, call.count, given.results);
    return given;
}

static void compare_states(const exported *function, const knum_procedure *entry) {
    answer expected = ask(function, entry);
    /* LispKit has no exact complex numbers, so the third of three meets an inexact one. */
    bool is_promised =
        call.count < 3 || knum_kind_of(expected.results[0]) != KNUM_KIND_INEXACT_COMPLEX;
    for (size_t state = 0; is_promised && state < COUNT(states); state++) {
        enter(state);
        answer given = ask(function, entry);
        bool alike = leave() && given.status == expected.status;
        for (int i = 0; i < KNUM_MAX_RESULTS; i++) {
            alike = alike && same(given.results[i], expected.results[i]);
            knum_release(given.results[i]);
        }
        check_int(__FILE__, __LINE__, alike ? call.name : described(), alike, true);
    }
    for (int i = 0; i < KNUM_MAX_RESULTS; i++) knum_release(expected.results[i]);
}

/* The export if this is the first context, and the dialect's own entries for it. */
static void check_export(const exported *function, size_t array_length, bool directly) {
    const char *letters = function->operands;
    if (*letters != '*' && array_length > 1) return;
    bool inexact = takes_inexact(function->name);
    if ((!inexact && strchr(letters, 'd')) || has_signature(function, "set_flag")) return;
    call.count = *letters == '*' ? array_length : strlen(letters);
    call.name = function->name;
    for (size_t i = 0; directly && choose(letters, call.count, inexact, i, call.args); i++)
        compare_states(function, NULL);
    for (size_t index = 0; index < knum_procedure_count(call.ctx); index++) {
        const knum_procedure *entry = knum_procedure_at(call.ctx, index);
        if (strcmp(knum_procedure_function(entry), function->served_by) ||
            !is_listed_under(call.ctx, entry))
            continue;
        call.name = knum_procedure_name(entry);
        for (size_t i = 0; choose(letters, call.count, inexact, i, call.args); i++)
            compare_states(NULL, entry);
    }
}

/* The entries that have no function: those on exact numbers, and those that classify doubles. */
static void check_entries_alone(void) {
    knum_ctx *ctx = call.ctx = knum_ctx_new(KNUM_DIALECT_R7RS_LARGE);
    knum_ctx_set_max_bits(ctx, 4096);
    for (size_t index = 0; index < knum_procedure_count(ctx); index++) {
        const knum_procedure *entry = knum_procedure_at(ctx, index);
        const char *name = call.name = knum_procedure_name(entry);
        bool is_on_doubles = !strncmp(name, "fl", 2);
        bool classifies =
            knum_procedure_result(entry) == KNUM_RESULT_BOOLEAN || !strcmp(name, "flsign-bit");
        if (strcmp(knum_procedure_function(entry), "knum_apply") || (is_on_doubles && !classifies))
            continue;
        call.count = (size_t)knum_procedure_min_args(entry);
        for (size_t i = 0; choose(is_on_doubles ? "dd" : "hhhh", call.count, false, i, call.args);
             i++)
            compare_states(NULL, entry);
    }
    knum_ctx_free(ctx);
}

/* What has no table entry, and the inline header. */
static void conversions_and_hashes(knum_t x, uint64_t facts[12]) {
    knum_t zero = knum_from_i64(0), copy;
    double nearest[2] = {0, 0};
    float single = 0;
    memset(facts, 0, 12 * sizeof *facts);
    knum_hash_eqv(x, &facts[0]);
    knum_hash_numeric(x, &facts[1]);
    facts[2] = (uint64_t)knum_to_f64(NULL, x, &nearest[0]);
    facts[3] = (uint64_t)(knum_to_f64)(NULL, x, &nearest[1]);
    memcpy(&facts[4], nearest, sizeof nearest);
    facts[6] = (uint64_t)knum_kind_of(x);
    facts[7] = (uint64_t)knum_eqv(x, copy = knum_retain(x));
    facts[8] = (uint64_t)knum_compare(NULL, x, numbers.items[exacts.count]);
    facts[9] = (uint64_t)(knum_compare)(NULL, x, zero);
    facts[10] = (uint64_t)knum_to_f32(NULL, x, &single);
    memcpy(&facts[11], &single, sizeof single);
    knum_release(copy);
}

/* The answers themselves, where the comparisons above only show that they do not change. */
static const example reported[] = {
    {"1e-310 (zero? 1e-310) (= (exact 5e-324) (expt 2 -1074))", "1e-310\n#f\n#t"},
    {"(round 2.6) (flround -2.5) (ceiling 5e-324) (floor -5e-324)", "3.0\n-2.0\n1.0\n-1.0"},
    {"0.1 0.3 1e23 (exact -5e-1)", "0.1\n0.3\n1e23\n-1/2"},
    {"(log 1 (expt 10 -400)) (log 8 2) (expt 27 2/3) (exact-integer-sqrt 17)", "0\n3\n9\n4 1"},
    {"(- (square (+ (expt 3 200000) 1)) (expt 3 400000) (* 2 (expt 3 200000)))", "1"},
    {"(expt 3 (expt 10 10))", "error: expt: result too large"},
    {"(format-number 5e-324 \"%.2e\") (format-number 0.1 \"%.20f\") (format-number 0.1)",
     "\"4.94e-324\"\n\"0.10000000000000000555\"\n\"0.1\""},
    {"(round-to-places 2.675 2) (round-to-places 1.26e-310 311)", "2.67\n1.3e-310"},
    {"(read-number \"0\" \"c\") (read-number \"0x1p-1074\" \"c\") (read-number \".3\" \"lua\")",
     "0.0\n5e-324\n0.3"},
    {"(single 1/3) (single 1e-45) (exact (single 16777219))", "0.33333334\n1e-45\n16777220"},
    {"(decode-float (sqrt (to-precision 2 100)))", "896364335596578238699711011639 -99"},
    {"(decode-float (/ (to-precision 1 100) 3))", "845100400152152934331135470251 -101"},
};

static const example cycles[] = {
    {"(+ . #0=(1 -1 . #0#)) (+ . #0=(0 . #0#)) (- 1 . #0=(1/3 . #0#))", "#real\n0\n#e-infinity"},
    {"(* 2 . #0=((expt 2 -1070) . #0#)) (* . #0=(-3 . #0#)) (/ 1 . #0=(4/3 . #0#))", "0\n#real\n0"},
};

void run_tests(void) {
#ifndef __wasi__
    signal(SIGFPE, trapped);
#else
    report_skipped("rounding modes, flushing and traps, which WebAssembly lacks");
#endif
    fill_pools();
    FOR_EACH_DIALECT (dialect) {
        call.ctx = knum_ctx_new(dialect);
        knum_ctx_set_max_bits(call.ctx, 4096);
        /* Kawa's flags stand in for those of any dialect. */
        knum_ctx_set_strict(call.ctx, dialect == KNUM_DIALECT_KAWA);
        knum_ctx_set_narrow(call.ctx, dialect == KNUM_DIALECT_KAWA);
        for (size_t i = 0; i < 3 * export_count; i++)
            check_export(&exports[i / 3], i % 3 + 1, dialect == 0);
        knum_ctx_free(call.ctx);
    }
    check_entries_alone();
    call.ctx = NULL;
    call.name = "conversions, hashes or examples on";
    call.count = 1;
    for (size_t state = 0; state < COUNT(states); state++) {
        for (size_t i = 0; i < numbers.count; i++) {
            uint64_t expected[12], given[12];
            conversions_and_hashes(call.args[0] = numbers.items[i], expected);
            enter(state);
            conversions_and_hashes(call.args[0], given);
            bool alike = leave() && !memcmp(given, expected, sizeof given);
            check_int(__FILE__, __LINE__, described(), alike, true);
        }
        enter(state);
        CHECK_EXAMPLES(KNUM_DIALECT_R7RS, reported);
        CHECK_EXAMPLES(KNUM_DIALECT_KERNEL, cycles);
        CHECK(leave());
    }
}
