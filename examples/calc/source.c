/* Input as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends.
 */
#include "calc.h"
#include <string.h>

source source_of_text(const char *name, const char *text) {
    return (source){.name = name, .text = text, .line = 1};
}

static bool starts_with(const source *in, const char *mark, int len) {
    return in->head_count >= len && memcmp(in->head, mark, (size_t)len) == 0;
}

static void read_head(source *in, int count) {
    int byte;
    while (in->head_count < count && (byte = getc(in->file)) != EOF) {
        in->head[in->head_count++] = (unsigned char)byte;
    }
}

source source_of_file(const char *name, FILE *file, bool prompts) {
    source in = {.name = name, .file = file, .prompts = prompts, .line = 1};
    if (prompts) return in;
    /* Plain text shows in two bytes, so a pipe is never asked for more than its first line. */
    read_head(&in, 2);
    if (in.head_count < 2 || (in.head[0] && in.head[1] && in.head[0] < 0x80)) return in;
    read_head(&in, 4);
    if (starts_with(&in, "\xff\xfe\0\0", 4) || starts_with(&in, "\0\0", 2) ||
        (in.head_count == 4 && memcmp(in.head + 1, "\0\0\0", 3) == 0)) {
        in.encoding = UTF32;
    } else if (starts_with(&in, "\xef\xbb\xbf", 3)) {
        in.head_used = 3;
    } else if (starts_with(&in, "\xff\xfe", 2) || starts_with(&in, "\xfe\xff", 2)) {
        in.encoding = in.head[0] == 0xff ? UTF16_LITTLE : UTF16_BIG;
        in.head_used = 2;
    } else if (!in.head[0] || !in.head[1]) {
        in.encoding = in.head[0] ? UTF16_LITTLE : UTF16_BIG;
    }
    return in;
}

static int text_byte(source *in) {
    return in->text && *in->text ? (unsigned char)*in->text++ : EOF;
}

static int typed_byte(source *in) {
    const char *prompt = in->mid_expression ? ". " : "> ";
    if (!in->mid_line && !in->editor) fputs(prompt, stdout);
    fflush(stdout);
    if (!in->mid_line && in->editor) in->text = edit_line(in->editor, prompt);
    int byte = in->editor ? text_byte(in) : getc(in->file);
    in->mid_line = in->editor ? in->text && *in->text : byte != '\n' && byte != EOF;
    return byte;
}

void source_drop_line(source *in) {
    clearerr(in->file);
    while (in->mid_line) typed_byte(in);
    in->has_next = false;
}

bool source_has_ended(const source *in) { return in->has_next && in->next == EOF; }

static int raw_byte(source *in) {
    if (in->prompts) return typed_byte(in);
    if (in->head_used < in->head_count) return in->head[in->head_used++];
    return in->file ? getc(in->file) : text_byte(in);
}

static long utf16_unit(source *in) {
    int first = raw_byte(in), second = raw_byte(in);
    if (first == EOF) return EOF;
    if (second == EOF) return 0xfffd;
    return in->encoding == UTF16_LITTLE ? second << 8 | first : first << 8 | second;
}

static int utf8_byte(source *in) {
    if (in->encoding == UTF8) return raw_byte(in);
    if (in->queued) return in->queue[--in->queued];
    long code = utf16_unit(in);
    if (code < 0x80) return (int)code;
    if (code >= 0xd800 && code < 0xdc00) {
        code = 0x10000 + ((code & 0x3ff) << 10) + (utf16_unit(in) & 0x3ff);
    }
    int continuations = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    for (; in->queued < continuations; code >>= 6) {
        in->queue[in->queued++] = (unsigned char)(0x80 | (code & 0x3f));
    }
    return (int)((0xff80 >> continuations & 0xff) | code);
}

int source_peek(source *in) {
    if (!in->has_next) {
        int byte = utf8_byte(in);
        if (byte == '\n' && in->after_return) byte = utf8_byte(in);
        in->after_return = byte == '\r';
        in->next = in->after_return ? '\n' : byte;
        in->has_next = true;
    }
    return in->next;
}

int source_take(source *in) {
    int byte = source_peek(in);
    in->has_next = byte == EOF;
    in->line += byte == '\n';
    return byte;
}
