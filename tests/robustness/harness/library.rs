//! Owners for handles and contexts, over the few exports that the harness itself needs.

use super::allocator;
use std::cell::Cell;
use std::ffi::{CStr, c_char};
use std::{fmt, slice};

// Handles, contexts and entries cross as words. Only their owners below pass them in.
unsafe extern "C" {
    safe fn knum_retain(x: u64) -> Number;
    safe fn knum_release(x: u64);
    safe fn knum_status_of(x: u64) -> i32;
    safe fn knum_error_argument(x: u64) -> i64;
    safe fn knum_make_error(status: i32) -> Number;
    safe fn knum_from_i64(n: i64) -> Number;
    safe fn knum_to_i64(n: u64, out: &mut i64) -> i32;
    safe fn knum_eqv(a: u64, b: u64) -> i32;
    safe fn knum_hash_eqv(z: u64, hash: &mut u64) -> i32;
    safe fn knum_heap_size(x: u64) -> usize;
    safe fn knum_string_text(x: u64, text: &mut *const u8, len: &mut usize) -> i32;
    safe fn knum_to_string(ctx: u64, x: u64, radix: u32, out: &mut u64) -> i32;
    safe fn knum_serialize(x: u64, buffer: *mut u8, size: usize, length: &mut usize) -> i32;
    safe fn knum_string_free(text: u64);
    safe fn knum_negate(ctx: u64, z: u64) -> Number;
    safe fn knum_abs(ctx: u64, x: u64) -> Number;
    safe fn knum_is_exact(ctx: u64, z: u64) -> i32;
    safe fn knum_is_bignum(ctx: u64, z: u64) -> i32;
    safe fn knum_real_part(ctx: u64, z: u64) -> Number;
    safe fn knum_imag_part(ctx: u64, z: u64) -> Number;
    safe fn knum_numerator(ctx: u64, q: u64) -> Number;
    safe fn knum_denominator(ctx: u64, q: u64) -> Number;
    safe fn knum_kind_of(x: u64) -> i32;
    safe fn knum_precision(ctx: u64, z: u64) -> Number;
    safe fn knum_integer_length(ctx: u64, n: u64) -> Number;
    safe fn knum_ctx_new(dialect: i32) -> u64;
    safe fn knum_ctx_free(ctx: u64);
    safe fn knum_ctx_seed(ctx: u64, seed: u64) -> i32;
    safe fn knum_ctx_set_strict(ctx: u64, on: i32) -> i32;
    safe fn knum_ctx_set_narrow(ctx: u64, on: i32) -> i32;
    safe fn knum_ctx_set_bounds(ctx: u64, on: i32) -> i32;
    safe fn knum_ctx_set_atomic(ctx: u64, on: i32) -> i32;
    safe fn knum_ctx_set_max_bits(ctx: u64, bits: u64) -> i32;
    safe fn knum_ctx_set_precision(ctx: u64, bits: u64) -> i32;
    safe fn knum_ctx_set_rounding(ctx: u64, rounding: u32) -> i32;
    safe fn knum_ctx_set_markers(ctx: u64, on: i32) -> i32;
    safe fn knum_ctx_set_interrupt(
        ctx: u64,
        ask: extern "C" fn(&Polls) -> i32,
        data: &Polls,
    ) -> i32;
    safe fn knum_ctx_set_allocator(
        ctx: u64,
        allocate: Option<extern "C" fn(usize, *mut u8, usize, usize) -> *mut u8>,
        data: u64,
    ) -> i32;
    safe fn knum_ctx_last_error(ctx: u64) -> Number;
    safe fn knum_is_zero(ctx: u64, z: u64) -> i32;
    safe fn knum_procedure_at(ctx: u64, index: usize) -> u64;
    safe fn knum_procedure_find(ctx: u64, name: *const u8, len: usize) -> u64;
    safe fn knum_procedure_is_own(ctx: u64, entry: u64) -> i32;
    safe fn knum_procedure_name(entry: u64) -> *const c_char;
    safe fn knum_procedure_min_args(entry: u64) -> i32;
    safe fn knum_procedure_max_args(entry: u64) -> i32;
}

/// `KNUM_KIND_LONG_FLOAT` and `KNUM_KIND_FLOAT_COMPLEX`.
const KINDS_WITH_A_PRECISION: [i32; 2] = [15, 16];

/// An owned handle of any kind.
#[repr(transparent)]
pub struct Number(pub(super) u64);

impl Number {
    pub fn error(status: knum::Status) -> Self {
        knum_make_error(status as i32)
    }

    pub fn status(&self) -> i32 {
        knum_status_of(self.0)
    }

    pub fn blamed(&self) -> Option<usize> {
        knum_error_argument(self.0).try_into().ok()
    }

    pub fn to_i64(&self) -> Option<i64> {
        let mut n = 0;
        (knum_to_i64(self.0, &mut n) == 0).then_some(n)
    }

    pub fn text(&self) -> Option<&[u8]> {
        let (mut start, mut len) = (std::ptr::null(), 0);
        let found = knum_string_text(self.0, &mut start, &mut len) == 0;
        // SAFETY: the text lives as long as the handle.
        found.then(|| unsafe { slice::from_raw_parts(start, len) })
    }

    pub fn serialized(&self) -> Vec<u8> {
        let mut len = 0;
        knum_serialize(self.0, std::ptr::null_mut(), 0, &mut len);
        let mut bytes = vec![0; len];
        assert_eq!(knum_serialize(self.0, bytes.as_mut_ptr(), bytes.len(), &mut len), 0);
        bytes
    }

    pub fn hash(&self) -> u64 {
        let mut hash = 0;
        knum_hash_eqv(self.0, &mut hash);
        hash
    }

    /// An equal value. A bignum gets storage of its own, from the context if that admits it.
    pub fn unshared(&self, ctx: &Context) -> Self {
        if knum_is_bignum(0, self.0) != 1 {
            return self.clone();
        }
        let negated = knum_negate(0, self.0);
        let copy = knum_negate(ctx.raw, negated.0);
        if copy.status() == 0 { copy } else { knum_negate(0, negated.0) }
    }

    /// Whether an integer or a long float inside it has more than `bits`.
    pub fn is_past(&self, bits: u64) -> bool {
        if KINDS_WITH_A_PRECISION.contains(&knum_kind_of(self.0)) {
            return knum_precision(0, self.0).to_i64().unwrap() as u64 > bits;
        }
        if knum_heap_size(self.0) as u64 * 8 <= bits || knum_is_exact(0, self.0) != 1 {
            return false;
        }
        let parts = [knum_real_part(0, self.0), knum_imag_part(0, self.0)];
        let mut integers =
            parts.iter().flat_map(|q| [knum_numerator(0, q.0), knum_denominator(0, q.0)]);
        integers.any(|n| knum_integer_length(0, knum_abs(0, n.0).0).to_i64().unwrap() as u64 > bits)
    }
}

impl From<i64> for Number {
    fn from(n: i64) -> Self {
        knum_from_i64(n)
    }
}

impl Clone for Number {
    fn clone(&self) -> Self {
        knum_retain(self.0)
    }
}

impl Drop for Number {
    fn drop(&mut self) {
        knum_release(self.0);
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        let same_text = || self.text().is_some() && self.text() == other.text();
        self.0 == other.0 || knum_eqv(self.0, other.0) == 1 || same_text()
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = 0;
        match (knum_heap_size(self.0), self.text()) {
            (size @ 100.., _) => write!(out, "<{size} bytes>"),
            (_, Some(text)) => write!(out, "\"{}\"", text.escape_ascii()),
            _ if knum_to_string(0, self.0, 10, &mut text) == 0 => {
                write!(out, "{}", take_string(text).escape_ascii())
            }
            _ => write!(out, "<handle {:#x}>", self.0),
        }
    }
}

/// The bytes of a `char *` that a call has just given, which is freed.
pub(super) fn take_string(text: u64) -> Vec<u8> {
    // SAFETY: the library's strings end in a NUL.
    let bytes = unsafe { CStr::from_ptr(text as *const c_char) }.to_bytes().to_vec();
    knum_string_free(text);
    bytes
}

/// Frees a context that a call has just given.
pub(super) fn free_context(ctx: u64) {
    knum_ctx_free(ctx);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Entry(pub(super) u64);

impl Entry {
    pub fn name(self) -> &'static str {
        // SAFETY: names are static, and end in a NUL.
        unsafe { CStr::from_ptr(knum_procedure_name(self.0)) }.to_str().unwrap()
    }

    pub fn arity(self) -> [usize; 2] {
        [knum_procedure_min_args(self.0), knum_procedure_max_args(self.0)].map(|n| n as usize)
    }
}

impl fmt::Debug for Entry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

pub const DIALECTS: [knum::Dialect; 7] = {
    use knum::Dialect::*;
    [R7rs, R6rs, Kawa, Lispkit, Kernel, T, R7rsLarge]
};
pub const LOWEST_LIMIT: u64 = 64;

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub dialect: knum::Dialect,
    pub strict: bool,
    pub narrow: bool,
    pub max_bits: u64,
    pub precision: u64,
    /// A `knum_rounding`.
    pub rounding: u32,
    pub markers: bool,
    /// Whether the context has a host's allocator.
    pub hosted: bool,
}

impl Settings {
    pub fn of(dialect: knum::Dialect) -> Self {
        let max_bits = knum::Context::new(dialect).max_bits();
        let (precision, rounding, markers) = (53, 0, false);
        Self {
            dialect,
            strict: false,
            narrow: false,
            max_bits,
            precision,
            rounding,
            markers,
            hosted: false,
        }
    }

    pub fn hosted(self, hosted: bool) -> Self {
        Self { hosted, ..self }
    }

    pub fn context(self) -> Context {
        Context { raw: knum_ctx_new(self.dialect as i32), settings: self, polls: Box::default() }
    }
}

#[derive(Default)]
#[repr(C)]
struct Polls {
    count: Cell<u64>,
    stop_at: Cell<u64>,
}

extern "C" fn poll(polls: &Polls) -> i32 {
    (polls.stop_at.get() == polls.count.replace(polls.count.get() + 1)).into()
}

pub struct Context {
    pub(super) raw: u64,
    pub settings: Settings,
    polls: Box<Polls>,
}

impl Context {
    /// Undoes what any call may have changed. The callback will say "stop" once, if at all.
    pub(super) fn reset(&self, stop_at: Option<u64>) {
        self.polls.count.set(0);
        self.polls.stop_at.set(stop_at.unwrap_or(u64::MAX));
        knum_ctx_set_interrupt(self.raw, poll, &self.polls);
        knum_ctx_set_strict(self.raw, self.settings.strict.into());
        knum_ctx_set_narrow(self.raw, self.settings.narrow.into());
        knum_ctx_set_bounds(self.raw, 1);
        knum_ctx_set_atomic(self.raw, 1);
        knum_ctx_set_max_bits(self.raw, self.settings.max_bits);
        knum_ctx_set_precision(self.raw, self.settings.precision);
        knum_ctx_set_rounding(self.raw, self.settings.rounding);
        knum_ctx_set_markers(self.raw, self.settings.markers.into());
        knum_ctx_seed(self.raw, 1);
        self.drop_kept();
        // No call gives this status, so one that fails to record its own is found out.
        knum_is_zero(self.raw, Number::error(knum::Status::NoEntropy).0);
    }

    /// Setting the allocator frees the constants that the context keeps, which are no leak.
    pub(super) fn drop_kept(&self) {
        knum_ctx_set_allocator(self.raw, self.settings.hosted.then_some(allocator::host), self.raw);
    }

    pub(super) fn last_error(&self) -> Number {
        knum_ctx_last_error(self.raw)
    }

    pub(super) fn polls(&self) -> u64 {
        self.polls.count.get()
    }

    /// The dialect's own entries, and those it borrows. Only R7RS-large lists every name.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        let listing = Settings::of(knum::Dialect::R7rsLarge).context();
        (0..).map(move |index| listing.entry_at(index)).take_while(|entry| entry.0 != 0).map(
            |entry| Entry(knum_procedure_find(self.raw, entry.name().as_ptr(), entry.name().len())),
        )
    }

    fn entry_at(&self, index: usize) -> Entry {
        Entry(knum_procedure_at(self.raw, index))
    }

    /// The dialect's own entries, and in R7RS and Kernel those that no dialect owns.
    pub fn own_entries(&self) -> Vec<Entry> {
        let all = super::DIALECTS.map(|dialect| Settings::of(dialect).context());
        let owns = |ctx: &Self, entry: &Entry| knum_procedure_is_own(ctx.raw, entry.0) == 1;
        let is_unowned = |entry: &Entry| !all.iter().any(|ctx| owns(ctx, entry));
        let adopts = [knum::Dialect::R7rs, knum::Dialect::Kernel].contains(&self.settings.dialect);
        self.entries().filter(|entry| owns(self, entry) || adopts && is_unowned(entry)).collect()
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        knum_ctx_free(self.raw);
    }
}
