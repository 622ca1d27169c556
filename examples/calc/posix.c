/* All that knum-calc needs beyond standard C. A port replaces this file. */
#define _POSIX_C_SOURCE 200809L
#include "calc.h"
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

bool is_terminal(FILE *file) { return isatty(fileno(file)); }

size_t stack_size(void) {
    struct rlimit stack;
    bool is_known = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < SIZE_MAX;
    return is_known ? (size_t)stack.rlim_cur : SIZE_MAX;
}

void on_ctrl_c(void (*handler)(int), bool breaks_off_reads) {
    struct sigaction action = {.sa_flags = breaks_off_reads ? 0 : SA_RESTART};
    action.sa_handler = handler ? handler : SIG_DFL;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}
