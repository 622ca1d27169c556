/* Included once for each library by interpreted.c, which defines the operations. V reads a
 * variable. */

#define ADD(a, b) ON_TWO(add, sum, a, b)
#define SUB(a, b) ON_TWO(sub, difference, a, b)
#define MUL(a, b) ON_TWO(mul, product, a, b)
#define DIV(a, b) ON_TWO(divide, divide, a, b)
#define AND(a, b) ON_TWO(bitwise_and, logand, a, b)
#define XOR(a, b) ON_TWO(bitwise_xor, logxor, a, b)
#define SHIFT(a, bits) ON_TWO(arithmetic_shift, ash, a, INTEGER(bits))
#define LESS(a, b) HOLDS(lt, less_p, a, b)
#define STEP_UP(variable) SET(variable, ADD(V(variable), INTEGER(1)))

/* Counts with the library's own numbers. Those are immediate, and need no release. */
#define REPEAT(counter, times) \
    for (NUMBER counter = INTEGER(0); LESS(V(counter), INTEGER(times)); STEP_UP(counter))

static NUMBER NAMED(takeuchi)(NUMBER x, NUMBER y, NUMBER z) {
    if (LESS(V(y), V(x))) {
        SET(z, NAMED(takeuchi)(NAMED(takeuchi)(SUB(V(x), INTEGER(1)), V(y), V(z)),
                               NAMED(takeuchi)(SUB(V(y), INTEGER(1)), V(z), V(x)),
                               NAMED(takeuchi)(SUB(V(z), INTEGER(1)), V(x), V(y))));
    }
    DROP(x), DROP(y);
    return z;
}

static void NAMED(tak)(size_t count) {
    while (count--) {
        NUMBER result = NAMED(takeuchi)(INTEGER(18), INTEGER(12), INTEGER(6));
        FINISH(result);
    }
}

/* The constants are exact, as a program's usually are. */
static void NAMED(mandelbrot)(size_t count) {
    while (count--) {
        NUMBER total = INTEGER(0), step = REAL(0.0625);
        REPEAT(row, 32) REPEAT(column, 48) {
            NUMBER re = SUB(MUL(V(column), V(step)), INTEGER(2));
            NUMBER im = SUB(MUL(V(row), V(step)), INTEGER(1));
            NUMBER x = INTEGER(0), y = INTEGER(0);
            REPEAT(turn, 50) {
                NUMBER xx = MUL(V(x), V(x)), yy = MUL(V(y), V(y));
                bool escaped = LESS(INTEGER(4), ADD(V(xx), V(yy)));
                SET(y, ADD(MUL(MUL(INTEGER(2), V(x)), V(y)), V(im)));
                SET(x, ADD(SUB(xx, yy), V(re)));
                if (escaped) break;
                STEP_UP(total);
            }
            DROP(re), DROP(im), DROP(x), DROP(y);
        }
        DROP(step), FINISH(total);
    }
}

static void NAMED(complex_mandelbrot)(size_t count) {
    while (count--) {
        NUMBER total = INTEGER(0), step = REAL(0.061);
        REPEAT(row, 32) REPEAT(column, 48) {
            NUMBER c = ON_TWO(make_rectangular, make_rectangular,
                              SUB(MUL(V(column), V(step)), INTEGER(2)),
                              SUB(MUL(V(row), V(step)), INTEGER(1)));
            NUMBER z = INTEGER(0);
            REPEAT(turn, 50) {
                SET(z, ADD(MUL(V(z), V(z)), V(c)));
                if (LESS(INTEGER(2), ON_ONE(magnitude, magnitude, V(z)))) break;
                STEP_UP(total);
            }
            DROP(c), DROP(z);
        }
        DROP(step), FINISH(total);
    }
}

static void NAMED(bodies)(size_t count) {
    enum { BODIES = 5 };
    while (count--) {
        NUMBER place[BODIES][3], speed[BODIES][3], mass[BODIES], gap[3], tick = REAL(0.01);
        for (int i = 0; i < BODIES; i++) {
            mass[i] = REAL(i ? 0.01 / i : 40.0);
            for (int axis = 0; axis < 3; axis++) {
                place[i][axis] = REAL(5 * i * sin(i + axis));
                speed[i][axis] = REAL(i ? 2 * cos(i + axis) / sqrt(i) : 0);
            }
        }
        REPEAT(turn, 200) {
            for (int i = 0; i < BODIES; i++) {
                for (int j = i + 1; j < BODIES; j++) {
                    NUMBER square = INTEGER(0);
                    for (int axis = 0; axis < 3; axis++) {
                        gap[axis] = SUB(V(place[i][axis]), V(place[j][axis]));
                        SET(square, ADD(V(square), MUL(V(gap[axis]), V(gap[axis]))));
                    }
                    NUMBER pull = DIV(V(tick), MUL(V(square), ON_ONE(sqrt, sqrt, V(square))));
                    for (int axis = 0; axis < 3; axis++) {
                        NUMBER kick = MUL(gap[axis], V(pull));
                        SET(speed[i][axis], SUB(V(speed[i][axis]), MUL(V(kick), V(mass[j]))));
                        SET(speed[j][axis], ADD(V(speed[j][axis]), MUL(kick, V(mass[i]))));
                    }
                    DROP(square), DROP(pull);
                }
                for (int axis = 0; axis < 3; axis++)
                    SET(place[i][axis], ADD(V(place[i][axis]), MUL(V(tick), V(speed[i][axis]))));
            }
        }
        NUMBER sum = tick;
        for (int i = 0; i < 3 * BODIES; i++)
            sum = ADD(sum, ADD(place[i / 3][i % 3], speed[i / 3][i % 3]));
        for (int i = 0; i < BODIES; i++) DROP(mass[i]);
        FINISH(sum);
    }
}

static void NAMED(collatz)(size_t count) {
    while (count--) {
        NUMBER total = INTEGER(0);
        REPEAT(start, 1000) {
            NUMBER n = ADD(V(start), INTEGER(1));
            while (!HOLDS(eq, num_eq_p, V(n), INTEGER(1))) {
                if (IS(is_even, even_p, n)) SET(n, DIV(V(n), INTEGER(2)));
                else SET(n, ADD(MUL(INTEGER(3), V(n)), INTEGER(1)));
                STEP_UP(total);
            }
            DROP(n);
        }
        FINISH(total);
    }
}

/* A xorshift generator feeds FNV-1a. Most of the values pass both libraries' small integers. */
static void NAMED(hash)(size_t count) {
    while (count--) {
        NUMBER mask = UNSIGNED(UINT64_MAX), prime = UNSIGNED(0x100000001b3);
        NUMBER state = UNSIGNED(88172645463325252), hash = UNSIGNED(0xcbf29ce484222325);
        REPEAT(turn, 5000) {
            SET(state, XOR(V(state), AND(SHIFT(V(state), 13), V(mask))));
            SET(state, XOR(V(state), SHIFT(V(state), -7)));
            SET(state, XOR(V(state), AND(SHIFT(V(state), 17), V(mask))));
            SET(hash, AND(MUL(XOR(V(hash), AND(V(state), INTEGER(255))), V(prime)), V(mask)));
        }
        DROP(mask), DROP(prime), DROP(state), FINISH(hash);
    }
}

/* The last pivot of a matrix of short ratios, whose entries grow to a few hundred bits. */
static void NAMED(elimination)(size_t count) {
    enum { SIZE = 14 };
    while (count--) {
        NUMBER matrix[SIZE][SIZE];
        for (int i = 0; i < SIZE * SIZE; i++)
            matrix[i / SIZE][i % SIZE] = DIV(INTEGER(1 + i * i * i % 97), INTEGER(1 + i * i % 23));
        for (int pivot = 0; pivot < SIZE; pivot++) {
            for (int row = pivot + 1; row < SIZE; row++) {
                NUMBER factor = DIV(V(matrix[row][pivot]), V(matrix[pivot][pivot]));
                for (int i = pivot; i < SIZE; i++)
                    SET(matrix[row][i], SUB(V(matrix[row][i]), MUL(V(factor), V(matrix[pivot][i]))));
                DROP(factor);
            }
        }
        for (int i = 0; i < SIZE * SIZE - 1; i++) DROP(matrix[i / SIZE][i % SIZE]);
        FINISH(matrix[SIZE - 1][SIZE - 1]);
    }
}

#undef NAMED
#undef NUMBER
#undef INTEGER
#undef UNSIGNED
#undef REAL
#undef ON_ONE
#undef ON_TWO
#undef HOLDS
#undef IS
#undef V
#undef SET
#undef DROP
#undef FINISH
