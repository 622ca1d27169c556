//! The procedure table.

use super::{Number, vector};
use crate::context::Context;
use crate::error::{Cause, Error, Result};
use crate::procedures::{self, ResultKind};
use crate::tower::nary::List;
use crate::value::{Value, View};
use std::hash::{Hash, Hasher};
use std::{fmt, ptr};

/// An entry in the procedure table: a procedure or a constant of some dialect. It is one word, and
/// outlives the context that found it.
#[derive(Clone, Copy)]
pub struct Procedure(&'static procedures::Procedure);

impl Procedure {
    /// The name, in lower case.
    #[inline]
    pub fn name(self) -> &'static str {
        self.0.name().to_str().unwrap_or_default()
    }

    /// One line that says how to call it and what it gives. The wording may change.
    ///
    /// ```
    /// let entry = knum::Context::default().procedure("next-prime").unwrap();
    /// assert_eq!(entry.description(), "(next-prime n): The least prime above n.");
    /// assert_eq!(entry.example(), "(next-prime 89) => 97");
    /// ```
    pub fn description(self) -> &'static str {
        self.0.description().to_str().unwrap_or_default()
    }

    /// An expression that uses it, ` => `, and the value in the dialects that own it.
    pub fn example(self) -> &'static str {
        self.0.example().to_str().unwrap_or_default()
    }

    /// The least argument count.
    #[inline]
    pub fn min_args(self) -> usize {
        self.0.min_args as usize
    }

    /// The greatest argument count, if there is one.
    #[inline]
    pub fn max_args(self) -> Option<usize> {
        (!self.0.is_variadic()).then_some(self.0.max_args as usize)
    }

    /// What applying the entry gives, and so what a host makes of it.
    #[inline]
    pub fn result(self) -> ResultKind {
        self.0.result
    }
}

impl PartialEq for Procedure {
    /// Whether both are one entry. Two dialects may have different entries of one name.
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.0, other.0)
    }
}

impl Eq for Procedure {}

impl Hash for Procedure {
    fn hash<H: Hasher>(&self, state: &mut H) {
        ptr::hash(self.0, state);
    }
}

impl fmt::Debug for Procedure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Procedure").field(&self.name()).finish()
    }
}

/// Any object of the host's, as a procedure takes it.
#[non_exhaustive]
#[derive(Clone, Copy, Debug)]
pub enum Argument<'a> {
    /// A number.
    Number(&'a Number),
    /// A boolean.
    Boolean(bool),
    /// A string. It has no identity here, so `eq?` and `eqv?` of strings are the host's to answer.
    Text(&'a str),
    /// A condition object, for R6RS's `no-nans-violation?` and `no-infinities-violation?`.
    Condition(Error),
    /// Anything else: type predicates answer false, and other procedures give a type error.
    Object,
}

impl<'a> From<&'a Number> for Argument<'a> {
    #[inline]
    fn from(number: &'a Number) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Argument<'_> {
    #[inline]
    fn from(truth: bool) -> Self {
        Self::Boolean(truth)
    }
}

impl<'a> From<&'a str> for Argument<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl Argument<'_> {
    #[inline]
    fn to_value(self, ctx: &Context) -> Result<Value> {
        Ok(match self {
            Self::Number(number) => number.0.clone(),
            Self::Boolean(truth) => truth.into(),
            Self::Text(text) => Value::text(text.as_bytes(), &ctx.meter)?,
            Self::Condition(error) => error.into(),
            Self::Object => Value::OBJECT,
        })
    }
}

/// What a procedure returns.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// One number.
    Number(Number),
    /// Two, such as a quotient and a remainder.
    Pair(Number, Number),
    /// A predicate's, or `string->number`'s false.
    Boolean(bool),
    /// `number->string`'s.
    Text(String),
    /// A condition object, such as `make-no-nans-violation`'s.
    Condition(Error),
}

impl Answer {
    /// The one number, or a type error.
    pub fn into_number(self) -> Result<Number> {
        match self {
            Self::Number(number) => Ok(number),
            _ => Err(Cause::NotNumber.into()),
        }
    }

    #[inline]
    fn of(result: Value) -> Result<Self> {
        match result.view() {
            View::Boolean(truth) => Ok(Self::Boolean(truth)),
            View::Text(text) => vector::string(text).map(Self::Text),
            View::Object => result.to_error().map(Self::Condition).ok_or(Cause::NotNumber.into()),
            _ => Ok(Self::Number(Number(result))),
        }
    }
}

/// The procedure table.
impl Context {
    /// The entries that the dialect lists, in order of name: its own, and those of the other
    /// dialects and of none. R7RS-large lists every name. The others leave out the names that came
    /// with it or later, which [`procedure`](Self::procedure) still finds.
    ///
    /// ```
    /// use knum::{Context, Dialect};
    /// use std::collections::HashMap;
    ///
    /// let ctx = Context::new(Dialect::R7rs);
    /// let own = ctx.procedures().filter(|&entry| ctx.owns(entry));
    /// let globals: HashMap<_, _> = own.map(|entry| (entry.name(), entry)).collect();
    /// assert_eq!((globals["atan"].min_args(), globals["atan"].max_args()), (1, Some(2)));
    /// assert!(!globals.contains_key("fx+"));
    /// ```
    #[inline]
    pub fn procedures(&self) -> impl Iterator<Item = Procedure> + use<> {
        let dialect = self.dialect();
        (0..).map_while(move |index| procedures::at(dialect, index).map(Procedure))
    }

    /// The dialect's entry of that name, else the first among the other dialects'. Only T ignores
    /// case.
    #[inline]
    pub fn procedure(&self, name: &str) -> Option<Procedure> {
        procedures::find(self.dialect(), name.as_bytes()).map(Procedure)
    }

    /// Whether the entry is in the dialect's own manual.
    #[inline]
    pub fn owns(&self, procedure: Procedure) -> bool {
        procedure.0.is_own(self.dialect())
    }

    /// Applies an entry, which checks the count and the types of its arguments.
    ///
    /// ```
    /// use knum::{Answer, Argument, Context, Number};
    ///
    /// let ctx = Context::default();
    /// let read = ctx.procedure("string->number").unwrap();
    /// let radix = Number::from(16);
    /// assert_eq!(ctx.apply(read, &["ff".into(), (&radix).into()])?, Answer::Number(255.into()));
    /// assert_eq!(ctx.apply(read, &["ff".into()])?, Answer::Boolean(false));
    ///
    /// let error = ctx.apply(read, &[Argument::Object]).unwrap_err();
    /// assert_eq!(error.to_string(), "argument 1: not a string");
    /// # Ok::<(), knum::Error>(())
    /// ```
    #[inline]
    pub fn apply(&self, procedure: Procedure, args: &[Argument<'_>]) -> Result<Answer> {
        // One number or two need no list.
        Answer::of(match (args, &procedure.0.of_one, &procedure.0.of_two) {
            ([Argument::Number(x)], Some(of_one), _) => of_one.apply(self, [&x.0])?,
            ([Argument::Number(a), Argument::Number(b)], _, Some(of_two)) => {
                of_two.apply(self, [&a.0, &b.0])?
            }
            _ => return self.apply_cyclic(procedure, args, 0),
        })
    }

    /// [`apply`](Self::apply) to a list whose last `cycle` arguments repeat for ever, as Kernel
    /// allows for arithmetic, comparisons, predicates, `min`, `max`, `gcd` and `lcm`.
    #[inline]
    pub fn apply_cyclic(
        &self,
        procedure: Procedure,
        args: &[Argument<'_>],
        cycle: usize,
    ) -> Result<Answer> {
        self.apply_to_list(procedure, args.iter().copied(), cycle)
    }

    /// Finds an entry, as [`procedure`](Self::procedure) does, and applies it to numbers. An unknown
    /// name is [`Status::Invalid`](crate::Status::Invalid), and a procedure that makes a condition
    /// returns it as the error.
    #[inline]
    pub fn call(&self, name: &str, args: &[&Number]) -> Result<Answer> {
        let procedure = self.procedure(name).ok_or(Cause::UnknownName)?;
        match self.apply_to_list(procedure, args.iter().map(|&number| number.into()), 0)? {
            Answer::Condition(error) => Err(error),
            answer => Ok(answer),
        }
    }

    #[inline(never)]
    fn apply_to_list<'a>(
        &self,
        Procedure(entry): Procedure,
        args: impl ExactSizeIterator<Item = Argument<'a>>,
        cycle: usize,
    ) -> Result<Answer> {
        let mut values = vector::with_capacity(args.len())?;
        for argument in args {
            values.push(argument.to_value(self)?);
        }
        let [first, second] = entry.apply(self, List::new(&values, cycle)?)?;
        match entry.result_count() {
            2 => Ok(Answer::Pair(Number(first), Number(second))),
            _ => Answer::of(first),
        }
    }
}
