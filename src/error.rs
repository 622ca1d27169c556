//! What can go wrong, and how an error fits in one word.

use std::ffi::CStr;
use std::fmt;
use std::num::NonZeroU64;

/// The result of any operation that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// The outcome of a call. Success is 0 and every error is negative. Later releases may add errors.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// Success.
    Ok = 0,
    /// A handle or pointer is NULL.
    Null = -1,
    /// The call is malformed: an enum value or setting is out of range, or an output overlaps
    /// another argument.
    Invalid = -2,
    /// An argument has the wrong type.
    Type = -3,
    /// An argument has the right type, but the operation is not defined for it.
    Domain = -4,
    /// A divisor is zero.
    DivideByZero = -5,
    /// The number does not fit the C type.
    Range = -6,
    /// The text or the bytes are not a number.
    Syntax = -7,
    /// The radix is not supported.
    Radix = -8,
    /// The text is not UTF-8.
    Encoding = -9,
    /// The caller's buffer is too short.
    Buffer = -10,
    /// A procedure got too few or too many arguments.
    Arity = -11,
    /// The result would pass the context's size limit.
    TooLarge = -12,
    /// An allocation failed.
    OutOfMemory = -13,
    /// The context's interrupt callback asked to stop.
    Interrupted = -14,
    /// The result of a fixnum operation is not a fixnum.
    FixnumOverflow = -15,
    /// Strict arithmetic: finite arguments gave an infinite result.
    Overflow = -16,
    /// Strict arithmetic: a result that is not zero rounded to zero.
    Underflow = -17,
    /// An argument, or under strict arithmetic the result, has no primary value.
    NoPrimaryValue = -18,
    /// R6RS's `&no-infinities`. For hosts to map: arithmetic on doubles never raises it.
    NoInfinities = -19,
    /// R6RS's `&no-nans`. For hosts to map: arithmetic on doubles never raises it.
    NoNans = -20,
    /// A bug in knum, stopped before it reached the host.
    Internal = -21,
    /// The system has no random seed to give. Seed the context instead.
    NoEntropy = -22,
    /// The result needs a kind of number or a chapter that this build of knum leaves out.
    LeftOut = -23,
}

/// The R6RS condition type that fits an error.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    /// The status is not an error.
    None = 0,
    /// `&assertion`
    Assertion = 1,
    /// `&implementation-restriction`
    ImplementationRestriction = 2,
    /// `&lexical`
    Lexical = 3,
    /// `&no-infinities`
    NoInfinities = 4,
    /// `&no-nans`
    NoNans = 5,
    /// `&error`
    Error = 6,
}

impl Status {
    pub(crate) fn from_code(code: i32) -> Option<Self> {
        if code == 0 {
            return Some(Self::Ok);
        }
        STATUSES.iter().copied().find(|&status| status as i32 == code)
    }

    /// The most general cause with this status.
    pub(crate) fn cause(self) -> Option<Cause> {
        CAUSES.iter().copied().find(|cause| cause.status() == self)
    }

    pub(crate) fn condition(self) -> Condition {
        match self {
            Self::Ok => Condition::None,
            Self::Syntax | Self::Encoding => Condition::Lexical,
            Self::NoInfinities => Condition::NoInfinities,
            Self::NoNans => Condition::NoNans,
            Self::Interrupted | Self::Internal | Self::NoEntropy => Condition::Error,
            Self::Range
            | Self::TooLarge
            | Self::OutOfMemory
            | Self::FixnumOverflow
            | Self::Overflow
            | Self::Underflow
            | Self::LeftOut => Condition::ImplementationRestriction,
            Self::Null
            | Self::Invalid
            | Self::Type
            | Self::Domain
            | Self::DivideByZero
            | Self::Radix
            | Self::Buffer
            | Self::Arity
            | Self::NoPrimaryValue => Condition::Assertion,
        }
    }
}

macro_rules! causes {
    ($($cause:ident => $status:ident, $message:literal;)*) => {
        /// Why a call failed: finer than a status, so that a message can say what was expected.
        /// The numbering is private to one build.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Cause { $($cause,)* }

        // Apart, they hold no pointer for the loader to relocate.
        const CAUSES: &[Cause] = &[$(Cause::$cause,)*];
        const STATUSES: &[Status] = &[$(Status::$status,)*];
        const MESSAGES: &str = concat!($($message, "\0",)*);
    };
}

// The first cause of each status gives that status its message.
causes! {
    Null => Null, "NULL handle or pointer";
    Invalid => Invalid, "invalid parameter";
    Aliased => Invalid, "an output overlaps another argument";
    MisalignedBlock => Invalid, "the allocator gave a block that is not aligned to 8 bytes";
    UnknownName => Invalid, "no procedure has that name";
    Type => Type, "wrong type";
    NotNumber => Type, "not a number";
    NotReal => Type, "not a real number";
    NotRational => Type, "not a rational number";
    NotInteger => Type, "not an integer";
    NotExactInteger => Type, "not an exact integer";
    NotFixnum => Type, "not a fixnum";
    NotFlonum => Type, "not a flonum";
    NotInexact => Type, "not an inexact number";
    NotString => Type, "not a string";
    NotBoolean => Type, "not a boolean";
    Domain => Domain, "outside the domain";
    Negative => Domain, "must not be negative";
    NotPositive => Domain, "must be positive";
    NotFinite => Domain, "not finite";
    NoRealResult => Domain, "the result is not a real number";
    NoComplex => Domain, "this dialect has no complex numbers";
    EmptyRange => Domain, "the range is empty";
    NoInverse => Domain, "has no inverse for that modulus";
    NotOddAndPositive => Domain, "must be odd and positive";
    NotBase => Domain, "must be at least 2";
    NotBit => Domain, "must be 0 or 1";
    BitIndex => Domain, "bit index or shift count out of range";
    Endless => Domain, "its digits never end";
    UnknownMode => Domain, "no rounding mode has that name";
    UnknownSyntax => Domain, "no syntax has that name";
    DivideByZero => DivideByZero, "division by zero";
    Range => Range, "does not fit the requested type";
    Syntax => Syntax, "invalid number syntax";
    Template => Syntax, "invalid conversion in the template";
    UnknownVersion => Syntax, "the bytes are in a format that this release of knum does not know";
    UnknownKind => Syntax, "the bytes hold a kind of number that this release of knum does not know";
    CutShort => Syntax, "the bytes are cut short";
    LeftOver => Syntax, "there are bytes left over";
    BadDenominator => Syntax, "the bytes hold a denominator that is not positive";
    BadBounds => Syntax, "the bytes hold a bounded real with a NaN in it";
    BadFloat => Syntax, "the bytes hold a float that its format does not have";
    Radix => Radix, "unsupported radix";
    InexactRadix => Radix, "an inexact number in this form needs radix 10";
    Encoding => Encoding, "invalid UTF-8";
    ForeignString => Encoding, "invalid UTF-8";
    Buffer => Buffer, "buffer too short";
    Arity => Arity, "wrong number of arguments";
    TooLarge => TooLarge, "result too large for the size limit";
    OrderTooLarge => TooLarge, "the order is too large for that argument";
    OutOfMemory => OutOfMemory, "out of memory";
    Interrupted => Interrupted, "interrupted";
    FixnumOverflow => FixnumOverflow, "fixnum overflow";
    Overflow => Overflow, "overflow";
    Underflow => Underflow, "underflow";
    NoPrimaryValue => NoPrimaryValue, "no primary value";
    NoInfinities => NoInfinities, "infinities cannot be represented";
    NoNans => NoNans, "NaNs cannot be represented";
    Internal => Internal, "internal error in knum";
    NoEntropy => NoEntropy, "the system gave no random seed";
    LeftOut => LeftOut, "the result needs a chapter that this build of knum leaves out";
}

impl Cause {
    fn status(self) -> Status {
        STATUSES[self as usize]
    }

    /// For a cause whose position is an offset, the argument that has the text.
    fn text_argument(self) -> Option<usize> {
        match self {
            Self::Syntax => Some(0),
            Self::Template => Some(1),
            _ => None,
        }
    }

    pub fn message(self) -> &'static CStr {
        const STARTS: [u16; CAUSES.len() + 1] = {
            let (mut starts, mut count, mut at) = ([0; _], 0, 0);
            while at < MESSAGES.len() {
                count += (MESSAGES.as_bytes()[at] == 0) as usize;
                at += 1;
                if MESSAGES.as_bytes()[at - 1] == 0 {
                    starts[count] = at as u16;
                }
            }
            starts
        };
        let start = usize::from(STARTS[self as usize]);
        CStr::from_bytes_until_nul(&MESSAGES.as_bytes()[start..]).unwrap_or_default()
    }

    /// This cause, blamed on the argument at `index`, counted from 0.
    pub const fn at(self, index: usize) -> Error {
        let position = if (index as u64) < MAX_POSITION { index as u64 + 1 } else { 0 };
        Error::from_bits(position << CAUSE_BITS | self as u64)
    }
}

const CAUSE_BITS: u32 = 9;
const RESTRICTION: u64 = 1 << (CAUSE_BITS - 2);
/// Set in every error, so that a `Result<()>` is one word.
const MARK: NonZeroU64 = NonZeroU64::new(1 << (CAUSE_BITS - 1)).unwrap();
const _: () = assert!(CAUSES.len() as u64 <= RESTRICTION);
const MAX_POSITION: u64 = (1 << (Error::BITS - CAUSE_BITS)) - 1;

/// A failed operation: its status, and which argument was at fault.
// The low bits are the cause, `RESTRICTION` and `MARK`. Above them is the position plus one, or zero
// for none: an argument's index, or for a syntax error the offset in the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Error(NonZeroU64);

impl Error {
    /// How many bits of a handle an error needs.
    pub(crate) const BITS: u32 = 56;

    /// Text that stops being a number at byte `offset`.
    pub(crate) const fn syntax(offset: usize) -> Self {
        Cause::Syntax.at(offset)
    }

    /// The kind of error.
    #[cfg_attr(small, inline(never))]
    pub fn status(self) -> Status {
        self.cause().status()
    }

    /// The index of the argument at fault, counted from 0, if one was.
    pub fn argument(self) -> Option<usize> {
        self.position().map(|index| self.cause().text_argument().unwrap_or(index))
    }

    /// For a syntax error, the offset of the first byte that cannot belong to a number or a template.
    pub fn offset(self) -> Option<usize> {
        self.position().filter(|_| self.cause().text_argument().is_some())
    }

    /// The R6RS condition type to raise. It tells `(div 1 0)`, an assertion, from `(div 1.0 0.0)`,
    /// an implementation restriction.
    pub fn condition(self) -> Condition {
        match self.to_bits() & RESTRICTION {
            0 => self.status().condition(),
            _ => Condition::ImplementationRestriction,
        }
    }

    pub(crate) fn cause(self) -> Cause {
        CAUSES.get((self.to_bits() % RESTRICTION) as usize).map_or(Cause::Invalid, |&cause| cause)
    }

    /// Marks a call that R6RS allows, although no number can be its result.
    pub(crate) const fn restriction(self) -> Self {
        Self::from_bits(self.to_bits() | RESTRICTION)
    }

    /// The error as a later call gives it back, when it no longer stands for a refused string.
    pub(crate) fn passed_on(self) -> Self {
        if self.cause() == Cause::ForeignString { Cause::Encoding.at(0) } else { self }
    }

    /// Renumbers the blamed argument, for a caller whose arguments are not its callee's.
    pub(crate) fn renumber(self, index_of: impl FnOnce(usize) -> usize) -> Self {
        match self.position() {
            Some(index) if self.offset().is_none() => {
                Self(self.cause().at(index_of(index)).0 | self.to_bits() & RESTRICTION)
            }
            _ => self,
        }
    }

    pub(crate) const fn to_bits(self) -> u64 {
        self.0.get()
    }

    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self(NonZeroU64::new(bits | MARK.get()).unwrap())
    }

    /// The message, as words that a number may follow. `core::fmt` would cost C hosts 2 KB.
    pub(crate) fn phrases(self) -> [(&'static [u8], Option<usize>); 3] {
        const NOTHING: (&[u8], Option<usize>) = (b"", None);
        let message = (self.cause().message().to_bytes(), None);
        match (self.offset(), self.argument()) {
            (offset @ Some(_), _) => [message, (b" at offset ", offset), NOTHING],
            (None, Some(index)) => [(b"argument ", Some(index + 1)), (b": ", None), message],
            (None, None) => [message, NOTHING, NOTHING],
        }
    }

    fn position(self) -> Option<usize> {
        ((self.to_bits() >> CAUSE_BITS) as usize).checked_sub(1)
    }
}

impl From<Cause> for Error {
    #[inline]
    fn from(cause: Cause) -> Self {
        Self(MARK | cause as u64)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.phrases().into_iter().try_for_each(|(words, number)| {
            out.write_str(str::from_utf8(words).map_err(|_| fmt::Error)?)?;
            number.map_or(Ok(()), |number| write!(out, "{number}"))
        })
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}({self})", self.status())
    }
}

impl std::error::Error for Error {}
