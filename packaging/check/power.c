/* Prints 2^70 in any build, or with an argument, one of knum's messages. */

#include <knum.h>
#include <stdio.h>

int main(int count, char **arguments) {
    char *text;
    knum_t power = knum_expt(NULL, knum_from_i64(2), knum_from_i64(70));
    (void)arguments;
    if (knum_to_string(NULL, power, 10, &text) != KNUM_OK) return 1;
    puts(count > 1 ? knum_status_message(KNUM_ERR_OUT_OF_MEMORY) : text);
    return 0;
}
