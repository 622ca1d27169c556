/* As much of knum as an interpreter links: `whole_table DIALECT NAME NUMBER...` binds each of the
 * dialect's procedures, reads the numbers, applies the procedure, and writes the result. */
#include <knum.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
    knum_t args[8], results[KNUM_MAX_RESULTS];
    size_t count = 0;
    const knum_procedure *entry, *named = NULL;
    char *text;
    if (argc < 3 || argc > 3 + 8) return 2;
    knum_ctx *ctx = knum_ctx_new(knum_dialect_find(argv[1], strlen(argv[1])));
    for (size_t index = 0; (entry = knum_procedure_at(ctx, index)); index++)
        if (knum_procedure_is_own(ctx, entry) && !strcmp(knum_procedure_name(entry), argv[2]))
            named = entry;
    for (argv += 3; *argv; argv++) args[count++] = knum_from_string(ctx, *argv, strlen(*argv), 10);
    knum_apply(ctx, named, args, count, results);
    if (knum_to_string(ctx, results[0], 10, &text) != KNUM_OK) {
        char message[200];
        knum_error_message(results[0], named, message, sizeof message, NULL);
        return puts(message), 1;
    }
    puts(text);
    knum_string_free(text);
    for (int i = 0; i < knum_procedure_result_count(named); i++) knum_release(results[i]);
    while (count > 0) knum_release(args[--count]);
    knum_ctx_free(ctx);
    return 0;
}
