/* All that knum-calc needs beyond standard C, for Windows, WASI and POSIX. */
#define _POSIX_C_SOURCE 200809L
#include "calc.h"

#if defined(_WIN32)

#include <fcntl.h>
#include <io.h>
#include <signal.h>

bool is_terminal(FILE *file) { return _isatty(_fileno(file)); }

void pass_bytes_unchanged(FILE *file) {
    if (!is_terminal(file)) _setmode(_fileno(file), _O_BINARY);
}

/* The least that a Windows linker gives by default. */
size_t stack_size(void) { return 1 << 20; }

void on_ctrl_c(void (*handler)(int), bool breaks_off_reads) {
    (void)breaks_off_reads;
    signal(SIGINT, handler ? handler : SIG_DFL);
}

#else

#include <unistd.h>

bool is_terminal(FILE *file) { return isatty(fileno(file)); }

void pass_bytes_unchanged(FILE *file) { (void)file; }

#if defined(__wasi__)

/* As packaging/platforms.mk asks of the linker. */
size_t stack_size(void) { return 1 << 20; }

/* WASI has no signals. */
void on_ctrl_c(void (*handler)(int), bool breaks_off_reads) {
    (void)handler;
    (void)breaks_off_reads;
}

#else

#include <signal.h>
#include <sys/resource.h>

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

#endif
#endif
