/* The object behind `knum.Number`, and what the extension's files offer each other. A function that
 * returns NULL or a negative int has set an exception. */
#ifndef NUMBER_H
#define NUMBER_H

#include "ints.h"
#include "package.h"
#include "precision.h"
#include "workers.h"

typedef struct {
    PyObject ob_base;
    knum_t value;
    Py_hash_t hash; /* -1 until it is known */
} Number;

/* Each has a class. FLOAT and COMPLEX are the plain kinds, which Python has too. The sized
 * kinds are singles and long floats, which each have a precision of their own. */
typedef enum {
    INTEGER,
    RATIO,
    FLOAT,
    COMPLEX,
    EXACT_COMPLEX,
    KERNEL_REAL,
    SIZED_FLOAT,
    SIZED_COMPLEX,
    KINDS
} Kind;

extern PyTypeObject number_type, kind_types[KINDS];

INLINE int is_at_most(PyObject *object, Kind last) {
    return (uintptr_t)Py_TYPE(object) - (uintptr_t)kind_types <= last * sizeof(PyTypeObject);
}
INLINE int is_number(PyObject *object) { return is_at_most(object, KINDS - 1); }
INLINE int is_integer(PyObject *object) { return Py_IS_TYPE(object, &kind_types[INTEGER]); }
INLINE Kind kind_of(PyObject *number) { return (Kind)(Py_TYPE(number) - kind_types); }
INLINE knum_t value_of(PyObject *number) { return ((Number *)number)->value; }
INLINE int is_plain(Kind kind) { return kind == FLOAT || kind == COMPLEX; }
INLINE int is_sized(Kind kind) { return kind >= SIZED_FLOAT; }
INLINE int is_complex(Kind kind) {
    return 1 << kind & (1 << COMPLEX | 1 << EXACT_COMPLEX | 1 << SIZED_COMPLEX);
}

/* types.c. Each way to make a Number takes over the handle, and raises it if it is an error. */

/* Objects that wait for reuse. A build that tracks objects must see each one made and freed. */
#if defined(Py_REF_DEBUG) || defined(Py_GIL_DISABLED)
#define MOST_SPARES 0
#else
#define MOST_SPARES 256
#endif
extern Number *spares[MOST_SPARES + 1];
extern size_t spare_count;

int types_start(PyObject *module);
/* Tells the current interpreter's `numbers` of the classes. */
int types_register(void);
PyObject *number_allocate(Kind kind, knum_t value);
PyObject *number_classify(knum_t value);

/* For a value that is no error. */
INLINE PyObject *number_of_kind(Kind kind, knum_t value) {
    if (!LIKELY(spare_count)) return number_allocate(kind, value);
    Number *number = spares[--spare_count];
    Py_SET_TYPE(number, &kind_types[kind]);
    Py_SET_REFCNT(number, 1);
    number->value = value;
    number->hash = -1;
    return &number->ob_base;
}

INLINE PyObject *number_from(knum_t value) {
    return LIKELY(knum_is_small(value)) ? number_of_kind(INTEGER, value) : number_classify(value);
}

/* errors.c. A message begins with `name`, unless that is NULL. */

PyObject *exception_for(knum_t error, const char *name);
PyObject *raise_error(knum_t error, const char *name);
INLINE PyObject *raise_status(knum_status status) {
    return raise_error(knum_make_error(status), NULL);
}

/* For a value that is an integer or an error. */
INLINE PyObject *integer_from(knum_t value) {
    if (!LIKELY(knum_status_of(value) == KNUM_OK)) return raise_error(value, NULL);
    return number_of_kind(INTEGER, value);
}

/* builtins.c */

int to_double(knum_t real, double *result);
PyObject *to_float(knum_t real);
PyObject *to_complex(knum_t z);
PyObject *to_plain(Kind kind, knum_t value);
knum_t from_complex(Py_complex z);
/* Takes over a float, a complex or NULL. */
PyObject *number_from_plain(PyObject *plain);
/* Takes over a string handle or an error. */
PyObject *to_str(knum_t text);
/* Takes over both, of which either may be NULL. */
PyObject *pair_of(PyObject *first, PyObject *second);

/* operands.c */

/* A Python number as a handle, which lasts until `operand_close`. */
typedef struct {
    Kind kind;
    knum_t value, owned;
    IntView room;
} Operand;

int operand_convert(Operand *operand, PyObject *object);

/* Whether the object is a Number up to that kind, or an int that needs no conversion. */
INLINE int is_at_hand(PyObject *object, Kind last, knum_t *value) {
    if (!is_at_most(object, last)) return int_is_short(object, value);
    *value = value_of(object);
    return 1;
}

/* 1 if the operand is open, or 0 for an object that is no number. */
INLINE int operand_open(Operand *operand, PyObject *object) {
    operand->owned = KNUM_NULL;
    operand->room.spilled = NULL;
    if (!is_at_hand(object, KINDS - 1, &operand->value)) return operand_convert(operand, object);
    operand->kind = is_number(object) ? kind_of(object) : INTEGER;
    return 1;
}

INLINE void operand_close(Operand *operand) {
    if (operand->owned) knum_release(operand->owned);
    if (operand->room.spilled) PyMem_Free(operand->room.spilled);
}

/* Opens all of the operands or none. */
INLINE int operands_open(Operand *operands, PyObject *const *objects, int count) {
    for (int index = 0; index < count; index++) {
        int found = operand_open(&operands[index], objects[index]);
        if (found > 0) continue;
        while (index--) operand_close(&operands[index]);
        return found;
    }
    return 1;
}

/* 1 for a Decimal. */
int is_decimal(PyObject *object);

/* What an operator answers when its operands did not open. */
INLINE PyObject *decline(int found) { return found < 0 ? NULL : Py_NewRef(Py_NotImplemented); }

/* As `operand_open`, but it takes a Decimal too, and stores an owned handle. */
int number_convert(PyObject *object, knum_t *value);
/* The same for mpmath's and gmpy2's floats alone. They are no operands, and no numbers to a
 * dialect. */
int foreign_float_convert(PyObject *object, knum_t *value);

/* construct.c */

PyObject *number_call(PyObject *type, PyObject *const *args, size_t count, PyObject *names);
PyObject *number_new(PyTypeObject *type, PyObject *args, PyObject *keywords);
PyObject *float_new(PyTypeObject *type, PyObject *args, PyObject *keywords);
PyObject *module_parse(PyObject *module, PyObject *args);

/* operators.c and compare.c */

extern PyNumberMethods number_operators;
PyObject *number_compare(PyObject *self, PyObject *other, int relation);
Py_hash_t number_hash(PyObject *self);

/* sized.c: the operators, where an operand is of a sized kind. */

/* An infinity, a NaN or a zero: a real that a double holds whatever its format. */
int is_special(knum_t real);
/* A small whole number or a special one, in the format of an inexact `model`. */
knum_t in_format_of(knum_t model, double x);
PyObject *sized_operate(Binary operate, const Operand *a, const Operand *b);
PyObject *sized_divide(const Operand *a, const Operand *b);
PyObject *sized_quotient(const Operand *a, const Operand *b);
PyObject *sized_modulo(const Operand *a, const Operand *b);
PyObject *sized_divmod(const Operand *a, const Operand *b);
PyObject *sized_power(Binary power, const Operand *a, const Operand *b);

/* rounding.c */

PyObject *number_floor(PyObject *self, PyObject *unused);
PyObject *number_ceil(PyObject *self, PyObject *unused);
PyObject *number_trunc(PyObject *self, PyObject *unused);
PyObject *number_round(PyObject *self, PyObject *const *args, Py_ssize_t count);
PyObject *number_int(PyObject *self);

/* text.c */

PyObject *number_str(PyObject *self);
PyObject *number_repr(PyObject *self);
PyObject *number_format(PyObject *self, PyObject *specification);
/* Takes over the object, which may be NULL. */
PyObject *format_taken(PyObject *object, PyObject *specification);

/* specification.c */

PyObject *format_rational(PyObject *self, PyObject *specification);
/* These two take NULL for an empty specification. */
PyObject *format_sized_float(PyObject *self, PyObject *specification);
PyObject *format_sized_complex(PyObject *self, PyObject *specification);
PyObject *format_exact_complex(PyObject *self, PyObject *specification);

/* formats.c */

extern PyMethodDef format_functions[];
/* The code of the rounding mode with that name. */
int rounding_named(const char *name);
const char *rounding_name(knum_rounding mode);
knum_t write_conversion(Pool *pool, knum_t x, const char *text, size_t length,
                        const knum_style *style);
knum_t round_to(knum_t x, Py_ssize_t places, knum_rounding mode);

/* pickling.c */

PyObject *number_reduce(PyObject *self, PyObject *unused);
PyObject *module_restore(PyObject *module, PyObject *data);

/* methods.c and hooks.c */

extern PyMethodDef number_methods[], complex_methods[], *const kind_methods[KINDS];
extern PyGetSetDef number_parts[], rational_terms[], *const kind_hooks[KINDS];

/* attributes.c */

PyObject *real_attribute(PyObject *self, PyObject *name);
int attributes_start(void);

/* Begins a type's initializer. Python's own macro ends in a comma, which this absorbs. */
#define STATIC_TYPE .ob_base = PyVarObject_HEAD_INIT(NULL, 0).tp_itemsize = 0
/* A method table holds every kind of function as one type. */
#define METHOD(function) ((PyCFunction)(void (*)(void))(function))
/* A docstring from which `inspect` reads the signature. */
#define DOC(signature, text) signature "\n--\n\n" text

#endif
