//! Owners of a context and of a handle, and the exports that take pointers.

use crate::exports::*;
use libfuzzer_sys::arbitrary::{Arbitrary, Result, Unstructured};
use num_bigint::BigInt;
use num_rational::BigRational;
use std::ffi::CStr;
use std::fmt;
use std::marker::PhantomData;

pub const PRECISIONS: [u64; 10] = [53, 2, 3, 24, 63, 64, 65, 128, 200, 1000];

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub dialect: i32,
    pub strict: bool,
    pub narrow: bool,
    pub max_bits: u64,
    pub precision: u64,
    pub rounding: i32,
    pub markers: bool,
}

impl Arbitrary<'_> for Settings {
    fn arbitrary(input: &mut Unstructured) -> Result<Self> {
        let dialect = *input.choose(&DIALECTS)?;
        let flags: u8 = input.arbitrary()?;
        let max_bits = *input.choose(&[4096, 64, 65, 100, 127, 128, 129, 1000, 1100, 12_000])?;
        let [strict, narrow, markers] = [1, 2, 4].map(|bit| flags & bit != 0);
        let (precision, rounding) = match flags & 8 {
            0 => (53, 0),
            _ => (max_bits.min(*input.choose(&PRECISIONS)?), input.int_in_range(0..=6)?),
        };
        Ok(Self { dialect, strict, narrow, max_bits, precision, rounding, markers })
    }
}

impl Settings {
    /// Whether a decimal literal with no marker is a double.
    pub fn reads_doubles(self) -> bool {
        self.precision == 53 && self.rounding == 0
    }
}

pub struct Context(Ctx<'static>);

impl Context {
    pub fn new(settings: Settings) -> Self {
        let ctx = Ctx(knum_ctx_new(settings.dialect), PhantomData);
        assert_eq!(knum_ctx_set_max_bits(ctx, settings.max_bits), OK);
        assert_eq!(knum_ctx_set_strict(ctx, settings.strict.into()), 0);
        assert_eq!(knum_ctx_set_narrow(ctx, settings.narrow.into()), 0);
        assert_eq!(knum_ctx_set_precision(ctx, settings.precision), OK);
        assert_eq!(knum_ctx_set_rounding(ctx, settings.rounding), OK);
        assert_eq!(knum_ctx_set_markers(ctx, settings.markers.into()), 0);
        assert_eq!(knum_ctx_seed(ctx, 0), OK);
        Self(ctx)
    }

    pub fn get(&self) -> Ctx<'_> {
        self.0
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: this is the only owner.
        unsafe { knum_ctx_free(self.0) }
    }
}

impl Ctx<'_> {
    pub fn read(self, text: &[u8], radix: u32) -> Handle {
        // SAFETY: the pointer and the length are a slice's.
        unsafe { knum_from_string(self, text.as_ptr(), text.len(), radix) }
    }

    pub fn read_prefix(self, text: &[u8], radix: u32) -> (Handle, usize) {
        let mut len = usize::MAX;
        // SAFETY: the pointer and the length are a slice's.
        (unsafe { knum_from_string_prefix(self, text.as_ptr(), text.len(), radix, &mut len) }, len)
    }

    pub fn write(self, x: &Handle, radix: u32) -> Result<String, Status> {
        let mut out = std::ptr::null_mut();
        let status = knum_to_string(self, x.arg(), radix, &mut out);
        if status != OK {
            return Err(status);
        }
        // SAFETY: success gives a C string, which is copied before it is freed.
        unsafe {
            let text = CStr::from_ptr(out).to_str().expect("numbers are ASCII").to_owned();
            knum_string_free(out);
            Ok(text)
        }
    }

    pub fn import(self, bytes: &[u8], flags: u32) -> Handle {
        // SAFETY: the pointer and the length are a slice's.
        unsafe { knum_from_bytes(self, bytes.as_ptr(), bytes.len(), flags) }
    }

    pub fn deserialize(self, bytes: &[u8]) -> Handle {
        // SAFETY: the pointer and the length are a slice's.
        unsafe { knum_deserialize(self, bytes.as_ptr(), bytes.len()) }
    }

    pub fn apply(self, entry: Procedure, args: &[Handle], cycle: usize) -> (Status, Vec<Handle>) {
        let count = knum_procedure_result_count(entry) as usize;
        let mut results = vec![Handle::NULL; count];
        // SAFETY: the arguments are a slice, and the results have the room that the entry needs.
        let status = unsafe {
            knum_apply_cyclic(self, entry, args.as_ptr(), args.len(), cycle, results.as_mut_ptr())
        };
        (status, results)
    }
}

impl Procedure {
    pub fn name(self) -> &'static CStr {
        let name = knum_procedure_name(self);
        assert!(!name.is_null());
        // SAFETY: names are C strings in static storage.
        unsafe { CStr::from_ptr(name) }
    }
}

/// An owned `knum_t`.
#[repr(transparent)]
pub struct Handle(usize);

impl Handle {
    pub const NULL: Self = Self(0);

    pub fn string(text: &[u8]) -> Self {
        // SAFETY: the pointer and the length are a slice's.
        unsafe { knum_make_string_in(Ctx::DEFAULT, text.as_ptr(), text.len()) }
    }

    pub fn integer(n: &BigInt) -> Self {
        Ctx::DEFAULT.import(&n.to_signed_bytes_le(), BYTES_SIGNED)
    }

    pub fn arg(&self) -> Arg<'_> {
        Arg(self.0, PhantomData)
    }

    pub fn status(&self) -> Status {
        knum_status_of(self.arg())
    }

    pub fn kind(&self) -> Kind {
        knum_kind_of(self.arg())
    }

    /// Whether the two are `eqv?`, or are the same error or constant.
    pub fn is(&self, other: &Self) -> bool {
        self.0 == other.0 || knum_eqv(self.arg(), other.arg()) == 1
    }

    pub fn export(&self, buffer: &mut [u8], flags: u32) -> Status {
        // SAFETY: the pointer and the length are a slice's.
        unsafe { knum_to_bytes(self.arg(), buffer.as_mut_ptr(), buffer.len(), flags) }
    }

    pub fn serialized(&self) -> Vec<u8> {
        let mut len = 0;
        // SAFETY: each pointer has room for the size beside it.
        unsafe {
            assert_eq!(knum_serialize(self.arg(), std::ptr::null_mut(), 0, &mut len), ERR_BUFFER);
            let mut bytes = vec![0; len];
            assert_eq!(knum_serialize(self.arg(), bytes.as_mut_ptr(), len, &mut len), OK);
            bytes
        }
    }

    pub fn to_integer(&self) -> BigInt {
        let mut len = 0;
        assert_eq!(knum_byte_length(self.arg(), BYTES_SIGNED, &mut len), OK);
        let mut bytes = vec![0; len];
        assert_eq!(self.export(&mut bytes, BYTES_SIGNED), OK);
        BigInt::from_signed_bytes_le(&bytes)
    }

    /// An exact rational as it is held, not reduced again.
    pub fn to_rational(&self) -> BigRational {
        let numerator = knum_numerator(Ctx::DEFAULT, self.arg());
        let denominator = knum_denominator(Ctx::DEFAULT, self.arg());
        BigRational::new_raw(numerator.to_integer(), denominator.to_integer())
    }

    pub fn to_double(&self) -> f64 {
        let mut x = 0.0;
        assert_eq!(knum_to_f64(Ctx::DEFAULT, self.arg(), &mut x), OK);
        x
    }

    pub fn precision(&self) -> u64 {
        knum_precision(Ctx::DEFAULT, self.arg()).to_integer().try_into().expect("a count of bits")
    }

    /// A finite float's mantissa and exponent.
    pub fn decoded(&self) -> Option<[BigInt; 2]> {
        let [mut mantissa, mut exponent] = [Self::NULL; 2];
        let status = knum_decode_float(Ctx::DEFAULT, self.arg(), &mut mantissa, &mut exponent);
        (status == OK).then(|| [mantissa.to_integer(), exponent.to_integer()])
    }

    pub fn bounds(&self) -> [f64; 2] {
        let [mut lower, mut upper] = [Self::NULL; 2];
        assert_eq!(knum_real_internal_bounds(Ctx::DEFAULT, self.arg(), &mut lower, &mut upper), OK);
        [lower.to_double(), upper.to_double()]
    }
}

impl Clone for Handle {
    fn clone(&self) -> Self {
        knum_retain(self.arg())
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        // SAFETY: this gives up the one ownership that it has.
        unsafe { knum_release(self.arg()) }
    }
}

impl fmt::Debug for Handle {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.kind(), Ctx::DEFAULT.write(self, 10)) {
            (Kind::Bounded, Ok(text)) => write!(out, "{text} in {:?}", self.bounds()),
            (kind, Ok(text)) => write!(out, "{kind:?}({text})"),
            (kind, Err(_)) => write!(out, "{kind:?}({})", self.status()),
        }
    }
}
