//! Code that leaves a type to the compiler, which one more impl could break.

use knum::{Context, Error, Number};
use num_traits::{FromPrimitive, One, Zero};
use std::ops::Add;
use std::panic::{RefUnwindSafe, UnwindSafe};

#[test]
fn a_comparison_infers_its_other_side() -> Result<(), Error> {
    let half: Number = "1/2".parse()?;
    assert!(half == "2/4".parse()? && half != 1.into() && half < One::one());
    assert!(half > Default::default() && half >= FromPrimitive::from_f64(0.5).unwrap());
    assert_eq!(&half + &half, [1, 0].into_iter().map(Number::from).sum());
    assert_eq!(Some(half), "0.5".parse().ok());
    Ok(())
}

#[test]
fn an_operand_by_reference_is_inferred() -> Result<(), Error> {
    let mut n = &Number::from(7) - &1.into();
    n *= &"1/4".parse()?;
    n += &Zero::zero();
    assert_eq!((n / &3.into()).to_string(), "1/2");
    Ok(())
}

#[test]
fn a_literal_on_the_right_needs_no_suffix() {
    assert_eq!(((Number::from(1) << 4) + 1).to_string(), "17");
}

#[test]
fn a_users_own_operand_does_not_conflict() {
    struct Dozen;
    impl Add<Dozen> for Number {
        type Output = Number;

        fn add(self, _: Dozen) -> Number {
            self + Number::from(12)
        }
    }
    assert_eq!([Dozen, Dozen].into_iter().sum::<Number>(), 24.into());
}

const _: () = {
    const fn has_auto_traits<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    has_auto_traits::<(Context, Number, knum::Answer, Error)>();
};
