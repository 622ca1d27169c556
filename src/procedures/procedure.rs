//! One entry of the table.

use super::body::Body;
use super::fixed::Fixed;
use crate::context::Context;
use crate::dialect::Dialect;
use crate::error::{Cause, Result};
use crate::tower::nary::List;
use crate::tower::predicates;
use crate::tower::unboxed::Unboxed;
use crate::value::{Value, Word};
use std::ffi::CStr;

/// The greatest argument count of a procedure that takes any number.
pub const KNUM_VARIADIC: i32 = 2_147_483_647;
/// No procedure has more results than this.
pub const KNUM_MAX_RESULTS: i32 = 2;

const NAME_BYTES: usize = 32;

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
    /// The entry is a constant: apply it once, to no arguments, and bind the name to the result.
    /// That is a number, except for R7RS-large's boolean `fl-fast-fl+*`.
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

// With `of_one` first, `knum_apply` has a register to spare.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Procedure<Function = ()> {
    /// These two are `None` unless the arity allows their count, so they need no check of it.
    pub of_one: Option<Fixed<1>>,
    pub of_two: Option<Fixed<2>>,
    pub(super) body: Body,
    /// With NULs after it. A pointer would cost more, with its relocation.
    name: [u8; NAME_BYTES],
    /// The exported function that does the same. A built entry leaves it to `help.rs`.
    pub(super) function: Function,
    pub min_args: i32,
    pub max_args: i32,
    pub result: ResultKind,
    /// The dialects whose manuals have it, a bit for each.
    owners: u16,
    /// Those that prefer it to the other entries of its name, without owning it.
    adopters: u16,
    /// Whether every dialect lists its name.
    pub(super) is_listed: bool,
    /// Whether the build asks for its chapter, or for a dialect that owns it.
    pub(super) is_kept: bool,
}

/// An entry as the catalogue has it, which is read only while compiling.
pub(super) type Declared = Procedure<&'static CStr>;

/// An operation's code, which its entries share.
#[derive(Clone, Copy)]
pub(super) struct Work {
    pub function: &'static CStr,
    pub of_one: Option<Fixed<1>>,
    pub of_two: Option<Fixed<2>>,
    pub body: Body,
    /// Whether the build asks for all the names of its chapter.
    pub is_asked_for: bool,
}

impl Work {
    pub const NONE: Self =
        Self { function: c"", of_one: None, of_two: None, body: Body::None, is_asked_for: false };

    /// A predicate of one argument, as one of any number.
    pub const fn for_each(self) -> Self {
        Self { body: Body::Every, ..self }
    }

    pub const fn named(
        self,
        name: &'static CStr,
        min_args: i32,
        max_args: i32,
        result: ResultKind,
    ) -> Declared {
        let (mut padded, name) = ([0; NAME_BYTES], name.to_bytes_with_nul());
        padded.split_at_mut(name.len()).0.copy_from_slice(name);
        Procedure {
            name: padded,
            function: self.function,
            min_args,
            max_args,
            result,
            of_one: if min_args <= 1 && max_args >= 1 { self.of_one } else { None },
            of_two: if min_args <= 2 && max_args >= 2 { self.of_two } else { None },
            body: self.body,
            owners: 0,
            adopters: 0,
            is_listed: true,
            is_kept: self.is_asked_for,
        }
    }
}

const fn is_any_asked_for(dialects: &[Dialect]) -> bool {
    matches!(dialects, [first, rest @ ..] if first.is_asked_for() || is_any_asked_for(rest))
}

const fn bits_of(dialects: &[Dialect]) -> u16 {
    match dialects {
        [] => 0,
        [first, rest @ ..] => 1 << *first as u32 | bits_of(rest),
    }
}

impl Declared {
    pub(super) const fn built(self) -> Procedure {
        let Self { of_one, of_two, body, name, min_args, max_args, result, .. } = self;
        let Self { owners, adopters, is_listed, is_kept, .. } = self;
        Procedure {
            of_one,
            of_two,
            body,
            name,
            function: (),
            min_args,
            max_args,
            result,
            owners,
            adopters,
            is_listed,
            is_kept,
        }
    }

    pub(super) const fn owned_by(self, dialects: &[Dialect]) -> Self {
        Self {
            owners: bits_of(dialects),
            is_kept: self.is_kept || is_any_asked_for(dialects),
            ..self
        }
    }

    pub(super) const fn adopted_by(self, dialects: &[Dialect]) -> Self {
        Self { adopters: bits_of(dialects), ..self }
    }

    pub(super) const fn unlisted(self) -> Self {
        Self { is_listed: false, ..self }
    }

    pub(super) const fn has_name_of(&self, other: &Self) -> bool {
        // Names are in lower case, and `==` cannot run at compile time.
        self.name.eq_ignore_ascii_case(&other.name)
    }

    pub(super) const fn is_preferred_by(&self, dialect: Dialect) -> bool {
        (self.owners | self.adopters) >> dialect as u32 & 1 == 1
    }
}

impl Procedure {
    /// The name, and at least one NUL.
    #[inline]
    pub fn padded_name(&self) -> &[u8] {
        &self.name
    }

    pub fn name(&self) -> &CStr {
        CStr::from_bytes_until_nul(&self.name).unwrap_or_default()
    }

    /// Whether it is in the dialect's own manual.
    pub const fn is_own(&self, dialect: Dialect) -> bool {
        self.owners >> dialect as u32 & 1 == 1
    }

    pub fn is_variadic(&self) -> bool {
        self.max_args == KNUM_VARIADIC
    }

    /// The common case of an entry with two results from two arguments.
    #[inline]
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
            Some(_) => variadic && matches!(self.body, Body::Every | Body::List(_)),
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
            _ => match (self.body, &self.of_one) {
                (Body::One(body), _) => body(ctx, args)?,
                (Body::Two(body), _) => return body(ctx, args),
                (Body::Division(operation), _) => return operation.apply(ctx, &args[0], &args[1]),
                (Body::Every, Some(test)) => {
                    let passes = |x: &Value| Ok(test.apply(ctx, [x])?.is(&true.into()));
                    predicates::all(ctx, passes, args)?.into()
                }
                (Body::List(body), _) => body(ctx, list)?,
                (Body::Fixnums(empty, step), _) => i64::fold(ctx, args, empty, step)?,
                (Body::Flonums(empty, step), _) => f64::fold(ctx, args, empty, step)?,
                (Body::None | Body::Every, _) => return Err(Cause::Arity.into()),
            },
        };
        Ok([result, Value::OBJECT])
    }
}
