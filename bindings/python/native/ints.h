/* Python's ints, read and written as their digits: the public conversions go through bytes, which
 * takes several times as long. No other file knows an int's layout. */
#ifndef INTS_H
#define INTS_H

#include "workers.h"

#if SIZEOF_VOID_P < 8
#error "knum needs a 64-bit Python"
#endif

/* Room for an int's limbs. `spilled` holds a long one's, and is the caller's to free. */
typedef struct {
    uint64_t *spilled;
    knum_view view;
    uint64_t limbs[32];
} IntView;

/* The count of an int's digits, with its sign. */
INLINE Py_ssize_t int_size(PyObject *n) {
#if PY_VERSION_HEX < 0x030C0000
    return Py_SIZE(n);
#else
    uintptr_t tag = ((PyLongObject *)n)->long_value.lv_tag;
    return (1 - (Py_ssize_t)(tag & _PyLong_SIGN_MASK)) * (Py_ssize_t)(tag >> _PyLong_NON_SIZE_BITS);
#endif
}

INLINE digit *int_digits(PyObject *n) {
#if PY_VERSION_HEX < 0x030C0000
    return ((PyLongObject *)n)->ob_digit;
#else
    return ((PyLongObject *)n)->long_value.ob_digit;
#endif
}

/* Whether the object is an int of at most two digits. If so, stores its handle. */
INLINE int int_is_short(PyObject *object, knum_t *value) {
    if (!PyLong_CheckExact(object)) return 0;
    Py_ssize_t size = int_size(object);
    const digit *digits = int_digits(object);
    int64_t n;
    if (LIKELY((size_t)(size + 1) <= 2)) n = size * (int64_t)digits[0];
    else if ((size_t)(size + 2) <= 4)
        n = size / 2 * ((int64_t)digits[1] << PyLong_SHIFT | digits[0]);
    else return 0;
    *value = (knum_t)(uintptr_t)(2 * n + KNUM_TAG_INTEGER);
    return 1;
}

/* A handle that borrows `room`, or an error. */
knum_t int_view(IntView *room, PyObject *n);
PyObject *big_to_int(knum_t integer);

/* The value of a handle that `knum_is_small`. */
INLINE int64_t small_value(knum_t integer) { return (int64_t)(intptr_t)integer >> 1; }

INLINE PyObject *to_int(knum_t integer) {
    if (LIKELY(knum_is_small(integer))) return PyLong_FromLongLong(small_value(integer));
    return big_to_int(integer);
}

/* Any integer as limbs, of which 0 has one. It points into itself, so it cannot be copied. */
typedef struct {
    const uint64_t *limbs;
    size_t count;
    int negative;
    uint64_t word;
} Magnitude;

INLINE void magnitude_of(Magnitude *magnitude, knum_t integer) {
    int64_t n = small_value(integer);
    magnitude->word = n < 0 ? 0 - (uint64_t)n : (uint64_t)n;
    magnitude->limbs = &magnitude->word, magnitude->count = 1, magnitude->negative = n < 0;
    if (!knum_is_small(integer))
        knum_limbs(integer, &magnitude->limbs, &magnitude->count, &magnitude->negative);
}

INLINE uint64_t magnitude_bits(const Magnitude *magnitude) {
    uint64_t top = magnitude->limbs[magnitude->count - 1];
    return top ? 64 * (uint64_t)magnitude->count - (uint64_t)__builtin_clzll(top) : 0;
}

#endif
