/* The command line, the prompt and Ctrl-C. */
#include "calc.h"
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define EXIT_USAGE 2

static const char usage[] =
    "usage: knum-calc [--dialect r7rs|r6rs|kawa|lispkit|kernel|t] [-e EXPR] [FILE...]\n"
    "Evaluates each EXPR and FILE in order, or else standard input, and prints one line for each\n"
    "expression. A FILE of - is standard input.\n";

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

static bool complain(const char *name, const char *message) {
    fflush(stdout);
    fprintf(stderr, "error: %s: %s\n", name, message);
    return false;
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
            if (ferror(stdin)) outcome = STEP_DONE;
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
    if (in.prompts) putchar('\n');
    return in.file && ferror(in.file) ? complain(in.name, strerror(errno)) : ok;
}

static bool run_file(interpreter *calc, const char *path) {
    if (!strcmp(path, "-"))
        return run_source(calc, source_of_file("<stdin>", stdin, is_terminal(stdin)));
    FILE *file = fopen(path, "rb");
    if (!file) return complain(path, strerror(errno));
    bool ok = run_source(calc, source_of_file(path, file, false));
    fclose(file);
    return ok;
}

static void usage_error(const char *argument, const char *message) {
    complain(argument, message);
    fputs(usage, stderr);
    exit(EXIT_USAGE);
}

/* Checks every option before anything runs, and returns the dialect. What is left in `argv`, up to
 * a NULL, is files, and expressions that each follow "-e". */
static knum_dialect parse_options(char **argv) {
    int dialect = KNUM_DIALECT_R7RS;
    char **kept = argv;
    for (char **next = argv; *next; next++) {
        const char *option = *next, *name = !strncmp(option, "--dialect=", 10) ? option + 10 : NULL;
        bool is_expression = !strcmp(option, "-e"), is_dialect = !strcmp(option, "--dialect");
        if ((is_expression || is_dialect) && !next[1]) usage_error(option, "needs a value");
        if (is_dialect || name) {
            name = name ? name : *++next;
            dialect = knum_dialect_find(name, strlen(name));
            if (dialect < 0) usage_error(name, "unknown dialect");
        } else if (is_expression) {
            *kept++ = *next++;
            *kept++ = *next;
        } else if (!strcmp(option, "--help") || !strcmp(option, "-h")) {
            exit(fputs(usage, stdout) == EOF);
        } else if (!strcmp(option, "--version")) {
            exit(printf("knum-calc %s\n", knum_version()) < 0);
        } else if (option[0] == '-' && option[1]) {
            usage_error(option, "unknown option");
        } else {
            *kept++ = *next;
        }
    }
    *kept = NULL;
    return (knum_dialect)dialect;
}

int main(int argc, char **argv) {
    char **inputs = argv + (argc > 0);
    interpreter calc = {.ctx = knum_ctx_new(parse_options(inputs)), .interrupted = interrupted};
    if (!calc.ctx) return !complain("knum-calc", knum_status_message(KNUM_ERR_OUT_OF_MEMORY));
    knum_ctx_set_interrupt(calc.ctx, interrupted, NULL);
    bool ok = *inputs || run_file(&calc, "-");
    for (; *inputs; inputs++) {
        if (!strcmp(*inputs, "-e"))
            ok &= run_source(&calc, source_of_text("<command line>", *++inputs));
        else ok &= run_file(&calc, *inputs);
    }
    free_variables(&calc);
    knum_ctx_free(calc.ctx);
    if (fflush(stdout) == EOF || ferror(stdout)) ok = complain("<stdout>", strerror(errno));
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
