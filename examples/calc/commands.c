/* help, names and quit. They are known only at the top level, and give way to variables. */
#include "calc.h"
#include <stdint.h>
#include <string.h>

#define TERMINAL_WIDTH 80
#define LONGEST_ARGUMENT 255

const keyword keywords[] = {
    {"help", "(help [NAME])", "explains knum-calc, or how to call NAME", HELP},
    {"names", "(names [WORD])", "lists every name, or those that contain WORD", NAMES},
    {"quit", "(quit)", "leaves knum-calc", QUIT},
    {"exit", "(exit)", "leaves knum-calc", QUIT},
    {"define", "(define NAME EXPR)", "sets a variable", NO_COMMAND},
    {"$define!", "($define! NAME EXPR)", "sets a variable", NO_COMMAND},
    {"lset", "(lset NAME EXPR)", "sets a variable", NO_COMMAND},
    {"quote", "(quote NAME)", "gives an object that is not a number", NO_COMMAND},
    {NULL, NULL, NULL, NO_COMMAND}};

const keyword *find_keyword(const char *name) {
    for (const keyword *word = keywords; word->name; word++) {
        if (same_name(name, word->name)) return word;
    }
    return NULL;
}

const keyword *command_of(interpreter *calc, const datum *form) {
    const datum *name = form->type == PAIR ? form->first : form;
    const keyword *word = name->type == ATOM ? find_keyword(name->text) : NULL;
    if (!word || !word->command) return NULL;
    return form->type == ATOM && find_variable(calc, name->text, false) ? NULL : word;
}

/* The word in (help sqrt), (help 'sqrt) or (help "sqrt"); "" for none, and NULL for more. */
static const char *argument_in_list(const datum *rest) {
    if (rest->type == EMPTY_LIST) return "";
    if (rest->type != PAIR || rest->rest->type != EMPTY_LIST) return NULL;
    const datum *word = rest->first->type == QUOTATION ? rest->first->first : rest->first;
    return word->type == ATOM || word->type == STRING ? word->text : NULL;
}

/* The same from the rest of the line. Brackets count as spaces, for help(sqrt) and quit(). */
static const char *argument_on_line(source *in, char word[LONGEST_ARGUMENT + 1]) {
    size_t len = 0;
    bool word_ended = false, in_comment = false, too_much = false;
    for (int byte; (byte = source_take(in)) != '\n' && byte != EOF;) {
        in_comment |= byte == ';';
        if (in_comment || byte <= ' ' || strchr("()'\"", byte)) word_ended = len > 0;
        else if (word_ended || len == LONGEST_ARGUMENT) too_much = true;
        else word[len++] = (char)byte;
    }
    word[len] = '\0';
    return too_much ? NULL : word;
}

bool run_command(interpreter *calc, const keyword *word, const datum *form, source *in, FILE *out,
                 failure *error) {
    char typed[LONGEST_ARGUMENT + 1];
    const char *argument =
        form->type == PAIR ? argument_in_list(form->rest) : argument_on_line(in, typed);
    if (word->command == QUIT) {
        calc->has_quit = argument && !*argument;
        return calc->has_quit || fail(error, form->line, "%s: takes no arguments", word->name);
    }
    if (!argument) return fail(error, form->line, "%s: takes at most one word", word->name);
    if (word->command == HELP) return print_help(calc, argument, out, form->line, error);
    size_t width = in->prompts ? TERMINAL_WIDTH : SIZE_MAX;
    return print_names(calc, argument, width, out, form->line, error);
}
