//! One entry of a table, and the constructors that tables are written with.

use super::body::{Body, OnArguments};
use super::fixed::Fixed;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::tower::compare::Relation;
use crate::tower::dispatch::Binary;
use crate::tower::nary::List;
use crate::value::{Value, Word};
use std::ffi::CStr;

/// The greatest argument count of a procedure that takes any number.
pub const KNUM_VARIADIC: i32 = 2_147_483_647;
/// No procedure has more results than this.
pub const KNUM_MAX_RESULTS: i32 = 2;

/// What applying a table entry gives, and so what a host makes of it.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    pub of_one: Option<Fixed<1>>,
    pub of_two: Option<Fixed<2>>,
    pub(super) body: Body,
}

type Name = &'static CStr;

const fn entry(name: Name, function: Name, args: i32, body: Body) -> Procedure {
    let (of_one, of_two, result) = (None, None, ResultKind::Number);
    Procedure { name, function, min_args: args, max_args: args, result, of_one, of_two, body }
}

pub(super) const fn unary(name: Name, function: Name, of_one: Fixed<1>) -> Procedure {
    entry(name, function, 1, Body::None).with_one(of_one)
}

pub(super) const fn binary(name: Name, function: Name, of_two: Fixed<2>) -> Procedure {
    entry(name, function, 2, Body::None).with_two(of_two)
}

/// A number from `args` arguments.
pub(super) const fn number(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<Value>,
) -> Procedure {
    entry(name, function, args, Body::Number(body))
}

/// Two numbers from `args` arguments.
pub(super) const fn pair(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<[Value; 2]>,
) -> Procedure {
    entry(name, function, args, Body::Pair(body)).returning(ResultKind::TwoValues)
}

pub(super) const fn division(
    name: Name,
    function: Name,
    body: &'static Binary<[Value; 2]>,
) -> Procedure {
    entry(name, function, 2, Body::Division(body)).returning(ResultKind::TwoValues)
}

/// A boolean from `args` arguments.
pub(super) const fn test(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<bool>,
) -> Procedure {
    entry(name, function, args, Body::Test(body)).returning(ResultKind::Boolean)
}

/// A boolean from two arguments.
pub(super) const fn relation(name: Name, function: Name, of_two: Fixed<2>) -> Procedure {
    binary(name, function, of_two).returning(ResultKind::Boolean)
}

/// A predicate of one argument. Given a wider arity, it tells whether all pass.
pub(super) const fn predicate(name: Name, function: Name, of_one: Fixed<1>) -> Procedure {
    entry(name, function, 1, Body::Every(of_one)).with_one(of_one).returning(ResultKind::Boolean)
}

pub(super) const fn comparison(
    name: Name,
    function: Name,
    of_two: Fixed<2>,
    order: Relation,
) -> Procedure {
    Procedure { body: Body::Chain(order), ..relation(name, function, of_two).or_more() }
}

/// A number from at least `args` arguments, which may end in a cycle.
pub(super) const fn on_list(
    name: Name,
    function: Name,
    args: i32,
    of_two: Fixed<2>,
    body: fn(&Context, List) -> Result<Value>,
) -> Procedure {
    entry(name, function, args, Body::List(body)).with_two(of_two).or_more()
}

/// Any number of fixnums or of flonums, combined from the left.
pub(super) const fn fold(
    name: Name,
    function: Name,
    (body, of_two): (Body, Fixed<2>),
) -> Procedure {
    entry(name, function, 0, body).with_two(of_two).or_more()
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
        let of_one = if min_args <= 1 && max_args >= 1 { self.of_one } else { None };
        let of_two = if min_args <= 2 && max_args >= 2 { self.of_two } else { None };
        Self { min_args, max_args, of_one, of_two, ..self }
    }

    pub(super) const fn with_one(self, of_one: Fixed<1>) -> Self {
        Self { of_one: Some(of_one), ..self }
    }

    pub(super) const fn with_two(self, of_two: Fixed<2>) -> Self {
        Self { of_two: Some(of_two), ..self }
    }

    /// An entry of one argument that takes a second too.
    pub(super) const fn or_two(self, of_two: Fixed<2>) -> Self {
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
        let Body::Division(operation) = self.body else { return None };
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
            Some(_) => variadic && self.body.takes_cycles(),
            None => {
                args.len() >= self.min_args as usize
                    && (variadic || args.len() <= self.max_args as usize)
            }
        };
        if !fits {
            return Err(Cause::Arity.into());
        }
        let result = match (list.cycle_start(), args, &self.of_one, &self.of_two) {
            (None, [x], Some(of_one), _) => of_one.apply(ctx, [x])?,
            (None, [a, b], _, Some(of_two)) => of_two.apply(ctx, [a, b])?,
            _ => return self.body.apply(ctx, list),
        };
        Ok([result, Value::OBJECT])
    }
}
