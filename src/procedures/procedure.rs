//! One entry of a table, and the constructors that tables are written with.

use crate::context::Context;
use crate::error::{Cause, Result};
use crate::tower::compare::{self, Relation};
use crate::tower::nary::List;
use crate::tower::predicates::{self, Predicate};
use crate::value::Value;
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

type Unary = fn(&Context, &Value) -> Result<Value>;
type Binary = fn(&Context, &Value, &Value) -> Result<Value>;
type OnArguments<T> = fn(&Context, &[Value]) -> Result<T>;

#[derive(Clone, Copy)]
enum Body {
    Unary(Unary),
    Binary(Binary),
    Arguments(OnArguments<Value>),
    Pair(OnArguments<[Value; 2]>),
    Test(OnArguments<bool>),
    Every(Predicate),
    Chain(Relation),
    List(fn(&Context, List) -> Result<Value>),
}

#[derive(Clone, Copy)]
pub struct Procedure {
    pub name: &'static CStr,
    /// The exported function that does the same.
    pub function: &'static CStr,
    pub min_args: i32,
    pub max_args: i32,
    pub result: ResultKind,
    takes_cycles: bool,
    body: Body,
}

type Name = &'static CStr;

const fn entry(name: Name, function: Name, args: i32, result: ResultKind, body: Body) -> Procedure {
    let takes_cycles = matches!(body, Body::Every(_) | Body::Chain(_) | Body::List(_));
    Procedure { name, function, min_args: args, max_args: args, result, takes_cycles, body }
}

pub(super) const fn unary(name: Name, function: Name, body: Unary) -> Procedure {
    entry(name, function, 1, ResultKind::Number, Body::Unary(body))
}

pub(super) const fn binary(name: Name, function: Name, body: Binary) -> Procedure {
    entry(name, function, 2, ResultKind::Number, Body::Binary(body))
}

/// A number from `args` arguments.
pub(super) const fn number(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<Value>,
) -> Procedure {
    entry(name, function, args, ResultKind::Number, Body::Arguments(body))
}

/// Two numbers from `args` arguments.
pub(super) const fn pair(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<[Value; 2]>,
) -> Procedure {
    entry(name, function, args, ResultKind::TwoValues, Body::Pair(body))
}

/// A boolean from `args` arguments.
pub(super) const fn test(
    name: Name,
    function: Name,
    args: i32,
    body: OnArguments<bool>,
) -> Procedure {
    entry(name, function, args, ResultKind::Boolean, Body::Test(body))
}

/// A predicate of one argument. Given a wider arity, it tells whether all pass.
pub(super) const fn predicate(name: Name, function: Name, body: Predicate) -> Procedure {
    entry(name, function, 1, ResultKind::Boolean, Body::Every(body))
}

pub(super) const fn comparison(name: Name, function: Name, relation: Relation) -> Procedure {
    entry(name, function, 2, ResultKind::Boolean, Body::Chain(relation)).or_more()
}

/// A number from at least `args` arguments, which may end in a cycle.
pub(super) const fn on_list(
    name: Name,
    function: Name,
    args: i32,
    body: fn(&Context, List) -> Result<Value>,
) -> Procedure {
    entry(name, function, args, ResultKind::Number, Body::List(body)).or_more()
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
        Self { min_args, max_args, ..self }
    }

    pub(super) const fn up_to(self, max_args: i32) -> Self {
        Self { max_args, ..self }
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

    pub fn result_count(&self) -> usize {
        if matches!(self.body, Body::Pair(_)) { KNUM_MAX_RESULTS as usize } else { 1 }
    }

    /// The first `result_count` values are the results.
    pub fn apply(&self, ctx: &Context, list: List) -> Result<[Value; 2]> {
        let (args, variadic) = (list.items, self.is_variadic());
        let fits = match list.cycle_start() {
            Some(_) => variadic && self.takes_cycles,
            None => {
                args.len() >= self.min_args as usize
                    && (variadic || args.len() <= self.max_args as usize)
            }
        };
        if !fits {
            return Err(Cause::Arity.into());
        }
        let result = match self.body {
            Body::Unary(body) => body(ctx, &args[0])?,
            Body::Binary(body) => body(ctx, &args[0], &args[1])?,
            Body::Arguments(body) => body(ctx, args)?,
            Body::Pair(body) => return body(ctx, args),
            Body::Test(body) => body(ctx, args)?.into(),
            Body::Every(predicate) => predicates::all(ctx, predicate, args)?.into(),
            Body::Chain(relation) => compare::chain(ctx, relation, list)?.into(),
            Body::List(body) => body(ctx, list)?,
        };
        Ok([result, Value::OBJECT])
    }
}
