/* What `help` says. The library describes its own entries. */
#include "calc.h"
#include <string.h>

static const char overview[] =
    "A procedure comes first, inside brackets, with spaces between its arguments:\n"
    "  (+ 1 (* 2 3))     7\n"
    "  (/ (expt 2 5) 6)  16/3, since integers and ratios are exact at any size\n"
    "  (inexact 1/8)     0.125\n"
    "  (define x 1/3)    sets a variable\n"
    "Commands, with or without brackets:\n"
    "  help NAME         what NAME does, with an example\n"
    "  names [WORD]      every name, or those that contain WORD\n"
    "  quit, exit        leave, as Ctrl-D does; Ctrl-C cancels a line or a calculation\n";

static void extend(call_shape *shape, const char *format, const char *word) {
    size_t len = strlen(shape->text);
    snprintf(shape->text + len, sizeof shape->text - len, format, word);
}

call_shape shape_of(const knum_procedure *entry) {
    static const char *const letters[] = {"X", "Y", "Z", "U", "V", "W"};
    int least = knum_procedure_min_args(entry), most = knum_procedure_max_args(entry);
    int named = most == KNUM_VARIADIC ? least : most;
    call_shape shape = {""};
    extend(&shape, "(%s", knum_procedure_name(entry));
    switch (knum_procedure_result(entry)) {
    case KNUM_RESULT_UPDATE: extend(&shape, " %s", "VARIABLE"); break;
    case KNUM_RESULT_BINDING: extend(&shape, " %s", "BOOLEAN EXPR"); break;
    default:
        for (int index = 0; index < named; index++)
            extend(&shape, index < least ? " %s" : " [%s]", letters[index % 6]);
        if (most == KNUM_VARIADIC) extend(&shape, " %s", least ? "..." : "[X ...]");
    }
    extend(&shape, "%s", ")");
    return shape;
}

static void print_arity(const knum_procedure *entry, FILE *out) {
    int least = knum_procedure_min_args(entry), most = knum_procedure_max_args(entry);
    if (knum_procedure_result(entry) == KNUM_RESULT_BINDING) least = most = 2;
    if (most == KNUM_VARIADIC) fprintf(out, "%d or more arguments", least);
    else if (least == most) fprintf(out, "%d argument%s", least, least == 1 ? "" : "s");
    else fprintf(out, "%d %s %d arguments", least, most == least + 1 ? "or" : "to", most);
}

static const char *effect_of(const knum_procedure *entry) {
    switch (knum_procedure_result(entry)) {
    case KNUM_RESULT_BOOLEAN: return "gives #t or #f";
    case KNUM_RESULT_STRING: return "gives a string";
    case KNUM_RESULT_NUMBER_OR_FALSE: return "gives a number or #f";
    case KNUM_RESULT_TWO_VALUES: return "gives two numbers";
    case KNUM_RESULT_LIST_OF_TWO: return "gives a list of two numbers";
    case KNUM_RESULT_CONDITION: return "gives a condition";
    case KNUM_RESULT_UPDATE: return "updates the variable";
    case KNUM_RESULT_BINDING: return "evaluates EXPR with the flag bound";
    default: return "gives a number";
    }
}

/* How an entry's C function is used, where its arguments or its meaning are not the entry's. */
static const char *usage_in_c(const knum_procedure *entry) {
    static const char *const usages[][2] = {
        {"atan2", " with the arguments in the other order: Y, X"},
        {"increment", " for the value, or knum_increment to update a place"},
        {"decrement", " for the value, or knum_decrement to update a place"},
        {"string->number", ", for which bad text is KNUM_ERR_SYNTAX"},
        {"fxbit-set?", ", which gives the sign for any index from 63 up"},
        {"make-no-infinities-violation", " of KNUM_ERR_NO_INFINITIES"},
        {"make-no-nans-violation", " of KNUM_ERR_NO_NANS"},
        {"no-infinities-violation?", " compared with KNUM_ERR_NO_INFINITIES"},
        {"no-nans-violation?", " compared with KNUM_ERR_NO_NANS"},
    };
    if (!strcmp(knum_procedure_function(entry), "knum_apply")) return "";
    for (size_t i = 0; i < sizeof usages / sizeof *usages; i++)
        if (!strcmp(knum_procedure_name(entry), usages[i][0])) return usages[i][1];
    if (knum_procedure_result(entry) == KNUM_RESULT_BINDING) return " before and after EXPR";
    return strcmp(knum_procedure_function(entry), "knum_eqv") ? "" : ", for two numbers only";
}

static void describe_entry(const knum_procedure *entry, FILE *out) {
    if (knum_procedure_result(entry) == KNUM_RESULT_CONSTANT) {
        fprintf(out, "%s is a constant", knum_procedure_name(entry));
    } else {
        fprintf(out, "%s takes ", shape_of(entry).text);
        print_arity(entry, out);
        fprintf(out, " and %s", effect_of(entry));
    }
    fprintf(out, "; in C, %s%s\n", knum_procedure_function(entry), usage_in_c(entry));
    fprintf(out, "  %s\n  %s\n", knum_procedure_description(entry), knum_procedure_example(entry));
}

bool print_help(interpreter *calc, const char *name, FILE *out, long line, failure *error) {
    const knum_procedure *entry = find_entry(calc, name);
    const keyword *word = find_keyword(name);
    /* A variable hides a constant, but not a procedure. */
    bool is_callable = entry && knum_procedure_result(entry) != KNUM_RESULT_CONSTANT;
    if (!*name) fputs(overview, out);
    else if (word) fprintf(out, "%s %s\n", word->shape, word->effect);
    else if (!is_callable && find_variable(calc, name, false))
        fprintf(out, "%s is a variable\n", name);
    else if (entry) describe_entry(entry, out);
    else {
        fail(error, line, "%.60s: unknown name", name);
        if (!hint_at_other_name(calc, name, true, error))
            hint(error, "(names) lists what there is");
        return false;
    }
    return true;
}
