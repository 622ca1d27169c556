/* A call may raise the floating-point exception flags, but clears none. */
#define _GNU_SOURCE
#include "check.h"
#include "exports.h"
#include <fenv.h>
#include <stdlib.h>
#include <string.h>

#ifdef FE_UPWARD
static const int roundings[] = {FE_TONEAREST, FE_UPWARD};

/* x86 has a set of flags in each of two units, which `fetestexcept` does not tell apart. */
#if defined(__x86_64__) || defined(__i386__)
static void raise_in_sse(void) {
    uint32_t word;
    __asm__ __volatile__("stmxcsr %0" : "=m"(word));
    word |= FE_ALL_EXCEPT;
    __asm__ __volatile__("ldmxcsr %0" : : "m"(word));
}

static void raise_in_x87(void) {
    uint32_t environment[7];
    __asm__ __volatile__("fnstenv %0" : "=m"(environment));
    environment[1] |= FE_ALL_EXCEPT;
    __asm__ __volatile__("fldenv %0" : : "m"(environment));
}

static void (*const raisers[])(void) = {raise_in_sse, raise_in_x87};
#else
static void raise_anywhere(void) { feraiseexcept(FE_ALL_EXCEPT); }

static void (*const raisers[])(void) = {raise_anywhere};
#endif

static void (*raise_all)(void);

/* Raises them again, so that one fault is reported once. */
static void check_flags(const char *name) {
    int raised = fetestexcept(FE_ALL_EXCEPT);
    check_int(__FILE__, __LINE__, name, raised, FE_ALL_EXCEPT);
    if (raised != FE_ALL_EXCEPT) raise_all();
}

#define KEEPS(call) ((void)(call), check_flags(#call))
#define KEEPS_MAKING(call) KEEPS(knum_release(call))

static void release_results(answer given) {
    for (int i = 0; i < KNUM_MAX_RESULTS; i++) knum_release(given.results[i]);
}

static void listed_export(knum_ctx *ctx, const exported *function) {
    const char *letters = function->operands;
    size_t count = *letters == '*' ? 2 : strlen(letters);
    knum_t args[5];
    if (has_signature(function, "set_flag")) ctx = NULL;
    for (size_t i = 0; choose_operands(letters, count, i, args); i += count > 1 ? 5 : 1) {
        release_results(function->call(ctx, args, count));
        check_flags(function->name);
    }
}

static void apply_entry(knum_ctx *ctx, const knum_procedure *entry) {
    const knum_t args[] = {num("2.5"), num("1/3"), num("3"), num("4"), num("5")};
    answer given = {0};
    KEEPS(knum_procedure_function(entry) && knum_procedure_is_own(ctx, entry));
    KEEPS(knum_procedure_max_args(entry) + knum_procedure_result(entry));
    KEEPS(knum_procedure_result_count(entry));
    knum_apply(ctx, entry, args, (size_t)knum_procedure_min_args(entry), given.results);
    release_results(given);
    check_flags(knum_procedure_name(entry));
}

/* From here on, the exports that no entry stands for. */
static void on_a_number(knum_ctx *ctx, knum_t x) {
    uint8_t bytes[100];
    char text[100];
    const uint64_t *limbs;
    const knum_t args[] = {x, x};
    knum_t acc = knum_retain(x), results[KNUM_MAX_RESULTS] = {0};
    size_t len = 0;
    int64_t word;
    uint64_t unsigned_word;
    double nearest;
    int negative;
    KEEPS(knum_add_assign(ctx, &acc, x) + knum_sub_assign(ctx, &acc, x));
    KEEPS(knum_mul_assign(ctx, &acc, x) + knum_increment(ctx, &acc) + knum_decrement(ctx, &acc));
    KEEPS_MAKING(knum_add_cyclic(ctx, args, 2, 1));
    KEEPS_MAKING(knum_sub_cyclic(ctx, args, 2, 1));
    KEEPS_MAKING(knum_mul_cyclic(ctx, args, 2, 1));
    KEEPS_MAKING(knum_divide_cyclic(ctx, args, 2, 1));
    KEEPS(knum_apply_cyclic(ctx, knum_procedure_find(ctx, "max", 3), args, 2, 1, results));
    KEEPS(knum_compare(ctx, x, acc) + knum_eqv(x, acc));
    KEEPS(knum_hash_eqv(x, &unsigned_word) + knum_hash_numeric(x, &unsigned_word));
    KEEPS(knum_heap_size(x) + knum_is_immediate(x) + knum_is_small(x) + knum_kind_of(x));
    KEEPS(knum_to_f64(ctx, x, &nearest) + knum_to_i64(x, &word) + knum_to_u64(x, &unsigned_word));
    KEEPS(knum_to_bool(x) + knum_limbs(x, &limbs, &len, &negative));
    KEEPS(knum_byte_length(x, 0, &len) + knum_to_bytes(x, bytes, sizeof bytes, 0));
    KEEPS(knum_serialize(x, bytes, sizeof bytes, &len));
    KEEPS_MAKING(knum_deserialize(ctx, bytes, len));
    KEEPS_MAKING(knum_from_bytes(ctx, bytes, len, 0));
    KEEPS(knum_format(ctx, x, 10, text, sizeof text, &len));
    KEEPS_MAKING(knum_from_string_prefix(ctx, text, len, 10, &len));
    KEEPS_MAKING(knum_integer_from_string(ctx, text, len, 10));
    KEEPS_MAKING(knum_to_text(ctx, x, 10));
    KEEPS_MAKING(knum_retain_in(ctx, x));
    if (!knum_take_f64(acc, &nearest) && !knum_take_i64(acc, 0, 99, &word)) knum_release(acc);
    KEEPS_MAKING(results[0]);
}

static void on_no_number(knum_ctx *ctx) {
    const uint64_t limbs[] = {1, 2};
    const char *shown;
    char text[100];
    knum_view view;
    knum_t error = knum_make_error(KNUM_ERR_RANGE);
    KEEPS(knum_error_argument(error) + knum_error_offset(error) + knum_error_condition(error));
    KEEPS(knum_error_message(error, NULL, text, sizeof text, NULL));
    KEEPS(knum_status_message(knum_status_of(error)) + knum_status_condition(KNUM_ERR_RANGE));
    KEEPS(knum_dialect_name(knum_ctx_dialect(ctx)) + knum_dialect_find("r7rs", 4));
    KEEPS(knum_ctx_last_error(ctx) && knum_ctx_max_bits(ctx) && knum_ctx_seed(ctx, 1));
    KEEPS(knum_exact_infinity(1) && knum_no_primary_value() && knum_undefined());
    KEEPS(knum_from_bool(1) && knum_object() && knum_version() && knum_version_number());
    KEEPS(knum_view_f64(&view, 1e300) && knum_view_i64(&view, INT64_MAX));
    KEEPS(knum_view_limbs(&view, limbs, 2, 0));
    KEEPS(knum_string_text(knum_view_string(&view, "1", 1), &shown, NULL));
    KEEPS_MAKING(knum_from_f64(1e300));
    KEEPS_MAKING(knum_from_f64_in(ctx, 1e300));
    KEEPS_MAKING(knum_from_i64(INT64_MAX));
    KEEPS_MAKING(knum_from_i64_in(ctx, INT64_MAX));
    KEEPS_MAKING(knum_from_u64(UINT64_MAX));
    KEEPS_MAKING(knum_from_u64_in(ctx, UINT64_MAX));
    KEEPS_MAKING(knum_make_string("1", 1));
    KEEPS_MAKING(knum_make_string_in(ctx, "1", 1));
}

static void every_export(void) {
    static const char *const numbers[] = {"7",     "0.1", "1e-310", "2/3", "18446744073709551621",
                                          "1.5+2i"};
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R6RS);
    KEEPS(knum_ctx_set_max_bits(ctx, 4096) + knum_ctx_set_bounds(ctx, 1));
    for (size_t i = 0; i < export_count; i++) listed_export(ctx, &exports[i]);
    for (size_t i = 0; i < COUNT(numbers); i++) on_a_number(ctx, num(numbers[i]));
    on_no_number(ctx);
    for (size_t i = 0; any_entry_at(ctx, i); i++) apply_entry(ctx, any_entry_at(ctx, i));
    KEEPS(knum_ctx_free(ctx));
}

/* What a callback does on its first call, and what it saw there. */
typedef struct {
    int calls, seen;
} visit;

static int interrupt(void *data) {
    visit *own = data;
    if (own->calls++ == 0) {
        own->seen = fetestexcept(FE_OVERFLOW);
        feraiseexcept(FE_DIVBYZERO);
    }
    return 0;
}

static void *allocate(void *data, void *block, size_t old_size, size_t new_size) {
    (void)old_size;
    interrupt(data);
    if (new_size > 0) return realloc(block, new_size);
    free(block);
    return NULL;
}

/* A complex power runs in the default state, and so do its callbacks. */
static void callback(bool allocates, int rounding, bool trapping) {
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    knum_t base = num("3+i"), exponent = num("1000000");
    visit own = {0};
    if (allocates) knum_ctx_set_allocator(ctx, allocate, &own);
    if (!allocates) knum_ctx_set_interrupt(ctx, interrupt, &own);
    fesetenv(FE_DFL_ENV);
    fesetround(rounding);
    feraiseexcept(FE_OVERFLOW);
#ifdef __GLIBC__
    if (trapping) feenableexcept(FE_DIVBYZERO);
#else
    (void)trapping;
#endif
    knum_t power = knum_expt(ctx, base, exponent);
    /* A trap that was left due would be taken here. */
    volatile long double half = 0.5L;
    half += half;
    int raised = fetestexcept(FE_OVERFLOW | FE_DIVBYZERO);
    fesetenv(FE_DFL_ENV);
    CHECK_INT(own.seen, FE_OVERFLOW);
    CHECK_INT(raised, FE_OVERFLOW | FE_DIVBYZERO);
    knum_release(power);
    knum_ctx_free(ctx);
}

static bool has_flags(void) {
    raisers[0]();
    return fetestexcept(FE_ALL_EXCEPT) == FE_ALL_EXCEPT;
}

static void check_all(void) {
    for (size_t i = 0; i < COUNT(roundings); i++) {
        for (size_t unit = 0; unit < COUNT(raisers); unit++) {
            fesetenv(FE_DFL_ENV);
            fesetround(roundings[i]);
            (raise_all = raisers[unit])();
            every_export();
        }
        for (int way = 0; way < 4; way++) callback(way % 2, roundings[i], way / 2);
    }
}
#else
static bool has_flags(void) { return false; }
static void check_all(void) {}
#endif

void run_tests(void) {
    if (has_flags()) {
        check_all();
    } else {
        /* As in WebAssembly, and under valgrind. */
        report_skipped("the exception flags, since none can be raised here");
        CHECK_INT(fetestexcept(FE_ALL_EXCEPT), 0);
    }
}
