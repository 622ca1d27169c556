//! The part of `knum.h` that the targets call. The types carry its ownership rule.

use crate::Handle;
use std::ffi::{c_char, c_int};
use std::marker::PhantomData;

pub type Status = i32;
pub const OK: Status = 0;
pub const ERR_INVALID: Status = -2;
pub const ERR_RANGE: Status = -6;
pub const ERR_SYNTAX: Status = -7;
pub const ERR_RADIX: Status = -8;
pub const ERR_BUFFER: Status = -10;
pub const ERR_TOO_LARGE: Status = -12;
pub const ERR_OUT_OF_MEMORY: Status = -13;
pub const ERR_OVERFLOW: Status = -16;
pub const ERR_UNDERFLOW: Status = -17;
pub const ERR_NO_NANS: Status = -20;
pub const ERR_INTERNAL: Status = -21;

pub const DIALECT_KERNEL: i32 = 4;
pub const DIALECTS: [i32; 7] = [0, 1, 2, 3, 4, 5, 7];

/// A long float's magnitude is under two to this power, and at least two to minus it.
pub const MOST_ORDER: i64 = 1 << 52;

pub const BYTES_SIGNED: u32 = 1;
pub const BYTES_BIG_ENDIAN: u32 = 2;

#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Error,
    Fixnum,
    Bignum,
    Ratio,
    Flonum,
    ExactComplex,
    InexactComplex,
    Bounded,
    ExactInfinity,
    NoPrimaryValue,
    Undefined,
    Boolean,
    String,
    Object,
    Single,
    LongFloat,
    FloatComplex,
}

#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultKind {
    Number,
    Boolean,
    String,
    NumberOrFalse,
    TwoValues,
    ListOfTwo,
    Constant,
    Condition,
    Update,
    Binding,
}

/// A borrowed `knum_t`.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Arg<'a>(pub(crate) usize, pub(crate) PhantomData<&'a Handle>);

/// A borrowed `knum_ctx *`.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Ctx<'a>(pub(crate) usize, pub(crate) PhantomData<&'a ()>);

impl Ctx<'_> {
    /// NULL: R7RS with the default limits.
    pub const DEFAULT: Self = Self(0, PhantomData);
}

/// A `const knum_procedure *`.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Procedure(usize);

unsafe extern "C" {
    pub safe fn knum_ctx_new(dialect: i32) -> usize;
    pub fn knum_ctx_free(ctx: Ctx);
    pub safe fn knum_ctx_set_max_bits(ctx: Ctx, bits: u64) -> Status;
    pub safe fn knum_ctx_set_strict(ctx: Ctx, on: c_int) -> c_int;
    pub safe fn knum_ctx_set_narrow(ctx: Ctx, on: c_int) -> c_int;
    pub safe fn knum_ctx_set_precision(ctx: Ctx, bits: u64) -> Status;
    pub safe fn knum_ctx_set_rounding(ctx: Ctx, rounding: i32) -> Status;
    pub safe fn knum_ctx_set_markers(ctx: Ctx, on: c_int) -> c_int;
    pub safe fn knum_ctx_seed(ctx: Ctx, seed: u64) -> Status;

    pub safe fn knum_retain(x: Arg) -> Handle;
    pub fn knum_release(x: Arg);
    pub safe fn knum_kind_of(x: Arg) -> Kind;
    pub safe fn knum_heap_size(x: Arg) -> usize;
    pub safe fn knum_status_of(x: Arg) -> Status;
    pub safe fn knum_error_offset(error: Arg) -> i64;
    pub safe fn knum_error_argument(error: Arg) -> i64;

    pub safe fn knum_from_i64(n: i64) -> Handle;
    pub safe fn knum_from_f64(x: f64) -> Handle;
    pub safe fn knum_from_f32(x: f32) -> Handle;
    pub safe fn knum_single(ctx: Ctx, z: Arg) -> Handle;
    pub safe fn knum_to_precision(ctx: Ctx, z: Arg, bits: u64) -> Handle;
    pub safe fn knum_scale_float(ctx: Ctx, x: Arg, twos: Arg) -> Handle;
    pub safe fn knum_from_bool(truth: c_int) -> Handle;
    pub safe fn knum_object() -> Handle;
    pub safe fn knum_make_error(status: Status) -> Handle;
    pub safe fn knum_exact_infinity(sign: c_int) -> Handle;
    pub safe fn knum_no_primary_value() -> Handle;
    pub safe fn knum_undefined() -> Handle;
    pub fn knum_make_string_in(ctx: Ctx, text: *const u8, len: usize) -> Handle;
    pub safe fn knum_divide(ctx: Ctx, a: Arg, b: Arg) -> Handle;
    pub safe fn knum_make_rectangular(ctx: Ctx, re: Arg, im: Arg) -> Handle;
    pub safe fn knum_make_inexact(ctx: Ctx, low: Arg, middle: Arg, high: Arg) -> Handle;
    pub safe fn knum_real_to_inexact(ctx: Ctx, x: Arg) -> Handle;

    pub safe fn knum_to_i64(n: Arg, out: &mut i64) -> Status;
    pub safe fn knum_to_u64(n: Arg, out: &mut u64) -> Status;
    pub safe fn knum_to_f64(ctx: Ctx, x: Arg, out: &mut f64) -> Status;
    pub safe fn knum_to_f32(ctx: Ctx, x: Arg, out: &mut f32) -> Status;
    pub safe fn knum_precision(ctx: Ctx, z: Arg) -> Handle;
    pub safe fn knum_decode_float(
        ctx: Ctx,
        x: Arg,
        mantissa: &mut Handle,
        exponent: &mut Handle,
    ) -> Status;
    pub safe fn knum_to_bool(x: Arg) -> c_int;
    pub safe fn knum_eqv(a: Arg, b: Arg) -> c_int;
    pub safe fn knum_numerator(ctx: Ctx, q: Arg) -> Handle;
    pub safe fn knum_denominator(ctx: Ctx, q: Arg) -> Handle;
    pub safe fn knum_real_part(ctx: Ctx, z: Arg) -> Handle;
    pub safe fn knum_imag_part(ctx: Ctx, z: Arg) -> Handle;
    pub safe fn knum_real_internal_bounds(
        ctx: Ctx,
        x: Arg,
        lower: &mut Handle,
        upper: &mut Handle,
    ) -> Status;

    pub fn knum_from_bytes(ctx: Ctx, bytes: *const u8, len: usize, flags: u32) -> Handle;
    pub safe fn knum_byte_length(n: Arg, flags: u32, len: &mut usize) -> Status;
    pub fn knum_to_bytes(n: Arg, buffer: *mut u8, size: usize, flags: u32) -> Status;

    pub fn knum_serialize(x: Arg, buffer: *mut u8, size: usize, length: &mut usize) -> Status;
    pub fn knum_deserialize(ctx: Ctx, bytes: *const u8, len: usize) -> Handle;

    pub fn knum_from_string(ctx: Ctx, text: *const u8, len: usize, radix: u32) -> Handle;
    pub fn knum_from_string_prefix(
        ctx: Ctx,
        text: *const u8,
        len: usize,
        radix: u32,
        consumed: &mut usize,
    ) -> Handle;
    pub safe fn knum_to_string(ctx: Ctx, x: Arg, radix: u32, out: &mut *mut c_char) -> Status;
    pub fn knum_string_free(text: *mut c_char);

    pub safe fn knum_procedure_count(ctx: Ctx) -> usize;
    pub safe fn knum_procedure_at(ctx: Ctx, index: usize) -> Procedure;
    pub safe fn knum_procedure_name(procedure: Procedure) -> *const c_char;
    pub safe fn knum_procedure_min_args(procedure: Procedure) -> c_int;
    pub safe fn knum_procedure_max_args(procedure: Procedure) -> c_int;
    pub safe fn knum_procedure_result(procedure: Procedure) -> ResultKind;
    pub safe fn knum_procedure_result_count(procedure: Procedure) -> c_int;
    pub fn knum_apply_cyclic(
        ctx: Ctx,
        procedure: Procedure,
        args: *const Handle,
        count: usize,
        cycle: usize,
        results: *mut Handle,
    ) -> Status;
}
