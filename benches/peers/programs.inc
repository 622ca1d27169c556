/* Included once for each library by programs.c, which defines the operations. */

/* Gibbons's unbounded spigot: the digit is safe when 3 and 4 in place of the tail agree on it. */
static void NAMED(spigot)(size_t count) {
    enum { DIGITS = 10000 };
    while (count--) {
        char digits[DIGITS + 1] = "";
        INTEGER(scale);
        INTEGER(rest);
        INTEGER(divisor);
        INTEGER(trial);
        INTEGER(digit);
        INIT(scale, 1);
        INIT(rest, 0);
        INIT(divisor, 1);
        INIT(trial, 0);
        INIT(digit, 0);
        for (long k = 1, found = 0; found < DIGITS; k++) {
            MUL_WORD(trial, scale, 2);
            ADD_TO(rest, trial);
            SCALE(rest, 2 * k + 1);
            SCALE(divisor, 2 * k + 1);
            SCALE(scale, k);
            if (GREATER(scale, rest)) continue;
            MUL_WORD(trial, scale, 3);
            ADD_TO(trial, rest);
            QUOTIENT(digit, trial, divisor);
            long low = TO_WORD(digit);
            ADD_TO(trial, scale);
            QUOTIENT(digit, trial, divisor);
            if (low != TO_WORD(digit)) continue;
            digits[found++] = (char)('0' + low);
            MUL_WORD(trial, divisor, low);
            SUB_FROM(rest, trial);
            SCALE(rest, 10);
            SCALE(scale, 10);
        }
        output(SIDE, digits);
        CLEAR(scale);
        CLEAR(rest);
        CLEAR(divisor);
        CLEAR(trial);
        CLEAR(digit);
    }
}

/* Binary splitting of the terms from `from` up to `to`. Initialises p, q and t. */
static void NAMED(split)(long from, long to, INTEGER(p), INTEGER(q), INTEGER(t)) {
    if (to - from == 1) {
        INIT(p, from ? -(6 * from - 5) * (2 * from - 1) * (6 * from - 1) : 1);
        INIT(q, from ? from * from * from : 1);
        if (from) SCALE(q, 10939058860032000);
        INIT(t, 0);
        MUL_WORD(t, p, 13591409 + 545140134 * from);
        return;
    }
    INTEGER(right_p);
    INTEGER(right_q);
    INTEGER(right_t);
    NAMED(split)(from, (from + to) / 2, p, q, t);
    NAMED(split)((from + to) / 2, to, right_p, right_q, right_t);
    MUL(t, t, right_q);
    MUL(right_t, right_t, p);
    ADD_TO(t, right_t);
    MUL(p, p, right_p);
    MUL(q, q, right_q);
    CLEAR(right_p);
    CLEAR(right_q);
    CLEAR(right_t);
}

static void NAMED(chudnovsky)(size_t count) {
    enum { DIGITS = 1000000 };
    while (count--) {
        INTEGER(p);
        INTEGER(q);
        INTEGER(t);
        NAMED(split)(0, DIGITS / 14 + 1, p, q, t);
        POWER(p, 10, 2 * DIGITS);
        SCALE(p, 10005);
        SQRT(p);
        SCALE(q, 426880);
        MUL(p, p, q);
        QUOTIENT(p, p, t);
        PRINT(p, 10);
        CLEAR(p);
        CLEAR(q);
        CLEAR(t);
    }
}

static void NAMED(factorial)(size_t count) {
    while (count--) {
        INTEGER(product);
        INIT(product, 1);
        for (long k = 2; k <= 100000; k++) SCALE(product, k);
        PRINT(product, 16);
        CLEAR(product);
    }
}

/* By doubling: F(2k) = F(k) (2 F(k+1) - F(k)), and F(2k+1) = F(k)^2 + F(k+1)^2. */
static void NAMED(fibonacci)(size_t count) {
    enum { INDEX = 10000000, TOP_BIT = 23 };
    while (count--) {
        INTEGER(this);
        INTEGER(next);
        INTEGER(other);
        INIT(this, 0);
        INIT(next, 1);
        INIT(other, 0);
        for (int bit = TOP_BIT; bit >= 0; bit--) {
            ADD(other, next, next);
            SUB_FROM(other, this);
            MUL(other, other, this);
            MUL(this, this, this);
            MUL(next, next, next);
            ADD_TO(next, this);
            if (INDEX >> bit & 1) {
                MUL_WORD(this, next, 1);
                ADD_TO(next, other);
            } else {
                MUL_WORD(this, other, 1);
            }
        }
        PRINT(this, 10);
        CLEAR(this);
        CLEAR(next);
        CLEAR(other);
    }
}

#undef SIDE
#undef NAMED
#undef INTEGER
#undef INIT
#undef CLEAR
#undef ADD
#undef MUL
#undef MUL_WORD
#undef QUOTIENT
#undef POWER
#undef ADD_TO
#undef SUB_FROM
#undef SCALE
#undef SQRT
#undef GREATER
#undef TO_WORD
#undef PRINT
