//! The procedure table.

use crate::{KERNEL, R7RS, number};
use knum::{Answer, Argument, Context, Dialect, Number, ResultKind, Status};

fn apply(ctx: &Context, name: &str, args: &[Argument]) -> Result<Answer, knum::Error> {
    ctx.apply(ctx.procedure(name).unwrap(), args)
}

#[test]
fn entries_have_the_manuals_arities() {
    for (name, least, most, result, own) in [
        ("+", 0, None, ResultKind::Number, true),
        ("floor/", 2, Some(2), ResultKind::TwoValues, true),
        ("string->number", 1, Some(2), ResultKind::NumberOrFalse, true),
        ("fxzero?", 1, Some(1), ResultKind::Boolean, false),
        ("pi", 0, Some(0), ResultKind::Constant, false),
    ] {
        let entry = R7RS.procedure(name).unwrap();
        assert_eq!((entry.name(), entry.min_args(), entry.max_args()), (name, least, most));
        assert_eq!((entry.result(), R7RS.owns(entry)), (result, own));
    }
    assert_eq!(R7RS.procedure("SQRT"), None);
    assert_eq!(Context::new(Dialect::T).procedure("SQRT").unwrap().name(), "sqrt");
}

#[test]
fn each_listed_entry_is_found_by_name_and_keeps_to_its_arity() {
    let one = Number::from(1);
    for ctx in [&R7RS, &KERNEL] {
        let entries: Vec<_> = ctx.procedures().collect();
        assert!(entries.len() > 300 && entries.is_sorted_by(|a, b| a.name() < b.name()));
        for entry in entries {
            assert_eq!(ctx.procedure(entry.name()), Some(entry));
            for count in 0..7 {
                let answer = ctx.apply(entry, &vec![Argument::Number(&one); count]);
                let fits = (entry.min_args()..=entry.max_args().unwrap_or(count)).contains(&count);
                let refused = answer.as_ref().is_err_and(|error| error.status() == Status::Arity);
                assert_eq!(refused, !fits, "{entry:?} of {count}");
                if let Ok(answer) = answer {
                    let two =
                        matches!(entry.result(), ResultKind::TwoValues | ResultKind::ListOfTwo);
                    assert_eq!(matches!(answer, Answer::Pair(..)), two, "{entry:?}");
                }
            }
        }
    }
}

#[test]
fn strings_booleans_and_other_objects_are_arguments() {
    for other in ["1".into(), true.into(), Argument::Object] {
        assert_eq!(apply(&R7RS, "number?", &[other]), Ok(Answer::Boolean(false)));
        let error = apply(&R7RS, "+", &[(&number("1")).into(), other]).unwrap_err();
        assert_eq!((error.status(), error.argument()), (Status::Type, Some(1)));
    }
    assert_eq!(apply(&R7RS, "string->number", &["1e2".into()]), Ok(Answer::Number(100.into())));
    assert_eq!(apply(&R7RS, "string->number", &["π".into()]), Ok(Answer::Boolean(false)));
}

#[test]
fn a_binding_sets_its_flag_and_gives_the_previous_setting() {
    let ctx = Context::new(Dialect::Kernel);
    assert_eq!(apply(&ctx, "with-strict-arithmetic", &[true.into()]), Ok(Answer::Boolean(false)));
    assert_eq!((ctx.is_strict(), ctx.is_narrow()), (true, false));
    assert_eq!(ctx.square(&1e200.into()).unwrap_err().status(), Status::Overflow);
    assert_eq!(apply(&ctx, "with-strict-arithmetic", &[false.into()]), Ok(Answer::Boolean(true)));
}

#[test]
fn a_condition_is_an_answer_of_apply_and_an_error_of_call() {
    let error = R7RS.call("make-no-nans-violation", &[]).unwrap_err();
    assert_eq!(apply(&R7RS, "make-no-nans-violation", &[]), Ok(Answer::Condition(error)));
    for (name, truth) in [("no-nans-violation?", true), ("no-infinities-violation?", false)] {
        assert_eq!(apply(&R7RS, name, &[Argument::Condition(error)]), Ok(Answer::Boolean(truth)));
    }
}

#[test]
fn a_list_may_end_in_a_cycle() {
    let (plus, numbers) = (KERNEL.procedure("+").unwrap(), ["5", "1"].map(number));
    let sum = |cycle| KERNEL.apply_cyclic(plus, &numbers.each_ref().map(Argument::from), cycle);
    assert_eq!(sum(0), Ok(Answer::Number(6.into())));
    assert_eq!(sum(1).unwrap().into_number().unwrap().to_string(), "#e+infinity");
    assert_eq!(sum(3).unwrap_err().status(), Status::Invalid);
}
