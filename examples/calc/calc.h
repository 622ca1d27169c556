/* knum-calc: a calculator on knum's procedure table, and a model for embedders.
 * source.c decodes, lexer.c and reader.c parse, eval.c calls knum, and repl.c ties them up. */
#ifndef CALC_H
#define CALC_H

#include <knum.h>
#include <stdbool.h>
#include <stdio.h>

/* Deeper nesting is refused, which bounds the recursion of the reader and the evaluator. */
int max_depth(void);

/* The first thing that went wrong in an expression. */
typedef struct {
    bool failed;
    long line;
    char message[384];
} failure;

/* Records a failure, unless there is one already. Returns false, for the caller to pass on. */
bool fail(failure *error, long line, const char *format, ...);
bool out_of_memory(failure *error, long line);
/* Adds advice to the failure's message. Returns true: advice was found. */
bool hint(failure *error, const char *format, ...);
/* A message quotes the input, and must stay one printable line. */
char printable(char byte);

/* platform.c */

bool is_terminal(FILE *file);
/* Keeps the C library from translating the ends of lines, unless the file is a terminal. */
void pass_bytes_unchanged(FILE *file);
/* In bytes; SIZE_MAX if no limit is known. */
size_t stack_size(void);
/* With no handler, Ctrl-C ends the program. */
void on_ctrl_c(void (*handler)(int), bool breaks_off_reads);

/* editor.c */

typedef struct editor editor;

/* For standard input and output. NULL in a build without libedit. */
editor *open_editor(void);
/* The line and its line end, valid until the next call. NULL at the end or after Ctrl-C. */
const char *edit_line(editor *edit, const char *prompt);
void close_editor(editor *edit);

/* source.c: a file or a string as UTF-8 bytes, with every kind of line end as '\n'. */

typedef enum { UTF8, UTF16_LITTLE, UTF16_BIG, UTF32 } encoding;

typedef struct {
    const char *name;
    FILE *file;                             /* NULL for a string */
    const char *text;                       /* the rest of a string, or of an edited line */
    editor *editor;                         /* may be NULL */
    bool prompts, mid_line, mid_expression; /* a terminal is prompted for each line */
    encoding encoding;
    long line;
    int next; /* the byte that was peeked at, if has_next */
    bool has_next, after_return;
    unsigned char head[4]; /* what was read to find the encoding */
    int head_count, head_used;
    unsigned char queue[4]; /* the rest of a decoded character, last byte first */
    int queued;
} source;

source source_of_text(const char *name, const char *text);
/* A terminal cannot be read ahead, so its encoding is not detected. */
source source_of_file(const char *name, FILE *file, bool prompts);
/* Forgets the rest of a terminal's line, after Ctrl-C. */
void source_drop_line(source *in);
bool source_has_ended(const source *in);
int source_peek(source *in);
int source_take(source *in);

/* lexer.c */

typedef enum {
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_DOT,
    TOKEN_QUOTE,
    TOKEN_DATUM_COMMENT,
    TOKEN_LABEL,
    TOKEN_LABEL_REFERENCE,
    TOKEN_ATOM,
    TOKEN_STRING
} token;

typedef struct {
    source *in;
    failure *error;
    long line;         /* where the last token starts */
    long open_lists;   /* brackets not yet closed */
    bool after_prefix; /* the last token was one that a datum must follow */
    char *text;        /* of the last token */
    size_t len, capacity;
} lexer;

token next_token(lexer *lex);

/* reader.c */

typedef struct datum {
    enum { EMPTY_LIST, PAIR, ATOM, STRING, QUOTATION } type;
    long line;
    struct datum *first, *rest; /* a pair's; a quotation has only `first` */
    const char *text;           /* ends in a NUL */
    size_t len;
    struct datum
        *older; /* every datum of an expression is on one chain, since labels make cycles */
} datum;

typedef struct {
    datum *root, *newest;
} expression;

/* False at the end of the input. After a failure the rest of the expression has been skipped. */
bool read_expression(source *in, expression *out, failure *error);
void free_expression(expression *read);

/* eval.c and variables.c */

/* No value (from a definition), one, or two: multiple values, or one of Kernel's lists. */
typedef struct {
    knum_t items[KNUM_MAX_RESULTS];
    int count;
    bool is_list;
} values;

#define NAME_BUCKETS 1024

typedef struct {
    knum_ctx *ctx;
    struct variable *variables[NAME_BUCKETS];
    int (*interrupted)(void *); /* may be NULL */
    char conversion[16];        /* for each result, or empty */
    unsigned long digits;       /* or else the most to show of an inexact one, if not 0 */
    knum_rounding rounding;     /* for both */
    bool has_quit;
} interpreter;

bool evaluate(interpreter *calc, const datum *form, values *out, failure *error);
void release_values(values *held);
/* Whether an atom starts as only a number does, even if it then goes wrong. */
bool looks_numeric(const char *atom);

/* Whether two names are the same but for letter case. */
bool same_name(const char *a, const char *b);
/* Below NAME_BUCKETS, and the same for names that differ only in letter case. */
unsigned name_bucket(const char *name, size_t len);
/* NULL if the variable is unbound and not to be created, or there is no memory for it. */
values *find_variable(interpreter *calc, const char *name, bool create);
typedef void (*name_visitor)(const char *name, void *data);
void each_variable(interpreter *calc, name_visitor visit, void *data);
void free_variables(interpreter *calc);

/* commands.c */

/* A name that is knum-calc's own, and not the table's. */
typedef struct {
    const char *name, *shape, *effect;
    enum { NO_COMMAND, HELP, NAMES, QUIT } command;
} keyword;

/* Ends with a NULL name. */
extern const keyword keywords[];

const keyword *find_keyword(const char *name);
/* NULL if the form is an expression. */
const keyword *command_of(interpreter *calc, const datum *form);
/* Without brackets, a command takes the rest of its line from `in`. */
bool run_command(interpreter *calc, const keyword *word, const datum *form, source *in, FILE *out,
                 failure *error);

/* help.c */

/* Such as "(atan X [Y])". */
typedef struct {
    char text[96];
} call_shape;

call_shape shape_of(const knum_procedure *entry);
/* One line about the name, or for "" an overview. */
bool print_help(interpreter *calc, const char *name, FILE *out, long line, failure *error);

/* names.c */

/* The table's names are in lower case; `name` may be in any. */
const knum_procedure *find_entry(interpreter *calc, const char *name);
/* Those that contain `word`, in order, with as many on a line as fit in `width`, and at least one.
 */
bool print_names(interpreter *calc, const char *word, size_t width, FILE *out, long line,
                 failure *error);
/* False if no name is near. Variables and constants count only `with_values`. */
bool hint_at_spelling(interpreter *calc, const char *typed, bool with_values, failure *error);

/* hints.c: each adds to a failure that has just been recorded. */

/* For an atom that has no value. */
void hint_for_atom(interpreter *calc, const char *text, failure *error);
/* For a list that does not start with a procedure. */
void hint_for_call(interpreter *calc, const datum *form, failure *error);
/* knum's name for another language's, or else the nearest spellings. False if there are none. */
bool hint_at_other_name(interpreter *calc, const char *name, bool with_values, failure *error);

/* precision.c: each takes an option's value. */

bool set_precision(interpreter *calc, const char *count, failure *error);
/* Sets a precision to suit, too. */
bool set_digits(interpreter *calc, const char *count, failure *error);
bool set_rounding(interpreter *calc, const char *name, failure *error);
bool set_markers(interpreter *calc, const char *unused, failure *error);

/* print.c */

/* One line, as the dialect's `write` would; nothing for no values, or on failure. */
bool print_values(interpreter *calc, const values *held, FILE *out, long line, failure *error);

/* repl.c */

typedef enum { STEP_DONE, STEP_FAILED, STEP_END } step;

/* Reads, evaluates and prints one expression. `evaluating`, if not NULL, is told when the reading
 * is over and when the printing is. */
step run_expression(interpreter *calc, source *in, FILE *out, failure *error,
                    void (*evaluating)(bool));

#endif
