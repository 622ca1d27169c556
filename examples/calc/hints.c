/* What to type instead, for those who bring the habits of another calculator or language. */
#include "calc.h"
#include <ctype.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
/* A longer atom is not worth taking apart or quoting. */
#define LONGEST_QUOTED 40

typedef struct {
    const char *typed, *meant;
} habit;

/* An operator stands before any that it starts with. The last are Unicode's times, division and
 * minus signs. */
static const habit operators[] = {{"**", "expt"},       {"//", "floor-quotient"},
                                  {"==", "="},          {"<=", "<="},
                                  {">=", ">="},         {"+", "+"},
                                  {"-", "-"},           {"*", "*"},
                                  {"/", "/"},           {"^", "expt"},
                                  {"%", "modulo"},      {"=", "="},
                                  {"<", "<"},           {">", ">"},
                                  {"\xc3\x97", "*"},    {"\xc3\xb7", "/"},
                                  {"\xe2\x88\x92", "-"}};

static const habit foreign_names[] = {
    {"pow", "expt"},      {"power", "expt"},  {"ln", "log"},     {"true", "#t"},
    {"false", "#f"},      {"set!", "define"}, {"let", "define"}, {"def", "define"},
    {"float", "inexact"}, {"q", "quit"},      {":q", "quit"},    {"bye", "quit"},
    {"?", "help"},        {"ls", "names"},    {"list", "names"}, {"apropos", "names"}};

static const char *const printers[] = {"display", "print", "write", "newline"};
static const char *const control_forms[] = {"lambda", "if", "cond", "begin", "do", "let*"};

static bool is_among(const char *name, const char *const *names, size_t count) {
    while (count > 0 && !same_name(name, names[count - 1])) count--;
    return count > 0;
}

static const habit *operator_starting(const char *text) {
    for (const habit *sign = operators; sign < operators + COUNT(operators); sign++) {
        if (!strncmp(text, sign->typed, strlen(sign->typed))) return sign;
    }
    return NULL;
}

static const habit *operator_named(const char *name) {
    const habit *sign = operator_starting(name);
    return sign && !strcmp(name, sign->typed) ? sign : NULL;
}

static bool is_value(interpreter *calc, const char *text) {
    if (find_variable(calc, text, false)) return true;
    if (knum_procedure_result(find_entry(calc, text)) == KNUM_RESULT_CONSTANT) return true;
    /* #e1e99999999 would take long to read. */
    if (strlen(text) > LONGEST_QUOTED || strchr(text, '#')) return false;
    knum_t number = knum_from_string(calc->ctx, text, strlen(text), 10);
    bool is_number = knum_status_of(number) == KNUM_OK;
    knum_release(number);
    return is_number;
}

static bool hint_at_prefix(const habit *sign, const char *left, const char *right, failure *error) {
    return hint(error, "the operator comes first, in brackets: (%s %s %s)", sign->meant, left,
                right);
}

/* 1+2, x=5 or -x. From the right, since 1/2/3 is 1/2 divided by 3. */
static bool hint_at_one_operator(interpreter *calc, const char *text, failure *error) {
    char left[LONGEST_QUOTED + 1];
    /* 1/0 is a bad ratio, not a division. */
    bool is_ratio = !text[strspn(text, "0123456789/")] && strchr(text, '/') == strrchr(text, '/');
    if (is_ratio || strlen(text) >= sizeof left) return false;
    strcpy(left, text);
    for (size_t split = strlen(text); split-- > 0;) {
        const habit *sign = operator_starting(text + split);
        const char *right = sign ? text + split + strlen(sign->typed) : NULL;
        left[split] = '\0';
        if (!sign || !is_value(calc, right)) continue;
        if (split == 0 && !strcmp(sign->meant, "-"))
            return hint(error, "to negate, write (- %s)", right);
        if (!strcmp(sign->typed, "=") && isalpha((unsigned char)*left))
            return hint(error, "to set a variable, write (define %s %s)", left, right);
        if (is_value(calc, left)) return hint_at_prefix(sign, left, right, error);
    }
    return false;
}

/* 1+2*3 or 2*x, but not a hyphenated name, nor 1+2i in a dialect that has no complex numbers. */
static bool hint_at_any_operator(const char *text, failure *error) {
    bool is_numeric = isdigit((unsigned char)*text);
    size_t len = strlen(text);
    if (is_numeric && text[len - 1] == 'i' && !isalpha((unsigned char)text[len - 2])) return false;
    return strpbrk(text + 1, is_numeric ? "+-*^%" : "+*^%") &&
           hint(error, "each operator comes first, in brackets: (+ 1 (* 2 3))");
}

static bool hint_at_punctuation(const char *text, failure *error) {
    if (strstr(text, "\033[")) return hint(error, "remove the terminal's colour codes");
    if (strpbrk(text, "[]{}")) return hint(error, "only round brackets make a call: (+ 1 2)");
    if (strchr(text + 1, ','))
        return hint(error, "no commas: write 1000.5, and spaces between arguments");
    if (text[0] == '0' && text[1] && strchr("xob", text[1]))
        return hint(error, "write #%c in place of 0%c", text[1], text[1]);
    return false;
}

bool hint_at_other_name(interpreter *calc, const char *name, bool with_values, failure *error) {
    const habit *sign = operator_named(name);
    if (sign) return hint(error, "try %s", sign->meant);
    for (size_t index = 0; index < COUNT(foreign_names); index++) {
        if (same_name(name, foreign_names[index].typed))
            return hint(error, "try %s", foreign_names[index].meant);
    }
    if (is_among(name, printers, COUNT(printers)))
        return hint(error, "every value is printed, so write the expression alone");
    if (is_among(name, control_forms, COUNT(control_forms)))
        return hint(error, "knum-calc has only calls and define, which (help) describes");
    return hint_at_spelling(calc, name, with_values, error);
}

static bool hint_at_word(interpreter *calc, const char *text, bool with_values, failure *error) {
    const keyword *word = find_keyword(text);
    if (word) return hint(error, "write %s%s", word->shape, word->command ? " on its own" : "");
    return hint_at_one_operator(calc, text, error) || hint_at_punctuation(text, error) ||
           (!looks_numeric(text) && hint_at_other_name(calc, text, with_values, error)) ||
           hint_at_any_operator(text, error);
}

void hint_for_atom(interpreter *calc, const char *text, failure *error) {
    const knum_procedure *entry = find_entry(calc, text);
    const habit *sign = operator_named(text);
    if (!strcmp(text, "=")) {
        hint(error, "compare with (= 1 2), or set a variable with (define x 1)");
    } else if (sign) {
        hint_at_prefix(sign, "X", "Y", error);
    } else if (entry) {
        hint(error, "call it inside brackets: %s", shape_of(entry).text);
    } else if (!hint_at_word(calc, text, true, error) && !looks_numeric(text)) {
        hint(error, "set it with (define %.60s VALUE), or see (help)", text);
    }
}

static const char *quoted_or(const datum *form, const char *placeholder) {
    return form->type == ATOM && form->len <= LONGEST_QUOTED ? form->text : placeholder;
}

/* (1 + 2), (x = 5), ((+ 1 2) * 3) or (1 + 2 * 3). */
static bool hint_at_infix_list(const datum *form, failure *error) {
    const datum *second = form->rest;
    if (second->type != PAIR || second->first->type != ATOM) return false;
    const habit *sign = operator_named(second->first->text);
    if (!sign) return false;
    const datum *third = second->rest;
    if (third->type != PAIR || third->rest->type != EMPTY_LIST)
        return hint_at_prefix(sign, "X", "Y", error);
    const char *left = quoted_or(form->first, "X"), *right = quoted_or(third->first, "Y");
    if (!strcmp(sign->typed, "=") && isalpha((unsigned char)*form->first->text))
        return hint(error, "to set a variable, write (define %s %s)", left, right);
    return hint_at_prefix(sign, left, right, error);
}

void hint_for_call(interpreter *calc, const datum *form, failure *error) {
    const datum *head = form->first;
    if (hint_at_infix_list(form, error)) return;
    if (head->type != ATOM || is_value(calc, head->text)) {
        hint(error, "brackets are only for calls, such as (sqrt 2)");
    } else if (!hint_at_word(calc, head->text, false, error)) {
        hint(error, "(names) lists what there is");
    }
}
