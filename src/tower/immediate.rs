//! Shortcuts from immediates to immediates, which no policy, flag or limit can affect. `None`
//! leaves the case to the full operation.

use crate::elementary::{Function, double};
use crate::kinds::{Operation, Rounding, flonum};
use crate::limbs;
use crate::system::off_path;
use crate::value::Word;

#[inline(always)]
pub fn arithmetic(operation: Operation, a: Word, b: Word) -> Option<Word> {
    if a.to_smalls(b).is_none() {
        off_path();
        return Word::ordinary_flonum(flonum::apply(operation, a.to_flonum()?, b.to_flonum()?));
    }
    match operation {
        Operation::Add => a.add(b),
        Operation::Sub => a.sub(b),
        Operation::Mul => a.mul(b),
        Operation::Divide => None,
    }
}

/// The quotient and the remainder.
#[inline(always)]
pub fn division(rounding: Rounding, a: Word, b: Word) -> Option<[Word; 2]> {
    // Only a divisor of -1 can give a quotient that is not small.
    let (n, d) = a.to_smalls(b).filter(|&(_, d)| d != -1)?;
    if d == 0 {
        off_path();
        return None;
    }
    Some(rounding.divide_small(n, d).map(Word::fitting))
}

#[inline(always)]
pub fn gcd(a: Word, b: Word) -> Option<Word> {
    // The gcd of zeros depends on the dialect.
    let (a, b) = a.to_smalls(b).filter(|&(a, _)| a != 0)?;
    Word::small(limbs::gcd_word(a.unsigned_abs(), b.unsigned_abs()) as i64)
}

/// The root and the rest.
#[inline(always)]
pub fn exact_integer_sqrt(k: Word) -> Option<[Word; 2]> {
    let k = k.to_small().filter(|&k| k >= 0)?;
    let root = limbs::sqrt_word(k as u64) as i64;
    Some([root, k - root * root].map(Word::fitting))
}

#[inline(always)]
pub fn elementary(function: Function, x: Word) -> Option<Word> {
    Word::ordinary_flonum(function.of_double(x.to_flonum()?))
}

/// `attempt` gives a function's value where that comes quickly.
#[inline(always)]
pub fn first_try(x: Word, attempt: impl FnOnce(f64) -> Option<f64>) -> Option<Word> {
    Word::ordinary_flonum(attempt(x.to_flonum()?)?)
}

#[inline(always)]
pub fn log_base(x: Word, base: Word) -> Option<Word> {
    Word::ordinary_flonum(double::log_base(x.to_flonum()?, base.to_flonum()?))
}

#[inline(always)]
pub fn atan2(y: Word, x: Word) -> Option<Word> {
    // The angle between two infinities depends on the dialect.
    Word::ordinary_flonum(double::atan2(y.to_flonum().filter(|y| y.is_finite())?, x.to_flonum()?))
}

#[inline(always)]
pub fn expt(base: Word, exponent: Word) -> Option<Word> {
    // So do the powers of zero, and the infinite powers of a negative number.
    let base = base.to_flonum().filter(|&x| x > 0.0)?;
    Word::ordinary_flonum(double::pow(base, exponent.to_flonum()?))
}
