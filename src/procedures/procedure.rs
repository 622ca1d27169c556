//! One entry of a table, and the constructors that tables are written with.

use super::body::{OfAny, OfFixnums, OfFlonums, OfOne, OfTwo, OnArguments};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::tower::compare::Relation;
use crate::tower::dispatch::{Binary, Unary};
use crate::tower::nary::List;
use crate::tower::predicates::Predicate;
use crate::value::{Value, Word};
use std::ffi::CStr;

/// The greatest argument count of a procedure that takes any number.
pub const KNUM_VARIADIC: i32 = 2_147_483_647;
/// No procedure has more results than this.
pub const KNUM_MAX_RESULTS: i32 = 2;

/// What applying a table entry gives, and so what a host makes of it.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultKind {
    /// A number.
    Number = 0,
    /// A boolean.
    Boolean = 1,
    /// A string.
    String = 2,
    /// A number, or false.
    NumberOrFalse = 3,
    /// Two numbers, as multiple values.
    TwoValues = 4,
    /// Two numbers, as a list.
    ListOfTwo = 5,
    /// The entry is a constant: apply it once, to no arguments, and bind the name to the number.
    Constant = 6,
    /// A condition object: a handle with the status `KNUM_ERR_NO_INFINITIES` or
    /// `KNUM_ERR_NO_NANS`. `knum_apply` takes those two as objects, where other errors pass through.
    Condition = 7,
    /// A number that the host stores in the place that the argument came from.
    Update = 8,
    /// The entry sets one of the context's flags to its boolean argument and gives the previous
    /// setting. The host runs the body, then applies the entry to that.
    Binding = 9,
}

#[derive(Clone, Copy)]
pub struct Procedure {
    pub name: &'static CStr,
    /// The exported function that does the same.
    pub function: &'static CStr,
    pub min_args: i32,
    pub max_args: i32,
    pub result: ResultKind,
    /// These two are `None` unless the arity allows their count, so they need no check of it.
    pub of_one: OfOne,
    pub of_two: OfTwo,
    of_any: OfAny,
}

type Name = &'static CStr;

const fn entry(name: Name, function: Name, args: i32, of_any: OfAny) -> Procedure {
    let (of_one, of_two, result) = (OfOne::None, OfTwo::None, ResultKind::Number);
    Procedure { name, function, min_args: args, max_args: args, result, of_one, of_two, of_any }
}

pub(super) const fn unary(name: Name, function: Name, body: &'static Unary) -> Procedure {
    entry(name, function, 1, OfAny::None).with_one(OfOne::Number(body))
}

pub(super) const fn binary(name: Name, function: Name, body: &'static Binary) -> Procedure {
    entry(name, function, 2, OfAny::None).with_two(OfTwo::Number(body))
}

/// A number from `args` arguments.
pub(super) const fn number(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<Value>,
) -> Procedure {
    entry(name, function, args, OfAny::Number(body))
}

/// Two numbers from `args` arguments.
pub(super) const fn pair(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<[Value; 2]>,
) -> Procedure {
    entry(name, function, args, OfAny::Pair(body)).returning(ResultKind::TwoValues)
}

pub(super) const fn division(
    name: Name,
    function: Name,
    body: &'static Binary<[Value; 2]>,
) -> Procedure {
    entry(name, function, 2, OfAny::None)
        .with_two(OfTwo::Pair(body))
        .returning(ResultKind::TwoValues)
}

/// A boolean from `args` arguments.
pub(super) const fn test(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<bool>,
) -> Procedure {
    entry(name, function, args, OfAny::Test(body)).returning(ResultKind::Boolean)
}

/// A boolean from two arguments.
pub(super) const fn relation(name: Name, function: Name, body: &'static Binary<bool>) -> Procedure {
    entry(name, function, 2, OfAny::None).with_two(OfTwo::Test(body)).returning(ResultKind::Boolean)
}

/// A predicate of one argument. Given a wider arity, it tells whether all pass.
pub(super) const fn predicate(name: Name, function: Name, body: &'static Predicate) -> Procedure {
    entry(name, function, 1, OfAny::Every(body))
        .with_one(OfOne::Test(body))
        .returning(ResultKind::Boolean)
}

pub(super) const fn comparison(name: Name, function: Name, order: Relation) -> Procedure {
    Procedure {
        of_any: OfAny::Chain(order),
        ..relation(name, function, order.dispatch()).or_more()
    }
}

/// A number from at least `args` arguments, which may end in a cycle.
pub(super) const fn on_list(
    name: Name,
    function: Name,
    args: i32,
    of_two: OfTwo,
    body: fn(&Context, List) -> Result<Value>,
) -> Procedure {
    entry(name, function, args, OfAny::List(body)).with_two(of_two).or_more()
}

pub(super) const fn of_fixnum(
    name: Name,
    function: Name,
    body: fn(i64) -> Result<i64>,
) -> Procedure {
    entry(name, function, 1, OfAny::None).with_one(OfOne::Fixnum(body))
}

pub(super) const fn of_fixnums(name: Name, function: Name, body: OfFixnums) -> Procedure {
    entry(name, function, 2, OfAny::None).with_two(OfTwo::Fixnums(body))
}

pub(super) const fn of_flonum(name: Name, function: Name, body: fn(f64) -> f64) -> Procedure {
    entry(name, function, 1, OfAny::None).with_one(OfOne::Flonum(body))
}

pub(super) const fn of_flonums(name: Name, function: Name, body: OfFlonums) -> Procedure {
    entry(name, function, 2, OfAny::None).with_two(OfTwo::Flonums(body))
}

/// Any number of fixnums, combined from the left. With none, the result is `empty`.
pub(super) const fn fixnum_fold(
    name: Name,
    function: Name,
    empty: i64,
    step: OfFixnums,
) -> Procedure {
    entry(name, function, 0, OfAny::Fixnums(empty, step)).with_two(OfTwo::Fixnums(step)).or_more()
}

pub(super) const fn flonum_fold(
    name: Name,
    function: Name,
    empty: f64,
    step: OfFlonums,
) -> Procedure {
    entry(name, function, 0, OfAny::Flonums(empty, step)).with_two(OfTwo::Flonums(step)).or_more()
}

/// The entry of that name in `table`. A missing name stops the build.
pub(super) const fn from(table: &[Procedure], name: Name) -> Procedure {
    let mut index = 0;
    while !table[index].name.to_bytes().eq_ignore_ascii_case(name.to_bytes()) {
        index += 1;
    }
    table[index]
}

impl Procedure {
    pub(super) const fn named(self, name: Name) -> Self {
        Self { name, ..self }
    }

    pub(super) const fn arity(self, min_args: i32, max_args: i32) -> Self {
        let of_one = if min_args <= 1 && max_args >= 1 { self.of_one } else { OfOne::None };
        let of_two = if min_args <= 2 && max_args >= 2 { self.of_two } else { OfTwo::None };
        Self { min_args, max_args, of_one, of_two, ..self }
    }

    pub(super) const fn with_one(self, of_one: OfOne) -> Self {
        Self { of_one, ..self }
    }

    pub(super) const fn with_two(self, of_two: OfTwo) -> Self {
        Self { of_two, ..self }
    }

    /// An entry of one argument that takes a second too.
    pub(super) const fn or_two(self, of_two: OfTwo) -> Self {
        self.with_two(of_two).up_to(2)
    }

    pub(super) const fn up_to(self, max_args: i32) -> Self {
        self.arity(self.min_args, max_args)
    }

    pub(super) const fn or_more(self) -> Self {
        self.up_to(KNUM_VARIADIC)
    }

    pub(super) const fn at_least(self, min_args: i32) -> Self {
        self.arity(min_args, KNUM_VARIADIC)
    }

    pub(super) const fn returning(self, result: ResultKind) -> Self {
        Self { result, ..self }
    }

    pub fn is_variadic(&self) -> bool {
        self.max_args == KNUM_VARIADIC
    }

    /// The common case of an entry with two results from two arguments.
    #[inline(always)]
    pub fn pair_commonly(&self, ctx: &Context, a: Word, b: Word) -> Option<[Value; 2]> {
        let OfTwo::Pair(operation) = self.of_two else { return None };
        (operation.common)(ctx, a, b)
    }

    pub fn result_count(&self) -> usize {
        if matches!(self.result, ResultKind::TwoValues | ResultKind::ListOfTwo) {
            KNUM_MAX_RESULTS as usize
        } else {
            1
        }
    }

    /// The first `result_count` values are the results.
    pub fn apply(&self, ctx: &Context, list: List) -> Result<[Value; 2]> {
        let (args, variadic) = (list.items, self.is_variadic());
        let fits = match list.cycle_start() {
            Some(_) => variadic && self.of_any.takes_cycles(),
            None => {
                args.len() >= self.min_args as usize
                    && (variadic || args.len() <= self.max_args as usize)
            }
        };
        if !fits {
            return Err(Cause::Arity.into());
        }
        if let (OfTwo::Pair(operation), [a, b]) = (self.of_two, args) {
            return operation.apply(ctx, a, b);
        }
        let common = || match args {
            [x] => self.of_one.commonly(ctx, x.into()),
            [a, b] => self.of_two.commonly(ctx, a.into(), b.into()),
            _ => None,
        };
        let general = || match args {
            [x] => self.of_one.generally(ctx, x),
            [a, b] => self.of_two.generally(ctx, a, b),
            _ => None,
        };
        match list.cycle_start().is_none().then(|| common().map(Ok).or_else(general)).flatten() {
            Some(result) => Ok([result?, Value::OBJECT]),
            None => self.of_any.apply(ctx, list),
        }
    }
}
