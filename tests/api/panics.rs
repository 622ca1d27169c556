//! Each operator's panic points at the line that used it.
#![cfg(panic = "unwind")]

use crate::number;
use knum::Number;
use num_rational::BigRational;
use num_traits::{Inv, Pow, Signed};
use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    /// `Some` while this thread expects a panic; then where that was, and its message.
    static SEEN: RefCell<Option<String>> = const { RefCell::new(None) };
}

fn panic_of<T>(body: impl FnOnce() -> T) -> String {
    panic_of_boxed(Box::new(|| _ = body()))
}

/// Not generic, so that it is compiled once.
fn panic_of_boxed(body: Box<dyn FnOnce() + '_>) -> String {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| match (SEEN.take(), info.location()) {
            (Some(_), Some(at)) => {
                let message = info.payload().downcast_ref::<String>().cloned().unwrap_or_default();
                SEEN.set(Some(format!("{}:{} {message}", at.file(), at.line())));
            }
            _ => usual(info),
        }));
    });
    SEEN.set(Some("no panic".into()));
    _ = panic::catch_unwind(AssertUnwindSafe(body));
    SEEN.take().unwrap()
}

/// Within a macro, a location and `line!` are both those of the outermost call.
macro_rules! panic_here {
    ($($body:expr),+) => {$(
        let (seen, here) = (panic_of(|| $body), format!("{}:{} knum: ", file!(), line!()));
        assert!(seen.starts_with(&here), "{}: {seen}", stringify!($body));
    )+};
}

/// `a op b` has no result, nor has `a op right`, nor `left op b`.
macro_rules! every_form {
    ($op:tt $assign:tt, $a:ident, $b:ident, $left:literal, $right:literal) => {
        panic_here!(&$a $op &$b, &$a $op $b.clone(), $a.clone() $op &$b, $a.clone() $op $b.clone());
        panic_here!(&$a $op $right, $a.clone() $op $right, $left $op &$b, $left $op $b.clone());
        let mut acc = $a.clone();
        panic_here!(acc $assign &$b, acc $assign $b.clone(), acc $assign $right);
        assert!(acc.eqv(&$a));
    };
}

#[test]
fn of_an_argument_outside_the_domain() {
    let [zero, half, i] = ["0", "1/2", "+i"].map(number);
    every_form!(/ /=, half, zero, 1, 0);
    every_form!(% %=, half, zero, 1u8, 0u64);
    every_form!(& &=, half, half, 1, 1);
    every_form!(| |=, half, half, 1, 1);
    every_form!(^ ^=, half, half, 1, 1);
    let (one, negative) = (number("1"), number("-1"));
    every_form!(<< <<=, one, negative, 1, -1);
    every_form!(>> >>=, one, negative, 1, -1);
    panic_here!(!&half, !half.clone(), i.abs(), zero.clone().inv());
    panic_here!(Pow::pow(&zero, -1), zero.clone().pow(&negative));
    let ratio = BigRational::new_raw(1.into(), 0.into());
    panic_here!(Number::from(&ratio), Number::from(ratio.clone()), Into::<Number>::into(&ratio));
}

/// Only the size limit stops these, so the operand takes 128 MB.
#[test]
fn of_a_result_past_the_limit() {
    let mut roomy = knum::Context::default();
    roomy.set_max_bits(1 << 31).unwrap();
    let huge = roomy.arithmetic_shift(&3.into(), &(1 << 30).into()).unwrap();
    every_form!(* *=, huge, huge, 2, 2);
    every_form!(+ +=, huge, huge, 1, 1);
    let negative = roomy.negate(&huge).unwrap();
    every_form!(- -=, huge, negative, 1, 1);
    panic_here!(-&huge, -huge.clone(), huge.abs_sub(&negative));
}
