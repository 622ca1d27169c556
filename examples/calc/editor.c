/* Line editing and history, if the build found libedit. */
#include "calc.h"

#ifdef KNUM_CALC_LIBEDIT

#include <histedit.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#define HISTORY_LINES 1000

struct editor {
    EditLine *line;
    History *history;
    const char *prompt;
};

static const char *prompt_of(EditLine *line) {
    void *edit;
    el_get(line, EL_CLIENTDATA, &edit);
    return ((editor *)edit)->prompt;
}

/* In the C locale libedit drops all but ASCII, which would turn a pasted Unicode minus into none.
 * The rest of the program stays in that locale, where letter case is the same for everyone. */
static void use_terminal_locale(void) {
    const char *name = setlocale(LC_CTYPE, "");
    if (!name || !strcmp(name, "C")) setlocale(LC_CTYPE, "C.UTF-8");
}

editor *open_editor(void) {
    editor *edit = calloc(1, sizeof *edit);
    if (!edit) return NULL;
    use_terminal_locale();
    edit->history = history_init();
    edit->line = edit->history ? el_init("knum-calc", stdin, stdout, stderr) : NULL;
    if (edit->line) {
        HistEvent event;
        history(edit->history, &event, H_SETSIZE, HISTORY_LINES);
        history(edit->history, &event, H_SETUNIQUE, 1);
        el_set(edit->line, EL_HIST, history, edit->history);
        el_set(edit->line, EL_CLIENTDATA, edit);
        el_set(edit->line, EL_PROMPT, prompt_of);
        el_set(edit->line, EL_EDITOR, "emacs");
        /* Puts the terminal's mode back when a signal stops or ends the program. */
        el_set(edit->line, EL_SIGNAL, 1);
        /* A pasted tab must keep two numbers apart. */
        el_set(edit->line, EL_BIND, "^I", "ed-insert", (char *)NULL);
        el_set(edit->line, EL_BIND, "\\e[3~", "ed-delete-next-char", (char *)NULL);
        el_source(edit->line, NULL);
    }
    setlocale(LC_CTYPE, "C");
    if (edit->line) return edit;
    close_editor(edit);
    return NULL;
}

const char *edit_line(editor *edit, const char *prompt) {
    HistEvent event;
    int len;
    edit->prompt = prompt;
    use_terminal_locale();
    const char *line = el_gets(edit->line, &len);
    if (line && line[strspn(line, " \t\n")]) history(edit->history, &event, H_ENTER, line);
    setlocale(LC_CTYPE, "C");
    return line;
}

void close_editor(editor *edit) {
    if (edit && edit->line) el_end(edit->line);
    if (edit && edit->history) history_end(edit->history);
    free(edit);
}

#else

editor *open_editor(void) { return NULL; }

const char *edit_line(editor *edit, const char *prompt) {
    (void)edit, (void)prompt;
    return NULL;
}

void close_editor(editor *edit) { (void)edit; }

#endif
