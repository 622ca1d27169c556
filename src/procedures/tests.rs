//! Each dispatch's common case must give what its general case does, wherever it answers at all.

use super::Procedure;
use super::body::Body;
use super::listing::ENTRIES;
use crate::context::{Context, DEFAULT};
use crate::dialect::Dialect;
use crate::error::{Cause, Error, Result};
use crate::text;
use crate::tower::identity::EQV;
use crate::value::{Special, Value};

/// The edges of each representation, and of each common case.
const OPERANDS: &str = "0 1 -1 2 -2 3 -7 16 27 62 63 64 -64 1000 2147483647 -2147483648 2147483648
    9007199254740992 -9007199254740992 9007199254740993 4611686018427387903 -4611686018427387904
    4611686018427387904 18446744073709551615 18446744073709551616 -18446744073709551616
    -36893488147419103232 340282366920938463463374607431768211457 1/2 -1/2 5/2 -7/3
    -2147483648/268435455 1/268435456 -3/268435456 18446744073709551617/2 0.0 -0.0 1.0 -1.0 0.5
    -2.5 3.0 0.1 9007199254740992.0 4611686018427387904.0 -4611686018427387904.0
    18446744073709551616.0 3e38 1e-38 1e100 1e300 1e-300 5e-324 +inf.0 -inf.0 +nan.0 +i 1.0+0.0i
    -4.0-0.0i 1.5+2.5i 1.5-2.5i +inf.0+1.0i 1.0+nan.0i";

fn operands() -> Vec<Value> {
    let numbers =
        OPERANDS.split_whitespace().map(|x| text::read(&DEFAULT, x.as_bytes(), 10).unwrap());
    let others = [Special::PositiveInfinity.into(), Special::NoPrimary.into(), true.into()];
    numbers.chain(others).chain([Error::from(Cause::NoNans).into()]).collect()
}

fn contexts() -> impl Iterator<Item = Context> {
    Dialect::ALL.into_iter().flat_map(|dialect| {
        (0..4).map(move |setting| {
            let mut ctx = Context::new(dialect);
            ctx.set_strict(setting == 1);
            ctx.set_narrow(setting == 2);
            ctx.set_max_bits(if setting == 3 { 64 } else { 1000 }).unwrap();
            ctx
        })
    })
}

/// How many common cases answered.
fn check(ctx: &Context, entry: &Procedure, operands: &[Value]) -> usize {
    let mut answered = 0;
    let mut agree =
        |common: Option<Value>, general: &dyn Fn() -> Result<Value>, places: &[usize]| {
            let Some(common) = common else { return };
            let same = general().and_then(|general| (EQV.general)(ctx, &common, &general));
            assert_eq!(same, Ok(true), "{:?} of operands {places:?} in {ctx:?}", entry.name());
            answered += 1;
        };
    for (i, a) in operands.iter().enumerate() {
        if let Some(of_one) = entry.of_one {
            agree(of_one.commonly(ctx, [a]), &|| (of_one.general)(ctx, [a]), &[i]);
        }
        for (j, b) in operands.iter().enumerate() {
            if let Some(of_two) = entry.of_two {
                agree(of_two.commonly(ctx, [a, b]), &|| (of_two.general)(ctx, [a, b]), &[i, j]);
            }
            let Body::Division(operation) = entry.body else { continue };
            for (part, common) in
                (operation.common)(ctx, a.into(), b.into()).into_iter().flatten().enumerate()
            {
                let general = || (operation.general)(ctx, a, b).map(|pair| pair[part].clone());
                agree(Some(common), &general, &[i, j]);
            }
        }
    }
    answered
}

#[test]
fn common_cases_agree_with_general_ones() {
    let operands = operands();
    for ctx in contexts() {
        let dialect = ctx.dialect();
        let entries =
            ENTRIES.iter().filter(|entry| dialect == Dialect::R7rs || entry.is_own(dialect));
        let answered: usize = entries.map(|entry| check(&ctx, entry, &operands)).sum();
        assert!(answered > 10_000, "{answered} in {ctx:?}");
    }
}
