/* Both hashes tell the members of regular families of keys apart, in any of their bits. */
#include "check.h"
#include <stdlib.h>

#define KEYS 4096
#define BUCKETS 256

static knum_t two_to(int64_t exponent) {
    return knum_expt(NULL, knum_from_i64(2), knum_from_i64(exponent));
}

/* Consumes `a` and `b`. */
static knum_t combine(knum_t (*operation)(knum_ctx *, knum_t, knum_t), knum_t a, knum_t b) {
    knum_t result = operation(NULL, a, b);
    knum_release(a);
    knum_release(b);
    return result;
}

static knum_t grid(int64_t k, int64_t gap) {
    return combine(knum_add, combine(knum_mul, knum_from_i64(k / 64), two_to(gap)),
                   knum_from_i64(k % 64));
}

static knum_t key(int family, int64_t k) {
    const int64_t mersenne = (INT64_C(1) << 61) - 1;
    switch (family) {
    case 0: return two_to(k);
    case 1: return two_to(-k);
    case 2: return grid(k, 64);
    case 3: return grid(k, 256);
    case 4: return combine(knum_mul, knum_from_i64(k - KEYS / 2), knum_from_i64(mersenne));
    case 5: return combine(knum_add, two_to(KEYS), two_to(k));
    case 6:
        return combine(knum_divide, knum_from_i64(1),
                       combine(knum_mul, knum_from_i64(k + 1), knum_from_i64(mersenne)));
    case 7:
        return knum_from_f64(knum_fl_scale(
            k % 2 ? 1 + (double)(k % 4) / 8 : -1 - (double)(k % 4) / 8, k / 4 - 1000));
    case 8: return combine(knum_make_rectangular, two_to(k / 64 * 61), two_to(k % 64 * 61));
    case 9:
        return knum_make_rectangular(NULL, knum_from_f64((double)(k / 64)),
                                     knum_from_f64((double)(k % 64)));
    default: return knum_from_i64(k);
    }
}

static int by_value(const void *a, const void *b) {
    uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

static void check_spread(knum_status (*hash)(knum_t, uint64_t *), int family) {
    static uint64_t hashes[KEYS];
    int distinct = 1, fullest = 0;
    for (int k = 0; k < KEYS; k++) {
        knum_t x = key(family, k);
        if (hash(x, &hashes[k]) != KNUM_OK) hashes[k] = 0;
        knum_release(x);
    }
    qsort(hashes, KEYS, sizeof *hashes, by_value);
    for (int k = 1; k < KEYS; k++) distinct += hashes[k] != hashes[k - 1];
    CHECK_INT(distinct, KEYS);
    for (int shift = 0; shift < 64; shift += 8) {
        int loads[BUCKETS] = {0};
        for (int k = 0; k < KEYS; k++) {
            int load = ++loads[(hashes[k] >> shift) % BUCKETS];
            if (load > fullest) fullest = load;
        }
    }
    /* A random function passes three times the mean load with probability under 10^-10 a bucket. */
    CHECK(fullest <= 3 * KEYS / BUCKETS);
}

static uint64_t numeric(knum_t x) {
    uint64_t hash = 0;
    CHECK_INT(knum_hash_numeric(x, &hash), KNUM_OK);
    knum_release(x);
    return hash;
}

static void doubles_hash_as_their_exact_values(void) {
    static const double significands[] = {1, -1, 3, 9007199254740991.0, -6004799503160661.0};
    for (int64_t exponent = -1074; exponent <= 971; exponent += 5) {
        for (size_t i = 0; i < COUNT(significands); i++) {
            knum_t x = knum_from_f64(knum_fl_scale(significands[i], exponent));
            uint64_t exact = numeric(knum_exact(NULL, x));
            CHECK(numeric(knum_make_rectangular(NULL, x, num("-0.0"))) == exact);
            CHECK(numeric(x) == exact);
        }
    }
}

static void bounds_count_where_eqv_looks_at_them(void) {
    static const char *const sources[] = {
        "(make-inexact 0 1 2)", "(make-inexact -0.0 1 2)", "(make-inexact 0 1 3)",
        "(make-inexact (real->inexact 0) 1 2)", "(* -1 (make-inexact -2 -1 0))"};
    for (size_t i = 0; i < COUNT(sources); i++) {
        knum_t a = evaluated(KNUM_DIALECT_KERNEL, sources[0]),
               b = evaluated(KNUM_DIALECT_KERNEL, sources[i]);
        uint64_t first = 0, second = 0;
        CHECK(knum_hash_eqv(a, &first) == KNUM_OK && knum_hash_eqv(b, &second) == KNUM_OK);
        CHECK_INT(first == second, i != 1 && i != 2);
    }
}

void run_tests(void) {
    for (int family = 0; family <= 10; family++) {
        check_spread(knum_hash_eqv, family);
        check_spread(knum_hash_numeric, family);
    }
    doubles_hash_as_their_exact_values();
    bounds_count_where_eqv_looks_at_them();
}
