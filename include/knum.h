/* knum: the numeric tower for interpreters. MIT OR Apache-2.0.
 * Generated from the Rust source by `make header`; do not edit.
 *
 * These rules hold for every function.
 *
 * Ownership. Arguments are borrowed and results are owned: give each result to knum_release once.
 * Numbers are immutable, belong to no context and, unless it opts out, cross threads freely.
 *
 * Errors. A function that returns a handle reports failure with an error handle. That needs no
 * release and passes through later calls, so a formula is checked once, with knum_status_of.
 * A function that returns a knum_status sets each output handle to the error when it fails, and
 * changes no argument. A function that returns int gives its answer (1 or 0 for a question), or a
 * negative knum_status. NULL handles and pointers are errors unless a function says otherwise;
 * an array of length 0 may be NULL. Where a call with a context returns a negative status,
 * knum_ctx_last_error gives the error behind it.
 *
 * Contexts. One thread uses a context at a time. NULL means R7RS with the default limits; any
 * number of threads may use it, and it has no settings to change.
 *
 * Text is passed with its length and needs no NUL. No result depends on the C locale.
 *
 * Inexact arithmetic and functions assume the default floating-point state: round to nearest, with
 * subnormals and without traps. Reading, writing, classifying, comparing and rounding to integers
 * work in any state, as does a call with exact arguments and an exact result. */

#ifndef KNUM_H
#define KNUM_H

#include <stddef.h>
#include <stdint.h>

/** On Windows, define KNUM_DLL to call the DLL directly. Without it, either library links. */
#if defined(_WIN32) && defined(KNUM_DLL)
#define KNUM_API __declspec(dllimport)
#else
#define KNUM_API
#endif

/** A number or an error, in 64 bits on every platform. Never dereference it. */
#if UINTPTR_MAX > 0xffffffff
typedef struct knum_value *knum_t;
#else
typedef uint64_t knum_t;
#endif

/** The null handle. NULL will do only where pointers have 64 bits. */
#ifdef __cplusplus
#define KNUM_NULL (knum_t())
#else
#define KNUM_NULL ((knum_t)0)
#endif

/** A dialect, with its flags, limits and random state. */
typedef struct knum_ctx knum_ctx;

/** An entry in the procedure table. */
typedef struct knum_procedure knum_procedure;

/** Room for one operand that stays in the host's memory. Never read or copy it. */
typedef struct { uint64_t opaque[4]; } knum_view;

/**
 * What a printf conversion leaves unsaid. All zeros give C's way. `rounding` is a `knum_rounding`, and
 * `flags` may have `KNUM_STYLE_SHORTEST`. `separator` goes between groups of `group` digits, or of 3,
 * before the mark. `mark` takes the place of the decimal point. Each of the two is a Unicode scalar
 * value, which is written as UTF-8 and counts as one toward the width.
 */
typedef struct { uint32_t rounding, flags, separator, group, mark; } knum_style;

/**
 * A host's allocator, as `lua_Alloc`: it frees `block` if `new_size` is 0, and otherwise resizes it,
 * or makes a new one if it is NULL, in which case `old_size` is 0. Blocks are aligned to 8 bytes.
 * NULL for a new size is `KNUM_ERR_OUT_OF_MEMORY`. It runs on the thread that calls with the context
 * or releases a number. It must return, and must not change or free the context, except that when
 * it is asked for memory it may call `knum_release_in`.
 */
typedef void *(*knum_allocator)(void *data, void *block, size_t old_size, size_t new_size);

/**
 * Gives `knum_apply_from` the argument at `index`, which it borrows. It may make that in `view`. It
 * is asked once for each, in order, and must return. A handle that it makes must stay where the
 * host's collector sees it, until the call ends.
 */
typedef knum_t (*knum_operand)(void *data, size_t index, knum_view *view);

/**
 * The release that this header belongs to.
 */
#define KNUM_VERSION_MAJOR 0

/**
 * Goes up when functions are added, from 1.0 on.
 */
#define KNUM_VERSION_MINOR 1

/**
 * Goes up for corrections, and before 1.0 for additions, since Cargo takes 0.2 as a break.
 */
#define KNUM_VERSION_PATCH 7

/**
 * The version as one number that orders releases.
 */
#define KNUM_VERSION_NUMBER (((KNUM_VERSION_MAJOR * 10000) + (KNUM_VERSION_MINOR * 100)) + KNUM_VERSION_PATCH)

/**
 * A flag for byte arrays: two's complement, not plain binary.
 */
#define KNUM_BYTES_SIGNED 1

/**
 * A flag for byte arrays: the most significant byte first, not last.
 */
#define KNUM_BYTES_BIG_ENDIAN 2

/**
 * A flag of a `knum_style`: where `e`, `f` or `g` has no precision, write the fewest digits that
 * read back, and not six. For an exact number that is all of them, so `%f` writes 5997/100 as
 * `59.97`; one whose digits never end is `KNUM_ERR_DOMAIN`.
 */
#define KNUM_STYLE_SHORTEST 1

/**
 * The size limit of a new context: the most bits in any integer inside a result.
 */
#define KNUM_DEFAULT_MAX_BITS 1073741824

/**
 * The lowest size limit. Machine words always fit, so the inline paths need no context.
 */
#define KNUM_LOWEST_MAX_BITS 64

/**
 * The highest size limit.
 */
#define KNUM_HIGHEST_MAX_BITS 68719476736

/**
 * The greatest argument count of a procedure that takes any number.
 */
#define KNUM_VARIADIC 2147483647

/**
 * No procedure has more results than this.
 */
#define KNUM_MAX_RESULTS 2

/**
 * A flag of a syntax: ASCII white space may come first.
 */
#define KNUM_SYNTAX_SPACE_BEFORE 1

/**
 * A flag of a syntax: ASCII white space may come last. A prefix never includes it.
 */
#define KNUM_SYNTAX_SPACE_AFTER 2

/**
 * A flag of a syntax: `+1`.
 */
#define KNUM_SYNTAX_PLUS 4

/**
 * A flag of a syntax: `007`, which is decimal.
 */
#define KNUM_SYNTAX_LEADING_ZEROS 8

/**
 * A flag of a syntax: `.5` and `5.`.
 */
#define KNUM_SYNTAX_BARE_POINT 16

/**
 * A flag of a syntax: `0xff`.
 */
#define KNUM_SYNTAX_HEX 32

/**
 * A flag of a syntax: `0x1.8p3`, where `0xff` is allowed.
 */
#define KNUM_SYNTAX_HEX_FLOAT 64

/**
 * A flag of a syntax: `0o17`.
 */
#define KNUM_SYNTAX_OCTAL 128

/**
 * A flag of a syntax: `0b101`.
 */
#define KNUM_SYNTAX_BINARY 256

/**
 * A flag of a syntax: a sign may come before `0x`, `0o` or `0b`.
 */
#define KNUM_SYNTAX_SIGNED_PREFIX 512

/**
 * A flag of a syntax: `1_000`, with each underscore between two digits.
 */
#define KNUM_SYNTAX_SEPARATORS 1024

/**
 * A flag of a syntax: `0x_ff` and `0_1`, where `1_000` is allowed.
 */
#define KNUM_SYNTAX_LOOSE_SEPARATORS 2048

/**
 * A flag of a syntax: `inf`, `infinity` and `nan`, in either case.
 */
#define KNUM_SYNTAX_C_NAMES 4096

/**
 * A flag of a syntax: `nan(a_1)`, where `nan` is allowed. The payload is dropped.
 */
#define KNUM_SYNTAX_NAN_PAYLOAD 8192

/**
 * A flag of a syntax: `Infinity` and `NaN`.
 */
#define KNUM_SYNTAX_JAVASCRIPT_NAMES 16384

/**
 * A flag of a syntax: `-0` is a double, which keeps its sign.
 */
#define KNUM_SYNTAX_MINUS_ZERO 32768

/**
 * A flag of a syntax: every integer is a double.
 */
#define KNUM_SYNTAX_DOUBLES 65536

/**
 * A flag of a syntax: past `int64_t`, a decimal integer is a double, and any other wraps around.
 */
#define KNUM_SYNTAX_INT64 131072

/**
 * A flag of a syntax: all digits give their exact value, whatever the other flags say.
 */
#define KNUM_SYNTAX_EXACT 262144

/**
 * The syntax of `strtod`: `SPACE_BEFORE`, `PLUS`, `LEADING_ZEROS`, `BARE_POINT`, `HEX`,
 * `HEX_FLOAT`, `SIGNED_PREFIX`, `C_NAMES`, `NAN_PAYLOAD` and `DOUBLES`.
 */
#define KNUM_SYNTAX_C 78461

/**
 * The syntax of a number in JSON: `MINUS_ZERO`.
 */
#define KNUM_SYNTAX_JSON 32768

/**
 * The syntax of JavaScript's literals and `Number`: both `SPACE` flags, `PLUS`, `LEADING_ZEROS`,
 * `BARE_POINT`, `HEX`, `OCTAL`, `BINARY`, `SEPARATORS`, `JAVASCRIPT_NAMES` and `DOUBLES`.
 */
#define KNUM_SYNTAX_JAVASCRIPT 83391

/**
 * The syntax of Python's literals, `int` and `float`: both `SPACE` flags, `PLUS`, `LEADING_ZEROS`,
 * `BARE_POINT`, `HEX`, `OCTAL`, `BINARY`, `SIGNED_PREFIX`, both `SEPARATORS` flags and `C_NAMES`.
 */
#define KNUM_SYNTAX_PYTHON 8127

/**
 * The syntax of Lua 5.4's `tonumber`: both `SPACE` flags, `PLUS`, `LEADING_ZEROS`, `BARE_POINT`,
 * `HEX`, `HEX_FLOAT`, `SIGNED_PREFIX` and `INT64`.
 */
#define KNUM_SYNTAX_LUA 131711

/**
 * No larger block holds a pointer to another, so a conservative collector need not scan it.
 */
#define KNUM_MAX_LINKED_BYTES 64

/**
 * The low bit of a small integer. The other 63 bits hold it in two's complement, so n is 2n + 1.
 */
#define KNUM_TAG_INTEGER 1

/**
 * Selects the bits that `KNUM_TAG_FLONUM` occupies.
 */
#define KNUM_TAG_FLONUM_MASK 3

/**
 * The low bits of an immediate double.
 */
#define KNUM_TAG_FLONUM 2

/**
 * Selects the bits that `KNUM_TAG_ORDINARY_FLONUM` and `KNUM_TAG_HEAP` occupy.
 */
#define KNUM_TAG_MASK 7

/**
 * The low bits of a double whose magnitude is at least 2^-127 and under 2^129.
 */
#define KNUM_TAG_ORDINARY_FLONUM 6

/**
 * The low bits of a counted heap object, and of NULL.
 */
#define KNUM_TAG_HEAP 0

/**
 * Selects the bits that `KNUM_TAG_ERROR` occupies.
 */
#define KNUM_TAG_ERROR_MASK 255

/**
 * The low bits of an error.
 */
#define KNUM_TAG_ERROR 4

/**
 * Selects the bits that `KNUM_TAG_RATIO` occupies.
 */
#define KNUM_TAG_RATIO_MASK 15

/**
 * The low bits of an immediate ratio.
 */
#define KNUM_TAG_RATIO 12

/**
 * All the bits of false.
 */
#define KNUM_TAG_FALSE 20

/**
 * All the bits of true.
 */
#define KNUM_TAG_TRUE 276

/**
 * Added to a double's bits before they are rotated into a handle.
 */
#define KNUM_FLONUM_BIAS 2882303761517117440

/**
 * How far a double's biased bits are rotated left.
 */
#define KNUM_FLONUM_ROTATION 4

/**
 * The outcome of a call. Success is 0 and every error is negative. Later releases may add errors.
 */
typedef int32_t knum_status;
enum {
  /**
   * Success.
   */
  KNUM_OK = 0,
  /**
   * A handle or pointer is NULL.
   */
  KNUM_ERR_NULL = -1,
  /**
   * The call is malformed: an enum value or setting is out of range, or an output overlaps
   * another argument.
   */
  KNUM_ERR_INVALID = -2,
  /**
   * An argument has the wrong type.
   */
  KNUM_ERR_TYPE = -3,
  /**
   * An argument has the right type, but the operation is not defined for it.
   */
  KNUM_ERR_DOMAIN = -4,
  /**
   * A divisor is zero.
   */
  KNUM_ERR_DIVIDE_BY_ZERO = -5,
  /**
   * The number does not fit the C type.
   */
  KNUM_ERR_RANGE = -6,
  /**
   * The text or the bytes are not a number.
   */
  KNUM_ERR_SYNTAX = -7,
  /**
   * The radix is not supported.
   */
  KNUM_ERR_RADIX = -8,
  /**
   * The text is not UTF-8.
   */
  KNUM_ERR_ENCODING = -9,
  /**
   * The caller's buffer is too short.
   */
  KNUM_ERR_BUFFER = -10,
  /**
   * A procedure got too few or too many arguments.
   */
  KNUM_ERR_ARITY = -11,
  /**
   * The result would pass the context's size limit.
   */
  KNUM_ERR_TOO_LARGE = -12,
  /**
   * An allocation failed.
   */
  KNUM_ERR_OUT_OF_MEMORY = -13,
  /**
   * The context's interrupt callback asked to stop.
   */
  KNUM_ERR_INTERRUPTED = -14,
  /**
   * The result of a fixnum operation is not a fixnum.
   */
  KNUM_ERR_FIXNUM_OVERFLOW = -15,
  /**
   * Strict arithmetic: finite arguments gave an infinite result.
   */
  KNUM_ERR_OVERFLOW = -16,
  /**
   * Strict arithmetic: a result that is not zero rounded to zero.
   */
  KNUM_ERR_UNDERFLOW = -17,
  /**
   * An argument, or under strict arithmetic the result, has no primary value.
   */
  KNUM_ERR_NO_PRIMARY_VALUE = -18,
  /**
   * R6RS's `&no-infinities`. For hosts to map: arithmetic on doubles never raises it.
   */
  KNUM_ERR_NO_INFINITIES = -19,
  /**
   * R6RS's `&no-nans`. For hosts to map: arithmetic on doubles never raises it.
   */
  KNUM_ERR_NO_NANS = -20,
  /**
   * A bug in knum, stopped before it reached the host.
   */
  KNUM_ERR_INTERNAL = -21,
  /**
   * The system has no random seed to give. Seed the context instead.
   */
  KNUM_ERR_NO_ENTROPY = -22,
  /**
   * The result needs a kind of number or a chapter that this build of knum leaves out.
   */
  KNUM_ERR_LEFT_OUT = -23,
};

/**
 * Whose manual decides where the manuals disagree. No dialect has the code 6: released programs
 * count up to the first code without a name, and expect the six before it.
 */
typedef int32_t knum_dialect;
enum {
  /**
   * R7RS-small.
   */
  KNUM_DIALECT_R7RS = 0,
  /**
   * R6RS, with its fixnum, flonum and bitwise libraries.
   */
  KNUM_DIALECT_R6RS = 1,
  /**
   * Kawa.
   */
  KNUM_DIALECT_KAWA = 2,
  /**
   * LispKit.
   */
  KNUM_DIALECT_LISPKIT = 3,
  /**
   * Kernel, as klisp's manual gives it.
   */
  KNUM_DIALECT_KERNEL = 4,
  /**
   * T.
   */
  KNUM_DIALECT_T = 5,
  /**
   * R7RS-small, with the number libraries of R7RS-large: SRFI 141, 143, 144 and 151.
   */
  KNUM_DIALECT_R7RS_LARGE = 7,
};

/**
 * What a handle holds. Later releases may add kinds.
 */
typedef int32_t knum_kind;
enum {
  /**
   * An error, or NULL.
   */
  KNUM_KIND_ERROR = 0,
  /**
   * An exact integer that fits `int64_t`.
   */
  KNUM_KIND_FIXNUM = 1,
  /**
   * Any other exact integer.
   */
  KNUM_KIND_BIGNUM = 2,
  /**
   * An exact rational that is not an integer.
   */
  KNUM_KIND_RATIO = 3,
  /**
   * A plain double.
   */
  KNUM_KIND_FLONUM = 4,
  /**
   * A complex number with exact parts.
   */
  KNUM_KIND_EXACT_COMPLEX = 5,
  /**
   * A complex number whose parts are doubles.
   */
  KNUM_KIND_INEXACT_COMPLEX = 6,
  /**
   * A double with bounds.
   */
  KNUM_KIND_BOUNDED = 7,
  /**
   * `#e+infinity` or `#e-infinity`.
   */
  KNUM_KIND_EXACT_INFINITY = 8,
  /**
   * `#real`.
   */
  KNUM_KIND_NO_PRIMARY_VALUE = 9,
  /**
   * `#undefined`.
   */
  KNUM_KIND_UNDEFINED = 10,
  /**
   * A boolean, to or from the procedure table.
   */
  KNUM_KIND_BOOLEAN = 11,
  /**
   * A string, to or from the procedure table.
   */
  KNUM_KIND_STRING = 12,
  /**
   * `knum_object()`.
   */
  KNUM_KIND_OBJECT = 13,
  /**
   * An IEEE single. A program meets this kind and the next two only if it asks for them.
   */
  KNUM_KIND_SINGLE = 14,
  /**
   * A binary float with a precision of its own.
   */
  KNUM_KIND_LONG_FLOAT = 15,
  /**
   * A complex number whose parts are singles, or long floats of one precision.
   */
  KNUM_KIND_FLOAT_COMPLEX = 16,
};

/**
 * The R6RS condition type that fits an error.
 */
typedef int32_t knum_condition;
enum {
  /**
   * The status is not an error.
   */
  KNUM_CONDITION_NONE = 0,
  /**
   * `&assertion`
   */
  KNUM_CONDITION_ASSERTION = 1,
  /**
   * `&implementation-restriction`
   */
  KNUM_CONDITION_IMPLEMENTATION_RESTRICTION = 2,
  /**
   * `&lexical`
   */
  KNUM_CONDITION_LEXICAL = 3,
  /**
   * `&no-infinities`
   */
  KNUM_CONDITION_NO_INFINITIES = 4,
  /**
   * `&no-nans`
   */
  KNUM_CONDITION_NO_NANS = 5,
  /**
   * `&error`
   */
  KNUM_CONDITION_ERROR = 6,
};

/**
 * What `knum_into` works out. On exact integers, each is the function of that name. Later releases
 * may add others.
 */
typedef int32_t knum_op;
enum {
  KNUM_OP_ADD = 0,
  KNUM_OP_SUB = 1,
  KNUM_OP_MUL = 2,
  KNUM_OP_TRUNCATE_QUOTIENT = 3,
  KNUM_OP_TRUNCATE_REMAINDER = 4,
  KNUM_OP_FLOOR_QUOTIENT = 5,
  KNUM_OP_FLOOR_REMAINDER = 6,
  KNUM_OP_CEILING_QUOTIENT = 7,
  KNUM_OP_CEILING_REMAINDER = 8,
  KNUM_OP_DIV = 9,
  KNUM_OP_MOD = 10,
  KNUM_OP_BITWISE_AND = 11,
  KNUM_OP_BITWISE_IOR = 12,
  KNUM_OP_BITWISE_XOR = 13,
  KNUM_OP_ARITHMETIC_SHIFT = 14,
  KNUM_OP_ARITHMETIC_SHIFT_RIGHT = 15,
  KNUM_OP_WRAP_SIGNED = 16,
  KNUM_OP_WRAP_UNSIGNED = 17,
};

/**
 * How one real stands to another. Not negative, since a negative result is a status.
 */
typedef int32_t knum_order;
enum {
  /**
   * The first is less.
   */
  KNUM_ORDER_LESS = 0,
  /**
   * They are `=`.
   */
  KNUM_ORDER_EQUAL = 1,
  /**
   * The first is greater.
   */
  KNUM_ORDER_GREATER = 2,
  /**
   * One is a NaN.
   */
  KNUM_ORDER_UNORDERED = 3,
};

/**
 * What applying a table entry gives, and so what a host makes of it.
 */
typedef int32_t knum_result;
enum {
  /**
   * A number.
   */
  KNUM_RESULT_NUMBER = 0,
  /**
   * A boolean.
   */
  KNUM_RESULT_BOOLEAN = 1,
  /**
   * A string.
   */
  KNUM_RESULT_STRING = 2,
  /**
   * A number, or false.
   */
  KNUM_RESULT_NUMBER_OR_FALSE = 3,
  /**
   * Two numbers, as multiple values.
   */
  KNUM_RESULT_TWO_VALUES = 4,
  /**
   * Two numbers, as a list.
   */
  KNUM_RESULT_LIST_OF_TWO = 5,
  /**
   * The entry is a constant: apply it once, to no arguments, and bind the name to the result.
   * That is a number, except for R7RS-large's boolean `fl-fast-fl+*`.
   */
  KNUM_RESULT_CONSTANT = 6,
  /**
   * A condition object: a handle with the status `KNUM_ERR_NO_INFINITIES` or
   * `KNUM_ERR_NO_NANS`. `knum_apply` takes those two as objects, where other errors pass through.
   */
  KNUM_RESULT_CONDITION = 7,
  /**
   * A number that the host stores in the place that the argument came from.
   */
  KNUM_RESULT_UPDATE = 8,
  /**
   * The entry sets one of the context's flags to its boolean argument and gives the previous
   * setting. The host runs the body, then applies the entry to that.
   */
  KNUM_RESULT_BINDING = 9,
};

/**
 * Which way a number goes when it lies between two that can be written. Later releases may add
 * others.
 */
typedef int32_t knum_rounding;
enum {
  /**
   * To the nearer, and from a tie to the even one, as `printf` does.
   */
  KNUM_ROUNDING_HALF_EVEN = 0,
  /**
   * To the nearer, and from a tie away from zero.
   */
  KNUM_ROUNDING_HALF_AWAY = 1,
  /**
   * To the nearer, and from a tie toward zero.
   */
  KNUM_ROUNDING_HALF_TOWARD_ZERO = 2,
  /**
   * Toward minus infinity.
   */
  KNUM_ROUNDING_FLOOR = 3,
  /**
   * Toward plus infinity.
   */
  KNUM_ROUNDING_CEILING = 4,
  /**
   * Toward zero.
   */
  KNUM_ROUNDING_TRUNCATE = 5,
  /**
   * Away from zero.
   */
  KNUM_ROUNDING_AWAY = 6,
};

/**
 * Which digits `knum_to_digits` gives. Later releases may add others.
 */
typedef int32_t knum_digits;
enum {
  /**
   * The fewest that read back as the same number. For an exact one, that is all of them.
   */
  KNUM_DIGITS_SHORTEST = 0,
  /**
   * `count` digits, at least 1.
   */
  KNUM_DIGITS_SIGNIFICANT = 1,
  /**
   * Those down to `count` places after the point, or before it if that is negative.
   */
  KNUM_DIGITS_PLACES = 2,
};

/**
 * Asked during a long operation, on the calling thread, after each fixed amount of work: mostly
 * several times a millisecond, and at 100 million bits never more than 100 ms apart. A short
 * operation may not ask at all. Any result but 0 stops the operation with `KNUM_ERR_INTERRUPTED`.
 * It must return, and must not change or free the context.
 */
typedef int (*knum_interrupt)(void *data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Replaces `*acc` with `*acc + b`.
 * The `_assign` forms reuse the storage when nobody else holds it, and on failure leave `*acc` as
 * it was.
 */
KNUM_API knum_status knum_add_assign(knum_ctx *ctx, knum_t *acc, knum_t b);

/**
 * Replaces `*acc` with `*acc - b`.
 */
KNUM_API knum_status knum_sub_assign(knum_ctx *ctx, knum_t *acc, knum_t b);

/**
 * Replaces `*acc` with `*acc * b`.
 */
KNUM_API knum_status knum_mul_assign(knum_ctx *ctx, knum_t *acc, knum_t b);

/**
 * Replaces `*place` with `*place + 1`: T's `INCREMENT`.
 */
KNUM_API knum_status knum_increment(knum_ctx *ctx, knum_t *place);

/**
 * Replaces `*place` with `*place - 1`: T's `DECREMENT`.
 */
KNUM_API knum_status knum_decrement(knum_ctx *ctx, knum_t *place);

/**
 * `knum_add_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
 */
KNUM_API knum_t knum_add_cyclic(knum_ctx *ctx, const knum_t *args, size_t count, size_t cycle);

/**
 * `knum_sub_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
 */
KNUM_API knum_t knum_sub_cyclic(knum_ctx *ctx, const knum_t *args, size_t count, size_t cycle);

/**
 * `knum_mul_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
 */
KNUM_API knum_t knum_mul_cyclic(knum_ctx *ctx, const knum_t *args, size_t count, size_t cycle);

/**
 * `knum_divide_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
 */
KNUM_API knum_t knum_divide_cyclic(knum_ctx *ctx, const knum_t *args, size_t count, size_t cycle);

/**
 * Writes any number in a form that every platform and every later release reads, and stores its
 * length in `*length` (unless that is NULL). A `size` under that is `KNUM_ERR_BUFFER` and writes
 * no byte, so a `size` of 0 asks for the length alone. It allocates nothing.
 */
KNUM_API knum_status knum_serialize(knum_t x, uint8_t *buffer, size_t size, size_t *length);

/**
 * The number that `knum_serialize` wrote as these `len` bytes, in any dialect. The bytes need not
 * be trusted: bad ones are `KNUM_ERR_SYNTAX`, a ratio is reduced, and the size limit applies.
 */
KNUM_API knum_t knum_deserialize(knum_ctx *ctx, const uint8_t *bytes, size_t len);

/**
 * How many limbs are enough for `knum_into` to write its result directly: at least 1, or a negative
 * status. It goes by sizes, and by a count of bits.
 */
KNUM_API
int32_t knum_room_for(knum_ctx *ctx,
                      knum_op op,
                      const uint64_t *a,
                      int32_t a_size,
                      const uint64_t *b,
                      int32_t b_size);

/**
 * Works out `a op b` in the host's memory. An integer is the limbs of its magnitude, the least
 * significant first, and a size: their count, negated if it is negative. `*size` comes in as the
 * count of `limbs`, and goes out as the result's, with no zero at the end. The operands may lie in
 * `limbs`. A result that does not fit is `KNUM_ERR_BUFFER`, and a zero divisor is an error in every
 * dialect. A failure leaves `*size` and the operands as they were. Given `knum_room_for` limbs, the
 * call takes no memory but scratch: for a long product or division, and at times for a result of
 * over 64 limbs that overwrites an operand.
 */
KNUM_API
knum_status knum_into(knum_ctx *ctx,
                      knum_op op,
                      const uint64_t *a,
                      int32_t a_size,
                      const uint64_t *b,
                      int32_t b_size,
                      uint64_t *limbs,
                      int32_t *size);

/**
 * `#e-infinity` if `sign` is negative, else `#e+infinity`.
 */
KNUM_API knum_t knum_exact_infinity(int sign);

/**
 * `#real`, the real with no primary value.
 */
KNUM_API knum_t knum_no_primary_value(void);

/**
 * `#undefined`.
 */
KNUM_API knum_t knum_undefined(void);

/**
 * Whether two numbers are `eqv?`: of one kind and value. 0.0 and -0.0 differ; all NaNs are one.
 */
KNUM_API int knum_eqv(knum_t a, knum_t b);

/**
 * A hash that is equal for numbers that are `eqv?`. Hashes may change between releases.
 * Neither hash has a secret key, so whoever chooses the numbers can make them collide.
 */
KNUM_API knum_status knum_hash_eqv(knum_t z, uint64_t *hash);

/**
 * A hash that is equal for numbers that are `=`, such as 1/2 and 0.5.
 */
KNUM_API knum_status knum_hash_numeric(knum_t z, uint64_t *hash);

/**
 * The version of the library in use, such as "0.1.0".
 */
KNUM_API const char *knum_version(void);

/**
 * The `KNUM_VERSION_NUMBER` of the library in use.
 */
KNUM_API uint32_t knum_version_number(void);

/**
 * A dialect's name in lower case, or NULL if there is no such dialect.
 */
KNUM_API const char *knum_dialect_name(knum_dialect dialect);

/**
 * The `knum_dialect` with this name, in any case, or a negative status.
 */
KNUM_API int knum_dialect_find(const char *name, size_t len);

/**
 * A new context, or NULL if there is no such dialect or no memory. Check for NULL: other calls
 * take it to mean R7RS.
 */
KNUM_API knum_ctx *knum_ctx_new(knum_dialect dialect);

/**
 * `knum_ctx_new` and `knum_ctx_set_allocator` in one. The context's own memory comes from
 * `allocate` too, so a program that uses only such contexts never reaches `malloc`.
 */
KNUM_API knum_ctx *knum_ctx_new_in(knum_dialect dialect, knum_allocator allocate, void *data);

/**
 * Frees a context, and the blocks that it keeps. The numbers made with it live on. NULL is ignored.
 */
KNUM_API void knum_ctx_free(knum_ctx *ctx);

/**
 * The context's dialect.
 */
KNUM_API knum_dialect knum_ctx_dialect(knum_ctx *ctx);

/**
 * The size limit: the most bits in any integer inside a result.
 */
KNUM_API uint64_t knum_ctx_max_bits(knum_ctx *ctx);

/**
 * Sets the size limit, from `KNUM_LOWEST_MAX_BITS` to `KNUM_HIGHEST_MAX_BITS`.
 */
KNUM_API knum_status knum_ctx_set_max_bits(knum_ctx *ctx, uint64_t bits);

/**
 * Sets the interrupt callback and what it is passed. A NULL callback removes it.
 */
KNUM_API knum_status knum_ctx_set_interrupt(knum_ctx *ctx, knum_interrupt callback, void *data);

/**
 * Makes later calls on the context take all their memory, for results and scratch alike, from
 * `allocate`, which is passed `data`. A NULL function restores the system's. A number goes back to
 * the allocator that made it, so that must work until the last is released, context or no context.
 * The blocks that the context keeps go back first, even if the allocator is the same.
 */
KNUM_API knum_status knum_ctx_set_allocator(knum_ctx *ctx, knum_allocator allocate, void *data);

/**
 * Turns atomic counts on, as they start, or off for the numbers that later calls on the context
 * make. Those then cost less to share, but each must be used by one thread at a time, as must any
 * result that holds one. Returns the previous setting.
 */
KNUM_API int knum_ctx_set_atomic(knum_ctx *ctx, int on);

/**
 * Makes the context's random numbers repeatable. Without this they are seeded from the system.
 */
KNUM_API knum_status knum_ctx_seed(knum_ctx *ctx, uint64_t seed);

/**
 * Whether strict arithmetic is on.
 */
KNUM_API int knum_ctx_strict(knum_ctx *ctx);

/**
 * Turns strict arithmetic on or off: overflow, underflow to zero and a result with no primary
 * value become errors. Returns the previous setting, for a dynamic binding to restore.
 */
KNUM_API int knum_ctx_set_strict(knum_ctx *ctx, int on);

/**
 * Whether narrow arithmetic is on.
 */
KNUM_API int knum_ctx_narrow(knum_ctx *ctx);

/**
 * Turns narrow arithmetic on or off: inexact reals that come from text or from exact arguments
 * carry bounds. Returns the previous setting, for a dynamic binding to restore.
 */
KNUM_API int knum_ctx_set_narrow(knum_ctx *ctx, int on);

/**
 * Turns bounds on, as they start, or off: every inexact real result is then a plain double, under
 * narrow arithmetic too, and a bounded argument counts as its primary value. Returns the previous
 * setting.
 */
KNUM_API int knum_ctx_set_bounds(knum_ctx *ctx, int on);

/**
 * An exact integer.
 */
KNUM_API knum_t knum_from_i64(int64_t n);

/**
 * `knum_from_i64` with the context's allocator.
 */
KNUM_API knum_t knum_from_i64_in(knum_ctx *ctx, int64_t n);

/**
 * An exact integer.
 */
KNUM_API knum_t knum_from_u64(uint64_t n);

/**
 * `knum_from_u64` with the context's allocator.
 */
KNUM_API knum_t knum_from_u64_in(knum_ctx *ctx, uint64_t n);

/**
 * A double, bit for bit.
 */
KNUM_API knum_t knum_from_f64(double x);

/**
 * `knum_from_f64` with the context's allocator.
 */
KNUM_API knum_t knum_from_f64_in(knum_ctx *ctx, double x);

/**
 * The value of an exact integer, or `KNUM_ERR_RANGE` if it does not fit.
 */
KNUM_API knum_status knum_to_i64(knum_t n, int64_t *out);

/**
 * The value of an exact integer, or `KNUM_ERR_RANGE` if it does not fit.
 */
KNUM_API knum_status knum_to_u64(knum_t n, uint64_t *out);

/**
 * The lowest 64 bits of any exact integer, in two's complement.
 */
KNUM_API knum_status knum_low_u64(knum_t n, uint64_t *out);

/**
 * The double nearest a real, or as `knum_ctx_set_rounding` asks. A finite one that would round to an infinity is `KNUM_ERR_RANGE`;
 * `knum_inexact` gives that infinity.
 */
KNUM_API
knum_status knum_to_f64(knum_ctx *ctx,
                        knum_t x,
                        double *out);

/**
 * Unboxes a result: if `x` is an exact integer from `least` to `greatest`, stores it, releases `x`
 * and returns 1. Otherwise it returns 0, for an error too, and `x` is still the caller's.
 */
KNUM_API int knum_take_i64(knum_t x, int64_t least, int64_t greatest, int64_t *out);

/**
 * `knum_take_i64` for a plain double, of any magnitude.
 */
KNUM_API int knum_take_f64(knum_t x, double *out);

/**
 * Unboxes any result, and returns its kind. Three are stored and need no release: a
 * `KNUM_KIND_FIXNUM` from `least` to `greatest` in `*integer`, a `KNUM_KIND_BOOLEAN` there as 1 or 0,
 * and a `KNUM_KIND_FLONUM` in `*real`. Any other is still the caller's, and any other exact integer
 * is `KNUM_KIND_BIGNUM`. If a pointer is NULL, the kind is `KNUM_KIND_ERROR` and nothing is taken.
 */
KNUM_API
knum_kind knum_unbox(knum_t x,
                     int64_t least,
                     int64_t greatest,
                     int64_t *integer,
                     double *real);

/**
 * The integer in `len` bytes; 0 for none. `flags` combines the `KNUM_BYTES_` flags.
 */
KNUM_API knum_t knum_from_bytes(knum_ctx *ctx, const uint8_t *bytes, size_t len, uint32_t flags);

/**
 * The fewest bytes that hold an exact integer, at least 1. A negative one without
 * `KNUM_BYTES_SIGNED` is `KNUM_ERR_RANGE`.
 */
KNUM_API knum_status knum_byte_length(knum_t n, uint32_t flags, size_t *len);

/**
 * Writes an exact integer into exactly `size` bytes, extending its sign. Fewer than
 * `knum_byte_length` is `KNUM_ERR_BUFFER`, and nothing is written.
 */
KNUM_API knum_status knum_to_bytes(knum_t n, uint8_t *buffer, size_t size, uint32_t flags);

/**
 * The status of an error handle or of NULL; `KNUM_OK` for any other handle.
 */
KNUM_API knum_status knum_status_of(knum_t x);

/**
 * The error behind the last negative status that a call on this context returned, for
 * `knum_error_message` and its kin. False if there has been none, and always for NULL.
 */
KNUM_API knum_t knum_ctx_last_error(knum_ctx *ctx);

/**
 * An error handle with this status, for a host's own errors to pass through arithmetic.
 */
KNUM_API knum_t knum_make_error(knum_status status);

/**
 * Which argument was at fault, counted from 0 without the context, or -1 if none was. A text and
 * its length count as one. An error that passes through later calls keeps the index from the call
 * that made it.
 */
KNUM_API int64_t knum_error_argument(knum_t error);

/**
 * For a syntax error in text, the offset of the first byte that cannot belong to the number or
 * the template; else -1.
 */
KNUM_API int64_t knum_error_offset(knum_t error);

/**
 * Writes a message like "sqrt: argument 1: not a number", as `knum_format` writes. Messages count
 * arguments from 1. `procedure` and `length` may be NULL.
 */
KNUM_API
knum_status knum_error_message(knum_t error,
                               const knum_procedure *procedure,
                               char *buffer,
                               size_t size,
                               size_t *length);

/**
 * A short description of a status, in static storage. Never NULL.
 */
KNUM_API const char *knum_status_message(knum_status status);

/**
 * The R6RS condition type of an error handle or of NULL; `KNUM_CONDITION_NONE` for any other
 * handle. It tells `(div 1 0)`, an assertion, from `(div 1.0 0.0)`, an implementation restriction.
 */
KNUM_API knum_condition knum_error_condition(knum_t error);

/**
 * The R6RS condition type that fits most errors with this status; `KNUM_CONDITION_ERROR` for an
 * unknown one. Where there is an error handle, use `knum_error_condition`.
 */
KNUM_API knum_condition knum_status_condition(knum_status status);

/**
 * The precision of inexact results from exact arguments, in bits.
 */
KNUM_API uint64_t knum_ctx_precision(knum_ctx *ctx);

/**
 * Sets the precision of inexact results from exact arguments, of decimal literals, and of `knum_pi_in`
 * and `knum_e_in`. It starts as 53, which means doubles; any other count, from 2 to the size limit, means
 * long floats. Fewer bits are `KNUM_ERR_INVALID`, and more are `KNUM_ERR_TOO_LARGE`.
 */
KNUM_API
knum_status knum_ctx_set_precision(knum_ctx *ctx,
                                   uint64_t bits);

/**
 * Sets how singles, long floats, `knum_to_f32` and `knum_to_f64` round. It starts as
 * `KNUM_ROUNDING_HALF_EVEN`. A double result keeps that mode, so under any other a precision of 53
 * means long floats too. Complex functions round to nearest. The processor's mode is never
 * touched.
 */
KNUM_API knum_status knum_ctx_set_rounding(knum_ctx *ctx, knum_rounding rounding);

/**
 * Turns markers on, or off as they start. With them, a literal's exponent letter or `|width` picks
 * its format, in every dialect: `s` and `f` a single, `d` a double, and `l` 113 bits or the context's
 * precision if that is more. In decimal, a finite float of another format than the context's is then
 * written with its marker. Returns the previous setting.
 */
KNUM_API
int knum_ctx_set_markers(knum_ctx *ctx,
                         int on);

/**
 * Any number, rounded to `bits` bits, from 2 to the size limit. The result is a long float, or at
 * 53 bits a double, or a complex number with such parts.
 */
KNUM_API knum_t knum_to_precision(knum_ctx *ctx, knum_t x, uint64_t bits);

/**
 * `knum_pi` at the context's precision.
 */
KNUM_API knum_t knum_pi_in(knum_ctx *ctx);

/**
 * `knum_e` at the context's precision.
 */
KNUM_API knum_t knum_e_in(knum_ctx *ctx);

/**
 * A single, bit for bit. It is immediate.
 */
KNUM_API knum_t knum_from_f32(float x);

/**
 * The single that a real rounds to, in one step. A finite one that would round to an infinity is
 * `KNUM_ERR_RANGE`; `knum_single` gives that infinity.
 */
KNUM_API knum_status knum_to_f32(knum_ctx *ctx, knum_t x, float *out);

/**
 * The digits of a finite real's magnitude, in a radix from 2 to 36, written as `knum_format`
 * writes. The first has the weight `radix` to the power `*exponent`, and is 0 only if all are, when
 * the exponent is 0 too. The true value is rounded once; the shortest digits need no `count` and no
 * `rounding`. An exact number has those only if its digits end: else `KNUM_ERR_DOMAIN`.
 */
KNUM_API
knum_status knum_to_digits(knum_ctx *ctx,
                           knum_t x,
                           uint32_t radix,
                           knum_digits wanted,
                           int64_t count,
                           knum_rounding rounding,
                           char *buffer,
                           size_t size,
                           size_t *length,
                           int64_t *exponent);

/**
 * A real by one printf conversion, such as `%-+12.3e`, written as `knum_format` writes. `style` may
 * be NULL. The letter is one of `d x X o b e E f F g G a A`, of which the first five need an
 * integer. Anything else in the template is `KNUM_ERR_SYNTAX`, with an offset.
 */
KNUM_API
knum_status knum_format_number(knum_ctx *ctx,
                               knum_t x,
                               const char *conversion,
                               size_t len,
                               const knum_style *style,
                               char *buffer,
                               size_t size,
                               size_t *length);

/**
 * `knum_format_number` as a string handle, whose text and length `knum_string_text` gives.
 */
KNUM_API
knum_t knum_format_to_text(knum_ctx *ctx,
                           knum_t x,
                           const char *conversion,
                           size_t len,
                           const knum_style *style);

/**
 * A real rounded to `places` decimal places, or if that is negative, to tens, hundreds and so on.
 * An exact one stays exact. A double gives the double nearest its rounded true value.
 */
KNUM_API
knum_t knum_round_to_places(knum_ctx *ctx,
                            knum_t x,
                            int64_t places,
                            knum_rounding rounding);

/**
 * The real that all `len` bytes of `text` spell, in a syntax of `KNUM_SYNTAX_` flags, such as
 * `KNUM_SYNTAX_JSON`. Unless `consumed` is NULL, it is the longest at the start of the text, and
 * `*consumed` is its length, or 0 on failure. Bad text is `KNUM_ERR_SYNTAX`, with an offset.
 */
KNUM_API
knum_t knum_read_number(knum_ctx *ctx,
                        const char *text,
                        size_t len,
                        uint32_t syntax,
                        size_t *consumed);

/**
 * `a + b`.
 */
KNUM_API knum_t knum_add(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a - b`.
 */
KNUM_API knum_t knum_sub(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a * b`.
 */
KNUM_API knum_t knum_mul(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a / b`. The dialect decides whether a zero divisor is an error when an operand is inexact.
 */
KNUM_API knum_t knum_divide(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The sum of the numbers; 0 for none.
 */
KNUM_API knum_t knum_add_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The first number minus the others. A lone one is negated.
 */
KNUM_API knum_t knum_sub_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The product of the numbers; 1 for none. Exact factors are multiplied in a balanced tree.
 */
KNUM_API knum_t knum_mul_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The first number divided by the others, or the reciprocal of a lone one.
 */
KNUM_API knum_t knum_divide_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * `-z`.
 */
KNUM_API knum_t knum_negate(knum_ctx *ctx, knum_t z);

/**
 * The absolute value of a real.
 */
KNUM_API knum_t knum_abs(knum_ctx *ctx, knum_t x);

/**
 * `z * z`.
 */
KNUM_API knum_t knum_square(knum_ctx *ctx, knum_t z);

/**
 * `z + 1`. To update a place, see `knum_increment`.
 */
KNUM_API knum_t knum_add1(knum_ctx *ctx, knum_t z);

/**
 * `z - 1`. To update a place, see `knum_decrement`.
 */
KNUM_API knum_t knum_sub1(knum_ctx *ctx, knum_t z);

/**
 * The lesser of two reals; a NaN if either is one. It is inexact if either is, except that Kernel
 * and T give the argument itself where neither has bounds.
 */
KNUM_API knum_t knum_min(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The greater of two reals; a NaN if either is one. Its exactness follows the rules of `knum_min`.
 */
KNUM_API knum_t knum_max(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The least of the reals. Only Kernel allows none.
 */
KNUM_API knum_t knum_min_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The greatest of the reals. Only Kernel allows none.
 */
KNUM_API knum_t knum_max_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The greatest common divisor of two integers, never negative.
 */
KNUM_API knum_t knum_gcd(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The least common multiple of two integers, never negative.
 */
KNUM_API knum_t knum_lcm(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The greatest common divisor of the integers, never negative.
 */
KNUM_API knum_t knum_gcd_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The least common multiple of the integers, never negative.
 */
KNUM_API knum_t knum_lcm_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * `base` to the power `exponent`: exact when both are and the result is rational.
 */
KNUM_API knum_t knum_expt(knum_ctx *ctx, knum_t base, knum_t exponent);

/**
 * The integer square root of an exact `k >= 0`, and what is left: `k = root * root + rest`.
 */
KNUM_API
knum_status knum_exact_integer_sqrt(knum_ctx *ctx,
                                    knum_t k,
                                    knum_t *root,
                                    knum_t *rest);

/**
 * `n` with every bit inverted.
 * The bitwise functions take exact integers, in two's complement with the sign extended for ever.
 * Bit indices and shift counts may be bignums.
 */
KNUM_API knum_t knum_bitwise_not(knum_ctx *ctx, knum_t n);

/**
 * The bits that are set in both `a` and `b`.
 */
KNUM_API knum_t knum_bitwise_and(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are set in `a`, in `b` or in both.
 */
KNUM_API knum_t knum_bitwise_ior(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are set in just one of `a` and `b`.
 */
KNUM_API knum_t knum_bitwise_xor(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are set in every argument; -1 for none.
 */
KNUM_API knum_t knum_bitwise_and_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The bits that are set in any argument; 0 for none.
 */
KNUM_API knum_t knum_bitwise_ior_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The bits that are set in an odd number of the arguments; 0 for none.
 */
KNUM_API knum_t knum_bitwise_xor_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * The bits that are the same in `a` and `b`.
 */
KNUM_API knum_t knum_bitwise_eqv(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are not set in both `a` and `b`.
 */
KNUM_API knum_t knum_bitwise_nand(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are set in neither `a` nor `b`.
 */
KNUM_API knum_t knum_bitwise_nor(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are clear in `a` and set in `b`.
 */
KNUM_API knum_t knum_bitwise_andc1(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are set in `a` and clear in `b`.
 */
KNUM_API knum_t knum_bitwise_andc2(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are clear in `a` or set in `b`.
 */
KNUM_API knum_t knum_bitwise_orc1(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are set in `a` or clear in `b`.
 */
KNUM_API knum_t knum_bitwise_orc2(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits that are clear in an even number of the arguments; -1 for none.
 */
KNUM_API knum_t knum_bitwise_eqv_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * Whether any bit is set in both `a` and `b`.
 */
KNUM_API int knum_logtest(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The bits of `ones` where `mask` has a 1, and of `zeros` where it has a 0.
 */
KNUM_API knum_t knum_bitwise_if(knum_ctx *ctx, knum_t mask, knum_t ones, knum_t zeros);

/**
 * The number of 1 bits, or of 0 bits if `n` is negative.
 */
KNUM_API knum_t knum_bit_count(knum_ctx *ctx, knum_t n);

/**
 * The number of 1 bits, or if `n` is negative, -1 less the number of 0 bits.
 */
KNUM_API knum_t knum_bitwise_bit_count(knum_ctx *ctx, knum_t n);

/**
 * The number of bits that `n` needs, without its sign bit.
 */
KNUM_API knum_t knum_integer_length(knum_ctx *ctx, knum_t n);

/**
 * The index of the lowest 1 bit; -1 for 0.
 */
KNUM_API knum_t knum_first_bit_set(knum_ctx *ctx, knum_t n);

/**
 * Whether the bit of `n` at `index`, counted from 0, is 1.
 */
KNUM_API int knum_is_bit_set(knum_ctx *ctx, knum_t n, knum_t index);

/**
 * `n` with `bit`, which is 0 or 1, at `index`.
 */
KNUM_API knum_t knum_copy_bit(knum_ctx *ctx, knum_t n, knum_t index, knum_t bit);

/**
 * `n * 2^count`, rounded toward minus infinity.
 */
KNUM_API knum_t knum_arithmetic_shift(knum_ctx *ctx, knum_t n, knum_t count);

/**
 * `n * 2^count`, for a `count` that is not negative.
 */
KNUM_API knum_t knum_arithmetic_shift_left(knum_ctx *ctx, knum_t n, knum_t count);

/**
 * `n / 2^count` rounded toward minus infinity, for a `count` that is not negative.
 */
KNUM_API knum_t knum_arithmetic_shift_right(knum_ctx *ctx, knum_t n, knum_t count);

/**
 * `n * 2^count`, rounded to the nearest integer, ties to even.
 */
KNUM_API knum_t knum_rounded_shift(knum_ctx *ctx, knum_t n, knum_t count);

/**
 * The lowest `width` bits of `n`, of which the last is the sign. It is JavaScript's
 * `BigInt.asIntN`, and C's conversion to a signed type of that width.
 */
KNUM_API knum_t knum_wrap_signed(knum_ctx *ctx, knum_t n, knum_t width);

/**
 * The lowest `width` bits of `n`, as a number that is not negative. It is JavaScript's
 * `BigInt.asUintN`: `n` modulo `2^width`.
 */
KNUM_API knum_t knum_wrap_unsigned(knum_ctx *ctx, knum_t n, knum_t width);

/**
 * Bits `start` to `end - 1` of `n`, as a number that is not negative. Every field needs `0 <=
 * start <= end`.
 */
KNUM_API knum_t knum_bit_field(knum_ctx *ctx, knum_t n, knum_t start, knum_t end);

/**
 * `n` with bits `start` to `end - 1` replaced by the lowest bits of `source`.
 */
KNUM_API
knum_t knum_copy_bit_field(knum_ctx *ctx,
                           knum_t n,
                           knum_t start,
                           knum_t end,
                           knum_t source);

/**
 * `n` with bits `start` to `end - 1` rotated toward the high end by `count`, which is not
 * negative.
 */
KNUM_API
knum_t knum_rotate_bit_field(knum_ctx *ctx,
                             knum_t n,
                             knum_t start,
                             knum_t end,
                             knum_t count);

/**
 * `n` with bits `start` to `end - 1` in reverse order.
 */
KNUM_API knum_t knum_reverse_bit_field(knum_ctx *ctx, knum_t n, knum_t start, knum_t end);

/**
 * The `size` bits of `n` from `start` up, as a number that is not negative.
 */
KNUM_API knum_t knum_bit_field_sized(knum_ctx *ctx, knum_t n, knum_t start, knum_t size);

/**
 * `n` with `size` bits from `start` up replaced by the lowest bits of `source`.
 */
KNUM_API
knum_t knum_copy_bit_field_sized(knum_ctx *ctx,
                                 knum_t n,
                                 knum_t start,
                                 knum_t size,
                                 knum_t source);

/**
 * Whether `a = b`. Exact and inexact numbers always compare by their true values.
 */
KNUM_API int knum_eq(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * Whether `a < b`.
 */
KNUM_API int knum_lt(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * Whether `a <= b`.
 */
KNUM_API int knum_le(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * Whether `a > b`.
 */
KNUM_API int knum_gt(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * Whether `a >= b`.
 */
KNUM_API int knum_ge(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * Whether `a = b` is false.
 */
KNUM_API int knum_ne(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * Whether the numbers are all equal.
 */
KNUM_API int knum_eq_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * Whether the reals increase.
 */
KNUM_API int knum_lt_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * Whether the reals never decrease.
 */
KNUM_API int knum_le_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * Whether the reals decrease.
 */
KNUM_API int knum_gt_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * Whether the reals never increase.
 */
KNUM_API int knum_ge_n(knum_ctx *ctx, const knum_t *args, size_t count);

/**
 * How the real `a` stands to the real `b`: less, equal, greater or, if one is a NaN, unordered. In
 * C that is a `knum_order`, or a negative status: unlike `strcmp`, it gives 0 for less.
 */
KNUM_API int knum_compare(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The number with the real part `re` and the imaginary part `im`. Both parts are inexact if either
 * is; an exact zero `im` gives a real.
 */
KNUM_API knum_t knum_make_rectangular(knum_ctx *ctx, knum_t re, knum_t im);

/**
 * The real part of `z`.
 */
KNUM_API knum_t knum_real_part(knum_ctx *ctx, knum_t z);

/**
 * The imaginary part of `z`: exact 0 for a real.
 */
KNUM_API knum_t knum_imag_part(knum_ctx *ctx, knum_t z);

/**
 * `a / b` rounded toward minus infinity.
 */
KNUM_API knum_t knum_floor_quotient(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * What is left when `a / b` is rounded toward minus infinity, with the sign of `b`.
 */
KNUM_API knum_t knum_floor_remainder(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a / b` rounded toward minus infinity, and what is left.
 */
KNUM_API
knum_status knum_floor_divide(knum_ctx *ctx,
                              knum_t a,
                              knum_t b,
                              knum_t *quotient,
                              knum_t *remainder);

/**
 * `a / b` rounded toward zero.
 */
KNUM_API knum_t knum_truncate_quotient(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * What is left when `a / b` is rounded toward zero, with the sign of `a`.
 */
KNUM_API knum_t knum_truncate_remainder(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a / b` rounded toward zero, and what is left.
 */
KNUM_API
knum_status knum_truncate_divide(knum_ctx *ctx,
                                 knum_t a,
                                 knum_t b,
                                 knum_t *quotient,
                                 knum_t *remainder);

/**
 * `a / b` rounded toward plus infinity.
 */
KNUM_API knum_t knum_ceiling_quotient(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * What is left when `a / b` is rounded toward plus infinity, with the sign opposite to that of
 * `b`.
 */
KNUM_API knum_t knum_ceiling_remainder(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a / b` rounded toward plus infinity, and what is left.
 */
KNUM_API
knum_status knum_ceiling_divide(knum_ctx *ctx,
                                knum_t a,
                                knum_t b,
                                knum_t *quotient,
                                knum_t *remainder);

/**
 * `a / b` rounded to the nearest integer, and in a tie to the even one.
 */
KNUM_API knum_t knum_round_quotient(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * What is left when `a / b` is rounded to the nearest integer, ties to even.
 */
KNUM_API knum_t knum_round_remainder(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * `a / b` rounded to the nearest integer, ties to even, and what is left.
 */
KNUM_API
knum_status knum_round_divide(knum_ctx *ctx,
                              knum_t a,
                              knum_t b,
                              knum_t *quotient,
                              knum_t *remainder);

/**
 * The quotient of `a` by `b` that leaves `0 <= r < |b|`. For `/`, see `knum_divide`.
 */
KNUM_API knum_t knum_div(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The remainder of `a` by `b` with `0 <= r < |b|`.
 */
KNUM_API knum_t knum_mod(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The quotient and the remainder of `a` by `b`, with `0 <= r < |b|`.
 */
KNUM_API
knum_status knum_div_and_mod(knum_ctx *ctx,
                             knum_t a,
                             knum_t b,
                             knum_t *quotient,
                             knum_t *remainder);

/**
 * The quotient of `a` by `b` that leaves `-|b|/2 <= r < |b|/2`.
 */
KNUM_API knum_t knum_div0(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The remainder of `a` by `b` with `-|b|/2 <= r < |b|/2`.
 */
KNUM_API knum_t knum_mod0(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The quotient and the remainder of `a` by `b`, with `-|b|/2 <= r < |b|/2`.
 */
KNUM_API
knum_status knum_div0_and_mod0(knum_ctx *ctx,
                               knum_t a,
                               knum_t b,
                               knum_t *quotient,
                               knum_t *remainder);

/**
 * `a / b` rounded toward zero, as an exact integer even for inexact reals.
 */
KNUM_API knum_t knum_integer_quotient(knum_ctx *ctx, knum_t a, knum_t b);

/**
 * The double nearest pi.
 * Each elementary function is exact where exact arguments have a rational result. Any other real
 * result is correctly rounded. Each part of a complex one is within 4 ulp, or 1 if it is no
 * double. The dialect decides what a real argument with a complex result gives.
 */
KNUM_API knum_t knum_pi(void);

/**
 * The double nearest `e`.
 */
KNUM_API knum_t knum_e(void);

/**
 * `e` to the power `z`.
 */
KNUM_API knum_t knum_exp(knum_ctx *ctx, knum_t z);

/**
 * The natural logarithm of `z`. An exact zero is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_t knum_log(knum_ctx *ctx, knum_t z);

/**
 * The principal square root of `z`.
 */
KNUM_API knum_t knum_sqrt(knum_ctx *ctx, knum_t z);

/**
 * The sine of `z`.
 */
KNUM_API knum_t knum_sin(knum_ctx *ctx, knum_t z);

/**
 * The cosine of `z`.
 */
KNUM_API knum_t knum_cos(knum_ctx *ctx, knum_t z);

/**
 * The tangent of `z`.
 */
KNUM_API knum_t knum_tan(knum_ctx *ctx, knum_t z);

/**
 * The inverse sine of `z`.
 */
KNUM_API knum_t knum_asin(knum_ctx *ctx, knum_t z);

/**
 * The inverse cosine of `z`.
 */
KNUM_API knum_t knum_acos(knum_ctx *ctx, knum_t z);

/**
 * The inverse tangent of `z`. An exact `+i` or `-i` is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_t knum_atan(knum_ctx *ctx, knum_t z);

/**
 * The hyperbolic sine of `z`.
 */
KNUM_API knum_t knum_sinh(knum_ctx *ctx, knum_t z);

/**
 * The hyperbolic cosine of `z`.
 */
KNUM_API knum_t knum_cosh(knum_ctx *ctx, knum_t z);

/**
 * The hyperbolic tangent of `z`.
 */
KNUM_API knum_t knum_tanh(knum_ctx *ctx, knum_t z);

/**
 * The inverse hyperbolic sine of `z`.
 */
KNUM_API knum_t knum_asinh(knum_ctx *ctx, knum_t z);

/**
 * The inverse hyperbolic cosine of `z`.
 */
KNUM_API knum_t knum_acosh(knum_ctx *ctx, knum_t z);

/**
 * The inverse hyperbolic tangent of `z`. An exact 1 or -1 is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_t knum_atanh(knum_ctx *ctx, knum_t z);

/**
 * The logarithm of `z` in base `base`.
 */
KNUM_API knum_t knum_log_base(knum_ctx *ctx, knum_t z, knum_t base);

/**
 * The angle of the point `(x, y)`, from -pi to pi. Two exact zeros are `KNUM_ERR_DOMAIN`, except
 * in Kawa and LispKit. This is `(atan y x)`. T's `(atan2 x y)` has its arguments in the other
 * order.
 */
KNUM_API knum_t knum_atan2(knum_ctx *ctx, knum_t y, knum_t x);

/**
 * The complex number with that `magnitude` and `angle`.
 */
KNUM_API knum_t knum_make_polar(knum_ctx *ctx, knum_t magnitude, knum_t angle);

/**
 * The distance of `z` from zero.
 */
KNUM_API knum_t knum_magnitude(knum_ctx *ctx, knum_t z);

/**
 * The angle of `z`, from -pi to pi: exact 0 for an exact real that is not negative.
 */
KNUM_API knum_t knum_angle(knum_ctx *ctx, knum_t z);

/**
 * `e` to the power `x`, less 1, for a real `x`. No digits are lost near zero.
 */
KNUM_API knum_t knum_expm1(knum_ctx *ctx, knum_t x);

/**
 * The natural logarithm of `1 + x`, for a real `x`. No digits are lost near zero. An exact -1 is
 * `KNUM_ERR_DOMAIN`, and below -1 the dialect decides, as it does for `knum_log` below zero.
 */
KNUM_API knum_t knum_log1p(knum_ctx *ctx, knum_t x);

/**
 * The logarithm in base 2 of a real `x`. An exact zero is `KNUM_ERR_DOMAIN`, and below zero the
 * dialect decides, as it does for `knum_log`.
 */
KNUM_API knum_t knum_log2(knum_ctx *ctx, knum_t x);

/**
 * The logarithm in base 10 of a real `x`. An exact zero is `KNUM_ERR_DOMAIN`, and below zero the
 * dialect decides, as it does for `knum_log`.
 */
KNUM_API knum_t knum_log10(knum_ctx *ctx, knum_t x);

/**
 * The real cube root of a real `x`, which has the sign of `x`.
 */
KNUM_API knum_t knum_cbrt(knum_ctx *ctx, knum_t x);

/**
 * The distance of the point `(x, y)` from the origin, for reals. An infinity outweighs a NaN.
 */
KNUM_API knum_t knum_hypot(knum_ctx *ctx, knum_t x, knum_t y);

/**
 * The fixnum with the lowest 64 bits of an exact integer, in two's complement.
 * The `knum_fx_` functions work on bare words. A result that does not fit wraps around, unless the
 * function says that it overflows: that is `KNUM_ERR_FIXNUM_OVERFLOW`. A zero divisor is
 * `KNUM_ERR_DIVIDE_BY_ZERO`. A failed call writes no output.
 */
KNUM_API knum_t knum_integer_to_fixnum(knum_ctx *ctx, knum_t n);

/**
 * The number of bits in a fixnum: 64.
 */
KNUM_API int64_t knum_fx_width(void);

/**
 * The least fixnum: -2^63.
 */
KNUM_API int64_t knum_fx_least(void);

/**
 * The greatest fixnum: 2^63 - 1.
 */
KNUM_API int64_t knum_fx_greatest(void);

/**
 * Whether `a = b`.
 */
KNUM_API int knum_fx_eq(int64_t a, int64_t b);

/**
 * Whether `a < b`.
 */
KNUM_API int knum_fx_lt(int64_t a, int64_t b);

/**
 * Whether `a <= b`.
 */
KNUM_API int knum_fx_le(int64_t a, int64_t b);

/**
 * Whether `a > b`.
 */
KNUM_API int knum_fx_gt(int64_t a, int64_t b);

/**
 * Whether `a >= b`.
 */
KNUM_API int knum_fx_ge(int64_t a, int64_t b);

/**
 * Whether `n = 0`.
 */
KNUM_API int knum_fx_is_zero(int64_t n);

/**
 * Whether `n > 0`.
 */
KNUM_API int knum_fx_is_positive(int64_t n);

/**
 * Whether `n < 0`.
 */
KNUM_API int knum_fx_is_negative(int64_t n);

/**
 * Whether `n` is odd.
 */
KNUM_API int knum_fx_is_odd(int64_t n);

/**
 * Whether `n` is even.
 */
KNUM_API int knum_fx_is_even(int64_t n);

/**
 * The lesser of `a` and `b`.
 */
KNUM_API int64_t knum_fx_min(int64_t a, int64_t b);

/**
 * The greater of `a` and `b`.
 */
KNUM_API int64_t knum_fx_max(int64_t a, int64_t b);

/**
 * `a + b`, wrapping.
 */
KNUM_API int64_t knum_fx_add(int64_t a, int64_t b);

/**
 * `a - b`, wrapping.
 */
KNUM_API int64_t knum_fx_sub(int64_t a, int64_t b);

/**
 * `a * b`, wrapping.
 */
KNUM_API int64_t knum_fx_mul(int64_t a, int64_t b);

/**
 * `n + 1`, wrapping.
 */
KNUM_API int64_t knum_fx_add1(int64_t n);

/**
 * `n - 1`, wrapping.
 */
KNUM_API int64_t knum_fx_sub1(int64_t n);

/**
 * The absolute value, wrapping: the least fixnum gives itself.
 */
KNUM_API int64_t knum_fx_abs(int64_t n);

/**
 * `a + b`, which may overflow.
 */
KNUM_API knum_status knum_fx_add_checked(int64_t a, int64_t b, int64_t *out);

/**
 * `a - b`, which may overflow.
 */
KNUM_API knum_status knum_fx_sub_checked(int64_t a, int64_t b, int64_t *out);

/**
 * `a * b`, which may overflow.
 */
KNUM_API knum_status knum_fx_mul_checked(int64_t a, int64_t b, int64_t *out);

/**
 * `a + b + c` as `low + high * 2^64`, where both are signed.
 */
KNUM_API
knum_status knum_fx_add_carry(int64_t a,
                              int64_t b,
                              int64_t c,
                              int64_t *low,
                              int64_t *high);

/**
 * `a - b - c` as `low + high * 2^64`, where both are signed.
 */
KNUM_API
knum_status knum_fx_sub_carry(int64_t a,
                              int64_t b,
                              int64_t c,
                              int64_t *low,
                              int64_t *high);

/**
 * `a * b + c` as `low + high * 2^64`, where both are signed.
 */
KNUM_API
knum_status knum_fx_mul_carry(int64_t a,
                              int64_t b,
                              int64_t c,
                              int64_t *low,
                              int64_t *high);

/**
 * `n / d` rounded toward zero, wrapping. `INT64_MIN` by -1 gives `INT64_MIN`.
 */
KNUM_API knum_status knum_fx_quotient(int64_t n, int64_t d, int64_t *out);

/**
 * The remainder of `n` by `d`, with the sign of `n`.
 */
KNUM_API knum_status knum_fx_remainder(int64_t n, int64_t d, int64_t *out);

/**
 * The remainder of `n` by `d`, with the sign of `d`.
 */
KNUM_API knum_status knum_fx_modulo(int64_t n, int64_t d, int64_t *out);

/**
 * The quotient of `n` by `d` that leaves `0 <= r < |d|`. `INT64_MIN` by -1 overflows.
 */
KNUM_API knum_status knum_fx_div(int64_t n, int64_t d, int64_t *out);

/**
 * The remainder of `n` by `d` with `0 <= r < |d|`. `INT64_MIN` by -1 leaves 0.
 */
KNUM_API knum_status knum_fx_mod(int64_t n, int64_t d, int64_t *out);

/**
 * The quotient and the remainder of `n` by `d`, with `0 <= r < |d|`. `INT64_MIN` by -1 overflows.
 */
KNUM_API
knum_status knum_fx_div_and_mod(int64_t n,
                                int64_t d,
                                int64_t *quotient,
                                int64_t *remainder);

/**
 * The quotient of `n` by `d` that leaves `-|d|/2 <= r < |d|/2`. `INT64_MIN` by -1 overflows.
 */
KNUM_API knum_status knum_fx_div0(int64_t n, int64_t d, int64_t *out);

/**
 * The remainder of `n` by `d` with `-|d|/2 <= r < |d|/2`. `INT64_MIN` by -1 leaves 0.
 */
KNUM_API knum_status knum_fx_mod0(int64_t n, int64_t d, int64_t *out);

/**
 * The quotient and the remainder of `n` by `d`, with `-|d|/2 <= r < |d|/2`. `INT64_MIN` by -1
 * overflows.
 */
KNUM_API
knum_status knum_fx_div0_and_mod0(int64_t n,
                                  int64_t d,
                                  int64_t *quotient,
                                  int64_t *remainder);

/**
 * The square root, rounded down. A negative `n` is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_status knum_fx_sqrt(int64_t n, int64_t *out);

/**
 * `n` with every bit inverted.
 */
KNUM_API int64_t knum_fx_not(int64_t n);

/**
 * The bits that are set in both `a` and `b`.
 */
KNUM_API int64_t knum_fx_and(int64_t a, int64_t b);

/**
 * The bits that are set in `a`, in `b` or in both.
 */
KNUM_API int64_t knum_fx_ior(int64_t a, int64_t b);

/**
 * The bits that are set in just one of `a` and `b`.
 */
KNUM_API int64_t knum_fx_xor(int64_t a, int64_t b);

/**
 * The bits of `ones` where `mask` has a 1, and of `zeros` where it has a 0.
 */
KNUM_API int64_t knum_fx_if(int64_t mask, int64_t ones, int64_t zeros);

/**
 * The number of 1 bits, or if `n` is negative, -1 less the number of 0 bits.
 */
KNUM_API int64_t knum_fx_bit_count(int64_t n);

/**
 * The number of bits that `n` needs, without its sign bit.
 */
KNUM_API int64_t knum_fx_length(int64_t n);

/**
 * The index of the lowest 1 bit; -1 for 0.
 */
KNUM_API int64_t knum_fx_first_bit_set(int64_t n);

/**
 * Whether the bit of `n` at `index` is 1. From 63 up, that is the sign. A negative `index` is
 * `KNUM_ERR_DOMAIN`.
 */
KNUM_API int knum_fx_is_bit_set(int64_t n, int64_t index);

/**
 * `n` with `bit` at `index`. `KNUM_ERR_DOMAIN` unless `bit` is 0 or 1 and `index` is 0 to 63.
 */
KNUM_API knum_status knum_fx_copy_bit(int64_t n, int64_t index, int64_t bit, int64_t *out);

/**
 * `n * 2^count` rounded toward minus infinity, wrapping. `KNUM_ERR_DOMAIN` unless `count` is -63
 * to 63.
 */
KNUM_API knum_status knum_fx_shift(int64_t n, int64_t count, int64_t *out);

/**
 * `n * 2^count` rounded toward minus infinity, which may overflow. `KNUM_ERR_DOMAIN` unless
 * `count` is -63 to 63.
 */
KNUM_API knum_status knum_fx_shift_checked(int64_t n, int64_t count, int64_t *out);

/**
 * `n * 2^count`, wrapping. `KNUM_ERR_DOMAIN` unless `count` is 0 to 63.
 */
KNUM_API knum_status knum_fx_shift_left(int64_t n, int64_t count, int64_t *out);

/**
 * `n * 2^count`, which may overflow. `KNUM_ERR_DOMAIN` unless `count` is 0 to 63.
 */
KNUM_API knum_status knum_fx_shift_left_checked(int64_t n, int64_t count, int64_t *out);

/**
 * `n / 2^count` rounded toward minus infinity. `KNUM_ERR_DOMAIN` unless `count` is 0 to 63.
 */
KNUM_API knum_status knum_fx_shift_right(int64_t n, int64_t count, int64_t *out);

/**
 * `n` shifted right by `count`, with zeros coming in at the top. `KNUM_ERR_DOMAIN` unless `count`
 * is 0 to 63.
 */
KNUM_API knum_status knum_fx_logical_shift_right(int64_t n, int64_t count, int64_t *out);

/**
 * Bits `start` to `end - 1` of `n`. For every field of a word, it is `KNUM_ERR_DOMAIN` unless `0
 * <= start <= end <= 63`.
 */
KNUM_API knum_status knum_fx_bit_field(int64_t n, int64_t start, int64_t end, int64_t *out);

/**
 * `n` with bits `start` to `end - 1` replaced by the lowest bits of `source`.
 */
KNUM_API
knum_status knum_fx_copy_bit_field(int64_t n,
                                   int64_t start,
                                   int64_t end,
                                   int64_t source,
                                   int64_t *out);

/**
 * `n` with bits `start` to `end - 1` rotated toward the high end by `count`. `KNUM_ERR_DOMAIN`
 * unless `count` is 0 to `end - start`.
 */
KNUM_API
knum_status knum_fx_rotate_bit_field(int64_t n,
                                     int64_t start,
                                     int64_t end,
                                     int64_t count,
                                     int64_t *out);

/**
 * `n` with bits `start` to `end - 1` in reverse order.
 */
KNUM_API
knum_status knum_fx_reverse_bit_field(int64_t n,
                                      int64_t start,
                                      int64_t end,
                                      int64_t *out);

/**
 * The bits in the significand of an inexact number: 24 for a single and 53 for a double.
 */
KNUM_API knum_t knum_precision(knum_ctx *ctx, knum_t z);

/**
 * `z` rounded to an IEEE single, in one step.
 */
KNUM_API knum_t knum_single(knum_ctx *ctx, knum_t z);

/**
 * The exact integers for which a finite float is `mantissa * 2^exponent`. The mantissa is odd, or
 * both are 0.
 */
KNUM_API
knum_status knum_decode_float(knum_ctx *ctx,
                              knum_t x,
                              knum_t *mantissa,
                              knum_t *exponent);

/**
 * `x * 2^n`, rounded once to the format of `x`, or to the context's if `x` is exact.
 */
KNUM_API knum_t knum_scale_float(knum_ctx *ctx, knum_t x, knum_t n);

/**
 * The gap between 1 and the next double: 2^-52.
 * The `knum_fl_` functions work on bare doubles, as IEEE 754 says: an infinity or a NaN is a
 * result, not an error.
 */
KNUM_API double knum_fl_epsilon(void);

/**
 * The greatest finite double.
 */
KNUM_API double knum_fl_greatest(void);

/**
 * The least positive double: the subnormal 2^-1074.
 */
KNUM_API double knum_fl_least(void);

/**
 * The double nearest `n`, ties to even.
 */
KNUM_API double knum_fl_from_fixnum(int64_t n);

/**
 * Whether `x = y`. Every comparison with a NaN gives 0, and the two zeros are equal.
 */
KNUM_API int knum_fl_eq(double x, double y);

/**
 * Whether `x < y`.
 */
KNUM_API int knum_fl_lt(double x, double y);

/**
 * Whether `x <= y`.
 */
KNUM_API int knum_fl_le(double x, double y);

/**
 * Whether `x > y`.
 */
KNUM_API int knum_fl_gt(double x, double y);

/**
 * Whether `x >= y`.
 */
KNUM_API int knum_fl_ge(double x, double y);

/**
 * Whether `x` is a zero of either sign.
 */
KNUM_API int knum_fl_is_zero(double x);

/**
 * Whether `x > 0`.
 */
KNUM_API int knum_fl_is_positive(double x);

/**
 * Whether `x < 0`, which -0.0 is not.
 */
KNUM_API int knum_fl_is_negative(double x);

/**
 * Whether `x` is finite and has no fraction.
 */
KNUM_API int knum_fl_is_integer(double x);

/**
 * Whether `x` is odd. `KNUM_ERR_TYPE` unless it is an integer.
 */
KNUM_API int knum_fl_is_odd(double x);

/**
 * Whether `x` is even. `KNUM_ERR_TYPE` unless it is an integer.
 */
KNUM_API int knum_fl_is_even(double x);

/**
 * Whether `x` is neither an infinity nor a NaN.
 */
KNUM_API int knum_fl_is_finite(double x);

/**
 * Whether `x` is an infinity.
 */
KNUM_API int knum_fl_is_infinite(double x);

/**
 * Whether `x` is a NaN.
 */
KNUM_API int knum_fl_is_nan(double x);

/**
 * The lesser of `x` and `y`, with -0.0 under 0.0. A NaN if either is one.
 */
KNUM_API double knum_fl_min(double x, double y);

/**
 * The greater of `x` and `y`, with 0.0 over -0.0. A NaN if either is one.
 */
KNUM_API double knum_fl_max(double x, double y);

/**
 * `x + y`.
 */
KNUM_API double knum_fl_add(double x, double y);

/**
 * `x - y`.
 */
KNUM_API double knum_fl_sub(double x, double y);

/**
 * `x * y`.
 */
KNUM_API double knum_fl_mul(double x, double y);

/**
 * `x / y`.
 */
KNUM_API double knum_fl_divide(double x, double y);

/**
 * `x` with the other sign, also if it is a zero.
 */
KNUM_API double knum_fl_negate(double x);

/**
 * `x` without its sign.
 */
KNUM_API double knum_fl_abs(double x);

/**
 * The double nearest the true `x div y`. A zero `y` or an infinite `x` gives `x / y`.
 */
KNUM_API double knum_fl_div(double x, double y);

/**
 * The double nearest the true `x mod y`. A zero `y` or an infinite `x` gives a NaN.
 */
KNUM_API double knum_fl_mod(double x, double y);

/**
 * The doubles nearest the true `x div y` and `x mod y`.
 */
KNUM_API knum_status knum_fl_div_and_mod(double x, double y, double *quotient, double *remainder);

/**
 * The double nearest the true `x div0 y`. A zero `y` or an infinite `x` gives `x / y`.
 */
KNUM_API double knum_fl_div0(double x, double y);

/**
 * The double nearest the true `x mod0 y`. A zero `y` or an infinite `x` gives a NaN.
 */
KNUM_API double knum_fl_mod0(double x, double y);

/**
 * The doubles nearest the true `x div0 y` and `x mod0 y`.
 */
KNUM_API
knum_status knum_fl_div0_and_mod0(double x,
                                  double y,
                                  double *quotient,
                                  double *remainder);

/**
 * The numerator in lowest terms. A zero, an infinity or a NaN gives itself.
 */
KNUM_API double knum_fl_numerator(double x);

/**
 * The denominator in lowest terms, or infinity if that is past the doubles. A zero or an infinity
 * gives 1.
 */
KNUM_API double knum_fl_denominator(double x);

/**
 * `x` rounded toward minus infinity, to an integer.
 */
KNUM_API double knum_fl_floor(double x);

/**
 * `x` rounded toward plus infinity, to an integer.
 */
KNUM_API double knum_fl_ceiling(double x);

/**
 * `x` rounded toward zero, to an integer.
 */
KNUM_API double knum_fl_truncate(double x);

/**
 * `x` rounded to the nearest integer, ties to even.
 */
KNUM_API double knum_fl_round(double x);

/**
 * `x * 2^exponent`, rounded once.
 */
KNUM_API double knum_fl_scale(double x, int64_t exponent);

/**
 * The `e` with `2^e <= |x| < 2^(e + 1)`, for subnormals too. `INT64_MIN` for a zero, and
 * `INT64_MAX` for an infinity or a NaN.
 */
KNUM_API int64_t knum_fl_exponent(double x);

/**
 * `|x|` scaled by a power of 2, to at least 1 and under 2. A zero, an infinity or a NaN gives
 * `|x|`.
 */
KNUM_API double knum_fl_significand(double x);

/**
 * The least double above `x`. Plus infinity and a NaN give themselves.
 */
KNUM_API double knum_fl_next(double x);

/**
 * The greatest double below `x`. Minus infinity and a NaN give themselves.
 */
KNUM_API double knum_fl_prev(double x);

/**
 * `e` to the power `x`.
 * The elementary functions of bare doubles are correctly rounded and follow IEEE 754: an argument
 * with no real result gives a NaN.
 */
KNUM_API double knum_fl_exp(double x);

/**
 * 2 to the power `x`.
 */
KNUM_API double knum_fl_exp2(double x);

/**
 * The natural logarithm of `x`.
 */
KNUM_API double knum_fl_log(double x);

/**
 * The square root of `x`.
 */
KNUM_API double knum_fl_sqrt(double x);

/**
 * The sine of `x`.
 */
KNUM_API double knum_fl_sin(double x);

/**
 * The cosine of `x`.
 */
KNUM_API double knum_fl_cos(double x);

/**
 * The tangent of `x`.
 */
KNUM_API double knum_fl_tan(double x);

/**
 * The inverse sine of `x`.
 */
KNUM_API double knum_fl_asin(double x);

/**
 * The inverse cosine of `x`.
 */
KNUM_API double knum_fl_acos(double x);

/**
 * The inverse tangent of `x`.
 */
KNUM_API double knum_fl_atan(double x);

/**
 * The logarithm of `x` in base `base`.
 */
KNUM_API double knum_fl_log_base(double x, double base);

/**
 * The angle of the point `(x, y)`.
 */
KNUM_API double knum_fl_atan2(double y, double x);

/**
 * `base` to the power `exponent`.
 */
KNUM_API double knum_fl_expt(double base, double exponent);

/**
 * `e` to the power `x`, less 1.
 */
KNUM_API double knum_fl_expm1(double x);

/**
 * The natural logarithm of `1 + x`.
 */
KNUM_API double knum_fl_log1p(double x);

/**
 * The logarithm of `x` in base 2.
 */
KNUM_API double knum_fl_log2(double x);

/**
 * The logarithm of `x` in base 10.
 */
KNUM_API double knum_fl_log10(double x);

/**
 * The real cube root of `x`.
 */
KNUM_API double knum_fl_cbrt(double x);

/**
 * The distance of the point `(x, y)` from the origin.
 */
KNUM_API double knum_fl_hypot(double x, double y);

/**
 * `x * y + z` with one rounding, on every processor.
 */
KNUM_API double knum_fl_fma(double x, double y, double z);

/**
 * The hyperbolic sine of `x`.
 */
KNUM_API double knum_fl_sinh(double x);

/**
 * The hyperbolic cosine of `x`.
 */
KNUM_API double knum_fl_cosh(double x);

/**
 * The hyperbolic tangent of `x`.
 */
KNUM_API double knum_fl_tanh(double x);

/**
 * The inverse hyperbolic sine of `x`.
 */
KNUM_API double knum_fl_asinh(double x);

/**
 * The inverse hyperbolic cosine of `x`.
 */
KNUM_API double knum_fl_acosh(double x);

/**
 * The inverse hyperbolic tangent of `x`.
 */
KNUM_API double knum_fl_atanh(double x);

/**
 * The error function of `x`.
 */
KNUM_API double knum_fl_erf(double x);

/**
 * 1 less the error function of `x`. No digits are lost for a large `x`.
 */
KNUM_API double knum_fl_erfc(double x);

/**
 * The gamma function of `x`. As in C's `tgamma`, a zero gives an infinity with its sign, and a
 * negative integer a NaN.
 */
KNUM_API double knum_fl_gamma(double x);

/**
 * The natural logarithm of the gamma function's magnitude at `x`. Zero and the negative integers
 * give plus infinity. Unlike C's `lgamma`, it stores no sign.
 */
KNUM_API double knum_fl_lgamma(double x);

/**
 * The Bessel function of the first kind and of order `n`, at `x`. `KNUM_ERR_TOO_LARGE` where `n`
 * and `x` are both huge: docs/accuracy.md gives the limit.
 */
KNUM_API knum_status knum_fl_first_bessel(knum_ctx *ctx, int64_t n, double x, double *out);

/**
 * The Bessel function of the second kind and of order `n`, at `x`. A negative `x` gives a NaN.
 * `KNUM_ERR_TOO_LARGE` where `n` and `x` are both huge: docs/accuracy.md gives the limit.
 */
KNUM_API knum_status knum_fl_second_bessel(knum_ctx *ctx, int64_t n, double x, double *out);

/**
 * An inexact real with the value of `middle`, bounded by `low` and `high`. It has the primary
 * value and robustness of `middle`, the lower bound of `low` and the upper bound of `high`,
 * widened if need be to contain `middle`.
 */
KNUM_API knum_t knum_make_inexact(knum_ctx *ctx, knum_t low, knum_t middle, knum_t high);

/**
 * An exact real as a robust inexact one with the tightest bounds; an inexact one as it is.
 */
KNUM_API knum_t knum_real_to_inexact(knum_ctx *ctx, knum_t x);

/**
 * The primary value of an inexact real, robust and with bounds equal to it; an exact real as it
 * is.
 */
KNUM_API knum_t knum_real_internal_primary(knum_ctx *ctx, knum_t x);

/**
 * The primary value of a real, as an exact number.
 */
KNUM_API knum_t knum_real_exact_primary(knum_ctx *ctx, knum_t x);

/**
 * The bounds of a real, with its exactness. Those of a plain double are infinite.
 */
KNUM_API
knum_status knum_real_internal_bounds(knum_ctx *ctx,
                                      knum_t x,
                                      knum_t *lower,
                                      knum_t *upper);

/**
 * The bounds of a real, as exact numbers.
 */
KNUM_API
knum_status knum_real_exact_bounds(knum_ctx *ctx,
                                   knum_t x,
                                   knum_t *lower,
                                   knum_t *upper);

/**
 * `base` to the power `exponent`, modulo `m`, with the sign of `m`. A negative exponent inverts
 * `base` first, as `knum_inverse_mod` does. A zero `m` is `KNUM_ERR_DIVIDE_BY_ZERO`.
 * The functions of number theory take exact integers. None takes constant time, so none is for
 * secrets.
 */
KNUM_API knum_t knum_expt_mod(knum_ctx *ctx, knum_t base, knum_t exponent, knum_t m);

/**
 * The number whose product with `a` is 1 modulo `m`, with the sign of `m`. If the two have a
 * common factor there is none, which is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_t knum_inverse_mod(knum_ctx *ctx, knum_t a, knum_t m);

/**
 * The greatest common divisor, and the least `s` and `t` for which `gcd = s * a + t * b`. They are
 * those that GMP gives.
 */
KNUM_API
knum_status knum_extended_gcd(knum_ctx *ctx,
                              knum_t a,
                              knum_t b,
                              knum_t *gcd,
                              knum_t *s,
                              knum_t *t);

/**
 * Whether `n` is prime: certain below 2^64, and by the Baillie-PSW test from there on. No number
 * below 2 is prime, and no known composite passes that test.
 */
KNUM_API int knum_is_prime(knum_ctx *ctx, knum_t n);

/**
 * The least prime above `n`. Its test is that of `knum_is_prime`.
 */
KNUM_API knum_t knum_next_prime(knum_ctx *ctx, knum_t n);

/**
 * The Jacobi symbol of `a` over `n`, which is odd and positive: -1, 0 or 1.
 */
KNUM_API knum_t knum_jacobi(knum_ctx *ctx, knum_t a, knum_t n);

/**
 * The root of `n` of degree `k >= 1`, rounded toward zero, and what is left: `n = root^k + rest`.
 * A negative `n` needs an odd `k`.
 */
KNUM_API
knum_status knum_exact_integer_root(knum_ctx *ctx,
                                    knum_t n,
                                    knum_t k,
                                    knum_t *root,
                                    knum_t *rest);

/**
 * The greatest `k` with `base^k <= n`, for `n >= 1` and `base >= 2`.
 */
KNUM_API knum_t knum_integer_log(knum_ctx *ctx, knum_t n, knum_t base);

/**
 * Whether `n` is the square of an integer.
 */
KNUM_API int knum_is_perfect_square(knum_ctx *ctx, knum_t n);

/**
 * The product of the integers from 1 to `n >= 0`.
 */
KNUM_API knum_t knum_factorial(knum_ctx *ctx, knum_t n);

/**
 * `n` choose `k`: the product of the `k` integers from `n` down, over the factorial of `k`. `n`
 * may be negative, and a negative `k` gives 0.
 */
KNUM_API knum_t knum_binomial(knum_ctx *ctx, knum_t n, knum_t k);

/**
 * Whether the object is a number.
 */
KNUM_API int knum_is_number(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is a real number.
 */
KNUM_API int knum_is_real(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is a finite real.
 */
KNUM_API int knum_is_rational(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an integer. In every dialect but T, 2.0 is one.
 */
KNUM_API int knum_is_integer(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is a number whose imaginary part is zero, exact or not.
 */
KNUM_API int knum_is_real_valued(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is `=` to a rational.
 */
KNUM_API int knum_is_rational_valued(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is `=` to an integer.
 */
KNUM_API int knum_is_integer_valued(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an exact integer.
 */
KNUM_API int knum_is_exact_integer(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an exact integer from 0 to 255.
 */
KNUM_API int knum_is_u8(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an exact integer that fits a signed word of 64 bits.
 */
KNUM_API int knum_is_fixnum(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an exact integer that does not fit a signed word of 64 bits.
 */
KNUM_API int knum_is_bignum(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an exact rational that is not an integer.
 */
KNUM_API int knum_is_ratio(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is a double, with or without bounds.
 */
KNUM_API int knum_is_flonum(knum_ctx *ctx, knum_t object);

/**
 * Whether the object is an inexact complex number.
 */
KNUM_API int knum_is_cflonum(knum_ctx *ctx, knum_t object);

/**
 * Whether a number is exact.
 */
KNUM_API int knum_is_exact(knum_ctx *ctx, knum_t z);

/**
 * Whether a number is inexact.
 */
KNUM_API int knum_is_inexact(knum_ctx *ctx, knum_t z);

/**
 * Whether a number is exact, or has bounds and came from operations defined all over them.
 */
KNUM_API int knum_is_robust(knum_ctx *ctx, knum_t z);

/**
 * Whether a number is Kernel's `#undefined`.
 */
KNUM_API int knum_is_undefined(knum_ctx *ctx, knum_t z);

/**
 * Whether no part of a number is infinite or a NaN.
 */
KNUM_API int knum_is_finite(knum_ctx *ctx, knum_t z);

/**
 * Whether a part of a number is infinite.
 */
KNUM_API int knum_is_infinite(knum_ctx *ctx, knum_t z);

/**
 * Whether a part of a number is a NaN, or has no primary value.
 */
KNUM_API int knum_is_nan(knum_ctx *ctx, knum_t z);

/**
 * Whether `z = 0`.
 */
KNUM_API int knum_is_zero(knum_ctx *ctx, knum_t z);

/**
 * Whether `z = 0` is false.
 */
KNUM_API int knum_is_nonzero(knum_ctx *ctx, knum_t z);

/**
 * Whether `x > 0`.
 */
KNUM_API int knum_is_positive(knum_ctx *ctx, knum_t x);

/**
 * Whether `x < 0`.
 */
KNUM_API int knum_is_negative(knum_ctx *ctx, knum_t x);

/**
 * Whether `x <= 0`.
 */
KNUM_API int knum_is_nonpositive(knum_ctx *ctx, knum_t x);

/**
 * Whether `x >= 0`.
 */
KNUM_API int knum_is_nonnegative(knum_ctx *ctx, knum_t x);

/**
 * Whether an integer is odd.
 */
KNUM_API int knum_is_odd(knum_ctx *ctx, knum_t n);

/**
 * Whether an integer is even.
 */
KNUM_API int knum_is_even(knum_ctx *ctx, knum_t n);

/**
 * A uniform random number, at least `min` and under `max`. It is an exact integer if both ends
 * are, and a double if either is inexact. An empty range is `KNUM_ERR_DOMAIN`.
 * The generator is xoshiro256++, which is not for cryptography; see `knum_ctx_seed`.
 */
KNUM_API knum_t knum_random(knum_ctx *ctx, knum_t min, knum_t max);

/**
 * A uniform random fixnum, at least `min` and under `max`. An empty range is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_status knum_fx_random(knum_ctx *ctx, int64_t min, int64_t max, int64_t *out);

/**
 * A uniform random fixnum from the whole range: the generator's next 64 bits.
 */
KNUM_API knum_status knum_fx_random_word(knum_ctx *ctx, int64_t *out);

/**
 * A uniform random real, at least `min` and under `max`, rounded down to a double. An empty range
 * or an end that is not finite is `KNUM_ERR_DOMAIN`.
 */
KNUM_API knum_status knum_fl_random(knum_ctx *ctx, double min, double max, double *out);

/**
 * `x` rounded toward minus infinity, to an integer of the same exactness.
 */
KNUM_API knum_t knum_floor(knum_ctx *ctx, knum_t x);

/**
 * `x` rounded toward plus infinity, to an integer of the same exactness.
 */
KNUM_API knum_t knum_ceiling(knum_ctx *ctx, knum_t x);

/**
 * `x` rounded toward zero, to an integer of the same exactness.
 */
KNUM_API knum_t knum_truncate(knum_ctx *ctx, knum_t x);

/**
 * `x` rounded to the nearest integer of the same exactness, ties to even.
 */
KNUM_API knum_t knum_round(knum_ctx *ctx, knum_t x);

/**
 * `x` rounded toward minus infinity, to a multiple of `step`. Exact if `step` is.
 */
KNUM_API knum_t knum_floor_to_multiple(knum_ctx *ctx, knum_t x, knum_t step);

/**
 * `x` rounded toward plus infinity, to a multiple of `step`. Exact if `step` is.
 */
KNUM_API knum_t knum_ceiling_to_multiple(knum_ctx *ctx, knum_t x, knum_t step);

/**
 * `x` rounded toward zero, to a multiple of `step`. Exact if `step` is.
 */
KNUM_API knum_t knum_truncate_to_multiple(knum_ctx *ctx, knum_t x, knum_t step);

/**
 * `x` rounded to the nearest multiple of `step`, ties to an even multiple. Exact if `step` is.
 */
KNUM_API knum_t knum_round_to_multiple(knum_ctx *ctx, knum_t x, knum_t step);

/**
 * `x` rounded toward zero, as an exact integer.
 */
KNUM_API knum_t knum_truncate_to_integer(knum_ctx *ctx, knum_t x);

/**
 * The exact number equal to `z`. A NaN has none; nor has an infinity, outside Kernel.
 */
KNUM_API knum_t knum_exact(knum_ctx *ctx, knum_t z);

/**
 * The inexact number nearest `z`, ties to even.
 */
KNUM_API knum_t knum_inexact(knum_ctx *ctx, knum_t z);

/**
 * The plain double nearest a real.
 */
KNUM_API knum_t knum_real_to_flonum(knum_ctx *ctx, knum_t x);

/**
 * The numerator of a rational in lowest terms, with its exactness.
 */
KNUM_API knum_t knum_numerator(knum_ctx *ctx, knum_t q);

/**
 * The denominator of a rational in lowest terms, with its exactness. It is positive.
 */
KNUM_API knum_t knum_denominator(knum_ctx *ctx, knum_t q);

/**
 * The simplest rational within `tolerance` of `x`; inexact if either is.
 */
KNUM_API knum_t knum_rationalize(knum_ctx *ctx, knum_t x, knum_t tolerance);

/**
 * The simplest rational from `low` to `high`; inexact if either is.
 */
KNUM_API knum_t knum_simplest_rational(knum_ctx *ctx, knum_t low, knum_t high);

/**
 * The simplest rational within `delta` of `x`, always exact.
 */
KNUM_API knum_t knum_approximate(knum_ctx *ctx, knum_t x, knum_t delta);

/**
 * The simplest exact rational whose nearest double is `x`. An integer keeps its value.
 */
KNUM_API knum_t knum_approximate_closely(knum_ctx *ctx, knum_t x);

/**
 * Adds an owner to `x`, and returns it. For a view it returns a copy, or `KNUM_ERR_OUT_OF_MEMORY`.
 */
KNUM_API knum_t knum_retain(knum_t x);

/**
 * `knum_retain`, which copies a view with the context's allocator.
 */
KNUM_API knum_t knum_retain_in(knum_ctx *ctx, knum_t x);

/**
 * Gives up one ownership of `x`. Safe for immediates, errors and NULL, and on any thread where
 * its allocator is.
 */
KNUM_API void knum_release(knum_t x);

/**
 * `knum_release` of any number, after which the context may keep its block for a later result: at
 * most 256 blocks of up to 160 bytes, all from its own allocator. They go back when it is freed, and
 * before a call runs out of memory. NULL keeps none.
 */
KNUM_API
void knum_release_in(knum_ctx *ctx,
                     knum_t x);

/**
 * What `x` holds.
 */
KNUM_API knum_kind knum_kind_of(knum_t x);

/**
 * 1 if all of `x` is in the handle, so that it needs no release; else 0, for NULL too. The kind
 * does not tell: the fixnum 2^62 and the flonum 1e-40 are on the heap.
 */
KNUM_API int knum_is_immediate(knum_t x);

/**
 * 1 for an exact integer n from -2^62 to 2^62 - 1, whose handle is the word 2n + 1; else 0.
 */
KNUM_API int knum_is_small(knum_t x);

/**
 * The bytes of heap that `x` keeps alive, for a collector's accounting. 0 for an immediate or a
 * view.
 */
KNUM_API size_t knum_heap_size(knum_t x);

/**
 * Stands in an argument array for any object of the host's that is not a number, a boolean or a
 * string: type predicates answer false, and other procedures give a type error.
 */
KNUM_API knum_t knum_object(void);

/**
 * False for 0, else true.
 */
KNUM_API knum_t knum_from_bool(int truth);

/**
 * 1 for true and 0 for false. Any other handle gives a negative status.
 */
KNUM_API int knum_to_bool(knum_t x);

/**
 * A string handle holding a copy of UTF-8 text. Other text is `KNUM_ERR_ENCODING`, which
 * `knum_apply` takes as a string that spells no number. To read a number, see `knum_from_string`.
 */
KNUM_API knum_t knum_make_string(const char *text, size_t len);

/**
 * A string handle holding a copy of text in any encoding, from the context's allocator.
 * `knum_view_string` needs no copy.
 */
KNUM_API knum_t knum_make_string_in(knum_ctx *ctx, const char *text, size_t len);

/**
 * A string handle's text, which lives as long as the handle, and ends in a NUL unless the handle
 * is a view. `len` may be NULL.
 */
KNUM_API knum_status knum_string_text(knum_t string, const char **text, size_t *len);

/**
 * How many names the context's dialect lists: its own, the other dialects' and the unowned ones.
 * R7RS-large lists every name. The other dialects leave out the names that came with it or later,
 * so that a host that binds a whole list gets no new ones; `knum_procedure_find` finds them.
 */
KNUM_API size_t knum_procedure_count(knum_ctx *ctx);

/**
 * The entry at `index`, in order of name, or NULL past the end. Entries are in static storage.
 */
KNUM_API const knum_procedure *knum_procedure_at(knum_ctx *ctx, size_t index);

/**
 * `knum_procedure_at` among the entries that `knum_procedure_is_own` accepts, for a host to bind.
 */
KNUM_API const knum_procedure *knum_procedure_own_at(knum_ctx *ctx, size_t index);

/**
 * The dialect's entry of that name, else the first among the other dialects', else NULL. Names are
 * in lower case; only T ignores the case of `name`.
 */
KNUM_API const knum_procedure *knum_procedure_find(knum_ctx *ctx, const char *name, size_t len);

/**
 * Whether the entry is in the manual of the context's dialect, not borrowed from another.
 */
KNUM_API int knum_procedure_is_own(knum_ctx *ctx, const knum_procedure *procedure);

/**
 * The entry's name, in lower case; NULL for NULL.
 */
KNUM_API const char *knum_procedure_name(const knum_procedure *procedure);

/**
 * The name of the C function that does the entry's work; NULL for NULL. Its arguments may differ
 * from the entry's: T's `atan2` has `knum_atan2`'s in the other order, and an optional argument
 * may need another function. An entry with no function of its own gives `knum_apply`.
 */
KNUM_API const char *knum_procedure_function(const knum_procedure *procedure);

/**
 * One line of ASCII that says how to call the entry and what it gives, such as
 * `(next-prime n): The least prime above n.`; NULL for NULL. The wording may change.
 */
KNUM_API const char *knum_procedure_description(const knum_procedure *procedure);

/**
 * One line with an expression that uses the entry, ` => `, and its value, such as
 * `(next-prime 89) => 97`; NULL for NULL. It holds in the dialects that own the entry.
 */
KNUM_API const char *knum_procedure_example(const knum_procedure *procedure);

/**
 * The least argument count.
 */
KNUM_API int knum_procedure_min_args(const knum_procedure *procedure);

/**
 * The greatest argument count, or `KNUM_VARIADIC`.
 */
KNUM_API int knum_procedure_max_args(const knum_procedure *procedure);

/**
 * The entry's `knum_result`.
 */
KNUM_API int knum_procedure_result(const knum_procedure *procedure);

/**
 * How many handles `knum_apply` stores: 1 or 2.
 */
KNUM_API int knum_procedure_result_count(const knum_procedure *procedure);

/**
 * Applies an entry to `count` arguments. `results` has room for `knum_procedure_result_count`
 * handles, and must not overlap `args`. On failure each result is the error, which
 * `knum_error_message` describes; only an overlap leaves them unwritten.
 */
KNUM_API
knum_status knum_apply(knum_ctx *ctx,
                       const knum_procedure *procedure,
                       const knum_t *args,
                       size_t count,
                       knum_t *results);

/**
 * `knum_apply` to a list whose last `cycle` arguments repeat for ever, as Kernel allows for
 * arithmetic, comparisons, predicates, `min`, `max`, `gcd` and `lcm`.
 */
KNUM_API
knum_status knum_apply_cyclic(knum_ctx *ctx,
                              const knum_procedure *procedure,
                              const knum_t *args,
                              size_t count,
                              size_t cycle,
                              knum_t *results);

/**
 * `knum_apply_cyclic` to `count` arguments that `operand` gives one by one, so that a host needs no
 * array of its own for them or their views. `cycle` is 0 for an ordinary call. More than a few
 * take the context's memory.
 */
KNUM_API
knum_status knum_apply_from(knum_ctx *ctx,
                            const knum_procedure *procedure,
                            knum_operand operand,
                            void *data,
                            size_t count,
                            size_t cycle,
                            knum_t *results);

/**
 * The number that all `len` bytes of `text` spell. `radix` is from 2 to 36, and a prefix in the
 * text overrides it. Doubles are correctly rounded. Bad text is `KNUM_ERR_SYNTAX`.
 */
KNUM_API knum_t knum_from_string(knum_ctx *ctx, const char *text, size_t len, uint32_t radix);

/**
 * The longest number at the start of `text`, for a tokenizer. `*consumed` is its length, or 0
 * on failure.
 */
KNUM_API
knum_t knum_from_string_prefix(knum_ctx *ctx,
                               const char *text,
                               size_t len,
                               uint32_t radix,
                               size_t *consumed);

/**
 * `knum_from_string` for an exact integer alone, the same in every dialect: one or more digits
 * after an optional sign, with no prefix, point, exponent or slash.
 */
KNUM_API
knum_t knum_integer_from_string(knum_ctx *ctx,
                                const char *text,
                                size_t len,
                                uint32_t radix);

/**
 * `knum_to_string` as a string handle, whose text and length `knum_string_text` gives.
 */
KNUM_API knum_t knum_to_text(knum_ctx *ctx, knum_t x, uint32_t radix);

/**
 * The text of `x` in a radix from 2 to 36; for a double, the shortest that reads back. Free
 * `*out` with `knum_string_free`. A failure sets it to NULL.
 */
KNUM_API knum_status knum_to_string(knum_ctx *ctx, knum_t x, uint32_t radix, char **out);

/**
 * `knum_to_string` with LispKit's options. Spaces pad the text to `|width|` characters, on the
 * left if `width` is positive. Unless `digits` is 0, doubles are rounded to that many significant
 * digits. If `no_exponent` is not 0, they are written out in full.
 */
KNUM_API
knum_status knum_to_string_padded(knum_ctx *ctx,
                                  knum_t x,
                                  uint32_t radix,
                                  int64_t width,
                                  uint64_t digits,
                                  int no_exponent,
                                  char **out);

/**
 * `knum_to_string` for an inexact number in radix 10, with R6RS's mantissa width on each part:
 * the least from `precision` up that reads back.
 */
KNUM_API
knum_status knum_to_string_with_width(knum_ctx *ctx,
                                      knum_t x,
                                      uint32_t radix,
                                      uint64_t precision,
                                      char **out);

/**
 * Frees text from a `knum_to_string` call. NULL is ignored.
 */
KNUM_API void knum_string_free(char *text);

/**
 * `knum_to_string` into a caller's buffer, as `snprintf` does: at most `size` bytes, ending in a
 * NUL, and the full length without the NUL in `*length` (unless that is NULL). Text that was cut
 * short gives `KNUM_ERR_BUFFER`, so a `size` of 0 asks for the length alone.
 */
KNUM_API
knum_status knum_format(knum_ctx *ctx,
                        knum_t x,
                        uint32_t radix,
                        char *buffer,
                        size_t size,
                        size_t *length);

/**
 * `n` as an operand, with no allocation.
 * Each `knum_view_` function gives a handle that needs no release, and is good for as long as
 * `*view` and the memory that it was shown stay as they are. No result refers to either.
 */
KNUM_API knum_t knum_view_i64(knum_view *view, int64_t n);

/**
 * A double as an operand, bit for bit, with no allocation.
 */
KNUM_API knum_t knum_view_f64(knum_view *view, double x);

/**
 * The integer whose magnitude is `count` limbs, the least significant first, as an operand. They
 * are not copied, and may end in zeros.
 */
KNUM_API
knum_t knum_view_limbs(knum_view *view,
                       const uint64_t *limbs,
                       size_t count,
                       int negative);

/**
 * A string in any encoding as an operand. It is neither copied nor read here, and only ASCII
 * spells a number.
 */
KNUM_API knum_t knum_view_string(knum_view *view, const char *text, size_t len);

/**
 * An exact integer's magnitude in place, as `knum_view_limbs` takes it, with no zero at the end.
 * The limbs last until the handle is released or replaced in place, as by `knum_increment`. An
 * integer that `knum_is_small` has none, and is `KNUM_ERR_RANGE`.
 */
KNUM_API knum_status knum_limbs(knum_t n, const uint64_t **limbs, size_t *count, int *negative);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* KNUM_H */
