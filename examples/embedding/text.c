/* The parts of a reader and a printer that meet numbers. */
#include "host.h"
#include <ctype.h>
#include <stdio.h>

object *read_atom(host *vm, const char *token, size_t len) {
    knum_t number = knum_from_string(vm->ctx, token, len, 10);
    switch (knum_status_of(number)) {
    case KNUM_OK: return box_number(vm, number);
    case KNUM_ERR_SYNTAX: return box_symbol(vm, token, len);
    default: return raise_error(vm, NULL, number);
    }
}

/* The character that the digits of an escape such as \x3bb; stand for, or -1. */
int32_t read_escape(host *vm, const char *digits, size_t len) {
    int64_t code;
    if (len == 0 || !isxdigit((unsigned char)digits[0])) return -1; /* no sign */
    knum_t number = knum_integer_from_string(vm->ctx, digits, len, 16);
    if (knum_take_i64(number, 0, 0x10ffff, &code)) return (int32_t)code;
    knum_release(number);
    return -1;
}

static void print_number(host *vm, knum_t number) {
    const char *text;
    size_t len;
    knum_t string = knum_to_text(vm->ctx, number, 10);
    if (knum_string_text(string, &text, &len) == KNUM_OK) fwrite(text, 1, len, stdout);
    else raise_error(vm, NULL, string);
    knum_release(string);
}

void print(host *vm, const object *x) {
    if (x->type == NUMBER) print_number(vm, x->as.handle);
    if (x->type == BOOLEAN) fputs(x->as.truth ? "#t" : "#f", stdout);
    if (x->type == STRING) printf("\"%s\"", x->as.text.bytes);
    if (x->type == SYMBOL) printf("'%s", x->as.text.bytes);
    for (const object *rest = x; rest && rest->type == PAIR; rest = rest->as.pair[1]) {
        putchar(rest == x ? '(' : ' ');
        print(vm, rest->as.pair[0]);
        if (!rest->as.pair[1]) putchar(')');
    }
}
