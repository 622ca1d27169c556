/* Uses knum and neighbour.rs in one program. Prints 2^70 + 1/3. */
#include <knum.h>
#include <stdio.h>

size_t neighbour_catch(uint32_t n);

int main(void) {
    char text[32];
    knum_t third = knum_divide(NULL, knum_from_i64(1), knum_from_u64(neighbour_catch(100)));
    knum_t power = knum_expt(NULL, knum_from_i64(2), knum_from_i64(70));
    knum_format(NULL, knum_add(NULL, third, power), 10, text, sizeof text, NULL);
    puts(text);
    return 0;
}
