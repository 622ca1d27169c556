/* Python's format specifications for all but the plain kinds, as knum's printf conversions. */
#include "number.h"

#include <math.h>

/* In place of a precision: the fewest digits that read back. */
#define SHORTEST (-2)

typedef struct {
    Py_UCS4 fill, align, sign, grouping, fraction_grouping, type; /* each is 0 if it is absent */
    int has_fill, drops_minus_zero, is_alternate, has_zero;
    Py_ssize_t width, precision; /* -1 if absent */
    int is_too_wide;
    int is_part; /* of a complex number, which gets no `.0` */
} Fields;

typedef struct {
    PyObject *text;
    Py_ssize_t at;
} Cursor;

static Py_UCS4 peek(const Cursor *in, Py_ssize_t ahead) {
    Py_ssize_t at = in->at + ahead;
    return at < PyUnicode_GET_LENGTH(in->text) ? PyUnicode_READ_CHAR(in->text, at) : 0;
}

INLINE int is_among(Py_UCS4 character, const char *set) {
    while (*set && (Py_UCS4)*set != character) set++;
    return *set;
}

INLINE Py_UCS4 take(Cursor *in, const char *set) {
    Py_UCS4 found = (Py_UCS4)is_among(peek(in, 0), set);
    in->at += found != 0;
    return found;
}

/* It saturates, and says so. */
static Py_ssize_t take_count(Cursor *in, int *saturated) {
    Py_ssize_t count = -1;
    for (int digit; (digit = Py_UNICODE_TODECIMAL(peek(in, 0))) >= 0; in->at++) {
        *saturated = count > (PY_SSIZE_T_MAX - digit) / 10;
        count = *saturated ? PY_SSIZE_T_MAX : 10 * Py_MAX(count, 0) + digit;
    }
    return count;
}

/* Whether it is a specification in decimal. */
static int parse(PyObject *text, Fields *fields) {
    Cursor in = {text, 0};
    int is_huge;
    *fields = (Fields){.precision = -1};
    if ((fields->has_fill = is_among(peek(&in, 1), "<>=^"))) fields->fill = peek(&in, 0), in.at++;
    fields->align = take(&in, "<>=^");
    fields->sign = take(&in, "-+ ");
    fields->drops_minus_zero = take(&in, "z") != 0;
    fields->is_alternate = take(&in, "#") != 0;
    fields->has_zero = take(&in, "0") != 0;
    fields->width = take_count(&in, &fields->is_too_wide);
    fields->grouping = take(&in, ",_");
    if (take(&in, ".")) {
        fields->precision = take_count(&in, &is_huge);
        fields->fraction_grouping = take(&in, PY_VERSION_HEX >= 0x030e0000 ? ",_" : "");
        if (fields->precision < 0 && !fields->fraction_grouping) return 0;
    }
    fields->type = take(&in, "fdeEFgGn%");
    return in.at == PyUnicode_GET_LENGTH(text);
}

static char *append_count(char *out, Py_ssize_t count) {
    if (count > 9) out = append_count(out, count / 10);
    *out = (char)('0' + count % 10);
    return out + 1;
}

/* One conversion, with the sign, the grouping and the `#` of the fields, and zeros up to a width.
 */
static PyObject *convert(knum_t x, const Fields *fields, Py_UCS4 letter, Py_ssize_t precision,
                         Py_ssize_t zeros) {
    char text[48], *end = text;
    *end++ = '%';
    if (is_among(fields->sign, "+ ")) *end++ = (char)fields->sign;
    if (fields->is_alternate) *end++ = '#';
    if (zeros > 0) *end++ = '0', end = append_count(end, zeros);
    if (precision >= 0) *end++ = '.', end = append_count(end, precision);
    *end++ = (char)letter;
    /* Only a precision is held to the size limit. */
    Pool *pool = precision > 1000 ? &operators : &unlimited;
    return to_str(
        write_conversion(pool, x, text, (size_t)(end - text),
                         &(knum_style){.flags = precision == SHORTEST ? KNUM_STYLE_SHORTEST : 0,
                                       .separator = fields->grouping}));
}

/* The length up to the last digit that is not 0. */
static Py_ssize_t significant_length(PyObject *text) {
    Py_ssize_t length = PyUnicode_GET_LENGTH(text);
    while (length && !is_among(PyUnicode_READ_CHAR(text, length - 1), "123456789")) length--;
    return length;
}

/* With no type, `g` differs where it writes an integer: that gets `.0`, or if it has all the
 * precision's digits, an exponent. */
static PyObject *convert_untyped(knum_t x, const Fields *fields, Py_ssize_t zeros) {
    PyObject *probe = convert(x, &(Fields){0}, 'g', fields->precision, 0);
    if (!probe) return NULL;
    const char *text = (const char *)PyUnicode_1BYTE_DATA(probe);
    Py_ssize_t start = *text == '-', count = PyUnicode_GET_LENGTH(probe) - start;
    Py_ssize_t kept = fields->is_alternate ? count : significant_length(probe) - start;
    int is_whole = !strpbrk(text, ".e");
    Py_DECREF(probe);
    if (is_whole && count >= fields->precision) return convert(x, fields, 'e', kept - 1, zeros);
    if (is_whole && !fields->is_alternate) return convert(x, fields, 'f', 1, zeros);
    return convert(x, fields, 'g', fields->precision, zeros);
}

/* As a float's `repr`, but for the `.0` after a whole number. */
static PyObject *convert_shortest(knum_t x, const Fields *fields, Py_ssize_t zeros) {
    double near = INFINITY;
    knum_to_f64(NULL, x, &near);
    /* Near the ends, only the digits can tell whether there is an exponent. */
    if (!(fabs(near) > 1e-3 && fabs(near) < 1e15)) {
        PyObject *text = convert(x, fields, 'e', SHORTEST, zeros);
        const char *letter = text ? strchr((const char *)PyUnicode_1BYTE_DATA(text), 'e') : NULL;
        long long exponent = letter ? strtoll(letter + 1, NULL, 10) : 0;
        if (!letter || exponent < -4 || exponent >= 16) return text;
        Py_DECREF(text);
    }
    return convert(x, fields, 'f', SHORTEST, zeros);
}

/* What a float's text lacks, if it is a whole number. */
static const char *missing_fraction(PyObject *text) {
    if (PyUnicode_READ_CHAR(text, PyUnicode_GET_LENGTH(text) - 1) == '.') return "0";
    return strpbrk((const char *)PyUnicode_1BYTE_DATA(text), ".e") ? "" : ".0";
}

static knum_t as_percentage(knum_ctx *ctx, knum_t x) {
    uint64_t bits = precision_of(x);
    /* With room for the product, which must not round. */
    knum_t wide = bits ? knum_to_precision(ctx, x, bits + 64) : knum_retain(x);
    knum_t product = knum_mul(ctx, wide, knum_from_i64(100));
    knum_release(wide);
    return product;
}

static PyObject *convert_typed(knum_t x, const Fields *fields, Py_ssize_t zeros) {
    Py_UCS4 letter = fields->type == '%' ? 'f' : fields->type == 'n' ? 'g' : fields->type;
    x = fields->type == '%' ? run_unary(&unlimited, as_percentage, x) : knum_retain(x);
    PyObject *text = convert(x, fields, letter, fields->precision, zeros);
    knum_release(x);
    if (text && fields->drops_minus_zero && !significant_length(text))
        Py_SETREF(text, convert(knum_from_i64(0), fields, letter, fields->precision, zeros));
    return text;
}

static PyObject *convert_term(Unary term_of, knum_t x, const Fields *fields, Py_ssize_t zeros) {
    knum_t term = run_unary(&unlimited, term_of, x);
    PyObject *text = convert(term, fields, 'd', -1, zeros);
    knum_release(term);
    return text;
}

/* The text before it is aligned. Zeros widen its start to `zeros`, and `*start` is that part's
 * length. */
static PyObject *unaligned(PyObject *self, const Fields *fields, Py_ssize_t zeros,
                           Py_ssize_t *start) {
    knum_t x = value_of(self);
    int is_exact = is_at_most(self, RATIO),
        is_shortest = !is_exact && !fields->type && fields->precision < 0;
    int is_in_terms = is_exact && !is_among(fields->type, "feEFgG%") && fields->precision < 0;
    Py_ssize_t own_zeros = fields->type == 'n' ? 0 : zeros;
    PyObject *text = is_in_terms    ? convert_term(knum_numerator, x, fields, own_zeros)
                     : fields->type ? convert_typed(x, fields, own_zeros)
                     : is_shortest  ? convert_shortest(x, fields, zeros)
                                    : convert_untyped(x, fields, zeros);
    if (!text) return NULL;
    *start = PyUnicode_GET_LENGTH(text);
    if (is_shortest && !fields->is_part && *missing_fraction(text)) {
        Py_SETREF(text, PyUnicode_FromFormat("%U%s", text, missing_fraction(text)));
    } else if (fields->type == 'n') {
        Py_SETREF(text, call_helper("group_by_locale", "(On)", text, zeros));
        if (text) *start = PyUnicode_GET_LENGTH(text);
    } else if (is_in_terms && !is_integer(self)) {
        PyObject *below =
            convert_term(knum_denominator, x, &(Fields){.grouping = fields->grouping}, 0);
        Py_SETREF(text, below ? PyUnicode_FromFormat("%U/%U", text, below) : NULL);
        Py_XDECREF(below);
    } else if (fields->fraction_grouping) {
        Py_SETREF(text,
                  call_helper("group_fraction", "(OC)", text, (int)fields->fraction_grouping));
    }
    if (text && fields->type == '%') PyUnicode_AppendAndDel(&text, PyUnicode_FromOrdinal('%'));
    return text;
}

static PyObject *aligned(PyObject *text, Py_UCS4 fill, Py_UCS4 align, Py_ssize_t width) {
    Py_ssize_t length = PyUnicode_GET_LENGTH(text), room = width - length;
    Py_ssize_t sign = align == '=' && is_among(PyUnicode_READ_CHAR(text, 0), "-+ ");
    Py_ssize_t before = align == '<' ? 0 : align == '^' ? room / 2 : room;
    PyObject *result = PyUnicode_New(width, Py_MAX(fill, PyUnicode_MAX_CHAR_VALUE(text)));
    if (result && (PyUnicode_Fill(result, 0, width, fill) < 0 ||
                   PyUnicode_CopyCharacters(result, 0, text, 0, sign) < 0 ||
                   PyUnicode_CopyCharacters(result, before + sign, text, sign, length) < 0))
        Py_CLEAR(result);
    return result;
}

static PyObject *format_real(PyObject *self, Fields fields) {
    if (fields.is_too_wide)
        return PyErr_Format(PyExc_ValueError, "too many decimal digits in format string");

    Py_UCS4 fill = fields.has_fill ? fields.fill : fields.has_zero ? '0' : ' ';
    Py_UCS4 align = fields.align ? fields.align : fields.has_zero ? '=' : '>';
    /* Zeros that pad are grouped too. What follows a conversion may be known only after a try. */
    int groups_fill = fill == '0' && align == '=' && (fields.grouping || fields.type == 'n');
    int is_one_conversion = is_among(fields.type, "feEFgG") && !fields.fraction_grouping;
    Py_ssize_t start, zeros = groups_fill && is_one_conversion ? fields.width : 0;
    PyObject *text = unaligned(self, &fields, zeros, &start);
    Py_ssize_t room = text ? fields.width - PyUnicode_GET_LENGTH(text) : 0;
    if (room <= 0) return text;
    Py_SETREF(text, groups_fill ? unaligned(self, &fields, start + room, &start)
                                : aligned(text, fill, align, fields.width));
    return text;
}

PyObject *format_rational(PyObject *self, PyObject *specification) {
    Fields fields;
    int is_decimal = parse(specification, &fields);
    if (is_integer(self) && !is_decimal) {
        /* The other radixes, which int writes in linear time, or else int's own complaint. */
        return format_taken(to_int(value_of(self)), specification);
    } else if (is_integer(self) && !is_among(fields.type, "feEFgG%")) {
        PyObject *unless_int_complains = format_taken(PyLong_FromLong(0), specification);
        if (!unless_int_complains) return NULL;
        Py_DECREF(unless_int_complains);
    } else if (!is_decimal || is_among(fields.type, "dn") ||
               (fields.fraction_grouping && fields.precision < 0 && !fields.type)) {
        return PyErr_Format(PyExc_ValueError, "invalid format specifier %R for a ratio",
                            specification);
    }
    return format_real(self, fields);
}

PyObject *format_exact_complex(PyObject *self, PyObject *specification) {
    Fields fields;
    if (!parse(specification, &fields) || fields.sign || fields.has_zero || fields.grouping ||
        fields.precision >= 0 || fields.fraction_grouping || fields.type)
        return format_taken(to_complex(value_of(self)), specification);
    PyObject *for_str = PyUnicode_FromFormat("%s%U", fields.align ? "" : ">", specification);
    PyObject *text = for_str ? format_taken(number_str(self), for_str) : NULL;
    Py_XDECREF(for_str);
    return text;
}

static PyObject *refuse(PyObject *specification, const char *kind) {
    return PyErr_Format(PyExc_ValueError, "invalid format specifier %R for %s", specification,
                        kind);
}

static int parse_for_float(PyObject *specification, Fields *fields) {
    *fields = (Fields){.width = -1, .precision = -1};
    if (specification && !parse(specification, fields)) return 0;
    return fields->type != 'd' &&
           !(fields->type == 'n' && (fields->grouping || fields->fraction_grouping));
}

PyObject *format_sized_float(PyObject *self, PyObject *specification) {
    Fields fields;
    if (is_special(value_of(self))) return format_taken(to_float(value_of(self)), specification);
    if (!parse_for_float(specification, &fields)) return refuse(specification, "a float");
    return format_real(self, fields);
}

static PyObject *format_part(PyObject *self, Unary part_of, Fields fields) {
    Py_ssize_t start;
    PyObject *part = number_from(run_unary(&unlimited, part_of, value_of(self)));
    if (!part) return NULL;
    if (knum_is_finite(NULL, value_of(part)) != 1) fields.drops_minus_zero = 0;
    else if (fields.drops_minus_zero && is_special(value_of(part)))
        Py_SETREF(part, PyNumber_Absolute(part));
    PyObject *text = part ? unaligned(part, &fields, 0, &start) : NULL;
    Py_XDECREF(part);
    return text;
}

static int has_plus_zero_real_part(knum_t z) {
    double x = 1;
    knum_t part = run_unary(&unlimited, knum_real_part, z);
    if (is_special(part)) knum_to_f64(NULL, part, &x);
    knum_release(part);
    return x == 0 && !signbit(x);
}

PyObject *format_sized_complex(PyObject *self, PyObject *specification) {
    Fields fields;
    if (!parse_for_float(specification, &fields) || fields.type == '%' || fields.align == '=' ||
        (fields.has_fill ? fields.fill == '0' : fields.has_zero) || fields.is_too_wide)
        return refuse(specification, "a complex number");
    int is_typed = fields.type != 0,
        is_imaginary = !is_typed && has_plus_zero_real_part(value_of(self));
    fields.is_part = 1;
    if (!is_typed && fields.precision >= 0) fields.type = 'g';
    PyObject *real = is_imaginary ? PyUnicode_New(0, 0) : format_part(self, knum_real_part, fields);
    if (!is_imaginary) fields.sign = '+';
    PyObject *imag = real ? format_part(self, knum_imag_part, fields) : NULL;
    PyObject *text =
        imag ? PyUnicode_FromFormat(is_typed || is_imaginary ? "%U%Uj" : "(%U%Uj)", real, imag)
             : NULL;
    Py_XDECREF(real);
    Py_XDECREF(imag);
    if (text && PyUnicode_GET_LENGTH(text) < fields.width)
        Py_SETREF(text,
                  aligned(text, fields.has_fill ? fields.fill : ' ', fields.align, fields.width));
    return text;
}
