/* JavaScript's four ways to write a number. Each line of input, such as `1.005 toFixed 2`, gives
 * one of output. The caller of each has dealt with the sign, NaN and Infinity, and checked the
 * range. */
#include <knum.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* In radix 2, a double may need 1,074 places. */
enum { ROOM = 1100 };

typedef struct {
    char text[ROOM];
    size_t count;
    int64_t exponent;
} digits;

static digits digits_of(knum_t x, int radix, knum_digits wanted, int count) {
    digits d;
    knum_to_digits(NULL, x, (uint32_t)radix, wanted, count, KNUM_ROUNDING_HALF_AWAY, d.text, ROOM,
                   &d.count, &d.exponent);
    return d;
}

static void positional(char *out, const digits *d) {
    int64_t last = d->exponent - (int64_t)d->count + 1;
    for (int64_t place = d->exponent > 0 ? d->exponent : 0; place >= 0 || place >= last; place--) {
        if (place == -1) *out++ = '.';
        *out++ = place > d->exponent || place < last ? '0' : d->text[d->exponent - place];
    }
    *out = '\0';
}

static void exponential(char *out, const digits *d) {
    sprintf(out, "%c%s%.100se%+d", d->text[0], d->count > 1 ? "." : "", d->text + 1,
            (int)d->exponent);
}

static void to_string(char *out, knum_t x, int radix) {
    digits d = digits_of(x, radix, KNUM_DIGITS_SHORTEST, 0);
    (radix == 10 && (d.exponent < -6 || d.exponent >= 21) ? exponential : positional)(out, &d);
}

static void to_fixed(char *out, knum_t x, int places) {
    digits d = digits_of(x, 10, KNUM_DIGITS_PLACES, places);
    if (d.exponent >= 21) to_string(out, x, 10);
    else positional(out, &d);
}

/* `places` is -1 for undefined. */
static void to_exponential(char *out, knum_t x, int places) {
    digits d =
        digits_of(x, 10, places < 0 ? KNUM_DIGITS_SHORTEST : KNUM_DIGITS_SIGNIFICANT, places + 1);
    exponential(out, &d);
}

static void to_precision(char *out, knum_t x, int count) {
    digits d = digits_of(x, 10, KNUM_DIGITS_SIGNIFICANT, count);
    (d.exponent < -6 || d.exponent >= count ? exponential : positional)(out, &d);
}

static const struct {
    const char *name;
    void (*write)(char *, knum_t, int);
    int least, most;
} methods[] = {
    {"toString", to_string, 2, 36},
    {"toFixed", to_fixed, 0, 100},
    {"toExponential", to_exponential, -1, 100},
    {"toPrecision", to_precision, 1, 100},
};

int main(void) {
    char literal[100], name[20], out[ROOM];
    int argument;
    while (scanf("%99s %19s %d", literal, name, &argument) == 3) {
        /* This is `Number(literal)`. */
        knum_t x = knum_read_number(NULL, literal, strlen(literal),
                                    KNUM_SYNTAX_JAVASCRIPT & ~KNUM_SYNTAX_SEPARATORS, NULL);
        double value = NAN;
        size_t at = 0, count = sizeof methods / sizeof *methods;
        knum_to_f64(NULL, x, &value);
        while (at < count && strcmp(methods[at].name, name)) at++;
        if (at == count) strcpy(out, "TypeError");
        else if (argument < methods[at].least || argument > methods[at].most)
            strcpy(out, "RangeError");
        else if (!isfinite(value))
            strcpy(out, isnan(value) ? "NaN" : value < 0 ? "-Infinity" : "Infinity");
        else *out = '-', methods[at].write(out + (value < 0), x, argument);
        puts(out);
        knum_release(x);
    }
    return 0;
}
