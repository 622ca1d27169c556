/* A handle of each kind, for gdb to print when the program aborts. */

#include <knum.h>
#include <signal.h>
#include <string.h>

static knum_t number(const char *text) { return knum_from_string(NULL, text, strlen(text), 10); }

static knum_t single(const char *text) { return knum_single(NULL, number(text)); }

static knum_t rounded(const char *text, uint64_t bits) {
    return knum_to_precision(NULL, number(text), bits);
}

static knum_t garbage(const void *address) { return (knum_t)(uintptr_t)address; }

int main(void) {
    static const uint64_t limbs[] = {1, 1};
    /* The headers of a ratio whose parts are itself, and of an integer that ends out of reach. */
    static uint64_t circle[4] = {UINT64_C(0x500000001), UINT64_C(0x200000000)};
    static const uint64_t endless[] = {1, UINT64_C(0x1000000010000000)};
    static char long_text[1000];
    knum_view views[4];
    typedef const knum_t host_value;
    host_value renamed = number("7");
    uint64_t plain = 15;
    knum_ctx *kernel = knum_ctx_new(KNUM_DIALECT_KERNEL);
    knum_t freed = number("100000000000000000000");
    knum_t handles[] = {
        number("-42"),
        number("-1180591620717411303424"),
        knum_expt(NULL, number("2"), number("100000")),
        number("-22/7"),
        number("1/1180591620717411303424"),
        number("0.1"),
        number("-0.0"),
        number("1e100"),
        number("-inf.0"),
        number("+nan.0"),
        number("1/1180591620717411303424-3i"),
        number("1.5+inf.0i"),
        single("1/10"),
        single("-0.0"),
        single("1e-45"),
        single("3.4028235e38"),
        single("16777216"),
        single("1/3+inf.0i"),
        rounded("-1/10", 200),
        rounded("1/3", 64),
        rounded("100", 30),
        rounded("-0.0", 100),
        rounded("-inf.0", 100),
        rounded("+nan.0", 100),
        rounded("-2/3", 100000),
        knum_scale_float(NULL, rounded("1", 2000), number("2251799813685248")),
        knum_scale_float(NULL, rounded("1", 20), number("-2251799813685248")),
        rounded("1/10-5/2i", 100),
        knum_make_inexact(kernel, number("1"), number("2"), number("3")),
        knum_make_inexact(kernel, number("1"), number("2.5"), number("3")),
        knum_exact_infinity(1),
        knum_exact_infinity(-1),
        knum_no_primary_value(),
        knum_undefined(),
        knum_from_bool(0),
        knum_from_bool(1),
        knum_object(),
        knum_make_string("a \"b\"\n", 6),
        knum_divide(NULL, number("1"), number("0")),
        knum_make_error(KNUM_ERR_LEFT_OUT),
        number("12x"),
        KNUM_NULL,
        knum_view_i64(&views[0], INT64_MIN),
        knum_view_f64(&views[1], 1e100),
        knum_view_limbs(&views[2], limbs, 2, 1),
        knum_view_string(&views[3], "viewed text", 6),
        garbage((void *)8),
        garbage((void *)0x7714),
    };
    knum_t long_string = knum_make_string(memset(long_text, 'x', 1000), 1000);
    knum_t damaged[] = {garbage(circle), garbage(endless), freed};
    circle[2] = circle[3] = (uintptr_t)circle;
    knum_release(freed);
    (void)renamed, (void)plain, (void)handles, (void)long_string, (void)damaged;
    return raise(SIGABRT);
}
