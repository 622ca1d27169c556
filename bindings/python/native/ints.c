#include "ints.h"

knum_t int_view(IntView *room, PyObject *n) {
    Py_ssize_t size = int_size(n);
    size_t digit_count = (size_t)Py_ABS(size), needed = digit_count * PyLong_SHIFT / 64 + 1;
    uint64_t *limbs = room->limbs;
    if (needed > Py_ARRAY_LENGTH(room->limbs) &&
        !(limbs = room->spilled = PyMem_New(uint64_t, needed)))
        return knum_make_error(KNUM_ERR_OUT_OF_MEMORY);

    const digit *digits = int_digits(n);
    uint64_t limb = 0;
    size_t count = 0;
    unsigned filled = 0;
    for (size_t index = 0; index < digit_count; index++) {
        uint64_t bits = digits[index];
        limb |= bits << filled;
        if ((filled += PyLong_SHIFT) >= 64) {
            limbs[count++] = limb;
            filled -= 64;
            limb = bits >> (PyLong_SHIFT - filled);
        }
    }
    if (limb) limbs[count++] = limb;
    return knum_view_limbs(&room->view, limbs, count, size < 0);
}

static void write_digits(digit *digits, size_t count, const Magnitude *magnitude) {
    uint64_t rest = 0;
    size_t next = 0;
    unsigned left = 0;
    for (size_t index = 0; index < count; index++) {
        if (left >= PyLong_SHIFT) {
            digits[index] = rest & PyLong_MASK;
            rest >>= PyLong_SHIFT;
            left -= PyLong_SHIFT;
        } else {
            uint64_t limb = next < magnitude->count ? magnitude->limbs[next++] : 0;
            digits[index] = (rest | limb << left) & PyLong_MASK;
            rest = limb >> (PyLong_SHIFT - left);
            left += 64 - PyLong_SHIFT;
        }
    }
}

PyObject *big_to_int(knum_t integer) {
    Magnitude magnitude;
    magnitude_of(&magnitude, integer);
    size_t count = (magnitude_bits(&magnitude) + PyLong_SHIFT - 1) / PyLong_SHIFT;
#if PY_VERSION_HEX >= 0x030E0000
    void *digits;
    PyLongWriter *writer = PyLongWriter_Create(magnitude.negative, (Py_ssize_t)count, &digits);
    if (!writer) return NULL;
    write_digits(digits, count, &magnitude);
    return PyLongWriter_Finish(writer);
#else
    PyLongObject *n = _PyLong_New((Py_ssize_t)count);
    if (!n) return NULL;
    write_digits(int_digits((PyObject *)n), count, &magnitude);
#if PY_VERSION_HEX < 0x030C0000
    if (magnitude.negative) Py_SET_SIZE(n, -(Py_ssize_t)count);
#else
    n->long_value.lv_tag = count << _PyLong_NON_SIZE_BITS | (magnitude.negative ? 2 : 0);
#endif
    return (PyObject *)n;
#endif
}
