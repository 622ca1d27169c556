//! Storage of integers: immediate up to 63 bits, else a sign and limbs. Results are demoted here
//! and nowhere else.

use super::count::Count;
use super::heap::{Object, Shape};
use super::{Rational, Value, tag};
use crate::error::{Cause, Result};
use crate::limbs::{self, fresh};
use crate::meter::Meter;
use std::mem::MaybeUninit;
use std::ops::Deref;
use std::ptr::{self, NonNull};
use std::slice;

/// Results of this many limbs are worked out on the stack, as they often turn out immediate.
const STACK_LIMBS: usize = 2;

/// Room to spare keeps a loop that grows a number from reallocating at every step.
fn with_spare(len: usize) -> usize {
    len + len / 8 + 2
}

/// Whether `used` limbs leave so much of their storage empty that it should be given back.
#[inline]
fn is_wasteful(used: usize, capacity: usize) -> bool {
    used + 2 < capacity / 2
}

/// An exact integer.
#[derive(Clone)]
#[repr(transparent)]
pub struct Integer(Rational);

/// An integer's absolute value, as trimmed limbs.
pub struct Magnitude<'a> {
    small: u64,
    big: &'a [u64],
}

impl Deref for Magnitude<'_> {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        if self.small == 0 { self.big } else { slice::from_ref(&self.small) }
    }
}

impl Integer {
    pub const ZERO: Self = Self::from_i32(0);
    pub const ONE: Self = Self::from_i32(1);

    #[inline]
    pub const fn from_i32(n: i32) -> Self {
        let word = tag::encode_small(n as i64).expect("32 bits are immediate");
        Self(Rational(Value::from_word(word)))
    }

    /// `n`, if it is immediate.
    #[inline]
    pub fn small(n: i64) -> Option<Self> {
        tag::encode_small(n).map(|word| Self(Rational(Value::from_word(word))))
    }

    #[inline]
    pub(super) fn demoted(negative: bool, trimmed: &[u64]) -> Option<Self> {
        match *trimmed {
            [] => Some(Self::ZERO),
            [word] if word < (1 << 62) + u64::from(negative) => {
                let n = if negative { word.wrapping_neg() } else { word };
                Some(Self(Rational(Value::fitting(n as i64))))
            }
            _ => None,
        }
    }

    /// A copy of `magnitude`, which need not be trimmed.
    #[inline(never)]
    pub fn from_limbs(negative: bool, magnitude: &[u64], meter: &Meter) -> Result<Self> {
        Self::from_trimmed(negative, limbs::trimmed(magnitude), meter)
    }

    pub fn from_wide(negative: bool, magnitude: u128, meter: &Meter) -> Result<Self> {
        Self::from_wide_inline(negative, magnitude, meter)
    }

    /// `from_wide`, where a call would cost as much as the arithmetic before it.
    #[cfg_attr(not(small), inline(always))]
    pub fn from_wide_inline(negative: bool, magnitude: u128, meter: &Meter) -> Result<Self> {
        let (high, low) = limbs::wide::split(magnitude);
        if high == 0
            && let Some(small) = Self::demoted(negative, &[low])
        {
            return Ok(small);
        }
        let len = 1 + usize::from(high != 0);
        let mut draft = Draft::new(negative, len, meter)?;
        draft.space()[len - 1].write(high);
        draft.space()[0].write(low);
        // SAFETY: both limbs, or the only one, were just written.
        Ok(unsafe { draft.seal(len) })
    }

    /// `from_limbs`, where a call would cost as much as the copy.
    #[cfg_attr(not(small), inline(always))]
    pub fn from_trimmed(negative: bool, trimmed: &[u64], meter: &Meter) -> Result<Self> {
        if let Some(small) = Self::demoted(negative, trimmed) {
            return Ok(small);
        }
        let mut draft = Draft::new(negative, trimmed.len(), meter)?;
        fresh::copied(draft.space(), trimmed);
        // SAFETY: the limbs were just written.
        Ok(unsafe { draft.seal(trimmed.len()) })
    }

    /// The integer whose magnitude `fill` writes into `len` zeroed limbs.
    #[inline]
    pub fn build(
        negative: bool,
        len: usize,
        meter: &Meter,
        fill: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Self> {
        if len <= STACK_LIMBS {
            let mut stack = [0; STACK_LIMBS];
            fill(&mut stack[..len])?;
            return Self::from_limbs(negative, &stack, meter);
        }
        Self::build_fresh(negative, len, meter, |out| {
            let out = fresh::zeroed(out);
            fill(out)?;
            Ok(out)
        })
    }

    /// The integer whose magnitude `fill` writes into `len` uninitialised limbs. It shows that it
    /// has by returning them.
    // With `fill`, it makes one function with its caller: at a few limbs, calls cost as much as the
    // work.
    #[cfg_attr(not(small), inline(always))]
    pub fn build_fresh(
        negative: bool,
        len: usize,
        meter: &Meter,
        fill: impl FnOnce(&mut [MaybeUninit<u64>]) -> Result<&mut [u64]>,
    ) -> Result<Self> {
        let mut draft = Draft::new(negative, len, meter)?;
        let start = draft.object.payload::<u64>();
        let written = fill(draft.space())?;
        if !ptr::eq(written, ptr::slice_from_raw_parts(start, len)) {
            return Err(Cause::Internal.into());
        }
        // Most results fill their limbs, or all but the last.
        let (used, is_trimmed) = match *written {
            [.., below, top] => {
                (len - usize::from(top == 0), top | if len > 2 { below } else { 0 } != 0)
            }
            _ => (len, false),
        };
        // SAFETY: `written` was all of the draft's limbs.
        Ok(unsafe { if is_trimmed { draft.seal(used) } else { draft.trim() } })
    }

    /// Rewrites a big integer in its own storage, zero-extended to `len` limbs. `change` gets the
    /// sign and the limbs. Returns false, with nothing changed, if the storage is shared, is
    /// another allocator's or cannot grow.
    #[inline]
    pub fn update(
        &mut self,
        len: usize,
        meter: &Meter,
        change: impl FnOnce(&mut bool, &mut [u64]),
    ) -> bool {
        let (Some(mut object), Some(header)) = (self.object(), self.header()) else { return false };
        let (used, capacity) = (header.len as usize, header.capacity as usize);
        // SAFETY: `self` keeps the object alive.
        let is_ours = || unsafe { object.is_from(meter.pool.allocator()) };
        if !header.count.is_unique() || len < used || !is_ours() {
            return false;
        }
        // SAFETY: `self` is the only owner. Its word is rewritten, without a drop, as soon as the
        // object moves; the limbs past `used` are cleared before they are borrowed.
        unsafe {
            if len > capacity {
                let Some(grown) = object.resize(with_spare(len)) else { return false };
                object = grown;
                ptr::write(self, Self(Rational(Value::from_object(object))));
            }
            let start = object.payload::<u64>();
            match len - used {
                1 => start.add(used).write(0),
                extra => start.add(used).write_bytes(0, extra),
            }
            let magnitude = slice::from_raw_parts_mut(start, len);
            let header = object.0.as_mut();
            header.count = Count::one(meter.is_local);
            change(&mut header.negative, magnitude);
            let magnitude = limbs::trimmed(magnitude);
            header.len = magnitude.len() as u32;
            if let Some(small) = Self::demoted(header.negative, magnitude) {
                *self = small;
            } else if is_wasteful(magnitude.len(), capacity)
                && let Some(shrunk) = object.resize(with_spare(magnitude.len()))
            {
                ptr::write(self, Self(Rational(Value::from_object(shrunk))));
            }
        }
        true
    }

    /// The sign and the magnitude, if that has at most two limbs.
    // As a call, it adds 12% to the instructions of logic on two limbs.
    #[cfg_attr(not(small), inline(always))]
    pub fn to_wide(&self) -> Option<(bool, u128)> {
        match self.to_big() {
            None => self.to_small().map(|n| (n < 0, n.unsigned_abs().into())),
            Some((negative, &[low])) => Some((negative, low.into())),
            Some((negative, &[low, high])) => Some((negative, limbs::wide::join(high, low))),
            Some(_) => None,
        }
    }

    /// The sign and limbs of an integer that is not immediate.
    #[inline]
    pub fn to_big(&self) -> Option<(bool, &[u64])> {
        let (object, header) = (self.object()?, self.header()?);
        // SAFETY: `self` is an integer, and keeps the object alive.
        Some((header.negative, unsafe { object.limbs() }))
    }

    /// The sign and limbs of any integer. An immediate one's limb goes in `limb`.
    // As a call, it would pass three words through memory.
    #[cfg_attr(not(small), inline(always))]
    pub fn signed<'a>(&'a self, limb: &'a mut u64) -> (bool, &'a [u64]) {
        self.nonzero_signed(limb).unwrap_or((false, &[]))
    }

    /// `signed`, unless the integer is zero.
    #[cfg_attr(not(small), inline(always))]
    pub fn nonzero_signed<'a>(&'a self, limb: &'a mut u64) -> Option<(bool, &'a [u64])> {
        let Some(n) = self.to_small() else {
            // SAFETY: an integer that is not immediate is an object, which `self` keeps alive.
            return unsafe {
                let object = Object(NonNull::new_unchecked(ptr::with_exposed_provenance_mut(
                    self.word() as usize,
                )));
                Some((object.0.as_ref().negative, object.limbs()))
            };
        };
        *limb = n.unsigned_abs();
        (n != 0).then_some((n < 0, slice::from_ref(limb)))
    }

    /// Whether `other` is this integer, or borrows limbs from it.
    #[inline]
    pub fn shares_limbs(&self, other: &Self) -> bool {
        let start = || other.magnitude().as_ptr();
        self.is(other) || other.is_borrowed() && self.magnitude().as_ptr_range().contains(&start())
    }

    #[inline]
    pub fn magnitude(&self) -> Magnitude<'_> {
        match self.to_big() {
            Some((_, big)) => Magnitude { small: 0, big },
            None => Magnitude { small: (self.word() as i64 >> 1).unsigned_abs(), big: &[] },
        }
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.is_below_zero()
    }
}

/// An integer's storage while it is being written. Dropping it frees it.
struct Draft {
    object: Object,
    len: usize,
}

impl Draft {
    // As `Object::allocate` is.
    #[cfg_attr(not(small), inline(always))]
    fn new(negative: bool, len: usize, meter: &Meter) -> Result<Self> {
        Object::allocate(Shape::Integer, negative, len, meter).map(|object| Self { object, len })
    }

    #[inline]
    fn space(&mut self) -> &mut [MaybeUninit<u64>] {
        // SAFETY: the draft is the only owner of an object with `len` words.
        unsafe { slice::from_raw_parts_mut(self.object.payload(), self.len) }
    }

    /// Demotes the result, or gives back the storage that it mostly does not need.
    ///
    /// # Safety
    /// All the limbs are initialised.
    #[inline(never)]
    unsafe fn trim(mut self) -> Integer {
        let len = self.len;
        // SAFETY: the limbs are initialised, and the draft is their only owner; it keeps whichever
        // object is live after the resize.
        unsafe {
            let magnitude = limbs::trimmed(slice::from_raw_parts(self.object.payload(), len));
            if let Some(small) = Integer::demoted(self.object.0.as_ref().negative, magnitude) {
                return small;
            }
            let used = magnitude.len();
            if is_wasteful(used, len) {
                self.object = self.object.resize(used).unwrap_or(self.object);
            }
            self.seal(used)
        }
    }

    /// # Safety
    /// The first `len` limbs are initialised.
    #[inline]
    unsafe fn seal(self, len: usize) -> Integer {
        let mut object = std::mem::ManuallyDrop::new(self).object;
        // SAFETY: the draft was the only owner.
        unsafe { object.0.as_mut().len = len as u32 };
        Integer(Rational(Value::from_object(object)))
    }
}

impl Drop for Draft {
    #[inline]
    fn drop(&mut self) {
        // Freeing an integer reads no limbs.
        drop(Value::from_object(self.object));
    }
}

impl Value {
    #[inline]
    fn holds_integer(&self) -> bool {
        self.to_small().is_some() || self.object_of(Shape::Integer).is_some()
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        // SAFETY: the kind is checked first, and the types are transparent.
        self.holds_integer().then(|| unsafe { &*ptr::from_ref(self).cast::<Integer>() })
    }

    #[inline]
    pub fn as_integer_mut(&mut self) -> Option<&mut Integer> {
        // SAFETY: as for `as_integer`; any integer written back is a value.
        self.holds_integer().then(|| unsafe { &mut *ptr::from_mut(self).cast::<Integer>() })
    }
}

impl Deref for Integer {
    type Target = Rational;

    #[inline]
    fn deref(&self) -> &Rational {
        &self.0
    }
}

impl From<Integer> for Rational {
    #[inline]
    fn from(integer: Integer) -> Self {
        integer.0
    }
}

impl From<Integer> for Value {
    #[inline]
    fn from(integer: Integer) -> Self {
        integer.0.into()
    }
}
