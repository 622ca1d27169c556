/* Seeded calls of the exports on integers, in every dialect and under several size limits. Each
 * keeps to the limit, and is made again with one allocation refused and with one interrupt.
 *
 * With KNUM_TRANSCRIPT set there are more calls, and each prints its answer for .ci/small, which
 * compares builds. tests/robustness/ goes further, but cannot reach a build without Rust's `std`.
 */
#include "check.h"
#include "exports.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_ARGS 4
#define LINE_SIZE 300
#define PICK(array) array[below(COUNT(array))]

static uint64_t state;

/* Knuth's MMIX generator. */
static uint32_t below(uint32_t bound) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(state >> 33) % bound;
}

/* Random limbs, or the runs of zeros and ones that carries go through. */
static knum_t integer_of(uint32_t bits, bool has_runs) {
    size_t top = (bits - 1) / 64;
    uint64_t *limbs = malloc((top + 1) * sizeof *limbs), run = 0;
    knum_view view;
    for (size_t i = 0; i <= top; i++) {
        if (below(1 + bits / 128) == 0) run = ~run;
        limbs[i] = has_runs ? run : state ^ state >> 32;
    }
    limbs[top] = (limbs[top] | UINT64_C(1) << 63) >> (63 - (bits - 1) % 64);
    knum_t n = knum_retain(knum_view_limbs(&view, limbs, top + 1, below(3) == 0));
    CHECK_INT(knum_status_of(n), KNUM_OK);
    free(limbs);
    return n;
}

static knum_t any_integer(uint32_t limit) {
    bool has_runs = below(2);
    switch (below(10)) {
    case 0:
    case 1: return knum_from_i64((int)below(7) - 2);
    case 2: return knum_from_i64((int)below(200) - 60);
    case 3: return knum_from_i64(below(limit + 2));
    case 4: return integer_of(62 + below(4), has_runs);
    case 5: return integer_of(limit >> below(2), has_runs);
    case 6: return integer_of(1 + below(200), has_runs);
    default: return integer_of(1 + below(limit), has_runs);
    }
}

typedef struct {
    const exported *function;
    knum_dialect dialect;
    uint32_t limit;
    knum_t args[MAX_ARGS];
    size_t count;
} call;

static call any_call(const exported *function) {
    static const uint32_t limits[] = {64, 100, 1000, 8000, 40000};
    static const uint32_t radices[] = {10, 10, 10, 10, 16, 2, 8, 3, 36, 37};
    const knum_t strangers[] = {KNUM_NULL, knum_object(), knum_make_error(KNUM_ERR_RANGE)};
    const char *letters = function->operands;
    call made = {function, (knum_dialect)below(7), 0, {0}, strlen(letters)};
    if (made.dialect > KNUM_DIALECT_T) made.dialect = KNUM_DIALECT_R7RS_LARGE;
    made.limit = PICK(limits);
    if (*letters == '*') made.count = below(MAX_ARGS + 1), letters = "hhhh";
    for (size_t i = 0; i < made.count; i++) {
        if (letters[i] == 'r') made.args[i] = knum_from_i64(PICK(radices));
        else made.args[i] = below(50) ? any_integer(made.limit) : PICK(strangers);
    }
    /* So that some divisions are exact. */
    if (!strncmp(letters, "hh", 2) && made.count > 1 && below(4) == 0)
        knum_mul_assign(NULL, &made.args[0], made.args[1]);
    return made;
}

static bool is_integer(knum_t x) {
    return knum_kind_of(x) == KNUM_KIND_FIXNUM || knum_kind_of(x) == KNUM_KIND_BIGNUM;
}

static bool is_past(knum_t x, uint32_t limit) {
    if (!is_integer(x)) return false;
    knum_t magnitude = knum_abs(NULL, x), bits = knum_integer_length(NULL, magnitude);
    knum_release(magnitude);
    return knum_gt(NULL, bits, knum_from_i64(limit)) == 1;
}

/* The host's side of one call. Requests and polls count from 1, so that 0 names none. */
typedef struct {
    long refused_request, stopping_poll, requests, polls;
    size_t held;
    knum_status status;
    char answer[LINE_SIZE];
} trial;

static void *allocate(void *data, void *block, size_t old_size, size_t new_size) {
    trial *host = data;
    if (new_size > 0 && ++host->requests == host->refused_request) return NULL;
    host->held += new_size - old_size;
    return new_size > 0 ? realloc(block, new_size) : (free(block), NULL);
}

static int should_stop(void *data) {
    trial *host = data;
    return ++host->polls == host->stopping_poll;
}

static void describe(knum_t result, char *line) {
    const char *sort = "text", *text = knum_to_bool(result) ? "#t" : "#f";
    char *written = NULL;
    if (knum_to_bool(result) < 0 && knum_string_text(result, &text, NULL) != KNUM_OK) {
        sort = is_integer(result) ? "integer" : "other";
        CHECK_INT(knum_to_string(NULL, result, is_integer(result) ? 16 : 10, &written), KNUM_OK);
        text = written ? written : "";
    }
    sprintf(line + strlen(line), " %s %.20s %016" PRIx64, sort, text, hash_of(text));
    knum_string_free(written);
}

static trial attempt(const call *at, long refused_request, long stopping_poll) {
    /* The context's own block is not counted. */
    trial host = {refused_request, stopping_poll, -2, 0, 0, KNUM_OK, ""};
    knum_ctx *ctx = knum_ctx_new_in(at->dialect, allocate, &host);
    bool operands_fit = true;
    host.requests = 0;
    knum_ctx_set_max_bits(ctx, at->limit);
    knum_ctx_set_interrupt(ctx, should_stop, &host);
    answer given = at->function->call(ctx, at->args, at->count);
    for (size_t i = 0; i < at->count; i++) operands_fit &= !is_past(at->args[i], at->limit);
    if ((host.status = given.status) != KNUM_OK) {
        knum_t error = given.results[0] ? given.results[0] : knum_ctx_last_error(ctx);
        if (knum_status_of(error) != given.status) error = knum_make_error(given.status);
        sprintf(host.answer, " error %d ", (int)knum_error_condition(error));
        knum_error_message(error, NULL, host.answer + strlen(host.answer), LINE_SIZE / 2, NULL);
    }
    for (size_t i = 0; given.status == KNUM_OK && i < KNUM_MAX_RESULTS && given.results[i]; i++) {
        describe(given.results[i], host.answer);
        check_int(__FILE__, __LINE__, at->function->name,
                  operands_fit && is_past(given.results[i], at->limit), false);
        knum_release(given.results[i]);
    }
    knum_ctx_free(ctx);
    check_int(__FILE__, __LINE__, at->function->name, (int64_t)host.held, 0);
    return host;
}

static void check_failures(const call *at, const trial *sound) {
    const char *name = at->function->name;
    for (long request = 1; request <= sound->requests; request += 1 + request / 4 * request) {
        trial refused = attempt(at, request, 0);
        /* A block that was only to be smaller may be refused without harm. */
        if (refused.status != KNUM_ERR_OUT_OF_MEMORY)
            check_text(__FILE__, __LINE__, name, refused.answer, sound->answer);
    }
    if (sound->polls > 0)
        check_int(__FILE__, __LINE__, name, attempt(at, 0, sound->polls).status,
                  KNUM_ERR_INTERRUPTED);
}

static void call_many_times(const exported *function) {
    bool prints = getenv("KNUM_TRANSCRIPT");
    /* These are slow on long operands, or have no one answer. */
    const char *name = function->name, *letters = function->operands;
    if (strstr(name, "prime") || strstr(name, "expt_mod") || strstr(name, "random")) return;
    if (letters[strspn(letters, "hr*")]) return;
    state = hash_of(name);
    for (int round = 0, is_built = true; is_built && round < (prints ? 2000 : 60); round++) {
        long stand_ins = stand_in_calls;
        call at = any_call(function);
        trial sound = attempt(&at, 0, 0);
        is_built = stand_in_calls == stand_ins;
        check_int(__FILE__, __LINE__, name, sound.status == KNUM_ERR_INTERNAL, false);
        if (is_built && prints) printf("%s:%d%s\n", name, round, sound.answer);
        else if (is_built) check_failures(&at, &sound);
        while (at.count > 0) knum_release(at.args[--at.count]);
    }
}

static answer read_millions_of_digits(knum_ctx *ctx, const knum_t *args, size_t count) {
    static char digits[1 << 22];
    knum_t n = knum_from_string(ctx, memset(digits, '7', sizeof digits), sizeof digits, 10);
    return (void)args, (void)count, (answer){knum_status_of(n), {n}};
}

static void long_calls_stop(void) {
    const exported reader = {"knum_from_string", NULL, "", NULL, read_millions_of_digits};
    knum_t a = integer_of(1 << 25, false), b = integer_of(1 << 24, false), ten = knum_from_i64(10);
    knum_t radicand = knum_abs(NULL, a);
    const struct {
        const exported *function;
        knum_t first, second;
    } rows[] = {{export_named("knum_mul"), a, b},
                {export_named("knum_square"), a, a},
                {export_named("knum_floor_divide"), a, b},
                {export_named("knum_gcd"), a, b},
                {export_named("knum_exact_integer_sqrt"), radicand, radicand},
                {export_named("knum_expt"), b, ten},
                {export_named("knum_to_string"), a, ten},
                {&reader, ten, ten}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        call at = {rows[i].function, 0, 1 << 30, {rows[i].first, rows[i].second}, 2};
        check_int(__FILE__, __LINE__, at.function->name, attempt(&at, 0, 5).status,
                  KNUM_ERR_INTERRUPTED);
    }
    knum_release(radicand);
    knum_release(a);
    knum_release(b);
}

void run_tests(void) {
    forbid_skipping();
    for (size_t i = 0; i < export_count; i++) call_many_times(&exports[i]);
    for (size_t i = 0; i < host_call_count; i++) call_many_times(&host_calls[i]);
    long_calls_stop();
}
