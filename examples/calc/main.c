/* The command line, the prompt and Ctrl-C. */
#include "calc.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#ifdef __wasi__
typedef int sig_atomic_t;
#else
#include <signal.h>
#endif

#define EXIT_USAGE 2

static const char usage[] =
    "usage: knum-calc [--dialect r7rs|r7rs-large|r6rs|kawa|lispkit|kernel|t] [--no-bounds]\n"
    "                 [--digits N] [--precision BITS] [--rounding MODE] [--markers]\n"
    "                 [--places N] [-e EXPR] [FILE...]\n"
    "       knum-calc [--dialect DIALECT] --names [WORD]\n"
    "       knum-calc --help | --version\n";

static const char manual[] =
    "Evaluates each EXPR and FILE in order, or else standard input, and prints one line for each\n"
    "expression. A FILE of - is standard input. --names lists the procedures and constants, or\n"
    "those that contain WORD. --no-bounds makes every inexact real a plain double. --places shows\n"
    "each result to N decimal places.\n"
    "\n"
    "Inexact results are doubles, unless you ask for more or less:\n"
    "  --digits N         computes and shows them to N significant digits\n"
    "  --precision BITS   computes them to that many bits\n"
    "  --rounding MODE    half-even, the default, or half-away, half-toward-zero, floor, ceiling,\n"
    "                     truncate or away\n"
    "  --markers          reads and writes 1.5f0 as a single, 1.5d0 as a double, and 1.5|200 to\n"
    "                     200 bits\n"
    "\n"
    "A procedure comes first, inside brackets. Quote the expression for the shell:\n"
    "  knum-calc -e '(+ 1/3 (expt 2 10))'   prints 3073/3\n"
    "  knum-calc --digits 1000 -e pi        gives 1,000 digits of pi\n"
    "  knum-calc -e '(help atan)'           says how to call atan\n"
    "  knum-calc --names sqrt               lists the square roots\n"
    "  knum-calc                            gives a prompt; type help there\n";

static volatile sig_atomic_t ctrl_c;

static void note_ctrl_c(int signal_number) {
    (void)signal_number;
    ctrl_c = 1;
}

static int interrupted(void *unused) {
    (void)unused;
    return ctrl_c;
}

/* Ctrl-C cancels the expression being evaluated. While input is awaited, it ends the program. */
static void catch_ctrl_c(bool evaluating) {
    ctrl_c = 0;
    on_ctrl_c(evaluating ? note_ctrl_c : NULL, false);
}

/* At a prompt, it breaks off the read instead. */
static void catch_ctrl_c_at_prompt(bool evaluating) { on_ctrl_c(note_ctrl_c, !evaluating); }

/* `advice` may be NULL. */
static bool complain_with(const char *name, const char *message, const char *advice) {
    fflush(stdout);
    fputs("error: ", stderr);
    while (*name) putc(printable(*name++), stderr);
    fprintf(stderr, ": %s%s%s\n", message, advice ? "; " : "", advice ? advice : "");
    return false;
}

static bool complain(const char *name, const char *message) {
    return complain_with(name, message, NULL);
}

static bool run_source(interpreter *calc, source in) {
    bool ok = true;
    if (in.encoding == UTF32) return complain(in.name, "UTF-32 is not supported; save it as UTF-8");
    if (in.prompts) catch_ctrl_c_at_prompt(false);
    for (step outcome = STEP_DONE; outcome != STEP_END;) {
        failure error;
        if (in.file == stdin) fflush(stdout);
        outcome = run_expression(calc, &in, stdout, &error,
                                 in.prompts ? catch_ctrl_c_at_prompt : catch_ctrl_c);
        if (in.prompts && ctrl_c) {
            /* Input that was broken off is not an error, nor the end. */
            if (source_has_ended(&in)) outcome = STEP_DONE;
            source_drop_line(&in);
            ctrl_c = 0;
            putchar('\n');
        }
        if (outcome == STEP_FAILED) {
            fflush(stdout);
            fprintf(stderr, "error: %s:%ld: %s\n", in.name, error.line, error.message);
            ok = false;
        }
    }
    if (in.prompts && !calc->has_quit) putchar('\n');
    return in.file && ferror(in.file) ? complain(in.name, strerror(errno)) : ok;
}

static bool run_standard_input(interpreter *calc) {
    source in = source_of_file("<stdin>", stdin, is_terminal(stdin));
    if (in.prompts && is_terminal(stdout)) {
        fputs("Try (+ 1 2). Type help for more, or quit to leave.\n", stderr);
        in.editor = open_editor();
    }
    bool ok = run_source(calc, in);
    close_editor(in.editor);
    return ok;
}

/* What to type in place of an argument that names no file; NULL if it reads as a file's name. */
static const char *advice_for(interpreter *calc, const char *argument) {
    size_t len = strlen(argument);
    if (len == 0) return NULL;
    if (same_name(argument, "help")) return "try knum-calc --help";
    if (same_name(argument, "names")) return "try knum-calc --names";
    if (knum_dialect_find(argument, len) >= 0) return "a dialect's name goes after --dialect";
    bool is_expression = strchr("(#", argument[0]) || argument[len - 1] == ')' ||
                         strspn(argument, "0123456789.+-*/^%=<> ei") == len ||
                         strpbrk(argument, "+^") || find_entry(calc, argument);
    return is_expression ? "an expression goes after -e, in quotes: -e '(+ 1 2)'" : NULL;
}

static bool run_file(interpreter *calc, const char *path) {
    if (!strcmp(path, "-")) return run_standard_input(calc);
    FILE *file = fopen(path, "rb");
    if (!file) {
        int cause = errno;
        return complain_with(path, strerror(cause),
                             cause == EACCES ? NULL : advice_for(calc, path));
    }
    bool ok = run_source(calc, source_of_file(path, file, false));
    fclose(file);
    return ok;
}

static bool list_names(interpreter *calc, const char *word) {
    failure error = {0};
    return print_names(calc, word, 0, stdout, 0, &error) || complain("--names", error.message);
}

static void usage_error(const char *argument, const char *message) {
    complain(argument, message);
    fputs(usage, stderr);
    exit(EXIT_USAGE);
}

static bool is_names_option(const char *argument) {
    return !strcmp(argument, "--names") || !strncmp(argument, "--names=", 8);
}

static const char *attached_word(const char *option) {
    const char *equals = strchr(option, '=');
    return equals ? equals + 1 : "";
}

/* Whether the option at `next` is --names and a word follows. Words such as -> start with a dash.
 */
static bool has_separate_word(char **next) {
    return !strcmp(*next, "--names") && next[1] && strncmp(next[1], "--", 2) &&
           strcmp(next[1], "-e") && strcmp(next[1], "-h");
}

static void set_places(interpreter *calc, const char *count) {
    size_t len = strlen(count);
    if (len < 1 || len > 9 || strspn(count, "0123456789") != len)
        usage_error("--places", "needs a count from 0 to 999999999");
    snprintf(calc->conversion, sizeof calc->conversion, "%%.%.9sf", count);
}

/* The value of the option at `*next`, after "=" or in the next argument, to which it then steps.
 * NULL if the option has another name. */
static const char *value_of(const char *name, char ***next) {
    size_t len = strlen(name);
    if (strncmp(**next, name, len)) return NULL;
    if ((**next)[len]) return (**next)[len] == '=' ? **next + len + 1 : NULL;
    return (*next)[1] ? *++*next : "";
}

typedef bool setter(interpreter *calc, const char *value, failure *error);

/* Does nothing if the option was not given, which leaves its value NULL. */
static void set_option(interpreter *calc, const char *option, setter *set, const char *value) {
    failure error = {0};
    if (!value || set(calc, value, &error)) return;
    knum_ctx_free(calc->ctx);
    usage_error(option, error.message);
}

/* Checks every option before anything runs, and gives `calc` the context that they ask for, or NULL
 * if memory runs out. What is left in `argv`, up to a NULL, is files, expressions that each follow
 * "-e", and --names with its word. */
static void parse_options(interpreter *calc, char **argv) {
    int dialect = KNUM_DIALECT_R7RS;
    bool bounds = true;
    const char *digits = NULL, *precision = NULL, *rounding = NULL, *markers = NULL, *value;
    char **kept = argv;
    for (char **next = argv; *next; next++) {
        const char *option = *next, *name = !strncmp(option, "--dialect=", 10) ? option + 10 : NULL;
        bool is_expression = !strcmp(option, "-e"), is_dialect = !strcmp(option, "--dialect");
        if ((is_expression || is_dialect) && !next[1]) usage_error(option, "needs a value");
        if (is_dialect || name) {
            name = name ? name : *++next;
            dialect = knum_dialect_find(name, strlen(name));
            if (dialect < 0) usage_error(name, "unknown dialect");
        } else if (is_expression || has_separate_word(next)) {
            *kept++ = *next++;
            *kept++ = *next;
        } else if (!strcmp(option, "--names")) {
            /* Or a file after --dialect's value would become its word. */
            *kept++ = "--names=";
        } else if ((value = value_of("--places", &next))) {
            set_places(calc, value);
        } else if ((value = value_of("--digits", &next))) {
            digits = value;
        } else if ((value = value_of("--precision", &next))) {
            precision = value;
        } else if ((value = value_of("--rounding", &next))) {
            rounding = value;
        } else if (!strcmp(option, "--markers")) {
            markers = "";
        } else if (!strcmp(option, "--no-bounds")) {
            bounds = false;
        } else if (!strcmp(option, "--help") || !strcmp(option, "-h")) {
            exit(printf("%s%s", usage, manual) < 0);
        } else if (!strcmp(option, "--version")) {
            exit(printf("knum-calc %s\n", knum_version()) < 0);
        } else if (option[0] == '-' && looks_numeric(option)) {
            usage_error(option, "unknown option; a negative number goes after -e: -e -5");
        } else if (option[0] == '-' && option[1] && !is_names_option(option)) {
            usage_error(option, "unknown option");
        } else {
            *kept++ = *next;
        }
    }
    *kept = NULL;
    calc->ctx = knum_ctx_new((knum_dialect)dialect);
    if (!calc->ctx) return;
    knum_ctx_set_bounds(calc->ctx, bounds);
    /* In this order, so that --precision overrides the bits that --digits chooses. */
    set_option(calc, "--digits", set_digits, digits);
    set_option(calc, "--precision", set_precision, precision);
    set_option(calc, "--rounding", set_rounding, rounding);
    set_option(calc, "--markers", set_markers, markers);
}

int main(int argc, char **argv) {
    pass_bytes_unchanged(stdin);
    pass_bytes_unchanged(stdout);
    pass_bytes_unchanged(stderr);
    char **inputs = argv + (argc > 0);
    interpreter calc = {.interrupted = interrupted};
    parse_options(&calc, inputs);
    if (!calc.ctx) return !complain("knum-calc", knum_status_message(KNUM_ERR_OUT_OF_MEMORY));
    knum_ctx_set_interrupt(calc.ctx, interrupted, NULL);
    bool ok = *inputs || run_file(&calc, "-");
    for (; *inputs && !calc.has_quit; inputs++) {
        if (!strcmp(*inputs, "-e"))
            ok &= run_source(&calc, source_of_text("<command line>", *++inputs));
        else if (has_separate_word(inputs)) ok &= list_names(&calc, *++inputs);
        else if (is_names_option(*inputs)) ok &= list_names(&calc, attached_word(*inputs));
        else ok &= run_file(&calc, *inputs);
    }
    free_variables(&calc);
    knum_ctx_free(calc.ctx);
    if (fflush(stdout) == EOF || ferror(stdout)) ok = complain("<stdout>", strerror(errno));
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
