//! A result past the limit is refused before the work, and a small answer needs none.

use crate::harness::*;
use knum::{Dialect, Status};

const OPERAND_BITS: i64 = 4_000_000;

/// Under a limit that `a` to `d` just fit, with `huge` as 10^30, `vast` as a long float near
/// 2^(10^15), and `wide` as one whose precision is past the limit.
fn scope() -> Scope {
    let settings = Settings { max_bits: OPERAND_BITS as u64, ..Settings::of(Dialect::R7rs) };
    let mut scope = Scope::with_operands(settings, OPERAND_BITS);
    scope.define("huge", "(expt 10 30)");
    scope.define("vast", "(scale-float (to-precision 1/3 100) (expt 10 15))");
    scope.define("wide", "(to-precision 3 (+ n 1))");
    scope
}

/// No more than a few short numbers, where one operand has 500,000 bytes.
fn is_idle(outcome: &Outcome) -> Verdict {
    require(outcome.work.bytes < 50_000 && outcome.work.polls <= 1, "works first")
}

#[rustfmt::skip]
const REFUSED: &[&str] = &[
    "(expt 2 n)", "(expt 3 huge)", "(expt 10 (- huge))", "(expt 2/3 n)", "(expt a 2)", "(expt a -2)",
    "(expt 1+i (* 3 n))", "(expt 3/5+4/5i n)", "(expt 1/2+1/3i (- n))", "(expt +2i huge)", "(expt 4 (/ (+ n 1) 2))",
    "(expt (make-rectangular a b) 2)", "(expt (make-rectangular a b) -3)", "(expt (make-rectangular (/ 1 a) 1) 5)",
    "(factorial huge)", "(factorial 250000)", "(factorial (expt 2 63))", "(binomial huge (quotient huge 3))",
    "(binomial (+ n 14) (quotient n 2))", "(binomial huge 50000)", "(binomial (- huge) 50000)", "(binomial a 2)",
    "(binomial (expt 2 62) (expt 2 61))", "(next-prime (* a 2))",
    "(arithmetic-shift 1 n)", "(arithmetic-shift a 1)", "(arithmetic-shift -1 huge)", "(copy-bit 0 n 1)",
    "(copy-bit -1 huge 0)", "(bitwise-bit-field -1 0 huge)", "(bitwise-bit-field (- a) 5 (* 2 n))",
    "(bitwise-copy-bit-field 0 0 huge -1)", "(bitwise-copy-bit-field a 0 huge -1)",
    "(bitwise-copy-bit-field a n huge b)", "(bitwise-copy-bit-field (- a) 9 huge b)",
    "(bitwise-copy-bit-field a 9 huge b)", "(bitwise-reverse-bit-field 1 0 huge)",
    "(bitwise-reverse-bit-field a 0 huge)", "(bitwise-reverse-bit-field (- a) 7 (* 3 n))",
    "(bitwise-rotate-bit-field 1 0 huge n)", "(bitwise-rotate-bit-field a 0 huge n)",
    "(bitwise-rotate-bit-field (- a) 3 huge 1)", "(bitwise-rotate-bit-field a 0 huge (- huge 1))",
    "(bit-swap 0 huge 1)", "(bit-swap n 0 a)", "(bit-field-set a 0 huge)", "(bit-field-clear (- a) 9 huge)",
    "(bit-field-replace a b n huge)", "(bit-field-rotate a -1 0 huge)", "(round-ash a 1)", "(integer-expt a 2)",
    "(* a b)", "(square a)", "(* 2 a 3 b)", "(knum_mul_assign a b)", "(* (/ a 2) (/ b 4))", "(/ a (/ 2 b))",
    "(* (/ 2 a) (/ 4 b))", "(* (/ 2 a) (/ 4 b) 3)", "(square (/ a (+ a 1)))", "(/ 1 a b)",
    "(* (make-rectangular a b) (make-rectangular c d))", "(* a (make-rectangular 1 d))",
    "(* 1+i a (make-rectangular 1 d))",
    "(floor-quotient a (/ b))", "(truncate-quotient (- a) (/ 3 b))", "(quotient a 1/2)", "(div (/ a 3) (/ -1 b))",
    "(div0 a (/ b))", "(knum_ceiling_quotient a (/ b))", "(knum_round_quotient a (/ b))", "(floor/ a (/ b))",
    "(truncate/ a (/ b))", "(div-and-mod a (/ b))", "(div0-and-mod0 a (/ b))", "(knum_ceiling_divide a (/ b))",
    "(knum_round_divide a (/ b))", "(knum_integer_quotient a (/ b))", "(knum_integer_quotient 1e300 (/ b))",
    "(/ a (/ (arithmetic-shift b (quotient n -2))) (/ (arithmetic-shift c (- -8 (quotient n 2)))))", "(+ a (/ b))", "(- (/ 3 b) (/ a 7))", "(knum_sub_assign a (/ b))",
    "(+ (make-rectangular 1 a) (make-rectangular b (/ c)))", "(modulo (/ -1 a) b)", "(div-and-mod (/ -1 a) b)",
    // These operands were made under a higher limit.
    "(quotient (* a b 8) c)", "(floor/ (* a b) 3)", "(floor (+ (* a 16) (/ c)))", "(knum_truncate_to_integer (/ (* a b) 4))",
    "(knum_round_to_multiple (* a b) c)", "(lcm (* a 2) b)", "(lcm b (* a 2) 3)", "(+ (* a 8) 1)",
    "(* (+ 1 (/ (* a 1024))) 3)", "(exact-integer-sqrt (* a b 8))", "(knum_exact_integer_root (* a b -99999 c) 3)",
    "(knum_from_string \"#e1e99999999999\" 10)", "(knum_from_string \"#e1e-99999999999\" 10)",
    "(knum_from_string \"#e1+1e99999999999i\" 10)", "(knum_from_string (number->string (* a 256) 16) 16)",
    "(knum_from_string (join \"#e\" (number->string a 8) \".5\") 10)",
    "(knum_from_string \"#e1e1000000+1e99999999999i\" 10)", "(knum_from_string \"#e1e1000000@1e99999999999\" 10)",
    "(knum_from_string (join (number->string a 32) \"/\" (number->string a 16)) 32)",
    "(knum_from_string (join \"#e\" (number->string (expt 10 700000)) \"2e-1400000\") 10)",
    "(knum_from_bytes (number->string a 16) 0)", "(knum_from_bytes (number->string (expt 2 (quotient n 8)) 2) 0)",
    "(knum_to_string_padded 1 10 n 0 0)", "(knum_to_string_padded 1 10 (- (expt 2 63)) 0 0)",
    "(format-number 1/3 \"%.4000000f\")", "(format-number 1/3 \"%.4000000g\")", "(format-number 1 \"%4000000d\")",
    "(format-number 1.5 \"%.4000000a\")", "(knum_to_digits 0.5 3 1 n 0)", "(round-to-places 1/3 n)",
    "(format-number (/ a) \"%.4000000g\")", "(round-to-places (/ a) 1300000)", "(format-number (/ (expt 2 n)))",
    "(format-number (/ (expt 2 n)) \"%.9999999999g\")", "(round-to-places (/ (expt 2 n)) (- n 1))",
    "(round-to-places 1 (- n) \"away\")", "(knum_read_number \"1e-4000000\" 262144)",
    "(knum_to_string_padded 0.1 3 0 n 0)", "(knum_to_string_padded 0.1 3 0 -1 0)",
    "(to-precision 1/3 (+ n 1))", "(to-precision 1/3 huge)", "(knum_to_precision 1+i (+ n 1))", "(exact vast)",
    "(exact (/ vast))", "(knum_truncate_to_integer vast)", "(sin vast)",
    "(number->string vast 2)", "(format-number vast \"%f\")", "(knum_to_digits vast 10 2 0 0)",
    "(knum_integer_quotient vast 3)",
    // Made under a higher limit.
    "(+ wide 1)", "(sqrt wide)", "(exp wide)", "(- wide)", "(floor wide)", "(* wide +i)",
];

#[test]
fn a_result_past_the_limit_is_refused_before_the_work() {
    inspect(|inspector| {
        let scope = scope();
        for source in REFUSED {
            inspector.check(&scope.ctx, &scope.call(source), Trial::default(), |outcome| {
                require(outcome.is(Status::TooLarge), "is not refused")
                    .and(is_idle(outcome))
                    .map_err(|_| *source)
            });
        }
    });
}

#[rustfmt::skip]
const ANSWERED: &[(&str, &str)] = &[
    ("(expt 1 huge)", "1"), ("(expt -1 a)", "-1"), ("(expt 0 a)", "0"), ("(expt a 0)", "1"),
    ("(expt +i (+ (* a 4) 3))", "-i"), ("(expt 1 (/ a 2))", "1"), ("(expt 0.5 a)", "0.0"),
    ("(expt -2.0 a)", "-inf.0"), ("(expt 2 (/ 1 a))", "1.0"), ("(exp (- a))", "0.0"), ("(tanh a)", "1.0"),
    ("(arithmetic-shift a (- huge))", "0"), ("(arithmetic-shift (- a) (- b))", "-1"),
    ("(binomial huge huge)", "1"), ("(binomial huge (- huge 1))", "huge"), ("(binomial 5 a)", "0"), ("(binomial -1 huge)", "1"),
    ("(integer-log a 2)", "(- n 1)"), ("(next-prime (- a))", "2"), ("(prime? (- a))", "(knum_from_bool 0)"),
    ("(arithmetic-shift 0 a)", "0"), ("(bit-set? -1 a)", "(knum_from_bool 1)"), ("(copy-bit 5 a 0)", "5"),
    ("(bitwise-bit-field 5 0 huge)", "5"), ("(bitwise-bit-field -1 huge (+ huge 3))", "7"),
    ("(bitwise-copy-bit-field 5 1 huge 3)", "7"), ("(bitwise-reverse-bit-field -1 0 huge)", "-1"),
    ("(bitwise-rotate-bit-field 4 0 huge (- huge 1))", "2"), ("(* a b 0)", "0"), ("(* a +i b 0)", "0"),
    ("(bit-swap huge a -1)", "-1"), ("(bit-field-any? a n huge)", "(knum_from_bool 0)"), ("(round-ash (- a) (- huge))", "0"),
    ("(bit-field-every? (- a) n huge)", "(knum_from_bool 1)"), ("(every-bit-set? a -1)", "(knum_from_bool 1)"),
    ("(string->number \"1e-99999999999\")", "0.0"), ("(string->number \"-1e99999999999\")", "-inf.0"),
    ("(string->number \"#e1e99999999999\")", "(knum_from_bool 0)"),
    ("(round-to-places 1/8 huge)", "1/8"), ("(round-to-places a (- n))", "0"), ("(round-to-places 0.1 n)", "0.1"),
    ("(round-to-places (/ (expt 2 (- n 1))) huge)", "(/ (expt 2 (- n 1)))"),
    ("(format-number 0.5 \"%.4000000g\")", "\"0.5\""), ("(read-number \"0x1p-99999999999\" \"c\")", "0.0"),
    ("(string->number \"#e0e99999999999\")", "0"), ("(inexact (/ 1 a))", "0.0"), ("(< 1/3 (/ a 2))", "(knum_from_bool 1)"),
];

#[test]
fn huge_arguments_with_a_small_answer_just_answer() {
    inspect(|inspector| {
        let scope = scope();
        for (source, expected) in ANSWERED {
            let expected = [scope.value(expected)];
            inspector.check(&scope.ctx, &scope.call(source), Trial::default(), |outcome| {
                // A small build finds a remainder by a word together with the quotient.
                let divides = cfg!(small) && source.starts_with("(expt +i");
                require(outcome.handles == expected, "gives another answer")
                    .and(if divides { Ok(()) } else { is_idle(outcome) })
                    .map_err(|_| *source)
            });
        }
    });
}

/// Early refusals go by estimates, which must never turn away a result that fits.
#[test]
fn a_result_is_refused_only_if_it_passes_the_limit() {
    #[rustfmt::skip]
    const NEAR: &[&str] = &[
        "0", "1", "70", "(- (expt 2 63))", "(- (expt 2 64) 1)", "-6", "64", "(expt 2 32)", "(/ 1 (expt 2 32))",
        "(/ (expt 2 40) 3)", "(/ 3 (expt 2 40))", "4294967295+4294967295i", "1/4294967296-1/4294967296i", "-2", "63",
        "1+i", "40", "2/3", "-1/2", "(expt 2 65)", "(/ -1 (expt 2 63))", "(/ (+ (expt 2 65) 1) 3)",
    ];
    #[rustfmt::skip]
    const NAMES: &[&str] = &[
        "knum_mul", "knum_divide", "knum_square", "knum_expt", "knum_arithmetic_shift", "knum_copy_bit",
        "knum_bit_field", "knum_copy_bit_field", "knum_rotate_bit_field", "knum_reverse_bit_field",
        "knum_factorial", "knum_binomial", "knum_bitwise_nor", "knum_add", "knum_sub", "knum_lcm", "knum_floor_quotient",
        "knum_round_quotient", "knum_ceiling_quotient", "knum_integer_quotient", "knum_floor_remainder", "knum_mod0",
        "knum_ceiling_remainder", "knum_truncate_to_multiple", "knum_round_to_multiple", "knum_floor",
    ];
    inspect(|inspector| {
        let limited = |max_bits| Settings { max_bits, ..Settings::of(Dialect::R7rs) }.context();
        let (pool, wide, tight) = (Pool::new(NEAR, 5000), limited(10_000), limited(LOWEST_LIMIT));
        for call in NAMES.iter().flat_map(|name| pool.export_calls(Export::named(name).unwrap())) {
            let expected = call.run(&wide, Trial::default());
            inspector.check(&tight, &call, Trial::default(), |outcome| {
                if expected.handles[0].is_past(LOWEST_LIMIT) {
                    require(outcome.is(Status::TooLarge), "is not refused")
                } else {
                    require(outcome.agrees_with(&expected), "is refused though it fits")
                }
            });
        }
    });
}

/// Text of many steps reaches a caller's buffer whole: 2^n - 1 is n ones in binary.
#[test]
fn long_text_is_complete() {
    inspect(|inspector| {
        let (scope, len) = (scope(), OPERAND_BITS as usize);
        for function in ["knum_format", "knum_to_string"] {
            let call = scope.call(&format!("({function} (- (expt 2 n) 1) 2)"));
            let call = Call { buffer_size: len + 1, ..call };
            inspector.check(&scope.ctx, &call, Trial::default(), |outcome| {
                let text =
                    outcome.plain.split(|&byte| byte == 0).max_by_key(|run| run.len()).unwrap();
                require(text.len() == len && text.iter().all(|&digit| digit == b'1'), "differs")
            });
        }
    });
}
