/* Tokens. A bad one is recorded as a failure and lexing goes on, so the reader can skip past it. */
#include "calc.h"
#include <stdlib.h>
#include <string.h>

/* Old DOS editors end a file with this byte. */
#define CONTROL_Z 0x1a

static bool is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == CONTROL_Z;
}

static bool ends_atom(int byte) {
    return byte == EOF || is_space(byte) || byte == '(' || byte == ')' || byte == '"' ||
           byte == ';';
}

static bool take_if(lexer *lex, int byte) {
    return source_peek(lex->in) == byte && source_take(lex->in) == byte;
}

static void append(lexer *lex, int byte) {
    if (lex->len == lex->capacity) {
        char *grown = lex->error->failed ? NULL : realloc(lex->text, lex->capacity * 2 + 64);
        if (!grown) {
            out_of_memory(lex->error, lex->line);
            return;
        }
        lex->text = grown;
        lex->capacity = lex->capacity * 2 + 64;
    }
    lex->text[lex->len++] = (char)byte;
}

static void skip_block_comment(lexer *lex) {
    for (long depth = 1; depth > 0;) {
        int byte = source_take(lex->in);
        if (byte == '|' && take_if(lex, '#')) depth--;
        if (byte == '#' && take_if(lex, '|')) depth++;
        if (byte == EOF) {
            fail(lex->error, lex->line, "the comment is never closed");
            return;
        }
    }
}

static token string(lexer *lex) {
    static const char letters[] = "ntr\\\"", meanings[] = "\n\t\r\\\"";
    for (int byte; (byte = source_take(lex->in)) != '"';) {
        if (byte == EOF) {
            fail(lex->error, lex->line, "the string is never closed");
            break;
        }
        if (byte == '\\') {
            const char *letter = memchr(letters, source_take(lex->in), sizeof letters - 1);
            if (!letter) fail(lex->error, lex->in->line, "unknown escape in a string");
            byte = letter ? meanings[letter - letters] : '?';
        }
        append(lex, byte);
    }
    return TOKEN_STRING;
}

/* The token's first byte has been appended already. */
static token atom(lexer *lex, bool after_hash) {
    if (after_hash) {
        while (source_peek(lex->in) >= '0' && source_peek(lex->in) <= '9')
            append(lex, source_take(lex->in));
        if (lex->len > 1 && take_if(lex, '=')) return TOKEN_LABEL;
        if (lex->len > 1 && take_if(lex, '#')) return TOKEN_LABEL_REFERENCE;
    }
    while (!ends_atom(source_peek(lex->in))) append(lex, source_take(lex->in));
    if (lex->len && memchr(lex->text, '\0', lex->len))
        fail(lex->error, lex->line, "NUL byte in the input");
    return lex->len == 1 && lex->text[0] == '.' ? TOKEN_DOT : TOKEN_ATOM;
}

static token scan(lexer *lex) {
    for (;;) {
        lex->line = lex->in->line;
        lex->len = 0;
        int byte = source_take(lex->in);
        switch (byte) {
        case EOF: return TOKEN_END;
        case '(': lex->open_lists++; return TOKEN_OPEN;
        case ')': lex->open_lists--; return TOKEN_CLOSE;
        case '\'': return TOKEN_QUOTE;
        case '"': return string(lex);
        case ';':
            while (byte != '\n' && byte != EOF) byte = source_take(lex->in);
            continue;
        }
        if (byte == '#' && take_if(lex, ';')) return TOKEN_DATUM_COMMENT;
        if (byte == '#' && take_if(lex, '|')) {
            skip_block_comment(lex);
        } else if (!is_space(byte)) {
            append(lex, byte);
            return atom(lex, byte == '#');
        }
    }
}

token next_token(lexer *lex) {
    token next = scan(lex);
    lex->after_prefix = next == TOKEN_QUOTE || next == TOKEN_LABEL || next == TOKEN_DATUM_COMMENT;
    return next;
}
