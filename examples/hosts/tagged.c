/* A NaN-boxing host: its own doubles and 32-bit fixnums, and cells for the other numbers. */
#include <knum_inline.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A double's bits, or a NaN whose high half is a tag and whose low half is the payload. */
typedef uint64_t value;
#define FIXNUM UINT64_C(0xfff90000)
#define CELL UINT64_C(0xfffa0000)

/* A real host's collector would release each cell that it frees. */
static knum_t cells[16];
static uint32_t cell_count;

static value fixnum(int32_t n) { return FIXNUM << 32 | (uint32_t)n; }

static value flonum(double x) {
    value bits;
    memcpy(&bits, &x, sizeof x);
    return isnan(x) ? UINT64_C(0x7ff8) << 48 : bits; /* another NaN might look like a tag */
}

static value cell(knum_t owned) {
    if (cell_count == sizeof cells / sizeof *cells) abort();
    cells[cell_count] = owned;
    return CELL << 32 | cell_count++;
}

static double double_of(value bits) {
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static knum_t operand(value x, knum_view *view) {
    if (x >> 32 == FIXNUM) return knum_view_i64(view, (int32_t)x);
    if (x >> 32 == CELL) return cells[(uint32_t)x];
    return knum_view_f64(view, double_of(x));
}

static value result(knum_t owned) {
    int64_t n;
    double x;
    switch (knum_unbox(owned, INT32_MIN, INT32_MAX, &n, &x)) {
    case KNUM_KIND_FIXNUM: return fixnum((int32_t)n);
    case KNUM_KIND_FLONUM: return flonum(x);
    default: return cell(owned);
    }
}

static value multiply(knum_ctx *ctx, value a, value b) {
    knum_view x, y;
    return result(knum_mul(ctx, operand(a, &x), operand(b, &y)));
}

static value divide(knum_ctx *ctx, value a, value b) {
    knum_view x, y;
    return result(knum_divide(ctx, operand(a, &x), operand(b, &y)));
}

static void show(knum_ctx *ctx, value x) {
    char text[64];
    if (x >> 32 == FIXNUM) printf("fixnum %ld\n", (long)(int32_t)x);
    else if (x >> 32 != CELL) printf("double %g\n", double_of(x));
    else if (knum_format(ctx, cells[(uint32_t)x], 10, text, sizeof text, NULL) == KNUM_OK)
        printf("cell %s\n", text);
}

static void *counted(void *used, void *block, size_t old_size, size_t new_size) {
    void *resized = new_size ? realloc(block, new_size) : (free(block), NULL);
    if (resized || !new_size) *(size_t *)used += new_size - old_size;
    return resized;
}

int main(void) {
    size_t used = 0;
    knum_ctx *ctx = knum_ctx_new(KNUM_DIALECT_R7RS);
    if (knum_ctx_set_allocator(ctx, counted, &used) != KNUM_OK) return 1;

    value least = fixnum(INT32_MIN), greatest = fixnum(INT32_MAX);
    value square = multiply(ctx, least, least);
    show(ctx, multiply(ctx, fixnum(6), fixnum(7)));
    show(ctx, square);
    show(ctx, divide(ctx, multiply(ctx, square, greatest), square));
    show(ctx, multiply(ctx, flonum(1e-40), fixnum(2)));
    show(ctx, divide(ctx, fixnum(2), fixnum(6)));
    show(ctx, divide(ctx, flonum(0.0), flonum(0.0)));

    while (cell_count > 0) knum_release(cells[--cell_count]);
    knum_ctx_free(ctx);
    printf("bytes in use: %zu\n", used);
    return 0;
}
