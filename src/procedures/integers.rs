//! What hosts otherwise take from GMP. No manual has these, so no dialect owns them.

use super::bitwise::COMMON;
use super::procedure::{Procedure, binary, division, from, number, predicate, relation, unary};
use crate::tower::bitwise::inverted;
use crate::tower::{counting, division, number_theory, roots};

#[rustfmt::skip]
pub static UNOWNED: &[Procedure] = &[
    number(c"expt-mod", c"knum_expt_mod", 3, |ctx, n| number_theory::expt_mod(ctx, &n[0], &n[1], &n[2])),
    binary(c"inverse-mod", c"knum_inverse_mod", two!(number_theory::INVERSE_MOD)),
    division(c"extended-gcd", c"knum_extended_gcd", &number_theory::BEZOUT),
    predicate(c"prime?", c"knum_is_prime", one!(number_theory::IS_PRIME)),
    unary(c"next-prime", c"knum_next_prime", one!(number_theory::NEXT_PRIME)),
    binary(c"jacobi", c"knum_jacobi", two!(number_theory::JACOBI)),
    division(c"exact-integer-root", c"knum_exact_integer_root", &roots::EXACT_INTEGER_ROOT),
    binary(c"integer-log", c"knum_integer_log", two!(roots::INTEGER_LOG)),
    predicate(c"perfect-square?", c"knum_is_perfect_square", one!(roots::IS_PERFECT_SQUARE)),
    unary(c"factorial", c"knum_factorial", one!(counting::FACTORIAL)),
    binary(c"binomial", c"knum_binomial", two!(counting::BINOMIAL)),
    division(c"ceiling/", c"knum_ceiling_divide", &division::CEILING_DIVIDE),
    binary(c"ceiling-quotient", c"knum_ceiling_quotient", two!(division::CEILING_QUOTIENT)),
    binary(c"ceiling-remainder", c"knum_ceiling_remainder", two!(division::CEILING_REMAINDER)),
    division(c"round/", c"knum_round_divide", &division::ROUND_DIVIDE),
    binary(c"round-quotient", c"knum_round_quotient", two!(division::ROUND_QUOTIENT)),
    binary(c"round-remainder", c"knum_round_remainder", two!(division::ROUND_REMAINDER)),
    number(c"bitwise-eqv", c"knum_bitwise_eqv_n", 0, inverted::eqv_all).or_more().with_two(two!(inverted::EQV)),
    binary(c"bitwise-nand", c"knum_bitwise_nand", two!(inverted::NAND)),
    binary(c"bitwise-nor", c"knum_bitwise_nor", two!(inverted::NOR)),
    binary(c"bitwise-andc1", c"knum_bitwise_andc1", two!(inverted::ANDC1)),
    binary(c"bitwise-andc2", c"knum_bitwise_andc2", two!(inverted::ANDC2)),
    binary(c"bitwise-orc1", c"knum_bitwise_orc1", two!(inverted::ORC1)),
    binary(c"bitwise-orc2", c"knum_bitwise_orc2", two!(inverted::ORC2)),
    relation(c"logtest", c"knum_logtest", two!(inverted::LOGTEST)),
    // T's own, which take two arguments, come first in T.
    from(COMMON, c"bitwise-and").named(c"logand"),
    from(COMMON, c"bitwise-ior").named(c"logior"),
    from(COMMON, c"bitwise-xor").named(c"logxor"),
];
