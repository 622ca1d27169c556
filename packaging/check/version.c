/* Prints the header's version and its number, then the library's. */
#include <knum.h>
#include <stdio.h>

int main(void) {
    printf("%d.%d.%d %d %s %u\n", KNUM_VERSION_MAJOR, KNUM_VERSION_MINOR, KNUM_VERSION_PATCH,
           KNUM_VERSION_NUMBER, knum_version(), (unsigned)knum_version_number());
    return 0;
}
