/* Include this in place of knum.h: the same names and results, with the cases that involve only
 * immediates, or only a big integer's limbs, inlined. To reach the exported function, put its name
 * in brackets: (knum_add)(...).
 *
 * Of the context, only the size limit is read. A double result is kept only where no dialect or
 * flag could change it; overflow, underflow and NaNs go to the library, which applies strict
 * arithmetic.
 *
 * No compiler flag changes a result. Doubles are tested and compared as integers, and their
 * arithmetic is one named instruction, or on other processors a call. */
#ifndef KNUM_INLINE_H
#define KNUM_INLINE_H

#include "knum.h"

/* The overflow builtins are GCC's and Clang's. Other compilers get the exported functions. */
#ifdef __GNUC__

#define KNUM_INLINE_ static inline __attribute__((always_inline, unused))
#define KNUM_LIKELY_(condition) __builtin_expect(!!(condition), 1)

#define KNUM_SIGN_BIT_ (UINT64_C(1) << 63)
/* Twice the bits of an infinity, which drops the sign. */
#define KNUM_INFINITE_SIZE_ (UINT64_C(0x7ff) << 53)

/* Names that end in an underscore are this header's own, and may change. */

#ifdef __cplusplus
#define KNUM_CAST_(type, value) static_cast<type>(value)
#define KNUM_REINTERPRET_(type, value) reinterpret_cast<type>(value)
#else
#define KNUM_CAST_(type, value) ((type)(value))
#define KNUM_REINTERPRET_(type, value) ((type)(value))
#endif

#if UINTPTR_MAX > 0xffffffff
KNUM_INLINE_ uint64_t knum_word_(knum_t x) { return KNUM_REINTERPRET_(uintptr_t, x); }
KNUM_INLINE_ knum_t knum_handle_(uint64_t word) { return KNUM_REINTERPRET_(knum_t, word); }
#else
KNUM_INLINE_ uint64_t knum_word_(knum_t x) { return x; }
KNUM_INLINE_ knum_t knum_handle_(uint64_t word) { return word; }
#endif
KNUM_INLINE_ int64_t knum_signed_(uint64_t word) { return KNUM_CAST_(int64_t, word); }
KNUM_INLINE_ uint64_t knum_unsigned_(int64_t n) { return KNUM_CAST_(uint64_t, n); }

KNUM_INLINE_ int knum_are_small_(knum_t a, knum_t b) {
    return (knum_word_(a) & knum_word_(b) & KNUM_TAG_INTEGER) != 0;
}

/* Twice a small integer's value, and that plus one. */
KNUM_INLINE_ int64_t knum_doubled_(knum_t x) {
    return knum_signed_(knum_word_(x) - KNUM_TAG_INTEGER);
}
KNUM_INLINE_ int64_t knum_tagged_(knum_t x) { return knum_signed_(knum_word_(x)); }
KNUM_INLINE_ int64_t knum_small_(knum_t x) { return knum_tagged_(x) >> 1; }

/* For an n that is known to fit. */
KNUM_INLINE_ knum_t knum_from_small_(int64_t n) {
    return knum_handle_(knum_unsigned_(n) << 1 | KNUM_TAG_INTEGER);
}

KNUM_INLINE_ int knum_are_doubles_(knum_t a, knum_t b) {
    uint64_t tags = (knum_word_(a) ^ KNUM_TAG_FLONUM) | (knum_word_(b) ^ KNUM_TAG_FLONUM);
    return (tags & KNUM_TAG_FLONUM_MASK) == 0;
}

/* The bits of an immediate double. */
KNUM_INLINE_ uint64_t knum_bits_(knum_t x) {
    uint64_t word = knum_word_(x);
    return (word >> KNUM_FLONUM_ROTATION | word << (64 - KNUM_FLONUM_ROTATION)) - KNUM_FLONUM_BIAS;
}

/* The handle of the double with these bits, if its low bits come out as the tag. */
KNUM_INLINE_ knum_t knum_from_bits_(uint64_t bits) {
    bits += KNUM_FLONUM_BIAS;
    return knum_handle_(bits << KNUM_FLONUM_ROTATION | bits >> (64 - KNUM_FLONUM_ROTATION));
}

KNUM_INLINE_ int knum_is_any_zero_(knum_t x) {
    return x == knum_from_bits_(0) || x == knum_from_bits_(KNUM_SIGN_BIT_) ||
           x == knum_from_small_(0);
}

KNUM_INLINE_ int knum_is_ordinary_(knum_t x) {
    return (knum_word_(x) & KNUM_TAG_MASK) == KNUM_TAG_ORDINARY_FLONUM;
}

KNUM_INLINE_ int knum_is_short_ratio_(knum_t x) {
    return (knum_word_(x) & KNUM_TAG_RATIO_MASK) == KNUM_TAG_RATIO;
}

KNUM_INLINE_ int knum_is_counted_(knum_t x) {
    return (knum_word_(x) & KNUM_TAG_MASK) == KNUM_TAG_HEAP;
}

/* Whether x is an immediate double, or a small integer that a double holds. If so, stores its bits.
 */
KNUM_INLINE_ int knum_try_bits_(knum_t x, uint64_t *bits) {
    const uint64_t exact = UINT64_C(1) << 53;
    int64_t n = knum_small_(x);
    double converted;
    *bits = knum_bits_(x);
    if (KNUM_LIKELY_(knum_are_doubles_(x, x))) return 1;
    if (!knum_are_small_(x, x) || knum_unsigned_(n) + exact > 2 * exact) return 0;
#ifndef __wasm__
    __asm__ __volatile__("" : "+r"(n)); /* ahead of the test, the conversion could trap */
#endif
    converted = KNUM_CAST_(double, n);
    __builtin_memcpy(bits, &converted, sizeof converted);
    return 1;
}

/* x = x op y. It is volatile, so that it never runs ahead of the tests on its operands and traps.
 */
#if defined(__AVX__)
#define KNUM_OPERATE_(op, x, y) \
    __asm__ __volatile__("v" #op "sd {%1, %0, %0|%0, %0, %1}" : "+x"(x) : "x"(y))
#elif defined(__SSE2__)
#define KNUM_OPERATE_(op, x, y) __asm__ __volatile__(#op "sd {%1, %0|%0, %1}" : "+x"(x) : "x"(y))
#elif defined(__aarch64__) && defined(__ARM_FP)
#define KNUM_OPERATE_(op, x, y) __asm__ __volatile__("f" #op " %d0, %d0, %d1" : "+w"(x) : "w"(y))
#elif defined(__wasm__)
#define KNUM_OPERATE_(op, x, y) \
    __asm__("local.get %1\nlocal.get %2\nf64." #op "\nlocal.set %0" : "=r"(x) : "r"(x), "r"(y))
#endif

/* For operands that are not both small: whether doubles hold both. If so, `*result` is what
 * `knum_from_bits_` makes of a op b. */
#ifdef KNUM_OPERATE_
#define KNUM_ON_DOUBLES_(op)                                                                \
    KNUM_INLINE_ int knum_doubles_##op##_(knum_t a, knum_t b, knum_t *result) {             \
        uint64_t left, right;                                                               \
        double x, y;                                                                        \
        if (!KNUM_LIKELY_(knum_try_bits_(a, &left) && knum_try_bits_(b, &right))) return 0; \
        __builtin_memcpy(&x, &left, sizeof x);                                              \
        __builtin_memcpy(&y, &right, sizeof y);                                             \
        KNUM_OPERATE_(op, x, y);                                                            \
        __builtin_memcpy(&left, &x, sizeof x);                                              \
        *result = knum_from_bits_(left);                                                    \
        return 1;                                                                           \
    }
#else
#define KNUM_ON_DOUBLES_(op)                                                    \
    KNUM_INLINE_ int knum_doubles_##op##_(knum_t a, knum_t b, knum_t *result) { \
        (void)b;                                                                \
        *result = a;                                                            \
        return 0;                                                               \
    }
#endif

KNUM_ON_DOUBLES_(add)
KNUM_ON_DOUBLES_(sub)
KNUM_ON_DOUBLES_(mul)
KNUM_ON_DOUBLES_(div)

/* Heap objects. After the header come an integer's limbs, or in a view a pointer to them; a ratio's
 * two handles; or one double or two. A ratio has its numerator's sign, and the count
 * of its longer part. */

typedef struct __attribute__((may_alias)) {
    uint32_t owners;
    uint8_t shape, negative, storage, unused;
    uint32_t count, capacity;
    const uint64_t *viewed;
} knum_header_;

enum {
    KNUM_SHAPE_INTEGER_ = 0,
    KNUM_SHAPE_FLONUM_ = 1,
    KNUM_SHAPE_COMPLEX_ = 2,
    KNUM_SHAPE_RATIO_ = 5
};
enum { KNUM_STORAGE_VIEW_ = 2 };

KNUM_INLINE_ knum_header_ *knum_header_of_(knum_t x) {
    uintptr_t address = knum_word_(x) & UINTPTR_MAX;
    return KNUM_REINTERPRET_(knum_header_ *, address);
}

/* For a handle that is counted, or NULL. */
KNUM_INLINE_ int knum_has_shape_(knum_t x, int shape) {
    return x && knum_header_of_(x)->shape == shape;
}

KNUM_INLINE_ int knum_is_big_(knum_t x) {
    return knum_is_counted_(x) && knum_has_shape_(x, KNUM_SHAPE_INTEGER_);
}

KNUM_INLINE_ const uint64_t *knum_payload_(knum_t x) {
    uintptr_t address = knum_word_(x) & UINTPTR_MAX;
    return KNUM_REINTERPRET_(const uint64_t *, address + offsetof(knum_header_, viewed));
}

KNUM_INLINE_ const uint64_t *knum_big_limbs_(knum_t n) {
    const knum_header_ *header = knum_header_of_(n);
    return KNUM_LIKELY_(header->storage != KNUM_STORAGE_VIEW_) ? knum_payload_(n) : header->viewed;
}

/* 1 if a big integer or a ratio on the heap is negative. */
KNUM_INLINE_ int knum_big_sign_(knum_t x) { return knum_header_of_(x)->negative; }

KNUM_INLINE_ uint64_t knum_max_bits_(knum_ctx *ctx) {
    uint64_t bits = KNUM_DEFAULT_MAX_BITS;
    if (ctx) __builtin_memcpy(&bits, ctx, sizeof bits);
    return bits;
}

/* Hides where a pointer leads, or GCC warns of paths that a view or a lone limb never takes. */
KNUM_INLINE_ const void *knum_opaque_(const void *pointer) {
#ifndef __clang__
    __asm__("" : "+r"(pointer));
#endif
    return pointer;
}

/* An argument as a result, when it is on the heap and when it is small. */
KNUM_INLINE_ knum_t knum_kept_(knum_t x) {
    return knum_handle_(KNUM_REINTERPRET_(uintptr_t, knum_opaque_(knum_header_of_(x))));
}
KNUM_INLINE_ knum_t knum_small_kept_(knum_t x) {
    return knum_handle_(knum_word_(x) | KNUM_TAG_INTEGER);
}

/* Elsewhere an atomic update may be a call, into a library that the host need not have. */
#if defined(__x86_64__)
#define KNUM_ATOMIC_ADD_(count, step) __atomic_fetch_add(count, step, __ATOMIC_ACQ_REL)
#endif

/* Adds an owner. A count is twice the owners, plus 1 if it is not atomic; from 2^31 it is pinned.
 */
KNUM_INLINE_ int knum_try_retain_(knum_t x) {
    uint32_t owners = __atomic_load_n(&knum_header_of_(x)->owners, __ATOMIC_RELAXED);
    if (KNUM_LIKELY_((owners & 0x80000001) == 1)) return knum_header_of_(x)->owners = owners + 2, 1;
#ifdef KNUM_ATOMIC_ADD_
    if (owners >> 31 == 0) return KNUM_ATOMIC_ADD_(&knum_header_of_(x)->owners, 2u), 1;
#endif
    return 0;
}

/* The blocks that a context keeps, in a list for each capacity. A header there has its block's size
 * for a count of owners, the length of the rest of the list for a count of limbs, and the next. */
typedef struct __attribute__((may_alias)) {
    knum_allocator allocate;
    void *data;
    knum_header_ *spares[16];
} knum_pool_;

/* Drops one of several owners, unless the others have gone meanwhile. */
KNUM_INLINE_ int knum_try_leave_(knum_header_ *header, uint32_t owners) {
    if (KNUM_LIKELY_(owners & 1)) return header->owners = owners - 2, 1;
#ifdef KNUM_ATOMIC_ADD_
    if (owners >> 31) return 0;
    if (KNUM_ATOMIC_ADD_(&header->owners, 0u - 2) != 2) return 1;
    header->owners = 2;
#endif
    return 0;
}

/* Drops an owner of an object, if that frees no parts and calls no allocator. */
KNUM_INLINE_ int knum_try_release_(knum_ctx *ctx, knum_t x) {
    knum_header_ *header = knum_header_of_(x), *next;
    uint32_t owners = __atomic_load_n(&header->owners, __ATOMIC_ACQUIRE), depth;
    size_t offset, index = header->capacity - 1;
    knum_pool_ *pool;
    if (owners > 3) return knum_try_leave_(header, owners);
    if (!ctx || header->shape >= KNUM_SHAPE_RATIO_ || header->storage || index >= 16) return 0;
    __builtin_memcpy(&offset, KNUM_REINTERPRET_(char *, ctx) + 8, sizeof offset);
    pool = KNUM_REINTERPRET_(knum_pool_ *, KNUM_REINTERPRET_(uintptr_t, ctx) + offset);
    next = pool->spares[index];
    depth = next ? next->count : 0;
    if (pool->allocate || depth == 16) return 0;
    header->owners = 16 + 8 * header->capacity;
    header->count = depth + 1;
    header->viewed = KNUM_REINTERPRET_(const uint64_t *, KNUM_REINTERPRET_(uintptr_t, next));
    pool->spares[index] = header;
    return 1;
}

/* Sets of shapes. */
enum {
    KNUM_INTEGERS_ = 1 << KNUM_SHAPE_INTEGER_,
    KNUM_RATIONALS_ = KNUM_INTEGERS_ | 1 << KNUM_SHAPE_RATIO_,
    KNUM_REALS_ = KNUM_RATIONALS_ | 1 << KNUM_SHAPE_FLONUM_
};

/* Whether x is an object of such a shape that can be a result as it is. If so, it has gained an
 * owner. */
KNUM_INLINE_ int knum_try_keep_(knum_ctx *ctx, knum_t x, int shapes) {
    const knum_header_ *header = knum_header_of_(x);
    return knum_is_counted_(x) && x &&
           (shapes == KNUM_INTEGERS_ ? header->shape == KNUM_SHAPE_INTEGER_
                                     : shapes >> (header->shape & 31) & 1) &&
           header->count <= knum_max_bits_(ctx) / 64 && knum_try_retain_(x);
}

/* Handles and C values */

KNUM_INLINE_ knum_t knum_retain_(knum_t x) { return knum_is_counted_(x) ? knum_retain(x) : x; }

KNUM_INLINE_ knum_t knum_retain_in_(knum_ctx *ctx, knum_t x) {
    if (!knum_is_counted_(x)) return x;
    return x && knum_try_retain_(x) ? knum_kept_(x) : knum_retain_in(ctx, x);
}

KNUM_INLINE_ void knum_release_in_(knum_ctx *ctx, knum_t x) {
    if (!KNUM_LIKELY_(!knum_is_counted_(x)) && x && !knum_try_release_(ctx, x))
        knum_release_in(ctx, x);
}

KNUM_INLINE_ void knum_release_(knum_t x) {
    if (!KNUM_LIKELY_(!knum_is_counted_(x))) knum_release(x);
}

/* Neither NULL nor an error. */
KNUM_INLINE_ int knum_is_usable_(knum_t x) {
    return x && (knum_word_(x) & KNUM_TAG_ERROR_MASK) != KNUM_TAG_ERROR;
}

KNUM_INLINE_ knum_status knum_status_of_(knum_t x) {
    if (KNUM_LIKELY_(knum_is_usable_(x))) return KNUM_OK;
    return knum_status_of(x);
}

KNUM_INLINE_ int knum_is_immediate_(knum_t x) { return !knum_is_counted_(x); }

KNUM_INLINE_ int knum_is_small_(knum_t x) { return knum_are_small_(x, x); }

KNUM_INLINE_ int knum_is_boolean_(knum_t x) {
    return knum_word_(x) == KNUM_TAG_FALSE || knum_word_(x) == KNUM_TAG_TRUE;
}

KNUM_INLINE_ knum_kind knum_kind_of_(knum_t x) {
    if (KNUM_LIKELY_(knum_is_small_(x))) return KNUM_KIND_FIXNUM;
    if (knum_are_doubles_(x, x)) return KNUM_KIND_FLONUM;
    if (knum_is_boolean_(x)) return KNUM_KIND_BOOLEAN;
    if (knum_is_short_ratio_(x)) return KNUM_KIND_RATIO;
    return knum_kind_of(x);
}

KNUM_INLINE_ size_t knum_heap_size_(knum_t x) {
    return knum_is_counted_(x) ? knum_heap_size(x) : 0;
}

KNUM_INLINE_ knum_t knum_from_bool_(int truth) {
    return knum_handle_(truth ? KNUM_TAG_TRUE : KNUM_TAG_FALSE);
}

KNUM_INLINE_ int knum_to_bool_(knum_t x) {
    return KNUM_LIKELY_(knum_is_boolean_(x)) ? knum_word_(x) == KNUM_TAG_TRUE : knum_to_bool(x);
}

/* Each says whether the value is immediate, and if so stores its handle. */

KNUM_INLINE_ int knum_try_i64_(int64_t n, knum_t *handle) {
    int64_t doubled;
    *handle = knum_from_small_(n);
    return !__builtin_add_overflow(n, n, &doubled);
}

KNUM_INLINE_ int knum_try_u64_(uint64_t n, knum_t *handle) {
    *handle = knum_from_small_(knum_signed_(n));
    return n >> 62 == 0;
}

KNUM_INLINE_ int knum_try_f64_(double x, knum_t *handle) {
    uint64_t bits;
    __builtin_memcpy(&bits, &x, sizeof x);
    *handle = knum_from_bits_(bits);
    return knum_are_doubles_(*handle, *handle);
}

#define KNUM_BOXING_(name, type)                                                             \
    KNUM_INLINE_ knum_t knum_from_##name##_(type x) {                                        \
        knum_t handle;                                                                       \
        return KNUM_LIKELY_(knum_try_##name##_(x, &handle)) ? handle : knum_from_##name(x);  \
    }                                                                                        \
    KNUM_INLINE_ knum_t knum_from_##name##_in_(knum_ctx *ctx, type x) {                      \
        knum_t handle;                                                                       \
        return KNUM_LIKELY_(knum_try_##name##_(x, &handle)) ? handle                         \
                                                            : knum_from_##name##_in(ctx, x); \
    }

KNUM_BOXING_(i64, int64_t)
KNUM_BOXING_(u64, uint64_t)
KNUM_BOXING_(f64, double)

KNUM_INLINE_ knum_t knum_view_i64_(knum_view *view, int64_t n) {
    knum_t handle;
    return KNUM_LIKELY_(knum_try_i64_(n, &handle) && view) ? handle : knum_view_i64(view, n);
}

KNUM_INLINE_ knum_t knum_view_f64_(knum_view *view, double x) {
    knum_t handle;
    return KNUM_LIKELY_(knum_try_f64_(x, &handle) && view) ? handle : knum_view_f64(view, x);
}

KNUM_INLINE_ int knum_take_i64_(knum_t x, int64_t least, int64_t greatest, int64_t *out) {
    if (!KNUM_LIKELY_(knum_is_small_(x)))
        return knum_is_counted_(x) && knum_take_i64(x, least, greatest, out);
    if (!KNUM_LIKELY_(out && least <= knum_small_(x) && knum_small_(x) <= greatest)) return 0;
    *out = knum_small_(x);
    return 1;
}

KNUM_INLINE_ int knum_take_f64_(knum_t x, double *out) {
    uint64_t bits = knum_bits_(x);
    if (!KNUM_LIKELY_(out && knum_are_doubles_(x, x)))
        return knum_is_counted_(x) && knum_take_f64(x, out);
    __builtin_memcpy(out, &bits, sizeof bits);
    return 1;
}

KNUM_INLINE_ knum_kind knum_unbox_(knum_t x, int64_t least, int64_t greatest, int64_t *integer,
                                   double *real) {
    if (!KNUM_LIKELY_(integer && real)) return KNUM_KIND_ERROR;
    if (KNUM_LIKELY_(knum_is_small_(x)))
        return knum_take_i64_(x, least, greatest, integer) ? KNUM_KIND_FIXNUM : KNUM_KIND_BIGNUM;
    if (knum_are_doubles_(x, x)) return knum_take_f64_(x, real), KNUM_KIND_FLONUM;
    if (knum_is_boolean_(x)) return *integer = knum_to_bool_(x), KNUM_KIND_BOOLEAN;
    if (knum_is_big_(x) && knum_header_of_(x)->count > 1) return KNUM_KIND_BIGNUM;
    return knum_unbox(x, least, greatest, integer, real);
}

/* Whether n is an exact integer. If so, stores its lowest bits. */
KNUM_INLINE_ int knum_try_low_(knum_t n, uint64_t *low) {
    *low = knum_unsigned_(knum_small_(n));
    if (KNUM_LIKELY_(knum_is_small_(n))) return 1;
    if (!knum_is_big_(n)) return 0;
    *low = knum_big_sign_(n) ? 0 - *knum_big_limbs_(n) : *knum_big_limbs_(n);
    return 1;
}

KNUM_INLINE_ knum_status knum_low_u64_(knum_t n, uint64_t *out) {
    uint64_t low;
    if (!KNUM_LIKELY_(out && knum_try_low_(n, &low))) return knum_low_u64(n, out);
    *out = low;
    return KNUM_OK;
}

KNUM_INLINE_ knum_status knum_to_i64_(knum_t n, int64_t *out) {
    if (!KNUM_LIKELY_(out && knum_are_small_(n, n))) return knum_to_i64(n, out);
    *out = knum_small_(n);
    return KNUM_OK;
}

KNUM_INLINE_ knum_status knum_to_u64_(knum_t n, uint64_t *out) {
    if (!KNUM_LIKELY_(out && knum_are_small_(n, n) && knum_small_(n) >= 0))
        return knum_to_u64(n, out);
    *out = knum_unsigned_(knum_small_(n));
    return KNUM_OK;
}

KNUM_INLINE_ knum_status knum_to_f64_(knum_ctx *ctx, knum_t x, double *out) {
    uint64_t bits;
    if (!KNUM_LIKELY_(out && knum_try_bits_(x, &bits))) return knum_to_f64(ctx, x, out);
    __builtin_memcpy(out, &bits, sizeof bits);
    return KNUM_OK;
}

/* Integers in a host's own limbs */

KNUM_INLINE_ knum_t knum_view_limbs_(knum_view *view, const uint64_t *limbs, size_t count,
                                     int negative) {
    knum_header_ *header = KNUM_REINTERPRET_(knum_header_ *, view);
    uintptr_t address = KNUM_REINTERPRET_(uintptr_t, view);
    if (view && count == 0) return knum_from_small_(0);
    if (!KNUM_LIKELY_(view && limbs && count <= 1 << 24 && limbs[count - 1] != 0 &&
                      (sizeof address == 8 || address % 8 == 0)))
        return knum_view_limbs(view, limbs, count, negative);
    if (count == 1 && (*limbs - (negative != 0)) >> 62 == 0)
        return knum_from_small_(negative ? -knum_signed_(*limbs) : knum_signed_(*limbs));
    header->owners = UINT32_C(3) << 30;
    header->shape = KNUM_SHAPE_INTEGER_;
    header->negative = negative != 0;
    header->storage = KNUM_STORAGE_VIEW_;
    header->unused = 0;
    header->count = count & UINT32_MAX;
    header->capacity = 0;
    header->viewed = limbs;
    return knum_handle_(address);
}

KNUM_INLINE_ knum_status knum_limbs_(knum_t n, const uint64_t **limbs, size_t *count,
                                     int *negative) {
    const knum_header_ *header = knum_header_of_(n);
    if (!KNUM_LIKELY_(knum_is_big_(n) && limbs && count && negative))
        return knum_limbs(n, limbs, count, negative);
    *limbs = knum_big_limbs_(n);
    *count = header->count;
    *negative = header->negative;
    return KNUM_OK;
}

KNUM_INLINE_ int32_t knum_room_for_(knum_ctx *ctx, knum_op op, const uint64_t *a, int32_t a_size,
                                    const uint64_t *b, int32_t b_size) {
    const uint32_t most = 1 << 24;
    int32_t m, n, whole;
    if (!KNUM_LIKELY_(a && b && KNUM_CAST_(uint32_t, a_size) + most < 2 * most &&
                      KNUM_CAST_(uint32_t, b_size) + most < 2 * most))
        return knum_room_for(ctx, op, a, a_size, b, b_size);
    m = a_size < 0 ? -a_size : a_size + !a_size, n = b_size < 0 ? -b_size : b_size + !b_size;
    switch (op) {
    case KNUM_OP_BITWISE_AND:
        if (a_size >= 0 || b_size >= 0) return a_size < 0 || (b_size >= 0 && n < m) ? n : m;
        return (m > n ? m : n) + 1;
    case KNUM_OP_ADD:
    case KNUM_OP_SUB:
    case KNUM_OP_BITWISE_IOR:
    case KNUM_OP_BITWISE_XOR: return (m > n ? m : n) + 1;
    case KNUM_OP_MUL: return m + n;
    case KNUM_OP_TRUNCATE_QUOTIENT:
    case KNUM_OP_FLOOR_QUOTIENT:
    case KNUM_OP_CEILING_QUOTIENT:
    case KNUM_OP_DIV: return b_size && !b[n - 1] ? m + 1 : (m > n ? m - n : 0) + 2;
    case KNUM_OP_TRUNCATE_REMAINDER:
    case KNUM_OP_FLOOR_REMAINDER:
    case KNUM_OP_CEILING_REMAINDER:
    case KNUM_OP_MOD: return n;
    default: break;
    }
    if (KNUM_LIKELY_(b_size == 1 && *b < most && *b <= knum_max_bits_(ctx))) {
        whole = KNUM_CAST_(int32_t, *b / 64);
        if (op == KNUM_OP_ARITHMETIC_SHIFT) return m + whole + 1;
        if (op == KNUM_OP_ARITHMETIC_SHIFT_RIGHT) return (m > whole ? m - whole : 0) + 1;
        if (op == KNUM_OP_WRAP_UNSIGNED && a_size < 0) return whole + 1;
        if (op == KNUM_OP_WRAP_UNSIGNED || op == KNUM_OP_WRAP_SIGNED)
            return m > whole ? whole + 1 : m;
    }
    return knum_room_for(ctx, op, a, a_size, b, b_size);
}

/* One limb of a result, from those of the operands, the next of `a`, the lowest of `b` and a carry.
 */
KNUM_INLINE_ uint64_t knum_step_(knum_op op, uint64_t x, uint64_t y, uint64_t next, uint64_t word,
                                 uint64_t *carry) {
    uint64_t limb, before = *carry;
    switch (op) {
    case KNUM_OP_ADD:
        limb = x + y, *carry = (limb < x) | (limb + before < before);
        return limb + before;
    case KNUM_OP_SUB: *carry = (x < y) | (x - y < before); return x - y - before;
    case KNUM_OP_BITWISE_AND: return x & y;
    case KNUM_OP_BITWISE_IOR: return x | y;
    case KNUM_OP_BITWISE_XOR: return x ^ y;
    case KNUM_OP_ARITHMETIC_SHIFT: *carry = x >> (64 - word); return x << word | before;
    case KNUM_OP_ARITHMETIC_SHIFT_RIGHT: return x >> word | next << (64 - word);
    case KNUM_OP_WRAP_UNSIGNED: return x & UINT64_MAX >> (64 - word);
    default:
#ifdef __SIZEOF_INT128__
    {
        __uint128_t product = KNUM_CAST_(__uint128_t, x) * word + before;
        *carry = KNUM_CAST_(uint64_t, product >> 64);
        return KNUM_CAST_(uint64_t, product);
    }
#else
        return 0;
#endif
    }
}

/* How many steps an operation on positive sizes takes, or 0 if one pass does not do. */
KNUM_INLINE_ int32_t knum_steps_(knum_op op, const uint64_t *a, int32_t m, const uint64_t *b,
                                 int32_t n) {
    switch (op) {
    case KNUM_OP_ADD:
    case KNUM_OP_BITWISE_IOR:
    case KNUM_OP_BITWISE_XOR: return m > n ? m : n;
    case KNUM_OP_BITWISE_AND: return m < n ? m : n;
    case KNUM_OP_SUB: return m >= n && a[m - 1] > (m == n ? b[m - 1] : 0) ? m : 0;
#ifdef __SIZEOF_INT128__
    case KNUM_OP_MUL: return n == 1 ? m : 0;
#endif
    case KNUM_OP_ARITHMETIC_SHIFT:
    case KNUM_OP_ARITHMETIC_SHIFT_RIGHT: return n == 1 && *b - 1 < 63 ? m : 0;
    case KNUM_OP_WRAP_UNSIGNED: return n == 1 && *b - 1 < 64;
    default: return 0;
    }
}

/* Whether a pass that writes `limbs` could overwrite one of four limbs at `read` before it is read.
 */
KNUM_INLINE_ int knum_overtakes_(const uint64_t *limbs, const uint64_t *read) {
    return KNUM_REINTERPRET_(uintptr_t, limbs) - KNUM_REINTERPRET_(uintptr_t, read) - 1 < 31;
}

/* Operands of one to four limbs that are not negative, where one pass does. */
KNUM_INLINE_ knum_status knum_into_(knum_ctx *ctx, knum_op op, const uint64_t *a, int32_t a_size,
                                    const uint64_t *b, int32_t b_size, uint64_t *limbs,
                                    int32_t *size) {
    const int grows = op == KNUM_OP_ADD || op == KNUM_OP_MUL || op == KNUM_OP_ARITHMETIC_SHIFT;
    uint64_t carry = 0, word;
    int32_t i = 0, steps;
    if (!KNUM_LIKELY_(a && b && limbs && size &&
                      ((KNUM_CAST_(uint32_t, a_size) - 1) | (KNUM_CAST_(uint32_t, b_size) - 1)) <
                          4 &&
                      (steps = knum_steps_(op, a, a_size, b, b_size)) && steps + grows <= *size &&
                      knum_max_bits_(ctx) >= 5 * 64 && !knum_overtakes_(limbs, a) &&
                      !knum_overtakes_(limbs, b)))
        return knum_into(ctx, op, a, a_size, b, b_size, limbs, size);
    word = *b;
    do
        limbs[i] =
            knum_step_(op, i < a_size ? a[i] : 0, i < b_size ? b[i] : 0,
                       i + 1 < a_size ? KNUM_CAST_(const uint64_t *, knum_opaque_(a))[i + 1] : 0,
                       word, &carry);
    while (++i < steps);
    if (grows) limbs[i] = carry, i += carry != 0;
    while (i > 0 && !limbs[i - 1]) i--;
    *size = i;
    return KNUM_OK;
}

KNUM_INLINE_ knum_status knum_apply_from_(knum_ctx *ctx, const knum_procedure *procedure,
                                          knum_operand operand, void *data, size_t count,
                                          size_t cycle, knum_t *results) {
    knum_t args[2];
    knum_view views[2];
    if (!KNUM_LIKELY_(operand && count - 1 < 2 && cycle == 0))
        return knum_apply_from(ctx, procedure, operand, data, count, cycle, results);
    args[0] = operand(data, 0, views);
    if (count == 2) args[1] = operand(data, 1, views + 1);
    return knum_apply(ctx, procedure, args, count, results);
}

/* Arithmetic. `left` and `right` are the operands that make the integer result a tagged word, less
 * `tag`. A zero double is exact, and so no underflow, where `zero_is_exact` holds. */

#define KNUM_ARITHMETIC_(name, left, right, tag, zero_is_exact)                                   \
    KNUM_INLINE_ int knum_try_##name##_(knum_t a, knum_t b, knum_t *result) {                     \
        int64_t word;                                                                             \
        if (KNUM_LIKELY_(knum_are_small_(a, b))) {                                                \
            if (!KNUM_LIKELY_(!__builtin_##name##_overflow(left, right, &word))) return 0;        \
            *result = knum_handle_(knum_unsigned_(word) + tag);                                   \
            /* Saying so lets the compiler drop a release of the result. */                       \
            if (knum_is_counted_(*result)) __builtin_unreachable();                               \
            return 1;                                                                             \
        }                                                                                         \
        return knum_doubles_##name##_(a, b, result) &&                                            \
               (KNUM_LIKELY_(knum_is_ordinary_(*result)) ||                                       \
                (knum_bits_(*result) << 1 == 0 && (zero_is_exact)));                              \
    }                                                                                             \
    KNUM_INLINE_ knum_t knum_##name##_(knum_ctx *ctx, knum_t a, knum_t b) {                       \
        knum_t result;                                                                            \
        return KNUM_LIKELY_(knum_try_##name##_(a, b, &result)) ? result : knum_##name(ctx, a, b); \
    }                                                                                             \
    KNUM_INLINE_ knum_status knum_##name##_assign_(knum_ctx *ctx, knum_t *acc, knum_t b) {        \
        knum_t result;                                                                            \
        if (!acc || !knum_try_##name##_(*acc, b, &result))                                        \
            return knum_##name##_assign(ctx, acc, b);                                             \
        *acc = result;                                                                            \
        return KNUM_OK;                                                                           \
    }

KNUM_ARITHMETIC_(add, knum_tagged_(a), knum_doubled_(b), 0, 1)
KNUM_ARITHMETIC_(sub, knum_tagged_(a), knum_doubled_(b), 0, 1)
KNUM_ARITHMETIC_(mul, knum_small_(a), knum_doubled_(b), KNUM_TAG_INTEGER,
                 knum_is_any_zero_(a) || knum_is_any_zero_(b))

KNUM_INLINE_ knum_t knum_divide_(knum_ctx *ctx, knum_t a, knum_t b) {
    knum_t result;
    if (knum_are_small_(a, b)) {
        int64_t n = knum_small_(a), d = knum_small_(b);
        if (knum_unsigned_(d) + 1 > 1 && n % d == 0) return knum_from_small_(n / d);
    } else if (knum_doubles_div_(a, b, &result) && KNUM_LIKELY_(knum_is_ordinary_(result))) {
        return result;
    }
    return knum_divide(ctx, a, b);
}

KNUM_INLINE_ knum_t knum_add1_(knum_ctx *ctx, knum_t z) {
    knum_t result;
    return KNUM_LIKELY_(knum_try_add_(z, knum_from_small_(1), &result)) ? result
                                                                        : knum_add1(ctx, z);
}

KNUM_INLINE_ knum_t knum_sub1_(knum_ctx *ctx, knum_t z) {
    knum_t result;
    return KNUM_LIKELY_(knum_try_sub_(z, knum_from_small_(1), &result)) ? result
                                                                        : knum_sub1(ctx, z);
}

KNUM_INLINE_ knum_t knum_square_(knum_ctx *ctx, knum_t z) {
    knum_t result;
    return KNUM_LIKELY_(knum_try_mul_(z, z, &result)) ? result : knum_square(ctx, z);
}

/* Whether x is an immediate double other than a NaN, for which each dialect has its own rules. */
KNUM_INLINE_ int knum_is_ordered_double_(knum_t x) {
    return knum_are_doubles_(x, x) && knum_bits_(x) << 1 <= KNUM_INFINITE_SIZE_;
}

KNUM_INLINE_ knum_t knum_negate_(knum_ctx *ctx, knum_t z) {
    knum_t result;
    if (KNUM_LIKELY_(knum_is_small_(z) && knum_try_i64_(-knum_small_(z), &result))) return result;
    if (knum_is_ordered_double_(z)) return knum_from_bits_(knum_bits_(z) ^ KNUM_SIGN_BIT_);
    return knum_negate(ctx, z);
}

KNUM_INLINE_ knum_t knum_abs_(knum_ctx *ctx, knum_t x) {
    int64_t n = knum_small_(x);
    knum_t result;
    if (KNUM_LIKELY_(knum_is_small_(x) && knum_try_i64_(n < 0 ? -n : n, &result))) return result;
    if (knum_is_ordered_double_(x)) return knum_from_bits_(knum_bits_(x) & ~KNUM_SIGN_BIT_);
    if (knum_is_counted_(x) && x && !knum_big_sign_(x) && knum_try_keep_(ctx, x, KNUM_RATIONALS_))
        return knum_kept_(x);
    return knum_abs(ctx, x);
}

/* The functions that give a small integer back as it is, and an object whose shape is in a set. */
#define KNUM_KEEPING_(name, shapes)                                                  \
    KNUM_INLINE_ knum_t knum_##name##_(knum_ctx *ctx, knum_t x) {                    \
        if (knum_is_small_(x)) return knum_small_kept_(x);                           \
        return knum_try_keep_(ctx, x, shapes) ? knum_kept_(x) : knum_##name(ctx, x); \
    }

KNUM_KEEPING_(floor, KNUM_INTEGERS_)
KNUM_KEEPING_(ceiling, KNUM_INTEGERS_)
KNUM_KEEPING_(truncate, KNUM_INTEGERS_)
KNUM_KEEPING_(round, KNUM_INTEGERS_)
KNUM_KEEPING_(exact, KNUM_RATIONALS_)
KNUM_KEEPING_(real_part, KNUM_REALS_)

/* A part of a fraction, given that of an integer x. */
#define KNUM_PART_(name, index, of_integer)                                                        \
    KNUM_INLINE_ knum_t knum_##name##_(knum_ctx *ctx, knum_t x) {                                  \
        knum_t part = of_integer;                                                                  \
        if (knum_is_counted_(x) && knum_has_shape_(x, KNUM_SHAPE_RATIO_))                          \
            part = knum_handle_(knum_payload_(x)[index]);                                          \
        else if (!knum_is_small_(x) && !knum_is_big_(x)) return knum_##name(ctx, x);               \
        if (knum_is_small_(part)) return knum_small_kept_(part);                                   \
        return knum_try_keep_(ctx, part, KNUM_INTEGERS_) ? knum_kept_(part) : knum_##name(ctx, x); \
    }

KNUM_PART_(numerator, 0, x)
KNUM_PART_(denominator, 1, knum_from_small_(1))

/* The functions of which a small integer x has the answer at hand. */
#define KNUM_ON_SMALL_(name, answer)                              \
    KNUM_INLINE_ knum_t knum_##name##_(knum_ctx *ctx, knum_t x) { \
        return knum_is_small_(x) ? answer : knum_##name(ctx, x);  \
    }

KNUM_ON_SMALL_(imag_part, knum_from_small_(0))
KNUM_ON_SMALL_(bitwise_not, knum_from_small_(~knum_small_(x)))

/* Bitwise operations */

#define KNUM_LOGIC_(name, op, is_mask)                                                \
    KNUM_INLINE_ knum_t knum_bitwise_##name##_(knum_ctx *ctx, knum_t a, knum_t b) {   \
        uint64_t low;                                                                 \
        if (KNUM_LIKELY_(knum_are_small_(a, b)))                                      \
            return knum_handle_((knum_word_(a) op knum_word_(b)) | KNUM_TAG_INTEGER); \
        if (!((is_mask) && knum_is_small_(b) && knum_try_low_(a, &low)))              \
            return knum_bitwise_##name(ctx, a, b);                                    \
        return knum_handle_((low << 1 | KNUM_TAG_INTEGER) op knum_word_(b));          \
    }

/* A small b of the right sign leaves only the lowest bits of any integer. */
KNUM_LOGIC_(and, &, knum_tagged_(b) > 0)
KNUM_LOGIC_(ior, |, knum_tagged_(b) < 0)
KNUM_LOGIC_(xor, ^, 0)

/* A small integer shifted left by `count`, or right if that is negative, if the result is small. */
KNUM_INLINE_ int knum_try_shift_(knum_t n, int64_t count, knum_t *result) {
    int64_t doubled = knum_doubled_(n), shifted;
    if (count <= 0) {
        *result = knum_from_small_(knum_small_(n) >> (count < -63 ? 63 : -count));
        return 1;
    }
    shifted = knum_signed_(knum_unsigned_(doubled) << (count & 63));
    *result = knum_handle_(knum_unsigned_(shifted) | KNUM_TAG_INTEGER);
    return count < 64 && shifted >> count == doubled;
}

KNUM_INLINE_ knum_t knum_arithmetic_shift_(knum_ctx *ctx, knum_t n, knum_t count) {
    knum_t result;
    if (KNUM_LIKELY_(knum_are_small_(n, count) && knum_try_shift_(n, knum_small_(count), &result)))
        return result;
    return knum_arithmetic_shift(ctx, n, count);
}

KNUM_INLINE_ knum_t knum_arithmetic_shift_left_(knum_ctx *ctx, knum_t n, knum_t count) {
    int64_t bits = knum_small_(count);
    knum_t result;
    if (KNUM_LIKELY_(knum_are_small_(n, count) && bits >= 0 && knum_try_shift_(n, bits, &result)))
        return result;
    return knum_arithmetic_shift_left(ctx, n, count);
}

KNUM_INLINE_ knum_t knum_arithmetic_shift_right_(knum_ctx *ctx, knum_t n, knum_t count) {
    int64_t bits = knum_small_(count);
    knum_t result;
    if (KNUM_LIKELY_(knum_are_small_(n, count) && bits >= 0 && knum_try_shift_(n, -bits, &result)))
        return result;
    return knum_arithmetic_shift_right(ctx, n, count);
}

KNUM_INLINE_ int knum_is_bit_set_(knum_ctx *ctx, knum_t n, knum_t index) {
    uint64_t low, place = knum_unsigned_(knum_small_(index));
    if (KNUM_LIKELY_(knum_is_small_(index) && place < 64 && knum_try_low_(n, &low)))
        return (low >> place & 1) != 0;
    return knum_is_bit_set(ctx, n, index);
}

/* Widths of 1 to 64 bits: the bits go to the top of a word, and come down as its type has them. */
#define KNUM_WRAP_(name, type, boxing)                                                     \
    KNUM_INLINE_ knum_t knum_wrap_##name##_(knum_ctx *ctx, knum_t n, knum_t width) {       \
        uint64_t low, unused = 64 - knum_unsigned_(knum_small_(width));                    \
        if (!KNUM_LIKELY_(knum_is_small_(width) && unused < 64 && knum_try_low_(n, &low))) \
            return knum_wrap_##name(ctx, n, width);                                        \
        return boxing(ctx, type(low << unused) >> unused);                                 \
    }

KNUM_WRAP_(signed, knum_signed_, knum_from_i64_in_)
KNUM_WRAP_(unsigned, , knum_from_u64_in_)

/* Comparison. Tagged small integers are in the order of their values; NaNs go to the library. */

/* An integer in the order of the doubles with these bits, with both zeros at 0. */
KNUM_INLINE_ int64_t knum_rank_(uint64_t bits) {
    int64_t sign = knum_signed_(bits) >> 63;
    return (knum_signed_(bits) ^ (sign & INT64_MAX)) - sign;
}

/* Two integers in the order of two big ones: their signed lengths, or the first limbs that differ.
 */
KNUM_INLINE_ void knum_big_ranks_(knum_t a, knum_t b, int64_t *x, int64_t *y) {
    const knum_header_ *left = knum_header_of_(a), *right = knum_header_of_(b);
    const uint64_t *p, *q;
    uint64_t flip = KNUM_SIGN_BIT_ - left->negative;
    size_t i = left->count;
    if (left->count != right->count || left->negative != right->negative) {
        *x = left->count, *y = right->count;
        *x = left->negative ? -*x : *x, *y = right->negative ? -*y : *y;
        return;
    }
    p = knum_big_limbs_(a), q = knum_big_limbs_(b);
    do i--;
    while (p[i] == q[i] && i);
    *x = knum_signed_(p[i] ^ flip), *y = knum_signed_(q[i] ^ flip);
}

/* `knum_try_bits_`, for a double on the heap too. */
KNUM_INLINE_ int knum_try_any_bits_(knum_t x, uint64_t *bits) {
    if (!knum_is_counted_(x)) return knum_try_bits_(x, bits);
    return knum_has_shape_(x, KNUM_SHAPE_FLONUM_) && (*bits = *knum_payload_(x), 1);
}

/* Whether two integers can stand for a and b in a comparison. If so, stores them. */
KNUM_INLINE_ int knum_try_ranks_(knum_t a, knum_t b, int64_t *x, int64_t *y) {
    uint64_t left, right;
    *x = knum_tagged_(a), *y = knum_tagged_(b);
    if (KNUM_LIKELY_(knum_are_small_(a, b))) return 1;
    /* A big integer lies beyond every small one. */
    if (knum_is_big_(a)) {
        if (knum_is_big_(b)) return knum_big_ranks_(a, b, x, y), 1;
        return *x = knum_big_sign_(a) ? -1 : 1, *y = 0, knum_is_small_(b);
    }
    if (knum_is_big_(b)) return *x = 0, *y = knum_big_sign_(b) ? -1 : 1, knum_is_small_(a);
    if (!knum_try_any_bits_(a, &left) || !knum_try_any_bits_(b, &right)) return 0;
    *x = knum_rank_(left), *y = knum_rank_(right);
    return left << 1 <= KNUM_INFINITE_SIZE_ && right << 1 <= KNUM_INFINITE_SIZE_;
}

KNUM_INLINE_ int knum_is_exact_immediate_(knum_t x) {
    return knum_is_small_(x) || knum_is_short_ratio_(x);
}

/* Whether an object's first word shows that it is not `=` to b. */
KNUM_INLINE_ int knum_is_plainly_other_(knum_t a, knum_t b) {
    const int shape = knum_header_of_(a)->shape;
    uint64_t x, y;
    if (!knum_is_counted_(b)) return shape == KNUM_SHAPE_RATIO_ && knum_is_exact_immediate_(b);
    if (!knum_has_shape_(b, shape)) return 0;
    if (shape == KNUM_SHAPE_INTEGER_) return *knum_big_limbs_(a) != *knum_big_limbs_(b);
    if (shape == KNUM_SHAPE_COMPLEX_)
        return knum_rank_(*knum_payload_(a)) != knum_rank_(*knum_payload_(b));
    return shape == KNUM_SHAPE_RATIO_ && knum_try_low_(knum_handle_(*knum_payload_(a)), &x) &&
           knum_try_low_(knum_handle_(*knum_payload_(b)), &y) && x != y;
}

/* `knum_try_ranks_`, for integers that need only be equal if a and b are. */
KNUM_INLINE_ int knum_try_tokens_(knum_t a, knum_t b, int64_t *x, int64_t *y) {
    *x = knum_tagged_(a), *y = knum_tagged_(b);
    if (KNUM_LIKELY_(knum_are_small_(a, b))) return 1;
    if (knum_is_counted_(a) ? a && knum_is_plainly_other_(a, b)
                            : knum_is_exact_immediate_(a) && knum_is_exact_immediate_(b))
        return 1;
    return knum_try_ranks_(a, b, x, y);
}

#define KNUM_COMPARISON_(name, stand_ins, answer)                                            \
    KNUM_INLINE_ int knum_##name##_(knum_ctx *ctx, knum_t a, knum_t b) {                     \
        int64_t x, y;                                                                        \
        return KNUM_LIKELY_(knum_try_##stand_ins##_(a, b, &x, &y)) ? answer                  \
                                                                   : knum_##name(ctx, a, b); \
    }

KNUM_COMPARISON_(eq, tokens, x == y)
KNUM_COMPARISON_(ne, tokens, x != y)
KNUM_COMPARISON_(lt, ranks, x < y)
KNUM_COMPARISON_(le, ranks, x <= y)
KNUM_COMPARISON_(gt, ranks, x > y)
KNUM_COMPARISON_(ge, ranks, x >= y)
KNUM_COMPARISON_(compare, ranks, KNUM_ORDER_EQUAL + (x > y) - (x < y))

#define KNUM_EXTREME_(name, op)                                                  \
    KNUM_INLINE_ knum_t knum_##name##_(knum_ctx *ctx, knum_t a, knum_t b) {      \
        if (!KNUM_LIKELY_(knum_are_small_(a, b))) return knum_##name(ctx, a, b); \
        return knum_tagged_(a) op knum_tagged_(b) ? a : b;                       \
    }

KNUM_EXTREME_(min, <)
KNUM_EXTREME_(max, >)

/* A number has one form, so these are `eqv?` to no other word. */
KNUM_INLINE_ int knum_is_plain_immediate_(knum_t x) {
    return knum_is_exact_immediate_(x) || knum_is_ordered_double_(x);
}

KNUM_INLINE_ int knum_eqv_(knum_t a, knum_t b) {
    if (KNUM_LIKELY_(knum_are_small_(a, b))) return a == b;
    if (!knum_is_plain_immediate_(a) && !knum_is_plain_immediate_(b)) return knum_eqv(a, b);
    return knum_is_usable_(a) && knum_is_usable_(b) ? a == b : knum_eqv(a, b);
}

/* Whether a complex number is finite and off the real axis. */
KNUM_INLINE_ int knum_is_plain_complex_(knum_t z) {
    return knum_payload_(z)[0] << 1 < KNUM_INFINITE_SIZE_ &&
           (knum_payload_(z)[1] << 1) - 1 < KNUM_INFINITE_SIZE_ - 1;
}

/* Predicates: the answers for an exact rational, which has a `sign` and may be `whole`; for the
 * `bits` of a double that is not a NaN; and for an inexact complex number, where -1 leaves it to
 * the library. An immediate ratio has the sign of its word. */
#define KNUM_PREDICATE_(name, of_rational, of_double, of_complex)                                 \
    KNUM_INLINE_ int knum_rational_is_##name##_(knum_ctx *ctx, knum_t x, int64_t sign,            \
                                                int whole) {                                      \
        return (void)ctx, (void)x, (void)sign, (void)whole, of_rational;                          \
    }                                                                                             \
    KNUM_INLINE_ int knum_double_is_##name##_(knum_ctx *ctx, knum_t x, uint64_t bits) {           \
        return (void)ctx, (void)x, (void)bits, of_double;                                         \
    }                                                                                             \
    KNUM_INLINE_ int knum_is_##name##_(knum_ctx *ctx, knum_t x) {                                 \
        if (KNUM_LIKELY_(knum_is_small_(x)))                                                      \
            return knum_rational_is_##name##_(ctx, x, knum_small_(x), 1);                         \
        if (knum_is_ordered_double_(x)) return knum_double_is_##name##_(ctx, x, knum_bits_(x));   \
        if (knum_is_counted_(x) && x) {                                                           \
            const int shape = knum_header_of_(x)->shape, sign = knum_big_sign_(x) ? -1 : 1;       \
            if (shape == KNUM_SHAPE_INTEGER_) return knum_rational_is_##name##_(ctx, x, sign, 1); \
            if (shape == KNUM_SHAPE_RATIO_) return knum_rational_is_##name##_(ctx, x, sign, 0);   \
            if (shape == KNUM_SHAPE_FLONUM_)                                                      \
                return knum_double_is_##name##_(ctx, x, *knum_payload_(x));                       \
            if (shape == KNUM_SHAPE_COMPLEX_ && (of_complex) >= 0) return of_complex;             \
        } else if (knum_is_short_ratio_(x)) {                                                     \
            return knum_rational_is_##name##_(ctx, x, knum_tagged_(x) < 0 ? -1 : 1, 0);           \
        }                                                                                         \
        return knum_is_##name(ctx, x);                                                            \
    }
#define KNUM_IF_PLAIN_(answer) (knum_is_plain_complex_(x) ? answer : -1)

KNUM_PREDICATE_(number, 1, 1, 1)
KNUM_PREDICATE_(real, 1, 1, KNUM_IF_PLAIN_(0))
KNUM_PREDICATE_(rational, 1, bits << 1 < KNUM_INFINITE_SIZE_, KNUM_IF_PLAIN_(0))
KNUM_PREDICATE_(integer, whole, knum_is_integer(ctx, x), KNUM_IF_PLAIN_(0))
KNUM_PREDICATE_(exact_integer, whole, 0, 0)
KNUM_PREDICATE_(fixnum, whole ? knum_is_small_(x) ? 1 : knum_is_fixnum(ctx, x) : 0, 0, 0)
KNUM_PREDICATE_(bignum, whole && !knum_is_small_(x) ? knum_is_bignum(ctx, x) : 0, 0, 0)
KNUM_PREDICATE_(ratio, !whole, 0, 0)
KNUM_PREDICATE_(flonum, 0, 1, 0)
KNUM_PREDICATE_(exact, 1, 0, 0)
KNUM_PREDICATE_(inexact, 0, 1, 1)
KNUM_PREDICATE_(finite, 1, bits << 1 < KNUM_INFINITE_SIZE_, KNUM_IF_PLAIN_(1))
KNUM_PREDICATE_(infinite, 0, bits << 1 == KNUM_INFINITE_SIZE_, KNUM_IF_PLAIN_(0))
KNUM_PREDICATE_(nan, 0, 0, KNUM_IF_PLAIN_(0))
KNUM_PREDICATE_(zero, sign == 0, knum_rank_(bits) == 0, KNUM_IF_PLAIN_(0))
KNUM_PREDICATE_(nonzero, sign != 0, knum_rank_(bits) != 0, KNUM_IF_PLAIN_(1))
KNUM_PREDICATE_(positive, sign > 0, knum_rank_(bits) > 0, -1)
KNUM_PREDICATE_(negative, sign < 0, knum_rank_(bits) < 0, -1)
KNUM_PREDICATE_(nonpositive, sign <= 0, knum_rank_(bits) <= 0, -1)
KNUM_PREDICATE_(nonnegative, sign >= 0, knum_rank_(bits) >= 0, -1)

KNUM_INLINE_ int knum_is_odd_(knum_ctx *ctx, knum_t n) {
    uint64_t low;
    return KNUM_LIKELY_(knum_try_low_(n, &low)) ? (low & 1) != 0 : knum_is_odd(ctx, n);
}

KNUM_INLINE_ int knum_is_even_(knum_ctx *ctx, knum_t n) {
    uint64_t low;
    return KNUM_LIKELY_(knum_try_low_(n, &low)) ? (low & 1) == 0 : knum_is_even(ctx, n);
}

/* Division. C truncates, leaving r; `step` is what the family adds to that quotient. Divisors of
 * 0 and -1, which can fail or overflow, go to the library. */

#define KNUM_SIGN_(n) ((n) < 0 ? -1 : 1)

#define KNUM_DIVISION_(quotient_name, remainder_name, both_name, step)                             \
    KNUM_INLINE_ int knum_try_##both_name##_(knum_t a, knum_t b, knum_t *quotient, knum_t *rest) { \
        int64_t n = knum_small_(a), d = knum_small_(b), r, steps;                                  \
        if (!KNUM_LIKELY_(knum_are_small_(a, b) && knum_unsigned_(d) + 1 > 1)) return 0;           \
        r = n % d;                                                                                 \
        steps = step;                                                                              \
        *quotient = knum_from_small_(n / d + steps);                                               \
        *rest = knum_from_small_(r - steps * d);                                                   \
        return 1;                                                                                  \
    }                                                                                              \
    KNUM_INLINE_ knum_t knum_##quotient_name##_(knum_ctx *ctx, knum_t a, knum_t b) {               \
        knum_t q, r;                                                                               \
        return knum_try_##both_name##_(a, b, &q, &r) ? q : knum_##quotient_name(ctx, a, b);        \
    }                                                                                              \
    KNUM_INLINE_ knum_t knum_##remainder_name##_(knum_ctx *ctx, knum_t a, knum_t b) {              \
        knum_t q, r;                                                                               \
        return knum_try_##both_name##_(a, b, &q, &r) ? r : knum_##remainder_name(ctx, a, b);       \
    }                                                                                              \
    KNUM_INLINE_ knum_status knum_##both_name##_(knum_ctx *ctx, knum_t a, knum_t b,                \
                                                 knum_t *quotient, knum_t *remainder) {            \
        if (quotient && remainder && quotient != remainder &&                                      \
            knum_try_##both_name##_(a, b, quotient, remainder))                                    \
            return KNUM_OK;                                                                        \
        return knum_##both_name(ctx, a, b, quotient, remainder);                                   \
    }

KNUM_DIVISION_(truncate_quotient, truncate_remainder, truncate_divide, 0)
KNUM_DIVISION_(floor_quotient, floor_remainder, floor_divide, -(r != 0 && (r ^ d) < 0))
KNUM_DIVISION_(div, mod, div_and_mod, r < 0 ? -KNUM_SIGN_(d) : 0)
KNUM_DIVISION_(div0, mod0, div0_and_mod0,
               ((2 * r >= d * KNUM_SIGN_(d)) - (-2 * r > d * KNUM_SIGN_(d))) * KNUM_SIGN_(d))

#undef KNUM_ARITHMETIC_
#undef KNUM_ATOMIC_ADD_
#undef KNUM_BOXING_
#undef KNUM_CAST_
#undef KNUM_COMPARISON_
#undef KNUM_DIVISION_
#undef KNUM_EXTREME_
#undef KNUM_IF_PLAIN_
#undef KNUM_INFINITE_SIZE_
#undef KNUM_INLINE_
#undef KNUM_KEEPING_
#undef KNUM_LIKELY_
#undef KNUM_LOGIC_
#undef KNUM_ON_DOUBLES_
#undef KNUM_ON_SMALL_
#undef KNUM_OPERATE_
#undef KNUM_PART_
#undef KNUM_PREDICATE_
#undef KNUM_REINTERPRET_
#undef KNUM_SIGN_
#undef KNUM_SIGN_BIT_
#undef KNUM_WRAP_

#define knum_retain(x) knum_retain_(x)
#define knum_retain_in(ctx, x) knum_retain_in_(ctx, x)
#define knum_release(x) knum_release_(x)
#define knum_release_in(...) knum_release_in_(__VA_ARGS__)
#define knum_status_of(x) knum_status_of_(x)
#define knum_is_immediate(x) knum_is_immediate_(x)
#define knum_is_small(x) knum_is_small_(x)
#define knum_kind_of(x) knum_kind_of_(x)
#define knum_heap_size(x) knum_heap_size_(x)
#define knum_from_bool(truth) knum_from_bool_(truth)
#define knum_to_bool(x) knum_to_bool_(x)
#define knum_from_i64(n) knum_from_i64_(n)
#define knum_from_u64(n) knum_from_u64_(n)
#define knum_from_f64(x) knum_from_f64_(x)
#define knum_from_i64_in(ctx, n) knum_from_i64_in_(ctx, n)
#define knum_from_u64_in(ctx, n) knum_from_u64_in_(ctx, n)
#define knum_from_f64_in(ctx, x) knum_from_f64_in_(ctx, x)
#define knum_view_i64(view, n) knum_view_i64_(view, n)
#define knum_view_f64(view, x) knum_view_f64_(view, x)
#define knum_view_limbs(...) knum_view_limbs_(__VA_ARGS__) /* a compound literal has commas */
#define knum_limbs(n, limbs, count, negative) knum_limbs_(n, limbs, count, negative)
#define knum_take_i64(x, least, greatest, out) knum_take_i64_(x, least, greatest, out)
#define knum_take_f64(x, out) knum_take_f64_(x, out)
#define knum_unbox(...) knum_unbox_(__VA_ARGS__)
#define knum_low_u64(...) knum_low_u64_(__VA_ARGS__)
#define knum_room_for(...) knum_room_for_(__VA_ARGS__)
#define knum_into(...) knum_into_(__VA_ARGS__)
#define knum_apply_from(...) knum_apply_from_(__VA_ARGS__)
#define knum_to_i64(n, out) knum_to_i64_(n, out)
#define knum_to_u64(n, out) knum_to_u64_(n, out)
#define knum_to_f64(ctx, x, out) knum_to_f64_(ctx, x, out)
#define knum_add(ctx, a, b) knum_add_(ctx, a, b)
#define knum_sub(ctx, a, b) knum_sub_(ctx, a, b)
#define knum_mul(ctx, a, b) knum_mul_(ctx, a, b)
#define knum_divide(ctx, a, b) knum_divide_(ctx, a, b)
#define knum_add_assign(ctx, acc, b) knum_add_assign_(ctx, acc, b)
#define knum_sub_assign(ctx, acc, b) knum_sub_assign_(ctx, acc, b)
#define knum_mul_assign(ctx, acc, b) knum_mul_assign_(ctx, acc, b)
#define knum_eq(ctx, a, b) knum_eq_(ctx, a, b)
#define knum_ne(ctx, a, b) knum_ne_(ctx, a, b)
#define knum_lt(ctx, a, b) knum_lt_(ctx, a, b)
#define knum_le(ctx, a, b) knum_le_(ctx, a, b)
#define knum_gt(ctx, a, b) knum_gt_(ctx, a, b)
#define knum_ge(ctx, a, b) knum_ge_(ctx, a, b)
#define knum_compare(ctx, a, b) knum_compare_(ctx, a, b)
#define knum_truncate_quotient(ctx, a, b) knum_truncate_quotient_(ctx, a, b)
#define knum_truncate_remainder(ctx, a, b) knum_truncate_remainder_(ctx, a, b)
#define knum_floor_quotient(ctx, a, b) knum_floor_quotient_(ctx, a, b)
#define knum_floor_remainder(ctx, a, b) knum_floor_remainder_(ctx, a, b)
#define knum_div(ctx, a, b) knum_div_(ctx, a, b)
#define knum_mod(ctx, a, b) knum_mod_(ctx, a, b)
#define knum_div0(ctx, a, b) knum_div0_(ctx, a, b)
#define knum_mod0(ctx, a, b) knum_mod0_(ctx, a, b)
#define knum_truncate_divide(ctx, a, b, q, r) knum_truncate_divide_(ctx, a, b, q, r)
#define knum_floor_divide(ctx, a, b, q, r) knum_floor_divide_(ctx, a, b, q, r)
#define knum_div_and_mod(ctx, a, b, q, r) knum_div_and_mod_(ctx, a, b, q, r)
#define knum_div0_and_mod0(ctx, a, b, q, r) knum_div0_and_mod0_(ctx, a, b, q, r)
#define knum_add1(...) knum_add1_(__VA_ARGS__)
#define knum_sub1(...) knum_sub1_(__VA_ARGS__)
#define knum_square(...) knum_square_(__VA_ARGS__)
#define knum_negate(...) knum_negate_(__VA_ARGS__)
#define knum_abs(...) knum_abs_(__VA_ARGS__)
#define knum_floor(...) knum_floor_(__VA_ARGS__)
#define knum_ceiling(...) knum_ceiling_(__VA_ARGS__)
#define knum_truncate(...) knum_truncate_(__VA_ARGS__)
#define knum_round(...) knum_round_(__VA_ARGS__)
#define knum_exact(...) knum_exact_(__VA_ARGS__)
#define knum_numerator(...) knum_numerator_(__VA_ARGS__)
#define knum_denominator(...) knum_denominator_(__VA_ARGS__)
#define knum_real_part(...) knum_real_part_(__VA_ARGS__)
#define knum_imag_part(...) knum_imag_part_(__VA_ARGS__)
#define knum_bitwise_not(...) knum_bitwise_not_(__VA_ARGS__)
#define knum_min(...) knum_min_(__VA_ARGS__)
#define knum_max(...) knum_max_(__VA_ARGS__)
#define knum_bitwise_and(...) knum_bitwise_and_(__VA_ARGS__)
#define knum_bitwise_ior(...) knum_bitwise_ior_(__VA_ARGS__)
#define knum_bitwise_xor(...) knum_bitwise_xor_(__VA_ARGS__)
#define knum_arithmetic_shift(...) knum_arithmetic_shift_(__VA_ARGS__)
#define knum_arithmetic_shift_left(...) knum_arithmetic_shift_left_(__VA_ARGS__)
#define knum_arithmetic_shift_right(...) knum_arithmetic_shift_right_(__VA_ARGS__)
#define knum_is_bit_set(...) knum_is_bit_set_(__VA_ARGS__)
#define knum_wrap_signed(...) knum_wrap_signed_(__VA_ARGS__)
#define knum_wrap_unsigned(...) knum_wrap_unsigned_(__VA_ARGS__)
#define knum_eqv(...) knum_eqv_(__VA_ARGS__)
#define knum_is_number(...) knum_is_number_(__VA_ARGS__)
#define knum_is_real(...) knum_is_real_(__VA_ARGS__)
#define knum_is_rational(...) knum_is_rational_(__VA_ARGS__)
#define knum_is_integer(...) knum_is_integer_(__VA_ARGS__)
#define knum_is_exact_integer(...) knum_is_exact_integer_(__VA_ARGS__)
#define knum_is_fixnum(...) knum_is_fixnum_(__VA_ARGS__)
#define knum_is_bignum(...) knum_is_bignum_(__VA_ARGS__)
#define knum_is_ratio(...) knum_is_ratio_(__VA_ARGS__)
#define knum_is_flonum(...) knum_is_flonum_(__VA_ARGS__)
#define knum_is_exact(...) knum_is_exact_(__VA_ARGS__)
#define knum_is_inexact(...) knum_is_inexact_(__VA_ARGS__)
#define knum_is_finite(...) knum_is_finite_(__VA_ARGS__)
#define knum_is_infinite(...) knum_is_infinite_(__VA_ARGS__)
#define knum_is_nan(...) knum_is_nan_(__VA_ARGS__)
#define knum_is_zero(...) knum_is_zero_(__VA_ARGS__)
#define knum_is_nonzero(...) knum_is_nonzero_(__VA_ARGS__)
#define knum_is_positive(...) knum_is_positive_(__VA_ARGS__)
#define knum_is_negative(...) knum_is_negative_(__VA_ARGS__)
#define knum_is_nonpositive(...) knum_is_nonpositive_(__VA_ARGS__)
#define knum_is_nonnegative(...) knum_is_nonnegative_(__VA_ARGS__)
#define knum_is_odd(...) knum_is_odd_(__VA_ARGS__)
#define knum_is_even(...) knum_is_even_(__VA_ARGS__)

#endif /* __GNUC__ */
#endif /* KNUM_INLINE_H */
