//! Everything a computation depends on besides its arguments.

use crate::dialect::{Dialect, Policy};
use crate::error::{Cause, Error, Result};
use crate::has;
use crate::meter::Meter;
use crate::system::entropy;
use crate::system::interrupt::Interrupt;
use crate::system::lock::Lock;
use crate::system::shelf::Shelf;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};
use std::mem::offset_of;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// The size limit of a new context: the most bits in any integer inside a result.
pub const KNUM_DEFAULT_MAX_BITS: u64 = 1_073_741_824;
/// The lowest size limit. Machine words always fit, so the inline paths need no context.
pub const KNUM_LOWEST_MAX_BITS: u64 = 64;
/// The highest size limit.
pub const KNUM_HIGHEST_MAX_BITS: u64 = 68_719_476_736;

const DOUBLE_PRECISION: u64 = f64::MANTISSA_DIGITS as u64;
const NO_ERROR: u64 = 1 << Error::BITS;

/// What NULL means in C.
pub(crate) static DEFAULT: Context = Context::new(Dialect::R7rs);

/// A dialect, with its flags, limits and random state.
///
/// Its methods are the tower's operations under that dialect and those limits. They return an
/// error where an operator on `Number` would panic, and the error tells which
/// argument was at fault. What has no method is in [the procedure table](Self::procedures).
///
/// ```
/// use knum::{Context, Dialect, Number, Status};
///
/// let ctx = Context::new(Dialect::R7rs);
/// let third = ctx.divide(&1.into(), &3.into())?;
/// assert_eq!(ctx.denominator(&third)?, Number::from(3));
///
/// let error = ctx.gcd(&6.into(), &third).unwrap_err();
/// assert_eq!((error.status(), error.argument()), (Status::Type, Some(1)));
/// # Ok::<(), knum::Error>(())
/// ```
// In this order, what a computation reads is in the first 128 bytes, which x86 has short offsets for.
#[repr(C)]
pub struct Context {
    max_bits: u64,
    pool_offset: usize,
    pub(crate) policy: &'static Policy,
    dialect: Dialect,
    // Table procedures change these through a shared reference.
    strict: AtomicBool,
    narrow: AtomicBool,
    bounds: AtomicBool,
    /// Narrow arithmetic is off, and the format is that of doubles: one test for the short ways.
    is_plain: AtomicBool,
    markers: bool,
    /// A `RoundingMode`'s code.
    rounding: u8,
    pub(crate) meter: Meter,
    precision: u64,
    shelf: Shelf,
    /// An error's bits, or `NO_ERROR`.
    last_error: AtomicU64,
    generator: Lock<Option<Xoshiro256PlusPlus>>,
}

// `knum_inline.h` compiles these into hosts, to return an argument and to leave the pool a block.
const _: () = assert!(offset_of!(Context, max_bits) == 0 && offset_of!(Context, pool_offset) == 8);

impl Context {
    /// A context with the default size limit, bounds on, and strict and narrow arithmetic off.
    pub const fn new(dialect: Dialect) -> Self {
        Self {
            pool_offset: offset_of!(Self, meter.pool),
            policy: dialect.policy(),
            meter: Meter::idle(),
            dialect,
            max_bits: KNUM_DEFAULT_MAX_BITS,
            strict: AtomicBool::new(false),
            narrow: AtomicBool::new(false),
            bounds: AtomicBool::new(true),
            is_plain: AtomicBool::new(true),
            markers: false,
            rounding: 0,
            precision: DOUBLE_PRECISION,
            shelf: Shelf::new(),
            generator: Lock::new(None),
            last_error: AtomicU64::new(NO_ERROR),
        }
    }

    /// The dialect that the context was made for.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The most bits that any integer inside a result may have.
    #[inline]
    pub fn max_bits(&self) -> u64 {
        self.max_bits
    }

    /// Sets the size limit, from 64 to 2^36 bits.
    pub fn set_max_bits(&mut self, bits: u64) -> Result<()> {
        if !(KNUM_LOWEST_MAX_BITS..=KNUM_HIGHEST_MAX_BITS).contains(&bits) {
            return Err(Cause::Invalid.into());
        }
        self.max_bits = bits;
        Ok(())
    }

    /// Turns strict arithmetic on or off: overflow, underflow to zero and a result with no primary
    /// value become errors.
    pub fn set_strict(&mut self, on: bool) {
        self.strict = on.into();
    }

    /// Turns narrow arithmetic on or off: inexact reals that come from text or from exact
    /// arguments carry bounds.
    pub fn set_narrow(&mut self, on: bool) {
        self.narrow = on.into();
        self.refresh();
    }

    /// The precision of inexact results from exact arguments, in bits.
    #[inline]
    pub fn precision(&self) -> u64 {
        self.precision
    }

    /// Sets the precision of inexact results from exact arguments, of decimal literals, and of pi and
    /// `e`. It starts as 53, which means doubles. Any other, from 2 to the size limit, means long floats.
    pub fn set_precision(&mut self, bits: u64) -> Result<()> {
        if bits < 2 {
            return Err(Cause::Invalid.into());
        }
        self.admit(bits)?;
        self.precision = bits;
        self.refresh();
        Ok(())
    }

    pub(crate) fn set_rounding_code(&mut self, code: u8) {
        self.rounding = code;
        self.refresh();
    }

    #[inline]
    pub(crate) fn rounding_code(&self) -> i32 {
        self.rounding.into()
    }

    /// Turns markers on or off: a literal's exponent letter or `|width` then picks its format, and a
    /// float of another format than the context's is written with its marker.
    pub fn set_markers(&mut self, on: bool) {
        self.markers = on;
    }

    /// Whether markers are on.
    #[inline]
    pub fn has_markers(&self) -> bool {
        has::FLOATS && self.markers
    }

    /// Whether inexact results from exact arguments are doubles.
    #[inline]
    pub(crate) fn makes_doubles(&self) -> bool {
        !has::LONG_FLOATS || self.precision == DOUBLE_PRECISION && self.rounding == 0
    }

    /// Whether they are doubles with no bounds.
    #[inline]
    pub(crate) fn is_plain(&self) -> bool {
        if has::LONG_FLOATS { self.is_plain.load(Relaxed) } else { !self.is_narrow() }
    }

    fn refresh(&self) {
        if has::LONG_FLOATS {
            self.is_plain.store(self.makes_doubles() && !self.is_narrow(), Relaxed);
        }
    }

    /// Threads share the default context, and nothing would free what it kept.
    #[inline]
    pub(crate) fn shelf(&self) -> Option<&Shelf> {
        (!self.is_default() && self.meter.pool.allocator().is_system()).then_some(&self.shelf)
    }

    /// Frees the memory that the context keeps between calls.
    pub(crate) fn release_kept(&mut self) {
        self.meter.pool.drain();
        self.shelf = Shelf::new();
    }

    /// Turns bounds on or off. With them off, every inexact real result is a plain double, under
    /// narrow arithmetic too, and a bounded argument counts as its primary value.
    pub fn set_bounds(&mut self, on: bool) {
        self.bounds = on.into();
    }

    /// Makes the random numbers that follow repeatable.
    pub fn seed(&mut self, seed: u64) {
        self.generator = Lock::new(Some(Xoshiro256PlusPlus::seed_from_u64(seed)));
    }

    /// Makes long operations ask `should_stop`, mostly several times a millisecond and on the
    /// calling thread, and fail with `Status::Interrupted` when it gives true or panics. A short
    /// operation may not ask at all, so an evaluator checks too.
    ///
    /// ```
    /// use knum::{Context, Status};
    /// use std::time::{Duration, Instant};
    ///
    /// let mut ctx = Context::default();
    /// let deadline = Instant::now() + Duration::from_millis(5);
    /// ctx.set_interrupt(move || Instant::now() > deadline);
    /// let error = ctx.factorial(&10_000_000.into()).unwrap_err();
    /// assert_eq!(error.status(), Status::Interrupted);
    /// ```
    pub fn set_interrupt(&mut self, should_stop: impl Fn() -> bool + Send + Sync + 'static) {
        self.meter.set_interrupt(Some(Interrupt::from_closure(should_stop)));
    }

    /// Drops what [`set_interrupt`](Self::set_interrupt) was given.
    #[inline]
    pub fn clear_interrupt(&mut self) {
        self.meter.set_interrupt(None);
    }

    /// Whether strict arithmetic is on.
    #[inline]
    pub fn is_strict(&self) -> bool {
        self.strict.load(Relaxed)
    }

    /// Whether narrow arithmetic is on.
    #[inline]
    pub fn is_narrow(&self) -> bool {
        has::BOUNDS && self.narrow.load(Relaxed)
    }

    /// Whether bounds are on.
    #[inline]
    pub fn keeps_bounds(&self) -> bool {
        self.bounds.load(Relaxed)
    }

    /// Whether any integer of this many limbs is within the size limit: cheaper than counting bits.
    #[inline]
    pub(crate) fn has_room_for(&self, limbs: usize) -> bool {
        limbs as u64 <= self.max_bits / 64
    }

    /// Refuses a result that is known to need at least `bits`.
    #[inline]
    pub(crate) fn admit(&self, bits: u64) -> Result<()> {
        if bits > self.max_bits { Err(Cause::TooLarge.into()) } else { Ok(()) }
    }

    /// Returns the previous setting.
    pub(crate) fn bind_strict(&self, on: bool) -> Result<bool> {
        self.bind(&self.strict, on)
    }

    /// Returns the previous setting.
    pub(crate) fn bind_narrow(&self, on: bool) -> Result<bool> {
        self.bind(&self.narrow, on).inspect(|_| self.refresh())
    }

    /// Returns the previous setting.
    pub(crate) fn bind_bounds(&self, on: bool) -> Result<bool> {
        self.bind(&self.bounds, on)
    }

    fn bind(&self, flag: &AtomicBool, on: bool) -> Result<bool> {
        if self.is_default() {
            return Err(Cause::Null.into());
        }
        // One thread uses a context at a time, so this needs no atomic exchange.
        let previous = flag.load(Relaxed);
        flag.store(on, Relaxed);
        Ok(previous)
    }

    /// Keeps an error whose caller gets only its status. Threads share the default context.
    #[cold]
    #[inline(never)]
    pub(crate) fn record(&self, error: Error) {
        if !self.is_default() {
            self.last_error.store(error.to_bits(), Relaxed);
        }
    }

    pub(crate) fn last_error(&self) -> Option<Error> {
        Some(self.last_error.load(Relaxed)).filter(|&bits| bits != NO_ERROR).map(Error::from_bits)
    }

    /// Fills `words` with random bits.
    pub(crate) fn random_words(&self, words: &mut [u64]) -> Result<()> {
        // A generator that all threads shared would repeat itself after `fork`, or stay locked.
        if self.is_default() {
            return draw(&mut None, words);
        }
        self.generator.with(|state| draw(state, words))
    }

    fn is_default(&self) -> bool {
        std::ptr::eq(self, &DEFAULT)
    }
}

/// A generator is seeded from the system at its first use.
fn draw(state: &mut Option<Xoshiro256PlusPlus>, words: &mut [u64]) -> Result<()> {
    let generator = match state {
        Some(generator) => generator,
        unseeded => {
            let mut seed = [0; 32];
            if !entropy::fill(&mut seed) {
                return Err(Cause::NoEntropy.into());
            }
            unseeded.insert(Xoshiro256PlusPlus::from_seed(seed))
        }
    };
    words.fill_with(|| generator.next_u64());
    Ok(())
}

impl Default for Context {
    fn default() -> Self {
        Self::new(Dialect::default())
    }
}

impl std::fmt::Debug for Context {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("Context")
            .field("dialect", &self.dialect)
            .field("max_bits", &self.max_bits)
            .finish_non_exhaustive()
    }
}
