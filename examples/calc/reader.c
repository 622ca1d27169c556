/* Tokens to pairs, with dotted tails and datum labels. Atoms stay text until they are evaluated,
 * since narrow and strict arithmetic change what a literal reads as. */
#include "calc.h"
#include <stdlib.h>
#include <string.h>

/* A label is a datum on the chain that is never part of the expression: `text` is its name, `first`
 * what it stands for, and `rest` the label before it in its bucket. */
typedef struct {
    lexer lex;
    expression *out;
    datum *labels[NAME_BUCKETS];
} reader;

static datum *read_datum(reader *in, token start, int depth);

static datum *refuse(reader *in, const char *message) {
    fail(in->lex.error, in->lex.line, "%s", message);
    return NULL;
}

static datum *make(reader *in, int type, size_t text_len) {
    datum *made = in->lex.error->failed ? NULL : calloc(1, sizeof *made + text_len + 1);
    if (!made) {
        out_of_memory(in->lex.error, in->lex.line);
        return NULL;
    }
    if (text_len) memcpy(made + 1, in->lex.text, text_len);
    *made = (datum){.type = type,
                    .line = in->lex.line,
                    .text = (char *)(made + 1),
                    .len = text_len,
                    .older = in->out->newest};
    return in->out->newest = made;
}

/* The next token that no `#;` comments out. */
static token significant_token(reader *in, int depth) {
    token next;
    while ((next = next_token(&in->lex)) == TOKEN_DATUM_COMMENT) {
        if (depth >= max_depth()) return next;
        if (!read_datum(in, significant_token(in, depth + 1), depth + 1)) return next;
    }
    return next;
}

static datum *read_next(reader *in, int depth) {
    return read_datum(in, significant_token(in, depth), depth);
}

/* Fills in `list`, which exists already so that a label inside it can refer to it. */
static datum *read_list(reader *in, datum *list, int depth) {
    for (datum *end = list, *last = NULL; end; last = end, end = end->rest) {
        token next = significant_token(in, depth);
        if (next == TOKEN_CLOSE) return list;
        if (next == TOKEN_END) {
            fail(in->lex.error, list->line, "the list is never closed");
            break;
        }
        if (next == TOKEN_DOT && last) {
            if (!(last->rest = read_next(in, depth))) break;
            if (significant_token(in, depth) == TOKEN_CLOSE) return list;
            return refuse(in, "expected ) after a dotted tail");
        }
        end->type = PAIR;
        if (!(end->first = read_datum(in, next, depth))) break;
        end->rest = make(in, EMPTY_LIST, 0);
    }
    return NULL;
}

static datum *read_labelled(reader *in, int depth) {
    datum *label = make(in, ATOM, in->lex.len);
    token next = significant_token(in, depth);
    if (!label) return NULL;
    datum **bucket = &in->labels[name_bucket(label->text, label->len)];
    label->rest = *bucket;
    *bucket = label;
    if (next != TOKEN_OPEN) return label->first = read_datum(in, next, depth);
    label->first = make(in, EMPTY_LIST, 0);
    return read_list(in, label->first, depth);
}

static datum *find_label(reader *in) {
    datum *newest = in->labels[name_bucket(in->lex.text, in->lex.len)];
    for (datum *label = newest; label; label = label->rest) {
        if (label->first && label->len == in->lex.len &&
            !memcmp(label->text, in->lex.text, label->len)) {
            return label->first;
        }
    }
    return refuse(in, "undefined datum label");
}

static datum *read_datum(reader *in, token start, int depth) {
    datum *made;
    if (depth >= max_depth() && start != TOKEN_ATOM && start != TOKEN_STRING) {
        fail(in->lex.error, in->lex.line, "nested deeper than %d levels", max_depth());
    }
    if (in->lex.error->failed) return NULL;
    switch (start) {
    case TOKEN_ATOM: return make(in, ATOM, in->lex.len);
    case TOKEN_STRING: return make(in, STRING, in->lex.len);
    case TOKEN_OPEN: return read_list(in, make(in, EMPTY_LIST, 0), depth + 1);
    case TOKEN_LABEL: return read_labelled(in, depth + 1);
    case TOKEN_LABEL_REFERENCE: return find_label(in);
    case TOKEN_QUOTE:
        made = make(in, QUOTATION, 0);
        return made && (made->first = read_next(in, depth + 1)) ? made : NULL;
    case TOKEN_CLOSE: return refuse(in, "unexpected )");
    case TOKEN_DOT: return refuse(in, "unexpected dot");
    default: return refuse(in, "the input ends inside an expression");
    }
}

bool read_expression(source *from, expression *out, failure *error) {
    reader in = {.lex = {.in = from, .error = error}, .out = out};
    *out = (expression){0};
    from->mid_expression = false;
    token last = significant_token(&in, 0);
    from->mid_expression = true;
    bool more = last != TOKEN_END || error->failed;
    if (more) out->root = read_datum(&in, last, 0);
    while ((in.lex.open_lists > 0 || in.lex.after_prefix) && next_token(&in.lex) != TOKEN_END)
        continue;
    free(in.lex.text);
    return more;
}

void free_expression(expression *read) {
    while (read->newest) {
        datum *older = read->newest->older;
        free(read->newest);
        read->newest = older;
    }
}
