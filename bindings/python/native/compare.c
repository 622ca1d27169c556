/* Order, equality, and the hashes that Python's numbers have. */
#include "number.h"

/* sys.hash_info's modulus and imag. */
#define MODULUS ((UINT64_C(1) << 61) - 1)
#define IMAGINARY_FACTOR 1000003
#define INFINITE_HASH 314159
/* Above this length the library's remainder, which needs no memory, is the quicker. */
#define FOLDED_LIMBS 40

INLINE PyObject *compare_values(knum_t a, knum_t b, int relation) {
    /* For each relation, a bit for each order in which it holds. */
    enum {
        LESS = 1 << KNUM_ORDER_LESS,
        EQUAL = 1 << KNUM_ORDER_EQUAL,
        MORE = 1 << KNUM_ORDER_GREATER
    };
    static const uint8_t holds[] = {
        [Py_LT] = LESS, [Py_LE] = LESS | EQUAL, [Py_GT] = MORE, [Py_GE] = MORE | EQUAL};
    int is_equality = relation == Py_EQ || relation == Py_NE;
    Worker *worker = operators.first;
    int answer = is_equality ? knum_eq(worker->ctx, a, b) : knum_compare(worker->ctx, a, b);
    finish(worker);
    if (LIKELY(answer >= 0)) {
        int truth = is_equality ? answer == (relation == Py_EQ) : holds[relation] >> answer & 1;
        return Py_NewRef(truth ? Py_True : Py_False);
    }
    if (answer != KNUM_ERR_TYPE) return raise_status(answer);
    PyErr_SetString(PyExc_TypeError, "only real numbers have an order");
    return NULL;
}

static PyObject *compare_with_decimal(PyObject *self, PyObject *decimal, int relation) {
    if (kind_of(self) == SIZED_COMPLEX && relation != Py_EQ && relation != Py_NE)
        Py_RETURN_NOTIMPLEMENTED;
    PyObject *pair = call_helper("ordered_alike", "(OO)", self, decimal);
    PyObject *result =
        pair ? PyObject_RichCompare(PyTuple_GET_ITEM(pair, 0), PyTuple_GET_ITEM(pair, 1), relation)
             : NULL;
    Py_XDECREF(pair);
    return result;
}

APART PyObject *compare_converted(PyObject *self, PyObject *other, int relation) {
    Operand operand;
    PyObject *result;
    int found = operand_open(&operand, other);
    if (found > 0) {
        result = compare_values(value_of(self), operand.value, relation);
        operand_close(&operand);
        return result;
    }
    /* A Decimal compares itself with any Rational, but of the rest only with the built-in types. */
    Kind kind = kind_of(self);
    if (found < 0 || kind <= RATIO || kind == EXACT_COMPLEX || (found = is_decimal(other)) <= 0)
        return decline(found);
    if (is_sized(kind)) return compare_with_decimal(self, other, relation);
    PyObject *plain = to_plain(kind, value_of(self));
    result = plain ? PyObject_RichCompare(plain, other, relation) : NULL;
    Py_XDECREF(plain);
    return result;
}

PyObject *number_compare(PyObject *self, PyObject *other, int relation) {
    knum_t value;
    knum_view view;
    if (!LIKELY(is_at_hand(other, KINDS - 1, &value))) {
        if (!PyFloat_CheckExact(other)) return compare_converted(self, other, relation);
        value = knum_view_f64(&view, PyFloat_AS_DOUBLE(other));
    }
    return compare_values(value_of(self), value, relation);
}

INLINE uint64_t fold(uint64_t n) { return (n & MODULUS) + (n >> 61); }
INLINE uint64_t reduce(uint64_t n) { return (n = fold(n)) >= MODULUS ? n - MODULUS : n; }

/* An integer's magnitude modulo MODULUS, with its sign. */
INLINE int64_t residue(knum_t integer) {
    Magnitude magnitude;
    uint64_t sum = 0;
    magnitude_of(&magnitude, integer);
    if (magnitude.count > FOLDED_LIMBS)
        return small_value(knum_truncate_remainder(NULL, integer, knum_from_u64(MODULUS)));
    /* 2^64 is 8, and the sum stays under 2^63. */
    for (size_t index = magnitude.count; index--;)
        sum = (sum << 3 & MODULUS) + (sum >> 58) + fold(magnitude.limbs[index]);
    return magnitude.negative ? -(int64_t)reduce(sum) : (int64_t)reduce(sum);
}

/* -1 means failure. */
INLINE Py_hash_t as_hash(int64_t n) { return n == -1 ? -2 : n; }

static Py_hash_t hash_rational(knum_t q) {
    knum_t top = run_unary(&unlimited, knum_numerator, q);
    knum_t bottom = run_unary(&unlimited, knum_denominator, q);
    Py_hash_t hash = -1;
    if (knum_status_of(top) != KNUM_OK || knum_status_of(bottom) != KNUM_OK) {
        raise_error(knum_status_of(top) ? top : bottom, NULL);
    } else {
        int64_t numerator = residue(top), denominator = residue(bottom), size = INFINITE_HASH;
        if (denominator) {
            knum_t inverse =
                knum_inverse_mod(NULL, knum_from_i64(denominator), knum_from_u64(MODULUS));
            __uint128_t product = (__uint128_t)Py_ABS(numerator) * (uint64_t)small_value(inverse);
            size = (int64_t)reduce(((uint64_t)product & MODULUS) + (uint64_t)(product >> 61));
        }
        hash = as_hash(knum_is_negative(NULL, top) ? -size : size);
    }
    knum_release(top), knum_release(bottom);
    return hash;
}

/* For a single or a long float that is no NaN. */
static Py_hash_t hash_sized(knum_t x) {
    if (knum_is_infinite(NULL, x) == 1)
        return knum_is_negative(NULL, x) ? -INFINITE_HASH : INFINITE_HASH;
    knum_t mantissa, exponent;
    Worker *worker = unlimited.first;
    knum_status status = knum_decode_float(worker->ctx, x, &mantissa, &exponent);
    finish(worker);
    if (status != KNUM_OK) {
        raise_error(mantissa, NULL);
        return -1;
    }
    /* 2^61 is 1, so a power of two rotates the residue. */
    int64_t odd = residue(mantissa), turn = (small_value(exponent) % 61 + 61) % 61;
    uint64_t bits = (uint64_t)Py_ABS(odd);
    int64_t size = (int64_t)((bits << turn & MODULUS) | bits >> (61 - turn));
    knum_release(mantissa);
    return as_hash(odd < 0 ? -size : size);
}

static Py_hash_t hash_part(Py_hash_t (*hash_real)(knum_t), Unary part_of, knum_t z) {
    knum_t part = run_unary(&unlimited, part_of, z);
    Py_hash_t hash = hash_real(part);
    knum_release(part);
    return hash;
}

static Py_hash_t hash_complex(Py_hash_t (*hash_real)(knum_t), knum_t z) {
    Py_hash_t real = hash_part(hash_real, knum_real_part, z);
    Py_hash_t imag = real == -1 ? -1 : hash_part(hash_real, knum_imag_part, z);
    return imag == -1 ? -1 : as_hash((int64_t)((uint64_t)real + IMAGINARY_FACTOR * (uint64_t)imag));
}

static Py_hash_t hash_anew(PyObject *self) {
    knum_t value = value_of(self);
    if (is_integer(self)) return as_hash(residue(value));
    Kind kind = kind_of(self);
    if (kind == RATIO) return hash_rational(value);
    if (kind == EXACT_COMPLEX) return hash_complex(hash_rational, value);
    /* A NaN equals nothing, so it hashes by identity, as Python's does. */
    if (knum_eq(NULL, value, value) != 1) return PyBaseObject_Type.tp_hash(self);
    if (kind == SIZED_FLOAT) return hash_sized(value);
    if (kind == SIZED_COMPLEX) return hash_complex(hash_sized, value);
    PyObject *plain = to_plain(kind, value);
    Py_hash_t hash = plain ? PyObject_Hash(plain) : -1;
    Py_XDECREF(plain);
    return hash;
}

APART Py_hash_t remember_hash(Number *number) { return number->hash = hash_anew(&number->ob_base); }

Py_hash_t number_hash(PyObject *self) {
    Number *number = (Number *)self;
    if (number->hash != -1) return number->hash;
    return remember_hash(number);
}
